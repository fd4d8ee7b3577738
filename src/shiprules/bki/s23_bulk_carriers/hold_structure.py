"""Sections 23.B.4 to 23.B.9: the inner bottom, sides, bulkheads and coamings of a hold."""

from typing import Annotated

from shiprules.bki.quantities import Breadth, Depth, Length, MaterialFactor
from shiprules.core import (
    Choice,
    Flag,
    Number,
    Result,
    all_of,
    at_least,
    at_most,
    calculation,
    greatest,
    not_below,
    outputs,
    reading,
    require,
    sqrt,
    step,
    verdict,
)

from .quantities import CargoMass, CorrosionAddition, Foremost, HoldLength, HoldVolume

UprightLoad = Annotated[
    float,
    Number(
        "p_i",
        "kN/m2",
        "Load on the slope, ship upright",
        least=0,
        most=5_000,
        usual=(30, 300),
        example=150,
        help="From 4.C, for a cargo of at least 1.0 t/m³.",
    ),
]
HeeledLoad = Annotated[
    float,
    Number(
        "p_20",
        "kN/m2",
        "Load on the slope at 20° of heel",
        least=0,
        most=5_000,
        usual=(30, 300),
        example=170,
        help="From the heeled cargo's geometry, for at least 1.0 t/m³. The clause gives no formula.",
    ),
]
FrameWeb = Annotated[
    float, Number("t_w", "mm", "Web thickness of the frame", above=0, most=100, usual=(9, 20), example=13)
]
BracketFlangeWidth = Annotated[
    float, Number("b_f", "mm", "Bracket flange width", above=0, most=1_000, usual=(80, 250), example=150)
]
BracketFlangeThickness = Annotated[
    float, Number("t_f", "mm", "Bracket flange thickness", above=0, most=100, usual=(10, 25), example=16)
]
FrameFlange = Annotated[
    float, Number("t_f", "mm", "Frame flange thickness", above=0, most=100, usual=(10, 25), example=16)
]
FrameModulus = Annotated[
    float,
    Number("W_9", "cm3", "Main frame modulus by 9.A.2.1.1", above=0, most=100_000, usual=(300, 3000), example=1100),
]
ThinnerPlate = Annotated[
    float, Number("t", "mm", "Thinner of the two plates joined", above=0, most=100, usual=(9, 25), example=13)
]
TankThickness = Annotated[
    float,
    Number(
        "t_12",
        "mm",
        "Thickness as a tank bulkhead",
        above=0,
        most=100,
        usual=(6, 25),
        example=11.5,
        help="From 12.B, under the bulk cargo pressure of 4.C.1.4.",
    ),
]
WatertightThickness = Annotated[
    float,
    Number(
        "t_11",
        "mm",
        "Thickness as a watertight bulkhead",
        above=0,
        most=100,
        usual=(6, 25),
        example=10,
        help="From Section 11.",
    ),
]
UpperStrake = Annotated[
    float, Number("t", "mm", "Thickness of the bulkhead's top strake", above=0, most=100, usual=(9, 25), example=13)
]
CoamingThickness = Annotated[
    float, Number("t_c", "mm", "Coaming plate thickness", above=0, most=100, usual=(10, 25), example=16)
]
BottomThickness = Annotated[
    float, Number("t", "mm", "Inner bottom thickness", above=0, most=100, usual=(12, 32), example=24)
]
Symmetric = Annotated[bool, Flag("Symmetrically flanged frame")]
ExposedBulkhead = Annotated[bool, Flag("Longitudinal bulkheads exposed to grabs")]
WeldZone = Annotated[str, Choice("Zone in Fig. 23.1", {"a": "Zone a", "b": "Zone b"})]


@calculation("23.B.4.3.1")
def bulk_inner_bottom_design_density(*, cargo_mass: CargoMass, hold_volume: HoldVolume) -> Result:
    """Cargo density G/V for a bulk carrier's inner bottom load of 4.C.2."""
    rho = step("design_density", "ρ_c", at_least(cargo_mass / hold_volume, 1.0), "t/m3")
    return outputs(design_density=rho, design_cargo_mass=step("design_cargo_mass", "G", rho * hold_volume, "t"))


@calculation("23.B.4.3.1")
def hopper_slope_design_load(*, upright_load: UprightLoad, heeled_load: HeeledLoad) -> Result:
    """Design load on a tank side slope."""
    return outputs(pressure=step("pressure", "p", at_least(upright_load, heeled_load), "kN/m2"))


@calculation("23.B.4.3.2", "23.B.9", example={"length": 217, "material_factor": 0.78})
def grab_notation_scantlings(
    *,
    length: Length,
    material_factor: MaterialFactor,
    inner_bottom_thickness: BottomThickness,
    coaming_thickness: CoamingThickness,
    exposed_bulkheads: ExposedBulkhead,
    corrosion_addition: CorrosionAddition,
) -> Result:
    """Thicknesses against grab damage, for the notation G.

    The coaming's 15 mm holds for every bulk carrier. The corrosion addition is that of exposed longitudinal bulkheads.
    """
    if length > 200:
        reading("bki.bulk_carrier_capped_length")
    t_g = step("grab_thickness", "t_G", at_most((0.1 * length + 5) * sqrt(material_factor), 30), "mm")
    t_c = step("least_coaming_thickness", "t_min", 15, "mm", clause="23.B.9")
    coaming = verdict("coaming_passes", not_below(coaming_thickness, t_c), clause="23.B.9")
    conditions = [not_below(corrosion_addition, 2.5)] if exposed_bulkheads else []
    met = verdict(
        "notation_allowed", all_of(not_below(inner_bottom_thickness, t_g), coaming, *conditions), clause="23.B.9"
    )
    return outputs(grab_thickness=t_g, least_coaming_thickness=t_c, coaming_passes=coaming, notation_allowed=met)


@calculation("23.B.5.2", example={"length": 217, "material_factor": 0.78, "symmetric_flange": True})
def bulk_carrier_frame_scantlings(
    *,
    length: Length,
    foremost_hold: Foremost,
    material_factor: MaterialFactor,
    symmetric_flange: Symmetric,
    web_thickness: FrameWeb,
    bracket_flange_width: BracketFlangeWidth,
    bracket_flange_thickness: BracketFlangeThickness,
) -> Result:
    """Web, brackets and flange radius of a bulk carrier's side frame.

    The web thickness is used as given for the brackets and the depth limit. Bracket lengths are in Fig. 23.2.
    """
    if not symmetric_flange:
        require(
            all_of(length < 190, material_factor >= 1),
            "symmetric_flange",
            "is needed, except for mild steel frames in a ship under 190 m",
        )
    c = step("hold_factor", "C", 1.15 if foremost_hold else 1.0)
    t_min = step("minimum_web_thickness", "t_w,min", c * (7.0 + 0.03 * at_most(length, 200)), "mm")
    ratio = step(
        "web_ratio",
        "r_w",
        (60 if symmetric_flange else 50) * sqrt(material_factor),
        label="Greatest web depth over thickness",
    )
    return outputs(
        minimum_web_thickness=t_min,
        lower_bracket_thickness=step("lower_bracket_thickness", "t_lb", greatest(web_thickness, t_min + 2.0), "mm"),
        upper_bracket_thickness=step("upper_bracket_thickness", "t_ub", greatest(web_thickness, t_min), "mm"),
        maximum_web_depth=step("maximum_web_depth", "h_w,max", ratio * web_thickness, "mm"),
        flange_radius=step("flange_radius", "r", 0.4 * bracket_flange_width**2 / bracket_flange_thickness, "mm"),
        web_passes=verdict("web_passes", not_below(web_thickness, t_min)),
    )


@calculation("23.B.5.2")
def bulk_carrier_frame_modulus(
    *, main_frame_modulus: FrameModulus, flange_thickness: FrameFlange, material_factor: MaterialFactor
) -> Result:
    """Moduli and flange outstand of a single skin bulk carrier's side frame."""
    w_f = step("section_modulus", "W_F", 1.2 * main_frame_modulus, "cm3", label="Modulus at mid-span")
    ends = step("bracket_modulus", "W", 2 * w_f, "cm3", label="Modulus of frame and bracket")
    if material_factor < 1:
        reading("bki.bulk_frame_flange_outstand")
    outstand = step("maximum_outstand", "b_1", 10 * sqrt(at_most(material_factor, 1)) * flange_thickness, "mm")
    return outputs(section_modulus=w_f, bracket_modulus=ends, maximum_outstand=outstand)


@calculation("23.B.5.3", example={"length": 217})
def bulk_carrier_side_shell_minimum(*, length: Length) -> Result:
    """Least side shell thickness between the hopper and the topside tank."""
    if length > 200:
        reading("bki.bulk_carrier_capped_length")
    return outputs(thickness=step("thickness", "t_p,min", sqrt(length), "mm"))


@calculation("23.B.5.4")
def bulk_carrier_frame_weld(*, thinner_plate: ThinnerPlate, zone: WeldZone) -> Result:
    """Throat of the double continuous weld of a side frame or its bracket."""
    return outputs(throat=step("throat", "a", (0.44 if zone == "a" else 0.40) * thinner_plate, "mm"))


@calculation("23.B.8")
def bulk_hold_bulkhead_thickness(*, tank_thickness: TankThickness, watertight_thickness: WatertightThickness) -> Result:
    """Plate thickness of a bulk carrier's hold bulkhead, intact."""
    return outputs(
        thickness=step("thickness", "t", at_least(greatest(tank_thickness, watertight_thickness), 9.0), "mm")
    )


@calculation("23.B.8.4", "23.B.8.5", example={"breadth": 32.2, "depth": 19.5})
def corrugated_hold_bulkhead_edges(
    *, breadth: Breadth, depth: Depth, hold_length: HoldLength, upper_strake_thickness: UpperStrake
) -> Result:
    """Double-web girder above a corrugated hold bulkhead, and the plane strip at its sides."""
    return outputs(
        web_depth=step("web_depth", "h_w", breadth / 22, "m", label="Approximate web depth"),
        web_thickness=step("web_thickness", "t_w", upper_strake_thickness, "mm"),
        face_plate_thickness=step("face_plate_thickness", "t_f", 1.5 * upper_strake_thickness, "mm"),
        strip_width=step("strip_width", "b_s", 0.15 * depth * hold_length / 20, "m", clause="23.B.8.5"),
    )

"""Section 6.B: bottom plating, bilge strake and keel."""

from typing import Annotated

from shiprules.bki.quantities import Framing, FromAftEnd, Length, MaterialFactor, Spacing, YieldStrength
from shiprules.bki.s03_design_principles.general.corrosion import CorrosionLocation, corrosion_allowance
from shiprules.bki.s04_design_loads.basic_loads import relative_position
from shiprules.core import (
    Flag,
    Number,
    Result,
    calculation,
    greatest,
    not_above,
    not_below,
    note,
    outputs,
    reading,
    require,
    sqrt,
    step,
)

from .plating import (
    CurvatureRadius,
    HullGirderShearStress,
    HullGirderStress,
    PanelLength,
    PlateThickness,
    ShellRegion,
    StrengthProved,
    approximate_bottom_stress,
    finish_shell_plate,
    framing_factor,
    is_simple_method,
    panel_factors,
    permissible_shell_stress,
    plate_stress_reserve,
    reduced,
    require_long_side,
    strake_width,
)

BottomPressure = Annotated[
    float,
    Number(
        "p_B",
        "kN/m2",
        "Load on the bottom",
        above=0,
        most=5000,
        usual=(20, 250),
        example=94.3,
        help="From 4.B.3, for plating.",
    ),
]
CompressiveStress = Annotated[
    float,
    Number(
        "σ_LB",
        "N/mm2",
        "Greatest compressive hull girder stress",
        above=0,
        most=600,
        usual=(30, 200),
        example=110,
        help="In the plate considered, from longitudinal bending, as a positive number.",
    ),
]
EdgeFactor = Annotated[
    float,
    Number(
        "F_tran",
        "",
        "Correction for the support of the long edges",
        least=1,
        most=2.25,
        usual=(1, 1.33),
        example=1,
        help="From 3.F.5.2.2.3: 1.0 in general. Used with transverse framing only.",
    ),
]
BilgePressure = Annotated[
    float,
    Number(
        "p",
        "kN/m2",
        "Pressure at the end of the bilge radius",
        above=0,
        most=5000,
        usual=(20, 400),
        example=95,
        help="The greatest of p_s, p_s1, p_B1 and p_SL that applies there.",
    ),
]
BilgeRadius = Annotated[float, Number("R", "mm", "Bilge radius", above=0, most=20_000, usual=(500, 4000), example=1400)]
FlatWidth = Annotated[
    float,
    Number(
        "b_L",
        "mm",
        "Distance of the longitudinal from the end of the radius",
        least=0,
        most=5000,
        usual=(0, 600),
        example=250,
    ),
]
BottomThickness = Annotated[
    float,
    Number(
        "t_B",
        "mm",
        "Required thickness of the bottom plating",
        above=0,
        most=200,
        usual=(6, 25),
        example=11,
        help="From 6.B.1 to 6.B.3, corrosion addition included.",
    ),
]
EngineSeating = Annotated[bool, Flag("In way of the engine seating")]


@calculation("6.B.1.2", "6.B.1.1", "6.B.3", "6.A.1.1", example={"framing": "longitudinal"})
def bottom_plating_thickness(
    *,
    length: Length,
    region: ShellRegion,
    framing: Framing,
    spacing: Spacing,
    pressure: BottomPressure,
    material_factor: MaterialFactor,
    hull_girder_stress: HullGirderStress | None = None,
    hull_girder_shear_stress: HullGirderShearStress | None = None,
    longitudinal_strength_proved: StrengthProved = False,
    location: CorrosionLocation = "general",
    panel_length: PanelLength | None = None,
    curvature_radius: CurvatureRadius | None = None,
) -> Result:
    """Thickness of the bottom plating and bilge strake.

    Unrounded, with the corrosion addition and the minimum. The net thickness is the governing formula's, before
    either. Buckling (6.B.2) and slamming (6.E.2) are separate checks.
    """
    k = material_factor
    factors = panel_factors(spacing, panel_length, curvature_radius)

    def local_thickness() -> float:
        t_b2 = reduced(1.21 * spacing * sqrt(pressure * k), factors)
        return step("local_thickness", "t_B2′", t_b2, "mm", label="Net thickness for the pressure alone")

    if is_simple_method(length, longitudinal_strength_proved, hull_girder_stress, hull_girder_shear_stress):
        clause = "6.B.1.1"
        if region == "midship":
            net = reduced(1.9 * framing_factor(framing) * spacing * sqrt(pressure * k), factors)
        else:
            net = local_thickness()
    else:
        clause = "6.B.1.2"
        basis = permissible_shell_stress(length=length, framing=framing, material_factor=k)
        if hull_girder_stress is None:
            sigma = approximate_bottom_stress(length, k)
        else:
            sigma = step("bottom_bending_stress", "σ_LB", abs(hull_girder_stress), "N/mm2")
        if hull_girder_shear_stress is None:
            note("First approximation")
        tau = step(
            "shear_stress", "τ_L", 0.0 if hull_girder_shear_stress is None else abs(hull_girder_shear_stress), "N/mm2"
        )
        reserve = plate_stress_reserve(basis.permissible_stress, sigma, tau)
        sigma_pl = step("plate_stress", "σ_pl", reserve, "N/mm2", label="Stress left for plate bending")
        t_b1 = reduced(18.3 * basis.framing_factor * spacing * sqrt(pressure / sigma_pl), factors)
        t_b1 = step("combined_thickness", "t_B1′", t_b1, "mm", label="Net thickness with hull girder stress")
        net = greatest(t_b1, local_thickness())
    return finish_shell_plate(step("net_thickness", "t′", net, "mm", clause=clause), length, k, location, clause)


@calculation("6.B.2.1", "7.A.5.2.1", "7.B.1.2", example={"framing": "longitudinal"})
def critical_plate_thickness(
    *,
    framing: Framing,
    spacing: Spacing,
    compressive_stress: CompressiveStress,
    yield_strength: YieldStrength,
    material_factor: MaterialFactor,
    panel_length: Annotated[
        float,
        Number(
            "b",
            "m",
            "Longer side of the plate panel",
            above=0,
            most=100,
            usual=(1, 5),
            example=2.8,
            help="Used with transverse framing only.",
        ),
    ],
    edge_factor: EdgeFactor = 1.0,
    location: CorrosionLocation = "general",
) -> Result:
    """Critical thickness of bottom or deck plating against buckling.

    A guidance value, with the corrosion addition, for ships whose longitudinal strength is proved. Verify it by 3.F.
    """
    require(compressive_stress <= yield_strength, "compressive_stress", "must not exceed the yield strength")
    if framing == "longitudinal":
        c = 0.5
    else:
        require_long_side(spacing, panel_length)
        reading("bki.critical_thickness_aspect_ratio")
        alpha = step("aspect_ratio", "α", spacing / panel_length)
        c = 1 / ((1 + alpha**2) * sqrt(edge_factor))
    c = step("panel_coefficient", "c", c)
    if not_above(compressive_stress, 0.6 * yield_strength):
        net = c * 2.32 * spacing * sqrt(compressive_stress)
    else:
        net = c * 1.57 * spacing * sqrt(yield_strength) / (1.474 - compressive_stress / yield_strength)
    net = step("net_thickness", "t′", net, "mm")
    t_k = corrosion_allowance(net, material_factor, location)
    t = step("thickness", "t_crit", net + t_k, "mm", label="Critical thickness")
    return outputs(thickness=t, net_thickness=net, corrosion_addition=t_k)


@calculation("6.B.4.2")
def bilge_strake_width(*, length: Length) -> Result:
    """Least width of the bilge strake.

    It applies where Section 2 asks for a grade above A or AH in this strake.
    """
    return outputs(width=step("width", "b", strake_width(length), "mm"))


@calculation("6.B.4.3")
def bilge_flat_plate_stress(
    *, pressure: BilgePressure, bilge_radius: BilgeRadius, thickness: PlateThickness, flat_width: FlatWidth
) -> Result:
    """Transverse compression in the flat plate between the bilge and the first longitudinal.

    For the buckling proof of that field. Its thickness is found with the floor spacing and the field length as its
    sides. If that exceeds the bilge strake's, the thicker plate runs into the radius by the extension.
    """
    sigma_q = step("transverse_stress", "σ_q", pressure * bilge_radius / (thickness * 1000), "N/mm2")
    field = step("field_length", "ℓ", flat_width + bilge_radius / 4, "mm")
    extension = step("extension", "", bilge_radius / 6, "mm", label="Least extension into the radius")
    return outputs(transverse_stress=sigma_q, field_length=field, extension=extension)


@calculation("6.B.5.1", "6.B.5.3")
def flat_keel_scantlings(
    *, length: Length, x: FromAftEnd, bottom_thickness: BottomThickness, engine_seating: EngineSeating = False
) -> Result:
    """Thickness and width of the flat plate keel, or of the garboard strake beside a bar keel."""
    position = relative_position(x, length)
    if engine_seating or (not_below(position, 0.15) and not_above(position, 0.85)):
        t = bottom_thickness + 2.0
    else:
        t = bottom_thickness
    t = step("thickness", "t_FK", t, "mm")
    return outputs(thickness=t, width=step("width", "b", strake_width(length), "mm"))


@calculation("6.B.5.2", example={"framing": "longitudinal"})
def keel_stiffener_area(*, length: Length, framing: Framing) -> Result:
    """Area of each additional stiffener of the flat keel.

    They stand about 500 mm from the centreline. The area is 0 where none is required.
    """
    area = 0.2 * length if framing == "longitudinal" and length > 100 else 0.0
    return outputs(area=step("area", "A", area, "cm2"))

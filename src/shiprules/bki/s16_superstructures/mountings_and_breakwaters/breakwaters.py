"""Section 16.F: breakwaters and whalebacks."""

from typing import Annotated

from shiprules.bki.quantities import BlockCoefficient, FromAftEnd, Length, MaterialFactor, ServiceRange, Spacing, Span
from shiprules.bki.s03_design_principles.general.corrosion import CorrosionLocation, corrosion_allowance
from shiprules.bki.s04_design_loads.basic_loads import relative_position, wave_coefficient
from shiprules.bki.s16_superstructures.houses.plating import superstructure_deck_plating
from shiprules.bki.s16_superstructures.houses.walls import minimum_wall_pressure, wall_block_coefficient
from shiprules.core import (
    Choice,
    Number,
    Result,
    all_of,
    at_least,
    at_most,
    calculation,
    not_above,
    not_below,
    outputs,
    reading,
    refuse,
    require,
    sin,
    sqrt,
    step,
    verdict,
)

CargoForwardEnd = Annotated[
    float,
    Number("x", "m", "Forward end of the deck cargo, from L's aft end", least=0, most=550, usual=(20, 340), example=97),
]
CargoBreadth = Annotated[
    float,
    Number(
        "b_c", "m", "Breadth of the cargo area behind the breakwater", above=0, most=100, usual=(5, 50), example=12.5
    ),
]
BreakwaterBreadth = Annotated[
    float,
    Number(
        "b_w",
        "m",
        "Breadth of the breakwater",
        least=0,
        most=100,
        usual=(0, 50),
        example=13,
        help="0 if none is fitted.",
    ),
]
FootHeight = Annotated[
    float,
    Number("z", "m", "Foot of the breakwater above the summer load line", least=0, most=60, usual=(2, 14), example=4.9),
]
LoadHeight = Annotated[
    float,
    Number(
        "z",
        "m",
        "Load centre above the summer load line",
        least=0,
        most=60,
        usual=(2, 16),
        example=7,
        help="The middle of the span or plate field. The breakwater's foot errs on the safe side.",
    ),
]
CargoHeight = Annotated[
    float,
    Number("h_c", "m", "Greatest height of deck cargo within 15 m abaft", above=0, most=60, usual=(1, 12), example=5.2),
]
Inclination = Annotated[
    float,
    Number(
        "α_w",
        "deg",
        "Inclination on the centreline",
        above=0,
        most=90,
        usual=(10, 90),
        example=75,
        help="From the horizontal: 90° is upright.",
    ),
]
ForecastlePressure = Annotated[
    float,
    Number(
        "p_D",
        "kN/m2",
        "Load on the forecastle deck",
        least=0,
        most=1000,
        usual=(15, 80),
        example=35,
        help="From 4.B.1. Needed only for a whaleback flatter than 20°.",
    ),
]
BreakwaterPressure = Annotated[
    float,
    Number(
        "p_BW",
        "kN/m2",
        "Design load",
        least=0,
        most=2000,
        usual=(30, 250),
        example=95,
        help="From 16.F.5, with its minimum.",
    ),
]
EquivalentStress = Annotated[
    float,
    Number("σ_v", "N/mm2", "Equivalent stress from the analysis", least=0, most=5000, usual=(0, 250), example=190),
]
LargestCutOut = Annotated[
    float, Number("A_1", "m2", "Area of the largest cut-out", least=0, most=100, usual=(0.02, 0.4), example=0.12)
]
TotalCutOut = Annotated[
    float, Number("ΣA", "m2", "Area of all the cut-outs", least=0, most=1000, usual=(0.4, 5), example=1.2)
]
PermittedCutOut = Annotated[
    float,
    Number(
        "ΣA_max",
        "m2",
        "Total area of cut-outs permitted",
        least=0,
        most=1000,
        usual=(0.4, 5),
        example=1.5,
        help="Our copy of 16.F.4 breaks off before this limit. Take it from the published rules.",
    ),
]
Shield = Annotated[str, Choice("Structure", {"breakwater": "Breakwater", "whaleback": "Whaleback or turtle deck"})]


def _distribution_factor(length: float, block_coefficient: float, x: float) -> float:
    position = relative_position(x, length)
    require(not_below(position, 0.45), "x", "must be at least 0.45 L: the formula is for the fore body")
    if not 0.6 <= block_coefficient <= 0.8:
        reading("bki.breakwater_block_coefficient")
    c_b = wall_block_coefficient(block_coefficient)
    return step("position_factor", "b", 1.0 + 2.75 * ((position - 0.45) / (c_b + 0.2)) ** 2, clause="16.F.5.1")


@calculation("16.F", "16.F.1", "16.F.2.2")
def breakwater_arrangement(
    *,
    length: Length,
    cargo_forward_end: CargoForwardEnd,
    cargo_breadth: CargoBreadth,
    breakwater_breadth: BreakwaterBreadth,
) -> Result:
    """Need for a breakwater, and its breadth.

    A whaleback or turtle deck may serve instead. Where none is needed, the required breadth is zero.
    """
    required = step("breakwater_required", "", not_below(cargo_forward_end / length, 0.85), clause="16.F.1")
    breadth = step("required_breadth", "b_min", cargo_breadth if required else 0.0, "m", clause="16.F.2.2")
    passes = verdict("passes", not_below(breakwater_breadth, breadth), clause="16.F.2.2")
    return outputs(breakwater_required=required, required_breadth=breadth, passes=passes)


@calculation("16.F.2.1", example={"x": 100})
def breakwater_height(
    *,
    length: Length,
    block_coefficient: BlockCoefficient,
    service_range: ServiceRange,
    x: FromAftEnd,
    z: FootHeight,
    cargo_height: CargoHeight | None = None,
) -> Result:
    """Minimum and recommended height of a breakwater.

    Average heights above its foot, with b from 16.F.5.1. The cargo's height caps the minimum only. Both are zero if the
    foot is above the design sea.
    """
    reading("bki.breakwater_height_factor")
    b = _distribution_factor(length, block_coefficient, x)
    wave = wave_coefficient(length=length, service_range=service_range)
    head = at_least(b * wave.length_coefficient * wave.wave_coefficient - z, 0)
    head = step("sea_height", "h_s", head, "m", label="Design sea above the foot")
    recommended = step("recommended_height", "h_w", 0.8 * head, "m")
    minimum = 0.6 * head if cargo_height is None else at_most(0.6 * head, cargo_height)
    return outputs(minimum_height=step("minimum_height", "h_w,min", minimum, "m"), recommended_height=recommended)


@calculation("16.F.5.1", "16.F.5.2", example={"x": 100})
def breakwater_pressure(
    *,
    length: Length,
    block_coefficient: BlockCoefficient,
    service_range: ServiceRange,
    x: FromAftEnd,
    z: LoadHeight,
    inclination: Inclination,
    structure: Shield = "breakwater",
    forecastle_pressure: ForecastlePressure | None = None,
) -> Result:
    """Sea load on a breakwater or whaleback.

    A whaleback flatter than 20° takes the forecastle deck's load. C_B is held between 0.6 and 0.8.
    """
    if structure == "whaleback" and inclination < 20:
        if forecastle_pressure is None:
            refuse("forecastle_pressure", "must be given for a whaleback flatter than 20°", clause="16.F.5.2")
        return outputs(pressure=step("pressure", "p_BW", forecastle_pressure, "kN/m2", clause="16.F.5.2"))
    if structure == "whaleback" and inclination <= 20:
        reading("bki.whaleback_at_20_degrees")
    b = _distribution_factor(length, block_coefficient, x)
    wave = wave_coefficient(length=length, service_range=service_range)
    n = step("exposure_factor", "n", 10 + at_most(length, 300) / 20)
    d = step("inclination_factor", "d", sin(inclination))
    sea = step("sea_pressure", "p_BW,sea", n * d * (b * wave.length_coefficient * wave.wave_coefficient - z), "kN/m2")
    minimum = minimum_wall_pressure(length, "unprotected_front", 1)
    return outputs(pressure=step("pressure", "p_BW", at_least(sea, minimum), "kN/m2"))


@calculation("16.F.3.1.1", "16.F.3.2.2", example={"span": 2})
def breakwater_scantlings(
    *,
    length: Length,
    pressure: BreakwaterPressure,
    spacing: Spacing,
    span: Span,
    material_factor: MaterialFactor,
    location: CorrosionLocation = "general",
) -> Result:
    """Plating and stiffeners of a breakwater, or of a whaleback steeper than 20°.

    The stiffeners are connected at both ends. The span is used as given.
    """
    net = step("net_thickness", "t′", 0.9 * spacing * sqrt(pressure * material_factor), "mm")
    t_k = corrosion_allowance(net, material_factor, location)
    t_min = step("minimum_thickness", "t_min", (5.0 + at_most(length, 300) / 100) * sqrt(material_factor), "mm")
    t = step("thickness", "t", at_least(net + t_k, t_min), "mm")
    w = step("section_modulus", "W", 0.35 * spacing * span**2 * pressure * material_factor, "cm3", clause="16.F.3.2.2")
    return outputs(thickness=t, section_modulus=w, minimum_thickness=t_min)


@calculation("16.F.3.1.2", example={"pressure": 35})
def flat_whaleback_plating(
    *,
    length: Length,
    pressure: BreakwaterPressure,
    spacing: Spacing,
    material_factor: MaterialFactor,
    location: CorrosionLocation = "general",
) -> Result:
    """Plating of a whaleback flatter than 20°.

    As the deck of a non-effective superstructure under a sea load. Its beams and girders follow Section 10.
    """
    deck = superstructure_deck_plating(
        length=length, spacing=spacing, pressure=pressure, material_factor=material_factor, location=location
    )
    return outputs(thickness=deck.thickness)


@calculation("16.F.3.3.2")
def breakwater_support_stress_check(*, equivalent_stress: EquivalentStress, material_factor: MaterialFactor) -> Result:
    """Stress in the primary members of a breakwater or steep whaleback."""
    limit = step("permissible_stress", "σ_perm", 230 / material_factor, "N/mm2")
    return outputs(permissible_stress=limit, passes=verdict("passes", not_above(equivalent_stress, limit)))


@calculation("16.F.4")
def breakwater_cut_out_check(
    *, largest_area: LargestCutOut, total_area: TotalCutOut, permitted_total_area: PermittedCutOut
) -> Result:
    """Relief openings in the plating of a breakwater.

    The limit on their total area is missing from our copy, so it is an input. The example's value is not the rule's.
    """
    require(total_area >= largest_area, "total_area", "must include the largest cut-out")
    reading("bki.breakwater_total_cut_outs")
    single = verdict("single_passes", not_above(largest_area, 0.2))
    summed = verdict("total_passes", not_above(total_area, permitted_total_area))
    return outputs(passes=verdict("passes", all_of(single, summed)), single_passes=single, total_passes=summed)

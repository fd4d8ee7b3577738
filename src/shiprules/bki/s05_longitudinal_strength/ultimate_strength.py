"""Section 5.C.8: the ultimate capacity of the hull section."""

from typing import Annotated

from shiprules.bki.quantities import YOUNGS_MODULUS, Depth, FromAftEnd, Length, amount
from shiprules.core import (
    Choice,
    Items,
    Number,
    Result,
    calculation,
    not_above,
    outputs,
    procedure,
    reading,
    require,
    sqrt,
    step,
    total,
    verdict,
)

from .collapse_method import elements_of, ultimate_moments
from .element_curves import ELEMENT_LENGTH, PROFILES, TORSIONAL_FACTOR, WEB_HEIGHT, stiffener_readings
from .quantities import StillWaterMoment, StillWaterShear, WaveMoment, WaveShear, moment, size
from .required_strength import JustifiedStressFactor, stress_factor

RESISTANCE_FACTOR = WAVE_FACTOR = 1.2
STRENGTH = Number("R_eH", "N/mm2", "Yield strength", least=200, most=1200, usual=(235, 390), example=235)


def column(quantity: Number | Choice, *example: float | str) -> Items:
    return Items(quantity, group="element", example=list(example), fewest=2)


def field(quantity: Number, *example: float) -> Items:
    return Items(quantity, group="field", example=list(example), fewest=1)


KIND = Choice("Element", PROFILES | {"corner": "Plate field of a hard corner"})
NUMBER = size("n", "", "Number alike", 10, (1, 40), "At this height, on both sides. It may be a fraction.")
HEIGHT = Number("z", "m", "Centroid above base", least=-1, most=100, usual=(0, 10), example=4)
BREADTH = size("b", "mm", "Breadth of plate field", 700, (400, 1000), "For a stiffener, its spacing.")
NO_STIFFENER = "Ignored where the element has none."
Kinds = Annotated[list[str], column(KIND, "tee", "corner", "flat_bar")]
Numbers = Annotated[list[float], column(NUMBER, 50, 26, 16)]
Heights = Annotated[list[float], column(HEIGHT, 0.5, 4.6, 9.3)]
Strengths = Annotated[list[float], column(STRENGTH, 235, 235, 235)]
Lengths = Annotated[list[float], column(ELEMENT_LENGTH, 2800, 2800, 2800)]
Breadths = Annotated[list[float], column(BREADTH, 700, 700, 600)]
Thicknesses = Annotated[list[float], column(size("t", "mm", "Plate thickness", 12, (7, 30)), 12, 11.5, 25)]
WebHeights = Annotated[list[float], column(amount("h_w", "mm", "Web height", 200, (80, 500), WEB_HEIGHT), 200, 0, 240)]
WebThicknesses = Annotated[
    list[float], column(amount("t_w", "mm", "Web thickness", 9, (6, 25), NO_STIFFENER), 9, 0, 20)
]
FlangeBreadths = Annotated[
    list[float], column(amount("b_f", "mm", "Flange breadth", 90, (40, 200), NO_STIFFENER), 90, 0, 0)
]
FlangeThicknesses = Annotated[
    list[float], column(amount("t_f", "mm", "Flange thickness", 12, (8, 30), NO_STIFFENER), 12, 0, 0)
]
TorsionalFactors = Annotated[list[float], column(TORSIONAL_FACTOR, 0.9, 1, 0.9)]
DeckStrength = Annotated[
    float,
    Number(
        "R_eH,D", "N/mm2", "Yield strength of the strength deck", least=200, most=1200, usual=(235, 390), example=235
    ),
]
UltimateMoment = Annotated[
    float, moment("M_U", "Ultimate bending moment", 720_000, (-1e7, 1e7), "From 5.C.8.2.1, in the sense of the load.")
]
SHEAR_FACTOR = Number(
    "κ_τ",
    "",
    "Shear buckling factor",
    above=0,
    most=1,
    usual=(0.5, 1),
    example=1,
    help="From Section 3.F.5.2.2.1 and Table 3.12.",
)
FieldFactors = Annotated[list[float], field(SHEAR_FACTOR, 1, 0.95, 1)]
FieldBreadths = Annotated[
    list[float],
    field(
        size("b", "mm", "Breadth of plate field", 700, (500, 10_000), "Upright. Like fields may be added together."),
        4000,
        10_400,
        4000,
    ),
]
FieldThicknesses = Annotated[list[float], field(size("t", "mm", "Gross thickness", 11, (7, 30)), 12, 11, 14)]
FieldStrengths = Annotated[list[float], field(STRENGTH, 235, 235, 235)]


@calculation("5.C.8.2.1", "5.C.8.2.2.1", "5.C.8.2.2.2")
def hull_girder_ultimate_moments(
    *,
    depth: Depth,
    deck_yield_strength: DeckStrength,
    element_kinds: Kinds,
    element_numbers: Numbers,
    element_heights: Heights,
    element_strengths: Strengths,
    element_lengths: Lengths,
    plate_breadths: Breadths,
    plate_thicknesses: Thicknesses,
    web_heights: WebHeights,
    web_thicknesses: WebThicknesses,
    flange_breadths: FlangeBreadths,
    flange_thicknesses: FlangeThicknesses,
    torsional_factors: TorsionalFactors,
) -> Result:
    """Ultimate bending moments by progressive collapse.

    Use gross scantlings. A row is a stiffener with one spacing of plating, alike on both sides, or one plate field of a
    hard corner; list a corner's fields at one height. The curves are those of `stiffened_element_stress` and
    `hard_corner_stress`. The curvature grows by Δχ, for at least 30 increments and at most 400, until the moment is
    2 % below its peak. The sagging capacity is negative.
    """
    columns = (element_kinds, element_numbers, element_heights, element_strengths, element_lengths, plate_breadths)
    scantlings = (plate_thicknesses, web_heights, web_thicknesses, flange_breadths, flange_thicknesses)
    elements = elements_of(*columns, *scantlings, torsional_factors)
    for kind, _, h_w, t_w, b_f, t_f in zip(element_kinds, *scantlings, strict=True):
        if kind != "corner":
            stiffener_readings()
            require(h_w > 0, "web_heights", "must be above 0 for every stiffener")
            require(t_w > 0, "web_thicknesses", "must be above 0 for every stiffener")
        if kind in ("angle", "tee"):
            require(b_f > 0, "flange_breadths", "must be above 0 for every angle and tee")
            require(t_f > 0, "flange_thicknesses", "must be above 0 for every angle and tee")
    spread = total(abs(z - element_heights[0]) for z in element_heights)
    require(spread > 0, "element_heights", "must not all be the same")
    area = step("section_area", "A", total(each.area for each in elements) / 1_000_000, "m2")
    first_moment = total(each.area * each.height for each in elements) / 1_000_000
    axis = step("elastic_neutral_axis", "z_NA,e", first_moment / area, "m")
    require(axis < depth, "depth", "must be above the neutral axis of the elements")
    increment = 0.05 * deck_yield_strength / YOUNGS_MODULUS / (depth - axis)
    increment = step("curvature_increment", "Δχ", increment, "1/m")
    reading("bki.collapse_strain_lever")
    reading("bki.collapse_plate_load_cases")
    hog, sag = procedure(
        "peak of the moment-curvature curve", ultimate_moments, increment, *columns, *scantlings, torsional_factors
    )
    return outputs(
        hogging_capacity=step("hogging_capacity", "M_U,H", hog, "kNm"),
        sagging_capacity=step("sagging_capacity", "M_U,S", sag, "kNm"),
        elastic_neutral_axis=axis,
        curvature_increment=increment,
    )


@calculation("5.C.8.2", "5.C.8.1")
def ultimate_bending_check(
    *,
    length: Length,
    x: FromAftEnd,
    still_water_moment: StillWaterMoment,
    wave_moment: WaveMoment,
    ultimate_moment: UltimateMoment,
    justified_stress_factor: JustifiedStressFactor | None = None,
) -> Result:
    """Ultimate bending check of a hull section.

    Work it once for hogging and once for sagging. The design moment and capacity are given as sizes.
    """
    c_s = stress_factor(length, x, justified_stress_factor)
    signed = still_water_moment + WAVE_FACTOR * wave_moment / c_s
    require(signed * ultimate_moment >= 0, "ultimate_moment", "must have the load's sign: hogging +, sagging −")
    load = step("design_moment", "M_d", abs(signed), "kNm")
    capacity = step("design_capacity", "M_R", abs(ultimate_moment / RESISTANCE_FACTOR), "kNm")
    return outputs(passes=verdict("passes", not_above(load, capacity)), design_moment=load, design_capacity=capacity)


@calculation("5.C.8.3", "5.C.8.1", example={"x": 82.5})
def ultimate_shear_check(
    *,
    length: Length,
    x: FromAftEnd,
    still_water_shear: StillWaterShear,
    wave_shear: WaveShear,
    field_factors: FieldFactors,
    field_breadths: FieldBreadths,
    field_thicknesses: FieldThicknesses,
    field_strengths: FieldStrengths,
    justified_stress_factor: JustifiedStressFactor | None = None,
) -> Result:
    """Ultimate shear force of a hull section, and its check.

    List the upright plate fields of shell and longitudinal bulkheads, on both sides of the ship.
    """
    fields = zip(field_factors, field_breadths, field_thicknesses, field_strengths, strict=True)
    q_u = total(kappa * b * t * strength for kappa, b, t, strength in fields) / (1000 * sqrt(3))
    q_u = step("ultimate_shear", "Q_U", q_u, "kN")
    c_s = stress_factor(length, x, justified_stress_factor)
    load = step("design_shear", "Q_d", abs(still_water_shear + WAVE_FACTOR * wave_shear / c_s), "kN")
    capacity = step("design_capacity", "Q_R", q_u / RESISTANCE_FACTOR, "kN")
    passes = verdict("passes", not_above(load, capacity))
    return outputs(passes=passes, ultimate_shear=q_u, design_shear=load, design_capacity=capacity)

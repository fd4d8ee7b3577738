"""Sections 2.10.1 and 2.10.3: the steering efficiency that a ship needs."""

from typing import Annotated

from shiprules.core import (
    Flag,
    Number,
    Result,
    all_of,
    calculation,
    greatest,
    not_above,
    not_below,
    outputs,
    reading,
    require,
    step,
    verdict,
)
from shiprules.vrs.quantities import BlockCoefficient, Breadth, Displacement, Draught, Length, NavigationArea

from .efficiency import AheadSpeed, LateralArea

WaterlineLength = Annotated[
    float, Number("L_1", "m", "Length on the summer load waterline", above=0, most=500, usual=(20, 350), example=122)
]
Prismatic = Annotated[
    float,
    Number("C_p", "", "Prismatic coefficient", above=0, most=1, usual=(0.55, 0.85), example=0.7, help="From 2.10.3.3."),
]
Afterbody = Annotated[
    float,
    Number(
        "σ_a",
        "",
        "After body lateral area coefficient",
        above=0,
        most=1,
        usual=(0.8, 0.99),
        example=0.94,
        help="From 2.10.3.3.",
    ),
]
Midship = Annotated[
    float, Number("C_m", "", "Midship section coefficient", above=0, most=1, usual=(0.75, 1), example=0.985)
]
CounterArea = Annotated[
    float,
    Number(
        "f",
        "m2",
        "Side area of the cut-away under the stern",
        least=0,
        most=2000,
        usual=(2, 120),
        example=26,
        help=(
            "Between the keel line, the vertical at the waterline's aft end and the"
            " stern frame; ignore any post or horn."
        ),
    ),
]
BossingArea = Annotated[
    float,
    Number(
        "f_0",
        "m2",
        "Side area of the propeller bossing within f",
        least=0,
        most=500,
        usual=(0, 20),
        example=0,
        help="For twin screws only; otherwise 0.",
    ),
]
AspectRatio = Annotated[
    float,
    Number(
        "λ_r",
        "",
        "Aspect ratio of the rudder or nozzle",
        above=0,
        most=10,
        usual=(0.8, 3),
        example=1.62,
        help="Given by its efficiency calculation: h_r²/A, h_r²/A_t behind a post, or D_n/l_n.",
    ),
]
LightWindage = Annotated[
    float,
    Number(
        "A_3",
        "m2",
        "Windage area at the light draught",
        above=0,
        most=30_000,
        usual=(40, 5000),
        example=1000,
        help="At the least upright draught that immerses the whole blade or nozzle; by 1.4.6 of Part IV.",
    ),
]
LightLateral = Annotated[
    float,
    Number(
        "A_4", "m2", "Underwater lateral area at the light draught", above=0, most=15_000, usual=(30, 4500), example=660
    ),
]
LightCentre = Annotated[
    float,
    Number(
        "x_0",
        "m",
        "Centroid of A_3 forward of the middle of L_1",
        least=-250,
        most=250,
        usual=(-20, 10),
        example=-5,
        help="Negative aft.",
    ),
]
LoadedWindage = Annotated[
    float,
    Number(
        "A_5",
        "m2",
        "Windage area at the summer draught",
        above=0,
        most=30_000,
        usual=(30, 5000),
        example=820,
        help="By 1.4.6 of Part IV.",
    ),
]
LoadedCentre = Annotated[
    float,
    Number(
        "x",
        "m",
        "Centroid of A_5 forward of the middle of L_1",
        least=-250,
        most=250,
        usual=(-20, 10),
        example=-6,
        help="Negative aft.",
    ),
]
TotalEfficiency = Annotated[
    float,
    Number(
        "ΣE",
        "",
        "Total efficiency of the rudders and nozzles",
        above=0,
        most=10,
        usual=(0.02, 0.4),
        example=0.11,
        help="Summed from 2.10.2, without thrusters. For a catamaran, that of one hull's rudder or nozzle.",
    ),
]
FirstStandard = Annotated[
    float,
    Number(
        "E_1",
        "",
        "First standard",
        least=0,
        most=2,
        usual=(0, 0.2),
        example=0.06,
        help=(
            "From Fig. 2.10.3.3-1 (one screw) or -2 (two or three), or 2.10.3.4 "
            "(tug, rescue, fishing). Our copy lacks them."
        ),
    ),
]
SecondStandard = Annotated[
    float, Number("E_2", "", "Second standard", least=-10, most=10, usual=(0, 0.2), example=0.04, help="From 2.10.3.5.")
]
ThirdStandard = Annotated[
    float, Number("E_3", "", "Third standard", least=-10, most=10, usual=(0, 0.2), example=0.047, help="From 2.10.3.6.")
]
Icebreaker = Annotated[bool, Flag("Icebreaker")]
Displacing = Annotated[bool, Flag("Self-propelled and sailing in the displacement mode", example=True)]
WorkingVessel = Annotated[bool, Flag("Tug, rescue ship or fishing vessel")]
ModelProved = Annotated[bool, Flag("Model tests meet 2.10.3.7")]
BINDING_AREAS = ("A", "R1", "A-R1")


def within(value: float, lowest: float, highest: float) -> bool:
    return all_of(not_below(value, lowest), not_above(value, highest))


@calculation("2.10.3.3")
def steering_hull_coefficients(
    *,
    waterline_length: WaterlineLength,
    draught: Draught,
    block_coefficient: BlockCoefficient,
    midship_coefficient: Midship,
    counter_area: CounterArea,
    bossing_area: BossingArea = 0.0,
) -> Result:
    """Hull coefficients with which the curves of the first steering standard are entered."""
    require(block_coefficient <= midship_coefficient, "midship_coefficient", "must be at least the block coefficient")
    require(bossing_area <= counter_area, "bossing_area", "must not exceed the area of the cut-away")
    require(
        2 * (counter_area - bossing_area) < waterline_length * draught, "counter_area", "must be under half of L_1 d"
    )
    sigma = step(
        "afterbody_coefficient",
        "σ_a",
        1 - 2 * (counter_area - bossing_area) / (waterline_length * draught),
        label="After body coefficient",
    )
    return outputs(
        afterbody_coefficient=sigma,
        prismatic_coefficient=step("prismatic_coefficient", "C_p", block_coefficient / midship_coefficient),
    )


@calculation("2.10.1")
def steering_standard_scope(
    *,
    length: Length,
    waterline_length: WaterlineLength,
    breadth: Breadth,
    draught: Draught,
    block_coefficient: BlockCoefficient,
    prismatic_coefficient: Prismatic,
    afterbody_coefficient: Afterbody,
    navigation_area: NavigationArea,
    icebreaker: Icebreaker = False,
    displacement_ship: Displacing = True,
) -> Result:
    """Whether the steering standards apply to a ship.

    The status is `required`, `recommended` (any area but A, R1 and A-R1) or `not_covered`. For a catamaran, enter
    one hull.
    """
    slender = step("length_to_breadth", "L_1/B", waterline_length / breadth)
    shallow = step("length_to_draught", "L_1/d", waterline_length / draught)
    wide = step("breadth_to_draught", "B/d", breadth / draught)
    form = all_of(
        within(slender, 3.2, 8),
        within(shallow, 8.3, 28.6),
        within(wide, 1.5, 3.5),
        within(block_coefficient, 0.45, 0.85),
        within(prismatic_coefficient, 0.55, 0.85),
        within(afterbody_coefficient, 0.8, 0.99),
    )
    form = step("hull_form_covered", "", form, clause="2.10.1.3")
    if icebreaker or not displacement_ship or length < 20 or not form:
        status = "not_covered"
    elif navigation_area in BINDING_AREAS:
        status = "required"
    else:
        if navigation_area == "D-R3-S":
            reading("vrs.steering_standard_for_d_r3_s")
        status = "recommended"
    return outputs(status=step("status", "", status, clause="2.10.1.2"), hull_form_covered=form)


@calculation("2.10.3.5")
def second_steering_standard(
    *,
    light_windage_area: LightWindage,
    light_lateral_area: LightLateral,
    light_windage_centre: LightCentre,
    waterline_length: WaterlineLength,
    speed: AheadSpeed,
    aspect_ratio: AspectRatio,
) -> Result:
    """Second standard of steering efficiency, for wind at the light draught."""
    require(abs(light_windage_centre) <= waterline_length / 2, "light_windage_centre", "must lie within the length")
    ratio = step("windage_ratio", "A_3/A_4", light_windage_area / light_lateral_area)
    require(
        0.0667 * ratio < 1, "light_windage_area", "must be under 14.99 times the lateral area for the formula to hold"
    )
    shape = step(
        "shape_factor",
        "k",
        1 + (aspect_ratio - 1) * (0.33 + 0.015 * (speed - 7.5)) - 5 * light_windage_centre / waterline_length,
    )
    return outputs(
        second_standard=step("second_standard", "E_2", 3.8 * ratio / speed**2 * (1 - 0.0667 * ratio) * shape)
    )


@calculation("2.10.3.6")
def third_steering_standard(
    *,
    length: Length,
    waterline_length: WaterlineLength,
    windage_area: LoadedWindage,
    windage_centre: LoadedCentre,
    lateral_area: LateralArea,
    aspect_ratio: AspectRatio,
) -> Result:
    """Third standard of steering efficiency, for ships of 70 m and more at the summer draught."""
    require(abs(windage_centre) <= waterline_length / 2, "windage_centre", "must lie within the length")
    if length < 70:
        e_3 = 0.0
    else:
        e_3 = (
            0.03
            + 0.01 * (aspect_ratio - 1)
            + 0.01 * windage_area / lateral_area * (1 - 3 * windage_centre / waterline_length)
        )
    return outputs(third_standard=step("third_standard", "E_3", e_3))


@calculation("2.10.3.1", "2.10.3.2", "2.10.3.3", "2.10.3.4", "2.10.3.7", "2.10.3.8")
def steering_efficiency_check(
    *,
    total_efficiency: TotalEfficiency,
    first_standard: FirstStandard,
    second_standard: SecondStandard,
    third_standard: ThirdStandard,
    displacement: Displacement,
    block_coefficient: BlockCoefficient,
    afterbody_coefficient: Afterbody,
    working_vessel: WorkingVessel = False,
    model_tests_passed: ModelProved = False,
) -> Result:
    """Check of the steering efficiency against the greatest of the three standards.

    Model tests set the first standard aside, except for a tug, rescue ship or fishing vessel with σ_a over 0.865.
    A ship of over 60,000 t with C_B over 0.75 does not pass without them.
    """
    if model_tests_passed:
        reading("vrs.model_test_exception")
    waived = model_tests_passed and not (working_vessel and afterbody_coefficient > 0.865)
    e_1 = step("counted_first_standard", "E′_1", 0.0 if waived else first_standard, clause="2.10.3.7")
    required = step("required_efficiency", "E", greatest(e_1, second_standard, third_standard))
    tests = step("model_tests_required", "", all_of(displacement > 60_000, block_coefficient > 0.75), clause="2.10.3.8")
    met = False if tests and not model_tests_passed else not_below(total_efficiency, required)
    return outputs(required_efficiency=required, model_tests_required=tests, passes=verdict("passes", met))

"""Sections 11.1 to 11.3: which ships need a helideck, its size and its equipment."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Flag,
    Number,
    Result,
    all_of,
    calculation,
    not_above,
    not_below,
    outputs,
    step,
    verdict,
)
from shiprules.vrs.quantities import Length, NavigationArea

HELIDECK_AREAS = (
    "A",
    "A-R1",
    "A-R2",
    "A-R2-RS",
    "A-R2-S",
    "B-R3-S",
    "B-R3-RS",
    "C-R3-S",
    "C-R3-RS",
    "D-R3-S",
    "D-R3-RS",
)

HelicopterLength = Annotated[
    float,
    Number(
        "D",
        "m",
        "Overall length of the largest helicopter, rotors turning",
        above=0,
        most=60,
        usual=(10, 26),
        example=17.5,
    ),
]
LandingCircle = Annotated[
    float,
    Number(
        "d",
        "m",
        "Largest circle that fits in the final approach and take-off area",
        above=0,
        most=200,
        usual=(10, 30),
        example=18,
        help="Its diameter.",
    ),
]
OldKeel = Annotated[bool, Flag("Keel laid before 1 January 2012")]
StepPlace = Annotated[
    str,
    Choice(
        "Place of the step",
        {"inside": "Inside the white perimeter line", "perimeter": "On the perimeter, outside the white line"},
    ),
]
SlopedEdge = Annotated[bool, Flag("The step's edge slopes at 1 in 3")]
StepHeight = Annotated[float, Number("h", "mm", "Height of the step", least=0, most=5000, usual=(0, 300), example=20)]
NetWidth = Annotated[float, Number("b", "m", "Width of the safety net", above=0, most=10, usual=(1, 2.5), example=1.5)]
NetSlope = Annotated[
    float, Number("α", "deg", "Upward slope of the net", least=-90, most=90, usual=(0, 20), example=10)
]
NetEdge = Annotated[
    float,
    Number(
        "z",
        "m",
        "Height of the net's outboard edge above the landing surface",
        least=-5,
        most=5,
        usual=(-0.3, 0.4),
        example=0,
        help="Negative below it.",
    ),
]
RailHeight = Annotated[
    float,
    Number("h", "m", "Height of the handrail above the landing surface", least=-5, most=5, usual=(0, 1.2), example=1),
]


@calculation("11.1.1", "11.1.3", example={"length": 150})
def ro_ro_passenger_helicopter_facility(*, length: Length, navigation_area: NavigationArea) -> Result:
    """What a ro-ro passenger ship must have: a pick_up_area, or also a landing_area or a helideck."""
    facility = "pick_up_area" if length < 130 else "helideck" if navigation_area in HELIDECK_AREAS else "landing_area"
    return outputs(facility=step("facility", "", facility))


@calculation("11.2.3")
def helideck_size(*, helicopter_length: HelicopterLength, circle_diameter: LandingCircle) -> Result:
    """Check that the landing area holds a circle as large as the helicopter."""
    return outputs(passes=verdict("passes", not_below(circle_diameter, helicopter_length)))


@calculation("11.3.1", "11.3")
def helideck_step_height(
    *, place: StepPlace, step_height: StepHeight, keel_before_2012: OldKeel = False, sloped_edge: SlopedEdge = False
) -> Result:
    """Greatest height of a step that may exceptionally stand on a helideck."""
    limit = step(
        "greatest_height",
        "h_max",
        250 if place == "perimeter" else 60 if keel_before_2012 and sloped_edge else 25,
        "mm",
    )
    return outputs(greatest_height=limit, passes=verdict("passes", not_above(step_height, limit)))


@calculation("11.3.3", "11.3")
def helideck_landing_net(*, helicopter_length: HelicopterLength) -> Result:
    """Recommended side of the square rope net for winter operation, and the least number of lashings round it."""
    side = step("net_side", "a", 6 if helicopter_length < 15 else 12 if helicopter_length <= 20 else 15, "m")
    return outputs(net_side=side, lashings=step("lashings", "n", 4 * side / 1.5))


@calculation("11.3.4", "11.3")
def helideck_safety_net(
    *, net_width: NetWidth, net_slope: NetSlope, edge_height: NetEdge, keel_before_2012: OldKeel = False
) -> Result:
    """Check of the width, slope and outer edge of the safety net round a helideck."""
    limit = step("greatest_edge_height", "z_max", 0.25 if keel_before_2012 else 0.0, "m")
    passes = verdict(
        "passes", all_of(not_below(net_width, 1.5), not_below(net_slope, 10), not_above(edge_height, limit))
    )
    return outputs(passes=passes, greatest_edge_height=limit)


@calculation("11.3.8", "11.3")
def helideck_handrail(*, rail_height: RailHeight) -> Result:
    """Whether a handrail at a helideck's access must fold or lift out."""
    return outputs(must_collapse=step("must_collapse", "", rail_height > 0.25))

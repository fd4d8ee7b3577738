"""Quantities of a loading condition."""

from typing import Annotated

from shiprules.core import Items, Number

ConditionDraught = Annotated[
    float, Number("d", "m", "Draught in this loading condition", above=0, most=20, usual=(0.8, 5.5), example=3.3)
]
WaterlineLength = Annotated[
    float, Number("L_wl", "m", "Length on the waterline", above=0, most=300, usual=(12, 140), example=84)
]
WaterlineBreadth = Annotated[
    float, Number("B", "m", "Breadth at the waterline", above=0, most=60, usual=(3, 20), example=12.2)
]
Displacement = Annotated[float, Number("Δ", "t", "Displacement", above=0, most=100_000, usual=(50, 9000), example=2706)]
DisplacementVolume = Annotated[
    float, Number("V", "m3", "Volume of displacement", above=0, most=100_000, usual=(50, 9000), example=2640)
]
GravityCentreHeight = Annotated[
    float, Number("z_g", "m", "Centre of gravity above base", above=0, most=30, usual=(1, 6), example=3.4)
]
BlockCoefficient = Annotated[
    float, Number("δ", "", "Block coefficient", above=0, most=1, usual=(0.45, 0.92), example=0.78)
]
WindageArea = Annotated[
    float,
    Number(
        "A_v", "m2", "Windage area", above=0, most=10_000, usual=(20, 1200), example=310, help="From Part IV, 1.4.6."
    ),
]
WindageHeight = Annotated[
    float, Number("z", "m", "Windage centre above the waterline", above=0, most=30, usual=(0.5, 6), example=2.3)
]
FloodingAngle = Annotated[
    float,
    Number(
        "θ_f",
        "deg",
        "Angle of down-flooding",
        above=0,
        most=180,
        usual=(20, 70),
        example=52,
        help="If no opening ever floods, give 180.",
    ),
]
DeckEdgeAngle = Annotated[
    float,
    Number(
        "θ_d", "deg", "Heel at which the open deck edge enters the water", above=0, most=90, usual=(3, 30), example=11
    ),
]
HeelAngles = Annotated[
    list[float],
    Items(
        Number(
            "θ",
            "deg",
            "Angle of heel",
            least=0,
            most=180,
            usual=(0, 90),
            example=30,
            help="Ascending from 0. The curve is taken as straight between the points.",
        ),
        group="point",
        example=[0, 10, 20, 30, 40, 50, 60, 70],
        fewest=3,
    ),
]
RightingLevers = Annotated[
    list[float],
    Items(
        Number(
            "l",
            "m",
            "Righting lever",
            least=-20,
            most=20,
            usual=(-0.2, 1),
            example=0.5,
            help="Static lever, corrected for free surfaces. It is 0 upright, and the same to either side.",
        ),
        group="point",
        example=[0, 0.28, 0.47, 0.5, 0.42, 0.28, 0.11, -0.08],
        fewest=3,
    ),
]

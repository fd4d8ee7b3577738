"""Quantities that recur in the Baltic hull rules."""

from typing import Annotated

from shiprules.core import Choice, Number

IceClass = Annotated[str, Choice("Baltic ice class", {"IA Super": "IA Super", "IA": "IA", "IB": "IB", "IC": "IC"})]
Region = Annotated[str, Choice("Hull region", {"bow": "Bow", "midbody": "Midbody", "stern": "Stern"})]
Framing = Annotated[str, Choice("Framing", {"transverse": "Transverse", "longitudinal": "Longitudinal"})]
Length = Annotated[
    float,
    Number(
        "L",
        "m",
        "Length between perpendiculars",
        above=0,
        most=500,
        usual=(120, 250),
        example=150,
        help="At the upper ice waterline, whichever draught is being worked.",
    ),
]
RuleLength = Annotated[
    float,
    Number(
        "L", "m", "Rule length", above=0, most=500, usual=(60, 250), example=150, help="As in 1.1.3 of Part II, Hull."
    ),
]
Breadth = Annotated[
    float,
    Number("B", "m", "Breadth", above=0, most=100, usual=(15, 40), example=25, help="At the upper ice waterline."),
]
Displacement = Annotated[
    float,
    Number(
        "Δ",
        "t",
        "Displacement",
        above=0,
        most=700_000,
        usual=(2000, 100000),
        example=24000,
        help="At the maximum ice class draught.",
    ),
]
Power = Annotated[
    float,
    Number(
        "P",
        "kW",
        "Actual engine output",
        above=0,
        most=200_000,
        usual=(1000, 25000),
        example=8000,
        help="Continuously available for propulsion in ice, shaft motors included. Not the required output.",
    ),
]
UpperIceDraught = Annotated[
    float, Number("T_UIWL", "m", "Draught at the upper ice waterline", above=0, most=35, usual=(6, 14), example=9)
]
LowerIceDraught = Annotated[
    float, Number("T_LIWL", "m", "Draught at the lower ice waterline", above=0, most=35, usual=(3, 8), example=5.5)
]
ServiceSpeed = Annotated[
    float, Number("v", "kn", "Service speed in open water", above=0, most=60, usual=(10, 25), example=15)
]
WaterlineAngle = Annotated[
    float,
    Number(
        "α",
        "deg",
        "Waterline angle",
        above=0,
        most=90,
        usual=(15, 55),
        example=24,
        help="To the centreline. For engine output, at B/4 off the centreline.",
    ),
]
Spacing = Annotated[
    float,
    Number(
        "s",
        "m",
        "Frame spacing",
        above=0,
        most=10,
        usual=(0.3, 0.8),
        example=0.4,
        help="Along the plate, intermediate frames counted; the chord if curved.",
    ),
]
Span = Annotated[
    float,
    Number(
        "l",
        "m",
        "Span",
        above=0,
        most=40,
        usual=(1.5, 5),
        example=2.8,
        help="Between supports, along the flange or free edge; the chord if curved.",
    ),
]
YieldStrength = Annotated[
    float,
    Number(
        "σ_y",
        "N/mm2",
        "Yield strength",
        least=235,
        most=1000,
        usual=(235, 500),
        example=315,
        help="235 for normal-strength steel; 315 or more for high-strength steel.",
    ),
]
CorrosionAddition = Annotated[
    float,
    Number(
        "t_c",
        "mm",
        "Addition for abrasion and corrosion",
        least=1,
        most=10,
        usual=(1, 3),
        example=2,
        help="Normally 2 mm. Down to 1 mm with a proven, documented and maintained ice coating.",
    ),
]
BoundaryFactor = Annotated[
    float,
    Number(
        "m",
        "",
        "Boundary factor",
        above=0,
        most=13.3,
        usual=(8, 13.3),
        example=13.3,
        help="13.3 for a continuous beam with brackets. For other ends, a smaller value agreed with the Register.",
    ),
]
OpenWaterModulus = Annotated[
    float,
    Number(
        "Z_0",
        "cm3",
        "Modulus required without ice class",
        above=0,
        most=1e6,
        usual=(50, 2000),
        example=200,
        help="From Part II, Hull. If given, it is a minimum (10.5.1).",
    ),
]

"""Quantities that recur through Section 15."""

from typing import Annotated

from shiprules.core import Choice, Count, Number

_BALTIC = {"ES1": "ES1 (IC)", "ES2": "ES2 (IB)", "ES3": "ES3 (IA)", "ES4": "ES4 (IA Super)"}
IceClass = Annotated[str, Choice("Ice class", {"ES": "ES (drift ice)"} | _BALTIC, example="ES3")]
BalticIceClass = Annotated[str, Choice("Ice class", _BALTIC, example="ES3")]
Region = Annotated[str, Choice("Region", {"forward": "F, forward", "midship": "M, midship", "aft": "A, aft"})]
IceDisplacement = Annotated[
    float,
    Number(
        "D", "t", "Displacement at the upper ice waterline", above=0, most=1e6, usual=(1000, 120_000), example=10_200
    ),
]
Power = Annotated[
    float,
    Number(
        "P",
        "kW",
        "Propulsion output",
        above=0,
        most=200_000,
        usual=(740, 25_000),
        example=4000,
        help="The most that the machinery can deliver continuously to all propellers together, after any restriction. "
        "Use the installed output, not the required one.",
    ),
]
PropellerCount = Annotated[int, Count("n", "", "Number of propellers", least=1, most=3, usual=(1, 3), example=1)]
UpperWaterline = Annotated[
    float, Number("T_U", "m", "Upper ice waterline above base", above=0, most=40, usual=(4, 15), example=7)
]
LowerWaterline = Annotated[
    float, Number("T_L", "m", "Lower ice waterline above base", above=0, most=40, usual=(4, 9), example=4.6)
]
WaterlineAngle = Annotated[
    float,
    Number(
        "α",
        "deg",
        "Waterline angle at B/4",
        above=0,
        most=90,
        usual=(15, 55),
        example=28,
        help="Between the waterline and the centreline, in plan.",
    ),
]
BowRake = Annotated[
    float,
    Number(
        "φ_2",
        "deg",
        "Rake of the bow at B/4",
        above=0,
        most=90,
        usual=(10, 90),
        example=40,
        help="Of the buttock at B/4, from the horizontal.",
    ),
]
IceSpacing = Annotated[
    float,
    Number(
        "a",
        "m",
        "Frame spacing",
        above=0,
        most=10,
        usual=(0.25, 0.8),
        example=0.35,
        help="Intermediate frames count as frames.",
    ),
]
IcePressure = Annotated[
    float, Number("p", "N/mm2", "Design ice pressure", above=0, most=20, usual=(0.3, 5), example=2.4)
]
AbrasionAllowance = Annotated[
    float,
    Number(
        "t_c",
        "mm",
        "Allowance for abrasion and corrosion",
        least=1,
        most=10,
        usual=(1, 2),
        example=2,
        help="Normally 2 mm; 1 mm with a maintained coating that is proven against ice.",
    ),
]

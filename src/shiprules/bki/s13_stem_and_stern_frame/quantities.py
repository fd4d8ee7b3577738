"""Quantities that recur through Section 13."""

from typing import Annotated

from shiprules.core import Number

MemberFactor = Annotated[
    float,
    Number(
        "k",
        "",
        "Material factor",
        least=0.3,
        most=6,
        usual=(0.62, 1.2),
        example=1,
        help="From 2.B for rolled steel. For cast steel, k_r from 14.A.4.2.",
    ),
]
RudderForce = Annotated[
    float, Number("C_R", "N", "Rudder force", above=0, most=5e7, usual=(2e4, 3e6), example=420_000, help="From 14.B.1.")
]
SupportForce = Annotated[
    float,
    Number(
        "B_1",
        "N",
        "Support force",
        above=0,
        most=1e8,
        usual=(1e4, 2e6),
        example=210_000,
        help="The rudder's force on this bearing, from 14.C.3.",
    ),
]
SideShell = Annotated[
    float,
    Number(
        "t_S",
        "mm",
        "Required thickness of the side shell here",
        above=0,
        most=100,
        usual=(6, 25),
        example=11,
        help="From 6.C, with its corrosion addition and minimum.",
    ),
]
Revolutions = Annotated[
    float, Number("n", "rpm", "Rated propeller revolutions", above=0, most=5000, usual=(60, 400), example=150)
]
ShaftDiameter = Annotated[
    float,
    Number(
        "d",
        "mm",
        "Required shaft diameter",
        above=0,
        most=2000,
        usual=(80, 800),
        example=340,
        help="Of the propeller shaft, from the machinery rules.",
    ),
]

"""Quantities shared within Section 15."""

from typing import Annotated

from shiprules.core import Choice, Flag, Number

Mark = Annotated[
    str,
    Choice(
        "Mark",
        {"NAABSA1": "NAABSA1: calm water", "NAABSA2": "NAABSA2: bow impact", "NAABSA3": "NAABSA3: impact anywhere"},
    ),
]
Area = Annotated[str, Choice("Strengthened area", {"A": "A, fore", "B": "B, midship", "C": "C, aft"})]
Length = Annotated[float, Number("L", "m", "Rule length", above=0, most=400, usual=(25, 120), example=78)]
Breadth = Annotated[float, Number("B", "m", "Breadth", above=0, most=70, usual=(8, 22), example=13)]
Displacement = Annotated[
    float,
    Number(
        "Δ_N",
        "t",
        "Design displacement aground",
        above=0,
        most=200000,
        usual=(500, 8000),
        example=3200,
        help="The greatest on taking the ground or refloating, and no more than at the summer load line.",
    ),
]
Draught = Annotated[
    float, Number("d_N", "m", "Draught at the design displacement", above=0, most=25, usual=(2, 6), example=4)
]
Yield = Annotated[
    float, Number("R_eH", "N/mm2", "Upper yield strength", above=0, most=1000, usual=(235, 390), example=315)
]
Forefoot = Annotated[
    float,
    Number(
        "L_3",
        "m",
        "Point 3 from the fore perpendicular",
        above=0,
        most=60,
        usual=(1, 8),
        example=4,
        help="Point 3 is where the height of the external protection is measured: see Fig. 15.2.4.2.",
    ),
]
Protected = Annotated[bool, Flag("External protection, such as false keels, is fitted in this area")]

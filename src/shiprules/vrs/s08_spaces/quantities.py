"""Quantities that recur in Section 8."""

from typing import Annotated

from shiprules.core import Choice, Number

# The group of 8.5.2.1 and 8.9.2. It leaves out R3-S, R3-RS, R3 and R3-IN.
COASTAL_MARKS = ("B-R3-S", "B-R3-RS", "C-R3-S", "C-R3-RS", "D-R3-S", "D-R3-RS")
PERSONS_AS_PASSENGER_SHIP = ("passenger", "special_purpose_over_60")

GrossTonnage = Annotated[
    float, Number("GT", "", "Gross tonnage", above=0, most=500_000, usual=(100, 30_000), example=7500)
]
EscapeShip = Annotated[
    str,
    Choice(
        "Kind of ship",
        {
            "cargo": "Cargo ship",
            "passenger": "Passenger ship",
            "special_purpose_over_60": "Special purpose ship, more than 60 persons",
            "special_purpose_up_to_60": "Special purpose ship, 60 persons or fewer",
        },
    ),
]
ClearWidth = Annotated[
    float,
    Number(
        "b",
        "m",
        "Clear width",
        above=0,
        most=30,
        usual=(0.7, 3),
        example=1.2,
        help="Between the handrails, or from the one handrail to the opposite bulkhead.",
    ),
]

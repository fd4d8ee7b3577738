"""Quantities that recur through Section 26. Their examples describe one river-sea cargo ship."""

from typing import Annotated

from shiprules.core import Choice, Flag, Number

PART_II = "As defined in Part II, 1.1.3."

Length = Annotated[float, Number("L", "m", "Rule length", above=0, most=300, usual=(12, 140), example=84, help=PART_II)]
Breadth = Annotated[float, Number("B", "m", "Breadth", above=0, most=60, usual=(3, 20), example=12.2, help=PART_II)]
Depth = Annotated[float, Number("D", "m", "Depth", above=0, most=30, usual=(1.5, 8), example=4.5, help=PART_II)]
Draught = Annotated[float, Number("d", "m", "Load draught", above=0, most=20, usual=(0.8, 5.5), example=3.4)]
YieldStrength = Annotated[
    float, Number("R_eH", "MPa", "Yield strength", above=0, most=1500, usual=(200, 390), example=235)
]
NavigationArea = Annotated[
    str,
    Choice(
        "Area of navigation",
        {"RN(SCI)": "RN(SCI), waves up to 3 m", "RN(SCII)": "RN(SCII), waves up to 2 m"},
        help="The mark in the class notation, from Part I, 2.2.5.4. Wave heights are those of 3 % exceedance.",
    ),
]
ShipType = Annotated[
    str,
    Choice(
        "Type of ship",
        {"self_propelled": "Self-propelled, not a tug", "non_self_propelled": "Not self-propelled", "tug": "Tug"},
    ),
]
EquipmentNumber = Annotated[
    float,
    Number(
        "N_eq",
        "m2",
        "Equipment number",
        least=10,
        most=30_000,
        usual=(50, 4000),
        example=1443.2,
        help="From 26.2.2.2.2. The equipment number of Part III is a different quantity.",
    ),
]
Edition = Annotated[
    str, Choice("Edition", {"2024": "Part XVII, July 2024", "2023": "Circular Letter 311-09-1920c of 2023"})
]
PassengerShip = Annotated[bool, Flag("Passenger ship")]
EnginePower = Annotated[
    float, Number("P_e", "kW", "Power of the main engines", least=0, most=1e5, usual=(100, 4000), example=2000)
]

"""Quantities that recur through the book. Their examples describe one general cargo ship."""

from typing import Annotated

from shiprules.core import Choice, Flag, Number

Length = Annotated[float, Number("L", "m", "Length of the ship", above=0, most=500, usual=(15, 350), example=120)]
Breadth = Annotated[float, Number("B", "m", "Breadth of the ship", above=0, most=100, usual=(5, 60), example=20.4)]
Depth = Annotated[float, Number("D", "m", "Depth", above=0, most=60, usual=(2, 30), example=10.3)]
Draught = Annotated[
    float, Number("d", "m", "Draught to the summer load waterline", above=0, most=40, usual=(1.5, 22), example=7.2)
]
BlockCoefficient = Annotated[
    float, Number("C_B", "", "Block coefficient", above=0, most=1, usual=(0.45, 0.9), example=0.69)
]
Displacement = Annotated[
    float,
    Number(
        "Δ",
        "t",
        "Displacement",
        above=0,
        most=1e6,
        usual=(50, 100_000),
        example=12_500,
        help="Moulded, to the summer load waterline.",
    ),
]
Speed = Annotated[
    float,
    Number(
        "v",
        "kn",
        "Greatest speed ahead",
        least=0,
        most=60,
        usual=(0, 26),
        example=14,
        help="At the summer load waterline; 0 for a ship without propulsion.",
    ),
]

# Each clause groups these marks in its own way, so the groups are declared beside the clauses.
NAVIGATION_AREAS = (
    "A",
    "R1",
    "A-R1",
    "R2",
    "A-R2",
    "R2-S",
    "R2-RS",
    "A-R2-S",
    "A-R2-RS",
    "B-R3-S",
    "B-R3-RS",
    "C-R3-S",
    "C-R3-RS",
    "R3-S",
    "R3-RS",
    "R3",
    "R3-IN",
    "D-R3-S",
    "D-R3-RS",
)
NavigationArea = Annotated[
    str,
    Choice(
        "Area of navigation",
        {mark: "A, unrestricted" if mark == "A" else mark for mark in NAVIGATION_AREAS},
        help="The mark in the class notation.",
    ),
]
PassengerShip = Annotated[bool, Flag("Passenger ship")]
FishingVessel = Annotated[bool, Flag("Fishing vessel")]

EquipmentNumber = Annotated[
    float,
    Number(
        "EN",
        "",
        "Equipment number",
        above=0,
        most=100_000,
        usual=(30, 2000),
        example=1183.7,
        help="From 3.2, before any change for the area of navigation or for low speed.",
    ),
]
SideArea = Annotated[
    float,
    Number(
        "A",
        "m2",
        "Side-projected area",
        least=0,
        most=50_000,
        usual=(20, 3000),
        example=780,
        help="Of the hull, and of superstructures and houses wider than B/4, above the summer waterline and within L.",
    ),
]

FromAftEnd = Annotated[
    float, Number("x", "m", "From the aft end of L, forward", least=0, most=500, usual=(0, 350), example=60)
]
AboveWaterline = Annotated[
    float,
    Number(
        "z",
        "m",
        "Height above the summer load waterline",
        least=-40,
        most=100,
        usual=(0, 30),
        example=4,
        help="Negative below it.",
    ),
]
DeckPosition = Annotated[str, Choice("Position", {"position_1": "Position 1", "position_2": "Position 2"})]

YieldStrength = Annotated[
    float, Number("R_eH", "N/mm2", "Upper yield strength", least=50, most=1200, usual=(200, 390), example=235)
]
TensileStrength = Annotated[
    float, Number("R_m", "N/mm2", "Tensile strength", least=100, most=2000, usual=(400, 650), example=440)
]
Spacing = Annotated[float, Number("s", "m", "Stiffener spacing", above=0, most=10, usual=(0.4, 1), example=0.7)]
Span = Annotated[float, Number("ℓ", "m", "Unsupported span", above=0, most=100, usual=(1, 8), example=2.8)]
Pressure = Annotated[float, Number("p", "kN/m2", "Design pressure", least=0, most=5000, usual=(10, 150), example=35)]

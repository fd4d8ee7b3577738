"""Quantities that recur through the book. Their examples describe one motor cargo vessel.

Speeds are in km/h, never knots. Some clauses give forces in N and others in kN, so a force's type carries its unit.
"""

from typing import Annotated

from shiprules.core import Choice, Number

Length = Annotated[
    float,
    Number(
        "L",
        "m",
        "Length",
        above=0,
        most=300,
        usual=(10, 135),
        example=85,
        help="The greatest length of the hull, without rudder, bowsprit or fenders (1.2.3).",
    ),
]
HullLength = Annotated[
    float,
    Number(
        "L_K", "m", "Length of hull", above=0, most=300, usual=(10, 135), example=83, help="The length L of Part II."
    ),
]
Breadth = Annotated[
    float,
    Number(
        "B",
        "m",
        "Breadth",
        above=0,
        most=60,
        usual=(3, 23),
        example=9.5,
        help="The greatest breadth: to the outside of the frames of a metal hull, or of the shell of any other.",
    ),
]
Depth = Annotated[
    float,
    Number(
        "H",
        "m",
        "Moulded depth",
        above=0,
        most=15,
        usual=(1, 6),
        example=3,
        help="The least height from the lowest point of the hull or keel to the lowest point of the deck at side.",
    ),
]
Draught = Annotated[
    float,
    Number(
        "T",
        "m",
        "Moulded draught",
        above=0,
        most=10,
        usual=(0.5, 4),
        example=2.5,
        help="To the deepest permitted waterline, leaving out the keel and other appendages.",
    ),
]
Deadweight = Annotated[float, Number("D", "t", "Deadweight", above=0, most=50_000, usual=(100, 3000), example=1350)]
DisplacementVolume = Annotated[
    float, Number("∇", "m3", "Volume of displacement", above=0, most=50_000, usual=(20, 3500), example=1750)
]
Speed = Annotated[
    float,
    Number(
        "v",
        "km/h",
        "Speed",
        least=0,
        most=100,
        usual=(8, 30),
        example=18,
        help="In km/h, not knots: 1 kn is 1.852 km/h.",
    ),
]
Power = Annotated[float, Number("N", "kW", "Propulsion power", above=0, most=20_000, usual=(50, 2500), example=600)]
OperatingArea = Annotated[
    str, Choice("Operating area", {"1": "Area 1", "2": "Area 2", "3": "Area 3"}, example="2", help="From Part I.")
]

YieldStrength = Annotated[
    float, Number("R_e", "MPa", "Yield strength", least=50, most=1200, usual=(200, 390), example=235)
]
TensileStrength = Annotated[
    float, Number("R_m", "MPa", "Tensile strength", least=80, most=2000, usual=(400, 650), example=400)
]

RudderForceInNewtons = Annotated[
    float,
    Number(
        "F",
        "N",
        "Rudder force",
        above=0,
        most=5e6,
        usual=(2000, 150_000),
        example=34_000,
        help="In newtons, not kN, as 3.2.1 gives it.",
    ),
]
RopeBreakingLoadInKilonewtons = Annotated[
    float,
    Number(
        "R_s",
        "kN",
        "Breaking load of the rope",
        above=0,
        most=5000,
        usual=(60, 400),
        example=170,
        help="In kN, not newtons or tonnes, for the rope that is really used.",
    ),
]
RopeDiameter = Annotated[float, Number("d", "mm", "Rope diameter", above=0, most=200, usual=(8, 48), example=18)]
OpeningShape = Annotated[str, Choice("Shape", {"rectangular": "Rectangular", "round": "Round"})]

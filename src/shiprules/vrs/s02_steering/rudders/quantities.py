"""Quantities shared by the rudder and nozzle clauses. The examples describe one rudder and one nozzle."""

from typing import Annotated

from shiprules.core import Choice, Number

ICEBREAKERS = ("Icebreaker1", "Icebreaker2", "Icebreaker3", "Icebreaker4")
POLAR_CLASSES = ("PC1", "PC2", "PC3", "PC4", "PC5", "PC6", "PC7")
BALTIC_CLASSES = ("IA Super", "IA", "IB", "IC")
ICE_CLASSES = ("Ice4", "Ice5", "Ice6", *ICEBREAKERS, *POLAR_CLASSES, *BALTIC_CLASSES)
IceClass = Annotated[str, Choice("Ice class", {"none": "None, or below Ice4", **{mark: mark for mark in ICE_CLASSES}})]

RudderArea = Annotated[
    float,
    Number(
        "A",
        "m2",
        "Rudder area",
        above=0,
        most=300,
        usual=(2, 60),
        example=18,
        help="Of the moving blade, without horn or post.",
    ),
]
RudderHeight = Annotated[
    float,
    Number(
        "h_r",
        "m",
        "Mean height of the blade",
        above=0,
        most=30,
        usual=(1.5, 10),
        example=5.4,
        help="Of the part abaft the axis of the stock.",
    ),
]
WakeArea = Annotated[
    float,
    Number(
        "A_p",
        "m2",
        "Blade area in the propeller race",
        least=0,
        most=300,
        usual=(0, 40),
        example=13.5,
        help="With the rudder amidships. 0 if none.",
    ),
]
RudderForce = Annotated[
    float,
    Number(
        "F",
        "kN",
        "Rudder force",
        above=0,
        most=100_000,
        usual=(30, 3000),
        example=810,
        help="From 2.2.2.1, with the minimum of 2.2.2.2.",
    ),
]
FlowForce = Annotated[
    float,
    Number(
        "F_1",
        "kN",
        "Force from the ship's speed",
        above=0,
        most=100_000,
        usual=(20, 2000),
        example=371,
        help="From 2.2.2.1; F_3 where that minimum governs. For moments astern, F_as.",
    ),
]
PropellerForce = Annotated[
    float,
    Number(
        "F_2",
        "kN",
        "Force from the propeller race",
        least=0,
        most=100_000,
        usual=(0, 2000),
        example=439,
        help="From 2.2.2.1. It is 0 where F_3 governs, and astern.",
    ),
]
RudderTorque = Annotated[
    float,
    Number(
        "M_t",
        "kNm",
        "Torque ahead",
        above=0,
        most=200_000,
        usual=(10, 2000),
        example=330,
        help="From 2.2.2.3 for a rudder, or 2.2.3.3 for a nozzle.",
    ),
]
PropellerThrust = Annotated[
    float,
    Number(
        "T",
        "kN",
        "Propeller thrust",
        least=0,
        most=20_000,
        usual=(20, 2000),
        example=520,
        help="Of one propeller at the design speed. 2.2.2.6 estimates it.",
    ),
]
PropellerDiameter = Annotated[
    float, Number("D_p", "m", "Propeller diameter", above=0, most=15, usual=(1, 9), example=4.6)
]
RudderPosition = Annotated[str, Choice("Position", {"centreline": "On the centreline", "side": "To one side"})]

NozzleBore = Annotated[
    float, Number("D_n", "m", "Least inner diameter of the nozzle", above=0, most=15, usual=(1, 5), example=2.53)
]
NozzleLength = Annotated[float, Number("l_n", "m", "Length of the nozzle", above=0, most=15, usual=(0.8, 4), example=2)]
NozzleForce = Annotated[
    float,
    Number(
        "F_n",
        "kN",
        "Force on the nozzle ring",
        above=0,
        most=50_000,
        usual=(20, 1500),
        example=320,
        help="From 2.2.3.1, without the stabiliser.",
    ),
]
StabiliserArea = Annotated[
    float, Number("A_st", "m2", "Area of the stabiliser", above=0, most=100, usual=(0.5, 10), example=3)
]
StabiliserHeight = Annotated[
    float, Number("h_st", "m", "Height of the stabiliser", above=0, most=15, usual=(1, 5), example=2.5)
]
StabiliserLength = Annotated[
    float,
    Number(
        "l_st", "m", "Length of the stabiliser", above=0, most=15, usual=(0.5, 3), example=1.2, help="Fore and aft."
    ),
]
StabiliserForce = Annotated[
    float,
    Number(
        "F_st", "kN", "Force on the stabiliser", above=0, most=50_000, usual=(5, 400), example=50, help="From 2.2.3.1."
    ),
]

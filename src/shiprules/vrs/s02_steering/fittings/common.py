"""What the couplings, pintles and steering gear share."""

from typing import Annotated

from shiprules.core import Count, Number, at_least, step
from shiprules.vrs.s02_steering.rudders.general import usable_yield

YIELD_HELP = "It counts up to 0.7 of the tensile strength (1.5.2), and up to 390 MPa (2.1.6)."

StockYield = Annotated[
    float,
    Number(
        "R_eH1",
        "MPa",
        "Upper yield strength of the stock",
        least=50,
        most=1200,
        usual=(200, 390),
        example=280,
        help=YIELD_HELP,
    ),
]
StockTensile = Annotated[
    float, Number("R_m1", "MPa", "Tensile strength of the stock", least=100, most=2000, usual=(400, 650), example=500)
]
BoltYield = Annotated[
    float,
    Number(
        "R_eH2",
        "MPa",
        "Upper yield strength of the bolts",
        least=50,
        most=1200,
        usual=(200, 390),
        example=355,
        help=YIELD_HELP,
    ),
]
BoltTensile = Annotated[
    float, Number("R_m2", "MPa", "Tensile strength of the bolts", least=100, most=2000, usual=(400, 650), example=520)
]
StockDiameter = Annotated[
    float,
    Number(
        "d",
        "cm",
        "Stock diameter at the coupling",
        above=0,
        most=200,
        usual=(8, 70),
        example=32,
        help="As required by 2.3.2, for torque and bending together.",
    ),
]
Torque = Annotated[
    float,
    Number(
        "M_t",
        "kNm",
        "Design torque",
        above=0,
        most=50_000,
        usual=(10, 1500),
        example=330,
        help="The greatest of 2.2.2.3, 2.2.2.4 or 2.2.3.3.",
    ),
]
BendingMoment = Annotated[
    float,
    Number(
        "M_b",
        "kNm",
        "Bending moment in the stock at the coupling",
        least=0,
        most=100_000,
        usual=(0, 1500),
        example=200,
        help="From 2.2.4 to 2.2.7; 0 if there is none.",
    ),
]
BoltCount = Annotated[int, Count("z", "", "Number of bolts", least=1, most=60, usual=(6, 12), example=8)]
FittedBolt = Annotated[
    float,
    Number(
        "d_f",
        "cm",
        "Bolt diameter fitted",
        above=0,
        most=50,
        usual=(2, 14),
        example=9,
        help="If given, the flange is proportioned to it and not to the least diameter.",
    ),
]


def counted_yield(name: str, symbol: str, yield_strength: float, tensile_strength: float) -> float:
    """The yield strength of 2.1.6, under a name that tells one part from another."""
    return step(name, symbol, usable_yield(yield_strength, tensile_strength), "MPa", clause="2.1.6")


def flange_outputs(required: float, fitted: float | None, clause: str) -> dict[str, float]:
    """Thickness of a flange and the distance from its edge to the bolt centres."""
    bolt = required if fitted is None else at_least(fitted, required)
    return {
        "flange_thickness": step("flange_thickness", "t_f", bolt, "cm", clause=clause),
        "edge_distance": step("edge_distance", "e", 1.15 * bolt, "cm", label="Bolt centre to edge", clause=clause),
    }

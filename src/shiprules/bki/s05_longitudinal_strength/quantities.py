"""Quantities that recur through Section 5. Hogging and tension are positive."""

from typing import Annotated

from shiprules.bki.quantities import amount
from shiprules.core import Number


def moment(symbol: str, label: str, example: float, usual: tuple[float, float], help: str = "") -> Number:
    """A bending moment that may have either sign."""
    help = f"Hogging positive, sagging negative. {help}".strip()
    return Number(symbol, "kNm", label, least=-1e8, most=1e8, usual=usual, example=example, help=help)


def shear(symbol: str, label: str, example: float, help: str = "With its sign.") -> Number:
    return Number(symbol, "kN", label, least=-1e7, most=1e7, usual=(-50_000, 50_000), example=example, help=help)


def stress(symbol: str, label: str, example: float, help: str = "") -> Number:
    return Number(symbol, "N/mm2", label, least=-2000, most=2000, usual=(-150, 150), example=example, help=help)


def modulus(symbol: str, label: str, example: float, help: str = "") -> Number:
    return Number(symbol, "m3", label, above=0, most=1000, usual=(0.5, 60), example=example, help=help)


def size(symbol: str, unit: str, label: str, example: float, usual: tuple[float, float], help: str = "") -> Number:
    """A positive dimension, bounded at a hundred times the top of its usual range."""
    return Number(symbol, unit, label, above=0, most=100 * usual[1], usual=usual, example=example, help=help)


StillWaterMoment = Annotated[float, moment("M_SW", "Still water bending moment", 160_000, (-2e6, 2e6))]
WaveMoment = Annotated[float, moment("M_WV", "Vertical wave bending moment", 242_000, (-3e6, 3e6), "From 5.B.3.1.")]
TotalMoment = Annotated[float, moment("M_T", "Total bending moment", 402_000, (-5e6, 5e6), "From 5.A.5.")]
HoggingMoment = Annotated[
    float, amount("M_WV,hog", "kNm", "Hogging wave moment", 242_000, (0, 3e6), "From 5.B.3.1, at this section.")
]
SaggingMoment = Annotated[
    float,
    Number(
        "M_WV,sag",
        "kNm",
        "Sagging wave moment",
        least=-3e8,
        most=0,
        usual=(-3e6, 0),
        example=-277_000,
        help="From 5.B.3.1, at this section. Negative.",
    ),
]
StillWaterShear = Annotated[float, shear("Q_SW", "Still water shear force", 7000)]
WaveShear = Annotated[float, shear("Q_WV", "Vertical wave shear force", 6900, "From 5.B.3.2, with its sign.")]
PositiveShear = Annotated[
    float, amount("Q_WV,max", "kN", "Positive wave shear force", 6900, (0, 50_000), "From 5.B.3.2, at this section.")
]
NegativeShear = Annotated[
    float,
    Number(
        "Q_WV,min",
        "kN",
        "Negative wave shear force",
        least=-5e6,
        most=0,
        usual=(-50_000, 0),
        example=-6000,
        help="From 5.B.3.2, at this section. Negative.",
    ),
]
MaximumStaticTorsion = Annotated[
    float, amount("M_ST,max", "kNm", "Greatest static torsional moment", 27_000, (0, 3e5), "From 5.B.2.2.2; its size.")
]
MaximumWaveTorsion = Annotated[
    float, amount("M_WT,max", "kNm", "Greatest wave torsional moment", 80_000, (0, 2e6), "From 5.B.3.5; its size.")
]

HullInertia = Annotated[
    float,
    size("I_y", "m4", "Moment of inertia of the hull section", 14, (1, 600), "About the horizontal neutral axis."),
]
NeutralAxis = Annotated[float, size("e_B", "m", "Neutral axis above the base line", 4, (1, 15))]
DeckModulus = Annotated[
    float, modulus("W_D", "Actual deck section modulus", 2.7, "From 5.C.4.1; W′_D where a coaming or trunk counts.")
]
BottomModulus = Annotated[float, modulus("W_B", "Actual bottom section modulus", 3.5, "From 5.C.4.1.")]
PlateThickness = Annotated[float, size("t", "mm", "Plate thickness", 11, (6, 40))]
OpeningFactor = Annotated[
    float,
    Number(
        "f_r",
        "",
        "Deck opening factor",
        least=1,
        most=3,
        usual=(1, 1.15),
        example=1,
        help="1 in general; from 5.F.2 or Table 5.4 for a ship with large deck openings.",
    ),
]
HatchStart = Annotated[
    float,
    Number(
        "x_A",
        "m",
        "Start of the hatches",
        least=0,
        most=500,
        usual=(10, 80),
        example=22,
        help="From L's aft end to the aft edge of the hatch just forward of the engine room; 0 without cargo hatches.",
    ),
]

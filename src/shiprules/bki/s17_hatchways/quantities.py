"""Quantities that recur through Section 17."""

from typing import Annotated

from shiprules.core import Choice, Flag, Number, notice


def metres(symbol: str, label: str, usual: tuple[float, float], example: float, help: str = "") -> Number:
    return Number(symbol, "m", label, above=0, most=100, usual=usual, example=example, help=help)


def millimetres(symbol: str, label: str, usual: tuple[float, float], example: float, help: str = "") -> Number:
    return Number(symbol, "mm", label, above=0, most=10_000, usual=usual, example=example, help=help)


def cover_stress(
    symbol: str, label: str, example: float, help: str = "From the direct analysis, on net scantlings."
) -> Number:
    return Number(symbol, "N/mm2", label, least=-1200, most=1200, usual=(-200, 200), example=example, help=help)


BulkCarrier = Annotated[bool, Flag("Bulk carrier under Section 23")]
FirstHatch = Annotated[bool, Flag("No. 1 hatch, the foremost")]
Forecastle = Annotated[bool, Flag("A forecastle to 23.G is fitted")]
CorrosionAddition = Annotated[
    float,
    Number("t_K", "mm", "Corrosion addition", least=0, most=6, usual=(1, 2.5), example=2, help="From Table 17.1."),
]
VerticalPressure = Annotated[
    float,
    Number(
        "p",
        "kN/m2",
        "Design load on the cover",
        least=0,
        most=2000,
        usual=(20, 120),
        example=42.9,
        help="One load at a time: p_H, p_D, p_L or a liquid pressure.",
    ),
]
HorizontalPressure = Annotated[
    float,
    Number(
        "p_A",
        "kN/m2",
        "Horizontal design load",
        least=0,
        most=2000,
        usual=(15, 290),
        example=60,
        help="From 17.B.2.1.5, with any bulk carrier minimum already applied.",
    ),
]
TensileStrength = Annotated[
    float, Number("R_m", "N/mm2", "Tensile strength", least=100, most=2000, usual=(400, 600), example=400)
]
CoverLoadCase = Annotated[
    str,
    Choice(
        "Load",
        {
            "weather": "Weather, load case A",
            "static_and_dynamic": "Load cases B to E, static and dynamic",
            "static": "Load cases B to E, static only",
        },
    ),
]

ALLOWED_SHARES = {"weather": 0.8, "static_and_dynamic": 0.9, "static": 0.72}


def design_yield_strength(yield_strength: float) -> float:
    """The yield strength, with the caution that this section puts on strong steels."""
    if yield_strength > 355:
        notice("Above 355 N/mm², the steel and the yield strength used must be agreed with BKI.", clause="17.B.3.1")
    return yield_strength

"""Quantities that recur through the section."""

from typing import Annotated

from shiprules.bki.quantities import millimetres
from shiprules.core import Choice, Flag, Number


def stress(symbol: str, label: str, example: float, help: str = "") -> Number:
    """A stress with its sign."""
    return Number(
        symbol,
        "N/mm2",
        label,
        least=-3000,
        most=3000,
        usual=(-150, 200),
        example=example,
        help=f"Tension is positive. {help}".strip(),
    )


def stress_range(symbol: str, label: str, example: float, help: str = "", *, least: float = 0.01) -> Number:
    return Number(symbol, "N/mm2", label, least=least, most=5000, usual=(20, 350), example=example, help=help)


def factor(symbol: str, label: str, least: float, most: float, help: str) -> Number:
    return Number(symbol, "", label, least=least, most=most, usual=(least, most), example=1, help=help)


Material = Annotated[str, Choice("Material", {"steel": "Steel", "aluminium": "Aluminium alloy"})]
Thickness = Annotated[float, millimetres("t", "Plate thickness", (5, 60), 14)]
FatClass = Annotated[
    float,
    Number(
        "Δσ_R",
        "N/mm2",
        "FAT class",
        least=10,
        most=160,
        usual=(36, 125),
        example=71,
        help="From Table 20.3, 20.4 or 20.5, or from C.3, before any correction factor.",
    ),
]
CorrectedClass = Annotated[
    float,
    Number("Δσ_Rc", "N/mm2", "Corrected FAT class", least=1, most=600, usual=(36, 160), example=78, help="From B.3.2."),
]
PeakRange = Annotated[
    float, stress_range("Δσ_max", "Peak stress range", 220, "The largest range of the spectrum, from trough to crest.")
]
NominalRange = Annotated[float, stress_range("Δσ_n", "Nominal stress range", 120)]
MeanStress = Annotated[float, stress("σ_m", "Mean stress", 40)]
Spectrum = Annotated[
    str, Choice("Spectrum", {"A": "A, straight line (seaway)", "B": "B, parabolic", "C": "C, constant range"})
]
Cycles = Annotated[
    float,
    Number(
        "n_max",
        "",
        "Number of cycles",
        least=1,
        most=1e12,
        usual=(1e5, 3e8),
        example=5e7,
        help="5e7 for 20 years in a seaway, 7.5e7 for 30.",
    ),
]
NonCorrosive = Annotated[bool, Flag("Non-corrosive environment", help="Counts only for a constant range (spectrum C).")]
EDGES = {
    "E2": "E2, edge with corners broken",
    "E2a": "E2a, edge ground smooth",
    "E3_machine": "E3, machine cut or sheared",
    "E3_manual": "E3, flame cut by hand",
    "E1": "E1, as rolled or extruded",
}
Edge = Annotated[str, Choice("Plate edge", EDGES)]
Curve = Annotated[str, Choice("S-N curve", {"welded": "Welded joint"} | EDGES)]

"""Quantities that recur through the book. Their examples describe one general cargo ship."""

from typing import Annotated

from shiprules.core import Choice, Count, Flag, Number

Length = Annotated[float, Number("L", "m", "Rule length", above=0, most=500, usual=(20, 350), example=110)]
Breadth = Annotated[float, Number("B", "m", "Moulded breadth", above=0, most=100, usual=(5, 60), example=18)]
Depth = Annotated[float, Number("H", "m", "Depth", above=0, most=60, usual=(2, 30), example=9.2)]
Draught = Annotated[float, Number("T", "m", "Scantling draught", above=0, most=40, usual=(1.5, 22), example=7)]
BlockCoefficient = Annotated[
    float, Number("C_B", "", "Block coefficient", above=0, most=1, usual=(0.45, 0.9), example=0.72)
]
Speed = Annotated[float, Number("v_0", "kn", "Service speed", least=0, most=60, usual=(6, 26), example=14)]
Displacement = Annotated[
    float, Number("D", "t", "Displacement", above=0, most=1e6, usual=(100, 200_000), example=10_200)
]
SERVICE_RANGES = {
    "unlimited": "Unlimited",
    "P": "P, restricted ocean service",
    "L": "L, coasting service",
    "T": "T, sheltered water",
}
ServiceRange = Annotated[str, Choice("Service range", SERVICE_RANGES)]

FromAftEnd = Annotated[
    float, Number("x", "m", "Distance from L's aft end", least=0, most=500, usual=(0, 350), example=55)
]
FromCentreline = Annotated[
    float, Number("y", "m", "Distance from the centreline", least=-50, most=50, usual=(0, 30), example=3)
]
AboveBase = Annotated[
    float, Number("z", "m", "Height above the base line", least=0, most=100, usual=(0, 35), example=3)
]

MaterialFactor = Annotated[
    float,
    Number(
        "k",
        "",
        "Material factor",
        least=0.3,
        most=6,
        usual=(0.62, 1),
        example=1,
        help="From Section 2: 1 for normal strength steel, 0.78 at 315 N/mm², 0.72 at 355 N/mm².",
    ),
]
YieldStrength = Annotated[
    float, Number("R_eH", "N/mm2", "Yield strength", least=50, most=1200, usual=(235, 390), example=235)
]
Spacing = Annotated[float, Number("a", "m", "Stiffener spacing", above=0, most=10, usual=(0.4, 1), example=0.7)]
Span = Annotated[float, Number("ℓ", "m", "Unsupported span", above=0, most=100, usual=(1, 8), example=2.8)]
Pressure = Annotated[float, Number("p", "kN/m2", "Design pressure", least=0, most=5000, usual=(10, 300), example=75)]
Density = Annotated[
    float,
    Number(
        "ρ",
        "t/m3",
        "Density of the liquid",
        above=0,
        most=5,
        usual=(0.7, 1.9),
        example=1,
        help="The rules take 1.0 for both fresh water and sea water.",
    ),
]

Framing = Annotated[str, Choice("Framing", {"transverse": "Transverse", "longitudinal": "Longitudinal"})]
DeckPosition = Annotated[
    str,
    Choice(
        "Load line position", {"position_1": "Position 1", "position_2": "Position 2"}, help="As defined in 1.H.6.7."
    ),
]
SelfPropelled = Annotated[bool, Flag("Self-propelled")]
PropellerDiameter = Annotated[
    float, Number("d_p", "m", "Propeller diameter", above=0, most=15, usual=(1, 9), example=4.2)
]
Blades = Annotated[int, Count("z", "", "Number of blades", least=2, most=12, usual=(3, 7), example=4)]
BendingStress = Annotated[
    float, Number("σ_b", "N/mm2", "Bending stress", least=0, most=2000, usual=(20, 160), example=80)
]
ShearStress = Annotated[float, Number("τ", "N/mm2", "Shear stress", least=0, most=2000, usual=(10, 100), example=45)]
EndFixity = Annotated[
    str,
    Choice(
        "Ends",
        {
            "both_constrained": "Both constrained",
            "one_constrained": "One constrained, one simply supported",
            "simply_supported": "Both simply supported",
        },
    ),
]

YOUNGS_MODULUS = 206_000  # of steel, in N/mm²


def millimetres(symbol: str, label: str, usual: tuple[float, float], example: float, help: str = "") -> Number:
    """A dimension of a joint or a structural detail."""
    return Number(symbol, "mm", label, above=0, most=100_000, usual=usual, example=example, help=help)


def amount(symbol: str, unit: str, label: str, example: float, usual: tuple[float, float], help: str = "") -> Number:
    """A magnitude that may be zero, bounded at a hundred times the top of its usual range."""
    return Number(symbol, unit, label, least=0, most=100 * usual[1], usual=usual, example=example, help=help)

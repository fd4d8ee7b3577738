"""Quantities shared by the hatch cover clauses."""

from typing import Annotated

from shiprules.core import Choice, Flag, Number, refuse, require

ELASTIC_MODULUS = 2.06e5  # N/mm2, steel


def metres(symbol: str, label: str, usual: tuple[float, float], example: float, help: str = "") -> Number:
    return Number(symbol, "m", label, above=0, most=200, usual=usual, example=example, help=help)


def millimetres(symbol: str, label: str, usual: tuple[float, float], example: float, help: str = "") -> Number:
    return Number(symbol, "mm", label, above=0, most=100 * usual[1], usual=usual, example=example, help=help)


def stress(symbol: str, label: str, example: float, help: str = "", *, signed: bool = False) -> Number:
    lowest, usual = (-2000, (-100, 200)) if signed else (0, (0, 200))
    return Number(symbol, "N/mm2", label, least=lowest, most=2000, usual=usual, example=example, help=help)


MinimumYield = Annotated[
    float, Number("σ_F", "N/mm2", "Minimum yield strength", least=50, most=1200, usual=(235, 390), example=235)
]
LoadLineLength = Annotated[
    float, Number("L_LL", "m", "Load line length", above=0, most=500, usual=(24, 350), example=120)
]
FromLoadLineAftEnd = Annotated[
    float,
    Number("x", "m", "Middle of the member, from the aft end of L_LL", least=0, most=500, usual=(0, 350), example=100),
]
ReducedFreeboard = Annotated[bool, Flag("Freeboard less than type B")]
HorizontalPressure = Annotated[
    float,
    Number(
        "p_A",
        "kN/m2",
        "Horizontal weather load",
        least=0,
        most=2000,
        usual=(15, 250),
        example=110,
        help="From 7.10.6.8.",
    ),
]
NetPlateThickness = Annotated[float, millimetres("t", "Net plate thickness", (6, 16), 8)]
GirderSpan = Annotated[float, metres("ℓ_g", "Span of the girder", (5, 25), 14)]
DeviceSpacing = Annotated[float, metres("s_SD", "Spacing of securing devices", (1, 6), 2.5)]
PackingPressure = Annotated[
    float, Number("q", "N/mm", "Packing line pressure", least=0, most=100, usual=(3, 12), example=6)
]
ShearStress = Annotated[float, stress("τ", "Shear stress", 25, "Its magnitude, on net scantlings.")]
FlangeStress = Annotated[
    float,
    stress(
        "σ",
        "Normal stress in the plate as a girder's flange",
        100,
        "Its greatest magnitude; 0 if the plate is not a flange.",
    ),
]
CorrosionAddition = Annotated[
    float,
    Number(
        "t_s", "mm", "Corrosion addition", least=0, most=10, usual=(1, 2.5), example=2, help="From Table 7.10.6.52."
    ),
]
Profile = Annotated[
    str, Choice("Stiffener profile", {"tee": "Tee", "angle_or_bulb": "Angle or bulb", "flat_bar": "Flat bar"})
]
WebHeight = Annotated[float, millimetres("h_w", "Stiffener's web height", (80, 250), 125, "Without the flange.")]
WebThickness = Annotated[float, millimetres("t_w", "Stiffener's net web thickness", (4, 14), 7)]
FlangeBreadth = Annotated[
    float, millimetres("b_f", "Stiffener's flange breadth", (40, 120), 75, "Not used for a flat bar.")
]
FlangeThickness = Annotated[
    float, millimetres("t_f", "Stiffener's net flange thickness", (5, 16), 8, "Not used for a flat bar.")
]
StiffenerInertia = Annotated[
    float,
    Number(
        "I",
        "cm4",
        "Stiffener's net moment of inertia",
        above=0,
        most=1e7,
        usual=(300, 8000),
        example=1200,
        help="With its attached plating: the effective width of 7.10.6.29, or one spacing in 7.13.10.",
    ),
]


def flange_of(breadth: float | None, thickness: float | None) -> tuple[float, float]:
    """The flange of a profile that must have one."""
    if breadth is None:
        refuse("flange_breadth", "must be given for a flanged profile")
    if thickness is None:
        refuse("flange_thickness", "must be given for a flanged profile")
    require(thickness <= breadth, "flange_thickness", "must not exceed the flange's breadth")
    return breadth, thickness

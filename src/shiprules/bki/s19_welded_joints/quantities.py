"""Quantities that recur through the section."""

from typing import Annotated

from shiprules.bki.quantities import millimetres
from shiprules.core import Number, greatest, least, step

Thickness = Annotated[float, millimetres("t", "Plate thickness", (5, 40), 12)]
OtherThickness = Annotated[
    float,
    millimetres("t_o", "Thickness of the other part", (5, 40), 16, "Thicker or thinner: the order does not matter."),
]
Throat = Annotated[
    float, millimetres("a", "Throat of each fillet", (3, 12), 5, "Height of the inscribed triangle, not the leg.")
]
WeldLength = Annotated[float, millimetres("ℓ", "Length of one weld", (50, 300), 100)]
Pitch = Annotated[
    float, millimetres("b", "Pitch", (150, 500), 200, "Start of one weld to the start of the next on the same side.")
]
ShearForce = Annotated[float, Number("Q", "N", "Shear force", least=0, most=1e9, usual=(1000, 300_000), example=60_000)]
BendingMoment = Annotated[
    float, Number("M", "Nm", "Bending moment", least=0, most=1e9, usual=(500, 50_000), example=9000)
]
PermissibleStress = Annotated[
    float,
    Number(
        "τ_perm",
        "N/mm2",
        "Permissible weld stress",
        above=0,
        most=500,
        usual=(30, 290),
        example=115,
        help="From Table 19.3: 115 for normal strength hull steel.",
    ),
]


def thinner_and_thicker(thickness: float, other_thickness: float) -> tuple[float, float]:
    return (
        step("lesser_thickness", "t_1", least(thickness, other_thickness), "mm"),
        step("greater_thickness", "t_2", greatest(thickness, other_thickness), "mm"),
    )

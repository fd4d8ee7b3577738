"""Quantities that recur through Section 24. The examples describe a product tanker of 17,500 t deadweight."""

from typing import Annotated

from shiprules.core import Number

Deadweight = Annotated[
    float,
    Number(
        "tdw",
        "t",
        "Deadweight",
        above=0,
        most=600_000,
        usual=(600, 320_000),
        example=17_500,
        help="As MARPOL Annex I defines it.",
    ),
]
Flashpoint = Annotated[
    float,
    Number(
        "T_f",
        "degC",
        "Flashpoint of the cargo",
        least=-100,
        most=400,
        usual=(-20, 120),
        example=43,
        help="Closed cup; the lowest of all the cargoes intended.",
    ),
]
GrossTonnage = Annotated[
    float, Number("GT", "", "Gross tonnage", above=0, most=400_000, usual=(100, 160_000), example=11_900)
]
NormalStress = Annotated[
    float,
    Number(
        "σ_x",
        "N/mm2",
        "Bending and axial stress along the member",
        least=-2000,
        most=2000,
        usual=(0, 250),
        example=120,
        help="Of either sign.",
    ),
]
ShearStress = Annotated[float, Number("τ", "N/mm2", "Shear stress", least=0, most=2000, usual=(0, 150), example=65)]
DeckThickness = Annotated[
    float, Number("t_D", "mm", "Thickness of the deck plating", above=0, most=100, usual=(7, 25), example=13)
]
BottomThickness = Annotated[
    float, Number("t_B", "mm", "Thickness of the bottom plating", above=0, most=100, usual=(7, 25), example=12)
]
FittedThickness = Annotated[
    float, Number("t", "mm", "Fitted plate thickness", above=0, most=100, usual=(7, 25), example=10)
]

"""Particulars that several comparisons ask for, in ranges that suit a small ship."""

from typing import Annotated

from shiprules.core import Number

Length = Annotated[float, Number("L", "m", "Length", above=0, most=500, usual=(20, 150), example=84)]
Draught = Annotated[float, Number("T", "m", "Draught", above=0, most=35, usual=(1, 8), example=3.4)]
BlockCoefficient = Annotated[
    float, Number("C_B", "", "Block coefficient", above=0, most=1, usual=(0.5, 0.92), example=0.85)
]
Speed = Annotated[float, Number("v", "kn", "Speed", above=0, most=50, usual=(4, 20), example=10)]

"""Quantities that size a sea coastal ship's outfit."""

from typing import Annotated

from shiprules.core import Number

GrossTonnage = Annotated[
    float, Number("GT", "", "Gross tonnage", above=0, most=100_000, usual=(50, 6000), example=1850)
]

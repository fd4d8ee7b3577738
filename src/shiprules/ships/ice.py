"""Keys of a Baltic ice class under any society."""

from shiprules.core import Number

from .schema import Key

WATERLINE = (
    "draught",
    "bow_length",
    "parallel_length",
    "bow_waterplane_area",
    "waterline_angle",
    "stem_rake",
    "bow_rake",
)
FORWARD_DRAUGHT = Key(
    Number("T_F", "m", "Least draught forward in ice", above=0, most=40, usual=(2, 8), example=4), None
)

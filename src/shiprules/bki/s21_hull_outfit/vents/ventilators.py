"""Section 21.G: ventilator coamings."""

from typing import Annotated

from shiprules.bki.quantities import DeckPosition, Length
from shiprules.core import (
    Flag,
    Number,
    Result,
    calculation,
    clamp,
    interpolate,
    not_below,
    notice,
    outputs,
    step,
    verdict,
)

CoamingHeight = Annotated[
    float,
    Number("h", "mm", "Height of the coaming above the deck", above=0, most=40_000, usual=(700, 5000), example=900),
]
ClearArea = Annotated[
    float,
    Number("A", "cm2", "Clear sectional area of the coaming", above=0, most=500_000, usual=(100, 2500), example=700),
]
InOpenSuperstructure = Annotated[bool, Flag("Inside a superstructure that is not permanently closed")]
DeckThickness = Annotated[
    float, Number("t_D", "mm", "Thickness of the deck plating", above=0, most=150, usual=(6, 16), example=8)
]
CoamingLength = Annotated[
    float, Number("ℓ", "mm", "Length of the coaming in plan", above=0, most=10_000, usual=(150, 1200), example=350)
]
CoamingBreadth = Annotated[
    float, Number("b", "mm", "Breadth of the coaming in plan", above=0, most=10_000, usual=(150, 1200), example=200)
]

# Coamings higher than these, in mm, may stay open.
OPEN_HEIGHTS = {"position_1": 4500.0, "position_2": 2300.0}


@calculation("21.G.1.1", "21.G.1.3", "21.G.1.4", "21.G.1.12", "21.G.2.1", "21.G.2.2", "21.G")
def ventilator_coaming_height(*, length: Length, position: DeckPosition, coaming_height: CoamingHeight) -> Result:
    """Height, support and closing of a ventilator coaming.

    `closing` is `permanently_attached`, `attached_or_stowed_nearby` or `none`. Fire dampers are needed regardless.
    """
    minimum = step("minimum_height", "h_min", 900.0 if position == "position_1" else 760.0, "mm")
    passes = verdict("passes", not_below(coaming_height, minimum))
    support = step("special_support", "", coaming_height > 900, label="Special support needed")
    open_height = step(
        "open_height",
        "h_o",
        OPEN_HEIGHTS[position],
        "mm",
        label="Height above which it may stay open",
        clause="21.G.1.3",
    )
    if coaming_height > open_height:
        closing = "none"
    elif length <= 100:
        closing = "permanently_attached"
    else:
        closing = "attached_or_stowed_nearby"
    closing = step("closing", "", closing, label="Weathertight closing appliance", clause="21.G.1.4")
    return outputs(minimum_height=minimum, passes=passes, special_support=support, closing=closing)


@calculation("21.G.1.7", "21.G.1.8")
def ventilator_coaming_thickness(
    *, clear_area: ClearArea, in_open_superstructure: InOpenSuperstructure = False
) -> Result:
    """Thickness of a ventilator coaming, and the least for a ventilator post."""
    if clear_area > 1600:
        notice("A ventilator post of this size needs a thicker wall, to suit its loads.", clause="21.G.1.9")
    t = 6.0 if in_open_superstructure else interpolate(clamp(clear_area, 300, 1600), (300, 7.5), (1600, 10.0))
    return outputs(thickness=step("thickness", "t", t, "mm"))


@calculation("21.G.1.13", "21.G")
def ventilator_deck_doubler(
    *, deck_thickness: DeckThickness, coaming_length: CoamingLength, coaming_breadth: CoamingBreadth
) -> Result:
    """Doubling or insert plate under a ventilator coaming.

    The plate's three sizes are 0 where none is needed.
    """
    needed = step("plate_required", "", deck_thickness < 10)
    return outputs(
        plate_required=needed,
        plate_thickness=step("plate_thickness", "t", 10.0 if needed else 0.0, "mm"),
        plate_length=step("plate_length", "ℓ_p", 2 * coaming_length if needed else 0.0, "mm"),
        plate_breadth=step("plate_breadth", "b_p", 2 * coaming_breadth if needed else 0.0, "mm"),
    )

"""Sections 21.S and 21.T: doors of superstructures, and machinery space openings."""

from typing import Annotated

from shiprules.bki.quantities import DeckPosition
from shiprules.bki.s21_hull_outfit.vents.ventilators import OPEN_HEIGHTS, CoamingHeight
from shiprules.core import Choice, Number, Result, calculation, not_below, notice, outputs, reading, step, verdict

DoorPlace = Annotated[
    str,
    Choice(
        "Door",
        {
            "superstructure_end": "In the end bulkhead of an enclosed superstructure",
            "machinery_casing": "In a machinery casing",
        },
    ),
]
SillHeight = Annotated[
    float, Number("h", "mm", "Sill above the deck", least=0, most=3000, usual=(200, 800), example=600)
]


@calculation("21.S.4", "21.T.1", "21.S", "21.T")
def weathertight_door_sill(*, place: DoorPlace, position: DeckPosition, sill_height: SillHeight) -> Result:
    """Sill of a door in a superstructure's end or a machinery casing.

    Companionways are in Section 17, and may need more.
    """
    if place == "superstructure_end":
        minimum, clause = 380.0, "21.S.4"
    else:
        minimum, clause = 600.0 if position == "position_1" else 380.0, "21.T.1"
    minimum = step("minimum_height", "h_min", minimum, "mm", clause=clause)
    return outputs(minimum_height=minimum, passes=verdict("passes", not_below(sill_height, minimum), clause=clause))


@calculation("21.T.2", "21.T", example={"coaming_height": 4600})
def machinery_ventilator_height(*, position: DeckPosition, coaming_height: CoamingHeight) -> Result:
    """Coaming of a ventilator that must stay open in all weather.

    For the continuous supply of the machinery space, and of an emergency generator room that counts as buoyant or
    protects an opening leading below. The coaming must be higher than `open_height`.
    """
    reading("bki.machinery_ventilator_reference")
    height = step("open_height", "h_o", OPEN_HEIGHTS[position], "mm", label="Height to be exceeded")
    passes = verdict("passes", coaming_height > height)
    if not passes:
        notice(
            "A lower coaming needs the Administration's consent, a weathertight closure and an assured air supply.",
            clause="21.T.3",
        )
    return outputs(open_height=height, passes=passes)

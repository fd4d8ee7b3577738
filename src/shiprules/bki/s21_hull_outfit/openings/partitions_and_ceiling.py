"""Sections 21.B and 21.C: partition bulkheads, and the wooden lining of holds."""

from typing import Annotated

from shiprules.bki.quantities import Spacing, Span
from shiprules.core import (
    Choice,
    Flag,
    Number,
    Result,
    all_of,
    calculation,
    not_above,
    not_below,
    notice,
    outputs,
    refuse,
    step,
    verdict,
)

PartitionPart = Annotated[
    str,
    Choice(
        "Part",
        {
            "watertight": "Watertight part of the bulkhead",
            "other": "Other part of the bulkhead",
            "boiler_platform": "Platform or deck under a boiler",
        },
    ),
]
CeilingPlace = Annotated[
    str,
    Choice(
        "Ceiling",
        {
            "double_bottom": "On battens over a double bottom",
            "embedded": "Bedded in sealing compound on the inner bottom",
            "single_bottom": "On a single bottom",
        },
    ),
]
WoodThickness = Annotated[
    float, Number("t", "mm", "Thickness of the wood as fitted", above=0, most=500, usual=(40, 90), example=65)
]
BattenThickness = Annotated[
    float,
    Number(
        "t_b",
        "mm",
        "Thickness of the battens under the ceiling",
        least=0,
        most=500,
        usual=(10, 40),
        example=15,
        help="Needed only for ceiling on battens over a double bottom.",
    ),
]
BattenGap = Annotated[
    float, Number("s", "mm", "Clear gap between side battens", least=0, most=3000, usual=(150, 350), example=230)
]
LiquidTemperature = Annotated[
    float, Number("θ", "degC", "Temperature of the liquid", least=-50, most=400, usual=(20, 90), example=55)
]
VerticalWall = Annotated[bool, Flag("The boundary is a vertical wall")]
GrainHold = Annotated[bool, Flag("The hold is meant for grain")]


@calculation("21.B.2.2.1", "21.B.2.2.2", "21.B")
def partition_bulkhead_thickness(*, part: PartitionPart) -> Result:
    """Least plating of a partition between engine room and boiler room.

    A watertight bulkhead of Section 11 or a tank bulkhead of Section 12 is sized there instead.
    """
    clause = "21.B.2.2.2" if part == "boiler_platform" else "21.B.2.2.1"
    return outputs(thickness=step("thickness", "t", 5.0 if part == "other" else 6.0, "mm", clause=clause))


@calculation("21.B.2.2.3", example={"spacing": 0.75, "span": 3.2})
def partition_bulkhead_stiffener(*, span: Span, spacing: Spacing) -> Result:
    """Stiffener of a partition between engine room and boiler room."""
    standard = step("standard_modulus", "W_900", 12 * span, "cm3", label="Section modulus at 900 mm spacing")
    return outputs(section_modulus=step("section_modulus", "W", standard * spacing / 0.9, "cm3"))


@calculation("21.C.1", "21.C", example={"batten_thickness": 15})
def hold_bottom_ceiling(
    *, place: CeilingPlace, thickness: WoodThickness, batten_thickness: BattenThickness | None = None
) -> Result:
    """Tight wooden ceiling on the bottom of a general cargo hold."""
    minimum = step("minimum_thickness", "t_min", 60.0, "mm", clause="21.C.1.1")
    met = [not_below(thickness, minimum)]
    if place == "double_bottom":
        if batten_thickness is None:
            refuse("batten_thickness", "must be given for ceiling on battens", clause="21.C.1.3")
        met.append(not_below(batten_thickness, 12.5))
    elif place == "single_bottom":
        notice("Ceiling on a single bottom must be removable at any time.", clause="21.C.1.2")
    return outputs(passes=verdict("passes", all_of(*met)), minimum_thickness=minimum)


@calculation("21.C.2.1", "21.C", example={"thickness": 50})
def hold_side_ceiling(*, thickness: WoodThickness, clear_gap: BattenGap) -> Result:
    """Wooden battens on the side of a dry cargo hold.

    The limit of the gap is a range, 250 to 300 mm. The verdict uses 300 mm. The owner may agree to omit the battens.
    """
    if 250 < clear_gap <= 300:
        notice("The gap lies within the rule's limiting range of 250 to 300 mm: confirm it with the surveyor.")
    return outputs(passes=verdict("passes", all_of(not_below(thickness, 50), not_above(clear_gap, 300))))


@calculation("21.C.2.2", "21.C", example={"vertical_wall": True})
def heated_tank_ceiling(
    *, temperature: LiquidTemperature, vertical_wall: VerticalWall, grain_hold: GrainHold
) -> Result:
    """Ceiling on a tank boundary that faces a hold.

    Gives `none`, `sparred` or `close`. Only the owner's consent dispenses with it.
    """
    if temperature <= 40:
        ceiling = "none"
    elif vertical_wall and not grain_hold:
        ceiling = "sparred"
    else:
        ceiling = "close"
    return outputs(ceiling=step("ceiling", "", ceiling))

"""Sections 32.A to 32.F and 32.K: coamings, hull girder, shell, deck and rudder of a dredger."""

from typing import Annotated

from shiprules.bki.quantities import Breadth, Length, SelfPropelled, ServiceRange, Speed
from shiprules.core import Choice, Flag, Number, Result, calculation, not_above, not_below, outputs, step, verdict

from .quantities import Aground, BottomThickness, KeelThickness, SideThickness

CoamingHeight = Annotated[
    float, Number("h", "mm", "Companionway coaming above deck", least=0, most=3000, usual=(200, 700), example=380)
]
DredgerType = Annotated[
    str,
    Choice(
        "Type",
        {
            "hopper": "Hopper dredger or hopper barge",
            "split_hopper": "Split hopper barge",
            "other": "Dredger without a hopper",
        },
    ),
]
AuxiliaryPropulsion = Annotated[bool, Flag("Has auxiliary propulsion")]
DeckSupports = Annotated[bool, Flag("Over an engine or boiler room, at their casings, or at supports of dredging gear")]
OpeningBreadth = Annotated[
    float,
    Number(
        "b",
        "m",
        "Breadth of the adjacent deck opening",
        least=0,
        most=100,
        usual=(0, 12),
        example=9,
        help="0 if there is none.",
    ),
]
KeelWidth = Annotated[
    float,
    Number(
        "b_FK", "mm", "Rule flat keel width", above=0, most=5000, usual=(900, 1800), example=1225, help="From 6.B.5."
    ),
]
MidshipBottom = Annotated[
    float,
    Number(
        "t_B",
        "mm",
        "Rule bottom plating within 0.4 L amidships",
        above=0,
        most=100,
        usual=(6, 20),
        example=10,
        help="From Section 6, before any increase for working aground.",
    ),
]
AboveWaterline = Annotated[
    float,
    Number(
        "h",
        "m",
        "Height above the deepest load waterline",
        least=-40,
        most=40,
        usual=(-3, 2),
        example=0.2,
        help="Of the plate's lower edge; negative below the waterline.",
    ),
]


@calculation("32.A", "32.A.5")
def dredger_coaming_check(*, coaming_height: CoamingHeight) -> Result:
    """Companionway coaming of a dredger in national waters.

    Only for restricted service wholly in national waters. In international service the Load Line Convention applies.
    """
    h_min = step("minimum_height", "h_min", 300.0, "mm", clause="32.A.5")
    return outputs(passes=verdict("passes", not_below(coaming_height, h_min)), minimum_height=h_min)


@calculation("32.D", example={"length": 85})
def dredger_strength_scope(*, length: Length, dredger_type: DredgerType) -> Result:
    """Which hull girder checks a dredger needs.

    The full calculation is that of Section 5, which includes the minimum midship modulus. BKI may ask for it in a
    shorter ship of unusual design, and may relax it for particular service areas.
    """
    full = step("full_calculation_required", "", not_below(length, 100), clause="32.D.1")
    minimum = step("minimum_modulus_required", "", full if dredger_type == "other" else True, clause="32.D.2")
    unloading = step("unloading_calculation_required", "", dredger_type == "split_hopper", clause="32.D.3")
    return outputs(
        full_calculation_required=full, minimum_modulus_required=minimum, unloading_calculation_required=unloading
    )


@calculation("32.E", "32.E.1", "32.E.3", example={"works_aground": True, "self_propelled": True})
def dredger_bottom_plating(
    *,
    bottom_thickness: BottomThickness,
    works_aground: Aground,
    self_propelled: SelfPropelled,
    service_range: ServiceRange,
) -> Result:
    """Bottom plating of a dredger.

    Also says whether the strengthening of the bottom forward in 6.E applies.
    """
    t = step("thickness", "t", grounding_thickness(bottom_thickness, works_aground), "mm", clause="32.E.1")
    applies = False if service_range in ("L", "T") else self_propelled
    forward = step("forward_strengthening_required", "", applies, clause="32.E.3")
    return outputs(thickness=t, forward_strengthening_required=forward)


def grounding_thickness(thickness: float, works_aground: bool) -> float:
    return 1.2 * thickness if works_aground else thickness


@calculation("32.E.2")
def dredger_well_strake(*, keel_thickness: KeelThickness, keel_width: KeelWidth) -> Result:
    """Strake on each side of a centreline well or hopper door.

    Also beside a box keel that is too high to dock on. Working aground, 32.E.1 may ask for thicker plating.
    """
    t = step("thickness", "t", keel_thickness, "mm")
    return outputs(thickness=t, width=step("width", "b", 0.5 * keel_width, "mm"))


@calculation("32.E.4")
def dredger_raked_end_plating(
    *,
    midship_bottom_thickness: MidshipBottom,
    side_thickness: SideThickness,
    height_above_waterline: AboveWaterline,
    works_aground: Aground,
) -> Result:
    """Flat plating of a raked end of unusual form.

    It counts as midship bottom plating, with any increase for working aground, up to 0.5 m above the waterline.
    """
    if not_above(height_above_waterline, 0.5):
        t = grounding_thickness(midship_bottom_thickness, works_aground)
    else:
        t = side_thickness
    return outputs(thickness=step("thickness", "t", t, "mm"))


@calculation("32.F", example={"length": 85, "breadth": 15})
def dredger_deck_plating_scope(
    *, length: Length, breadth: Breadth, opening_breadth: OpeningBreadth, at_machinery: DeckSupports
) -> Result:
    """Whether a part of a dredger's deck must have the full plating of Section 7."""
    if at_machinery:
        required = True
    elif not_above(opening_breadth, 0.4 * breadth):
        required = not_below(length, 100)
    else:
        required = True
    return outputs(rule_plating_required=step("rule_plating_required", "", required, clause="32.F.1"))


@calculation("32.K", example={"speed": 4.5, "auxiliary_propulsion": True})
def dredger_rudder_speed(*, speed: Speed, auxiliary_propulsion: AuxiliaryPropulsion) -> Result:
    """Speed v_0 for sizing a dredger's rudder stock.

    Give the speed at the greatest draught. The result is the input to Section 14, which has its own least speed.
    """
    v = 7.0 if auxiliary_propulsion and not_above(speed, 5) else speed
    return outputs(design_speed=step("design_speed", "v_0′", v, "kn", clause="32.K.2"))

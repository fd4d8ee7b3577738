"""Sections 3.6 and 3.7: stoppers, the bitter end, the hawse pipe and anchor machinery."""

from typing import Annotated

from shiprules.core import Choice, Flag, Number, Result, calculation, not_above, outputs, reading, step
from shiprules.mechanics.constants import GRAVITY
from shiprules.vrs.quantities import EquipmentNumber, NavigationArea, YieldStrength

from .cables import ChainBreakingLoad, ChainDiameter
from .stream import ANCHOR_WITHOUT_CHAIN_AREAS, STREAM_CHAIN_AREAS

AnchorMass = Annotated[
    float, Number("m", "kg", "Mass of the anchor", above=0, most=100_000, usual=(30, 12_000), example=3540)
]
AnchorDuty = Annotated[str, Choice("Anchor", {"bower": "Bower anchor", "stream": "Stream anchor"})]
HoldingWindlass = Annotated[bool, Flag("Anchor machinery is fitted and meets Part IX, 6.3.2.3.2", example=True)]


@calculation("3.6.1.1", "3.6")
def chain_stopper_need(*, anchor: AnchorDuty, anchor_mass: AnchorMass, compliant_machinery: HoldingWindlass) -> Result:
    """Which stopper an anchor cable needs.

    The stopper is "none", "stowing" (to hold the anchor in the hawse pipe) or "riding" (also to ride at anchor).
    Only a bower cable needs a riding stopper (3.1.1).
    """
    if anchor_mass < 200:
        reading("vrs.stopper_mass_is_the_stream_anchors")
    if anchor == "bower":
        stopper = "stowing" if compliant_machinery else "riding"
    else:
        stopper = "stowing" if anchor_mass >= 200 else "none"
    return outputs(stopper=step("stopper", "", stopper, label="Stopper required"))


@calculation("3.6.1.2", "3.6")
def stowing_stopper_load(*, anchor_mass: AnchorMass, yield_strength: YieldStrength) -> Result:
    """Design load of a stopper that only secures the anchor for sea.

    The lashing is any chain or rope that forms part of the stopper. Gravity is 9.81 m/s².
    """
    weight = step("anchor_weight", "W", GRAVITY * anchor_mass / 1000, "kN")
    load = step("design_load", "F", 2 * weight, "kN")
    return outputs(
        design_load=load,
        allowable_stress=step("allowable_stress", "σ", 0.4 * yield_strength, "N/mm2"),
        lashing_breaking_load=step("lashing_breaking_load", "F_l", 5 * load, "kN"),
    )


@calculation("3.6.1.3", "3.6")
def riding_stopper_load(*, chain_breaking_load: ChainBreakingLoad, yield_strength: YieldStrength) -> Result:
    """Design load of a stopper on which the ship rides at anchor.

    The lashing is any chain or rope that forms part of the stopper.
    """
    return outputs(
        design_load=step("design_load", "F", 0.8 * chain_breaking_load, "kN"),
        allowable_stress=step("allowable_stress", "σ", 0.95 * yield_strength, "N/mm2"),
        lashing_breaking_load=step("lashing_breaking_load", "F_l", chain_breaking_load, "kN"),
    )


@calculation("3.6.2.1", "3.6.2.2", "3.6")
def bitter_end_load(
    *, chain_breaking_load: ChainBreakingLoad, yield_strength: YieldStrength, equipment_number: EquipmentNumber
) -> Result:
    """Design load of the device that secures and releases the chain's inboard end."""
    return outputs(
        design_load=step("design_load", "F", 0.6 * chain_breaking_load, "kN"),
        allowable_stress=step("allowable_stress", "σ", 0.95 * yield_strength, "N/mm2"),
        deck_drive_required=step(
            "deck_drive_required",
            "",
            bool(equipment_number > 205),
            label="Release must be worked from a deck",
            clause="3.6.2.2",
        ),
    )


@calculation("3.6.3.3", "3.6")
def hawse_pipe_thickness(*, chain_diameter: ChainDiameter) -> Result:
    """Least wall thickness of a hawse pipe."""
    return outputs(thickness=step("thickness", "t", 0.4 * chain_diameter, "mm"))


@calculation("3.7.1", "3.7")
def anchor_machinery_need(
    *, anchor: AnchorDuty, anchor_mass: AnchorMass, equipment_number: EquipmentNumber, navigation_area: NavigationArea
) -> Result:
    """Whether an anchor needs machinery, and whether hand gear or another deck machine will do."""
    if anchor == "bower":
        needed = bool(anchor_mass > 35)
    else:
        if navigation_area in ANCHOR_WITHOUT_CHAIN_AREAS and anchor_mass > 200:
            reading("vrs.stream_gear_in_r3_s")
        needed = navigation_area in STREAM_CHAIN_AREAS and bool(anchor_mass > 200)
    return outputs(
        machinery_required=step("machinery_required", "", needed),
        hand_gear_allowed=step(
            "hand_gear_allowed",
            "",
            bool(not_above(equipment_number, 205)),
            label="Hand gear or other deck machinery is allowed",
        ),
    )

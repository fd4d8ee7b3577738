"""3.16: powered and hand drives."""

from collections.abc import Sequence
from typing import Annotated

from shiprules.core import (
    Choice,
    Items,
    Number,
    Result,
    all_of,
    calculation,
    cbrt,
    not_above,
    not_below,
    outputs,
    reading,
    step,
    total,
    verdict,
)
from shiprules.prs.quantities import Length
from shiprules.prs.s03_steering_gear.quantities import DesignTorque, metres, millimetres, newtons

Arrangement = Annotated[
    str,
    Choice(
        "Arrangement",
        {
            "other": "Any other powered gear",
            "manual": "Hand drive",
            "independent_gears": "Several rudders or nozzles with independent gears",
            "two_power_sources": "One hydraulic gear with two independent power sources",
        },
    ),
]
Changeover = Annotated[
    float,
    Number("t", "s", "Time to bring in the emergency or hand drive", least=0, most=3600, usual=(1, 10), example=4),
]
IndicatorError = Annotated[
    float,
    Number(
        "Δα", "deg", "Greatest error of the helm indicator, either way", least=0, most=45, usual=(0.5, 5), example=2
    ),
]
HeadDiameters = Annotated[
    Sequence[float],
    Items(
        millimetres("d_oi", "Required head diameter of each stock", 77, "From 3.4.1, or ten times the d_0 of 3.9.1."),
        group="stock",
        example=[77, 77],
    ),
]
Drive = Annotated[str, Choice("Drive", {"main": "Main", "auxiliary": "Auxiliary"})]
HelmAngle = Annotated[
    float, Number("α", "deg", "Helm angle, without sign", least=0, most=90, usual=(0, 45), example=15)
]
WheelForce = Annotated[
    float, Number("P", "N", "Force on the wheel at that angle", least=0, most=5000, usual=(50, 250), example=110)
]
HelmPerTurn = Annotated[
    float, Number("Δα", "deg", "Helm for one turn of the wheel", above=0, most=360, usual=(2, 10), example=4)
]
Linkage = Annotated[str, Choice("Linkage", {"chain": "Chain", "rod": "Rod", "rope": "Galvanised steel rope"})]
QuadrantRadius = Annotated[float, metres("r_s", "Radius of the quadrant", 0.7)]
ChainDiameter = Annotated[float, millimetres("d", "Nominal diameter of the chain", 14)]
RopeDiameter = Annotated[float, millimetres("d", "Diameter of the rope", 16)]
RollerDiameter = Annotated[float, millimetres("D", "Diameter of the rollers", 260)]
PinDiameter = Annotated[float, millimetres("d_p", "Diameter of the roller pins", 30)]
RatedLoad = Annotated[float, newtons("P", "Expected rated load in the rod or rope", 9000)]


@calculation("3.16", "3.16.1.1", "3.16.1.2", "3.16.1.3")
def steering_drive_requirements(*, arrangement: Arrangement, design_torque: DesignTorque) -> Result:
    """Whether an emergency drive is needed, and the torque that the system must bear for one minute."""
    overload = step("overload_torque", "M_max", 1.5 * design_torque, "Nm", clause="3.16.1.3")
    needed = step("emergency_drive_required", "", arrangement == "other", clause="3.16.1.2")
    return outputs(overload_torque=overload, emergency_drive_required=needed)


@calculation("3.16", "3.16.1.10", "3.16.1.12")
def steering_control_check(*, changeover_time: Changeover, indicator_error: IndicatorError) -> Result:
    """Whether the second drive comes in soon enough, and the helm indicator is accurate enough."""
    quick = verdict("changeover_passes", not_above(changeover_time, 5), clause="3.16.1.10")
    accurate = verdict("indicator_passes", not_above(indicator_error, 2.5), clause="3.16.1.12")
    return outputs(changeover_passes=quick, indicator_passes=accurate)


@calculation("3.16.1.6")
def hand_steering_limit(*, head_diameters: HeadDiameters) -> Result:
    """Whether the stocks on one steering gear may be turned by hand.

    All diameters are in mm, those of nozzle stocks too.
    """
    d = step("equivalent_diameter", "d_o", cbrt(total(each**3 for each in head_diameters)), "mm")
    return outputs(equivalent_diameter=d, hand_drive_allowed=verdict("hand_drive_allowed", not_above(d, 150)))


@calculation("3.16", "3.16.1.7", "3.16.1.8")
def steering_wheel_check(
    *, drive: Drive, helm_angle: HelmAngle, wheel_force: WheelForce, helm_per_turn: HelmPerTurn
) -> Result:
    """Force and gearing of a hand steering wheel.

    The higher force is allowed only beyond 20° of helm on the main drive, or 15° on the auxiliary.
    """
    if drive == "main":
        allowed = 160 if helm_angle > 20 else 120
    else:
        allowed = 200 if helm_angle > 15 else 160
    allowed = step("allowed_force", "P_max", allowed, "N", clause="3.16.1.8")
    passes = verdict("passes", all_of(not_above(wheel_force, allowed), not_below(helm_per_turn, 3)))
    return outputs(allowed_force=allowed, passes=passes)


@calculation("3.16.3.4", "3.16.3.3", "3.16.3.10", example={"length": 45})
def steering_linkage_strength(
    *, linkage: Linkage, length: Length, design_torque: DesignTorque, quadrant_radius: QuadrantRadius
) -> Result:
    """Breaking force of a steering rod, chain or rope, in newtons, and whether the vessel may use it.

    `basic_breaking_force` is that of 3.16.3.4. `breaking_force` includes the doubling for a rope.
    """
    basic = step("basic_breaking_force", "V", 9.5 * design_torque / quadrant_radius, "N")
    if linkage == "rope":
        reading("prs.steering_rope_strength")
        force = step("breaking_force", "V_req", 2 * basic, "N", clause="3.16.3.10")
        allowed = verdict("linkage_allowed", not_above(length, 50), clause="3.16.3.10")
    else:
        force = step("breaking_force", "V_req", basic, "N")
        allowed = verdict("linkage_allowed", not_above(length, 80), clause="3.16.3.3")
    return outputs(breaking_force=force, basic_breaking_force=basic, linkage_allowed=allowed)


@calculation("3.16", "3.16.3.7")
def steering_linkage_test_load(*, rated_load: RatedLoad) -> Result:
    """Static test load of a steering rod or rope before it is fitted."""
    return outputs(test_load=step("test_load", "P_t", 2 * rated_load, "N", clause="3.16.3.7"))


@calculation("3.16", "3.16.3.8")
def steering_chain_rollers(
    *, chain_diameter: ChainDiameter, roller_diameter: RollerDiameter, pin_diameter: PinDiameter
) -> Result:
    """Rollers of a steering chain.

    The roller must exceed its limit; the pin need only reach its own.
    """
    roller = step("roller_limit", "D_lim", 12 * chain_diameter, "mm", clause="3.16.3.8")
    pin = step("least_pin_diameter", "d_p,min", 2 * chain_diameter, "mm", clause="3.16.3.8")
    exceeds = not not_above(roller_diameter, roller)  # a plain > would pass 121.2 against 12 × 10.1
    passes = verdict("passes", all_of(exceeds, not_below(pin_diameter, pin)), clause="3.16.3.8")
    return outputs(roller_limit=roller, least_pin_diameter=pin, passes=passes)


@calculation("3.16", "3.16.3.4", "3.16.3.10")
def steering_rope_rollers(*, rope_diameter: RopeDiameter, roller_diameter: RollerDiameter) -> Result:
    """Rollers of a steering rope.

    `passes` asks for a rope of at least 8 mm and the roller of 3.16.3.4. The smaller roller that 3.16.3.10 names for
    a 6 × 37 rope is given for comparison.
    """
    reading("prs.steering_rope_roller")
    reading("prs.steering_rope_groove")
    roller = step("least_roller_diameter", "D_min", 16 * rope_diameter, "mm", clause="3.16.3.4")
    flexible = step("roller_for_flexible_rope", "D_6×37", 10 * rope_diameter, "mm", clause="3.16.3.10")
    groove = step("groove_radius", "r_g", rope_diameter / 2 + 0.8, "mm", clause="3.16.3.10")
    passes = verdict("passes", all_of(not_below(rope_diameter, 8), not_below(roller_diameter, roller)))
    return outputs(least_roller_diameter=roller, roller_for_flexible_rope=flexible, groove_radius=groove, passes=passes)

"""Chapter 6: the forces in the joints of a rigid pushed convoy, and the gear that carries them."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Count,
    Flag,
    Number,
    Result,
    all_of,
    at_most,
    calculation,
    interpolate,
    not_above,
    not_below,
    outputs,
    reading,
    refuse,
    require,
    step,
    verdict,
)
from shiprules.mechanics.stresses import von_mises
from shiprules.prs.quantities import OperatingArea, Power, RopeBreakingLoadInKilonewtons, YieldStrength

Joint = Annotated[
    str,
    Choice(
        "Joint",
        {
            "pusher_bow": "Bow of a pusher",
            "motor_vessel_bow": "Bow of a pushing motor vessel",
            "first_pushed_craft_bow": "Bow of the first pushed craft",
            "other_pushed_craft_bow": "Bow of any craft further ahead",
        },
    ),
]
JointPosition = Annotated[
    float,
    Number(
        "L_s",
        "m",
        "Distance of the joint from the stern of the pushing craft",
        above=0,
        most=400,
        usual=(10, 200),
        example=21,
        help="Always from the stern of the craft that drives the convoy.",
    ),
]
PusherBreadth = Annotated[
    float,
    Number(
        "B_s",
        "m",
        "Breadth of the pusher",
        above=0,
        most=60,
        usual=(5, 15),
        example=8.6,
        help="Used at a pusher's bow only.",
    ),
]
LeverArm = Annotated[
    float,
    Number(
        "h",
        "m",
        "Lever arm of the longitudinal connection",
        above=0,
        most=60,
        usual=(4, 22),
        example=7.8,
        help=(
            "h or h′_k of Fig. 6.2.3, which our copy has lost: see the published figure. Not used at a pusher's bow."
        ),
    ),
]
RopeCount = Annotated[
    int, Count("n_i", "", "Ropes on one side of the joint", least=1, most=40, usual=(1, 8), example=3)
]
WaterplaneArea = Annotated[
    float, Number("A_WL", "m2", "Waterplane area of the pusher", above=0, most=5000, usual=(50, 500), example=165)
]
BargeLength = Annotated[float, Number("L_b", "m", "Length of the barge", above=0, most=300, usual=(20, 90), example=45)]
RelativeMovement = Annotated[
    float,
    Number(
        "t",
        "m",
        "Relative movement of the craft, in metres",
        above=0,
        most=3,
        usual=(0.1, 0.5),
        example=0.25,
        help="Give it if it is known. Otherwise it follows from the barge's length.",
    ),
]
SideSystems = Annotated[
    int,
    Count("n", "", "Longitudinal rope systems on the side that has fewer", least=0, most=20, usual=(0, 3), example=1),
]
Turns = Annotated[
    int, Count("n_t", "", "Most turns of any rope round a bollard", least=1, most=20, usual=(1, 5), example=3)
]
ShockAbsorber = Annotated[bool, Flag("The coupling has a shock absorber", example=True)]
NormalStress = Annotated[
    float,
    Number(
        "σ", "MPa", "Normal stress under the rope's breaking load", least=-3000, most=3000, usual=(0, 300), example=150
    ),
]
ShearStress = Annotated[
    float,
    Number(
        "τ", "MPa", "Shear stress under the rope's breaking load", least=-3000, most=3000, usual=(0, 150), example=60
    ),
]


def _require_convoy_area(operating_area: str) -> None:
    require(operating_area != "1", "operating_area", "must be 2 or 3 for a rigid convoy", clause="6.1.2")


@calculation("6.2.2", "6.2.3", example={"breadth": 8.6, "lever_arm": 7.8})
def convoy_coupling_force(
    *,
    joint: Joint,
    power: Power,
    x: JointPosition,
    rope_count: RopeCount,
    breadth: PusherBreadth | None = None,
    lever_arm: LeverArm | None = None,
) -> Result:
    """Longitudinal coupling force on one side of a joint, and each rope's breaking load, in kN.

    For rigid pushed convoys without measured or calculated loads. The power is that of the pushing craft.
    """
    clause = "6.2.2" if joint in ("pusher_bow", "motor_vessel_bow") else "6.2.3"
    if joint == "pusher_bow":
        if breadth is None:
            refuse("breadth", "must be given for the joint at a pusher's bow")
        symbol, force = "F_SB", 0.27 * power * x / breadth
    else:
        if lever_arm is None:
            refuse("lever_arm", "must be given for this joint", clause=clause)
        reading("prs.coupling_lever_arm")
        symbol, force = "F_SF" if joint == "motor_vessel_bow" else "F_SL", 0.08 * power * x / lever_arm
        if joint == "first_pushed_craft_bow":
            force = at_most(force, 1200)
    force = step("coupling_force", symbol, force, "kN", clause=clause)
    k_r = step("safety_factor", "k_r", 1.5, clause=clause)
    symbol = "F_rp" if clause == "6.2.2" else "F_rb"
    load = step(
        "breaking_load", symbol, k_r * force / rope_count, "kN", label="Least breaking load of each rope", clause=clause
    )
    return outputs(coupling_force=force, breaking_load=load)


@calculation("6.2.4", "6.2.5", "6.1.2")
def convoy_contact_forces(
    *,
    power: Power,
    waterplane_area: WaterplaneArea,
    barge_length: BargeLength,
    operating_area: OperatingArea,
    relative_movement: RelativeMovement | None = None,
) -> Result:
    """Transverse and vertical forces at the contact points of a rigid convoy, in kN."""
    _require_convoy_area(operating_area)
    f_y = step("transverse_force", "F_y", 0.1 * power, "kN")
    if relative_movement is not None:
        t = relative_movement
    elif barge_length <= 30:
        t = 0.3
    elif barge_length >= 60:
        t = 0.2
    else:
        t = interpolate(barge_length, (30, 0.3), (60, 0.2))
    t = step("design_movement", "t", t, "m", label="Relative movement", clause="6.2.5")
    f_z = 1.64 * t * waterplane_area
    f_z = step("vertical_force", "F_z", f_z / 2 if operating_area == "3" else f_z, "kN", clause="6.2.5")
    return outputs(transverse_force=f_y, vertical_force=f_z)


@calculation("6.1.5", "6.1.2", "6.1.10", "6.1.14", "6.1")
def convoy_coupling_arrangement(
    *, operating_area: OperatingArea, shock_absorber: ShockAbsorber, systems_per_side: SideSystems, turns: Turns
) -> Result:
    """Whether a rope coupling has its shock absorber, a system on each side and no more than three turns."""
    _require_convoy_area(operating_area)
    needed = step("shock_absorber_required", "", operating_area == "2")
    absorber = verdict("shock_absorber_passes", shock_absorber if needed else True)
    systems = verdict("systems_pass", not_below(systems_per_side, 1), clause="6.1.10")
    wraps = verdict("turns_pass", not_above(turns, 3), clause="6.1.14")
    return outputs(passes=verdict("passes", all_of(absorber, systems, wraps)), shock_absorber_required=needed)


@calculation("6.2.6", "6.2.7", "6.2")
def coupling_rope_pretension(*, breaking_load: RopeBreakingLoadInKilonewtons) -> Result:
    """Least pre-tension of a coupling rope, and the load that its hand winch must stand, in kN.

    Both follow the rope that is fitted. PRS considers the pre-tension in each case.
    """
    pretension = step("pretension", "F_0", breaking_load / 6, "kN", label="Least pre-tension")
    return outputs(pretension=pretension, winch_load=step("winch_load", "F_w", breaking_load, "kN", clause="6.2.7"))


@calculation("6.2.8")
def coupling_fitting_stress(
    *, normal_stress: NormalStress, shear_stress: ShearStress, yield_strength: YieldStrength
) -> Result:
    """Equivalent stress in a bollard, roller, hook or catch of a coupling, against 0.9 of yield."""
    stress = step("equivalent_stress", "σ_zr", von_mises(normal_stress, shear_stress), "MPa")
    limit = step("permissible_stress", "σ_p", 0.9 * yield_strength, "MPa")
    return outputs(
        equivalent_stress=stress, permissible_stress=limit, passes=verdict("passes", not_above(stress, limit))
    )

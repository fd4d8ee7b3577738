"""Section 24.F.4: emergency towing arrangements."""

from typing import Annotated

from shiprules.core import (
    Number,
    Result,
    all_of,
    any_of,
    calculation,
    not_above,
    not_below,
    outputs,
    require,
    step,
    verdict,
)

from .quantities import Deadweight

BallastFreeboard = Annotated[
    float,
    Number(
        "f", "m", "Lightest seagoing ballast freeboard at the fairlead", above=0, most=50, usual=(4, 25), example=10.4
    ),
]
BearingDiameter = Annotated[
    float,
    Number("D", "mm", "Diameter of the fairlead's bearing surface", above=0, most=5000, usual=(200, 900), example=500),
]
PennantDiameter = Annotated[
    float, Number("d", "mm", "Diameter of the towing pennant", above=0, most=500, usual=(40, 120), example=77)
]
ChafingReach = Annotated[
    float,
    Number(
        "ℓ_c",
        "m",
        "Reach of the chafing chain beyond the fairlead",
        least=0,
        most=100,
        usual=(0, 6),
        example=3.2,
        help="Zero if there is no chain.",
    ),
]
AftTime = Annotated[
    float,
    Number(
        "t_a", "min", "Time to deploy the aft arrangement in harbour", above=0, most=1000, usual=(5, 30), example=12
    ),
]
ForwardTime = Annotated[
    float,
    Number(
        "t_f",
        "min",
        "Time to deploy the forward arrangement in harbour",
        above=0,
        most=1000,
        usual=(15, 90),
        example=45,
    ),
]


@calculation("24.F.4", "24.F.4.2.3", "24.F.4.2.4", "24.F.4.2.10", example={"deadweight": 37000})
def tanker_emergency_towing(*, deadweight: Deadweight, ballast_freeboard: BallastFreeboard) -> Result:
    """Strength, pennant length and proof loads of a tanker's emergency towing arrangement."""
    require(
        deadweight >= 20000,
        "deadweight",
        "must be 20000 t or more; smaller tankers need no such arrangement",
        clause="24.F.4.1",
    )
    swl = step("safe_working_load", "SWL", 1000 if deadweight < 50000 else 2000, "kN", clause="24.F.4.2.3")
    breaking = step("pennant_breaking_load", "MBL", 2 * swl, "kN", clause="24.F.4.2.3")
    pennant = step("pennant_length", "ℓ_p", 2 * ballast_freeboard + 50, "m", clause="24.F.4.2.4")
    component = step("component_proof_load", "P_c", 1420 if deadweight < 50000 else 2640, "kN", clause="24.F.4.2.10")
    strongpoint = step("strongpoint_proof_load", "P_s", 2 * swl, "kN", clause="24.F.4.2.10")
    return outputs(
        safe_working_load=swl,
        pennant_breaking_load=breaking,
        pennant_length=pennant,
        component_proof_load=component,
        strongpoint_proof_load=strongpoint,
    )


@calculation("24.F.4")
def tanker_towing_gear_check(
    *,
    bearing_diameter: BearingDiameter,
    pennant_diameter: PennantDiameter,
    chafing_reach: ChafingReach,
    aft_time: AftTime,
    forward_time: ForwardTime,
) -> Result:
    """Check of the fairlead, chafing gear and deployment times of an emergency towing arrangement."""
    ratio = step("bending_ratio", "r", bearing_diameter / pennant_diameter, clause="24.F.4.2.7")
    fairlead = verdict(
        "fairlead_passes", any_of(not_below(ratio, 7), not_below(chafing_reach, 3.0)), clause="24.F.4.2.8"
    )
    ready = verdict(
        "deployment_passes", all_of(not_above(aft_time, 15), not_above(forward_time, 60)), clause="24.F.4.3"
    )
    return outputs(
        passes=verdict("passes", all_of(fairlead, ready)),
        bending_ratio=ratio,
        fairlead_passes=fairlead,
        deployment_passes=ready,
    )

"""Sections 26.2.2.1.1 and 26.2.2.1.4: performance of the steering gear."""

from typing import Annotated

from shiprules.core import Choice, Number, Result, all_of, calculation, not_above, outputs, reading, step, verdict

from .quantities import Speed

Gear = Annotated[str, Choice("Gear", {"main": "Main", "standby": "Standby"})]
PutOverTime = Annotated[
    float,
    Number(
        "t",
        "s",
        "Time to put the rudder over",
        above=0,
        most=600,
        usual=(10, 80),
        example=26,
        help="Through the angles, and at the speed, required of this gear, at the load draught.",
    ),
]
ChangeoverTime = Annotated[
    float,
    Number(
        "t_c",
        "s",
        "Time to change to the standby drive, or break in the power supply",
        least=0,
        most=600,
        usual=(0, 10),
        example=3,
    ),
]
RatedTorque = Annotated[
    float, Number("M", "kNm", "Rated torque of the power unit", above=0, most=10_000, usual=(5, 100), example=40)
]
HandleForce = Annotated[
    float, Number("F", "N", "Force on the handle, for each person", above=0, most=2000, usual=(60, 200), example=110)
]
WheelTurns = Annotated[
    float, Number("n", "", "Turns of the wheel to put the rudder over", above=0, most=200, usual=(10, 35), example=22)
]


@calculation("26.2.2.1.4.2.1", "26.2.2.1.4.2.2", "26.2.2.1.4")
def coastal_steering_time(*, gear: Gear, speed: Speed, put_over_time: PutOverTime) -> Result:
    """Trial of a main or standby steering gear.

    The speed is the greatest service speed ahead. The rudder goes from the angle on one side to the same on the other.
    """
    main, clause = gear == "main", "26.2.2.1.4.2"
    longest = step("greatest_time", "t_max", 30.0 if main else 60.0, "s", clause=clause)
    return outputs(
        greatest_time=longest,
        rudder_angle=step("rudder_angle", "α", 35.0 if main else 20.0, "deg", clause=clause),
        trial_speed=step("trial_speed", "V_t", speed if main else 0.6 * speed, "m/s", clause=clause),
        passes=verdict("passes", not_above(put_over_time, longest), clause=clause),
    )


@calculation("26.2.2.1.4.2.3", "26.2.2.1.1.3", "26.2.2.1.1", "26.2.2.1.4")
def coastal_steering_power_unit(*, rated_torque: RatedTorque, changeover_time: ChangeoverTime) -> Result:
    """Torque that a steering power unit must bear for a minute, and check of the changeover after a failure."""
    return outputs(
        overload_torque=step("overload_torque", "M_over", 1.5 * rated_torque, "kNm"),
        changeover_passes=verdict("changeover_passes", not_above(changeover_time, 5), clause="26.2.2.1.1.3"),
    )


@calculation("26.2.2.1.4.3", "26.2.2.1.4")
def coastal_hand_steering(*, gear: Gear, handle_force: HandleForce, wheel_turns: WheelTurns) -> Result:
    """Effort at a hand-operated steering gear.

    One person must be able to work a main gear. The times for putting the rudder over also apply.
    """
    reading("rs.coastal_wheel_turns")
    force = step("greatest_force", "F_max", 120.0 if gear == "main" else 160.0, "N")
    return outputs(
        greatest_force=force,
        passes=verdict("passes", all_of(not_above(handle_force, force), not_above(wheel_turns, 25))),
    )

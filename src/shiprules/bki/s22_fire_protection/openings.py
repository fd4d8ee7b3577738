"""Section 22: doors and pipes in fire divisions."""

from typing import Annotated

from shiprules.core import (
    Count,
    Flag,
    Number,
    Result,
    all_of,
    calculation,
    not_above,
    not_below,
    outputs,
    reading,
    step,
    verdict,
)

from .quantities import DivisionClass, FireShip

Gap = Annotated[float, Number("g", "mm", "Gap under the door", least=0, most=300, usual=(0, 35), example=10)]
VentArea = Annotated[
    float,
    Number(
        "A_v",
        "m2",
        "Net area of vents in and under the door, or of the air balance duct",
        least=0,
        most=3,
        usual=(0, 0.08),
        example=0,
    ),
]
Inclination = Annotated[
    float,
    Number(
        "θ",
        "deg",
        "Adverse inclination against which the door closes itself",
        least=0,
        most=90,
        usual=(0, 8),
        example=3.5,
    ),
]
ClosingTime = Annotated[
    float, Number("t", "s", "Time to close, ship upright", above=0, most=600, usual=(4, 45), example=12)
]
Travel = Annotated[
    float,
    Number(
        "s",
        "m",
        "Travel of a sliding door",
        above=0,
        most=20,
        usual=(0.7, 3),
        example=1.5,
        help="Leave it out for a hinged door.",
    ),
]
AlarmTime = Annotated[
    float, Number("t_a", "s", "Alarm between release and first movement", least=0, most=120, usual=(0, 15), example=7)
]
Reopening = Annotated[
    float, Number("", "m", "Re-opening on meeting an object", least=0, most=10, usual=(0, 1.5), example=0.6)
]
Operations = Annotated[
    int,
    Count(
        "n", "", "Full open-and-close cycles on the local accumulator", least=0, most=1000, usual=(5, 20), example=10
    ),
]
AlarmExempt = Annotated[bool, Flag("Closes automatically and leads directly to a special category space")]
PowerClosed = Annotated[bool, Flag("Closed by power, or a power-operated watertight door")]
PipeDiameter = Annotated[float, Number("d", "mm", "Pipe diameter", above=0, most=3000, usual=(20, 300), example=110)]


@calculation("22.E.6", "22.B.6.3", "22.B.7", "22.C.6.3", "22.C.7")
def fire_door_gap(*, ship_kind: FireShip, division_class: DivisionClass, gap: Gap, vent_area: VentArea = 0.0) -> Result:
    """Gap under a fire door approved without a sill, and its vents.

    An A class door may have no vent.
    """
    if division_class == "B" and ship_kind == "small_passenger":
        reading("bki.small_passenger_door_gap")
    most = step("greatest_gap", "g_max", 12.0 if division_class == "A" else 25.0, "mm")
    area = step("greatest_vent_area", "A_max", 0.0 if division_class == "A" else 0.05, "m2")
    return outputs(
        greatest_gap=most,
        greatest_vent_area=area,
        passes=verdict("passes", all_of(not_above(gap, most), not_above(vent_area, area))),
    )


@calculation("22.B.6", "22.C.6")
def fire_door_closing(*, closing_time: ClosingTime, inclination: Inclination, travel: Travel | None = None) -> Result:
    """Closing of a passenger ship's fire door in a main zone bulkhead, galley boundary or stairway enclosure.

    Not for power-operated watertight doors, or those normally locked.
    """
    shortest = step("shortest_time", "t_min", 10.0 if travel is None else travel / 0.2, "s")
    longest = step("longest_time", "t_max", 40.0 if travel is None else travel / 0.1, "s")
    passes = verdict(
        "passes",
        all_of(not_below(closing_time, shortest), not_above(closing_time, longest), not_below(inclination, 3.5)),
    )
    return outputs(passes=passes, shortest_time=shortest, longest_time=longest)


@calculation("22.B.6.6", "22.C.6.6")
def powered_fire_door(
    *, alarm_time: AlarmTime, reopening: Reopening, operations: Operations, alarm_exempt: AlarmExempt = False
) -> Result:
    """Alarm, re-opening and stored power of a passenger ship's power-operated fire door."""
    tests = [not_above(reopening, 1.0), not_below(operations, 10)]
    if not alarm_exempt:
        tests += [not_below(alarm_time, 5), not_above(alarm_time, 10)]
    return outputs(passes=verdict("passes", all_of(*tests)))


@calculation("22.B.15", "22.C.15")
def machinery_fire_door_closing(*, inclination: Inclination, power_closed: PowerClosed = False) -> Result:
    """Whether the door of a passenger ship's machinery space of category A is sure to close."""
    least = step("least_inclination", "θ_min", 0.0 if power_closed else 3.5, "deg")
    return outputs(passes=verdict("passes", not_below(inclination, least)))


@calculation("22.B.7.1", "22.C.7.1")
def b_class_pipe_sleeve(*, pipe_diameter: PipeDiameter) -> Result:
    """Steel sleeve for a pipe, not of steel or copper, through a passenger ship's B class division.

    A fire-tested device may replace it. The clearance holds unless the pipe is coupled to the sleeve or the gap sealed.
    """
    return outputs(
        sleeve_length=step("sleeve_length", "ℓ", 900.0 if pipe_diameter >= 150 else 600.0, "mm"),
        sleeve_thickness=step("sleeve_thickness", "t", 1.8, "mm"),
        greatest_clearance=step("greatest_clearance", "c", 2.5, "mm"),
    )

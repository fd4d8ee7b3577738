"""Sub-chapters 15.3 to 15.5 and 15.10: exits, passageways, doors and headroom."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Count,
    Flag,
    Number,
    Result,
    all_of,
    any_of,
    at_least,
    calculation,
    not_above,
    not_below,
    outputs,
    require,
    step,
    verdict,
)
from shiprules.prs.quantities import Length, OpeningShape

from .quantities import PassengerCount, PassengersServed, PassengerVessel

Berths = Annotated[
    int, Count("n_b", "", "Berths in the room or group of rooms", least=0, most=5000, usual=(0, 40), example=0)
]
IsCabin = Annotated[bool, Flag("The room is a cabin")]
ExitCount = Annotated[int, Count("n_e", "", "Ordinary exits", least=0, most=50, usual=(1, 4), example=2)]
EmergencyExitCount = Annotated[int, Count("n_em", "", "Emergency exits", least=0, most=50, usual=(0, 4), example=0)]
ExitKind = Annotated[
    str,
    Choice(
        "Exit",
        {
            "ordinary": "Of an ordinary room",
            "small_room": "Of a cabin or other small room",
            "reduced_mobility": "Of a room for persons with reduced mobility",
            "reduced_mobility_boarding": "Used to embark persons with reduced mobility",
        },
    ),
]
LeastDimension = Annotated[
    float, Number("b", "m", "Shortest side, or diameter", above=0, most=10, usual=(0.4, 1), example=0.65)
]
PassageWidth = Annotated[
    float, Number("b", "m", "Clear width of the passageway", above=0, most=20, usual=(1, 2), example=1.4)
]
PassageSill = Annotated[
    float,
    Number(
        "h_s",
        "m",
        "Highest sill or doorstep",
        least=0,
        most=2,
        usual=(0, 0.1),
        example=0.02,
        help="In metres: 25 mm is 0.025.",
    ),
]
HasRamp = Annotated[bool, Flag("Any higher sill is a required one, and has a ramp")]
LockClearance = Annotated[
    float,
    Number(
        "e",
        "m",
        "Clearance on the lock side",
        least=0,
        most=20,
        usual=(0.3, 1),
        example=0.65,
        help="From the inner edge of the door frame to the next wall at right angles, on the side to which the "
        "door opens.",
    ),
]
ClosingTime = Annotated[
    float, Number("t", "s", "Time to close by remote control", above=0, most=600, usual=(15, 80), example=40)
]
SingleDeck = Annotated[bool, Flag("The vessel has only one deck", example=True)]
DirectAccess = Annotated[bool, Flag("The door is reached directly from the deck", example=True)]
DoorDistance = Annotated[
    float, Number("l_d", "m", "Distance of the door from the deck", least=0, most=300, usual=(1, 15), example=6)
]
DoorEdge = Annotated[
    float,
    Number(
        "h_d",
        "cm",
        "Lower edge of the opening above the passenger area's floor",
        least=0,
        most=300,
        usual=(10, 60),
        example=35,
        help="In centimetres.",
    ),
]
BilgeAlarms = Annotated[bool, Flag("A bilge level alarm in both compartments", example=True)]
ClearHeight = Annotated[
    float, Number("h", "m", "Clear height of the space", above=0, most=20, usual=(1.8, 2.6), example=2.1)
]


@calculation("15.3.1", "15.3")
def passenger_exit_count(
    *,
    ship_type: PassengerVessel,
    passengers_served: PassengersServed,
    berth_count: Berths,
    is_cabin: IsCabin,
    exit_count: ExitCount,
    emergency_exit_count: EmergencyExitCount,
) -> Result:
    """Whether a passenger room or group of rooms has enough exits.

    `required_exits` is the number of ordinary exits before a day trip vessel swaps one for two emergency exits.
    """
    large = any_of(passengers_served >= 30, berth_count >= 12)
    required = step("required_exits", "n_req", 2 if large else 1)
    if large:
        one_will_do = all_of(ship_type == "day_trip", emergency_exit_count >= 2)
    else:
        one_will_do = any_of(is_cabin, emergency_exit_count >= 1)
    passes = verdict("passes", any_of(exit_count >= 2, all_of(exit_count >= 1, one_will_do)))
    return outputs(passes=passes, required_exits=required)


@calculation("15.3.3", "15.3.4", "15.3.5", "15.3.7", "15.3")
def passenger_exit_width(*, passengers_served: PassengersServed, exit_kind: ExitKind = "ordinary") -> Result:
    """Least clear size of each exit of a passenger room, and least width of all its exits together.

    `total_width` is that of 15.3.4 alone, which sets none up to 80 passengers: 0 m.
    """
    widths = {"ordinary": 0.8, "small_room": 0.7, "reduced_mobility": 0.9, "reduced_mobility_boarding": 1.5}
    clause = "15.3.3" if exit_kind in ("ordinary", "small_room") else "15.3.7"
    basic = step("basic_width", "b_0", widths[exit_kind], "m", clause=clause)
    if passengers_served > 80:
        require(exit_kind != "small_room", "exit_kind", "cannot be that of a small room for over 80 passengers")
        combined = step("total_width", "Σb", 0.01 * passengers_served, "m", clause="15.3.4")
        each = step("exit_width", "b", at_least(0.005 * passengers_served, basic), "m", clause="15.3.5")
    else:
        combined = step("total_width", "Σb", 0.0, "m", clause="15.3.4")
        each = step("exit_width", "b", basic, "m", clause=clause)
    return outputs(exit_width=each, total_width=combined, exit_height=step("exit_height", "h", 2.0, "m"))


@calculation("15.3.6", "15.3")
def passenger_emergency_exit(*, opening_shape: OpeningShape, least_dimension: LeastDimension) -> Result:
    """Whether an emergency exit for passengers is large enough."""
    required = step("required_dimension", "b_min", 0.7 if opening_shape == "round" else 0.6, "m")
    return outputs(passes=verdict("passes", not_below(least_dimension, required)), required_dimension=required)


@calculation("15.3.8", "15.12.7", "15.3", "15.12")
def reduced_mobility_passageway(
    *, passage_width: PassageWidth, sill_height: PassageSill, has_ramp: HasRamp = False
) -> Result:
    """Whether a passageway suits persons with reduced mobility, and the handrails that it needs."""
    passes = verdict("passes", all_of(not_below(passage_width, 1.3), any_of(not_above(sill_height, 0.025), has_ramp)))
    both = step("handrails_on_both_sides", "", passage_width > 1.5)
    return outputs(
        passes=passes, handrails_on_both_sides=both, handrail_height=step("handrail_height", "h_r", 0.9, "m")
    )


@calculation("15.4.4", "15.4")
def reduced_mobility_door_clearance(*, lock_side_clearance: LockClearance) -> Result:
    """Whether there is room beside a door for a person with reduced mobility to open it."""
    return outputs(passes=verdict("passes", not_below(lock_side_clearance, 0.6)))


@calculation("15.5.3", "15.5")
def bulkhead_door_closing_time(*, closing_time: ClosingTime) -> Result:
    """Whether a remotely controlled watertight door closes in the permitted time."""
    return outputs(passes=verdict("passes", all_of(not_below(closing_time, 30), not_above(closing_time, 60))))


@calculation("15.5.4", "15.5", example={"length": 42, "passenger_count": 40})
def manual_bulkhead_door_relief(
    *,
    length: Length,
    passenger_count: PassengerCount,
    single_deck: SingleDeck,
    direct_access: DirectAccess,
    door_distance: DoorDistance,
    door_edge_height: DoorEdge,
    bilge_alarms: BilgeAlarms,
) -> Result:
    """Whether a bulkhead door in the passenger area may be without remote control."""
    small = step("small_vessel", "", all_of(not_above(length, 45), not_above(passenger_count, length), single_deck))
    door = step(
        "door_qualifies",
        "",
        all_of(direct_access, not_above(door_distance, 10), not_below(door_edge_height, 30), bilge_alarms),
    )
    return outputs(relief_applies=step("relief_applies", "", all_of(small, door)))


@calculation("15.10")
def passenger_space_height(*, clear_height: ClearHeight) -> Result:
    """Whether a space on a passenger vessel is high enough."""
    return outputs(passes=verdict("passes", not_below(clear_height, 2)))

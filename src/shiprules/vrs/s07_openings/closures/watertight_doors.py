"""Section 7.12: doors in watertight subdivision bulkheads."""

from typing import Annotated

from shiprules.core import (
    Count,
    Flag,
    Number,
    Result,
    all_of,
    any_of,
    at_least,
    calculation,
    greatest,
    not_above,
    not_below,
    outputs,
    require,
    step,
    verdict,
)
from shiprules.vrs.quantities import Breadth, Length, NavigationArea, YieldStrength

DOMESTIC_PASSENGER = ("B-R3-S", "B-R3-RS", "C-R3-S", "C-R3-RS", "D-R3-S", "D-R3-RS")

ToDeck = Annotated[
    float,
    Number(
        "H_d",
        "m",
        "From the lower edge of the doorway up to the deck",
        above=0,
        most=60,
        usual=(2, 12),
        example=6.5,
        help="To the underside of the bulkhead deck or freeboard deck plating, whichever is higher.",
    ),
]
ToDamageWaterline = Annotated[
    float,
    Number(
        "H_w",
        "m",
        "From the lower edge of the doorway up to the worst damage waterline",
        least=0,
        most=60,
        usual=(0, 12),
        example=5.8,
    ),
]
FromShell = Annotated[
    float,
    Number(
        "y",
        "m",
        "From the shell to the door's outboard edge",
        least=0,
        most=50,
        usual=(1, 10),
        example=4.5,
        help="Square to the centreline, at the deepest subdivision load line.",
    ),
]
DoorWidth = Annotated[
    float, Number("b", "m", "Clear width of the door", above=0, most=20, usual=(0.6, 1.5), example=0.9)
]
HandForce = Annotated[
    float,
    Number("F", "N", "Force on the hand gear while the door moves", least=0, most=5000, usual=(80, 200), example=140),
]
HandTime = Annotated[
    float, Number("t_h", "s", "Time to close by hand, ship upright", above=0, most=3600, usual=(40, 120), example=75)
]
PowerTime = Annotated[
    float, Number("t_p", "s", "Time to close by power, ship upright", above=0, most=3600, usual=(15, 50), example=30)
]
AllDoorsTime = Annotated[
    float, Number("t_all", "s", "Time to close all doors together", above=0, most=3600, usual=(30, 80), example=50)
]
AlarmTime = Annotated[
    float,
    Number("t_a", "s", "Time that the alarm sounds before the door moves", least=0, most=600, usual=(3, 12), example=7),
]
HandleHeight = Annotated[
    float,
    Number("h", "m", "Height of the control handles above the deck", above=0, most=5, usual=(1.2, 2), example=1.65),
]
PortablePlateDoor = Annotated[
    bool,
    Flag(
        "A wider door accepted in place of a portable plate",
        help="One to a bulkhead, in a machinery space, kept shut at sea (7.12.5.15). The limits on width and hand "
        "closing time fall away.",
    ),
]
DoorCount = Annotated[
    int, Count("n", "", "Number of watertight doors in the ship", least=1, most=200, usual=(1, 8), example=2)
]
EngineRoomDoors = Annotated[bool, Flag("All are in the engine room or its bulkheads")]
VehicleDeckArea = Annotated[
    float,
    Number(
        "A",
        "m2",
        "Deck area for vehicles",
        least=0,
        most=2e5,
        usual=(200, 6000),
        example=1810,
        help="Only where the clear height at the stowage and at the entrances is at least 4 m.",
    ),
]
VehicleDoorArea = Annotated[
    float, Number("A", "m2", "Clear area of the door", above=0, most=500, usual=(10, 40), example=18)
]
VehicleDoorHeight = Annotated[
    float, Number("h", "m", "Clear height of the door", above=0, most=20, usual=(3, 5), example=4.5)
]
ToBulkheadDeck = Annotated[
    float,
    Number(
        "H",
        "m",
        "From the lower edge of the opening up to the bulkhead deck",
        above=0,
        most=60,
        usual=(5, 10),
        example=5.6,
        help="To the underside of the plating at the centreline, before the 5 m minimum.",
    ),
]
LowerDevices = Annotated[
    int,
    Count(
        "n_1",
        "",
        "Securing devices on the lower edge",
        least=2,
        most=100,
        usual=(2, 8),
        example=4,
        help="Those at the corners included.",
    ),
]
UpperDevices = Annotated[
    int,
    Count(
        "n_2",
        "",
        "Securing devices on the upper edge",
        least=2,
        most=100,
        usual=(2, 8),
        example=4,
        help="Those at the corners included.",
    ),
]
BelowTopEdge = Annotated[
    float,
    Number("h_i", "m", "From the side device up to the door's upper edge", least=0, most=20, usual=(0.5, 3), example=3),
]
DevicePitch = Annotated[
    float,
    Number(
        "a",
        "m",
        "Half the sum of the distances to the next devices above and below",
        above=0,
        most=20,
        usual=(0.6, 1.5),
        example=1.5,
    ),
]


@calculation("7.12.2.2", "7.12.2.3", "7.12")
def watertight_door_head(
    *, height_to_deck: ToDeck, height_to_damage_waterline: ToDamageWaterline, yield_strength: YieldStrength
) -> Result:
    """Design head of water on a watertight door, and the stress allowed in its plate and frame."""
    head = step("head", "H", greatest(height_to_deck, height_to_damage_waterline), "m")
    return outputs(
        head=head, allowable_stress=step("allowable_stress", "σ_a", 0.6 * yield_strength, "N/mm2", clause="7.12.2.3")
    )


@calculation("7.12.3.1", "7.12.6.3", "7.12")
def watertight_door_position(*, breadth: Breadth, from_shell: FromShell) -> Result:
    """Least distance from the shell of a door between cargo spaces.

    For passenger and special purpose ships, ships with a subdivision mark, and the vehicle doors of 7.12.6.
    """
    distance = step("least_distance", "y_min", 0.2 * breadth, "m")
    return outputs(least_distance=distance, passes=verdict("passes", not_below(from_shell, distance)))


@calculation("7.12.5.2", "7.12.5.3", "7.12.5.4", "7.12.5.6", "7.12.5.9", "7.12.5.15", "7.12")
def sliding_watertight_door_trial(
    *,
    door_width: DoorWidth,
    hand_force: HandForce,
    hand_time: HandTime,
    power_time: PowerTime,
    all_doors_time: AllDoorsTime,
    alarm_time: AlarmTime,
    handle_height: HandleHeight,
    replaces_portable_plate: PortablePlateDoor = False,
) -> Result:
    """Check of a power-operated sliding door of a passenger or special purpose ship.

    A door wider than 1.2 m fails here, but may be accepted on a calculation of equivalent strength.
    """
    width = verdict("width_passes", any_of(not_above(door_width, 1.2), replaces_portable_plate))
    hand = verdict(
        "hand_gear_passes",
        all_of(not_above(hand_force, 157), any_of(not_above(hand_time, 90), replaces_portable_plate)),
        clause="7.12.5.3",
    )
    handles = verdict("handles_pass", not_below(handle_height, 1.6), clause="7.12.5.4")
    power = verdict(
        "power_gear_passes",
        all_of(not_below(power_time, 20), not_above(power_time, 40), not_above(all_doors_time, 60)),
        clause="7.12.5.6",
    )
    alarm = verdict("alarm_passes", all_of(not_below(alarm_time, 5), not_above(alarm_time, 10)), clause="7.12.5.9")
    return outputs(
        passes=verdict("passes", all_of(width, hand, handles, power, alarm)),
        width_passes=width,
        hand_gear_passes=hand,
        handles_pass=handles,
        power_gear_passes=power,
        alarm_passes=alarm,
    )


@calculation("7.12.5.18.1", "7.12")
def hand_watertight_doors_allowed(
    *, length: Length, navigation_area: NavigationArea, door_count: DoorCount, engine_room_only: EngineRoomDoors = False
) -> Result:
    """Whether a passenger ship may have sliding doors worked by hand alone.

    They stay shut throughout the voyage.
    """
    allowed = (
        any_of(length < 24, all_of(door_count <= 2, engine_room_only))
        if navigation_area in DOMESTIC_PASSENGER
        else False
    )
    return outputs(allowed=step("allowed", "", allowed))


@calculation("7.12.6.1")
def vehicle_ship_person_limit(*, vehicle_deck_area: VehicleDeckArea) -> Result:
    """Number of persons up to which a vehicle ship may have the doors of 7.12.6, unrounded.

    The crew, others working on the ship's business and infants under one year are not counted.
    """
    return outputs(persons=step("persons", "N", 12 + 0.04 * vehicle_deck_area))


@calculation("7.12.6.6")
def vehicle_door_securing_forces(
    *,
    door_area: VehicleDoorArea,
    door_height: VehicleDoorHeight,
    height_to_deck: ToBulkheadDeck,
    lower_devices: LowerDevices,
    upper_devices: UpperDevices,
    below_upper_edge: BelowTopEdge,
    device_pitch: DevicePitch,
    yield_strength: YieldStrength = 235.0,
) -> Result:
    """Force on one securing device at the lower, upper and vertical edge of a gasketed vehicle door."""
    require(door_height <= height_to_deck, "door_height", "must not exceed the height to the bulkhead deck")
    require(below_upper_edge <= door_height, "below_upper_edge", "must not exceed the height of the door")
    require(device_pitch <= door_height, "device_pitch", "must not exceed the height of the door")
    h_1 = step("head", "H_1", at_least(height_to_deck, 5), "m")
    f_1 = step("lower_force", "F_1", 9.81 * door_area / lower_devices * (h_1 / 2 - door_height / 6) + 29.42, "kN")
    f_2 = step("upper_force", "F_2", 9.81 * door_area / upper_devices * (h_1 / 2 - door_height / 3) + 29.42, "kN")
    f_3 = step(
        "side_force",
        "F_3",
        device_pitch
        / door_area
        * (f_1 * (lower_devices - 1) * below_upper_edge + f_2 * (upper_devices - 1) * (door_height - below_upper_edge)),
        "kN",
    )
    return outputs(
        lower_force=f_1,
        upper_force=f_2,
        side_force=f_3,
        allowable_stress=step("allowable_stress", "σ_a", 0.5 * yield_strength, "N/mm2"),
    )

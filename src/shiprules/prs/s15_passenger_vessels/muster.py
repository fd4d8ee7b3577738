"""Sub-chapters 15.9 and 15.12: muster areas, and places for persons with reduced mobility."""

from typing import Annotated

from shiprules.core import (
    Count,
    Number,
    Result,
    at_least,
    at_most,
    calculation,
    not_above,
    notice,
    outputs,
    reading,
    round_down,
    round_up,
    step,
    verdict,
)

from .quantities import PassengerCount, PassengerVessel

QualifyingSeats = Annotated[
    int,
    Count(
        "n_s",
        "",
        "Fixed seats that qualify under 15.9.9",
        least=0,
        most=10_000,
        usual=(0, 200),
        example=40,
        help="Only those in rooms or on decks with a muster area, and in each no more than that area holds.",
    ),
]
LifesavingCapacity = Annotated[
    int,
    Count("n_l", "", "Places in collective life-saving appliances", least=0, most=10_000, usual=(0, 300), example=0),
]
SingleArea = Annotated[
    float,
    Number(
        "A",
        "m2",
        "Clear size of this muster or evacuation area",
        above=0,
        most=5000,
        usual=(5, 100),
        example=30,
        help="Free of all furniture.",
    ),
]
RoomSeats = Annotated[
    int,
    Count(
        "n_r", "", "Places on fixed seats or benches in the same room", least=0, most=10_000, usual=(0, 200), example=40
    ),
]
SeatCount = Annotated[
    int, Count("n_p", "", "Passenger seats on board", least=0, most=10_000, usual=(10, 600), example=220)
]


def _area_per_person(ship_type: str) -> float:
    return step("area_per_person", "a", 0.35 if ship_type == "day_trip" else 0.45, "m2", clause="15.9.1")


@calculation("15.9.1", "15.9.9", "15.9.11", "15.9.12")
def muster_area(
    *,
    ship_type: PassengerVessel,
    passenger_count: PassengerCount,
    fixed_seat_count: QualifyingSeats,
    lifesaving_capacity: LifesavingCapacity,
) -> Result:
    """Least total size of the muster areas.

    Seats and life-saving appliances reduce the number of persons, but never below half, which is not rounded.
    """
    remaining = step(
        "remaining_persons", "F_r", passenger_count - fixed_seat_count - lifesaving_capacity, clause="15.9.9"
    )
    persons = step("mustered_persons", "F", at_least(remaining, 0.5 * passenger_count), clause="15.9.12")
    area = step("area", "A_s", _area_per_person(ship_type) * persons, "m2", label="Total muster area")
    if not_above(area, 10):
        notice("Each single muster area must still be larger than 10 m².", clause="15.9.2")
    return outputs(area=area, mustered_persons=persons)


@calculation("15.9.9", "15.9.2", "15.9")
def single_muster_area(*, ship_type: PassengerVessel, clear_area: SingleArea, room_seat_count: RoomSeats) -> Result:
    """Whether one muster area is large enough, and how many of the seats beside it may be deducted.

    It holds a whole number of persons, rounded down. An area that is too small holds none and earns no deduction.
    """
    passes = verdict("passes", clear_area > 10, clause="15.9.2")
    each = _area_per_person(ship_type)
    persons = step("capacity", "F", round_down(clear_area / each) if passes else 0, label="Persons that it holds")
    seats = step("fixed_seat_count", "n_s", at_most(room_seat_count, persons), label="Seats that may be deducted")
    return outputs(fixed_seat_count=seats, capacity=persons, passes=passes)


@calculation("15.12.2.2", "15.12")
def reduced_mobility_places(*, passenger_count: PassengerCount, seat_count: SeatCount) -> Result:
    """Least numbers of wheelchair places and of adapted seats.

    Both are rounded up.
    """
    reading("prs.wheelchair_places_rounding")
    return outputs(
        wheelchair_places=step("wheelchair_places", "n_w", round_up(passenger_count / 100)),
        adapted_seats=step("adapted_seats", "n_a", round_up(4 * seat_count / 100)),
    )

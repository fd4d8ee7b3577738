"""Sections 8.5.3, 8.5.5 and 8.5.6.1: corridors, their handrails and low-location lighting."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Count,
    Flag,
    Number,
    Result,
    at_least,
    calculation,
    not_above,
    not_below,
    notice,
    outputs,
    reading,
    require,
    step,
    verdict,
)

from .quantities import PERSONS_AS_PASSENGER_SHIP, ClearWidth, EscapeShip, GrossTonnage
from .stairways import width_for_persons

Corridor = Annotated[
    str,
    Choice(
        "Corridor",
        {
            "main": "Main corridor",
            "side": "Side corridor",
            "main_by_casing": "Main corridor beside an engine or boiler casing",
        },
    ),
]
Users = Annotated[
    int, Count("n", "", "Passengers and crew who use it", least=0, most=20_000, usual=(5, 200), example=24)
]
CrewAmongUsers = Annotated[
    int,
    Count(
        "n_c",
        "",
        "Crew among those who use it",
        least=0,
        most=5000,
        usual=(0, 60),
        example=0,
        help="Two thirds of them count where the corridor is sized as a stairway; 0 counts everyone in full.",
    ),
]
EscapeRoute = Annotated[bool, Flag("Serves as a means of escape", example=True)]
SmallTug = Annotated[bool, Flag("Tug of less than 370 kW")]
Passage = Annotated[
    str,
    Choice(
        "Passageway",
        {
            "dining_main": "Restaurant or dining room, main",
            "messroom_main": "Mess room, main",
            "dining_side": "Restaurant, dining room or mess room, side",
            "cinema": "Cinema hall",
            "entrance_hall": "Entrance hall",
            "bridge": "On the bridge",
            "reduced_mobility": "For people with reduced mobility",
        },
    ),
]
SeatedPassengers = Annotated[
    int, Count("n", "", "Passengers in the seating space", least=1, most=5000, usual=(10, 300), example=120)
]
LifeboatSeats = Annotated[
    int,
    Count(
        "n",
        "",
        "Lifeboat seats on each side",
        least=0,
        most=10_000,
        usual=(10, 199),
        example=90,
        help="Used for passenger and special purpose ships only.",
    ),
]
DeadEnd = Annotated[
    float, Number("ℓ", "m", "Length of corridor with only one way out", least=0, most=200, usual=(0, 12), example=5)
]
Route = Annotated[
    str,
    Choice(
        "Route",
        {
            "cargo_ship": "Escape corridor or stairway of a cargo ship",
            "ro_ro_longitudinal": "Fore-and-aft escape corridor of a ro-ro passenger ship",
            "ro_ro_transverse": "Transverse escape corridor of a ro-ro passenger ship",
            "passenger_stairway": "Stairway under 8.5.4.2",
            "reduced_mobility": "Connecting passage for people with reduced mobility",
        },
    ),
]
Carried = Annotated[
    int,
    Count(
        "n",
        "",
        "Number carried",
        least=0,
        most=20_000,
        usual=(12, 1000),
        example=400,
        help="Passengers on a passenger ship; all persons on a special purpose ship.",
    ),
]
Stairway = Annotated[bool, Flag("Stairway, not a corridor")]
StripWidth = Annotated[
    float, Number("w", "mm", "Width of the photoluminescent strip", least=1, most=500, usual=(25, 100), example=50)
]


@calculation("8.5.3.2", "8.5.3.1", "8.5.3.5", "8.5.4.2")
def accommodation_corridor_width(
    *,
    ship_kind: EscapeShip,
    gross_tonnage: GrossTonnage,
    corridor: Corridor,
    persons: Users,
    escape_route: EscapeRoute = True,
    small_tug: SmallTug = False,
    crew: CrewAmongUsers = 0,
) -> Result:
    """Least width of a corridor in the accommodation.

    It includes the 0.7 m of a cargo ship's escape routes and the width beside a passenger ship's casings.
    On a passenger ship, or a special purpose ship with more than 60 persons, an escape corridor is also sized as a
    stairway. Appendix 1 is a separate check.
    """
    require(crew <= persons, "crew", "must not exceed the persons who use the corridor")
    require(not small_tug or ship_kind == "cargo", "small_tug", "applies only with the kind of ship set to cargo")
    if gross_tonnage < 500 or small_tug:
        if persons > 50:
            reading("vrs.small_ship_corridor_addition")
        width = step("basic_width", "b_0", 0.6 if corridor == "side" else 0.8, "m")
    else:
        width = step("basic_width", "b_0", 0.8 if corridor == "side" else 0.9, "m")
        if persons > 50:
            width = step("busy_width", "b_1", width + 0.1, "m", label="Width for more than 50 persons")
    if ship_kind == "passenger" and corridor == "main_by_casing":
        width = at_least(width, step("casing_width", "b_c", 0.9 if gross_tonnage < 500 else 1.2, "m", clause="8.5.3.5"))
    if escape_route and ship_kind == "cargo":
        width = at_least(width, step("escape_width", "b_e", 0.7, "m", clause="8.5.3.1"))
    elif escape_route and ship_kind in PERSONS_AS_PASSENGER_SHIP:
        _, as_stairway = width_for_persons(persons - crew, crew, "stairway_width")
        width = at_least(width, step("escape_width", "b_e", as_stairway / 1000, "m", clause="8.5.4.2"))
        notice("Appendix 1 also applies to this escape corridor, and may ask for more.", clause="8.5.4.2")
    elif escape_route and not_above(width, 0.6):
        reading("vrs.special_purpose_escape_corridor")
    return outputs(width=step("width", "b", width, "m", label="Least corridor width"))


@calculation("8.5.3.1")
def dead_end_corridor_check(*, ship_kind: EscapeShip, dead_end_length: DeadEnd) -> Result:
    """Greatest length of a dead-end corridor."""
    limit = step("greatest_length", "ℓ_max", 0.0 if ship_kind in PERSONS_AS_PASSENGER_SHIP else 7.0, "m")
    return outputs(greatest_length=limit, passes=verdict("passes", not_above(dead_end_length, limit)))


@calculation("8.5.3.3", "8.5.3.6", "8.5.3.8")
def room_passageway_width(*, passageway: Passage, gross_tonnage: GrossTonnage) -> Result:
    """Least width of a passageway in a public room, on the bridge, or for people with reduced mobility."""
    clause = "8.5.3.3"
    if passageway == "bridge":
        width, clause = 0.6 if gross_tonnage < 500 else 0.8, "8.5.3.6"
    elif passageway == "reduced_mobility":
        width, clause = 1.3, "8.5.3.8"
    elif passageway == "cinema":
        width = 1.1
    elif passageway == "entrance_hall":
        width = 1.4
    elif passageway == "dining_side" or (passageway == "messroom_main" and gross_tonnage < 500):
        width = 0.65
    else:
        width = 0.9
    return outputs(width=step("width", "b", width, "m", clause=clause))


@calculation("8.5.3.4")
def seating_space_aisle_width(*, passengers: SeatedPassengers) -> Result:
    """Least width of the main passageway in a space for seated passengers."""
    return outputs(width=step("width", "b", 1.0 if passengers <= 50 else 1.1, "m"))


@calculation("8.5.3.7", example={"ship_kind": "passenger"})
def embarkation_passageway_width(*, ship_kind: EscapeShip, lifeboat_seats: LifeboatSeats) -> Result:
    """Least width of the deck passageways that lead to the survival craft."""
    if ship_kind == "cargo":
        width = 0.8
    else:
        require(
            lifeboat_seats < 200, "lifeboat_seats", "must be below 200; from there the Register approves a procedure"
        )
        if lifeboat_seats < 50:
            width = 0.9
        elif lifeboat_seats < 100:
            if lifeboat_seats == 50:
                reading("vrs.fifty_lifeboat_seats")
            width = 1.0
        else:
            width = 1.2
    return outputs(width=step("width", "b", width, "m"))


@calculation("8.5.3.1", "8.5.3.8", "8.5.4.2", "8.5.4.3", "8.5.6.1")
def escape_route_handrails(*, route: Route, clear_width: ClearWidth) -> Result:
    """Number of sides of a corridor or stairway that need a handrail."""
    if route == "passenger_stairway":
        sides, clause = 2, "8.5.4.2"
    elif route == "reduced_mobility":
        sides, clause = 1 if not_above(clear_width, 1.5) else 2, "8.5.3.8"
    elif route == "ro_ro_longitudinal":
        sides, clause = 1 if not_above(clear_width, 1.8) else 2, "8.5.6.1"
    elif route == "ro_ro_transverse":
        sides, clause = 1 if not_above(clear_width, 1.0) else 2, "8.5.6.1"
    elif not_below(clear_width, 1.8):
        sides, clause = 2, "8.5.3.1"
    else:
        reading("vrs.handrail_on_one_side")
        sides, clause = 1, "8.5.3.1"
    return outputs(sides=step("sides", "", sides, label="Sides with a handrail", clause=clause))


@calculation("8.5.5.1", "8.5.5.4", "8.5.5.5", example={"ship_kind": "passenger"})
def low_location_lighting_sides(
    *, ship_kind: EscapeShip, number_carried: Carried, clear_width: ClearWidth, stairway: Stairway
) -> Result:
    """Number of sides of an escape route that need low-location lighting.

    It is 0 where 8.5.5.1 does not call for the system.
    """
    require(
        ship_kind != "special_purpose_up_to_60" or number_carried <= 60,
        "number_carried",
        "must be 60 or fewer for this kind of ship",
    )
    if ship_kind == "cargo":
        needed = step("required", "", False)
    else:
        needed = step("required", "", number_carried > (36 if ship_kind == "passenger" else 240))
    if not needed:
        sides, clause = 0, "8.5.5.1"
    elif stairway:
        sides, clause = 2 if not_below(clear_width, 2) else 1, "8.5.5.5"
    else:
        sides, clause = 1 if not_above(clear_width, 2) else 2, "8.5.5.4"
    return outputs(sides=step("sides", "", sides, label="Sides to be marked", clause=clause), required=needed)


@calculation("8.5.5.8")
def photoluminescent_strip_luminance(*, strip_width: StripWidth) -> Result:
    """Luminance needed of a photoluminescent strip.

    It must reach the first value 10 minutes after the lights fail, and stay above the second for an hour.
    """
    factor = step("width_factor", "k", at_least(75 / strip_width, 1))
    early = step("luminance_after_10_minutes", "L_10", 15 * factor, "mcd/m2")
    late = step("luminance_for_an_hour", "L_60", 2 * factor, "mcd/m2")
    return outputs(luminance_after_10_minutes=early, luminance_for_an_hour=late)

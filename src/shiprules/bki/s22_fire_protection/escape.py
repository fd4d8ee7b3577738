"""Sections 22.B.5, B.12, C.5, C.12 and E.11: stairways and means of escape."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Count,
    Flag,
    Number,
    Result,
    all_of,
    at_least,
    at_most,
    calculation,
    not_above,
    not_below,
    notice,
    outputs,
    reading,
    round_up,
    step,
    verdict,
)

from .quantities import DeckArea, FireShip, GrossTonnage

Passengers = Annotated[
    int, Count("N_p", "", "Passengers in the areas served", least=0, most=10_000, usual=(0, 300), example=120)
]
Crew = Annotated[int, Count("N_c", "", "Crew in the areas served", least=0, most=5000, usual=(0, 90), example=18)]
PublicAccess = Annotated[bool, Flag("A public space opens directly on to this landing")]
Rise = Annotated[
    float, Number("h", "m", "Vertical rise between landings", above=0, most=30, usual=(2, 4.5), example=2.8)
]
Slope = Annotated[
    float,
    Number("α", "deg", "Inclination of the stairway to the horizontal", least=0, most=90, usual=(30, 65), example=42),
]
Seats = Annotated[
    int, Count("n", "", "Fixed seats on one deck of the enclosure", least=0, most=200, usual=(0, 10), example=4)
]
MarkingHeight = Annotated[
    float,
    Number(
        "h_m", "m", "Height of the low-location marking above the deck", least=0, most=5, usual=(0.1, 0.5), example=0.25
    ),
]
ClearWidth = Annotated[float, Number("b", "mm", "Clear width", above=0, most=20_000, usual=(600, 2200), example=1000)]
HoseStation = Annotated[bool, Flag("It has a fire hose station", example=True)]
Direction = Annotated[str, Choice("The corridor runs", {"longitudinal": "Fore and aft", "transverse": "Athwartships"})]
SupportSpacing = Annotated[
    float, Number("s", "m", "Length of handrail carried by one support", above=0, most=10, usual=(0.5, 2), example=1.2)
]
SteepAllowed = Annotated[bool, Flag("In a machinery space or a small space")]
DeadEnd = Annotated[
    float, Number("ℓ", "m", "Length of the longest dead end", least=0, most=200, usual=(0, 10), example=4)
]
CategoryA = Annotated[bool, Flag("Machinery space of category A", example=True)]
SafeRoute = Annotated[bool, Flag("Passenger ship: a door or steel ladder gives a safe route to the embarkation deck")]
Occasional = Annotated[bool, Flag("Cargo ship: the space is entered only occasionally")]
TravelDistance = Annotated[
    float, Number("d", "m", "Greatest travel distance to the door", above=0, most=200, usual=(2, 20), example=12)
]
EmergencySteering = Annotated[
    bool, Flag("Steering gear room with the emergency steering position, and no direct way to the open deck")
]
TrunkSide = Annotated[
    float,
    Number("b", "mm", "Smaller internal side of the enclosure", above=0, most=10_000, usual=(600, 1200), example=850),
]


@calculation("22.B.12.3.3", "22.C.12.3.3")
def passenger_stairway_size(*, passengers: Passengers, crew: Crew, public_space_access: PublicAccess = False) -> Result:
    """Clear width and deck landing area of an escape stairway in a passenger ship.

    The width holds for doorways, corridors and intermediate landings too. Persons are not rounded, and the landing
    grows in proportion. Handrails divide the width into lanes of at most 1800 mm.
    """
    n = step("persons", "N", passengers + 2 * crew / 3)
    width = step("clear_width", "b", 900 + 10 * at_least(n - 90, 0), "mm")
    if n > 20 and (public_space_access or n < 160):
        reading("bki.stairway_landing_growth")
    area = 2.0 + at_least(n - 20, 0) / 10
    area = step("landing_area", "A", area if public_space_access else at_most(area, 16), "m2")
    return outputs(
        clear_width=width,
        landing_area=area,
        persons=n,
        lanes=step("lanes", "n", round_up(width / 1800)),
        fore_and_aft=step("fore_and_aft", "", n > 90, label="Must run fore and aft"),
    )


@calculation("22.B.12", "22.C.12", "22.B.10.6", "22.C.10.6")
def passenger_stairway_details(*, rise: Rise, slope: Slope, marking_height: MarkingHeight, seats: Seats = 0) -> Result:
    """Rise, slope, marking and seating of an escape stairway in a passenger ship."""
    return outputs(
        passes=verdict(
            "passes",
            all_of(not_above(rise, 3.5), not_above(slope, 45), not_above(marking_height, 0.3), not_above(seats, 6)),
        )
    )


@calculation("22.B.5", "22.C.5")
def galley_stairway_lobby(*, deck_area: DeckArea, clear_width: ClearWidth, hose_station: HoseStation) -> Result:
    """Whether a lobby from a galley or main laundry may open on to a passenger ship's enclosed stairway."""
    return outputs(
        passes=verdict("passes", all_of(not_below(deck_area, 4.5), not_below(clear_width, 900), hose_station))
    )


@calculation("22.B.12.7.1", "22.C.12.7")
def ro_ro_escape_handrails(*, direction: Direction, clear_width: ClearWidth, support_spacing: SupportSpacing) -> Result:
    """Handrails in an escape corridor of a ro-ro passenger ship.

    The load acts towards the corridor's middle, and downwards, but not both at once.
    """
    limit = step("one_rail_width", "b_1", 1800.0 if direction == "longitudinal" else 1000.0, "mm")
    return outputs(
        handrails=step("handrails", "n", 2 if clear_width > limit else 1),
        support_load=step("support_load", "F", 750 * support_spacing, "N"),
    )


@calculation("22.E.11")
def cargo_ship_escape_route(
    *, clear_width: ClearWidth, slope: Slope, dead_end: DeadEnd, machinery_or_small_space: SteepAllowed = False
) -> Result:
    """Width, slope, dead ends and handrails of an escape route in a cargo ship.

    A corridor has a slope of 0.
    """
    steepest = step("greatest_slope", "α_max", 60.0 if machinery_or_small_space else 50.0, "deg")
    passes = verdict(
        "passes", all_of(not_below(clear_width, 700), not_above(slope, steepest), not_above(dead_end, 7.0))
    )
    return outputs(
        passes=passes, greatest_slope=steepest, handrails=step("handrails", "n", 2 if clear_width >= 1800 else 1)
    )


@calculation("22.B.12.6", "22.C.12.6", "22.E.11.9", "22.E.11.10")
def machinery_space_escapes(
    *,
    ship_kind: FireShip,
    gross_tonnage: GrossTonnage,
    category_a: CategoryA,
    travel_distance: TravelDistance,
    safe_route: SafeRoute = False,
    entered_occasionally: Occasional = False,
    emergency_steering: EmergencySteering = False,
) -> Result:
    """Fewest means of escape that may be accepted from a machinery space.

    Two is the rule, and one a dispensation.
    """
    if emergency_steering:
        escapes = 2
    elif ship_kind != "cargo":
        escapes = 1 if gross_tonnage < 1000 or safe_route else 2
    elif category_a:
        escapes = 1 if gross_tonnage < 1000 else 2
    else:
        escapes = 1 if entered_occasionally or travel_distance <= 5 else 2
    if escapes == 1:
        notice("A single escape is a dispensation, which depends on the layout and use of the space.")
    clause = {"large_passenger": "22.B.12.6", "small_passenger": "22.C.12.6", "cargo": "22.E.11"}[ship_kind]
    return outputs(escapes=step("escapes", "n", escapes, clause=clause))


@calculation("22.B.12.6.1", "22.C.12.6.1", "22.E.11.9.1")
def machinery_escape_trunk(*, trunk_side: TrunkSide) -> Result:
    """Whether the protected enclosure round a machinery space's escape ladder is large enough."""
    return outputs(passes=verdict("passes", not_below(trunk_side, 800)))

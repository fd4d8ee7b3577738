"""Section 22.F: oil tankers."""

from typing import Annotated

from shiprules.bki.quantities import Length
from shiprules.core import (
    Choice,
    Flag,
    KeyTable,
    Number,
    Result,
    all_of,
    calculation,
    clamp,
    not_above,
    not_below,
    note,
    outputs,
    refuse,
    require,
    step,
    verdict,
)

from .cargo_ship_divisions import BridgeRooms, Division, LittleRisk, MultiDeck, SamePurpose
from .look_up import tabulated
from .quantities import GrossTonnage

TANKER_SPACES = {
    "control_station": "[1] Control station",
    "corridor": "[2] Corridor",
    "accommodation": "[3] Accommodation",
    "stairway": "[4] Stairway",
    "low_risk_service": "[5] Service space, low risk",
    "machinery_category_a": "[6] Machinery space of category A",
    "other_machinery": "[7] Other machinery space",
    "cargo_pump_room": "[8] Cargo pump room",
    "high_risk_service": "[9] Service space, high risk",
    "open_deck": "[10] Open deck",
}
TankerSpace = Annotated[str, Choice("Space (below, for a deck)", TANKER_SPACES, example="cargo_pump_room")]
TankerAdjacent = Annotated[
    str, Choice("Adjacent space (above, for a deck)", TANKER_SPACES, example="machinery_category_a")
]
Flashpoint = Annotated[
    float, Number("", "degC", "Flashpoint of the cargo, closed cup", least=-100, most=400, usual=(-20, 120), example=38)
]
LowVapourPressure = Annotated[bool, Flag("Reid vapour pressure is below atmospheric", example=True)]
FromFront = Annotated[
    float,
    Number(
        "d",
        "m",
        "Distance along the house side from the end facing the cargo area",
        least=0,
        most=200,
        usual=(0, 10),
        example=3.5,
        help="To the nearest edge of the window or opening; 0 on the front itself.",
    ),
]

BULKHEADS = KeyTable("bki/s22_fire_protection/table_22.7.csv", "Table 22.7")
DECKS = KeyTable("bki/s22_fire_protection/table_22.8.csv", "Table 22.8")


@calculation("22.F.1")
def tanker_fire_rules_apply(
    *, flashpoint: Flashpoint, gross_tonnage: GrossTonnage, low_vapour_pressure: LowVapourPressure = True
) -> Result:
    """Whether an oil tanker must meet 22.F as well as 22.E."""
    require(
        low_vapour_pressure, "low_vapour_pressure", "must hold; otherwise see the rules for gas and chemical tankers"
    )
    return outputs(applies=step("applies", "", all_of(not_above(flashpoint, 60), not_below(gross_tonnage, 500))))


@calculation("22.F.2.2", "22.F.2")
def tanker_deckhouse_protection(*, length: Length, distance_from_front: FromFront) -> Result:
    """Openings, insulation and windows of a tanker's accommodation near the cargo area.

    Gives the least distance of doors, air inlets and opening windows from the house front, and the class of a window
    at the given place: "none" beyond that distance. The wheelhouse and the doors excepted by 22.F.2.2 are not covered.
    """
    least = step("opening_distance", "d_min", clamp(0.04 * length, 3.0, 5.0), "m")
    extent = step("insulated_length", "d_A60", 3.0, "m", label="Length of side insulated to A-60", clause="22.F.2.1")
    allowed = verdict("opening_allowed", not_below(distance_from_front, least))
    window = "none" if allowed else "A-60" if distance_from_front <= extent else "A-0"
    return outputs(
        opening_distance=least,
        insulated_length=extent,
        opening_allowed=allowed,
        window_class=step("window_class", "", window, clause="22.F.2.3"),
    )


@calculation("Table 22.7", "Table 22.8", "22.F.4")
def tanker_fire_integrity(
    *,
    division: Division,
    space: TankerSpace,
    adjacent_space: TankerAdjacent,
    multi_deck_stairway: MultiDeck = True,
    same_purpose: SamePurpose = False,
    bridge_rooms: BridgeRooms = False,
    little_fire_risk: LittleRisk = False,
) -> Result:
    """Fire class of a bulkhead or deck in an oil tanker.

    "steel" means steel or an equivalent that need not be of A class, and "none" that nothing is required. A deck
    for which the table has a dash against the cargo pump room is refused.
    """
    fire_class, footnotes, clause = tabulated(division, space, adjacent_space, BULKHEADS, DECKS)
    if fire_class == "not given":
        refuse(
            "adjacent_space",
            "must be one for which the table gives a class of deck against a cargo pump room",
            clause=clause,
        )
    if "1" in footnotes:
        fire_class, clause = "A-0" if multi_deck_stairway else "B-0", "22.E.5"
    elif "2" in footnotes and same_purpose:
        fire_class = "none"
    elif "3" in footnotes and bridge_rooms:
        fire_class = "B-0"
    elif "4" in footnotes:
        note("Pump shafts may pass through in glands that stay gastight")
    elif "5" in footnotes and little_fire_risk:
        fire_class = "A-0"
    return outputs(fire_class=step("fire_class", "", fire_class, clause=clause))

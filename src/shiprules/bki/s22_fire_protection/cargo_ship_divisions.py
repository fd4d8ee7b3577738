"""Sections 22.E.4 and 22.E.5: fire integrity of bulkheads and decks in cargo ships."""

from typing import Annotated

from shiprules.core import Choice, Flag, KeyTable, Result, calculation, note, notice, outputs, step

from .look_up import goods_need_insulation, tabulated

SPACES = {
    "control_station": "[1] Control station",
    "corridor": "[2] Corridor",
    "accommodation": "[3] Accommodation",
    "stairway": "[4] Stairway",
    "low_risk_service": "[5] Service space, low risk",
    "machinery_category_a": "[6] Machinery space of category A",
    "other_machinery": "[7] Other machinery space",
    "cargo": "[8] Cargo space",
    "high_risk_service": "[9] Service space, high risk",
    "open_deck": "[10] Open deck",
    "ro_ro": "[11] Ro-ro or vehicle space",
}
Division = Annotated[str, Choice("Division", {"bulkhead": "Bulkhead", "deck": "Deck"})]
Space = Annotated[str, Choice("Space (below, for a deck)", SPACES, example="accommodation")]
AdjacentSpace = Annotated[str, Choice("Adjacent space (above, for a deck)", SPACES, example="stairway")]
MultiDeck = Annotated[bool, Flag("Lift trunk, or stairway through more than one deck", example=True)]
DangerousGoods = Annotated[
    str,
    Choice(
        "Dangerous goods",
        {"none": "None", "clear_of_bulkhead": "3 m or more from the bulkhead", "near_bulkhead": "Within 3 m of it"},
    ),
]
Method = Annotated[str, Choice("Method of protection", {"IC": "IC", "IIC": "IIC", "IIIC": "IIIC"})]
LargeGroups = Annotated[bool, Flag("Between accommodation spaces or groups of 50 m² or more")]
SamePurpose = Annotated[bool, Flag("Both spaces have the same purpose")]
BridgeRooms = Annotated[bool, Flag("Between wheelhouse, chart room and radio room")]
LittleRisk = Annotated[bool, Flag("The other machinery space has little or no fire risk")]
SmallCrew = Annotated[
    bool, Flag("At most 12 persons, with two direct escapes to the open deck at every accommodation level")
]

BULKHEADS = KeyTable("bki/s22_fire_protection/table_22.5.csv", "Table 22.5")
DECKS = KeyTable("bki/s22_fire_protection/table_22.6.csv", "Table 22.6")


@calculation("Table 22.5", "Table 22.6", "22.E.4", "22.E.4.2", "22.E.5", "22.E.15.2")
def cargo_ship_fire_integrity(
    *,
    division: Division,
    space: Space,
    adjacent_space: AdjacentSpace,
    multi_deck_stairway: MultiDeck,
    dangerous_goods: DangerousGoods,
    method: Method = "IC",
    large_groups: LargeGroups = False,
    same_purpose: SamePurpose = False,
    bridge_rooms: BridgeRooms = False,
    little_fire_risk: LittleRisk = False,
    small_crew: SmallCrew = False,
) -> Result:
    """Fire class of a bulkhead or deck in a cargo ship.

    "steel" means steel or an equivalent that need not be of A class, and "none" that nothing is required.
    """
    fire_class, footnotes, clause = tabulated(division, space, adjacent_space, BULKHEADS, DECKS)

    if "1" in footnotes and method != "IC":
        fire_class = "B-0" if method == "IIIC" and large_groups else "none"
    elif "3" in footnotes:
        fire_class, clause = "A-0" if multi_deck_stairway else "B-0", "22.E.5"
        if multi_deck_stairway and small_crew:
            notice("BKI may accept B-0 round a stairway here, though not round a lift trunk.", clause="22.E.5.2")
    elif "4" in footnotes and same_purpose:
        fire_class = "none"
    elif "5" in footnotes and bridge_rooms:
        fire_class = "B-0"
    elif "6" in footnotes and dangerous_goods != "near_bulkhead":
        fire_class = "A-0"
    elif "9" in footnotes and little_fire_risk:
        fire_class = "A-0"
    elif "11" in footnotes:
        note("A ship built before 1 July 2014 keeps the rule of its contract date")
    elif {space, adjacent_space} == {"cargo", "machinery_category_a"} and goods_need_insulation(
        division, dangerous_goods
    ):
        fire_class, clause = "A-60", "22.E.4.2"
    return outputs(fire_class=step("fire_class", "", fire_class, clause=clause))

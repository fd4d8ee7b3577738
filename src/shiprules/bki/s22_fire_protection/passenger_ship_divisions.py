"""Sections 22.B and 22.C: fire integrity of bulkheads and decks in passenger ships."""

from typing import Annotated

from shiprules.core import Choice, Flag, KeyTable, Result, calculation, note, outputs, reading, require, step

from .cargo_ship_divisions import AdjacentSpace, DangerousGoods, Division, LittleRisk, SamePurpose, Space
from .look_up import goods_need_insulation, tabulated

LARGE_SHIP_SPACES = {
    "control_station": "[1] Control station",
    "stairway": "[2] Stairway",
    "corridor": "[3] Corridor",
    "evacuation_station": "[4] Evacuation station or external escape route",
    "open_deck": "[5] Open deck",
    "minor_risk_accommodation": "[6] Accommodation, minor risk",
    "moderate_risk_accommodation": "[7] Accommodation, moderate risk",
    "greater_risk_accommodation": "[8] Accommodation, greater risk",
    "sanitary": "[9] Sanitary space",
    "low_risk_machinery": "[10] Tank, void or machinery of little risk",
    "moderate_risk_machinery": "[11] Auxiliary machinery, cargo space or oil tank",
    "machinery_or_galley": "[12] Machinery space or main galley",
    "store": "[13] Store, workshop or pantry",
    "flammable_liquids": "[14] Other space with flammable liquids",
}
LargeShipSpace = Annotated[str, Choice("Space (below, for a deck)", LARGE_SHIP_SPACES, example="machinery_or_galley")]
LargeShipAdjacent = Annotated[str, Choice("Adjacent space (above, for a deck)", LARGE_SHIP_SPACES, example="corridor")]
BelowLiferafts = Annotated[bool, Flag("Ship's or house side below and next to liferafts or evacuation slides")]
ToiletInStairway = Annotated[bool, Flag("Bulkhead of a public toilet wholly within the stairway enclosure")]
WithinMuster = Annotated[bool, Flag("The space lies wholly within the muster station's perimeter")]
Boundary = Annotated[
    str,
    Choice(
        "Boundary of",
        {
            "main_zone": "A main vertical zone",
            "vehicle_space": "A special category or ro-ro space",
            "sauna": "A sauna (its outer perimeter)",
        },
    ),
]
OtherSide = Annotated[
    str,
    Choice(
        "Space on the other side",
        LARGE_SHIP_SPACES,
        example="corridor",
        help="For a main zone boundary, give a space of category 5, 9 or 10 if either side has one.",
    ),
]
FuelTanks = Annotated[
    bool, Flag("Fuel oil tanks on both sides (main zone), or below the deck of a special category space")
]
Enclosure = Annotated[bool, Flag("The bulkhead is part of a stairway enclosure required by 22.C.5", example=True)]
Sprinklers = Annotated[bool, Flag("Both spaces have automatic sprinklers")]
ZoneBoundary = Annotated[bool, Flag("The division bounds a main vertical zone")]
Chartroom = Annotated[bool, Flag("Between wheelhouse and chart room")]
SafetyCentre = Annotated[bool, Flag("Between the bridge and a safety centre within it")]

LARGE_BULKHEADS = KeyTable("bki/s22_fire_protection/table_22.1.csv", "Table 22.1")
LARGE_DECKS = KeyTable("bki/s22_fire_protection/table_22.2.csv", "Table 22.2")
SMALL_BULKHEADS = KeyTable("bki/s22_fire_protection/table_22.3.csv", "Table 22.3")
SMALL_DECKS = KeyTable("bki/s22_fire_protection/table_22.4.csv", "Table 22.4")


@calculation("Table 22.1", "Table 22.2", "22.B.4", "22.B.16.2")
def large_passenger_fire_integrity(
    *,
    division: Division,
    space: LargeShipSpace,
    adjacent_space: LargeShipAdjacent,
    same_purpose: SamePurpose = False,
    below_liferafts: BelowLiferafts = False,
    toilet_in_stairway: ToiletInStairway = False,
    within_muster_station: WithinMuster = False,
    dangerous_goods: DangerousGoods = "none",
) -> Result:
    """Fire class of a bulkhead or deck in a ship with more than 36 passengers.

    Not for the boundary of a zone, a vehicle space or a sauna. "none" means that no division is required. Give
    dangerous goods only between a cargo space [11] and a machinery space of category A [12].
    """
    fire_class, footnotes, clause = tabulated(division, space, adjacent_space, LARGE_BULKHEADS, LARGE_DECKS)
    if "1" in footnotes and same_purpose:
        fire_class = "none"
    elif ("3" in footnotes and toilet_in_stairway) or ("4" in footnotes and within_muster_station):
        fire_class = "B-0"
    elif "2" in footnotes and below_liferafts:
        fire_class = "A-30"
    elif {space, adjacent_space} == {"moderate_risk_machinery", "machinery_or_galley"} and goods_need_insulation(
        division, dangerous_goods
    ):
        fire_class, clause = "A-60", "22.B.16.2"
    return outputs(fire_class=step("fire_class", "", fire_class, clause=clause))


@calculation("22.B.2.1", "22.B.14.1.1", "22.B.11.5.1")
def large_passenger_boundary_class(
    *, boundary: Boundary, adjacent_space: OtherSide, fuel_tanks: FuelTanks = False
) -> Result:
    """Fire class round a main zone, vehicle space or sauna, with more than 36 passengers."""
    clause = {"main_zone": "22.B.2.1", "vehicle_space": "22.B.14.1.1", "sauna": "22.B.11.5.1"}[boundary]
    if adjacent_space in ("open_deck", "sanitary", "low_risk_machinery"):
        fire_class = "A-0"
    elif fuel_tanks and boundary != "sauna":
        require(adjacent_space == "moderate_risk_machinery", "adjacent_space", "must be category [11] for a fuel tank")
        fire_class = "A-0"
    else:
        fire_class = "A-60"
    return outputs(fire_class=step("fire_class", "", fire_class, clause=clause))


@calculation("Table 22.3", "Table 22.4", "22.C.4", "22.C.16.2")
def small_passenger_fire_integrity(
    *,
    division: Division,
    space: Space,
    adjacent_space: AdjacentSpace,
    stairway_enclosure: Enclosure = True,
    sprinklers: Sprinklers = False,
    main_zone_boundary: ZoneBoundary = False,
    same_purpose: SamePurpose = False,
    bridge_rooms: Chartroom = False,
    safety_centre: SafetyCentre = False,
    little_fire_risk: LittleRisk = False,
    dangerous_goods: DangerousGoods = "none",
) -> Result:
    """Fire class of a bulkhead or deck in a ship with up to 36 passengers.

    Category [11] includes special category spaces. "steel" means steel or an equivalent that need not be of A class,
    and "none" that nothing is required. A main zone boundary is at least A-0, except at cargo spaces and open decks.
    """
    fire_class, footnotes, clause = tabulated(division, space, adjacent_space, SMALL_BULKHEADS, SMALL_DECKS)
    pair = {space, adjacent_space}
    if "8" in footnotes:
        note("A ship built before 1 July 2014 keeps the rule of its contract date")
    if "4" in footnotes:
        fire_class = "A-0" if sprinklers else "A-15" if fire_class == "A-15 or A-0" else "A-30"
    elif "6" in footnotes and little_fire_risk:
        fire_class = "A-0"
    elif pair == {"cargo", "machinery_category_a"} and goods_need_insulation(division, dangerous_goods):
        fire_class, clause = "A-60", "22.C.16.2"
    elif main_zone_boundary:
        if "5" in footnotes:
            fire_class = "A-0"
        elif fire_class == "steel" and not pair & {"cargo", "open_deck"}:
            if division == "bulkhead":
                reading("bki.main_zone_steel_bulkhead")
            fire_class = "A-0"
    elif "1" in footnotes:
        fire_class = "A-0" if stairway_enclosure else "B-0"
    elif "2" in footnotes and same_purpose:
        if space == "high_risk_service":
            reading("bki.small_passenger_galley_footnote")
        fire_class = "none"
    elif "3" in footnotes and (safety_centre or bridge_rooms):
        fire_class = "none" if safety_centre else "B-0"
    return outputs(fire_class=step("fire_class", "", fire_class, clause=clause))

"""What a VRS ship file says of the ship as a whole, and the hull, which is in another Part."""

from typing import get_args

from shiprules import vrs
from shiprules.core import Calculation, Choice
from shiprules.core.quantities import Unfit
from shiprules.ships.findings import Output
from shiprules.ships.schema import Key, Values, keys_of
from shiprules.ships.sheet import Part, Sheet
from shiprules.ships.ship_types import SHIP_TYPES
from shiprules.vrs.quantities import Depth

OWN_RULES = "Section 3"
TYPES = SHIP_TYPES | {
    "ore_carrier": "Ore or combination carrier",
    "passenger": "Passenger ship",
    "fishing": "Fishing vessel",
    "supply": "Supply vessel",
    "hopper_barge": "Hopper barge",
    "dredger": "Dredger without a hopper",
    "hopper_dredger": "Dredger with a hopper",
    "floating_crane": "Floating crane",
}

PARTICULARS = {
    # The book has several inputs called ship_type, each with its own choices, so this name must differ.
    "type": Key(Choice("Ship type", TYPES), "other"),
    **keys_of(vrs.cargo_hatch_coaming_height, "navigation_area", "length"),
    **keys_of(vrs.equipment_number, "breadth"),
    "depth": Key(get_args(Depth)[1], None),
    **keys_of(vrs.rudder_plate_thickness, "draught", optional=True),
    **keys_of(vrs.rudder_force, "block_coefficient", "speed", "ice_class", optional=True),
    **keys_of(vrs.equipment_number, "displacement", optional=True),
    "load_line_length": Key(vrs.hatch_cover_weather_load.inputs["length"], None),
    **keys_of(vrs.anchoring_selection_source, "recent_contract"),
}


def type_among(sheet: Sheet, calculation: Calculation[...], otherwise: str) -> str:
    """The ship's type if this calculation's `ship_type` singles it out, or else its general case."""
    try:
        return str(calculation.inputs["ship_type"].check(sheet.ship.type))
    except Unfit:
        return otherwise


def rules_for_equipment(sheet: Sheet, deep_water: bool = False) -> Output:
    """`OWN_RULES`, or the document that replaces them. Lines and hatch covers pass to IACS as the anchors do."""
    ship_type = type_among(sheet, vrs.anchoring_selection_source, "other")
    return sheet.work(vrs.anchoring_selection_source, ship_type=ship_type, deep_water=deep_water)["source"]


def _report_the_hull(sheet: Sheet, particulars: Values) -> None:
    sheet.not_checked("", "the hull's scantlings are in Part II, Hull, which this handbook does not hold", "Part II")


PARTS = [Part("hull", "Hull", None, _report_the_hull)]

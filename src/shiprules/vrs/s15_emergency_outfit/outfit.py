"""Sections 15.2 and 15.5: the damage-control outfit and its collision mats."""

from typing import Annotated

from shiprules.core import Choice, Flag, KeyTable, Number, Result, calculation, outputs, reading, refuse, step
from shiprules.vrs.quantities import Length, NavigationArea

OUTFIT = KeyTable("vrs/s15_emergency_outfit/table_15.2.1.csv", "Table 15.2.1")
PASSENGER = KeyTable("vrs/s15_emergency_outfit/table_15.2.2-1.csv", "Table 15.2.2-1")
PLASTIC = KeyTable("vrs/s15_emergency_outfit/table_15.2.2-2.csv", "Table 15.2.2-2")
TOOLS = KeyTable("vrs/s15_emergency_outfit/table_15.2.3.csv", "Table 15.2.3")
MATS = KeyTable("vrs/s15_emergency_outfit/table_15.5.1.csv", "Table 15.5.1")

GROUPS = ("below_24", "24_to_70", "70_to_150", "150_and_over")
ONE_GROUP_LOWER = (
    "R1",
    "A-R1",
    "A-R2",
    "A-R2-RS",
    "A-R2-S",
    "R2",
    "R2-S",
    "R2-RS",
    "R3-S",
    "R3-RS",
    "B-R3-S",
    "B-R3-RS",
    "C-R3-S",
)
OWNERS_CHOICE = ("R3", "R3-IN", "D-R3-S", "D-R3-RS")
NOT_IN_PLASTIC_SHIPS = (6, 9, 17, 21, 23, 24, 26, 27, 28, 29, 31, 35, 36, 39, 40)
IN_DOCKS = (5, 6, 19, 20, 21, 23, 24, 25, 26, 32, 33, 34, 37)


def _items(table: KeyTable) -> Choice:
    names = zip(table.column("item"), table.column("name"), strict=True)
    return Choice(f"Item of {table.title}", {number: f"{number}. {name}" for number, name in names})


OutfitItem = Annotated[int, _items(OUTFIT)]
PassengerItem = Annotated[int, _items(PASSENGER)]
PlasticItem = Annotated[int, _items(PLASTIC)]
ToolItem = Annotated[int, _items(TOOLS)]
OutfitShip = Annotated[
    str,
    Choice(
        "Type of ship",
        {
            "other": "Any other ship",
            "tanker": "Tanker",
            "tug": "Tug",
            "manned_barge": "Manned, not self-propelled",
            "unmanned_barge": "Unmanned, not self-propelled",
            "detached_dock": "Floating dock without permanent access to the shore",
            "shore_dock": "Floating dock with permanent access to the shore",
            "berth_connected": "Berth-connected ship",
        },
    ),
]
HighIceClass = Annotated[bool, Flag("Ice5, Ice6, PC1 to PC6 or IA Super")]
PlasticHull = Annotated[bool, Flag("Hull of reinforced plastic")]
Mat = Annotated[
    str,
    Choice(
        "Collision mat",
        {"lightened": "Lightened, 3 × 3 m", "armoured": "Armoured, 4.5 × 4.5 m", "thrummed": "Thrummed, 2 × 2 m"},
    ),
]
LeechStrength = Annotated[
    float, Number("F_l", "kN", "Breaking strength of the leech rope", above=0, most=5000, usual=(20, 150), example=60)
]
RopeStrength = Annotated[
    float,
    Number(
        "F_r",
        "kN",
        "Breaking strength of the whole rope that a shackle joins",
        above=0,
        most=10000,
        usual=(25, 200),
        example=80,
        help="Leave it out to take a sheet of just the required strength.",
    ),
]


@calculation("15.2.1", "15.2.4", "15.2.5", "15.2.8", "15.2.9", "15.2.10", "15.2.11", "15.2")
def emergency_outfit_group(
    *,
    length: Length,
    navigation_area: NavigationArea,
    ship_type: OutfitShip = "other",
    high_ice_class: HighIceClass = False,
) -> Result:
    """Column of Table 15.2.1 that sets the emergency outfit.

    It is below_24, 24_to_70, 70_to_150, 150_and_over or tanker; or else none, tools_only or owners_choice.
    """
    own = 0 if length < 24 else 1 if length < 70 else 2 if length < 150 else 3
    if ship_type in ("unmanned_barge", "shore_dock"):
        group, clause = "none", "15.2.10" if ship_type == "shore_dock" else "15.2.1"
    elif ship_type == "berth_connected":
        group, clause = "owners_choice", "15.2.11"
    elif ship_type in ("manned_barge", "detached_dock"):
        if high_ice_class or navigation_area != "A":
            reading("vrs.barge_and_dock_outfit_group")
        group, clause = GROUPS[own], "15.2.10"
    elif ship_type == "tanker":
        group, clause = "tanker", "15.2.1"
    elif ship_type == "tug" and navigation_area in ("R3", "R3-IN"):
        group, clause = "tools_only", "15.2.8"
    elif high_ice_class:
        if navigation_area in OWNERS_CHOICE:
            reading("vrs.sheltered_ice_ship_outfit")
        group, clause = GROUPS[own + 1 if own < 3 else own], "15.2.5"
    elif navigation_area in OWNERS_CHOICE:
        group, clause = "owners_choice", "15.2.4"
    elif navigation_area in ONE_GROUP_LOWER:
        group, clause = GROUPS[own - 1 if own else own], "15.2.4"
    else:
        if navigation_area == "C-R3-RS":
            reading("vrs.emergency_outfit_area_list")
        group, clause = GROUPS[own], "15.2.1"
    return outputs(group=step("group", "", group, clause=clause))


@calculation("Table 15.2.1", "15.2.6", "15.2.10", "15.2", example={"item": 27})
def emergency_outfit_quantity(
    *,
    item: OutfitItem,
    length: Length,
    navigation_area: NavigationArea,
    ship_type: OutfitShip = "other",
    high_ice_class: HighIceClass = False,
    plastic_hull: PlasticHull = False,
) -> Result:
    """Least quantity of one item of emergency outfit, in pieces unless the item names another unit."""
    group = emergency_outfit_group(
        length=length, navigation_area=navigation_area, ship_type=ship_type, high_ice_class=high_ice_class
    ).group
    if group == "owners_choice":
        refuse("ship_type" if ship_type == "berth_connected" else "navigation_area", "leaves the outfit to the owner")
    if item in (21, 23, 24):
        reading("vrs.emergency_outfit_item_22")
    clause = "Table 15.2.1"
    if plastic_hull and item in NOT_IN_PLASTIC_SHIPS:
        quantity, clause = 0, "15.2.6"
    elif ship_type in ("manned_barge", "detached_dock") and item not in IN_DOCKS:
        quantity, clause = 0, "15.2.10"
    elif group == "none":
        quantity = 0
    elif group == "tools_only":
        quantity, clause = 1 if item in (5, 6) else 0, "15.2.8"
    else:
        quantity = OUTFIT.row(item)[group]
    return outputs(quantity=step("quantity", "n", quantity, clause=clause))


@calculation("Table 15.2.2-1", "15.2.2")
def passenger_ship_extra_outfit(*, item: PassengerItem, length: Length, plastic_hull: PlasticHull = False) -> Result:
    """Further emergency outfit of a passenger or special purpose ship, in pieces."""
    return outputs(
        quantity=step("quantity", "n", PASSENGER.row(item)["quantity"] if length >= 70 and not plastic_hull else 0)
    )


@calculation("Table 15.2.2-2", "15.2.2")
def plastic_ship_extra_outfit(*, item: PlasticItem) -> Result:
    """Repair materials of a reinforced plastic ship, in the unit that the item names."""
    return outputs(quantity=step("quantity", "n", PLASTIC.row(item)["quantity"]))


@calculation("Table 15.2.3", "15.2.3")
def emergency_tool_sets(*, item: ToolItem) -> Result:
    """Number of one tool in the rigging set and in the fitter's set."""
    row = TOOLS.row(item)
    return outputs(
        rigging_set=step("rigging_set", "", row["rigging"]), fitters_set=step("fitters_set", "", row["fitters"])
    )


@calculation("Table 15.5.1")
def collision_mat_gear(*, mat: Mat) -> Result:
    """Canvas layers and gear of a collision mat.

    The working load is that of each tackle and snatch block.
    """
    row = MATS.row(mat)
    counts = (
        "shackles",
        "canvas_layers",
        "sheets",
        "hogging_lines",
        "guys",
        "control_lanyards",
        "tackles",
        "snatch_blocks",
    )
    gear = {name: step(name, "", row[name]) for name in counts}
    return outputs(**gear, working_load=step("working_load", "SWL", row["working_load"], "kN"))


@calculation("15.5.3", "15.5.4", "15.5")
def collision_mat_ropes(*, leech_rope_strength: LeechStrength, rope_strength: RopeStrength | None = None) -> Result:
    """Least breaking strength of a collision mat's sheets, and least permissible load of its shackles."""
    sheet = step("sheet_strength", "F_s", 1.25 * leech_rope_strength, "kN")
    shackle = step(
        "shackle_load", "SWL", 0.25 * (sheet if rope_strength is None else rope_strength), "kN", clause="15.5.4"
    )
    return outputs(sheet_strength=sheet, shackle_load=shackle)

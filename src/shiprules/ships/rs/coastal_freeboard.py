"""`[freeboard]`: a coastal ship's freeboard and the coamings that it depends on, by 26.2.3.3 and 26.2.2.6."""

from shiprules import rs
from shiprules.core import Flag, InputError, not_above, not_below
from shiprules.ships.equipment import equipment_size
from shiprules.ships.schema import Key, Table, Values, keys_of
from shiprules.ships.sheet import Part, Sheet
from shiprules.ships.sizes import judge_size

from .coastal_hull import is_coastal

THICKEST_DECK = 50  # mm: by so much may a freeboard, taken to the top of the deck, exceed depth less draught
COAMINGS = {
    "coaming_height": ("cargo_hatch", "Cargo hatch coaming"),
    "other_coaming_height": ("other_hatch", "Other coamings"),
}

FREEBOARD = {
    "freeboard_type": Key(rs.coastal_freeboard.inputs["ship_type"], "other"),
    **keys_of(rs.coastal_freeboard, "fresh_water_draught"),
    "sheer_addition": Key(rs.coastal_freeboard.inputs["sheer_addition"]),
    "cargo_hatches": Key(Flag("Has exposed cargo hatches", help="Or open hull compartments for passengers."), True),
    "coaming_height": equipment_size("h_c", "mm", "Height of the lowest exposed cargo hatch coaming", 400),
    "other_coaming_height": equipment_size("h_o", "mm", "Height of the lowest other exposed coaming", 300),
    "freeboard": equipment_size("H", "mm", "Freeboard amidships", 600),
}


def _require_consistent(sheet: Sheet, table: Values) -> None:
    for name in ("navigation_area", "block_coefficient"):
        sheet.particular(name)
    depth, draught = sheet.particular("depth"), sheet.particular("draught")
    if draught >= depth:
        raise sheet.mistake(sheet.ship, "draught", "must be less than the depth")
    if table.fresh_water_draught < draught:
        raise sheet.mistake(table, "fresh_water_draught", f"must be at least the load draught, {draught:g} m")
    side = 1000 * (depth - draught)
    if table.freeboard is not None and not not_above(table.freeboard, side + THICKEST_DECK):
        raise sheet.mistake(table, "freeboard", f"must not exceed depth less draught, {side:.0f} mm, plus the deck")
    if not table.cargo_hatches and table.coaming_height is not None:
        raise sheet.mistake(table, "coaming_height", "must be left out where cargo_hatches is false")


def _check(sheet: Sheet, table: Values) -> None:
    _require_consistent(sheet, table)
    standard = {
        key: sheet.work(rs.coastal_coaming_height, opening=opening)["coaming_height"]
        for key, (opening, _) in COAMINGS.items()
    }
    heights = {key: table[key] or standard[key] for key in COAMINGS}
    try:
        least = sheet.work(rs.coastal_freeboard, ship_type=table.freeboard_type, **heights)["freeboard"]
    except InputError as error:
        if error.name not in COAMINGS:
            raise
        sheet.not_checked("Freeboard", f"none makes up for a coaming this low, which {error.allowed}", error.clause)
        is_made_up = False
    else:
        is_made_up = not_below(judge_size(sheet, "Freeboard", least, fitted=table.freeboard), least.value)
    for key, (_, what) in COAMINGS.items():
        if key == "coaming_height" and not table.cargo_hatches:
            continue
        if is_made_up and table[key] is not None and not not_below(table[key], standard[key].value):
            label = f"{what}: shortfall that the freeboard makes up (26.2.3.3.5)"
            sheet.figure(f"{key}_shortfall", label, standard[key].value - table[key], "mm")
        else:
            sheet.at_least(what, standard[key], fitted=table[key])
    why = "the file's sheer_addition is taken as given"
    sheet.not_checked("Sheer, forecastle, poop and end bulwarks", why, "26.2.3.3.4, 26.2.3.3.9 to 26.2.3.3.11")
    why = "only the freeboard amidships and the exposed hatch coamings are worked"
    sheet.not_checked("Load line marks, outlets and sea chests", why, "26.2.3.3.12 to 26.2.3.3.14")
    if table.freeboard_type == "flush_deck":
        sheet.not_checked("Guard round the cargo platform", why, "26.2.3.3.6")


PARTS = [Part("freeboard", "Freeboard", Table(FREEBOARD), _check, is_coastal, order=62)]

"""`[anchoring]` and `[mooring]`: anchors, chain, mooring lines and the towline, by Sections 3 to 5."""

from shiprules import vrs
from shiprules.core import Flag, InputError, Number
from shiprules.ships.equipment import ANCHORS_FITTED, LINES_FITTED, equipment_size, stated_numeral
from shiprules.ships.findings import Given, value_of
from shiprules.ships.schema import Key, Table, Values, keys_of
from shiprules.ships.sheet import Part, Sheet
from shiprules.vrs.s03_anchors.stream import STREAM_CHAIN_AREAS

from .particulars import OWN_RULES, rules_for_equipment, type_among

NUMERAL_PARTS = ("freeboard", "tier_heights", "tier_breadths")

ANCHORING = {
    **keys_of(vrs.anchoring_equipment, "equipment_number", optional=True),
    **keys_of(vrs.equipment_number, *NUMERAL_PARTS, "side_area", "crane_front_area", optional=True),
    "anchor_type": Key(vrs.anchoring_equipment.inputs["anchor_type"], "ordinary"),
    **keys_of(vrs.anchoring_equipment, "chain_grade", "positioning_waiver"),
    "deep_water": Key(vrs.anchoring_selection_source.inputs["deep_water"], False),
    "single_cable": Key(Flag("One working anchor and cable", help="As 3.3.1 and 3.4.1 allow a small ship."), False),
    **keys_of(vrs.stream_anchor, "stream_anchor_type", "hinders_work"),
    **ANCHORS_FITTED,
    "chain_breaking_load": equipment_size("F_b", "kN", "Breaking load of a cable too small for the table", 50),
    "stream_anchor_mass": equipment_size("m_s", "kg", "Mass of the stream anchor", 1200),
    "stream_chain_length": equipment_size("ℓ_s", "m", "Length of the stream anchor's chain or wire", 140),
    "stream_chain_diameter": equipment_size("d_s", "mm", "Diameter of the stream chain, of the same grade", 34),
    "stream_cable_breaking_load": equipment_size("F_s", "kN", "Breaking load of a small ship's stream cable", 100),
}
MOORING = {
    "deck_cargo_area": Key(
        Number(
            "A_c",
            "m2",
            "Side area of the deck cargo",
            least=0,
            most=50_000,
            usual=(0, 3000),
            example=120,
            help="The greatest in the loading manual. 0 if none is carried.",
        )
    ),
    **keys_of(vrs.mooring_lines, "synthetic_rope", "elongation"),
    "synthetic_tow_line": Key(Flag("The towline is of synthetic fibre")),
    "tow_line_elongation": Key(vrs.ship_tow_line.inputs["elongation"], None),
    **LINES_FITTED,
    "breaking_load": equipment_size("F", "kN", "Breaking strength of each mooring line", 235),
    "tow_line_breaking_load": equipment_size("F_tow", "kN", "Breaking strength of the towline", 559),
}


def _numeral(sheet: Sheet, anchoring: Values, deck_cargo_area: float = 0.0) -> Given:
    if (given := stated_numeral(sheet, anchoring, NUMERAL_PARTS)) is not None:
        return given
    sheet.require_paired(anchoring, "tier_heights", "tier_breadths")
    if sheet.ship.type == "floating_crane":
        sheet.needed(anchoring, "crane_front_area", "a floating crane")
    parts = {name: anchoring[name] for name in (*NUMERAL_PARTS, "side_area", "crane_front_area")}
    parts["side_area"] += deck_cargo_area
    ship_type = type_among(sheet, vrs.equipment_number, "general")
    return sheet.work(vrs.equipment_number, ship_type=ship_type, **parts)["equipment_number"]


def _bowers(sheet: Sheet, anchoring: Values, case: dict[str, Given | str]) -> None:
    anchors = sheet.work(vrs.bower_anchors, **case)
    count, length = anchors["anchor_count"], sheet.work(vrs.bower_chain_length, **case)["chain_length"]
    if anchoring.single_cable:
        least = sheet.work(vrs.least_anchor_outfit, passenger_ship=sheet.ship.type == "passenger", **case)
        count, length = least["anchors_carried"], least["least_chain_length"]
        sheet.at_least("Number of cables", least["cable_count"], fitted=1)
    sheet.at_least("Number of bower anchors", count, fitted=anchoring.anchor_count)
    sheet.at_least("Mass of each anchor", anchors["anchor_mass"], fitted=anchoring.anchor_mass)
    sheet.at_least("Total chain length", length, fitted=anchoring.chain_length)
    try:
        load = sheet.work(vrs.small_ship_anchor_cable, **case)["chain_breaking_load"]
    except InputError:  # She is large enough for the table to give a diameter.
        diameter = sheet.work(vrs.anchoring_equipment, **case)["chain_diameter"]
        sheet.at_least("Chain diameter", diameter, fitted=anchoring.chain_diameter)
    else:
        sheet.at_least("Breaking load of the cable", load, fitted=anchoring.chain_breaking_load)


def _stream(sheet: Sheet, anchoring: Values, case: dict[str, Given | str]) -> None:
    mass = sheet.work(vrs.stream_anchor, **case)["stream_anchor_mass"]
    if not mass.value:
        return
    sheet.at_least("Mass of the stream anchor", mass, fitted=anchoring.stream_anchor_mass)
    has_chain_rule = sheet.ship.navigation_area in STREAM_CHAIN_AREAS
    if has_chain_rule and (chain := sheet.work_if_covered(vrs.stream_anchor_chain, "equipment_number", **case)):
        sheet.at_least("Stream chain length", chain["stream_chain_length"], fitted=anchoring.stream_chain_length)
        sheet.at_least("Stream chain diameter", chain["stream_chain_diameter"], fitted=anchoring.stream_chain_diameter)
        return
    try:
        cable = sheet.work(vrs.tabulated_stream_cable, **case)
    except InputError:
        sheet.not_checked("Stream cable", "the rules give no size for this ship", "3.5.1")
        return
    sheet.at_least("Stream cable length", cable["stream_cable_length"], fitted=anchoring.stream_chain_length)
    load = cable["stream_cable_breaking_load"]
    sheet.at_least("Breaking load of the stream cable", load, fitted=anchoring.stream_cable_breaking_load)


def _check_anchoring(sheet: Sheet, anchoring: Values) -> None:
    numeral = _numeral(sheet, anchoring)
    sheet.figure("equipment_number", "Equipment number", value_of(numeral))
    if (source := rules_for_equipment(sheet, anchoring.deep_water)).value != OWN_RULES:
        sheet.not_checked("", f"this ship's anchors and chain are selected by {source.value}", source.clause)
        return
    sheet.particular("speed")
    case: dict[str, Given | str] = {
        "equipment_number": numeral,
        "ship_type": type_among(sheet, vrs.anchoring_equipment, "general"),
    }
    _bowers(sheet, anchoring, case)
    _stream(sheet, anchoring, case)
    if sheet.ship.type == "supply":
        sheet.not_checked("Depth of the anchorage", "a deep one needs longer and heavier chain", "3.4.2")
    why = "only the number and sizes of anchors and chain are worked"
    sheet.not_checked(
        "Make-up of the cables, rope in place of chain, stoppers, lockers and windlass", why, "3.4 to 3.8"
    )


def _lines(sheet: Sheet, mooring: Values, anchoring: Values, numeral: Given) -> None:
    """Deck cargo counts in the side area (note 1 to 4.3.4.4). The worse of the numbers with and without it governs."""
    numerals = [numeral]
    if mooring.deck_cargo_area and anchoring.equipment_number is None:
        numerals.append(_numeral(sheet, anchoring, mooring.deck_cargo_area))
    elif mooring.deck_cargo_area:
        why = "the file states the number, so the cargo counts only towards the extra lines of 4.1.3"
        sheet.not_checked("Deck cargo in the equipment number", why, "4.3.4.4")
    if vrs.mooring_lines.attempt(vrs.mooring_lines.example | {"equipment_number": value_of(numerals[-1])}) is None:
        why = "the table gives none for this equipment number; a larger ship takes them from IACS Recommendation 10"
        sheet.not_checked("Mooring lines", why, "Table 3.1.3-1")
        return
    area = sheet.needed(anchoring, "side_area", "the check of mooring") + mooring.deck_cargo_area
    case = {"side_area": area, "fishing_vessel": sheet.ship.type == "fishing"}
    lines = [sheet.work(vrs.mooring_lines, equipment_number=each, **case) for each in numerals]
    for name, what in (
        ("line_count", "Number of mooring lines"),
        ("line_length", "Length of each mooring line"),
        ("breaking_load", "Breaking load of the mooring lines"),
    ):
        sheet.at_least(what, *(each[name] for each in lines), fitted=mooring[name])


def _tow_line(sheet: Sheet, mooring: Values, numeral: Given) -> None:
    if vrs.tabulated_tow_line.attempt({"equipment_number": value_of(numeral)}) is None:
        sheet.not_checked("Towline", "the table gives none for this equipment number", "5.2.1")
        return
    elongation = None
    if mooring.synthetic_tow_line:
        elongation = sheet.needed(mooring, "tow_line_elongation", "a synthetic towline")
    tow = sheet.work(vrs.ship_tow_line, equipment_number=numeral, elongation=elongation)
    sheet.at_least("Length of the towline", tow["tow_line_length"], fitted=mooring.tow_line_length)
    sheet.at_least("Breaking load of the towline", tow["breaking_load"], fitted=mooring.tow_line_breaking_load)


def _check_mooring(sheet: Sheet, mooring: Values) -> None:
    if (anchoring := sheet.file["anchoring"]) is None:
        sheet.not_checked("", "it needs the equipment number, and the file has no anchoring table", "3.2")
        return
    if (source := rules_for_equipment(sheet)).value != OWN_RULES:
        sheet.not_checked("", f"this ship's lines are selected by {source.value}", "4.1, 5.1.4")
        return
    numeral = _numeral(sheet, anchoring)
    _lines(sheet, mooring, anchoring, numeral)
    _tow_line(sheet, mooring, numeral)
    why = "only the number, length and strength of the lines are worked"
    sheet.not_checked("Rope construction, winches, fittings and their supports", why, "4.2 to 4.4, 5.3")
    sheet.not_checked("Emergency towing", "the file does not describe it", "5.1.2")
    if sheet.ship.type == "tug":
        sheet.not_checked("Towing gear of a tug", "the towline above is only the one for being towed", "5.1.1")


PARTS = [
    Part("anchoring", "Anchoring", Table(ANCHORING), _check_anchoring, order=50),
    Part("mooring", "Mooring", Table(MOORING), _check_mooring, order=60),
]

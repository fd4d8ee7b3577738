"""`[anchoring]` and `[mooring]`: the equipment of Section 18, with the reliefs of 27.E, 30.E, 31.G and 32.N."""

from shiprules import bki
from shiprules.ships.equipment import ANCHORS_FITTED, LINES_FITTED, stated_numeral
from shiprules.ships.findings import Given, Output, value_of
from shiprules.ships.schema import Key, Table, Values, keys_of
from shiprules.ships.sheet import Part, Sheet

NUMERAL_PARTS = ("freeboard", "tier_heights", "tier_breadths", "funnel_front_area")
LARGEST_TABULATED_MOORING = 2000
RELIEFS = {  # the ship types that may use each key
    "duty": ("tug",),
    "spare_anchor": ("tug",),
    "unmanned": ("barge", "dredger"),
    "mass_reduction": ("barge", "dredger"),
}
ANCHOR_ITEMS = {
    "anchor_count": "Number of bower anchors",
    "anchor_mass": "Mass of each anchor",
    "chain_length": "Total chain length",
    "chain_diameter": "Chain diameter",
}


ANCHORING = {
    **keys_of(bki.anchoring_equipment, "equipment_number", optional=True),
    **keys_of(bki.equipment_number, *NUMERAL_PARTS, "side_area", optional=True),
    "funnel_shielded_area": Key(bki.equipment_number.inputs["funnel_shielded_area"], 0.0),
    "anchor_type": Key(bki.anchoring_equipment.inputs["anchor_type"], "ordinary"),
    **keys_of(bki.anchoring_equipment, "chain_grade"),
    **keys_of(bki.tug_anchoring_equipment, "duty", "spare_anchor"),
    "unmanned": Key(bki.barge_anchoring_equipment.inputs["unmanned"], False),
    **keys_of(bki.barge_anchoring_equipment, "mass_reduction"),
    **ANCHORS_FITTED,
}
MOORING = {
    **keys_of(bki.rope_equipment_number, "deck_cargo_area"),
    **keys_of(bki.mooring_side_area, "ballast_side_area", optional=True),
    "pier_shielding": Key(bki.mooring_side_area.inputs["pier_shielding"], False),
    **LINES_FITTED,
}


def _follows_tug_rules(sheet: Sheet) -> bool:
    """In sheltered water 27.E.2.1 hands a tug over to Section 30."""
    return bool(sheet.ship.type == "tug" and sheet.ship.service_range != "T")


def _numeral(sheet: Sheet, anchoring: Values) -> Given:
    if (given := stated_numeral(sheet, anchoring, NUMERAL_PARTS)) is not None:
        return given
    parts = {name: anchoring[name] for name in ("freeboard", "tier_heights", "tier_breadths", "side_area")}
    funnel = {name: anchoring[name] for name in ("funnel_front_area", "funnel_shielded_area")}
    general = sheet.work(bki.equipment_number, **parts, **funnel)
    if not _follows_tug_rules(sheet):
        return general["equipment_number"]
    tug = sheet.work(bki.tug_equipment_number, **parts, funnel_area=general.working["funnel_area"].value)
    return min(tug["equipment_number"], general["equipment_number"], key=lambda each: each.value)  # she may take either


def _required(sheet: Sheet, anchoring: Values, numeral: Given) -> list[Output]:
    """The number and mass of the anchors, and the length and diameter of the chain."""
    ship = sheet.ship
    for name, types in RELIEFS.items():
        if anchoring[name] != ANCHORING[name].default and ship.type not in types:
            raise sheet.mistake(anchoring, name, f"is only for a ship of type {' or '.join(types)}")
    names = ["anchor_count", "anchor_mass", "chain_length", "chain_diameter"]
    # 32.N.1: a dredger for any restricted range is equipped for range L.
    service = {"service_range": "L"} if ship.type == "dredger" and ship.service_range == "P" else {}
    if ship.service_range == "T":
        found = sheet.work(bki.sheltered_water_anchoring_equipment, equipment_number=numeral)
        if any(anchoring[name] != ANCHORING[name].default for name in ("anchor_type", *RELIEFS)):
            why = "only Section 30's are taken, and for ordinary anchors"
            sheet.not_checked("Further reliefs in sheltered water", why, "30.E")
    elif ship.type == "tug":
        found, names[0] = sheet.work(bki.tug_anchoring_equipment, equipment_number=numeral), "anchors_on_board"
    elif ship.type == "barge" or anchoring.unmanned or anchoring.mass_reduction:
        found = sheet.work(bki.barge_anchoring_equipment, equipment_number=numeral, **service)
        names[:3] = "anchors_on_board", "required_anchor_mass", "required_chain_length"
    else:
        found = sheet.work(bki.anchoring_equipment, equipment_number=numeral, **service)
    return [found[name] for name in names]


def _check_anchoring(sheet: Sheet, anchoring: Values) -> None:
    numeral = _numeral(sheet, anchoring)
    value = value_of(numeral)
    sheet.figure("equipment_number", "Equipment numeral", value)
    for (name, what), required in zip(ANCHOR_ITEMS.items(), _required(sheet, anchoring, numeral), strict=True):
        sheet.at_least(what, required, fitted=anchoring[name])
    stream_anchor = bki.stream_anchor_equipment.attempt({"equipment_number": value, "service_range": "unlimited"})
    if stream_anchor is not None and sheet.ship.type not in ("tug", "barge"):
        sheet.not_checked("Stream anchor", "a ship this small needs one, so add it as a calculation", "18.A.8")
    why = "only the number and sizes of anchors and chain are worked"
    sheet.not_checked("Tolerances on each anchor, chain lockers and windlass", why, "18.C.3, 18.E, 18.J")


def _check_mooring(sheet: Sheet, mooring: Values) -> None:
    anchoring = sheet.file["anchoring"]
    if anchoring is None:
        sheet.not_checked("", "it needs the equipment numeral, and the file has no anchoring table", "18.B.2")
        return
    ropes = sheet.work(
        bki.rope_equipment_number,
        equipment_number=_numeral(sheet, anchoring),
        side_area=sheet.needed(anchoring, "side_area", "the check of mooring"),
    )
    numeral, area = ropes["rope_equipment_number"], ropes["rope_side_area"]
    sheet.figure("rope_equipment_number", "Equipment numeral with deck cargo", numeral.value)
    if numeral.value > LARGEST_TABULATED_MOORING:
        sheet.needed(mooring, "ballast_side_area", "a ship with a numeral over 2000")
        freeboard = sheet.needed(anchoring, "freeboard", "shielding by a pier") if mooring.pier_shielding else 0.0
        area = sheet.work(bki.mooring_side_area, laden_side_area=area, freeboard=freeboard)["side_area"]
    # Section 18's step down for a restricted range is not given to sheltered water, which has 30.E.5.
    service = {"service_range": "unlimited"} if sheet.ship.service_range == "T" else {}
    lines = sheet.work(
        bki.mooring_lines,
        **service,
        equipment_number=numeral,
        side_area=area,
        tanker_or_bulk_carrier=sheet.ship.type in ("oil_tanker", "bulk_carrier"),
    )
    tow = sheet.work(bki.ship_tow_line, equipment_number=numeral, **service)
    line_length, tow_length = lines["line_length"], tow["tow_line_length"]
    if sheet.ship.service_range == "T" and numeral.value <= LARGEST_TABULATED_MOORING:
        halved = sheet.work(bki.sheltered_water_rope_lengths, equipment_number=numeral)
        line_length, tow_length = halved["mooring_line_length"], halved["towline_length"]
    sheet.at_least("Number of mooring lines", lines["line_count"], fitted=mooring.line_count)
    sheet.at_least("Length of each mooring line", line_length, fitted=mooring.line_length)
    sheet.at_least("Breaking load of the mooring lines", lines["breaking_load"], fitted=mooring.breaking_load)
    sheet.at_least("Length of the towline", tow_length, fitted=mooring.tow_line_length)
    sheet.at_least("Breaking load of the towline", tow["tow_line_breaking_load"], fitted=mooring.tow_line_breaking_load)
    why = "only the number, length and design strength of the lines are worked"
    sheet.not_checked("Rope construction, winches, fittings and their supports", why, "18.F, 18.G")
    if sheet.ship.type == "tug":
        sheet.not_checked("Towrope of a tug", "the towline above is only the one for being towed", "27.C.4")


PARTS = [
    Part("anchoring", "Anchoring", Table(ANCHORING), _check_anchoring, order=50),
    Part("mooring", "Mooring", Table(MOORING), _check_mooring, order=60),
]

"""`[anchoring]` and `[mooring]` of a coastal ship, by 26.2.2.2 and 26.2.2.3."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

from shiprules import rs
from shiprules.core import InputError
from shiprules.rs.s26_coastal_ships.anchors_and_mooring.chains import SHOT
from shiprules.ships.equipment import ANCHORS_FITTED, LINES_FITTED, equipment_size
from shiprules.ships.findings import Given, Output, greatest_of, value_of
from shiprules.ships.schema import Key, Table, Values, keys_of
from shiprules.ships.sheet import Part, Sheet
from shiprules.ships.sizes import judge_size

from .coastal_hull import is_coastal

HOUSES = ("superstructure_lengths", "superstructure_heights")
CARGO = ("deck_cargo", "deck_cargo_length", "deck_cargo_height")

ANCHORING = {
    **keys_of(rs.coastal_equipment_number, *HOUSES),
    "deck_cargo": Key(rs.coastal_equipment_number.inputs["deck_cargo"]),
    **keys_of(rs.coastal_equipment_number, *CARGO[1:]),
    **keys_of(rs.coastal_catamaran_equipment_number, "hull_breadth", optional=True),
    **keys_of(rs.coastal_anchor_mass, "kara_sea", "starboard_share", "single_dredger_anchor"),
    **keys_of(rs.coastal_stern_anchor, "waterway"),
    **keys_of(rs.coastal_chain_diameter, "chain_type", "r3_rsn_diameter"),
    "cast_chain": Key(rs.coastal_chain_diameter.inputs["cast_chain"], False),
    **keys_of(rs.coastal_standard_chain, "chain_sizes", optional=True),
    **ANCHORS_FITTED,
    "stern_anchor_mass": equipment_size("m_st", "kg", "Mass of the stern anchor", 500),
    "stern_chain_length": equipment_size("L_st", "m", "Length of the stern anchor's chain", 125),
}
MOORING = {
    "line_count": LINES_FITTED["line_count"],
    "line_length": equipment_size("l_1", "m", "Length of the longest mooring line", 100),
    "second_line_length": equipment_size("l_2", "m", "Length of the second longest", 70),
    "third_line_length": equipment_size("l_3", "m", "Length of the third longest", 40),
    "breaking_load": equipment_size("F_br", "kN", "Breaking load of the weakest mooring line", 200),
}


@contextmanager
def _where_the_rule_reaches(sheet: Sheet, what: str, derived: str) -> Iterator[None]:
    """A `derived` value beyond the rule's range is no mistake in the file, and no pass."""
    try:
        yield
    except InputError as error:
        if error.name != derived:
            raise
        sheet.not_checked(
            what, f"the rule gives no answer: the {derived.replace('_', ' ')} {error.allowed}", error.clause
        )


def _numerals(sheet: Sheet, anchoring: Values) -> list[Output]:
    """Without any deck cargo, and with it. The tables jump, so either can govern."""
    sheet.particular("navigation_area")
    sheet.particular("depth")
    sheet.require_paired(anchoring, *HOUSES)
    calculation: Any = rs.coastal_equipment_number
    if anchoring.hull_breadth is not None:
        sheet.particular("draught")
        calculation = rs.coastal_catamaran_equipment_number
    numerals = [sheet.work(calculation)]
    if anchoring.deck_cargo != "none":
        numerals.append(sheet.work(calculation, deck_cargo="none", deck_cargo_length=None, deck_cargo_height=None))
    return [each["equipment_number"] for each in numerals]


def _no_less_than(required: Output, fitted: float) -> Given:
    return fitted if fitted > required.value else required


def _chain_diameter(sheet: Sheet, anchoring: Values, anchor: Output, count: int) -> None:
    """The chain follows the heavier anchor as fitted, but never one lighter than the rule's."""
    mass = _no_less_than(anchor, anchoring.anchor_mass or 0)
    if count > 1 and anchoring.starboard_share > 0.5:
        mass = 2 * anchoring.starboard_share * value_of(mass)
    diameter = sheet.work(rs.coastal_chain_diameter, anchor_mass=mass)["chain_diameter"]
    remark = f"for an anchor of {value_of(mass):.0f} kg"
    if anchoring.chain_sizes and not anchoring.cast_chain:
        diameter = sheet.work(rs.coastal_standard_chain, chain_diameter=diameter)["standard_chain_diameter"]
    else:
        remark += ", not rounded to a manufactured size"
    fitted = anchoring.chain_diameter
    judge_size(sheet, "Chain diameter", diameter, fitted=fitted, remark=remark)


def _anchors(sheet: Sheet, anchoring: Values, numerals: list[Output], ship_type: str) -> None:
    cases = [{"equipment_number": each, "ship_type": ship_type} for each in numerals]
    anchors = [sheet.work(rs.coastal_anchor_mass, starboard_share=0.5, **case) for case in cases]
    chains = [sheet.work(rs.coastal_chain_length, **case) for case in cases]
    count, mass, total = (
        greatest_of(*(each[name] for each in anchors)) for name in ("anchor_count", "anchor_mass", "total_anchor_mass")
    )
    length, shorter = (
        greatest_of(*(each[name] for each in chains)) for name in ("total_chain_length", "shorter_chain_length")
    )
    carried = anchoring.anchor_count or count.value
    sheet.at_least("Number of bower anchors", count, fitted=anchoring.anchor_count)
    judge_size(sheet, "Mean mass of the anchors", mass, fitted=anchoring.anchor_mass)
    judge_size(sheet, "Total chain length", length, fitted=anchoring.chain_length)
    with _where_the_rule_reaches(sheet, "Chain diameter", "anchor_mass"):
        _chain_diameter(sheet, anchoring, mass, carried)

    bowers = _no_less_than(total, count.value * (anchoring.anchor_mass or 0))
    case = {"equipment_number": greatest_of(*numerals), "ship_type": ship_type, "total_anchor_mass": bowers}
    stern = sheet.work(rs.coastal_stern_anchor, **case)
    if stern.stern_anchor_required:
        fitted = anchoring.stern_anchor_mass
        judge_size(sheet, "Mass of the stern anchor", stern["stern_anchor_mass"], fitted=fitted)
    is_carried = stern.stern_anchor_required or anchoring.stern_anchor_mass or anchoring.stern_chain_length
    if is_carried and ship_type != "non_self_propelled":
        cable = _no_less_than(shorter, (anchoring.chain_length or 0) / carried // SHOT * SHOT)
        least = sheet.work(rs.coastal_stern_chain_length, shorter_chain_length=cable)["stern_chain_length"]
        judge_size(sheet, "Stern chain length", least, fitted=anchoring.stern_chain_length)
    if is_carried:
        sheet.not_checked("Stern chain diameter", "only the bow chains' diameter is worked", "26.2.2.2.3.7")


def _check_anchoring(sheet: Sheet, anchoring: Values) -> None:
    numerals = _numerals(sheet, anchoring)
    sheet.figure("equipment_number", "Equipment number", greatest_of(*numerals).value, "m2")
    kind = sheet.particular("type")
    if kind == "floating_crane":
        sheet.not_checked("", "a floating crane's anchors are justified in her design", "26.2.2.2.1.3")
        return
    propulsion = "self_propelled" if sheet.particular("self_propelled") else "non_self_propelled"
    with _where_the_rule_reaches(sheet, "Anchors and chain", "equipment_number"):
        _anchors(sheet, anchoring, numerals, "tug" if kind == "tug" else propulsion)
    why = "anchors are taken to be of normal holding power, on chain"
    sheet.not_checked("High holding power anchors, and rope in place of chain", why, "26.2.2.2.1.4, 26.2.2.2.3.9")
    why = "only the number and sizes of anchors and chain are worked"
    what = "Length of each cable, stoppers, hawse pipes, lockers and windlass"
    sheet.not_checked(what, why, "26.2.2.2.3.6, 26.2.2.2.4, 26.2.2.2.5")


def _check_mooring(sheet: Sheet, mooring: Values) -> None:
    sheet.particular("navigation_area")
    ropes = sheet.work(rs.coastal_mooring_rope_lengths)
    sheet.at_least("Number of mooring lines", ropes["rope_count"], fitted=mooring.line_count)
    for place, key in (("first", "line_length"), ("second", "second_line_length"), ("third", "third_line_length")):
        if (length := ropes[f"{place}_rope_length"]).value:
            remark = "" if place == "first" else "as a share of the first line's required length"
            judge_size(sheet, f"Length of the {place} line", length, fitted=mooring[key], remark=remark)
    what = "Breaking load of the mooring lines"
    if (anchoring := sheet.file["anchoring"]) is None:
        sheet.not_checked(what, "it needs the equipment number, and the file has no anchoring table", "26.2.2.3.3.2")
    else:
        with sheet.within(table=anchoring) as numbered, _where_the_rule_reaches(sheet, what, "equipment_number"):
            numerals = sorted(_numerals(numbered, anchoring), key=value_of, reverse=True)
            loads = [sheet.work(rs.coastal_mooring_ropes, equipment_number=numerals[0])["breaking_load"]]
            for lesser in numerals[1:]:  # The load drops a little at 1000 m², so the lesser number can govern.
                with suppress(InputError):
                    loads.append(sheet.work(rs.coastal_mooring_ropes, equipment_number=lesser)["breaking_load"])
            judge_size(sheet, what, *loads, fitted=mooring.breaking_load)
    why = "only the number, length and strength of the lines are worked"
    sheet.not_checked("Bollards, chocks, their foundations, and wire in dangerous spaces", why, "26.2.2.3")


PARTS = [
    Part("anchoring", "Anchoring", Table(ANCHORING), _check_anchoring, is_coastal, order=50),
    Part("mooring", "Mooring", Table(MOORING), _check_mooring, is_coastal, order=60),
]

"""`[anchoring]`: bow and stern anchors with their chains, by Chapter 4."""

from shiprules import prs
from shiprules.core import Count, InputError, Number
from shiprules.ships.equipment import equipment_size
from shiprules.ships.findings import Given, Output, greatest_of
from shiprules.ships.schema import Entry, Key, Rows, Table, Values, keys_of
from shiprules.ships.sheet import Part, Sheet
from shiprules.ships.sizes import judge_size

from .particulars import CARGO_CARRIERS, PUSHING

LONGEST_WITHOUT_STERN_ANCHORS = 86  # m, of a vessel that carries no cargo
PASSENGER_WINDAGE = ("superstructure_windage_area", "hull_windage_area")
FORMATION_COLUMNS = {
    "length": "formation_lengths",
    "breadth": "formation_breadths",
    "draught": "formation_draughts",
    "deadweight": "formation_deadweights",
    "container_windage_area": "formation_windage_areas",
}


def _whole(symbol: str, unit: str, what: str, most: float, example: float) -> Key:
    label, usual = f"{what} of the formation", (example / 4, example * 2)
    words = "Of the whole formation as one unit, with the vessel that propels it."
    return Key(Number(symbol, unit, label, above=0, most=most, usual=usual, example=example, help=words))


FORMATION = {
    "length": _whole("L", "m", "Length", 400, 174),
    "breadth": _whole("B", "m", "Breadth", 60, 11.4),
    "draught": _whole("T", "m", "Draught", 10, 2.5),
    "deadweight": _whole("D", "t", "Deadweight", 50_000, 3400),
    **keys_of(prs.bow_anchor_mass, "container_windage_area"),
}
LIGHTER_OF_TWO = Number(
    "P_l",
    "kg",
    "Mass of the lighter anchor",
    above=0,
    most=30_000,
    usual=(50, 3000),
    example=700,
    help="If two differ.",
)
ONE_END = {
    "anchor_count": Key(Count("n", "", "Anchors at this end", least=0, most=2, usual=(1, 2), example=2)),
    # Left out, they are Hall anchors, which earn no reduction.
    **keys_of(prs.special_anchor_mass, "anchor_type", optional=True),
    "anchor_mass": equipment_size("P_f", "kg", "Mean mass of the anchors at this end", 750),
    "lighter_anchor_mass": Key(LIGHTER_OF_TWO, None),
    "cable_type": Key(prs.anchor_chain.inputs["cable_type"]),
    "cable_length": equipment_size("l", "m", "Length of each anchor's chain or wire", 60),
    "chain_breaking_load": equipment_size("R", "kN", "Breaking load of the chain or wire", 280),
    "swivel_load": equipment_size("R_sw", "kN", "Load that the swivel withstands", 350),
}
ANCHORING: dict[str, Entry] = {
    **keys_of(prs.bow_anchor_mass, "container_windage_area", "ship_borne", optional=True),
    **{name: Key(prs.bow_anchor_mass.inputs[name], False) for name in ("short_haul", "single_centreline_anchor")},
    **keys_of(prs.passenger_bow_anchor_mass, *PASSENGER_WINDAGE, optional=True),
    "stops_facing_downstream": Key(prs.anchor_chain.inputs["stops_facing_downstream"], True),
    "formation": Rows(FORMATION),
    "bow": Table(ONE_END),
    "stern": Table(ONE_END),
}


def _own_type(sheet: Sheet, anchoring: Values) -> str:
    """A cargo carrier's `ship_type`, once the file is known to hold what her anchors rest on."""
    sheet.particular("deadweight")
    sheet.needed(anchoring, "container_windage_area", "a cargo carrier (0 without deck containers)")
    return "lighter" if sheet.ship.type == "lighter" else "cargo_vessel"


def _bow_mass(sheet: Sheet, anchoring: Values) -> Output:
    if anchoring.single_centreline_anchor and anchoring.bow and anchoring.bow.anchor_count > 1:
        raise sheet.mistake(anchoring, "single_centreline_anchor", "must be false with two bow anchors")
    if sheet.ship.type in CARGO_CARRIERS:
        return sheet.work(prs.bow_anchor_mass, ship_type=_own_type(sheet, anchoring))["total_anchor_mass"]
    sheet.particular("displacement_volume")
    if sheet.ship.type != "passenger":
        return sheet.work(prs.non_cargo_bow_anchor_mass)["total_anchor_mass"]
    for name in PASSENGER_WINDAGE:
        sheet.needed(anchoring, name, "a passenger vessel")
    if anchoring.single_centreline_anchor:
        sheet.not_checked("Relief for a single anchor", "it is not taken for a passenger vessel", "4.2.11")
    return sheet.work(prs.passenger_bow_anchor_mass)["total_anchor_mass"]


def _stern_masses(sheet: Sheet, anchoring: Values) -> list[Output]:
    """What she needs on her own, and what her convoys need."""
    kind, cases = sheet.ship.type, []
    if kind in CARGO_CARRIERS:
        cases.append(sheet.work(prs.stern_anchor_mass, ship_type=_own_type(sheet, anchoring)))
    elif kind != "pusher":
        sheet.particular("displacement_volume")
        cases.append(sheet.work(prs.non_cargo_stern_anchor_mass))
    if kind in PUSHING and not anchoring.formation:
        raise InputError(anchoring.key_of("formation"), allowed="is missing: give one for each convoy that she pushes")
    for row in anchoring.formation:
        for name in ("length", "breadth"):
            if row[name] < sheet.ship[name]:
                raise sheet.mistake(row, name, "must be at least the vessel's own, since the formation includes her")
    if anchoring.formation:
        columns = {column: [row[name] for row in anchoring.formation] for name, column in FORMATION_COLUMNS.items()}
        cases.append(sheet.work(prs.convoy_stern_anchor_mass, **columns))
    return [case["total_anchor_mass"] for case in cases]


def _anchors(sheet: Sheet, anchoring: Values, position: str, total: Output) -> None:
    end = anchoring[position]
    if end is None:
        sheet.not_checked("", f"the file has no anchoring.{position} table", total.clause)
        return
    if end.anchor_count == 0:
        sheet.at_least("Total mass", total, fitted=0)
        return
    lighter = end.lighter_anchor_mass
    if lighter and (end.anchor_count != 2 or lighter > (end.anchor_mass or 0)):
        raise sheet.mistake(
            end, "lighter_anchor_mass", "needs two anchors, and must not exceed anchor_mass, their mean"
        )

    def as_fitted(hall_mass: Output) -> Output:
        if end.anchor_type is None:
            return hall_mass
        return sheet.work(prs.special_anchor_mass, anchor_mass=hall_mass)["reduced_anchor_mass"]

    pusher = sheet.ship.type == "pusher"
    share = sheet.work(prs.anchor_mass_sharing, position=position, total_anchor_mass=total, pusher=pusher)
    heaviest = judge_size(sheet, "Mass of each anchor", as_fitted(share["anchor_mass"]), fitted=end.anchor_mass)
    rule_mass: Given = share["anchor_mass"]
    if lighter:
        judge_size(sheet, "Mass of the lighter anchor", as_fitted(share["lightest_anchor_mass"]), fitted=lighter)
        # The heavier anchor takes more than half of the rule mass, and its chain is sized on that.
        rule_mass = share.anchor_mass * (2 - lighter / heaviest)
        heaviest = 2 * heaviest - lighter
    case = {
        "position": position,
        "anchor_mass": rule_mass,
        "fitted_anchor_mass": heaviest,
        "stops_facing_downstream": anchoring.stops_facing_downstream,
    }
    cable = sheet.work(prs.anchor_chain, **case)
    judge_size(sheet, "Length of each cable", cable["chain_length"], fitted=end.cable_length)
    load = judge_size(sheet, "Breaking load of the cable", cable["breaking_load"], fitted=end.chain_breaking_load)
    swivel = sheet.work(prs.anchor_chain, fitted_breaking_load=load, **case)["swivel_load"]
    judge_size(sheet, "Load of the swivel", swivel, fitted=end.swivel_load)


def _bow(sheet: Sheet, anchoring: Values) -> None:
    total = None if sheet.ship.type == "pusher" else _bow_mass(sheet, anchoring)
    if total is None or not total.value:
        sheet.figure("bow_anchor_mass", "Bow anchors", "none required")
        if anchoring.bow:
            sheet.not_checked("Bow anchors", "the rules require none of this vessel", "4.2.1, 4.2.6")
        return
    sheet.figure("bow_anchor_mass", "Total rule mass of the bow anchors", total.value, "kg")
    with sheet.within("Bow anchors", anchoring.bow) as member:
        _anchors(member, anchoring, "bow", total)


def _stern(sheet: Sheet, anchoring: Values) -> None:
    total, stern = greatest_of(*_stern_masses(sheet, anchoring)), anchoring.stern
    is_fitted = bool(stern and stern.anchor_count)
    if sheet.ship.type == "passenger" and sheet.ship.length > LONGEST_WITHOUT_STERN_ANCHORS:
        why = "the stern anchors rest on the mass of 4.2.6, but that of 15.2.1 may be meant"
        sheet.not_checked("Windage in the stern anchors", why, "4.2.7")
    if sheet.ship.type == "lighter" and not is_fitted:
        why = "our copy requires them of a lighter, but an exemption is likely meant: ask PRS"
        sheet.not_checked("Stern anchors", why, "4.2.8")
    elif sheet.ship.type == "lighter" or total.worked.mandatory:
        sheet.figure("stern_anchor_mass", "Total rule mass of the stern anchors", total.value, "kg")
        with sheet.within("Stern anchors", stern) as member:
            _anchors(member, anchoring, "stern", total)
    else:
        sheet.figure("stern_anchor_mass", "Stern anchors", "none required")
        if is_fitted:
            sheet.not_checked("Stern anchors", "the rules leave them to the owner of this vessel", "4.2.7, 4.2.8")


def _check(sheet: Sheet, anchoring: Values) -> None:
    for end in (_bow, _stern):
        with sheet.within() as part:
            end(part, anchoring)
    if sheet.ship.type == "other":
        sheet.not_checked("Anchors of a special craft", "PRS considers each case, and may waive them", "4.1.3")
    why = "only the anchors' mass, the cables and the swivels are worked"
    sheet.not_checked("Stowage, securing, windlasses, their seats and release from the wheelhouse", why, "Chapter 4")


PARTS = [Part("anchoring", "Anchoring", Table(ANCHORING), _check, order=50)]

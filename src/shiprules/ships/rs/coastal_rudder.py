"""`[rudder]`: the solid stock and the streamlined blade of a coastal ship, by 26.2.2.1."""

from math import ceil
from typing import Any

from shiprules import rs
from shiprules.ships.findings import Output
from shiprules.ships.rudders import rudder_size
from shiprules.ships.schema import Entry, Key, Table, Values, keys_of
from shiprules.ships.sheet import Part, Sheet
from shiprules.ships.sizes import DIAMETER_STEP, judge_size

from .coastal_hull import is_coastal

_STOCK, _PLATE = rs.coastal_rudder_stock_diameter, rs.coastal_rudder_plate_thickness
ZONES = (("leading", "thickness", "Forward plating"), ("trailing", "trailing_thickness", "After plating"))

PLATING = {
    **keys_of(_PLATE, "spacing", "span", "yield_strength", "aft_shell_thickness", "ice_strengthened"),
    "propeller_thrust": Key(_PLATE.inputs["thrust"]),
    **keys_of(_PLATE, "wake_fraction", "propeller_diameter"),
    **keys_of(rs.coastal_rudder_plate_frequency, "blade_count", "shaft_speed", optional=True),
    "thickness": rudder_size("t", "mm", "Side plating over the forward 35 % of the chord", 12),
    "trailing_thickness": rudder_size("t", "mm", "Side plating over the after 65 % of the chord", 10),
    "web_thickness": rudder_size("t_w", "mm", "Thickness of the webs", 12),
    "end_plate_thickness": rudder_size("t_e", "mm", "Thickness of the top and bottom plates", 12),
}
RUDDER: dict[str, Entry] = {
    **keys_of(_STOCK, "rudder_type", "rudder_area", "rudder_height", "balance_area", "leading_edge_distance"),
    **keys_of(_STOCK, "bearing_distance", "in_propeller_jet", "yield_strength", "broken_ice", "cast"),
    "stock_diameter": rudder_size("d_0", "mm", "Diameter of the solid stock at the lower bearing", 240),
    "plating": Table(PLATING),
}


def _propose_clear_of_resonance(sheet: Sheet, plating: Values, what: str, required: Output) -> None:
    """The thinnest plate that is both strong and stiff enough."""
    panel = {name: plating[name] for name in ("spacing", "span", "blade_count", "shaft_speed")}
    thickest = rs.coastal_rudder_plate_frequency.inputs["thickness"].highest
    for thickness in range(ceil(required.value), int(thickest) + 1):
        if rs.coastal_rudder_plate_frequency(thickness=thickness, **panel).passes:
            sheet.at_least(what, required, fitted=None, proposal=f"{thickness} mm")
            return
    sheet.no_size_suffices(what, required, why="no plate on this panel is clear of resonance, so it needs closer webs")


def _plating(sheet: Sheet, rudder: Values, plating: Values) -> None:
    sheet.particular("draught")
    if (sheet.ship.ice_class or sheet.ship.polar_class) and not plating.ice_strengthened:
        raise sheet.mistake(plating, "ice_strengthened", "must be true for a ship with an ice class")
    if has_propeller := sheet.ship.self_propelled:
        for name in ("blade_count", "shaft_speed"):
            sheet.needed(plating, name, "a self-propelled ship")
    flow: dict[str, Any] = {"thrust": plating.propeller_thrust, "in_propeller_jet": rudder.in_propeller_jet}
    required: list[Output] = []
    for zone, key, what in ZONES:
        required.append(sheet.work(_PLATE, plate_zone=zone, **flow)["thickness"])
        if has_propeller and plating[key] is None:
            _propose_clear_of_resonance(sheet, plating, what, required[-1])
            continue
        judge_size(sheet, what, required[-1], fitted=plating[key])
        if has_propeller:
            panel = sheet.work(rs.coastal_rudder_plate_frequency, thickness=plating[key])
            sheet.at_least(f"{what}, natural frequency", panel["required_frequency"], fitted=panel["wetted_frequency"])
    for key, what, clause in (
        ("web_thickness", "Webs", "26.2.2.1.2.13"),
        ("end_plate_thickness", "End plates", "26.2.2.1.2.5"),
    ):
        remark = "as the thickest side plating required"
        judge_size(sheet, what, *required, fitted=plating[key], remark=remark, clause=clause)


def _check(sheet: Sheet, rudder: Values) -> None:
    for name in ("navigation_area", "speed", "self_propelled"):
        sheet.particular(name)
    if (sheet.ship.ice_class or sheet.ship.polar_class) and not rudder.broken_ice:
        raise sheet.mistake(rudder, "broken_ice", "must be true for a ship with an ice class")
    with sheet.within("Stock", rudder) as stock:
        diameter = stock.work(_STOCK)["diameter"]
        judge_size(stock, "Diameter at the lower bearing", diameter, fitted=rudder.stock_diameter, step=DIAMETER_STEP)
    if rudder.plating is None:
        sheet.not_checked("Blade", "the file has no rudder.plating table", "26.2.2.1.2")
    else:
        with sheet.within("Blade", rudder.plating) as blade:
            _plating(blade, rudder, rudder.plating)
    why = "the stock is sized for running ahead, by the formulas that need no hydrodynamic calculation"
    sheet.not_checked("Stock going astern, and with the rudder jammed", why, "26.2.2.1.3.2, 26.2.2.1.3.6")
    why = "only the solid stock and the blade's plates are worked"
    sheet.not_checked("Main piece or its box, coupling, bearings, trunk and tiller", why, "26.2.2.1.3")
    sheet.not_checked("Carbon content, protection of the blade, and steering gear", why, "26.2.2.1.2, 26.2.2.1.4")


PARTS = [Part("rudder", "Rudder", Table(RUDDER), _check, is_coastal, order=40)]

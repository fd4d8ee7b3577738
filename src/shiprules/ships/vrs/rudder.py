"""`[rudder]`: stock, plating, coupling and pintles of a streamlined rudder, by Section 2."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from shiprules import vrs
from shiprules.ships.findings import Output, Worked, greatest_of, unsigned, value_of
from shiprules.ships.rudders import bar_inertia
from shiprules.ships.schema import Table, Values
from shiprules.ships.sheet import Part, Sheet
from shiprules.ships.sizes import DIAMETER_STEP, PLATE_STEP, judge_size, size_above
from shiprules.vrs.s02_steering.rudders.quantities import BALTIC_CLASSES, ICEBREAKERS
from shiprules.vrs.s02_steering.rudders.three_supports import ON_UPPER_PINTLE

from .rudder_keys import AXLE, RUDDER, SPADE, THREE_SUPPORTS, require_keys_of_its_type
from .rudder_loads import Condition, conditions, loading, under_own_keys

MM_PER_CM = 10
LOWER_SECTIONS = ("lower_bearing_moment", "coupling_moment")
UPPER_SECTIONS = ("upper_bearing_moment", "tiller_moment")


class Stock(NamedTuple):
    diameter: float  # mm at the coupling: the one fitted if that suffices, or else the one required or proposed
    head: Output
    beams: list[Worked]


def _worst(beams: Sequence[Worked], *names: str) -> Output:
    """The largest in magnitude of those of these outputs that the beam has."""
    found = [beam[name] for beam in beams for name in names if name in beam.result.outputs]
    return max(found, key=lambda output: abs(output.value))


def _size(sheet: Sheet, what: str, *required: Output, fitted: float | None, proposed: float | None = None) -> None:
    """The rules work in centimetres, and the file and its proposals in millimetres."""
    proposed = proposed or size_above(MM_PER_CM * greatest_of(*required).value)
    in_cm = None if fitted is None else fitted / MM_PER_CM
    sheet.at_least(what, *required, fitted=in_cm, proposal=f"{proposed:g} mm")


def _stock(sheet: Sheet, rudder: Values, ahead: Condition, astern: Condition) -> Stock:
    """A stiffer stock draws more moment, so a proposal is found by trial."""
    model, *cases = loading(sheet, rudder, ahead, astern)
    torques = {"rudder_torque": ahead.torque, "astern_torque": astern.torque}
    head = sheet.work(vrs.rudder_stock_diameter, bending_moment=0, astern_bending_moment=0, **torques)["head_diameter"]

    fitted = {LOWER_SECTIONS: rudder.stock_diameter, UPPER_SECTIONS: rudder.upper_stock_diameter}
    in_torsion = size_above(MM_PER_CM * head.value, DIAMETER_STEP)
    diameters = {sections: size or in_torsion for sections, size in fitted.items()}

    def stiffnesses() -> list[dict[str, float]]:
        """The stock's mean inertia lies between those of its ends, and either may be the worse."""
        if rudder.support_type not in THREE_SUPPORTS:
            return [{}]
        inertias = {rudder.stock_inertia or bar_inertia(end) for end in diameters.values()}
        return [{"stock_inertia": each} for each in sorted(inertias)]

    def plain(inputs: dict[str, Any]) -> dict[str, Any]:
        return {name: value_of(given) for name, given in inputs.items()}

    def is_short(sections: tuple[str, str]) -> bool:
        moments = {}
        for moment, case in zip(("bending_moment", "astern_bending_moment"), cases, strict=True):
            results = [model(**plain(case), **each) for each in stiffnesses()]
            moments[moment] = max(
                abs(getattr(each, name)) for each in results for name in sections if name in each.outputs
            )
        steel = {name: rudder[name] for name in ("yield_strength", "tensile_strength")}
        trial = vrs.rudder_stock_diameter(**moments, **plain(torques), **steel)
        return bool(MM_PER_CM * trial.diameter > diameters[sections])

    while short := [sections for sections, size in fitted.items() if size is None and is_short(sections)]:
        diameters[short[0]] += DIAMETER_STEP
    diameter, upper_diameter = diameters.values()
    forward, backward = ([sheet.work(model, **case, **each) for each in stiffnesses()] for case in cases)

    def required_at(sections: Sequence[str]) -> Output:
        moments = {"bending_moment": _worst(forward, *sections), "astern_bending_moment": _worst(backward, *sections)}
        return sheet.work(vrs.rudder_stock_diameter, **moments, **torques)["diameter"]

    lower, upper = required_at(LOWER_SECTIONS), required_at(UPPER_SECTIONS)
    moment = abs(_worst(forward + backward, *LOWER_SECTIONS).value)
    sheet.figure("neck_moment", "Greatest bending moment at the lower bearing or coupling", moment, "kNm")
    what = "Diameter at the lower bearing and coupling"
    _size(sheet, what, lower, fitted=rudder.stock_diameter, proposed=diameter)
    what = "Diameter at the tiller and upper bearing"
    _size(sheet, what, head, upper, fitted=rudder.upper_stock_diameter, proposed=upper_diameter)
    return Stock(max(diameter, MM_PER_CM * lower.value), head, forward + backward)


def _coupling(sheet: Sheet, rudder: Values, coupling: Values, stock: Stock) -> None:
    if coupling.bolt_offset > coupling.bolt_radius:
        raise sheet.mistake(coupling, "bolt_offset", "must not exceed bolt_radius")
    case = {
        "stock_diameter": stock.diameter / MM_PER_CM,
        "head_diameter": stock.head,
        "bending_moment": unsigned(_worst(stock.beams, "coupling_moment")),
        "stock_yield_strength": rudder.yield_strength,
        "stock_tensile_strength": rudder.tensile_strength,
    }
    bolt = coupling.bolt_diameter
    if bolt is None:
        least = sheet.work(vrs.rudder_flange_coupling, **case)
        bolt = size_above(MM_PER_CM * max(least.bolt_diameter, least.root_diameter))
    required = sheet.work(vrs.rudder_flange_coupling, fitted_bolt_diameter=bolt / MM_PER_CM, **case)
    _size(sheet, "Bolt diameter", required["bolt_diameter"], required["root_diameter"], fitted=coupling.bolt_diameter)
    for name, output, what in (
        ("root_diameter", "root_diameter", "Bolt diameter at the bottom of the thread"),
        ("flange_thickness", "flange_thickness", "Flange thickness"),
        ("edge_distance", "edge_distance", "Bolt centres from the edge"),
        ("bolt_radius", "least_bolt_radius", "Bolts from the centre of their pattern"),
        ("bolt_offset", "least_bolt_offset", "Bolts from the fore-and-aft axis"),
    ):
        if required[output].value:
            _size(sheet, what, required[output], fitted=coupling[name])
    sheet.verdict("Bolt pattern", required["passes"], f"{coupling.bolt_count} bolts: their number and both distances")


def _pintle(sheet: Sheet, rudder: Values, pintle: Values, stock: Stock) -> None:
    upper = ["lower_bearing_reaction"] if rudder.support_type in ON_UPPER_PINTLE else []
    required = sheet.work(
        vrs.rudder_pintle_diameter,
        reaction=unsigned(_worst(stock.beams, "pintle_reaction", *upper)),
        pintle_yield_strength=pintle.yield_strength,
        pintle_tensile_strength=pintle.tensile_strength,
    )
    proposed = size_above(MM_PER_CM * required.pintle_diameter, DIAMETER_STEP)
    _size(sheet, "Diameter", required["pintle_diameter"], fitted=pintle.diameter, proposed=proposed)


def _plating(sheet: Sheet, rudder: Values, plating: Values, ahead: Condition) -> None:
    case = {"flow_force": ahead.flow_force, "propeller_force": ahead.propeller_force}
    case |= {
        "rudder_area": rudder.rudder_area,
        "wake_area": rudder.wake_area,
        "in_propeller_wake": rudder.wake_area > 0,
    }
    zones, sides = [], []
    for zone, name in (("leading", "thickness"), ("trailing", "trailing_thickness")):
        zones.append(sheet.work(vrs.rudder_plate_thickness, plate_zone=zone, **case))
        required = zones[-1]["thickness"]
        side = judge_size(sheet, f"Thickness of the {zone} part", required, fitted=plating[name], step=PLATE_STEP)
        sides.append(max(side, required.value))
    details = sheet.work(
        vrs.rudder_blade_details,
        thickness=max(sides),
        greatest_thickness=greatest_of(*(zone["formula_thickness"] for zone in zones)),
        rudder_height=rudder.rudder_height,
        flanking_web_distance=2 * plating.spacing,
    )
    judge_size(sheet, "Web thickness", details["web_thickness"], fitted=plating.web_thickness, step=PLATE_STEP)
    ends = details["end_plate_thickness"], zones[0]["minimum_thickness"]
    judge_size(sheet, "Top and bottom plates", *ends, fitted=plating.end_plate_thickness, step=PLATE_STEP)
    if sheet.ship.ice_class != "none" and plating.ice_belt_thickness is None:
        sheet.not_checked("Thickness in the ice belt", "it needs ice_belt_thickness, from Part II", "2.4.1.3")
    if sheet.ship.ice_class in ICEBREAKERS:
        sheet.not_checked("Thickness under ice pressure", "it needs the pressure from Part II", "2.4.1.3")


def _in_ice(sheet: Sheet, rudder: Values) -> None:
    required = sheet.work(vrs.rudder_pintle_count)["pintle_count"]
    if required.value:
        sheet.at_least("Number of pintles", required, fitted=0 if rudder.support_type == SPADE else rudder.pintle_count)
    clause = "2.1.9, 2.11" if sheet.ship.ice_class in BALTIC_CLASSES else "2.1.8, 2.1.9"
    sheet.not_checked(
        "Protection against ice, and other rules of the ice class", "the file does not describe it", clause
    )


def _report_the_rest(sheet: Sheet, rudder: Values) -> None:
    if not rudder.plating:
        sheet.not_checked("Plating", "the file has no rudder.plating table", "2.4.1")
    if not rudder.coupling:
        sheet.not_checked("Coupling", "the file gives no flange coupling, and a cone is not worked", "2.5")
    why = "further calculations can check this, with the moments and reactions of the working"
    if rudder.support_type == AXLE:
        sheet.not_checked("Rudder axle", why, "2.7")
    elif rudder.pintle:
        sheet.not_checked("Cones, nuts, bushes and gudgeons of the pintles", why, "2.6")
    elif rudder.support_type != SPADE:
        sheet.not_checked("Pintle", "the file has no rudder.pintle table", "2.6")
    sheet.not_checked("Blade as a beam, taper and fillets of the stock, and bearings", why, "2.3.3, 2.4.1, 2.8")
    if rudder.support_type != SPADE:
        sheet.not_checked("Strength of the horn, sole piece or post", "it belongs to the hull", "Part II")
    sheet.not_checked("Steering gear, and how well the ship steers", "the file does not describe them", "2.9, 2.10")


def _check(sheet: Sheet, rudder: Values) -> None:
    require_keys_of_its_type(sheet, rudder)
    ahead, astern = conditions(sheet, rudder)
    for prefix, words, going in (("", "ahead", ahead), ("astern_", "astern", astern)):
        sheet.figure(f"{prefix}rudder_force", f"Rudder force {words}", going.force.value, "kN")
        sheet.figure(f"{prefix}rudder_torque", f"Rudder torque {words}", going.torque.value, "kNm")
    with sheet.within("Stock", rudder) as member:
        with under_own_keys(member, rudder):
            stock = _stock(member, rudder, ahead, astern)
        for name, check in (("coupling", _coupling), ("pintle", _pintle)):
            if rudder[name]:
                with sheet.within(name.capitalize(), rudder[name]) as fitting:
                    check(fitting, rudder, rudder[name], stock)
    if rudder.plating:
        with sheet.within("Plating", rudder.plating) as member:
            _plating(member, rudder, rudder.plating, ahead)
    if sheet.ship.ice_class != "none":
        _in_ice(sheet, rudder)
    _report_the_rest(sheet, rudder)


PARTS = [Part("rudder", "Rudder", Table(RUDDER), _check, order=30)]

"""`[rudder]`: stock, plating, coupling and pintle, by Section 14 and, with an ice class, 15.B.9."""

from shiprules import bki
from shiprules.core import InputError
from shiprules.ships.findings import Given, Output, Worked, unsigned, value_of
from shiprules.ships.materials import steel_of
from shiprules.ships.rudders import bar_inertia
from shiprules.ships.schema import Table, Values
from shiprules.ships.sheet import Part, Sheet
from shiprules.ships.sizes import DIAMETER_STEP, judge_size, size_above

from .ice import has_baltic_class, size_of_ship
from .members import material_factor, plate
from .rudder_keys import RUDDER, require_sound
from .rudder_loads import Forces, beam_model, design_forces, design_torque

HIGH_LIFT_PROFILES = ("fish_tail", "flap")


def _stiffness(rudder: Values, diameter: float) -> dict[str, float]:
    """The stock keeps its neck diameter from the blade to the upper bearing."""
    inertia = bar_inertia(diameter)
    return {} if rudder.spade else {"neck_inertia": inertia, "stock_inertia": inertia}


def _stock(sheet: Sheet, rudder: Values, force: Given, torque: Output) -> tuple[Worked, Worked]:
    """Gives the beam and the stock. A stiffer stock draws more moment, so a proposal is found by trial."""
    model, case = beam_model(sheet, rudder, force)
    steel = {name: rudder[name] for name in ("yield_strength", "tensile_strength")}

    def required_with(diameter: float) -> float:
        moment = model(**{name: value_of(given) for name, given in case.items()}, **_stiffness(rudder, diameter))
        stock = bki.rudder_stock_diameter(rudder_torque=torque.value, bending_moment=abs(moment.neck_moment), **steel)
        return float(stock.diameter)

    diameter = rudder.stock_diameter
    if diameter is None:
        in_torsion = bki.rudder_stock_diameter(rudder_torque=torque.value, bending_moment=0, **steel).diameter
        diameter = size_above(in_torsion, DIAMETER_STEP)
        while required_with(diameter) > diameter:
            diameter += DIAMETER_STEP
    beam = sheet.work(model, **case, **_stiffness(rudder, diameter))
    stock = sheet.work(bki.rudder_stock_diameter, rudder_torque=torque, bending_moment=unsigned(beam["neck_moment"]))
    sheet.at_least(
        "Diameter at the neck bearing", stock["diameter"], fitted=rudder.stock_diameter, proposal=f"{diameter} mm"
    )
    head = stock["torsion_diameter"]
    judge_size(sheet, "Diameter at the tiller", head, fitted=rudder.upper_stock_diameter, step=DIAMETER_STEP)
    return beam, stock


def _plating(sheet: Sheet, rudder: Values, plating: Values, forces: Forces) -> None:
    k = material_factor(sheet, plating)
    if rudder.profile == "single_plate":
        blade = sheet.work(
            bki.single_plate_rudder_blade, arm_spacing=plating.spacing, speed=forces.speed, material_factor=k
        )
        sides, webs = [blade["blade_thickness"]], [blade["arm_thickness"]]
        sheet.not_checked("Main piece, and modulus of the arms", "only their thicknesses are worked", "14.E.2.2")
    else:
        if sheet.needed(plating, "span", "a double-plate rudder") < plating.spacing:
            raise sheet.mistake(plating, "span", "must be the longer side of the panel")
        blade = sheet.work(
            bki.rudder_plate_thickness, rudder_force=forces.greatest, rudder_area=rudder.rudder_area, material_factor=k
        )
        sides, webs = [blade["thickness"]], [blade["web_thickness"]]
    if has_baltic_class(sheet) and plating.in_ice_belt:
        if (ice := sheet.file["ice"]) is None:
            sheet.not_checked("Thickness in the ice belt", "it needs the power from the ice table", "15.B.9.2")
        else:
            steel = steel_of(sheet, plating)["yield_strength"]
            for framing in [plating.framing] if plating.framing else ["transverse", "longitudinal"]:
                belt = sheet.work(
                    bki.ice_rudder_plating, framing=framing, yield_strength=steel, **size_of_ship(sheet, ice)
                )
                sides.append(belt["plate_thickness"])
                webs.append(belt["web_thickness"])
    plate(sheet, "Thickness", *sides, fitted=plating.thickness)
    plate(sheet, "Web thickness", *webs, fitted=plating.web_thickness)


def _steel_factor(sheet: Sheet, coupling: Values, part: str) -> Output:
    steel = {
        name: sheet.needed(coupling, f"{part}_{name}", "a horizontal coupling")
        for name in ("yield_strength", "tensile_strength")
    }
    try:
        return sheet.work(bki.rudder_material_factor, **steel)["material_factor"]
    except InputError as error:
        raise sheet.mistake(coupling, f"{part}_{error.name}", error.allowed) from None


def _coupling(sheet: Sheet, rudder: Values, coupling: Values, stock: Worked) -> None:
    case = {
        "stock_diameter": stock["diameter"],
        "bolts": coupling.bolt_count,
        "stock_material_factor": stock["material_factor"],
        "bolt_material_factor": _steel_factor(sheet, coupling, "bolt"),
    }
    kind = "supported"
    if rudder.spade:
        kind = "high_lift_spade" if rudder.profile in HIGH_LIFT_PROFILES else "spade"
    if coupling.kind == "horizontal":
        flange = _steel_factor(sheet, coupling, "flange")
        required = sheet.work(bki.horizontal_rudder_coupling, flange_material_factor=flange, rudder_kind=kind, **case)
        if rudder.spade:
            remark = "a spade rudder needs a cone if it is of high lift, or its flanges would reach 50 mm"
            sheet.verdict("Flanges are permitted", required["coupling_permitted"], remark)
    elif kind == "high_lift_spade":
        raise InputError("a high-lift spade rudder", allowed="must have a cone coupling", clause="14.D.1")
    else:
        required = sheet.work(bki.vertical_rudder_coupling, **case)
        sheet.at_least("First moment of the bolts", required["bolt_first_moment"], fitted=coupling.bolt_first_moment)
    for name, what in (("bolt_diameter", "Bolt diameter"), ("flange_thickness", "Flange thickness")):
        judge_size(sheet, what, required[name], fitted=coupling[name])
    sheet.not_checked("Edge distances, key and nuts", "the file does not describe them", "14.D")


def _check(sheet: Sheet, rudder: Values) -> None:
    require_sound(sheet, rudder)
    forces = design_forces(sheet, rudder)
    torque = design_torque(sheet, rudder, forces)
    sheet.figure("rudder_force", "Rudder force", value_of(forces.greatest) / 1000, "kN")
    sheet.figure("rudder_torque", "Rudder torque", torque.value / 1000, "kNm")
    with sheet.within("Stock", rudder) as member:
        beam, stock = _stock(member, rudder, forces.greatest, torque)
        member.figure("neck_moment", "Bending moment at the neck bearing", abs(beam.neck_moment) / 1000, "kNm")
        if rudder.coupling:
            with sheet.within("Coupling", rudder.coupling) as coupling:
                _coupling(coupling, rudder, rudder.coupling, stock)
        if rudder.pintle:
            with sheet.within("Pintle", rudder.pintle) as pintle:
                force = unsigned(beam["horn_force" if rudder.semi_spade else "sole_piece_force"])
                required = pintle.work(bki.pintle_diameter, pintle_force=force)["pintle_diameter"]
                judge_size(pintle, "Diameter", required, fitted=rudder.pintle.diameter, step=DIAMETER_STEP)
    if rudder.plating:
        with sheet.within("Plating", rudder.plating) as member:
            _plating(member, rudder, rudder.plating, forces)
    _report_the_rest(sheet, rudder)


def _report_the_rest(sheet: Sheet, rudder: Values) -> None:
    if not rudder.plating:
        sheet.not_checked("Plating", "the file has no rudder.plating table", "14.E.2")
    if not rudder.coupling:
        sheet.not_checked("Coupling", "the file gives no flange coupling, and a cone is not worked", "14.D")
    if not rudder.spade and not rudder.pintle:
        sheet.not_checked("Pintle", "the file has no rudder.pintle table", "14.E.5")
    why = "further calculations can check this, with the forces of the beam model"
    sheet.not_checked("Blade as a beam, plating at the coupling, bearings and trunk", why, "14.C.4, 14.E")
    if not rudder.spade:
        sheet.not_checked("Strength of the horn" if rudder.semi_spade else "Strength of the sole piece", why, "13.C")
    sheet.not_checked("Steering gear, stoppers and locking device", "the file does not describe them", "14.G")
    if has_baltic_class(sheet):
        sheet.not_checked("Protection against ice", "the file does not describe it", "15.B.9.3, 15.B.9.4")


PARTS = [Part("rudder", "Rudder", Table(RUDDER), _check, order=30)]

"""`[rudder]`: force, torque, stock, blade and flange coupling of an underhung or supported rudder, by Chapter 3."""

from shiprules import prs
from shiprules.core import not_below
from shiprules.ships.findings import Worked, greatest_of
from shiprules.ships.materials import NORMAL_STRENGTH
from shiprules.ships.rudders import BOLT_COUNT, rudder_size
from shiprules.ships.schema import REQUIRED, Entry, Key, Table, Values, keys_of
from shiprules.ships.sheet import Part, Sheet
from shiprules.ships.sizes import DIAMETER_STEP, PLATE_STEP, judge_size

from .particulars import is_outfitted

PLATING = {
    **keys_of(prs.rudder_plating_thickness, "spacing", "plate_draught", "wave_height"),
    **keys_of(prs.rudder_web_spacing, "frame_spacing"),
    "yield_strength": Key(prs.steering_gear_material_factor.inputs["yield_strength"], NORMAL_STRENGTH),
    "thickness": rudder_size("s", "mm", "Thickness of the side plating", 7),
    "nose_thickness": rudder_size("s_n", "mm", "Thickness of the nose plate", 9),
    "web_thickness": rudder_size("s_w", "mm", "Thickness of the webs", 7),
    "end_plate_thickness": rudder_size("s_e", "mm", "Thickness of the top and bottom plates", 8),
}
SINGLE_PLATE = {
    **keys_of(prs.single_plate_rudder_arms, "arm_spacing", "arm_length"),
    "thickness": rudder_size("s", "mm", "Thickness of the blade", 10),
    "arm_thickness": rudder_size("t", "mm", "Thickness of the arms", 16),
    "arm_width": rudder_size("h", "mm", "Width of the arms at the stock, across both sides of the blade", 180),
    "stock_diameter": rudder_size("d_t5", "mm", "Diameter of the stock within the blade", 120),
}
COUPLING = {
    "bolt_count": BOLT_COUNT,
    "bolt_radius": rudder_size("r_s", "mm", "Mean distance of the bolts from the stock's axis", 120, "", REQUIRED),
    **keys_of(prs.rudder_flange_coupling, "bolt_yield_strength", "flange_yield_strength"),
    "bolt_diameter": rudder_size("d_s", "mm", "Diameter of the bolts", 30),
    "flange_thickness": rudder_size("s", "mm", "Thickness of the horizontal flanges", 32),
    "nearest_bolt_radius": rudder_size("r_min", "mm", "From the flange's centre to the nearest bolt", 100),
    "nearest_bolt_offset": rudder_size("y_min", "mm", "From the fore-and-aft axis to the nearest bolt", 90),
    "edge_margin": rudder_size("e", "mm", "From the edge of the bolt holes to the flange's edge", 22),
}
RUDDER: dict[str, Entry] = {
    **keys_of(prs.rudder_stock_diameter, "rudder_type"),
    **keys_of(prs.rudder_force, "rudder_area", "rudder_height", "rudder_angle", "inflow", "wake_factor"),
    **keys_of(prs.rudder_torque, "chord", "axis_distance", "axis_position", "least_lever"),
    **keys_of(prs.rudder_stock_diameter, "span", "yield_strength", "tensile_strength"),
    # Required, since the calculation's default of none is not on the safe side.
    "drive_moment": Key(prs.rudder_stock_diameter.inputs["drive_moment"]),
    "stock_diameter": rudder_size("d_t2", "mm", "Diameter of the solid stock at the neck bearing and coupling", 120),
    "intermediate_stock_diameter": rudder_size("d_t3", "mm", "Diameter of the stock midway between its bearings", 110),
    "upper_stock_diameter": rudder_size("d_t1", "mm", "Diameter of the stock at the tiller", 80),
    "plating": Table(PLATING),
    "single_plate": Table(SINGLE_PLATE),
    "coupling": Table(COUPLING),
}


def _stock(sheet: Sheet, rudder: Values, stock: Worked) -> float:
    """Gives the diameter at the coupling."""
    head, neck = stock["diameter_at_tiller"], stock["diameter_at_neck_bearing"]
    what = "Diameter at the neck bearing and coupling"
    diameter = judge_size(sheet, what, neck, head, fitted=rudder.stock_diameter, step=DIAMETER_STEP)
    middle, fitted = stock["intermediate_diameter"], rudder.intermediate_stock_diameter
    judge_size(sheet, "Diameter between the bearings", middle, head, fitted=fitted, step=DIAMETER_STEP)
    judge_size(sheet, "Diameter at the tiller", head, fitted=rudder.upper_stock_diameter, step=DIAMETER_STEP)
    return max(diameter, neck.value)


def _plating(sheet: Sheet, rudder: Values, plating: Values, force: Worked) -> None:
    required = sheet.work(
        prs.rudder_plating_thickness,
        length=sheet.particular("hull_length"),
        rudder_force=force["rudder_force"],
        rudder_area=rudder.rudder_area,
        material_factor=sheet.work(prs.steering_gear_material_factor)["material_factor"],
    )
    side, _, web, _ = (
        judge_size(sheet, what, required[output], fitted=plating[name], step=PLATE_STEP)
        for name, output, what in (
            ("thickness", "thickness", "Side plating"),
            ("nose_thickness", "nose_thickness", "Nose plate"),
            ("web_thickness", "web_thickness", "Web thickness"),
            ("end_plate_thickness", "thickness", "Top and bottom plates"),
        )
    )
    sheet.at_most("Web spacing", sheet.work(prs.rudder_web_spacing)["greatest_spacing"], fitted=plating.spacing)
    if not not_below(web, side):
        why = "they are held to the required side plating, but the clause may mean the one fitted"
        sheet.not_checked("Webs thinner than the side plating", why, "3.5.2.3")
    sheet.not_checked("Blade as a girder, and its welds", "the file does not describe them", "3.5.2.4 to 3.5.2.8")


def _single_plate(sheet: Sheet, blade: Values, force: Worked, stock: Worked) -> None:
    speed, length = force["inflow_speed"], sheet.particular("hull_length")
    plate = sheet.work(prs.single_plate_rudder_thickness, length=length, inflow_speed=speed)["thickness"]
    judge_size(sheet, "Thickness", plate, fitted=blade.thickness, step=PLATE_STEP)
    arm = judge_size(sheet, "Thickness of the arms", plate, fitted=blade.arm_thickness, step=PLATE_STEP)
    arms = sheet.work(
        prs.single_plate_rudder_arms, inflow_speed=speed, arm_thickness=max(arm, plate.value), plate_thickness=plate
    )
    judge_size(sheet, "Width of the arms at the stock", arms["arm_width"], fitted=blade.arm_width)
    diameter = stock["diameter_in_blade"]
    judge_size(sheet, "Diameter of the stock in the blade", diameter, fitted=blade.stock_diameter, step=DIAMETER_STEP)
    sheet.not_checked("Taper of the arms and of the stock", "the file does not describe it", "3.6.1, 3.6.4")


def _coupling(sheet: Sheet, rudder: Values, coupling: Values, stock: Worked, diameter: float) -> None:
    nearest = coupling.nearest_bolt_radius
    if (nearest or 0) > coupling.bolt_radius:
        raise sheet.mistake(coupling, "nearest_bolt_radius", "must not exceed bolt_radius, which is the mean")
    if (coupling.nearest_bolt_offset or 0) > (nearest or coupling.bolt_radius):
        raise sheet.mistake(coupling, "nearest_bolt_offset", "must not exceed the bolts' distance from the centre")
    flange = sheet.work(
        prs.rudder_flange_coupling,
        stock_diameter=greatest_of(stock["diameter_at_neck_bearing"], stock["diameter_at_tiller"]),
        stock_yield_strength=rudder.yield_strength,
        bolt_distance=coupling.bolt_radius,
        **{name: coupling[name] for name in ("bolt_count", "bolt_yield_strength", "flange_yield_strength")},
    )
    layout = sheet.work(
        prs.rudder_flange_layout,
        diameter_at_tiller=stock["diameter_at_tiller"],
        stock_diameter=diameter,
        bolt_diameter=flange["bolt_diameter"],
    )
    for name, required, what in (
        ("bolt_diameter", flange["bolt_diameter"], "Bolt diameter"),
        ("flange_thickness", flange["flange_thickness"], "Flange thickness"),
        ("nearest_bolt_radius", layout["distance_from_centre"], "Bolts from the flange's centre"),
        ("nearest_bolt_offset", layout["distance_from_centreline"], "Bolts from the fore-and-aft axis"),
        ("edge_margin", layout["edge_margin"], "Material outside the bolt holes"),
    ):
        judge_size(sheet, what, required, fitted=coupling[name])


def _report_the_rest(sheet: Sheet, rudder: Values) -> None:
    if not (rudder.plating or rudder.single_plate):
        sheet.not_checked("Blade", "the file has no rudder.plating or rudder.single_plate table", "3.5, 3.6")
    if rudder.coupling:
        sheet.not_checked(
            "Fit of the bolts, nuts, and the flange's fillet", "the file does not describe them", "3.4.8, 3.7.3"
        )
    else:
        sheet.not_checked("Coupling", "the file gives no horizontal flange, and no other kind is worked", "3.7")
    if rudder.rudder_type == "supported":
        sheet.not_checked("Sole piece and pintle", "the lower support is taken to be stiff", "3.2.3.1")
    why = "further calculations can check these, with the force and torque of the working"
    sheet.not_checked("Bearings, and bending under an inclined tiller", why, "3.4.6, 3.8")
    sheet.not_checked("Steering gear, and how well she steers", "the file does not describe them", "Chapters 2, 3")


def _check(sheet: Sheet, rudder: Values) -> None:
    kind, speed = sheet.ship.type, sheet.particular("speed_km_h")
    if rudder.inflow == "unpowered" and kind not in ("lighter", "other"):
        raise sheet.mistake(rudder, "inflow", "must name the propeller: 3.2.1 covers no other rudder under power")
    if rudder.plating and rudder.single_plate:
        raise sheet.mistake(rudder, "single_plate", "must be left out where rudder.plating gives a streamlined blade")
    ship_type = "pusher" if kind == "pusher" else "tug" if kind == "tug" else "other"
    force = sheet.work(prs.rudder_force, speed=speed, ship_type=ship_type)
    torque = sheet.work(prs.rudder_torque, rudder_force=force["rudder_force"])["rudder_torque"]
    sheet.figure("speed", "Speed, taken in km/h and not in knots", speed, "km/h")
    sheet.figure("rudder_force", "Rudder force", force.rudder_force, "N")
    sheet.figure("rudder_torque", "Rudder torque", torque.value, "Nm")
    stock = sheet.work(prs.rudder_stock_diameter, rudder_force=force["rudder_force"], rudder_torque=torque)
    sheet.figure("neck_moment", "Bending moment at the neck bearing", stock.bending_moment, "Nm")
    with sheet.within("Stock") as member:
        diameter = _stock(member, rudder, stock)
    if rudder.coupling:
        # Without its table, so that too few or too weak bolts are a failure and not a mistake in the file.
        with sheet.within("Coupling") as member:
            _coupling(member, rudder, rudder.coupling, stock, diameter)
    if rudder.plating:
        with sheet.within("Plating", rudder.plating) as member:
            _plating(member, rudder, rudder.plating, force)
    if rudder.single_plate:
        with sheet.within("Blade", rudder.single_plate) as member:
            _single_plate(member, rudder.single_plate, force, stock)
    _report_the_rest(sheet, rudder)


PARTS = [Part("rudder", "Rudder", Table(RUDDER), _check, is_outfitted, order=30)]

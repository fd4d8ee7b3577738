"""The keys of `[rudder]`, and which of them go together."""

from shiprules import bki
from shiprules.core import Choice, Flag, InputError
from shiprules.ships.materials import MATERIAL, THICKNESS
from shiprules.ships.rudders import BOLT_COUNT, rudder_size, steel_keys
from shiprules.ships.schema import REQUIRED, Entry, Key, Table, Values, keys_of
from shiprules.ships.sheet import Sheet

SUPPORTS = ("spade", "sole_piece", "semi_spade")
SOLE_PIECE = ("pintle_length", "sole_piece_length", "blade_inertia", "pintle_inertia", "sole_piece_inertia")
HORN = ("horn_height", "torsion_lever", "horn_inertia", "enclosed_area", "plate_breadths", "plate_thicknesses")
SEMI_SPADE = {
    **keys_of(bki.semi_spade_rudder_torque, "upper_area", "upper_balance_area", "upper_height"),
    "pintle_height": Key(bki.semi_spade_rudder_beam.inputs["lower_height"]),
    **keys_of(bki.semi_spade_rudder_beam, "blade_inertia"),
    **keys_of(bki.rudder_force, "horn_area"),
    **keys_of(bki.rudder_horn_spring, *HORN),
}
PLATING = {
    "spacing": rudder_size(
        "a", "m", "Shorter side of the plate panel", 0.6, "For a single plate, between arms.", REQUIRED
    ),
    **keys_of(bki.rudder_plate_thickness, "span", optional=True),
    **keys_of(bki.single_plate_rudder_blade, "aft_breadth", optional=True),
    "thickness": THICKNESS,
    "web_thickness": rudder_size("t_w", "mm", "Thickness of the webs, or of a single plate's arms", 10),
    "material": MATERIAL,
    "in_ice_belt": Key(Flag("The blade reaches into the ice belt", help="Matters with ES1 to ES4 only."), True),
    "framing": Key(
        Choice(
            "Webs at that spacing",
            {"transverse": "Vertical", "longitudinal": "Horizontal"},
            help="Matters in the ice belt only. Left out, the worse is taken.",
        ),
        None,
    ),
}
COUPLING = {
    "kind": Key(Choice("Flanges", {"horizontal": "Horizontal", "vertical": "Vertical"})),
    "bolt_count": BOLT_COUNT,
    **keys_of(bki.horizontal_rudder_coupling, "bolt_distance", optional=True),
    "fitted_key": Key(bki.horizontal_rudder_coupling.inputs["fitted_key"], False),
    **steel_keys("bolt"),
    **steel_keys("flange", None),
    "bolt_diameter": rudder_size("d_b", "mm", "Diameter of the bolts", 56),
    "flange_thickness": rudder_size("t_f", "mm", "Thickness of the flanges", 60),
    "bolt_first_moment": rudder_size("S", "cm3", "First moment of the bolts' area, in a vertical coupling", 6000),
}
PINTLE = {
    **keys_of(bki.pintle_diameter, "yield_strength", "tensile_strength"),
    "diameter": rudder_size("d", "mm", "Diameter of the pintle", 170),
}
RUDDER: dict[str, Entry] = {
    **keys_of(bki.rudder_force, "profile", "location", "rudder_area", "rudder_height", "astern_speed", "nozzle_area"),
    **keys_of(bki.rudder_torque, "balance_area", "behind_fixed_structure"),
    **keys_of(bki.sole_piece_rudder_beam, "neck_length", "bearing_spacing"),
    **keys_of(bki.rudder_stock_diameter, "yield_strength", "tensile_strength"),
    "stock_diameter": rudder_size("D_1", "mm", "Diameter of the solid stock at the neck bearing", 250),
    "upper_stock_diameter": rudder_size("D_t", "mm", "Diameter of the stock at the tiller", 220),
    "spade": Table(keys_of(bki.spade_rudder_beam, "bottom_breadth", "top_breadth")),
    "sole_piece": Table(keys_of(bki.sole_piece_rudder_beam, *SOLE_PIECE)),
    "semi_spade": Table(SEMI_SPADE),
    "plating": Table(PLATING),
    "coupling": Table(COUPLING),
    "pintle": Table(PINTLE),
}


def require_sound(sheet: Sheet, rudder: Values) -> None:
    given = [name for name in SUPPORTS if rudder[name] is not None]
    if not given:
        raise sheet.mistake(rudder, "spade", "is missing: give this table, or rudder.sole_piece or rudder.semi_spade")
    if len(given) > 1:
        raise InputError(rudder.key_of(given[1]), allowed=f"must be left out where rudder.{given[0]} is given")
    if rudder.spade and rudder.pintle:
        raise InputError(rudder.key_of("pintle"), allowed="must be left out: a spade rudder has none")
    if rudder.balance_area >= rudder.rudder_area:
        raise sheet.mistake(rudder, "balance_area", "must be less than the rudder's area")
    if (horn := rudder.semi_spade) is None:
        return
    for part, whole in (
        ("upper_area", "rudder_area"),
        ("upper_height", "rudder_height"),
        ("pintle_height", "rudder_height"),
    ):
        if horn[part] >= rudder[whole]:
            raise sheet.mistake(horn, part, f"must be less than {whole}")
    lower_balance = rudder.balance_area - horn.upper_balance_area
    if horn.upper_balance_area >= horn.upper_area or not 0 <= lower_balance < rudder.rudder_area - horn.upper_area:
        raise sheet.mistake(horn, "upper_balance_area", "must split balance_area so that each share fits its own part")
    sheet.require_paired(horn, "plate_breadths", "plate_thicknesses")

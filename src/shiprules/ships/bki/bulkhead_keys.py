"""The keys of `[[bulkhead]]`."""

from shiprules import bki
from shiprules.core import Choice, Flag, Number
from shiprules.ships.materials import MATERIAL, THICKNESS
from shiprules.ships.profiles import PROFILE
from shiprules.ships.schema import Entry, Key, Rows, Table, keys_of

KINDS = {
    "watertight": "Watertight bulkhead",
    "collision": "Collision bulkhead",
    "tank": "Tank bulkhead that is no part of the watertight subdivision",
}


def _height(label: str, example: float, help: str = "") -> Number:
    return Number("z", "m", f"{label} above base", least=0, most=100, usual=(0, 30), example=example, help=help)


STRAKE = {
    "lower_edge": Key(_height("Lower edge", 1.2)),
    "upper_edge": Key(_height("Upper edge", 3.6)),
    "starts_at_support": Key(
        Flag("Lower edge is on a deck, stringer or horizontal stiffener", help="That raises the load centre."), False
    ),
    "thickness": THICKNESS,
    "material": MATERIAL,
    **keys_of(bki.watertight_bulkhead_thickness, "spacing", optional=True),
    "location": Key(bki.watertight_bulkhead_thickness.inputs["location"], None),
}
STIFFENER = {
    **keys_of(bki.watertight_bulkhead_stiffener_modulus, "z", "span"),
    **keys_of(bki.watertight_bulkhead_stiffener_modulus, "spacing", optional=True),
    "end_fixity": Key(bki.watertight_bulkhead_stiffener_modulus.inputs["end_fixity"], "simply_supported"),
    "end_support_length": Key(bki.watertight_bulkhead_stiffener_modulus.inputs["end_support_length"], 0.0),
    "profile": PROFILE,
    "material": MATERIAL,
}
TANK = {
    "top": Key(_height("Top of the tank", 9.2)),
    "tank_type": Key(bki.tank_plating_thickness.inputs["tank_type"], "other"),
    **keys_of(bki.sloshing_scope, "tank_length", "tank_breadth"),
    **keys_of(bki.tank_pressure, "density", "overflow_height", "tank_use", "overflow_system_height"),
    "valve_pressure": Key(bki.tank_pressure.inputs["valve_pressure"], 0.0),
    **keys_of(bki.ballast_exchange_pressure, "line_loss", optional=True),
    "partly_filled": Key(Flag("May be 20 to 90 % full at sea", help="Sloshing is then a load case."), True),
    "in_cargo_area": Key(
        Flag("Lies in the cargo area", help="Matters for an oil tanker's ballast tank, other than her fore peak."), True
    ),
}
BULK_CARGO = {
    "top": Key(_height("Top of the cargo", 9.2)),
    **keys_of(bki.bulk_cargo_pressure, "cargo_density", "repose_angle"),
}
BULKHEAD: dict[str, Entry] = {
    "kind": Key(Choice("Kind of bulkhead", KINDS)),
    **keys_of(bki.watertight_bulkhead_thickness, "bulkhead_height", optional=True),
    **keys_of(bki.tank_pressure, "x", optional=True),
    **keys_of(bki.watertight_bulkhead_thickness, "spacing"),
    "stiffening": Key(Choice("Stiffeners run", {"vertical": "Vertically", "horizontal": "Horizontally"})),
    "tank": Table(TANK),
    "bulk_cargo": Table(BULK_CARGO),
    "strake": Rows(STRAKE),
    "stiffener": Rows(STIFFENER),
}

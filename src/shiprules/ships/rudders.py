"""Keys and geometry of `[rudder]` under any society."""

from math import pi
from typing import Any

from shiprules.core import Count, Number

from .materials import THICKNESS
from .schema import REQUIRED, Key

BOLT_COUNT = Key(Count("n", "", "Number of bolts", least=1, most=100, usual=(6, 16), example=8))


def rudder_size(
    symbol: str, unit: str, label: str, example: float, help: str = THICKNESS.quantity.help, default: Any = None
) -> Key:
    most, usual = {"m": 30, "mm": 5000}.get(unit, 1e6), (example / 4, example * 3)
    return Key(Number(symbol, unit, label, above=0, most=most, usual=usual, example=example, help=help), default)


def steel_keys(part: str, default: Any = REQUIRED) -> dict[str, Key]:
    return {
        f"{part}_yield_strength": rudder_size("R_eH", "N/mm2", f"Yield strength of the {part}s", 355, "", default),
        f"{part}_tensile_strength": rudder_size("R_m", "N/mm2", f"Tensile strength of the {part}s", 600, "", default),
    }


def bar_inertia(diameter: float) -> float:
    """In cm⁴, of a solid round bar of this diameter in mm."""
    return pi * (diameter / 10) ** 4 / 64

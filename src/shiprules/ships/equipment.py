"""What `[anchoring]` and `[mooring]` hold under any society."""

from collections.abc import Sequence

from shiprules.core import Count, Number

from .schema import Key, Mistakes, Values
from .sheet import Sheet

PROPOSED = "Leave it out to have it proposed."


def equipment_size(symbol: str, unit: str, label: str, example: float) -> Key:
    usual = (example / 10, example * 3)
    return Key(Number(symbol, unit, label, above=0, most=100_000, usual=usual, example=example, help=PROPOSED), None)


def equipment_count(label: str, example: int) -> Key:
    return Key(Count("n", "", label, least=0, most=100, usual=(1, 4 * example), example=example, help=PROPOSED), None)


ANCHORS_FITTED = {
    "anchor_count": equipment_count("Bower anchors", 2),
    "anchor_mass": equipment_size("m", "kg", "Mean mass of the bower anchors", 2850),
    "chain_length": equipment_size("ℓ", "m", "Total length of chain, both anchors together", 495),
    "chain_diameter": equipment_size("d", "mm", "Chain diameter", 48),
}
LINES_FITTED = {
    "line_count": equipment_count("Mooring lines, springs included", 4),
    "line_length": equipment_size("ℓ", "m", "Length of each mooring line", 170),
    "breaking_load": equipment_size("MBL_SD", "kN", "Ship design minimum breaking load of the mooring lines", 235),
    "tow_line_length": equipment_size("ℓ", "m", "Length of the towline", 190),
    "tow_line_breaking_load": equipment_size("MBL_SD", "kN", "Breaking load of the towline", 559),
}


def stated_numeral(sheet: Sheet, anchoring: Values, parts: Sequence[str]) -> float | None:
    """The file's own equipment number, or None if it gives the side area and all the `parts` to work one from."""
    if anchoring.equipment_number is not None:
        if given := [name for name in parts if anchoring[name] is not None]:
            raise sheet.mistake(anchoring, "equipment_number", f"must be left out where {given[0]} is given to work it")
        return float(anchoring.equipment_number)
    if missing := [name for name in (*parts, "side_area") if anchoring[name] is None]:
        raise Mistakes(sheet.mistake(anchoring, name, "is missing: give it, or equipment_number") for name in missing)
    return None

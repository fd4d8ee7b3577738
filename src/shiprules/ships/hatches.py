"""Keys and geometry of `[[hatch_cover]]` under any society."""

from typing import Any

from shiprules.core import Flag, Number

from .materials import MATERIAL, STIFFENER_MATERIAL, THICKNESS
from .profiles import PROFILE, Stiffener
from .schema import REQUIRED, Key, Values
from .sheet import Sheet


def hatch_size(symbol: str, unit: str, label: str, example: float, help: str = "", default: Any = None) -> Key:
    most, usual = 500 if unit == "m" else 10_000, (example / 4, example * 3)
    return Key(Number(symbol, unit, label, above=0, most=most, usual=usual, example=example, help=help), default)


HATCHWAY = {
    "x": Key(Number("x", "m", "Middle of the hatch from L's aft end", least=0, most=500, usual=(0, 350), example=55)),
    "hatch_length": hatch_size("ℓ_h", "m", "Length of the hatchway", 19, default=REQUIRED),
    "hatch_breadth": hatch_size("b′", "m", "Breadth of the hatchway", 12.6, default=REQUIRED),
}
COVER_KIND = {
    "cargo_load": hatch_size(
        "p_c", "kN/m2", "Static load of cargo spread on the cover", 17.5, "Leave it out for none."
    ),
    "double_skin": Key(Flag("Double skin cover"), False),
}
COVER_SCANTLINGS = {
    "normal_stress": hatch_size(
        "σ_x", "N/mm2", "Greatest normal stress in the plating", 120, "Under any load. Left out, it is the permissible."
    ),
    "thickness": THICKNESS,
    "material": MATERIAL,
    "profile": PROFILE,
    "stiffener_material": STIFFENER_MATERIAL,
}
COAMING_PLATES = {
    "height": hatch_size("h_c", "mm", "Height above the deck", 900, "Leave it out to have it proposed."),
    "spacing": hatch_size("a", "m", "Spacing of its stiffeners", 0.6, default=REQUIRED),
    "front_thickness": hatch_size("t", "mm", "Thickness of the forward coaming", 11, THICKNESS.quantity.help),
    "side_thickness": hatch_size("t", "mm", "Thickness of the side coamings", 11, THICKNESS.quantity.help),
    "aft_thickness": hatch_size("t", "mm", "Thickness of the aft coaming", 11, THICKNESS.quantity.help),
    "material": MATERIAL,
}


def has_cargo_hatches(particulars: Values) -> bool:
    return particulars.type not in ("tug", "oil_tanker")


def require_on_ship(sheet: Sheet, cover: Values) -> None:
    if not cover.hatch_length / 2 <= cover.x <= sheet.ship.length - cover.hatch_length / 2:
        raise sheet.mistake(cover, "x", f"must put the whole hatch on the ship, from 0 to L = {sheet.ship.length:g} m")
    if cover.hatch_breadth > sheet.ship.breadth:
        raise sheet.mistake(cover, "hatch_breadth", "must not exceed the ship's breadth")


def hatch_ends(cover: Values) -> tuple[float, float]:
    """Aft, then forward."""
    return cover.x - cover.hatch_length / 2, cover.x + cover.hatch_length / 2


def on_load_line(sheet: Sheet, x: float) -> float:
    """The same place from the aft end of the load line length, which is taken to share its forward end with L."""
    length = sheet.particular("load_line_length")
    return float(length - min(sheet.ship.length - x, length))


def coaming_place(sheet: Sheet, cover: Values, coaming: Values, deck: float, height: float) -> dict[str, float]:
    """The middle of the lowest plate field above the waterline, and the breadths of coaming and deck, in m."""
    if (coaming.deck_breadth or cover.hatch_breadth) < cover.hatch_breadth:
        raise sheet.mistake(coaming, "deck_breadth", "must not be less than the hatchway's breadth")
    return {
        "z": max(deck - sheet.particular("draught") + min(coaming.spacing, height) / 2, 0.0),
        "coaming_breadth": cover.hatch_breadth,
        "deck_breadth": coaming.deck_breadth or cover.hatch_breadth,
    }


def coaming_faces(cover: Values, coaming: Values) -> dict[str, tuple[str, list[float]]]:
    """For each face, the kind of wall that it is to the sea, and the places along the ship where it is worked."""
    aft, fore = hatch_ends(cover)
    return {
        "front": ("protected_front" if coaming.protected_front else "unprotected_front", [fore]),
        "side": ("side", [aft, fore]),
        "aft": ("aft_end", [aft]),
    }


def net_profile(profile: Stiffener, addition: float) -> Stiffener | None:
    """Web and flange less the corrosion addition, if anything is left. A bulb becomes its equivalent angle."""
    shape = profile.shape
    web, flange = shape.web_thickness - addition, shape.flange_thickness - addition
    if web <= 0:
        return None
    if flange <= 0:
        return Stiffener(profile.name, "flat_bar", shape.web_height, web)
    return Stiffener(profile.name, "angle", shape.web_height + flange, web, shape.flange_breadth, flange)

"""The steels that a ship file names, and the keys that any plate has."""

from shiprules.core import Flag, Number

from .schema import Key, Rows, Text, Values
from .sheet import Sheet

NORMAL_STRENGTH = 235.0
_NAMED = "The name of a [[material]]. Left out, it is normal strength steel."

MATERIALS = Rows(
    {
        "yield_strength": Key(
            Number("R_eH", "N/mm2", "Yield strength", least=50, most=1200, usual=(235, 390), example=235)
        ),
        "fatigue_assessed": Key(Flag("Fatigue of the structure assessed"), False),
    }
)
MATERIAL = Key(Text("Material", _NAMED), None)
FRAME_MATERIAL = Key(Text("Material of the frames", _NAMED), None)
STIFFENER_MATERIAL = Key(Text("Material of the stiffeners", _NAMED), None)
THICKNESS = Key(
    Number(
        "t", "mm", "Thickness", above=0, most=200, usual=(6, 25), example=9, help="Leave it out to have one proposed."
    ),
    None,
)


def steel_of(sheet: Sheet, member: Values, key: str = "material") -> dict[str, float]:
    """The `yield_strength` and `fatigue_assessed` of a member's steel."""
    if member[key] is None:
        return {"yield_strength": NORMAL_STRENGTH, "fatigue_assessed": False}
    row = sheet.named({row.name: row for row in sheet.file["material"]}, member, key)
    return {name: row[name] for name in MATERIALS.keys}

"""`[mooring]`: the mooring ropes, by 5.2."""

from shiprules import prs
from shiprules.ships.equipment import equipment_count, equipment_size
from shiprules.ships.schema import Table, Values
from shiprules.ships.sheet import Part, Sheet
from shiprules.ships.sizes import judge_size

from .particulars import is_outfitted

MOORING = {
    "line_count": equipment_count("Mooring ropes, without those of the coupling", 3),
    "first_rope_length": equipment_size("l_1", "m", "Length of the longest rope", 100),
    "second_rope_length": equipment_size("l_2", "m", "Length of the second rope", 70),
    "third_rope_length": equipment_size("l_3", "m", "Length of the third rope", 35),
    "breaking_load": equipment_size("R_s", "kN", "Breaking load of the weakest rope", 170),
}


def _check(sheet: Sheet, mooring: Values) -> None:
    if not is_outfitted(sheet.ship):
        sheet.not_checked("", "no ropes are prescribed for such a lighter", "1.1.5")
        return
    ropes = sheet.work(prs.mooring_ropes)
    judge_size(sheet, "Number of ropes", ropes["rope_count"], fitted=mooring.line_count)
    for which in ("first", "second", "third")[: ropes.rope_count]:
        name = f"{which}_rope_length"
        judge_size(sheet, f"Length of the {which} rope", ropes[name], fitted=mooring[name])
    judge_size(sheet, "Breaking load of the ropes", ropes["breaking_load"], fitted=mooring.breaking_load)
    why = "only the number, length and strength of the ropes are worked"
    sheet.not_checked("Bollards, winches, certificates, and wire ropes on a tanker", why, "Chapter 5")
    sheet.not_checked("Towing arrangements", "the file does not describe them", "Chapter 7")


PARTS = [Part("mooring", "Mooring", Table(MOORING), _check, is_outfitted, order=60)]

"""`[subdivision]`: the number of watertight bulkheads and the place of the collision bulkhead, by 11.A."""

from shiprules import bki
from shiprules.core import Count
from shiprules.ships.schema import Key, Table, Values, keys_of
from shiprules.ships.sheet import Part, Sheet

SUBDIVISION = {
    "bulkhead_count": Key(
        Count("n", "", "Watertight transverse bulkheads", least=0, most=100, usual=(3, 12), example=5), None
    ),
    "machinery_position": Key(bki.watertight_bulkhead_count.inputs["machinery_position"], "elsewhere"),
    "collision_bulkhead_position": Key(bki.collision_bulkhead_position_check.inputs["position"], None),
    **keys_of(bki.collision_bulkhead_limits, "bulb_length", optional=True),
}


def _check(sheet: Sheet, table: Values) -> None:
    if tabulated := sheet.work_if_covered(bki.watertight_bulkhead_count, "length"):
        sheet.at_least("Number of bulkheads", tabulated["bulkhead_count"], fitted=table.bulkhead_count)
    else:
        sheet.not_checked("Number of bulkheads", "BKI considers a ship this long specially", "Table 11.1")
    position = table.collision_bulkhead_position
    if position is None and sheet.ship.load_line_length is None:
        sheet.not_checked("Position of the collision bulkhead", "the file does not give it", "11.A.2.1")
        return
    limits = sheet.work(bki.collision_bulkhead_limits)
    sheet.at_least("Collision bulkhead aft of FP, least", limits["foremost_position"], fitted=position)
    sheet.at_most("Collision bulkhead aft of FP, greatest", limits["aftmost_position"], fitted=position)


PARTS = [Part("subdivision", "Subdivision", Table(SUBDIVISION), _check, lambda particulars: False, order=25)]

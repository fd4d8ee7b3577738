"""Sections 3.1.3 and 3.1.4: the equipment tables, and the number with which they are entered."""

from typing import Annotated

from shiprules.core import BandTable, Choice, Result, calculation, not_above, outputs, reading, require, step
from shiprules.vrs.quantities import EquipmentNumber, NavigationArea, Speed

ShipType = Annotated[
    str,
    Choice(
        "Ship type",
        {
            "general": "Any other ship",
            "fishing": "Fishing vessel",
            "supply": "Supply vessel",
            "hopper_barge": "Hopper barge",
            "dredger": "Dredger without a hopper",
            "hopper_dredger": "Dredger with a hopper",
        },
    ),
]

GENERAL_TABLE = BandTable("vrs/s03_anchors/table_3.1.3-1.csv", "Table 3.1.3-1", includes="upper")
FISHING_TABLE = BandTable("vrs/s03_anchors/table_3.1.3-2.csv", "Table 3.1.3-2", includes="upper")

UNREDUCED_AREAS = ("A", "R1", "A-R1")
QUARTER_OFF_AREAS = ("R3", "R3-IN", "D-R3-S", "D-R3-RS")


@calculation("3.1.3", "3.1.4")
def anchor_selection_number(
    *, equipment_number: EquipmentNumber, ship_type: ShipType, navigation_area: NavigationArea, speed: Speed
) -> Result:
    """Number with which the table is entered for anchors and chain.

    The equipment number, reduced for a restricted area and increased for a slow or unpropelled ship.
    """
    if navigation_area in UNREDUCED_AREAS:
        area = 1.0
    else:
        if ship_type != "fishing" or equipment_number <= 720:
            reading("vrs.area_reduction_for_every_ship")
        if navigation_area == "R2-RS":
            reading("vrs.area_reduction_for_r2_rs")
        area = 0.75 if navigation_area in QUARTER_OFF_AREAS else 0.85
    area = step("area_factor", "k_a", area)
    slow = step("speed_factor", "k_v", 1.25 if speed <= 6 else 1.0, clause="3.1.4")
    number = step("selection_number", "EN′", area * slow * equipment_number)
    return outputs(selection_number=number, area_factor=area, speed_factor=slow)


def table_entry(equipment_number: float, ship_type: str, navigation_area: str, speed: float) -> tuple[BandTable, float]:
    """The table that serves the ship's anchors, and her selection number."""
    number = anchor_selection_number(
        equipment_number=equipment_number, ship_type=ship_type, navigation_area=navigation_area, speed=speed
    ).selection_number
    allowed = "must give a selection number over 10 and up to 16000, the range of the tables"
    require(not not_above(number, 10) and not_above(number, 16_000), "equipment_number", allowed, clause="3.1.3")
    if ship_type != "fishing" or equipment_number > 720:
        return GENERAL_TABLE, number
    if not_above(number, 720):
        return FISHING_TABLE, number
    reading("vrs.slow_fishing_vessel_past_her_table")
    return GENERAL_TABLE, number


def up_to(limit: float, equipment_number: float, selection_number: float) -> bool:
    """Whether the ship is within a limit on her equipment number, with a notice if the adjusted one disagrees."""
    within = bool(equipment_number <= limit)
    if within != bool(not_above(selection_number, limit)):
        reading("vrs.thresholds_use_unadjusted_number")
    return within


@calculation("Table 3.1.3-1")
def tabulated_tow_line(*, equipment_number: EquipmentNumber) -> Result:
    """Towline in the equipment table.

    The row is that of the number entered. Section 5 says how the values are used.
    """
    require(equipment_number > 30, "equipment_number", "must be over 30: the table gives no towline below that")
    allowed = "must be at most 6100: above that the table gives no towline, and asks for none if L is over 180 m"
    require(equipment_number <= 6100, "equipment_number", allowed)
    row = GENERAL_TABLE.row(equipment_number)
    return outputs(
        tow_line_breaking_load=step(
            "tow_line_breaking_load", "F_tow", row["tow_line_load"], "kN", label="Towline breaking load"
        ),
        tow_line_length=step("tow_line_length", "l_tow", row["tow_line_length"], "m", label="Towline length"),
    )

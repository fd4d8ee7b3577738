"""Sections 5.1 to 5.3: the towline and towing fittings of every ship."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Count,
    Flag,
    Number,
    Result,
    at_most,
    calculation,
    greatest,
    not_below,
    note,
    notice,
    outputs,
    refuse,
    sin,
    step,
)
from shiprules.vrs.quantities import Breadth, Draught, EquipmentNumber, Length
from shiprules.vrs.s03_anchors.selection import tabulated_tow_line
from shiprules.vrs.s04_mooring.fittings import TubeHeight, TurnAngle
from shiprules.vrs.s04_mooring.lines import Elongation, synthetic_strength

Deadweight = Annotated[
    float, Number("DW", "t", "Deadweight", least=0, most=700_000, usual=(500, 200_000), example=37_000)
]
IntendedLoad = Annotated[
    float,
    Number(
        "F_n",
        "kN",
        "Greatest towing load intended",
        above=0,
        most=20_000,
        usual=(50, 1500),
        example=400,
        help="Such as the static bollard pull on the towing and mooring plan. Leave it out if not for normal towing.",
    ),
]
TowLineLoad = Annotated[
    float,
    Number(
        "F_tow",
        "kN",
        "Tabulated breaking strength of the towline",
        above=0,
        most=20_000,
        usual=(65, 1471),
        example=691,
        help=(
            "From Table 3.1.3-1, or 5.2.1 for a shipborne barge. Leave it out if the fitting is for normal towing only."
        ),
    ),
]
SpecifiedLoad = Annotated[
    float,
    Number(
        "TOW_s",
        "kN",
        "Safe towing load specified",
        above=0,
        most=20_000,
        usual=(50, 1500),
        example=600,
        help="Only if the designer or owner asks for one.",
    ),
]
LineLoad = Annotated[
    float,
    Number(
        "P",
        "kN",
        "Design load on the line",
        above=0,
        most=50_000,
        usual=(50, 2000),
        example=691,
        help="From 5.3.4 and 5.3.6.",
    ),
]
BargeCount = Annotated[int, Count("n", "", "Barges towed in tandem", least=1, most=30, usual=(1, 6), example=3)]
TowedShip = Annotated[
    str,
    Choice(
        "Ship type",
        {
            "oil_tanker": "Oil tanker, of any flashpoint",
            "other_tanker": "Gas carrier, chemical tanker or combination carrier",
            "bulk_carrier": "Bulk carrier",
            "cargo_or_passenger": "Other cargo ship, or passenger ship",
            "tug": "Ship with the notation Tug",
            "other": "Other ship, not berth-connected",
        },
    ),
]
Contracted = Annotated[bool, Flag("Contracted for construction on or after 1 July 2015", example=True)]


@calculation("5.1")
def towing_requirements(
    *, ship_type: TowedShip, length: Length, deadweight: Deadweight, contracted_from_july_2015: Contracted = True
) -> Result:
    """Which towing requirements apply to a ship.

    Where the IACS Common Structural Rules govern, they replace this section's choice of towline and fittings.
    The emergency procedure is for cargo and passenger ships; a tug or other ship that counts as one needs it too.
    """
    tanker = ship_type in ("oil_tanker", "other_tanker")
    emergency = step(
        "emergency_arrangement_required", "", not_below(deadweight, 20_000) if tanker else False, clause="5.1.2"
    )
    procedure_needed = step(
        "emergency_procedure_required",
        "",
        ship_type not in ("tug", "other"),
        label="Emergency towing procedure required as a cargo or passenger ship",
        clause="5.1.2",
    )
    tug = step("tug_gear_required", "", ship_type == "tug", clause="5.1.1")
    if contracted_from_july_2015 and ship_type in ("oil_tanker", "bulk_carrier"):
        common = not_below(length, 150 if ship_type == "oil_tanker" else 90)
    else:
        common = False
    return outputs(
        emergency_arrangement_required=emergency,
        emergency_procedure_required=procedure_needed,
        tug_gear_required=tug,
        common_rules_govern=step("common_rules_govern", "", common, clause="5.1.4"),
    )


@calculation("5.2.1", "5.2.2")
def ship_tow_line(*, equipment_number: EquipmentNumber, elongation: Elongation | None = None) -> Result:
    """Recommended length and breaking strength of a ship's towline.

    Give the elongation for a synthetic line only: its strength then follows 4.1.6. Fittings are designed for the
    tabulated strength whatever the rope.
    """
    line = tabulated_tow_line(equipment_number=equipment_number)
    tabulated = line.tow_line_breaking_load
    if elongation is None:
        load = step("breaking_load", "F", tabulated, "kN")
    else:
        load = synthetic_strength(tabulated, elongation)
        if load < tabulated:
            notice("For so strong a line, the formula of 4.1.6 gives less than the tabulated strength.")
    return outputs(breaking_load=load, tow_line_length=line.tow_line_length, tow_line_breaking_load=tabulated)


@calculation("5.2.1", example={"breadth": 9.5, "draught": 2.7})
def shipborne_barge_tow_line(*, barge_count: BargeCount, breadth: Breadth, draught: Draught) -> Result:
    """Breaking strength of the towline of shipborne barges, from the breadth and draught of one barge."""
    return outputs(breaking_load=step("breaking_load", "F_b", 16 * barge_count * breadth * draught, "kN"))


@calculation(
    "5.3.4", "5.3.6", "5.3.7", "5.3.8", "5.3", example={"intended_towing_load": 400, "tow_line_breaking_load": 691}
)
def towing_fitting_load(
    *,
    intended_towing_load: IntendedLoad | None = None,
    tow_line_breaking_load: TowLineLoad | None = None,
    specified_towing_load: SpecifiedLoad | None = None,
) -> Result:
    """Design load on the line at a towing fitting, and the greatest safe towing load.

    Give the intended load for normal towing, the towline's strength for other towing, or both. The selection load
    is that for choosing a fitting from a standard, and is never below a specified safe towing load. The marked load
    is the safe towing load in tonnes, at 9.81 kN each.
    """
    designs, selections = [], []
    if intended_towing_load is not None:
        designs.append(step("normal_design_load", "P_n", 1.25 * intended_towing_load, "kN"))
        selections.append(intended_towing_load)
    if tow_line_breaking_load is not None:
        designs.append(step("other_design_load", "P_o", tow_line_breaking_load, "kN"))
        selections.append(tow_line_breaking_load)
    if not designs:
        refuse("intended_towing_load", "must be given unless the towline's breaking strength is")
    if specified_towing_load is not None:
        designs.append(step("specified_design_load", "P_s", specified_towing_load / 0.8, "kN", clause="5.3.6"))
        selections.append(specified_towing_load)
    load = step("design_load", "P", greatest(*designs), "kN")
    tow = step("safe_towing_load", "TOW", 0.8 * load, "kN", clause="5.3.8")
    return outputs(
        design_load=load,
        safe_towing_load=tow,
        marked_load=step("marked_load", "TOW_t", tow / 9.81, "t", clause="5.3.8"),
        selection_load=step("selection_load", "", greatest(*selections), "kN", clause="5.3.7"),
    )


@calculation("5.3.5", "5.3.6", "5.3")
def towing_fitting_resultant(*, design_load: LineLoad, turn_angle: TurnAngle, tube_height: TubeHeight) -> Result:
    """Force on a fitting round which the towline turns, and its least height above the base of a bollard."""
    note("The rule sets the cap of twice the load; the resultant is plain statics")
    force = step("fitting_force", "R", 2 * design_load * sin(at_most(turn_angle, 180) / 2), "kN", clause="5.3.6")
    return outputs(fitting_force=force, load_height=step("load_height", "h", 4 / 5 * tube_height, "mm"))

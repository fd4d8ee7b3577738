"""The ropes supplied: their lengths, break force and material, and the towline of 18.G.2."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Items,
    KeyTable,
    Number,
    Result,
    all_of,
    calculation,
    least,
    not_above,
    not_below,
    outputs,
    step,
    total,
    verdict,
)

from .anchors import SeagoingRange, equipment_row

RopeNumeral = Annotated[
    float,
    Number(
        "Z",
        "",
        "Equipment numeral for ropes",
        above=0,
        most=100_000,
        usual=(30, 6000),
        example=965,
        help="With deck cargo in the side area, by 18.B.2.",
    ),
]
RuleLineLength = Annotated[
    float, Number("ℓ", "m", "Rule length of each line", above=0, most=1000, usual=(80, 200), example=170)
]
FittedLengths = Annotated[
    list[float],
    Items(
        Number("ℓ_i", "m", "Length of line", above=0, most=2000, usual=(70, 240), example=170),
        group="line",
        example=[160, 160, 180, 180, 170],
        fewest=1,
    ),
]
DesignBreakingLoad = Annotated[
    float,
    Number(
        "MBL_SD",
        "kN",
        "Ship design minimum breaking load",
        above=0,
        most=10_000,
        usual=(35, 1300),
        example=235,
        help="Of the mooring lines, from 18.F.4, with no addition for synthetic rope.",
    ),
]
BreakForce = Annotated[
    float,
    Number(
        "LDBF",
        "kN",
        "Line design break force",
        above=0,
        most=10_000,
        usual=(35, 1400),
        example=242,
        help="Of the new, spliced line, from its certificate. Nylon (polyamide) is tested wet, other fibres dry.",
    ),
]
SteelWire = Annotated[
    int,
    Choice(
        "Steel wire rope",
        {size: f"{size} mm" for size in (12, 13, 14, 16, 18, 20, 22, 24, 26, 28, 32, 36, 40)},
        example=20,
        help="To DIN 3068 or an equivalent.",
    ),
]
Fibre = Annotated[
    str,
    Choice(
        "Synthetic rope",
        {
            "polyamide_wire": "Polyamide wire rope, of monofilaments",
            "polyamide": "Polyamide fibre",
            "polyester": "Polyester fibre",
            "polypropylene": "Polypropylene fibre",
        },
        example="polypropylene",
    ),
]

FIBRE_ROPES = KeyTable("bki/s18_equipment/table_18.1.csv", "Table 18.1")


@calculation("18.F.4.2.3")
def mooring_line_length_check(*, line_length: RuleLineLength, fitted_lengths: FittedLengths) -> Result:
    """Tolerance on the lengths of the mooring lines.

    List only the lines that the rule asks for: the total is judged against as many rule lengths as there are lines.
    """
    shortest = step("least_length", "ℓ_min", 0.93 * line_length, "m", label="Least length of one line")
    needed = step("least_total_length", "ℓ_req", len(fitted_lengths) * line_length, "m")
    fitted = step("total_length", "ℓ_tot", total(fitted_lengths), "m")
    passes = verdict("passes", all_of(not_below(least(*fitted_lengths), shortest), not_below(fitted, needed)))
    return outputs(passes=passes, least_length=shortest, least_total_length=needed)


@calculation("18.B.2")
def line_break_force_check(*, breaking_load: DesignBreakingLoad, break_force: BreakForce) -> Result:
    """Range for the certified break force of a mooring line."""
    low = step("least_break_force", "LDBF_min", breaking_load, "kN")
    high = step("greatest_break_force", "LDBF_max", 1.05 * breaking_load, "kN")
    passes = verdict("passes", all_of(not_below(break_force, low), not_above(break_force, high)))
    return outputs(passes=passes, least_break_force=low, greatest_break_force=high)


@calculation("Table 18.1", "18.F.6.2")
def equivalent_fibre_rope(*, wire_diameter: SteelWire, fibre: Fibre) -> Result:
    """Diameter of a synthetic rope that replaces a steel wire."""
    return outputs(rope_diameter=step("rope_diameter", "d", FIBRE_ROPES.row(wire_diameter)[fibre], "mm"))


@calculation("Table 18.2", "18.G.2", "18.A.3")
def ship_tow_line(*, equipment_number: RopeNumeral, service_range: SeagoingRange) -> Result:
    """The ship's own towline, for being towed."""
    row = equipment_row(equipment_number, service_range)
    load = step("tow_line_breaking_load", "MBL_SD", row["towline_load"], "kN", label="Towline breaking load")
    return outputs(
        tow_line_breaking_load=load,
        tow_line_length=step("tow_line_length", "ℓ", row["towline_length"], "m", label="Towline length"),
    )

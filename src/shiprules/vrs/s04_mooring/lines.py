"""Sections 4.1 and 4.2: the number, length, strength and make of mooring lines."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Count,
    Flag,
    Items,
    Number,
    Result,
    all_of,
    at_least,
    calculation,
    least,
    not_above,
    not_below,
    notice,
    outputs,
    reading,
    refuse,
    require,
    round_up,
    step,
    total,
    verdict,
)
from shiprules.vrs.quantities import EquipmentNumber, FishingVessel
from shiprules.vrs.s03_anchors.selection import FISHING_TABLE, GENERAL_TABLE

MooringSideArea = Annotated[
    float,
    Number(
        "A",
        "m2",
        "Side-projected area",
        least=0,
        most=50_000,
        usual=(20, 3000),
        example=1150,
        help="As in 3.2, with the deck cargo of the loading manual added (note 1 to 4.3.4.4).",
    ),
]
SyntheticRope = Annotated[bool, Flag("Synthetic fibre rope", example=True)]
Elongation = Annotated[
    float,
    Number(
        "δ",
        "%",
        "Mean elongation at break",
        least=0,
        most=100,
        usual=(20, 60),
        example=45,
        help="Of a synthetic rope; taken as at least 30. If unknown, 45 for polyamide and 35 for polypropylene.",
    ),
]
Fibre = Annotated[
    str, Choice("Fibre", {"polyamide": "Polyamide", "polypropylene": "Polypropylene", "other": "Another synthetic"})
]
TabulatedBreakingLoad = Annotated[
    float,
    Number(
        "F_t",
        "kN",
        "Tabulated breaking strength of the line",
        above=0,
        most=10_000,
        usual=(29, 437),
        example=293,
        help="From the equipment table, without the increase for synthetic rope. Where the table refers to IACS "
        "Recommendation 10, from there.",
    ),
]
LineCount = Annotated[
    int,
    Count("n", "", "Lines required", least=1, most=60, usual=(2, 12), example=5, help="With the extra lines of 4.1.3."),
]
LineLength = Annotated[
    float, Number("l", "m", "Tabulated length of each line", above=0, most=500, usual=(30, 200), example=180)
]
RequiredBreakingLoad = Annotated[
    float,
    Number(
        "F",
        "kN",
        "Required breaking strength of each line",
        above=0,
        most=10_000,
        usual=(500, 1500),
        example=720,
        help="With the increase of 4.1.6 if the rope is synthetic.",
    ),
]
FittedBreakingLoad = Annotated[
    float,
    Number("F_f", "kN", "Breaking strength of the lines fitted", above=0, most=10_000, usual=(100, 1000), example=540),
]
FittedLengths = Annotated[
    list[float],
    Items(
        Number("l_f", "m", "Length of line fitted", above=0, most=1000, usual=(30, 220), example=180),
        group="lines",
        example=[170, 170, 180, 190, 200],
        fewest=1,
    ),
]
RopeMaterial = Annotated[
    str,
    Choice(
        "Rope",
        {
            "steel_wire": "Steel wire",
            "synthetic": "Synthetic fibre",
            "manila_or_sisal": "Manila or sisal",
            "hemp": "Hemp",
        },
        example="synthetic",
    ),
]
RopeDiameter = Annotated[float, Number("d", "mm", "Rope diameter", above=0, most=300, usual=(10, 100), example=56)]
FlashPoint = Annotated[
    float,
    Number(
        "t_f",
        "degC",
        "Flashpoint of liquid cargo in bulk",
        least=-200,
        most=400,
        usual=(-20, 120),
        example=40,
        help="Leave it out if the ship carries no flammable liquid in bulk.",
    ),
]
SafeDeck = Annotated[bool, Flag("Worked only on superstructure decks that top no cargo tank and carry no cargo pipes")]
WireCount = Annotated[int, Count("n_w", "", "Wires in the rope", least=1, most=2000, usual=(100, 300), example=144)]
CoreCount = Annotated[int, Count("n_c", "", "Fibre cores", least=0, most=20, usual=(1, 8), example=7)]
AutomaticWinch = Annotated[bool, Flag("For an automatic mooring winch")]

USUAL_ELONGATIONS = {"polyamide": 45.0, "polypropylene": 35.0}


def synthetic_strength(tabulated: float, elongation: float) -> float:
    delta = step("design_elongation", "δ_m", at_least(elongation, 30), "%", clause="4.1.6")
    return step(
        "breaking_load",
        "F_s",
        0.0742 * delta * tabulated ** (8 / 9),
        "kN",
        clause="4.1.6",
        label="Least breaking strength of each line",
    )


def extra_lines(side_area: float, equipment_number: float) -> int:
    ratio = step("windage_ratio", "A/EN", side_area / equipment_number, clause="4.1.3")
    if not_above(ratio, 0.9):
        return 0
    if not_above(ratio, 1.1):
        return 1
    return 2 if not_above(ratio, 1.2) else 3


@calculation("4.1.2", "4.1.3", "4.1.6", "Table 3.1.3-1", "Table 3.1.3-2", example={"elongation": 45})
def mooring_lines(
    *,
    equipment_number: EquipmentNumber,
    side_area: MooringSideArea,
    fishing_vessel: FishingVessel,
    synthetic_rope: SyntheticRope,
    elongation: Elongation | None = None,
) -> Result:
    """Recommended number, length and strength of mooring lines.

    The area of navigation and the speed change nothing here. The count includes the extra lines for windage, which
    are not added to the fishing vessels' table.
    """
    allowed = "must be at most 2080; above that, 2.1.2 of IACS Recommendation 10 selects the lines, each 200 m long"
    require(not_above(equipment_number, 2080), "equipment_number", allowed)
    table = FISHING_TABLE if fishing_vessel and not_above(equipment_number, 720) else GENERAL_TABLE
    row = table.row(equipment_number)
    listed = step("tabulated_line_count", "n_0", row["mooring_lines"], clause=table.title)
    if table is FISHING_TABLE:
        extra = 0
    elif equipment_number > 2000:
        notice("No lines are added for windage above 2000. IACS Recommendation 10 may be used instead.", clause="4.1.3")
        extra = 0
    else:
        extra = extra_lines(side_area, equipment_number)
    extra = step("extra_lines", "n_A", extra, label="Extra lines for windage", clause="4.1.3")
    count = step("line_count", "n", listed + extra, label="Number of lines", clause="4.1.3")
    length = step("line_length", "l", row["mooring_length"], "m", label="Length of each line", clause=table.title)
    tabulated = step("tabulated_breaking_load", "F_t", row["mooring_load"], "kN", clause=table.title)
    if not synthetic_rope:
        load = step("breaking_load", "F", tabulated, "kN", label="Least breaking strength of each line")
    elif elongation is None:
        refuse("elongation", "must be given for synthetic rope: if unknown, 45 for polyamide, 35 for polypropylene")
    else:
        load = synthetic_strength(tabulated, elongation)
    return outputs(breaking_load=load, line_count=count, line_length=length, tabulated_breaking_load=tabulated)


@calculation("4.1.6")
def synthetic_mooring_line_strength(
    *, tabulated_breaking_load: TabulatedBreakingLoad, fibre: Fibre, elongation: Elongation | None = None
) -> Result:
    """Breaking strength of a synthetic mooring line.

    The fibre matters only if the elongation is left out.
    """
    if elongation is None:
        require(fibre != "other", "elongation", "must be given for a fibre other than polyamide or polypropylene")
        elongation = step("assumed_elongation", "δ", USUAL_ELONGATIONS[fibre], "%")
    load = synthetic_strength(tabulated_breaking_load, elongation)
    if load < tabulated_breaking_load:
        notice("So far beyond the table, the formula gives less than the strength of the line that it replaces.")
    return outputs(breaking_load=load)


@calculation("4.1.4", "4.1", example={"line_count": 8})
def weaker_mooring_lines(
    *, line_count: LineCount, breaking_load: RequiredBreakingLoad, fitted_breaking_load: FittedBreakingLoad
) -> Result:
    """Number of weaker lines that may replace lines of over 490 kN."""
    require(breaking_load > 490, "breaking_load", "must be over 490 kN for any reduction to be allowed")
    require(fitted_breaking_load >= 490, "fitted_breaking_load", "must be at least 490 kN")
    require(fitted_breaking_load < breaking_load, "fitted_breaking_load", "must be below the required strength")
    reading("vrs.mooring_lines_over_490_kn")
    together = step("total_breaking_load", "ΣF", line_count * breaking_load, "kN")
    count = step(
        "replacement_count",
        "n_f",
        at_least(round_up(together / fitted_breaking_load), 6),
        label="Least number of weaker lines",
    )
    return outputs(replacement_count=count, total_breaking_load=together)


@calculation("4.1.5", "4.1")
def mooring_line_lengths(*, line_count: LineCount, line_length: LineLength, fitted_lengths: FittedLengths) -> Result:
    """Check of a set of mooring lines of unequal length.

    It passes if there are enough lines, none is more than 7 % short, and the total length is kept.
    """
    shortest = step("shortest_allowed", "l_min", 0.93 * line_length, "m")
    required = step("required_total_length", "Σl", line_count * line_length, "m")
    fitted = step("fitted_total_length", "Σl_f", total(fitted_lengths), "m")
    count = step("fitted_count", "n_f", len(fitted_lengths), label="Lines fitted")
    met = all_of(not_below(count, line_count), not_below(least(*fitted_lengths), shortest), not_below(fitted, required))
    return outputs(shortest_allowed=shortest, required_total_length=required, passes=verdict("passes", met))


@calculation("4.2.1", "4.2.3", "4.2")
def mooring_rope_acceptance(
    *,
    rope: RopeMaterial,
    rope_diameter: RopeDiameter,
    equipment_number: EquipmentNumber,
    flash_point: FlashPoint | None = None,
    safe_deck: SafeDeck = False,
) -> Result:
    """Whether a rope's material and diameter are allowed for mooring.

    Its strength is a separate check. Steel wire has no least diameter.
    """
    if rope == "hemp":
        allowed = bool(equipment_number <= 205)
    elif rope == "steel_wire" and flash_point is not None and flash_point <= 60:
        allowed = bool(safe_deck)
    else:
        allowed = True
    clause = "4.2.3" if rope == "hemp" else "4.2.1"
    material = verdict("material_allowed", allowed, clause=clause)
    diameter = verdict("diameter_allowed", True if rope == "steel_wire" else not_below(rope_diameter, 20))
    passes = verdict("passes", all_of(material, diameter))
    return outputs(passes=passes, material_allowed=material, diameter_allowed=diameter)


@calculation("4.2.2", "4.2")
def mooring_wire_construction(
    *, wire_count: WireCount, fibre_cores: CoreCount, automatic_winch: AutomaticWinch
) -> Result:
    """Check of the construction of a steel mooring wire.

    It needs 144 wires and 7 fibre cores. On an automatic winch it may have fewer cores, down to one, with 216 wires.
    """
    relaxed = automatic_winch and fibre_cores < 7
    wires = step("least_wires", "n_w,min", 216 if relaxed else 144)
    cores = step("least_cores", "n_c,min", 1 if relaxed else 7)
    passes = verdict("passes", all_of(not_below(wire_count, wires), not_below(fibre_cores, cores)))
    return outputs(passes=passes, least_wires=wires, least_cores=cores)

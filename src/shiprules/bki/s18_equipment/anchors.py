"""Section 18.C and Table 18.2: anchors and their chain."""

from typing import Annotated

from shiprules.bki.quantities import SERVICE_RANGES, YieldStrength
from shiprules.core import (
    BandTable,
    Choice,
    Number,
    Result,
    Row,
    all_of,
    at_most,
    calculation,
    not_above,
    not_below,
    notice,
    outputs,
    reading,
    require,
    step,
    together,
    verdict,
)
from shiprules.mechanics.constants import GRAVITY

from .numeral import EquipmentNumber

SeagoingRange = Annotated[
    str,
    Choice(
        "Service range",
        {mark: words for mark, words in SERVICE_RANGES.items() if mark != "T"},
        help="Ships for sheltered water follow Section 30.",
    ),
]
AnchorType = Annotated[
    str,
    Choice(
        "Anchor type",
        {
            "ordinary": "Ordinary stockless",
            "high_holding_power": "High holding power",
            "very_high_holding_power": "Very high holding power",
        },
    ),
]
ChainGrade = Annotated[
    str, Choice("Chain grade", {"K1": "K1, ordinary", "K2": "K2, special", "K3": "K3, extra special"}, example="K2")
]
AnchorUse = Annotated[str, Choice("Anchor", {"bower": "Bower anchor", "stream": "Stream anchor"})]
AnchorMass = Annotated[
    float, Number("m", "kg", "Mass of the anchor", above=0, most=100_000, usual=(40, 20_000), example=2850)
]
RequiredMass = Annotated[
    float,
    Number(
        "m",
        "kg",
        "Required mass of each anchor",
        above=0,
        most=100_000,
        usual=(120, 20_000),
        example=2850,
        help="From Table 18.2, after any reduction for holding power.",
    ),
]
PortMass = Annotated[
    float, Number("m_p", "kg", "Port anchor as weighed", above=0, most=100_000, usual=(120, 20_000), example=2790)
]
StarboardMass = Annotated[
    float, Number("m_s", "kg", "Starboard anchor as weighed", above=0, most=100_000, usual=(120, 20_000), example=2940)
]
HEAD_HELP = "With pins and fittings. Checked for ordinary stockless anchors only: leave it out for others."
PortHead = Annotated[
    float,
    Number(
        "m_hp", "kg", "Head of the port anchor", above=0, most=100_000, usual=(70, 14_000), example=1850, help=HEAD_HELP
    ),
]
StarboardHead = Annotated[
    float,
    Number(
        "m_hs",
        "kg",
        "Head of the starboard anchor",
        above=0,
        most=100_000,
        usual=(70, 14_000),
        example=1950,
        help=HEAD_HELP,
    ),
]
TestedType = Annotated[
    str,
    Choice(
        "Approval sought",
        {"high_holding_power": "High holding power", "very_high_holding_power": "Very high holding power"},
    ),
]
ReferenceType = Annotated[
    str,
    Choice(
        "Anchor compared with",
        {
            "ordinary": "Ordinary stockless",
            "high_holding_power": "Approved high holding power",
            "very_high_holding_power": "Approved very high holding power",
        },
        help="Of about the same mass as the anchor on trial.",
    ),
]
ReferencePull = Annotated[
    float,
    Number("F_0", "kN", "Pull held by the anchor compared with", above=0, most=10_000, usual=(5, 300), example=40),
]
TrialPull = Annotated[
    float,
    Number(
        "F",
        "kN",
        "Pull held by the anchor on trial",
        above=0,
        most=10_000,
        usual=(10, 600),
        example=92,
        help="The greatest load applied in the test.",
    ),
]
ProofLoad = Annotated[
    float,
    Number(
        "F_p",
        "kN",
        "Proof load of the anchor on trial",
        above=0,
        most=10_000,
        usual=(20, 1500),
        example=250,
        help="From the Rules for Materials, Section 12.",
    ),
]
Scope = Annotated[
    float,
    Number(
        "s",
        "",
        "Scope",
        above=0,
        most=100,
        usual=(4, 12),
        example=10,
        help="Length of cable over depth of water. 10 is normal.",
    ),
]
TestedMass = Annotated[
    float, Number("m_t", "kg", "Mass of the largest size tested", above=0, most=100_000, usual=(50, 5000), example=1000)
]
ChainMass = Annotated[
    float,
    Number(
        "q",
        "kg/m",
        "Mass of a metre of cable",
        above=0,
        most=1000,
        usual=(3, 400),
        example=50,
        help="From the chain's certificate or its maker.",
    ),
]

EQUIPMENT = BandTable("bki/s18_equipment/table_18.2.csv", "Table 18.2", includes="upper")
MASS_FACTORS = {"ordinary": 1, "high_holding_power": 0.75, "very_high_holding_power": 0.5}


def equipment_row(equipment_number: float, service_range: str) -> Row:
    """The ship's row of Table 18.2. A coasting ship in the first row has none lower to go to."""
    bands_down = step("bands_down", "", 1 if service_range == "L" else 0, label="Bands lower", clause="18.A.3")
    return EQUIPMENT.row(equipment_number, shift=-bands_down)


@calculation("Table 18.2", "18.A.3", "18.C")
def anchoring_equipment(
    *, equipment_number: EquipmentNumber, service_range: SeagoingRange, anchor_type: AnchorType, chain_grade: ChainGrade
) -> Result:
    """Bower anchors and chain cable.

    A lighter anchor of higher holding power keeps the chain of the ordinary one.
    """
    row = equipment_row(equipment_number, service_range)
    count = step("anchor_count", "n", row["anchors"], label="Bower anchors")
    ordinary = step("ordinary_anchor_mass", "m_0", row["anchor_mass"], "kg")
    mass = step(
        "anchor_mass", "m", MASS_FACTORS[anchor_type] * ordinary, "kg", label="Mass of each anchor", clause="18.C"
    )
    if anchor_type == "very_high_holding_power":
        require(service_range != "unlimited", "anchor_type", "is for restricted service only", clause="18.C.5")
        require(mass <= 1500, "anchor_type", f"is limited to 1500 kg, and this ship needs {mass:g} kg", clause="18.C.5")
    length = step("chain_length", "ℓ", row["chain_length"], "m", label="Total chain length")
    diameter = step("chain_diameter", "d", row[chain_grade], "mm")
    return outputs(anchor_mass=mass, anchor_count=count, chain_length=length, chain_diameter=diameter)


@calculation("Table 18.2", "18.A.3", "18.A.8", example={"equipment_number": 160})
def stream_anchor_equipment(*, equipment_number: EquipmentNumber, service_range: SeagoingRange) -> Result:
    """Stockless stream anchor, with its wire or chain.

    For ships whose own numeral is 205 or less.
    """
    require(
        not_above(equipment_number, 205),
        "equipment_number",
        "must be at most 205: larger ships need no stream anchor",
        clause="18.A.8",
    )
    row = equipment_row(equipment_number, service_range)
    return outputs(
        stream_anchor_mass=step("stream_anchor_mass", "m", row["stream_anchor_mass"], "kg"),
        cable_length=step("cable_length", "ℓ", row["stream_length"], "m", label="Length of wire or chain"),
        breaking_load=step("breaking_load", "F", row["stream_load"], "kN", label="Breaking load of wire or chain"),
    )


@calculation("18.C.2", "18.C", example={"equipment_number": 160})
def stocked_anchor_mass(
    *, equipment_number: EquipmentNumber, service_range: SeagoingRange, anchor_use: AnchorUse = "bower"
) -> Result:
    """Masses of a stocked anchor and its stock.

    For numerals below 205. Both are shares of the tabulated stockless bower anchor.
    """
    require(equipment_number < 205, "equipment_number", "must be below 205 for a stocked anchor")
    if anchor_use == "stream":
        reading("bki.stocked_stream_anchor")
    row = equipment_row(equipment_number, service_range)
    stockless = step("ordinary_anchor_mass", "m_0", row["anchor_mass"], "kg", clause="Table 18.2")
    return outputs(
        mass_without_stock=step("mass_without_stock", "m", 0.8 * stockless, "kg"),
        stock_mass=step("stock_mass", "m_st", 0.2 * stockless, "kg"),
    )


@calculation("18.C.3", "18.C")
def bower_anchor_mass_check(
    *,
    required_mass: RequiredMass,
    port_mass: PortMass,
    starboard_mass: StarboardMass,
    port_head_mass: PortHead | None = None,
    starboard_head_mass: StarboardHead | None = None,
) -> Result:
    """Tolerances on the masses of the two bower anchors.

    Each may be 7 % light or heavy if the pair is not light. Heads, if given, must make up 60 % of their anchors.
    """
    together(port_head_mass=port_head_mass, starboard_head_mass=starboard_head_mass)
    low = step("least_mass", "m_min", 0.93 * required_mass, "kg", label="Least mass of one anchor")
    high = step("greatest_mass", "m_max", 1.07 * required_mass, "kg", label="Greatest mass of one anchor")
    pair = step("least_total_mass", "m_tot", 2 * required_mass, "kg", label="Least mass of the pair")
    heavy_enough = all_of(not_below(port_mass, low), not_below(starboard_mass, low))
    light_enough = all_of(not_above(port_mass, high), not_above(starboard_mass, high))
    checks = [
        verdict("neither_too_light", heavy_enough),
        verdict("neither_too_heavy", light_enough),
        verdict("pair_heavy_enough", not_below(port_mass + starboard_mass, pair)),
    ]
    if port_head_mass is not None and starboard_head_mass is not None:
        require(port_head_mass < port_mass, "port_head_mass", "must be less than the whole anchor")
        require(starboard_head_mass < starboard_mass, "starboard_head_mass", "must be less than the whole anchor")
        heads = all_of(not_below(port_head_mass, 0.6 * port_mass), not_below(starboard_head_mass, 0.6 * starboard_mass))
        checks.append(verdict("heads_heavy_enough", heads))
    return outputs(passes=verdict("passes", all_of(*checks)), least_mass=low, greatest_mass=high, least_total_mass=pair)


@calculation("18.C.7", "18.C.4", "18.C.5", "18.C")
def anchor_holding_power_test(
    *,
    anchor_type: TestedType,
    reference_type: ReferenceType,
    reference_pull: ReferencePull,
    trial_pull: TrialPull,
    proof_load: ProofLoad,
    scope: Scope,
    tested_mass: TestedMass,
) -> Result:
    """Sea trial of an anchor of high or very high holding power.

    The verdict is for one pull: enough holding power, no more than the proof load, and a scope of at least 6.
    Approval takes three pulls for each anchor on each kind of bottom.
    """
    if reference_type == anchor_type:
        reading("bki.anchor_trial_against_own_kind")
        ratio = 1
    elif anchor_type == "high_holding_power":
        require(reference_type == "ordinary", "reference_type", "must be an ordinary or high holding power anchor")
        ratio = 2
    else:
        ratio = 4 if reference_type == "ordinary" else 2
    ratio = step("holding_ratio", "r", ratio, label="Required ratio of holding powers")
    required = step("required_pull", "F_req", ratio * reference_pull, "kN")
    passes = verdict(
        "passes", all_of(not_below(trial_pull, required), not_above(trial_pull, proof_load), not_below(scope, 6))
    )
    if anchor_type == "high_holding_power":
        sizes, largest, clause = 2, 10 * tested_mass, "18.C.7.4"
    else:
        notice(
            "The largest size tested stands for the top of the range, so approval is taken to end there.",
            clause="18.C.7.5",
        )
        sizes, largest, clause = 3, at_most(tested_mass, 1500), "18.C.7.5"
    sizes = step("sizes_to_test", "n", sizes, label="Fewest sizes to test for a range", clause=clause)
    largest = step("greatest_approved_mass", "m_max", largest, "kg", clause=clause)
    return outputs(required_pull=required, passes=passes, sizes_to_test=sizes, greatest_approved_mass=largest)


@calculation("18.C.9")
def anchor_lashing_load(*, anchor_mass: AnchorMass, chain_mass: ChainMass, yield_strength: YieldStrength) -> Result:
    """Design load and section of an anchor lashing.

    The area is for plain tension, shared by all the lashing's legs. Gravity is 9.81 m/s².
    """
    reading("bki.anchor_lashing_doubling")
    mass = step("design_mass", "m_d", 2 * anchor_mass + 10 * chain_mass, "kg")
    load = step("design_load", "F", GRAVITY * mass / 1000, "kN")
    stress = step("allowable_stress", "σ", 0.4 * yield_strength, "N/mm2")
    area = step("required_area", "A", 1000 * load / stress, "mm2")
    return outputs(design_load=load, allowable_stress=stress, required_area=area)

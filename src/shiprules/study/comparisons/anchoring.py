"""Bow anchors, chain and mooring lines of one general cargo ship under four societies.

She is self-propelled and carries no deck cargo. Her anchors are ordinary stockless ones, and her lines steel wire.
"""

from contextlib import suppress
from typing import Annotated

from shiprules import bki, prs, rs, vrs
from shiprules.bki.s18_equipment.numeral import FunnelFrontArea, FunnelShieldedArea
from shiprules.core import Choice, InputError, Items, Number, Result, outputs, require, step
from shiprules.study.comparison import Amount, Amounts, Comparison, Measure, Ship, particulars
from shiprules.vrs.quantities import NAVIGATION_AREAS

from .quantities import BlockCoefficient, Draught, Length, Speed
from .scope import HEADINGS_BY_WATERS, Waters, require_coastal, require_coastal_length, require_inland, require_seagoing

Breadth = Annotated[float, Number("B", "m", "Breadth", above=0, most=100, usual=(4, 25), example=12.2)]
Depth = Annotated[float, Number("D", "m", "Depth", above=0, most=50, usual=(2, 12), example=4.5)]
DeadweightRatio = Annotated[
    float, Number("C_D", "", "Deadweight over displacement", above=0, below=1, usual=(0.5, 0.85), example=0.7)
]
SideArea = Annotated[
    float,
    Number(
        "A",
        "m2",
        "Side area",
        above=0,
        most=50_000,
        usual=(20, 1500),
        example=173.2,
        help="Of the hull and of houses wider than B/4, above the summer waterline.",
    ),
]
TierLengths = Annotated[
    list[float],
    Items(
        Number("l", "m", "Length of tier", above=0, most=500, usual=(3, 40), example=8),
        group="tier",
        example=[16, 10, 7],
    ),
]
TierHeights = Annotated[
    list[float],
    Items(
        Number("h", "m", "Height of tier", above=0, most=30, usual=(2, 4), example=2.4),
        group="tier",
        example=[2.5, 2.4, 2.4],
    ),
]
TierBreadths = Annotated[
    list[float],
    Items(
        Number("b", "m", "Breadth of tier", above=0, most=100, usual=(2, 25), example=7),
        group="tier",
        example=[12.2, 9, 7],
    ),
]
MooringArea = Annotated[
    float,
    Number(
        "A_2",
        "m2",
        "Side area for mooring",
        above=0,
        most=50_000,
        usual=(1000, 12_000),
        example=2500,
        help="Only for BKI's lines at a numeral over 2000. bki.mooring_side_area gives it.",
    ),
]
VrsArea = Annotated[
    str, Choice("VRS area", {mark: "A, unrestricted" if mark == "A" else mark for mark in NAVIGATION_AREAS})
]
BkiRange = Annotated[
    str, Choice("BKI range", {"unlimited": "Unlimited", "P": "P, restricted ocean", "L": "L, coasting"})
]
RsArea = Annotated[str, Choice("RS area", {"RN(SCI)": "RN(SCI)", "RN(SCII)": "RN(SCII)"})]
ChainGrade = Annotated[
    str, Choice("Stud-link chain", {"grade_1": "Grade 1, ordinary", "grade_2": "Grade 2, special"}, example="grade_2")
]


@particulars
def cargo_ship(
    *,
    length: Length,
    breadth: Breadth,
    depth: Depth,
    draught: Draught,
    block_coefficient: BlockCoefficient,
    deadweight_ratio: DeadweightRatio,
    speed: Speed,
    side_area: SideArea,
    tier_lengths: TierLengths,
    tier_heights: TierHeights,
    tier_breadths: TierBreadths,
    waters: Waters = "each",
    bki_range: BkiRange = "unlimited",
    vrs_area: VrsArea = "A",
    rs_area: RsArea = "RN(SCI)",
    chain_grade: ChainGrade = "grade_2",
    funnel_front_area: FunnelFrontArea = 0,
    funnel_shielded_area: FunnelShieldedArea = 0,
    mooring_side_area: MooringArea | None = None,
) -> Result:
    """A self-propelled general cargo ship."""
    require(draught < depth, "draught", "must be less than the depth")
    require(all(each <= length for each in tier_lengths), "tier_lengths", "must each be at most the ship's length")
    require(funnel_shielded_area <= funnel_front_area, "funnel_shielded_area", "must not exceed the front area")
    displacement = step("displacement", "Δ", 1.025 * block_coefficient * length * breadth * draught, "t")
    return outputs(
        displacement=displacement,
        deadweight=step("deadweight", "DW", deadweight_ratio * displacement, "t"),
        freeboard=step("freeboard", "a", depth - draught, "m"),
    )


def _bki_numeral(ship: Ship) -> None:
    require_seagoing(ship, "18.A.4.8")
    ship.work(bki.equipment_number)


def _vrs_numeral(ship: Ship) -> None:
    require_seagoing(ship, "1.1.1")
    ship.work(vrs.equipment_number)


def _prs_scope(ship: Ship) -> None:
    """This Part limits the waters, and prints no limit of size."""
    require_inland(ship, "1.1.2, 4.1.1")
    try:
        case = {name: getattr(ship, name) for name in ("length", "breadth", "draught", "deadweight")}
        prs.bow_anchor_mass.check(prs.bow_anchor_mass.example | case)
    except InputError as error:  # the bound is the handbook's, so it must not cite a clause
        raise InputError(error.name, error.value, f"is beyond any inland vessel, and {error.allowed}") from None


def _rs_numeral(ship: Ship) -> None:
    require_coastal(ship)
    require_coastal_length(ship)
    ship.work(
        rs.coastal_equipment_number,
        superstructure_lengths=ship.amount("tier_lengths"),
        superstructure_heights=ship.amount("tier_heights"),
    )


def _bki_outfit(ship: Ship) -> bool:
    """Works Table 18.2, and says whether her row has a diameter for her grade of chain."""
    _bki_numeral(ship)
    case = {"service_range": ship.bki_range, "anchor_type": "ordinary"}
    with suppress(InputError):
        ship.work(bki.anchoring_equipment, **case, chain_grade={"grade_1": "K1", "grade_2": "K2"}[ship.chain_grade])
        return True
    ship.work(bki.anchoring_equipment, **case, chain_grade="K3")  # the one grade that every row has
    return False


def _vrs_case(ship: Ship) -> dict[str, str]:
    return {"ship_type": "general", "navigation_area": ship.vrs_area}


def _rs_case(ship: Ship) -> dict[str, str | bool]:
    return {"ship_type": "self_propelled", "navigation_area": ship.rs_area, "kara_sea": False}


def _anchors(ship: Ship, count: int) -> Amounts:
    return {
        "total_mass": ship.amount("anchor_mass", times=count),
        "anchor_mass": ship.amount("anchor_mass"),
        "anchor_count": Amount(count, ""),
    }


def _bki_anchors(ship: Ship) -> Amounts:
    _bki_outfit(ship)
    return _anchors(ship, ship.anchor_count)


def _vrs_anchors(ship: Ship) -> Amounts:
    _vrs_numeral(ship)
    ship.work(vrs.bower_anchors, **_vrs_case(ship), anchor_type="ordinary")
    return _anchors(ship, ship.anchor_count)


_PRS_ANCHORS = 2  # 4.2.11 allows one or two; two are what the others ask


def _prs_anchors(ship: Ship) -> Amounts:
    _prs_scope(ship)
    ship.work(
        prs.bow_anchor_mass,
        ship_type="cargo_vessel",
        container_windage_area=0,
        short_haul=False,
        single_centreline_anchor=False,
    )
    ship.work(prs.anchor_mass_sharing, position="bow", anchor_count=_PRS_ANCHORS)
    return _anchors(ship, _PRS_ANCHORS)


def _rs_anchors(ship: Ship) -> Amounts:
    _rs_numeral(ship)
    ship.work(rs.coastal_anchor_mass, **_rs_case(ship))
    return _anchors(ship, ship.anchor_count)


def _cables(total: Amount, count: int) -> Amounts:
    return {"total_length": total, "cable_length": Amount(total.value / count, total.unit)}


def _bki_chain(ship: Ship) -> Amounts:
    diameter = ship.amounts(diameter="chain_diameter") if _bki_outfit(ship) else {}
    return _cables(ship.amount("chain_length"), ship.anchor_count) | diameter


def _vrs_chain(ship: Ship) -> Amounts:
    _vrs_numeral(ship)
    case = _vrs_case(ship)
    with suppress(InputError):
        ship.work(vrs.anchoring_equipment, **case, anchor_type="ordinary")
        return _cables(ship.amount("chain_length"), ship.anchor_count) | ship.amounts(diameter="chain_diameter")
    # Her row has no diameter for her grade. It still has a length, and the first rows give a breaking load.
    ship.work(vrs.bower_anchors, **case, anchor_type="ordinary")
    ship.work(vrs.bower_chain_length, **case)
    amounts = _cables(ship.amount("chain_length"), ship.anchor_count)
    with suppress(InputError):
        ship.work(vrs.small_ship_anchor_cable, **case)
        amounts["breaking_load"] = ship.amount("chain_breaking_load")
    return amounts


def _prs_chain(ship: Ship) -> Amounts:
    _prs_anchors(ship)
    ship.work(prs.anchor_chain, position="bow", stops_facing_downstream=False, cable_type="chain")
    total = ship.amount("chain_length", times=_PRS_ANCHORS)
    return _cables(total, _PRS_ANCHORS) | ship.amounts("breaking_load")


def _rs_chain(ship: Ship) -> Amounts:
    _rs_anchors(ship)
    ship.work(rs.coastal_chain_length, **_rs_case(ship))
    amounts = _cables(ship.amount("total_chain_length"), ship.anchor_count)
    with suppress(InputError):  # the stud-link formula gives no diameter for the lightest anchors
        ship.work(rs.coastal_chain_diameter, chain_type=f"stud_link_{ship.chain_grade}", cast_chain=False)
        amounts["diameter"] = ship.amount("chain_diameter")
    return amounts


def _equal_lines(ship: Ship) -> Amounts:
    return {
        "breaking_load": ship.amount("breaking_load"),
        "line_count": ship.amount("line_count"),
        "longest_line": ship.amount("line_length"),
        "total_length": ship.amount("line_length", times=ship.line_count),
    }


def _graded_lines(ship: Ship) -> Amounts:
    first = ship.amount("first_rope_length")
    return {
        "breaking_load": ship.amount("breaking_load"),
        "line_count": ship.amount("rope_count"),
        "longest_line": first,
        "total_length": Amount(first.value + ship.second_rope_length + ship.third_rope_length, first.unit),
    }


def _bki_lines(ship: Ship) -> Amounts:
    _bki_numeral(ship)
    area = "side_area" if ship.equipment_number <= 2000 else "mooring_side_area"
    if getattr(ship, area) is None:
        raise InputError(area, allowed="must be given at a numeral over 2000, where the table stops", clause="18.F.4.2")
    ship.work(
        bki.mooring_lines, side_area=ship.amount(area), service_range=ship.bki_range, tanker_or_bulk_carrier=False
    )
    return _equal_lines(ship)


def _vrs_lines(ship: Ship) -> Amounts:
    _vrs_numeral(ship)
    ship.work(vrs.mooring_lines, fishing_vessel=False, synthetic_rope=False)
    return _equal_lines(ship)


def _prs_lines(ship: Ship) -> Amounts:
    _prs_scope(ship)
    ship.work(prs.mooring_ropes)
    return _graded_lines(ship)


def _rs_lines(ship: Ship) -> Amounts:
    _rs_numeral(ship)
    ship.work(rs.coastal_mooring_ropes)
    return _graded_lines(ship)


_CAUTION = "An inland or coastal outfit is no alternative for a seagoing ship."

anchors = Comparison(
    "anchoring.anchors",
    "Bow anchors",
    cargo_ship,
    {
        "total_mass": Measure("Total mass", "kg"),
        "anchor_mass": Measure("Each anchor", "kg"),
        "anchor_count": Measure("Anchors", ""),
    },
    {"bki": _bki_anchors, "vrs": _vrs_anchors, "prs": _prs_anchors, "rs": _rs_anchors},
    headings=HEADINGS_BY_WATERS,
    caution=f"{_CAUTION} PRS and RS masses are unrounded.",
)
chain = Comparison(
    "anchoring.chain",
    "Bow anchor chain",
    cargo_ship,
    {
        "total_length": Measure("Total length", "m"),
        "cable_length": Measure("Mean per cable", "m"),
        "diameter": Measure("Diameter", "mm"),
        "breaking_load": Measure("Breaking load", "kN"),
    },
    {"bki": _bki_chain, "vrs": _vrs_chain, "prs": _prs_chain, "rs": _rs_chain},
    headings=HEADINGS_BY_WATERS,
    caution=f"{_CAUTION} PRS and RS chain is for the calculated anchor: a heavier one as fitted needs stronger chain.",
)
mooring_lines = Comparison(
    "anchoring.mooring_lines",
    "Mooring lines",
    cargo_ship,
    {
        "breaking_load": Measure("Breaking load", "kN"),
        "line_count": Measure("Lines", ""),
        "longest_line": Measure("Longest line", "m"),
        "total_length": Measure("Total length", "m"),
    },
    {"bki": _bki_lines, "vrs": _vrs_lines, "prs": _prs_lines, "rs": _rs_lines},
    headings=HEADINGS_BY_WATERS,
    caution=f"{_CAUTION} The load is for each line, of steel wire.",
)

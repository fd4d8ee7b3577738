"""The towline and hook of one tug under four societies, and her escort line under three.

Her bollard pull is taken as each book's design pull, and as the safe working load of her hook.
"""

from typing import Annotated

from shiprules import bki, prs, rs, vrs
from shiprules.core import Flag, Number, Result, outputs, step
from shiprules.rs.s26_coastal_ships.anchors_and_mooring.mooring import RopeMaterial
from shiprules.study.comparison import Amount, Amounts, Comparison, Measure, Ship, particulars

from .scope import HEADINGS, HEADINGS_BY_WATERS, Waters, require_coastal, require_inland, require_seagoing

_TONNE_FORCE = 9.81  # kN

BollardPull = Annotated[float, Number("BP", "kN", "Bollard pull", above=0, most=5000, usual=(50, 1200), example=300)]
Power = Annotated[
    float, Number("P", "kW", "Total power of the main engines", above=0, most=30_000, usual=(200, 7000), example=1800)
]
AutomaticWinch = Annotated[bool, Flag("The line runs from an automatic winch")]
EscortPull = Annotated[
    float,
    Number(
        "F_t",
        "kN",
        "Greatest towline pull in escort",
        above=0,
        most=10_000,
        usual=(300, 1500),
        example=900,
        help="The tension in the line. It is also taken as the design force that the owner stipulates to BKI.",
    ),
]
FittedStrength = Annotated[
    float,
    Number(
        "F_b",
        "kN",
        "Breaking strength of the line fitted",
        above=0,
        most=50_000,
        usual=(800, 4000),
        example=2400,
        help="Left out, each society's line is just as strong as it requires.",
    ),
]


@particulars
def tug(
    *,
    bollard_pull: BollardPull,
    power: Power,
    rope_material: RopeMaterial = "steel_wire",
    automatic_winch: AutomaticWinch = False,
    waters: Waters = "each",
) -> Result:
    """A tug."""
    return outputs(pull_in_tonnes=step("pull_in_tonnes", "BP_t", bollard_pull / _TONNE_FORCE, "t"))


@particulars
def escort_tug(*, escort_pull: EscortPull, fitted_strength: FittedStrength | None = None) -> Result:
    """An escort tug."""
    return outputs(pull_in_tonnes=step("pull_in_tonnes", "F_t,t", escort_pull / _TONNE_FORCE, "t"))


def _from_tonnes(ship: Ship, name: str) -> Amount:
    return Amount(getattr(ship, name) * _TONNE_FORCE, "kN")


def _line(strength: Amount, pull: float) -> Amounts:
    return {"breaking_load": strength, "factor": Amount(strength.value / pull, "")}


def _bki_line(ship: Ship) -> Amounts:
    require_seagoing(ship)
    ship.work(bki.tug_towing_gear, design_force=ship.amount("bollard_pull"))
    return _line(ship.amount("towline_breaking_load"), ship.bollard_pull)


def _vrs_line(ship: Ship) -> Amounts:
    require_seagoing(ship, "1.1.1")
    ship.work(vrs.tug_towing_gear, bollard_pull=ship.amount("pull_in_tonnes"))
    return _line(_from_tonnes(ship, "towline_breaking_load"), ship.bollard_pull)


def _prs_line(ship: Ship) -> Amounts:
    require_inland(ship, "1.1.2")
    ship.work(prs.towing_rope_breaking_load, ship_type="tug")
    return _line(ship.amount("breaking_load"), ship.bollard_pull)


def _rs_rope(ship: Ship, automatic_winch: bool) -> None:
    require_coastal(ship)
    ship.work(rs.coastal_towline_strength, hook_pull=ship.amount("bollard_pull"), automatic_winch=automatic_winch)


def _rs_line(ship: Ship) -> Amounts:
    _rs_rope(ship, ship.automatic_winch)
    return _line(ship.amount("breaking_load"), ship.bollard_pull)


def _bki_hook(ship: Ship) -> Amounts:
    _bki_line(ship)
    ship.work(bki.tug_gear_foundation_load, design_force=ship.amount("bollard_pull"), gear="hook")
    return ship.amounts("foundation_load", proof_load="test_force")


def _vrs_hook(ship: Ship) -> Amounts:
    return {
        "foundation_load": _vrs_line(ship)["breaking_load"],
        "proof_load": _from_tonnes(ship, "hook_proof_load"),
        "release_load": _from_tonnes(ship, "hook_release_load"),
        "absorber_load": _from_tonnes(ship, "shock_absorber_load"),
    }


def _prs_hook(ship: Ship) -> Amounts:
    rope = _prs_line(ship)["breaking_load"]
    ship.work(prs.towing_hook_loads)
    absorber = ship.amounts(absorber_load="damping_force") if ship.shock_absorber_required else {}
    return absorber | {
        "foundation_load": rope,
        "proof_load": ship.amount("proof_load"),
        "release_load": ship.amount("release_load"),
    }


def _rs_hook(ship: Ship) -> Amounts:
    _rs_rope(ship, automatic_winch=False)  # a rope on the hook has no winch to relieve it
    # The steel sets only the permissible stress, which is not compared.
    ship.work(rs.coastal_towing_gear_loads, hook_pull=ship.amount("bollard_pull"), yield_strength=235)
    return ship.amounts("absorber_load", proof_load="test_load", foundation_load="design_load")


def _escort_line(ship: Ship, strength: str) -> Amounts:
    return _line(ship.amount(strength), ship.escort_pull) | ship.amounts("pay_out_load")


def _bki_escort(ship: Ship) -> Amounts:
    ship.work(bki.tug_towing_gear, design_force=ship.amount("escort_pull"))
    ship.work(bki.escort_winch_pay_out_load)
    return _escort_line(ship, "towline_breaking_load")


def _vrs_escort(ship: Ship) -> Amounts:
    ship.work(vrs.escort_towline, towline_pull=ship.amount("escort_pull"))
    return _escort_line(ship, "breaking_strength")


def _rs_escort(ship: Ship) -> Amounts:
    ship.work(rs.escort_towline, towing_pull=ship.amount("escort_pull"), line_strength=ship.fitted_strength)
    return _escort_line(ship, "required_strength")


_CAUTION = "Inland or coastal gear is no alternative for a seagoing tug."
_LINE = {"breaking_load": Measure("Least breaking load", "kN"), "factor": Measure("Breaking load over pull", "")}

towline = Comparison(
    "towing.towline",
    "Towline of a tug",
    tug,
    _LINE,
    {"bki": _bki_line, "vrs": _vrs_line, "prs": _prs_line, "rs": _rs_line},
    headings=HEADINGS_BY_WATERS,
    caution=f"{_CAUTION} A fibre rope's further allowances in other clauses are not included.",
)
hook = Comparison(
    "towing.hook",
    "Towing hook",
    tug,
    {
        "proof_load": Measure("Proof load", "kN"),
        "foundation_load": Measure("Design load on the fastenings", "kN"),
        "release_load": Measure("Must slip at up to", "kN"),
        "absorber_load": Measure("Shock absorber", "kN"),
    },
    {"bki": _bki_hook, "vrs": _vrs_hook, "prs": _prs_hook, "rs": _rs_hook},
    headings=HEADINGS_BY_WATERS,
    caution=f"{_CAUTION} Each design load goes with its own book's permissible stress.",
)
escort_line = Comparison(
    "towing.escort_line",
    "Towline and winch of an escort tug",
    escort_tug,
    _LINE | {"pay_out_load": Measure("Winch pays out above", "kN", None)},
    {"bki": _bki_escort, "vrs": _vrs_escort, "rs": _rs_escort},
    headings=HEADINGS,
    caution="The table does not judge the line fitted: hold it against the first row.",
)

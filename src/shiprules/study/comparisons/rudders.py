"""Force, torque, stock and plating of one spade rudder under four societies.

The blade is a rectangle of NACA-00 section, plated in mild steel, with its foot on the baseline. It hangs on the
centreline behind an open propeller, whose race covers it from the foot up. The gear applies a pure couple, helm is
35 degrees, there is no ice class, and the speed astern is the least that each rule allows.
"""

from typing import Annotated

from shiprules import bki, prs, rs, vrs
from shiprules.core import Number, Result, least, outputs, require, step
from shiprules.prs.s03_steering_gear.rudders.blades import WaveHeight
from shiprules.rs.s26_coastal_ships.steering.plating import AftShellThickness
from shiprules.rs.s26_coastal_ships.steering.quantities import WakeFraction
from shiprules.study.comparison import Amount, Amounts, Comparison, Measure, Ship, particulars

from .quantities import BlockCoefficient, Draught, Length, Speed
from .scope import HEADINGS_BY_WATERS, require_coastal_length

Height = Annotated[float, Number("b", "m", "Height of the blade", above=0, most=15, usual=(1.5, 4), example=2.7)]
Chord = Annotated[float, Number("c", "m", "Chord of the blade", above=0, most=15, usual=(1, 3), example=1.8)]
Balance = Annotated[
    float, Number("k_b", "", "Share of the blade ahead of the stock", least=0, most=0.5, usual=(0, 0.3), example=0.2)
]
NeckLength = Annotated[
    float, Number("l", "m", "Top of the blade to mid neck bearing", above=0, most=10, usual=(0.1, 1), example=0.3)
]
Thrust = Annotated[float, Number("T_p", "kN", "Propeller thrust", least=0, most=5000, usual=(20, 300), example=90)]
PropellerDiameter = Annotated[
    float, Number("D_p", "m", "Propeller diameter", above=0, most=10, usual=(1, 3), example=2)
]
StockYield = Annotated[
    float, Number("R_eH", "MPa", "Yield strength of the stock", least=200, most=900, usual=(235, 450), example=280)
]
StockTensile = Annotated[
    float, Number("R_m", "MPa", "Tensile strength of the stock", least=400, most=900, usual=(450, 700), example=500)
]
Spacing = Annotated[float, Number("a", "m", "Short side of a panel", above=0, most=3, usual=(0.3, 0.7), example=0.5)]
Span = Annotated[float, Number("s", "m", "Long side of a panel", above=0, most=6, usual=(0.5, 1.2), example=0.7)]
LeastLever = Annotated[
    float,
    Number(
        "r_min",
        "m",
        "Least lever for PRS",
        least=0,
        most=15,
        usual=(0, 0.5),
        example=0,
        help="From PRS Fig. 3.2.2.1, which our copy lacks. With 0, the PRS torque and stock are only lower bounds.",
    ),
]


@particulars
def spade_rudder(
    *,
    length: Length,
    draught: Draught,
    block_coefficient: BlockCoefficient,
    speed: Speed,
    rudder_height: Height,
    chord: Chord,
    balance: Balance,
    neck_length: NeckLength,
    propeller_thrust: Thrust,
    propeller_diameter: PropellerDiameter,
    wake_fraction: WakeFraction,
    yield_strength: StockYield,
    tensile_strength: StockTensile,
    spacing: Spacing,
    span: Span,
    least_lever: LeastLever,
    wave_height: WaveHeight,
    aft_shell_thickness: AftShellThickness,
) -> Result:
    """A rectangular spade rudder behind an open propeller."""
    require(rudder_height <= draught, "rudder_height", "must not exceed the draught: the blade is taken as immersed")
    require(yield_strength <= tensile_strength, "yield_strength", "must not exceed the tensile strength")
    require(spacing <= span, "spacing", "must not exceed the long side of the panel")
    area = step("rudder_area", "A", rudder_height * chord, "m2")
    race = step("race_height", "h_p", least(propeller_diameter, rudder_height), "m")
    return outputs(
        rudder_area=area,
        balance_area=step("balance_area", "A_f", balance * area, "m2"),
        axis_distance=step("axis_distance", "f", balance * chord, "m", label="Leading edge to the stock"),
        wake_area=step("wake_area", "A_p", race * chord, "m2", label="Area in the race"),
        flow_lever=step("flow_lever", "c_1", neck_length + rudder_height / 2, "m", label="Lever of the whole blade"),
        race_lever=step("race_lever", "c_2", neck_length + rudder_height - race / 2, "m", label="Lever of the race"),
    )


_MILD_YIELD, _MILD_TENSILE = 235, 400
_ANY_BEARING_SPAN = 1  # m; it sets the reactions, which are not compared, and not the moment at the neck


def _loads(ship: Ship, torque: float, unit: str) -> Amounts:
    return {"force": ship.amount("rudder_force"), "torque": Amount(torque, unit)}


def _bki_force(ship: Ship) -> None:
    ship.work(bki.rudder_force, astern_speed=0, profile="naca_00", location="in_propeller_jet")


def _bki_loads(ship: Ship) -> Amounts:
    _bki_force(ship)
    ship.work(bki.rudder_torque, mean_breadth=ship.chord)
    return _loads(ship, ship.ahead_torque, "Nm") | ship.amounts("astern_torque")


def _bki_stock(ship: Ship) -> Amounts:
    _bki_loads(ship)
    blade = {"blade_height": ship.rudder_height, "bottom_breadth": ship.chord, "top_breadth": ship.chord}
    ship.work(bki.spade_rudder_beam, **blade, bearing_spacing=_ANY_BEARING_SPAN)
    ship.work(bki.rudder_stock_diameter, bending_moment=ship.amount("neck_moment"))
    return ship.amounts(neck_diameter="diameter", head_diameter="torsion_diameter")


def _bki_plating(ship: Ship) -> Amounts:
    _bki_force(ship)
    ship.work(bki.rudder_plate_thickness, material_factor=1)
    return ship.amounts("thickness")


def _vrs_force(ship: Ship) -> None:
    ship.work(vrs.rudder_force, horn_area=0, rudder_type="plain", rudder_position="centreline", behind_propeller=True)


def _vrs_loads(ship: Ship) -> Amounts:
    _vrs_force(ship)
    aft = ship.chord - ship.axis_distance
    ship.work(vrs.rudder_torque, trailing_edge_distance=aft, behind_propeller=True, astern_speed=0)
    return _loads(ship, ship.rudder_torque, "kNm") | {"astern_torque": Amount(ship.astern_torque, "kNm")}


def _vrs_stock(ship: Ship) -> Amounts:
    _vrs_loads(ship)
    tiller = {"tiller_force": 0, "tiller_position": "above", "tiller_distance": 0}
    beam = {"coupling_distance": ship.neck_length, "bearing_span": _ANY_BEARING_SPAN, **tiller}
    ahead = ship.work(vrs.spade_rudder_moments, **beam).lower_bearing_moment
    astern = ship.work(vrs.spade_rudder_moments, **beam, flow_force=ship.astern_force, propeller_force=0)
    ship.work(vrs.rudder_stock_diameter, bending_moment=ahead, astern_bending_moment=astern.lower_bearing_moment)
    return ship.amounts("head_diameter", neck_diameter="diameter")


def _vrs_plating(ship: Ship) -> Amounts:
    _vrs_force(ship)
    steel = {"yield_strength": _MILD_YIELD, "tensile_strength": _MILD_TENSILE}
    ship.work(vrs.rudder_plate_thickness, plate_zone="leading", in_propeller_wake=True, **steel)
    return ship.amounts("thickness")


def _prs_force(ship: Ship) -> None:
    ship.work(prs.rudder_force, rudder_angle=35, inflow="open_propeller", ship_type="other", ice_class="none")


def _prs_loads(ship: Ship) -> Amounts:
    _prs_force(ship)
    ship.work(prs.rudder_torque, axis_position="within")
    return _loads(ship, ship.rudder_torque, "Nm")


def _prs_stock(ship: Ship) -> Amounts:
    _prs_loads(ship)
    ship.work(prs.rudder_stock_diameter, rudder_type="underhung", span=ship.flow_lever)
    return ship.amounts(neck_diameter="diameter_at_neck_bearing", head_diameter="diameter_at_tiller")


def _prs_plating(ship: Ship) -> Amounts:
    _prs_force(ship)
    ship.work(prs.rudder_plating_thickness, plate_draught=ship.draught)
    return ship.amounts("thickness", "nose_thickness")


def _rs_stock(ship: Ship) -> Amounts:
    require_coastal_length(ship)
    ship.work(
        rs.coastal_rudder_stock_diameter,
        rudder_type="suspended",
        leading_edge_distance=ship.axis_distance,
        bearing_distance=ship.neck_length,
        self_propelled=True,
        in_propeller_jet=True,
        broken_ice=False,
    )
    return ship.amounts(neck_diameter="diameter")


def _rs_loads(ship: Ship) -> Amounts:
    _rs_stock(ship)
    return _loads(ship, ship.rudder_torque, "kNm")


def _rs_plating(ship: Ship) -> Amounts:
    require_coastal_length(ship)
    ship.work(
        rs.coastal_rudder_plate_thickness,
        yield_strength=_MILD_YIELD,
        thrust=ship.propeller_thrust,
        in_propeller_jet=True,
        plate_zone="leading",
        ice_strengthened=False,
    )
    return ship.amounts("thickness")


_CAUTION = "An inland or coastal rudder is no alternative for a seagoing ship."
_LEVER = "The PRS figures may be too low until its least lever is entered."
_KEEP = ("spacing", "span", "wave_height")

loads = Comparison(
    "rudders.loads",
    "Rudder force and torque",
    spade_rudder,
    {
        "force": Measure("Force ahead", "kN"),
        "torque": Measure("Torque ahead", "kNm"),
        "astern_torque": Measure("Torque astern", "kNm"),
    },
    {"bki": _bki_loads, "vrs": _vrs_loads, "prs": _prs_loads, "rs": _rs_loads},
    keep=_KEEP,
    headings=HEADINGS_BY_WATERS,
    caution=f"Each load belongs with its own book's stresses. {_LEVER}",
)
stock = Comparison(
    "rudders.stock",
    "Rudder stock",
    spade_rudder,
    {"neck_diameter": Measure("At the neck bearing", "mm"), "head_diameter": Measure("At the tiller", "mm")},
    {"bki": _bki_stock, "vrs": _vrs_stock, "prs": _prs_stock, "rs": _rs_stock},
    keep=_KEEP,
    headings=HEADINGS_BY_WATERS,
    caution=f"{_CAUTION} {_LEVER}",
)
plating = Comparison(
    "rudders.plating",
    "Rudder plating",
    spade_rudder,
    {"thickness": Measure("Forward side plating", "mm"), "nose_thickness": Measure("Nose plate", "mm")},
    {"bki": _bki_plating, "vrs": _vrs_plating, "prs": _prs_plating, "rs": _rs_plating},
    keep=_KEEP,
    headings=HEADINGS_BY_WATERS,
    caution=f"{_CAUTION} Thicknesses are unrounded. RS also checks the panel for resonance.",
)

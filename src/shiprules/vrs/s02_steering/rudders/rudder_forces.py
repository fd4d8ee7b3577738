"""Section 2.2.2: force and torque on a rudder."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Count,
    Flag,
    KeyTable,
    Number,
    Result,
    at_least,
    calculation,
    cbrt,
    not_above,
    not_below,
    note,
    outputs,
    reading,
    refuse,
    require,
    step,
)
from shiprules.vrs.quantities import BlockCoefficient, Speed

from .quantities import (
    BALTIC_CLASSES,
    IceClass,
    PropellerDiameter,
    PropellerThrust,
    RudderArea,
    RudderForce,
    RudderHeight,
    RudderPosition,
    WakeArea,
)

BALTIC_SPEEDS = {"IA Super": 20, "IA": 18, "IB": 16, "IC": 14}
FORCE_PER_AREA = KeyTable("vrs/s02_steering/rudders/factor_2.2.2.2.csv", "2.2.2.2")
TYPE_FACTORS = {"plain": 1.0, "semispade": 0.95, "behind_rudder_post": 0.89}

RudderType = Annotated[
    str,
    Choice(
        "Rudder type",
        {
            "plain": "Rectangular or trapezoidal, not behind a post",
            "semispade": "Semi-spade (types I, II, VII, VIII)",
            "behind_rudder_post": "Behind a rudder post (types IV, X, XIII)",
        },
    ),
]
BehindPropeller = Annotated[bool, Flag("Directly behind the propeller")]
HornArea = Annotated[
    float,
    Number(
        "A_h",
        "m2",
        "Side area of the horn or post",
        least=0,
        most=100,
        usual=(0, 10),
        example=3.2,
        help="Within the height of the blade. 0 if there is none.",
    ),
]
BalanceArea = Annotated[
    float,
    Number(
        "A_1",
        "m2",
        "Blade area forward of the stock axis",
        least=-100,
        most=100,
        usual=(0, 10),
        example=4.1,
        help="For a cast single-plate rudder whose leading edge lies abaft the axis, minus the area between the two.",
    ),
]
TrailingEdge = Annotated[
    float,
    Number(
        "b_r",
        "m",
        "From the stock axis to the trailing edge",
        above=0,
        most=20,
        usual=(0.8, 6),
        example=2.55,
        help="At mid-height of the blade.",
    ),
]
AsternSpeed = Annotated[
    float, Number("v_as", "kn", "Greatest specified speed astern", least=0, most=60, usual=(0, 14), example=8)
]
PropellerKind = Annotated[
    str, Choice("Propeller", {"fixed_pitch": "Fixed pitch", "controllable_pitch": "Controllable pitch"})
]
Power = Annotated[
    float,
    Number(
        "N_e",
        "kW",
        "Nominal power for each propeller",
        above=0,
        most=120_000,
        usual=(500, 20_000),
        example=5800,
        help="The plant's total, divided by the number of propellers.",
    ),
]
Revolutions = Annotated[
    float, Number("n", "rev/s", "Propeller revolutions a second", above=0, most=50, usual=(1.2, 6), example=2.3)
]
Blades = Annotated[int, Count("z", "", "Number of blades", least=2, most=9, usual=(3, 6), example=4)]
Pitch = Annotated[
    float,
    Number("H", "m", "Design pitch", above=0, most=20, usual=(1, 8), example=3.9, help="For a fixed-pitch propeller."),
]
AreaRatio = Annotated[
    float,
    Number(
        "θ",
        "",
        "Blade area ratio",
        above=0,
        most=2,
        usual=(0.35, 1.1),
        example=0.55,
        help="For a fixed-pitch propeller.",
    ),
]


def baltic_speed(speed: float, ice_class: str) -> float:
    """The speed ahead, raised to the least that 2.11 allows a Baltic ice class."""
    if ice_class in BALTIC_CLASSES:
        note("A Baltic ice class has a least speed, from 2.11")
        speed = at_least(speed, BALTIC_SPEEDS[ice_class])
    return step("design_speed", "V", speed, "kn")


def _position_factor(rudder_position: str) -> float:
    return step("position_factor", "b_1", 2.2 if rudder_position == "centreline" else 2.32)


def _minimum_force(rudder_area: float, ice_class: str) -> float:
    k_3 = step("force_per_area", "k_3", FORCE_PER_AREA.row(ice_class)["k_3"], "kN/m2", clause="2.2.2.2")
    return step("minimum_force", "F_3", k_3 * rudder_area, "kN", clause="2.2.2.2")


def race_pressure(propeller_force: float, wake_area: float, rudder_area: float) -> float:
    """F_2/A_p, which is nothing for a blade clear of the race."""
    require(wake_area <= rudder_area, "wake_area", "must not exceed the rudder area")
    if propeller_force > 0:
        require(wake_area > 0, "wake_area", "must be above 0 where the propeller race gives a force")
        return propeller_force / wake_area
    return 0.0


@calculation(
    "2.2.2.1",
    "2.2.2.2",
    example={"speed": 15, "block_coefficient": 0.72, "rudder_type": "semispade", "behind_propeller": True},
)
def rudder_force(
    *,
    rudder_area: RudderArea,
    rudder_height: RudderHeight,
    horn_area: HornArea,
    wake_area: WakeArea,
    rudder_type: RudderType,
    rudder_position: RudderPosition,
    behind_propeller: BehindPropeller,
    block_coefficient: BlockCoefficient,
    speed: Speed,
    propeller_thrust: PropellerThrust,
    propeller_diameter: PropellerDiameter,
    ice_class: IceClass = "none",
) -> Result:
    """Force on a rudder going ahead.

    A Baltic ice class raises the speed to that of 2.11. Where the minimum F_3 governs, the flow force becomes F_3 and
    the propeller force 0. For scantlings only, not for the power of the steering gear.
    """
    require(wake_area <= rudder_area, "wake_area", "must not exceed the rudder area")
    v = baltic_speed(speed, ice_class)
    k_1 = step("type_factor", "k_1", TYPE_FACTORS[rudder_type])
    k_2 = step("propeller_factor", "k_2", 1.0 if behind_propeller else 1.25)
    b_1 = _position_factor(rudder_position)
    a_t = step("total_area", "A_t", rudder_area + horn_area, "m2")
    aspect = step("aspect_ratio", "λ", rudder_height**2 / a_t)
    f_1 = 5.59e-3 * k_1 * k_2 * (6.5 + aspect) * (b_1 - block_coefficient) ** 2 * rudder_area * v**2
    f_1 = step("formula_flow_force", "F_1,0", f_1, "kN")
    f_2 = 0.177 * k_1 * (6.5 + aspect) * propeller_thrust / propeller_diameter**2 * wake_area
    f_2 = step("formula_propeller_force", "F_2,0", f_2, "kN")
    f_3 = _minimum_force(rudder_area, ice_class)
    if not not_above(f_3, f_1 + f_2):
        note("The minimum governs, and is spread over the whole blade")
        f_1, f_2 = f_3, 0.0
    f_1 = step("flow_force", "F_1", f_1, "kN")
    f_2 = step("propeller_force", "F_2", f_2, "kN")
    return outputs(
        rudder_force=step("rudder_force", "F", f_1 + f_2, "kN"), flow_force=f_1, propeller_force=f_2, minimum_force=f_3
    )


@calculation("2.2.2.3", "2.2.2.2", "2.2.2.4", "2.2.2.5", example={"speed": 15, "behind_propeller": True})
def rudder_torque(
    *,
    rudder_force: RudderForce,
    rudder_area: RudderArea,
    rudder_height: RudderHeight,
    balance_area: BalanceArea,
    trailing_edge_distance: TrailingEdge,
    behind_propeller: BehindPropeller,
    speed: Speed,
    astern_speed: AsternSpeed,
    ice_class: IceClass = "none",
) -> Result:
    """Torque on a rudder ahead and astern, and its force astern.

    A force below F_3 is raised to it. The astern speed is at least half the speed ahead, after any Baltic increase.
    Every listed ice class but IB and IC sets a least torque ahead.
    """
    require(
        not not_below(balance_area / rudder_area, 0.35),
        "balance_area",
        "must be under 35 % of the rudder area, or the formula gives no torque ahead",
    )
    f_3 = _minimum_force(rudder_area, ice_class)
    force = step("design_force", "F_d", at_least(rudder_force, f_3), "kN", clause="2.2.2.2")
    m_t = force * rudder_area / rudder_height * (0.35 - balance_area / rudder_area)
    if ice_class not in ("none", "IB", "IC"):
        m_t = at_least(m_t, step("ice_torque", "M_t,ice", 0.35 * f_3 * trailing_edge_distance, "kNm"))
    m_t = step("rudder_torque", "M_t", m_t, "kNm", label="Torque ahead")
    v = baltic_speed(speed, ice_class)
    v_as = step("design_astern_speed", "V_as", at_least(astern_speed, 0.5 * v), "kn", clause="2.2.2.4")
    k_4 = step("astern_factor", "k_4", 0.185 if behind_propeller else 0.139, clause="2.2.2.4")
    lever = 0.7 - balance_area / rudder_area
    m_as = step(
        "astern_torque", "M_as", k_4 * rudder_area**2 / rudder_height * lever * v_as**2, "kNm", clause="2.2.2.4"
    )
    f_as = step("astern_force", "F_as", m_as * rudder_height / (rudder_area * lever), "kN", clause="2.2.2.5")
    return outputs(rudder_torque=m_t, astern_torque=m_as, astern_force=f_as)


@calculation("2.2.2.6", example={"pitch": 3.9, "blade_area_ratio": 0.55, "speed": 15, "block_coefficient": 0.72})
def estimated_propeller_thrust(
    *,
    propeller: PropellerKind,
    power: Power,
    revolutions: Revolutions,
    propeller_diameter: PropellerDiameter,
    blade_count: Blades,
    pitch: Pitch | None = None,
    blade_area_ratio: AreaRatio | None = None,
    speed: Speed | None = None,
    block_coefficient: BlockCoefficient | None = None,
    rudder_position: RudderPosition = "centreline",
) -> Result:
    """Propeller thrust, where no reliable figure is known.

    A fixed-pitch propeller needs its pitch and blade area ratio. A controllable one needs the speed, used as given,
    the block coefficient and the rudder's position.
    """
    if propeller == "fixed_pitch":
        if pitch is None or blade_area_ratio is None:
            refuse("pitch" if pitch is None else "blade_area_ratio", "must be given for a fixed-pitch propeller")
        h_1 = step("zero_thrust_pitch", "H_1", pitch + 0.055 * propeller_diameter / (blade_area_ratio + 0.3), "m")
        drive = 30.6 * power / (revolutions * h_1 * cbrt(blade_count * blade_area_ratio))
    else:
        if speed is None or block_coefficient is None:
            refuse(
                "speed" if speed is None else "block_coefficient", "must be given for a controllable-pitch propeller"
            )
        require(speed > 0, "speed", "must be above 0")
        reading("vrs.controllable_pitch_thrust")
        drive = 110 * power / (speed * (_position_factor(rudder_position) - block_coefficient) * cbrt(blade_count))
    thrust = step("propeller_thrust", "T", 0.0441 * (drive - revolutions**2 * propeller_diameter**4), "kN")
    require(thrust > 0, "power", "is too low for this propeller at these revolutions: the formula gives no thrust")
    return outputs(propeller_thrust=thrust)

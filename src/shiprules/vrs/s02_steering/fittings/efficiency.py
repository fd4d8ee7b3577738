"""Section 2.10.2: how well one rudder or nozzle steers."""

from typing import Annotated

from shiprules.core import Choice, Flag, Number, Result, calculation, outputs, reading, require, sqrt, step
from shiprules.vrs.quantities import BlockCoefficient
from shiprules.vrs.s02_steering.rudders.nozzle_forces import inflow_and_loading
from shiprules.vrs.s02_steering.rudders.quantities import IceClass, PropellerDiameter

RudderArea = Annotated[float, Number("A", "m2", "Rudder area", above=0, most=300, usual=(1, 80), example=18)]
RudderHeight = Annotated[
    float, Number("h_r", "m", "Mean height of the blade abaft the stock", above=0, most=30, usual=(1, 12), example=5.4)
]
WakeArea = Annotated[
    float,
    Number(
        "A_p",
        "m2",
        "Part of the rudder area in the propeller race",
        least=0,
        most=300,
        usual=(0, 60),
        example=13.5,
        help="With the rudder amidships.",
    ),
]
LateralArea = Annotated[
    float,
    Number(
        "A_2",
        "m2",
        "Underwater lateral area at the summer draught",
        above=0,
        most=15_000,
        usual=(40, 5000),
        example=840,
    ),
]
AheadSpeed = Annotated[
    float,
    Number(
        "v",
        "kn",
        "Greatest speed ahead",
        above=0,
        most=60,
        usual=(8, 26),
        example=14,
        help="At the summer load waterline.",
    ),
]
Thrust = Annotated[
    float,
    Number(
        "T",
        "kN",
        "Propeller thrust",
        least=0,
        most=20_000,
        usual=(0, 2500),
        example=520,
        help="At full speed; 2.2.2.6 estimates it.",
    ),
]
RudderBreadth = Annotated[
    float, Number("b_r", "m", "Breadth of the rudder", above=0, most=15, usual=(0.5, 6), example=3.2)
]
TotalBreadth = Annotated[
    float, Number("b_t", "m", "Breadth of the rudder and post together", above=0, most=20, usual=(0.6, 7), example=3.9)
]
TotalArea = Annotated[
    float,
    Number(
        "A_t",
        "m2",
        "Area of the rudder and post together",
        above=0,
        most=400,
        usual=(1, 90),
        example=21,
        help="The post counts within the height of the blade.",
    ),
]
NozzleOutside = Annotated[
    float,
    Number("D_0", "m", "Outside diameter of the nozzle at the propeller", above=0, most=20, usual=(1, 8), example=5.5),
]
NozzleBore = Annotated[
    float, Number("D_n", "m", "Least bore of the nozzle", above=0, most=16, usual=(1, 7), example=4.65)
]
NozzleLength = Annotated[
    float, Number("l_n", "m", "Length of the nozzle", above=0, most=15, usual=(0.6, 6), example=3.7)
]
Position = Annotated[str, Choice("Position", {"centreline": "On the centreline", "side": "Off the centreline"})]
BehindPropeller = Annotated[bool, Flag("Directly behind a propeller", example=True)]


def thrust_loading(thrust: float, diameter: float, speed: float, ice_class: str, wake: float) -> float:
    reading("vrs.efficiency_thrust_loading")
    _, c_hb = inflow_and_loading(thrust, diameter, speed, ice_class, wake)
    return c_hb


def rudder_wake(position: str, behind_propeller: bool, block_coefficient: float) -> float:
    if position == "side":
        wake = 0.4 * block_coefficient - 0.13
    else:
        wake = 0.3 * block_coefficient if behind_propeller else 0.0
    return step("wake_factor", "W", wake, clause="2.10.2.1")


@calculation("2.10.2.1")
def rudder_efficiency(
    *,
    rudder_area: RudderArea,
    rudder_height: RudderHeight,
    wake_area: WakeArea,
    lateral_area: LateralArea,
    rudder_position: Position,
    behind_propeller: BehindPropeller,
    block_coefficient: BlockCoefficient,
    speed: AheadSpeed,
    propeller_thrust: Thrust,
    propeller_diameter: PropellerDiameter,
    ice_class: IceClass = "none",
) -> Result:
    """Steering efficiency of one rudder that is not behind a rudder post.

    The thrust counts only if the rudder is directly behind a propeller. A centreline rudder that has a propeller ahead
    of it but is out of the race still lies in the wake: enter it as behind the propeller, with no thrust.
    """
    require(wake_area <= rudder_area, "wake_area", "must not exceed the rudder area")
    w = rudder_wake(rudder_position, behind_propeller, block_coefficient)
    c_hb = (
        thrust_loading(propeller_thrust, propeller_diameter, speed, ice_class, w)
        if behind_propeller
        else step("thrust_loading", "C_HB", 0.0)
    )
    mu = step("lift_factor", "μ_1", 6.28 / (1 + 2 * rudder_area / rudder_height**2))
    e_r = step(
        "efficiency", "E_r", mu * rudder_area / lateral_area * (1 + c_hb * wake_area / rudder_area) * (1 - w) ** 2
    )
    aspect = step("aspect_ratio", "λ_r", rudder_height**2 / rudder_area, clause="2.10.3.5")
    return outputs(efficiency=e_r, aspect_ratio=aspect, thrust_loading=c_hb, wake_factor=w)


@calculation("2.10.2.2")
def post_rudder_efficiency(
    *,
    rudder_breadth: RudderBreadth,
    total_breadth: TotalBreadth,
    total_area: TotalArea,
    rudder_height: RudderHeight,
    lateral_area: LateralArea,
    rudder_position: Position,
    behind_propeller: BehindPropeller,
    block_coefficient: BlockCoefficient,
    speed: AheadSpeed,
    propeller_thrust: Thrust,
    propeller_diameter: PropellerDiameter,
    ice_class: IceClass = "none",
) -> Result:
    """Steering efficiency of one rudder behind a rudder post, of type IV, X or XIII.

    The thrust counts only if the rudder is directly behind a propeller. A centreline rudder that has a propeller ahead
    of it but is out of the race still lies in the wake: enter it as behind the propeller, with no thrust.
    """
    require(rudder_breadth <= total_breadth, "rudder_breadth", "must not exceed the breadth of rudder and post")
    reading("vrs.post_rudder_area")
    reading("vrs.post_rudder_breadth_ratio")
    reading("vrs.post_rudder_aspect")
    w = rudder_wake(rudder_position, behind_propeller, block_coefficient)
    c_hb = (
        thrust_loading(propeller_thrust, propeller_diameter, speed, ice_class, w)
        if behind_propeller
        else step("thrust_loading", "C_HB", 0.0)
    )
    shape = step("shape_ratio", "b_r²/A_t", rudder_breadth**2 / total_area)
    mu = step(
        "lift_factor",
        "μ_2",
        6.28 * sqrt(rudder_breadth / total_breadth) / (1 + 2 * shape) + 1.4 * c_hb / (1 + 0.5 * shape**2),
    )
    e_rr = step("efficiency", "E_rr", 1.3 * mu * total_area / lateral_area * (1 - w) ** 2)
    aspect = step("aspect_ratio", "λ_r", rudder_height**2 / total_area, clause="2.10.3.5")
    return outputs(efficiency=e_rr, aspect_ratio=aspect, thrust_loading=c_hb, wake_factor=w)


@calculation("2.10.2.3")
def steering_nozzle_efficiency(
    *,
    nozzle_outside_diameter: NozzleOutside,
    nozzle_bore: NozzleBore,
    nozzle_length: NozzleLength,
    lateral_area: LateralArea,
    nozzle_position: Position,
    block_coefficient: BlockCoefficient,
    speed: AheadSpeed,
    propeller_thrust: Thrust,
    propeller_diameter: PropellerDiameter,
    ice_class: IceClass = "none",
) -> Result:
    """Steering efficiency of one steering nozzle, with or without a stabiliser."""
    require(nozzle_bore < nozzle_outside_diameter, "nozzle_bore", "must be less than the outside diameter")
    require(propeller_diameter <= nozzle_bore, "propeller_diameter", "must not exceed the bore of the nozzle")
    reading("vrs.nozzle_efficiency_inflow")
    w = step("wake_factor", "W", (0.2 if nozzle_position == "centreline" else 0.1) * block_coefficient)
    c_hb = thrust_loading(propeller_thrust, propeller_diameter, speed, ice_class, w)
    aspect = step("aspect_ratio", "λ_r", nozzle_bore / nozzle_length, clause="2.10.3.5")
    mu = step(
        "lift_factor", "μ_3", (0.175 + 0.275 * aspect) * (1 + 0.25 * (1 + sqrt(1 + c_hb)) ** 2) + 0.25 * c_hb * aspect
    )
    e_n = step("efficiency", "E_n", 2.86 * mu * nozzle_outside_diameter * nozzle_length / lateral_area * (1 - w) ** 2)
    return outputs(efficiency=e_n, aspect_ratio=aspect, thrust_loading=c_hb, wake_factor=w)

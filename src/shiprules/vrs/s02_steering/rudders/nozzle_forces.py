"""Section 2.2.3: force and torque on a steering nozzle with a fixed stabiliser."""

from typing import Annotated

from shiprules.core import (
    Count,
    Number,
    Result,
    at_least,
    calculation,
    cbrt,
    least,
    notice,
    outputs,
    reading,
    require,
    sqrt,
    step,
)
from shiprules.vrs.quantities import BlockCoefficient, Speed

from .quantities import (
    ICEBREAKERS,
    POLAR_CLASSES,
    IceClass,
    NozzleBore,
    NozzleForce,
    NozzleLength,
    PropellerDiameter,
    PropellerThrust,
    StabiliserArea,
    StabiliserForce,
    StabiliserHeight,
    StabiliserLength,
)
from .rudder_forces import BALTIC_SPEEDS

LEAST_SPEEDS = {**BALTIC_SPEEDS, "Ice5": 17, "Ice4": 14, "Ice6": 11, "none": 11}

Volume = Annotated[
    float,
    Number(
        "Δ",
        "m3",
        "Volume of displacement",
        above=0,
        most=1e6,
        usual=(100, 20_000),
        example=1500,
        help="At the summer load waterline. A volume, not a mass.",
    ),
]
Propellers = Annotated[int, Count("n", "", "Number of propellers", least=1, most=6, usual=(1, 3), example=1)]
WakeFactor = Annotated[
    float,
    Number(
        "W",
        "",
        "Mean wake factor",
        least=0,
        below=1,
        usual=(0.05, 0.45),
        example=0.21,
        help="From tests, or estimated by formula 2.2.3.1-5.",
    ),
]
ThrustLoading = Annotated[
    float,
    Number(
        "C_HB", "", "Thrust loading coefficient", least=0, most=200, usual=(0.5, 10), example=2.5, help="From 2.2.3.1."
    ),
]
NozzleFactor = Annotated[
    float,
    Number(
        "p", "", "Nozzle force coefficient", above=0, most=10_000, usual=(30, 200), example=65, help="From 2.2.3.1."
    ),
]
RaceFactor = Annotated[
    float,
    Number(
        "q", "", "Stabiliser race coefficient", above=0, most=1000, usual=(2, 15), example=5.6, help="From 2.2.3.1."
    ),
]
AspectFactor = Annotated[
    float,
    Number(
        "m", "", "Stabiliser aspect coefficient", above=0, most=4.5, usual=(2, 4.5), example=3.16, help="From 2.2.3.1."
    ),
]
StockPosition = Annotated[
    float,
    Number(
        "l_rs", "m", "From the nozzle's leading edge to the stock axis", above=0, most=15, usual=(0.3, 2), example=0.9
    ),
]
StabiliserDistance = Annotated[
    float,
    Number(
        "a",
        "m",
        "From the stock axis aft to the stabiliser's leading edge",
        least=0,
        most=15,
        usual=(0.3, 2.5),
        example=1,
    ),
]


def inflow_and_loading(
    thrust: float, diameter: float, speed: float, ice_class: str, wake: float
) -> tuple[float, float]:
    """V_1 and C_HB, which 2.10.2 uses too. Each caller cites its own reading of the speed."""
    least_speed = LEAST_SPEEDS.get(ice_class, LEAST_SPEEDS["none"])
    v = step("design_speed", "V", at_least(speed, least_speed), "kn", clause="2.2.3.1")
    v_1 = step("inflow_speed", "V_1", v * (1 - wake), "kn", clause="2.2.3.1")
    return v_1, step("thrust_loading", "C_HB", 9.38 * thrust / (diameter**2 * v_1**2), clause="2.2.3.1")


@calculation("2.2.3.1-5", example={"propeller_diameter": 2.5, "block_coefficient": 0.6})
def steering_wake_factor(
    *,
    block_coefficient: BlockCoefficient,
    displacement_volume: Volume,
    propeller_count: Propellers,
    propeller_diameter: PropellerDiameter,
) -> Result:
    """Mean wake factor, where no test has measured it."""
    reading("vrs.wake_factor_roots")
    wake = 0.165 * block_coefficient**propeller_count * sqrt(cbrt(displacement_volume) / propeller_diameter)
    wake = step("wake_factor", "W", wake)
    require(wake < 1, "propeller_diameter", "is too small for this hull: the wake factor reaches 1")
    return outputs(wake_factor=wake)


@calculation("2.2.3.1", example={"speed": 12.5, "propeller_thrust": 160, "propeller_diameter": 2.5})
def steering_nozzle_force(
    *,
    nozzle_bore: NozzleBore,
    nozzle_length: NozzleLength,
    stabiliser_area: StabiliserArea,
    stabiliser_height: StabiliserHeight,
    stabiliser_length: StabiliserLength,
    speed: Speed,
    wake_factor: WakeFactor,
    propeller_thrust: PropellerThrust,
    propeller_diameter: PropellerDiameter,
    ice_class: IceClass = "none",
) -> Result:
    """Force on a steering nozzle and its stabiliser.

    The speed is raised to the least for the ice class (for IB and IC, that of 2.11), and the thrust given should be
    the one at that speed. Icebreakers and Polar class ships may not have steering nozzles.
    """
    require(
        ice_class not in (*ICEBREAKERS, *POLAR_CLASSES),
        "ice_class",
        "must not be an icebreaker or Polar class, which 2.1.5 allows no steering nozzle",
    )
    require(propeller_diameter <= nozzle_bore, "propeller_diameter", "must not exceed the bore of the nozzle")
    if ice_class == "Ice6":
        reading("vrs.ice6_nozzles")
    reading("vrs.thrust_loading_speed")
    reading("vrs.nozzle_length_ratio")
    v_1, c_hb = inflow_and_loading(propeller_thrust, propeller_diameter, speed, ice_class, wake_factor)
    ratio = step("length_ratio", "λ_n", nozzle_length / nozzle_bore)
    p = step("nozzle_factor", "p", 78.4 - 55.6 * sqrt(ratio) + (44.0 - 33.4 * sqrt(ratio)) * c_hb)
    q = step("race_factor", "q", 7.43 - 5.72 * ratio + (2.82 - 2.2 * ratio) * c_hb)
    require(least(p, q) > 0, "nozzle_length", "is too great for the bore: the formulas give no positive force")
    aspect = step("stabiliser_aspect_ratio", "λ_st", stabiliser_height / stabiliser_length)
    m = step("aspect_factor", "m", 4.5 - 0.12 * (aspect - 5.43) ** 2)
    require(m > 0, "stabiliser_height", "is too great for the stabiliser's length: the formula gives no positive force")
    f_n = step("nozzle_force", "F_n", 9.81e-3 * p * nozzle_bore * nozzle_length * v_1**2, "kN")
    f_st = step("stabiliser_force", "F_st", 9.81e-3 * q * m * stabiliser_area * v_1**2, "kN")
    force = step("total_force", "F", f_n + f_st, "kN")
    return outputs(
        total_force=force,
        nozzle_force=f_n,
        stabiliser_force=f_st,
        thrust_loading=c_hb,
        nozzle_factor=p,
        race_factor=q,
        aspect_factor=m,
    )


@calculation("2.2.3.3", "2.2.3.2")
def steering_nozzle_torque(
    *,
    nozzle_force: NozzleForce,
    stabiliser_force: StabiliserForce,
    thrust_loading: ThrustLoading,
    nozzle_factor: NozzleFactor,
    race_factor: RaceFactor,
    aspect_factor: AspectFactor,
    nozzle_length: NozzleLength,
    stabiliser_length: StabiliserLength,
    stock_position: StockPosition,
    stabiliser_distance: StabiliserDistance,
) -> Result:
    """Torque on the stock of a steering nozzle.

    It is the size of M_n - M_st, whichever way that turns, and at least M_min. Each centre of pressure is measured
    aft from the leading edge of its own part.
    """
    require(stock_position < nozzle_length, "stock_position", "must lie within the length of the nozzle")
    k = step("stock_ratio", "k", stock_position / nozzle_length, clause="2.2.3.2")
    b = step("centre_slope", "b", 0.796 - 0.011 * (thrust_loading - 7.18) ** 2, clause="2.2.3.2")
    c = step("centre_offset", "c", 0.1585 - 0.0916 * sqrt(thrust_loading), clause="2.2.3.2")
    r_n = step("nozzle_centre", "r_n", nozzle_length * (b * k + c), "m", clause="2.2.3.2")
    if r_n < 0:
        notice(
            "The centre of pressure falls ahead of the nozzle: the formula is doubtful at this thrust loading.",
            clause="2.2.3.2",
        )
    r_st = step("stabiliser_centre", "r_st", 0.25 * stabiliser_length, "m", clause="2.2.3.2")
    m_n = step("nozzle_torque", "M_n", nozzle_force * (stock_position - r_n), "kNm", label="Torque of the ring")
    m_st = step("stabiliser_torque", "M_st", stabiliser_force * (stabiliser_distance + r_st), "kNm")
    net = step("net_torque", "M_t,0", m_n - m_st, "kNm")
    ring = 28.1 * nozzle_force / nozzle_factor * (0.72 * nozzle_length - stock_position)
    fin = (
        7.8
        * stabiliser_force
        / (race_factor * aspect_factor)
        * (nozzle_length - stock_position + 0.5 * stabiliser_length)
    )
    m_min = step("minimum_torque", "M_min", ring + fin, "kNm")
    if net < 0 and -net > m_min:
        reading("vrs.nozzle_torque_size")
    m_t = step("rudder_torque", "M_t", at_least(abs(net), m_min), "kNm", label="Design torque")
    return outputs(rudder_torque=m_t, minimum_torque=m_min, net_torque=net, nozzle_centre=r_n, stabiliser_centre=r_st)

"""3.3: force, torque, bending moments and reactions of a steering nozzle with a fixed stabiliser."""

from typing import Annotated

from shiprules.core import LineTable, Number, Result, calculation, outputs, reading, require, step
from shiprules.prs.quantities import Speed
from shiprules.prs.s03_steering_gear.quantities import metres, newtons, square_metres

from .nozzle_factors import steering_nozzle_factors

NozzleDiameter = Annotated[float, metres("D_d", "Inside diameter of the nozzle", 1.5)]
NozzleLength = Annotated[float, metres("l_d", "Length of the nozzle", 1.05)]
PropellerDiameter = Annotated[float, metres("D", "Diameter of the propeller", 1.48)]
ThrustInNewtons = Annotated[
    float, newtons("T_s", "Propeller thrust at that speed", 38_000, "Clause 3.10.2 takes the same thrust in kN.")
]
MeanWake = Annotated[
    float,
    Number(
        "w",
        "",
        "Mean wake factor",
        least=0,
        below=1,
        usual=(0, 0.4),
        example=0.1,
        help="From reliable tests or a formula agreed with PRS. Otherwise give 0.",
    ),
]
StabiliserHeight = Annotated[float, metres("h_st", "Height of the stabiliser", 1.5)]
StabiliserLength = Annotated[float, metres("l_st", "Length of the stabiliser", 0.6)]
StabiliserArea = Annotated[float, square_metres("A_st", "Area of the stabiliser", 0.9)]
NozzleForce = Annotated[
    float, newtons("F_d", "Force on the nozzle alone", 52_000, "From 3.3.2.1, without the stabiliser.")
]
StabiliserForce = Annotated[float, newtons("F_st", "Force on the stabiliser", 12_000, "From 3.3.2.1.", zero=True)]
TotalForce = Annotated[float, newtons("F_l", "Force on nozzle and stabiliser together", 64_000, "From 3.3.2.1.")]
StockPosition = Annotated[float, metres("l_td", "Stock axis abaft the nozzle's leading edge", 0.47)]
PressureCentre = Annotated[
    float,
    Number(
        "r_d",
        "m",
        "Nozzle force abaft the leading edge",
        least=-5,
        most=5,
        usual=(0, 0.5),
        example=0.2,
        help="Our copy does not define it. Take it from tests or agree it with PRS; VRS 2.2.3.2 has an expression.",
    ),
]
StabiliserOffset = Annotated[float, metres("a", "Stabiliser's leading edge abaft the stock axis", 0.45, zero=True)]
FirstHeight = Annotated[
    float,
    metres("h_1", "Height h_1", 1.8, "From the sketch of the supported nozzle in Table 3.3.4, which our copy lacks."),
]
SecondHeight = Annotated[float, metres("h_2", "Height h_2", 2.1, "From the same sketch.")]
CouplingLever = Annotated[float, metres("h_1", "Line of the force to the coupling", 0.9)]
BearingLever = Annotated[float, metres("h_2", "Line of the force to the lower bearing", 1.15)]
BearingSpacing = Annotated[float, metres("h_3", "Distance between the stock bearings", 1.0)]

STABILISER_FACTORS = LineTable("prs/s03_steering_gear/nozzles/table_3.3.2.1-2.csv", "Table 3.3.2.1-2")


@calculation("3.3.2.1", "Table 3.3.2.1-1", "Table 3.3.2.1-2", example={"speed": 16})
def steering_nozzle_force(
    *,
    nozzle_diameter: NozzleDiameter,
    nozzle_length: NozzleLength,
    propeller_diameter: PropellerDiameter,
    thrust_in_newtons: ThrustInNewtons,
    speed: Speed,
    wake_factor: MeanWake = 0,
    stabiliser_height: StabiliserHeight,
    stabiliser_length: StabiliserLength,
    stabiliser_area: StabiliserArea,
) -> Result:
    """Side force on a steering nozzle and its fixed stabiliser, in newtons.

    The speed is the greatest ahead, in km/h, at the load line: for a tug or pusher, that with one barge.
    The result is for scantlings, and not for choosing the steering gear.
    """
    require(speed > 0, "speed", "must be above 0 km/h")
    require(propeller_diameter <= nozzle_diameter, "propeller_diameter", "must not exceed the nozzle's inside diameter")
    v_p = step("inflow_speed", "v_p", speed * (1 - wake_factor), "km/h")
    reading("prs.thrust_loading_constant")
    loading = step("thrust_loading", "ξ_T", 3.22e-2 * thrust_in_newtons / (propeller_diameter**2 * v_p**2))
    ratio = step("length_ratio", "λ_d", nozzle_length / nozzle_diameter)
    factors = steering_nozzle_factors(thrust_loading=loading, length_ratio=ratio)
    aspect = step("stabiliser_aspect_ratio", "λ_st", stabiliser_height / stabiliser_length)
    m = step("stabiliser_aspect_factor", "m", STABILISER_FACTORS.at(aspect, "m"), clause="Table 3.3.2.1-2")
    f_d = step("nozzle_force", "F_d", 2.86 * factors.nozzle_factor * nozzle_diameter * nozzle_length * v_p**2, "N")
    f_st = step("stabiliser_force", "F_st", 2.86 * factors.stabiliser_factor * m * stabiliser_area * v_p**2, "N")
    f_l = step("total_force", "F_l", f_d + f_st, "N")
    return outputs(total_force=f_l, nozzle_force=f_d, stabiliser_force=f_st, thrust_loading=loading, length_ratio=ratio)


@calculation("3.3.3", "3.3.2.2")
def steering_nozzle_torque(
    *,
    nozzle_force: NozzleForce,
    stabiliser_force: StabiliserForce,
    stock_position: StockPosition,
    pressure_centre: PressureCentre,
    stabiliser_offset: StabiliserOffset,
    stabiliser_length: StabiliserLength,
) -> Result:
    """Torque on the stock of a steering nozzle, in Nm.

    `signed_torque` is positive when the nozzle's own moment exceeds the stabiliser's, and `nozzle_torque` is its
    size. `stabiliser_centre` is measured from the stabiliser's leading edge, at the rule's least value.
    """
    reading("prs.nozzle_pressure_centre")
    r_st = step("stabiliser_centre", "r_st", 0.25 * stabiliser_length, "m", clause="3.3.2.2")
    m_d = step("nozzle_moment", "M_d", nozzle_force * (stock_position - pressure_centre), "Nm")
    m_st = step("stabiliser_moment", "M_st", stabiliser_force * (stabiliser_offset + r_st), "Nm")
    signed = step("signed_torque", "M_l,±", m_d - m_st, "Nm")
    return outputs(
        nozzle_torque=step("nozzle_torque", "M_l", abs(signed), "Nm"), signed_torque=signed, stabiliser_centre=r_st
    )


@calculation("Table 3.3.4", "3.3.4")
def spade_nozzle_loads(
    *,
    total_force: TotalForce,
    coupling_lever: CouplingLever,
    bearing_lever: BearingLever,
    bearing_spacing: BearingSpacing,
) -> Result:
    """Bending moments and bearing reactions of a steering nozzle without a pintle."""
    reading("prs.nozzle_heights")
    require(bearing_lever >= coupling_lever, "bearing_lever", "must reach at least as far as the coupling")
    m_2 = step("bearing_moment", "M_2", 1.1 * total_force * bearing_lever, "Nm")
    m_3 = step("coupling_moment", "M_3", 1.1 * total_force * coupling_lever, "Nm")
    r_1 = step("lower_bearing_force", "R_1", 1.1 * total_force * (1 + bearing_lever / bearing_spacing), "N")
    r_3 = step("upper_bearing_force", "R_3", 1.1 * total_force * bearing_lever / bearing_spacing, "N")
    return outputs(bearing_moment=m_2, coupling_moment=m_3, lower_bearing_force=r_1, upper_bearing_force=r_3)


@calculation("Table 3.3.4", "3.3.4")
def supported_nozzle_loads(
    *, total_force: TotalForce, first_height: FirstHeight, second_height: SecondHeight
) -> Result:
    """Bending moments and reactions of a steering nozzle on a pintle.

    The moments are sizes, without sign. `pintle_force` is as printed. `balancing_pintle_force` is what the pintle
    carries if the two reactions add up to 1.1 times the force: the greater of the two is the safe one.
    """
    reading("prs.nozzle_heights")
    reading("prs.nozzle_pintle_reaction")
    ratio = step("height_ratio", "h_2/h_1", second_height / first_height)
    m_2 = step("bearing_moment", "M_2", abs(0.13 * total_force * first_height * (1.17 * ratio - 1)), "Nm")
    m_3 = step("coupling_moment", "M_3", abs(0.21 * total_force * first_height * (1.05 * ratio - 1)), "Nm")
    r_1 = step("lower_bearing_force", "R_1", total_force * (0.53 - 0.24 * (ratio - 1.1)), "N")
    require(r_1 > 0, "second_height", "is so far above h_1 that the table gives no positive reaction")
    r_2 = step("pintle_force", "R_2", total_force * (0.57 - 0.24 * (ratio - 1.1)), "N")
    other = step("balancing_pintle_force", "R_2′", 1.1 * total_force - r_1, "N")
    return outputs(
        bearing_moment=m_2, coupling_moment=m_3, lower_bearing_force=r_1, pintle_force=r_2, balancing_pintle_force=other
    )

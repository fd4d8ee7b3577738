"""Clauses 1.3.5.6.2 to 1.3.5.7: ice torque as an excitation, and the shaft line's response."""

from typing import Annotated

from shiprules.core import (
    Count,
    KeyTable,
    Number,
    Result,
    all_of,
    at_least,
    calculation,
    least,
    not_above,
    not_below,
    outputs,
    reading,
    refuse,
    require,
    round_down,
    sin,
    step,
    total,
)
from shiprules.rs.quantities import MotorTorque, NominalTorque, PitchType, TabulatedBlades, TwoStroke, positive

from .propeller_loads import ice_thickness
from .quantities import DATA, BollardSpeed, IceTorque, NominalSpeed, PolarClass, PrimeMover

Case = Annotated[
    int,
    Count(
        "",
        "",
        "Excitation case",
        least=1,
        most=4,
        usual=(1, 4),
        example=1,
        help="1, 2 and 4 are single blocks; 3 is two blocks.",
    ),
]
Angle = Annotated[
    float, Number("φ", "deg", "Rotation since the first impact began", least=0, most=7200, usual=(0, 1440), example=400)
]
Highest = Annotated[
    float, Number("Q_r,max", "kNm", "Highest response torque", least=-1e5, most=1e5, usual=(500, 3000), example=950)
]
Lowest = Annotated[
    float,
    Number(
        "Q_r,min",
        "kNm",
        "Lowest response torque",
        least=-1e5,
        most=1e5,
        usual=(-500, 500),
        example=150,
        help="Negative if the torque reverses.",
    ),
]
Resonance = Annotated[
    float,
    positive(
        "n_res",
        "rev/s",
        "Propeller speed at first blade order resonance",
        (0.5, 6),
        1.4,
        "The natural frequency in Hz over the number of blades.",
    ),
]
EngineTorque = Annotated[
    float, positive("Q_emax", "kNm", "Maximum engine torque", (50, 3000), 420, "Reduced to the speed of the component.")
]
EngineInertia = Annotated[
    float,
    positive(
        "I",
        "kg m2",
        "Inertia on the engine side of the component",
        (1000, 40_000),
        14_000,
        "Reduced to the speed of the component.",
    ),
]
TotalInertia = Annotated[
    float,
    positive(
        "I_t",
        "kg m2",
        "Inertia of the whole propulsion system",
        (10_000, 100_000),
        24_000,
        "Reduced to the speed of the component.",
    ),
]
Vibratory = Annotated[
    float,
    positive(
        "Q_vib",
        "kNm",
        "Vibratory torque in open water",
        (10, 1000),
        90,
        "From the frequency domain calculation. Used for the directly coupled two-stroke only.",
    ),
]
OpenWater = Annotated[
    float,
    Number(
        "Q_opw", "kNm", "Greatest open water response to the engine", least=0, most=1e5, usual=(0, 1000), example=90
    ),
]
IceResponse = Annotated[float, positive("Q_ice", "kNm", "Greatest response to ice cases 1 to 4", (50, 3000), 480)]

IMPACT_SHAPES = KeyTable(f"{DATA}/table_1.3.5.6.2.1.csv", "Table 1.3.5.6.2.1")
HARMONICS = KeyTable(f"{DATA}/table_1.3.5.6.2.2.csv", "Table 1.3.5.6.2.2", keys=2)
# An impact lasts at most 135 degrees, and long ones start at least 60 degrees apart.
OVERLAPPING_IMPACTS = ("latest", "previous", "earliest")


@calculation("1.3.5.6.2.1", "Table 1.3.5.6.2.1", "Appendix to Section 1")
def polar_ice_torque_sequence(
    *,
    polar_class: PolarClass,
    blade_count: TabulatedBlades,
    excitation_case: Case,
    ice_torque: IceTorque,
    rotation_angle: Angle,
) -> Result:
    """Ice torque during a milling sequence, polar class.

    The sum over all blades (and both blocks in case 3) at one angle. C_q rises linearly with the angle over the first
    of the N_Q revolutions and falls over the last; afterwards the torque is zero. The impact count is Z·N_Q.
    """
    row = IMPACT_SHAPES.row(excitation_case)
    c_q = step("impact_factor", "C_q", row["impact_factor"], clause="Table 1.3.5.6.2.1")
    column = next((f"duration_{blades}" for blades in (3, 4, 5, 6) if blade_count == blades), "duration_6")
    duration = step("impact_duration", "α_i", row[column], "deg", clause="Table 1.3.5.6.2.1")
    turns = step("milling_revolutions", "N_Q", 2 * ice_thickness(polar_class))
    count = step("impact_count", "ZN_Q", blade_count * turns)
    shift = step("phase_shift", "Δφ", 360 / (2 * blade_count) if excitation_case == 3 else 360 / blade_count, "deg")
    ramp = step("ramp_factor", "k_r", at_least(least(rotation_angle / 360, 1.0, turns - rotation_angle / 360), 0.0))
    if ramp < 1:
        reading("rs.polar_torque_ramp")
    before = step("earlier_impacts", "j", round_down(rotation_angle / shift))
    pulses = []
    for age, name in enumerate(OVERLAPPING_IMPACTS):
        angle = rotation_angle - (before - age) * shift if age else at_least(rotation_angle - before * shift, 0.0)
        if age == 0 or (before >= age and angle < duration):
            angle = step(f"{name}_impact_angle", f"φ_{age + 1}", angle, "deg")
            pulse = c_q * ice_torque * sin(angle * 180 / duration) if angle < duration else 0.0
            pulses.append(step(f"{name}_impact_torque", f"Q_{age + 1}", pulse, "kNm"))
    torque = step("excitation_torque", "Q", ramp * total(pulses), "kNm")
    return outputs(
        excitation_torque=torque,
        milling_revolutions=turns,
        impact_count=count,
        impact_factor=c_q,
        impact_duration=duration,
    )


@calculation("1.3.5.6.2.2", "Table 1.3.5.6.2.2")
def polar_ice_torque_harmonics(
    *, blade_count: TabulatedBlades, excitation_case: Case, ice_torque: IceTorque, rotation_angle: Angle
) -> Result:
    """Ice torque for a frequency domain calculation, polar class.

    A mean and two harmonics that stand for endless milling, and their sum at one angle.
    """
    row = HARMONICS.row(blade_count, excitation_case)
    c_q0, c_q1, c_q2 = (step(f"coefficient_{n}", f"C_q{n}", row[f"c_q{n}"], clause=HARMONICS.title) for n in (0, 1, 2))
    mean = step("mean_torque", "Q_0", c_q0 * ice_torque, "kNm")
    first = step("first_order_amplitude", "Q_1", c_q1 * ice_torque, "kNm")
    second = step("second_order_amplitude", "Q_2", c_q2 * ice_torque, "kNm")
    e_0 = step("ice_blocks", "E_0", row["e_0"])
    a_1, a_2 = step("first_phase", "α_1", row["alpha_1"], "deg"), step("second_phase", "α_2", row["alpha_2"], "deg")
    angle = step("blade_order_angle", "θ", blade_count * e_0 * rotation_angle, "deg")
    torque = step("excitation_torque", "Q_F", mean + first * sin(angle + a_1) + second * sin(2 * angle + a_2), "kNm")
    return outputs(
        excitation_torque=torque, mean_torque=mean, first_order_amplitude=first, second_order_amplitude=second
    )


@calculation("1.3.5.6.2.2")
def polar_response_torque_amplitude(*, highest_torque: Highest, lowest_torque: Lowest) -> Result:
    """Greatest torque amplitude of a simulated response, polar class."""
    require(lowest_torque <= highest_torque, "lowest_torque", "must not exceed the highest torque")
    return outputs(torque_amplitude=step("torque_amplitude", "Q_Amax", (highest_torque - lowest_torque) / 2, "kNm"))


@calculation("1.3.5.6.3.2")
def polar_resonance_check(
    *, resonance_speed: Resonance, nominal_rotational_speed: NominalSpeed, bollard_rotational_speed: BollardSpeed
) -> Result:
    """Whether the shaft line needs a dynamic analysis, polar class.

    It does if the resonance lies within 0.2 n_n either side of the bollard speed, edges included.
    """
    reading("rs.polar_resonance_band")
    low = step("lowest_speed", "n_low", bollard_rotational_speed - 0.2 * nominal_rotational_speed, "rev/s")
    high = step("highest_speed", "n_high", bollard_rotational_speed + 0.2 * nominal_rotational_speed, "rev/s")
    needed = step(
        "dynamic_analysis_required", "", all_of(not_below(resonance_speed, low), not_above(resonance_speed, high))
    )
    return outputs(dynamic_analysis_required=needed, lowest_speed=low, highest_speed=high)


@calculation("1.3.5.6.3.1", example={"motor_peak_torque": 600})
def polar_maximum_engine_torque(
    *,
    pitch_type: PitchType,
    prime_mover: PrimeMover,
    nominal_torque: NominalTorque,
    motor_peak_torque: MotorTorque | None = None,
) -> Result:
    """Maximum engine torque where it is not known, polar class.

    The motor's peak torque is needed for electric drive, and ignored otherwise.
    """
    if prime_mover != "electric":
        torque = 0.75 * nominal_torque if pitch_type == "fixed" and prime_mover == "diesel" else nominal_torque
    elif motor_peak_torque is None:
        refuse("motor_peak_torque", "must be given for an electric motor")
    else:
        torque = motor_peak_torque
    return outputs(engine_torque=step("engine_torque", "Q_emax", torque, "kNm"))


@calculation("1.3.5.6.3.1")
def polar_shaft_design_torque(
    *,
    engine_torque: EngineTorque,
    ice_torque: IceTorque,
    engine_side_inertia: EngineInertia,
    total_inertia: TotalInertia,
    direct_two_stroke: TwoStroke,
    vibratory_torque: Vibratory | None = None,
) -> Result:
    """Design torque of a shaft line without resonance, polar class.

    The greatest response torque Q_r, which is the peak torque of 1.3.6. Reduce all torques to the component's speed.
    """
    require(engine_side_inertia <= total_inertia, "engine_side_inertia", "must not exceed the total inertia")
    steady = engine_torque
    if direct_two_stroke:
        if vibratory_torque is None:
            refuse("vibratory_torque", "must be given for a directly coupled two-stroke engine")
        steady = engine_torque + vibratory_torque
    return outputs(
        peak_torque=step("peak_torque", "Q_r", steady + ice_torque * engine_side_inertia / total_inertia, "kNm")
    )


@calculation("1.3.5.7")
def polar_superposed_peak_torque(
    *, engine_torque: EngineTorque, open_water_response: OpenWater, ice_response: IceResponse
) -> Result:
    """Peak torque from frequency domain responses, polar class.

    For a directly coupled plant, with all three torques at the same shaft speed.
    """
    return outputs(peak_torque=step("peak_torque", "Q_peak", engine_torque + open_water_response + ice_response, "kNm"))

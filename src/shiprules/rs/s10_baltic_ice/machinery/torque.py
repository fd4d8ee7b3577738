"""Clauses 10.7.5.3.3 and 10.7.5.3.4: ice torque as an excitation, and the shaft line's design torque."""

from typing import Annotated

from shiprules.core import (
    Count,
    Flag,
    KeyTable,
    Number,
    Result,
    all_of,
    any_of,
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

from .conditions import design_class, ice_thickness
from .quantities import DATA, BollardSpeed, IceClass, IceTorque, NominalSpeed, PrimeMover, Submerged

REDUCED = "Reduced to the speed of the component."


def _response(symbol: str, label: str, example: float) -> Number:
    return Number(symbol, "kNm", label, least=0, most=1e5, usual=(0, 1500), example=example, help=REDUCED)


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
        help="Case 3 has two ice blocks, the others one.",
    ),
]
Angle = Annotated[
    float, Number("φ", "deg", "Rotation since the first impact began", least=0, most=7200, usual=(0, 1260), example=400)
]
Resonance = Annotated[
    float,
    positive(
        "n_res",
        "rev/s",
        "Propeller speed at first blade order resonance",
        (0.5, 6),
        2.8,
        "The torsional natural frequency in Hz over the number of blades.",
    ),
]
LowestSpeed = Annotated[
    float, Number("n_min", "rev/s", "Lowest operating speed", least=0, most=30, usual=(0, 1), example=0.9)
]
EngineTorque = Annotated[float, positive("Q_emax", "kNm", "Maximum engine torque", (50, 3000), 420, REDUCED)]
EngineInertia = Annotated[
    float, positive("I_e", "kg m2", "Inertia on the engine side of the component", (1000, 50_000), 14_000, REDUCED)
]
TotalInertia = Annotated[
    float, positive("I_t", "kg m2", "Inertia of the whole propulsion system", (10_000, 150_000), 24_000, REDUCED)
]
MeansIncluded = Annotated[bool, Flag("The simulation includes the mean torques of engine and propeller")]
Vibratory = Annotated[float, _response("Q_vib", "Vibratory torque in open water", 90)]
Simulated = Annotated[float, _response("Q_rtd", "Greatest simulated torque", 560)]
FirstResponse = Annotated[float, _response("Q_rf1", "Response at blade order", 380)]
SecondResponse = Annotated[float, _response("Q_rf2", "Response at twice blade order", 30)]

IMPACT_SHAPES = KeyTable(f"{DATA}/table_10.7.5.3.4.1.csv", "Table 10.7.5.3.4.1")
HARMONICS = KeyTable(f"{DATA}/table_10.7.5.3.4.2.csv", "Table 10.7.5.3.4.2", keys=2)
# The longest impact lasts 135 degrees and such impacts start at least 60 apart, so at most three overlap.
OVERLAPPING_IMPACTS = ("latest", "previous", "earliest")


def _require_part_of_total(engine_side_inertia: float, total_inertia: float) -> None:
    require(engine_side_inertia <= total_inertia, "engine_side_inertia", "must not exceed the total inertia")


@calculation("Table 10.7.5.3.3", example={"motor_peak_torque": 600})
def baltic_maximum_engine_torque(
    *,
    pitch_type: PitchType,
    prime_mover: PrimeMover,
    nominal_torque: NominalTorque,
    motor_peak_torque: MotorTorque | None = None,
) -> Result:
    """Maximum engine torque where it is not known, Baltic ice class.

    The motor's peak torque is needed for electric drive, and ignored otherwise.
    """
    if prime_mover == "electric":
        if motor_peak_torque is None:
            refuse("motor_peak_torque", "must be given for an electric motor")
        torque = motor_peak_torque
    elif pitch_type == "fixed" and prime_mover == "diesel":
        torque = 0.75 * nominal_torque
    else:
        torque = nominal_torque
    return outputs(engine_torque=step("engine_torque", "Q_emax", torque, "kNm"))


@calculation("10.7.5.3.4")
def baltic_shaft_resonance_check(
    *,
    resonance_speed: Resonance,
    lowest_operating_speed: LowestSpeed,
    nominal_rotational_speed: NominalSpeed,
    bollard_rotational_speed: BollardSpeed,
) -> Result:
    """Whether the shaft line needs a torsional vibration analysis in ice, Baltic ice class.

    It does if the resonance lies in the operating range, from the lowest speed to n_n, or within 20 % of the bollard
    speed. Edges are included.
    """
    require(
        lowest_operating_speed <= nominal_rotational_speed, "lowest_operating_speed", "must not exceed the speed at MCR"
    )
    low = step("band_lower_speed", "n_low", 0.8 * bollard_rotational_speed, "rev/s")
    high = step("band_upper_speed", "n_high", 1.2 * bollard_rotational_speed, "rev/s")
    operating = step(
        "in_operating_range",
        "",
        all_of(
            not_below(resonance_speed, lowest_operating_speed), not_above(resonance_speed, nominal_rotational_speed)
        ),
    )
    near = step("near_bollard_speed", "", all_of(not_below(resonance_speed, low), not_above(resonance_speed, high)))
    needed = step("dynamic_analysis_required", "", any_of(operating, near))
    return outputs(dynamic_analysis_required=needed, band_lower_speed=low, band_upper_speed=high)


@calculation("10.7.5.3.3", example={"vibratory_torque": 90})
def baltic_shaft_design_torque(
    *,
    engine_torque: EngineTorque,
    ice_torque: IceTorque,
    engine_side_inertia: EngineInertia,
    total_inertia: TotalInertia,
    direct_two_stroke: TwoStroke,
    vibratory_torque: Vibratory | None = None,
) -> Result:
    """Design torque of a shaft line without resonance, Baltic ice class.

    Reduce every torque to the component's speed. The vibratory torque counts only for the directly coupled two-stroke.
    """
    _require_part_of_total(engine_side_inertia, total_inertia)
    ice = step("transmitted_ice_torque", "Q_ice", ice_torque * engine_side_inertia / total_inertia, "kNm")
    if direct_two_stroke:
        if vibratory_torque is None:
            refuse("vibratory_torque", "must be given for a directly coupled two-stroke engine")
        peak = engine_torque + vibratory_torque + ice
    else:
        peak = engine_torque + ice
    return outputs(peak_torque=step("peak_torque", "Q_peak", peak, "kNm"))


@calculation("10.7.5.3.4.1", "Table 10.7.5.3.4.1")
def baltic_ice_torque_sequence(
    *,
    ice_class: IceClass,
    submerged_in_ballast: Submerged,
    blade_count: TabulatedBlades,
    excitation_case: Case,
    ice_torque: IceTorque,
    rotation_angle: Angle,
) -> Result:
    """Ice torque during a milling sequence, Baltic ice class.

    The sum over all blades (and both blocks in case 3) at one angle. C_q rises linearly with the angle over the first
    of the N_Q revolutions and falls over the last; afterwards the torque is zero. The impact count is Z·N_Q.
    """
    row = IMPACT_SHAPES.row(excitation_case)
    c_q = step("impact_factor", "C_q", row["c_q"], clause="Table 10.7.5.3.4.1")
    column = f"blades_{3 if blade_count <= 3 else 4 if blade_count <= 4 else 5 if blade_count <= 5 else 6}"
    duration = step("impact_duration", "α_i", row[column], "deg", clause="Table 10.7.5.3.4.1")
    turns = step("milling_revolutions", "N_Q", 2 * ice_thickness(design_class(ice_class, submerged_in_ballast)))
    count = step("impact_count", "ZN_Q", blade_count * turns)
    shift = step("phase_shift", "Δφ", 360 / (2 * blade_count) if excitation_case == 3 else 360 / blade_count, "deg")
    ramp = step("ramp_factor", "k_r", at_least(least(rotation_angle / 360, 1.0, turns - rotation_angle / 360), 0.0))
    if ramp < 1:
        reading("rs.baltic_torque_ramp")
    earlier = step("earlier_impacts", "j", round_down(rotation_angle / shift))
    latest = step("latest_impact_angle", "φ_1", at_least(rotation_angle - earlier * shift, 0.0), "deg")
    pulses = []
    for age, name in enumerate(OVERLAPPING_IMPACTS):
        angle = latest + age * shift if age else latest
        if age == 0 or (earlier >= age and angle < duration):
            pulse = c_q * ice_torque * sin(angle * 180 / duration) if angle < duration else 0.0
            pulses.append(step(f"{name}_impact_torque", f"Q_{age + 1}", pulse, "kNm"))
    return outputs(
        excitation_torque=step("excitation_torque", "Q", ramp * total(pulses), "kNm"),
        milling_revolutions=turns,
        impact_count=count,
        impact_factor=c_q,
        impact_duration=duration,
    )


@calculation("10.7.5.3.4.1")
def baltic_time_domain_peak_torque(
    *, simulated_torque: Simulated, mean_torques_included: MeansIncluded, engine_torque: EngineTorque
) -> Result:
    """Design torque from a time domain simulation, Baltic ice class."""
    peak = simulated_torque if mean_torques_included else engine_torque + simulated_torque
    return outputs(peak_torque=step("peak_torque", "Q_peak", peak, "kNm"))


@calculation("10.7.5.3.4.2", "Table 10.7.5.3.4.2")
def baltic_ice_torque_harmonics(
    *, blade_count: TabulatedBlades, excitation_case: Case, ice_torque: IceTorque, rotation_angle: Angle
) -> Result:
    """Ice torque for a frequency domain calculation, Baltic ice class.

    A mean and two harmonics that stand for endless milling, and their sum at one angle.
    """
    row = HARMONICS.row(blade_count, excitation_case)
    c_q0, c_q1, c_q2 = (step(f"coefficient_{n}", f"C_q{n}", row[f"c_q{n}"]) for n in (0, 1, 2))
    mean = step("mean_torque", "Q_0", c_q0 * ice_torque, "kNm")
    first = step("first_order_amplitude", "Q_1", c_q1 * ice_torque, "kNm")
    second = step("second_order_amplitude", "Q_2", c_q2 * ice_torque, "kNm")
    e_0 = step("ice_blocks", "E_0", row["e_0"])
    alpha_1 = step("first_phase", "α_1", row["alpha_1"], "deg")
    alpha_2 = step("second_phase", "α_2", row["alpha_2"], "deg")
    angle = step("blade_order_angle", "θ", blade_count * e_0 * rotation_angle, "deg")
    torque = mean + first * sin(angle + alpha_1) + second * sin(2 * angle + alpha_2)
    return outputs(
        excitation_torque=step("excitation_torque", "Q_F", torque, "kNm"),
        mean_torque=mean,
        first_order_amplitude=first,
        second_order_amplitude=second,
    )


@calculation("10.7.5.3.4.2", "Table 10.7.5.3.4.2")
def baltic_frequency_domain_peak_torque(
    *,
    blade_count: TabulatedBlades,
    excitation_case: Case,
    ice_torque: IceTorque,
    engine_torque: EngineTorque,
    vibratory_torque: Vibratory,
    engine_side_inertia: EngineInertia,
    total_inertia: TotalInertia,
    first_order_response: FirstResponse,
    second_order_response: SecondResponse,
) -> Result:
    """Design torque from a frequency domain calculation, Baltic ice class.

    Give the ice torque for the speed under consideration, and reduce every torque to the component's speed.
    """
    _require_part_of_total(engine_side_inertia, total_inertia)
    c_q0 = step("mean_torque_factor", "C_q0", HARMONICS.row(blade_count, excitation_case)["c_q0"])
    ice = step("transmitted_ice_torque", "Q_ice", ice_torque * c_q0 * engine_side_inertia / total_inertia, "kNm")
    peak = engine_torque + vibratory_torque + ice + first_order_response + second_order_response
    return outputs(peak_torque=step("peak_torque", "Q_peak", peak, "kNm"))

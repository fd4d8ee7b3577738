"""Clauses 1.3.6.5.5 to 1.3.6.5.9: gears, clutches, couplings and bearings."""

from typing import Annotated

from shiprules.core import (
    Count,
    Number,
    Result,
    all_of,
    calculation,
    greatest,
    log10,
    not_above,
    not_below,
    outputs,
    reading,
    require,
    step,
    verdict,
)
from shiprules.rs.quantities import BladeCount, positive

from .quantities import PeakTorque, SpectrumCycles, TorqueAmplitude, Yield

Root = Annotated[
    float,
    positive("S_F", "", "Tooth root safety factor", (1, 3), 1.7, "By ISO 6336 method B, or ISO 10300 for bevel gears."),
]
Pitting = Annotated[float, positive("S_H", "", "Pitting safety factor", (1, 3), 1.3, "By ISO 6336.")]
Scuffing = Annotated[
    float,
    positive(
        "S_S",
        "",
        "Scuffing safety factor",
        (1, 3),
        1.4,
        "By ISO/TR 13989 at peak torque, the oil one FZG stage below its specification.",
    ),
]
Capacity = Annotated[float, positive("Q_c", "kNm", "Torque capacity of the wheel's connection", (200, 8000), 1800)]
HubStress = Annotated[float, positive("σ_hub", "MPa", "Stress in the wheel's hub", (100, 700), 360)]
Pinions = Annotated[int, Count("z_p", "", "Pinions on the output wheel", least=1, most=8, usual=(1, 2), example=1)]
GearRatio = Annotated[
    float,
    Number("u", "", "Speed of the gear over that of the output wheel", least=1, most=200, usual=(1, 8), example=1),
]
Single = Annotated[
    float,
    positive(
        "T_kmax2",
        "kNm",
        "Coupling's capacity for one cycle",
        (200, 6000),
        1300,
        "Or the torque at which a twist limiter is reached, if lower.",
    ),
]
Repeated = Annotated[float, positive("T_kmax1", "kNm", "Coupling's capacity at 5·10⁴ cycles", (100, 4000), 900)]
Vibratory = Annotated[float, positive("T_KV", "kNm", "Permissible vibratory torque at 10⁶ cycles", (50, 2000), 380)]
Spread = Annotated[float, positive("ΔT_kmax", "kNm", "Permissible torque range at 5·10⁴ cycles", (100, 4000), 800)]
Thrust = Annotated[float, positive("T_r", "kN", "Design thrust", (300, 10_000), 2328, "From 1.3.5.5.2.")]
AxialFailure = Annotated[
    float,
    positive(
        "F_ex,a",
        "kN",
        "Axial force from the blade failure load",
        (500, 10_000),
        2720,
        "Taking F_ex itself is on the safe side.",
    ),
]
BearingCapacity = Annotated[
    float, positive("T_c", "kN", "Capacity of the thrust bearing and its housing", (500, 12_000), 3000)
]
Life = Annotated[
    float,
    positive(
        "L_10a",
        "h",
        "Life of a rolling bearing",
        (10_000, 200_000),
        60_000,
        "By ISO 281 at rated speed. Leave it out for plain bearings.",
    ),
]


@calculation("1.3.6.5.5")
def polar_gear_check(
    *,
    root_safety: Root,
    pitting_safety: Pitting,
    scuffing_safety: Scuffing,
    peak_torque: PeakTorque,
    connection_capacity: Capacity,
    hub_stress: HubStress,
    yield_strength: Yield,
) -> Result:
    """Safety of gear teeth and of a wheel's connection to its shaft, polar class."""
    teeth = verdict(
        "teeth_pass",
        all_of(not_below(root_safety, 1.5), not_below(pitting_safety, 1.2), not_below(scuffing_safety, 1.2)),
    )
    needed = step("required_capacity", "Q_c,min", 1.8 * peak_torque, "kNm")
    limit = step("permissible_hub_stress", "σ_perm", 0.8 * yield_strength, "MPa")
    connection = verdict(
        "connection_passes", all_of(not_below(connection_capacity, needed), not_above(hub_stress, limit))
    )
    return outputs(
        required_capacity=needed, permissible_hub_stress=limit, teeth_pass=teeth, connection_passes=connection
    )


@calculation("1.3.6.5.5")
def polar_gear_load_cycles(
    *, spectrum_cycles: SpectrumCycles, blade_count: BladeCount, pinion_count: Pinions, gear_ratio: GearRatio
) -> Result:
    """Ice load cycles of a gear wheel or pinion, polar class.

    The output wheel's count, times the gear ratio for a faster wheel or pinion.
    """
    wheel = step("output_wheel_cycles", "N_w", spectrum_cycles * pinion_count / blade_count)
    return outputs(gear_cycles=step("gear_cycles", "N_g", wheel * gear_ratio), output_wheel_cycles=wheel)


@calculation("1.3.6.5.6")
def polar_clutch_torque(*, peak_torque: PeakTorque) -> Result:
    """Least static and dynamic friction torque of a clutch, polar class."""
    static = step("static_torque", "Q_stat", 1.3 * peak_torque, "kNm")
    return outputs(static_torque=static, dynamic_torque=step("dynamic_torque", "Q_dyn", 2 * static / 3, "kNm"))


@calculation("1.3.6.5.7")
def polar_elastic_coupling_check(
    *,
    peak_torque: PeakTorque,
    torque_amplitude: TorqueAmplitude,
    spectrum_cycles: SpectrumCycles,
    single_cycle_capacity: Single,
    repeated_capacity: Repeated,
    vibratory_capacity: Vibratory,
    range_capacity: Spread,
) -> Result:
    """Peak and fatigue strength of an elastic coupling, polar class.

    Each capacity must exceed its required value, which includes the 20 % margin or the fatigue factor of 1.5.
    """
    require(spectrum_cycles > 1e6, "spectrum_cycles", "must exceed 10⁶, the count at which the coupling is checked")
    reading("rs.polar_coupling_criteria")
    early = step("share_at_50000", "k_1", 1 - log10(5e4) / log10(spectrum_cycles))
    late = step("share_at_million", "k_2", 1 - log10(1e6) / log10(spectrum_cycles))
    single = step("required_single_cycle", "T_kmax2,min", peak_torque / 0.8, "kNm")
    repeated = step("required_repeated", "T_kmax1,min", 1.5 * early * peak_torque, "kNm")
    vibratory = step("required_vibratory", "T_KV,min", 1.5 * late * peak_torque, "kNm")
    spread = step("required_range", "ΔT_kmax,min", 1.5 * early * torque_amplitude, "kNm")
    met = all_of(
        single < single_cycle_capacity,
        repeated < repeated_capacity,
        vibratory < vibratory_capacity,
        spread < range_capacity,
    )
    return outputs(
        required_single_cycle=single,
        required_repeated=repeated,
        required_vibratory=vibratory,
        required_range=spread,
        passes=verdict("passes", met),
    )


@calculation("1.3.6.5.9")
def polar_bearing_check(
    *,
    design_thrust: Thrust,
    axial_failure_load: AxialFailure,
    thrust_capacity: BearingCapacity,
    bearing_life: Life | None = None,
) -> Result:
    """Thrust bearing capacity and rolling bearing life, polar class.

    The two axial loads are taken separately, with a safety factor of 1.
    """
    needed = step("required_capacity", "T_c,min", greatest(design_thrust, axial_failure_load), "kN")
    life = [] if bearing_life is None else [not_below(bearing_life, 40_000)]
    return outputs(
        required_capacity=needed, passes=verdict("passes", all_of(not_below(thrust_capacity, needed), *life))
    )

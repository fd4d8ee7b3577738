"""Clause 1.3.6.4: blade bolts and the pitch mechanism."""

from typing import Annotated

from shiprules.core import (
    PI,
    Number,
    Result,
    all_of,
    calculation,
    greatest,
    least,
    not_below,
    outputs,
    require,
    sqrt,
    step,
    verdict,
)
from shiprules.mechanics.stresses import von_mises
from shiprules.rs.quantities import positive

from .quantities import (
    TIGHTENING_FACTORS,
    BoltCount,
    Diameter,
    FailureLoad,
    HubDiameter,
    PinCount,
    PitchCircle,
    ProvenTightening,
    Tensile,
    Tightening,
    Yield,
)

IceStress = Annotated[float, positive("σ_ice", "MPa", "Stress under the design ice load", (50, 600), 210)]
FailureStress = Annotated[float, positive("σ_ex", "MPa", "Stress under the blade failure load", (100, 900), 460)]
LocalStress = Annotated[float, positive("σ_loc", "MPa", "Ice load stress with local concentrations", (50, 900), 400)]
FatigueSafety = Annotated[
    float,
    positive(
        "S_fat",
        "",
        "Safety factor found against fatigue",
        (1, 3),
        1.7,
        "Needed only if a fatigue analysis is required.",
    ),
]
BoltRadius = Annotated[float, positive("r_bolt", "m", "Shaft axis to the plane of the blade bolts", (0.2, 0.9), 0.6)]
Spindle = Annotated[float, positive("Q_smax", "kNm", "Ice spindle torque", (30, 2000), 343, "From 1.3.5.3.7.")]
FailureSpindle = Annotated[
    float, positive("Q_sex", "kNm", "Spindle torque at blade failure", (100, 5000), 1135, "From 1.3.5.4.2.")
]
Friction = Annotated[
    float,
    Number(
        "Q_fr",
        "kNm",
        "Friction torque approved by the Register",
        least=0,
        most=1e5,
        usual=(0, 500),
        example=300,
        help="Left out, it is 0.33 of the design spindle torque.",
    ),
]
Arm = Annotated[float, positive("l_m", "m", "Pitching centre to the pin's axis", (0.1, 0.6), 0.3)]
PinHeight = Annotated[float, positive("h_pin", "mm", "Height of the actuating pin", (40, 300), 110)]
PinDiameter = Annotated[float, positive("d_pin", "mm", "Diameter of the actuating pin", (60, 400), 180)]
BackSpindle = Annotated[
    float, positive("Q_sb", "kNm", "Spindle torque from the backward force, magnitude", (30, 2000), 343)
]
ForeSpindle = Annotated[
    float, positive("Q_sf", "kNm", "Spindle torque from the forward force, magnitude", (30, 2000), 295)
]


def tightening_factor(method: str, proven: float | None) -> float:
    return step("bolt_tightening_factor", "α", TIGHTENING_FACTORS[method] if proven is None else proven)


def transmitted_torque(ice: float, failure: float, friction: float | None) -> float:
    q_s = step("design_spindle_torque", "Q_s", greatest(1.3 * ice, failure), "kNm")
    if friction is not None:
        require(friction < q_s, "friction_torque", "must be less than the design spindle torque")
    q_fr = step("friction_loss", "Q_fr", 0.33 * q_s if friction is None else friction, "kNm")
    return q_s - q_fr


@calculation("1.3.6.4.1")
def polar_hub_part_check(
    *,
    ice_stress: IceStress,
    failure_stress: FailureStress,
    local_stress: LocalStress,
    yield_strength: Yield,
    tensile_strength: Tensile,
    fatigue_safety_factor: FatigueSafety | None = None,
) -> Result:
    """Safety of a blade bolt, pitch mechanism part or propeller fitting, polar class.

    The factors must exceed 1.5 (ice, fatigue) and 1.0 (blade failure). Fatigue analysis is required unless the local
    stress is below both yield and 0.7 σ_u; if it is required and no fatigue factor is given, the part does not pass.
    """
    require(yield_strength <= tensile_strength, "yield_strength", "must not exceed the tensile strength")
    ice = step("ice_safety_factor", "S_ice", yield_strength / ice_stress)
    failure = step("failure_safety_factor", "S_ex", yield_strength / failure_stress)
    limit = step("fatigue_threshold", "σ_lim", least(yield_strength, 0.7 * tensile_strength), "MPa")
    needed = step("fatigue_analysis_required", "", not_below(local_stress, limit))
    fatigue = []
    if needed:
        fatigue = [False if fatigue_safety_factor is None else fatigue_safety_factor > 1.5]
    passes = verdict("passes", all_of(ice > 1.5, failure > 1.0, *fatigue))
    return outputs(
        ice_safety_factor=ice, failure_safety_factor=failure, fatigue_analysis_required=needed, passes=passes
    )


@calculation("1.3.6.4.2")
def polar_blade_bolts(
    *,
    blade_failure_load: FailureLoad,
    diameter: Diameter,
    hub_diameter: HubDiameter,
    bolt_plane_radius: BoltRadius,
    pitch_circle_diameter: PitchCircle,
    bolt_count: BoltCount,
    yield_strength: Yield,
    tightening: Tightening,
    proven_tightening_factor: ProvenTightening | None = None,
) -> Result:
    """Blade bolts, polar class.

    The effective diameter in way of the thread, and the moment that the joint must carry. The safety factor is 1.
    """
    require(hub_diameter < 0.8 * diameter, "hub_diameter", "must be less than 0.8 D")
    require(bolt_plane_radius < 0.4 * diameter, "bolt_plane_radius", "must be less than 0.8 R")
    moment = step("bolt_moment", "M_bolt", blade_failure_load * (0.8 * diameter / 2 - bolt_plane_radius), "kNm")
    alpha = tightening_factor(tightening, proven_tightening_factor)
    size = 41 * sqrt(
        blade_failure_load
        * (0.8 * diameter - hub_diameter)
        * alpha
        / (yield_strength * bolt_count * pitch_circle_diameter)
    )
    return outputs(bolt_diameter=step("bolt_diameter", "d_bb", size, "mm"), bolt_moment=moment)


@calculation("1.3.6.4.3")
def polar_blade_fitted_pins(
    *,
    spindle_torque: Spindle,
    failure_spindle_torque: FailureSpindle,
    pitch_circle_diameter: PitchCircle,
    pin_count: PinCount,
    yield_strength: Yield,
    friction_torque: Friction | None = None,
) -> Result:
    """Fitted pins between a blade and its carrier, polar class."""
    torque = transmitted_torque(spindle_torque, failure_spindle_torque, friction_torque)
    size = 66 * sqrt(torque / (pitch_circle_diameter * pin_count * yield_strength))
    return outputs(pin_diameter=step("pin_diameter", "d_fp", size, "mm"))


@calculation("1.3.6.4.3")
def polar_actuating_pin_stress(
    *,
    spindle_torque: Spindle,
    failure_spindle_torque: FailureSpindle,
    pin_arm: Arm,
    pin_height: PinHeight,
    actuating_pin_diameter: PinDiameter,
    friction_torque: Friction | None = None,
) -> Result:
    """Von Mises stress in the pin that turns a blade, polar class."""
    force = step(
        "pin_force", "F", transmitted_torque(spindle_torque, failure_spindle_torque, friction_torque) / pin_arm, "kN"
    )
    bending = step("bending_stress", "σ", 1000 * force * pin_height / 2 / (PI * actuating_pin_diameter**3 / 32), "MPa")
    shear = step("shear_stress", "τ", 1000 * force / (PI / 4 * actuating_pin_diameter**2), "MPa")
    return outputs(pin_stress=step("pin_stress", "σ_vM", von_mises(bending, shear), "MPa"), pin_force=force)


@calculation("1.3.6.4.3")
def polar_spindle_torque_amplitude(
    *, backward_spindle_torque: BackSpindle, forward_spindle_torque: ForeSpindle
) -> Result:
    """Spindle torque amplitude for fatigue of the pitch mechanism, polar class."""
    amplitude = (backward_spindle_torque + forward_spindle_torque) / 2
    return outputs(spindle_torque_amplitude=step("spindle_torque_amplitude", "Q_samax", amplitude, "kNm"))

"""Clauses 10.7.5.4 and 10.7.6.2: the blade's failure load, static strength and fatigue."""

from typing import Annotated

from shiprules.core import (
    KeyTable,
    LineTable,
    Number,
    Result,
    at_least,
    calculation,
    greatest,
    ln,
    log10,
    not_above,
    not_below,
    notice,
    outputs,
    reading,
    require,
    step,
    verdict,
)
from shiprules.rs.quantities import BladeCount, Ducted, positive

from .conditions import baltic_blade_reference_stresses
from .propeller_loads import weibull_shape
from .quantities import (
    DATA,
    AreaRatio,
    BackwardForce,
    Diameter,
    ForwardForce,
    IceLoadCount,
    ProofStrength,
    TensileStrength,
)


def _reduction(symbol: str, label: str, example: float) -> Number:
    return Number(symbol, "", label, above=0, most=1, usual=(0.5, 1), example=example)


def _principal(symbol: str, label: str, usual: tuple[float, float], example: float) -> Number:
    help = "At the same point under load cases 3 and 1, or 4 and 2. Signed, tension positive."
    return Number(symbol, "MPa", label, least=-3000, most=3000, usual=usual, example=example, help=help)


Chord = Annotated[float, positive("c", "m", "Chord of the blade section", (0.4, 2.5), 1.25)]
Thickness = Annotated[
    float, Number("t", "m", "Greatest thickness of the blade section", above=0, most=2, usual=(0.05, 0.4), example=0.22)
]
Radius = Annotated[
    float, positive("r", "m", "Radius of the blade section", (0.25, 1.2), 0.85, "From the shaft's axis.")
]
FailureLoad = Annotated[float, positive("F_ex", "kN", "Blade failure load", (300, 8000), 3020)]
LeadingPart = Annotated[float, positive("C_LE0.8", "m", "Chord at 0.8 R ahead of the spindle axis", (0.1, 1.5), 0.6)]
TrailingPart = Annotated[float, positive("C_TE0.8", "m", "Chord at 0.8 R behind the spindle axis", (0.1, 2), 0.9)]
StressFactor = Annotated[
    float, positive("C_1", "", "Actual stress over beam stress", (1, 2), 1.6, "1.6 if it is not known.")
]
BladeStress = Annotated[
    float,
    positive(
        "σ_st",
        "MPa",
        "Greatest blade stress under F_b or F_f",
        (50, 500),
        250,
        "The von Mises stress, if from finite elements.",
    ),
]
FatigueStrength = Annotated[
    float, positive("σ_exp", "MPa", "Mean fatigue strength at 10⁸ cycles in sea water", (60, 200), 110)
]
ForwardStress = Annotated[float, _principal("σ_f", "Principal stress under the forward ice load", (20, 400), 190)]
BackwardStress = Annotated[float, _principal("σ_b", "Principal stress under the backward ice load", (-400, -20), -155)]
SizeFactor = Annotated[float, _reduction("γ_ε", "Reduction for scatter and size, γ_ε1 times γ_ε2", 0.67)]
AmplitudeFactor = Annotated[float, _reduction("γ_v", "Reduction for variable amplitude", 0.75)]
MeanFactor = Annotated[float, _reduction("γ_m", "Reduction for mean stress", 0.75)]
Slope = Annotated[
    float,
    positive(
        "m",
        "",
        "Slope of a constant-slope S-N curve",
        (3, 9),
        8,
        "Leave it out for the two-slope curve, which applies if the curve is not known. m/k must be 3 to 12.",
    ),
]

WAIVER = KeyTable(f"{DATA}/table_10.7.6.2.3-1.csv", "Table 10.7.6.2.3-1")
TWO_SLOPES = KeyTable(f"{DATA}/table_10.7.6.2.3.2.csv", "Table 10.7.6.2.3.2")
ONE_SLOPE = LineTable(f"{DATA}/table_10.7.6.2.3.3.csv", "Table 10.7.6.2.3.3")


@calculation("10.7.5.4.1", "10.7.2")
def baltic_blade_failure_load(
    *,
    diameter: Diameter,
    chord: Chord,
    thickness: Thickness,
    section_radius: Radius,
    proof_strength: ProofStrength,
    tensile_strength: TensileStrength,
) -> Result:
    """Load that breaks a blade by plastic bending, Baltic ice class.

    It acts at 0.8 R in the blade's weakest direction. Take the weakest section outside the root fillet.
    """
    require(
        not not_below(section_radius, 0.4 * diameter), "section_radius", "must lie inside 0.8 R, where the load acts"
    )
    stress = baltic_blade_reference_stresses(
        proof_strength=proof_strength, tensile_strength=tensile_strength
    ).reference_stress
    load = 300 * chord * thickness**2 * stress / (0.8 * diameter - 2 * section_radius)
    return outputs(blade_failure_load=step("blade_failure_load", "F_ex", load, "kN"))


@calculation("10.7.5.4.2")
def baltic_blade_failure_spindle_torque(
    *,
    blade_failure_load: FailureLoad,
    expanded_area_ratio: AreaRatio,
    blade_count: BladeCount,
    leading_edge_length: LeadingPart,
    trailing_edge_length: TrailingPart,
) -> Result:
    """Spindle torque when a blade fails, Baltic ice class.

    The second output takes the arm of Table 10.7.2 instead: two thirds of the longer part of the chord.
    """
    reading("rs.baltic_failure_spindle_arm")
    c_spex = step("spindle_factor", "C_spex", at_least(0.7 * (1 - (4 * expanded_area_ratio / blade_count) ** 3), 0.3))
    torque = greatest(leading_edge_length, 0.8 * trailing_edge_length) * c_spex * blade_failure_load
    torque = step("failure_spindle_torque", "Q_sex", torque, "kNm")
    other = 2 * greatest(leading_edge_length, trailing_edge_length) / 3 * blade_failure_load
    other = step("two_thirds_arm_torque", "Q_2/3", other, "kNm", clause="Table 10.7.2")
    return outputs(failure_spindle_torque=torque, two_thirds_arm_torque=other, spindle_factor=c_spex)


@calculation("10.7.6.2.1")
def baltic_blade_root_stress(
    *,
    diameter: Diameter,
    chord: Chord,
    thickness: Thickness,
    section_radius: Radius,
    backward_blade_force: BackwardForce,
    forward_blade_force: ForwardForce,
    stress_factor: StressFactor = 1.6,
) -> Result:
    """Stress at the root of a blade, Baltic ice class.

    For sections inside half the radius. Final approval needs finite elements as well.
    """
    require(section_radius < diameter / 4, "section_radius", "must be less than 0.5 R for the simplified formula")
    radius = step("propeller_radius", "R", diameter / 2, "m")
    force = step("blade_force", "F", greatest(backward_blade_force, forward_blade_force), "kN")
    moment = step("bending_moment", "M_BL", (0.75 - section_radius / radius) * radius * force, "kNm")
    stress = step("blade_stress", "σ_st", stress_factor * moment / (100 * chord * thickness**2), "MPa")
    return outputs(blade_stress=stress, bending_moment=moment)


@calculation("10.7.6.2.2", "10.7.2")
def baltic_blade_static_strength(
    *, blade_stress: BladeStress, proof_strength: ProofStrength, tensile_strength: TensileStrength
) -> Result:
    """Static strength of a blade, Baltic ice class."""
    stresses = baltic_blade_reference_stresses(proof_strength=proof_strength, tensile_strength=tensile_strength)
    allowed = step("permissible_stress", "σ_perm", stresses.design_reference_stress / 1.3, "MPa")
    factor = step("safety_factor", "S", stresses.design_reference_stress / blade_stress)
    return outputs(safety_factor=factor, permissible_stress=allowed, passes=verdict("passes", not_below(factor, 1.3)))


@calculation("10.7.6.2.3", "Table 10.7.6.2.3-1")
def baltic_blade_fatigue_waiver(
    *,
    ducted: Ducted,
    ice_load_count: IceLoadCount,
    proof_strength: ProofStrength,
    tensile_strength: TensileStrength,
    mean_fatigue_strength: FatigueStrength,
) -> Result:
    """Whether a blade may go without a fatigue calculation, Baltic ice class."""
    stresses = baltic_blade_reference_stresses(proof_strength=proof_strength, tensile_strength=tensile_strength)
    row = WAIVER.row("ducted" if ducted else "open")
    b_1, b_2, b_3 = (step(f"coefficient_{n}", f"B_{n}", row[f"b_{n}"]) for n in (1, 2, 3))
    needed = b_1 * stresses.design_reference_stress**b_2 * log10(ice_load_count) ** b_3
    needed = step("waiver_strength", "σ_exp,req", needed, "MPa", label="Fatigue strength that earns the waiver")
    waived = step("fatigue_calculation_waived", "", not_below(mean_fatigue_strength, needed))
    return outputs(waiver_strength=needed, fatigue_calculation_waived=waived)


@calculation("10.7.6.2.4", "10.7.6.2.3.1", "10.7.6.2.3.2", "10.7.6.2.3.3", "Table 10.7.6.2.3.2", "Table 10.7.6.2.3.3")
def baltic_blade_fatigue(
    *,
    ducted: Ducted,
    ice_load_count: IceLoadCount,
    forward_stress: ForwardStress,
    backward_stress: BackwardStress,
    mean_fatigue_strength: FatigueStrength,
    curve_slope: Slope | None = None,
    size_factor: SizeFactor = 0.67,
    amplitude_factor: AmplitudeFactor = 0.75,
    mean_stress_factor: MeanFactor = 0.75,
) -> Result:
    """Fatigue strength at one point of a blade, Baltic ice class.

    The amplitude is half the size of the difference between the two signed stresses, so either face may be checked.
    """
    amplitude = step(
        "stress_amplitude", "σ_ice,max", 0.5 * abs(forward_stress - backward_stress), "MPa", clause="10.7.6.2.3.1"
    )
    require(not not_above(amplitude + 1, 1), "backward_stress", "must differ from the forward stress; mind the signs")
    if forward_stress * backward_stress > 0:
        notice(
            "The two stresses have one sign. Opposite loads normally give opposite signs, and a far larger amplitude."
        )
    strength = size_factor * amplitude_factor * mean_stress_factor * mean_fatigue_strength
    strength = step("characteristic_fatigue_strength", "σ_fl", strength, "MPa")
    if curve_slope is None:
        clause = "10.7.6.2.3.2"
        row = TWO_SLOPES.row("ducted" if ducted else "open")
        c_1, c_2, c_3, c_4 = (step(f"coefficient_{n}", f"C_{n}", row[f"c_{n}"], clause=clause) for n in (1, 2, 3, 4))
        rho = c_1 * amplitude**c_2 * strength**c_3 * log10(ice_load_count) ** c_4
    else:
        clause = "10.7.6.2.3.3"
        k = weibull_shape(ducted)
        require(
            3 * k <= curve_slope <= 12 * k, "curve_slope", "must give m/k from 3 to 12", clause="Table 10.7.6.2.3.3"
        )
        g = step("gamma_parameter", "G", ONE_SLOPE.at(curve_slope / k, "g"), clause="Table 10.7.6.2.3.3")
        n_r = step("reference_cycles", "N_R", 1e8, clause="10.7.2")
        rho = (g * ice_load_count / n_r) ** (1 / curve_slope) * ln(ice_load_count) ** (-1 / k)
    rho = step("spectrum_factor", "ρ", rho, clause=clause)
    stress = step("equivalent_fatigue_stress", "σ_fat", rho * amplitude, "MPa", clause="10.7.6.2.3.1")
    factor = step("safety_factor", "S", strength / stress)
    return outputs(
        safety_factor=factor,
        equivalent_fatigue_stress=stress,
        characteristic_fatigue_strength=strength,
        spectrum_factor=rho,
        passes=verdict("passes", not_below(factor, 1.5)),
    )

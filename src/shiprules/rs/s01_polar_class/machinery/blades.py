"""Clauses 1.3.5.4, 1.3.6.3.1 and 1.3.6.3.2: the static strength of a blade, and the load that breaks it."""

from typing import Annotated

from shiprules.core import (
    Items,
    Result,
    at_least,
    calculation,
    greatest,
    least,
    not_above,
    outputs,
    require,
    step,
    verdict,
)
from shiprules.rs.quantities import BladeCount, positive

from .quantities import AreaRatio, BackwardForce, BladeTensile, BladeYield, Diameter, FailureLoad, ForwardForce

RADIUS = positive("r", "m", "Radius of the section", (0.4, 1.1), 0.75, "From the shaft axis, outside the root fillet.")
CHORD = positive("c", "m", "Chord of the section", (0.5, 2.5), 1.15)
THICKNESS = positive("t", "m", "Greatest thickness of the section", (0.08, 0.45), 0.2)
Radius = Annotated[float, RADIUS]
Chord = Annotated[float, CHORD]
Thickness = Annotated[float, THICKNESS]
Radii = Annotated[list[float], Items(RADIUS, group="section", example=[0.75, 0.9, 1.05], fewest=1)]
Chords = Annotated[list[float], Items(CHORD, group="section", example=[1.15, 1.3, 1.45], fewest=1)]
Thicknesses = Annotated[list[float], Items(THICKNESS, group="section", example=[0.2, 0.18, 0.16], fewest=1)]
Leading = Annotated[float, positive("c_LE0.8", "m", "Chord ahead of the spindle axis at 0.8 R", (0.2, 1.8), 0.7)]
Trailing = Annotated[float, positive("c_TE0.8", "m", "Chord behind the spindle axis at 0.8 R", (0.2, 1.8), 0.95)]
StressRatio = Annotated[
    float, positive("C_1", "", "Actual stress over that of beam theory", (1, 2), 1.6, "1.6 if not known.")
]
Stress = Annotated[
    float,
    positive(
        "σ_st", "MPa", "Blade stress under the design load", (50, 500), 242, "Von Mises stress if from finite elements."
    ),
]


@calculation("Table 1.3.4.1")
def polar_blade_reference_stresses(*, blade_yield_strength: BladeYield, blade_tensile_strength: BladeTensile) -> Result:
    """Reference stresses of a blade material, polar class.

    σ_ref1 gives the failure load; σ_ref2 limits the working stress.
    """
    require(
        blade_yield_strength <= blade_tensile_strength, "blade_yield_strength", "must not exceed the tensile strength"
    )
    first = step("failure_reference_stress", "σ_ref1", 0.6 * blade_yield_strength + 0.4 * blade_tensile_strength, "MPa")
    second = step("reference_stress", "σ_ref2", least(0.7 * blade_tensile_strength, first), "MPa")
    return outputs(reference_stress=second, failure_reference_stress=first)


@calculation("1.3.5.4.1")
def polar_blade_failure_load(
    *,
    diameter: Diameter,
    section_radii: Radii,
    section_chords: Chords,
    section_thicknesses: Thicknesses,
    blade_yield_strength: BladeYield,
    blade_tensile_strength: BladeTensile,
) -> Result:
    """Load that bends a blade plastically, polar class.

    It acts at 0.8 R, and is the least over the sections given, which run from the root to 0.5 R.
    """
    stress = polar_blade_reference_stresses(
        blade_yield_strength=blade_yield_strength, blade_tensile_strength=blade_tensile_strength
    ).failure_reference_stress
    loads = []
    for n, (r, c, t) in enumerate(zip(section_radii, section_chords, section_thicknesses, strict=True), 1):
        require(not_above(r, diameter / 4), "section_radii", f"must not lie beyond 0.5 R = {diameter / 4:g} m")
        loads.append(
            step(f"section_{n}_load", f"F_ex,{n}", 0.3 * c * t**2 / (0.8 * diameter - 2 * r) * stress * 1000, "kN")
        )
    return outputs(blade_failure_load=step("blade_failure_load", "F_ex", least(*loads), "kN"))


@calculation("1.3.5.4.2")
def polar_blade_failure_spindle_torque(
    *,
    blade_failure_load: FailureLoad,
    leading_chord: Leading,
    trailing_chord: Trailing,
    expanded_area_ratio: AreaRatio,
    blade_count: BladeCount,
) -> Result:
    """Spindle torque as a blade fails, polar class."""
    c_fex = step("force_reduction", "C_fex", 1 - (4 * expanded_area_ratio / blade_count) ** 3)
    c_spex = step("spindle_coefficient", "C_spex", at_least(0.7 * c_fex, 0.3))
    torque = greatest(leading_chord, 0.8 * trailing_chord) * c_spex * blade_failure_load
    return outputs(
        failure_spindle_torque=step("failure_spindle_torque", "Q_sex", torque, "kNm"), spindle_coefficient=c_spex
    )


@calculation("1.3.6.3.1")
def polar_blade_root_stress(
    *,
    diameter: Diameter,
    section_radius: Radius,
    section_chord: Chord,
    section_thickness: Thickness,
    backward_blade_force: BackwardForce,
    forward_blade_force: ForwardForce,
    stress_ratio: StressRatio = 1.6,
) -> Result:
    """Blade stress near the root by the simplified formula, polar class.

    Only for sections inside 0.5 R.
    """
    require(section_radius < diameter / 4, "section_radius", f"must be less than 0.5 R = {diameter / 4:g} m")
    radius = step("propeller_radius", "R", diameter / 2, "m")
    force = step("blade_force", "F", greatest(backward_blade_force, forward_blade_force), "kN")
    moment = step("bending_moment", "M_BL", (0.75 - section_radius / radius) * radius * force, "kNm")
    stress = step("blade_stress", "σ_st", stress_ratio * moment / (100 * section_chord * section_thickness**2), "MPa")
    return outputs(blade_stress=stress, bending_moment=moment)


@calculation("1.3.6.3.2")
def polar_blade_static_check(
    *, blade_stress: Stress, blade_yield_strength: BladeYield, blade_tensile_strength: BladeTensile
) -> Result:
    """Static strength of a blade, polar class."""
    reference = polar_blade_reference_stresses(
        blade_yield_strength=blade_yield_strength, blade_tensile_strength=blade_tensile_strength
    ).reference_stress
    limit = step("permissible_stress", "σ_perm", reference / 1.3, "MPa")
    return outputs(permissible_stress=limit, passes=verdict("passes", not_above(blade_stress, limit)))

"""Section 20.A: stress cycles, scope and built-in misalignment."""

from typing import Annotated

from shiprules.bki.quantities import YieldStrength
from shiprules.core import Choice, Result, all_of, calculation, not_above, outputs, require, step, verdict

from .quantities import FatClass, NominalRange, stress, stress_range

UpperStress = Annotated[float, stress("σ_max", "Upper stress of the cycle", 150)]
LowerStress = Annotated[float, stress("σ_min", "Lower stress of the cycle", -70)]
SeawayRange = Annotated[float, stress_range("Δσ_sea", "Peak stress range from the seaway", 220, "Spectrum A.", least=0)]
LoadingRange = Annotated[float, stress_range("Δσ_load", "Stress range from changes of draught or loading", 60, least=0)]
DesignLife = Annotated[int, Choice("Design life", {20: "About 20 years", 30: "30 years"})]
JOINTS = {
    "butt": "Butt weld, A3 to A10",
    "shop_butt": "Butt weld, A1, A2 or A11",
    "cruciform": "Cruciform joint, D1 to D5",
    "tee": "T joint, D1 to D3",
    "one_side_fillet": "Fillet on one plate surface, C7 or C8",
}
Joint = Annotated[str, Choice("Joint", JOINTS)]

MISALIGNMENT = {"shop_butt": 1.15, "butt": 1.30, "cruciform": 1.45, "tee": 1.25, "one_side_fillet": 1.25}


def range_and_mean(upper: float, lower: float) -> tuple[float, float]:
    return (
        step("stress_range", "Δσ", upper - lower, "N/mm2", clause="20.A.1"),
        step("mean_stress", "σ_m", (upper + lower) / 2, "N/mm2", clause="20.A.1"),
    )


@calculation("20.A.1")
def fatigue_stress_cycle(*, upper_stress: UpperStress, lower_stress: LowerStress) -> Result:
    """Range and mean of a stress cycle."""
    require(upper_stress >= lower_stress, "upper_stress", "must not be below the lower stress")
    delta, mean = range_and_mean(upper_stress, lower_stress)
    return outputs(stress_range=delta, mean_stress=mean)


@calculation("20.A.2.2")
def fatigue_screening(*, fat_class: FatClass, seaway_range: SeawayRange, loading_range: LoadingRange) -> Result:
    """Whether a detail is exempt from fatigue analysis.

    Both limits must be met.
    """
    seaway = step("seaway_limit", "Δσ_lim,sea", 2.5 * fat_class, "N/mm2")
    combined = step("combined_limit", "Δσ_lim", 4.0 * fat_class, "N/mm2")
    exempt = verdict(
        "exempt", all_of(not_above(seaway_range, seaway), not_above(seaway_range + loading_range, combined))
    )
    return outputs(exempt=exempt, seaway_limit=seaway, combined_limit=combined)


@calculation("20.A.2.3", "20.A.2")
def fatigue_nominal_range_limit(*, nominal_range: NominalRange, yield_strength: YieldStrength) -> Result:
    """Greatest nominal stress range for which the section holds.

    Beyond it lies low-cycle fatigue.
    """
    limit = step("maximum_range", "Δσ_lim", 1.5 * yield_strength, "N/mm2")
    return outputs(maximum_range=limit, passes=verdict("passes", not_above(nominal_range, limit)))


@calculation("20.A.2.4", "20.A.2.5", "20.A.2")
def fatigue_design_cycles(*, design_life: DesignLife, seaway_range: SeawayRange, loading_range: LoadingRange) -> Result:
    """Cycles to assume from the seaway, and from changes of loading.

    Changes of loading count no cycles while they move the mean stress by less than the seaway's range, provided
    that the seaway's range is for the worst loading condition.
    """
    cycles = step("cycles", "n_max", 5e7 if design_life == 20 else 7.5e7, label="Cycles of spectrum A")
    loading = step("loading_cycles", "n_load", 0.0 if loading_range < seaway_range else 1000.0, clause="20.A.2.5")
    return outputs(cycles=cycles, loading_cycles=loading)


@calculation("20.A.3.3")
def fatigue_misalignment_factor(*, joint: Joint) -> Result:
    """Stress increase from misalignment that the FAT classes already include."""
    return outputs(misalignment_factor=step("misalignment_factor", "k_m", MISALIGNMENT[joint]))

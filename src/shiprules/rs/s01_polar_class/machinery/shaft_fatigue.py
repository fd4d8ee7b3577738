"""Clauses 1.3.6.2 and 1.3.6.5: the shaft line's load spectrum and fatigue."""

from typing import Annotated

from shiprules.core import (
    Count,
    Items,
    Number,
    Result,
    all_of,
    calculation,
    least,
    log10,
    not_above,
    not_below,
    notice,
    outputs,
    reading,
    require,
    sqrt,
    step,
    together,
    total,
    verdict,
)
from shiprules.rs.quantities import positive

from .quantities import Cycles, SpectrumCycles, Tensile, TorqueAmplitude, Yield

Applied = Annotated[
    list[float],
    Items(
        Number("n", "", "Cycles applied", least=0, most=1e12, usual=(1, 1e6), example=1000),
        group="block",
        example=[6, 33, 200, 1300, 7900, 49_000, 310_000, 1.9e6, 1.2e7, 7.4e7],
        fewest=1,
    ),
]
Endured = Annotated[
    list[float],
    Items(
        Number("N", "", "Cycles to failure", least=1, most=1e30, usual=(1e4, 1e9), example=1e6),
        group="block",
        example=[2e4, 4e4, 9e4, 2e5, 7e5, 3e6, 3e7, 5e8, 3e10, 3e13],
        fewest=1,
    ),
]
GreatestStress = Annotated[float, positive("σ_max", "MPa", "Greatest stress of the spectrum", (50, 800), 260)]
StressLimit = Annotated[
    float,
    positive("σ_lim", "MPa", "Limit on that stress", (200, 800), 383, "σ_ref2 for a blade, yield for any other part."),
]
Block = Annotated[int, Count("i", "", "Load block, 1 being the highest", least=1, most=1000, usual=(1, 10), example=3)]
Blocks = Annotated[int, Count("N_bl", "", "Number of load blocks", least=10, most=1000, usual=(10, 100), example=10)]
Reduction = Annotated[
    float,
    Number(
        "K",
        "",
        "Joint effect of notch, size and mean stress",
        least=1,
        most=20,
        usual=(1, 4),
        example=1.8,
        help="It divides the polished strength. The clause gives no values: take it from the fatigue analysis.",
    ),
]


@calculation("1.3.6.2")
def polar_miner_sum(
    *,
    applied_cycles: Applied,
    cycles_to_failure: Endured,
    greatest_stress: GreatestStress | None = None,
    stress_limit: StressLimit | None = None,
) -> Result:
    """Cumulative fatigue damage, polar class.

    It passes with a sum of at most 1 over at least ten blocks, and with the greatest stress, if given, within its
    limit. The S-N curve must already hold the safety factor.
    """
    together(greatest_stress=greatest_stress, stress_limit=stress_limit)
    damage = step("damage", "D", total(n / life for n, life in zip(applied_cycles, cycles_to_failure, strict=True)))
    blocks = step("block_count", "k", len(applied_cycles))
    conditions = [not_above(damage, 1), not_below(blocks, 10)]
    if greatest_stress is None or stress_limit is None:
        notice("The greatest stress is not checked. It is limited to σ_ref2 in a blade, and to yield in other parts.")
    else:
        conditions.append(not_above(greatest_stress, stress_limit))
    return outputs(damage=damage, passes=verdict("passes", all_of(*conditions)))


@calculation("1.3.6.5")
def polar_shaft_torque_spectrum(
    *, torque_amplitude: TorqueAmplitude, spectrum_cycles: SpectrumCycles, cycles: Cycles
) -> Result:
    """Torque amplitude reached a given number of times, polar class."""
    require(cycles <= spectrum_cycles, "cycles", "must not exceed the load cycles of the shaft line")
    amplitude = torque_amplitude * (1 - log10(cycles) / log10(spectrum_cycles))
    return outputs(exceeded_amplitude=step("exceeded_amplitude", "Q_A", amplitude, "kNm"))


@calculation("1.3.6.5")
def polar_shaft_load_block(
    *, torque_amplitude: TorqueAmplitude, spectrum_cycles: SpectrumCycles, block: Block, block_count: Blocks = 10
) -> Result:
    """Cycles and torque amplitude of one load block, polar class.

    With Weibull exponent 1. Every cycle of a block counts at the block's upper amplitude, so block 1 is at 100 %.
    """
    require(block <= block_count, "block", "must not exceed the number of blocks")
    reached = step("cumulative_cycles", "N_i", spectrum_cycles ** (1 - (1 - block / block_count)))
    earlier = step("earlier_cycles", "Σn", spectrum_cycles ** ((block - 1) / block_count) if block > 1 else 0.0)
    return outputs(
        block_cycles=step("block_cycles", "n_i", reached - earlier),
        block_amplitude=step("block_amplitude", "Q_A,i", torque_amplitude * (1 - (block - 1) / block_count), "kNm"),
    )


@calculation("1.3.6.5.2.4")
def polar_shaft_fatigue_strength(
    *, yield_strength: Yield, tensile_strength: Tensile, strength_reduction: Reduction
) -> Result:
    """Fatigue strength of a shaft, polar class.

    σ_F and τ_F are for polished specimens. The three limits are shear stresses with their safety factors: low cycle
    at 10⁴ cycles (not divided by K), high cycle τ_F/(1.6 K) at 3·10⁶, and long life τ_F/(1.8 K) at 10⁹.
    """
    require(yield_strength <= tensile_strength, "yield_strength", "must not exceed the tensile strength")
    sigma = step("bending_fatigue_strength", "σ_F", 0.436 * yield_strength + 77, "MPa")
    tau = step("torsional_fatigue_strength", "τ_F", sigma / sqrt(3), "MPa")
    reading("rs.polar_low_cycle_strength")
    low = least(yield_strength, 0.7 * tensile_strength) / (sqrt(3) * 1.25)
    return outputs(
        torsional_fatigue_strength=tau,
        bending_fatigue_strength=sigma,
        low_cycle_limit=step("low_cycle_limit", "τ_LCF", low, "MPa"),
        high_cycle_limit=step("high_cycle_limit", "τ_HCF", tau / (1.6 * strength_reduction), "MPa"),
        long_life_limit=step("long_life_limit", "τ_HCF,9", tau / (1.8 * strength_reduction), "MPa"),
    )

"""Section 5.D.1 and Table 5.3: combining the hull girder stresses."""

from typing import Annotated

from shiprules.bki.quantities import FromAftEnd, Length, MaterialFactor
from shiprules.bki.s04_design_loads.basic_loads import USUAL_PROBABILITY_FACTOR, ProbabilityFactor, relative_position
from shiprules.core import (
    Choice,
    Number,
    Result,
    at_least,
    calculation,
    greatest,
    log10,
    not_above,
    note,
    outputs,
    step,
    verdict,
)
from shiprules.mechanics.stresses import von_mises

from .quantities import stress

Lifetime = Annotated[float, Number("n", "years", "Planned life", above=0, most=200, usual=(15, 50), example=25)]
Purpose = Annotated[
    str, Choice("Purpose", {"scantlings": "Scantlings, Sections 3 and 6 to 12", "fatigue": "Fatigue, Section 20"})
]
WeightingFactor = Annotated[
    float,
    Number(
        "f_F",
        "",
        "Weighting factor",
        least=0.75,
        most=1,
        usual=(0.75, 1),
        example=0.8,
        help="From 5.D.1: 0.8 for scantlings.",
    ),
]
SIGNED, EITHER_WAY = "With its sign; tension is positive.", "It acts either way, so its sign is ignored."
PRIMED = "The reduced stress of 5.D.1, with its sign."
HoggingStress = Annotated[float, stress("σ_WV,hog", "Stress from the hogging wave", 90, "Normal or shear; signed.")]
SaggingStress = Annotated[float, stress("σ_WV,sag", "Stress from the sagging wave", -102, "Of the same kind; signed.")]
StillWaterStress = Annotated[float, stress("σ_SW", "Still water bending stress", 59, SIGNED)]
WaveStress = Annotated[float, stress("σ_WV", "Vertical wave bending stress", 90, SIGNED)]
ReducedWaveStress = Annotated[float, stress("σ′_WV", "Vertical wave bending stress for case 3", 39, PRIMED)]
HorizontalStress = Annotated[float, stress("σ_WH", "Horizontal wave bending stress", 40, EITHER_WAY)]
StaticWarpingStress = Annotated[float, stress("σ_ST", "Static warping stress", 6, EITHER_WAY)]
WaveWarpingStress = Annotated[float, stress("σ_WT", "Wave warping stress", 25, EITHER_WAY)]
StillWaterShearStress = Annotated[float, stress("τ_SW", "Still water shear stress", 20, "With its sign.")]
WaveShearStress = Annotated[float, stress("τ_WV", "Vertical wave shear stress", 24, "With its sign.")]
ReducedWaveShearStress = Annotated[float, stress("τ′_WV", "Vertical wave shear stress for case 3", 10, PRIMED)]
HorizontalShearStress = Annotated[float, stress("τ_WH", "Horizontal wave shear stress", 8, EITHER_WAY)]
StaticTorsionShearStress = Annotated[float, stress("τ_ST", "Static torsional shear stress", 3, EITHER_WAY)]
WaveTorsionShearStress = Annotated[float, stress("τ_WT", "Wave torsional shear stress", 12, EITHER_WAY)]
NormalStress = Annotated[float, stress("σ_L", "Hull girder normal stress", 135, "From Table 5.3.")]
ShearStress = Annotated[float, stress("τ_L", "Hull girder shear stress", 40, "From the same load case.")]


@calculation("5.D.1")
def hull_stress_weighting_factors(
    *, length: Length, x: FromAftEnd, lifetime: Lifetime = 20.0, purpose: Purpose = "scantlings"
) -> Result:
    """Probability and weighting factors for the stress combinations.

    f_Q is 0.75 for a life of up to 20 years, and grows beyond that.
    """
    f_q = step("probability_factor", "f_Q", at_least(-0.125 * log10(2e-5 / lifetime), 0.75))
    position = relative_position(x, length)
    f_f = step("weighting_factor", "f_F", 0.8 if purpose == "scantlings" else 0.75 + position * (1 - position))
    return outputs(probability_factor=f_q, weighting_factor=f_f)


@calculation("5.D.1", example={"x": 33})
def oblique_sea_wave_stresses(
    *, length: Length, x: FromAftEnd, hogging_stress: HoggingStress, sagging_stress: SaggingStress
) -> Result:
    """Vertical wave stresses for load case 3.

    The primed stresses of Table 5.3, for the greatest and the smallest vertical wave moment. The same formulas serve
    for normal stress and for shear stress.
    """
    c = step("position_factor", "C", (relative_position(x, length) - 0.5) ** 2)
    high = step("greatest_moment_stress", "σ′_WV,max", (0.43 + c) * hogging_stress, "N/mm2")
    low = (0.43 + c * (0.5 - c)) * hogging_stress + c * (0.43 + c) * sagging_stress
    low = step("smallest_moment_stress", "σ′_WV,min", low, "N/mm2")
    return outputs(greatest_moment_stress=high, smallest_moment_stress=low)


def adverse(letter: str, kind: str, still: float, wave: float, *reversible: float) -> list[float]:
    """The static torsion, horizontal and wave torsion stresses, turned to add to the vertical wave stress."""
    note("Torsion and horizontal bending take the sense of the vertical wave stress, or else of the still water stress")
    leading = still if wave == 0 else wave
    sense = step(f"{kind}_sense", f"s_{letter}", -1.0 if leading < 0 else 1.0)
    return [sense * abs(each) for each in reversible]


@calculation("Table 5.3", "5.D.1")
def hull_girder_stress_combinations(
    *,
    still_water_stress: StillWaterStress,
    wave_stress: WaveStress,
    reduced_wave_stress: ReducedWaveStress,
    horizontal_stress: HorizontalStress,
    static_warping_stress: StaticWarpingStress,
    wave_warping_stress: WaveWarpingStress,
    still_water_shear_stress: StillWaterShearStress,
    wave_shear_stress: WaveShearStress,
    reduced_wave_shear_stress: ReducedWaveShearStress,
    horizontal_shear_stress: HorizontalShearStress,
    static_torsion_shear_stress: StaticTorsionShearStress,
    wave_torsion_shear_stress: WaveTorsionShearStress,
    probability_factor: ProbabilityFactor = USUAL_PROBABILITY_FACTOR,
    weighting_factor: WeightingFactor = 0.8,
) -> Result:
    """Design stresses of the six hull girder load cases.

    Work it once for hogging and once for sagging. Stresses from torsion and horizontal bending take the sign of σ_WV,
    or of τ_WV (of the still water stress if that is zero), so that the sum is extreme. f_Q is not taken below 0.75.
    `normal_stress` and `shear_stress` are the greatest sizes among the cases, and `equivalent_stress` is the greatest
    of any one case.
    """
    f_q = step("design_probability_factor", "f_Q′", at_least(probability_factor, 0.75), clause="5.D.1")
    f_f = weighting_factor
    sw, wv, wv3 = still_water_stress, wave_stress, reduced_wave_stress
    st, wh, wt = adverse("σ", "normal", sw, wv, static_warping_stress, horizontal_stress, wave_warping_stress)
    normal = {
        "1a": sw + st + f_q * wv,
        "1b": 0.7 * sw + st + 0.7 * f_q * wv,
        "2a": sw + st + f_q * (0.6 * wv + wh),
        "2b": 0.7 * sw + st + 0.7 * f_q * (0.6 * wv + wh),
        "3a": f_f * (sw + st + f_q * (wv3 + wh + wt)),
        "3b": f_f * (0.7 * sw + st + f_q * (0.7 * (wv3 + wh) + wt)),
    }
    sigmas = {f"normal_{case}": step(f"normal_{case}", f"σ_L{case}", normal[case], "N/mm2") for case in normal}
    sw, wv, wv3 = still_water_shear_stress, wave_shear_stress, reduced_wave_shear_stress
    reversible = static_torsion_shear_stress, horizontal_shear_stress, wave_torsion_shear_stress
    st, wh, wt = adverse("τ", "shear", sw, wv, *reversible)
    shear = {
        "1a": 0.7 * sw + st + 0.7 * f_q * wv,
        "1b": sw + st + f_q * wv,
        "2a": 0.7 * sw + st + 0.7 * f_q * (0.6 * wv + wh),
        "2b": sw + st + f_q * (0.6 * wv + wh),
        "3a": f_f * (0.7 * sw + st + f_q * (0.7 * (wv3 + wh) + wt)),
        "3b": f_f * (sw + st + f_q * (wv3 + wh + wt)),
    }
    taus = {f"shear_{case}": step(f"shear_{case}", f"τ_L{case}", shear[case], "N/mm2") for case in shear}
    sigma_l = step("normal_stress", "σ_L", greatest(*(abs(each) for each in sigmas.values())), "N/mm2")
    tau_l = step("shear_stress", "τ_L", greatest(*(abs(each) for each in taus.values())), "N/mm2")
    sigma_v = greatest(*map(von_mises, sigmas.values(), taus.values()))
    sigma_v = step("equivalent_stress", "σ_v", sigma_v, "N/mm2", clause="5.D.1.2")
    return outputs(normal_stress=sigma_l, shear_stress=tau_l, equivalent_stress=sigma_v, **sigmas, **taus)


@calculation("5.D.1.2")
def hull_girder_equivalent_stress(
    *, normal_stress: NormalStress, shear_stress: ShearStress, material_factor: MaterialFactor
) -> Result:
    """Equivalent hull girder stress against its limit."""
    sigma_v = step("equivalent_stress", "σ_v", von_mises(normal_stress, shear_stress), "N/mm2")
    limit = step("permissible_stress", "σ_v,p", 190 / material_factor, "N/mm2")
    passes = verdict("passes", not_above(sigma_v, limit))
    return outputs(equivalent_stress=sigma_v, permissible_stress=limit, passes=passes)

"""Clauses 1.3.5.3.8 and 1.3.6.3.3: fatigue of a blade."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Flag,
    KeyTable,
    LineTable,
    Number,
    Result,
    all_of,
    calculation,
    exp,
    ln,
    log10,
    not_above,
    not_below,
    outputs,
    reading,
    refuse,
    require,
    step,
    verdict,
)
from shiprules.rs.quantities import Ducted, positive

from .quantities import DATA, BladeTensile, Cycles, IceCycles

ForwardStress = Annotated[
    float,
    Number(
        "σ_f",
        "MPa",
        "Principal stress under the forward force",
        least=-2000,
        most=2000,
        usual=(20, 400),
        example=170,
        help="With its sign, tension positive. Pair load case 3 with 1, or 4 with 2.",
    ),
]
BackwardStress = Annotated[
    float,
    Number(
        "σ_b",
        "MPa",
        "Principal stress under the backward force",
        least=-2000,
        most=2000,
        usual=(-400, -20),
        example=-200,
        help="At the same point, with its sign: normally opposite to the forward one.",
    ),
]
Amplitude = Annotated[float, positive("σ_Amax", "MPa", "Greatest ice stress amplitude", (30, 350), 185)]
LoadShare = Annotated[
    float, Number("F/F_max", "", "Load as a share of the lifetime maximum", least=0, most=1, usual=(0, 1), example=0.5)
]
Material = Annotated[
    str,
    Choice(
        "Blade material",
        {
            "CU1": "Mn bronze, CU1",
            "CU2": "Mn-Ni bronze, CU2",
            "CU3": "Ni-Al bronze, CU3",
            "CU4": "Mn-Al bronze, CU4",
            "ferritic": "Ferritic stainless, 12Cr 1Ni",
            "martensitic_13cr": "Martensitic stainless, 13Cr 4Ni or 6Ni",
            "martensitic_16cr": "Martensitic stainless, 16Cr 5Ni",
            "austenitic": "Austenitic stainless, 19Cr 10Ni",
        },
        example="CU3",
    ),
]
Protected = Annotated[bool, Flag("Perfect galvanic protection (matters for ferritic steel only)")]
Thickness = Annotated[float, positive("t", "m", "Greatest blade thickness at the point", (0.03, 0.45), 0.2)]
Scatter = Annotated[float, Number("γ_ε1", "", "Reduction for scatter", above=0, most=1, usual=(0.7, 1), example=0.85)]
Variable = Annotated[
    float, Number("γ_v", "", "Reduction for variable amplitude", above=0, most=1, usual=(0.6, 1), example=0.75)
]
MeanStress = Annotated[
    float,
    Number(
        "σ_mean",
        "MPa",
        "Mean stress",
        least=0,
        most=1000,
        usual=(0, 120),
        example=40,
        help="Give it with the tensile strength. Left out, γ_m is 0.75.",
    ),
]
MeanStrength = Annotated[
    float,
    positive(
        "σ_exp",
        "MPa",
        "Mean fatigue strength in sea water at 10⁸ cycles",
        (80, 170),
        120,
        "From Table 1.3.6.3.3.3, or from tests that the Register approves.",
    ),
]
Reference = Annotated[float, positive("σ_ref2", "MPa", "Reference stress", (270, 600), 383, "From Table 1.3.4.1.")]
Strength = Annotated[
    float, positive("σ_fl", "MPa", "Characteristic fatigue strength", (25, 100), 45.4, "From 1.3.6.3.3.3.")
]
Slope = Annotated[
    float,
    positive(
        "m",
        "",
        "Slope of a constant-slope S-N curve",
        (3, 7.5),
        6,
        "Leave it out for the two-slope curve, which also applies if the curve is unknown.",
    ),
]
WAIVER = KeyTable(f"{DATA}/table_1.3.6.3.3.1.csv", "Table 1.3.6.3.3.1")
REGRESSION = KeyTable(f"{DATA}/table_1.3.6.3.3.2-1.csv", "Table 1.3.6.3.3.2-1")
GAMMA = LineTable(f"{DATA}/table_1.3.6.3.3.2-2.csv", "Table 1.3.6.3.3.2-2")
STRENGTHS = KeyTable(f"{DATA}/table_1.3.6.3.3.3.csv", "Table 1.3.6.3.3.3")


def weibull_shape(ducted: bool) -> float:
    return step("weibull_shape", "k", 1.0 if ducted else 0.75)


@calculation("1.3.6.3.3.1", "1.3.6.3.3.2")
def polar_blade_stress_amplitude(*, forward_stress: ForwardStress, backward_stress: BackwardStress) -> Result:
    """Peak ice stress range and amplitude in a blade, polar class.

    The range is the sum of the two magnitudes, and the amplitude is half of it.
    """
    if forward_stress * backward_stress > 0:
        reading("rs.polar_stress_signs")
    spread = step("stress_range", "Δσ_max", abs(forward_stress) + abs(backward_stress), "MPa")
    return outputs(stress_amplitude=step("stress_amplitude", "σ_Amax", spread / 2, "MPa"), stress_range=spread)


@calculation("1.3.5.3.8")
def polar_blade_load_spectrum(
    *, ducted: Ducted, ice_load_cycles: IceCycles, stress_amplitude: Amplitude, cycles: Cycles, load_share: LoadShare
) -> Result:
    """Spectrum of ice loads on a blade, polar class.

    The stress amplitude reached N times in a life, and the chance that one impact reaches a share of the maximum load.
    """
    require(cycles <= ice_load_cycles, "cycles", "must not exceed the number of ice load cycles")
    k = weibull_shape(ducted)
    stress = stress_amplitude * (1 - log10(cycles) / log10(ice_load_cycles)) ** (1 / k)
    return outputs(
        exceeded_amplitude=step("exceeded_amplitude", "σ_A", stress, "MPa"),
        exceedance_probability=step("exceedance_probability", "P", exp(-(load_share**k) * ln(ice_load_cycles))),
    )


@calculation("1.3.6.3.3.3", "Table 1.3.6.3.3.3")
def polar_blade_fatigue_strength(
    *,
    blade_material: Material,
    section_thickness: Thickness,
    galvanic_protection: Protected = False,
    scatter_factor: Scatter = 0.85,
    variable_amplitude_factor: Variable = 0.75,
    mean_stress: MeanStress | None = None,
    blade_tensile_strength: BladeTensile | None = None,
    tested_fatigue_strength: MeanStrength | None = None,
) -> Result:
    """Fatigue strength of a blade at 10⁸ cycles, polar class.

    A tested strength replaces the table's, footnote included. Unprotected ferritic steel loses 30 MPa.
    """
    if tested_fatigue_strength is not None:
        mean = tested_fatigue_strength
    else:
        mean = STRENGTHS.row(blade_material)["strength"]
        if blade_material == "ferritic" and not galvanic_protection:
            mean = mean - 30
    mean = step("mean_fatigue_strength", "σ_exp", mean, "MPa", clause="Table 1.3.6.3.3.3")
    a = step("size_coefficient", "a", 0.10 if blade_material in ("CU1", "CU2", "CU3", "CU4") else 0.05)
    size = step("size_factor", "γ_ε2", 1 - a * ln(section_thickness / 0.025))
    if mean_stress is None:
        gamma_m = 0.75
    elif blade_tensile_strength is None:
        refuse("blade_tensile_strength", "must be given with mean_stress")
    else:
        require(
            1.4 * mean_stress < blade_tensile_strength, "mean_stress", "must be below the tensile strength over 1.4"
        )
        gamma_m = 1 - (1.4 * mean_stress / blade_tensile_strength) ** 0.75
    gamma_m = step("mean_stress_factor", "γ_m", gamma_m)
    strength = step(
        "fatigue_strength", "σ_fl", scatter_factor * size * variable_amplitude_factor * gamma_m * mean, "MPa"
    )
    return outputs(fatigue_strength=strength, mean_fatigue_strength=mean)


@calculation("1.3.6.3.3.1", "Table 1.3.6.3.3.1")
def polar_blade_fatigue_waiver(
    *, ducted: Ducted, mean_fatigue_strength: MeanStrength, reference_stress: Reference, ice_load_cycles: IceCycles
) -> Result:
    """Whether a blade's fatigue calculation may be left out, polar class.

    Only for a material with a two-slope S-N curve.
    """
    row = WAIVER.row("ducted" if ducted else "open")
    b_1, b_2, b_3 = (step(f"coefficient_{n}", f"B_{n}", row[f"b_{n}"], clause=WAIVER.title) for n in (1, 2, 3))
    limit = b_1 * reference_stress**b_2 * log10(ice_load_cycles) ** b_3
    limit = step("waiver_strength", "σ_exp,min", limit, "MPa")
    return outputs(waiver_strength=limit, waived=step("waived", "", not_below(mean_fatigue_strength, limit)))


@calculation("1.3.6.3.3.2", "1.3.6.3.3.3", "Table 1.3.6.3.3.2-1", "Table 1.3.6.3.3.2-2")
def polar_blade_fatigue_check(
    *,
    ducted: Ducted,
    stress_amplitude: Amplitude,
    fatigue_strength: Strength,
    ice_load_cycles: IceCycles,
    curve_slope: Slope | None = None,
) -> Result:
    """Equivalent fatigue stress of a blade, polar class.

    The constant amplitude that does the spectrum's damage in 10⁸ cycles. Both methods hold from 5·10⁶ to 10⁸ ice
    load cycles; other counts are refused, and need Miner's sum.
    """
    require(
        all_of(not_below(ice_load_cycles, 5e6), not_above(ice_load_cycles, 1e8)),
        "ice_load_cycles",
        "must be from 5·10⁶ to 10⁸; otherwise use Miner's sum of 1.3.6.2",
    )
    if curve_slope is None:
        row = REGRESSION.row("ducted" if ducted else "open")
        c_1, c_2, c_3, c_4 = (
            step(f"coefficient_{n}", f"C_{n}", row[f"c_{n}"], clause=REGRESSION.title) for n in (1, 2, 3, 4)
        )
        rho = c_1 * stress_amplitude**c_2 * fatigue_strength**c_3 * log10(ice_load_cycles) ** c_4
    else:
        k = weibull_shape(ducted)
        ratio = step("slope_ratio", "m/k", curve_slope / k)
        require(all_of(not_below(ratio, 3), not_above(ratio, 10)), "curve_slope", "must give m/k from 3 to 10")
        g = step("gamma_parameter", "G", GAMMA.at(ratio, "g"), clause="Table 1.3.6.3.3.2-2")
        rho = (g * ice_load_cycles / 1e8) ** (1 / curve_slope) * ln(ice_load_cycles) ** (-1 / k)
    rho = step("spectrum_factor", "ρ", rho)
    stress = step("equivalent_stress", "σ_fat", rho * stress_amplitude, "MPa")
    limit = step("permissible_stress", "σ_perm", fatigue_strength / 1.5, "MPa", clause="1.3.6.3.3.3")
    passes = verdict("passes", not_above(stress, limit), clause="1.3.6.3.3.3")
    return outputs(equivalent_stress=stress, spectrum_factor=rho, permissible_stress=limit, passes=passes)

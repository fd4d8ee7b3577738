"""Section 3.J: peak stresses at the free edges of openings."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Flag,
    Number,
    Result,
    at_least,
    calculation,
    least,
    not_above,
    outputs,
    require,
    sqrt,
    step,
    verdict,
)
from shiprules.mechanics.stresses import von_mises

NOTCH_STRESS_FACTORS = {235: 1.1, 315: 0.9, 355: 0.8, 390: 0.73}

SteelStrength = Annotated[
    int, Choice("Yield strength", {strength: f"{strength} N/mm²" for strength in NOTCH_STRESS_FACTORS})
]
SmoothEdges = Annotated[bool, Flag("The plate edges are free of notches, with their corners rounded off")]
NotchFactor = Annotated[
    float,
    Number(
        "K_t",
        "",
        "Notch factor",
        least=1,
        most=20,
        usual=(1.5, 5),
        example=3,
        help="From Fig. 3.32 or 3.33, which our copy has lost, or from a finite element calculation.",
    ),
]
NominalStress = Annotated[
    float,
    Number(
        "σ_1",
        "N/mm2",
        "Nominal stress along the opening",
        least=-1000,
        most=1000,
        usual=(-180, 180),
        example=80,
        help="On the gross section. Tension is positive.",
    ),
]
NominalShear = Annotated[
    float, Number("τ_1", "N/mm2", "Shear stress on the gross section", least=-600, most=600, usual=(0, 110), example=25)
]
OpeningLength = Annotated[
    float, Number("ℓ", "mm", "Length of the opening", above=0, most=1e5, usual=(300, 3000), example=800)
]
OpeningHeight = Annotated[
    float, Number("a", "mm", "Height of the opening", above=0, most=1e5, usual=(300, 2000), example=600)
]
CornerRadius = Annotated[float, Number("r", "mm", "Corner radius", above=0, most=1e4, usual=(30, 300), example=150)]
_FROM_FIGURE = "From Fig. 3.34, which our copy has lost. The example is only an illustration."
NotchSlope = Annotated[
    float, Number("m", "", "Parameter m", above=0, most=10, usual=(0.5, 2), example=1, help=_FROM_FIGURE)
]
NotchConstant = Annotated[
    float, Number("c", "", "Parameter c", least=-10, most=10, usual=(0, 2), example=0.8, help=_FROM_FIGURE)
]


def _judged(notch_stress: float, yield_strength: int, smooth_edges: bool) -> tuple[float, bool]:
    limit = step("steel_factor", "f", NOTCH_STRESS_FACTORS[yield_strength])
    limit = limit * step("yield_point", "R_eH", yield_strength, "N/mm2", label="Yield strength")
    limit = step("permissible_stress", "σ_K,p", 1.2 * limit if smooth_edges else limit, "N/mm2")
    return limit, verdict("passes", not_above(abs(notch_stress), limit))


@calculation("3.J")
def opening_notch_stress(
    *,
    notch_factor: NotchFactor,
    nominal_stress: NominalStress,
    yield_strength: SteelStrength,
    smooth_edges: SmoothEdges = False,
) -> Result:
    """Notch stress at the edge of an opening under normal stress, and its limit.

    The limit holds for tension and compression alike. A fatigue analysis to Section 20 may justify more.
    """
    stress = step("notch_stress", "σ_K", notch_factor * nominal_stress, "N/mm2")
    limit, passes = _judged(stress, yield_strength, smooth_edges)
    return outputs(notch_stress=stress, permissible_stress=limit, passes=passes)


@calculation("3.J")
def rectangular_opening_notch_stress(
    *,
    opening_length: OpeningLength,
    opening_height: OpeningHeight,
    corner_radius: CornerRadius,
    parameter_m: NotchSlope,
    parameter_c: NotchConstant,
    nominal_stress: NominalStress,
    shear_stress: NominalShear,
    yield_strength: SteelStrength,
    smooth_edges: SmoothEdges = False,
) -> Result:
    """Notch stress at the corner of a rectangular opening under normal stress and shear, and its limit.

    It takes the sign of the normal stress. Under shear alone it is given as positive, and two corners have as much
    in compression. Not for openings close enough to affect each other.
    """
    side = step("shorter_side", "s", least(opening_length, opening_height), "mm")
    require(not_above(2 * corner_radius, side), "corner_radius", "must not exceed half the opening's shorter side")
    rho = step("radius_ratio", "ρ", at_least(side / corner_radius, 3))
    k_tv = step("notch_factor", "K_tv", parameter_m * sqrt(rho) + parameter_c)
    require(k_tv >= 1, "parameter_c", "gives a notch factor below 1: read m and c again")
    equivalent = step("equivalent_stress", "σ_v", von_mises(nominal_stress, shear_stress), "N/mm2")
    stress = step("notch_stress", "σ_Kmax", k_tv * equivalent if nominal_stress >= 0 else -k_tv * equivalent, "N/mm2")
    limit, passes = _judged(stress, yield_strength, smooth_edges)
    return outputs(notch_stress=stress, permissible_stress=limit, passes=passes, notch_factor=k_tv)

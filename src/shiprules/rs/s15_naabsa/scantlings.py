"""Section 15.2.8: the bottom structure, stem and stern frame."""

from typing import Annotated

from shiprules.core import (
    PI,
    Flag,
    Number,
    Result,
    at_least,
    calculation,
    greatest,
    notice,
    outputs,
    reading,
    require,
    sqrt,
    step,
)

from .arrangement import Framing
from .loads import naabsa_seabed_pressure
from .quantities import Area, Draught, Forefoot, Length, Mark, Protected, Yield

Short = Annotated[float, Number("a", "m", "Shorter side of the panel", above=0, most=3, usual=(0.4, 0.8), example=0.6)]
Long = Annotated[float, Number("b", "m", "Longer side of the panel", above=0, most=10, usual=(0.8, 2.5), example=1.2)]
Spacing = Annotated[
    float, Number("a", "m", "Spacing of the stiffeners", above=0, most=3, usual=(0.4, 0.8), example=0.6)
]
Span = Annotated[float, Number("l", "m", "Span", above=0, most=10, usual=(0.9, 2.5), example=1.2)]
PartTwo = Annotated[
    float, Number("s_min", "mm", "Minimum thickness by 2.2.4.8 of Part II", above=0, most=40, usual=(5, 12), example=8)
]
Reaction = Annotated[
    float,
    Number("R_Nm", "kN", "End reaction of the seabed", above=0, most=10000000, usual=(2000, 20000), example=10464),
]
Rise = Annotated[
    float, Number("φ", "deg", "Rise of the sole piece towards the stern", least=0, most=60, usual=(0, 12), example=7)
]
Longitudinal = Annotated[bool, Flag("The member runs fore and aft")]


def stress_factor(length: float, shares_hull_bending: bool) -> float:
    k_sigma = step("stress_factor", "k_σ", 0.95 - 0.42 * length / 100 if shares_hull_bending else 0.9)
    require(k_sigma > 0, "length", "must be short enough to leave a positive allowable stress")
    return k_sigma


def protection_factors(protected: bool, unprotected_safety: float) -> tuple[float, float]:
    k_p = step("safety_factor", "k_p", 1.0 if protected else unprotected_safety)
    return k_p, step("protection_coefficient", "m_n", 0.65 if protected else 0.75)


@calculation("15.2.8.1", "15.2.8.2", "15.2.8.3")
def naabsa_bottom_plating(
    *,
    naabsa_class: Mark,
    area: Area,
    framing: Framing,
    length: Length,
    draught: Draught,
    short_side: Short,
    long_side: Long,
    yield_strength: Yield,
    protected: Protected = False,
    minimum_thickness: PartTwo | None = None,
) -> Result:
    """Thickness of bottom and bilge plating in a strengthened area.

    Impact counts for unprotected plating in area A of a NAABSA2 ship and everywhere on a NAABSA3 ship; otherwise the
    impact thickness is zero.
    """
    a, b = short_side, long_side
    require(a <= b, "short_side", "must not exceed the longer side")
    p = naabsa_seabed_pressure(draught=draught, loaded_area=step("loaded_area", "A_i", a * b, "m2")).pressure
    alpha = step("aspect_ratio", "α", a / b)
    k_alpha = step("aspect_factor", "k_α", (1 - alpha + PI * alpha / 6) / (1 - alpha + PI * alpha / 2))
    k_p, m_n = protection_factors(protected, 1.5)
    k_sigma = stress_factor(length, area == "B" and framing == "transverse")
    static = step(
        "static_thickness", "s_1", 15.8 * a * k_alpha * sqrt(k_p * p / (k_sigma * yield_strength)) / m_n, "mm"
    )
    struck = naabsa_class == "NAABSA3" or (naabsa_class == "NAABSA2" and area == "A")
    impact = step(
        "impact_thickness",
        "s_2",
        10.6 / yield_strength * p * b if struck and not protected else 0.0,
        "mm",
        clause="15.2.8.2",
    )
    s = greatest(static, impact)
    if minimum_thickness is None:
        notice("The minimum thickness of Part II also applies, and often governs.", clause="15.2.8.3")
    else:
        s = at_least(s, minimum_thickness)
    return outputs(
        thickness=step("thickness", "s", s, "mm"), static_thickness=static, impact_thickness=impact, pressure=p
    )


@calculation("15.2.8.4", "15.2.8.6")
def naabsa_bottom_stiffener(
    *,
    area: Area,
    longitudinal: Longitudinal,
    length: Length,
    draught: Draught,
    spacing: Spacing,
    span: Span,
    yield_strength: Yield,
    protected: Protected = False,
) -> Result:
    """Ultimate section modulus and web area of a bottom stiffener.

    The web area is 5 k_p p a l (1 − α/2) / (0.57 m_n k_σ R_eH), without the factor k_k.
    """
    a = spacing
    require(a <= span, "spacing", "must not exceed the span")
    p = naabsa_seabed_pressure(draught=draught, loaded_area=step("loaded_area", "A_i", 2 * a * span, "m2")).pressure
    alpha = step("aspect_ratio", "α", a / span)
    k_alpha = step("aspect_factor", "k_α", 1 - alpha**2 / 2 + alpha**3 / 8)
    k_k = step("distribution_coefficient", "k_k", 0.914)
    k_p, m_n = protection_factors(protected, 1.35)
    k_sigma = stress_factor(length, area == "B" and longitudinal)
    modulus = step(
        "section_modulus",
        "W_0",
        1000 * k_p * p * a * span**2 / (12 * k_sigma * yield_strength) * k_alpha * k_k / m_n,
        "cm3",
    )
    reading("rs.naabsa_web_area")
    web = step(
        "web_area",
        "f_c",
        5 * k_p * p * a * span * (1 - alpha / 2) / (0.57 * m_n * k_sigma * yield_strength),
        "cm2",
        clause="15.2.8.6",
    )
    return outputs(section_modulus=modulus, web_area=web, pressure=p)


@calculation("15.2.8.8")
def naabsa_grillage_stress(*, area: Area, longitudinal: Longitudinal, length: Length, yield_strength: Yield) -> Result:
    """Allowable von Mises stress in floors and bottom girders."""
    if area == "B" and longitudinal:
        allowed = 0.75 * stress_factor(length, True) * yield_strength
    else:
        allowed = 0.68 * yield_strength
    return outputs(allowable_stress=step("allowable_stress", "σ_a", allowed, "N/mm2"))


@calculation("15.2.8.13")
def naabsa_stem_and_sternframe(
    *,
    naabsa_class: Mark,
    yield_strength: Yield,
    end_reaction: Reaction,
    forefoot_length: Forefoot,
    solepiece_rise: Rise,
) -> Result:
    """Allowable stress and design loads for the stem and stern frame.

    The stem's load is a triangle over L_3. The sole piece's is triangular or uniform.
    """
    allowed = step("allowable_stress", "σ_a", 0.68 * yield_strength, "N/mm2")
    peak = step("stem_peak_load", "q", 2 * end_reaction / forefoot_length, "kN/m", clause="15.2.8.13.3")
    if naabsa_class != "NAABSA1":
        reading("rs.naabsa_solepiece_angle")
    shape = "uniform"
    if naabsa_class != "NAABSA2" and solepiece_rise >= (6 if naabsa_class == "NAABSA1" else 8):
        shape = "triangular"
    return outputs(
        allowable_stress=allowed,
        stem_peak_load=peak,
        solepiece_load=step("solepiece_load", "", shape, label="Sole piece load", clause="15.2.8.13.5"),
    )

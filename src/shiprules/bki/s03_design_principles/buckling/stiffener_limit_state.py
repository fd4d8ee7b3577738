"""Section 3.F.5.2.3.4: a stiffener as a bowed column, which fails at its free edge (SI) or at its plating (PI)."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from shiprules.core import PI, Result, at_least, greatest, least, outputs, reading, require, solve, sqrt, step
from shiprules.mechanics.stresses import biaxial_von_mises

from .panel_checks import judged
from .quantities import ELASTIC_MODULI
from .stiffener_sections import Section, Torsion

MOMENT_DIVISORS = {"continuous": 24, "one_sniped": 14.2, "both_sniped": 8}
SHORT_OF_POLE = 1 - 1e-12


@dataclass(frozen=True, kw_only=True)
class Column:
    section: Section
    spacing: float
    span: float
    ends: str
    plate_thickness: float
    width_without_shear_lag: float
    plate_yield: float
    stiffener_yield: float
    metal: str


@dataclass(frozen=True, kw_only=True)
class Loads:
    along: float
    across: float
    shear: float
    pressure: float
    pressure_side: str
    safety_factor: float


class Amplified(NamedTuple):
    """An effect of imperfection, which grows without bound as the multiplier nears `pole`."""

    at: Callable[[float], float]
    pole: float


def _bow(column: Column, loads: Loads, overall: Result, modulus: float) -> Amplified:
    """The moment M_0."""
    gamma_geb = step("elastic_multiplier", "γ_GEB", 1 / overall.overall_utilisation)
    mean, sigma_y = overall.mean_stress, loads.across
    equivalent = biaxial_von_mises(mean, sigma_y, loads.shear)
    gamma_reh = step("yield_multiplier", "γ_ReH", least(column.plate_yield, column.stiffener_yield) / equivalent)
    reading("bki.global_slenderness")
    lam = step("global_slenderness", "λ_G", sqrt(gamma_reh / gamma_geb))
    c_sl = step("deformation_factor", "C_sl", 1 - lam**4 / 12 if lam <= 1.56 else 3 / lam**4)
    f_e = step("ideal_buckling_force", "F_E", (PI / column.span) ** 2 * modulus * column.section.inertia * 1e4, "N")
    w_0 = step("imperfection", "w_0", column.span / 1000, "mm")
    return Amplified(lambda gamma: f_e * c_sl * (gamma / (gamma_geb - gamma)) * w_0, gamma_geb)


def _twist(torsion: Torsion, h_w: float, l_tor: float, sigma_a: float, modulus: float) -> Amplified:
    """The stress σ_w."""
    m, sigma_et = torsion.half_waves, torsion.stress
    phi = step("initial_twist", "Φ_0", l_tor / (m * h_w) / 1e4)
    unit = modulus * torsion.edge_distance * torsion.flange_height * phi * (m * PI / l_tor) ** 2
    unit = step("unit_warping_stress", "σ_w0", unit, "N/mm2", label="Warping stress before amplification")
    return Amplified(lambda gamma: unit * (1 / (1 - gamma * sigma_a / sigma_et) - 1), sigma_et / sigma_a)


def _mode(
    mode: str, column: Column, loads: Loads, sigma_a: float, bow: Amplified | None, twist: Amplified | None
) -> float:
    """The utilisation in one mode. The pressure stays as it is while the other loads grow."""
    section, safety = column.section, loads.safety_factor
    if mode == "SI":
        name, w, r_eh, side, c_snip = "stiffener", section.flange_modulus, column.stiffener_yield, "stiffener", -1.2
    else:
        name, w, r_eh, side, c_snip = "plate", section.plate_modulus, column.plate_yield, "plating", 1.2
    c_i = step(f"{name}_pressure_coefficient", f"C_{mode}", 1 if loads.pressure_side == side else -1)
    m_1 = c_i * (loads.pressure * column.spacing * column.span**2 / (MOMENT_DIVISORS[column.ends] * 1000))
    m_1 = step(f"{name}_pressure_moment", f"M_1,{mode}", m_1, "Nmm")
    require(
        m_1 / (w * 1000) * safety < r_eh, "lateral_pressure", "yields the stiffener by itself, so the stiffener fails"
    )
    m_2 = 0.0
    if column.ends != "continuous":
        m_2 = c_snip * section.neutral_axis * loads.along * (column.spacing * column.plate_thickness + section.area)
    m_2 = step(f"{name}_eccentric_moment", f"M_2,{mode}", m_2, "Nmm", label=f"Moment of eccentricity at γ = 1, {mode}")

    def interaction(gamma: float) -> float:
        stress = gamma * sigma_a + ((bow.at(gamma) + m_1 if bow else m_1) + gamma * m_2) / (w * 1000)
        return (stress + twist.at(gamma) if twist else stress) / r_eh * safety

    if poles := [each.pole for each in (bow, twist) if each]:
        limits = (0, least(*poles) * SHORT_OF_POLE)
        gamma_c = solve(f"{name}_induced_multiplier", f"γ_{mode}", interaction, equals=1, between=limits)
        m_0 = bow.at(gamma_c) if bow else 0.0
        m_0 = step(f"{name}_bow_moment", f"M_0,{mode}", m_0, "Nmm", label=f"Moment of the bow at failure, {mode}")
        sigma_b = (m_0 + m_1 + gamma_c * m_2) / (w * 1000)
        step(f"{name}_bending_stress", f"σ_b,{mode}", sigma_b, "N/mm2", label=f"Bending stress at failure, {mode}")
        if twist:
            step("warping_stress", "σ_w", twist.at(gamma_c), "N/mm2", label="Warping stress at failure")
        eta = 1 / gamma_c
    else:  # nothing is amplified, so the equation is linear in γ
        eta = at_least((sigma_a + m_2 / (w * 1000)) / (r_eh / safety - m_1 / (w * 1000)), 0)
    return step(f"{name}_induced_utilisation", f"η_{mode}", eta)


def ultimate_capacity(
    column: Column, loads: Loads, overall: Result, allowable: float, tripping: tuple[Torsion, float, float] | None
) -> Result:
    """The outputs of a stiffener's check. `tripping` holds an open profile's torsion, web height and ℓ_tor."""
    reading("bki.stiffener_failure_fibres")
    t_p, a_s = column.plate_thickness, column.section.area
    modulus = step("column_modulus", "E", ELASTIC_MODULI[column.metal], "N/mm2", label="Elastic modulus")
    sigma_a = loads.along * ((column.spacing * t_p + a_s) / (column.width_without_shear_lag * t_p + a_s))
    sigma_a = step("effective_axial_stress", "σ_a", sigma_a, "N/mm2")
    bow = _bow(column, loads, overall, modulus) if overall.overall_utilisation > 0 else None
    twist = _twist(*tripping, sigma_a, modulus) if tripping is not None and sigma_a > 0 else None
    eta_si = _mode("SI", column, loads, sigma_a, bow, twist)
    eta_pi = _mode("PI", column, loads, sigma_a, bow, None)
    eta = step("utilisation", "η", greatest(eta_si, eta_pi), clause="3.F.5.1.4")
    return outputs(
        utilisation=eta,
        passes=judged(eta, allowable),
        stiffener_induced_utilisation=eta_si,
        plate_induced_utilisation=eta_pi,
        overall_utilisation=overall.overall_utilisation,
    )

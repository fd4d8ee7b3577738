"""Section 2.5.3: the keyless cone, which holds the stock by friction."""

from typing import Annotated

from shiprules.core import (
    PI,
    Flag,
    Number,
    Result,
    at_least,
    calculation,
    not_above,
    not_below,
    outputs,
    require,
    sqrt,
    step,
    verdict,
)

from .common import YIELD_HELP, BendingMoment, Torque, counted_yield

BossYield = Annotated[
    float,
    Number(
        "R_eH",
        "MPa",
        "Upper yield strength of the boss",
        least=50,
        most=1200,
        usual=(200, 390),
        example=280,
        help=YIELD_HELP,
    ),
]
BossTensile = Annotated[
    float, Number("R_m", "MPa", "Tensile strength of the boss", least=100, most=2000, usual=(400, 650), example=480)
]
ConeLength = Annotated[
    float, Number("L_st", "mm", "Length of the stock's cone", above=0, most=5000, usual=(200, 1200), example=640)
]
ConeTop = Annotated[
    float, Number("d_3", "mm", "Greatest diameter of the cone", above=0, most=2000, usual=(100, 700), example=340)
]
MeanCone = Annotated[
    float, Number("d_m", "mm", "Mean diameter of the cone", above=0, most=2000, usual=(100, 700), example=320)
]
BossDiameter = Annotated[
    float,
    Number(
        "d_c",
        "mm",
        "Outside diameter of the boss",
        above=0,
        most=5000,
        usual=(300, 1400),
        example=640,
        help="Or its least outside dimension, at mid-length.",
    ),
]
ContactLength = Annotated[
    float,
    Number(
        "L_a",
        "mm",
        "Length of the cone in contact",
        above=0,
        most=5000,
        usual=(200, 1200),
        example=600,
        help="Without the oil grooves.",
    ),
]
BladeMass = Annotated[
    float, Number("Q", "kg", "Mass of the blade or nozzle", least=0, most=1e6, usual=(500, 60_000), example=9000)
]
Modulus = Annotated[
    float,
    Number(
        "E",
        "MPa",
        "Modulus of elasticity of the stock",
        above=10_000,
        most=300_000,
        usual=(190_000, 215_000),
        example=206_000,
    ),
]
ContactPressure = Annotated[
    float,
    Number(
        "q", "MPa", "Contact pressure at push-up", above=0, most=2000, usual=(40, 200), example=57, help="From 2.5.3.4."
    ),
]
ContactShare = Annotated[
    float,
    Number("", "%", "Share of the cone in contact before push-up", least=0, most=100, usual=(50, 100), example=80),
]
Hung = Annotated[bool, Flag("Spade rudder or nozzle of type XIV or XV", help="Carried by the stock alone.")]


@calculation("2.5.3.3", "2.5")
def keyless_cone_contact(*, contact_share: ContactShare) -> Result:
    """Check of the fit of a keyless cone before it is pushed up."""
    return outputs(passes=verdict("passes", not_below(contact_share, 70)))


@calculation("2.5.3.4", "2.5.3.2")
def keyless_cone_push_up(
    *,
    design_torque: Torque,
    bending_moment: BendingMoment,
    blade_mass: BladeMass,
    mean_cone_diameter: MeanCone,
    boss_diameter: BossDiameter,
    contact_length: ContactLength,
    spade: Hung,
    elastic_modulus: Modulus = 206_000,
) -> Result:
    """Least push-up length and contact pressure of a keyless cone.

    For the taper of 1:15 and the least safety factor against slip that the rule allows.
    """
    d_m, m_t, l_a = mean_cone_diameter, design_torque, contact_length
    require(boss_diameter > d_m, "boss_diameter", "must exceed the mean diameter of the cone")
    n = step("slip_factor", "n", 2.5 if spade else 2.0, label="Safety factor against slip")
    weight = step("weight_factor", "k_Q", sqrt(1 + (5e-6 * blade_mass * d_m / m_t) ** 2))
    bending = step("bending_factor", "k_b", 1 + 0.257 * l_a * bending_moment / (d_m * m_t))
    q = step("contact_pressure", "q", at_least(4.25e6 * n * m_t / (d_m**2 * l_a) * weight * bending, 40), "MPa")
    taper = step("taper", "K", 1 / 15, clause="2.5.3.2")
    s_1 = 1.1 * q / (elastic_modulus * taper) * (2 * d_m / (1 - (d_m / boss_diameter) ** 2) + 35.7)
    return outputs(push_up_length=step("push_up_length", "s_1", s_1, "mm"), contact_pressure=q)


@calculation("2.5.3.5")
def keyless_cone_boss_stress(
    *,
    contact_pressure: ContactPressure,
    bending_moment: BendingMoment,
    blade_mass: BladeMass,
    greatest_cone_diameter: ConeTop,
    boss_diameter: BossDiameter,
    cone_length: ConeLength,
    boss_yield_strength: BossYield,
    boss_tensile_strength: BossTensile,
) -> Result:
    """Combined stress inside the boss of a keyless cone, at its wide end."""
    d_3, d_c = greatest_cone_diameter, boss_diameter
    require(d_c > d_3, "boss_diameter", "must exceed the greatest diameter of the cone")
    q_1 = step("peak_pressure", "q_1", contact_pressure + 5.73 * bending_moment * 1e6 / (d_3 * cone_length**2), "MPa")
    s_1 = step("hoop_stress", "σ_1", q_1 * (d_c**2 + d_3**2) / (d_c**2 - d_3**2), "MPa")
    s_2 = step("radial_stress", "σ_2", -q_1, "MPa")
    s_3 = step("axial_stress", "σ_3", 40 * blade_mass / (PI * (d_c**2 - d_3**2)) + bending_moment * 1e7 / d_3**3, "MPa")
    combined = sqrt(0.5 * (s_1 - s_2) ** 2 + 0.5 * (s_2 - s_3) ** 2 + 0.5 * (s_3 - s_1) ** 2)
    combined = step("combined_stress", "σ_com", combined, "MPa")
    allowed = step(
        "allowable_stress",
        "σ_all",
        0.85 * counted_yield("design_yield", "R", boss_yield_strength, boss_tensile_strength),
        "MPa",
    )
    return outputs(
        combined_stress=combined,
        allowable_stress=allowed,
        peak_pressure=q_1,
        passes=verdict("passes", not_above(combined, allowed)),
    )


@calculation("2.5.3.6")
def keyless_cone_oil_pressure(
    *,
    mean_cone_diameter: MeanCone,
    boss_diameter: BossDiameter,
    boss_yield_strength: BossYield,
    boss_tensile_strength: BossTensile,
) -> Result:
    """Greatest oil pressure for mounting or dismounting a keyless cone."""
    require(boss_diameter > mean_cone_diameter, "boss_diameter", "must exceed the mean diameter of the cone")
    r_eh = counted_yield("design_yield", "R", boss_yield_strength, boss_tensile_strength)
    pressure = 0.55 * r_eh * (1 - (mean_cone_diameter / boss_diameter) ** 2)
    return outputs(greatest_oil_pressure=step("greatest_oil_pressure", "p_max", pressure, "MPa"))

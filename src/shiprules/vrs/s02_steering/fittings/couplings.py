"""Section 2.5: the joint between the stock and the blade or nozzle."""

from typing import Annotated

from shiprules.core import (
    PI,
    Flag,
    Number,
    Result,
    all_of,
    at_least,
    calculation,
    greatest,
    not_above,
    not_below,
    outputs,
    require,
    sqrt,
    step,
    verdict,
)

from .common import (
    YIELD_HELP,
    BendingMoment,
    BoltCount,
    BoltTensile,
    BoltYield,
    FittedBolt,
    StockDiameter,
    StockTensile,
    StockYield,
    Torque,
    counted_yield,
    flange_outputs,
)

FlangeStock = Annotated[
    float, Number("d_2", "cm", "Stock diameter at the flange", above=0, most=200, usual=(8, 70), example=32)
]
HeadDiameter = Annotated[
    float,
    Number(
        "d_0",
        "cm",
        "Diameter of the rudder head",
        above=0,
        most=200,
        usual=(8, 60),
        example=27,
        help="As required by 2.3.1, for torque alone.",
    ),
]
BoltRadius = Annotated[
    float,
    Number(
        "r_2",
        "cm",
        "Mean distance of the bolts from the centre of their pattern",
        above=0,
        most=300,
        usual=(10, 70),
        example=32,
    ),
]
BoltOffset = Annotated[
    float,
    Number(
        "r_3",
        "cm",
        "Mean distance of the bolts from the flange's fore-and-aft axis",
        above=0,
        most=300,
        usual=(6, 50),
        example=22,
    ),
]
PlateYield = Annotated[
    float,
    Number(
        "R_eH",
        "MPa",
        "Upper yield strength of the plating",
        least=50,
        most=1200,
        usual=(200, 390),
        example=235,
        help=YIELD_HELP,
    ),
]
PlateTensile = Annotated[
    float, Number("R_m", "MPa", "Tensile strength of the plating", least=100, most=2000, usual=(400, 650), example=400)
]
KeyYield = Annotated[
    float,
    Number(
        "R_eH",
        "MPa",
        "Upper yield strength of the key",
        least=50,
        most=1200,
        usual=(200, 390),
        example=315,
        help=YIELD_HELP,
    ),
]
KeyTensile = Annotated[
    float, Number("R_m", "MPa", "Tensile strength of the key", least=100, most=2000, usual=(400, 650), example=490)
]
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
KeyCone = Annotated[
    float,
    Number("d_m", "cm", "Diameter of the cone at the middle of the key", above=0, most=200, usual=(8, 70), example=30),
]
AheadTorque = Annotated[
    float,
    Number(
        "M_T",
        "kNm",
        "Torque going ahead",
        least=0,
        most=50_000,
        usual=(10, 1500),
        example=330,
        help="From 2.2.2.3, or 2.2.3.3 for a nozzle.",
    ),
]
AsternTorque = Annotated[
    float,
    Number(
        "M_T,a",
        "kNm",
        "Torque going astern",
        least=0,
        most=50_000,
        usual=(0, 1500),
        example=335,
        help="From 2.2.2.4; 0 for a nozzle.",
    ),
]
KeyWidth = Annotated[float, Number("b_k", "cm", "Width of the key", above=0, most=50, usual=(2, 15), example=8)]
SmallEnd = Annotated[
    float, Number("d_min", "cm", "Least diameter of the cone", above=0, most=200, usual=(6, 65), example=27)
]
FittedThread = Annotated[
    float,
    Number(
        "d_t,f",
        "cm",
        "Outside diameter of the thread fitted",
        above=0,
        most=200,
        usual=(5, 60),
        example=25,
        help="If given, the nut is proportioned to it and not to the least thread.",
    ),
]
Hung = Annotated[bool, Flag("Spade rudder or nozzle of type XIV or XV", help="Carried by the stock alone.")]
Keyed = Annotated[bool, Flag("Keyed cone", example=True, help="Otherwise keyless, fitted by oil injection.")]


@calculation("2.5.1.1", "2.5.1.3", "2.5")
def rudder_flange_coupling(
    *,
    stock_diameter: FlangeStock,
    head_diameter: HeadDiameter,
    bolt_count: BoltCount,
    bolt_radius: BoltRadius,
    bolt_offset: BoltOffset,
    bending_moment: BendingMoment,
    stock_yield_strength: StockYield,
    stock_tensile_strength: StockTensile,
    bolt_yield_strength: BoltYield,
    bolt_tensile_strength: BoltTensile,
    fitted_bolt_diameter: FittedBolt | None = None,
) -> Result:
    """Bolts and flanges of a horizontal coupling.

    The bolt diameter is that for torque, and the root diameter, at the bottom of the thread, that for bending. The
    flange is proportioned to the largest of these two and the bolt fitted. The verdict covers the number of bolts
    and their two mean distances; the least offset is 0 where there is no bending.
    """
    require(bolt_offset <= bolt_radius, "bolt_offset", "must not exceed the mean distance from the pattern's centre")
    r_1 = counted_yield("stock_design_yield", "R_1", stock_yield_strength, stock_tensile_strength)
    r_2 = counted_yield("bolt_design_yield", "R_2", bolt_yield_strength, bolt_tensile_strength)
    d_1 = step("bolt_diameter", "d_1", 0.62 * sqrt(stock_diameter**3 * r_1 / (bolt_count * bolt_radius * r_2)), "cm")
    d_3 = step("root_diameter", "d_3", 76.84 * sqrt(bending_moment / (bolt_count * bolt_offset * r_2)), "cm")
    radius = step("least_bolt_radius", "r_2,min", 0.9 * head_diameter, "cm")
    offset = step("least_bolt_offset", "r_3,min", 0.6 * stock_diameter if bending_moment > 0 else 0.0, "cm")
    met = all_of(not_below(bolt_count, 6), not_below(bolt_radius, radius), not_below(bolt_offset, offset))
    passes = verdict("passes", met, label="Bolt pattern is acceptable")
    flange = flange_outputs(greatest(d_1, d_3), fitted_bolt_diameter, "2.5.1.3")
    return outputs(
        bolt_diameter=d_1,
        root_diameter=d_3,
        **flange,
        least_bolt_radius=radius,
        least_bolt_offset=offset,
        passes=passes,
    )


@calculation("2.5.1.4", "2.5")
def nozzle_flange_support_stress(*, yield_strength: PlateYield, tensile_strength: PlateTensile) -> Result:
    """Allowable equivalent stress in plating that joins a coupling flange to a nozzle."""
    r_eh = counted_yield("design_yield", "R", yield_strength, tensile_strength)
    return outputs(allowable_stress=step("allowable_stress", "σ_eq", 0.4 * r_eh, "MPa"))


@calculation("2.5.2.1", "2.5.3.2", "2.5")
def rudder_stock_cone(*, stock_diameter: StockDiameter, keyed: Keyed) -> Result:
    """Least length of the stock's cone, and its taper on the diameter as a fraction."""
    clause = "2.5.2.1" if keyed else "2.5.3.2"
    taper = step("taper", "K", 1 / 10 if keyed else 1 / 15, clause=clause)
    length = step("least_cone_length", "l_c", 1.5 * stock_diameter, "cm", clause=clause)
    return outputs(least_cone_length=length, taper=taper)


@calculation("2.5.2.2")
def rudder_cone_key(
    *,
    rudder_torque: AheadTorque,
    astern_torque: AsternTorque,
    key_cone_diameter: KeyCone,
    key_yield_strength: KeyYield,
    key_tensile_strength: KeyTensile,
    key_width: KeyWidth,
) -> Result:
    """Key of a cone coupling.

    The least working area, length times width, and the least length and height for the width chosen.
    """
    r_eh = counted_yield("design_yield", "R", key_yield_strength, key_tensile_strength)
    ahead = step("ahead_key_area", "A_k,f", 6920 * rudder_torque / (key_cone_diameter * r_eh), "cm2")
    astern = step("astern_key_area", "A_k,a", 4950 * astern_torque / (key_cone_diameter * r_eh), "cm2")
    area = step("key_area", "A_k", greatest(ahead, astern), "cm2")
    return outputs(
        key_area=area,
        key_length=step("key_length", "l_k", area / key_width, "cm"),
        key_height=step("key_height", "h_k", key_width / 2, "cm"),
    )


@calculation("2.5.2.3", "2.5")
def rudder_stock_nut(*, least_cone_diameter: SmallEnd, fitted_thread_diameter: FittedThread | None = None) -> Result:
    """Least outside diameters of the thread and nut of a keyed cone, and least height of the nut."""
    thread = step("thread_diameter", "d_t", 0.9 * least_cone_diameter, "cm")
    used = thread if fitted_thread_diameter is None else at_least(fitted_thread_diameter, thread)
    return outputs(
        thread_diameter=thread,
        nut_diameter=step("nut_diameter", "d_n", 1.5 * used, "cm"),
        nut_height=step("nut_height", "h_n", 0.8 * used, "cm"),
    )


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

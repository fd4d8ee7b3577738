"""Section 26, Appendix 1: uneven load on a rudder, and the reactions of its supports."""

from typing import Annotated

from shiprules.core import (
    PI,
    Choice,
    GridTable,
    Number,
    Result,
    at_most,
    calculation,
    greatest,
    outputs,
    reading,
    require,
    step,
)

from .quantities import (
    BearingDistance,
    BearingSpan,
    PropellerDiameter,
    RudderForce,
    RudderHeight,
    Speed,
    Thrust,
    WakeFraction,
    WaterDensity,
)

BeamRudder = Annotated[
    str,
    Choice(
        "Rudder",
        {
            "suspended": "Suspended (spade)",
            "heel_supported": "Supported on the stern frame heel",
            "semi_suspended": "Semi-suspended, on a horn",
        },
    ),
]
Flow = Annotated[
    str,
    Choice(
        "Flow",
        {
            "in_jet": "Ahead, wholly or partly in the jet",
            "outside_jet": "Wholly outside the jet",
            "astern": "Astern, with the rudder abaft the propeller",
        },
    ),
]
ThrustLoading = Annotated[
    float,
    Number(
        "C_T",
        "",
        "Thrust loading factor",
        least=0,
        most=1000,
        usual=(0, 25),
        example=3.17,
        help="From paragraph 4. Use 0 for a rudder outside the jet.",
    ),
]
HeelDistance = Annotated[
    float, Number("l_20", "m", "Foot of the blade to the heel bearing", least=0, most=5, usual=(0.03, 0.3), example=0.1)
]
SupportLength = Annotated[
    float,
    Number(
        "l_50",
        "m",
        "Length of the heel or horn, as a cantilever",
        above=0,
        most=15,
        usual=(0.5, 2.5),
        example=1.4,
        help="From its root to the centre of the bearing; see Figs. 5-2 and 5-3 of the appendix.",
    ),
]
HornLever = Annotated[
    float,
    Number(
        "l_60",
        "m",
        "Torsion lever of the horn",
        least=0,
        most=5,
        usual=(0.1, 0.8),
        example=0.35,
        help="From the horn's axis to the centre of the bearing; see Fig. 5-3 of the appendix.",
    ),
]
BladeInertia = Annotated[
    float,
    Number("J_10", "m4", "Second moment of area of the blade", above=0, most=10, usual=(0.0001, 0.002), example=0.0004),
]
StockInertia = Annotated[
    float,
    Number(
        "J_40",
        "m4",
        "Second moment of area of the stock between its bearings",
        above=0,
        most=10,
        usual=(0.00001, 0.0004),
        example=0.00006,
    ),
]
SupportInertia = Annotated[
    float,
    Number(
        "J_50",
        "m4",
        "Second moment of area of the heel or horn",
        above=0,
        most=10,
        usual=(0.00002, 0.001),
        example=0.0001,
        help="For bending athwartships.",
    ),
]
HornArea = Annotated[
    float, Number("F", "m2", "Mean sectional area of the horn", above=0, most=10, usual=(0.01, 0.1), example=0.03)
]
HornPolarInertia = Annotated[
    float,
    Number(
        "J_t", "m4", "Mean polar moment of area of the horn", above=0, most=10, usual=(0.0001, 0.003), example=0.0004
    ),
]
YoungsModulus = Annotated[
    float, Number("E", "MPa", "Young's modulus", above=0, most=500_000, usual=(190_000, 215_000), example=206_000)
]
ShearModulus = Annotated[
    float, Number("G", "MPa", "Shear modulus", above=0, most=200_000, usual=(75_000, 83_000), example=79_200)
]

LOAD, REACTION, HEEL = "Section 26 Appendix 1.5", "Section 26 Appendix 1.7", "Section 26 Appendix 1.8"
TABLE_5, TABLE_7 = "Section 26 Appendix 1 Table 5", "Section 26 Appendix 1 Table 7"
UNEVENNESS = GridTable("rs/s26_coastal_ships/steering/table_5.csv", "Table 5", column_ends="hold_above")
LOAD_ARM = GridTable("rs/s26_coastal_ships/steering/table_7.csv", "Table 7", column_ends="hold_above")


@calculation("Section 26 Appendix 1.4")
def coastal_propeller_loading(
    *,
    thrust: Thrust,
    speed: Speed,
    wake_fraction: WakeFraction,
    propeller_diameter: PropellerDiameter,
    water_density: WaterDensity = 1.025,
) -> Result:
    """Thrust loading factor of a propeller, and the speed of its inflow."""
    v_a = step("inflow_speed", "V_A", speed * (1 - wake_fraction), "m/s")
    c_t = step("thrust_loading", "C_T", 8 * thrust / (water_density * v_a**2 * PI * propeller_diameter**2))
    return outputs(thrust_loading=c_t, inflow_speed=v_a)


def _exposure(rudder_height: float, propeller_diameter: float) -> tuple[float, float]:
    """The height of blade in the jet, and the share of the blade's height outside it."""
    if propeller_diameter > rudder_height:
        reading("rs.coastal_rudder_within_jet")
    jet = step("jet_height", "D_j", at_most(propeller_diameter, rudder_height), "m")
    return jet, step(
        "exposed_share", "e", (rudder_height - jet) / rudder_height, label="Share of the height outside the jet"
    )


def _read(table: GridTable, share: float, thrust_loading: float) -> float:
    if thrust_loading > 12:
        reading("rs.coastal_thrust_loading_last_column")
    return table.at(share, thrust_loading)


@calculation(LOAD, TABLE_5)
def coastal_rudder_load_intensity(
    *,
    rudder_type: BeamRudder,
    flow: Flow,
    rudder_force: RudderForce,
    rudder_height: RudderHeight,
    propeller_diameter: PropellerDiameter,
    thrust_loading: ThrustLoading,
) -> Result:
    """Greatest load on a metre of the rudder's height.

    The shape of the load along the blade is in Figs. 5-1 to 5-3 of the appendix, which our copy lacks.
    A jet taller than the blade counts as the blade's height.
    """
    l_10 = rudder_height
    jet, share = _exposure(l_10, propeller_diameter)
    if flow != "in_jet":
        f = 0.0
    elif rudder_type == "semi_suspended":
        require(
            share < 0.4 - 1e-9, "rudder_height", "must leave less than 0.4 of a semi-suspended blade outside the jet"
        )
        f = -1.625 * share**2 + 1.275 * share + 0.65
    else:
        f = _read(UNEVENNESS, share, thrust_loading)
    f = step("unevenness", "f", f)
    q = step("load_intensity", "q", rudder_force / (l_10 * ((0.45 * jet / l_10 - 0.975) * f + 0.95)), "kN/m")
    return outputs(load_intensity=q, unevenness=f)


@calculation(LOAD)
def coastal_heel_stiffness(
    *, support_length: SupportLength, support_inertia: SupportInertia, youngs_modulus: YoungsModulus = 206_000
) -> Result:
    """Spring stiffness of a stern frame heel, and its deflection in bending under 1 kN."""
    reading("rs.coastal_support_displacement_units")
    u_b = step("bending_displacement", "u_b", support_length**3 * 1e-3 / (3 * youngs_modulus * support_inertia), "m/kN")
    return outputs(
        heel_stiffness=step("heel_stiffness", "Z_b", 1 / u_b, "kN/m", label="Stiffness in bending"),
        bending_displacement=u_b,
    )


@calculation(LOAD)
def coastal_horn_stiffness(
    *,
    support_length: SupportLength,
    support_inertia: SupportInertia,
    horn_lever: HornLever,
    horn_area: HornArea,
    horn_polar_inertia: HornPolarInertia,
    youngs_modulus: YoungsModulus = 206_000,
    shear_modulus: ShearModulus = 79_200,
) -> Result:
    """Spring stiffness of a rudder horn, in bending, shear and torsion together."""
    u_b = coastal_heel_stiffness(
        support_length=support_length, support_inertia=support_inertia, youngs_modulus=youngs_modulus
    ).bending_displacement
    u_s = step("shear_displacement", "u_s", support_length * 1e-3 / (shear_modulus * horn_area), "m/kN")
    u_t = step(
        "torsion_displacement",
        "u_t",
        support_length * horn_lever**2 * 1e-3 / (shear_modulus * horn_polar_inertia),
        "m/kN",
    )
    return outputs(horn_stiffness=step("horn_stiffness", "Z", 1 / (u_b + u_s + u_t), "kN/m"))


def _load_arm(rudder_height: float, propeller_diameter: float, thrust_loading: float) -> float:
    _, share = _exposure(rudder_height, propeller_diameter)
    return step("load_arm", "η", _read(LOAD_ARM, share, thrust_loading), clause=TABLE_7)


@calculation(REACTION, TABLE_7)
def coastal_spade_rudder_reaction(
    *,
    rudder_force: RudderForce,
    rudder_height: RudderHeight,
    propeller_diameter: PropellerDiameter,
    thrust_loading: ThrustLoading,
    bearing_distance: BearingDistance,
    bearing_span: BearingSpan,
) -> Result:
    """Reaction at the lower bearing of a suspended rudder, under the uneven load of the jet."""
    eta = _load_arm(rudder_height, propeller_diameter, thrust_loading)
    reaction = rudder_force * (eta * rudder_height + bearing_distance + bearing_span) / bearing_span
    return outputs(bearing_reaction=step("bearing_reaction", "B_low", reaction, "kN"), load_arm=eta)


@calculation(REACTION, HEEL, TABLE_7)
def coastal_heel_rudder_reactions(
    *,
    rudder_force: RudderForce,
    rudder_height: RudderHeight,
    propeller_diameter: PropellerDiameter,
    thrust_loading: ThrustLoading,
    heel_distance: HeelDistance,
    bearing_distance: BearingDistance,
    bearing_span: BearingSpan,
    support_length: SupportLength,
    blade_inertia: BladeInertia,
    stock_inertia: StockInertia,
    support_inertia: SupportInertia,
) -> Result:
    """Reactions at the lower bearing and the heel of a heel-supported rudder.

    Both are worked for the tabulated arm and again for an arm of 0.5. The bearing reaction is the greater of
    its two values. The heel reaction given is that for the tabulated arm, which is never the lesser.
    """
    reading("rs.coastal_heel_reaction_length")
    force, l_10, l_20, l_30, l_40 = rudder_force, rudder_height, heel_distance, bearing_distance, bearing_span
    j_10, j_40 = blade_inertia, stock_inertia
    eta = _load_arm(l_10, propeller_diameter, thrust_loading)
    span = step("lower_span", "l", l_10 + l_20 + l_30, "m", label="Lower bearing to heel", clause=HEEL)
    flexibility = j_10 * support_length**3 / support_inertia + span**3 + l_40 * j_10 * span**2 / j_40
    flexibility = step("flexibility", "K", flexibility, "m3", label="Denominator of formula (8)", clause=HEEL)

    def reactions(arm: float, case: str, mark: str) -> tuple[float, float]:
        above = step(f"{case}_load_depth", f"a_{mark}", arm * l_10 + l_30, "m", clause=HEEL)
        ratio = step(f"{case}_depth_ratio", f"c_{mark}", (l_10 - arm * l_10 + l_20) / above, clause=HEEL)
        heel = force * above**3 * (1 + 1.5 * ratio + l_40 * j_10 * (1 + ratio) / (j_40 * above)) / flexibility
        heel = step(f"{case}_heel_reaction", f"B_str,{mark}", heel, "kN", clause=HEEL)
        low = (force * (above + l_40) - heel * (span + l_40)) / l_40
        return heel, step(f"{case}_bearing_reaction", f"B_low,{mark}", low, "kN")

    heel, uneven = reactions(eta, "uneven", "1")
    _, even = reactions(0.5, "even", "2")
    return outputs(
        bearing_reaction=step("bearing_reaction", "B_low", greatest(uneven, even), "kN"),
        heel_reaction=step("heel_reaction", "B_str", heel, "kN", clause=HEEL),
        load_arm=eta,
    )

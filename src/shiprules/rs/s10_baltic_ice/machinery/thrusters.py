"""Clause 10.7.6.5: ice loads on the body of an azimuthing main thruster."""

from typing import Annotated

from shiprules.core import (
    PI,
    Choice,
    Flag,
    KeyTable,
    Number,
    Result,
    all_of,
    any_of,
    at_most,
    calculation,
    not_above,
    not_below,
    notice,
    outputs,
    reading,
    refuse,
    require,
    sqrt,
    step,
    verdict,
)
from shiprules.rs.quantities import BladeCount, positive

from .conditions import design_class, ice_thickness
from .quantities import DATA, IceClass, NominalSpeed, Submerged

ImpactCase = Annotated[
    str,
    Choice(
        "Load case",
        {
            "T1a": "T1a, on the body's end, symmetric",
            "T1b": "T1b, on the body's end, one side",
            "T1c": "T1c, on the nozzle's edge",
            "T2a": "T2a, on the hub, symmetric",
            "T2b": "T2b, on the hub, one side",
            "T3a": "T3a, lateral on the body, symmetric",
            "T3b": "T3b, lateral on body or nozzle, off centre",
        },
    ),
]
RidgeCase = Annotated[
    str,
    Choice(
        "Load case",
        {
            "T4a": "T4a, longitudinal, symmetric",
            "T4b": "T4b, longitudinal, one side",
            "T5a": "T5a, lateral, symmetric (ducted, or open and pushing)",
            "T5b": "T5b, lateral, one side",
        },
    ),
]
Position = Annotated[
    str,
    Choice("Thruster position", {"aft_centreline": "Aft, on the centreline", "wing_or_bow": "Aft wing, or at the bow"}),
]
Pulling = Annotated[bool, Flag("Pulling propeller")]
SternFirst = Annotated[bool, Flag("Double acting ship, going stern first in ice")]
ThrusterFirst = Annotated[bool, Flag("Thruster meets the ridge first", help="A bow thruster, or a double acting ship.")]
Shape = Annotated[
    str,
    Choice(
        "Part that is struck",
        {
            "hemisphere": "Hemisphere of known radius",
            "other": "Other shape, of known contact area",
            "nozzle": "Edge of a nozzle",
        },
    ),
]
SphereRadius = Annotated[
    float,
    positive(
        "R_c",
        "m",
        "Radius of the part that is struck",
        (0.2, 2),
        0.7,
        "For a hemisphere. The hub's or pod's diameter may be the basis.",
    ),
]
ContactArea = Annotated[float, positive("A", "m2", "Contact area", (0.05, 3), 0.5, "For another shape.")]
NozzleThickness = Annotated[
    float,
    positive("H_nz", "m", "Nozzle thickness", (0.05, 0.6), 0.3, "For a nozzle's edge: the area is this times H_ice."),
]
IceSpeed = Annotated[
    float,
    Number(
        "v_s",
        "m/s",
        "Actual design speed in ice",
        above=0,
        most=20,
        usual=(1, 7),
        example=4,
        help="In the direction of the load. Replaces the tabulated speed.",
    ),
]
Magnification = Annotated[
    float, positive("C_DMI", "", "Known dynamic magnification", (1, 2), 1.2, "Replaces the tabulated factor.")
]
ProjectedArea = Annotated[
    float,
    positive(
        "A_p",
        "m2",
        "Projected area of the thruster",
        (1, 50),
        14,
        "Seen along the load. Count only what lies within a height H_r, or give the breadth.",
    ),
]
ProjectedBreadth = Annotated[
    float, positive("b", "m", "Greatest projected breadth", (1, 10), 3, "If given, the area is cut to b times H_r.")
]
YieldStrength = Annotated[float, positive("R_eH", "MPa", "Yield strength of the thruster body", (200, 700), 355)]
NominalStress = Annotated[float, positive("σ_nom", "MPa", "Nominal von Mises stress", (50, 500), 240)]
LocalStress = Annotated[float, positive("σ_loc", "MPa", "Stress at a concentration", (50, 700), 330)]
IceForce = Annotated[float, positive("F", "kN", "Impact or ridge force", (200, 10_000), 2300)]
Frequency = Annotated[
    float,
    positive(
        "f_n",
        "Hz",
        "Global natural frequency of the thruster",
        (2, 40),
        12,
        "With added mass, damping and the stiffness of its seating. Check each mode.",
    ),
]
HalfPowerSpeed = Annotated[float, positive("n_50", "rev/s", "Propeller speed at half of maximum power", (0.8, 4), 1.67)]
Withstands = Annotated[bool, Flag("Shown to withstand the loads at resonance")]

IMPACT_CASES = KeyTable(f"{DATA}/table_10.7.6.5.2-1.csv", "Table 10.7.6.5.2-1")
BLOCKS = KeyTable(f"{DATA}/table_10.7.6.5.2-2.csv", "Table 10.7.6.5.2-2")
CENTRELINE_SPEEDS = KeyTable(f"{DATA}/table_10.7.6.5.2-3.csv", "Table 10.7.6.5.2-3")
WING_SPEEDS = KeyTable(f"{DATA}/table_10.7.6.5.2-4.csv", "Table 10.7.6.5.2-4")
RIDGE_CASES = KeyTable(f"{DATA}/table_10.7.6.5.3-1.csv", "Table 10.7.6.5.3-1")
BOW_FIRST_RIDGES = KeyTable(f"{DATA}/table_10.7.6.5.3-2.csv", "Table 10.7.6.5.3-2")
THRUSTER_FIRST_RIDGES = KeyTable(f"{DATA}/table_10.7.6.5.3-3.csv", "Table 10.7.6.5.3-3")


def _impact_speed(ice_class: str, load_case: str, position: str, pulling: bool, stern_first: bool) -> float:
    centreline = position == "aft_centreline"
    if load_case in ("T3a", "T3b"):
        column = ("transverse_stern_first" if stern_first else "transverse_bow_first") if centreline else "transverse"
    elif load_case == "T1c":
        column = "main_direction"
        if pulling:
            reading("rs.baltic_nozzle_impact_speed")
    elif load_case in (("T2a", "T2b") if pulling else ("T1a", "T1b")):
        column = "main_direction"
    else:
        column = "reversing"
        if centreline and not stern_first:
            reading("rs.baltic_reversing_impact_speed")
    speed: float = (CENTRELINE_SPEEDS if centreline else WING_SPEEDS).row(ice_class)[column]
    return speed


def _equivalent_radius(ice_class: str, area: float) -> float:
    radius = step("equivalent_radius", "R_ceq", sqrt(area / PI), "m")
    block = step("block_thickness", "h", BLOCKS.row(ice_class)["thickness"], "m", clause=BLOCKS.title)
    if 2 * radius > block:
        reading("rs.baltic_impact_radius_cap")
    return at_most(radius, block / 2)


@calculation(
    "10.7.6.5.2",
    "Table 10.7.6.5.2-1",
    "Table 10.7.6.5.2-2",
    "Table 10.7.6.5.2-3",
    "Table 10.7.6.5.2-4",
    example={"sphere_radius": 0.7, "contact_area": 0.5, "nozzle_thickness": 0.3},
)
def baltic_thruster_impact_force(
    *,
    ice_class: IceClass,
    submerged_in_ballast: Submerged,
    load_case: ImpactCase,
    thruster_position: Position,
    pulling: Pulling,
    stern_first: SternFirst,
    contact_shape: Shape,
    sphere_radius: SphereRadius | None = None,
    contact_area: ContactArea | None = None,
    nozzle_thickness: NozzleThickness | None = None,
    ice_speed: IceSpeed | None = None,
    dynamic_magnification: Magnification | None = None,
) -> Result:
    """Force of an ice block striking a thruster, Baltic ice class.

    The design force is the load case's share of F_ti. Only an equivalent radius is cut to half the block's thickness.
    """
    used = design_class(ice_class, submerged_in_ballast)
    if load_case == "T1c" and contact_shape != "nozzle":
        notice("Case T1c takes the nozzle's thickness times H_ice as its area. Choose the edge of a nozzle for that.")
    if contact_shape == "hemisphere":
        if sphere_radius is None:
            refuse("sphere_radius", "must be given for a hemisphere")
        radius = sphere_radius
    elif contact_shape == "nozzle":
        if nozzle_thickness is None:
            refuse("nozzle_thickness", "must be given for the edge of a nozzle")
        radius = _equivalent_radius(
            used, step("nozzle_contact_area", "A", nozzle_thickness * ice_thickness(used), "m2")
        )
    else:
        if contact_area is None:
            refuse("contact_area", "must be given for a shape that is not a hemisphere")
        radius = _equivalent_radius(used, contact_area)
    radius = step("impact_radius", "R_c", radius, "m")
    speed = _impact_speed(used, load_case, thruster_position, pulling, stern_first) if ice_speed is None else ice_speed
    speed = step("impact_speed", "v_s", speed, "m/s")
    block = BLOCKS.row(used)
    mass = step("block_mass", "m_ice", block["mass"], "kg", clause=BLOCKS.title)
    c_dmi = step(
        "magnification", "C_DMI", block["magnification"] if dynamic_magnification is None else dynamic_magnification
    )
    force = step("impact_force", "F_ti", c_dmi * 34.5 * radius**0.5 * (mass * speed**2) ** 0.333, "kN")
    case = IMPACT_CASES.row(load_case)
    share = step("load_share", "k_F", case["share"], clause=IMPACT_CASES.title)
    return outputs(
        design_force=step("design_force", "F", share * force, "kN", clause=IMPACT_CASES.title),
        impact_force=force,
        impact_speed=speed,
        impact_radius=radius,
        loaded_area=step("loaded_area", "", case["area"], clause=IMPACT_CASES.title),
    )


@calculation("10.7.6.5.3", "Table 10.7.6.5.3-1", "Table 10.7.6.5.3-2", "Table 10.7.6.5.3-3")
def baltic_thruster_ridge_force(
    *,
    ice_class: IceClass,
    submerged_in_ballast: Submerged,
    load_case: RidgeCase,
    thruster_first: ThrusterFirst,
    projected_area: ProjectedArea,
    projected_breadth: ProjectedBreadth | None = None,
    ice_speed: IceSpeed | None = None,
) -> Result:
    """Force on a thruster that enters an ice ridge, Baltic ice class.

    The design force is the load case's share of F_tr. There is no dynamic magnification.
    """
    table = THRUSTER_FIRST_RIDGES if thruster_first else BOW_FIRST_RIDGES
    row = table.row(design_class(ice_class, submerged_in_ballast))
    h_r = step("ridge_thickness", "H_r", row["total_thickness"], "m", clause=table.title)
    layer = step("consolidated_thickness", "H_c", row["consolidated_layer"], "m", clause=table.title)
    direction = "longitudinal_speed" if load_case in ("T4a", "T4b") else "transverse_speed"
    speed = step("penetration_speed", "v_s", row[direction] if ice_speed is None else ice_speed, "m/s")
    area = projected_area if projected_breadth is None else at_most(projected_area, projected_breadth * h_r)
    area = step("ridge_contact_area", "A_t", area, "m2")
    force = step("ridge_force", "F_tr", 32 * speed**0.66 * h_r**0.9 * area**0.74, "kN")
    case = RIDGE_CASES.row(load_case)
    share = step("load_share", "k_F", case["share"], clause=RIDGE_CASES.title)
    return outputs(
        design_force=step("design_force", "F", share * force, "kN", clause=RIDGE_CASES.title),
        ridge_force=force,
        penetration_speed=speed,
        ridge_thickness=h_r,
        consolidated_thickness=layer,
        loaded_area=step("loaded_area", "", case["area"], clause=RIDGE_CASES.title),
    )


@calculation("10.7.6.5.4")
def baltic_thruster_strength(
    *, yield_strength: YieldStrength, nominal_stress: NominalStress, local_stress: LocalStress, design_force: IceForce
) -> Result:
    """Strength of a thruster body under an extreme ice load, Baltic ice class.

    The slewing bearing, bolts and other parts must stay in working order, without repair, under the operability load.
    """
    nominal = step("nominal_safety_factor", "S_nom", yield_strength / nominal_stress)
    local = step("local_safety_factor", "S_loc", yield_strength / local_stress)
    return outputs(
        passes=verdict("passes", all_of(not_below(nominal, 1.3), not_below(local, 1.0))),
        nominal_safety_factor=nominal,
        local_safety_factor=local,
        operability_load=step("operability_load", "F_op", 1.3 * design_force, "kN"),
    )


@calculation("10.7.6.5.5")
def baltic_thruster_resonance_check(
    *,
    natural_frequency: Frequency,
    blade_count: BladeCount,
    half_power_speed: HalfPowerSpeed,
    nominal_rotational_speed: NominalSpeed,
    withstands_resonance: Withstands = False,
) -> Result:
    """Global vibration of a thruster at blade order, Baltic ice class.

    A resonance counts if it lies above the speed at half power, and not above n_n. The rule sets no margin.
    """
    require(half_power_speed <= nominal_rotational_speed, "half_power_speed", "must not exceed the speed at MCR")
    speed = step("resonance_speed", "n_res", natural_frequency / blade_count, "rev/s")
    if half_power_speed == nominal_rotational_speed:
        # A propeller run at constant speed is at this one speed for every power above half.
        below = speed < half_power_speed
    else:
        below = not_above(speed, half_power_speed)
    clear = step("clear_of_resonance", "", any_of(below, speed > nominal_rotational_speed))
    return outputs(
        passes=verdict("passes", any_of(clear, withstands_resonance)), resonance_speed=speed, clear_of_resonance=clear
    )

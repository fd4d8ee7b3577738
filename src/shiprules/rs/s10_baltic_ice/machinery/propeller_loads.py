"""Clauses 10.7.5.1 to 10.7.5.3.2: ice forces, thrust and torque on the propeller."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Count,
    Flag,
    KeyTable,
    Number,
    Result,
    at_least,
    calculation,
    exp,
    greatest,
    ln,
    note,
    outputs,
    refuse,
    require,
    step,
)
from shiprules.rs.quantities import BladeCount, Ducted, PitchType, positive

from .conditions import design_class, ice_thickness
from .quantities import (
    DATA,
    AreaRatio,
    BackwardForce,
    BollardSpeed,
    Diameter,
    ForwardForce,
    IceClass,
    IceLoadCount,
    NominalSpeed,
    PrimeMover,
    Submerged,
)

HubDiameter = Annotated[float, positive("d", "m", "Hub diameter in the propeller plane", (0.4, 1.9), 1.4)]
BollardPitch = Annotated[float, positive("P_0.7", "m", "Pitch at 0.7 R, at MCR in bollard condition", (1, 7), 3.3)]
NominalPitch = Annotated[float, positive("P_0.7n", "m", "Pitch at 0.7 R, at MCR running free", (1, 8), 4.7)]
BollardThrust = Annotated[float, positive("T", "kN", "Hydrodynamic bollard thrust", (50, 3000), 700)]
NominalThrust = Annotated[float, positive("T_n", "kN", "Thrust at MCR, running free in open water", (50, 3000), 560)]
LoadCase = Annotated[
    int,
    Count(
        "",
        "",
        "Blade load case",
        least=1,
        most=5,
        usual=(1, 5),
        example=1,
        help="A ducted propeller has only 1, 3 and 5. Case 5 is for fixed pitch.",
    ),
]
Chord = Annotated[float, positive("c_0.7", "m", "Chord at 0.7 R", (0.5, 3), 1.6)]
SpindleTorque = Annotated[
    float,
    Number(
        "Q_s",
        "kNm",
        "Spindle torque from the load cases",
        least=0,
        most=1e5,
        usual=(20, 1500),
        example=320,
        help="The greatest magnitude about the blade's axis. Left out, the default value is given.",
    ),
]
LoadRatio = Annotated[
    float, Number("F/F_max", "", "Load as a share of the lifetime maximum", least=0, most=1, usual=(0, 1), example=0.3)
]
Location = Annotated[
    str,
    Choice(
        "Propeller location",
        {
            "centre": "Centre, bow first",
            "wing": "Wing, bow first",
            "pulling": "Pulling or bow propeller, or stern first",
        },
    ),
]
Azimuthing = Annotated[bool, Flag("Azimuthing unit")]
ShaftDepth = Annotated[
    float,
    Number(
        "h_0",
        "m",
        "Depth of the propeller's centre below the lower ice waterline",
        least=0,
        most=30,
        usual=(1, 10),
        example=4.2,
    ),
]

OPEN_CASES = KeyTable(f"{DATA}/table_10.7.5.1.3.csv", "Table 10.7.5.1.3")
DUCTED_CASES = KeyTable(f"{DATA}/table_10.7.5.1.6.csv", "Table 10.7.5.1.6")
IMPACTS = KeyTable(f"{DATA}/table_10.7.5.1.9.csv", "10.7.5.1.9")
LOCATION_FACTORS = {"centre": 1.0, "wing": 2.0, "pulling": 3.0}


def weibull_shape(ducted: bool) -> float:
    return step("shape_parameter", "k", 1.0 if ducted else 0.75, clause="10.7.5.1.8")


def _backward_force(ducted: bool, diameter: float, h_ice: float, n: float, blade_area: float) -> float:
    clause = "10.7.5.1.4" if ducted else "10.7.5.1.1"
    limit = step("backward_limit_diameter", "D_limit,b", 4 * h_ice if ducted else 0.85 * h_ice**1.4, "m", clause=clause)
    if diameter <= limit:
        force = (9.5 if ducted else 27) * (n * diameter) ** 0.7 * blade_area**0.3 * diameter**2
    elif ducted:
        force = 66 * (n * diameter) ** 0.7 * blade_area**0.3 * diameter**0.6 * h_ice**1.4
    else:
        note("23, where our copy shows 27: see the readings")
        force = 23 * (n * diameter) ** 0.7 * blade_area**0.3 * diameter * h_ice**1.4
    return step("backward_blade_force", "F_b", force, "kN", clause=clause)


def _forward_force(ducted: bool, diameter: float, h_ice: float, hub_ratio: float, blade_area: float) -> float:
    clause = "10.7.5.1.5" if ducted else "10.7.5.1.2"
    limit = step("forward_limit_diameter", "D_limit,f", 2 / (1 - hub_ratio) * h_ice, "m", clause=clause)
    if diameter <= limit:
        force = 250 * blade_area * diameter**2
    else:
        force = 500 * blade_area * diameter / (1 - hub_ratio) * h_ice
    return step("forward_blade_force", "F_f", force, "kN", clause=clause)


def _ice_torque(ducted: bool, diameter: float, h_ice: float, hub_ratio: float, pitch: float, n: float) -> float:
    clause = "10.7.5.3.2" if ducted else "10.7.5.3.1"
    shared = (1 - hub_ratio) * (pitch / diameter) ** 0.16 * (n * diameter) ** 0.17
    shared = step("torque_factor", "k_Q", shared, label="Factor for hub, pitch and speed", clause=clause)
    limit = step("torque_limit_diameter", "D_limit,Q", 1.8 * h_ice, "m", clause=clause)
    if diameter <= limit:
        torque = (7.7 if ducted else 10.9) * shared * diameter**3
    else:
        torque = (14.6 if ducted else 20.7) * shared * diameter**1.9 * h_ice**1.1
    return step("ice_torque", "Q_max", torque, "kNm", clause=clause)


@calculation("10.7.5.2.2", "10.7.5.3.1")
def baltic_default_bollard_condition(
    *,
    ducted: Ducted,
    pitch_type: PitchType,
    prime_mover: PrimeMover,
    nominal_thrust: NominalThrust,
    nominal_rotational_speed: NominalSpeed,
    nominal_pitch: NominalPitch,
) -> Result:
    """Bollard thrust, speed and pitch where they are not known, Baltic ice class."""
    if pitch_type == "controllable":
        thrust, speed, pitch = (1.1 if ducted else 1.25) * nominal_thrust, nominal_rotational_speed, 0.7 * nominal_pitch
    elif prime_mover == "diesel":
        thrust, speed, pitch = (
            (0.75 if ducted else 0.85) * nominal_thrust,
            0.85 * nominal_rotational_speed,
            nominal_pitch,
        )
    else:
        thrust, speed, pitch = nominal_thrust, nominal_rotational_speed, nominal_pitch
    return outputs(
        bollard_thrust=step("bollard_thrust", "T", thrust, "kN"),
        bollard_rotational_speed=step("bollard_rotational_speed", "n_b", speed, "rev/s", clause="10.7.5.3.1"),
        bollard_pitch=step("bollard_pitch", "P_0.7", pitch, "m", clause="10.7.5.3.1"),
    )


@calculation(
    "10.7.5",
    "10.7.5.1.1",
    "10.7.5.1.2",
    "10.7.5.1.4",
    "10.7.5.1.5",
    "10.7.5.2.1",
    "10.7.5.2.2",
    "10.7.5.3.1",
    "10.7.5.3.2",
    "Table 10.7.3-2",
)
def baltic_propeller_ice_loads(
    *,
    ice_class: IceClass,
    submerged_in_ballast: Submerged,
    ducted: Ducted,
    pitch_type: PitchType,
    diameter: Diameter,
    hub_diameter: HubDiameter,
    blade_count: BladeCount,
    expanded_area_ratio: AreaRatio,
    nominal_rotational_speed: NominalSpeed,
    bollard_rotational_speed: BollardSpeed,
    bollard_pitch: BollardPitch,
    bollard_thrust: BollardThrust,
) -> Result:
    """Lifetime ice loads on a propeller, Baltic ice class.

    All are magnitudes, and include the hydrodynamic load. The design thrust is that of the worse direction, and
    applies to both. For bollard values that are not known, see `baltic_default_bollard_condition`.
    """
    require(hub_diameter < diameter, "hub_diameter", f"must be less than the diameter D = {diameter:g} m")
    h_ice = ice_thickness(design_class(ice_class, submerged_in_ballast))
    n = 0.85 * nominal_rotational_speed if pitch_type == "fixed" else nominal_rotational_speed
    n = step("milling_speed", "n", n, "rev/s", clause="10.7.5.1.4" if ducted else "10.7.5.1.1")
    blade_area = step("area_ratio_per_blade", "a_Z", expanded_area_ratio / blade_count)
    hub_ratio = step("hub_ratio", "k_d", hub_diameter / diameter)
    f_b = _backward_force(ducted, diameter, h_ice, n, blade_area)
    f_f = _forward_force(ducted, diameter, h_ice, hub_ratio, blade_area)
    t_f = step("forward_ice_thrust", "T_f", 1.1 * f_f, "kN", clause="10.7.5.2.1")
    t_b = step("backward_ice_thrust", "T_b", 1.1 * f_b, "kN", clause="10.7.5.2.1")
    ahead = step("forward_response_thrust", "T_r,f", bollard_thrust + 2.2 * t_f, "kN", clause="10.7.5.2.2")
    astern = step("backward_response_thrust", "T_r,b", 1.5 * t_b, "kN", clause="10.7.5.2.2")
    t_r = step("design_thrust", "T_r", greatest(ahead, astern), "kN", clause="10.7.5.2.2")
    q_max = _ice_torque(ducted, diameter, h_ice, hub_ratio, bollard_pitch, bollard_rotational_speed)
    return outputs(
        backward_blade_force=f_b,
        forward_blade_force=f_f,
        ice_torque=q_max,
        design_thrust=t_r,
        forward_ice_thrust=t_f,
        backward_ice_thrust=t_b,
    )


@calculation("10.7.5.1.3", "10.7.5.1.6", "Table 10.7.5.1.3", "Table 10.7.5.1.6")
def baltic_blade_load_case(
    *,
    ducted: Ducted,
    pitch_type: PitchType,
    load_case: LoadCase,
    backward_blade_force: BackwardForce,
    forward_blade_force: ForwardForce,
) -> Result:
    """Force and loaded area of a blade load case, Baltic ice class.

    The force is spread evenly over the area, from the inner radius (a share of R) to the tip.
    """
    if load_case == 5 and pitch_type == "controllable":
        refuse("load_case", "must not be 5 for controllable pitch: that case is for a reversing propeller")
    table = DUCTED_CASES if ducted else OPEN_CASES
    row = table.row(load_case)
    share = step("load_share", "k_F", row["share"], clause=table.title)
    if load_case <= 2:
        base = backward_blade_force
    elif load_case <= 4:
        base = forward_blade_force
    else:
        base = greatest(backward_blade_force, forward_blade_force)
    return outputs(
        blade_force=step("blade_force", "F", share * base, "kN", clause=table.title),
        loaded_side=step("loaded_side", "", row["side"], clause=table.title),
        loaded_part=step("loaded_part", "", row["part"], clause=table.title),
        inner_radius_ratio=step("inner_radius_ratio", "r/R", row["inner_radius"], clause=table.title),
        chord_share=step("chord_share", "", row["chord_share"], clause=table.title),
    )


@calculation("10.7.5.1.7")
def baltic_blade_spindle_torque(
    *,
    backward_blade_force: BackwardForce,
    forward_blade_force: ForwardForce,
    chord_at_07: Chord,
    calculated_spindle_torque: SpindleTorque | None = None,
) -> Result:
    """Lifetime spindle torque of a blade, Baltic ice class.

    The default value is a minimum for the torque worked from the load cases.
    """
    force = step("blade_force", "F", greatest(backward_blade_force, forward_blade_force), "kN")
    default = step("default_spindle_torque", "Q_s,def", 0.25 * force * chord_at_07, "kNm")
    torque = default if calculated_spindle_torque is None else at_least(calculated_spindle_torque, default)
    return outputs(spindle_torque=step("spindle_torque", "Q_smax", torque, "kNm"), default_spindle_torque=default)


@calculation("10.7.5.1.8")
def baltic_blade_load_spectrum(*, ducted: Ducted, ice_load_count: IceLoadCount, load_ratio: LoadRatio) -> Result:
    """Chance that an ice load on a blade exceeds a level, Baltic ice class.

    For one impact; the count is how many of the lifetime's impacts do so.
    """
    k = weibull_shape(ducted)
    chance = step("exceedance_probability", "P", exp(-(load_ratio**k) * ln(ice_load_count)))
    return outputs(
        exceedance_probability=chance, exceedance_count=step("exceedance_count", "N", chance * ice_load_count)
    )


@calculation("10.7.5.1.9", "10.7.5", "Table 10.7.3-2")
def baltic_ice_load_count(
    *,
    ice_class: IceClass,
    submerged_in_ballast: Submerged,
    propeller_location: Location,
    ducted: Ducted,
    azimuthing: Azimuthing,
    diameter: Diameter,
    shaft_depth: ShaftDepth,
    nominal_rotational_speed: NominalSpeed,
    blade_count: BladeCount,
) -> Result:
    """Number of ice loads in the ship's life, Baltic ice class.

    For one blade, and for a part such as the shaft that feels every blade.
    """
    used = design_class(ice_class, submerged_in_ballast)
    h_ice = ice_thickness(used)
    n_class = step("reference_impacts", "N_class", IMPACTS.row(used)["impacts"])
    k_1 = step("location_factor", "k_1", LOCATION_FACTORS[propeller_location])
    k_2 = step("propeller_type_factor", "k_2", 1.1 if ducted else 1.0)
    k_3 = step("propulsion_type_factor", "k_3", 1.2 if azimuthing else 1.0)
    f = step("immersion", "f", (shaft_depth - h_ice) / (diameter / 2) - 1)
    if f < 0:
        k_4 = 0.8 - f
    elif f <= 1:
        k_4 = 0.8 - 0.4 * f
    elif f <= 2.5:
        k_4 = 0.6 - 0.2 * f
    else:
        k_4 = 0.1
    k_4 = step("submersion_factor", "k_4", k_4)
    count = step("ice_load_count", "N_ice", k_1 * k_2 * k_3 * k_4 * n_class * nominal_rotational_speed)
    shaft = step("shaft_load_count", "N_shaft", blade_count * count)
    return outputs(ice_load_count=count, shaft_load_count=shaft, submersion_factor=k_4)

"""Clauses 1.3.5.2 to 1.3.5.6.1: what the ice does to a propeller."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Count,
    KeyTable,
    Result,
    at_least,
    calculation,
    greatest,
    not_below,
    notice,
    outputs,
    reading,
    require,
    step,
)
from shiprules.rs.quantities import BladeCount, Ducted, PitchType, positive

from .quantities import (
    DATA,
    AreaRatio,
    BackwardForce,
    BollardSpeed,
    Diameter,
    ForwardForce,
    HubDiameter,
    Icebreaker,
    NominalSpeed,
    PolarClass,
    PrimeMover,
)

BollardPitch = Annotated[
    float,
    positive(
        "P_0.7",
        "m",
        "Pitch at 0.7 R in bollard condition",
        (1.5, 7),
        3.1,
        "At MCR. If unknown for controllable pitch, 0.7 of the free-running pitch.",
    ),
]
BollardThrust = Annotated[
    float, positive("T", "kN", "Hydrodynamic bollard thrust", (100, 3000), 650, "If unknown, from Table 1.3.5.5.2.")
]
NominalThrust = Annotated[float, positive("T_n", "kN", "Thrust at MCR, running free", (100, 3000), 520)]
NominalPitch = Annotated[float, positive("P_0.7n", "m", "Pitch at 0.7 R at MCR, running free", (1.5, 8), 4.4)]
LoadCase = Annotated[
    int,
    Count(
        "",
        "",
        "Load case",
        least=1,
        most=5,
        usual=(1, 5),
        example=1,
        help="Ducted propellers have cases 1, 3 and 5. Case 5 applies where the propeller can reverse.",
    ),
]
Chord = Annotated[float, positive("c_0.7", "m", "Chord at 0.7 R", (0.6, 3.5), 1.7)]
AnalysedTorque = Annotated[
    float,
    positive(
        "Q_s,calc",
        "kNm",
        "Spindle torque from the load cases",
        (20, 2000),
        380,
        "The greatest magnitude about the blade's axis, with the forces on their loaded areas.",
    ),
]
Position = Annotated[
    str, Choice("Propeller", {"centre": "Centre", "wing": "Wing", "pulling": "Pulling, wing or centre"})
]
Immersion = Annotated[
    float,
    positive("h_0", "m", "Depth of the shaft centre below the lower ice waterline", (2, 12), 4, "Left out, it is D/2."),
]

ICE = KeyTable(f"{DATA}/table_1.3.5.2.csv", "Table 1.3.5.2")
OPEN_CASES = KeyTable(f"{DATA}/table_1.3.5.3.3.csv", "Table 1.3.5.3.3")
DUCTED_CASES = KeyTable(f"{DATA}/table_1.3.5.3.6.csv", "Table 1.3.5.3.6")
IMPACTS = KeyTable(f"{DATA}/table_1.3.5.3.9.csv", "Table 1.3.5.3.9")
THRUSTS = KeyTable(f"{DATA}/table_1.3.5.5.2.csv", "Table 1.3.5.5.2")
SPEEDS = KeyTable(f"{DATA}/table_1.3.5.6.1.csv", "Table 1.3.5.6.1")
POSITION_FACTORS = {"centre": 1, "wing": 2, "pulling": 3}


def ice_thickness(polar_class: str) -> float:
    thickness: float = ICE.row(polar_class)["ice_thickness"]
    return step("ice_thickness", "H_ice", thickness, "m", clause="Table 1.3.5.2")


def require_hub_inside(hub_diameter: float, diameter: float) -> None:
    require(hub_diameter < diameter, "hub_diameter", f"must be less than the diameter D = {diameter:g} m")


@calculation("1.3.5.3.1", "1.3.5.3.2", "1.3.5.3.4", "1.3.5.3.5", "Table 1.3.5.2")
def polar_blade_forces(
    *,
    polar_class: PolarClass,
    icebreaker: Icebreaker,
    ducted: Ducted,
    pitch_type: PitchType,
    diameter: Diameter,
    hub_diameter: HubDiameter,
    blade_count: BladeCount,
    expanded_area_ratio: AreaRatio,
    nominal_rotational_speed: NominalSpeed,
) -> Result:
    """Greatest ice forces on a blade, polar class.

    Lifetime maxima for a stern propeller, as magnitudes, hydrodynamic load included. They never act together.
    """
    require_hub_inside(hub_diameter, diameter)
    back, forward = ("1.3.5.3.4", "1.3.5.3.5") if ducted else ("1.3.5.3.1", "1.3.5.3.2")
    h = ice_thickness(polar_class)
    s = step("ice_strength_index", "S_ice", ICE.row(polar_class)["strength_index"], clause="Table 1.3.5.2")
    n = 0.85 * nominal_rotational_speed if pitch_type == "fixed" else nominal_rotational_speed
    n = step("milling_speed", "n", n, "rev/s", clause=back)
    area = expanded_area_ratio / blade_count
    limit = step("backward_limit_diameter", "D_limit,b", 4 * h if ducted else 0.85 * h**1.4, "m", clause=back)
    if not not_below(diameter, limit):
        f_b = (9.5 if ducted else 27) * s * (n * diameter) ** 0.7 * area**0.3 * diameter**2
    elif ducted:
        f_b = 66 * s * (n * diameter) ** 0.7 * area**0.3 * h**1.4 * diameter**0.6
    else:
        f_b = 23 * s * (n * diameter) ** 0.7 * area**0.3 * h**1.4 * diameter
    f_b = step("backward_blade_force", "F_b", 1.1 * f_b if icebreaker else f_b, "kN", clause=back)

    limit = step("forward_limit_diameter", "D_limit,f", 2 / (1 - hub_diameter / diameter) * h, "m", clause=forward)
    # The two formulas meet at the limit, so it does not matter that the clauses give the edge to different sides.
    f_f = 250 * area * diameter**2 if diameter < limit else 500 / (1 - hub_diameter / diameter) * h * area * diameter
    f_f = step("forward_blade_force", "F_f", f_f, "kN", clause=forward)
    return outputs(backward_blade_force=f_b, forward_blade_force=f_f)


@calculation("Table 1.3.5.3.3", "Table 1.3.5.3.6", "1.3.5.3.3", "1.3.5.3.6")
def polar_blade_load_case(
    *, ducted: Ducted, load_case: LoadCase, backward_blade_force: BackwardForce, forward_blade_force: ForwardForce
) -> Result:
    """Force and loaded area of a blade load case, polar class.

    The force is spread evenly from the inner radius (a share of R) to the tip, over a share of the chord: from the
    leading edge in cases 1 and 3, from the trailing edge in case 5, and all of it (1) in the tip cases 2 and 4.
    """
    table = DUCTED_CASES if ducted else OPEN_CASES
    row = table.row(load_case)
    share = step("force_share", "k", row["force_share"], clause=table.title)
    if load_case == 5:
        force = greatest(backward_blade_force, forward_blade_force)
    else:
        force = backward_blade_force if load_case <= 2 else forward_blade_force
    return outputs(
        case_force=step("case_force", "F", share * force, "kN", clause=table.title),
        loaded_side=step("loaded_side", "", row["side"], label="Loaded side, back or face", clause=table.title),
        inner_radius_ratio=step("inner_radius_ratio", "r/R", row["inner_radius"], clause=table.title),
        chord_share=step("chord_share", "", row["chord_share"], clause=table.title),
    )


@calculation("1.3.5.3.7")
def polar_blade_spindle_torque(
    *,
    backward_blade_force: BackwardForce,
    forward_blade_force: ForwardForce,
    chord: Chord,
    analysed_spindle_torque: AnalysedTorque | None = None,
) -> Result:
    """Ice spindle torque of a blade, polar class.

    The torque found from the load cases, but no less than the default value.
    """
    force = step("blade_force", "F", greatest(backward_blade_force, forward_blade_force), "kN")
    torque = default = step("default_spindle_torque", "Q_smax,def", 0.25 * force * chord, "kNm")
    if analysed_spindle_torque is None:
        notice("This is the lower limit. The torque from the load cases must also be found, and may be greater.")
    else:
        torque = at_least(analysed_spindle_torque, default)
    return outputs(spindle_torque=step("spindle_torque", "Q_smax", torque, "kNm"), default_spindle_torque=default)


@calculation("1.3.5.3.9", "Table 1.3.5.3.9")
def polar_ice_load_cycles(
    *,
    polar_class: PolarClass,
    propeller_position: Position,
    diameter: Diameter,
    blade_count: BladeCount,
    nominal_rotational_speed: NominalSpeed,
    shaft_immersion: Immersion | None = None,
) -> Result:
    """Lifetime number of ice impacts, polar class.

    On one blade, and on the shaft line, which feels every blade.
    """
    h = ice_thickness(polar_class)
    if shaft_immersion is not None and not not_below(shaft_immersion, diameter / 2):
        notice("The propeller must be fully submerged at the lower ice waterline.", clause="1.3.2.2.4")
    h_0 = step("centre_depth", "h_0", diameter / 2 if shaft_immersion is None else shaft_immersion, "m")
    f = step("immersion_function", "f", (h_0 - h) / (diameter / 2) - 1)
    if f < 0:
        k_2 = 0.8 - f
    elif f <= 1:
        k_2 = 0.8 - 0.4 * f
    elif f <= 2.5:
        k_2 = 0.6 - 0.2 * f
    else:
        k_2 = 0.1
    k_2 = step("immersion_factor", "k_2", k_2)
    k_1 = step("position_factor", "k_1", POSITION_FACTORS[propeller_position])
    n_class = step("reference_impacts", "N_class", IMPACTS.row(polar_class)["impacts"], clause="Table 1.3.5.3.9")
    reading("rs.polar_cycles_speed")
    n_ice = step("ice_load_cycles", "N_ice", k_1 * k_2 * n_class * nominal_rotational_speed)
    shaft = step("spectrum_cycles", "ZN_ice", blade_count * n_ice, label="Load cycles of the shaft line")
    return outputs(ice_load_cycles=n_ice, spectrum_cycles=shaft, immersion_factor=k_2)


@calculation("Table 1.3.5.5.2", "Table 1.3.5.6.1")
def polar_bollard_condition(
    *,
    pitch_type: PitchType,
    prime_mover: PrimeMover,
    ducted: Ducted,
    nominal_thrust: NominalThrust,
    nominal_rotational_speed: NominalSpeed,
    nominal_pitch: NominalPitch,
) -> Result:
    """Bollard thrust, speed and pitch where they are not known, polar class."""
    if pitch_type == "controllable":
        plant = "controllable"
    else:
        plant = "fixed_diesel" if prime_mover == "diesel" else "fixed_turbine_or_electric"
    share = step("thrust_share", "k_T", THRUSTS.row(plant)["ducted" if ducted else "open"])
    thrust = step("bollard_thrust", "T", share * nominal_thrust, "kN")
    speed = step("speed_share", "k_n", SPEEDS.row(plant)["speed_share"], clause=SPEEDS.title) * nominal_rotational_speed
    speed = step("bollard_rotational_speed", "n_b", speed, "rev/s", clause="Table 1.3.5.6.1")
    pitch = 0.7 * nominal_pitch if pitch_type == "controllable" else nominal_pitch
    pitch = step("bollard_pitch", "P_0.7", pitch, "m", clause="1.3.5.6.1")
    return outputs(bollard_thrust=thrust, bollard_rotational_speed=speed, bollard_pitch=pitch)


@calculation("1.3.5.5.2", "1.3.5.5.1")
def polar_design_thrust(
    *, backward_blade_force: BackwardForce, forward_blade_force: ForwardForce, bollard_thrust: BollardThrust
) -> Result:
    """Design thrust of the shaft line, polar class.

    The greater direction holds for both. Ice striking the hub of a pulling propeller is not included.
    """
    t_f = step("forward_ice_thrust", "T_f", 1.1 * forward_blade_force, "kN", clause="1.3.5.5.1")
    t_b = step("backward_ice_thrust", "T_b", 1.1 * backward_blade_force, "kN", clause="1.3.5.5.1")
    ahead = step("forward_response_thrust", "T_r,f", bollard_thrust + 2.2 * t_f, "kN")
    astern = step("backward_response_thrust", "T_r,b", 1.5 * t_b, "kN")
    thrust = step("design_thrust", "T_r", greatest(ahead, astern), "kN")
    return outputs(design_thrust=thrust, forward_ice_thrust=t_f, backward_ice_thrust=t_b)


@calculation("1.3.5.6.1")
def polar_ice_torque(
    *,
    polar_class: PolarClass,
    ducted: Ducted,
    diameter: Diameter,
    hub_diameter: HubDiameter,
    bollard_rotational_speed: BollardSpeed,
    bollard_pitch: BollardPitch,
) -> Result:
    """Design ice torque on a propeller, polar class."""
    require_hub_inside(hub_diameter, diameter)
    h = ice_thickness(polar_class)
    k_open, k_ducted = (10.9, 7.7) if polar_class in ("PC6", "PC7") else (14.7, 10.4)
    k = step("propeller_coefficient", "k_prop", k_ducted if ducted else k_open)
    limit = step("torque_limit_diameter", "D_limit", 1.8 * h, "m")
    hub = 1 - hub_diameter / diameter
    pitch, speed = (bollard_pitch / diameter) ** 0.16, (bollard_rotational_speed * diameter) ** 0.17
    if not_below(diameter, limit):
        torque = 1.9 * k * hub * h**1.1 * pitch * speed * diameter**1.9
    else:
        torque = k * hub * pitch * speed * diameter**3
    return outputs(ice_torque=step("ice_torque", "Q_max", torque, "kNm"))


@calculation("1.3.5.3.1", "1.3.5.3.2", "1.3.5.3.4", "1.3.5.3.5", "1.3.5.5.1", "1.3.5.5.2", "1.3.5.6.1", "Table 1.3.5.2")
def polar_propeller_ice_loads(
    *,
    polar_class: PolarClass,
    icebreaker: Icebreaker,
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
    """Ice loads on a propeller and its shaft, polar class.

    Blade forces (as magnitudes), ice torque and design thrust together, for a stern propeller.
    """
    forces = polar_blade_forces(
        polar_class=polar_class,
        icebreaker=icebreaker,
        ducted=ducted,
        pitch_type=pitch_type,
        diameter=diameter,
        hub_diameter=hub_diameter,
        blade_count=blade_count,
        expanded_area_ratio=expanded_area_ratio,
        nominal_rotational_speed=nominal_rotational_speed,
    )
    f_b, f_f = forces.backward_blade_force, forces.forward_blade_force
    torque = polar_ice_torque(
        polar_class=polar_class,
        ducted=ducted,
        diameter=diameter,
        hub_diameter=hub_diameter,
        bollard_rotational_speed=bollard_rotational_speed,
        bollard_pitch=bollard_pitch,
    )
    thrust = polar_design_thrust(backward_blade_force=f_b, forward_blade_force=f_f, bollard_thrust=bollard_thrust)
    return outputs(
        backward_blade_force=f_b,
        forward_blade_force=f_f,
        ice_torque=torque.ice_torque,
        design_thrust=thrust.design_thrust,
    )

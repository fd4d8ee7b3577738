"""Clauses 1.3.3 and 1.3.7 to 1.3.13: materials, starting, fastenings, sea inlets and steering."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Flag,
    KeyTable,
    Number,
    Result,
    calculation,
    interpolate,
    outputs,
    reading,
    require,
    step,
    tan,
)
from shiprules.rs.quantities import positive

from .quantities import DATA, PolarClass

Exposure = Annotated[
    str,
    Choice(
        "Exposed to",
        {"sea_water": "Sea water", "sea_water_temperature": "Sea water temperature", "cold_air": "Low air temperature"},
    ),
]
Material = Annotated[
    str,
    Choice(
        "Material",
        {
            "steel": "Other steel or approved ductile material",
            "bronze_or_austenitic": "Bronze or austenitic steel",
            "nodular_iron": "Ferritic nodular cast iron",
        },
    ),
]
Part = Annotated[
    str,
    Choice(
        "Part",
        {
            "other": "Any other part",
            "bolt": "Bolt",
            "surface_hardened": "Surface hardened part",
            "cooling_line": "Sea water cooling line",
        },
    ),
]
Temperature = Annotated[
    float,
    Number(
        "t_d",
        "degC",
        "Lowest design temperature",
        least=-80,
        most=10,
        usual=(-50, -10),
        example=-30,
        help="Used for parts in cold air only.",
    ),
]
Reversing = Annotated[bool, Flag("The engine is reversed to go astern")]
Displacement = Annotated[
    float, positive("Δ", "t", "Displacement", (2000, 100_000), 14_000, "In tonnes, not the kilotonnes of 1.2.")
]
Length = Annotated[float, positive("L", "m", "Length between perpendiculars", (50, 300), 125)]
Position = Annotated[
    float, Number("x", "m", "Distance forward of the aft perpendicular", least=0, most=500, usual=(0, 125), example=25)
]
VerticalForce = Annotated[
    float,
    positive(
        "F_IB",
        "kN",
        "Vertical design ice force at the bow",
        (2000, 100_000),
        15_000,
        "From 1.2.13.2.1, which gives MN: multiply by 1000.",
    ),
]
BowForce = Annotated[
    float,
    positive(
        "F_i",
        "kN",
        "Total glancing impact force at the bow",
        (1000, 60_000),
        9000,
        "From 1.2.3.2.1, which gives MN: multiply by 1000.",
    ),
]
Stem = Annotated[
    float,
    Number(
        "γ",
        "deg",
        "Stem angle at the waterline",
        above=0,
        below=90,
        usual=(15, 60),
        example=25,
        help="From the horizontal.",
    ),
]
FrictionAngle = Annotated[
    float, Number("φ", "deg", "Friction angle between steel and ice", least=0, most=45, usual=(5, 15), example=10)
]
Height = Annotated[
    float, Number("H", "m", "Distance from the waterline to the point", least=0, most=100, usual=(0, 30), example=4)
]
Astern = Annotated[bool, Flag("Breaks ice astern")]
Power = Annotated[float, positive("P", "kW", "Total installed power", (2000, 60_000), 8400)]
Inlet = Annotated[float, positive("A_in", "m2", "Area of the inlet pipe", (0.02, 0.6), 0.125)]
Discharge = Annotated[float, positive("A_out", "m2", "Area of the cooling water discharge pipe", (0.02, 0.6), 0.1)]
RudderTorque = Annotated[
    float,
    positive(
        "Q_ow",
        "kNm",
        "Open water rudder torque",
        (30, 3000),
        250,
        "By SOLAS II-1/29.3.2, at the ship's speed or 18 kn, whichever is less.",
    ),
]
Working = Annotated[float, positive("p_w", "MPa", "Greatest working pressure at the holding torque", (5, 35), 20)]
Setting = Annotated[float, positive("p_set", "MPa", "Set pressure of the safety valves", (5, 45), 25)]

HOLDING = KeyTable(f"{DATA}/table_1.3.13.2.1.csv", "Table 1.3.13.2.1")
RELIEF = KeyTable(f"{DATA}/table_1.3.13.3.csv", "Table 1.3.13.3")
FAST_RELIEF = KeyTable(f"{DATA}/table_1.3.13.4.csv", "Table 1.3.13.4")


@calculation("1.3.3")
def polar_machinery_material(
    *, exposure: Exposure, material: Material, part: Part, design_temperature: Temperature
) -> Result:
    """Toughness and elongation of an exposed machinery material, polar class.

    The energy is the least mean of three Charpy V specimens. Zero means that this clause asks for none; the test
    temperature is given regardless. Part XIII applies as well.
    """
    require(not (material == "nodular_iron" and part == "bolt"), "material", "must not be cast iron for a bolt")
    exempt = (part == "surface_hardened" and exposure != "sea_water") or (
        part == "cooling_line" and exposure == "sea_water_temperature"
    )
    if exempt or material == "bronze_or_austenitic":
        energy = 0.0
    else:
        energy = 10.0 if material == "nodular_iron" else 20.0
    return outputs(
        impact_energy=step("impact_energy", "KV", energy, "J"),
        test_temperature=step(
            "test_temperature", "t", design_temperature - 10 if exposure == "cold_air" else -10.0, "degC"
        ),
        elongation=step("elongation", "A", 15.0 if exposure == "sea_water" else 0.0, "%"),
    )


@calculation("1.3.7")
def polar_starting_arrangements(*, polar_class: PolarClass, reversing_engine: Reversing) -> Result:
    """Starts without recharging, and the longest time to charge the air receivers, polar class.

    The emergency set needs its starts from stored energy, and as many again within 30 minutes from a second source
    unless it can be started by hand.
    """
    starts = step("engine_starts", "", 12 if reversing_engine else 6, clause="1.3.7.2")
    time = step("charging_time", "", 30 if reversing_engine and polar_class != "PC7" else 60, "min", clause="1.3.7.2")
    return outputs(
        engine_starts=starts, charging_time=time, emergency_starts=step("emergency_starts", "", 3, clause="1.3.7.3")
    )


def position_factor(x: float, length: float, aft: float, middle: float, forward: float) -> float:
    require(x <= length, "x", f"must lie between the perpendiculars, from 0 to {length:g} m")
    place = step("relative_position", "x/L", x / length)
    if place <= 0.5:
        return step("position_factor", "F_X", interpolate(place, (0, aft), (0.5, middle)))
    return step("position_factor", "F_X", interpolate(place, (0.5, middle), (1, forward)))


@calculation("1.3.8.2")
def polar_longitudinal_impact_acceleration(
    *,
    vertical_ice_force: VerticalForce,
    displacement: Displacement,
    length: Length,
    stem_angle: Stem,
    height: Height,
    friction_angle: FrictionAngle = 10.0,
) -> Result:
    """Longitudinal acceleration of equipment in an ice impact, polar class."""
    require(stem_angle + friction_angle < 90, "stem_angle", "must, with the friction angle, be less than 90 degrees")
    a_l = vertical_ice_force / displacement * (1.1 * tan(stem_angle + friction_angle) + 7 * height / length)
    return outputs(acceleration=step("acceleration", "a_l", a_l, "m/s2"))


@calculation("1.3.8.3")
def polar_vertical_impact_acceleration(
    *,
    vertical_ice_force: VerticalForce,
    displacement: Displacement,
    length: Length,
    x: Position,
    breaks_ice_astern: Astern,
) -> Result:
    """Vertical acceleration of equipment in an ice impact, polar class."""
    f_x = position_factor(x, length, 1.3 if breaks_ice_astern else 0.4, 0.2, 1.3)
    return outputs(
        acceleration=step("acceleration", "a_v", 2.5 * vertical_ice_force * f_x / displacement, "m/s2"),
        position_factor=f_x,
    )


@calculation("1.3.8.4")
def polar_transverse_impact_acceleration(
    *, bow_ice_force: BowForce, displacement: Displacement, length: Length, x: Position, breaks_ice_astern: Astern
) -> Result:
    """Transverse acceleration of equipment in an ice impact, polar class."""
    f_x = position_factor(x, length, 1.5 if breaks_ice_astern else 0.5, 0.25, 1.5)
    return outputs(
        acceleration=step("acceleration", "a_t", 3 * bow_ice_force * f_x / displacement, "m/s2"), position_factor=f_x
    )


@calculation("1.3.10")
def polar_ice_boxes(
    *, polar_class: PolarClass, installed_power: Power, inlet_area: Inlet, discharge_area: Discharge
) -> Result:
    """Least number and size of ice boxes and their openings, polar class.

    The volume is that of each box, in proportion to the power, for every class.
    """
    light = polar_class in ("PC6", "PC7")
    if light:
        reading("rs.polar_ice_box_volume")
    return outputs(
        box_volume=step("box_volume", "V", installed_power / 750, "m3", clause="1.3.10.2"),
        box_count=step("box_count", "", 1 if light else 2, clause="1.3.10.2"),
        grating_area=step(
            "grating_area", "A_g", 5 * inlet_area, "m2", label="Net area of the openings", clause="1.3.10.9"
        ),
        slot_width=step("slot_width", "", 20, "mm", label="Hole diameter or slot width", clause="1.3.10.9"),
        recirculation_area=step("recirculation_area", "A_r", discharge_area, "m2", clause="1.3.10.7"),
    )


@calculation("1.3.13.2.1", "1.3.13.2.2", "1.3.13", "Table 1.3.13.3")
def polar_rudder_actuator(
    *, polar_class: PolarClass, open_water_torque: RudderTorque, working_pressure: Working
) -> Result:
    """Holding torque, design pressure and relief speed of a rudder actuator, polar class."""
    factor = step("class_factor", "k", HOLDING.row(polar_class)["factor"])
    return outputs(
        holding_torque=step("holding_torque", "Q_h", factor * open_water_torque, "kNm"),
        design_pressure=step("design_pressure", "p_d", 1.25 * working_pressure, "MPa", clause="1.3.13.2.2"),
        turning_speed=step("turning_speed", "ω", RELIEF.row(polar_class)["speed"], "deg/s", clause="Table 1.3.13.3"),
    )


@calculation("1.3.13.4", "Table 1.3.13.4")
def polar_icebreaker_rudder_relief(*, polar_class: PolarClass, set_pressure: Setting) -> Result:
    """Fast-acting relief of an icebreaker's steering gear, polar class.

    The pressure must stay within the limit while the rudder is forced over at the turning speed, with cold oil.
    """
    return outputs(
        pressure_limit=step("pressure_limit", "p_max", 1.15 * set_pressure, "MPa"),
        turning_speed=step(
            "turning_speed", "ω", FAST_RELIEF.row(polar_class)["speed"], "deg/s", clause="Table 1.3.13.4"
        ),
    )

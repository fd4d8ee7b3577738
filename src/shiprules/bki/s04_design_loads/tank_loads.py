"""Section 4.D: liquids in full and partly filled tanks."""

from typing import Annotated

from shiprules.bki.quantities import Breadth, Density, Depth, FromAftEnd, Length, Speed
from shiprules.core import (
    Choice,
    Flag,
    Number,
    Result,
    all_of,
    at_least,
    atan,
    calculation,
    cos,
    greatest,
    not_above,
    notice,
    outputs,
    require,
    sin,
    sqrt,
    step,
    tan,
    together,
)

from .cargo_loads import vertical_acceleration_factor


def _distance(symbol: str, label: str, example: float, help: str = "", least: float = 0) -> Number:
    return Number(symbol, "m", label, least=least, most=100, usual=(0, 20), example=example, help=help)


BilgeKeel = Annotated[bool, Flag("Bilge keel fitted", example=True)]
Head = Annotated[float, _distance("h_1", "Tank top above the load centre", 4)]
Across = Annotated[
    float,
    _distance(
        "Δy",
        "Distance across to the highest point when heeled",
        4.5,
        "Measured upright. In a flat-topped tank, from the load centre to the farther top corner.",
    ),
]
Rise = Annotated[
    float,
    _distance(
        "Δz",
        "Height of that point above the load centre",
        4,
        "Measured upright, and negative if it lies lower. Leave it out for a flat-topped tank.",
        least=-100,
    ),
]
OtherAcross = Annotated[
    float,
    _distance(
        "Δy_2",
        "Distance across to the highest point, heeled the other way",
        2,
        "Give it, with its height, where either direction of heel might govern.",
    ),
]
OtherRise = Annotated[float, _distance("Δz_2", "Height of that second point above the load centre", 5, least=-100)]
OverflowHeight = Annotated[
    float,
    _distance(
        "h_o",
        "Top of the overflow above the tank top",
        3,
        "The vent pipe of a tanker's cargo tank is no overflow: enter 0.",
    ),
]
SystemHeight = Annotated[
    float,
    _distance(
        "h_s",
        "Highest point of the overflow system above the tank top",
        6,
        "Only for a tank connected to one. Include the head lost while overflowing.",
    ),
]
PocketBreadth = Annotated[
    float,
    _distance(
        "b",
        "Upper breadth of a hold or cargo tank used for ballast",
        12,
        "Give it, with the height, to take credit for the air pocket. Not for other tanks.",
    ),
]
PocketHeight = Annotated[float, _distance("h", "Greatest height of that hold or tank", 8)]
ValvePressure = Annotated[
    float,
    Number(
        "p_v",
        "bar",
        "Relief valve or ballast exchange pressure",
        least=0,
        most=10,
        usual=(0, 0.7),
        example=0,
        help="0 if there is neither.",
    ),
]
TankUse = Annotated[
    str,
    Choice(
        "Use of the tank",
        {"general": "General", "ballast_exchange": "Ballast exchanged at sea", "tanker_cargo": "Tanker's cargo tank"},
    ),
]
HatchCover = Annotated[bool, Flag("Hatch cover of a hold that carries liquid")]
LineLoss = Annotated[
    float, Number("Δp_v", "bar", "Pressure lost in the overflow line", least=0, most=10, usual=(0, 0.6), example=0.15)
]
TankLength = Annotated[
    float,
    Number(
        "ℓ_t",
        "m",
        "Free length of the tank",
        above=0,
        most=200,
        usual=(3, 40),
        example=10,
        help="Between bulkheads or effective wash bulkheads, at the height of the member.",
    ),
]
TankBreadth = Annotated[
    float,
    Number(
        "b_t",
        "m",
        "Free breadth of the tank",
        above=0,
        most=100,
        usual=(3, 30),
        example=9,
        help="Between the sides or effective wash bulkheads, at the height of the member.",
    ),
]
FromTankEnd = Annotated[float, _distance("x_1", "Distance from the tank's end", 0.7)]
FromTankSide = Annotated[float, _distance("y_1", "Distance from the tank's side", 0.7)]
Filling = Annotated[
    float, Number("f", "%", "Filling, as a share of the tank's height", least=0, most=100, usual=(0, 100), example=60)
]

LEAST_VALVE_PRESSURES = {"ballast_exchange": 0.1, "tanker_cargo": 0.2}
DIRECT_CALCULATION = "The tank is large for this formula, and BKI may ask for a direct calculation of sloshing."


@calculation("4.D.1.1", "4.D.1.2", "4.C.1.1")
def tank_pressure(
    *,
    length: Length,
    breadth: Breadth,
    depth: Depth,
    speed: Speed,
    x: FromAftEnd,
    bilge_keel: BilgeKeel,
    density: Density,
    head: Head,
    transverse_distance: Across,
    overflow_height: OverflowHeight,
    valve_pressure: ValvePressure,
    tank_use: TankUse = "general",
    hatch_cover: HatchCover = False,
    vertical_distance: Rise | None = None,
    other_transverse_distance: OtherAcross | None = None,
    other_vertical_distance: OtherRise | None = None,
    ballast_hold_breadth: PocketBreadth | None = None,
    ballast_hold_height: PocketHeight | None = None,
    overflow_system_height: SystemHeight | None = None,
) -> Result:
    """Design pressures in a full tank.

    The service pressure, upright or heeled, and the greatest static pressure when the tank is pressed up.
    """
    together(other_transverse_distance=other_transverse_distance, other_vertical_distance=other_vertical_distance)
    together(ballast_hold_breadth=ballast_hold_breadth, ballast_hold_height=ballast_hold_height)
    p_v = valve_pressure
    if tank_use != "general":
        p_v = step("design_valve_pressure", "p_v′", at_least(p_v, LEAST_VALVE_PRESSURES[tank_use]), "bar")
    a_v = vertical_acceleration_factor(length=length, speed=speed, x=x).acceleration_factor
    upright = step("upright_pressure", "p_1,u", 9.81 * head * density * (1 + a_v) + 100 * p_v, "kN/m2")

    f_bk = step("bilge_keel_factor", "f_bk", 0.5 if bilge_keel else 0.6)
    heel = atan(f_bk * (depth / breadth))
    heel = step("heel_angle", "φ", at_least(heel, 20) if hatch_cover else heel, "deg")
    h_p = transverse_distance * sin(heel) + (head if vertical_distance is None else vertical_distance) * cos(heel)
    if other_transverse_distance is not None and other_vertical_distance is not None:
        h_p = greatest(h_p, other_transverse_distance * sin(heel) + other_vertical_distance * cos(heel))
    if ballast_hold_breadth is not None and ballast_hold_height is not None:
        pocket = 0.2 * sqrt(ballast_hold_breadth * ballast_hold_height / tan(heel)) * sin(heel)
        h_p = h_p - step("air_pocket_height", "h_ap", pocket, "m")
    h_p = step("heeled_head", "h_p", at_least(h_p, 0), "m")
    heeled = step("heeled_pressure", "p_1,h", 9.81 * density * h_p + 100 * p_v, "kN/m2")
    p_1 = step("pressure", "p_1", greatest(upright, heeled), "kN/m2", label="Service pressure")

    heads = [
        step("overflow_head", "h_2,1", head + overflow_height, "m", clause="4.D.1.2"),
        step("least_head", "h_2,2", head + 2.5 * at_least(density, 1), "m", clause="4.D.1.2"),
    ]
    if overflow_system_height is not None:
        heads.append(step("overflow_system_head", "h_2,3", head + overflow_system_height, "m", clause="4.D.1.2"))
    if tank_use != "ballast_exchange" and p_v > 0:
        heads.append(step("valve_head", "h_2,4", head + 10 * at_least(p_v, 0.25 * density), "m", clause="4.D.1.2"))
    h_2 = step("static_head", "h_2", greatest(*heads), "m", clause="4.D.1.2")
    p_2 = step("maximum_static_pressure", "p_2", 9.81 * h_2, "kN/m2", clause="4.D.1.2")
    return outputs(pressure=p_1, maximum_static_pressure=p_2, upright_pressure=upright, heeled_pressure=heeled)


@calculation("4.D.1.1")
def ballast_exchange_pressure(*, overflow_height: OverflowHeight, line_loss: LineLoss) -> Result:
    """Working pressure in a tank during ballast water exchange."""
    p_v = at_least((overflow_height - 2.5) / 10 + at_least(line_loss, 0.1), 0.1)
    return outputs(valve_pressure=step("valve_pressure", "p_v", p_v, "bar", label="Working pressure"))


@calculation("4.D.2")
def sloshing_scope(
    *, length: Length, breadth: Breadth, tank_length: TankLength, tank_breadth: TankBreadth, filling: Filling
) -> Result:
    """Whether a filling level needs a sloshing check, and whether the formulas suffice."""
    require(tank_length <= length, "tank_length", "must not exceed the ship's length")
    require(tank_breadth <= breadth, "tank_breadth", "must not exceed the ship's breadth")
    applies = step("sloshing_applies", "", all_of(filling >= 20, filling <= 90), clause="4.D.2.1")
    large = not all_of(not_above(tank_length / length, 0.1), not_above(tank_breadth / breadth, 0.6))
    large = step("direct_calculation", "", large, label="Direct calculation may be required", clause="4.D.2.2")
    return outputs(sloshing_applies=applies, direct_calculation=large)


@calculation("4.D.2.1.1")
def lengthwise_sloshing_pressure(
    *, length: Length, tank_length: TankLength, distance: FromTankEnd, density: Density, valve_pressure: ValvePressure
) -> Result:
    """Sloshing pressure near the ends of a partly filled tank."""
    require(tank_length <= length, "tank_length", "must not exceed the ship's length")
    require(distance <= tank_length / 4, "distance", f"must be within a quarter of the tank, {tank_length / 4:g} m")
    if not not_above(tank_length / length, 0.1):
        notice(DIRECT_CALCULATION, clause="4.D.2.2")
    n_x = step("distribution_factor", "n_x", 1 - 4 * distance / tank_length)
    p_d = (4 - length / 150) * tank_length * density * n_x + 100 * valve_pressure
    return outputs(pressure=step("pressure", "p_d", p_d, "kN/m2", label="Sloshing pressure"))


@calculation("4.D.2.1.2")
def athwartship_sloshing_pressure(
    *,
    breadth: Breadth,
    tank_breadth: TankBreadth,
    distance: FromTankSide,
    density: Density,
    valve_pressure: ValvePressure,
) -> Result:
    """Sloshing pressure near the sides of a partly filled tank."""
    require(tank_breadth <= breadth, "tank_breadth", "must not exceed the ship's breadth")
    require(distance <= tank_breadth / 4, "distance", f"must be within a quarter of the tank, {tank_breadth / 4:g} m")
    if not not_above(tank_breadth / breadth, 0.6):
        notice(DIRECT_CALCULATION, clause="4.D.2.2")
    n_y = step("distribution_factor", "n_y", 1 - 4 * distance / tank_breadth)
    p_d = (5.5 - breadth / 20) * tank_breadth * density * n_y + 100 * valve_pressure
    return outputs(pressure=step("pressure", "p_d", p_d, "kN/m2", label="Sloshing pressure"))

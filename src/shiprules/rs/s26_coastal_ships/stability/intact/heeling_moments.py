"""Sections 26.2.3.1.1.2 to 26.2.3.1.1.5, 26.2.3.1.4 and 26.2.3.1.6: what heels the ship."""

from typing import Annotated

from shiprules.core import LineTable, Number, Result, calculation, outputs, reading, step
from shiprules.mechanics.constants import GRAVITY
from shiprules.rs.s26_coastal_ships.quantities import Breadth, NavigationArea
from shiprules.rs.s26_coastal_ships.stability.quantities import (
    ConditionDraught,
    Displacement,
    GravityCentreHeight,
    WaterlineLength,
    WindageArea,
    WindageHeight,
)

FullSpeed = Annotated[
    float,
    Number(
        "v",
        "m/s",
        "Full speed ahead on a straight course",
        above=0,
        most=40,
        usual=(2, 12),
        example=5.4,
        help="One knot is 0.514 m/s.",
    ),
]

DATA = "rs/s26_coastal_ships/stability/intact"
WIND_PRESSURE = LineTable(f"{DATA}/table_26.2.3.1.1.3.csv", "Table 26.2.3.1.1.3")
BREADTH_FACTOR = LineTable(f"{DATA}/table_26.2.3.1.1.5-1.csv", "Table 26.2.3.1.1.5-1", ends="hold")
GRAVITY_FACTOR = LineTable(f"{DATA}/table_26.2.3.1.1.5-2.csv", "Table 26.2.3.1.1.5-2", ends="hold_above")
RESISTANCE_FACTOR = LineTable(f"{DATA}/table_26.2.3.1.4.csv", "Table 26.2.3.1.4", ends="hold")


def _wind_pressure(navigation_area: str, windage_height: float) -> float:
    return step(
        "wind_pressure", "p_v", WIND_PRESSURE.at(windage_height, navigation_area), "Pa", clause="Table 26.2.3.1.1.3"
    )


def _resistance_factor(breadth: float, draught: float) -> float:
    return step(
        "resistance_height_factor", "a_3", RESISTANCE_FACTOR.at(breadth / draught, "a_3"), clause="Table 26.2.3.1.4"
    )


@calculation("26.2.3.1.1.2", "Table 26.2.3.1.1.3", "26.2.3.1.1.4", "Table 26.2.3.1.1.5-1", "Table 26.2.3.1.1.5-2")
def coastal_wind_heeling_moment(
    *,
    navigation_area: NavigationArea,
    windage_area: WindageArea,
    windage_height: WindageHeight,
    breadth: Breadth,
    draught: ConditionDraught,
    gravity_centre_height: GravityCentreHeight,
) -> Result:
    """Heeling moment of a gust on a sea coastal ship.

    The dynamic moment of the weather criterion, in tonne-metres, with g = 9.81 m/s².
    """
    p_v = _wind_pressure(navigation_area, windage_height)
    a_1 = step("breadth_factor", "a_1", BREADTH_FACTOR.at(breadth / draught, "a_1"), clause="Table 26.2.3.1.1.5-1")
    ratio = gravity_centre_height / breadth
    a_2 = step("gravity_centre_factor", "a_2", GRAVITY_FACTOR.at(ratio, "a_2"), clause="Table 26.2.3.1.1.5-2")
    if 0.4 < ratio <= 0.45:
        reading("rs.coastal_gravity_factor_last_row")
    z_h = step("heeling_arm", "z_h", windage_height + a_1 * a_2 * draught, "m", clause="26.2.3.1.1.4")
    m_h = step("heeling_moment", "M_h", 0.001 * p_v * windage_area * z_h / GRAVITY, "t m")
    return outputs(heeling_moment=m_h, wind_pressure=p_v, heeling_arm=z_h)


@calculation("26.2.3.1.4", "Table 26.2.3.1.4", "Table 26.2.3.1.1.3")
def coastal_static_wind_moment(
    *,
    navigation_area: NavigationArea,
    windage_area: WindageArea,
    windage_height: WindageHeight,
    breadth: Breadth,
    draught: ConditionDraught,
) -> Result:
    """Heeling moment of a steady wind on a sea coastal ship.

    The formula measures the windage centre from the base plane, so the draught is added to the height given.
    """
    p = step("static_pressure", "p", 0.47 * _wind_pressure(navigation_area, windage_height), "Pa")
    z = step("windage_centre_above_base", "z_b", windage_height + draught, "m")
    a_3 = _resistance_factor(breadth, draught)
    m_w = step("static_wind_moment", "M_w", 0.001 * p * windage_area * (z - a_3 * draught), "kNm")
    return outputs(static_wind_moment=m_w, static_pressure=p, resistance_height_factor=a_3)


@calculation("26.2.3.1.6", "Table 26.2.3.1.4")
def coastal_turning_moment(
    *,
    length: WaterlineLength,
    breadth: Breadth,
    draught: ConditionDraught,
    displacement: Displacement,
    gravity_centre_height: GravityCentreHeight,
    full_speed: FullSpeed,
) -> Result:
    """Heeling moment on a sea coastal ship in a turn.

    Positive when it heels her outwards.
    """
    reading("rs.coastal_turning_arm_halved")
    v_0 = step("entry_speed", "v_0", 0.8 * full_speed, "m/s")
    a_3 = _resistance_factor(breadth, draught)
    m_c = 0.2 * (v_0**2 * displacement / length) * (gravity_centre_height - a_3 * draught / 2)
    return outputs(turning_moment=step("turning_moment", "M_c", m_c, "kNm"), entry_speed=v_0)

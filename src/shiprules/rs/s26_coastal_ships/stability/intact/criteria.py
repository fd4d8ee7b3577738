"""Section 26.2.3.1: the criteria, judged on the ship's righting-lever curve."""

from typing import Annotated

from shiprules.core import (
    PI,
    Flag,
    Number,
    Result,
    all_of,
    any_of,
    calculation,
    clamp,
    interpolate,
    least,
    not_above,
    not_below,
    note,
    outputs,
    procedure,
    reading,
    require,
    step,
    verdict,
)
from shiprules.mechanics.constants import GRAVITY
from shiprules.rs.s26_coastal_ships.quantities import EnginePower, Length, NavigationArea
from shiprules.rs.s26_coastal_ships.stability.quantities import (
    DeckEdgeAngle,
    Displacement,
    DisplacementVolume,
    FloodingAngle,
    HeelAngles,
    RightingLevers,
    WindageHeight,
)

from .curve_method import (
    angles_out_of_order,
    dynamic_lever,
    end_of_positive_levers,
    greatest_lever_from,
    lever_at,
    steepest_secant_angle,
)

RollAmplitude = Annotated[
    float,
    Number(
        "θ_m",
        "deg",
        "Roll amplitude",
        above=0,
        most=45,
        usual=(5, 31),
        example=10.56,
        help="From 26.2.3.1.1.12 to 26.2.3.1.1.18.",
    ),
]
HeelingMoment = Annotated[
    float,
    Number(
        "M_h",
        "t m",
        "Dynamic wind heeling moment",
        above=0,
        most=1e5,
        usual=(2, 300),
        example=22.43,
        help="From 26.2.3.1.1.2.",
    ),
]
StaticWindMoment = Annotated[
    float,
    Number(
        "M_w",
        "kNm",
        "Static wind heeling moment",
        least=0,
        most=1e6,
        usual=(10, 2000),
        example=205.9,
        help="From 26.2.3.1.4.",
    ),
]
TurningMoment = Annotated[
    float,
    Number(
        "M_c",
        "kNm",
        "Heeling moment in the turn",
        least=0,
        most=1e6,
        usual=(10, 2000),
        example=416,
        help="From 26.2.3.1.6.",
    ),
]
OpeningAngle = Annotated[
    float,
    Number(
        "θ_75",
        "deg",
        "Heel that brings the water to 75 mm below an opening",
        above=0,
        most=180,
        usual=(5, 60),
        example=50,
        help="To the edge of the first free-flooding opening.",
    ),
]
CargoShip = Annotated[bool, Flag("Cargo ship", example=True)]


def _require_curve(angles: list[float], levers: list[float]) -> None:
    require(angles[0] == 0, "heel_angles", "must start at 0")
    require(procedure("angles out of order", angles_out_of_order, angles) == 0, "heel_angles", "must ascend")
    require(levers[0] == 0, "righting_levers", "must start at 0: the constructions are for a ship that floats upright")


def _require_roll(angles: list[float], levers: list[float], roll: float) -> None:
    _require_curve(angles, levers)
    require(roll < angles[-1], "heel_angles", "must run beyond the roll amplitude")
    at_roll = procedure("read from the curve", lever_at, angles, levers, roll)
    require(at_roll > 0, "righting_levers", "must be positive at the roll amplitude")


def _secant_lever(angles: list[float], levers: list[float], roll: float, angle: float, clause: str) -> float:
    """The rise over one radian, BE, of the line from point A to the dynamic curve at an angle."""
    start = procedure("area under the curve to the roll amplitude", dynamic_lever, angles, levers, roll)
    start = step("dynamic_lever_at_roll", "d_A", start, "m rad", clause="26.2.3.1.1.8")
    end = procedure("area under the curve to the limiting angle", dynamic_lever, angles, levers, angle)
    end = step("dynamic_lever_at_limit", "d_θ", end, "m rad", clause=clause)
    return step("allowable_lever", "l_al", (end - start) / (angle + roll) * 180 / PI, "m", clause=clause)


@calculation("26.2.3.1.1.9", "26.2.3.1.1.8")
def coastal_capsizing_moment(
    *,
    heel_angles: HeelAngles,
    righting_levers: RightingLevers,
    roll_amplitude: RollAmplitude,
    displacement: Displacement,
) -> Result:
    """Gust moment that would capsize a rolling sea coastal ship.

    From the tangent to the dynamic stability curve, drawn from the roll to windward. Openings are ignored.
    """
    _require_roll(heel_angles, righting_levers, roll_amplitude)
    angle = procedure("tangent from point A", steepest_secant_angle, heel_angles, righting_levers, roll_amplitude)
    require(angle < heel_angles[-1], "heel_angles", "must run beyond the point where the tangent touches")
    angle = step("capsizing_angle", "θ_cap", angle, "deg")
    lever = _secant_lever(heel_angles, righting_levers, roll_amplitude, angle, "26.2.3.1.1.9")
    moment = step("allowable_moment", "M_al1", displacement * lever, "t m")
    return outputs(allowable_moment=moment, allowable_lever=lever, capsizing_angle=angle)


@calculation("26.2.3.1.1.10", "26.2.3.1.1.8", example={"flooding_angle": 35})
def coastal_flooding_moment(
    *,
    heel_angles: HeelAngles,
    righting_levers: RightingLevers,
    roll_amplitude: RollAmplitude,
    flooding_angle: FloodingAngle,
    displacement: Displacement,
) -> Result:
    """Gust moment that would heel a rolling sea coastal ship to her angle of down-flooding.

    From the secant of the dynamic stability curve. It counts only if she floods before she capsizes, and it is
    negative if the roll alone floods her.
    """
    _require_roll(heel_angles, righting_levers, roll_amplitude)
    require(flooding_angle <= heel_angles[-1], "flooding_angle", "must lie within the curve")
    lever = _secant_lever(heel_angles, righting_levers, roll_amplitude, flooding_angle, "26.2.3.1.1.10")
    return outputs(
        allowable_moment=step("allowable_moment", "M_al2", displacement * lever, "t m"), allowable_lever=lever
    )


@calculation("26.2.3.1.1.1", "26.2.3.1.1.6", "26.2.3.1.1.7", "26.2.3.1.1.9", "26.2.3.1.1.10")
def coastal_weather_criterion(
    *,
    heel_angles: HeelAngles,
    righting_levers: RightingLevers,
    roll_amplitude: RollAmplitude,
    flooding_angle: FloodingAngle,
    displacement: Displacement,
    heeling_moment: HeelingMoment,
) -> Result:
    """Weather criterion K of a sea coastal ship.

    The allowable moment is that of capsizing or of down-flooding, whichever comes at the smaller heel.
    The curve must reach that heel. She passes if K is at least 1.
    """
    _require_roll(heel_angles, righting_levers, roll_amplitude)
    reading("rs.coastal_weather_criterion_limit")
    angle = procedure("tangent from point A", steepest_secant_angle, heel_angles, righting_levers, roll_amplitude)
    if angle < heel_angles[-1]:
        angle = least(step("capsizing_angle", "θ_cap", angle, "deg", clause="26.2.3.1.1.9"), flooding_angle)
    else:
        require(
            flooding_angle <= heel_angles[-1], "heel_angles", "must reach the flooding angle or pass the tangent point"
        )
        note("The curve ends before the tangent touches, so flooding comes first.")
        angle = flooding_angle
    angle = step("allowable_angle", "θ_al", angle, "deg", clause="26.2.3.1.1.7")
    clause = "26.2.3.1.1.9" if angle < flooding_angle else "26.2.3.1.1.10"
    lever = _secant_lever(heel_angles, righting_levers, roll_amplitude, angle, clause)
    moment = step("allowable_moment", "M_al", displacement * lever, "t m", clause=clause)
    k = step("weather_criterion", "K", moment / heeling_moment)
    return outputs(
        weather_criterion=k,
        passes=verdict("passes", not_below(k, 1)),
        allowable_moment=moment,
        allowable_lever=lever,
        allowable_angle=angle,
    )


@calculation("26.2.3.1.2")
def coastal_righting_lever_check(
    *,
    navigation_area: NavigationArea,
    length: Length,
    heel_angles: HeelAngles,
    righting_levers: RightingLevers,
    flooding_angle: FloodingAngle,
) -> Result:
    """Height and range of a sea coastal ship's righting-lever curve.

    Binding in RN(SCI) only: in RN(SCII) the figures are given and she passes. The lever judged is the greatest from
    25° onwards. A curve that ends while still positive must reach 50°, and its last angle then stands for the angle
    of vanishing.
    """
    _require_curve(heel_angles, righting_levers)
    require(
        any_of(heel_angles[-1] >= 50, righting_levers[-1] <= 0),
        "heel_angles",
        "must reach 50° or the angle of vanishing",
    )
    require(heel_angles[-1] >= 25, "heel_angles", "must reach 25°")
    reading("rs.coastal_lever_beyond_25_degrees")
    required = step("required_lever", "l_min", interpolate(clamp(length, 80, 105), (80, 0.25), (105, 0.2)), "m")
    lever = procedure("greatest lever from 25° onwards", greatest_lever_from, heel_angles, righting_levers, 25)
    lever = step("greatest_lever", "l_max", lever, "m")
    vanishing = procedure("end of the positive levers", end_of_positive_levers, heel_angles, righting_levers)
    vanishing = step("vanishing_angle", "θ_v", vanishing, "deg")
    applies = step("applies", "", navigation_area == "RN(SCI)")
    met = all_of(not_below(lever, required), not_below(vanishing, 50), not_below(flooding_angle, 50))
    return outputs(
        passes=verdict("passes", met if applies else True),
        applies=applies,
        required_lever=required,
        greatest_lever=lever,
        vanishing_angle=vanishing,
    )


def _static_check(
    angles: list[float], levers: list[float], angle: float, displacement: float, heeling: float, applies: bool
) -> Result:
    _require_curve(angles, levers)
    angle = step("allowable_angle", "θ_al", angle, "deg")
    require(angle <= angles[-1], "heel_angles", "must reach the allowable angle")
    lever = step("allowable_lever", "l_al", procedure("read from the curve", lever_at, angles, levers, angle), "m")
    moment = step("allowable_moment", "M_al", GRAVITY * displacement * lever, "kNm")
    passes = verdict("passes", heeling < moment if applies else True)
    return outputs(allowable_moment=moment, allowable_angle=angle, applies=applies, passes=passes)


@calculation("26.2.3.1.3")
def coastal_static_wind_check(
    *,
    heel_angles: HeelAngles,
    righting_levers: RightingLevers,
    displacement: Displacement,
    flooding_angle: FloodingAngle,
    deck_edge_angle: DeckEdgeAngle,
    windage_height: WindageHeight,
    static_wind_moment: StaticWindMoment,
    cargo_ship: CargoShip = True,
) -> Result:
    """Stability of a sea coastal cargo ship in a steady wind.

    It applies to a cargo ship whose windage centre is 2 m or more above the waterline; any other ship passes.
    The allowable moment is g Δ times the static lever at the allowable angle, with g = 9.81 m/s².
    """
    reading("rs.coastal_static_wind_threshold")
    applies = step("applies", "", not_below(windage_height, 2) if cargo_ship else False)
    angle = least(0.8 * flooding_angle, deck_edge_angle)
    return _static_check(heel_angles, righting_levers, angle, displacement, static_wind_moment, applies)


@calculation("26.2.3.1.5")
def coastal_turning_check(
    *,
    heel_angles: HeelAngles,
    righting_levers: RightingLevers,
    displacement: Displacement,
    displacement_volume: DisplacementVolume,
    engine_power: EnginePower,
    deck_edge_angle: DeckEdgeAngle,
    opening_angle: OpeningAngle,
    turning_moment: TurningMoment,
    cargo_ship: CargoShip = True,
) -> Result:
    """Stability of a sea coastal cargo ship in a turn.

    It applies to a cargo ship with more than 0.735 kW for each m³ of displacement; any other ship passes.
    The allowable moment is g Δ times the static lever at the allowable angle, with g = 9.81 m/s².
    """
    ratio = step("power_ratio", "P_e/V", engine_power / displacement_volume, "kW/m3")
    applies = step("applies", "", not not_above(ratio, 0.735) if cargo_ship else False)
    angle = least(deck_edge_angle, opening_angle)
    return _static_check(heel_angles, righting_levers, angle, displacement, turning_moment, applies)

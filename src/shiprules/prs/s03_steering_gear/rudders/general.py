"""3.1 and 3.3.1.2: service conditions, steerage by bow thruster, and higher-strength steel."""

from typing import Annotated

from shiprules.core import (
    Number,
    Result,
    all_of,
    calculation,
    not_above,
    not_below,
    outputs,
    reading,
    require,
    sqrt,
    step,
    verdict,
)
from shiprules.prs.quantities import YieldStrength

DesignList = Annotated[
    float, Number("φ", "deg", "Permanent list designed for", least=0, most=90, usual=(5, 25), example=15)
]
DesignTrim = Annotated[float, Number("ψ", "deg", "Trim designed for", least=0, most=90, usual=(2, 10), example=5)]
Coldest = Annotated[
    float,
    Number(
        "t_min", "degC", "Lowest ambient temperature designed for", least=-80, most=100, usual=(-40, 0), example=-25
    ),
]
Hottest = Annotated[
    float,
    Number(
        "t_max", "degC", "Highest ambient temperature designed for", least=-80, most=100, usual=(30, 70), example=50
    ),
]
ThrusterSpeed = Annotated[
    float,
    Number(
        "v",
        "km/h",
        "Speed through the water on the bow thruster",
        least=0,
        most=50,
        usual=(4, 10),
        example=7,
        help="In km/h, not knots.",
    ),
]
TurnRate = Annotated[
    float,
    Number("r", "deg/min", "Rate of turn reached and held at 6.5 km/h", least=0, most=720, usual=(10, 60), example=24),
]


@calculation("3.1", "3.1.4")
def steering_service_conditions(
    *, list_angle: DesignList, trim_angle: DesignTrim, lowest_temperature: Coldest, highest_temperature: Hottest
) -> Result:
    """Whether a steering system is designed for enough list, trim, cold and heat."""
    require(highest_temperature >= lowest_temperature, "highest_temperature", "must not be below the lowest")
    met = all_of(
        not_below(list_angle, 15),
        not_below(trim_angle, 5),
        not_above(lowest_temperature, -20),
        not_below(highest_temperature, 50),
    )
    return outputs(passes=verdict("passes", met, clause="3.1.4"))


@calculation("3.1", "3.1.10")
def bow_thruster_steerage(*, speed: ThrusterSpeed, turn_rate: TurnRate) -> Result:
    """Whether the bow thruster gives a vessel or her formation steerage way."""
    return outputs(passes=verdict("passes", all_of(not_below(speed, 6.5), not_below(turn_rate, 20)), clause="3.1.10"))


@calculation("3.3.1.2", example={"yield_strength": 315})
def steering_gear_material_factor(*, yield_strength: YieldStrength) -> Result:
    """Reduction of welded rudder parts for higher-strength hull steel.

    `material_factor` multiplies section moduli and areas, and `thickness_factor` the thickness of plating in bending.
    It is not for a formula that already holds the yield strength.
    """
    require(yield_strength >= 235, "yield_strength", "must be that of a hull structural steel, 235 MPa or more")
    require(yield_strength <= 355, "yield_strength", "must not exceed 355 MPa without the consent of PRS")
    if yield_strength != 235 and yield_strength != 315 and yield_strength != 355:
        reading("prs.steel_between_grades")
    if yield_strength < 315:
        k = 1.0
    elif yield_strength < 355:
        k = 0.78
    else:
        k = 0.72
    k = step("material_factor", "k", k)
    return outputs(material_factor=k, thickness_factor=step("thickness_factor", "√k", sqrt(k)))

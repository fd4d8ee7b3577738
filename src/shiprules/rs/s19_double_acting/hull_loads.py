"""Sections 19.2.4.2 and 19.2.4.5: the ice pressure on the hull."""

from collections.abc import Sequence
from typing import Annotated

from shiprules.core import (
    Choice,
    Items,
    KeyTable,
    Number,
    Result,
    calculation,
    greatest,
    outputs,
    reading,
    refuse,
    require,
    step,
)

from .quantities import ARCTIC_CLASSES, Length, positive
from .regions import Region

HULL = "Part II, Hull; the example is only an illustration."
BowClass = Annotated[str, Choice("Ice class", {"Ice2": "Ice2", "Ice3": "Ice3"} | ARCTIC_CLASSES)]
LowerClass = Annotated[str, Choice("Ice class", {"Ice3": "Ice3"} | ARCTIC_CLASSES)]
LowerLevel = Annotated[
    str,
    Choice("Region round the girth", {"II": "II, side below the belt", "III": "III, bilge strake", "IV": "IV, bottom"}),
]
Thrusters = Annotated[
    str,
    Choice(
        "Azimuth thrusters",
        {
            "one": "One",
            "two": "Two",
            "three_area_1": "Three, area 1 of Fig. 19.2.4.1",
            "three_area_2": "Three, area 2 of Fig. 19.2.4.1",
        },
    ),
]
Station = Annotated[
    float,
    Number(
        "x",
        "m",
        "Section from the aft end of the design ice waterline",
        least=0,
        most=250,
        usual=(0, 30),
        example=8,
        help="Take sections at 0, 0.025 L, 0.05 L and so on through region C.",
    ),
]
WaterlineAngle = Annotated[
    float,
    Number(
        "α",
        "deg",
        "Waterline angle at the section",
        least=0,
        most=90,
        usual=(10, 80),
        example=40,
        help="Measured as in 19.2.4.1.",
    ),
]
FrameAngle = Annotated[
    float,
    Number(
        "β′",
        "deg",
        "Primed frame angle at the section",
        least=0,
        most=90,
        usual=(10, 75),
        example=50,
        help="Section 19 does not define it: see 3.10 of Part II, Hull.",
    ),
]
UNDEFINED = "Not defined in our copy: ask the Register. The example of 1 is only a placeholder."
PressureMultiplier = Annotated[
    float, positive("f_v", "", "Multiplier of the pressure shape factor", 10, (0.5, 1.5), 1, UNDEFINED)
]
PressureShapes = Annotated[
    Sequence[float],
    Items(
        positive("v", "", "Pressure shape factor of each section", 10, (0.6, 1.1), 0.86),
        group="Sections",
        example=(0.87, 0.86, 0.88),
    ),
]
Displacement = Annotated[
    float, positive("Δ", "t", "Displacement", 600_000, (3000, 150_000), 28_000, "As in 3.10.3.2.1 of Part II, Hull.")
]
ClassFactor = Annotated[
    float, positive("a_1", "", "Ice class factor for pressure", 20, (0.3, 8), 1.15, f"From Table 3.10.3.2.1 of {HULL}")
]
BowFactor = Annotated[
    float,
    positive(
        "a_4", "", "Forward pressure factor", 5, (0.5, 1), 0.75, f"Needed up to Arc6. From Table 3.10.3.2.1 of {HULL}"
    ),
]
MidshipPressure = Annotated[
    float,
    positive(
        "p_BI",
        "kPa",
        "Ice pressure in region BI",
        50_000,
        (400, 6000),
        2000,
        "Needed up to Arc6. From 3.10.3.2.3 of Part II, Hull, for the higher of the two ice classes.",
    ),
]
SternPressure = Annotated[
    float,
    positive(
        "p_CI",
        "kPa",
        "Ice pressure in region CI",
        50_000,
        (800, 15_000),
        3700,
        "Needed for Arc7 to Arc9. From 19.2.4.2.3.",
    ),
]
BeltPressure = Annotated[
    float, positive("p_k", "kPa", "Ice pressure in region I at this part of the length", 50_000, (400, 15_000), 3700)
]
IcebreakerShare = Annotated[
    float, positive("a_mn", "", "Share of the belt pressure", 1, (0.3, 0.8), 0.6, f"From 3.10.3.5.3 of {HULL}")
]

PRESSURE_SHAPE = KeyTable("rs/s19_double_acting/table_19.2.4.2.3.csv", "Table 19.2.4.2.3")
BELOW_BELT = KeyTable("rs/s19_double_acting/table_19.2.4.2.4.csv", "Table 19.2.4.2.4")
HEAVY_CLASSES = ("Arc7", "Arc8", "Arc9")


def relative_position(x: float, length: float) -> float:
    require(x <= 0.5 * length, "x", "must lie in the after body")
    reading("rs.double_acting_shape_multipliers")
    reading("rs.double_acting_shape_angles")
    return step("relative_position", "x/L", x / length)


@calculation("19.2.4.2.3", "Table 19.2.4.2.3")
def double_acting_pressure_shape_factor(
    *,
    thrusters: Thrusters,
    length: Length,
    x: Station,
    waterline_angle: WaterlineAngle,
    frame_angle: FrameAngle,
    pressure_multiplier: PressureMultiplier,
) -> Result:
    """Shape factor for the ice pressure at one section of the stern."""
    position = relative_position(x, length)
    row = PRESSURE_SHAPE.row(thrusters)
    b = [step(f"coefficient_{i}", f"b_{i}", row[f"b_{i}"]) for i in range(4)]
    v = pressure_multiplier * (b[0] + b[1] * position + b[2] * waterline_angle + b[3] * frame_angle)
    return outputs(shape_factor=step("shape_factor", "v", v))


@calculation("19.2.4.2.3")
def double_acting_stern_ice_pressure(
    *, displacement: Displacement, class_factor: ClassFactor, shape_factors: PressureShapes
) -> Result:
    """Ice pressure on the stern ice belt, region CI.

    List the shape factor of every section, in both areas if there are three thrusters. Not for icebreaker classes.
    """
    v_m = step("greatest_shape_factor", "v_m", greatest(*shape_factors))
    pressure = step("stern_pressure", "p_CI", 2100 * class_factor * v_m * (displacement / 1000) ** (1 / 6), "kPa")
    return outputs(stern_pressure=pressure, greatest_shape_factor=v_m)


@calculation(
    "19.2.4.2.1", example={"ice_class": "Arc5", "bow_factor": 0.75, "midship_pressure": 2000, "stern_pressure": 3700}
)
def double_acting_bow_ice_pressure(
    *,
    ice_class: BowClass,
    bow_factor: BowFactor | None = None,
    midship_pressure: MidshipPressure | None = None,
    stern_pressure: SternPressure | None = None,
) -> Result:
    """Ice pressure on the bow ice belt, region AI, of a ship that goes stern first only.

    A ship that also goes bow first in ice takes it from 3.10.3.2.1 of Part II, Hull.
    """
    if ice_class in HEAVY_CLASSES:
        if stern_pressure is None:
            refuse("stern_pressure", "must be given for Arc7 to Arc9")
        pressure = 0.75 * stern_pressure
    else:
        if bow_factor is None:
            refuse("bow_factor", "must be given for Ice2 to Arc6")
        if midship_pressure is None:
            refuse("midship_pressure", "must be given for Ice2 to Arc6")
        pressure = bow_factor * midship_pressure
    return outputs(bow_pressure=step("bow_pressure", "p_AI", pressure, "kPa"))


@calculation("19.2.4.2.4", "Table 19.2.4.2.4", example={"ice_class": "Arc5", "region": "C"})
def double_acting_pressure_below_belt(
    *, ice_class: LowerClass, region: Region, level: LowerLevel, belt_pressure: BeltPressure
) -> Result:
    """Ice pressure below the ice belt.

    A region for which the table has no factor is refused. Whether a region is strengthened at all is in 19.2.2.5.
    """
    column = "A" if region == "A1" else region
    share = step("pressure_share", "a_kl", BELOW_BELT.row(ice_class)[f"{column}_{level}"])
    return outputs(pressure=step("pressure", "p_kl", share * belt_pressure, "kPa"), pressure_share=share)


@calculation("19.2.4.5.3")
def double_acting_icebreaker_pressure_below_belt(
    *, pressure_share: IcebreakerShare, belt_pressure: BeltPressure
) -> Result:
    """Ice pressure below the ice belt for Icebreaker6 and Icebreaker7."""
    reading("rs.double_acting_icebreaker_reference")
    return outputs(pressure=step("pressure", "p_mn", pressure_share * belt_pressure, "kPa"))

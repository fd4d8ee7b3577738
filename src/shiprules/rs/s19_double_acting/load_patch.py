"""Sections 19.2.4.3 and 19.2.4.4: height and length of the ice load on the hull."""

from collections.abc import Sequence
from typing import Annotated

from shiprules.core import (
    Items,
    KeyTable,
    Number,
    Result,
    at_least,
    calculation,
    greatest,
    outputs,
    reading,
    refuse,
    require,
    sin,
    sqrt,
    step,
)

from .hull_loads import (
    HEAVY_CLASSES,
    HULL,
    UNDEFINED,
    BowClass,
    FrameAngle,
    Station,
    Thrusters,
    WaterlineAngle,
    relative_position,
)
from .quantities import Length, positive

HeightMultiplier = Annotated[
    float, positive("f_u", "", "Multiplier of the height shape factor", 10, (0.5, 1.5), 1, UNDEFINED)
]
HeightShapes = Annotated[
    Sequence[float],
    Items(
        positive("u", "", "Height shape factor of each section", 10, (0.4, 1), 0.64),
        group="Sections",
        example=(0.55, 0.64, 0.7),
    ),
]
Beta = Annotated[
    float,
    Number(
        "β",
        "deg",
        "Frame angle of the section where u is greatest",
        least=0,
        most=90,
        usual=(5, 75),
        example=40,
        help="The unprimed angle β of 3.10 of Part II, Hull.",
    ),
]
HeightFactor = Annotated[
    float, positive("C_1", "", "Ice class factor for height", 5, (0.3, 0.8), 0.6, f"From 3.10.3.3.1 of {HULL}")
]
SizeFactor = Annotated[float, positive("k_Δ", "", "Displacement factor", 10, (1, 3.5), 3, f"From 3.10.3.3.1 of {HULL}")]
MidshipHeight = Annotated[
    float,
    positive(
        "b_B", "m", "Load height in region B", 10, (0.3, 2), 0.9, "Needed up to Arc6. From 3.10.3.3.3 of Part II, Hull."
    ),
]
SternHeight = Annotated[
    float,
    positive(
        "b_C",
        "m",
        "Load height in region C",
        10,
        (0.3, 2.5),
        1.26,
        "Needed for Arc7 to Arc9. From 3.10.3.3.4 of Part II, Hull, as printed, or from 19.2.4.3.3.",
    ),
]
HEIGHT_SHAPE = KeyTable("rs/s19_double_acting/table_19.2.4.3.3.csv", "Table 19.2.4.3.3")


@calculation("19.2.4.3.3", "Table 19.2.4.3.3")
def double_acting_height_shape_factor(
    *,
    thrusters: Thrusters,
    length: Length,
    x: Station,
    waterline_angle: WaterlineAngle,
    frame_angle: FrameAngle,
    height_multiplier: HeightMultiplier,
) -> Result:
    """Shape factor for the height of the ice load at one section of the stern."""
    position = relative_position(x, length)
    row = HEIGHT_SHAPE.row(thrusters)
    b = [step(f"coefficient_{i}", f"b_{i}", row[f"b_{i}"]) for i in range(6)]
    u = step(
        "shape_factor",
        "u",
        height_multiplier
        * (
            b[0]
            + b[1] * position
            + b[2] * waterline_angle
            + b[3] * frame_angle
            + b[4] * position * frame_angle
            + b[5] * waterline_angle * frame_angle
        ),
    )
    require(u > 0, "shape_factor", "must be positive: these angles are beyond the formula's range")
    return outputs(shape_factor=u)


@calculation("19.2.4.3.3", "19.2.4.4.3")
def double_acting_stern_load_patch(
    *,
    height_factor: HeightFactor,
    displacement_factor: SizeFactor,
    shape_factors: HeightShapes,
    governing_frame_angle: Beta,
) -> Result:
    """Height and length of the ice load in the stern regions CI to CIV.

    Icebreaker6 and Icebreaker7 take the factors of Arc6 and Arc7.
    """
    u_m = step("greatest_shape_factor", "u_m", greatest(*shape_factors))
    b_c = step("stern_load_height", "b_C", height_factor * displacement_factor * u_m, "m")
    l_c = at_least(11.3 * sqrt(b_c * sin(governing_frame_angle)), 3.5 * sqrt(displacement_factor))
    return outputs(
        stern_load_height=b_c, stern_load_length=step("stern_load_length", "l_C", l_c, "m", clause="19.2.4.4.3")
    )


@calculation(
    "19.2.4.3.1", "19.2.4.4.1", example={"ice_class": "Arc5", "midship_load_height": 0.9, "stern_load_height": 1.26}
)
def double_acting_bow_load_patch(
    *,
    ice_class: BowClass,
    displacement_factor: SizeFactor,
    midship_load_height: MidshipHeight | None = None,
    stern_load_height: SternHeight | None = None,
) -> Result:
    """Height and length of the ice load in the bow regions AI to AIV of a ship that goes stern first only.

    A ship that also goes bow first in ice takes them from 3.10.3.3.1 and 3.10.3.4.1 of Part II, Hull.
    """
    if ice_class in HEAVY_CLASSES:
        if stern_load_height is None:
            refuse("stern_load_height", "must be given for Arc7 to Arc9")
        reading("rs.double_acting_bow_height_reference")
        b_a = stern_load_height
    else:
        if midship_load_height is None:
            refuse("midship_load_height", "must be given for Ice2 to Arc6")
        b_a = 0.8 * midship_load_height
    b_a = step("bow_load_height", "b_A", b_a, "m")
    l_a = step("bow_load_length", "l_A", at_least(6 * b_a, 3.5 * sqrt(displacement_factor)), "m", clause="19.2.4.4.1")
    return outputs(bow_load_height=b_a, bow_load_length=l_a)

"""Sections 19.2.4.8.1 to 19.2.4.8.6: the ice that a thruster meets, and how fast."""

from typing import Annotated, NamedTuple

from shiprules.core import (
    KeyTable,
    Number,
    Result,
    at_least,
    calculation,
    exp,
    greatest,
    least,
    outputs,
    reading,
    require,
    sin,
    sqrt,
    step,
    tan,
    together,
)

from .quantities import ArcticClass, Speed, positive
from .regions import Breadth

BlockLength = Annotated[
    float, positive("l_d", "m", "Design length of the ice block", 100, (2, 3.8), 3.2, "The shorter side.")
]
BlockWidth = Annotated[
    float, positive("b_d", "m", "Design width of the ice block", 100, (3.8, 11), 5.4, "The longer side.")
]
BlockThickness = Annotated[float, positive("H_d", "m", "Design thickness of the ice block", 10, (1.8, 4.8), 2)]
WaterlineAngle = Annotated[
    float,
    Number(
        "α",
        "deg",
        "Waterline angle at the design buttock",
        above=0,
        below=90,
        usual=(20, 60),
        example=40,
        help="At 3B/8 from the centreline, as in Fig. 19.2.4.8.3.",
    ),
]
SlopeAngle = Annotated[
    float,
    Number(
        "β_1",
        "deg",
        "Hull angle in the Froude number",
        above=0,
        below=90,
        usual=(20, 70),
        example=45,
        help="Not defined in our copy: see Fig. 19.2.4.8.3, or ask the Register.",
    ),
]

BLOCKS = KeyTable("rs/s19_double_acting/table_19.2.4.8.1-1.csv", "Table 19.2.4.8.1-1")
RIDGES = KeyTable("rs/s19_double_acting/table_19.2.4.8.1-2.csv", "Table 19.2.4.8.1-2")
ICE_DENSITY = 930
BLOCK_SHAPE_FACTOR = 0.5


class Block(NamedTuple):
    length: float
    width: float
    thickness: float
    mass: float


def design_block(ice_class: str, length: float | None, width: float | None, thickness: float | None) -> Block:
    """The ship's own block if its sizes are given, else the tabulated one."""
    together(block_length=length, block_width=width, block_thickness=thickness)
    if length is not None and width is not None and thickness is not None:
        mass = double_acting_ice_block_mass(block_length=length, block_width=width, block_thickness=thickness)
        return Block(length, width, thickness, mass.block_mass)
    if ice_class not in ("Arc4", "Arc5"):
        reading("rs.double_acting_block_thickness")
    row, clause = BLOCKS.row(ice_class), BLOCKS.title
    return Block(
        step("design_block_length", "l_d", row["l_d"], "m", clause=clause),
        step("design_block_width", "b_d", row["b_d"], "m", clause=clause),
        step("design_block_thickness", "H_d", row["H_d"], "m", clause=clause),
        step("block_mass", "m_d", row["m_d"], "kg", clause=clause),
    )


@calculation("19.2.4.8.2")
def double_acting_interaction_speed(*, speed: Speed) -> Result:
    """Speed at which the thruster meets the ice.

    The design speed stern first, but at least 5 kn.
    """
    floor = step("least_speed", "V_min", 5 * 1852 / 3600, "m/s", label="Five knots")
    return outputs(interaction_speed=step("interaction_speed", "V_ice", at_least(speed, floor), "m/s"))


@calculation("19.2.4.8.3")
def double_acting_design_buttock(*, breadth: Breadth) -> Result:
    """Distance from the centreline of the buttock at which the stern breaks the design block."""
    return outputs(buttock_offset=step("buttock_offset", "y", 3 * breadth / 8, "m"))


@calculation("19.2.4.8.6")
def double_acting_ice_block_mass(
    *, block_length: BlockLength, block_width: BlockWidth, block_thickness: BlockThickness
) -> Result:
    """Mass of an ice block of given sizes."""
    require(block_length <= block_width, "block_length", "must be the shorter side of the block", clause="19.2.4.8.5")
    k_fb = step("block_shape_factor", "k_fb", BLOCK_SHAPE_FACTOR)
    return outputs(
        block_mass=step("block_mass", "m_d", ICE_DENSITY * k_fb * block_width * block_length * block_thickness, "kg")
    )


@calculation("19.2.4.8.4", "19.2.4.8.5", "19.2.4.8.6", example={"ice_class": "Arc5"})
def double_acting_ice_block(
    *, ice_class: ArcticClass, speed: Speed, waterline_angle: WaterlineAngle, slope_angle: SlopeAngle
) -> Result:
    """Ice block broken off by the ship's own stern.

    The Froude number takes the ship's speed V as given, without the 5-knot minimum of V_ice, and g = 9.81 m/s².
    The block is H_con thick.
    """
    reading("rs.double_acting_froude_angle")
    h_con = step("consolidated_thickness", "H_con", BLOCKS.row(ice_class)["H_con"], "m", clause=BLOCKS.title)
    froude = step("froude_number", "Fr", speed * sin(waterline_angle) * tan(90 - slope_angle) / sqrt(9.81 * h_con))
    k_dyn = step(
        "dynamic_factor", "k_dyn", 1 / (0.13031 + 0.45717 * exp(-froude / 0.0595777) + 0.41251 * exp(-froude / 0.256))
    )
    across = step("broken_width", "b_block", 10 * h_con / k_dyn, "m")
    along = step("broken_length", "l_block", 0.5 * across / tan(waterline_angle), "m")
    l_d = step("block_length", "l_d", least(across, along), "m", clause="19.2.4.8.5")
    b_d = step("block_width", "b_d", greatest(across, along), "m", clause="19.2.4.8.5")
    if ice_class not in ("Arc4", "Arc5"):
        reading("rs.double_acting_block_thickness")
    h_d = step("block_thickness", "H_d", h_con, "m", clause="19.2.4.8.6")
    mass = double_acting_ice_block_mass(block_length=l_d, block_width=b_d, block_thickness=h_d).block_mass
    return outputs(block_mass=mass, block_length=l_d, block_width=b_d, block_thickness=h_d, dynamic_factor=k_dyn)

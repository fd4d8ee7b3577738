"""Sections 2.4.1.7 to 2.4.1.10: the rudder blade's main webs, or its cast piece and arms."""

from typing import Annotated

from shiprules.core import Number, Result, calculation, not_above, outputs, reading, require, sqrt, step, verdict
from shiprules.vrs.quantities import TensileStrength, YieldStrength

from .general import usable_yield
from .quantities import RudderArea, RudderForce, RudderTorque
from .three_supports import AboveLowerEdge

BladeMoment = Annotated[
    float,
    Number(
        "M_b",
        "kNm",
        "Bending moment in the blade",
        least=-1e6,
        most=1e6,
        usual=(20, 3000),
        example=598,
        help="M_4 or M_r from 2.2.4 to 2.2.6. Its sign does not matter.",
    ),
]
WebModulus = Annotated[
    float,
    Number(
        "W",
        "cm3",
        "Section modulus of the main webs",
        above=0,
        most=1e7,
        usual=(500, 30_000),
        example=6000,
        help="With their effective flanges, about the profile's axis of symmetry.",
    ),
]
PieceMoment = Annotated[
    float,
    Number(
        "M_r",
        "kNm",
        "Bending moment in the blade",
        least=0,
        most=1e6,
        usual=(20, 1000),
        example=120,
        help="From 2.2.5.3.",
    ),
]
AxisHeight = Annotated[
    float, Number("h_r", "m", "Height of the rudder on the stock's axis", above=0, most=30, usual=(2, 9), example=5.4)
]
PieceModulus = Annotated[
    float,
    Number(
        "W",
        "cm3",
        "Section modulus of the rudder piece",
        above=0,
        most=1e7,
        usual=(1000, 40_000),
        example=9000,
        help="About axis O_1 of Fig. 2.4.1.9, without the blade plate.",
    ),
]
PieceArea = Annotated[
    float,
    Number(
        "S",
        "cm2",
        "Area of the rudder piece's section",
        above=0,
        most=1e5,
        usual=(300, 4000),
        example=1400,
        help="The hatched area of section I-I in Fig. 2.4.1.9.",
    ),
]
PieceOffset = Annotated[
    float,
    Number(
        "ρ",
        "cm",
        "From that area's centroid to the blade's centreline",
        above=0,
        most=500,
        usual=(10, 80),
        example=35,
        help="See Fig. 2.4.1.9.",
    ),
]
ArmHeight = Annotated[
    float,
    Number(
        "h_i",
        "m",
        "Height of blade that one arm carries",
        above=0,
        most=30,
        usual=(0.6, 3),
        example=1.5,
        help="Dimension h_i of Fig. 2.4.1.9.",
    ),
]
FromTrailingEdge = Annotated[
    float, Number("x", "m", "From the trailing edge to the section", least=0, most=20, usual=(0.3, 4), example=2.5)
]


@calculation("2.4.1.7")
def rudder_main_web_strength(
    *,
    blade_moment: BladeMoment,
    section_modulus: WebModulus,
    yield_strength: YieldStrength,
    tensile_strength: TensileStrength,
) -> Result:
    """Bending stress in a blade's main vertical webs, and the modulus that they need.

    The steel is that of the side plating.
    """
    reading("vrs.blade_bending_moment")
    allowed = step("allowable_stress", "σ_a", 0.5 * usable_yield(yield_strength, tensile_strength), "N/mm2")
    needed = step("required_modulus", "W_min", 1000 * abs(blade_moment) / allowed, "cm3")
    sigma = step("bending_stress", "σ", 1000 * abs(blade_moment) / section_modulus, "N/mm2")
    return outputs(
        required_modulus=needed,
        bending_stress=sigma,
        allowable_stress=allowed,
        passes=verdict("passes", not_above(sigma, allowed)),
    )


@calculation("2.4.1.9", example={"rudder_torque": 1900, "section_height": 4.5})
def cast_rudder_piece_stress(
    *,
    blade_moment: PieceMoment,
    rudder_torque: RudderTorque,
    rudder_height: AxisHeight,
    section_height: AboveLowerEdge,
    section_modulus: PieceModulus,
    section_area: PieceArea,
    centroid_offset: PieceOffset,
    yield_strength: YieldStrength,
    tensile_strength: TensileStrength,
) -> Result:
    """Stress in the main piece of an icebreaker's cast single-plate rudder."""
    require(section_height <= rudder_height, "section_height", "must lie within the height of the rudder")
    twist = rudder_torque * section_height / (rudder_height * centroid_offset * section_area)
    stress = step(
        "equivalent_stress", "σ_eq", 1000 * sqrt((blade_moment / section_modulus) ** 2 + 3 * twist**2), "N/mm2"
    )
    allowed = step("allowable_stress", "σ_a", 0.5 * usable_yield(yield_strength, tensile_strength), "N/mm2")
    return outputs(
        equivalent_stress=stress, allowable_stress=allowed, passes=verdict("passes", not_above(stress, allowed))
    )


@calculation("2.4.1.10", example={"rudder_force": 1980})
def cast_rudder_arm_modulus(
    *,
    rudder_force: RudderForce,
    rudder_area: RudderArea,
    arm_height: ArmHeight,
    from_trailing_edge: FromTrailingEdge,
    yield_strength: YieldStrength,
    tensile_strength: TensileStrength,
) -> Result:
    """Section modulus of an arm of a cast single-plate rudder, with the blade that it carries."""
    r_eh = usable_yield(yield_strength, tensile_strength)
    modulus = 1000 * arm_height * from_trailing_edge**2 * rudder_force / (rudder_area * r_eh)
    return outputs(section_modulus=step("section_modulus", "W", modulus, "cm3"))

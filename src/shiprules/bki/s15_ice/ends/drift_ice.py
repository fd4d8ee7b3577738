"""Section 15.C: notation ES, for drift ice."""

from typing import Annotated, Any

from shiprules.bki.quantities import Framing, Span, YieldStrength
from shiprules.bki.s15_ice.quantities import AbrasionAllowance, IceDisplacement, IceSpacing, Power, UpperWaterline
from shiprules.bki.s15_ice.structure.frames import (
    TRIPPING_SPACING,
    BoundaryFactor,
    OrdinaryModulus,
    ice_frame_scantlings,
)
from shiprules.bki.s15_ice.structure.plating import USUAL_ALLOWANCE, OrdinaryThickness, ice_belt_thickness
from shiprules.core import Number, Result, at_least, at_most, calculation, outputs, step

MidshipThickness = Annotated[
    float, Number("t_M", "mm", "Side shell thickness amidships", above=0, most=200, usual=(6, 25), example=11)
]
OrdinaryStem = Annotated[
    float, Number("t_0", "mm", "Stem thickness required by 13.B.2", above=0, most=200, usual=(8, 25), example=13)
]


@calculation("15.C", "15.C.1", "15.C.2", example={"spacing": 0.6})
def drift_ice_bow_scantlings(
    *,
    framing: Framing,
    displacement: IceDisplacement,
    power: Power,
    spacing: IceSpacing,
    span: Span,
    boundary_factor: BoundaryFactor,
    yield_strength: YieldStrength,
    midship_thickness: MidshipThickness,
    corrosion_addition: AbrasionAllowance = USUAL_ALLOWANCE,
    ordinary_thickness: OrdinaryThickness | None = None,
    ordinary_modulus: OrdinaryModulus | None = None,
) -> Result:
    """Plating and frames forward, for notation ES.

    The strake and frames are those of region F, in one steel. The midship thickness is carried forward to meet them.
    """
    case: dict[str, Any] = {
        "ice_class": "ES",
        "region": "forward",
        "framing": framing,
        "displacement": displacement,
        "power": power,
        "spacing": spacing,
        "yield_strength": yield_strength,
    }
    t = ice_belt_thickness(
        **case, corrosion_addition=corrosion_addition, ordinary_thickness=ordinary_thickness
    ).thickness
    t = step("strake_thickness", "t_F", t, "mm", clause="15.C.1.1")
    carried = step(
        "side_thickness", "t_S", midship_thickness, "mm", label="Side from amidships to region F", clause="15.C.1.2"
    )
    w = ice_frame_scantlings(
        **case, span=span, boundary_factor=boundary_factor, ordinary_modulus=ordinary_modulus
    ).section_modulus
    w = step("frame_modulus", "W_F", w, "cm3", clause="15.C.2.1")
    brackets = step(
        "tripping_bracket_spacing",
        "",
        TRIPPING_SPACING,
        "m",
        label="Greatest spacing of tripping brackets",
        clause="15.C.2.2",
    )
    return outputs(strake_thickness=t, frame_modulus=w, side_thickness=carried, tripping_bracket_spacing=brackets)


@calculation("15.C.3", "15.A.1.7")
def drift_ice_stem_thickness(*, ordinary_stem_thickness: OrdinaryStem, upper_waterline: UpperWaterline) -> Result:
    """Welded plate stem, for notation ES.

    Never thinner than the ordinary stem, to which it may taper above the height given, which is from the base line.
    """
    t = at_least(at_most(1.1 * ordinary_stem_thickness, 25), ordinary_stem_thickness)
    return outputs(
        thickness=step("thickness", "t", t, "mm"),
        reinforced_height=step("reinforced_height", "z", upper_waterline + 0.6, "m"),
    )

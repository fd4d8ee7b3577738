"""Section 6.E: the bottom forward, strengthened against slamming."""

from typing import Annotated

from shiprules.bki.quantities import Framing, Length, MaterialFactor, Spacing, Span
from shiprules.bki.s03_design_principles.general.corrosion import CorrosionLocation, corrosion_allowance
from shiprules.core import Number, Result, at_most, calculation, least, outputs, reading, refuse, require, sqrt, step

from .plating import panel_factors

SlammingPressure = Annotated[
    float,
    Number("p_SL", "kN/m2", "Slamming pressure", above=0, most=5000, usual=(50, 700), example=300, help="From 4.B.4."),
]
FrameSpacing = Annotated[
    float, Number("a", "m", "Transverse frame spacing", above=0, most=10, usual=(0.4, 1), example=0.6)
]
LongitudinalSpacing = Annotated[
    float,
    Number(
        "a_L",
        "m",
        "Spacing of the bottom longitudinals",
        above=0,
        most=10,
        usual=(0.4, 1),
        example=0.7,
        help="Needed with longitudinal framing only.",
    ),
]
ForwardBallastDraught = Annotated[
    float,
    Number(
        "T_b",
        "m",
        "Smallest design ballast draught at the forward perpendicular",
        above=0,
        most=40,
        usual=(1, 10),
        example=3,
    ),
]
LongSide = Annotated[
    float, Number("b", "m", "Longer side of the plate panel", above=0, most=100, usual=(1, 5), example=1.8)
]


@calculation("6.E.1.1", "6.E.1")
def forward_bottom_extent(*, length: Length) -> Result:
    """Where the closer floors and girders of the bottom forward begin, from the aft end of L."""
    if length <= 100:
        position = 0.7
    elif length <= 150:
        position = 0.6 + 0.001 * length
    else:
        reading("bki.forward_bottom_extent_above_150")
        position = 0.75
    position = step("relative_start", "x/L", position)
    return outputs(start=step("start", "x", position * length, "m"), relative_start=position)


@calculation("6.E.1.2", "6.E.1.3", "6.E.1")
def forward_bottom_spacings(
    *,
    length: Length,
    framing: Framing,
    frame_spacing: FrameSpacing,
    longitudinal_spacing: LongitudinalSpacing | None = None,
) -> Result:
    """Greatest spacing of plate floors and side girders in the bottom forward.

    The longitudinal girder system has the floor spacing of longitudinal framing.
    """
    if framing == "transverse":
        floors, girders = frame_spacing, at_most(length / 250 + 0.9, 1.4)
    elif longitudinal_spacing is None:
        refuse("longitudinal_spacing", "must be given with longitudinal framing")
    else:
        floors, girders = 3 * frame_spacing, 2 * longitudinal_spacing
    return outputs(
        floor_spacing=step("floor_spacing", "", floors, "m"),
        girder_spacing=step("girder_spacing", "", girders, "m", clause="6.E.1.3"),
    )


@calculation("6.E.2.1", example={"spacing": 0.6})
def slamming_plating_thickness(
    *,
    spacing: Spacing,
    panel_length: LongSide,
    pressure: SlammingPressure,
    material_factor: MaterialFactor,
    location: CorrosionLocation = "general",
) -> Result:
    """Thickness of the flat of bottom forward of amidships, against slamming.

    With the corrosion addition. The bottom plating of 6.B, with its minimum, may be thicker.
    """
    (f_2,) = panel_factors(spacing, panel_length)
    net = step("net_thickness", "t′", 0.9 * f_2 * spacing * sqrt(pressure * material_factor), "mm")
    t_k = corrosion_allowance(net, material_factor, location)
    return outputs(thickness=step("thickness", "t", net + t_k, "mm"), net_thickness=net, corrosion_addition=t_k)


@calculation("6.E.2.1")
def slamming_plating_height(*, ballast_draught: ForwardBallastDraught) -> Result:
    """Height above base to which the slamming thickness is kept.

    With a rise of floor it must also reach the turn of the bilge.
    """
    return outputs(height=step("height", "z", least(0.05 * ballast_draught, 0.3), "m"))


@calculation("6.E.3.1", "6.E.3.2", example={"spacing": 0.6, "span": 1.8})
def slamming_stiffener_scantlings(
    *, spacing: Spacing, span: Span, pressure: SlammingPressure, material_factor: MaterialFactor
) -> Result:
    """Modulus, shear area and weld area of a bottom stiffener forward of amidships, against slamming."""
    require(span > 0.5 * spacing, "span", "must exceed half the spacing", clause="6.E.3.2")
    w = step("section_modulus", "W", 0.155 * pressure * spacing * span**2 * material_factor, "cm3")
    area = 0.028 * pressure * spacing * (span - 0.5 * spacing) * material_factor
    area = step("shear_area", "A", area, "cm2", clause="6.E.3.2")
    weld = step("weld_area", "A_w", 2 * area, "cm2", label="Area of the welded connection", clause="6.E.3.2")
    return outputs(section_modulus=w, shear_area=area, weld_area=weld)

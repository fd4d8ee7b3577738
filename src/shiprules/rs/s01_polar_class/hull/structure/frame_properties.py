"""1.2.5.7 and 1.2.5.8: what a fitted frame offers."""

from typing import Annotated

from shiprules.core import Number, Result, calculation, cos, not_above, outputs, require, sin, step

from ..quantities import FlangeBreadth, FlangeThickness, PlateThickness, Spacing, WebHeight, WebThickness

FlangeOffset = Annotated[
    float,
    Number(
        "b_w",
        "mm",
        "Offset of the flange's centre from the web's mid-plane",
        least=0,
        most=1000,
        usual=(0, 60),
        example=0,
        help="0 for a tee or flat bar.",
    ),
]
WebAngle = Annotated[
    float,
    Number(
        "φ_w",
        "deg",
        "Smallest angle between web and shell",
        above=0,
        most=90,
        usual=(50, 90),
        example=90,
        help="At mid-span. From 75° it counts as 90°.",
    ),
]


@calculation("1.2.5.8", "1.2.5.7", "1.2.6.3")
def polar_frame_properties(
    *,
    web_height: WebHeight,
    web_thickness: WebThickness,
    flange_breadth: FlangeBreadth,
    flange_thickness: FlangeThickness,
    flange_offset: FlangeOffset,
    web_angle: WebAngle,
    plate_thickness: PlateThickness,
    spacing: Spacing,
) -> Result:
    """Net shear area and plastic modulus of a fitted polar frame.

    All thicknesses are net, and the flange sits on top of the web. The modulus ratio is z_p/Z_p of 1.2.6.3.
    """
    h_w, t_w, t_p = web_height, web_thickness, plate_thickness
    phi = step("effective_web_angle", "φ", 90.0 if web_angle >= 75 else web_angle, "deg", clause="1.2.5.7")
    h = step("frame_height", "h", h_w + flange_thickness if flange_breadth > 0 else h_w, "mm", clause="1.2.5.7")
    a_w = step("shear_area", "A_w", h * t_w * sin(phi) / 100, "cm2", clause="1.2.5.7")
    a_f = step("flange_area", "A_fn", flange_breadth * flange_thickness / 100, "cm2")
    a_p = step("frame_area", "A_pn", h_w * t_w / 100 + a_f, "cm2")
    h_fc = step("flange_centre_height", "h_fc", h_w + flange_thickness / 2, "mm")
    plate = step("plate_area", "A_plate", 10 * t_p * spacing, "cm2")
    if not_above(a_p, plate):
        z = a_p * t_p / 20 + h_w**2 * t_w * sin(phi) / 2000 + a_f * (h_fc * sin(phi) - flange_offset * cos(phi)) / 10
    else:
        z_na = step("neutral_axis", "z_na", (100 * a_f + h_w * t_w - 1000 * t_p * spacing) / (2 * t_w), "mm")
        require(z_na <= h_w, "flange_breadth", "must be small enough to leave the plastic neutral axis in the web")
        z = (
            t_p * spacing * (z_na + t_p / 2) * sin(phi)
            + ((h_w - z_na) ** 2 + z_na**2) * t_w * sin(phi) / 2000
            + a_f * ((h_fc - z_na) * sin(phi) - flange_offset * cos(phi)) / 10
        )
    z = step("plastic_modulus", "Z_p", z, "cm3")
    require(z > 0, "web_angle", "must be steep enough to keep the flange clear of the shell")
    b_eff = step("effective_width", "b_eff", 500 * spacing, "mm", clause="1.2.6.3")
    own = (flange_breadth * flange_thickness**2 / 4 + b_eff * t_p**2 / 4) / 1000
    own = step("own_plastic_moduli", "z_p", own, "cm3", clause="1.2.6.3")
    ratio = step("plastic_modulus_ratio", "k_z", own / z, clause="1.2.6.3")
    return outputs(plastic_modulus=z, shear_area=a_w, flange_area=a_f, plastic_modulus_ratio=ratio)

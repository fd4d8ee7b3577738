"""Sections 13.C.1 and 13.C.2: the stern frame round the propeller."""

from typing import Annotated

from shiprules.bki.quantities import Displacement, Length, PropellerDiameter, Speed
from shiprules.core import Flag, Number, Result, at_least, at_most, calculation, outputs, sin, sqrt, step

from .brackets import propeller_bracket_scantlings
from .quantities import MemberFactor, Revolutions, ShaftDiameter, SideShell

SkewAngle = Annotated[
    float, Number("γ", "deg", "Skew angle of the propeller", least=0, most=90, usual=(0, 50), example=20)
]
WheelhouseHeight = Annotated[
    float, Number("z_B", "m", "Wheelhouse deck above the weather deck", least=0, most=60, usual=(2, 25), example=11)
]
HouseFront = Annotated[
    float,
    Number("x_F", "m", "Deckhouse front from the aft edge of the stern", above=0, most=500, usual=(8, 80), example=20),
]
SingleScrew = Annotated[bool, Flag("Single screw", example=True)]
FrameSpacing = Annotated[float, Number("a", "m", "Frame spacing", above=0, most=3, usual=(0.4, 0.9), example=0.6)]
PostThickness = Annotated[
    float,
    Number(
        "t",
        "mm",
        "Plate thickness of the propeller post",
        above=0,
        most=200,
        usual=(12, 45),
        example=25.2,
        help="From 13.C.2.2.",
    ),
]
FrameFlare = Annotated[
    float,
    Number(
        "α",
        "deg",
        "Flare of the frames above the propeller",
        least=0,
        most=90,
        usual=(40, 88),
        example=70,
        help="90° is a flat counter.",
    ),
]


@calculation("13.C.1.2")
def recommended_propeller_clearance(
    *,
    revolutions: Revolutions,
    propeller_diameter: PropellerDiameter,
    speed: Speed,
    skew_angle: SkewAngle,
    wheelhouse_height: WheelhouseHeight,
    deckhouse_front: HouseFront,
    displacement: Displacement,
) -> Result:
    """Recommended clearance of the propeller at 0.9 of its radius.

    The displacement is the ship's greatest.
    """
    excitation = speed * (1 - sin(0.75 * skew_angle)) * (0.5 + wheelhouse_height / deckhouse_front)
    clearance = 0.004 * revolutions * propeller_diameter**3 * sqrt(excitation / displacement)
    return outputs(clearance=step("clearance", "d_0.9", clearance, "m"))


@calculation("13.C", "13.C.1.3")
def stern_frame_extension(*, frame_spacing: FrameSpacing, single_screw: SingleScrew) -> Result:
    """Least forward extension of the lower part of the stern frame.

    From the fore edge of the boss in a single screw ship, and otherwise from the after edge of the stern frame.
    """
    extension = 3 * frame_spacing if single_screw else 2 * frame_spacing
    return outputs(extension=step("extension", "ℓ", extension, "m", clause="13.C.1.3"))


@calculation("13.C.1.5")
def twin_screw_stern_thickness(*, length: Length, material_factor: MemberFactor) -> Result:
    """Plating of the welded stern of a twin screw ship."""
    t_max = step("maximum_thickness", "t_max", 22 * sqrt(material_factor), "mm")
    t = at_most((0.07 * length + 5.0) * sqrt(material_factor), t_max)
    return outputs(thickness=step("thickness", "t", t, "mm"))


@calculation("13.C.2.1", "13.C.2.4", "13.C")
def solid_propeller_post(*, length: Length) -> Result:
    """Section of a solid rectangular propeller post, and the finished wall of its boss.

    The post's length runs fore and aft. The modulus, which another shape must match, is about the fore-and-aft axis.
    """
    ell = step("post_length", "ℓ", 1.4 * length + 90, "mm")
    b = step("post_breadth", "b", 1.6 * length + 15, "mm")
    w = step("section_modulus", "W", ell * b**2 / 6 / 1000, "cm3")
    wall = step("boss_wall_thickness", "t_boss", 0.6 * b, "mm", clause="13.C.2.4")
    return outputs(post_breadth=b, post_length=ell, section_modulus=w, boss_wall_thickness=wall)


@calculation("13.C.2.2")
def welded_propeller_post(*, length: Length, material_factor: MemberFactor) -> Result:
    """Section of a welded propeller post."""
    ell = step("post_length", "ℓ", 50 * sqrt(length), "mm")
    b = step("post_breadth", "b", 36 * sqrt(length), "mm")
    t = step("thickness", "t", 2.4 * sqrt(length * material_factor), "mm")
    return outputs(thickness=t, post_length=ell, post_breadth=b)


@calculation("13.C.2.5", "13.C")
def welded_propeller_post_boss(*, shaft_diameter: ShaftDiameter) -> Result:
    """Wall of the boss in a welded propeller post."""
    bracket_wall = propeller_bracket_scantlings(shaft_diameter=shaft_diameter).boss_wall_thickness
    return outputs(
        wall_thickness=step("wall_thickness", "t", 0.9 * bracket_wall, "mm", label="Wall of the post's boss")
    )


@calculation("13.C.2.3")
def propeller_post_modulus(*, length: Length, material_factor: MemberFactor) -> Result:
    """Section modulus of a cast propeller post, or of a welded one of another shape.

    About the fore-and-aft axis.
    """
    return outputs(section_modulus=step("section_modulus", "W_x", 1.2 * length**1.5 * material_factor, "cm3"))


@calculation("13.C.2.3")
def shell_above_propeller(
    *,
    post_thickness: PostThickness,
    frame_flare: FrameFlare,
    side_shell_thickness: SideShell,
    propeller_diameter: PropellerDiameter,
) -> Result:
    """Recommended shell thickness above a single propeller.

    It applies within a sphere centred on the tip of a blade at twelve o'clock.
    """
    t = post_thickness if frame_flare > 75 else 0.8 * post_thickness
    t = step("thickness", "t_shell", at_least(t, side_shell_thickness), "mm")
    return outputs(thickness=t, sphere_radius=step("sphere_radius", "r", 0.75 * propeller_diameter, "m"))

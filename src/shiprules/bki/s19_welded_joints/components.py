"""Section 19.B.4: joints of particular components."""

from typing import Annotated

from shiprules.bki.quantities import Span, millimetres
from shiprules.core import Choice, Flag, Result, at_least, at_most, calculation, outputs, sqrt, step

MemberDepth = Annotated[float, millimetres("h", "Depth of the stiffener or girder", (80, 600), 160)]
End = Annotated[str, Choice("End", {"attached": "Abutting or attached", "sniped": "Free and sniped"})]
BracketLength = Annotated[
    float, millimetres("ℓ_b", "Length of the end bracket", (150, 800), 300, "Leave it out if there is none.")
]
FlangeWidth = Annotated[float, millimetres("b_f", "Width of the flange", (60, 400), 120)]
StrutDimension = Annotated[
    float,
    millimetres(
        "d", "Strut dimension", (25, 200), 80, "As marked on Fig. 19.19 of the printed rules, which our copy has lost."
    ),
]
Elliptical = Annotated[bool, Flag("Strut of elliptical section")]
FlangeThickness = Annotated[float, millimetres("t_f", "Actual thickness of the coupling flange", (25, 150), 64)]


def graduated_thickness(heavy_part: float) -> float:
    return step("thickness", "t′", heavy_part / 3 + 5.0 if heavy_part < 50 else 3 * sqrt(heavy_part), "mm")


@calculation("19.B.4.1", "19.B.4.1.1", "19.B.4.1.2", "19.B.4.1.3")
def stiffener_end_weld_length(
    *, member_depth: MemberDepth, end: End, span: Span, bracket_length: BracketLength | None = None
) -> Result:
    """Continuous weld at the end of an intermittently welded member.

    The strengthened length is the part of the span at each support that takes a girder's heavier weld of Table 19.4.
    """
    length = at_most(1.7 * member_depth if end == "sniped" else member_depth, 300)
    if bracket_length is not None:
        length = at_least(length, bracket_length)
    return outputs(
        continuous_length=step("continuous_length", "ℓ_c", length, "mm"),
        strengthened_length=step("strengthened_length", "ℓ_s", 0.15 * span, "m"),
    )


@calculation("19.B.4.1.4", "19.B.4.1")
def flange_butt_weld_length(*, flange_width: FlangeWidth) -> Result:
    """Continuous web weld on each side of a butt in the flange."""
    return outputs(continuous_length=step("continuous_length", "ℓ_c", flange_width, "mm"))


@calculation("19.B.4.3")
def shaft_bracket_shell_insert(*, strut_dimension: StrutDimension, elliptical: Elliptical = False) -> Result:
    """Shell thickness where a shaft bracket without cast flanges is welded in.

    The surrounding plating follows Section 6.F.
    """
    d = step("design_dimension", "d′", 2 * strut_dimension / 3 if elliptical else strut_dimension, "mm")
    return outputs(thickness=graduated_thickness(d))


@calculation("19.B.4.4")
def rudder_plate_at_coupling_flange(*, flange_thickness: FlangeThickness) -> Result:
    """Thickness of the rudder plate that is welded to a horizontal coupling flange."""
    return outputs(thickness=graduated_thickness(flange_thickness))

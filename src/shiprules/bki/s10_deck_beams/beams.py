"""Sections 10.B.1 to 10.B.4: deck beams, girders and transverses."""

from typing import Annotated

from shiprules.bki.quantities import EndFixity, MaterialFactor, Spacing, Span
from shiprules.bki.s09_framing.end_supports import EndSupportLength, end_support_factor
from shiprules.core import Flag, Number, Result, at_most, calculation, outputs, step

from .quantities import DeckPressure

SupportedWidth = Annotated[
    float,
    Number(
        "e",
        "m",
        "Width of deck supported",
        above=0,
        most=50,
        usual=(1.5, 8),
        example=3.6,
        help="From the middle of the field on one side to the middle of the field on the other.",
    ),
]
BeamDepth = Annotated[float, Number("h_b", "mm", "Depth of the beam", above=0, most=2000, usual=(60, 400), example=160)]
ScallopedBeamDepth = Annotated[
    float,
    Number(
        "h_b",
        "mm",
        "Depth of beams passing through the web",
        least=0,
        most=2000,
        usual=(0, 400),
        example=160,
        help="0 if the web is not cut for continuous beams.",
    ),
]
BracketArm = Annotated[
    float,
    Number(
        "ℓ_b",
        "mm",
        "Ordinary arm length of the bracket",
        above=0,
        most=5000,
        usual=(100, 700),
        example=240,
        help="From 3.D.2.",
    ),
]
FrameBracketArm = Annotated[
    float,
    Number(
        "ℓ_f",
        "mm",
        "Arm length for the frame's modulus",
        above=0,
        most=5000,
        usual=(100, 900),
        example=340,
        help="From 3.D.2, worked with the rule section modulus of the frame. Leave it out to forgo this cap.",
    ),
]
SingleDeckMidships = Annotated[bool, Flag("Single-deck ship, within 0.6 L amidships", example=True)]

INERTIA_FACTORS = {"both_constrained": 1.5, "one_constrained": 2.0, "simply_supported": 4.0}


def fixity_factor(end_fixity: str) -> float:
    return step("fixity_factor", "c", 0.55 if end_fixity == "both_constrained" else 0.75, clause="10.A.1")


@calculation("10.B.1", "10.A.1", "9.B.2", example={"span": 3.6, "end_support_length": 0})
def deck_beam_scantlings(
    *,
    spacing: Spacing,
    span: Span,
    pressure: DeckPressure,
    end_fixity: EndFixity,
    end_support_length: EndSupportLength,
    material_factor: MaterialFactor,
) -> Result:
    """Section modulus and shear area of a deck beam.

    For transverse beams of any deck, and for deck longitudinals between 0.25 H and 0.75 H above the base line. Other
    longitudinals follow 9.B. The factor of 3.L for an asymmetric profile is not included.
    """
    c = fixity_factor(end_fixity)
    ends = end_support_factor(spacing=spacing, span=span, end_support_length=end_support_length)
    w_d = step("section_modulus", "W_d", c * ends.moment_factor * spacing * pressure * span**2 * material_factor, "cm3")
    a_d = (1 - 0.817 * ends.aspect_factor) * 0.05 * spacing * span * pressure * material_factor
    return outputs(section_modulus=w_d, shear_area=step("shear_area", "A_d", a_d, "cm2"))


@calculation("10.B.3.3", "10.B")
def deck_beam_weld_length(*, beam_depth: BeamDepth) -> Result:
    """Least length of the double fillet weld at an unconstrained beam end.

    For a beam that ends on a coaming or girder without a bracket.
    """
    return outputs(weld_length=step("weld_length", "ℓ_w", 0.6 * beam_depth, "mm"))


@calculation("10.B.3.5", "10.B")
def deck_beam_bracket_arm(
    *,
    ordinary_arm_length: BracketArm,
    single_deck_midships: SingleDeckMidships,
    frame_arm_length: FrameBracketArm | None = None,
) -> Result:
    """Arm length of a beam bracket, with the increase for single-deck ships.

    The frame's arm length caps the result only where the increase applies.
    """
    arm = ordinary_arm_length
    if single_deck_midships:
        arm = 1.2 * arm if frame_arm_length is None else at_most(1.2 * arm, frame_arm_length)
    return outputs(arm_length=step("arm_length", "ℓ_arm", arm, "mm"))


@calculation("10.B.4.1", "10.B.4.2", "10.A.1", "10.B", example={"span": 5.6, "beam_depth": 160})
def deck_girder_scantlings(
    *,
    supported_width: SupportedWidth,
    span: Span,
    pressure: DeckPressure,
    end_fixity: EndFixity,
    material_factor: MaterialFactor,
    beam_depth: ScallopedBeamDepth = 0.0,
) -> Result:
    """Scantlings of a deck girder or deck transverse.

    Girders of tank decks follow 12.B.3. Hatchway girders, and girders that share in hull bending, follow 10.E.
    """
    c = fixity_factor(end_fixity)
    w = step("section_modulus", "W", c * supported_width * span**2 * pressure * material_factor, "cm3")
    a_w = step("shear_area", "A_w", 0.05 * pressure * supported_width * span * material_factor, "cm2")
    c_i = step("inertia_factor", "c_I", INERTIA_FACTORS[end_fixity])
    inertia = step("moment_of_inertia", "I", c_i * w * span, "cm4")
    depth = step("minimum_depth", "h_min", 1000 * span / 25, "mm", label="Least depth for the span", clause="10.B.4.2")
    web = step(
        "minimum_web_depth",
        "h_w,min",
        1.5 * beam_depth,
        "mm",
        label="Least web depth for the beam cut-outs",
        clause="10.B.4.2",
    )
    return outputs(
        section_modulus=w, shear_area=a_w, moment_of_inertia=inertia, minimum_depth=depth, minimum_web_depth=web
    )

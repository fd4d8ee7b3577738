"""Sections 15.B.4.1 to 15.B.4.3: ice frames."""

from typing import Annotated

from shiprules.bki.quantities import Framing, Span, YieldStrength
from shiprules.bki.s15_ice.general.belt import UPPER_BELT_HEIGHT, belt_above_waterline
from shiprules.bki.s15_ice.quantities import (
    AbrasionAllowance,
    BalticIceClass,
    IceClass,
    IceDisplacement,
    IceSpacing,
    LowerWaterline,
    Power,
    Region,
    UpperWaterline,
)
from shiprules.core import (
    Choice,
    Flag,
    KeyTable,
    Number,
    Result,
    all_of,
    any_of,
    at_least,
    calculation,
    greatest,
    least,
    not_above,
    not_below,
    notice,
    outputs,
    refuse,
    require,
    sqrt,
    step,
)

from .loads import member_load
from .plating import USUAL_ALLOWANCE

FrameSupport = Annotated[
    str,
    Choice(
        "Frame",
        {
            "between_several_decks": "Transverse, continuous past several decks or stringers",
            "wing_tanks": "Transverse, in a bulk carrier with top wing tanks",
            "single_deck": "Transverse, from the tank top to a single deck",
            "between_two_decks": "Transverse, between two decks only",
            "bracketed_longitudinal": "Continuous longitudinal with double end brackets",
            "unbracketed_longitudinal": "Continuous longitudinal without them",
        },
    ),
]
BoundaryFactor = Annotated[
    float,
    Number(
        "m_0",
        "",
        "Boundary factor",
        above=0,
        most=13.3,
        usual=(5, 13.3),
        example=5.7,
        help="Transverse frames: 7, 6, 5.7 or 5 from Table 15.10. Longitudinals: m = 13.3 with double end brackets, "
        "11 without, or less in an end field.",
    ),
]
OrdinaryModulus = Annotated[
    float,
    Number(
        "W_0",
        "cm3",
        "Modulus required without ice class",
        above=0,
        most=1e5,
        usual=(30, 800),
        example=150,
        help="From Section 9. It stays as a minimum under 15.A.1.7.",
    ),
]
InUpperBelt = Annotated[bool, Flag("In way of a required upper forward belt FU")]
FloorTop = Annotated[
    float,
    Number(
        "z_fl",
        "m",
        "Inner bottom or top of floors above base",
        least=0,
        most=20,
        usual=(0.8, 2.5),
        example=1.2,
        help="Needed, and used, only in region F of ES4.",
    ),
]
Overrun = Annotated[
    float,
    Number(
        "Δz",
        "mm",
        "Reach of the framing zone beyond a deck or tank top",
        least=0,
        most=20_000,
        usual=(0, 800),
        example=200,
    ),
]
SpanInZone = Annotated[
    float, Number("ℓ_E", "m", "Part of the span inside the framing zone", least=0, most=100, usual=(0, 1), example=0.6)
]
DeckAboveBelt = Annotated[
    float, Number("z_D", "m", "Height of the deck above the ice belt", least=0, most=40, usual=(0, 4), example=1.7)
]
FirstFrameAbove = Annotated[
    float,
    Number(
        "z_1", "m", "First longitudinal above the belt's upper edge", least=0, most=10, usual=(0, 0.35), example=0.1
    ),
]
Unsymmetrical = Annotated[bool, Flag("Unsymmetrical section, such as an angle or bulb", example=True)]
Oblique = Annotated[bool, Flag("Web not square to the shell")]
Section = Annotated[
    str,
    Choice(
        "Section", {"profile": "Profile", "flat_bar": "Flat bar", "plate": "Deck, bulkhead or web in place of a frame"}
    ),
]
WebHeight = Annotated[
    float,
    Number(
        "h_w",
        "mm",
        "Web height",
        above=0,
        most=3000,
        usual=(100, 450),
        example=260,
        help="For a plate in place of a frame, the height of the frames beside it.",
    ),
]
ShellThickness = Annotated[
    float,
    Number(
        "t", "mm", "Shell thickness from 15.B.3.1, with its allowance", above=0, most=200, usual=(10, 35), example=19
    ),
]
ShellYield = Annotated[
    float,
    Number(
        "R_eH,s",
        "N/mm2",
        "Yield strength of the shell",
        least=50,
        most=1200,
        usual=(235, 390),
        example=315,
        help="If it exceeds the frame's, the shell thickness is worked again for the frame's steel. "
        "Left out, it is taken as no higher.",
    ),
]

EXTENT = KeyTable("bki/s15_ice/structure/table_15.9.csv", "Table 15.9", keys=2)
BOUNDARIES = KeyTable("bki/s15_ice/structure/table_15.10.csv", "Table 15.10")
TRIPPING_SPACING = 1.3


@calculation("Table 15.9", "15.B.4.1.3")
def ice_framing_extent(
    *,
    ice_class: IceClass,
    region: Region,
    upper_waterline: UpperWaterline,
    lower_waterline: LowerWaterline,
    in_upper_belt: InUpperBelt = False,
    floor_top: FloorTop | None = None,
) -> Result:
    """Upper and lower limits of the ice-strengthened framing.

    Heights are above the base line, and the lower limit stops there. The upper limit is for transverse frames.
    In region F of ES4 the framing goes down to the inner bottom, or to below the top of the floors.
    """
    require(lower_waterline <= upper_waterline, "lower_waterline", "must not be above the upper ice waterline")
    row = EXTENT.row(ice_class, region)
    if in_upper_belt:
        require(ice_class in ("ES3", "ES4"), "in_upper_belt", "goes with ES3 or ES4 only", clause="15.A.4.1.1")
        above = belt_above_waterline(ice_class, region) + UPPER_BELT_HEIGHT
    else:
        above = row["above"]
    above = step("framing_above", "b_E,U", above, "m", label="Framing above the upper waterline")
    if row.has("below"):
        below = row["below"]
    elif floor_top is None:
        refuse("floor_top", "must be given in region F of ES4")
    else:
        require(floor_top <= lower_waterline, "floor_top", "must not be above the lower ice waterline")
        below = lower_waterline - floor_top
    below = step("framing_below", "b_E,L", below, "m", label="Framing below the lower waterline")
    return outputs(
        upper_limit=step("upper_limit", "z_U", upper_waterline + above, "m"),
        lower_limit=step("lower_limit", "z_L", at_least(lower_waterline - below, 0), "m"),
    )


@calculation("15.B.4.1", "15.B.4.1.3", "15.B.4.2.1")
def ice_frame_exemptions(*, overrun: Overrun, span: Span, span_in_zone: SpanInZone) -> Result:
    """Two reliefs for a transverse frame at the edge of the framing zone.

    Strengthening may stop at a deck that it passes by little, and a span that is barely in the zone may be ordinary.
    """
    require(span_in_zone <= span, "span_in_zone", "must not exceed the span")
    stop = step("may_end_at_deck", "", not_above(overrun, 250), clause="15.B.4.1.3")
    share = step("share_in_zone", "ℓ_E/ℓ", span_in_zone / span, clause="15.B.4.2.1")
    ordinary = step("ordinary_scantlings_allowed", "", not not_below(share, 0.15), clause="15.B.4.2.1")
    return outputs(share_in_zone=share, ordinary_scantlings_allowed=ordinary, may_end_at_deck=stop)


@calculation("15.B.4.1.3")
def ice_longitudinals_above_belt(*, spacing: IceSpacing, first_frame_above: FirstFrameAbove) -> Result:
    """How far above the ice belt the close spacing of longitudinals continues.

    The first longitudinal above the belt is always ice-strengthened. The clause's limit of a/2 is approximate.
    """
    require(first_frame_above <= spacing, "first_frame_above", "must not exceed the spacing in the ice belt")
    count = 1 if not_below(first_frame_above, spacing / 2) else 2
    count = step("frames_at_belt_spacing", "n", count, label="Longitudinals above the belt at its spacing")
    height = step("height_above_belt", "z", first_frame_above + (count - 1) * spacing, "m")
    return outputs(height_above_belt=height, frames_at_belt_spacing=count)


@calculation("15.B.4.1", "15.B.4.1.2")
def ice_frame_tripping(
    *, ice_class: BalticIceClass, region: Region, span: Span, unsymmetrical: Unsymmetrical, oblique: Oblique
) -> Result:
    """Whether an ice frame needs tripping supports and the other details of 15.B.4.1.2.

    Those details are double continuous welds, no scallops and the minimum web. A frame that needs no tripping
    supports may be unsupported over its whole span.
    """
    if ice_class == "ES4":
        applies = True
    elif ice_class == "ES3":
        applies = region != "aft"
    else:
        applies = region == "forward"
    applies = step("details_required", "", applies, clause="15.B.4.1.2")
    needed = step("tripping_supports_required", "", all_of(applies, any_of(unsymmetrical, oblique, span > 4)))
    distance = step("greatest_unsupported_length", "", least(span, TRIPPING_SPACING) if needed else span, "m")
    return outputs(greatest_unsupported_length=distance, tripping_supports_required=needed, details_required=applies)


@calculation("15.B.4.1.2.3", "15.B.4.1.2.4")
def ice_frame_web_thickness(
    *,
    section: Section,
    framing: Framing,
    web_height: WebHeight,
    spacing: IceSpacing,
    shell_thickness: ShellThickness,
    yield_strength: YieldStrength,
    shell_yield_strength: ShellYield | None = None,
    corrosion_addition: AbrasionAllowance = USUAL_ALLOWANCE,
) -> Result:
    """Least web thickness of an ice frame.

    Applies throughout ES4, in regions F and M of ES3, and in region F of ES1 and ES2. R_eH is the frame's.
    """
    c = step("section_factor", "C", 282 if section == "flat_bar" else 805)
    t_w1 = step("slenderness_thickness", "t_w1", web_height * sqrt(yield_strength) / c, "mm")
    t_w2 = step("spacing_thickness", "t_w2", 25 * spacing if framing == "transverse" else 0.0, "mm")
    t_s = shell_thickness
    if shell_yield_strength is not None and shell_yield_strength > yield_strength:
        require(shell_thickness > corrosion_addition, "shell_thickness", "must exceed its allowance")
        t_s = (shell_thickness - corrosion_addition) * sqrt(shell_yield_strength / yield_strength) + corrosion_addition
    t_s = step("design_shell_thickness", "t_s", t_s, "mm")
    t_w3 = step("half_shell_thickness", "t_w3", 0.5 * t_s, "mm")
    t_w4 = step("fixed_minimum", "t_w4", 9.0, "mm")
    return outputs(web_thickness=step("web_thickness", "t_w", greatest(t_w1, t_w2, t_w3, t_w4), "mm"))


@calculation("Table 15.10", "15.B.4.3")
def ice_frame_boundary_factor(*, support: FrameSupport) -> Result:
    """Boundary factor of an ice frame.

    With transverse framing, go by the supports of the intermediate frames.
    """
    if support in ("bracketed_longitudinal", "unbracketed_longitudinal"):
        m = step("boundary_factor", "m", 13.3 if support == "bracketed_longitudinal" else 11.0, clause="15.B.4.3")
    else:
        m = step("boundary_factor", "m_0", BOUNDARIES.row(support)["m_0"])
    return outputs(boundary_factor=m)


@calculation("15.B.4.2.1", "15.B.4.3", "15.B.2.2", "Table 15.10")
def ice_frame_scantlings(
    *,
    ice_class: IceClass,
    region: Region,
    framing: Framing,
    displacement: IceDisplacement,
    power: Power,
    spacing: IceSpacing,
    span: Span,
    boundary_factor: BoundaryFactor,
    yield_strength: YieldStrength,
    ordinary_modulus: OrdinaryModulus | None = None,
) -> Result:
    """Section modulus and shear area of an ice frame, transverse or longitudinal."""
    p, h = member_load(f"{framing}_frame", ice_class, region, displacement, power, spacing=spacing, span=span)
    if framing == "transverse":
        clause = "15.B.4.2.1"
        in_table = all_of(boundary_factor >= 5, boundary_factor <= 7)
        require(in_table, "boundary_factor", "must be from 5 to 7 for a transverse frame", clause="Table 15.10")
        require(span >= h, "span", "must be at least the height h of the ice load")
        m_t = step("moment_factor", "m_t", 7 * boundary_factor / (7 - 5 * h / span))
        f = step("shear_factor", "f", 1.2)
        w = p * spacing * h * span / (m_t * yield_strength) * 1e6
        area = sqrt(3) * f * p * h * spacing / (2 * yield_strength) * 1e4
    else:
        clause = "15.B.4.3"
        require(spacing > 0.2 * h, "spacing", "must exceed 0.2 h, or the frame is left with no load", clause=clause)
        if not not_above(h / spacing, 1.8):
            notice("The plating formula does not cover longitudinals closer than h/1.8.", clause="15.B.3.1")
        f_3 = step("distribution_factor", "f_3", 1 - 0.2 * h / spacing, clause=clause)
        f_4 = step("shear_factor", "f_4", 2.16, clause=clause)
        w = f_3 * p * h * span**2 / (boundary_factor * yield_strength) * 1e6
        area = sqrt(3) * f_3 * f_4 * p * h * span / (2 * yield_strength) * 1e4
    if ordinary_modulus is not None:
        w = at_least(w, ordinary_modulus)
    if ice_class == "ES":
        notice("Notation ES asks for the section modulus only.", clause="15.C.2.1")
    return outputs(
        section_modulus=step("section_modulus", "W", w, "cm3", clause=clause),
        shear_area=step("shear_area", "A", area, "cm2", clause=clause),
        pressure=p,
    )


@calculation("15.B.4.2.2", example={"region": "midship"})
def intermediate_ice_frame_end(*, region: Region, deck_above_belt: DeckAboveBelt) -> Result:
    """Whether an intermediate frame must be attached to the deck that it runs up to.

    For a frame that has already passed a deck or stringer at or above the top of the ice belt.
    """
    required = any_of(region == "forward", not_above(deck_above_belt, 1.8))
    return outputs(attachment_required=step("attachment_required", "", required))

"""Section 10.5.4: ice frames."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Flag,
    KeyTable,
    Number,
    Result,
    any_of,
    at_least,
    calculation,
    greatest,
    not_above,
    not_below,
    note,
    outputs,
    reading,
    refuse,
    require,
    round_up,
    sqrt,
    step,
)

from .draughts import load_height
from .ice_load import design_pressure, load_length
from .plating import baltic_shell_thickness, belt_above_waterline, upper_belt_height
from .quantities import (
    BoundaryFactor,
    Displacement,
    Framing,
    IceClass,
    LowerIceDraught,
    OpenWaterModulus,
    Power,
    Region,
    ServiceSpeed,
    Spacing,
    Span,
    UpperIceDraught,
    YieldStrength,
)

BoundaryCondition = Annotated[
    str,
    Choice(
        "Frame supports",
        {
            "top_wing_tanks": "Bulk carrier with top wing tanks",
            "tank_top_to_single_deck": "From the tank top to a single deck",
            "continuous": "Continuous past several decks or stringers",
            "between_two_decks": "Between two decks only",
        },
    ),
]
Profile = Annotated[
    str,
    Choice(
        "Profile",
        {
            "other": "Bulb, angle or tee",
            "flat_bar": "Flat bar",
            "plate_in_lieu": "Deck, tank plating or bulkhead in place of a frame",
        },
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
        usual=(120, 500),
        example=260,
        help="For plating in place of a frame, that of the adjacent frames.",
    ),
]
TankTop = Annotated[
    float,
    Number(
        "z_tt",
        "m",
        "Tank top or top of floors, above the keel",
        least=0,
        most=10,
        usual=(0.8, 2.5),
        example=1.5,
        help="Needed only for the bow of IA Super.",
    ),
]
SpanInZone = Annotated[
    float,
    Number(
        "l_ice", "m", "Part of the span within the strengthened zone", least=0, most=40, usual=(0, 1.5), example=0.3
    ),
]
Overrun = Annotated[
    float,
    Number(
        "e",
        "mm",
        "Reach of the zone past a deck, tank top or tank bottom",
        least=0,
        most=10_000,
        usual=(0, 600),
        example=200,
    ),
]
Asymmetric = Annotated[bool, Flag("Asymmetric profile")]
Oblique = Annotated[bool, Flag("Web not at right angles to the shell")]
ForwardFifth = Annotated[
    bool, Flag("Within 0.2 L of the forward perpendicular", help="Left out: yes in the bow region, no elsewhere.")
]

FRAMING_EXTENT = KeyTable("rs/s10_baltic_ice/hull/table_10.5.4.1.csv", "Table 10.5.4.1", keys=2)
BOUNDARY_FACTORS = KeyTable("rs/s10_baltic_ice/hull/table_10.5.4.2.1.csv", "Table 10.5.4.2.1")
SHORT_FRAME_TRIPPING_REGIONS = {
    "IA Super": ("bow", "midbody", "stern"),
    "IA": ("bow", "midbody"),
    "IB": ("bow",),
    "IC": ("bow",),
}


def required_modulus(ice_modulus: float, open_water_modulus: float | None) -> float:
    z = ice_modulus if open_water_modulus is None else at_least(ice_modulus, open_water_modulus)
    return step("section_modulus", "Z", z, "cm3")


def flag_other_ends(boundary_factor: float) -> None:
    if boundary_factor < 13.3:
        reading("rs.baltic_other_end_conditions")


@calculation("10.5.4.1", "Table 10.5.4.1", example={"tank_top": 1.5})
def baltic_framing_extent(
    *,
    ice_class: IceClass,
    region: Region,
    upper_ice_draught: UpperIceDraught,
    lower_ice_draught: LowerIceDraught,
    service_speed: ServiceSpeed,
    tank_top: TankTop | None = None,
    forward_fifth: ForwardFifth | None = None,
) -> Result:
    """Vertical extent of Baltic ice framing.

    The edges are heights above the keel; the lower one stops at the keel. In the forward fifth of the ship,
    the framing rises to the top of any upper bow ice belt.
    """
    require(lower_ice_draught <= upper_ice_draught, "lower_ice_draught", "must not exceed the upper ice draught")
    row = FRAMING_EXTENT.row(ice_class, region)
    above = row["above_upper"]
    is_forward = region == "bow" if forward_fifth is None else forward_fifth
    if is_forward and region != "stern":
        above = at_least(above, belt_above_waterline(ice_class, region) + upper_belt_height(ice_class, service_speed))
    above = step("framing_above", "h_f", above, "m", label="Framing above the UIWL")
    if row.has("below_lower"):
        lower = at_least(lower_ice_draught - row["below_lower"], 0)
    elif tank_top is None:
        refuse("tank_top", "must be given for the bow of IA Super")
    else:
        require(tank_top <= lower_ice_draught, "tank_top", "must not be above the lower ice waterline")
        note("Down to the tank top, or below the top of the floors")
        lower = tank_top
    lower = step("lower_edge", "z_l", lower, "m")
    return outputs(
        upper_edge=step("upper_edge", "z_u", upper_ice_draught + above, "m"), lower_edge=lower, framing_above=above
    )


@calculation("10.5.4", "10.5.4.1", "10.5.4.2.1")
def baltic_frame_exemptions(*, span: Span, span_in_zone: SpanInZone, overrun: Overrun) -> Result:
    """Where Baltic ice framing may stop short.

    Two separate allowances: a transverse frame with under 15 % of its span in the zone may be an ordinary one,
    and strengthening that would pass a deck or tank boundary by no more than 250 mm may end there.
    """
    require(span_in_zone <= span, "span_in_zone", "must not exceed the span")
    share = step("share_in_zone", "", 100 * span_in_zone / span, "%", clause="10.5.4.2.1")
    ordinary = step("ordinary_frame_allowed", "", not not_below(share, 15), clause="10.5.4.2.1")
    stop = step("may_end_at_deck", "", not_above(overrun, 250), clause="10.5.4.1")
    return outputs(share_in_zone=share, ordinary_frame_allowed=ordinary, may_end_at_deck=stop)


@calculation("10.5.4.2.1", "Table 10.5.4.2.1", "10.5.2.2")
def baltic_transverse_frame(
    *,
    ice_class: IceClass,
    region: Region,
    displacement: Displacement,
    power: Power,
    spacing: Spacing,
    span: Span,
    yield_strength: YieldStrength,
    boundary_condition: BoundaryCondition,
    open_water_modulus: OpenWaterModulus | None = None,
) -> Result:
    """Transverse frame for a Baltic ice class.

    For main and intermediate frames that stand normal to the shell.
    """
    p = design_pressure(ice_class, region, displacement, power, load_length("frame", "transverse", spacing, span))
    h = load_height(ice_class)
    require(span >= h, "span", "must be at least the height of the ice load")
    m_0 = step("support_factor", "m_0", BOUNDARY_FACTORS.row(boundary_condition)["factor"], clause="Table 10.5.4.2.1")
    m_t = step("moment_factor", "m_t", 7 * m_0 / (7 - 5 * h / span))
    z = required_modulus(p * spacing * h * span / (m_t * yield_strength) * 1e6, open_water_modulus)
    f_3 = step("shear_factor", "f_3", 1.2)
    area = step("shear_area", "A", sqrt(3) * f_3 * p * h * spacing / (2 * yield_strength) * 1e4, "cm2")
    return outputs(section_modulus=z, shear_area=area, pressure=p)


@calculation("10.5.4.3.1", "10.5.2.2")
def baltic_longitudinal_frame(
    *,
    ice_class: IceClass,
    region: Region,
    displacement: Displacement,
    power: Power,
    spacing: Spacing,
    span: Span,
    yield_strength: YieldStrength,
    boundary_factor: BoundaryFactor,
    open_water_modulus: OpenWaterModulus | None = None,
) -> Result:
    """Longitudinal frame for a Baltic ice class.

    The span is the whole span. Brackets do not count towards the fitted shear area.
    """
    flag_other_ends(boundary_factor)
    p = design_pressure(ice_class, region, displacement, power, load_length("frame", "longitudinal", spacing, span))
    h = load_height(ice_class)
    require(spacing > 0.2 * h, "spacing", "must exceed 0.2 h, or the formula leaves the frame no load")
    f_4 = step("distribution_factor", "f_4", 1 - 0.2 * h / spacing)
    z = required_modulus(f_4 * p * h * span**2 / (boundary_factor * yield_strength) * 1e6, open_water_modulus)
    f_5 = step("shear_factor", "f_5", 2.16)
    area = step("shear_area", "A", sqrt(3) * f_4 * f_5 * p * h * span / (2 * yield_strength) * 1e4, "cm2")
    return outputs(section_modulus=z, shear_area=area, pressure=p)


@calculation("10.5.4.4.2")
def baltic_frame_web_thickness(
    *,
    ice_class: IceClass,
    region: Region,
    displacement: Displacement,
    power: Power,
    framing: Framing,
    spacing: Spacing,
    yield_strength: YieldStrength,
    web_height: WebHeight,
    profile: Profile,
) -> Result:
    """Least web thickness of a Baltic ice frame.

    The yield strength is that of the frame, or of the plating that stands in for one, and not that of the shell.
    """
    c = step("profile_constant", "C", 282 if profile == "flat_bar" else 805)
    buckling = step("buckling_thickness", "t_b", web_height * sqrt(yield_strength) / c, "mm")
    shell = baltic_shell_thickness(
        ice_class=ice_class,
        region=region,
        displacement=displacement,
        power=power,
        framing=framing,
        spacing=spacing,
        yield_strength=yield_strength,
        corrosion_addition=2.0,
    )
    half = step("half_net_shell", "t_s", (shell.thickness - 2.0) / 2, "mm")
    t_w = step("web_thickness", "t_w", at_least(greatest(buckling, half), 9.0), "mm")
    return outputs(web_thickness=t_w, buckling_thickness=buckling, half_net_shell=half)


@calculation("10.5.4.4.2", "10.5.4", example={"asymmetric": True})
def baltic_tripping_supports(
    *, ice_class: IceClass, region: Region, span: Span, asymmetric: Asymmetric, oblique: Oblique
) -> Result:
    """Tripping supports of a Baltic ice frame.

    The count is of supports within the span, evenly spaced at no more than 1.3 m; it is zero if none is required.
    """
    if asymmetric or oblique:
        needed = any_of(span > 4, region in SHORT_FRAME_TRIPPING_REGIONS[ice_class])
    else:
        needed = False
    needed = step("supports_required", "", needed)
    spacing = step("greatest_spacing", "s_t", 1.3, "m")
    count = step("support_count", "n", round_up(span / spacing) - 1 if needed else 0)
    return outputs(supports_required=needed, greatest_spacing=spacing, support_count=count)

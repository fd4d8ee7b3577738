"""Sections 11.B.1 to 11.B.3 and Table 11.2: plating and stiffeners of a plane bulkhead."""

from typing import Annotated

from shiprules.bki.quantities import AboveBase, Depth, Draught, FromAftEnd, Length, Spacing, Span, YieldStrength
from shiprules.bki.s02_materials.steel import hull_material_factor
from shiprules.bki.s03_design_principles.general.corrosion import CorrosionLocation, corrosion_allowance
from shiprules.bki.s09_framing.end_supports import EndSupportLength, end_support_factor
from shiprules.core import (
    Choice,
    Flag,
    KeyTable,
    Number,
    Result,
    all_of,
    at_least,
    at_most,
    calculation,
    cbrt,
    not_above,
    not_below,
    notice,
    outputs,
    reading,
    require,
    sqrt,
    step,
)

from .quantities import BulkheadHeight, BulkheadType, BulkPressure, EndFixity, LoadCentre, SmallShipShell

HoldDistance = Annotated[
    float,
    Number(
        "Δℓ",
        "m",
        "Distance between the middles of the two adjoining holds",
        above=0,
        most=200,
        usual=(10, 40),
        example=26,
    ),
]
OtherSpacing = Annotated[
    float, Number("b", "m", "Stiffener spacing in the other direction", above=0, most=30, usual=(1, 4), example=2.4)
]
EdgeFactor = Annotated[
    float,
    Number(
        "F_tran", "", "Transverse edge factor", least=1, most=2.25, usual=(1, 1.33), example=1, help="From 3.F.5.2.2.3."
    ),
]
HeadBracket = Annotated[
    str,
    Choice(
        "Bracket in the square root",
        {"as_printed": "H/2 − H, as in our copy", "with_draught": "H/2 − T, the unconfirmed repair, which gives more"},
        example="with_draught",
        help="Our copy is damaged here. Look it up in the published rules.",
    ),
]
StiffenerLength = Annotated[
    float, Number("ℓ", "m", "Length of the stiffener", above=0, most=60, usual=(1.5, 9), example=4.8)
]
SectionDepth = Annotated[
    float, Number("h", "mm", "Depth of the section", above=0, most=2000, usual=(80, 400), example=220)
]
UppermostTier = Annotated[bool, Flag("Runs between the bulkhead deck and the deck below it")]

COEFFICIENTS = KeyTable("bki/s11_bulkheads/table_11.2.csv", "Table 11.2")


def yield_factor(yield_strength: float) -> float:
    return step("yield_factor", "f", 235 / yield_strength, clause="11.B.1.3")


def addition_for_steel(net_thickness: float, yield_strength: float, location: str) -> float:
    k = hull_material_factor(yield_strength=yield_strength).material_factor
    return corrosion_allowance(net_thickness, k, location)


@calculation("11.B.1.3")
def watertight_bulkhead_pressure(
    *, bulkhead_height: BulkheadHeight, z: LoadCentre, bulk_cargo_pressure: BulkPressure | None = None
) -> Result:
    """Design pressure on a watertight bulkhead.

    The head reaches to 1 m above the top of the bulkhead. A bulk cargo pressure, if given, is used in its place.
    """
    h = step("head", "h", bulkhead_height + 1.0 - z, "m")
    require(not not_below(z, bulkhead_height + 1.0), "z", "must be less than 1 m above the top of the bulkhead")
    if bulk_cargo_pressure is None:
        p = 9.81 * h
    else:
        reading("bki.bulkhead_bulk_cargo_pressure")
        if bulk_cargo_pressure < 9.81 * h:
            notice(
                "The cargo presses less than flood water would. Work the bulkhead without it too, and fit the greater."
            )
        p = bulk_cargo_pressure
    return outputs(pressure=step("pressure", "p", p, "kN/m2"), head=h)


@calculation("11.B.2.1", "11.B.2.2", "11.B.1.3", "Table 11.2", "11.B.6", "3.K")
def watertight_bulkhead_thickness(
    *,
    bulkhead_type: BulkheadType,
    bulkhead_height: BulkheadHeight,
    z: LoadCentre,
    spacing: Spacing,
    yield_strength: YieldStrength,
    location: CorrosionLocation = "general",
    bulk_cargo_pressure: BulkPressure | None = None,
    small_ship_shell_thickness: SmallShipShell | None = None,
) -> Result:
    """Plating of a watertight bulkhead.

    The thickness includes the corrosion addition and the minimum, and is not rounded. A tank boundary must also meet
    Section 12, and a transverse bulkhead in a ship with large deck openings `large_opening_bulkhead_thickness`.
    """
    p = watertight_bulkhead_pressure(
        bulkhead_height=bulkhead_height, z=z, bulk_cargo_pressure=bulk_cargo_pressure
    ).pressure
    f = yield_factor(yield_strength)
    c_p = step("plating_coefficient", "c_p", COEFFICIENTS.row("plating")[bulkhead_type] * sqrt(f), clause="Table 11.2")
    net = step("net_thickness", "t′", c_p * spacing * sqrt(p), "mm")
    t_k = addition_for_steel(net, yield_strength, location)
    t_min = step("minimum_thickness", "t_min", 6.0 * sqrt(f), "mm")
    t, clause = at_least(net + t_k, t_min), "11.B.2.1"
    if small_ship_shell_thickness is not None:
        t = step("uncapped_thickness", "t_1", t, "mm")
        t, clause = at_most(t, small_ship_shell_thickness), "11.B.2.2"
    t = step("thickness", "t", t, "mm", clause=clause)
    return outputs(thickness=t, pressure=p, net_thickness=net, corrosion_addition=t_k, minimum_thickness=t_min)


@calculation("11.B.2.1", "3.K")
def large_opening_bulkhead_thickness(
    *,
    length: Length,
    depth: Depth,
    draught: Draught,
    x: FromAftEnd,
    z: AboveBase,
    hold_distance: HoldDistance,
    spacing: Spacing,
    other_spacing: OtherSpacing,
    yield_strength: YieldStrength,
    head_bracket: HeadBracket,
    transverse_edge_factor: EdgeFactor = 1.0,
    location: CorrosionLocation = "general",
) -> Result:
    """Further least thickness of a transverse bulkhead in a ship with large deck openings.

    For the ships of 5.F.1.2, besides the ordinary thickness. The formula is damaged in our copy, so confirm it before
    use. The square root is taken inside the cube root, and the corrosion addition outside.
    """
    require(draught <= depth, "draught", f"must not exceed the depth H = {depth:g} m")
    require(x <= length, "x", f"must lie on the ship, from 0 to L = {length:g} m")
    reading("bki.large_opening_bulkhead_formula")
    if not_below(z, 0.2 * depth) and not_above(z, 0.8 * depth) and not_above(x, 0.8 * length):
        c = 13
    else:
        c = 15
    c = step("position_coefficient", "c", c)
    if head_bracket == "as_printed":
        require(draught > depth / 2, "draught", "must exceed H/2, or the root as printed has no value")
        head = sqrt(depth / 2 * (depth / 2 - depth) + draught**2)
    else:
        head = sqrt(depth / 2 * (depth / 2 - draught) + draught**2)
    head = step("equivalent_head", "h_e", head, "m")
    resistance = transverse_edge_factor * yield_strength * (1 / spacing**2 + 1 / other_spacing**2)
    net = step("net_thickness", "t′", c * cbrt(hold_distance / resistance * head), "mm")
    t_k = addition_for_steel(net, yield_strength, location)
    return outputs(thickness=step("thickness", "t", net + t_k, "mm"), net_thickness=net, corrosion_addition=t_k)


@calculation("11.B.3.1", "11.B.1.3", "Table 11.2", "11.B.6", "11.C.2.4", "9.B.2", example={"z": 3.6, "span": 4.8})
def watertight_bulkhead_stiffener_modulus(
    *,
    bulkhead_type: BulkheadType,
    bulkhead_height: BulkheadHeight,
    z: LoadCentre,
    spacing: Spacing,
    span: Span,
    end_fixity: EndFixity,
    end_support_length: EndSupportLength,
    yield_strength: YieldStrength,
    bulk_cargo_pressure: BulkPressure | None = None,
) -> Result:
    """Section modulus of a stiffener on a watertight bulkhead or shaft tunnel.

    On a horizontal part of the bulkhead it must also do as a deck beam, by Section 10.
    """
    p = watertight_bulkhead_pressure(
        bulkhead_height=bulkhead_height, z=z, bulk_cargo_pressure=bulk_cargo_pressure
    ).pressure
    f = yield_factor(yield_strength)
    c_s = step("stiffener_coefficient", "c_s", COEFFICIENTS.row(end_fixity)[bulkhead_type] * f, clause="Table 11.2")
    reading("bki.bulkhead_stiffener_moment_factor")
    m = end_support_factor(spacing=spacing, span=span, end_support_length=end_support_length).moment_factor
    return outputs(section_modulus=step("section_modulus", "W", c_s * m * spacing * span**2 * p, "cm3"), pressure=p)


@calculation("11.B.3", "11.B.3.3", "11.B.3.4", "11.B.3.5")
def bulkhead_stiffener_ends(
    *, stiffener_length: StiffenerLength, section_depth: SectionDepth, uppermost_tier: UppermostTier
) -> Result:
    """End attachments of a bulkhead stiffener.

    Whether brackets, if fitted, must reach the next beam or floor; whether the ends may be sniped about 25 mm short of
    the deck; and the least weld to the deck at an unbracketed end, which is 0 where sniping is allowed.
    """
    reach = step(
        "brackets_reach_next_member",
        "",
        not_below(stiffener_length, 3.5),
        label="Brackets must reach the next beam or floor",
        clause="11.B.3.3",
    )
    sniped = step("may_be_sniped", "", all_of(uppermost_tier, not_above(stiffener_length, 3.0)), clause="11.B.3.5")
    if sniped:
        notice("With sniped ends, the plating must also be as thick as 3.D.3 requires.", clause="11.B.3.5")
    weld = step("weld_length", "ℓ_w", 0.0 if sniped else 0.6 * section_depth, "mm", clause="11.B.3.4")
    return outputs(weld_length=weld, brackets_reach_next_member=reach, may_be_sniped=sniped)

"""Section 16.C: end bulkheads, deckhouse walls, and the sea load on coamings."""

from typing import Annotated

from shiprules.bki.quantities import (
    BlockCoefficient,
    Depth,
    Draught,
    FromAftEnd,
    Length,
    MaterialFactor,
    ServiceRange,
    Spacing,
    Span,
)
from shiprules.bki.s03_design_principles.general.corrosion import corrosion_allowance
from shiprules.bki.s04_design_loads.basic_loads import relative_position, wave_coefficient
from shiprules.core import (
    Choice,
    Count,
    Flag,
    Number,
    Result,
    at_least,
    at_most,
    calculation,
    clamp,
    exp,
    not_below,
    outputs,
    reading,
    require,
    sqrt,
    step,
    together,
)

AboveLoadLine = Annotated[
    float,
    Number(
        "z",
        "m",
        "Height above the summer load line",
        least=0,
        most=80,
        usual=(1, 20),
        example=3.6,
        help="To the middle of the stiffener's span, or of the plate field. Not from the base line.",
    ),
]
HouseBreadth = Annotated[
    float, Number("b′", "m", "Breadth of the house here", above=0, most=100, usual=(4, 40), example=14)
]
CoamingBreadth = Annotated[
    float, Number("b′", "m", "Breadth of the hatchway here", above=0, most=100, usual=(4, 40), example=12.6)
]
DeckBreadth = Annotated[
    float,
    Number("B′", "m", "Ship's greatest breadth on the weather deck here", above=0, most=100, usual=(5, 60), example=18),
]
TabularFreeboard = Annotated[
    float,
    Number(
        "F_t",
        "m",
        "Tabular freeboard, uncorrected",
        above=0,
        most=10,
        usual=(0.3, 5),
        example=1.48,
        help="From the tables of the Load Line Convention, in metres.",
    ),
]
CorrosionAddition = Annotated[
    float,
    Number(
        "t_K",
        "mm",
        "Corrosion addition",
        least=0,
        most=10,
        usual=(0, 3),
        example=1,
        help="Leave it out to take that of 3.K for a superstructure.",
    ),
]
FrameModulus = Annotated[
    float,
    Number(
        "W_F",
        "cm3",
        "Section modulus of the side frames directly below",
        above=0,
        most=100_000,
        usual=(20, 400),
        example=60,
        help="For a house side only. It caps the stiffener's modulus, after scaling by spacing and span squared.",
    ),
]
FrameSpacing = Annotated[
    float, Number("a_F", "m", "Spacing of those frames", above=0, most=10, usual=(0.4, 1), example=0.7)
]
FrameSpan = Annotated[float, Number("ℓ_F", "m", "Span of those frames", above=0, most=100, usual=(2, 5), example=2.8)]
Wall = Annotated[
    str,
    Choice(
        "Wall",
        {
            "unprotected_front": "Unprotected front",
            "protected_front": "Protected front",
            "side": "Side",
            "aft_end": "Aft end",
        },
    ),
]
Tier = Annotated[
    int,
    Count(
        "i",
        "",
        "Tier",
        least=1,
        most=20,
        usual=(1, 6),
        example=1,
        help="1 stands on the deck to which the depth H is measured.",
    ),
]
MachineryCasing = Annotated[bool, Flag("Exposed part of a machinery casing")]
ExcessFreeboard = Annotated[bool, Flag("Freeboard exceeds the tabular one by a standard superstructure height")]


def wall_block_coefficient(block_coefficient: float) -> float:
    return step("design_block_coefficient", "C_B′", clamp(block_coefficient, 0.6, 0.8), clause="16.C.2")


def minimum_wall_pressure(length: float, wall: str, tier: int) -> float:
    if wall == "unprotected_front" and tier == 1:
        p_min = 30.0 if length <= 50 else 25 + length / 10 if length <= 250 else 50.0
    elif tier <= 3:
        p_min = 15.0 if length <= 50 else 12.5 + length / 20 if length <= 250 else 25.0
    elif tier == 4 or wall == "unprotected_front":
        p_min = 12.5
    else:
        p_min = 8.5
    return step("minimum_pressure", "p_A,min", p_min, "kN/m2", clause="Table 16.2")


def _exposure_factor(length: float, position: float, wall: str, tier: int) -> float:
    capped = step("design_length", "L′", at_most(length, 300), "m")
    if wall == "aft_end":
        n = 7 + capped / 100 - 8 * position if position < 0.5 else 5 + capped / 100 - 4 * position
    elif wall == "unprotected_front" and tier == 1:
        n = 20 + capped / 12
    elif wall == "unprotected_front" and tier == 2:
        n = 10 + capped / 12
    else:
        n = 5 + capped / 15
    return step("exposure_factor", "n", n)


def _position_factor(block_coefficient: float, position: float, wall: str) -> float:
    if wall == "aft_end" and not_below(position, 0.5):
        c_b = step("design_block_coefficient", "C_B′", 0.8)
    else:
        c_b = wall_block_coefficient(block_coefficient)
    offset = ((position - 0.45) / (c_b + 0.2)) ** 2
    return step("position_factor", "b", 1.0 + offset if position < 0.45 else 1.0 + 1.5 * offset)


def _breadth_factor(breadth: float, deck_breadth: float, name: str) -> float:
    require(breadth <= deck_breadth, name, f"must not exceed the ship's breadth here, {deck_breadth:g} m")
    return 0.3 + 0.7 * at_least(breadth / deck_breadth, 0.25)


def _pressure(n: float, c: float, b: float, f: float, z: float, minimum: float) -> float:
    sea = step("sea_pressure", "p_A,sea", n * c * (b * f - z), "kN/m2")
    return step("pressure", "p_A", at_least(sea, minimum), "kN/m2", label="Design load")


@calculation("16.C.2")
def deckhouse_design_tier(
    *, length: Length, depth: Depth, draught: Draught, tabular_freeboard: TabularFreeboard, tier: Tier
) -> Result:
    """Tier to use for a front on a ship of high freeboard.

    With a standard superstructure height of freeboard to spare, the first two tiers each count as one higher.
    """
    require(draught <= depth, "draught", f"must not exceed the depth H = {depth:g} m")
    h_n = step("standard_height", "h_N", clamp(1.05 + 0.01 * length, 1.8, 2.3), "m")
    excess = step("excess_freeboard", "", not_below(depth - draught, tabular_freeboard + h_n))
    if excess and tier > 2:
        reading("bki.deckhouse_higher_tiers")
    design_tier = step("design_tier", "i′", tier + 1 if excess and tier <= 2 else tier)
    return outputs(design_tier=design_tier, standard_height=h_n, excess_freeboard=excess)


@calculation("16.C.2", "Table 16.2", example={"x": 24})
def deckhouse_wall_pressure(
    *,
    length: Length,
    block_coefficient: BlockCoefficient,
    x: FromAftEnd,
    z: AboveLoadLine,
    wall: Wall,
    tier: Tier,
    house_breadth: HouseBreadth,
    deck_breadth: DeckBreadth,
    machinery_casing: MachineryCasing = False,
) -> Result:
    """Sea load on an end bulkhead or deckhouse wall.

    Divide a side into near-equal parts of at most 0.15 L, and take x at the middle of each. An aft end at or forward of
    amidships takes C_B = 0.8. The ratio x/L uses the actual length, even above 300 m.
    """
    position = relative_position(x, length)
    n = _exposure_factor(length, position, wall, tier)
    b = _position_factor(block_coefficient, position, wall)
    if length < 150:
        f = length / 10 * exp(-length / 300) - (1 - (length / 150) ** 2)
    elif length <= 300:
        f = length / 10 * exp(-length / 300)
    else:
        f = 11.03
    f = step("wave_factor", "f", f)
    c = _breadth_factor(house_breadth, deck_breadth, "house_breadth")
    c = step("breadth_factor", "c", at_least(c, 1.0) if machinery_casing else c)
    minimum = minimum_wall_pressure(length, wall, tier)
    return outputs(pressure=_pressure(n, c, b, f, z, minimum), minimum_pressure=minimum)


@calculation("16.C.2", "Table 16.2", example={"x": 90, "z": 2.8})
def coaming_sea_pressure(
    *,
    length: Length,
    block_coefficient: BlockCoefficient,
    service_range: ServiceRange,
    x: FromAftEnd,
    z: AboveLoadLine,
    wall: Wall,
    coaming_breadth: CoamingBreadth,
    deck_breadth: DeckBreadth,
    excess_freeboard: ExcessFreeboard = False,
) -> Result:
    """Horizontal sea load on a hatch coaming or a cover's skirt plate.

    The minimum is that of the lowest tier, with or without excess freeboard. An aft end at or forward of amidships
    takes C_B = 0.8.
    """
    position = relative_position(x, length)
    if wall == "unprotected_front":
        reading("bki.coaming_minimum_tier" if excess_freeboard else "bki.coaming_unprotected_front")
    elif wall != "aft_end":
        reading("bki.coaming_side_and_protected_front")
    elif position < 0.5:
        reading("bki.coaming_aft_end")
    n = _exposure_factor(length, position, wall, 2 if excess_freeboard else 1)
    b = _position_factor(block_coefficient, position, wall)
    wave = wave_coefficient(length=length, service_range=service_range)
    f = step("wave_factor", "f", wave.length_coefficient * wave.wave_coefficient)
    c = step("breadth_factor", "c", _breadth_factor(coaming_breadth, deck_breadth, "coaming_breadth"))
    minimum = minimum_wall_pressure(length, wall, 1)
    return outputs(pressure=_pressure(n, c, b, f, z, minimum), minimum_pressure=minimum)


def _minimum_wall_thickness(length: float, wall: str, tier: int, material_factor: float) -> float:
    if length < 65:
        t_min = 5.0 if wall == "unprotected_front" and tier == 1 else 4.0
    elif tier == 1:
        t_min = (5.0 + at_most(length, 300) / 100) * sqrt(material_factor)
    else:
        t_min = at_least((4.0 + at_most(length, 300) / 100) * sqrt(material_factor), 5.0)
    return step("minimum_thickness", "t_min", t_min, "mm", clause="16.C.3.2")


@calculation("16.C.3.1", "16.C.3.2", "16.C.2", "Table 16.2", example={"x": 24})
def deckhouse_wall_scantlings(
    *,
    length: Length,
    block_coefficient: BlockCoefficient,
    x: FromAftEnd,
    z: AboveLoadLine,
    wall: Wall,
    tier: Tier,
    house_breadth: HouseBreadth,
    deck_breadth: DeckBreadth,
    spacing: Spacing,
    span: Span,
    material_factor: MaterialFactor,
    corrosion_addition: CorrosionAddition | None = None,
    machinery_casing: MachineryCasing = False,
    frame_modulus: FrameModulus | None = None,
    frame_spacing: FrameSpacing | None = None,
    frame_span: FrameSpan | None = None,
) -> Result:
    """Plating and stiffeners of an end bulkhead or deckhouse wall.

    The span is the height of the tier, and counts as at least 2 m. The webs of the lower tier's stiffeners are taken as
    welded to the decks. Below L = 65 m, minima of 5 and 4 mm replace the general ones. No minimum takes t_K.
    """
    together(frame_modulus=frame_modulus, frame_spacing=frame_spacing, frame_span=frame_span)
    p_a = deckhouse_wall_pressure(
        length=length,
        block_coefficient=block_coefficient,
        x=x,
        z=z,
        wall=wall,
        tier=tier,
        house_breadth=house_breadth,
        deck_breadth=deck_breadth,
        machinery_casing=machinery_casing,
    ).pressure
    design_span = step("design_span", "ℓ′", at_least(span, 2.0), "m", clause="16.C.2")
    w = 0.35 * spacing * design_span**2 * p_a * material_factor
    if wall == "side" and frame_modulus is not None and frame_spacing is not None and frame_span is not None:
        cap = frame_modulus * (spacing / frame_spacing) * (design_span / frame_span) ** 2
        w = at_most(w, step("scaled_frame_modulus", "W_max", cap, "cm3"))
    w = step("section_modulus", "W", w, "cm3")

    net = step("net_thickness", "t′", 0.9 * spacing * sqrt(p_a * material_factor), "mm", clause="16.C.3.2")
    t_k = (
        corrosion_allowance(net, material_factor, "superstructure")
        if corrosion_addition is None
        else corrosion_addition
    )
    t_min = _minimum_wall_thickness(length, wall, tier, material_factor)
    t = step("thickness", "t", at_least(net + t_k, t_min), "mm", clause="16.C.3.2")
    return outputs(thickness=t, section_modulus=w, pressure=p_a, minimum_thickness=t_min)

"""Section 7.A: which deck is the strength deck, and its plating."""

from typing import Annotated

from shiprules.bki.quantities import Draught, Length, MaterialFactor, ServiceRange, Spacing, Speed
from shiprules.bki.s03_design_principles.general.corrosion import CorrosionLocation, corrosion_allowance
from shiprules.bki.s04_design_loads.basic_loads import wave_coefficient
from shiprules.bki.s06_shell.plating import (
    DeckThickness,
    PanelLength,
    PlateThickness,
    SideThickness,
    panel_factors,
    reduced,
)
from shiprules.bki.s06_shell.side import sheer_strake_width
from shiprules.core import (
    Choice,
    Number,
    Result,
    any_of,
    at_least,
    at_most,
    calculation,
    greatest,
    not_above,
    not_below,
    outputs,
    require,
    sqrt,
    step,
)

RaisedDeck = Annotated[
    str,
    Choice(
        "Deck",
        {"superstructure": "Superstructure deck", "quarter_deck": "Quarterdeck, or deck of a sunk superstructure"},
    ),
]
DeckRegion = Annotated[
    str,
    Choice(
        "Region",
        {"midship": "Within 0.4 L amidships", "ends": "Within 0.1 L of an end", "between_hatches": "Between hatchways"},
        help="Amidships means outside the line of hatchways. Taper the thickness from there to the ends.",
    ),
]
AftEnd = Annotated[
    float,
    Number("x_a", "m", "Aft end of the deck, from the aft end of L", least=-50, most=550, usual=(0, 100), example=10),
]
ForeEnd = Annotated[
    float,
    Number("x_f", "m", "Fore end of the deck, from the aft end of L", least=-50, most=550, usual=(20, 200), example=40),
]
WeatherPressure = Annotated[
    float,
    Number(
        "p_D",
        "kN/m2",
        "Weather deck load",
        above=0,
        most=5000,
        usual=(16, 100),
        example=30.3,
        help="From 4.B.1, for plating.",
    ),
]
CargoPressure = Annotated[
    float,
    Number(
        "p_L",
        "kN/m2",
        "Load of deck cargo",
        least=0,
        most=5000,
        usual=(0, 120),
        example=0,
        help="From 4.C.1, acceleration included; 0 if none is carried.",
    ),
]


@calculation("7.A.1", "7.A")
def raised_deck_is_strength_deck(*, length: Length, deck: RaisedDeck, aft_end: AftEnd, fore_end: ForeEnd) -> Result:
    """Whether a superstructure deck or quarterdeck counts as strength deck.

    The designer may choose the deck below a superstructure deck instead.
    """
    require(fore_end > aft_end, "fore_end", "must lie forward of the aft end")
    deck_length = step("deck_length", "ℓ", fore_end - aft_end, "m")
    outside = step(
        "clear_of_midship_region", "", any_of(not_above(fore_end, 0.3 * length), not_below(aft_end, 0.7 * length))
    )
    if outside:
        counts = False
    elif deck == "superstructure":
        counts = not not_above(deck_length, 0.15 * length)
    else:
        counts = True
    return outputs(is_strength_deck=step("is_strength_deck", "", counts), deck_length=deck_length)


@calculation("7.A.1.3", "7.A")
def deck_strengthening_speed(*, length: Length, speed: Speed) -> Result:
    """Speed above which BKI may ask for a stronger deck and sheer strake."""
    limit = step("speed_limit", "v_lim", 1.6 * sqrt(length), "kn")
    return outputs(
        speed_limit=limit,
        strengthening_possible=step("strengthening_possible", "", speed > limit, label="Strengthening may be required"),
    )


@calculation("7.A.2.1", "7.A")
def deck_stringer_weld(*, thickness: PlateThickness) -> Result:
    """Weld between the deck stringer and the sheer strake.

    Fillet welds do up to about 25 mm. The stringer may be bevelled down to the bevelled thickness at the weld.
    """
    double_bevel = step("double_bevel_required", "", thickness > 25)
    return outputs(
        double_bevel_required=double_bevel, bevelled_thickness=step("bevelled_thickness", "t_w", 0.65 * thickness, "mm")
    )


@calculation("7.A.5.3", "7.A.5", example={"deck_thickness": 10})
def deck_stringer_plate(*, length: Length, deck_thickness: DeckThickness, side_thickness: SideThickness) -> Result:
    """Stringer plate of a strength deck, in a ship over 65 m.

    Where none is required the deck plating runs out to the side: the thickness is the deck's and the width is 0.
    """
    require(length > 65, "length", "must exceed 65 m; 7.A.4 covers shorter ships and asks for no stringer plate")
    required = step("stringer_required", "", deck_thickness < side_thickness)
    if required:
        t, b = side_thickness, sheer_strake_width(length)
    else:
        t, b = deck_thickness, step("width", "b", 0.0, "mm")
    return outputs(thickness=step("thickness", "t", t, "mm"), width=b, stringer_required=required)


def deck_design_length(length: float, clause: str) -> float:
    return step("design_length", "L′", at_most(length, 200), "m", clause=clause)


@calculation("7.A.7.1", "7.A.6.1")
def strength_deck_thickness(
    *,
    length: Length,
    region: DeckRegion,
    spacing: Spacing,
    pressure: WeatherPressure,
    cargo_pressure: CargoPressure,
    material_factor: MaterialFactor,
    location: CorrosionLocation = "general",
    panel_length: PanelLength | None = None,
) -> Result:
    """Local thickness of the strength deck.

    Unrounded, with the corrosion addition and the greater of the region's minima. Amidships the hull's section
    modulus (5.C) and buckling (7.A.5.2) often need more.
    """
    k = material_factor
    factors = panel_factors(spacing, panel_length)
    t_e1 = step(
        "sea_thickness",
        "t_E1′",
        reduced(1.21 * spacing * sqrt(pressure * k), factors),
        "mm",
        label="Net thickness for the sea",
    )
    t_e2 = step(
        "cargo_thickness",
        "t_E2′",
        reduced(1.1 * spacing * sqrt(cargo_pressure * k), factors),
        "mm",
        label="Net thickness for cargo",
    )
    net = step("net_thickness", "t′", greatest(t_e1, t_e2), "mm")
    t_k = corrosion_allowance(net, k, location)
    l_d = deck_design_length(length, "7.A.7.1")
    minimum = step("end_minimum", "t_Emin", (5.5 + 0.02 * l_d) * sqrt(k), "mm")
    clause = "7.A.7.1"
    if region == "midship":
        clause = "7.A.6.1"
        minimum = greatest(step("midship_minimum", "t_min", (4.5 + 0.05 * l_d) * sqrt(k), "mm", clause=clause), minimum)
    minimum = step("minimum_thickness", "t_0", minimum, "mm", clause=clause)
    t = step("thickness", "t", at_least(net + t_k, minimum), "mm", label="Required thickness", clause=clause)
    return outputs(thickness=t, net_thickness=net, corrosion_addition=t_k, minimum_thickness=minimum)


@calculation("7.A.6.2")
def deck_minimum_relief_level(*, length: Length, draught: Draught, service_range: ServiceRange) -> Result:
    """Level of relief from the strength deck's midship minimum.

    A deck higher than this above base may be accepted thinner, if the stresses allow.
    """
    c_0 = wave_coefficient(length=length, service_range=service_range).wave_coefficient
    return outputs(relief_level=step("relief_level", "z", draught + c_0, "m"))

"""Sections 16.B and 16.D: sides and decks of non-effective superstructures, and decks of short deckhouses."""

from typing import Annotated

from shiprules.bki.quantities import Length, MaterialFactor, Spacing
from shiprules.bki.s03_design_principles.general.corrosion import CorrosionLocation, corrosion_allowance
from shiprules.bki.s06_shell.minimum import minimum_shell_thickness
from shiprules.core import (
    Choice,
    Flag,
    Number,
    Result,
    at_least,
    at_most,
    calculation,
    greatest,
    notice,
    outputs,
    sqrt,
    step,
)

SidePressure = Annotated[
    float,
    Number(
        "p",
        "kN/m2",
        "Sea load on the side",
        least=0,
        most=5000,
        usual=(10, 150),
        example=32,
        help="p_s from 4.B.2.1, or p_e from 4.B.2.2 at the bow or stern.",
    ),
]
ExposedDeckPressure = Annotated[
    float,
    Number(
        "p_DA",
        "kN/m2",
        "Sea load on the deck",
        least=0,
        most=1000,
        usual=(4, 60),
        example=18,
        help="From 4.B.5; 0 for an enclosed deck.",
    ),
]
DeckCargoPressure = Annotated[
    float,
    Number(
        "p_L",
        "kN/m2",
        "Cargo load on the deck",
        least=0,
        most=1000,
        usual=(0, 60),
        example=0,
        help="From 4.C.1, acceleration included; 0 if there is none.",
    ),
]
Sheathed = Annotated[bool, Flag("Protected by sheathing")]
SuperstructureAbove = Annotated[
    bool,
    Flag(
        "Carries a further superstructure", help="Counts only if the lower superstructure stands on the strength deck."
    ),
]
HouseDeck = Annotated[
    str,
    Choice(
        "Deck", {"exposed": "Exposed, bare steel", "sheathed": "Exposed, sheathed", "internal": "Inside the deckhouse"}
    ),
]


@calculation("16.B.1.1")
def superstructure_side_plating(
    *,
    length: Length,
    spacing: Spacing,
    pressure: SidePressure,
    material_factor: MaterialFactor,
    location: CorrosionLocation = "superstructure",
) -> Result:
    """Side plating of a non-effective superstructure.

    The side of an effective superstructure is shell plating, under Section 6.
    """
    net = step("net_thickness", "t′", 1.21 * spacing * sqrt(pressure * material_factor), "mm")
    t_1 = step("pressure_thickness", "t_1", net + corrosion_allowance(net, material_factor, location), "mm")
    t_min = minimum_shell_thickness(length=length, material_factor=material_factor).minimum_thickness
    t_2 = step("minimum_side_thickness", "t_2", 0.8 * t_min, "mm")
    return outputs(
        thickness=step("thickness", "t", at_least(t_1, t_2), "mm"), pressure_thickness=t_1, minimum_side_thickness=t_2
    )


@calculation("16.B.2.1", "16.B.2.2", "16.B.2.3")
def superstructure_deck_plating(
    *,
    length: Length,
    spacing: Spacing,
    pressure: ExposedDeckPressure,
    material_factor: MaterialFactor,
    cargo_pressure: DeckCargoPressure = 0.0,
    superstructure_above: SuperstructureAbove = False,
    sheathed: Sheathed = False,
    location: CorrosionLocation = "superstructure",
) -> Result:
    """Deck plating of a non-effective superstructure.

    The greater load picks the coefficient C; equal loads take the sea's. The 10 % reduction comes before the one for
    sheathing, and both apply to the minimum thickness too.
    """
    p = step("design_pressure", "p", greatest(pressure, cargo_pressure), "kN/m2")
    c = step("load_coefficient", "C", 1.21 if pressure >= cargo_pressure else 1.1)
    if pressure < cargo_pressure < 1.21 * pressure:
        notice("The cargo load is the greater, but the sea load alone would ask more of the pressure formula.")
    net = step("net_thickness", "t′", c * spacing * sqrt(p * material_factor), "mm")
    t_k = corrosion_allowance(net, material_factor, location)
    t_1 = step("pressure_thickness", "t_1", net + t_k, "mm")
    t_2 = step("minimum_thickness", "t_2", (5.5 + 0.02 * at_most(length, 200)) * sqrt(material_factor), "mm")
    basic = step("unreduced_thickness", "t_0", at_least(t_1, t_2), "mm")
    t, clause = basic, "16.B.2.1"
    if superstructure_above:
        t, clause = 0.9 * t, "16.B.2.2"
    if sheathed:
        t, clause = at_least(t - t_k, 5.0), "16.B.2.3"
    return outputs(
        thickness=step("thickness", "t", t, "mm", clause=clause), unreduced_thickness=basic, minimum_thickness=t_2
    )


@calculation("16.D.1")
def short_deckhouse_deck_plating(
    *,
    spacing: Spacing,
    material_factor: MaterialFactor,
    deck: HouseDeck,
    location: CorrosionLocation = "superstructure",
) -> Result:
    """Deck plating of a short deckhouse."""
    net = step("net_thickness", "t′", 8.0 * spacing * sqrt(material_factor), "mm")
    t = net + corrosion_allowance(net, material_factor, location) if deck == "exposed" else net
    return outputs(thickness=step("thickness", "t", at_least(t, 5.0), "mm"))

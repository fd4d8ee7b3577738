"""Sections 7.B.1 and 7.B.3: lower decks under a uniform load."""

from typing import Annotated

from shiprules.bki.quantities import Length, MaterialFactor, Spacing
from shiprules.bki.s03_design_principles.general.corrosion import CorrosionLocation, corrosion_allowance
from shiprules.bki.s06_shell.plating import PanelLength, panel_factors, reduced
from shiprules.core import Choice, Number, Result, at_least, calculation, outputs, reading, sqrt, step

from .strength_deck import deck_design_length

LowerDeck = Annotated[str, Choice("Deck", {"second": "Second deck", "other": "Third or lower deck"})]
CargoLoad = Annotated[
    float,
    Number(
        "p_L",
        "kN/m2",
        "Cargo load",
        above=0,
        most=5000,
        usual=(15, 150),
        example=45,
        help="From 4.C.1, acceleration included.",
    ),
]
DeckLoad = Annotated[
    float,
    Number(
        "p",
        "kN/m2",
        "Load on the deck",
        above=0,
        most=5000,
        usual=(3.5, 30),
        example=9.5,
        help="From 4.C.3, acceleration included.",
    ),
]


@calculation("7.B.1.1")
def lower_deck_thickness(
    *,
    length: Length,
    deck: LowerDeck,
    spacing: Spacing,
    pressure: CargoLoad,
    material_factor: MaterialFactor,
    location: CorrosionLocation = "general",
    panel_length: PanelLength | None = None,
) -> Result:
    """Thickness of a lower deck that carries cargo.

    Unrounded, with the corrosion addition and the minimum.
    """
    reading("bki.lower_deck_coefficient")
    factors = panel_factors(spacing, panel_length)
    net = step("net_thickness", "t′", reduced(1.21 * spacing * sqrt(pressure * material_factor), factors), "mm")
    t_k = corrosion_allowance(net, material_factor, location)
    minimum = (5.5 + 0.02 * deck_design_length(length, "7.B.1.1")) * sqrt(material_factor) if deck == "second" else 6.0
    minimum = step("minimum_thickness", "t_min", minimum, "mm")
    t = step("thickness", "t", at_least(net + t_k, minimum), "mm", label="Required thickness")
    return outputs(thickness=t, net_thickness=net, corrosion_addition=t_k, minimum_thickness=minimum)


@calculation("7.B.3")
def accommodation_deck_thickness(
    *,
    spacing: Spacing,
    pressure: DeckLoad,
    material_factor: MaterialFactor,
    location: CorrosionLocation = "general",
    panel_length: PanelLength | None = None,
) -> Result:
    """Thickness of a machinery or accommodation deck.

    Unrounded, with the corrosion addition and the minimum of 5 mm.
    """
    reading("bki.accommodation_deck_coefficient")
    factors = panel_factors(spacing, panel_length)
    net = step("net_thickness", "t′", reduced(1.11 * spacing * sqrt(pressure * material_factor), factors), "mm")
    t_k = corrosion_allowance(net, material_factor, location)
    t = step("thickness", "t", at_least(net + t_k, 5.0), "mm", label="Required thickness")
    return outputs(thickness=t, net_thickness=net, corrosion_addition=t_k)

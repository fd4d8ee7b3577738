"""Sub-chapters 9.2, 9.4 and 9.5: manholes, hatch covers and cargo tank covers."""

from typing import Annotated

from shiprules.core import (
    Flag,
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
    outputs,
    reading,
    step,
    verdict,
)
from shiprules.prs.quantities import OpeningShape

OpeningWidth = Annotated[
    float,
    Number(
        "b",
        "m",
        "Clear width of the opening",
        above=0,
        most=10,
        usual=(0.3, 1.2),
        example=0.4,
        help="In metres. The diameter, if the opening is round.",
    ),
]
OpeningLength = Annotated[
    float,
    Number(
        "l",
        "m",
        "Clear length of the opening",
        above=0,
        most=10,
        usual=(0.3, 1.5),
        example=0.6,
        help="In metres, at right angles to the width. Not used if the opening is round.",
    ),
]
DeckThickness = Annotated[
    float, Number("t_d", "mm", "Thickness of the surrounding plating", above=0, most=60, usual=(4, 14), example=7)
]
CoverSpacing = Annotated[
    float,
    Number(
        "s_c",
        "m",
        "Spacing of the cover's stiffeners",
        above=0,
        most=5,
        usual=(0.3, 1),
        example=0.6,
        help="In metres, like that of the deck.",
    ),
]
DeckSpacing = Annotated[
    float,
    Number(
        "s_d",
        "m",
        "Spacing of the deck's stiffeners",
        above=0,
        most=5,
        usual=(0.3, 0.8),
        example=0.5,
        help="In metres, like that of the cover.",
    ),
]
ComponentMass = Annotated[
    float,
    Number("m", "kg", "Mass of the heaviest part of the cover", above=0, most=50_000, usual=(10, 150), example=55),
]
WalkedOn = Annotated[bool, Flag("Designed to be walked on", example=True)]
CarriedMass = Annotated[
    float,
    Number(
        "m_c",
        "kg",
        "Load that the cover can bear",
        least=0,
        most=100_000,
        usual=(0, 300),
        example=100,
        help="As a mass in kg, not a force. Judged only if the cover is walked on.",
    ),
]
Sliding = Annotated[bool, Flag("Sliding cover", example=True)]
FreeTravel = Annotated[
    float,
    Number(
        "e",
        "m",
        "Accidental travel that the catches allow",
        least=0,
        most=20,
        usual=(0, 0.8),
        example=0.3,
        help="Horizontal. Judged only for a sliding cover.",
    ),
]
Assisted = Annotated[bool, Flag("Parts fold, or have a mechanical opening device")]


def _scaled_thickness(deck_thickness: float, cover_spacing: float, deck_spacing: float) -> float:
    return deck_thickness * step("spacing_factor", "k", at_least(cover_spacing / deck_spacing, 1))


@calculation("9.2.2", "9.2")
def manhole_size(*, opening_shape: OpeningShape, opening_width: OpeningWidth, opening_length: OpeningLength) -> Result:
    """Whether a manhole is large enough.

    The two sides may be given in either order.
    """
    if opening_shape == "round":
        met = not_below(opening_width, 0.38)
    else:
        met = all_of(
            not_below(least(opening_width, opening_length), 0.35),
            not_below(greatest(opening_width, opening_length), 0.45),
        )
    return outputs(passes=verdict("passes", met))


@calculation("9.2.3", "9.2")
def manhole_cover_thickness(
    *, deck_thickness: DeckThickness, cover_spacing: CoverSpacing, deck_spacing: DeckSpacing
) -> Result:
    """Least thickness of a steel manhole cover, unrounded."""
    t = _scaled_thickness(deck_thickness, cover_spacing, deck_spacing)
    return outputs(thickness=step("thickness", "t", t, "mm"))


@calculation("9.4.2", "9.4.3", "9.4")
def hatch_cover_handling(
    *,
    component_mass: ComponentMass,
    walked_on: WalkedOn,
    carried_mass: CarriedMass,
    sliding: Sliding,
    free_travel: FreeTravel,
    assisted: Assisted,
) -> Result:
    """Whether a hatch cover is safe to walk on and to handle.

    A limit that does not apply counts as met. The strength of the cover under cargo is a matter for Part II.
    """
    load = verdict("load_passes", not_below(carried_mass, 75) if walked_on else True)
    travel = verdict("travel_passes", not_above(free_travel, 0.4) if sliding else True, clause="9.4.3")
    mass = verdict("mass_passes", any_of(not_above(component_mass, 40), sliding, assisted), clause="9.4.3")
    return outputs(
        passes=verdict("passes", all_of(load, travel, mass)), load_passes=load, travel_passes=travel, mass_passes=mass
    )


@calculation("9.5.4", "9.5.5", "9.5")
def cargo_tank_cover_thickness(
    *, deck_thickness: DeckThickness, cover_spacing: CoverSpacing, deck_spacing: DeckSpacing
) -> Result:
    """Least thickness of a steel cargo tank hatch cover, and the size of its sight-glass.

    The deck thickness is scaled first and the minimum applied afterwards. The result is unrounded.
    """
    if deck_thickness < 6 and cover_spacing > deck_spacing:
        reading("prs.tank_cover_minimum_not_scaled")
    t = step("thickness", "t", at_least(_scaled_thickness(deck_thickness, cover_spacing, deck_spacing), 6), "mm")
    glass = step("sight_glass_diameter", "d", 150.0, "mm", label="Clear diameter of a sight-glass", clause="9.5.5")
    return outputs(thickness=t, sight_glass_diameter=glass)

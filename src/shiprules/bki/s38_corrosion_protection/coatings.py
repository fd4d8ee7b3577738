"""Sections 38.B, 38.G and 38.H: coatings and cathodic protection."""

from typing import Annotated

from shiprules.core import Choice, Number, Result, all_of, calculation, not_above, not_below, outputs, step, verdict

PrimerThickness = Annotated[
    float, Number("t", "µm", "Thickness of the shop primer", above=0, most=500, usual=(10, 40), example=18)
]
FilmThickness = Annotated[
    float,
    Number(
        "t", "µm", "Least dry film thickness, without anti-fouling", above=0, most=5000, usual=(150, 500), example=300
    ),
]
HoldFilm = Annotated[
    float, Number("t", "µm", "Least coating thickness", least=0, most=5000, usual=(150, 500), example=300)
]
BelowBrackets = Annotated[
    float,
    Number(
        "s",
        "mm",
        "Distance below the side frames and their brackets",
        least=0,
        most=20000,
        usual=(0, 1000),
        example=200,
        help="Used for hopper plating only.",
    ),
]
WettedArea = Annotated[
    float, Number("A", "m2", "Underwater steel area to protect", above=0, most=100000, usual=(200, 25000), example=2800)
]
HoldSurface = Annotated[
    str,
    Choice(
        "Surface",
        {
            "hold": "Other surface inside the hold",
            "hatch": "Hatch coaming or cover, inside or out",
            "hopper": "Sloping hopper plating",
            "tank_top": "Flat tank top",
        },
    ),
]

MINIMUM_UNDERWATER_FILM = 250  # µm


@calculation("38.B.1.2", "38.B")
def shop_primer_thickness(*, thickness: PrimerThickness) -> Result:
    """Whether a shop primer has the customary thickness.

    The range of 15 to 20 µm describes practice. It is not a requirement.
    """
    return outputs(customary=step("customary", "", all_of(not_below(thickness, 15), not_above(thickness, 20))))


@calculation("38.G.1.1", "38.G.1.4", "38.G")
def bulk_carrier_hold_coating_check(
    *, surface: HoldSurface, film_thickness: HoldFilm, below_brackets: BelowBrackets = 0.0
) -> Result:
    """Coating of a surface in a bulk carrier's hold.

    The rule's limit on the hopper is approximate; exactly 300 mm is taken, and is still coated.
    """
    bare = surface == "tank_top" or (surface == "hopper" and below_brackets > 300)
    t = step("minimum_thickness", "t_min", 0.0 if bare else 250.0, "µm", clause="38.G.1.4")
    return outputs(passes=verdict("passes", not_below(film_thickness, t)), minimum_thickness=t)


@calculation("38.H.1.4", "38.H")
def underwater_coating_check(*, film_thickness: FilmThickness) -> Result:
    """Coating of the underwater hull, for the notation IW."""
    return outputs(passes=verdict("passes", not_below(film_thickness, MINIMUM_UNDERWATER_FILM)))


@calculation("38.H.1.5", "38.H")
def hull_protection_current(*, wetted_area: WettedArea) -> Result:
    """Least cathodic protection current for a steel hull in normal conditions."""
    density = step("current_density", "i", 10.0, "mA/m2")
    return outputs(current=step("current", "I", density * wetted_area / 1000, "A"))

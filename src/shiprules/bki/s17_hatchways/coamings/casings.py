"""Section 17.E: engine and boiler room casings."""

from typing import Annotated

from shiprules.bki.quantities import DeckPosition, Length
from shiprules.core import Choice, Number, Result, calculation, clamp, interpolate, outputs, reading, refuse, step

CasingDeck = Annotated[
    str,
    Choice(
        "Casing stands on",
        {
            "weather_deck": "The weather deck of a ship with full scantling draught",
            "superstructure_deck": "A superstructure deck",
        },
    ),
]
CasingPlace = Annotated[
    str,
    Choice(
        "Casing",
        {
            "superstructure_deck": "On a superstructure deck",
            "enclosed": "Below the freeboard deck, or in a closed superstructure",
            "cargo_hold": "In a cargo hold",
        },
    ),
]
ExposedThickness = Annotated[
    float,
    Number(
        "t_16",
        "mm",
        "Thickness as an exposed wall",
        above=0.5,
        most=50,
        usual=(5, 12),
        example=7,
        help="Gross, from 16.C.3. Needed only on a superstructure deck.",
    ),
]


@calculation("17.E.2.2", "17.E.2.5", "17.E")
def machinery_casing_height(*, length: Length, deck: CasingDeck = "weather_deck") -> Result:
    """Least height of an exposed engine or boiler room casing."""
    if deck == "superstructure_deck":
        return outputs(casing_height=step("casing_height", "h", 0.76, "m", clause="17.E.2.5"))
    height = interpolate(clamp(length, 75, 125), (75, 1.8), (125, 2.3))
    return outputs(casing_height=step("casing_height", "h", height, "m"))


@calculation("17.E", "17.E.2.5", "17.E.2.6", example={"exposed_thickness": 7})
def machinery_casing_scantlings(*, place: CasingPlace, exposed_thickness: ExposedThickness | None = None) -> Result:
    """Plating and stiffeners of a machinery casing.

    The stiffeners are as thick as the plating. Casings on the weather deck or in an open superstructure follow 16.C
    instead.
    """
    if place == "superstructure_deck":
        if exposed_thickness is None:
            refuse("exposed_thickness", "must be given for a casing on a superstructure deck")
        reading("bki.casing_plating_reference")
        t = exposed_thickness - 0.5
    else:
        t = 6.5 if place == "cargo_hold" else 5.0
    return outputs(
        thickness=step("thickness", "t", t, "mm"),
        stiffener_depth=step("stiffener_depth", "h_w", 75.0, "mm"),
        stiffener_spacing=step("stiffener_spacing", "a", 750.0, "mm"),
    )


@calculation("17.E.3.3", "17.E")
def machinery_casing_sill_height(*, position: DeckPosition) -> Result:
    """Sill height of a door in a machinery casing, above the deck."""
    return outputs(sill_height=step("sill_height", "h", 600.0 if position == "position_1" else 380.0, "mm"))

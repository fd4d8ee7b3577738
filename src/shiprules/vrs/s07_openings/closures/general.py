"""Sections 7.1, 7.11 and 7.14: positions on deck, special ship types and access."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Flag,
    Number,
    Result,
    all_of,
    calculation,
    greatest,
    not_above,
    not_below,
    outputs,
    reading,
    require,
    step,
    verdict,
)
from shiprules.vrs.quantities import Length

ExposedDeck = Annotated[
    str,
    Choice(
        "Exposed deck",
        {
            "freeboard": "Freeboard deck",
            "raised_quarter": "Raised quarterdeck",
            "superstructure": "Superstructure deck",
        },
    ),
]
FromForwardPerpendicular = Annotated[
    float,
    Number(
        "x_F",
        "m",
        "Distance abaft the forward perpendicular",
        least=-50,
        most=550,
        usual=(0, 120),
        example=20,
        help="Negative forward of it.",
    ),
]
StandardHeights = Annotated[
    float,
    Number(
        "n_h",
        "",
        "Height above the freeboard deck, in standard superstructure heights",
        least=0,
        most=30,
        usual=(0, 3),
        example=1,
        help="The height of the deck divided by the standard height of 7.10.6.5.",
    ),
]
AboveMarginLine = Annotated[
    float,
    Number(
        "h",
        "mm",
        "Height of the sill above the margin line at docking",
        least=-20000,
        most=50000,
        usual=(0, 1500),
        example=450,
        help="Negative below it.",
    ),
]
FromCentreline = Annotated[
    float, Number("y", "m", "Distance of the opening from the centreline", least=0, most=50, usual=(0, 20), example=14)
]
IsolatedSpace = Annotated[
    bool,
    Flag(
        "Leads to a small, isolated watertight space",
        help="It has no connection with other spaces below the height that this calculation gives.",
    ),
]
BerthOpening = Annotated[
    str,
    Choice(
        "Opening",
        {
            "coaming": "Companion hatch, skylight or ventilation coaming",
            "weathertight_door": "External door that is only weathertight",
            "side_scuttle": "Side scuttle",
        },
    ),
]
OpeningHeight = Annotated[
    float,
    Number(
        "h",
        "mm",
        "Height as fitted",
        least=0,
        most=50000,
        usual=(50, 1000),
        example=200,
        help="A coaming above the deck; the lower edge of a door or scuttle above the deepest waterline.",
    ),
]
AccessShip = Annotated[
    str, Choice("Type of ship", {"oil_tanker": "Oil tanker", "bulk_carrier": "Bulk carrier", "other": "Other"})
]
GrossTonnage = Annotated[float, Number("GT", "", "Gross tonnage", above=0, most=1e6, usual=(100, 50000), example=8000)]
TightnessHead = Annotated[
    float, Number("h", "m", "Head of cargo for which the cover is tight", least=0, most=100, usual=(1, 5), example=3)
]
TankCoverMaterial = Annotated[
    str, Choice("Material of the cover", {"steel": "Steel", "bronze": "Bronze", "brass": "Brass", "other": "Other"})
]


@calculation("7.1.4", "7.1")
def deck_opening_position(
    *,
    length: Length,
    deck: ExposedDeck,
    from_forward_perpendicular: FromForwardPerpendicular,
    standard_heights: StandardHeights = 0.0,
) -> Result:
    """Position, 1 or 2, of an opening in an exposed deck.

    A point exactly 0.25 L from the forward perpendicular counts as forward.
    """
    quarter = step("forward_quarter", "", 0.25 * length, "m")
    if deck != "superstructure":
        position = "position_1"
    elif not_above(from_forward_perpendicular, quarter):
        position = "position_2" if standard_heights >= 2 else "position_1"
    elif standard_heights >= 1:
        position = "position_2"
    else:
        reading("vrs.low_superstructure_deck_position")
        position = "position_1"
    return outputs(position=step("position", "", position))


@calculation("7.1.9", "7.1.10", "7.1")
def docklift_door_indicator(
    *, above_margin_line: AboveMarginLine, from_centreline: FromCentreline, isolated_space: IsolatedSpace = False
) -> Result:
    """Whether a door or hatch in the side or hold boundary of a docklift ship needs indicator lights."""
    require(
        above_margin_line >= 0 or isolated_space,
        "above_margin_line",
        "must not be negative unless the opening leads to an isolated space",
        clause="7.1.8",
    )
    height = step("indicator_height", "h_min", greatest(600, 0.05 * from_centreline * 1000), "mm")
    needed = not isolated_space and not not_below(above_margin_line, height)
    return outputs(indicator_required=step("indicator_required", "", needed), indicator_height=height)


@calculation("7.1.14", "7.1")
def berth_connected_opening_height(*, opening: BerthOpening, fitted_height: OpeningHeight) -> Result:
    """Least height of an opening on a berth-connected ship.

    A lower external door must be watertight.
    """
    height = step(
        "least_height", "h_min", {"coaming": 100, "weathertight_door": 600, "side_scuttle": 150}[opening], "mm"
    )
    return outputs(least_height=height, passes=verdict("passes", not_below(fitted_height, height)))


@calculation("7.11.3", "7.11.2", "7.11")
def cargo_tank_hatch_cover(*, material: TankCoverMaterial, tightness_head: TightnessHead) -> Result:
    """Check of the material and tightness of a tanker's cargo tank hatch cover."""
    head = step("least_head", "h_min", 2.5, "m")
    return outputs(
        passes=verdict("passes", all_of(material != "other", not_below(tightness_head, head))), least_head=head
    )


@calculation("7.14.1", "7.14")
def cargo_area_access_applies(*, ship_type: AccessShip, gross_tonnage: GrossTonnage) -> Result:
    """Whether the IMO rules on means of access in the cargo area apply."""
    applies = False if ship_type == "other" else not_below(gross_tonnage, 500 if ship_type == "oil_tanker" else 20_000)
    return outputs(applies=step("applies", "", applies))

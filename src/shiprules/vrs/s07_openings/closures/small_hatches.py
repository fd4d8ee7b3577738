"""Section 7.7: covers of companion hatches and skylights, and small hatches on the foredeck."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Flag,
    KeyTable,
    LineTable,
    Number,
    Result,
    all_of,
    at_least,
    calculation,
    least,
    not_above,
    not_below,
    outputs,
    require,
    step,
    verdict,
)
from shiprules.vrs.quantities import AboveWaterline, Length

from .general import FromForwardPerpendicular, GrossTonnage

STAMPED = KeyTable("vrs/s07_openings/closures/table_7.7.1.3.csv", "Table 7.7.1.3")
FOREDECK = KeyTable("vrs/s07_openings/closures/table_7.7.2.2.csv", "Table 7.7.2.2")
SKYLIGHT = LineTable("vrs/s07_openings/closures/glass_skylight.csv", "7.7.1.5", ends="hold_below")

CoverSpacing = Annotated[
    float, Number("a", "mm", "Spacing of the cover's stiffeners", above=0, most=5000, usual=(300, 1000), example=650)
]
DeckThickness = Annotated[
    float,
    Number(
        "t_d",
        "mm",
        "Thickness of the deck of a small ship",
        above=0,
        most=100,
        usual=(3, 8),
        example=5,
        help="It matters only below 6 mm.",
    ),
]
StampedSize = Annotated[
    str,
    Choice(
        "Clear size of the hatch",
        {
            "450x600": "450 × 600 mm",
            "600x600": "600 × 600 mm",
            "700x700": "700 × 700 mm",
            "800x800": "800 × 800 mm",
            "800x1200": "800 × 1200 mm",
            "1000x1400": "1000 × 1400 mm",
        },
    ),
]
CoverMaterial = Annotated[str, Choice("Material", {"steel": "Steel", "light_alloy": "Light alloy"})]
NominalSize = Annotated[
    str,
    Choice(
        "Nominal size",
        {
            "630x630": "630 × 630 mm",
            "630x830": "630 × 830 mm",
            "830x630": "830 × 630 mm",
            "830x830": "830 × 830 mm",
            "1030x1030": "1030 × 1030 mm",
            "1330x1330": "1330 × 1330 mm",
        },
    ),
]
SkylightDiameter = Annotated[
    float, Number("d", "mm", "Clear diameter of the glass", above=0, most=450, usual=(100, 450), example=300)
]
WiredGlass = Annotated[bool, Flag("Wire-reinforced glass")]
HatchArea = Annotated[float, Number("A", "m2", "Area of the hatch", above=0, most=1000, usual=(0.4, 3), example=1.06)]
OpeningForce = Annotated[
    float,
    Number("F", "N", "Greatest force needed to open the cover", least=0, most=10000, usual=(50, 300), example=120),
]
ForkThickness = Annotated[
    float,
    Number("t", "mm", "Plate thickness of the unstiffened steel fork", above=0, most=100, usual=(10, 25), example=16),
]


@calculation("7.7.1.1", "7.7.1")
def escape_hatch_opening_force(*, opening_force: OpeningForce) -> Result:
    """Check of the force needed to open a hatch on the escape route to the survival craft."""
    return outputs(passes=verdict("passes", not_above(opening_force, 150)))


@calculation("7.7.1.3")
def companion_cover_thickness(
    *, stiffener_spacing: CoverSpacing, deck_thickness: DeckThickness | None = None
) -> Result:
    """Least plate thickness of a steel cover of a companion hatch, skylight or ventilating trunk."""
    floor = at_least(deck_thickness, 4) if deck_thickness is not None and deck_thickness < 6 else 6.0
    minimum = step("minimum_thickness", "t_min", floor, "mm")
    return outputs(thickness=step("thickness", "t", at_least(0.01 * stiffener_spacing, minimum), "mm"))


@calculation("Table 7.7.1.3", "7.7.1.3", example={"gross_tonnage": 300})
def stamped_hatch_cover(*, gross_tonnage: GrossTonnage, size: StampedSize, material: CoverMaterial) -> Result:
    """Least thickness and depth of stamping of a pressed cover, on a ship under 500 gross tonnage."""
    require(gross_tonnage < 500, "gross_tonnage", "must be below 500 for a thinner, stamped cover")
    row = STAMPED.row(size)
    return outputs(
        thickness=step("thickness", "s", row[material], "mm"),
        stamping_height=step("stamping_height", "h", row["stamping_height"], "mm"),
    )


@calculation("7.7.1.5")
def skylight_glass(*, diameter: SkylightDiameter, wire_reinforced: WiredGlass = False) -> Result:
    """Least thickness of the glass in a skylight.

    It is toughened unless it is wire-reinforced.
    """
    return outputs(
        thickness=step("thickness", "t", 5.0 if wire_reinforced else SKYLIGHT.at(diameter, "thickness"), "mm")
    )


@calculation("7.7.2.1", "7.7.2")
def foredeck_hatch_rules_apply(
    *, length: Length, hatch_area: HatchArea, from_forward_perpendicular: FromForwardPerpendicular, z: AboveWaterline
) -> Result:
    """Whether a small hatch on the exposed foredeck must be strengthened.

    The height is that of the deck.
    """
    height = step("height_limit", "z_max", least(0.1 * length, 22), "m")
    low = step("low_deck", "", not not_below(z, height))
    applies = step(
        "applies",
        "",
        all_of(length >= 80, not_above(hatch_area, 2.5), not_above(from_forward_perpendicular, 0.25 * length), low),
    )
    return outputs(applies=applies, height_limit=height)


@calculation("Table 7.7.2.2", example={"size": "1030x1030"})
def foredeck_hatch_scantlings(*, size: NominalSize) -> Result:
    """Plate and flat-bar stiffeners of a small steel hatch cover on the foredeck.

    Zero means no stiffener.
    """
    row = FOREDECK.row(size)
    return outputs(
        **{name: step(name, "", row[name], "" if name.endswith("count") else "mm") for name in FOREDECK.columns[1:]}
    )


@calculation("7.7.2.8", "7.7.2")
def foredeck_hatch_fork(*, fork_thickness: ForkThickness) -> Result:
    """Check of an unstiffened steel fork that takes a butterfly nut."""
    return outputs(passes=verdict("passes", not_below(fork_thickness, 16)))

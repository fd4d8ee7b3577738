"""Section 3.K and Table 3.17: the thickness added for wastage."""

from typing import Annotated

from shiprules.bki.quantities import MaterialFactor
from shiprules.core import (
    Choice,
    KeyTable,
    Number,
    Result,
    at_least,
    at_most,
    calculation,
    clamp,
    not_above,
    not_below,
    note,
    outputs,
    reading,
    sqrt,
    step,
)

CorrosionLocation = Annotated[
    str,
    Choice(
        "Location, for corrosion",
        {
            "general": "Anywhere not listed",
            "ballast_tank_under_weather_deck": "Top 1.5 m of a ballast tank under the weather deck",
            "topside_tank": "Topside tank of a bulk carrier",
            "cargo_oil_tank_under_weather_deck": "Top 1.5 m of a cargo oil tank under the weather deck",
            "oil_tank_horizontal_member": "Horizontal member in a cargo oil or fuel oil tank",
            "deck_below_elastic_deckhouse": "Deck under an elastically mounted deckhouse",
            "grab_exposed_bulkhead": "Longitudinal bulkhead exposed to grabs, notation G",
            "dry_space": "Dry space, such as a box girder",
            "dry_accommodation": "Inner wall or sheathed deck in dry accommodation",
            "superstructure": "Other part of a superstructure",
        },
        help="Where two apply, take the one with the greater addition. Hatch covers and coamings follow Section 17.",
    ),
]
NetThickness = Annotated[
    float,
    Number(
        "t′",
        "mm",
        "Required thickness without the addition",
        least=0,
        usual=(4, 35),
        example=13.5,
        help="What the strength formula gives, not the thickness fitted.",
    ),
]

MINIMUM_ADDITIONS = KeyTable("bki/s03_design_principles/general/table_3.17.csv", "Table 3.17")


@calculation("3.K", "Table 3.17")
def hull_corrosion_addition(
    *, net_thickness: NetThickness, material_factor: MaterialFactor, location: CorrosionLocation = "general"
) -> Result:
    """Corrosion addition.

    The reductions allowed for dry spaces and accommodation are taken in full. Not for hatch covers or coamings.
    """
    if location == "dry_accommodation":
        note("Decks must be sheathed")
        t_k = 0.0
    elif location == "dry_space":
        t_k = clamp(0.1 * net_thickness / sqrt(material_factor), 1.0, 2.5)
    elif not_above(net_thickness, 10):
        t_k = 1.0 if location == "superstructure" else 1.5
        if location == "superstructure" and not_below(net_thickness, 10):
            reading("bki.superstructure_corrosion_at_10_mm")
    else:
        t_k = at_most(0.1 * net_thickness / sqrt(material_factor) + 0.5, 3.0)
    if location not in ("general", "dry_space", "dry_accommodation", "superstructure"):
        general = step("general_corrosion_addition", "t_K,gen", t_k, "mm")
        minimum = MINIMUM_ADDITIONS.row(location)["minimum_addition"]
        t_k = at_least(general, step("minimum_corrosion_addition", "t_K,min", minimum, "mm", clause="Table 3.17"))
    return outputs(corrosion_addition=step("corrosion_addition", "t_K", t_k, "mm"))


def corrosion_allowance(net_thickness: float, material_factor: float, location: str) -> float:
    """The addition t_K alone, for the sections that add it to a net thickness."""
    addition = hull_corrosion_addition(net_thickness=net_thickness, material_factor=material_factor, location=location)
    t_k: float = addition.corrosion_addition
    return t_k

"""Sections 17.A and 17.B.1: coaming heights, steels, corrosion and the layout of girders."""

from typing import Annotated

from shiprules.bki.quantities import DeckPosition, MaterialFactor, YieldStrength
from shiprules.bki.s03_design_principles.general.corrosion import CorrosionLocation, NetThickness, corrosion_allowance
from shiprules.bki.s17_hatchways.quantities import metres
from shiprules.core import (
    Choice,
    Flag,
    KeyTable,
    Result,
    any_of,
    calculation,
    not_above,
    notice,
    outputs,
    reading,
    refuse,
    step,
    verdict,
)

IncreasedFreeboard = Annotated[
    bool,
    Flag(
        "Freeboard deck that counts as a superstructure deck",
        help="By 17.A.2.4: the draught would be allowed with the freeboard deck one standard height lower, so that "
        "this hatch is in position 2.",
    ),
]
HatchApplication = Annotated[
    str,
    Choice(
        "Hatch",
        {
            "other_ship": "Weather deck, any ship not listed",
            "bulk_carrier": "Weather deck, bulk carrier under Section 23",
            "container_ship": "Weather deck, container ship, car or paper carrier, or passenger ship",
            "enclosed": "Within an enclosed space",
        },
    ),
]
HatchStructure = Annotated[
    str,
    Choice(
        "Structure",
        {
            "single_skin_top": "Top plating of a single skin cover",
            "single_skin_other": "Skirt, open girder or stiffener of a single skin cover",
            "double_skin_top": "Top plating of a double skin cover",
            "double_skin_outer": "Skirt or bottom plating of a double skin cover",
            "internal": "Inside of a double skin cover or closed box girder",
            "coaming": "Coaming that is not part of the longitudinal hull structure",
            "hull_coaming": "Coaming that is part of the longitudinal hull structure",
            "coaming_stay": "Coaming stay or stiffener",
        },
    ),
]
GirderSpacing = Annotated[
    float, metres("s_g", "Spacing of the girders that run parallel to the stiffeners", (1, 6), 3.5)
]
GirderSpan = Annotated[float, metres("ℓ_g", "Span of the girders", (5, 25), 12.6)]
ByFiniteElements = Annotated[bool, Flag("Strength is assessed by finite elements")]

TENSILE_STRENGTHS = KeyTable("bki/s17_hatchways/covers/tensile_strengths.csv", "17.A.4")
CORROSION = KeyTable("bki/s17_hatchways/covers/table_17.1.csv", "Table 17.1")
HatchSteel = Annotated[int, Choice("Yield strength", {235: "235 N/mm²", 315: "315 N/mm²", 355: "355 N/mm²"})]


@calculation("17.A.2")
def hatch_coaming_height(*, position: DeckPosition, increased_freeboard: IncreasedFreeboard = False) -> Result:
    """Least height of a hatch coaming above the deck.

    For freeboard and superstructure decks. Only the flag state can allow less, and only under weathertight, self-
    tightening steel covers.
    """
    height = 600.0 if position == "position_1" and not increased_freeboard else 450.0
    return outputs(coaming_height=step("coaming_height", "h", height, "mm", clause="17.A.2.2"))


@calculation("17.A.4")
def hatch_steel_tensile_strength(*, yield_strength: HatchSteel) -> Result:
    """Tensile strength that Section 17 pairs with a hull steel."""
    r_m = TENSILE_STRENGTHS.row(yield_strength)["tensile_strength"]
    return outputs(tensile_strength=step("tensile_strength", "R_m", r_m, "N/mm2"))


@calculation("Table 17.1", "17.A.5", example={"net_thickness": 8})
def hatch_corrosion_addition(
    *,
    application: HatchApplication,
    structure: HatchStructure,
    net_thickness: NetThickness | None = None,
    material_factor: MaterialFactor = 1.0,
    location: CorrosionLocation = "general",
) -> Result:
    """Corrosion addition of a hatch cover or coaming.

    The net thickness and material factor are needed only where the table refers to 3.K: for coamings in the hull
    girder, and for all coamings and stays of the container ship group and of enclosed hatches. The location counts for
    enclosed hatches only, and never earns the reductions of 3.K.4.
    """
    if application == "other_ship":
        reading("bki.hatch_corrosion_other_ships")
    row = CORROSION.row(structure)
    if row.has(application):
        t_k = row[application]
    else:
        if net_thickness is None:
            refuse("net_thickness", "must be given, since this addition follows 3.K")
        if structure == "coaming_stay":
            reading("bki.hatch_corrosion_of_stays")
        if application != "enclosed":
            location = "general"
        elif location in ("dry_accommodation", "superstructure"):
            notice("Coamings follow 3.K.1 to 3.K.3 only, so the lower additions of 3.K.4 are not used.")
            location = "general"
        t_k = corrosion_allowance(net_thickness, material_factor, location)
    return outputs(corrosion_addition=step("corrosion_addition", "t_K", t_k, "mm"))


@calculation("17.B.1")
def hatch_cover_layout_check(
    *,
    girder_spacing: GirderSpacing,
    girder_span: GirderSpan,
    yield_strength: YieldStrength,
    finite_element: ByFiniteElements = False,
) -> Result:
    """Spacing of a cover's girders, and whether its steel needs agreement.

    A finite element analysis waives the limit on spacing.
    """
    limit = step("greatest_spacing", "s_g,max", girder_span / 3, "m", clause="17.B.1.1")
    passes = verdict(
        "passes", any_of(not_above(girder_spacing, limit), finite_element), label="Girder spacing", clause="17.B.1.1"
    )
    agreed = step(
        "agreement_required", "", yield_strength > 355, label="Steel to be agreed with BKI", clause="17.B.1.2"
    )
    return outputs(passes=passes, greatest_spacing=limit, agreement_required=agreed)

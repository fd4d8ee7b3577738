"""Section 17.D and Table 17.6: companionways, access hatches and small hatches on the foredeck."""

from typing import Annotated

from shiprules.bki.quantities import FromAftEnd, Length
from shiprules.bki.s17_hatchways.quantities import millimetres
from shiprules.core import (
    Choice,
    Flag,
    KeyTable,
    Number,
    Result,
    all_of,
    any_of,
    at_least,
    calculation,
    least,
    not_above,
    not_below,
    notice,
    outputs,
    reading,
    sqrt,
    step,
    verdict,
)

Doorway = Annotated[
    str,
    Choice(
        "Doorway",
        {
            "companionway_position_1": "Companionway in position 1",
            "companionway_position_2": "Companionway in position 2",
            "with_access_from_above": "Bridge, poop or freeboard deck house, with other access from the deck above",
            "without_access_from_above": "Freeboard deck house with no access from above",
        },
    ),
]
ClearLength = Annotated[float, millimetres("ℓ", "Clear length of the opening", (500, 1400), 630)]
ClearWidth = Annotated[float, millimetres("b", "Clear width of the opening", (500, 1400), 630)]
OpeningForce = Annotated[
    float,
    Number(
        "F",
        "N",
        "Force to open an escape hatch",
        least=0,
        most=10_000,
        usual=(50, 300),
        example=120,
        help="Leave it out if the hatch is not an emergency escape.",
    ),
]
DeckAboveWater = Annotated[
    float,
    Number(
        "h", "m", "Deck at the hatch above the summer load waterline", least=0, most=100, usual=(1, 25), example=4.5
    ),
]
Contract = Annotated[
    str,
    Choice(
        "Ship",
        {
            "from_2004": "Contracted on or after 1 January 2004",
            "earlier_bulk_or_general": "Earlier: bulk, ore or combination carrier, or general dry cargo ship",
            "earlier_other": "Earlier: any other, such as a container, vehicle, ro-ro or woodchip ship",
        },
    ),
]
ForePeakAccess = Annotated[
    bool,
    Flag(
        "Leads to a space wholly or partly forward of the collision bulkhead",
        help="Counts only for ships contracted before 2004.",
    ),
]
ContainerHoldAccess = Annotated[
    bool, Flag("Non-weathertight access to a container ship's hold, under interpretation LL64")
]
NominalSize = Annotated[
    str,
    Choice(
        "Nominal size",
        {
            size: size.replace("x", " × ") + " mm"
            for size in ("630x630", "630x830", "830x630", "830x830", "1030x1030", "1330x1330")
        },
        example="1030x1030",
    ),
]
SecuringMethod = Annotated[
    str,
    Choice(
        "Primary securing",
        {
            "butterfly_nuts": "A: butterfly nuts on forks",
            "quick_acting_cleats": "B: quick-acting cleats",
            "central_locking": "C: central locking device",
            "dogs": "Dogs with wedges",
        },
    ),
]
SecondaryDevice = Annotated[bool, Flag("An independent secondary device is fitted opposite the hinges", example=True)]
EscapeHatch = Annotated[bool, Flag("Emergency escape hatch")]
BothSides = Annotated[bool, Flag("The securing works from both sides")]
ForkThickness = Annotated[
    float,
    millimetres(
        "t_f",
        "Thickness of unstiffened steel forks",
        (10, 25),
        16,
        "Leave it out if the forks are stiffened, or there are none.",
    ),
]
ReinforcementDistance = Annotated[
    float,
    Number(
        "d",
        "mm",
        "Horizontal reinforcement below the coaming's top edge",
        least=0,
        most=2000,
        usual=(0, 250),
        example=170,
    ),
]

SILL_HEIGHTS = {
    "companionway_position_1": 600.0,
    "companionway_position_2": 380.0,
    "with_access_from_above": 380.0,
    "without_access_from_above": 600.0,
}
SMALL_COVERS = KeyTable("bki/s17_hatchways/coamings/table_17.6.csv", "Table 17.6")


@calculation("17.D.1")
def companionway_sill_height(*, doorway: Doorway) -> Result:
    """Least sill height of a doorway that leads below, above the deck."""
    return outputs(sill_height=step("sill_height", "h", SILL_HEIGHTS[doorway], "mm"))


@calculation("17.D.1", example={"opening_force": 120})
def access_hatch_check(
    *, clear_length: ClearLength, clear_width: ClearWidth, opening_force: OpeningForce | None = None
) -> Result:
    """Size of an access hatch, and the force to open it if it is an escape."""
    size = verdict(
        "size_passes",
        all_of(not_below(clear_length, 600), not_below(clear_width, 600)),
        label="Clear opening",
        clause="17.D.1.10",
    )
    force = verdict(
        "force_passes",
        True if opening_force is None else not_above(opening_force, 150),
        label="Opening force",
        clause="17.D.1.12",
    )
    return outputs(
        passes=verdict("passes", all_of(size, force), label="Access hatch"), size_passes=size, force_passes=force
    )


@calculation("17.D.2.2", "17.D.2", example={"x": 104})
def fore_deck_hatch_scope(
    *,
    length: Length,
    x: FromAftEnd,
    deck_above_water: DeckAboveWater,
    contract: Contract = "from_2004",
    fore_peak_access: ForePeakAccess = True,
    container_hold_access: ContainerHoldAccess = False,
) -> Result:
    """Whether the foredeck rules apply to a small hatch on an exposed deck.

    Small hatches give access below and are normally of 2.5 m² or less. The height limit counts only for ships
    contracted from 2004.
    """
    forward = step("in_forward_quarter", "", not_below(x, 0.75 * length), clause="17.D.2.1.1")
    limit = step("height_limit", "h_max", least(0.1 * length, 22), "m")
    if container_hold_access:
        notice("The scantlings of Table 17.6 should still be used for this hatch.", clause="17.D.2.2.3")
        applies = False
    elif contract == "from_2004":
        applies = all_of(forward, not not_below(deck_above_water, limit))
    elif contract == "earlier_bulk_or_general":
        applies = all_of(forward, fore_peak_access, not_below(length, 100))
    else:
        applies = False
    return outputs(applies=step("applies", "", applies, label="17.D.2 applies"), height_limit=limit)


@calculation("Table 17.6", "17.D.2.3.1")
def fore_deck_hatch_scantlings(*, length: Length, nominal_size: NominalSize) -> Result:
    """Plate and flat bars of a small rectangular steel cover on the foredeck.

    Below 80 m the three thicknesses include the reduction factor; the bars keep their depth. Sizes are 0 where there is
    no bar.
    """
    row = SMALL_COVERS.row(nominal_size)
    if length < 80:
        reading("bki.small_hatch_reduction")
    f = step("reduction_factor", "f", at_least(0.11 * sqrt(length), 0.75) if length < 80 else 1.0)
    found = {"thickness": step("thickness", "t", f * row["plate"], "mm", label="Cover plate thickness")}
    for bar, mark in (("primary", "1"), ("secondary", "2")):
        found[f"{bar}_count"] = step(f"{bar}_count", f"n_{mark}", row[f"{bar}_count"], label=f"Number of {bar} bars")
        found[f"{bar}_depth"] = step(f"{bar}_depth", f"h_{mark}", row[f"{bar}_depth"], "mm")
        found[f"{bar}_thickness"] = step(f"{bar}_thickness", f"t_{mark}", f * row[f"{bar}_thickness"], "mm")
    return outputs(**found, reduction_factor=f)


@calculation("17.D.2", example={"fork_thickness": 16})
def fore_deck_hatch_securing_check(
    *,
    method: SecuringMethod,
    secondary_device: SecondaryDevice,
    reinforcement_distance: ReinforcementDistance,
    fork_thickness: ForkThickness | None = None,
    escape_hatch: EscapeHatch = False,
    both_sides: BothSides = False,
) -> Result:
    """Securing and coaming reinforcement of a small hatch on the foredeck.

    An escape hatch needs a quick-acting device (B or C) that works from both sides, and no secondary one. The
    reinforcement is normally at most 170 to 190 mm down; 190 mm is the limit here.
    """
    if escape_hatch:
        if method == "quick_acting_cleats":
            reading("bki.escape_hatch_cleats")
        accepted = both_sides if method in ("quick_acting_cleats", "central_locking") else False
    elif method == "butterfly_nuts" and fork_thickness is not None:
        accepted = not_below(fork_thickness, 16)
    else:
        accepted = method != "dogs"
    primary = verdict("primary_passes", accepted, label="Primary securing", clause="17.D.2.4")
    secondary = verdict(
        "secondary_passes", any_of(secondary_device, escape_hatch), label="Secondary securing", clause="17.D.2.6"
    )
    coaming = verdict(
        "coaming_passes", not_above(reinforcement_distance, 190), label="Coaming reinforcement", clause="17.D.2.3.2"
    )
    passes = verdict("passes", all_of(primary, secondary, coaming), label="Small hatch")
    return outputs(passes=passes, primary_passes=primary, secondary_passes=secondary, coaming_passes=coaming)

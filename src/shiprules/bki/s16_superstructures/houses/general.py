"""Section 16.A: kinds of erection, their arrangement, and the strengthening at their ends."""

from typing import Annotated

from shiprules.bki.quantities import Breadth, FromAftEnd, Length, Spacing
from shiprules.bki.s04_design_loads.basic_loads import relative_position
from shiprules.core import (
    Choice,
    Count,
    Flag,
    KeyTable,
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
    note,
    notice,
    outputs,
    reading,
    require,
    step,
    verdict,
)

AftEnd = Annotated[
    float,
    Number(
        "x_a",
        "m",
        "Aft end of the erection, from L's aft end",
        least=-50,
        most=500,
        usual=(0, 100),
        example=8,
        help="Negative where it overhangs the aft end of L.",
    ),
]
ForwardEnd = Annotated[
    float,
    Number(
        "x_f", "m", "Forward end of the erection, from L's aft end", least=-50, most=550, usual=(10, 200), example=38
    ),
]
SideInset = Annotated[
    float, Number("b_i", "m", "Distance of its side inboard of the shell", least=0, most=50, usual=(0, 5), example=0.5)
]
LoadLineLength = Annotated[
    float, Number("L_c", "m", "Load line length", above=0, most=500, usual=(24, 350), example=111)
]
FittedExtent = Annotated[
    float,
    Number("ℓ_f", "m", "Extent fitted, abaft the forward perpendicular", least=0, most=500, usual=(2, 50), example=9),
]
BowHeight = Annotated[
    float,
    Number(
        "F_b",
        "m",
        "Bow height fitted",
        least=0,
        most=40,
        usual=(2, 10),
        example=5.2,
        help="At the forward perpendicular, as the Load Line Convention measures it.",
    ),
]
RequiredBowHeight = Annotated[
    float,
    Number(
        "F_b,min",
        "m",
        "Minimum bow height",
        above=0,
        most=40,
        usual=(2, 8),
        example=4.6,
        help="From Regulation 39 of the Load Line Convention.",
    ),
]
DeckThickness = Annotated[
    float,
    Number("t_D", "mm", "Strength deck thickness before strengthening", above=0, most=150, usual=(6, 30), example=11),
]
SheerStrakeThickness = Annotated[
    float,
    Number("t_S", "mm", "Sheer strake thickness before strengthening", above=0, most=150, usual=(6, 30), example=12),
]
SideThickness = Annotated[
    float,
    Number(
        "t_H", "mm", "Superstructure side thickness before strengthening", above=0, most=150, usual=(5, 20), example=8.5
    ),
]
PropellerSpeed = Annotated[
    float, Number("n", "rpm", "Nominal propeller speed", above=0, most=5000, usual=(60, 400), example=150)
]
IgnitionFrequency = Annotated[
    float,
    Number(
        "f_i",
        "Hz",
        "Ignition frequency of a rigidly mounted engine",
        above=0,
        most=1000,
        usual=(4, 60),
        example=15,
        help="Leave it out if the engines are resiliently mounted.",
    ),
]
NaturalFrequency = Annotated[
    float,
    Number(
        "f_n",
        "Hz",
        "Lowest natural frequency of the local deck structure",
        above=0,
        most=5000,
        usual=(10, 80),
        example=28,
    ),
]
BladeCount = Annotated[int, Count("z", "", "Propeller blades", least=2, most=12, usual=(3, 7), example=4)]
BowHeightMeans = Annotated[str, Choice("Bow height obtained by", {"forecastle": "A forecastle", "sheer": "Sheer"})]
TimberFreeboard = Annotated[bool, Flag("Timber freeboard assigned")]

END_INCREASES = KeyTable("bki/s16_superstructures/houses/table_16.1.csv", "Table 16.1")


def _erection_length(aft_end: float, forward_end: float, length: float) -> float:
    require(aft_end < length, "aft_end", f"must lie on the ship, abaft L = {length:g} m")
    require(forward_end > aft_end, "forward_end", "must be forward of the aft end")
    return step("erection_length", "ℓ_E", forward_end - aft_end, "m", clause="16.A.1")


def _length_amidships(aft_end: float, forward_end: float, length: float) -> float:
    inside = at_least(least(forward_end, 0.7 * length) - greatest(aft_end, 0.3 * length), 0)
    return step("length_amidships", "ℓ_M", inside, "m", label="Length within 0.4 L amidships", clause="16.A.1")


def _is_effective(aft_end: float, forward_end: float, erection_length: float, length: float) -> bool:
    if not_above(forward_end, 0.3 * length) or not_below(aft_end, 0.7 * length):
        return False
    if not not_below(erection_length, 0.15 * length):
        return False
    if not_above(erection_length, 0.15 * length) or not not_below(erection_length, 12):
        reading("bki.effective_superstructure_edges")
        return False
    return True


@calculation("16.A.1")
def superstructure_or_deckhouse(
    *, length: Length, breadth: Breadth, aft_end: AftEnd, forward_end: ForwardEnd, side_inset: SideInset
) -> Result:
    """Kind of superstructure or deckhouse.

    For a decked erection on the freeboard or strength deck. The kind is `effective_superstructure`,
    `non_effective_superstructure`, `long_deckhouse` or `short_deckhouse`.
    """
    require(side_inset < breadth / 2, "side_inset", "must be less than half the ship's breadth")
    whole = _erection_length(aft_end, forward_end, length)
    amidships = _length_amidships(aft_end, forward_end, length)
    if not_above(side_inset, 0.04 * breadth):
        effective = _is_effective(aft_end, forward_end, whole, length)
        kind = "effective_superstructure" if effective else "non_effective_superstructure"
    elif not_above(amidships, greatest(0.2 * length, 12)):
        kind = "short_deckhouse"
    else:
        notice("The strength of a long deckhouse needs special consideration.", clause="16.A.1.3")
        kind = "long_deckhouse"
    return outputs(kind=step("kind", "", kind), erection_length=whole, length_amidships=amidships)


@calculation("16.A.2")
def forecastle_or_sheer_extent(
    *,
    length: Length,
    load_line_length: LoadLineLength,
    means: BowHeightMeans,
    fitted_extent: FittedExtent,
    bow_height: BowHeight,
    required_bow_height: RequiredBowHeight,
    timber_freeboard: TimberFreeboard = False,
) -> Result:
    """Extent of the forecastle or sheer that gives the bow height.

    The verdict covers the extent, the bow height and, with a timber freeboard, that there is a forecastle. A raised
    quarterdeck with a deckhouse may stand in for a required poop.
    """
    extent = step("required_extent", "ℓ_min", (0.07 if means == "forecastle" else 0.15) * load_line_length, "m")
    if timber_freeboard:
        notice("The forecastle, and any poop required, must also be of the rule height.", clause="16.A.2.2")
    poop = step("poop_required", "", length < 100 if timber_freeboard else False, clause="16.A.2.2")
    if timber_freeboard and means == "sheer":
        note("A timber freeboard needs a forecastle, whatever the sheer")
        met = False
    else:
        met = all_of(not_below(fitted_extent, extent), not_below(bow_height, required_bow_height))
    return outputs(required_extent=extent, poop_required=poop, passes=verdict("passes", met))


@calculation("16.A.3", "16.A.3.1", "Table 16.1")
def superstructure_end_strengthening(
    *,
    length: Length,
    breadth: Breadth,
    aft_end: AftEnd,
    forward_end: ForwardEnd,
    spacing: Spacing,
    deck_thickness: DeckThickness,
    sheer_strake_thickness: SheerStrakeThickness,
    side_thickness: SideThickness,
) -> Result:
    """Thicker plating at the ends of a superstructure.

    Needed if an end bulkhead stands within 0.4 L amidships, limits included. Otherwise the thicknesses come back
    unchanged and both extents are zero. The spacing is that of the frames.
    """
    whole = _erection_length(aft_end, forward_end, length)
    within = [all_of(not_below(end, 0.3 * length), not_above(end, 0.7 * length)) for end in (aft_end, forward_end)]
    required = step("strengthening_required", "", any_of(*within))
    if required:
        row = END_INCREASES.row("effective" if _is_effective(aft_end, forward_end, whole, length) else "non_effective")
        hull, side, reach, strip = row["deck_and_sheer_strake"], row["side"], 4 * spacing, 0.1 * breadth
    else:
        hull, side, reach, strip = 0, 0, 0.0, 0.0
    hull = step("hull_increase", "i_D", hull, "%", label="Increase of deck and sheer strake", clause="Table 16.1")
    side = step("side_increase", "i_H", side, "%", label="Increase of superstructure side", clause="Table 16.1")
    return outputs(
        strengthened_deck=step("strengthened_deck", "t_D′", deck_thickness * (1 + hull / 100), "mm"),
        strengthened_sheer_strake=step(
            "strengthened_sheer_strake", "t_S′", sheer_strake_thickness * (1 + hull / 100), "mm"
        ),
        strengthened_side=step("strengthened_side", "t_H′", side_thickness * (1 + side / 100), "mm"),
        extent_each_way=step("extent_each_way", "ℓ_s", reach, "m", label="Extent forward, and aft, of the bulkhead"),
        deck_strip_breadth=step("deck_strip_breadth", "b_s", strip, "m", label="Breadth of deck, from the shell"),
        strengthening_required=required,
    )


@calculation("16.A.3", "16.A.3.2", example={"x": 38})
def girder_under_house_wall(*, length: Length, x: FromAftEnd, spacing: Spacing) -> Result:
    """Girder under the end of a longitudinal wall.

    Needed under the strength deck where the wall's end, at x, is within 0.6 L amidships, limits included. Elsewhere
    both lengths are zero. The spacing is that of the frames.
    """
    position = relative_position(x, length)
    required = step("girder_required", "", all_of(not_below(position, 0.2), not_above(position, 0.8)))
    beyond, overlap = (3 * spacing, 2 * spacing) if required else (0.0, 0.0)
    return outputs(
        extension=step("extension", "ℓ_e", beyond, "m", label="Length beyond the end of the wall"),
        overlap=step("overlap", "ℓ_o", overlap, "m", label="Overlap with the wall"),
        girder_required=required,
    )


@calculation("16.A.6", "16.A.6.3")
def deckhouse_local_frequency(
    *,
    propeller_speed: PropellerSpeed,
    blades: BladeCount,
    natural_frequency: NaturalFrequency,
    ignition_frequency: IgnitionFrequency | None = None,
) -> Result:
    """Recommended natural frequency of local deck structure.

    A recommendation, for a propeller that cavitates normally. The blade rate is doubled; the ignition frequency is not.
    """
    blade_rate = step("blade_rate", "f_b", blades * propeller_speed / 60, "Hz")
    excitation = 2 * blade_rate
    if ignition_frequency is not None:
        reading("bki.deckhouse_ignition_frequency")
        excitation = greatest(excitation, ignition_frequency)
    excitation = step("excitation_frequency", "f_e", excitation, "Hz")
    minimum = step("minimum_frequency", "f_min", 1.2 * excitation, "Hz")
    return outputs(minimum_frequency=minimum, passes=verdict("passes", not_below(natural_frequency, minimum)))

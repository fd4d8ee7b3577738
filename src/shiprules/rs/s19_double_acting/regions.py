"""Sections 19.2.2 and 19.3: where the hull is strengthened, and how long an ice damage is."""

from typing import Annotated

from shiprules.core import (
    Choice,
    KeyTable,
    Number,
    Result,
    at_least,
    at_most,
    calculation,
    not_above,
    not_below,
    outputs,
    reading,
    require,
    step,
)

from .quantities import ARCTIC_CLASSES, Length, positive

CLASSES = ("Ice1", "Ice2", "Ice3", *ARCTIC_CLASSES, "Icebreaker6", "Icebreaker7")
IceClass = Annotated[str, Choice("Ice class", {name: name for name in CLASSES})]
IcebreakerClass = Annotated[str, Choice("Ice class stern first", {name: name for name in CLASSES[-2:]})]
Operation = Annotated[
    str, Choice("Operation in ice", {"both_ways": "Bow first and stern first", "stern_first": "Stern first only"})
]
Region = Annotated[
    str,
    Choice("Region along the ship", {"A": "A, forward", "A1": "A1, intermediate", "B": "B, midship", "C": "C, aft"}),
]
Level = Annotated[
    str,
    Choice(
        "Region round the girth",
        {"I": "I, ice belt", "II": "II, side below the belt", "III": "III, bilge strake", "IV": "IV, bottom"},
    ),
]
Breadth = Annotated[float, positive("B", "m", "Breadth of the ship", 100, (12, 50), 24)]
BowEntrance = Annotated[
    float, positive("b_bow,0", "m", "Stem to the widest section", 500, (15, 110), 45, "Along the ice load line.")
]
SternEntrance = Annotated[
    float,
    positive("b_stern,0", "m", "Stern frame to the widest section", 500, (10, 70), 36, "Along the ice load line."),
]
StandardSpacing = Annotated[
    float, positive("a_0", "m", "Standard spacing", 2, (0.5, 1), 0.8, "From 1.1.3 of Part II, Hull.")
]
FlatSideAft = Annotated[
    float, positive("x_a", "m", "Aft boundary of the flat side", 500, (15, 60), 36, "Forward from the stern frame.")
]
FlatSideForward = Annotated[
    float,
    positive("x_f", "m", "Forward boundary of the flat side", 500, (100, 240), 115, "Forward from the stern frame."),
]
Overlap = Annotated[
    float,
    Number(
        "L_3",
        "m",
        "Overlap on to the flat side",
        least=0,
        most=50,
        usual=(2, 18),
        example=8,
        help="From Table 3.10.1.3.2 of Part II, Hull; for an icebreaker class, from Table 19.2.2.4.",
    ),
]
IceLength = Annotated[
    float,
    positive(
        "L_ice",
        "m",
        "Ice waterline length",
        500,
        (100, 300),
        160,
        "As in the ice damage requirements of Part V, Subdivision.",
    ),
]
DamageCentre = Annotated[
    float,
    Number(
        "d",
        "m",
        "Centre of the damage from the nearer perpendicular",
        least=0,
        most=300,
        usual=(0, 80),
        example=30,
        help="Towards midships, from the forward or the aft perpendicular, whichever is nearer.",
    ),
]

BOTH_WAYS = KeyTable("rs/s19_double_acting/table_19.2.2.5-1.csv", "Table 19.2.2.5-1")
STERN_FIRST = KeyTable("rs/s19_double_acting/table_19.2.2.5-2.csv", "Table 19.2.2.5-2")


@calculation("19.2.2", "19.2.2.3")
def double_acting_entrance_lengths(
    *, length: Length, bow_entrance: BowEntrance, stern_entrance: SternEntrance, standard_spacing: StandardSpacing
) -> Result:
    """Entrance lengths that set out the ice regions.

    The capped distances from each end to the widest section, and the least distance of point K forward of the skeg.
    """
    require(bow_entrance <= length, "bow_entrance", "must not exceed the length of the ship")
    require(stern_entrance <= length, "stern_entrance", "must not exceed the length of the ship")
    bow = step("design_bow_entrance", "b_bow", at_most(bow_entrance, 0.4 * length), "m", clause="19.2.2.3")
    stern = step("design_stern_entrance", "b_stern", at_most(stern_entrance, 0.2 * length), "m", clause="19.2.2.3")
    point_k = step(
        "point_k_distance",
        "",
        5 * standard_spacing,
        "m",
        label="Least distance of point K forward of the skeg",
        clause="19.2.2.3",
    )
    return outputs(design_stern_entrance=stern, design_bow_entrance=bow, point_k_distance=point_k)


@calculation("19.2.2.2")
def double_acting_region_boundaries(
    *, flat_side_aft: FlatSideAft, flat_side_forward: FlatSideForward, overlap: Overlap
) -> Result:
    """Ends of the midship ice region of a ship that goes stern first only.

    Both are measured forward from the stern frame. Work them at the upper and at the lower service waterline.
    """
    aft = step("midship_region_start", "x_CB", flat_side_aft + overlap, "m", label="Boundary of regions C and B")
    forward = step("midship_region_end", "x_BA", flat_side_forward - overlap, "m", label="Boundary of regions B and A")
    require(not_above(aft, forward), "flat_side_forward", "must be at least 2 L_3 forward of the aft boundary")
    return outputs(midship_region_start=aft, midship_region_end=forward)


@calculation("Table 19.2.2.4", "19.2.2.4")
def double_acting_icebreaker_belt(*, ice_class: IcebreakerClass, length: Length, breadth: Breadth) -> Result:
    """Ice region dimensions for an icebreaker class stern first.

    The four dimensions h_1, h_2, h_3 and L_3, to be laid off as in Fig. 19.2.2.4.
    """
    h_1 = step("height_1", "h_1", 0.75 if breadth <= 20 else (0.5 * breadth + 8) / 24, "m")
    if ice_class == "Icebreaker7":
        h_2, h_3, l_3 = 1.4, at_least(1.6 + 1.6 * h_1, 2.8), 0.06 * length
    else:
        h_2, h_3, l_3 = 1.1, at_least(0.4 + 1.6 * h_1, 1.6), 0.05 * length
    return outputs(
        height_1=h_1,
        height_2=step("height_2", "h_2", h_2, "m"),
        height_3=step("height_3", "h_3", h_3, "m"),
        overlap=step("overlap", "L_3", l_3, "m"),
    )


@calculation(
    "19.2.2.5",
    "Table 19.2.2.5-1",
    "Table 19.2.2.5-2",
    "19.2.2.1",
    example={"ice_class": "Arc5", "region": "C", "level": "III"},
)
def double_acting_strengthened_region(
    *, ice_class: IceClass, operation: Operation, region: Region, level: Level
) -> Result:
    """Whether Section 19 applies to a region of the hull."""
    if operation == "both_ways":
        row = BOTH_WAYS.row(ice_class)
    else:
        require(region != "A1", "region", "must be A, B or C: a ship that goes stern first only has no region A1")
        require(ice_class != "Ice1", "ice_class", "must not be Ice1, whose row of the table is damaged in our copy")
        reading("rs.double_acting_stern_first_regions")
        row = STERN_FIRST.row(ice_class)
    mark = step("table_mark", "", row[f"{region}_{level}"])
    return outputs(strengthened=step("strengthened", "", mark == "yes", label="The region is to be strengthened"))


@calculation("19.3.1")
def double_acting_ice_damage_length(*, ice_length: IceLength, damage_centre: DamageCentre) -> Result:
    """Length of the ice damage of a double acting ship.

    For the damage stability of ice classes Arc4 to Arc9. A centre exactly 0.4 L_ice from an end takes the long damage.
    """
    require(
        not not_below(damage_centre, 0.6 * ice_length),
        "damage_centre",
        "must be measured from the nearer perpendicular",
    )
    extent = 0.045 * ice_length if not_above(damage_centre, 0.4 * ice_length) else 0.015 * ice_length
    return outputs(damage_length=step("damage_length", "l", extent, "m"))

"""Sections 5.C.4 and 5.C.5: what the hull section provides, and what may be counted in it."""

from typing import Annotated

from shiprules.bki.quantities import Breadth, Depth, amount
from shiprules.core import (
    Flag,
    Items,
    Number,
    Result,
    any_of,
    at_least,
    at_most,
    calculation,
    not_above,
    outputs,
    require,
    step,
    verdict,
)
from shiprules.mechanics.sections import combined, inertia_about

from .quantities import HullInertia, NeutralAxis, modulus, size

PartAreas = Annotated[
    list[float],
    Items(
        size("A", "m2", "Area of part", 0.2, (0.01, 1), "Both sides of the ship, less the openings of 5.C.4.2."),
        group="part",
        example=[0.29, 0.05, 0.22, 0.21, 0.23, 0.08],
        fewest=2,
    ),
]
PartHeights = Annotated[
    list[float],
    Items(
        Number("z", "m", "Centroid above base", least=-1, most=100, usual=(0, 10), example=4),
        group="part",
        example=[0, 0.6, 1.2, 4.6, 9.2, 9.8],
        fewest=2,
    ),
]
PartInertias = Annotated[
    list[float],
    Items(
        amount("i", "m4", "Own inertia", 0, (0, 10), "About its own horizontal axis: A h²/12 for an upright plate."),
        group="part",
        example=[0, 0.006, 0, 1.481, 0, 0.01],
        fewest=2,
    ),
]
MemberTop = Annotated[float, size("z_t", "m", "Top of the continuous member above base", 10.4, (3, 35))]
MemberOffset = Annotated[float, amount("y", "m", "Its distance from the centreline", 6.5, (0, 30))]
OpeningLength = Annotated[float, size("ℓ", "m", "Length of the opening", 0.8, (0.2, 5), "Fore and aft.")]
OpeningBreadth = Annotated[float, size("b", "m", "Breadth of the opening", 0.6, (0.2, 3))]
ScallopWelding = Annotated[bool, Flag("Scallops of scallop welding", help="Not a single scallop at a seam.")]
LargeOpenings = Annotated[float, amount("Σb", "m", "Sum of the breadths of the deducted openings", 13, (0, 40))]
SmallOpenings = Annotated[
    float, amount("Σb_s", "m", "Sum of the breadths of the small openings", 0.25, (0, 3), "Shadow areas included.")
]
WebDepth = Annotated[float, size("h_w", "mm", "Web depth", 400, (100, 2000))]
HoleHeight = Annotated[float, size("h", "mm", "Height of the hole", 60, (20, 600))]
Scallop = Annotated[bool, Flag("A single scallop", help="Otherwise a lightening or drain hole.")]
MinimumModulus = Annotated[float, modulus("W_min", "Minimum midship section modulus", 2.515, "From 5.C.2.1.")]
CrossGirderLength = Annotated[float, size("ℓ", "m", "Length of the transverse hatchway girder", 16, (5, 40))]
GirderArea = Annotated[float, size("A_LG", "cm2", "Whole area of the longitudinal hatchway girder", 450, (100, 2000))]
Movement = Annotated[
    float, amount("f", "mm", "Longitudinal movement of the attachment under P_L", 0.6, (0, 3), "By beam analysis.")
]


@calculation("5.C.4.1")
def hull_girder_section_properties(
    *, depth: Depth, part_areas: PartAreas, part_heights: PartHeights, part_inertias: PartInertias
) -> Result:
    """Area, neutral axis, inertia and moduli of the hull section.

    List every continuous longitudinal member. The deck modulus refers to the deck line at side, at the depth H. If
    a coaming or trunk above it is counted, go on to the fictitious deck modulus.
    """
    area, axis, _ = combined(part_areas, part_heights, part_inertias)
    area = step("section_area", "A", area, "m2")
    e_b = step("neutral_axis", "e_B", axis, "m", label="Neutral axis above the base line")
    require(e_b > 0, "part_heights", "must put the neutral axis above the base line")
    require(e_b < depth, "depth", "must be above the neutral axis of the parts")
    inertia = inertia_about(e_b, part_areas, part_heights, part_inertias)  # again, so that the working shows e_B
    i_y = step("hull_inertia", "I_y", inertia, "m4", label="Moment of inertia")
    e_d = step("deck_lever", "e_D", depth - e_b, "m")
    return outputs(
        deck_modulus=step("deck_modulus", "W_D", i_y / e_d, "m3"),
        bottom_modulus=step("bottom_modulus", "W_B", i_y / e_b, "m3"),
        hull_inertia=i_y,
        neutral_axis=e_b,
        section_area=area,
    )


@calculation("5.C.4.1")
def fictitious_deck_modulus(
    *,
    breadth: Breadth,
    depth: Depth,
    hull_inertia: HullInertia,
    neutral_axis: NeutralAxis,
    member_top: MemberTop,
    member_offset: MemberOffset,
) -> Result:
    """Deck modulus when a continuous coaming or trunk is counted.

    Take the member that gives the longest lever. The lever is never taken shorter than that of the deck at side.
    """
    require(neutral_axis < depth, "neutral_axis", "must be below the deck")
    require(member_top >= depth, "member_top", "must not be below the deck line at side")
    require(member_offset <= breadth / 2, "member_offset", "must not exceed half the breadth")
    z = step("member_lever", "z", member_top - neutral_axis, "m", label="Top of the member above the neutral axis")
    e_d = step("deck_lever", "e_D", depth - neutral_axis, "m")
    lever = step("fictitious_lever", "e′_D", at_least(z * (0.9 + 0.2 * member_offset / breadth), e_d), "m")
    return outputs(deck_modulus=step("deck_modulus", "W′_D", hull_inertia / lever, "m3"), fictitious_lever=lever)


@calculation("5.C.4", "5.C.4.2")
def hull_opening_deduction(
    *, opening_length: OpeningLength, opening_breadth: OpeningBreadth, scallop_welding: ScallopWelding = False
) -> Result:
    """Whether an opening must always be deducted from the hull section.

    A smaller one may be ignored only within the allowances for breadth and for holes in webs.
    """
    large = any_of(opening_length > 2.5, opening_breadth > 1.2, scallop_welding)
    return outputs(always_deducted=step("always_deducted", "", large, clause="5.C.4.2"))


@calculation("5.C.4", "5.C.4.2")
def small_opening_allowance(
    *, breadth: Breadth, large_opening_breadths: LargeOpenings, small_opening_breadths: SmallOpenings
) -> Result:
    """Breadth of small openings that need not be deducted.

    For the deck or the bottom of one section, whose own breadth is B. It stands for a 3 % loss of modulus.
    """
    require(large_opening_breadths <= breadth, "large_opening_breadths", "must not exceed the breadth")
    free = step("free_breadth", "b_free", 0.06 * (breadth - large_opening_breadths), "m", clause="5.C.4.2")
    met = verdict("may_be_ignored", not_above(small_opening_breadths, free), clause="5.C.4.2")
    return outputs(free_breadth=free, may_be_ignored=met)


@calculation("5.C.4", "5.C.4.2")
def longitudinal_web_hole_allowance(*, web_depth: WebDepth, hole_height: HoleHeight, scallop: Scallop) -> Result:
    """Height of a hole in a longitudinal or girder that need not be deducted."""
    height = at_most(0.25 * web_depth, 75) if scallop else 0.25 * web_depth
    height = step("free_height", "h_free", height, "mm", clause="5.C.4.2")
    met = verdict("may_be_ignored", not_above(hole_height, height), clause="5.C.4.2")
    return outputs(free_height=height, may_be_ignored=met)


@calculation("5.C.4", "5.C.4.3")
def protected_tank_section_modulus(*, minimum_modulus: MinimumModulus) -> Result:
    """Least hull modulus after reductions for corrosion protection.

    For a new ship whose deck or bottom bounds effectively protected oil cargo or ballast tanks.
    """
    return outputs(reduced_modulus=step("reduced_modulus", "W_red", 0.95 * minimum_modulus, "m3", clause="5.C.4.3"))


@calculation("5.C.5.2")
def hatchway_girder_attachment(
    *, cross_girder_length: CrossGirderLength, girder_area: GirderArea, movement: Movement
) -> Result:
    """Attachment of a longitudinal girder between hatchways.

    If it is effective, the whole girder counts in the hull section. Otherwise a special calculation may be required.
    """
    force = step("standard_force", "P_L", 10 * girder_area, "kN")
    limit = step("movement_limit", "f_L", cross_girder_length / 20, "mm")
    effective = verdict("effective", not_above(movement, limit))
    return outputs(effective=effective, standard_force=force, movement_limit=limit)

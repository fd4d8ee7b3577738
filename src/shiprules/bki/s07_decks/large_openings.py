"""Section 7.A.3.6: the shape of hatch corners in ships with large deck openings."""

from typing import Annotated

from shiprules.bki.quantities import Length, MaterialFactor
from shiprules.core import (
    Choice,
    Flag,
    Number,
    Result,
    at_least,
    calculation,
    clamp,
    outputs,
    reading,
    require,
    sqrt,
    step,
)

from .openings import AbreastThickness, OpeningDiameter

Corner = Annotated[
    str,
    Choice(
        "Corner",
        {
            "HC1": "HC1: at the deck girder beside the hatch, next to a closed deck area",
            "HC2": "HC2: at a cross deck strip, next to a closed deck area",
            "HC3": "HC3: next to a cross deck strip",
        },
    ),
]
CornerLevel = Annotated[
    str,
    Choice(
        "Level of the corner",
        {
            "strength_deck": "Strength deck",
            "above": "Deck or coaming above the strength deck",
            "close_below": "Deck up to b_L below the strength deck",
            "far_below": "Deck more than b_L below the strength deck",
        },
    ),
]
TwinDeck = Annotated[
    bool, Flag("A further deck with the same corner radius lies less than b_L below the strength deck")
]
CornerDeck = Annotated[str, Choice("Deck", {"strength_deck": "Strength deck", "lower_deck": "Lower deck"})]
OpeningPlace = Annotated[
    str,
    Choice(
        "The opening lies", {"outside_insert": "Outside the insert plate", "inside_insert": "Inside the insert plate"}
    ),
]
OpenLength = Annotated[
    float,
    Number(
        "ℓ",
        "m",
        "Length of the large deck openings",
        above=0,
        most=500,
        usual=(30, 250),
        example=75,
        help="The relevant length forward or aft of the superstructure.",
    ),
]
GirderBreadth = Annotated[
    float,
    Number(
        "b_L",
        "m",
        "Breadth of the deck girder beside the hatch",
        above=0,
        most=50,
        usual=(1, 4),
        example=2,
        help="Above or below the strength deck, that of the adjacent longitudinal member. Not used for HC2.",
    ),
]
StripBreadth = Annotated[
    float,
    Number(
        "b_Q",
        "m",
        "Breadth of the cross deck strip",
        above=0,
        most=50,
        usual=(0.8, 4),
        example=1.8,
        help="Above or below the strength deck, that of the adjacent transverse member. Not used for HC1.",
    ),
]
TotalMoment = Annotated[
    float,
    Number(
        "M_T",
        "kNm",
        "Total longitudinal bending moment",
        least=-1e8,
        most=1e8,
        usual=(100000, 2000000),
        example=380000,
        help="From Section 5, at the edge of the cross deck strip or closed deck area. Its sign is ignored.",
    ),
]
Inertia = Annotated[
    float,
    Number(
        "I_y",
        "m4",
        "Moment of inertia of the hull section",
        above=0,
        most=5000,
        usual=(5, 200),
        example=12,
        help="At the corner, without the insert plate.",
    ),
]
NeutralAxis = Annotated[
    float, Number("z_0", "m", "Neutral axis above base", above=0, most=60, usual=(2, 14), example=3.9)
]
CornerHeight = Annotated[
    float, Number("z_D", "m", "Hatch corner above base", above=0, most=100, usual=(5, 30), example=9.2)
]
MemberThickness = Annotated[
    float, Number("t_D", "mm", "Thickness of the longitudinal member", above=0, most=200, usual=(8, 60), example=14)
]
InsertThickness = Annotated[
    float, Number("t_i", "mm", "Thickness of the corner plate", above=0, most=200, usual=(10, 80), example=20)
]
StressDistribution = Annotated[
    float,
    Number(
        "c_s",
        "",
        "Distribution factor of 5.C.1.1",
        least=0.5,
        most=1,
        usual=(0.5, 1),
        example=1,
        help="1.0 from 0.3 L to 0.7 L, falling to 0.5 at the ends. Below the strength deck 1.0 is used instead.",
    ),
]
CornerRadius = Annotated[
    float, Number("r", "m", "Radius of the hatch corner", above=0, most=10, usual=(0.1, 1), example=0.4)
]


def _deck_coefficient(length: float, level: str, twin_deck: bool) -> float:
    if level == "far_below":
        return step("deck_coefficient", "f_D", 0.1)
    require(
        twin_deck or level != "close_below",
        "level",
        "has no f_D in the rule unless that deck has the strength deck's corner radius",
    )
    l_d = step("design_length", "L′", clamp(length, 100, 300), "m")
    return step("deck_coefficient", "f_D", 0.2 + l_d / 1800 if twin_deck else 0.25 + l_d / 2000)


@calculation("7.A.3.6.1")
def large_opening_corner_radius(
    *,
    length: Length,
    corner: Corner,
    level: CornerLevel,
    open_length: OpenLength,
    girder_breadth: GirderBreadth,
    strip_breadth: StripBreadth,
    bending_moment: TotalMoment,
    moment_of_inertia: Inertia,
    neutral_axis: NeutralAxis,
    z: CornerHeight,
    deck_thickness: MemberThickness,
    insert_thickness: InsertThickness,
    material_factor: MaterialFactor,
    distribution_factor: StressDistribution,
    twin_deck: TwinDeck = False,
) -> Result:
    """Approximate least radius of a hatch corner in a ship with large deck openings.

    The material factor is that of the corner plate. The ratio t_D/t_i is held between 0.625 and 1.
    """
    if corner == "HC2":
        c_1 = 0.4 * strip_breadth
    else:
        f_d = _deck_coefficient(length, level, twin_deck)
        if corner == "HC1":
            c_1 = (f_d + open_length / 750) * girder_breadth
        else:
            c_1 = (f_d + open_length / 750) * sqrt(
                girder_breadth**2 * strip_breadth**2 / (girder_breadth**2 + strip_breadth**2)
            )
    c_1 = step("geometry_coefficient", "c_1", c_1, "m")
    if level == "above" and distribution_factor < 1:
        reading("bki.coaming_corner_distribution_factor")
    c_s = step(
        "design_distribution_factor", "c_s′", distribution_factor if level in ("strength_deck", "above") else 1.0
    )
    ratio = step("thickness_ratio", "t_D/t_i", clamp(deck_thickness / insert_thickness, 0.625, 1))
    c_2 = (
        abs(bending_moment * (z - neutral_axis))
        / (moment_of_inertia * 175 * 1000 * c_s)
        * ratio
        * material_factor**0.25
    )
    c_2 = step("stress_coefficient", "c_2", c_2)
    r = step("corner_radius", "r", at_least(c_1 * c_2, 0.15 if level == "strength_deck" else 0.1), "m")
    return outputs(corner_radius=r, geometry_coefficient=c_1, stress_coefficient=c_2)


def _in_millimetres(corner_radius: float) -> float:
    return step("radius_in_mm", "r′", 1000 * corner_radius, "mm")


@calculation("7.A.3.6.2", "7.A.3.6.3")
def hatch_corner_insert_extent(
    *, insert_thickness: InsertThickness, deck_thickness: AbreastThickness, corner_radius: CornerRadius
) -> Result:
    """Least distances a and b of Fig. 7.3, by which an insert plate extends from the hatch edges.

    The thickness cap applies to inserts outside 0.5 L amidships only.
    """
    require(insert_thickness >= deck_thickness, "insert_thickness", "must not be less than the deck thickness")
    a = step("extent_a", "a", at_least(3 * (insert_thickness - deck_thickness) + 300, 350), "mm")
    b = step("extent_b", "b", _in_millimetres(corner_radius) + 3 * (insert_thickness - deck_thickness) + 125, "mm")
    cap = step("thickness_cap", "t_i,max", 1.6 * deck_thickness, "mm", clause="7.A.3.6.3")
    return outputs(extent_a=a, extent_b=b, thickness_cap=cap)


@calculation("7.A.3.6.3", example={"opening_diameter": 200})
def hatch_corner_opening_distance(
    *,
    deck: CornerDeck,
    place: OpeningPlace,
    opening_diameter: OpeningDiameter,
    deck_thickness: AbreastThickness,
    corner_radius: CornerRadius,
) -> Result:
    """Least distance of an opening near a hatch corner.

    Outside the insert it is c, from the butt seam. Inside it is e, from the longitudinal bulkhead.
    """
    h = opening_diameter
    if place == "outside_insert":
        distance = 2 * deck_thickness + (h if deck == "strength_deck" else h / 2) + 50
        return outputs(distance=step("distance", "c", distance, "mm"))
    r = _in_millimetres(corner_radius)
    return outputs(distance=step("distance", "e", (2 if deck == "strength_deck" else 1.5) * r + h / 2, "mm"))

"""Sections 7.A.3.1 to 7.A.3.4: round openings and hatch corners in the strength deck."""

from typing import Annotated

from shiprules.bki.quantities import Breadth, FromAftEnd, Length
from shiprules.bki.s04_design_loads.basic_loads import relative_position
from shiprules.bki.s06_shell.plating import DeckThickness
from shiprules.core import (
    Number,
    Result,
    all_of,
    any_of,
    at_least,
    at_most,
    calculation,
    clamp,
    least,
    not_above,
    not_below,
    outputs,
    require,
    step,
    together,
    verdict,
)

OpeningDiameter = Annotated[
    float, Number("d_0", "mm", "Diameter of the opening", above=0, most=20_000, usual=(100, 1200), example=600)
]
NeighbourDistance = Annotated[
    float,
    Number(
        "s",
        "mm",
        "Least distance to the next opening",
        least=0,
        most=500_000,
        usual=(200, 4000),
        example=1500,
        help="Leave it out, with that opening's diameter, if there is none near.",
    ),
]
NeighbourDiameter = Annotated[
    float, Number("d_1", "mm", "Diameter of the next opening", above=0, most=20_000, usual=(100, 1200), example=200)
]
AbreastThickness = Annotated[
    float, Number("t", "mm", "Deck thickness abreast the hatchway", above=0, most=200, usual=(7, 40), example=14)
]
BetweenThickness = Annotated[
    float, Number("t_b", "mm", "Deck thickness between the hatchways", above=0, most=200, usual=(6, 15), example=8)
]
HatchLength = Annotated[float, Number("ℓ", "m", "Length of the hatchway", above=0, most=400, usual=(5, 60), example=25)]
HatchBreadth = Annotated[
    float,
    Number(
        "b",
        "m",
        "Breadth of the hatchway",
        above=0,
        most=100,
        usual=(3, 30),
        example=12,
        help="The total breadth, if there are several abreast.",
    ),
]
CornerA = Annotated[
    float,
    Number(
        "a",
        "m",
        "Dimension a of the corner, as built",
        above=0,
        most=50,
        usual=(0.3, 3),
        example=1.2,
        help="Measured as Fig. 7.1 shows.",
    ),
]
CornerC = Annotated[
    float,
    Number(
        "c",
        "m",
        "Dimension c of the corner, as built",
        above=0,
        most=50,
        usual=(0.2, 1.5),
        example=0.6,
        help="Measured as Fig. 7.1 shows.",
    ),
]
LeastA = Annotated[
    float,
    Number(
        "a_min",
        "m",
        "Least a by Fig. 7.1",
        above=0,
        most=50,
        usual=(0.3, 3),
        example=1.0,
        help="Our copy has lost the figure: take it from the published rules.",
    ),
]
LeastC = Annotated[
    float,
    Number(
        "c_min",
        "m",
        "Least c by Fig. 7.1",
        above=0,
        most=50,
        usual=(0.2, 1.5),
        example=0.5,
        help="Our copy has lost the figure: take it from the published rules.",
    ),
]


@calculation("7.A.3.1")
def deck_opening_face_bar(
    *,
    opening_diameter: OpeningDiameter,
    deck_thickness: DeckThickness,
    neighbour_distance: NeighbourDistance | None = None,
    neighbour_diameter: NeighbourDiameter | None = None,
) -> Result:
    """Face bar around a circular opening in the strength deck.

    The area is given even where the bar may be left off. The side clearance is the least distance from the opening's
    edge to the ship's side.
    """
    together(neighbour_distance=neighbour_distance, neighbour_diameter=neighbour_diameter)
    d = step("diameter_in_cm", "d", opening_diameter / 10, "cm")
    t = step("thickness_in_cm", "t", deck_thickness / 10, "cm")
    area = step("face_bar_area", "A_f", 0.25 * d * t, "cm2")
    required = opening_diameter >= 300
    if neighbour_distance is not None and neighbour_diameter is not None:
        clear = step("clear_distance", "s_min", 5 * least(opening_diameter, neighbour_diameter), "mm")
        required = any_of(required, neighbour_distance < clear)
    required = step("face_bar_required", "", required)
    return outputs(
        face_bar_area=area,
        face_bar_required=required,
        side_clearance=step("side_clearance", "", opening_diameter, "mm"),
    )


@calculation("7.A.3.2", "7.A")
def hatch_corner_plate_thickness(
    *, length: Length, x: FromAftEnd, deck_thickness: AbreastThickness, between_hatches_thickness: BetweenThickness
) -> Result:
    """Thickness of the strengthened plate at a hatch corner.

    It reaches at least one frame spacing each way. A fatigue analysis may show that none is needed.
    """
    position = relative_position(x, length)
    t = deck_thickness + between_hatches_thickness
    if not (not_below(position, 0.25) and not_above(position, 0.75)):
        t = at_most(t, 1.6 * deck_thickness)
    return outputs(thickness=step("thickness", "t_i", t, "mm"))


@calculation("7.A.3.3")
def hatch_corner_radius(*, breadth: Breadth, hatch_length: HatchLength, hatch_breadth: HatchBreadth) -> Result:
    """Least radius of a hatch corner.

    The ratio b/B is taken as at least 0.4. Ships with large deck openings follow 7.A.3.6.
    """
    require(hatch_breadth < breadth, "hatch_breadth", f"must be less than the breadth B = {breadth:g} m")
    n = step("length_factor", "n", clamp(hatch_length / 200, 0.1, 0.25))
    ratio = step("breadth_ratio", "b/B", at_least(hatch_breadth / breadth, 0.4))
    return outputs(corner_radius=step("corner_radius", "r", at_least(n * hatch_breadth * (1 - ratio), 0.1), "m"))


@calculation("7.A.3.4")
def elliptic_hatch_corner_check(*, corner_a: CornerA, corner_c: CornerC, least_a: LeastA, least_c: LeastC) -> Result:
    """Whether an elliptic or parabolic hatch corner is large enough to need no strengthened plate.

    The least dimensions stand only in Fig. 7.1, so they are inputs. A smaller corner needs an insert agreed with BKI.
    """
    spare = step(
        "least_margin", "", least(corner_a - least_a, corner_c - least_c), "m", label="Smaller margin over the figure"
    )
    passes = verdict("passes", all_of(not_below(corner_a, least_a), not_below(corner_c, least_c)))
    return outputs(least_margin=spare, passes=passes)

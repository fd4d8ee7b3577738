"""Sections 24.A.7, 24.A.10, 24.A.11 and 24.E: gangways, anodes, coatings and tank hatches."""

from typing import Annotated

from shiprules.bki.quantities import Length
from shiprules.core import (
    Flag,
    Number,
    Result,
    all_of,
    calculation,
    not_above,
    not_below,
    notice,
    outputs,
    require,
    round_up,
    step,
    together,
    verdict,
)

DeckToCross = Annotated[
    float, Number("ℓ_d", "m", "Length of deck to be traversed", above=0, most=500, usual=(30, 280), example=100)
]
RailHeight = Annotated[
    float, Number("h", "m", "Height of the guard rails", above=0, most=3, usual=(0.8, 1.3), example=1.05)
]
LowestGap = Annotated[
    float, Number("g_1", "mm", "Opening below the lowest course", above=0, most=1500, usual=(150, 300), example=225)
]
OtherGap = Annotated[
    float,
    Number("g_2", "mm", "Largest opening between the other courses", above=0, most=1500, usual=(250, 450), example=375),
]
StanchionSpacing = Annotated[
    float, Number("a", "m", "Spacing of the stanchions", above=0, most=10, usual=(1, 2), example=1.5)
]
PassageWidth = Annotated[
    float, Number("b", "mm", "Width of the passageway", above=0, most=5000, usual=(600, 1200), example=850)
]
PassageHeight = Annotated[
    float, Number("h", "mm", "Height of the passageway", above=0, most=6000, usual=(1800, 2500), example=2100)
]
ExposedLength = Annotated[
    float,
    Number("ℓ_e", "m", "Length of the exposed parts of the deck", above=0, most=500, usual=(30, 280), example=100),
]
BulwarkArea = Annotated[
    float, Number("A_b", "m2", "Total area of the bulwarks", least=0, most=3000, usual=(20, 300), example=100)
]
Trunks = Annotated[bool, Flag("The superstructures are connected by trunks")]
AnodeMass = Annotated[
    float,
    Number(
        "m",
        "kg",
        "Mass of the anode as fitted, with inserts and fittings",
        above=0,
        most=500,
        usual=(4, 40),
        example=12,
    ),
]
AnodeHeight = Annotated[
    float,
    Number("h", "m", "Height of the anode's centre above the tank bottom", least=0, most=60, usual=(0, 12), example=2),
]
ShelfHeight = Annotated[
    float,
    Number(
        "h_s",
        "m",
        "Height above the tank bottom of a girder or stringer that carries the anode",
        least=0,
        most=60,
        usual=(0, 10),
        example=1.5,
    ),
]
ShelfWidth = Annotated[
    float, Number("b_s", "m", "Width of that girder or stringer", above=0, most=10, usual=(0.5, 2), example=1.2)
]
ShelfFlange = Annotated[
    float,
    Number("h_f", "mm", "Upstand of its flange above the surface", least=0, most=1000, usual=(0, 150), example=80),
]
Aluminium = Annotated[
    float, Number("w", "%", "Aluminium in the dry film, by weight", least=0, most=100, usual=(0, 30), example=8)
]
CoamingThickness = Annotated[
    float, Number("t_c", "mm", "Thickness of the coaming", above=0, most=100, usual=(8, 16), example=10)
]
CoverThickness = Annotated[
    float, Number("t", "mm", "Thickness of the steel cover", above=0, most=100, usual=(8, 20), example=12.5)
]
CoverArea = Annotated[float, Number("A", "m2", "Area of the cover", above=0, most=50, usual=(0.3, 3), example=1)]


@calculation("24.A.7", "24.A.7.1", example={"length": 140})
def tanker_gangway(*, length: Length, deck_length: DeckToCross) -> Result:
    """Clear width, shelters and access points of the fore and aft gangway.

    Shelters and access points are the fewest between the two ends that keep the intervals within 45 m and 40 m.
    Every working area needs access as well.
    """
    narrowest = step("least_width", "b_min", 0.6 if length < 100 else 1.0, "m")
    widest = step("greatest_width", "b_max", 1.5, "m")
    shelters = step("shelters", "n_s", round_up(deck_length / 45) - 1 if deck_length > 70 else 0)
    access = step("access_points", "n_a", round_up(deck_length / 40) - 1)
    return outputs(least_width=narrowest, greatest_width=widest, shelters=shelters, access_points=access)


@calculation("24.A.7", "24.A.7.1")
def tanker_gangway_rails(
    *, rail_height: RailHeight, lowest_opening: LowestGap, other_opening: OtherGap, stanchion_spacing: StanchionSpacing
) -> Result:
    """Check of the guard rails of the gangway."""
    met = all_of(
        not_below(rail_height, 1.0),
        not_above(lowest_opening, 230),
        not_above(other_opening, 380),
        not_above(stanchion_spacing, 1.5),
    )
    return outputs(passes=verdict("passes", met))


@calculation("24.A.7", "24.A.7.1")
def tanker_underdeck_passage(*, width: PassageWidth, height: PassageHeight) -> Result:
    """Check of a passageway under the weather deck that replaces the gangway."""
    return outputs(passes=verdict("passes", all_of(not_below(width, 800), not_below(height, 2000))))


@calculation("24.A.7", "24.A.7.2")
def tanker_freeing_arrangement(*, exposed_length: ExposedLength, bulwark_area: BulwarkArea, trunks: Trunks) -> Result:
    """Least length of open rails on a type A ship, or the freeing port area that may replace them.

    With trunks between the superstructures there is no such alternative, and the area is given as zero.
    """
    if trunks:
        notice("With trunks, freeing ports cannot replace the open rails.", clause="24.A.7.2")
    rails = step("open_rail_length", "ℓ_r", exposed_length if trunks else exposed_length / 2, "m")
    ports = step("freeing_port_area", "A_f", 0.0 if trunks else 0.33 * bulwark_area, "m2")
    return outputs(open_rail_length=rails, freeing_port_area=ports)


@calculation("24.A.10.3")
def tanker_aluminium_anode(
    *,
    anode_mass: AnodeMass,
    height: AnodeHeight,
    shelf_height: ShelfHeight | None = None,
    shelf_width: ShelfWidth | None = None,
    shelf_flange: ShelfFlange | None = None,
) -> Result:
    """Greatest height of an aluminium anode's centre above the bottom of a cargo tank.

    A wide, flanged girder or stringer that carries the anode counts as the bottom. Gravity is 9.81 m/s².
    """
    together(shelf_height=shelf_height, shelf_width=shelf_width, shelf_flange=shelf_flange)
    datum = 0.0
    if shelf_height is not None and shelf_width is not None and shelf_flange is not None:
        require(shelf_height <= height, "shelf_height", "must not be above the anode")
        if shelf_width >= 1.0 and shelf_flange >= 75:
            datum = shelf_height
    datum = step("datum_height", "h_0", datum, "m")
    highest = step("greatest_height", "h_max", datum + 275 / (9.81 * anode_mass), "m")
    energy = step("potential_energy", "E", 9.81 * anode_mass * (height - datum), "Nm")
    return outputs(greatest_height=highest, potential_energy=energy, passes=verdict("passes", not_above(energy, 275)))


@calculation("24.A.11")
def tanker_aluminium_coating(*, aluminium_content: Aluminium) -> Result:
    """Check of a coating for cargo tanks, their deck, and wherever else cargo vapour may gather."""
    return outputs(passes=verdict("passes", not_above(aluminium_content, 10)))


@calculation("24.E")
def tanker_tank_hatch(
    *, coaming_thickness: CoamingThickness, cover_thickness: CoverThickness, cover_area: CoverArea
) -> Result:
    """Check of the plating of an oiltight tank hatch, and whether its cover needs stiffening."""
    met = verdict("passes", all_of(not_below(coaming_thickness, 10), not_below(cover_thickness, 12.5)))
    return outputs(passes=met, stiffening_required=step("stiffening_required", "", cover_area > 1.2, clause="24.E.1.4"))

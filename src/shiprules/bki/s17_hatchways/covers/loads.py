"""Section 17.B.2 and Table 17.2: weather, container and mass loads on hatch covers."""

from typing import Annotated

from shiprules.bki.quantities import (
    AboveBase,
    BlockCoefficient,
    DeckPosition,
    Depth,
    Draught,
    FromAftEnd,
    Length,
    ServiceRange,
    Speed,
)
from shiprules.bki.s04_design_loads.basic_loads import USUAL_PROBABILITY_FACTOR, Member, ProbabilityFactor
from shiprules.bki.s04_design_loads.cargo_loads import vertical_acceleration_factor
from shiprules.bki.s04_design_loads.deck_loads import WeatherDeck, weather_deck_load
from shiprules.bki.s17_hatchways.quantities import BulkCarrier, Forecastle, metres
from shiprules.core import (
    Choice,
    Flag,
    Items,
    Number,
    Result,
    all_of,
    at_least,
    at_most,
    calculation,
    not_above,
    outputs,
    reading,
    require,
    step,
    total,
    verdict,
)

LoadLineLength = Annotated[
    float, Number("L_C", "m", "Load line length", least=24, most=500, usual=(24, 350), example=110)
]
CoverMiddle = Annotated[
    float,
    Number("x", "m", "Middle of the cover from the aft end of L_C", least=0, most=500, usual=(0, 350), example=93),
]
RaisedDeck = Annotated[
    bool,
    Flag(
        "On a raised superstructure deck",
        help="One standard height or more above the freeboard deck (position 1), or above the lowest position 2 "
        "deck (position 2).",
    ),
]
ReducedFreeboard = Annotated[bool, Flag("Freeboard less than that of type B")]
TablePressure = Annotated[
    float, Number("p_H,tab", "kN/m2", "Load from Table 17.2", above=0, most=500, usual=(15, 100), example=40.5)
]
WallPressure = Annotated[
    float,
    Number(
        "p_A,16",
        "kN/m2",
        "Load on a superstructure wall in the same place",
        least=0,
        most=2000,
        usual=(15, 200),
        example=60,
        help="From 16.C.2, with its minimum.",
    ),
]
ExposedPart = Annotated[str, Choice("Part", {"edge_girder": "Outer edge girder of a cover", "coaming": "Coaming"})]
ForemostFace = Annotated[bool, Flag("Forward end of No. 1 hatch")]
StackMass = Annotated[
    float, Number("M", "t", "Greatest design mass of the stack", above=0, most=1000, usual=(20, 150), example=60)
]
StackCentre = Annotated[float, metres("h_m", "Stack's centre of gravity above the cover top", (1.2, 8), 3.4)]
FootSpacing = Annotated[
    float, metres("b", "Distance between the feet, athwartships", (2.2, 2.5), 2.26, "Between their midpoints.")
]
ContainerMasses = Annotated[
    list[float],
    Items(
        Number("W", "t", "Mass of the container", above=0, most=100, usual=(2, 36), example=20),
        group="containers",
        example=[26, 20, 14],
        fewest=1,
    ),
]
ContainerCentres = Annotated[
    list[float],
    Items(
        metres("z", "Container's centre above the cover top", (1.2, 15), 1.3),
        group="containers",
        example=[1.3, 3.9, 6.5],
        fewest=1,
    ),
]


def _foot_force(symbol: str, label: str, example: float) -> Number:
    return Number(
        symbol,
        "kN",
        label,
        least=0,
        most=10_000,
        usual=(50, 800),
        example=example,
        help="As a magnitude. Compare like with like: all four from the same load case.",
    )


EndFootForce = Annotated[float, _foot_force("P_end", "Foot force of the mixed stack at the cover's end", 230)]
MiddleFootForce = Annotated[float, _foot_force("P_mid", "Foot force of the mixed stack at the cover's middle", 120)]
FortyFootForce = Annotated[float, _foot_force("P_40", "Foot force of the design 40 ft stack", 255)]
TwentyFootForce = Annotated[float, _foot_force("P_20", "Foot force of the design 20 ft stack", 170)]
CoverMass = Annotated[float, Number("m_h", "t", "Mass of the cover", above=0, most=2000, usual=(5, 80), example=24)]
LashedMass = Annotated[
    float, Number("m_c", "t", "Mass of cargo lashed on the cover", least=0, most=20_000, usual=(0, 1000), example=300)
]


@calculation("Table 17.2", "17.B.2.1.1")
def hatch_cover_weather_load(
    *,
    length: LoadLineLength,
    x: CoverMiddle,
    position: DeckPosition,
    raised_deck: RaisedDeck,
    reduced_freeboard: ReducedFreeboard,
) -> Result:
    """Tabulated vertical weather load on a hatch cover.

    The deck load of 17.B.2.1.4 is a further minimum. With an increased freeboard (17.B.2.1.3), describe the deck as the
    superstructure deck that it counts as.
    """
    require(x <= length, "x", f"must lie on the ship, from 0 to L_C = {length:g} m")
    place = step("relative_position", "x/L_C", x / length)
    if position == "position_2":
        if length <= 100:
            p_h = 9.81 / 76 * (1.1 * length + 87.6)
        else:
            p_h = 9.81 * step(
                "mass_per_area", "m", 2.1 if raised_deck else 2.6, "t/m2", label="Load as a mass per area"
            )
    elif place <= 0.75 or raised_deck:
        p_h = (
            9.81 / 76 * (1.5 * length + 116)
            if length <= 100
            else 9.81 * step("mass_per_area", "m", 3.5, "t/m2", label="Load as a mass per area")
        )
    elif length <= 100:
        p_h = 9.81 / 76 * ((4.28 * length + 28) * place - 1.71 * length + 95)
    else:
        l_1 = step("design_length", "L_1", at_most(length, 340), "m")
        if reduced_freeboard:
            p_h = 9.81 * ((0.1452 * l_1 - 8.52) * place - 0.1089 * l_1 + 9.89)
        else:
            p_h = 9.81 * ((0.0296 * l_1 + 3.04) * place - 0.0222 * l_1 + 1.22)
    return outputs(pressure=step("pressure", "p_H", p_h, "kN/m2", label="Vertical weather load"))


@calculation("17.B.2.1.4", example={"x": 93, "z": 10.9})
def hatch_cover_governing_weather_load(
    *,
    table_pressure: TablePressure,
    length: Length,
    depth: Depth,
    draught: Draught,
    block_coefficient: BlockCoefficient,
    service_range: ServiceRange,
    x: FromAftEnd,
    z: AboveBase,
    member: Member,
    deck: WeatherDeck = "strength_or_forecastle",
    probability_factor: ProbabilityFactor = USUAL_PROBABILITY_FACTOR,
) -> Result:
    """Vertical weather load on a hatch cover, with the deck load as its minimum.

    Here x is to the middle of the cover, and z to its top plating. The deck is the one that the hatch stands on.
    """
    p_d = weather_deck_load(
        length=length,
        depth=depth,
        draught=draught,
        block_coefficient=block_coefficient,
        service_range=service_range,
        x=x,
        z=z,
        member=member,
        deck=deck,
        probability_factor=probability_factor,
    ).pressure
    p_d = step("deck_pressure", "p_D", p_d, "kN/m2", label="Deck load at the cover's height")
    p_h = step("pressure", "p_H", at_least(table_pressure, p_d), "kN/m2", label="Vertical weather load")
    return outputs(pressure=p_h, deck_pressure=p_d)


@calculation("17.B.2.1.5")
def hatch_horizontal_load(
    *,
    wall_pressure: WallPressure,
    part: ExposedPart,
    bulk_carrier: BulkCarrier,
    foremost_face: ForemostFace = False,
    forecastle: Forecastle = False,
) -> Result:
    """Horizontal weather load on a cover's edge girder or on a coaming.

    Only bulk carriers have a minimum here; it is 0 for other ships.
    """
    if bulk_carrier and foremost_face and forecastle and part == "edge_girder":
        reading("bki.hatch_skirt_behind_forecastle")
    if not bulk_carrier:
        minimum = 0.0
    elif foremost_face and not forecastle:
        minimum = 230.0 if part == "edge_girder" else 290.0
    else:
        minimum = 175.0 if part == "edge_girder" else 220.0
    minimum = step("minimum_pressure", "p_A,min", minimum, "kN/m2")
    p_a = step("pressure", "p_A", at_least(wall_pressure, minimum), "kN/m2", label="Horizontal design load")
    return outputs(pressure=p_a, minimum_pressure=minimum)


@calculation("17.B.2.3.2")
def upright_stack_corner_load(*, length: Length, speed: Speed, x: FromAftEnd, stack_mass: StackMass) -> Result:
    """Load under each corner of a container stack, with the ship upright."""
    a_v = vertical_acceleration_factor(length=length, speed=speed, x=x).acceleration_factor
    return outputs(
        corner_load=step("corner_load", "P", 9.81 * (stack_mass / 4) * (1 + a_v), "kN"), acceleration_factor=a_v
    )


@calculation("17.B.2.3.3")
def container_stack_centre(*, container_masses: ContainerMasses, container_centres: ContainerCentres) -> Result:
    """Mass of a container stack, and the height of its centre of gravity above the cover."""
    mass = step("stack_mass", "M", total(container_masses), "t")
    moment = total(z * w for z, w in zip(container_centres, container_masses, strict=True))
    return outputs(stack_centre=step("stack_centre", "h_m", moment / mass, "m"), stack_mass=mass)


@calculation("17.B.2.3.3")
def heeled_stack_corner_loads(
    *,
    length: Length,
    speed: Speed,
    x: FromAftEnd,
    stack_mass: StackMass,
    stack_centre: StackCentre,
    foot_spacing: FootSpacing,
) -> Result:
    """Forces at the feet of a container stack, with the ship rolling.

    They act at each end of the stack. Vertical forces are positive downwards, so a negative one lifts the cover.
    """
    a_v = vertical_acceleration_factor(length=length, speed=speed, x=x).acceleration_factor
    weight, tipping = 9.81 * (stack_mass / 2) * (1 + a_v), 0.42 * (stack_centre / foot_spacing)
    a_z = step("high_side_force", "A_z", weight * (0.45 - tipping), "kN")
    b_z = step("low_side_force", "B_z", weight * (0.45 + tipping), "kN")
    b_y = step("transverse_force", "B_y", 2.4 * stack_mass, "kN")
    return outputs(low_side_force=b_z, high_side_force=a_z, transverse_force=b_y)


@calculation("17.B.2.3.5")
def mixed_stowage_check(
    *,
    end_force: EndFootForce,
    middle_force: MiddleFootForce,
    forty_foot_force: FortyFootForce,
    twenty_foot_force: TwentyFootForce,
) -> Result:
    """Foot forces of a stack that mixes 20 ft and 40 ft containers."""
    ends = verdict("ends_pass", not_above(end_force, forty_foot_force), label="Ends of the cover")
    middle = verdict("middle_passes", not_above(middle_force, twenty_foot_force), label="Middle of the cover")
    return outputs(
        passes=verdict("passes", all_of(ends, middle), label="Mixed stowage"), ends_pass=ends, middle_passes=middle
    )


@calculation("17.B.2.6")
def hatch_cover_mass_forces(*, cover_mass: CoverMass, lashed_mass: LashedMass) -> Result:
    """Horizontal mass forces on a cover's supports and stoppers.

    The two need not be taken together.
    """
    m = step("mass", "m", cover_mass + lashed_mass, "t")
    g = step("gravity", "g", 9.81, "m/s2")
    along = step("longitudinal_force", "F_h,x", m * 0.2 * g, "kN")
    return outputs(transverse_force=step("transverse_force", "F_h,y", m * 0.5 * g, "kN"), longitudinal_force=along)

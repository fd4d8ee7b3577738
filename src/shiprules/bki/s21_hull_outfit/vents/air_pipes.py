"""Section 21.F: air pipes, and the strength of pipes and ventilators on the foredeck."""

from typing import Annotated

from shiprules.bki.quantities import FromAftEnd, Length, YieldStrength
from shiprules.bki.s21_hull_outfit.openings.discharges import PipeDiameter
from shiprules.core import (
    PI,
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
    note,
    notice,
    outputs,
    reading,
    require,
    sqrt,
    step,
    verdict,
)

PipeDeck = Annotated[str, Choice("Deck", {"freeboard": "Freeboard deck", "superstructure": "Superstructure deck"})]
DeckHeight = Annotated[
    float,
    Number("d", "m", "Exposed deck above the summer load waterline", least=0, most=60, usual=(1, 12), example=5.2),
]
Contract = Annotated[
    str,
    Choice(
        "Ship",
        {
            "from_2004": "Contracted on or after 1 January 2004",
            "earlier_dry_cargo": "Earlier bulk, ore or combination carrier, or general dry cargo ship",
            "earlier_other": "Any other earlier ship, such as a container, vehicle, ro-ro or woodchip carrier",
        },
    ),
]
Seagoing = Annotated[bool, Flag("Seagoing service")]
ServesForward = Annotated[bool, Flag("Serves a space that lies wholly or partly forward of the collision bulkhead")]
TankerVenting = Annotated[bool, Flag("Part of a tanker's cargo venting or inert gas system")]
HEADS = {"head": "Air pipe or ventilator head", "cylindrical_head": "Cylindrical head with its axis vertical"}
Component = Annotated[str, Choice("Component", {"pipe": "Pipe", **HEADS})]
HeadShape = Annotated[str, Choice("Head", HEADS)]
Sheltered = Annotated[bool, Flag("Immediately behind a breakwater or forecastle (a bulwark does not count)")]
PipeLength = Annotated[
    float,
    Number(
        "h_p",
        "m",
        "Bare pipe above the section considered",
        above=0,
        most=20,
        usual=(0.3, 2),
        example=0.76,
        help="From the deck, flange or bracket toe up to the head.",
    ),
]
HeadArea = Annotated[
    float,
    Number("A_h", "cm2", "Largest projected area of the head", above=0, most=200_000, usual=(200, 4000), example=1100),
]
HeadLever = Annotated[
    float,
    Number("h_h", "m", "Centre of the head's area above the section", above=0, most=25, usual=(0.5, 2.5), example=0.92),
]
WallThickness = Annotated[
    float, Number("t", "mm", "Gross wall thickness as fitted", above=0, most=60, usual=(6, 14), example=8.5)
]
AirPipeSize = Annotated[
    str,
    Choice(
        "Nominal diameter",
        {f"{size}A": f"{size}A" for size in (65, 80, 100, 125, 150, 175, 200, 250, 300, 350)},
        example="200A",
    ),
]
VentilatorSize = Annotated[
    str,
    Choice(
        "Nominal diameter",
        {f"{size}A": f"{size}A" for size in (80, 100, 150, 200, 250, 300, 350, 400, 450, 500)},
        example="300A",
    ),
]

SHAPE_COEFFICIENTS = {"pipe": 0.5, "cylindrical_head": 0.8, "head": 1.3}
AIR_PIPES = KeyTable("bki/s21_hull_outfit/vents/table_21.3.csv", "Table 21.3")
VENTILATORS = KeyTable("bki/s21_hull_outfit/vents/table_21.4.csv", "Table 21.4")
BRACKETS = "Three or more radial brackets, at least 8 mm thick (gross) and 100 mm long, with their toes supported"


def green_sea_height(length: float) -> float:
    return step("limiting_height", "d_1", least(0.1 * length, 22), "m", clause="21.F.5.3.1")


def water_velocity(length: float, deck_height: float) -> float:
    d_1 = green_sea_height(length)
    require(
        not_above(deck_height, d_1), "deck_height", "must not exceed the lesser of 0.1 L and 22 m", clause="21.F.5.3.1"
    )
    v = 13.5 if deck_height <= 0.5 * d_1 else 13.5 * sqrt(2 * at_least(1 - deck_height / d_1, 0))
    return step("water_velocity", "V", v, "m/s", clause="21.F.5.3.1")


def protection_coefficient(sheltered: bool) -> float:
    return step("protection_coefficient", "C_p", 0.7 if sheltered else 1.0, clause="21.F.5.3.1")


def green_sea_pressure(velocity: float, c_d: float, c_p: float) -> float:
    return 0.5 * velocity**2 * 1.025 * c_d * 3.2 * c_p


@calculation("21.F.1", "21.F")
def air_pipe_height(*, deck: PipeDeck) -> Result:
    """Least height of an air pipe, from the deck to where water can enter."""
    return outputs(minimum_height=step("minimum_height", "h", 760.0 if deck == "freeboard" else 450.0, "mm"))


@calculation("21.F.5.2", "21.F.5.1", "21.F", example={"x": 102})
def fore_deck_pipe_scope(
    *,
    length: Length,
    x: FromAftEnd,
    deck_height: DeckHeight,
    contract: Contract = "from_2004",
    seagoing: Seagoing = True,
    serves_forward_space: ServesForward = True,
    tanker_venting: TankerVenting = False,
) -> Result:
    """Whether an air pipe or ventilator must be designed for green seas.

    A fitting forward of L's fore end is in the forward quarter too. For ships contracted before 2004 the height of
    the deck is no criterion; the space served is.
    """
    forward = step("in_forward_quarter", "", not_below(x, 0.75 * length), clause="21.F.5.1")
    if tanker_venting or contract == "earlier_other":
        applies = False
    elif contract == "from_2004":
        low = not not_below(deck_height, green_sea_height(length))
        applies = all_of(forward, seagoing, length >= 80, low)
    else:
        applies = all_of(forward, serves_forward_space, length >= 100)
    return outputs(applies=step("applies", "", applies))


@calculation("21.F.5.3.1")
def fore_deck_pipe_pressure(
    *, length: Length, deck_height: DeckHeight, component: Component, sheltered: Sheltered = False
) -> Result:
    """Green sea pressure on an air pipe, a ventilator or its head."""
    v = water_velocity(length, deck_height)
    c_d = step("shape_coefficient", "C_d", SHAPE_COEFFICIENTS[component])
    c_p = protection_coefficient(sheltered)
    note("Sea water of 1.025 t/m³, and a slamming coefficient of 3.2")
    return outputs(pressure=step("pressure", "p", green_sea_pressure(v, c_d, c_p), "kN/m2"), water_velocity=v)


@calculation("21.F.5.3.2", "21.F.5.3.1")
def fore_deck_pipe_force(
    *,
    length: Length,
    deck_height: DeckHeight,
    outside_diameter: PipeDiameter,
    pipe_length: PipeLength,
    head_area: HeadArea,
    head_shape: HeadShape,
    sheltered: Sheltered = False,
) -> Result:
    """Horizontal green sea force on a pipe and its head."""
    v = water_velocity(length, deck_height)
    c_p = protection_coefficient(sheltered)
    p_p = step(
        "pipe_pressure", "p_p", green_sea_pressure(v, SHAPE_COEFFICIENTS["pipe"], c_p), "kN/m2", clause="21.F.5.3.1"
    )
    p_h = step(
        "head_pressure", "p_h", green_sea_pressure(v, SHAPE_COEFFICIENTS[head_shape], c_p), "kN/m2", clause="21.F.5.3.1"
    )
    f_p = step("pipe_force", "F_p", p_p * outside_diameter / 1000 * pipe_length, "kN")
    f_h = step("head_force", "F_h", p_h * head_area / 10_000, "kN")
    return outputs(force=step("force", "F", f_p + f_h, "kN"), pipe_force=f_p, head_force=f_h)


@calculation("21.F.5.4.1", "21.F.5.4")
def fore_deck_pipe_strength(
    *,
    length: Length,
    deck_height: DeckHeight,
    outside_diameter: PipeDiameter,
    thickness: WallThickness,
    pipe_length: PipeLength,
    head_area: HeadArea,
    head_lever: HeadLever,
    head_shape: HeadShape,
    yield_strength: YieldStrength,
    sheltered: Sheltered = False,
) -> Result:
    """Bending of a foredeck air pipe or ventilator at one section.

    The pipe is a round cantilever above the section. Its net section keeps the bore and loses 2 mm of wall from the
    outside. The Machinery Rules' least wall thickness applies as well.
    """
    require(thickness > 2, "thickness", "must exceed the corrosion addition of 2 mm")
    require(2 * thickness < outside_diameter, "thickness", "must be less than half the outside diameter")
    forces = fore_deck_pipe_force(
        length=length,
        deck_height=deck_height,
        outside_diameter=outside_diameter,
        pipe_length=pipe_length,
        head_area=head_area,
        head_shape=head_shape,
        sheltered=sheltered,
    )
    moment = step("bending_moment", "M", forces.pipe_force * pipe_length / 2 + forces.head_force * head_lever, "kNm")
    reading("bki.fore_deck_pipe_net_section")
    outer = step("net_diameter", "D_n", outside_diameter - 2 * 2.0, "mm")
    bore = step("bore", "D_i", outside_diameter - 2 * thickness, "mm")
    modulus = step("net_modulus", "W", PI * (outer**4 - bore**4) / (32 * outer) / 1000, "cm3")
    stress = step("bending_stress", "σ_b", 1000 * moment / modulus, "N/mm2")
    limit = step("permissible_stress", "σ_perm", 0.8 * yield_strength, "N/mm2")
    return outputs(
        bending_stress=stress,
        permissible_stress=limit,
        bending_moment=moment,
        passes=verdict("passes", not_above(stress, limit)),
    )


@calculation("Table 21.3", "21.F.5.4.2", "21.F.5.4")
def standard_fore_deck_air_pipe(
    *, nominal_diameter: AirPipeSize, thickness: WallThickness, head_area: HeadArea
) -> Result:
    """Wall and brackets of a 760 mm air pipe on the foredeck.

    `bracket_height` is 0 where no brackets are needed. `passes` judges the wall thickness alone.
    """
    row = AIR_PIPES.row(nominal_diameter)
    minimum = step("minimum_thickness", "t_min", row["thickness"], "mm")
    if row.has("head_area"):
        largest = step("tabulated_head_area", "A_max", row["head_area"], "cm2")
        if head_area > largest:
            notice(
                "The head is larger than the standard's: check the pipe and its brackets with fore_deck_pipe_strength.",
                clause="21.F.5.4.3",
            )
        needed = any_of(thickness < 10.5, head_area > largest)
    else:
        needed = True
    needed = step("brackets_required", "", needed)
    if needed:
        note(BRACKETS)
    height = step("bracket_height", "h_b", row["bracket_height"] if needed else 0, "mm")
    return outputs(
        minimum_thickness=minimum,
        brackets_required=needed,
        bracket_height=height,
        passes=verdict("passes", not_below(thickness, minimum)),
    )


@calculation("Table 21.4", "21.F.5.4.4", "21.F.5.4")
def standard_fore_deck_ventilator(*, nominal_diameter: VentilatorSize, head_area: HeadArea) -> Result:
    """Wall and brackets of a 900 mm ventilator on the foredeck.

    `bracket_height` is 0 where no brackets are needed. A head larger than the table's is refused.
    """
    row = VENTILATORS.row(nominal_diameter)
    minimum = step("minimum_thickness", "t_min", row["thickness"], "mm")
    if row.has("head_area"):
        largest = step("tabulated_head_area", "A_max", row["head_area"], "cm2")
        require(
            head_area <= largest, "head_area", "exceeds the table's: use fore_deck_pipe_strength", clause="21.F.5.4.4"
        )
    needed = step("brackets_required", "", row.has("bracket_height"))
    if needed:
        note(BRACKETS)
    height = step("bracket_height", "h_b", row["bracket_height"] if needed else 0, "mm")
    return outputs(minimum_thickness=minimum, brackets_required=needed, bracket_height=height)

"""Section 1.H: the principal dimensions, and the positions of deck openings."""

from typing import Annotated

from shiprules.bki.quantities import Draught, Length
from shiprules.core import (
    Choice,
    Number,
    Result,
    calculation,
    clamp,
    greatest,
    not_above,
    not_below,
    note,
    outputs,
    reading,
    require,
    step,
)

WaterlineLength = Annotated[
    float,
    Number(
        "L_WL",
        "m",
        "Extreme length on the waterline",
        above=0,
        most=520,
        usual=(20, 360),
        example=114,
        help="At the scantling draught.",
    ),
]
StemToRudder = Annotated[
    float,
    Number(
        "L_R",
        "m",
        "Length from the stem to the rudder",
        above=0,
        most=520,
        usual=(20, 350),
        example=110,
        help="On the scantling waterline, from the stem's fore side to the rudder post's after side or, with no post, "
        "to the centre of the stock. Leave it out only if the ship has no rudder stock.",
    ),
]
FreeboardWaterlineLength = Annotated[
    float,
    Number(
        "L_85",
        "m",
        "Total length on the waterline at 0.85 H_c",
        above=0,
        most=520,
        usual=(20, 360),
        example=115.5,
        help="If the stem is concave above this waterline, measure from below its aftermost point there.",
    ),
]
StemToStock = Annotated[
    float,
    Number(
        "L_S",
        "m",
        "Length from the stem to the rudder stock's axis",
        above=0,
        most=520,
        usual=(20, 350),
        example=110.6,
        help="On the same waterline and from the same forward point. Leave it out only if there is no rudder stock.",
    ),
]
LeastMouldedDepth = Annotated[
    float,
    Number(
        "H_c",
        "m",
        "Least moulded depth",
        above=0,
        most=60,
        usual=(2, 30),
        example=9.2,
        help="At side, between the upper faces of the keel and of the freeboard deck's beam.",
    ),
]
DisplacedVolume = Annotated[
    float,
    Number(
        "∇",
        "m3",
        "Moulded displacement volume",
        above=0,
        most=1e6,
        usual=(100, 200_000),
        example=9980,
        help="At the scantling draught. A volume, not a mass.",
    ),
]
WaterlineBreadth = Annotated[
    float, Number("B_Sc", "m", "Moulded breadth amidships at draught T", above=0, most=100, usual=(5, 60), example=18)
]
OpeningDeck = Annotated[
    str,
    Choice(
        "Exposed deck",
        {
            "freeboard": "Freeboard deck",
            "raised_quarter": "Raised quarterdeck",
            "first_superstructure": "First superstructure deck above the freeboard deck",
            "higher_superstructure": "A higher superstructure deck",
        },
        example="first_superstructure",
    ),
]
LoadLineLength = Annotated[
    float, Number("L_c", "m", "Load line length", above=0, most=520, usual=(24, 350), example=110.9)
]
AbaftBow = Annotated[
    float,
    Number(
        "x_F",
        "m",
        "Distance aft of the forward end of L_c",
        least=-30,
        most=550,
        usual=(0, 150),
        example=12,
        help="Negative for an opening forward of that perpendicular.",
    ),
]
DeckHeight = Annotated[
    float, Number("h", "m", "Height of the deck above the freeboard deck", least=0, most=60, usual=(0, 10), example=2.5)
]
StandardHeight = Annotated[
    float,
    Number(
        "h_N",
        "m",
        "Standard height of superstructure",
        least=1.8,
        most=2.3,
        usual=(1.8, 2.3),
        example=2.16,
        help="From the Load Line Convention, for the ship's length.",
    ),
]


@calculation("1.H.2.1")
def rule_length(*, waterline_length: WaterlineLength, stem_to_rudder: StemToRudder | None = None) -> Result:
    """Rule length.

    The length from stem to rudder, held between 96 and 97 % of the waterline. An unusual bow or stern is for BKI to
    consider.
    """
    if stem_to_rudder is None:
        note("No rudder stock")
        length = 0.97 * waterline_length
    else:
        shortest = step("least_length", "L_min", 0.96 * waterline_length, "m")
        longest = step("greatest_length", "L_max", 0.97 * waterline_length, "m")
        length = clamp(stem_to_rudder, shortest, longest)
    return outputs(length=step("length", "L", length, "m", label="Rule length"))


@calculation("1.H.2.2")
def load_line_length(
    *,
    least_moulded_depth: LeastMouldedDepth,
    freeboard_waterline_length: FreeboardWaterlineLength,
    stem_to_stock: StemToStock | None = None,
) -> Result:
    """Load line length.

    Both lengths are measured at `waterline_height` above the top of the keel. With a raked keel, that waterline is
    parallel to the designed one.
    """
    height = step("waterline_height", "z_85", 0.85 * least_moulded_depth, "m")
    length = 0.96 * freeboard_waterline_length
    if stem_to_stock is None:
        note("No rudder stock")
    else:
        length = greatest(length, stem_to_stock)
    return outputs(load_line_length=step("load_line_length", "L_c", length, "m"), waterline_height=height)


@calculation("1.H.4")
def moulded_block_coefficient(
    *, displaced_volume: DisplacedVolume, length: Length, breadth: WaterlineBreadth, draught: Draught
) -> Result:
    """Block coefficient at the scantling draught, on the rule length."""
    c_b = displaced_volume / (length * breadth * draught)
    require(not_above(c_b, 1), "displaced_volume", "must not exceed the box L × B × T")
    return outputs(block_coefficient=step("block_coefficient", "C_B", c_b))


@calculation("1.H.6.7")
def deck_opening_position(
    *,
    deck: OpeningDeck,
    load_line_length: LoadLineLength,
    distance_from_bow: AbaftBow,
    deck_height: DeckHeight,
    standard_height: StandardHeight,
) -> Result:
    """Position 1 or 2 of a hatchway, door or ventilator on an exposed deck.

    Position 1 is the more exposed. The distance and heights matter only on a superstructure deck.
    """
    if deck in ("freeboard", "raised_quarter"):
        position = 1
    elif not_above(distance_from_bow, step("forward_quarter", "x_q", load_line_length / 4, "m")):
        is_high = bool(not_below(deck_height, 2 * standard_height))
        is_first = deck == "first_superstructure"
        if is_high == is_first:
            reading("bki.opening_position_forward")
        position = 2 if is_high and not is_first else 1
    elif not_below(deck_height, standard_height):
        position = 2
    else:
        reading("bki.opening_position_aft")
        position = 1
    return outputs(position=step("position", "", position))

"""Sections 2.2.4.2, 2.2.4.6 and 2.2.4.16: what the tiller adds to the bending of the stock."""

from typing import Annotated, NamedTuple

from shiprules.core import Choice, Number, Result, calculation, outputs, reading, require, step

TillerSide = Annotated[
    str,
    Choice(
        "Tiller or quadrant",
        {
            "forward": "Single arm, forward of the stock",
            "aft": "Single arm, abaft the stock",
            "couple": "Pairs of forces: four rams or rotary vanes",
        },
    ),
]
TillerTorque = Annotated[
    float,
    Number(
        "M_t",
        "kNm",
        "Torque on the stock",
        least=0,
        most=200_000,
        usual=(10, 2000),
        example=330,
        help="M_t ahead, or M_as astern.",
    ),
]
TillerRadius = Annotated[
    float,
    Number(
        "r_1",
        "m",
        "Radius of the quadrant or arm of the tiller force",
        above=0,
        most=10,
        usual=(0.3, 2),
        example=0.9,
        help="From the axis of the stock.",
    ),
]
TillerForce = Annotated[
    float,
    Number(
        "P",
        "kN",
        "Side force from the tiller",
        least=-100_000,
        most=100_000,
        usual=(-800, 800),
        example=367,
        help="From 2.2.4.2, with its sign. 0 for a gear that applies a pure couple.",
    ),
]
TillerPosition = Annotated[
    str,
    Choice(
        "Tiller position", {"above": "Case I: above the upper bearing", "below": "Case II: between supports 1 and 2"}
    ),
]
TillerDistance = Annotated[
    float,
    Number(
        "l_t",
        "m",
        "From the upper bearing to the tiller",
        least=0,
        most=10,
        usual=(0, 1),
        example=0.4,
        help="l_7 upwards in case I, l_8 downwards in case II.",
    ),
]
BearingSpan = Annotated[
    float,
    Number(
        "l_1",
        "m",
        "From the upper bearing down to support 2",
        above=0,
        most=30,
        usual=(1, 6),
        example=3.2,
        help="Support 2 is the lower bearing of the stock, or for types VII to XII the upper pintle or axle bearing.",
    ),
]


class Tiller(NamedTuple):
    """P_I and P_II, of which one is zero, and the lever l_7 or l_8 of the other."""

    above: float
    below: float
    lever: float


def place_tiller(force: float, position: str, distance: float, bearing_span: float | None = None) -> Tiller:
    reading("vrs.rudder_figure_dimensions")
    if position == "below" and bearing_span is not None:
        require(distance < bearing_span, "tiller_distance", "must be less than the bearing span in case II")
    p_i = step("force_above", "P_I", force if position == "above" else 0.0, "kN", clause="2.2.4.2")
    p_ii = step("force_below", "P_II", force if position == "below" else 0.0, "kN", clause="2.2.4.2")
    return Tiller(p_i, p_ii, distance)


def upper_bearing_moment(tiller: Tiller) -> float:
    return step("upper_bearing_moment", "M_1", tiller.above * tiller.lever, "kNm", clause="2.2.4.6")


def upper_bearing_reaction(m_2: float, tiller: Tiller, l_1: float, clause: str) -> float:
    r_1 = m_2 / l_1 - tiller.above * (1 + tiller.lever / l_1) - tiller.below * (1 - tiller.lever / l_1)
    return step("upper_bearing_reaction", "R_1", r_1, "kN", clause=clause)


def tiller_moment(r_1: float, position: str, distance: float) -> float:
    m_s = r_1 * distance if position == "below" else 0.0
    return step("tiller_moment", "M_s", m_s, "kNm", label="Bending moment at the tiller", clause="2.2.4.16")


@calculation("2.2.4.2")
def tiller_side_force(*, rudder_torque: TillerTorque, tiller_radius: TillerRadius, tiller_side: TillerSide) -> Result:
    """Side force that the steering gear puts on the stock.

    Positive for a tiller forward of the stock, and negative for one abaft it.
    """
    if tiller_side == "couple":
        force = 0.0
    else:
        force = rudder_torque / tiller_radius if tiller_side == "forward" else -rudder_torque / tiller_radius
    return outputs(tiller_force=step("tiller_force", "P", force, "kN"))

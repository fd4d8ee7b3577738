"""The outfit of one helideck under VRS and RS. BKI's Section 7.C gives its strength, which those two leave out."""

from typing import Annotated

from shiprules import rs, vrs
from shiprules.core import Flag, Number, Result, outputs, step
from shiprules.study.comparison import Amounts, Comparison, Measure, Ship, particulars

from .scope import HEADINGS

HelicopterLength = Annotated[
    float,
    Number(
        "D", "m", "Overall length of the helicopter, rotors turning", above=0, most=60, usual=(10, 26), example=17.5
    ),
]
OldKeel = Annotated[bool, Flag("Keel laid before 1 January 2012")]
SlopedEdge = Annotated[bool, Flag("The edges of steps slope at 1 in 3")]

# The books give each limit beside a verdict on something fitted. No limit depends on what is fitted.
_LEAST_NET = {"net_width": 1.5, "net_slope": 10, "edge_height": 0}


@particulars
def helideck(
    *, helicopter_length: HelicopterLength, keel_before_2012: OldKeel = False, sloped_edge: SlopedEdge = False
) -> Result:
    """A helideck on a seagoing ship."""
    return outputs(d_value=step("d_value", "D", helicopter_length, "m"))


def _vrs_outfit(ship: Ship) -> Amounts:
    ship.work(vrs.helideck_landing_net)
    ship.work(vrs.helideck_safety_net, **_LEAST_NET)
    amounts = ship.amounts("net_side", net_edge="greatest_edge_height")
    for name, place in (("step_inside", "inside"), ("step_on_perimeter", "perimeter")):
        ship.work(vrs.helideck_step_height, place=place, step_height=0)
        amounts[name] = ship.amount("greatest_height")
    return amounts


def _rs_outfit(ship: Ship) -> Amounts:
    age = {"keel_laid_before_2012": ship.keel_before_2012}
    ship.work(rs.helideck_landing_net)
    ship.work(rs.helideck_safety_net, **_LEAST_NET, **age)
    amounts = ship.amounts("net_side", net_edge="greatest_edge_height")
    for name in ("step_inside", "step_on_perimeter"):
        ship.work(rs.helideck_obstacle_height, obstacle=name, height=0, bevelled_edge=ship.sloped_edge, **age)
        amounts[name] = ship.amount("greatest_height")
    return amounts


outfit = Comparison(
    "helidecks.outfit",
    "Outfit of a helideck",
    helideck,
    {
        "net_side": Measure("Recommended side of the winter net", "m"),
        "step_inside": Measure("Highest step inside the perimeter line", "mm", "lower"),
        "step_on_perimeter": Measure("Highest step on the perimeter", "mm", "lower"),
        "net_edge": Measure("Highest edge of the safety net", "mm", "lower"),
    },
    {"vrs": _vrs_outfit, "rs": _rs_outfit},
    headings=HEADINGS,
    caution="Steps are allowed only as an exception. The aviation rules of ICAO and the flag also apply.",
)

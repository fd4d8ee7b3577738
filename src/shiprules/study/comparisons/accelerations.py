"""Design accelerations at one point of a ship under BKI and VRS."""

from typing import Annotated

from shiprules import bki, vrs
from shiprules.bki.quantities import BlockCoefficient, Breadth, Draught, Length, ServiceRange, Speed
from shiprules.bki.s04_design_loads.accelerations import MetacentricHeight
from shiprules.bki.s04_design_loads.basic_loads import ProbabilityFactor
from shiprules.core import Number, Result, outputs, require, step
from shiprules.study.comparison import Amounts, Comparison, Measure, Ship, particulars
from shiprules.vrs.quantities import AboveWaterline, NavigationArea

from .scope import HEADINGS

Place = Annotated[float, Number("x/L", "", "Place, from the aft end of L", least=0, most=1, usual=(0, 1), example=0.8)]


@particulars
def point_on_board(
    *,
    length: Length,
    breadth: Breadth,
    draught: Draught,
    block_coefficient: BlockCoefficient,
    speed: Speed,
    metacentric_height: MetacentricHeight,
    place: Place,
    height: AboveWaterline,
    service_range: ServiceRange = "unlimited",
    probability_factor: ProbabilityFactor = 1.0,
    navigation_area: NavigationArea = "A",
) -> Result:
    """The centre of gravity of an item of cargo or equipment."""
    require(height >= -draught, "height", "must not be below the base line")
    return outputs(
        x=step("x", "x", place * length, "m"),
        above_base=step("above_base", "z_b", draught + height, "m", label="Height above the base line"),
    )


_DIRECTIONS = ("transverse", "vertical", "longitudinal")


def _components(ship: Ship) -> Amounts:
    return {direction: ship.amount(f"{direction}_acceleration") for direction in _DIRECTIONS}


def _bki(ship: Ship) -> Amounts:
    ship.work(bki.design_accelerations, z=ship.amount("above_base"))
    return _components(ship)


def _vrs(ship: Ship) -> Amounts:
    ship.work(vrs.design_accelerations, z=ship.amount("height"))
    return _components(ship)


components = Comparison(
    "accelerations.components",
    "Design accelerations, as shares of gravity",
    point_on_board,
    {direction: Measure(direction.capitalize(), "") for direction in _DIRECTIONS},
    {"bki": _bki, "vrs": _vrs},
    headings=HEADINGS,
    caution="Each acts either way, and on its own. The vertical one leaves out the item's weight.",
)

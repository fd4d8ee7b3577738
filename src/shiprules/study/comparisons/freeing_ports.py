"""Freeing ports of one well on the freeboard deck, at sea under BKI and on inland waters under PRS."""

from functools import partial
from typing import Annotated

from shiprules import bki, prs
from shiprules.bki.s21_hull_outfit.openings.freeing_ports import SheerRatio
from shiprules.core import Number, Result, outputs, require, step
from shiprules.study.comparison import Amounts, Comparison, Measure, Ship, particulars

from .quantities import Length

WellLength = Annotated[float, Number("l", "m", "Length of the well", above=0, most=300, usual=(5, 80), example=50)]
BulwarkHeight = Annotated[
    float, Number("h", "m", "Mean height of the bulwark", least=0.1, most=3, usual=(0.5, 1.8), example=1)
]


@particulars
def well(*, length: Length, well_length: WellLength, bulwark_height: BulwarkHeight, sheer_ratio: SheerRatio) -> Result:
    """A well on the freeboard deck, across which water flows freely."""
    require(well_length <= length, "well_length", "must not exceed the ship's length")
    return outputs(bulwark_area=step("bulwark_area", "A_b", well_length * bulwark_height, "m2"))


def _bki_ports(ship: Ship) -> Amounts:
    ship.work(bki.freeing_port_area, bulwark_length=ship.well_length, deck="freeboard")
    return ship.amounts("area")


def _prs_ports(operating_area: str, ship: Ship) -> Amounts:
    ship.work(prs.freeing_port_area, operating_area=operating_area, has_sheer=ship.sheer_ratio > 0)
    return ship.amounts("area")


area = Comparison(
    "freeing_ports.area",
    "Freeing ports",
    well,
    {"area": Measure("Area on each side", "m2")},
    {"bki": _bki_ports, "prs_1": partial(_prs_ports, "1"), "prs_2": partial(_prs_ports, "2")},
    keep=("bulwark_height",),
    headings={"bki": "BKI", "prs_1": "PRS area 1", "prs_2": "PRS area 2"},
    caution="Inland freeing ports are no alternative for a seagoing ship. For PRS, any sheer above 0 counts as sheer.",
)

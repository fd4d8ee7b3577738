"""Sizes under a rule that allows no tolerance: one that is left out is proposed as the next round size up."""

from math import ceil

from .findings import Output, greatest_of
from .sheet import Sheet

PLATE_STEP = 0.5  # mm
DIAMETER_STEP = 5  # mm, for a stock or pintle


def size_above(required: float, step: float = 1) -> float:
    return step * ceil(round(required / step, 9))


def judge_size(
    sheet: Sheet,
    what: str,
    *required: Output,
    fitted: float | None,
    step: float = 1,
    remark: str = "",
    clause: str = "",
) -> float:
    """Gives the size that later items rest on: as fitted, or else as proposed."""
    proposed = size_above(greatest_of(*required).value, step)
    words = f"{proposed:g} {required[0].unit}".strip()
    sheet.at_least(what, *required, fitted=fitted, proposal=words, remark=remark, clause=clause)
    return proposed if fitted is None else fitted

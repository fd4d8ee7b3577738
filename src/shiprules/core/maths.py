"""The functions of a formula. Unlike those of `math`, they show in the working and take arrays.

Angles are in degrees, as the rules give them, unless the name ends in `_rad`.
"""

import math
from collections.abc import Callable, Iterable

from .run import CURRENT

PI = math.pi


def _of_one(operation: str) -> Callable[[float], float]:
    def function(value: float) -> float:
        return CURRENT.get().apply(operation, value)  # type: ignore[no-any-return]

    function.__name__ = function.__qualname__ = operation
    return function


sqrt, cbrt, exp, ln, log10 = map(_of_one, ("sqrt", "cbrt", "exp", "ln", "log10"))
sin, cos, tan, asin, acos, atan = map(_of_one, ("sin", "cos", "tan", "asin", "acos", "atan"))
sin_rad, cos_rad, tan_rad = map(_of_one, ("sin_rad", "cos_rad", "tan_rad"))
asin_rad, acos_rad, atan_rad = map(_of_one, ("asin_rad", "acos_rad", "atan_rad"))
sinh, cosh, tanh = map(_of_one, ("sinh", "cosh", "tanh"))


def _number(operation: str, *operands: float) -> float:
    return CURRENT.get().apply(operation, *operands)  # type: ignore[no-any-return]


def _truth(operation: str, *operands: float) -> bool:
    return CURRENT.get().apply(operation, *operands)  # type: ignore[no-any-return]


# These two and `total` skip `_number`, to save a call in the inner loops of numerical methods.
def at_least(value: float, minimum: float) -> float:
    """The value, raised to the rule's minimum. The working says when the minimum governs."""
    return CURRENT.get().apply("at_least", value, minimum)  # type: ignore[no-any-return]


def at_most(value: float, cap: float) -> float:
    """The value, cut to the rule's cap. The working says when the cap governs."""
    return CURRENT.get().apply("at_most", value, cap)  # type: ignore[no-any-return]


def clamp(value: float, minimum: float, cap: float) -> float:
    return at_most(at_least(value, minimum), cap)


def greatest(first: float, *others: float) -> float:
    """The greatest of several values of equal standing."""
    return _number("greatest", first, *others) if others else first


def least(first: float, *others: float) -> float:
    return _number("least", first, *others) if others else first


def total(terms: Iterable[float]) -> float:
    return CURRENT.get().apply("total", *terms)  # type: ignore[no-any-return]


def round_up(value: float, to: float = 1) -> float:
    """The next multiple of `to`: an int if `to` is one."""
    return _number("round_up", value, to)


def round_down(value: float, to: float = 1) -> float:
    return _number("round_down", value, to)


def round_nearest(value: float, to: float = 1) -> float:
    """The nearest multiple of `to`. A half goes up."""
    return _number("round_nearest", value, to)


def not_below(value: float, limit: float) -> bool:
    """`value >= limit`, where a value exactly on the limit is not failed by binary rounding."""
    return _truth("not_below", value, limit)


def not_above(value: float, limit: float) -> bool:
    return _truth("not_above", value, limit)


def all_of(first: bool, *others: bool) -> bool:
    """`and` for a verdict, whose working then shows every condition."""
    return _truth("all_of", first, *others)


def any_of(first: bool, *others: bool) -> bool:
    return _truth("any_of", first, *others)


def interpolate(x: float, start: tuple[float, float], end: tuple[float, float]) -> float:
    """The straight line through two points, between them only."""
    (x_0, y_0), (x_1, y_1) = start, end
    share = (x - x_0) / (x_1 - x_0)
    run = CURRENT.get()
    if run.locate((-1e-9, 1 + 1e-9), share, "") != 1:
        raise run.outside([x], f"must lie between {x_0} and {x_1}", "")
    return y_0 + (y_1 - y_0) * share

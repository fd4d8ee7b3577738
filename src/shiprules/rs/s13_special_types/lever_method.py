"""Numerical work on a righting lever curve that is straight between its points."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise

from shiprules.mechanics.lever_curves import NONE, crossings


def boundary(holds: Callable[[float], bool], good: float, bad: float) -> float:
    """By bisection, the last value from `good` towards `bad` for which the condition holds."""
    for _ in range(30):
        middle = (good + bad) / 2
        good, bad = (middle, bad) if holds(middle) else (good, middle)
    return good


def half_lever_angle(angles: Sequence[float], levers: Sequence[float]) -> float:
    """Where the curve, starting from no positive lever, first reaches half of its greatest."""
    first, _ = crossings(angles, levers, max(levers) / 2)
    return 0.0 if first == NONE else first


def crossing(start: float, lever: float, slope: float, upright: float) -> float:
    """Where a straight piece meets the heeling lever. The excess is convex, so Newton's method is safe."""
    angle = start
    for _ in range(60):
        excess = lever + slope * (angle - start) - upright * math.cos(math.radians(angle))
        if excess < 1e-13:
            break
        angle -= excess / (slope + math.radians(upright * math.sin(math.radians(angle))))
    return angle


def residual(
    angles: Sequence[float], levers: Sequence[float], upright: float, flooding: float
) -> tuple[float, float, float]:
    """First crossing with a cosine heeling lever (or `NONE`), residual area and greatest residual lever."""
    first, area, greatest = NONE, 0.0, 0.0
    for (a_0, l_0), (a_1, l_1) in pairwise(zip(angles, levers, strict=True)):
        slope = (l_1 - l_0) / (a_1 - a_0)
        start_excess = l_0 - upright * math.cos(math.radians(a_0))
        end_excess = l_1 - upright * math.cos(math.radians(a_1))
        if start_excess <= 0 and end_excess <= 0:
            continue
        low = a_0 if start_excess > 0 else crossing(a_1, l_1, slope, upright)
        high = a_1 if end_excess > 0 else crossing(a_0, l_0, slope, upright)
        first = max(low, 0.0) if first == NONE else first
        greatest = max(greatest, end_excess)
        end = min(high, flooding)
        if end > low:
            area += math.radians(end - low) * (l_0 + slope * ((low + end) / 2 - a_0))
            area -= upright * (math.sin(math.radians(end)) - math.sin(math.radians(low)))
        if end_excess <= 0:
            break
    return first, max(area, 0.0), greatest

"""Crossings and areas of a righting lever curve that is straight between its points. Angles are in degrees.

These work on plain numbers, so a rule runs them through `procedure`.
"""

from collections.abc import Sequence
from itertools import pairwise

NONE = -1.0


def crossings(angles: Sequence[float], levers: Sequence[float], heeling_lever: float) -> tuple[float, float]:
    """Where the curve first rises to the heeling lever, and where it next falls below it; `NONE` if it does not."""
    first = NONE
    for (a_0, l_0), (a_1, l_1) in pairwise(zip(angles, levers, strict=True)):
        rises, falls = l_0 < heeling_lever <= l_1, l_1 < heeling_lever <= l_0
        if rises or falls:
            angle = a_0 + (a_1 - a_0) * (heeling_lever - l_0) / (l_1 - l_0)
            if falls:
                return first, angle
            first = angle
    return first, NONE


def area(angles: Sequence[float], levers: Sequence[float], start: float, end: float) -> float:
    """Area under the curve between two angles, in metre-degrees."""
    result = 0.0
    for (a_0, l_0), (a_1, l_1) in pairwise(zip(angles, levers, strict=True)):
        low, high = max(a_0, start), min(a_1, end)
        if high > low:
            result += (high - low) * (l_0 + (l_1 - l_0) * ((low + high) / 2 - a_0) / (a_1 - a_0))
    return result

"""Geometry of a righting-lever curve that is straight between its points. Angles are in degrees."""

import math
from collections.abc import Iterator
from itertools import pairwise

from shiprules.mechanics.lever_curves import area


def _segments(angles: list[float], levers: list[float]) -> Iterator[tuple[float, float, float, float]]:
    """The start, end, first lever and slope of each straight piece."""
    for (start, first), (end, last) in pairwise(zip(angles, levers, strict=True)):
        yield start, end, first, (last - first) / (end - start)


def angles_out_of_order(angles: list[float]) -> int:
    return sum(after <= before for before, after in pairwise(angles))


def lever_at(angles: list[float], levers: list[float], angle: float) -> float:
    for start, end, first, slope in _segments(angles, levers):
        if angle < end:
            return first + slope * (angle - start)
    return levers[-1]


def dynamic_lever(angles: list[float], levers: list[float], angle: float) -> float:
    """Area under the curve from upright to the angle, in m rad."""
    return math.radians(area(angles, levers, 0, angle))


def steepest_secant_angle(angles: list[float], levers: list[float], roll: float) -> float:
    """Where the line from the dynamic curve at -roll is steepest: the tangent point, or else the curve's end."""
    at_roll = dynamic_lever(angles, levers, roll)

    def rise(angle: float) -> float:
        return math.degrees(dynamic_lever(angles, levers, angle) - at_roll)

    candidates = list(angles)
    for start, end, first, slope in _segments(angles, levers):
        # The line touches where lever × (θ + roll) equals the rise, which is a quadratic in θ + roll.
        excess = first * (start + roll) - rise(start)
        if slope < 0 < excess:
            candidates.append(min(math.sqrt((start + roll) ** 2 - 2 * excess / slope) - roll, end))
    return max(candidates, key=lambda angle: rise(angle) / (angle + roll))


def greatest_lever_from(angles: list[float], levers: list[float], start: float) -> float:
    beyond = (lever for angle, lever in zip(angles, levers, strict=True) if angle > start)
    return max([lever_at(angles, levers, start), *beyond])


def end_of_positive_levers(angles: list[float], levers: list[float]) -> float:
    """The first return to zero; the last angle if there is none; 0 if no lever is positive."""
    for (start, first), (end, last) in pairwise(zip(angles, levers, strict=True)):
        if first > 0 >= last:
            return start + (end - start) * first / (first - last)
    return angles[-1] if levers[-1] > 0 else 0.0

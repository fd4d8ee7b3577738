"""Area, neutral axis and moment of inertia of a cross-section built from parts, bending about a level axis.

Any consistent units will do, and heights may start from any level. To show each result as a step of its own, use
`centroid` and `inertia_about`, which `combined` is made of.
"""

from collections.abc import Sequence
from typing import NamedTuple

from shiprules.core import sqrt, total

Point = tuple[float, float]
"""Distance across, then height."""


class Part(NamedTuple):
    area: float
    height: float  # of its centroid
    own_inertia: float  # about the level axis through its centroid


class Section(NamedTuple):
    area: float
    neutral_axis: float
    inertia: float  # about the neutral axis


def rectangle(breadth: float, depth: float, bottom: float) -> Part:
    """An upright rectangle whose lower edge is at the height `bottom`."""
    return Part(breadth * depth, bottom + depth / 2, breadth * depth**3 / 12)


def plate_strip(start: Point, end: Point, thickness: float) -> Part:
    """A flat plate at any slope, between two different points on its middle line."""
    run, rise = end[0] - start[0], end[1] - start[1]
    width = sqrt(run**2 + rise**2)
    area = width * thickness
    return Part(area, (start[1] + end[1]) / 2, area * (rise**2 + (thickness * run / width) ** 2) / 12)


def area_mean(areas: Sequence[float], values: Sequence[float]) -> float:
    """The mean of the parts' values, each weighted by its area."""
    return total(area * value for area, value in zip(areas, values, strict=True)) / total(areas)


def centroid(areas: Sequence[float], heights: Sequence[float]) -> float:
    return area_mean(areas, heights)


def inertia_about(
    axis: float, areas: Sequence[float], heights: Sequence[float], own_inertias: Sequence[float]
) -> float:
    parts = zip(areas, heights, own_inertias, strict=True)
    return total(own + area * (height - axis) ** 2 for area, height, own in parts)


def combined(areas: Sequence[float], heights: Sequence[float], own_inertias: Sequence[float]) -> Section:
    """The parts acting as one. A hole is a part with negative area and own inertia; the net area must be positive.

    For a list of `Part`s, write `combined(*zip(*parts, strict=True))`.
    """
    axis = centroid(areas, heights)
    return Section(total(areas), axis, inertia_about(axis, areas, heights, own_inertias))

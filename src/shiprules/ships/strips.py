"""The steel of a half section as thin strips, and the properties of the whole section that they give."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import accumulate

from shiprules.mechanics.sections import Part, Point, combined, plate_strip

from .geometry import TOUCHING

Strip = tuple[Point, Point, float]
"""A rectangle of steel: the ends of its middle line, and its thickness in m."""


def part_of(strips: Sequence[Strip]) -> Part:
    """These strips and their mirror images. One that lies along the centreline counts once."""
    return Part(*combined(*zip(*map(_both_sides, strips), strict=True)))


def _both_sides(strip: Strip) -> Part:
    area, height, own = plate_strip(*strip)
    sides = 1 if max(abs(strip[0][0]), abs(strip[1][0])) < TOUCHING else 2
    return Part(sides * area, height, sides * own)


def horizontal_inertia(strips: Sequence[Strip]) -> float:
    """Of the whole section, about the centreline."""
    return sum(_both_sides(s).area * (s[0][0] ** 2 + s[0][0] * s[1][0] + s[1][0] ** 2) / 3 for s in strips)


class FirstMoments:
    """The first moment, about the neutral axis, of all the steel below a level. Give it strips of little height."""

    def __init__(self, strips: Sequence[Strip], neutral_axis: float) -> None:
        parts = sorted(map(_both_sides, strips), key=lambda part: part.height)
        self._heights = [part.height for part in parts]
        self._moments = [0.0, *accumulate(part.area * (neutral_axis - part.height) for part in parts)]

    def at(self, z: float) -> float:
        """Just below or just above the level, whichever gives more."""
        sides = bisect_left(self._heights, z - TOUCHING), bisect_right(self._heights, z + TOUCHING)
        return max(0.0, *(self._moments[side] for side in sides))

"""The geometry of a half section, whatever the society: lines of plating, where they meet, and the panels between.

Points are (y, z) in metres, from the centreline and the base line.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from shiprules.core import Number
from shiprules.core.quantities import Quantity, Unfit
from shiprules.mechanics.sections import Point

TOUCHING = 0.02  # m
_KNUCKLE = math.sin(math.radians(20))  # plating that meets at a flatter angle gives no support
_WIDEST_PANEL = 20.0  # m
_COORDINATE = Number("", "m", "Coordinate", least=0, most=100, usual=(0, 30), example=1)


class Position(Quantity):
    """Reads as a `Point`."""

    def __init__(self, label: str, help: str = "") -> None:
        self.label, self.unit, self.help, self.example = label, "m", help, [9.0, 1.2]

    @property
    def allowed(self) -> str:
        return "a point [y, z] in m, from the centreline and the base line, each from 0 to 100"

    def check(self, value: Any) -> Point:
        try:
            y, z = value if isinstance(value, (list, tuple)) else ()
            return _COORDINATE.check(y), _COORDINATE.check(z)
        except (Unfit, ValueError):
            raise Unfit(f"must be {self.allowed}") from None


def moved(point: Point, direction: Point, distance: float) -> Point:
    return point[0] + direction[0] * distance, point[1] + direction[1] * distance


def dot(one: Point, other: Point) -> float:
    return one[0] * other[0] + one[1] * other[1]


class Line:
    """Straight, or an arc of at most half a circle that bulges outboard and down, as a bilge does."""

    def __init__(self, start: Point, end: Point, radius: float | None = None) -> None:
        self.start, self.end, self.radius = start, end, radius
        self.length = chord = math.dist(start, end)
        self._heading = math.atan2(end[1] - start[1], end[0] - start[0])
        self._curvature = 0.0
        if radius is not None:
            half = math.asin(min(chord / (2 * radius), 1))
            turn = 1 if end[0] + end[1] > start[0] + start[1] else -1
            self.length, self._curvature = 2 * radius * half, turn / radius
            self._heading -= turn * half

    @property
    def slope(self) -> float:
        """Of its chord, in degrees above the horizontal."""
        return math.degrees(math.atan2(abs(self.end[1] - self.start[1]), abs(self.end[0] - self.start[0])))

    @property
    def on_centreline(self) -> bool:
        return max(self.start[0], self.end[0]) < TOUCHING

    def tangent(self, along: float) -> Point:
        heading = self._heading + self._curvature * along
        return math.cos(heading), math.sin(heading)

    def normal(self, along: float, towards: Point) -> Point:
        y, z = self.tangent(along)
        return (-z, y) if dot((-z, y), towards) >= 0 else (z, -y)

    def at(self, along: float) -> Point:
        chord = 2 * math.sin(self._curvature * along / 2) / self._curvature if self._curvature else along
        y, z = moved(self.start, self.tangent(along / 2), chord)
        return round(y, 6) + 0.0, round(z, 6) + 0.0

    def locate(self, point: Point, within: float = TOUCHING) -> float | None:
        """How far along the line a point lies, if it is on it."""
        offset, (y, z) = (point[0] - self.start[0], point[1] - self.start[1]), self.tangent(0)
        along = dot(offset, (y, z))
        if self._curvature:
            along = math.atan2(along * self._curvature, 1 - dot(offset, (-z, y)) * self._curvature) / self._curvature
        along = min(max(along, 0), self.length)
        return along if math.dist(self.at(along), point) <= within else None

    def points(self, step: float = math.inf) -> list[Point]:
        count = max(math.ceil(self.length / step), math.ceil(abs(self._curvature) * self.length / 0.06), 1)
        return [self.at(self.length * number / count) for number in range(count + 1)]


@dataclass(eq=False)
class Plating:
    """A strake. `join` fills in what it meets, and `supports` holds the distances along it at which it is held."""

    line: Line
    supports: list[float] = field(default_factory=list, init=False)
    seams: dict[int, tuple["Plating", int]] = field(default_factory=dict, init=False)  # by end: 0 or 1
    joined_ends: set[int] = field(default_factory=set, init=False)
    overlaps: "Plating | None" = field(default=None, init=False)

    def point(self, end: int) -> Point:
        return self.line.end if end else self.line.start

    def _inward(self, end: int) -> Point:
        return moved((0, 0), self.line.tangent(end * self.line.length), -1 if end else 1)

    def _gap(self, end: int) -> float | None:
        """From one end to the nearest support, if there is any."""
        if not self.supports:
            return None
        return self.line.length - max(self.supports) if end else min(self.supports)

    def _overhang(self, end: int, bilge_share: float) -> float:
        """How far the last panel runs on past one end: over seams, and mirrored at the centreline."""
        plating, run = self, 0.0
        if (gap := self._gap(end)) is not None and gap <= TOUCHING:
            return -gap
        while run < _WIDEST_PANEL:
            if end in plating.seams:
                plating, end = plating.seams[end]
            elif plating.point(end)[0] > TOUCHING or plating.line.on_centreline:
                break
            gap = plating._gap(end)
            if plating.line.radius and not self.line.radius:
                return run + min(bilge_share * plating.line.radius, plating.line.length if gap is None else gap)
            if gap is not None:
                return run + gap
            run, end = run + plating.line.length, 1 - end
        return run

    def panel_edges(self, bilge_share: float) -> list[float]:
        """Distances along the strake. A flat panel reaches into a bilge by `bilge_share` of its radius at most."""
        edges = [-self._overhang(0, bilge_share)]
        for edge in [*sorted(self.supports), self.line.length + self._overhang(1, bilge_share)]:
            if edge - edges[-1] > TOUCHING:
                edges.append(edge)
        return edges


def _touching(platings: Sequence[Plating]) -> Iterator[tuple[Plating, float, Plating, int]]:
    """Each end that lies on another strake: that strake, how far along it, and whose end it is."""
    ends = [(plating, end) for plating in platings for end in (0, 1)]
    orders = [sorted(ends, key=lambda each: each[0].point(each[1])[axis]) for axis in (0, 1)]
    keys = [[plating.point(end)[axis] for plating, end in orders[axis]] for axis in (0, 1)]
    for plating in platings:
        extents = [[point[axis] for point in plating.line.points()] for axis in (0, 1)]
        ranges = [
            (bisect_left(key, min(extent) - TOUCHING), bisect_right(key, max(extent) + TOUCHING))
            for key, extent in zip(keys, extents, strict=True)
        ]
        order, (first, last) = min(zip(orders, ranges, strict=True), key=lambda each: each[1][1] - each[1][0])
        for other, end in order[first:last]:
            if other is not plating and (along := plating.line.locate(other.point(end))) is not None:
                yield plating, along, other, end


def join(platings: Sequence[Plating]) -> None:
    """Strakes that meet at an angle support each other; those that run on in line have a seam."""
    for plating, along, other, end in _touching(platings):
        other.joined_ends.add(end)
        (y, z), away = plating.line.tangent(along), other._inward(end)
        sine, forward = abs(y * away[1] - z * away[0]), dot((y, z), away) > 0
        room = plating.line.length - along if forward else along
        if sine >= _KNUCKLE:
            plating.supports.append(along)
            other.supports.append(end * other.line.length)
        elif room <= TOUCHING:
            other.seams[end] = plating, int(forward)
        elif sine < 0.01 and plating.line.radius == other.line.radius:
            other.overlaps = plating


def encloses(corners: Sequence[Point], point: Point) -> bool:
    y, z = point
    edges = pairwise([*corners, corners[0]])
    return (
        sum((a[1] > z) != (b[1] > z) and y < a[0] + (z - a[1]) * (b[0] - a[0]) / (b[1] - a[1]) for a, b in edges) % 2
        == 1
    )


def rounded_off(corners: Sequence[Point], bilge: Sequence[Line]) -> list[Point]:
    """An outline that follows the curve of the bilge's strakes, where it cuts across that or squares it off."""
    arc = sorted({point for line in bilge for point in line.points()}, key=sum)
    if not arc:
        return list(corners)
    outline = []
    for previous, corner in pairwise([corners[-1], *corners]):
        rises = abs(previous[1] - arc[0][1]) < abs(previous[0] - arc[-1][0])
        curve = arc if rises else arc[::-1]
        is_chord = max(math.dist(previous, curve[0]), math.dist(corner, curve[-1])) <= TOUCHING
        is_square = math.dist(corner, (arc[-1][0], arc[0][1])) <= TOUCHING
        outline += curve if is_chord or is_square else [corner]
    return outline

"""Section 5.C.8.2.1, steps 4 to 6: bending the hull section until it collapses."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import islice
from typing import Any, NamedTuple

from shiprules.bki.quantities import YOUNGS_MODULUS

from .element_curves import Plate, Stiffener, collapse_stresses, corner_stress

FEWEST_INCREMENTS, MOST_INCREMENTS = 30, 400  # 20 bring the deck to yield
PAST_THE_PEAK = 0.98
BALANCE = 1e-6  # of the force that would yield the whole section


class Element(NamedTuple):
    """A row of the list of elements. The height is in m and the scantlings are in mm."""

    kind: str
    number: float
    height: float
    yield_strength: float
    length: float
    plate: Plate
    stiffener: Stiffener

    @property
    def area(self) -> float:
        return self.number * (self.plate.area + self.stiffener.web.area + self.stiffener.flange.area)

    def stress(self, strain: float) -> float:
        relative = strain * YOUNGS_MODULUS / self.yield_strength
        if relative <= 1e-9:
            return max(relative, -1) * self.yield_strength
        if self.kind == "corner":
            return corner_stress(relative, self.yield_strength, self.length, [self.plate])
        plate = self.plate
        return min(collapse_stresses(relative, self.yield_strength, self.length, self.stiffener, plate, plate))


class Point(NamedTuple):
    curvature: float  # 1/m, hogging positive
    moment: float  # kNm
    neutral_axis: float  # m


def elements_of(*columns: Sequence[Any]) -> list[Element]:
    """From the lists of `hull_girder_ultimate_moments`, in its order."""
    elements, nothing = [], Plate(0, 0)
    for kind, number, z, strength, length, b, t, h_w, t_w, b_f, t_f, kappa_t in zip(*columns, strict=True):
        web = nothing if kind == "corner" else Plate(h_w, t_w)
        flange = nothing if kind in ("corner", "flat_bar") else Plate(b_f, t_f)
        elements.append(Element(kind, number, z, strength, length, Plate(b, t), Stiffener(kind, web, flange, kappa_t)))
    return elements


def balanced(
    elements: Sequence[Element], areas: Sequence[float], curvature: float, guess: float, stiffness: float
) -> tuple[Point, float]:
    """Find the neutral axis by secants, kept within a bracket that starts as the whole section.

    The axial stiffness, in N, aims the first secant. It is given back as found, for the next increment.
    """
    low, high = min(each.height for each in elements), max(each.height for each in elements)
    tolerance = BALANCE * sum(area * each.yield_strength for area, each in zip(areas, elements, strict=True))
    slope = stiffness * curvature
    axis, last = min(max(guess, low), high), None
    for attempt in range(100):
        forces = [a * each.stress(curvature * (axis - each.height)) for a, each in zip(areas, elements, strict=True)]
        excess = sum(forces)
        if abs(excess) <= tolerance or high - low < 1e-9:
            break
        low, high = (low, axis) if excess * curvature > 0 else (axis, high)
        if last and excess != last[1]:
            slope = (excess - last[1]) / (axis - last[0])
        last = axis, excess
        axis -= excess / slope
        if attempt > 8 or not low < axis < high:
            axis = (low + high) / 2
    moment = sum(force * (axis - each.height) for force, each in zip(forces, elements, strict=True))
    return Point(curvature, moment / 1000, axis), slope / curvature


def moment_curvature(elements: Sequence[Element], increment: float) -> Iterator[Point]:
    """The curve in hogging, or in sagging for a negative increment."""
    areas = [each.area for each in elements]
    before = axis = sum(area * each.height for area, each in zip(areas, elements, strict=True)) / sum(areas)
    stiffness = YOUNGS_MODULUS * sum(areas)
    for number in range(1, MOST_INCREMENTS + 1):
        point, stiffness = balanced(elements, areas, number * increment, 2 * axis - before, stiffness)
        before, axis = axis, point.neutral_axis
        yield point


def peak(curve: Iterable[Point]) -> Point:
    points = iter(curve)
    best = max(islice(points, FEWEST_INCREMENTS), key=lambda point: abs(point.moment))
    for point in points:
        if abs(point.moment) > abs(best.moment):
            best = point
        elif abs(point.moment) < PAST_THE_PEAK * abs(best.moment):
            break
    return best


def ultimate_moments(increment: float, *columns: Sequence[Any]) -> tuple[float, float]:
    return _peaks(increment, tuple(elements_of(*columns)))


@lru_cache(maxsize=4)  # the working asks again for what the value has just found
def _peaks(increment: float, elements: tuple[Element, ...]) -> tuple[float, float]:
    return peak(moment_curvature(elements, increment)).moment, peak(moment_curvature(elements, -increment)).moment

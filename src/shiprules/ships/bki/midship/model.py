"""The members of the section, each with its size: the one fitted, or the one that is being tried."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import Any

from shiprules.mechanics.sections import Point
from shiprules.ships.geometry import TOUCHING, Line, Plating, moved
from shiprules.ships.schema import Values
from shiprules.ships.strips import Strip

from .keys import BOTTOM_SHELL, DECKS, SIDE_SHELL

HULL_GIRDER = "Hull girder"
BILGE_SHARE = 0.25  # of the radius, that counts in the flat panel beside it: 6.B.4.3


class Member:
    """`size` is a thickness in mm or a `Stiffener`. `is_open` says that the file left it out."""

    def __init__(self, row: Values) -> None:
        self.row, self.name = row, row.name
        self.size: Any = row["thickness" if "thickness" in row else "profile"]
        self.is_open = self.size is None
        self.is_sized = True  # false if it is open and no size will do


class Strake(Member, Plating):
    def __init__(self, row: Values, web_frame_spacing: float) -> None:
        Member.__init__(self, row)
        Plating.__init__(self, Line(row.start, row.end, row.radius))
        self.kind: str = row.kind
        self.frame_spacing: float = row.frame_spacing or web_frame_spacing
        self.is_shell = self.kind in (*BOTTOM_SHELL, *SIDE_SHELL)

    @cached_property
    def edges(self) -> list[float]:
        return self.panel_edges(BILGE_SHARE)

    @cached_property
    def panel_breadth(self) -> float:
        """Of its widest panel, across the section."""
        return round(max(second - first for first, second in pairwise(self.edges)), 6)

    @property
    def framing(self) -> str:
        return "longitudinal" if self.panel_breadth < self.frame_spacing else "transverse"

    @property
    def spacing(self) -> float:
        return min(self.panel_breadth, self.frame_spacing)

    @property
    def panel_length(self) -> float:
        return max(self.panel_breadth, self.frame_spacing)

    @cached_property
    def load_centres(self) -> list[float]:
        """By 4.A.2.1: the middle of each panel, or half a spacing in from the edges of a transversely framed one."""
        centres, half = set(), self.frame_spacing / 2
        for first, second in pairwise(self.edges):
            if second - first < self.frame_spacing:
                centres.add((first + second) / 2)
            else:
                first, second = max(first, 0), min(second, self.line.length)
                centres |= {min(first + half, second), (first + second) / 2, max(second - half, first)}
        return sorted(centres)

    @property
    def heights(self) -> tuple[float, float]:
        """Of its lower and upper edges."""
        low, high = sorted((self.line.start[1], self.line.end[1]))
        return low, high

    @property
    def run(self) -> list["Strake"]:
        """Itself, and the strakes of its kind that carry it on from seam to seam."""
        run = [self]
        for each in run:
            run += [o for o, _ in each.seams.values() if isinstance(o, Strake) and o.kind == self.kind and o not in run]
        return run

    def normal(self, along: float) -> Point:
        """Towards its stiffeners: into the ship from the shell, under a deck or inner bottom, and else outboard."""
        if self.is_shell:
            return self.line.normal(along, (-1, 1))
        return self.line.normal(along, (0, -1) if self.kind in (*DECKS, "inner_bottom") else (1, -0.01))

    def strips(self) -> list[Strip]:
        step = 0.2 if self.line.slope else 100
        return [(start, end, self.size / 1000) for start, end in pairwise(self.line.points(step))]


class Longitudinals(Member):
    def __init__(self, row: Values, strake: Strake) -> None:
        super().__init__(row)
        self.strake = strake
        self.positions: list[float] = sorted(row.positions)

    @cached_property
    def spacing(self) -> float:
        """The most plating that any one of them carries."""
        edges, widths = self.strake.edges, []
        for position in self.positions:
            below, above = bisect_left(edges, position - TOUCHING), bisect_right(edges, position + TOUCHING)
            gaps = [abs(edges[index] - position) for index in (below - 1, above) if 0 <= index < len(edges)]
            if len(gaps) < 2:  # it stands on a seam or the centreline
                seam = self.strake.seams.get(int(above == len(edges)))
                gaps += [seam[0].spacing] if seam and isinstance(seam[0], Strake) else gaps
            widths.append(sum(gaps) / 2)
        return round(max(widths), 6) or self.strake.panel_breadth

    def strips(self) -> list[Strip]:
        shape, strips = self.size.shape, []
        for position in self.positions:
            out, along = self.strake.normal(position), self.strake.line.tangent(position)
            foot = moved(self.strake.line.at(position), out, self.strake.size / 2000)
            strips.append((foot, moved(foot, out, shape.web_height / 1000), shape.web_thickness / 1000))
            if shape.flange_thickness:
                middle = moved(foot, out, (shape.web_height + shape.flange_thickness / 2) / 1000)
                half = shape.flange_breadth / 2000
                # On the centreline the mirror image is the flange's other half.
                start = middle if foot[0] < TOUCHING else moved(middle, along, -half)
                strips.append((start, moved(middle, along, half), shape.flange_thickness / 1000))
        return strips


class Beam(Member):
    """A frame, beam, web frame or deck girder. `along` is where on its strake the middle of its span lies."""

    def __init__(self, row: Values, strake: Strake, along: float, span: float, spacing: float) -> None:
        super().__init__(row)
        self.kind: str = row.get("kind", "deck_girder")
        self.strake, self.along, self.span, self.spacing = strake, along, round(span, 6), spacing
        self.deck: Strake | None = None  # under a tween deck frame
        self.above: Beam | None = None  # the tween deck frame on a main frame


class Floor(Member):
    pass


@dataclass(eq=False)
class Tank:
    row: Values
    outline: list[Point]

    @cached_property
    def top(self) -> float:
        return max(z for _, z in self.outline)

    @cached_property
    def bottom(self) -> float:
        return min(z for _, z in self.outline)

    @cached_property
    def corners(self) -> list[Point]:
        """With those to port, if it spans the ship."""
        corners: list[Point] = self.row.corners
        spans = min(y for y, _ in corners) < TOUCHING and not self.row.divided
        return [*corners, *((-y, z) for y, z in corners if spans)]


@dataclass
class Section:
    table: Values
    strakes: list[Strake] = field(default_factory=list)
    longitudinals: list[Longitudinals] = field(default_factory=list)
    beams: list[Beam] = field(default_factory=list)
    floors: list[Floor] = field(default_factory=list)
    tanks: list[Tank] = field(default_factory=list)

    @property
    def continuous(self) -> list[Strake | Longitudinals]:
        """What counts in the hull girder."""
        return [*self.strakes, *self.longitudinals]

    @property
    def members(self) -> list[Member]:
        return [*self.continuous, *self.beams, *self.floors]

    @cached_property
    def _by_kind(self) -> dict[str, list[Strake]]:
        kinds: dict[str, list[Strake]] = {}
        for strake in self.strakes:
            kinds.setdefault(strake.kind, []).append(strake)
        return kinds

    def of_kind(self, *kinds: str) -> list[Strake]:
        return [strake for kind in kinds for strake in self._by_kind.get(kind, ())]

    @cached_property
    def stringer(self) -> Strake:
        """The strength deck's outermost strake."""
        return max(self.of_kind("strength_deck"), key=lambda each: max(each.line.start[0], each.line.end[0]))

    @cached_property
    def top_of_side(self) -> Strake:
        return max(self.of_kind(*SIDE_SHELL), key=lambda each: each.heights[1])

    @cached_property
    def second_deck_height(self) -> float:
        return max((each.line.start[1] for each in self.of_kind("lower_deck")), default=0.0)

    @cached_property
    def inner_bottom(self) -> list[Point]:
        """Its edges, from the centreline out. It is empty for a single bottom."""
        return sorted(each.point(end) for each in self.of_kind("inner_bottom") for end in (0, 1))

    @cached_property
    def hopper(self) -> Strake | None:
        return min(self.of_kind("hopper"), key=lambda each: each.heights[0], default=None)

    @cached_property
    def single_side(self) -> tuple[float, float]:
        """The heights between which a single side runs from hopper to topside tank. They are 0 if there is none."""
        hoppers, topsides = (
            [each.point(end)[1] for each in self.of_kind(kind) for end in (0, 1)] for kind in ("hopper", "topside")
        )
        is_single = hoppers and topsides and not self.of_kind("longitudinal_bulkhead")
        return (max(hoppers), min(topsides)) if is_single else (0.0, 0.0)

    @property
    def has_hatchway(self) -> bool:
        """Whether a strake of the strength deck stops short of the centreline, with none inboard of it."""
        return any(
            end not in each.seams and TOUCHING < each.point(end)[0] < each.point(1 - end)[0]
            for each in self.of_kind("strength_deck")
            for end in (0, 1)
        )

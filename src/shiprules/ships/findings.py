"""What a check finds: required against fitted for each item, and the working behind it."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, NamedTuple

from shiprules.core import Result
from shiprules.core.figures import figure, with_unit
from shiprules.core.records import BOOKS
from shiprules.core.terms import Term
from shiprules.core.working import Notice, Step

Verdict = Literal["pass", "fail", "proposed", "not_checked"]
VERDICTS: dict[Verdict, str] = {"pass": "pass", "fail": "FAIL", "proposed": "proposed", "not_checked": "not checked"}
_WORST_OF = ("at_least", "at_most", "greatest", "least")


@dataclass(frozen=True, eq=False)
class Worked:
    """One calculation of the check. `worked.pressure` is an output's value, and `worked["pressure"]` a link to it.

    `links` says where inputs came from: a particular, by its name, or an earlier output.
    """

    part: str
    member: str
    result: Result
    links: Mapping[str, "str | Output"]

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or name == "result":
            raise AttributeError(name)
        return getattr(self.result, name)

    def __getitem__(self, name: str) -> "Output":
        getattr(self.result, name)
        return Output(self, name)


class Output(NamedTuple):
    worked: Worked
    name: str

    @property
    def value(self) -> Any:
        return getattr(self.worked.result, self.name)

    @property
    def unit(self) -> str:
        return self.worked.result.calculation.outputs[self.name].unit

    @property
    def step(self) -> Step:
        return self.worked.result.working[self.name]

    @property
    def clause(self) -> str:
        """The clause that governs: where the output is the worst of several steps, that step's."""
        return self._traced_back(only_through_worst=True)[-1]

    @property
    def clauses(self) -> list[str]:
        """That of every step through which the value came unchanged, such as the table that it was read from."""
        return self._traced_back(only_through_worst=False)

    def _traced_back(self, only_through_worst: bool) -> list[str]:
        by_key, clauses = {each.key: each for each in self.worked.result.working}, [self.step.clause]
        term: Term | None = self.step.term
        while term is not None and (term.operation in _WORST_OF or not only_through_worst):
            if term.operation != "step":
                term = next((operand for operand in term.operands if operand.value == self.value), None)
            if term is not None and term.operation == "step":
                step = by_key[term.about.key]
                clauses.append(step.clause)
                term = step.term
        return clauses


Given = Output | float
"""An input of a calculation: a link to an earlier output, or a plain number."""


def greatest_of(*outputs: Output) -> Output:
    return max(outputs, key=lambda output: output.value)


def value_of(given: Any) -> Any:
    return given.value if isinstance(given, Output) else given


def unsigned(output: Output) -> Given:
    return output if output.value >= 0 else -output.value


@dataclass(frozen=True)
class Item:
    """One requirement on one member.

    `required` is the worst of `sources`, in `unit`. `margin` is the share of it that is to spare, and is negative
    for a shortfall. An item whose size was left out is `proposed`, which is no pass, or fails if no size suffices.
    """

    part: str
    member: str
    what: str
    verdict: Verdict
    required: float | str | None = None
    fitted: float | str | None = None
    unit: str = ""
    limit: Literal["minimum", "maximum", ""] = ""
    margin: float | None = None
    clause: str = ""
    proposal: str = ""
    remark: str = ""
    sources: tuple[Output, ...] = ()
    fitted_source: Output | None = None

    @cached_property
    def notices(self) -> tuple[Notice, ...]:
        """Those of the calculations behind this item, and of every one that fed them."""
        seen: dict[Worked, None] = {}
        ahead = [output.worked for output in (*self.sources, self.fitted_source) if output is not None]
        while ahead:
            worked = ahead.pop()
            if worked not in seen:
                seen[worked] = None
                ahead += [link.worked for link in worked.links.values() if isinstance(link, Output)]
        return tuple(dict.fromkeys(notice for worked in seen for notice in worked.result.notices))

    @property
    def clauses(self) -> list[str]:
        """The clause cited, then any other that the greatest requirement came through, looking behind its rounding."""
        found, greatest = [self.clause], max((source.value for source in self.sources), default=None)
        for source in (each for each in self.sources if each.value == greatest):
            inputs, links = source.worked.result.inputs, list(source.worked.links.values())
            if source.clause != self.clause and len(inputs) == len(links) == 1 and isinstance(links[0], Output):
                source = links[0]
            found += source.clauses
        return list(dict.fromkeys(filter(None, found)))

    @property
    def name(self) -> str:
        return ": ".join(filter(None, [self.member, self.what])) or self.part

    def shown(self, value: float | str | None) -> str:
        return "" if value is None else with_unit(figure(value, 4), self.unit)

    def as_dict(self) -> dict[str, Any]:
        left_out = ("sources", "fitted_source", "notices")
        plain = {name: value for name, value in vars(self).items() if name not in left_out}
        return plain | {"notices": [notice._asdict() for notice in self.notices]}

    def __str__(self) -> str:
        sign = {"minimum": "≥ ", "maximum": "≤ ", "": ""}[self.limit]
        facts = [
            self.required is not None and f"required {sign}{self.shown(self.required)}",
            self.fitted is not None and f"fitted {self.shown(self.fitted)}",
            self.margin is not None and f"margin {self.margin:+.1%}",
            self.proposal and f"use {self.proposal}",
            self.remark,
        ]
        clause = self.clause and f" ({self.clause})"
        return f"{VERDICTS[self.verdict]:12}{self.name}. {', '.join(fact for fact in facts if fact)}{clause}"


class Figure(NamedTuple):
    """A value worth stating that is no requirement, such as the height of the neutral axis."""

    part: str
    name: str
    label: str
    value: float | str
    unit: str


class Outline(NamedTuple):
    """A member of the midship section: a line through (y, z) points in metres, on the starboard half."""

    member: str
    kind: Literal["plate", "stiffener", "frame", "tank", "waterline", "neutral_axis"]
    points: tuple[tuple[float, float], ...]
    thickness: float = 0.0  # mm


@dataclass(repr=False)
class Check:
    """The outcome for one ship. `particulars` holds each one's label, value and unit, under its key."""

    name: str
    society: str
    text: str  # the ship file as it was read
    particulars: dict[str, Figure]
    items: list[Item] = field(default_factory=list)
    figures: list[Figure] = field(default_factory=list)
    outlines: list[Outline] = field(default_factory=list)
    workings: list[Worked] = field(default_factory=list)
    other_editions: list[str] = field(default_factory=list)
    unlinked: set[str] = field(default_factory=set)  # particulars that the check also used outside calculations

    @property
    def failures(self) -> list[Item]:
        return [item for item in self.items if item.verdict == "fail"]

    @property
    def parts(self) -> list[str]:
        return list(dict.fromkeys([*(item.part for item in self.items), *(each.part for each in self.figures)]))

    @property
    def editions(self) -> list[str]:
        """The rule documents that the check drew on."""
        books = dict.fromkeys([self.society, *(worked.result.calculation.book for worked in self.workings)])
        return [*(BOOKS[book] for book in books), *self.other_editions]

    @cached_property
    def notices(self) -> list[Notice]:
        return list(dict.fromkeys(notice for worked in self.workings for notice in worked.result.notices))

    @property
    def counts(self) -> dict[Verdict, int]:
        counted = Counter(item.verdict for item in self.items)
        return {verdict: counted[verdict] for verdict in VERDICTS}

    @property
    def summary(self) -> str:
        return ", ".join(f"{count} {verdict.replace('_', ' ')}" for verdict, count in self.counts.items())

    def as_dict(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "society": self.society,
            "counts": self.counts,
            "items": [item.as_dict() for item in self.items],
            "figures": [each._asdict() for each in self.figures],
            "notices": [notice._asdict() for notice in self.notices],
        }

    def __repr__(self) -> str:
        numbers = {notice: number for number, notice in enumerate(self.notices, 1)}
        lines = [self.name, *self.editions]
        for part in self.parts:
            lines += ["", part]
            lines += [f"  {f.label}: {with_unit(figure(f.value), f.unit)}" for f in self.figures if f.part == part]
            for item in (item for item in self.items if item.part == part):
                lines.append(
                    f"  {item}" + "".join(f" [{number}]" for number in sorted(map(numbers.__getitem__, item.notices)))
                )
        lines += ["", *(f"[{number}] {notice}" for notice, number in numbers.items())] if numbers else []
        return "\n".join([*lines, "", self.summary])

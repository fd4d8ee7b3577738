"""The same ship under several societies, in common units."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from importlib import import_module
from pkgutil import iter_modules
from textwrap import fill
from typing import Any, Literal, NamedTuple

from shiprules.core import Calculation, InputError, Result
from shiprules.core.errors import nearest
from shiprules.core.figures import figure, with_unit

from . import comparisons
from .units import convert

_SAME = 1e-6


class Measure(NamedTuple):
    """One row of the table. `stricter` is None where more is neither better nor worse."""

    label: str
    unit: str
    stricter: Literal["higher", "lower"] | None = "higher"


class Amount(NamedTuple):
    value: float
    unit: str


Amounts = dict[str, Amount]


class Ship:
    """The ship as one society's calculations see her. Her particulars, and results so far, are attributes."""

    def __init__(self, particulars: Result) -> None:
        quantities = particulars.calculation.inputs
        self._known = {name: Amount(value, quantities[name].unit) for name, value in particulars.inputs.items()}
        self._learn(particulars)
        self.results: list[Result] = []

    def _learn(self, result: Result) -> None:
        steps = result.calculation.outputs
        self._known |= {name: Amount(value, steps[name].unit) for name, value in result.outputs.items()}

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or name not in self._known:
            raise AttributeError(name)
        return self._known[name].value

    def amount(self, name: str, times: float = 1) -> Amount:
        """A particular or an output, with the unit that its definition gives it."""
        known = self._known[name]
        return known if times == 1 else Amount(known.value * times, known.unit)

    def amounts(self, *names: str, **renamed: str) -> Amounts:
        """Several, each under its own name, or as `measure="output"`."""
        return {measure: self.amount(name) for measure, name in ({name: name for name in names} | renamed).items()}

    def work(self, calculation: Calculation[...], **inputs: Any) -> Result:
        """Run a calculation. Inputs not given here are taken by name from what is known, in its own units."""
        case = {name: self._known[name] for name in calculation.inputs if name in self._known} | inputs
        for name, given in case.items():
            if isinstance(given, Amount):
                unit = calculation.inputs[name].unit
                is_list = isinstance(given.value, list)
                values: Any = given.value if is_list else [given.value]
                values = [value if value is None else convert(value, given.unit, unit, name) for value in values]
                case[name] = values if is_list else values[0]
        result = calculation(**case)
        self.results.append(result)
        self._learn(result)
        return result


Society = Callable[[Ship], Mapping[str, Amount]]
"""Works the ship under one society. It leaves out a measure that the rules lack, and raises `InputError`
where they do not apply."""


def particulars(function: Callable[..., Result]) -> Calculation[...]:
    """The ship's description: its inputs make the form, and its outputs are what follows from them."""
    return Calculation(function, ("",), {})


@dataclass(frozen=True)
class Comparison:
    """`keep` names the inputs that stay as they are when the ship is scaled in size.

    `headings` holds the societies' names as a reader sees them, and `caution` goes with every table.
    """

    id: str
    title: str
    ship: Calculation[...]
    measures: Mapping[str, Measure]
    societies: Mapping[str, Society]
    keep: tuple[str, ...] = ()
    headings: Mapping[str, str] = field(default_factory=dict)
    caution: str = ""

    def heading(self, *societies: str) -> str:
        return ", ".join(self.headings.get(name, name) for name in societies)


@dataclass(frozen=True)
class Column:
    """What one society asks, or why its rules do not apply."""

    values: dict[str, float] = field(default_factory=dict)
    results: tuple[Result, ...] = ()
    refusal: str = ""


@dataclass(frozen=True, repr=False)
class Compared:
    comparison: Comparison
    ship: Result
    columns: dict[str, Column]

    def values(self, measure: str) -> dict[str, float]:
        """One row of the table, for the societies that give it."""
        if measure not in self.comparison.measures:
            names = self.comparison.measures
            raise InputError(measure, allowed=f"is not one of {', '.join(names)}", suggestion=nearest(measure, names))
        return {name: column.values[measure] for name, column in self.columns.items() if measure in column.values}

    def strictest(self, measure: str) -> tuple[str, ...]:
        """The society that asks most, or those that tie."""
        values, stricter = self.values(measure), self.comparison.measures[measure].stricter
        if not values or stricter is None:
            return ()
        worst = max(values.values()) if stricter == "higher" else min(values.values())
        return tuple(name for name, value in values.items() if math.isclose(value, worst, rel_tol=_SAME))

    def standing_out(self, measure: str) -> tuple[str, ...]:
        """The strictest, unless no other society asks less."""
        strictest = self.strictest(measure)
        return strictest if len(strictest) < len(self.values(measure)) else ()

    def __repr__(self) -> str:
        lines = [self.comparison.title]
        for name, measure in self.comparison.measures.items():
            asked = (f"{who} {with_unit(figure(value), measure.unit)}" for who, value in self.values(name).items())
            strictest = ", ".join(self.standing_out(name))
            lines.append(
                f"  {measure.label}: {'; '.join(asked) or 'no figure'}" + (strictest and f" (strictest: {strictest})")
            )
        for name, column in self.columns.items():
            lines += [f"  {name} does not apply: {column.refusal}"] if column.refusal else []
            notices = dict.fromkeys(notice for result in column.results for notice in result.notices)
            lines += [f"  Notice, {name}: {notice}" for notice in notices]
        if self.comparison.caution:
            lines.append(f"  {self.comparison.caution}")
        return "\n".join(fill(line, 76, subsequent_indent="    ") for line in lines)


def _column(comparison: Comparison, society: Society, described: Result) -> Column:
    ship = Ship(described)
    try:
        amounts = society(ship)
    except InputError as error:
        if isinstance(error.value, float):  # often a computed numeral, with more digits than anyone wants
            error.value = float(f"{error.value:.6g}")
        return Column(refusal=str(error))
    values = {name: convert(*amount, comparison.measures[name].unit, name) for name, amount in amounts.items()}
    return Column(values, tuple(ship.results))


def every_comparison() -> dict[str, Comparison]:
    modules = (import_module(f"{comparisons.__name__}.{found.name}") for found in iter_modules(comparisons.__path__))
    return {each.id: each for module in modules for each in vars(module).values() if isinstance(each, Comparison)}


def find(wanted: Comparison | str) -> Comparison:
    if isinstance(wanted, Comparison):
        return wanted
    known = every_comparison()
    if wanted not in known:
        allowed = f"is not a comparison; there are {', '.join(known)}"
        raise InputError(wanted, allowed=allowed, suggestion=nearest(wanted, known))
    return known[wanted]


def compare(comparison: Comparison | str, /, **inputs: Any) -> Compared:
    """One ship under every society of a comparison, such as `anchoring.anchors`."""
    comparison = find(comparison)
    ship = comparison.ship(**comparison.ship.check(inputs))
    columns = {name: _column(comparison, society, ship) for name, society in comparison.societies.items()}
    return Compared(comparison, ship, columns)

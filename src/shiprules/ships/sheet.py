"""What a society's checks are written with."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, Literal

from shiprules.core import Calculation, InputError, not_above, not_below
from shiprules.core.errors import nearest
from shiprules.core.figures import figure, with_unit
from shiprules.study.units import convert

from .findings import Check, Figure, Given, Item, Outline, Output, Verdict, Worked
from .schema import Entry, Key, Mistakes, Values

Omission = tuple[str, str, str]
"""What is not checked, why, and the clause."""


@dataclass(frozen=True)
class Part:
    """One table of the ship file, with its check. If the table is left out, the part is reported as not checked.

    `applies` says, from the particulars, whether the ship needs this part at all.
    """

    key: str
    title: str
    entry: Entry | None  # None for a part that has no table, and is checked from the particulars
    check: Callable[["Sheet", Any], None]
    applies: Callable[[Values], bool] = lambda particulars: True
    order: int = 0


class Sheet:
    """The calculation sheet of one part or member. `file` is the whole ship file, and `ship` its particulars."""

    def __init__(self, check: Check, file: Values, mistakes: list[InputError]) -> None:
        self.file, self.ship = file, file["particulars"]
        self._check, self._mistakes = check, mistakes
        self._part = self._member = ""
        self._tables: tuple[Values, ...] = (self.ship,)
        self._done: dict[str, Worked] = {}

    @contextmanager
    def within(self, member: str = "", table: Values | None = None, *, part: str = "") -> Iterator["Sheet"]:
        """The sheet of a member, whose `table` feeds its calculations. A refusal ends this member only."""
        sheet = Sheet(self._check, self.file, self._mistakes)
        sheet._part, sheet._member, sheet._done = part or self._part, member or self._member, self._done
        sheet._tables = self._tables if table is None else (self.ship, table)
        try:
            yield sheet
        except InputError as error:
            sheet._refused(error)

    def _refused(self, error: InputError) -> None:
        """The file's own value is a mistake. One that we derived is beyond the rule, and that is no pass."""
        if isinstance(error, Mistakes):
            self._mistakes.extend(error.mistakes)
            return
        for table in reversed(self._tables):
            if error.name in table and table[error.name] in (None, error.value):
                error.name = table.key_of(error.name)
                self._mistakes.append(error)
                return
        if "." in error.name:
            self._mistakes.append(error)
        else:
            self._add("", "fail", clause=error.clause, remark=f"the rule gives no answer: {error}")

    def mistake(self, table: Values, name: str, allowed: str) -> InputError:
        """An error to raise about one key of a table below the top level."""
        value = table.get(name)
        return InputError(table.key_of(name), ... if value is None else value, allowed)

    def named(self, rows: Mapping[str, Any], table: Values, name: str) -> Any:
        """What the key `name` of a table refers to, among `rows`."""
        if table[name] not in rows:
            error = self.mistake(
                table, name, f"must be one of {', '.join(rows) or 'those in the file, which has none'}"
            )
            error.suggestion = nearest(table[name], rows)
            raise error
        return rows[table[name]]

    def needed(self, table: Values, name: str, by: str) -> Any:
        """A key that is optional in general, but not in this case."""
        if table[name] is None:
            raise self.mistake(table, name, f"is missing, and {by} needs it")
        return table[name]

    def require_paired(self, table: Values, first: str, second: str) -> None:
        """Two lists that are the columns of one table."""
        if len(table[first]) != len(table[second]):
            raise self.mistake(table, second, f"must have as many items as {first}")

    def particular(self, name: str) -> Any:
        """A particular that this part cannot do without."""
        return self.needed(self.ship, name, f"the check of {self._part.lower()}")

    def work(self, calculation: Calculation[...], **inputs: Any) -> Worked:
        """Run a calculation. An input that is not given here comes from the member's table or the particulars.

        Results never flow by name: pass `pressure=load["pressure"]`, which also converts its unit.
        """
        case: dict[str, Any] = {}
        links: dict[str, str | Output] = {}
        for name, quantity in calculation.inputs.items():
            source = next((table for table in reversed(self._tables) if table.get(name) is not None), None)
            if name not in inputs and source is not None and isinstance(key := source.schema.keys[name], Key):
                case[name] = _converted(source.get(name), key.quantity.unit, quantity.unit, name)
                if source is self.ship:
                    links[name] = name
        for name, given in inputs.items():
            case[name] = given
            if isinstance(given, Output):
                case[name], links[name] = (
                    _converted(given.value, given.unit, calculation.inputs[name].unit, name),
                    given,
                )
        sources = [
            (name, link if isinstance(link, str) else (id(link.worked), link.name)) for name, link in links.items()
        ]
        same = repr((calculation.id, sorted(case.items()), sources))
        if same not in self._done:
            self._done[same] = Worked(self._part, self._member, calculation(**calculation.check(case)), links)
            self._check.workings.append(self._done[same])
        return self._done[same]

    def work_if_covered(self, calculation: Calculation[...], limit_on: str, /, **inputs: Any) -> Worked | None:
        """As `work`, but None where the rule stops short of this case, and so refuses the input `limit_on`."""
        try:
            return self.work(calculation, **inputs)
        except InputError as error:
            if error.name != limit_on:
                raise
            return None

    def at_least(
        self, what: str, *required: Output, fitted: Given | None, proposal: str = "", remark: str = "", clause: str = ""
    ) -> Item:
        """The fitted value, in the unit of the first requirement, must reach the greatest of them.

        With nothing fitted, `proposal` words a size that would do; by default that is the requirement itself.
        """
        return self._compare(what, _requirement("minimum", required, remark, clause), fitted, proposal)

    def at_most(self, what: str, *allowed: Output, fitted: Given | None, remark: str = "", clause: str = "") -> Item:
        return self._compare(what, _requirement("maximum", allowed, remark, clause), fitted)

    def no_size_suffices(self, what: str, *required: Output, why: str, clause: str = "") -> Item:
        """The size was left out and none can be proposed, so the member fails as it is arranged."""
        return self._add(what, "fail", **_requirement("minimum", required, why, clause))

    def _compare(self, what: str, facts: dict[str, Any], fitted: Given | None, proposal: str = "") -> Item:
        required, unit, is_minimum = facts["required"], facts["unit"], facts["limit"] == "minimum"
        if fitted is None:
            plain = f"{'at least' if is_minimum else 'at most'} {with_unit(figure(required), unit)}"
            return self._add(what, "proposed", proposal=proposal or plain, **facts)
        link = fitted if isinstance(fitted, Output) else None
        value = convert(fitted.value, fitted.unit, unit, fitted.name) if isinstance(fitted, Output) else fitted
        is_met = not_below(value, required) if is_minimum else not_above(value, required)
        margin = (value - required if is_minimum else required - value) / abs(required) if required else None
        if margin is not None and is_met:
            margin = max(margin, 0.0)
        return self._add(what, "pass" if is_met else "fail", fitted=value, fitted_source=link, margin=margin, **facts)

    def verdict(self, what: str, met: Output, remark: str = "") -> Item:
        """An item that a calculation has judged itself."""
        step = met.step
        remark = remark or step.substituted
        return self._add(what, "pass" if met.value else "fail", clause=step.clause, remark=remark, sources=(met,))

    def not_checked(self, what: str, why: str, clause: str = "") -> Item:
        return self._add(what, "not_checked", remark=why, clause=clause)

    def figure(self, name: str, label: str, value: float | str, unit: str = "") -> None:
        self._check.figures.append(Figure(self._part, name, label, value, unit))

    def edition(self, title: str) -> None:
        """Name a rule document that the check follows besides the society's book."""
        self._check.other_editions.append(title)

    def outline(self, kind: Any, points: list[tuple[float, float]], thickness: float = 0.0) -> None:
        """Put this member in the drawing of the midship section."""
        self._check.outlines.append(Outline(self._member, kind, tuple(points), thickness))

    def _add(self, what: str, verdict: Verdict, **facts: Any) -> Item:
        item = Item(self._part, self._member, what, verdict, **facts)
        self._check.items.append(item)
        return item


def _requirement(
    limit: Literal["minimum", "maximum"], sources: tuple[Output, ...], remark: str, clause: str
) -> dict[str, Any]:
    """The fields of an item that follow from the worst of its sources."""
    unit = sources[0].unit
    values = [convert(source.value, source.unit, unit, source.name) for source in sources]
    required = max(values) if limit == "minimum" else min(values)
    clause = clause or sources[values.index(required)].clause
    return {"required": required, "unit": unit, "limit": limit, "sources": sources, "remark": remark, "clause": clause}


def _converted(value: Any, unit: str, to: str, name: str) -> Any:
    if isinstance(value, list):
        return [_converted(item, unit, to, name) for item in value]
    return convert(value, unit, to, name)

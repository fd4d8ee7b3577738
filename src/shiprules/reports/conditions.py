"""The conditions under which a sheet's formulas stay true, since it holds only the branches taken."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from types import FrameType
from typing import Any, NamedTuple

from shiprules.core import Calculation, Number, Result
from shiprules.core.notation import SYMBOLS
from shiprules.core.terms import Term, as_term, flat_terms
from shiprules.core.tracing import Tracer

from .formulas import Formulas, literal, unchanged


class Condition(NamedTuple):
    """`term` must stay as it is, or else between `bounds`."""

    why: str
    term: Term
    bounds: tuple[float | None, float | None] | None = None

    def formula(self, formulas: Formulas) -> str:
        written = formulas.write(self.term)
        if self.bounds is None:
            return unchanged(written, self.term.value)
        tests = [
            f"{written}{sign}{literal(edge)}"
            for sign, edge in zip((">=", "<="), self.bounds, strict=True)
            if edge is not None
        ]
        return f"AND({','.join(tests) or 'TRUE'})"


def _readable(bound: float, inwards: int) -> float:
    """An excluded bound is held one bit inside, which a spreadsheet's fifteen digits would lose."""
    edge = round(bound, 9)
    return bound if edge == bound else edge + inwards * 1e-12 * (abs(edge) or 1)


def _finite(edge: float) -> float | None:
    return edge if abs(edge) < 1e300 else None


class Watched(Tracer):
    """A trace that also keeps every decision."""

    def __init__(self, result: Result) -> None:
        super().__init__()
        self._conditions: dict[Hashable, Condition] = {}
        self._located: set[Hashable] = set()
        self._is_solving = False
        self.working = self.trace(result.calculation, result.inputs)
        self._within_bounds(result.calculation, self._calls[0].inputs)
        for step in self.working:
            for term in step.term.walk():
                if term.operation in ("root", "procedure"):
                    self._hold(f"{step.label} comes from a numerical method", [t for t in term.walk() if t.is_named])

    @property
    def conditions(self) -> list[Condition]:
        return list(self._conditions.values())

    def _watch(self, condition: Condition) -> None:
        if not self._is_solving and any(term.is_named for term in condition.term.walk()):
            self._conditions.setdefault((condition.term.shape(), condition.bounds), condition)

    def _hold(self, why: str, terms: Sequence[Term]) -> None:
        for term in terms:
            self._watch(Condition(why, term))

    def _within_bounds(self, calculation: Calculation[...], inputs: Mapping[str, Any]) -> None:
        for name, value in inputs.items():
            quantity = calculation.inputs[name]
            item = getattr(quantity, "item", quantity)
            for term in flat_terms([] if value is None else [value]):
                if type(item) is Number:
                    edges = _readable(item.lowest, 1), _readable(item.highest, -1)
                    self._watch(Condition(f"{item.label} must be {item.allowed}", term, edges))
                else:
                    self._hold(f"{item.label} is a choice or a count", [term])

    def call(self, calculation: Calculation[...], inputs: dict[str, Any]) -> Result:
        result = super().call(calculation, inputs)
        self._within_bounds(calculation, inputs)
        return result

    def decide(self, condition: Term, frame: FrameType) -> bool:
        self._hold(f"The branch on {SYMBOLS.write(condition)}", [condition])
        return super().decide(condition, frame)

    def guard(self, condition: Any, frame: FrameType) -> None:
        if isinstance(condition, Term):
            self._hold(f"The rule needs {SYMBOLS.write(condition)}", [condition])
        super().guard(condition, frame)

    def locate(self, cuts: Sequence[float], value: Any, table: str) -> int:
        place, term = super().locate(cuts, value, table), as_term(value)
        low, high = (_finite(cuts[at]) if 0 <= at < len(cuts) else None for at in (place - 1, place))
        self._located.add(term.shape())
        self._watch(Condition(f"The band of {table or 'an interpolation'}", term, (low, high)))
        return place

    def look_up(self, value: Any, table: str, place: Callable[[], str], keys: Sequence[Any]) -> Any:
        self._hold(f"The row of {table}", [key for key in flat_terms(keys) if key.shape() not in self._located])
        return super().look_up(value, table, place, keys)

    def solve(self, equation: Callable[[Any], Any], equals: Any, low: Any, high: Any, symbol: str) -> Any:
        self._is_solving = True
        root = super().solve(equation, equals, low, high, symbol)
        self._is_solving = False
        return root

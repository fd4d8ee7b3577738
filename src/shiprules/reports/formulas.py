"""Terms as spreadsheet formulas."""

from collections.abc import Callable, Hashable, Mapping
from typing import Any

from shiprules.core.operations import SLACK
from shiprules.core.terms import Term

_INFIX = {sign: sign for sign in "+-*/^<>="} | {"≤": "<=", "≥": ">=", "≠": "<>"}
_FUNCTIONS = {"at_least": "MAX", "greatest": "MAX", "at_most": "MIN", "least": "MIN", "all_of": "AND", "any_of": "OR"}
_FUNCTIONS |= {name: name.upper() for name in ("sqrt", "exp", "ln", "log10", "sinh", "cosh", "tanh", "abs")}
_FUNCTIONS |= {f"{name}_rad": name.upper() for name in ("sin", "cos", "tan", "asin", "acos", "atan")}
_PATTERNS = {
    "neg": "(-{0})",
    "cbrt": "(SIGN({0})*ABS({0})^(1/3))",
    "round_up": "(-INT(-ROUND({0}/{1},9))*{1})",
    "round_down": "(INT(ROUND({0}/{1},9))*{1})",
    "round_nearest": "(INT(ROUND({0}/{1},9)+0.5)*{1})",
    "not_below": f"({{0}}>={{1}}-{SLACK}*ABS({{1}}))",
    "not_above": f"({{0}}<={{1}}+{SLACK}*ABS({{1}}))",
    **{name: f"{name.upper()}(RADIANS({{0}}))" for name in ("sin", "cos", "tan")},
    **{name: f"DEGREES({name.upper()}({{0}}))" for name in ("asin", "acos", "atan")},
}
_LONGEST = 3000  # Excel takes 8,192 characters in a formula, and 255 operands in a function
_MOST_OPERANDS = 100


def literal(value: Any) -> str:
    if isinstance(value, str):
        return '"' + value.replace('"', '""') + '"'
    return str(value).upper() if isinstance(value, bool) else f"({value!r})" if value < 0 else repr(value)


def unchanged(cell: str, value: Any) -> str:
    if isinstance(value, (str, bool)):
        return f"({cell}={literal(value)})"
    return f"(ABS({cell}-{literal(value)})<={1e-9 * abs(value)!r})"


class Formulas:
    """Writes terms with `cells` for their inputs and steps. `spill` gives a piece of a long formula its own cell."""

    def __init__(self, cells: Mapping[Hashable, str], spill: Callable[[str, Any], str]) -> None:
        self._cells, self._spill = cells, spill

    def write(self, term: Term) -> str:
        if term.is_named:
            return self._cells[term.about.key]
        if term.operation in ("constant", "root", "procedure", "unknown"):
            return literal(term.value)
        if term.operation in ("table", "folded"):
            return self.write(term.operands[0])
        formula = self._compound(term.operation, [self.write(operand) for operand in term.operands])
        return formula if len(formula) <= _LONGEST else self._spill(formula, term.value)

    def _compound(self, operation: str, operands: list[str]) -> str:
        if operation in _INFIX:
            return f"({_INFIX[operation].join(operands)})"
        if operation in _PATTERNS:
            return _PATTERNS[operation].format(*operands)
        while len(operands) > _MOST_OPERANDS or (len(operands) > 2 and sum(map(len, operands)) > 2 * _LONGEST):
            size = min(_MOST_OPERANDS, (len(operands) + 1) // 2)
            operands = [
                self._spill(self._compound(operation, operands[n : n + size]), 0) for n in range(0, len(operands), size)
            ]
        return (
            f"({'+'.join(operands) or 0})" if operation == "total" else f"{_FUNCTIONS[operation]}({','.join(operands)})"
        )

"""Exercises: a question in a chapter's words, with data drawn from a seed."""

import math
import tomllib
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from pathlib import Path
from random import Random
from typing import Any

from shiprules.core import InputError, Result, catalogue, records
from shiprules.core.errors import nearest

from .review import Review, review
from .seeds import chance_for

_MOST_DRAWS = 200
_RANGE_KEYS = ("from", "to", "step", "times", "plus", "one_of")


@dataclass(frozen=True)
class Exercise:
    """`given` holds a value or a range for each input; book/guides/teaching.md has the format."""

    id: str
    calculation: str
    title: str
    question: str
    ask: list[str]
    given: dict[str, Any]

    def draw(self, seed: object) -> Result:
        """The solved case for one learner. The same seed always gives the same data."""
        calculation = catalogue.get(self.calculation)
        calculation.check_names(self.given)
        for name in self.ask:
            if not isinstance(name, str) or name not in calculation.outputs:
                allowed = f"must be a list of output names of {calculation.id}: {', '.join(calculation.outputs)}"
                raise InputError(f"{self.id}: ask", name, allowed, suggestion=nearest(name, calculation.outputs))
        chance = chance_for(self.id, seed)
        for _ in range(_MOST_DRAWS):
            inputs: dict[str, Any] = {}
            for name, spec in self.given.items():
                inputs[name] = _drawn(f"{self.id}: {name}", spec, inputs, chance)
            if calculation.attempt(inputs) is not None:
                break
        return calculation(**calculation.check(inputs))

    def check(self, seed: object, /, **answers: object) -> Review:
        """Judge a learner's answers, and any intermediate figures, by step name."""
        return review(self.draw(seed), answers)

    def as_dict(self) -> dict[str, Any]:
        return asdict(self)


def _drawn(where: str, spec: Any, earlier: Mapping[str, Any], chance: Random) -> Any:
    if isinstance(spec, list):
        return [_drawn(where, item, earlier, chance) for item in spec]
    if not isinstance(spec, dict):
        return spec
    for key in spec:
        if key not in _RANGE_KEYS:
            allowed = f"a range takes {', '.join(_RANGE_KEYS)}"
            raise InputError(where, key, allowed, suggestion=nearest(key, _RANGE_KEYS))
    try:
        if "one_of" in spec:
            return spec["one_of"][int(chance.random() * len(spec["one_of"]))]
        if spec.keys() == {"times"}:
            return earlier[spec["times"]]
        value = spec["from"] + (spec["to"] - spec["from"]) * chance.random()
        value *= earlier[spec["times"]] if "times" in spec else 1
        value += earlier[spec["plus"]] if "plus" in spec else 0
        return round(math.floor(value / spec["step"] + 0.5) * spec["step"], 10)
    except (LookupError, TypeError, ArithmeticError, ValueError):
        allowed = "needs numbers for from, to and step; times and plus name an input listed before it"
        raise InputError(where, spec, allowed) from None


def from_fields(fields: Mapping[str, Any]) -> Exercise:
    kinds = {"id": str, "calculation": str, "title": str, "question": str, "ask": list, "given": dict}
    for name, kind in kinds.items():
        if not isinstance(fields.get(name), kind) or not fields[name]:
            wanted = {str: "text", list: "a list of output names", dict: "a table of inputs"}[kind]
            raise InputError(f"{fields.get('id')}: {name}", allowed=f"must be given, as {wanted}")
    return Exercise(**{name: fields[name] for name in kinds})


def from_toml(text: str, source: Path) -> list[Exercise]:
    """An instructor's own exercises."""
    try:
        tables = tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        raise InputError(source.name, allowed=f"is not valid TOML: {error}") from None
    except (RecursionError, ValueError):  # tomllib lets these through
        raise InputError(source.name, allowed="has brackets nested too deeply, or a number that is too long") from None
    if not tables or not all(isinstance(fields, dict) for fields in tables.values()):
        raise InputError(source.name, allowed="must hold one [table] for each exercise")
    return [from_fields({**fields, "id": name}) for name, fields in tables.items()]


def find(name: str = "") -> list[Exercise]:
    """The exercises of a book or chapter (`bki/s04_design_loads`), or the one with this id."""
    part, _, short_name = name.partition(".")
    is_ours = part.partition("/")[0] in records.BOOKS and not name.endswith(".")
    found = list(records.read("exercises", part, short_name)) if is_ours or not name else []
    if name and not found:
        known = {table[key] for table in records.read("exercises") for key in ("id", "part")}
        allowed = "is neither an exercise nor a chapter that has some, such as bki/s04_design_loads"
        raise InputError(name, allowed=allowed, suggestion=nearest(name, sorted(known)))
    return [from_fields(table) for table in found]

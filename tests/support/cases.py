"""Cases for any calculation: those kept as data beside the tests, and seeded random ones."""

import tomllib
from functools import cache
from pathlib import Path
from random import Random

import pytest

from shiprules.core import Choice, Count, Flag, Items, catalogue
from shiprules.core.records import BOOKS

TESTS = Path(__file__).parent.parent

# Named without importing them, and with the module in the name, so that `-k s04_design` picks one chapter.
EVERY_CALCULATION = pytest.mark.parametrize(
    "identifier",
    [
        pytest.param(f"{book}.{name}", id=f"{module.removeprefix('shiprules.')}.{name}")
        for book in BOOKS
        for name, module in catalogue.definitions(book)
    ],
)


@cache
def _files(chapter):
    return {path: tomllib.loads(path.read_text(encoding="utf-8")) for path in sorted((TESTS / chapter).rglob("*.toml"))}


def expected_cases(calculation):
    """The cases in tests/<book>/<chapter>/*.toml, each with its `given` laid over the file's `base`."""
    for path, tables in _files(calculation.chapter).items():
        table = tables.get(calculation.name, {})
        for number, case in enumerate(table.get("case", []), 1):
            where = f"{path.name}, case {number} ({case.get('about', '')})"
            yield case | {"given": table.get("base", {}) | case.get("given", {}), "where": where}


def irregularities(chapter, kind):
    """The jumps or trends that a chapter's tests list as the rule's own."""
    lists = [tables for path, tables in _files(chapter).items() if path.name == "irregularities.toml"]
    return {key: why for tables in lists for key, why in tables.get(kind, {}).items() if why}


def _value(quantity, near, chance):
    if isinstance(quantity, Items):
        return [_value(quantity.item, item, chance) for item in near]
    if isinstance(quantity, Choice):
        return chance.choice(list(quantity.options))
    if isinstance(quantity, Flag):
        return chance.random() < 0.5
    low, high = quantity.usual
    close = min(max(near * chance.uniform(0.8, 1.25), low), high)
    value = chance.choice([chance.uniform(low, high), close, close, chance.choice([low, high])])
    return round(value) if isinstance(quantity, Count) else min(max(float(f"{value:.4g}"), low), high)


def random_cases(calculation, count):
    """Inputs in their usual ranges. Each case changes some and keeps the rest, so that most are real ships."""
    chance = Random(calculation.id)
    kept = [case["given"] for case in expected_cases(calculation) if "expect" in case]
    for _ in range(count):
        case, share = calculation.defaults | chance.choice([calculation.example, *kept]), chance.uniform(0.1, 0.8)
        for name, quantity in calculation.inputs.items():
            if chance.random() < share:
                case[name] = _value(quantity, quantity.example if case[name] is None else case[name], chance)
        yield case


def worked_cases(calculation, count):
    """The example and those of so many random cases that the rule accepts, as results."""
    cases = [calculation.example, *random_cases(calculation, count)]
    return [calculation(**case) for case in cases if calculation.attempt(case) is not None]

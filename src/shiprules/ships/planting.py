"""Deficiencies planted by seed in an example ship, for practice in plan review."""

import re
from collections.abc import Mapping
from functools import lru_cache
from math import floor
from typing import NamedTuple

from shiprules.core import InputError
from shiprules.study.seeds import chance_for

from .checking import check_text, example
from .findings import Item

_SIZE = re.compile(r"(?m)(?:^|[{,] *)\w*(?:thickness|diameter|_mass|_length|_load) *= *(\d+(?:\.\d+)?)")
_OPENING_COMMENT = re.compile(r"\A(?:#.*\n)*")
_WARNING = "# For practice in plan review: an example ship with some sizes reduced on purpose.\n"
_MARK = 1e-6
_GREATEST_MARGIN = 0.25  # a size with more to spare is there for another reason, such as the hull girder
_DRAWS = 20

Span = tuple[int, int]


class Submission(NamedTuple):
    """A ship file to review, and what its check fails, by `label`."""

    text: str
    deficiencies: Mapping[str, Item]


def label(item: Item) -> str:
    """A name that tells an item from all others in the ship."""
    return f"{item.part}: {item.name}"


def _rewritten(text: str, values: Mapping[Span, float]) -> str:
    for (start, end), value in sorted(values.items(), reverse=True):
        text = f"{text[:start]}{value:.12g}{text[end:]}"
    return text


@lru_cache(maxsize=8)
def _traced(name: str) -> tuple[list[Item], dict[str, Span]]:
    """The ship's items, and where the file states the fitted size of each.

    Every size gets its own tiny increment, which shows in the item that reads it.
    """
    text = example(name)
    items = check_text(text).items
    fitted = {item.fitted for item in items}
    sizes = [found for found in _SIZE.finditer(text) if float(found[1]) in fitted]
    marked = {found.span(1): round(float(found[1]) + _MARK * place, 6) for place, found in enumerate(sizes, 1)}
    spans: dict[object, Span] = {value: span for span, value in marked.items()}
    read = check_text(_rewritten(text, marked)).items
    return items, {
        label(item): spans[item.fitted]
        for item in read
        if item.limit == "minimum" and item.fitted_source is None and item.fitted in spans
    }


def suspects(name: str) -> list[str]:
    """The label of every item that a seed could make fail, among other sizes, in the order of the check."""
    items, spans = _traced(name)
    return [label(item) for item in items if label(item) in spans or item.verdict == "fail"]


def _just_below(required: float) -> float:
    """A round size, short by enough to show in a sum worked on paper."""
    step = 0.5 if required < 20 else 1 if required < 100 else 5 if required < 1000 else 50
    return floor(0.99 * required / step) * step


def plant(name: str, seed: object) -> Submission:
    """The example ship with three or four sizes just too small. The same seed always gives the same file."""
    return _plant(name, str(seed))


@lru_cache(maxsize=16)
def _plant(name: str, seed: str) -> Submission:
    items, spans = _traced(name)
    failing = {label(item) for item in items if item.verdict == "fail"}
    near = [item for item in items if label(item) in spans and item.verdict == "pass"]
    near = [item for item in near if (item.margin or 0) <= _GREATEST_MARGIN]
    chance = chance_for(name, seed)
    count = 3 + (chance.random() < 0.5)
    for _ in range(_DRAWS if len(near) >= 3 else 0):
        chosen = sorted(near, key=lambda _: chance.random())[:count]
        sizes = {spans[label(item)]: _just_below(float(item.required or 0)) for item in chosen}
        text = _OPENING_COMMENT.sub(_WARNING, _rewritten(example(name), sizes), count=1)
        failures = {label(item): item for item in check_text(text).failures}
        # Draw again if a thinner plate also fails something else, so that each deficiency has one cause.
        if failures.keys() == failing | set(map(label, chosen)):
            return Submission(text, failures)
    raise InputError(name, allowed="has too few fitted sizes near their requirements for a plan review")


def _levels(clause: str) -> list[str]:
    return re.findall(r"[^\W\d_]+|\d+", re.sub(r"section|clause", "", clause.casefold()))


def cites(item: Item, cited: str) -> bool:
    """Whether this names a clause of the item, however punctuated. Three levels will do: 6.B.5 for 6.B.5.1."""
    given = _levels(cited)
    return any(given == levels[: max(3, len(given))] for levels in map(_levels, item.clauses))

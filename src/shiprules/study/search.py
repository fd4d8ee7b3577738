"""Finds entries of the catalogue by word, clause, symbol or name, the best first.

book/_static/search-matcher.js does the same in the browser, and a test holds the two together.
"""

from collections import Counter
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from shiprules.core import catalogue
from shiprules.core.catalogue import Entry
from shiprules.core.records import BOOKS

from .indexing import Index, index_of
from .wording import CITED, NAME, clause_path, pairs, pieces, relatives, symbol_terms, words

LONGEST_QUERY = 200

SHARES = {"same": 100, "other_case": 60, "related": 55, "below": 60, "above": 40, "begun": 30, "misspelt": 30}
"""The part of a term's weight, in per cent, that each way of matching it earns."""

Want = dict[str, int]
"""The terms that would satisfy one word of a query, each with its share."""


class Matches(NamedTuple):
    """Positions of the entries that have every word, or else of those that lack one."""

    whole: list[int]
    near: list[int]


def _clause(index: Index, path: list[str]) -> Want:
    term = CITED + ".".join(path)
    want = {each: SHARES["below"] for each in index if each.startswith(f"{term}.")}
    for depth in range(2, len(path)):
        if not path[depth - 2].isalpha() or path[0].isdigit():  # Table 18 is not the parent of Table 18.2
            want[CITED + ".".join(path[:depth])] = SHARES["above"] // (len(path) - depth)
    return want | {term: SHARES["same"]}


def _symbol(typed: str) -> Want:
    loose, exact = symbol_terms(typed)
    return {loose: SHARES["other_case"], exact: SHARES["same"]}


def _shortened(word: str) -> set[str]:
    return {word, *(word[:place] + word[place + 1 :] for place in range(len(word)))}


def _word(index: Index, term: str, typed: str) -> Want:
    want: Want = {}
    if len(term) > 2 and term.isalpha() and term not in BOOKS:
        want |= {each: SHARES["begun"] for each in index if each.startswith(term)}
    want |= dict.fromkeys(relatives().get(term, []), SHARES["related"])
    if typed and not (len(typed) > 2 and typed.isalpha() and typed.islower() and term in index) and term not in BOOKS:
        want |= _symbol(typed)  # but `pin` is a word before it is p_in
    want[term] = SHARES["same"]
    if len(term) > 4 and term.isalpha() and not want.keys() & index.keys():
        slips = _shortened(term)
        alike = (each for each in index if each[0] == term[0] and slips & _shortened(each))
        want = dict.fromkeys(alike, SHARES["misspelt"])
    return want


def _whole_piece(index: Index, piece: str) -> Want | None:
    """What a clause, a Python name or a symbol with a subscript asks for. Anything else is words."""
    if path := clause_path(piece):
        return _clause(index, path) | {piece.lower(): SHARES["same"]}
    if piece.isalnum():
        return None
    name = piece.lower().removeprefix("shiprules.").partition("(")[0]
    want = {NAME + name: SHARES["same"]} | _symbol(piece)
    return want if want.keys() & index.keys() else None


def _wants(index: Index, query: str) -> tuple[list[Want], list[str]]:
    """What an entry must have, and the pairs of words that count for it."""
    found, rest = [], []
    for piece in pieces(query[:LONGEST_QUERY]):
        if want := _whole_piece(index, piece):
            found.append(want)
        else:
            rest.append(piece)
    plain = list(words(" ".join(rest)))
    return found + [_word(index, term, typed) for term, typed in plain], pairs(term for term, _ in plain)


def matches(index: Index, query: str) -> Matches:
    wants, word_pairs = _wants(index, query)
    scores, met = Counter[int](), Counter[int]()
    for want in wants:
        best: dict[int, int] = {}
        for term, share in want.items():
            for position, weight in index.get(term, {}).items():
                best[position] = max(best.get(position, 0), weight * share)
        scores.update(best)
        met.update(best.keys())
    for pair in word_pairs:
        scores.update({position: weight * SHARES["same"] for position, weight in index.get(pair, {}).items()})
    ranked = sorted(scores, key=lambda position: (-scores[position], position))
    whole = [position for position in ranked if met[position] == len(wants)]
    return Matches(whole, [] if whole else [position for position in ranked if met[position] == len(wants) - 1])


@cache
def catalogue_index() -> tuple[list[Entry], Index]:
    entries = catalogue.entries()
    return entries, index_of(entries)


def search(words: Sequence[str]) -> list[Entry]:
    """The entries that match every word, the best first. With no words, all of them in the order of the books."""
    if not (query := " ".join(words).strip()):
        return catalogue.entries()
    entries, index = catalogue_index()
    return [entries[position] for position in matches(index, query).whole]


def near_misses(words: Sequence[str]) -> list[Entry]:
    """If nothing matches every word, the entries that match all but one."""
    entries, index = catalogue_index()
    return [entries[position] for position in matches(index, " ".join(words)).near]

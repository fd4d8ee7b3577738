"""Reduces an entry's text, or a query, to the terms that search compares.

book/_static/search-matcher.js does the same in the browser, and a test holds the two together.
"""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from itertools import pairwise

from .vocabulary import CLAUSE, ENDINGS, IGNORED, LETTERS, RELATED, REWRITES, VARIANTS

# A term's first sign tells its kind. A word has none.
NAME, SYMBOL, EXACT_SYMBOL, CITED, PAIR = "@", "$", "=", "#", "+"

LONGEST_PHRASE = 3

_LETTERS = str.maketrans(LETTERS)
_IGNORED = frozenset(IGNORED)


def plain(text: str) -> str:
    """As a keyboard would give it: `σ_ℓ` is `sigma_l`."""
    return " ".join(re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text)).translate(_LETTERS).split())


def pieces(text: str) -> list[str]:
    """What stands between spaces, with each clause as one piece and without the punctuation around it."""
    text = plain(text)
    for pattern, replacement in REWRITES:
        text = re.sub(pattern, replacement, text, flags=re.IGNORECASE | re.ASCII)
    return [piece for each in text.split() if (piece := each.lstrip("\"'“‘([`").rstrip('"”)]`.,;:?!'))]


def clause_path(piece: str) -> list[str]:
    """The levels of a clause, or none if the piece is not one."""
    return re.split("[.-]", piece.lower()) if re.match(CLAUSE, piece.lower(), re.ASCII) else []


def symbol_terms(symbol: str) -> tuple[str, str]:
    """A plain symbol without its case and primes, and with them."""
    exact = re.sub(r"[_,.(){}\\$-]", "", symbol)
    return SYMBOL + re.sub("['*]", "", exact).lower(), EXACT_SYMBOL + exact


@lru_cache(maxsize=20_000)
def stem(word: str) -> str:
    for pattern, replacement in ENDINGS:
        word = re.sub(pattern, replacement, word, count=1)
    return word


def _stems(phrase: str) -> str:
    return " ".join(map(stem, phrase.split()))


@cache
def spellings() -> dict[str, str]:
    """The stems of each variant, and those that it is read as."""
    return {_stems(variant): _stems(group[0]) for group in VARIANTS for variant in group}


@cache
def relatives() -> dict[str, list[str]]:
    groups = [[spellings().get(stem(word), stem(word)) for word in group] for group in RELATED]
    return {
        term: sorted({other for group in groups if term in group for other in group} - {term})
        for group in groups
        for term in group
    }


def pairs(terms: Iterable[str]) -> list[str]:
    """A term for each two words in a row, which tells a web frame from a frame's web."""
    return [f"{PAIR}{first} {second}" for first, second in pairwise(terms)]


def words(text: str) -> Iterator[tuple[str, str]]:
    """Each term of a plain text, with the word as it was typed. A phrase's terms come with no word."""
    typed = re.findall(r"[^\W_]+", text)
    stems = [stem(word.lower()) for word in typed]
    known = spellings()
    start = 0
    while start < len(typed):
        for end in range(min(start + LONGEST_PHRASE, len(typed)), start, -1):
            if (phrase := " ".join(stems[start:end])) in known:
                break
        terms = known.get(phrase, phrase).split()
        if end - start > 1 or len(terms) > 1:
            yield from ((term, "") for term in terms)
        elif typed[start].lower() not in _IGNORED or len(typed) == 1:
            yield terms[0], typed[start]
        start = end

"""The terms by which each entry of the catalogue is found, and what each counts for."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cache

from shiprules.core import Calculation, Choice, Items
from shiprules.core.catalogue import Entry
from shiprules.core.records import Checklist
from shiprules.core.working import Working

from .wording import CITED, NAME, clause_path, pairs, pieces, plain, symbol_terms, words

Index = dict[str, dict[int, int]]
"""For each term, the position of every entry that has it, and its weight there."""

_SOCIETIES = {
    "bki": "Biro Klasifikasi Indonesia",
    "vrs": "Veritas Register",
    "prs": "Polski Rejestr Statków, Polish Register, inland",
    "rs": "RMRS, Russian Maritime Register",
}
_RECORD_SHARE = 0.7  # a checklist or gap comes after a calculation that matches as well


@cache
def example_working(calculation: Calculation[...]) -> Working:
    """Its steps hold the symbols and labels that the signature does not."""
    return calculation(**calculation.example).working


@cache
def _terms(text: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(term for term, _ in words(plain(text))))


def _among(texts: Iterable[str], weight: int) -> Counter[str]:
    return Counter({term: weight for text in texts for term in _terms(text)})


def _heading(text: str, weight: int, shared: int) -> Counter[str]:
    """The fewer words a heading has, the more each says of the entry."""
    return _among([text], weight + shared // max(len(_terms(text)), 2))


def _clauses(clauses: Sequence[str]) -> Iterator[tuple[str, int]]:
    for place, clause in enumerate(clauses):
        weight = max(1000 - 40 * place, 880)
        for path in filter(None, map(clause_path, pieces(clause))):
            yield CITED + ".".join(path), weight
            # Table 18.2 also answers to 18.2, after the clause of that number.
            for start in range(1, len(path)):
                if any(len(level) > 2 and level.isalpha() for level in path[start - 1 : start + 1]):
                    yield CITED + ".".join(path[start:]), weight * 7 // 10


def _quantities(calculation: Calculation[...]) -> Iterator[tuple[str, str, int]]:
    """Name, symbol and weight: what a calculation gives counts for more than what it takes."""
    working = example_working(calculation)
    for place, step in enumerate(working.outputs):
        yield step.name, step.symbol, 90 if place else 120
    for step in working:
        if step.calculation == calculation.id:
            yield step.name, step.symbol, 50
    for name, quantity in calculation.inputs.items():
        yield name, quantity.symbol, 20


def _calculation_words(calculation: Calculation[...]) -> Counter[str]:
    working = example_working(calculation)
    main, *others = working.outputs
    inputs = [each.item if isinstance(each, Items) else each for each in calculation.inputs.values()]
    options = [f"{key} {text}" for each in inputs if isinstance(each, Choice) for key, text in each.options.items()]
    steps = [step.label for step in working if step.calculation == calculation.id]
    return _among([main.label, main.name], 20) + (
        _among([text for step in others for text in (step.label, step.name)], 14)
        | _among([calculation.description, *(each.label for each in inputs), *calculation.inputs], 6)
        | _among([*options, *steps], 4)
        | _among([each.help for each in inputs], 2)
    )


def entry_terms(entry: Entry) -> Counter[str]:
    name = entry.id.partition(".")[2]
    chapter = entry.part.partition("_")[2]
    labels = [piece for clause in entry.clauses for piece in clause.split() if len(piece) > 3 and piece.isalpha()]
    terms = _heading(entry.title, 30, 90) + _heading(name, 10, 90) + _among([chapter], 12)
    terms |= _among([entry.book, entry.kind, _SOCIETIES[entry.book], *labels], 10)
    marked = [(NAME + entry.id, 2000), *_clauses(entry.clauses)]
    marked += [(pair, 20) for heading in (entry.title, name) for pair in pairs(_terms(heading))]
    if "_" in name:
        marked.append((NAME + name, 1000))
    if isinstance(entry, Calculation):
        terms += _calculation_words(entry)
        for quantity, symbol, weight in _quantities(entry):
            marked += [(NAME + quantity, weight)] if "_" in quantity else []
            for form in filter(None, (symbol, symbol.partition(",")[0])):  # M_WV finds M_WV,hog
                marked += [(term, weight if form == symbol else weight * 4 // 5) for term in symbol_terms(plain(form))]
    else:
        terms += _among([item["check"] for item in entry.items] if isinstance(entry, Checklist) else [entry.reason], 5)
    for term, weight in marked:
        terms[term] = max(terms[term], weight)
    if isinstance(entry, Calculation):
        return terms
    return Counter({term: round(weight * _RECORD_SHARE) for term, weight in terms.items()})


def _callers(entries: Sequence[Entry]) -> Counter[str]:
    calculations = [entry for entry in entries if isinstance(entry, Calculation)]
    return Counter(
        used for each in calculations for used in {step.calculation for step in example_working(each)} - {each.id}
    )


def index_of(entries: Sequence[Entry]) -> Index:
    index: Index = {}
    callers = _callers(entries)
    for position, entry in enumerate(entries):
        # Of entries that match alike, the one that others build on is the likelier to be wanted.
        standing = min(callers[entry.id].bit_length(), 4)
        for term, weight in entry_terms(entry).items():
            gain = standing if term[0] == CITED else weight * standing // 20
            index.setdefault(term, {})[position] = weight + gain
    return index

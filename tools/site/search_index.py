"""What the search page is sent: the package's own index and vocabulary, with the address of each entry."""

import json
import re
from collections.abc import Iterator, Mapping
from itertools import pairwise

from docutils.nodes import make_id

from shiprules.core import catalogue, records
from shiprules.core.catalogue import Entry
from shiprules.showing.markup import prose, tag
from shiprules.showing.results import clause_html
from shiprules.study import search, vocabulary, wording
from shiprules.study.indexing import index_of
from tools.outputs import html_of
from tools.runs import Notebook
from tools.site.pages import headed_cells

_RECORD = re.compile(r'class="sr-heading">(<strong>.*?</strong><span class="sr-clause">.*?</span>)')


def _records_shown(run: Notebook) -> Iterator[tuple[str, str]]:
    """The title line of each checklist and gap, with the heading that it stands under."""
    for cell, heading in headed_cells(run):
        for output in cell.get("outputs", []):
            yield from ((line, heading) for line in _RECORD.findall(html_of(output)))


def _title_line(record: records.Checklist | records.Gap) -> str:
    lead = "Not computed: " * (record.kind == "gap")
    return tag("strong", lead, prose(record.title)) + clause_html(", ".join(record.clauses))


def addresses(places: Mapping[str, str], runs: Mapping[str, Notebook]) -> dict[str, str]:
    """For the id of each entry that a page shows, its address from the site's root."""
    found = {identifier: f"{page}.html#show={identifier}" for identifier, page in places.items()}
    for book in records.BOOKS:
        shown: dict[str, str] = {}
        for page in filter(lambda page: page.startswith(f"notebooks/{book}/"), runs):
            for line, heading in _records_shown(runs[page]):
                shown.setdefault(line, f"{page}.html#{make_id(heading)}")
        listed: list[records.Checklist | records.Gap] = (
            [*records.checklists(book), *records.gaps(book)] if shown else []
        )
        found |= {record.id: shown[line] for record in listed if (line := _title_line(record)) in shown}
    return found


def _entries(wanted: Mapping[str, str]) -> list[Entry]:
    books = {identifier.partition(".")[0] for identifier in wanted}
    return [entry for book in records.BOOKS if book in books for entry in catalogue.entries(book) if entry.id in wanted]


def _packed(weights: Mapping[int, int]) -> list[int]:
    """Each position as its step from the last, followed by its weight: half the size of a mapping."""
    return [number for last, position in pairwise([0, *weights]) for number in (position - last, weights[position])]


def _for_javascript(rules: list[tuple[str, str]]) -> list[tuple[str, str]]:
    return [(pattern, re.sub(r"\\(\d)", r"$\1", replacement)) for pattern, replacement in rules]


def index_script(addresses: Mapping[str, str]) -> str:
    """A script and not JSON, which a page opened as a file may not fetch."""
    entries = _entries(addresses)
    content = {
        "entries": [[e.id, e.kind, prose(e.title), ", ".join(e.clauses), addresses[e.id]] for e in entries],
        "index": {term: _packed(weights) for term, weights in index_of(entries).items()},
        "books": records.BOOKS,
        "shares": search.SHARES,
        "longestQuery": search.LONGEST_QUERY,
        "longestPhrase": wording.LONGEST_PHRASE,
        "spellings": wording.spellings(),
        "relatives": wording.relatives(),
        "variants": vocabulary.VARIANTS,
        "ignored": vocabulary.IGNORED,
        "letters": vocabulary.LETTERS,
        "clause": vocabulary.CLAUSE,
        "endings": _for_javascript(vocabulary.ENDINGS),
        "rewrites": _for_javascript(vocabulary.REWRITES),
    }
    return f"window.shiprulesCatalogue = {json.dumps(content, separators=(',', ':'))};\n"

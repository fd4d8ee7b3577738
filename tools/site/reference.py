"""Reference pages made from the catalogue. A page asks for one with a line like `<!-- generated: readings bki -->`."""

import re
from collections.abc import Callable, Iterator
from html import escape
from itertools import groupby

from shiprules.core import Calculation, Choice, Items, catalogue, records
from shiprules.core.catalogue import Entry
from shiprules.core.figures import printed_unit
from shiprules.ships.checking import layout, societies
from shiprules.ships.schema import REQUIRED, Key, Open, Rows, Table
from shiprules.showing.markup import folded, prose, symbol_html, tag
from shiprules.showing.records import readings_html
from shiprules.study.indexing import example_working
from shiprules.typed import written
from tools.site import python_reference
from tools.site.api import api
from tools.site.sections import Places, calculator_address, natural_order, section_title

_MARKER = re.compile(r"^<!-- generated: (\S+) ?(\S*) -->$", re.MULTILINE)


def _table(headings: list[str], rows: list[list[str]]) -> str:
    body = (tag("tr", *(tag("td", cell) for cell in row)) for row in rows)
    table = tag(
        "table", tag("thead", tag("tr", *(tag("th", each) for each in headings))), tag("tbody", *body), class_="table"
    )
    return tag("div", table, class_="pst-scrollable-table-container", tabindex=0)


def _calculation(calculation: Calculation[...], places: Places) -> list[str]:
    title, address = prose(calculation.title), calculator_address(calculation.id, places)
    entry = tag("a", calculation.name, href=python_reference.entry_addresses()[calculation.id])
    symbols = ", ".join(symbol_html(step.symbol) for step in example_working(calculation).outputs if step.symbol)
    title = tag("a", title, href=address) if address else title
    return [escape(", ".join(calculation.clauses)), f"{title}<br>{tag('code', entry)}", symbols]


def _calculations(book: str, places: Places) -> Iterator[str]:
    for section, calculations in groupby(catalogue.calculations(book), lambda each: section_title(each.part)):
        rows = [_calculation(each, places) for each in calculations]
        yield from (f"## {section}", _table(["Clauses", "Calculation", "Gives"], rows))


def _readings(book: str, places: Places) -> Iterator[str]:
    for section, readings in groupby(records.readings(book), lambda each: section_title(each.part)):
        yield from (f"## {section}", tag("div", readings_html(list(readings), []), class_="sr-panel"))


def _cited(entries: list[Entry], kind: str) -> str:
    """How many there are of this kind, unfolding to their clauses."""
    found = [entry for entry in entries if entry.kind == kind]
    clauses = sorted({clause for entry in found for clause in entry.clauses}, key=natural_order)
    return folded(f"{len(found)} {kind}{'s' * (len(found) > 1)}", escape(", ".join(clauses))) if found else ""


def _coverage(_: str, places: Places) -> Iterator[str]:
    for book, title in records.BOOKS.items():
        rows = []
        for section, group in groupby(catalogue.entries(book), lambda each: section_title(each.part)):
            entries = list(group)
            gaps = [
                folded(f"{escape(', '.join(each.clauses))}: {prose(each.title)}", prose(each.reason))
                for each in entries
                if isinstance(each, records.Gap)
            ]
            rows.append([escape(section), _cited(entries, "calculation"), _cited(entries, "checklist"), "".join(gaps)])
        yield from (f"## {title}", _table(["Section", "Computed", "As a checklist", "Missing"], rows))


def _key(name: str, entry: Key | Open) -> list[str]:
    if isinstance(entry, Open):
        return [f"<code>{name}</code>", "A table of names and values.", "empty"]
    quantity = entry.quantity
    item = quantity.item if isinstance(quantity, Items) else quantity
    unit = quantity.unit and f" [{printed_unit(quantity.unit)}]"
    options = f": {quantity.allowed}" if isinstance(item, Choice) else ", a list" * (item is not quantity)
    default = "required" if entry.default is REQUIRED else written(entry.default) or "optional"
    return [f"<code>{name}</code>", prose(f"{quantity.label}{unit}{options}. {quantity.help}"), escape(default)]


def _tables(path: str, entry: Table | Rows) -> Iterator[str]:
    rows = [_key(name, each) for name, each in entry.keys.items() if isinstance(each, (Key, Open))]
    if isinstance(entry, Rows):
        rows.insert(0, ["<code>name</code>", "A name of its own.", "required"])
    if rows:
        heading = f"`[[{path}]]`" if isinstance(entry, Rows) else f"`[{path}]`" if path else "At the top of the file"
        yield from (f"## {heading}", _table(["Key", "Meaning", "Default"], rows))
    for name, each in entry.keys.items():
        if isinstance(each, (Table, Rows)):
            yield from _tables(f"{path}.{name}".lstrip("."), each)


def _ship_file(_: str, places: Places) -> Iterator[str]:
    for society in societies():
        yield f'## `society = "{society}"`'
        yield from (f"#{block}" if block.startswith("#") else block for block in _tables("", layout(society)[0]))


_PAGES: dict[str, Callable[[str, Places], Iterator[str]]] = {
    "calculations": _calculations,
    "readings": _readings,
    "coverage": _coverage,
    "ship-file": _ship_file,
    "python-pages": python_reference.contents,
    "api": api,
}


def filled(page: str, places: Places) -> str:
    """The page's Markdown with what it asks for put in."""
    return _MARKER.sub(lambda asked: "\n\n".join(_PAGES[asked[1]](asked[2], places)), page)

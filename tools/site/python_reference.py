"""Every calculation's signature, inputs and outputs, on as few pages as their size allows.

A page has hundreds of entries, so the markup is lean: it leaves out the end tags that HTML does not need.
"""

import hashlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from html import escape
from itertools import groupby
from typing import Any

from shiprules.core import Calculation, Choice, Flag, Items, Number, catalogue, records
from shiprules.core.figures import printed_unit
from shiprules.core.quantities import Quantity
from shiprules.core.working import Step
from shiprules.showing.markup import prose, symbol_html, tag
from shiprules.study.indexing import example_working
from tools.site.sections import Places, calculator_address, section_title

FRONT = "book/reference/python"
PAGE_BYTES = 405_000
"""Of entries. The site's limit for a page is 500 KB, with the theme's frame."""

_LINK_BYTES = 110  # what a link to the calculator adds to an entry, on average

Section = tuple[str, list[Calculation[...]]]


def _literal(value: Any) -> str:
    return escape(f'"{value}"' if isinstance(value, str) else repr(value), quote=False)


def _option(value: Any, words: str) -> str:
    explains_itself = str(value).replace("_", " ").casefold() == words.casefold()
    return _literal(value) + ("" if explains_itself else f" ({prose(words.removeprefix(f'{value}, '))})")


def _allowed(quantity: Quantity) -> str:
    if isinstance(quantity, Items):
        size = f" ({quantity.fewest} or more)" if quantity.fewest else ""
        return f"a list with an item for each {quantity.group}{size}, each {_allowed(quantity.item)}"
    if isinstance(quantity, Choice):
        return "one of " + ", ".join(_option(value, words) for value, words in quantity.options.items())
    if isinstance(quantity, Number):
        return escape(quantity.allowed.removesuffix(printed_unit(quantity.unit)).removesuffix(", in ").strip())
    return "True or False" if isinstance(quantity, Flag) else escape(quantity.allowed)


def _named(name: str, about: Quantity | Step) -> str:
    symbol = f" {symbol_html(about.symbol)}" if about.symbol else ""
    unit = f" [{escape(printed_unit(about.unit))}]" if about.unit else ""
    return f"<li><b>{name}</b> {prose(about.label)}{symbol}{unit}"


def _input(calculation: Calculation[...], name: str) -> str:
    quantity = calculation.inputs[name]
    default = f" Default {_literal(calculation.defaults[name])}." if name in calculation.defaults else ""
    default = " Optional." if calculation.is_optional(name) else default
    return f"{_named(name, quantity)}: {_allowed(quantity)}.{default} {prose(quantity.help)}".rstrip()


def _output(step: Step) -> str:
    truth = ": True if met" if step.is_verdict else ": True or False" * isinstance(step.value, bool)
    return _named(step.name, step) + truth + ": text" * isinstance(step.value, str)


def _signature(calculation: Calculation[...]) -> str:
    defaults = {name: f"={_literal(value)}" for name, value in calculation.defaults.items()}
    keywords = [name + defaults.get(name, "") for name in calculation.inputs]
    return f"{calculation.id}({', '.join(['*', *keywords] if keywords else [])})"


@cache
def _particulars(calculation: Calculation[...]) -> str:
    inputs = "".join(_input(calculation, name) for name in calculation.inputs)
    outputs = "".join(map(_output, example_working(calculation).outputs))
    return (
        (f"<p>{prose(calculation.description)}" if calculation.description else "")
        + f"<p><code>{_signature(calculation)}</code>"
        + (f"<p>Inputs<ul>{inputs}</ul>" if inputs else "")
        + f"<p>Outputs<ul>{outputs}</ul>"
    )


def entry_html(calculation: Calculation[...], places: Places) -> str:
    address = calculator_address(calculation.id, places)
    return (
        f'<details id="{calculation.id}"><summary><b>{calculation.name}</b> {prose(calculation.title)}</summary>'
        f"<p>{escape(', '.join(calculation.clauses))}{address and ' · ' + tag('a', 'Calculator', href=address)}"
        f"{_particulars(calculation)}</details>"
    )


@dataclass
class Page:
    book: str
    number: int
    sections: list[Section]

    @property
    def name(self) -> str:
        return f"{FRONT}-{self.book}-{self.number}"

    @property
    def file(self) -> str:
        """Its address from another reference page."""
        return f"{self.name.rpartition('/')[2]}.html"

    @property
    def title(self) -> str:
        first, last = (self.sections[end][0].split()[0] for end in (0, -1))
        return f"{self.book.upper()} in Python, " + (
            f"sections {first} to {last}" if first != last else f"section {last}"
        )

    def html(self, places: Places) -> str:
        lead = tag("code", f"from shiprules import {self.book}")
        front = tag("a", "Python reference", href="python.html")
        parts = [tag("h1", self.title), tag("p", f"{escape(records.BOOKS[self.book])}: {lead}. Part of the {front}.")]
        for title, calculations in self.sections:
            parts.append(tag("h2", escape(title), id=_anchor(title)))
            parts += [entry_html(each, places) for each in calculations]
        style = '<link rel="stylesheet" href="../../_static/python-reference.css">'
        script = tag("script", src="../../_static/python-reference.js")
        return style + tag("section", "\n".join(parts), class_="python-reference") + script


def _anchor(section: str) -> str:
    return f"section-{section.split()[0]}"


def _filled(sizes: Sequence[int], limit: int) -> list[int]:
    """The page that each size falls on, if each page is filled up to the limit."""
    numbers, number, used = [], 1, 0
    for size in sizes:
        number, used = (number + 1, size) if used and used + size > limit else (number, used + size)
        numbers.append(number)
    return numbers


def page_numbers(sizes: Sequence[int], limit: int) -> list[int]:
    """As few pages as the limit allows, about equally full."""
    fewest = _filled(sizes, limit)[-1]
    trials = (_filled(sizes, limit * percent // 100) for percent in range(50, 101))
    return next(numbers for numbers in trials if numbers[-1] == fewest)


@cache
def pages() -> list[Page]:
    found = []
    for book in records.BOOKS:
        grouped = groupby(catalogue.calculations(book), lambda each: section_title(each.part))
        sections = [(title, list(calculations)) for title, calculations in grouped]
        sizes = [sum(len(entry_html(each, {}).encode()) + _LINK_BYTES for each in group) for _, group in sections]
        for number, pairs in groupby(zip(page_numbers(sizes, PAGE_BYTES), sections, strict=True), lambda pair: pair[0]):
            found.append(Page(book, number, [section for _, section in pairs]))
    return found


@cache
def entry_addresses() -> dict[str, str]:
    """Each calculation's entry, from another reference page."""
    return {each.id: f"{page.file}#{each.id}" for page in pages() for _, group in page.sections for each in group}


def contents(_: str, places: Places) -> Iterator[str]:
    """The front page's way in. Its digest makes Sphinx build again when only an entry has changed."""
    digest = hashlib.sha256("".join(page.html(places) for page in pages()).encode()).hexdigest()
    yield f"<!-- {digest} -->"
    for page in pages():
        links = (
            tag("a", escape(title).replace(" ", "&nbsp;", 1), href=f"{page.file}#{_anchor(title)}")
            for title, _ in page.sections
        )
        yield tag("p", tag("strong", tag("a", page.title, href=page.file)), "<br>", " · ".join(links))

"""Finds calculations, checklists and gaps. A chapter's module is imported when it is first used."""

import sys
from collections.abc import Callable
from importlib import import_module
from typing import Any

from .calculation import Calculation
from .errors import InputError, nearest
from .index import places
from .records import BOOKS, Checklist, Gap, checklists, gaps

Entry = Calculation[...] | Checklist | Gap


def definitions(book: str) -> list[tuple[str, str]]:
    """Each calculation's name and module."""
    return places("calculations", book)


def _load(name: str, module: str) -> Calculation[...]:
    return getattr(import_module(module), name)  # type: ignore[no-any-return]


def identifiers() -> list[str]:
    """The id of every calculation."""
    return [f"{book}.{name}" for book in BOOKS for name, _ in definitions(book)]


def get(identifier: str) -> Calculation[...]:
    """The calculation with this id, such as `bki.bottom_load`."""
    book, _, wanted = str(identifier).partition(".")
    for name, module in definitions(book) if book in BOOKS else ():
        if name == wanted:
            return _load(name, module)
    allowed = "is not a calculation; `shiprules list` shows them"
    raise InputError(str(identifier), allowed=allowed, suggestion=nearest(identifier, identifiers()))


def calculations(part: str = "") -> list[Calculation[...]]:
    """Every calculation, or those of one book (`bki`) or chapter (`bki/s04_design_loads`)."""
    prefix = ".".join(["shiprules", *filter(None, part.split("/")), ""])
    books = [book for book in BOOKS if part.partition("/")[0] in ("", book)]
    return [_load(*found) for book in books for found in definitions(book) if f"{found[1]}.".startswith(prefix)]


def entries(part: str = "") -> list[Entry]:
    """Calculations, checklists and gaps, in the order of the books."""
    order = list(BOOKS)
    found: list[Entry] = [*calculations(part), *checklists(part), *gaps(part)]
    return sorted(found, key=lambda entry: (order.index(entry.book), entry.part.split("/")[1]))


def book_attributes(package: str) -> tuple[Callable[[str], Any], Callable[[], list[str]]]:
    """A book's `__getattr__` and `__dir__`, which offer its calculations without importing them all."""
    book = package.rpartition(".")[2]

    def attribute(name: str) -> Any:
        modules = dict(definitions(book))
        if name not in modules:
            near = nearest(name, modules)
            hint = f" Did you mean {near!r}?" if near else ""
            raise AttributeError(f"{book} has no calculation {name!r}.{hint}")
        found = vars(sys.modules[package])[name] = _load(name, modules[name])
        return found

    return attribute, lambda: sorted(name for name, _ in definitions(book))

"""What a book keeps as data beside its calculations: readings, checklists and gaps.

Each is a TOML table, named by its id, in a file such as data/bki/s04_design_loads/readings.toml.
"""

import tomllib
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any, ClassVar

from .index import places
from .paths import shipped
from .working import Notice

BOOKS = {
    "bki": "Biro Klasifikasi Indonesia, Rules for Hull (Pt.1, Vol.II), July 2025",
    "vrs": "Veritas Register of Shipping, Part III Equipment, Arrangements and Outfit, 2024",
    "prs": "Polski Rejestr Statków, Inland Waterways Vessels, Part III Hull Equipment, July 2019",
    "rs": "Russian Maritime Register of Shipping, Part XVII Distinguishing Marks, July 2024",
}


@dataclass(frozen=True)
class Record:
    id: str
    part: str  # its folder under data/, which mirrors the module

    @property
    def book(self) -> str:
        return self.part.partition("/")[0]


@dataclass(frozen=True)
class Reading(Record):
    """A place where we compute something other than what our copy of the text shows."""

    clause: str
    printed: str
    used: str
    why: str
    confidence: str  # certain, likely or open

    @property
    def notices(self) -> list[Notice]:
        """What a result that rests on it must say. A certain repair says nothing."""
        if self.confidence == "certain":
            return []
        lead = "Likely reading" if self.confidence == "likely" else "Open point"
        text = f"{lead}. Our copy: {self.printed.rstrip('.')}. We use: {self.used.rstrip('.')}."
        return [Notice(text, self.clause, self.confidence)]


@dataclass(frozen=True)
class Checklist(Record):
    """Things to verify. Each item has a `clause` and a `check`."""

    kind: ClassVar[str] = "checklist"
    title: str
    clauses: list[str]
    items: list[dict[str, str]]


@dataclass(frozen=True)
class Gap(Record):
    """Something that cannot be computed from the text that we have."""

    kind: ClassVar[str] = "gap"
    title: str
    clauses: list[str]
    reason: str


def read(kind: str, part: str = "", name: str = "") -> Iterator[dict[str, Any]]:
    """The tables of every `kind`.toml in a folder of data/ and below it, or only a book's one called `name`."""
    data = shipped("data")
    if name:
        paths = [data / folder / f"{kind}.toml" for found, folder in places(kind, part) if found == name]
    else:
        paths = sorted((data / part).rglob(f"{kind}.toml"))
    for path in paths:
        folder = path.parent.relative_to(data)
        for key, fields in tomllib.loads(path.read_text(encoding="utf-8")).items():
            if not name or key == name:
                yield {"id": f"{folder.parts[0]}.{key}", "part": folder.as_posix(), **fields}


@cache
def reading(identifier: str) -> Reading:
    for fields in read("readings", *identifier.split(".")):
        return Reading(**fields)
    raise LookupError(f"no readings.toml holds {identifier}")


def readings(part: str = "") -> list[Reading]:
    return [Reading(**fields) for fields in read("readings", part)]


def checklists(part: str = "") -> list[Checklist]:
    return [Checklist(**fields) for fields in read("checklists", part)]


def gaps(part: str = "") -> list[Gap]:
    return [Gap(**fields) for fields in read("gaps", part)]

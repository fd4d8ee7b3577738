"""Where each calculation and record is defined. It is read from the sources, so there is no list to keep up."""

import json
import re
from collections.abc import Collection
from functools import cache

from .paths import PACKAGE, shipped

WRITTEN = PACKAGE / "index.json"
"""Only the website's copy has it, since that is compiled and has no sources to read."""

_CALCULATION = re.compile(r"^@calculation\(.*?^def (\w+)", re.MULTILINE | re.DOTALL)
_RECORD = re.compile(r"^\[(\w+)\]", re.MULTILINE)


@cache
def places(kind: str, book: str) -> list[tuple[str, str]]:
    """Each name with its module, for `calculations`, or with its folder of data, for `readings` and the like."""
    if WRITTEN.is_file():
        return [(name, place) for name, place in json.loads(WRITTEN.read_bytes())[kind][book]]
    if kind == "calculations":
        pattern, paths = _CALCULATION, sorted((PACKAGE / book).rglob("*.py"))
        homes = [".".join(p.relative_to(PACKAGE.parent).with_suffix("").parts).removesuffix(".__init__") for p in paths]
    else:
        pattern, paths = _RECORD, sorted((shipped("data") / book).rglob(f"{kind}.toml"))
        homes = [path.parent.relative_to(shipped("data")).as_posix() for path in paths]
    return [
        (name, home)
        for path, home in zip(paths, homes, strict=True)
        for name in pattern.findall(path.read_text(encoding="utf-8"))
    ]


def whole_index(books: Collection[str]) -> dict[str, dict[str, list[tuple[str, str]]]]:
    """Every kind that is looked up by name, laid out as `WRITTEN` holds it."""
    return {kind: {book: places(kind, book) for book in books} for kind in ("calculations", "readings", "exercises")}

"""`shiprules list`."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator, Sequence

from shiprules.core.catalogue import Entry
from shiprules.study.search import near_misses, search

from .arguments import print_json

_NEAR_MISSES = 5


def describe(parser: ArgumentParser) -> None:
    parser.add_argument(
        "words", nargs="*", metavar="WORDS", help="words, clauses, symbols or names that must all match"
    )
    parser.add_argument("--json", action="store_true", help="print JSON")


def _lines(entries: Sequence[Entry]) -> Iterator[str]:
    width = max(len(entry.id) for entry in entries)
    for entry in entries:
        kind = "" if entry.kind == "calculation" else f"{entry.kind}: "
        yield f"{entry.id:{width}}  {kind}{entry.title} ({', '.join(entry.clauses)})"


def run(arguments: Namespace) -> int:
    entries = search(arguments.words)
    if arguments.json:
        print_json([{key: getattr(e, key) for key in ("id", "book", "kind", "title", "clauses")} for e in entries])
        return 0
    if entries:
        print(*_lines(entries), sep="\n")
    elif near := near_misses(arguments.words)[:_NEAR_MISSES]:
        print("Nothing matches every word. Each of these lacks one:", *_lines(near), sep="\n", file=sys.stderr)
    else:
        print("Nothing matches. Try other words, or fewer.", file=sys.stderr)
    return 0

"""PDF and Word reports, through pandoc's document tree. Text goes in as text nodes, so none of it is markup."""

import base64
import json
import tempfile
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

import pypandoc
import typst

from shiprules.core import Result
from shiprules.core.working import Step
from shiprules.ships.findings import Check
from shiprules.showing.contents import (
    ITEM_HEADINGS,
    Block,
    Drawing,
    Grid,
    Heading,
    Listing,
    Paragraph,
    Steps,
    contents,
    printable,
)

from .tex import NUMBERS, SYMBOLS

Node = dict[str, Any]

_PLAIN = ["", [], []]
_ITEM_WIDTHS = (0.26, 0.13, 0.115, 0.085, 0.085, 0.325)
_PAGE = """
#set page(paper: "a4", margin: 18mm, numbering: "1 of 1")
#set text(size: 9.5pt)
#set par(spacing: 0.9em, leading: 0.75em)
#set table(stroke: (_, _) => (bottom: 0.3pt + gray), inset: 3.5pt)
#show figure: set block(breakable: true)
#show table: set align(left)
#show table: set text(size: 8.5pt)
#show math.frac: math.display
#show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
#show raw: set text(size: 7.5pt)
"""


def _node(kind: str, content: Any = None) -> Node:
    return {"t": kind} if content is None else {"t": kind, "c": content}


def _typst_string(text: str) -> str:
    return json.dumps(printable(text), ensure_ascii=False)


class _Tree:
    def __init__(self, for_typst: bool) -> None:
        self._for_typst = for_typst

    def text(self, text: str) -> Node:
        if self._for_typst:  # as a string, or Typst would make a dash of -- and curl the quotes
            return _node("RawInline", ["typst", f"#text({_typst_string(text)});"])
        return _node("Str", printable(text))

    def _row(self, cells: list[str], bold: bool = False) -> list[Any]:
        texts = (
            [_node("Strong", [self.text(cell)])] if bold or cell == "FAIL" else [self.text(cell)] for cell in cells
        )
        return [_PLAIN, [[_PLAIN, _node("AlignLeft"), 1, 1, [_node("Plain", text)]] for text in texts]]

    def _table(self, grid: Grid) -> Node:
        widths = _ITEM_WIDTHS if grid.headings is ITEM_HEADINGS else (0.6, 0.4)
        columns = [[_node("AlignLeft"), _node("ColWidth", width)] for width in widths]
        head = [_PLAIN, [self._row(grid.headings, bold=True)] if grid.headings else []]
        return _node(
            "Table",
            [_PLAIN, [None, []], columns, head, [[_PLAIN, 0, [], list(map(self._row, grid.rows))]], [_PLAIN, []]],
        )

    def _drawing(self, svg: str) -> Node:
        image = f'#image(bytes({_typst_string(svg)}), format: "svg", width: 100%)'
        if self._for_typst:
            return _node("RawBlock", ["typst", image])
        page = f"#set page(width: 18cm, height: auto, margin: 0pt)\n{image}"
        picture = base64.b64encode(typst.compile(page.encode(), format="png", ppi=200)).decode()
        described = [
            ["", [], [["width", "100%"]]],
            [self.text("Midship section")],
            [f"data:image/png;base64,{picture}", ""],
        ]
        return _node("Para", [_node("Image", described)])

    def _step(self, step: Step) -> Node:
        def math(tex: str) -> Node:
            return _node("Math", [_node("InlineMath"), tex])

        parts = [_node("Strong", [self.text(step.label)]), self.text(f" ({step.clause})")]
        for reason in step.reasons:
            parts.append(self.text(f". {reason.text}" + " " * (reason.condition is not None)))
            parts += [] if reason.condition is None else [math(SYMBOLS.condition(reason.condition))]
        sides, symbol = step.sides(SYMBOLS, NUMBERS), step.symbol and SYMBOLS.symbol(step.symbol)
        if step.is_equality:
            line = [math("=".join(filter(None, [symbol, *sides]))), self.text(" = ")] if symbol or sides else []
        else:
            line = [part for side in sides for part in (math(side), self.text(";  "))]
            line += [math(symbol), self.text(" = ")] if symbol else []
        return _node("Para", [*parts, _node("LineBreak"), *line, _node("Strong", [self.text(step.shown)])])

    def nodes(self, block: Block) -> Iterator[Node]:
        match block:
            case Heading(level, text):
                yield _node("Header", [level, _PLAIN, [self.text(text)]])
            case Paragraph(text):
                yield _node("Para", [self.text(text)])
            case Grid() if block.rows:
                yield self._table(block)
            case Drawing(svg):
                yield self._drawing(svg)
            case Steps(result):
                yield from map(self._step, result.working)
            case Listing(text):
                yield _node("CodeBlock", [_PLAIN, printable(text.replace("\r", ""))])


@cache
def _empty_document() -> Node:
    """It holds pandoc's API version."""
    return dict(json.loads(pypandoc.convert_text("", "json", "markdown", verify_format=False)))


def _document(subject: Check | Result, for_typst: bool) -> str:
    tree = _Tree(for_typst)
    blocks = [node for block in contents(subject) for node in tree.nodes(block)]
    return json.dumps(_empty_document() | {"blocks": blocks})


def pdf(subject: Check | Result) -> bytes:
    source = pypandoc.convert_text(_document(subject, True), "typst", "json", ["--wrap=none"], verify_format=False)
    return typst.compile((_PAGE + source).encode())


def word(subject: Check | Result) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "report.docx"
        pypandoc.convert_text(_document(subject, False), "docx", "json", outputfile=str(path), verify_format=False)
        return path.read_bytes()

"""Small pieces of HTML. Every text that enters a page is escaped here."""

import re
from functools import cache, lru_cache
from html import escape
from pathlib import Path

from shiprules.core.figures import printed_unit

ASSETS = Path(__file__).parent / "assets"

_SUBSCRIPT = re.compile(r"(?<![\w.])([^\W\d_])_([^\W_]+(?:,[^\W_]+)*)(?!\w)")


def tag(element: str, /, *children: str, **attributes: object) -> str:
    """An element round children that are already HTML. `class_` and `data_x` become `class` and `data-x`."""
    written = ""
    for name, value in attributes.items():
        if value is not None and value is not False:
            written += _attribute(name, value if value is True else str(value))
    return f"<input{written}>" if element == "input" else f"<{element}{written}>{''.join(children)}</{element}>"


@lru_cache(maxsize=512)
def _attribute(name: str, value: str | bool) -> str:
    return f" {name.rstrip('_').replace('_', '-')}" + (f'="{escape(value)}"' if isinstance(value, str) else "")


@lru_cache(maxsize=2048)
def prose(text: str) -> str:
    """Our own sentences, with `c_RW` set as a subscript."""
    return _SUBSCRIPT.sub(r"<i>\1</i><sub>\2</sub>", escape(text, quote=False))


def symbol_parts(symbol: str) -> list[tuple[str, str]]:
    """The letters and subscript of each side of a symbol such as `x/L` or `C_B′`."""
    parts = []
    for side in re.split(r"/(?=\D)", symbol):
        base, _, subscript = side.partition("_")
        bare = subscript.rstrip("′″*")
        parts.append((base + subscript[len(bare) :], bare.replace("_", ",")))
    return parts


@cache
def symbol_html(symbol: str) -> str:
    sides = [tag("i", escape(base)) + (sub and tag("sub", escape(sub))) for base, sub in symbol_parts(symbol)]
    return "/".join(sides) if symbol else ""


def unit_html(unit: str) -> str:
    return tag("span", escape(printed_unit(unit)), class_="sr-unit")


def folded(summary: str, *children: str, **attributes: object) -> str:
    return tag("details", tag("summary", summary), *children, **attributes)


def table(headings: list[str], rows: list[list[str]]) -> str:
    """A table of HTML cells that scrolls sideways on a narrow screen."""
    head = tag("thead", tag("tr", *(tag("th", heading) for heading in headings))) if headings else ""
    body = tag("tbody", *(tag("tr", *(tag("td", cell) for cell in row)) for row in rows))
    return tag("div", tag("table", head, body), class_="sr-table", tabindex=0)


@cache
def asset(name: str) -> str:
    return (ASSETS / name).read_text(encoding="utf-8")


def forms_script() -> str:
    """The JavaScript module that makes a form live."""
    return "\n".join(asset(f"{name}.js") for name in ("fields", "links", "ship-file", "chart", "forms"))


def panel(*children: str, kind: str = "") -> str:
    """A block that stands alone in a notebook, so it brings the style with it."""
    style = tag("style", asset("forms.css"), class_="sr-style")
    return style + tag("div", *children, class_=f"sr-panel {kind}".strip())


def document(title: str, *children: str) -> str:
    """A whole page that needs no other file."""
    head = f'<meta charset="utf-8"><meta name="viewport" content="width=device-width">{tag("title", escape(title))}'
    body = tag("body", *children, class_="sr-page")
    return "<!doctype html>" + tag("html", tag("head", head, tag("style", asset("forms.css"))), body, lang="en")

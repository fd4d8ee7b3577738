"""The Sphinx extension for finding things: the search page's index, and the pages of the Python reference."""

import re
from collections.abc import Iterator, Mapping
from html import unescape
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.util.typing import ExtensionMetadata
from sphinx.writers.html5 import HTML5Translator

from tools.layout import write_if_changed
from tools.runs import Notebook
from tools.site import python_reference
from tools.site.search_index import addresses, index_script

_places: dict[str, str] = {}


def publish(app: Sphinx, places: Mapping[str, str], runs: Mapping[str, Notebook]) -> None:
    """Take the page of each calculator, and each page's run, and write the index that the search page loads."""
    _places.clear()
    _places.update(places)
    script = index_script(addresses(places, runs))
    write_if_changed(Path(app.outdir) / "_static" / "search-catalogue.js", script.encode())


def configure(app: Sphinx, config: Config) -> None:
    config.templates_path = ["book/_templates", *config.templates_path]
    config.html_show_search_summary = False  # it would download every page that matches


def reference_pages(app: Sphinx) -> Iterator[tuple[str, dict[str, Any], str]]:
    """Sphinx only frames these: it does not parse or index them, and the sidebar has just their front page."""
    if python_reference.FRONT not in app.env.found_docs:
        return
    out = Path(app.outdir)
    # A change to the frame rewrites every page, so the oldest page dates it.
    framed = min((out / f"{name}.html").stat().st_mtime_ns for name in app.env.found_docs)
    files = set()
    for page in python_reference.pages():
        body, file = page.html(_places), out / f"{page.name}.html"
        files.add(file)
        if not file.is_file() or file.stat().st_mtime_ns < framed or body not in file.read_text(encoding="utf-8"):
            yield page.name, {"title": page.title, "body": body}, "page.html"
    for file in set(out.glob(f"{python_reference.FRONT}-*-[0-9]*.html")) - files:
        file.unlink()


class Markup(nodes.General, nodes.Element):
    """HTML that goes into the page as it is. Sphinx indexes only the node's text."""


def write_markup(translator: HTML5Translator, node: Markup) -> None:
    translator.body.append(node["html"])
    raise nodes.SkipNode


def keep_markup_out_of_index(app: Sphinx, doctree: nodes.document, name: str) -> None:
    """The catalogue's own index finds what a form, a checklist or the list of calculations holds."""
    is_found_already = name.startswith(("notebooks/", "book/reference/calculations-"))
    for raw in list(doctree.findall(nodes.raw)):
        if app.builder.format == "html" and raw["format"] == "html" and not isinstance(raw.parent, nodes.TextElement):
            words = "" if is_found_already else unescape(re.sub(r"<[^>]*>", " ", raw.astext()))
            raw.parent.replace(raw, Markup("", nodes.Text(words), html=raw.astext()))


def setup(app: Sphinx) -> ExtensionMetadata:
    app.add_node(Markup, html=(write_markup, None))
    app.connect("config-inited", configure)
    app.connect("doctree-resolved", keep_markup_out_of_index, priority=900)
    app.connect("html-collect-pages", reference_pages)
    return {"parallel_read_safe": True, "parallel_write_safe": True}

"""The table of contents beside every page, with each part folded but the reader's own.

The theme would list every page unfolded, and spend most of a build on it.
"""

from collections.abc import Callable, Iterator
from html import escape
from typing import Any

from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx

from shiprules.showing.markup import folded, tag
from tools.site.sections import natural_order


def order_chapters(app: Sphinx, doctree: nodes.document) -> None:
    for part in doctree.findall(addnodes.toctree):
        if all(name.startswith("notebooks/") for name in part["includefiles"]) and part["glob"]:
            part["entries"].sort(key=lambda entry: natural_order(entry[1]))
            part["includefiles"].sort(key=natural_order)


def _parts(app: Sphinx, current: str, address: Callable[[str], str]) -> Iterator[str]:
    for part in app.env.tocs[app.config.root_doc].findall(addnodes.toctree):
        items = []
        for name in part["includefiles"]:
            here = name == current
            title = escape(app.env.titles[name].astext())
            link = tag("a", title, href=address(name), class_="current" if here else None, aria_current=here and "page")
            items.append(tag("li", link, class_="toctree-l1" + " current active" * here))
        pages = tag("ul", *items, class_="nav bd-sidenav")
        if items and part["caption"]:
            yield folded(escape(part["caption"]), pages, class_="handbook-part", open=current in part["includefiles"])
        elif items:
            yield pages


def add_contents(app: Sphinx, name: str, template: str, context: dict[str, Any], doctree: object) -> None:
    context["handbook_contents"] = "".join(_parts(app, name, context["pathto"]))

"""Last changes to each page, as Sphinx writes it."""

from typing import Any

from docutils import nodes
from sphinx.application import Sphinx


def drop_idle_scripts(
    app: Sphinx, name: str, template: str, context: dict[str, Any], doctree: nodes.document | None
) -> None:
    """Python is for pages with forms. MathJax is for those with mathematics, and Sphinx gives it to the first too."""
    idle = []
    if doctree is None or not any(doctree.findall(lambda n: isinstance(n, nodes.math | nodes.math_block))):
        idle.append(app.config.mathjax_path)
    if '<form class="sr-form' not in context.get("body", ""):
        idle.append("calculators.js")
    scripts = context["script_files"]
    scripts[:] = [script for script in scripts if not str(script.filename).endswith(tuple(idle))]


def mend_access(app: Sphinx, name: str, template: str, context: dict[str, Any], doctree: object) -> None:
    """Name a folded cell by its own words, for voice control, and let the keyboard scroll a wide equation."""
    if body := context.get("body"):
        body = body.replace(' aria-label="Toggle hidden content"', "")
        context["body"] = body.replace('<div class="math ', '<div tabindex="0" class="math ')

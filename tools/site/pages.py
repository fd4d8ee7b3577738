"""Turn the run of a notebook into what the website shows of it."""

import json
import re
from collections.abc import Iterator
from typing import Any

from tools.outputs import html_of
from tools.runs import Notebook, text

WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
_OWN_STYLE = re.compile(r'<style class="sr-style">.*?</style>', re.DOTALL)  # every page links to that sheet


def headed_cells(run: Notebook) -> Iterator[tuple[dict[str, Any], str]]:
    """Each cell, with the last heading so far."""
    heading = ""
    for cell in run["cells"]:
        if cell["cell_type"] == "markdown":
            heading = [heading, *re.findall(r"^#+ +(.+)", text(cell["source"]), re.MULTILINE)][-1]
        yield cell, heading


def page_source(run: Notebook) -> str:
    """The notebook for Sphinx. Runs that show the same give the same text, so the page is not rebuilt."""
    cells = [
        _cell(cell, heading)
        for cell, heading in headed_cells(run)
        if "injected-parameters" not in cell["metadata"].get("tags", [])
    ]
    metadata = {key: run["metadata"][key] for key in ("kernelspec", "language_info")}
    return json.dumps({**run, "metadata": metadata, "cells": cells}, sort_keys=True)


def _cell(cell: dict[str, Any], heading: str) -> dict[str, Any]:
    metadata = {key: value for key, value in cell["metadata"].items() if key != "papermill"}
    if cell["cell_type"] != "code":
        return {**cell, "metadata": metadata}
    tags = metadata.get("tags", [])
    if "parameters" not in tags and any(map(_speaks_for_itself, cell["outputs"])):
        metadata["tags"] = [*tags, "remove-input"]
    # Left alone, a screen reader would spell out the picture's file name.
    metadata.setdefault("mystnb", {"image": {"alt": f"Figure: {heading}"}})
    return {**cell, "metadata": metadata, "outputs": [_output(output) for output in cell["outputs"]]}


def _speaks_for_itself(output: dict[str, Any]) -> bool:
    data = output.get("data", {})
    html = html_of(output)
    return any(kind.startswith("image/") for kind in data) or 'class="sr-' in html or "<svg" in html


def _output(output: dict[str, Any]) -> dict[str, Any]:
    """A widget needs a kernel, so the site takes the HTML that comes with it."""
    if "data" not in output:
        return output
    data = {kind: content for kind, content in output["data"].items() if kind != WIDGET_VIEW}
    if "text/html" in data:
        data.pop("text/plain", None)
        data["text/html"] = _OWN_STYLE.sub("", html_of(output))
    return {**output, "data": data}

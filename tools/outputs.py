"""Read back what a run of a notebook shows: its forms, their results, refusals and warnings."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from html.parser import HTMLParser
from typing import Any

from tools.runs import Notebook, text

FORM_KINDS = ("exercise", "comparison", "calculation")


@dataclass
class Form:
    kind: str
    id: str
    values: dict[str, Any] = field(default_factory=dict)


@dataclass
class Shown:
    forms: list[Form]
    refusals: list[str]
    stderr: str

    def form(self, key: str) -> Form:
        """The first calculator or comparison with this id; "ID#2" is the second."""
        wanted, _, number = key.partition("#")
        candidates = [form for form in self.forms if form.kind != "exercise"]
        matches = [form for form in candidates if form.id == wanted]
        position = int(number or 1)
        if not 1 <= position <= len(matches):
            raise LookupError(f"The run shows no {key}. It shows: {[form.id for form in candidates]}")
        return matches[position - 1]


def html_of(output: dict[str, Any]) -> str:
    return text(output.get("data", {}).get("text/html", ""))


def shown(run: Notebook) -> Shown:
    reader = _FormReader()
    for output in _outputs(run):
        reader.feed(html_of(output))
    stderr = "".join(text(output["text"]) for output in _outputs(run) if output.get("name") == "stderr")
    return Shown(reader.forms, [words.strip() for words in reader.refusals if words.strip()], stderr)


def calculators(run: Notebook) -> list[str]:
    """The id of each calculator. This is much quicker than reading every form back."""
    pages = map(html_of, _outputs(run))
    return [found for html in pages for found in re.findall(r'<form [^>]*data-calculation="([^"]+)"', html)]


def _outputs(run: Notebook) -> Iterator[dict[str, Any]]:
    for cell in run["cells"]:
        yield from cell.get("outputs", [])


def decode(value: str) -> Any:
    try:
        return json.loads(value)
    except ValueError:
        return value


class _FormReader(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.forms: list[Form] = []
        self.refusals: list[str] = []
        self._form: Form | None = None
        self._refusal_tag = ""
        self._refusal_depth = 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = {name: value or "" for name, value in attrs}
        if self._refusal_depth:
            self._refusal_depth += tag == self._refusal_tag
        elif "sr-error" in given.get("class", "").split():
            self._refusal_tag, self._refusal_depth = tag, 1
            self.refusals.append("")
        if tag == "form" and (kind := next((k for k in FORM_KINDS if f"data-{k}" in given), None)):
            self._form = Form(kind, given[f"data-{kind}"])
            self.forms.append(self._form)
        elif tag == "output" and self._form and {"name", "data-value"} <= given.keys():
            self._form.values.setdefault(given["name"], decode(given["data-value"]))

    def handle_endtag(self, tag: str) -> None:
        if self._refusal_depth and tag == self._refusal_tag:
            self._refusal_depth -= 1
        if tag == "form":
            self._form = None

    def handle_data(self, data: str) -> None:
        if self._refusal_depth:
            self.refusals[-1] += data

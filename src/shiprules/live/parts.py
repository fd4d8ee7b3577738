"""What the forms have in common."""

import json
from collections.abc import Mapping
from typing import Any, NamedTuple

from shiprules.core import Calculation, InputError, Result
from shiprules.showing.controls import error_slot, select
from shiprules.showing.findings import FIGURE, review_html
from shiprules.showing.markup import tag
from shiprules.study.review import review
from shiprules.typed import read_value

Fields = Mapping[str, Any]
AGAINST, PLOTTED = "chart:against", "chart:output"
SEED, SOLUTION = "seed", "open:solution"
GENERAL = ""
"""The name under which an error goes when it belongs to no one field."""


class Reply(NamedTuple):
    parts: dict[str, str]
    errors: dict[str, str]

    def part(self, name: str, **attributes: object) -> str:
        """The place in the form that later replies fill again."""
        return tag("div", self.parts.get(name, ""), data_part=name, **attributes)


def form(kind: str, subject: Any, *children: str, **attributes: object) -> str:
    return tag(
        "form",
        *children,
        class_="sr-form sr-panel",
        data_form=kind,
        data_subject=json.dumps(subject),
        autocomplete="off",  # or a reload would put old inputs beside the example's result
        **attributes,
    )


def status(reply: Reply) -> str:
    return error_slot(GENERAL, reply.errors.get(GENERAL, "")) + tag("div", class_="sr-status", role="status")


def footer() -> str:
    share = tag("button", "Copy link", type="button", data_share=True, hidden=True)
    return tag("div", tag("button", "Reset", type="button", data_reset=True), share, class_="sr-buttons")


def seed_row(seed: object, button: str) -> str:
    """The box for a learner's name or number, and a button with these words that draws another."""
    box = tag("label", tag("span", "Your name or number"), tag("input", name=SEED, value=seed, data_seed=True))
    return tag("div", box, tag("button", button, type="button", data_reseed=True), class_="sr-buttons")


def beside_field(error: InputError) -> str:
    """The message without the input's name and value, which the reader has in front of them."""
    hint = f" Did you mean {error.suggestion}?" if error.suggestion else ""
    clause = f" ({error.clause})" if error.clause else ""
    return f"{error.allowed[:1].upper()}{error.allowed[1:]}{clause}.{hint}"


def placed(calculation: Calculation[...], errors: list[InputError]) -> dict[str, str]:
    """Each error beside its input, or above the inputs if it belongs to none."""
    beside = {error.name: beside_field(error) for error in errors if error.name in calculation.inputs}
    return beside or {GENERAL: str(errors[0])}


def read_fields(calculation: Calculation[...], fields: Fields) -> tuple[dict[str, Any], list[InputError]]:
    """The inputs that can be read, and the errors of all those that cannot."""
    inputs, errors = {}, []
    for name in calculation.inputs:
        try:
            inputs[name] = read_value(calculation, name, fields.get(name, ""))
        except InputError as error:
            errors.append(error)
    return inputs, errors


def chart_panel(reply: Reply, fields: Fields, outputs: Mapping[str, str], inputs: Mapping[str, str]) -> str:
    pickers = []
    for words, name, options in (("Chart", PLOTTED, outputs), ("against", AGAINST, inputs)):
        if fields[name] not in options:
            raise InputError(fields[name], allowed=f"cannot be charted here; choose from {', '.join(options)}")
        pickers.append(tag("label", tag("span", words), select(name, options, fields[name])))
    return tag("div", *pickers, reply.part("chart"), class_="sr-chart")


def add_review(reply: Reply, result: Result, fields: Fields, reveal: bool) -> None:
    """Judge whatever figures the reader has typed."""
    typed = {step.name: fields.get(FIGURE + step.name, "").strip() for step in result.working}
    mine = {name: text for name, text in typed.items() if text}
    try:
        reply.parts["findings"] = review_html(review(result, mine), reveal) if mine else ""
    except InputError as error:
        reply.parts["findings"] = ""
        reply.errors[FIGURE + error.name] = beside_field(error)

"""Change an input of every form on a page, and hold each answer against CPython's."""

import contextlib
import math
import re
from html import unescape

from shiprules import catalogue, live
from shiprules.core import Choice, Count, Flag, InputError, Items
from shiprules.study.comparison import find
from shiprules.typed import read_inputs, written
from tools.outputs import decode

READ_FORMS = """() => [...document.querySelectorAll("form.sr-form")].map((form) => {
    const lists = [...form.querySelectorAll("[data-lists]")].flatMap((list) => list.dataset.lists.split(" "));
    const fields = Object.fromEntries(lists.map((name) => [name, []]));
    for (const box of form.querySelectorAll(":is(input, select, textarea)[name]")) {
        const text = box.type === "checkbox" ? String(box.checked) : box.value;
        if (lists.includes(box.name)) fields[box.name].push(text);
        else fields[box.name] = text;
    }
    return { form: form.dataset.form, subject: JSON.parse(form.dataset.subject), fields };
})"""

# Gives what the form shows once it is no longer busy.
CHANGE = """async ([place, change]) => {
    const form = document.querySelectorAll("form.sr-form")[place];
    let box;
    for (const [name, text] of Object.entries(change)) {
        box = form.querySelector(`:is(input, select, textarea)[name="${name}"]`);
        if (box.type === "checkbox") box.checked = text === "true";
        else box.value = text;
    }
    const isBusy = () => form.ariaBusy || form.querySelector("[aria-busy]");
    await new Promise((done) => {
        const watcher = new MutationObserver(() => isBusy() || done(watcher.disconnect()));
        watcher.observe(form, { attributeFilter: ["aria-busy"], subtree: true });
        box.dispatchEvent(new Event("input", { bubbles: true }));
    });
    const all = (selector) => [...form.querySelectorAll(selector)];
    return {
        outputs: all("output[data-value]").map((output) => [output.name, output.dataset.value]),
        parts: Object.fromEntries(all("[data-part]").map((part) => [part.dataset.part, part.textContent])),
        errors: all(".sr-error").map((slot) => slot.textContent).join(""),
    };
}"""


def _other_texts(quantity, text):
    if isinstance(quantity, Choice):
        return [str(option) for option in quantity.options if str(option) != text]
    if isinstance(quantity, Flag):
        return ["false" if text == "true" else "true"]
    low, high = quantity.usual
    value = float(text or low)
    others = [value * 1.07, value * 0.93, value + 1, value - 1, (low + high) / 2, low, high]
    return [written(round(each)) if isinstance(quantity, Count) else f"{each:.6g}" for each in others]


def _typed(fields, change):
    """The fields once each text is in its input's first box."""
    return fields | {n: [text, *fields[n][1:]] if isinstance(fields[n], list) else text for n, text in change.items()}


def _changes(calculation, fields):
    """Each input alone, and then with the empty ones filled, since a choice may call for one of those."""
    filled = {name: written(quantity.example) for name, quantity in calculation.inputs.items() if fields[name] == ""}
    for others in ({}, filled):
        for name, quantity in calculation.inputs.items():
            item, texts = (quantity.item, fields[name]) if isinstance(quantity, Items) else (quantity, [fields[name]])
            yield from (others | {name: other} for text in texts[:1] for other in _other_texts(item, text))


def a_change(calculation, fields):
    """New texts, and the outputs that they give. These differ from the present ones, if any such change does that."""

    def outputs(change):
        texts = _typed(fields, change)
        return calculation(**read_inputs(calculation, {name: texts[name] for name in calculation.inputs})).outputs

    before, accepted = outputs({}), []
    for change in _changes(calculation, fields):
        with contextlib.suppress(InputError):
            accepted.append((change, outputs(change)))
            if accepted[-1][1] != before:
                break
    assert accepted, f"{calculation.id} accepts no other input"
    return accepted[-1]


def _same(shown, expected):
    if isinstance(expected, str):
        return shown == expected
    value = decode(shown)
    if isinstance(expected, bool) or isinstance(value, (bool, str)):
        return value is expected
    return math.isclose(value, expected, rel_tol=1e-9, abs_tol=1e-12)


def _edit(request):
    """A change for a form that is no calculator."""
    if request["form"] == "ship":
        return {"text": re.sub(r"(?m)^speed = [\d.]+", "speed = 11.3", request["fields"]["text"], count=1)}
    if request["form"] == "comparison":
        return a_change(find(request["subject"]).ship, request["fields"])[0]
    return {"seed": "Ayu"}


def wrong_answers(page):
    for place, request in enumerate(page.evaluate(READ_FORMS)):
        if request["form"] == "calculator":
            change, expected = a_change(catalogue.get(request["subject"]), request["fields"])
            found = page.evaluate(CHANGE, [place, change])
            shown = dict(found["outputs"])
            is_right = shown.keys() == expected.keys() and all(_same(shown[key], expected[key]) for key in shown)
        else:
            found = page.evaluate(CHANGE, [place, change := _edit(request)])
            parts = live.answer(request | {"fields": _typed(request["fields"], change)})["parts"]
            expected = {part: unescape(re.sub(r"<[^>]*>", "", html)) for part, html in parts.items()}
            shown = {part: found["parts"][part] for part in expected}
            is_right = shown == expected
        if found["errors"] or not is_right:
            yield f"{request['subject']} with {change}: {found['errors']} {shown}, not {expected}"

"""What must hold of every calculation, on seeded cases."""

import math
from functools import cache
from html.parser import HTMLParser
from itertools import pairwise
from random import Random

import numpy as np
import pytest

import shiprules
from shiprules.core import Count, Items, Number
from shiprules.core.sweep import Sweep
from shiprules.live import calculator
from shiprules.showing import mathml
from shiprules.study.slips import Rework
from shiprules.typed import written
from tests.support.cases import EVERY_CALCULATION, irregularities, random_cases, worked_cases
from tests.support.displayed import gives, python_of_mathml, python_of_text

pytestmark = EVERY_CALCULATION


@pytest.fixture
def calculation(identifier):
    return shiprules.get(identifier)


def test_usual_inputs_give_real_values_or_a_refusal_that_names_an_input(calculation):
    for case in random_cases(calculation, 40):
        try:
            result = calculation(**case)
        except shiprules.InputError as error:
            assert error.name in calculation.inputs, (case, error)
            continue
        assert all(type(value) in (float, int, str, bool) for value in result.outputs.values()), case
        assert list(result.outputs) == list(calculation.outputs), "every branch gives the same outputs"
        for step in result.working.outputs:
            example = calculation.outputs[step.name]
            assert step.value == result.outputs[step.name], case
            assert step.unit == example.unit, case
            assert all(isinstance(step.value, kind) == isinstance(example.value, kind) for kind in (str, bool)), case


def test_arrays_agree_with_single_values(calculation):
    # Each case several times over and a little apart, so that like rows do run together as arrays.
    chance, cases = Random(1), []
    for case in random_cases(calculation, 10):
        floats = [n for n, q in calculation.inputs.items() if type(q) is Number and case[n] is not None]
        cases += [case | {name: case[name] * chance.uniform(0.97, 1) for name in floats} for _ in range(5)] + [case]
    swept = Sweep(calculation, {name: [case[name] for case in cases] for name in calculation.inputs})
    for row, case in enumerate(cases):
        alone = calculation.attempt(case)
        assert swept.refused[row] == (alone is None), case
        if alone is not None:
            for name, value in alone.items():
                in_array = swept.outputs[name][row]
                assert in_array == (value if isinstance(value, (str, bool)) else pytest.approx(value, rel=1e-8)), case
        if alone is not None and row % 6 == 0:
            carried = {notice for notice, rows in swept.notices.items() if row in np.concatenate(rows)}
            assert carried == set(calculation(**case).notices), case


def test_the_displayed_numbers_give_the_displayed_value(calculation):
    for result in worked_cases(calculation, 6):
        for step in result.working:
            if isinstance(step.value, (str, bool)):
                continue
            term, value = (
                (step.term.operands[0], step.term.operands[1].value)
                if not step.is_equality
                else (step.term, step.value)
            )
            text = step.substituted if step.is_equality else step.substituted.rpartition(" = ")[0]
            assert gives(python_of_text(text), value), str(step)
            assert gives(python_of_mathml(mathml.NUMBERS.write(term)), value), str(step)


def _jump(value_at, low, high, slope):
    """Close in on the steepest point between two inputs, and give the inputs either side of it."""
    for _ in range(30):
        middle = (low + high) / 2
        values = [value_at(x) for x in (low, middle, high)]
        if None in values:
            return None
        left, right = (abs(b - a - slope * (middle - low)) for a, b in pairwise(values))
        low, high = (low, middle) if left > right else (middle, high)
    return low, high


def _jumping_step(calculation, below, above):
    """The first step to jump, unless a table's band, a rounding or a borrowed calculation explains it."""
    others = {step.key: step for step in calculation(**above).working}
    for step in calculation(**below).working:
        other = others.get(step.key)
        if other is None or isinstance(step.value, (str, bool)):
            continue
        if not math.isclose(step.value, other.value, rel_tol=0.01, abs_tol=1e-3):
            operations = {term.operation for each in (step, other) for term in each.term.walk()}
            is_stepped = any(operation == "table" or operation.startswith("round") for operation in operations)
            return None if is_stepped or step.calculation != calculation.id else step.name
    return None


def test_a_jump_at_a_branch_edge_is_listed_as_the_rules_own(calculation):
    listed, found = irregularities(calculation.chapter, "jumps"), {}
    outputs = [name for name, step in calculation.outputs.items() if not isinstance(step.value, (str, bool))]
    for result in worked_cases(calculation, 2):
        for name, quantity in calculation.inputs.items():
            if not isinstance(quantity, Number) or isinstance(quantity, Count) or result.inputs[name] is None:
                continue

            def at(x, name=name, inputs=result.inputs):
                return inputs | {name: x}

            attempt = cache(lambda x, at=at: calculation.attempt(at(x)))  # outputs that jump together share the search
            points = np.linspace(*quantity.usual, 25).tolist()
            sampled = [attempt(x) for x in points]
            for output in outputs:
                if len({each[output] for each in sampled if each}) < 2:
                    continue
                values = np.array([np.nan if each is None else each[output] for each in sampled], dtype=float)
                rises = np.diff(values)
                usual = np.fmin(np.abs(np.diff(rises, prepend=np.nan)), np.abs(np.diff(rises, append=np.nan)))
                odd = np.nan_to_num(usual / (np.fmax(abs(values[1:]), abs(values[:-1])) + 1e-9))
                for place in [p for p in np.argsort(-odd)[:2].tolist() if odd[p] > 0.01]:
                    slope = np.nan_to_num(rises[place - 1 if place else 1]) / (points[1] - points[0])

                    def value_at(x, attempt=attempt, output=output):
                        return (attempt(x) or {}).get(output)

                    edge = _jump(value_at, points[place], points[place + 1], slope)
                    ends = edge and [value_at(x) for x in edge]
                    if ends and not math.isclose(*ends, rel_tol=0.01, abs_tol=1e-3):
                        step = _jumping_step(calculation, at(edge[0]), at(edge[1]))
                        if step and f"{calculation.name}.{step}" not in listed:
                            found[f"{calculation.name}.{step}"] = f"{output} jumps at {name} = {edge[0]:.6g}: {ends}"
    assert not found, f"a misreading, or to be listed under [jumps] in tests/{calculation.chapter}/irregularities.toml"


def test_review_accepts_rounded_working(calculation):
    for digits, result in zip((3, 4), worked_cases(calculation, 4)[::-1] * 2, strict=False):
        mine = {s.name: f"{s.value:.{digits}g}" if isinstance(s.value, float) else s.value for s in result.working}
        found = shiprules.review(result, mine)
        assert all(finding.status == "right" for finding in found.findings), found


def test_review_finds_a_planted_slip(calculation):
    chance = Random(calculation.id)
    result = chance.choice(worked_cases(calculation, 3))
    planted = chance.choice(result.working)
    if isinstance(planted.value, (str, bool)):
        slip = not planted.value if isinstance(planted.value, bool) else "something else"
    else:
        slip = planted.value * chance.choice([0.7, 1.3, 10]) if abs(planted.value) > 1e-9 else 1.0
    # The student carries the slip on through the later steps, and writes six digits.
    carried = {key: s.value for key, s in Rework(calculation, result.inputs, {planted.key: slip}).by_key.items()}
    carried[planted.key] = slip
    mine = {step.name: carried[step.key] for step in result.working if step.key in carried}
    found = shiprules.review(result, {n: f"{v:.6g}" if isinstance(v, float) else v for n, v in mine.items()})
    assert [finding.step.name for finding in found.findings if finding.status == "wrong"] == [planted.name], found


class _Outputs(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.values, self.names = {}, set()
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        if tag == "output":
            self.values[attributes["name"]] = attributes.get("data-value")
        elif "name" in attributes:
            self.names.add(attributes["name"])


def test_the_calculator_opens_on_the_example_and_answers_its_own_fields(calculation):
    example = calculation.example
    page = _Outputs(calculator.html(calculation, example))
    assert page.names >= set(calculation.inputs)
    exact = {name: written(v) if isinstance(v, bool) else str(v) for name, v in calculation(**example).outputs.items()}
    assert page.values == exact
    fields = {
        name: list(map(written, value or [])) if isinstance(calculation.inputs[name], Items) else written(value)
        for name, value in example.items()
    }
    reply = calculator.answer(calculation.id, fields)
    assert not reply.errors
    assert list(_Outputs(reply.parts["outputs"]).values) == list(exact)

"""The live forms as ipywidgets."""

from collections.abc import Callable
from typing import Any
from uuid import uuid4

import anywidget
import traitlets

from shiprules import live
from shiprules.core import Calculation, Result
from shiprules.live import calculator as calculator_form
from shiprules.live import comparison as comparison_form
from shiprules.live import exercise as exercise_form
from shiprules.live import plan_review as plan_review_form
from shiprules.live import ship as ship_form
from shiprules.ships.checking import example
from shiprules.showing.markup import asset, forms_script
from shiprules.study import comparison as comparing
from shiprules.study.exercises import Exercise, find
from shiprules.study.ranges import SIZE
from shiprules.typed import read_inputs

from .cases import Source, Subject, opening_case

Request = dict[str, Any]


class Forms(anywidget.AnyWidget):
    """A widget in JupyterLab. It also carries its forms as HTML, which is what the website shows."""

    _esm = forms_script() + asset("widget.js")
    _css = asset("forms.css")
    html = traitlets.Unicode().tag(sync=True)
    channel = traitlets.Unicode().tag(sync=True)

    def __init__(self, html: str, answer: Callable[[Request], dict[str, Any]] = live.answer) -> None:
        channel = uuid4().hex
        super().__init__(html=html, channel=channel, model_id=channel)
        self._answer = answer
        self.on_msg(self._reply)

    def _reply(self, widget: object, message: dict[str, Any], buffers: object) -> None:
        try:
            self.send({"ticket": message["ticket"], "reply": self._answer(message["request"])})
        except Exception as error:  # unanswered, the form would wait for ever
            self.send({"ticket": message["ticket"], "failure": f"The calculation failed: {error}"})

    def _repr_mimebundle_(self, **options: Any) -> Any:
        data, metadata = super()._repr_mimebundle_(**options) or ({}, {})
        return {**data, "text/html": self.html, "text/plain": "A shiprules form"}, metadata


class Calculator(Forms):
    """The calculator of one calculation."""

    def __init__(self, calculation: Calculation[...], inputs: dict[str, Any], html: str) -> None:
        super().__init__(html, self._answer_and_remember)
        self.calculation = calculation
        self._opening = inputs
        self._typed: dict[str, Any] | None = None

    def _answer_and_remember(self, request: Request) -> dict[str, Any]:
        self._typed = {name: request["fields"].get(name, "") for name in self.calculation.inputs}
        return calculator_form.answer(self.calculation, request["fields"])._asdict()

    @property
    def result(self) -> Result:
        """The result for the inputs as they now stand. Raises `InputError` if they are refused."""
        return self.calculation(
            **(self._opening if self._typed is None else read_inputs(self.calculation, self._typed))
        )


def calculator(
    subject: Subject, /, *sources: Source, against: str | None = None, chart: str | None = None, **inputs: Any
) -> Calculator:
    """A live calculator for a calculation, its id, or a result.

    It opens on the example, overlaid with any inputs found in the sources (a ship's particulars, or an earlier
    result's outputs) and then with the keywords. Its chart opens on the output `chart` and the input `against`.
    """
    calculation, case = opening_case(subject, sources, inputs)
    return Calculator(calculation, case, calculator_form.html(calculation, case, against, chart))


def exercises(*wanted: str | Exercise, seed: object = 1) -> Forms:
    """The exercises of a chapter (`bki/s04_design_loads`), single ones by id, or your own."""
    found = [each for name in wanted for each in (find(name) if isinstance(name, str) else [name])]
    return Forms("".join(exercise_form.html(exercise, seed) for exercise in found))


def comparison(
    subject: comparing.Comparison | str,
    /,
    *sources: Source,
    against: str = SIZE,
    chart: str | None = None,
    **inputs: Any,
) -> Forms:
    """One ship under several societies, live. The ship is given as for `calculator`."""
    found = comparing.find(subject)
    html = comparison_form.html(found, opening_case(found.ship, sources, inputs)[1], against, chart)
    return Forms(html, lambda request: comparison_form.answer(found, request["fields"])._asdict())


def ship_editor(name: str = "general-cargo", *, text: str | None = None) -> Forms:
    """A ship file, checked as it is edited. It opens on an example ship, or on your own `text`."""
    return Forms(ship_form.html(example(name) if text is None else text))


def plan_review(name: str = "general-cargo", *, seed: object = 1) -> Forms:
    """An example ship with three or four sizes made too small by the seed, for the learner to find and cite."""
    return Forms(plan_review_form.html(name, seed))

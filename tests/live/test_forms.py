import json

import ipywidgets
import pytest

from shiprules import InputError, bki
from shiprules.live import respond
from shiprules.notebook import calculator
from shiprules.showing.sheets import key_html, sheets_html
from shiprules.study.exercises import find

HOSTILE = '"><script>alert(1)</script>'


def ask(**fields):
    request = {"form": "calculator", "subject": "bki.wave_coefficient", "fields": {"service_range": "P"} | fields}
    return json.loads(respond(json.dumps(request)))


def test_every_bad_field_is_reported_and_no_result_is_left():
    reply = ask(length="-3", service_range="X")
    assert list(reply["errors"]) == ["length", "service_range"]
    assert "data-value" not in reply["parts"]["outputs"]
    assert "<math>" not in reply["parts"]["working"]


def test_a_chart_marks_the_present_case():
    chart = {"length": "50", "chart:output": "wave_coefficient"}
    assert ask(**chart, **{"chart:against": "length"})["parts"]["chart"].count("<circle") == 1
    assert ask(**chart, **{"chart:against": "service_range"})["parts"]["chart"].count("sr-present") == 1


def test_what_a_reader_types_stays_text():
    reply = ask(length="50", **{"open:review": True, "mine:wave_coefficient": HOSTILE})
    assert list(reply["errors"]) == ["mine:wave_coefficient"]
    pages = [write(find("bki.foredeck_load"), [HOSTILE]) for write in (sheets_html, key_html)]
    assert not any("<script>" in html for html in [*reply["parts"].values(), *pages])
    assert all("&lt;script&gt;" in html for html in [reply["parts"]["figures"], *pages])


def test_the_calculator_is_a_widget_that_also_carries_a_worked_form():
    widget = calculator(bki.wave_coefficient, {"length": 50, "breadth": 9}, service_range="T")
    assert isinstance(widget, ipywidgets.DOMWidget)
    assert widget.result.wave_coefficient == pytest.approx(3.66)
    bundle, _ = widget._repr_mimebundle_()
    assert "application/vnd.jupyter.widget-view+json" in bundle
    assert ">3.66</output>" in bundle["text/html"]


def test_a_result_passed_on_by_name_is_put_in_the_inputs_unit():
    pipe = bki.fore_deck_pipe_strength(**bki.fore_deck_pipe_strength.example)  # in kNm, where the horn takes Nm
    horn = calculator(bki.rudder_horn_scantlings, pipe)
    assert horn.result.inputs["bending_moment"] == pytest.approx(1000 * pipe.bending_moment)

    force = bki.asymmetric_flange_stress(**bki.asymmetric_flange_stress.example)
    with pytest.raises(InputError, match="is in kN, which cannot be turned into"):
        calculator(bki.longitudinal_stress_check, force)
    calculator(bki.longitudinal_stress_check, force, load=bki.longitudinal_stress_check.example["load"])


def test_a_misspelt_input_in_a_chapter_is_an_error():
    with pytest.raises(InputError, match="Did you mean 'length'"):
        calculator(bki.wave_coefficient, lenght=50)


def test_a_result_shows_its_working_in_jupyter():
    html = bki.wave_coefficient(length=50, service_range="T")._repr_html_()
    assert html.index("<output") < html.index("<mfrac>")

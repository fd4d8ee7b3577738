"""The same forms, driven on the built site and in JupyterLab."""

import pytest
from playwright.sync_api import expect

from shiprules.ships.checking import example

ANCHORS = 'form[data-calculation="bki.anchoring_equipment"]'


@pytest.fixture(params=["site", "lab"])
def visit(request, page):
    """Opens a chapter, such as "bki/s04_design_loads", with its forms live."""
    place = request.getfixturevalue(request.param)

    def chapter(name):
        if request.param == "lab":
            return place.run(f"{name}.ipynb")
        page.goto(f"{place}notebooks/{name}.html")
        return page

    return chapter


def output(form, name):
    return form.locator(f'output[name="{name}"]')


def box(form, name):
    return form.locator(f'input[name="{name}"]')


def test_the_tugs_anchors_then_a_refusal_then_the_slider(visit):
    form = visit("start").locator(ANCHORS)
    box(form, "equipment_number").fill("194.7")
    expect(output(form, "anchor_mass")).to_have_text("570")
    expect(output(form, "anchor_count")).to_have_attribute("data-value", "2")
    expect(form.locator("[data-part=working]")).to_contain_text("over 175 up to 205")

    box(form, "equipment_number").fill("99999")
    expect(form.locator("[data-error=equipment_number]")).to_contain_text("16000")
    expect(output(form, "anchor_mass")).to_have_text("—")
    assert output(form, "anchor_mass").get_attribute("data-value") is None

    form.locator("[data-slides=equipment_number]").fill("500")
    expect(box(form, "equipment_number")).to_have_value("500")
    expect(output(form, "anchor_mass")).to_have_text("1440")
    expect(form.locator("[data-error=equipment_number]")).to_be_empty()
    form.locator("select[name=service_range]").select_option("L")
    expect(output(form, "anchor_mass")).to_have_text("1290")
    expect(form.locator(".sr-point")).to_have_count(1)


def test_a_review_and_an_exercise(visit):
    page = visit("bki/s04_design_loads")
    form = page.locator('form[data-calculation="bki.weather_deck_load"]')
    box(form, "length").fill("115,1")
    box(form, "block_coefficient").fill("0,7")
    expect(output(form, "basic_dynamic_load")).to_have_text("24.213")
    form.get_by_text("Find my mistake").click()
    box(form, "mine:wave_coefficient").fill("8,70")
    box(form, "mine:basic_dynamic_load").fill("25.59")
    form.get_by_text("Check my figures").click()
    expect(form.locator("[data-step=wave_coefficient]")).to_have_attribute("data-status", "wrong")
    expect(form.locator("[data-step=basic_dynamic_load]")).to_have_attribute("data-status", "carried")

    form = page.locator('form[data-exercise="bki.foredeck_load"]')
    first_data = form.locator("[data-part=question]").inner_text()
    box(form, "seed").fill("Ayu")
    expect(form.locator("[data-part=question]")).not_to_have_text(first_data, use_inner_text=True)
    expect(form.locator("[data-part=solution]")).to_be_hidden()
    form.get_by_text("Worked solution").click()
    answer = form.locator("[data-part=solution] .sr-step b").last.inner_text().split()[0]
    for figure, status in ((f"{float(answer) * 10:.1f}", "wrong"), (answer, "right")):
        box(form, "mine:pressure").fill(figure)
        box(form, "mine:pressure").press("Enter")
        expect(form.locator("[data-step=pressure]")).to_have_attribute("data-status", status)
        expect(form.locator("[data-step=pressure]")).to_contain_text("factor of 10" if status == "wrong" else "Right")


def test_a_calculator_survives_a_slow_start_in_jupyterlab(lab, page):
    page.add_init_script(
        "const real = AbortSignal.timeout.bind(AbortSignal); AbortSignal.timeout = (ms) => real(ms === 2000 ? 0 : ms)"
    )
    form = lab.run("start.ipynb").locator(ANCHORS)
    box(form, "equipment_number").fill("194.7")
    expect(output(form, "anchor_mass")).to_have_text("570")


def test_the_example_is_worked_before_python_loads(browser, site):
    context = browser.new_context(java_script_enabled=False)
    page = context.new_page()
    page.goto(f"{site}notebooks/start.html")
    expect(output(page.locator(ANCHORS), "anchor_mass")).to_have_text("2850")
    expect(page.locator("article")).to_contain_text("The official rules govern")
    context.close()


def test_what_was_typed_before_the_script_came_is_worked(page, site):
    held = []
    page.route("**/forms/forms.js", lambda route: held.append(route))
    page.goto(f"{site}notebooks/start.html", wait_until="domcontentloaded")
    form = page.locator(ANCHORS)
    box(form, "equipment_number").fill("194.7")
    while not held:
        page.wait_for_timeout(50)
    held[0].continue_()
    expect(output(form, "anchor_mass")).to_have_text("570")
    form.get_by_text("Reset").click()
    expect(output(form, "anchor_mass")).to_have_text("2850")


def test_a_chart_that_took_seconds_is_then_drawn_on_request(page, site):
    page.add_init_script("let clock = 0; performance.now = () => (clock += 3000)")
    page.goto(f"{site}notebooks/start.html")
    form = page.locator(ANCHORS)
    box(form, "equipment_number").fill("500")
    expect(output(form, "anchor_mass")).to_have_text("1440")
    expect(form.locator("[aria-busy]")).to_have_count(0)
    box(form, "equipment_number").fill("194.7")
    expect(output(form, "anchor_mass")).to_have_text("570")
    expect(form.locator(".sr-point")).to_have_count(0)
    form.get_by_role("button", name="Draw the chart").click()
    expect(form.locator(".sr-point")).to_have_count(1)


def test_lists_can_be_edited_and_shared_by_link(page, site):
    page.goto(f"{site}notebooks/bki/s18_equipment.html")
    form = page.locator('form[data-calculation="bki.equipment_number"]').first
    while form.locator("[data-remove]").count():
        form.locator("[data-remove]").first.click()
    form.get_by_text("Add tier").click()
    for name, text in {"tier_heights": "6,07", "tier_breadths": "5.9", "breadth": "8.5", "freeboard": "0,92"}.items():
        box(form, name).fill(text)
    expect(output(form, "effective_height")).to_have_text("6.99")
    page.wait_for_function("location.hash.includes('freeboard=0%2C92')")
    link = page.url
    page.goto("about:blank")
    page.goto(link)
    expect(output(form, "effective_height")).to_have_text("6.99")
    expect(box(form, "tier_heights")).to_have_value("6,07")


def test_a_comparison_is_live(page, site):
    page.goto(f"{site}notebooks/compare/anchoring_and_mooring.html")
    form = page.locator("form[data-comparison]").first
    before = form.locator("[data-part=table]").inner_text()
    box(form, "breadth").fill(str(float(box(form, "breadth").input_value()) * 1.3))
    expect(form.locator("[data-part=table]")).not_to_have_text(before, use_inner_text=True)
    expect(form.locator("output[data-value]").first).to_be_visible()


def test_no_old_result_stands_when_python_cannot_start(page, site_folder, problems):
    page.goto((site_folder / "notebooks" / "start.html").as_uri())
    expect(page.locator("article")).to_contain_text("The official rules govern")
    box(page.locator(ANCHORS), "equipment_number").fill("194.7")
    expect(output(page.locator(ANCHORS), "anchor_mass")).not_to_have_text("2850")
    problems.clear()


def test_a_plan_review_judges_a_finding(visit):
    form = visit("courses/c6_plan_review").locator('form[data-form="plan_review"]').first
    before = form.locator("textarea").input_value()
    box(form, "seed").fill("Ayu")
    expect(form.locator("textarea")).not_to_have_value(before)
    form.get_by_text("Answer", exact=True).click()
    expect(form).not_to_have_attribute("aria-busy", "true")
    cells = form.locator("[data-part=solution] tbody tr").first.locator("td")
    form.get_by_label("Member 1").select_option(cells.first.inner_text())
    for clause, status in (("99.Z.1", "wrong_clause"), (cells.last.inner_text().split(" or ")[0], "right")):
        form.get_by_label("Clause 1").fill(clause)
        form.get_by_text("Check my findings").click()
        expect(form.locator(".sr-finding")).to_have_attribute("data-status", status)


def test_a_ship_is_opened_edited_and_saved_in_place(visit, tmp_path):
    page = visit("check_a_ship")
    form = page.locator("form[data-ship]")
    expect(output(form, "failures")).to_have_attribute("data-value", "0")
    expect(form.locator("svg [data-member]").first).to_be_visible()
    sent = []
    page.on("request", lambda request: sent.append(request.url + str(request.post_data_buffer)))

    (tmp_path / "буксир.toml").write_text(example("tug"), "utf-16")
    form.locator("[type=file]").set_input_files(tmp_path / "буксир.toml")
    expect(form.locator(".sr-verdict-fail").first).to_be_visible()

    form.locator("textarea").fill(example("tug").replace("breadth = 8.5", "breadth = 8,5"))
    expect(form.locator(".sr-error")).to_contain_text("decimal comma")
    expect(output(form, "failures")).to_have_count(0)

    edited = example("tug").replace("breadth = 8.5", "breadth = 8.625")
    form.locator("textarea").fill(edited)
    for button, holds in (("Save", edited), ("Save the report", "8.625 m")):
        with page.expect_download() as saving:
            form.get_by_role("button", name=button, exact=True).click()
        assert holds in saving.value.path().read_text("utf-8")
    assert not [request for request in sent if "8.625" in request]

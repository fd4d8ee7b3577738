"""Each page of the site in a browser. `make test` takes a few; `make audit` takes the rest."""

import pytest
from playwright.sync_api import expect

from tests.browser.driving import wrong_answers
from tools.layout import ROOT, files_under, notebooks
from tools.site import python_reference

SOURCES = [*notebooks(), *(path for path in files_under(ROOT / "book") if path.suffix == ".md")]
PAGES = [path.relative_to(ROOT).with_suffix(".html").as_posix() for path in SOURCES]
PAGES += [f"{page.name}.html" for page in python_reference.pages()] + ["search.html?q=draft"]
QUICK = ("notebooks/start.html", "notebooks/prs/s04_anchors.html", "notebooks/compare/freeing_ports.html")
PHONE = {"width": 360, "height": 700}
DESKTOP = {"width": 1400, "height": 1000}

SETTLED = """async () => {
    await window.MathJax?.startup?.promise;
    await document.fonts.ready;
    for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
}"""

UNRENDERED = r"""() => {
    const article = document.querySelector("main");
    const failed = article.querySelectorAll("mjx-merror, merror, .math:not(:has(mjx-container))");
    const found = [...failed].map((element) => element.textContent);
    const texts = document.createTreeWalker(article, NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) {
        const { data, parentElement } = texts.currentNode;
        if (/\$|\\[a-zA-Z(\[]/.test(data) && !parentElement.closest("pre, code, textarea, script")) found.push(data);
    }
    return found;
}"""

SERIOUS_FINDINGS = """async (only) => {
    const serious = (rule) => ["serious", "critical"].includes(rule.impact);
    const runOnly = only ?? axe._audit.rules.filter((rule) => rule.enabled && serious(rule)).map((rule) => rule.id);
    const { violations } = await axe.run(document, { runOnly, resultTypes: ["violations"] });
    return violations.map(({ id, nodes }) => `${id} (${nodes.length}): ${nodes[0].html} ${nodes[0].failureSummary}`);
}"""


def serious_findings(page, only=None):
    if not page.evaluate("'axe' in window"):
        page.add_script_tag(path=ROOT / "node_modules" / "axe-core" / "axe.min.js")
    page.evaluate(SETTLED)
    return page.evaluate(SERIOUS_FINDINGS, only)


def faults(page, address):
    page.set_viewport_size(PHONE)
    page.goto(address)
    yield from (f"on a phone: {each}" for each in serious_findings(page, ["scrollable-region-focusable"]))
    if (width := page.evaluate("document.documentElement.scrollWidth")) > PHONE["width"]:
        yield f"on a phone it is {width} pixels wide"
    yield from (f"unrendered mathematics: {text}" for text in page.evaluate(UNRENDERED))
    page.set_viewport_size(DESKTOP)
    yield from wrong_answers(page)
    yield from serious_findings(page)


@pytest.mark.parametrize(
    "name", [pytest.param(name, marks=() if name in QUICK else pytest.mark.audit) for name in PAGES]
)
def test_a_page(page, site, name):
    found = list(faults(page, site + name))
    assert not found, "\n".join(found)


@pytest.mark.audit
@pytest.mark.parametrize("scheme", ["light", "dark"])
@pytest.mark.parametrize(
    "name", ["start", "check_a_ship", "prs/s05_mooring", "compare/rudders", "courses/c6_plan_review"]
)
def test_unfolded_and_with_a_refused_input(page, site, name, scheme):
    page.emulate_media(color_scheme=scheme)
    page.goto(f"{site}notebooks/{name}.html")
    page.evaluate("document.querySelectorAll('details').forEach((fold) => (fold.open = true))")
    for box in page.locator(".sr-field input[inputmode]").all()[:1]:
        box.fill("wrong")
        expect(box).to_have_attribute("aria-invalid", "true")
    expect(page.locator("[aria-busy]")).to_have_count(0)
    assert serious_findings(page) == []

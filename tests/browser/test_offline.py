"""Once visited, the site works with its server gone."""

import shutil

import pytest
from playwright.sync_api import expect

from tools.serve import serving
from tools.site.offline import write_worker


@pytest.fixture
def service_workers():
    return "allow"


def saved(page):
    expect(page.locator("html")).to_have_attribute("data-offline", "saved")


@pytest.mark.audit
def test_pages_that_were_never_opened_work_offline(page, site_folder):
    with serving(site_folder, prefix="/handbook/") as site:
        page.goto(site)
        saved(page)
        expect(page.locator(".handbook-offline")).to_contain_text("Saved for use offline")

    page.goto(f"{site}search.html?q=bki+Table+18.2+anchors")
    page.locator('#catalogue-list a[href$="show=bki.anchoring_equipment"]').click()
    form = page.locator('form[data-calculation="bki.anchoring_equipment"]').first
    form.locator("select[name=service_range]").select_option("unlimited")
    form.locator("input[name=equipment_number]").fill("194.7")
    expect(form.locator("output[name=anchor_mass]")).to_have_text("570")
    assert page.evaluate("[...document.images].every((image) => image.naturalWidth > 0)")

    page.goto(f"{site}notebooks/bki/s04_design_loads.html")
    expect(page.locator("mjx-container").first).to_be_visible()
    page.goto(site)
    expect(page.locator("article")).to_contain_text("The official rules govern")
    saved(page)


@pytest.fixture
def small_site(site_folder, tmp_path):
    """Gives a function that publishes these pages, and no others, with the real scripts."""
    (tmp_path / "_static").mkdir()
    shutil.copy(site_folder / "_static" / "offline.js", tmp_path / "_static")

    def publish(**pages):
        for name, words in pages.items():
            head = '<!doctype html><link rel="icon" href="data:,"><script defer src="/_static/offline.js"></script>'
            (tmp_path / "book").mkdir(exist_ok=True)
            (tmp_path / "book" / f"{name}.html").write_text(f'{head}<nav class="bd-links"></nav><h1>{words}</h1>')
        write_worker(tmp_path)

    return publish


HOLDS_ONLY = """async (words) => {
    const store = await caches.open((await caches.keys())[0]);
    const copies = await store.matchAll(new URL("b.html", location), { ignoreSearch: true });
    return copies.length === 1 && (await copies[0].text()).includes(words);
}"""


def test_a_new_edition_shows_at_once_and_then_replaces_the_copy(page, small_site, tmp_path):
    small_site(a="First", b="Old rule")
    with serving(tmp_path) as site:
        page.goto(f"{site}book/a.html")
        saved(page)
        small_site(a="Second", b="Corrected rule")
        page.reload()
        expect(page.locator("h1")).to_have_text("Second")
        page.evaluate("navigator.serviceWorker.ready.then((registration) => registration.update()).then(() => {})")
        for _ in range(600):
            if page.evaluate(HOLDS_ONLY, "Corrected rule"):
                break
            page.wait_for_timeout(100)
    page.goto(f"{site}book/b.html")
    expect(page.locator("h1")).to_have_text("Corrected rule")


def test_an_incomplete_copy_says_so_and_can_be_finished(page, small_site, tmp_path, problems):
    small_site(a="First", b="Second")
    missing = tmp_path / "book" / "b.html"
    aside = missing.rename(tmp_path / "aside")
    with serving(tmp_path) as site:
        page.goto(f"{site}book/a.html")
        expect(page.locator("html")).to_have_attribute("data-offline", "unsaved")
        aside.rename(missing)
        page.get_by_role("button", name="Save it now").click()
        saved(page)
    problems.clear()

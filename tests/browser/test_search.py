"""The site's search page and its Python reference."""

from urllib.parse import quote

from playwright.sync_api import expect

from shiprules.core import catalogue, records

FOUND = "#catalogue-list a"


def test_the_search_box_leads_to_a_calculator_by_keyboard(site, page):
    requested = []
    page.on("request", lambda request: requested.append(request.url))
    page.goto(site + "book/reference/glossary.html")
    assert not [url for url in requested if "searchindex" in url or "search-catalogue" in url]
    page.keyboard.press("Control+k")
    page.keyboard.type("4.B.3\n")
    expect(page.locator("#catalogue-list li").first).to_contain_text("BKI 4.B.3")
    assert not [url for url in requested if "pyodide" in url]
    page.keyboard.press("Tab")
    expect(page.locator(FOUND).first).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator('form[data-calculation="bki.bottom_load"]').first).to_be_in_viewport()
    assert page.url == site + "notebooks/bki/s04_design_loads.html#show=bki.bottom_load"


def test_a_variant_finds_calculators_and_then_pages_on_a_phone(site, page):
    page.set_viewport_size({"width": 360, "height": 740})
    page.goto(site + "search.html?q=draft")
    expect(page.locator(FOUND)).to_have_count(10)
    expect(page.locator(FOUND).first).to_contain_text("draught", ignore_case=True)
    chapter = page.locator("#search-results").get_by_role("link", name="4 Design loads", exact=True)
    assert chapter.bounding_box()["y"] > page.locator(FOUND).last.bounding_box()["y"]
    page.get_by_role("button", name="Show 50 more").click()
    expect(page.locator(FOUND).nth(10)).to_be_focused()
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_the_query_stays_text(site, page):
    query = "<img src=x onerror=alert(1)>"
    page.goto(site + "search.html?q=" + quote(query))
    expect(page.locator("#catalogue-summary")).to_contain_text(query)
    expect(page.locator(".bd-search-container img")).to_have_count(0)


def test_every_entry_leads_to_its_place(site, site_folder, page):
    page.goto(site + "search.html")
    addresses = dict(page.evaluate("shiprulesCatalogue.entries.map((entry) => [entry[0], entry[4]])"))
    listed = [*records.checklists(), *records.gaps()]
    assert addresses.keys() == {*catalogue.identifiers(), *(record.id for record in listed)}
    for file, anchor in {tuple(addresses[record.id].split("#")) for record in listed}:
        assert f'id="{anchor}"' in (site_folder / file).read_text(encoding="utf-8"), (file, anchor)


def test_a_link_opens_its_entry_of_the_python_reference(site, page):
    page.goto(site + "book/reference/python-bki-1.html#bki.bottom_load")
    entry = page.locator("details[open]:has(code)")
    expect(entry.locator("code")).to_contain_text("bki.bottom_load(*, length")
    expect(entry.locator("code")).to_be_in_viewport()
    expect(entry.get_by_role("link")).to_have_attribute(
        "href", "../../notebooks/bki/s04_design_loads.html#show=bki.bottom_load"
    )

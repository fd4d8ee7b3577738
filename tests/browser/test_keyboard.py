"""A reader with no mouse."""

from playwright.sync_api import expect

ANCHORS = 'form[data-calculation="bki.anchoring_equipment"]'
HAS_RING = "(element) => ['outlineStyle', 'boxShadow'].some((ring) => getComputedStyle(element)[ring] !== 'none')"


def tab_to(page, target):
    element = target.element_handle()
    for _ in range(150):
        page.keyboard.press("Tab")
        if element.evaluate("(element) => element === document.activeElement"):
            assert element.evaluate(HAS_RING), f"{target} does not show that it has the focus"
            return
    raise AssertionError(f"Tab never reaches {target}")


def test_a_calculator_is_worked_and_a_chapter_opened_by_keyboard(page, site):
    page.goto(f"{site}notebooks/start.html")
    form = page.locator(ANCHORS)
    mass = form.locator("output[name=anchor_mass]")
    tab_to(page, form.locator("input[name=equipment_number]"))
    page.keyboard.type("194.7")
    expect(mass).to_have_text("570")
    tab_to(page, form.locator("[data-slides=equipment_number]"))
    page.keyboard.press("End")
    expect(mass).not_to_have_text("570")
    tab_to(page, form.get_by_text("Find my mistake"))
    page.keyboard.press("Enter")
    tab_to(page, form.locator('input[name="mine:anchor_mass"]'))
    page.keyboard.type("1\n")
    expect(form.locator("[data-step=anchor_mass]")).to_have_attribute("data-status", "wrong")
    tab_to(page, form.get_by_text("Reset"))
    page.keyboard.press("Space")
    expect(mass).to_have_text("2850")

    part = page.locator(".handbook-part", has=page.get_by_text("Courses", exact=True))
    tab_to(page, part.locator("summary"))
    page.keyboard.press("Enter")
    tab_to(page, part.get_by_role("link").first)
    page.keyboard.press("Enter")
    page.wait_for_url("**/c1_first_hour.html")


def test_the_contents_open_on_a_phone(page, site):
    page.set_viewport_size({"width": 360, "height": 700})
    page.goto(f"{site}notebooks/prs/s05_mooring.html")
    tab_to(page, page.locator(".bd-header-article .primary-toggle"))
    page.keyboard.press("Enter")
    tab_to(page, page.locator("nav.bd-links").get_by_role("link", name="7 Towing"))
    page.keyboard.press("Enter")
    page.wait_for_url("**/s07_towing.html")

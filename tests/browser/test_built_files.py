"""What can be told of every page from its HTML alone."""

import posixpath
import re
from html import unescape
from urllib.parse import parse_qs, unquote, urlsplit

import pytest

from shiprules import catalogue


@pytest.fixture(scope="module")
def pages(site_folder):
    paths = {path.relative_to(site_folder).as_posix(): path for path in site_folder.rglob("*.html")}
    return {name: path.read_text(encoding="utf-8") for name, path in paths.items() if not name.startswith("_static/")}


def test_no_page_is_over_500_kb(pages):
    assert not [name for name, html in pages.items() if len(html.encode()) > 500_000]


def test_every_calculation_has_a_calculator_with_its_python_call(pages):
    forms = [form for html in pages.values() for form in re.findall(r"<form class=.sr-form.*?</form>", html, re.DOTALL)]
    calls = {found[1]: form for form in forms if (found := re.search(r'data-calculation="([^"]+)"', form))}
    assert [each for each in catalogue.identifiers() if f"\n{each}(\n" not in calls.get(each, "")] == []


def test_nothing_is_loaded_from_another_host(pages):
    loads = r'<(?:script|img|link|iframe)\b[^>]*\s(?:src|href)="(?:\w+:)?//[^"]*'
    assert not [(name, found) for name, html in pages.items() for found in re.findall(loads, html)]


def test_every_link_leads_to_a_file_and_a_place_in_it(pages, site_folder):
    places = {name: set(re.findall(r'\s(?:id|data-calculation)="([^"]+)"', html)) for name, html in pages.items()}
    links = {
        (
            posixpath.normpath(posixpath.join(posixpath.dirname(name), unquote(link.path))) if link.path else name,
            place,
        ): name
        for name, html in pages.items()
        for link in map(urlsplit, map(unescape, set(re.findall(r'\s(?:href|src|action)="([^"]*)"', html))))
        for place in parse_qs(link.fragment).get("show", [unquote(link.fragment)])
        if not link.scheme
    }
    assert len(links) > len(catalogue.identifiers())
    broken = [
        f"{source}: {target}#{place}"
        for (target, place), source in links.items()
        if not (site_folder / target).is_file() or (place and place not in places.get(target, ()))
    ]
    assert not broken

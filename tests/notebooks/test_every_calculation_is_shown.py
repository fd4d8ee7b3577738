"""No calculation is left out of the handbook: its section's notebooks give it a calculator."""

import re
from collections import defaultdict

import pytest

from shiprules import catalogue
from tools import layout, runs
from tools.outputs import calculators

IDS_BY_CHAPTER = defaultdict(set)
for calculation in catalogue.calculations():
    IDS_BY_CHAPTER[calculation.chapter].add(calculation.id)


def section(chapter):
    """("bki", "s04") for "bki/s04_design_loads"."""
    book, number, *_ = re.split(r"[/_.]", chapter)
    return book, number


@pytest.mark.parametrize("chapter", sorted(IDS_BY_CHAPTER))
def test_section_has_a_calculator_for_each_calculation(chapter):
    missing = set(IDS_BY_CHAPTER[chapter])
    for notebook in layout.chapters():
        if missing and section(f"{notebook.parent.name}/{notebook.stem}") == section(chapter):
            missing -= set(calculators(runs.run(notebook)))
    assert not missing, f"No calculator in this section's notebooks for {sorted(missing)}"

"""Queries that a trainee would type, with the entry that the rule's own numbering or wording makes the obvious one."""

import pytest

from shiprules.cli import main
from shiprules.core import catalogue
from shiprules.study.search import search
from shiprules.study.vocabulary import VARIANTS
from shiprules.study.wording import pieces, plain, words

FIRST = {
    "bki.bottom_load": [
        "4.B.3",
        "4.b.3.",
        "4B3",
        "Section 4, B.3",
        "4.B.3.1",
        "p_B1",
        "shiprules.bki.bottom_load(x=1)",
    ],
    "bki.anchoring_equipment": ["Table 18.2", "table18.2", "bki 18.2"],
    "bki.rudder_stock_diameter": ["bki 14.C.1.1", "14.C.1", "rudder stock diameter", "diameter of a rudderstock"],
    "vrs.hatch_horizontal_weather_load": ["7.10.6.8"],
    "rs.coastal_hull_scope": ["rscl Table 26.2.1.1"],
    "rs.coastal_rudder_load_intensity": ["Section 26 Appendix 1 Table 5"],
    "bki.wave_coefficient": ["c_0", "c0", "c_RW", "wave_coefficient"],
    "bki.bottom_plating_thickness": ["σ_LB", "sigma_LB", "sigma LB", "thickness of the bottom plates"],
    "bki.hull_material_factor": ["k", "material factor"],
    "bki.hull_corrosion_addition": ["t_K", "corrosion allowance"],
    "bki.vertical_wave_bending_moment": ["M_WV", "wave bending moments"],
    "bki.equipment_number": ["equipment number", "equipment numeral"],
    "vrs.equipment_number": ["vrs equipment numeral", "Veritas equipment number"],
    "bki.side_plating_thickness": ["how thick must the side plating be?"],
    "bki.ice_belt_thickness": ["ice belt plating"],
    "bki.plate_buckling_utilisation": ["plate buckeling"],
    "bki.combined_acceleration": ["4.E.2", "gap acceleration"],
    "bki.design_load_review": ["checklist design loads"],
}


def found(query):
    return [entry.id for entry in search([query])]


@pytest.mark.parametrize(("query", "first"), [(query, first) for first in FIRST for query in FIRST[first]])
def test_the_obvious_entry_comes_first(query, first):
    assert found(query)[0] == first


@pytest.mark.parametrize(
    "pair",
    "draft/draught molded/moulded center/centre aluminum/aluminium gray/grey utilization/utilisation "
    "winterisation/winterization porthole/scuttles maneuvering/manoeuvring vessel/ship".split(),
)
def test_variants_find_the_same(pair):
    one, other = map(found, pair.split("/"))
    assert one
    assert set(one) == set(other)


def test_a_compound_may_be_written_apart():
    assert found("hatchcover")[:20] == found("hatch covers")[:20] != []
    assert found("deck house") == found("deckhouse") != []


def test_no_spelling_belongs_to_two_groups():
    for group in VARIANTS:
        assert len({tuple(term for term, _ in words(plain(spelling))) for spelling in group}) == 1, group


def test_a_parent_clause_finds_those_under_it_and_no_neighbour():
    under = {e.id for e in catalogue.calculations("bki") if any(c.startswith("6.B.") for c in e.clauses)}
    assert under <= set(found("6.B"))
    assert "vrs.hatch_horizontal_weather_load" not in found("7.1")


def test_a_symbol_finds_what_takes_it():
    assert "bki.hull_material_factor" in found("ReH")


def test_a_book_keeps_to_itself():
    assert {identifier.partition(".")[0] for identifier in found("rs rudder")} == {"rs"}


def test_a_clause_is_one_piece():
    assert pieces("see (Fig. 23.2), and §4 B.3?") == ["see", "fig.23.2", "and", "4.B.3"]


@pytest.mark.parametrize("query", ["?", "(((", "якорь", "99.Z.9", "x" * 5000])
def test_nonsense_finds_nothing(query):
    assert found(query) == []


def test_list_offers_near_misses_apart_from_its_answer(capsys):
    assert main(["list", "rudder", "force", "banana"]) == 0
    out, err = capsys.readouterr()
    assert out == ""
    assert "bki.rudder_force " in err

import pytest

from shiprules.ships.checking import check_text, example
from shiprules.ships.planting import cites, label, plant

SHIP = "general-cargo"
SEEDS = (1, 2, "Siti Rahma")


@pytest.mark.parametrize("seed", SEEDS)
def test_each_changed_line_is_one_narrow_failure(seed):
    text, deficiencies = plant(SHIP, seed)
    before, after = (file[file.index("format =") :].splitlines() for file in (example(SHIP), text))
    assert sum(old != new for old, new in zip(before, after, strict=True)) == len(deficiencies) in (3, 4)
    assert [label(item) for item in check_text(text).failures] == list(deficiencies)
    assert all(-0.1 < item.margin < 0 and item.clause for item in deficiencies.values())
    assert "meets the rules" not in text


def test_the_seed_settles_the_file():
    assert plant(SHIP, " siti  RAHMA").text == plant(SHIP, "Siti Rahma").text
    assert len({plant(SHIP, seed).text for seed in SEEDS}) == 3


def test_a_citation_may_be_spelt_freely_but_must_be_the_clause():
    items = {item.name: item for item in check_text(example(SHIP)).items}
    keel = items["Keel: Thickness"]
    assert all(cites(keel, cited) for cited in ("6.B.5.1", "Section 6, b.5.1", "6B5"))
    assert not any(cites(keel, cited) for cited in ("", "6", "6.B", "6.B.5.2", "6.B.51", "6.B.1.2", "1.K"))
    assert cites(items["Bottom: Thickness"], "6.B.3")  # the minimum governs
    assert cites(items["Mass of each anchor"], "table 18.2")


def test_a_clause_that_only_gives_the_same_figure_is_no_citation():
    items = {item.name: item for item in check_text(example("pusher-convoy")).items}
    side = items["Plating: Side plating"]  # 3.5.2.3 makes the webs as thick, and says nothing of the side
    assert (side.clauses, items["Plating: Web thickness"].clauses) == (["3.5.2.1"], ["3.5.2.3", "3.5.2.1"])

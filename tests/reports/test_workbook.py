import io

import openpyxl
import pytest

import shiprules
from shiprules import bki
from shiprules.ships.checking import check_text, example
from shiprules.ships.findings import VERDICTS


def value(book, label, sheet="Summary", column=1):
    return next(row for row in book[sheet].iter_rows(values_only=True) if row[0] == label)[column]


def working_rows(path, **options):
    book = openpyxl.load_workbook(io.BytesIO(path.read_bytes()), read_only=True, **options)
    return book["Working"].iter_rows(values_only=True)


def warns(book):
    return book["Summary"]["A1"].value.startswith("WARNING")


def test_every_calculation_recalculates_to_its_own_steps(every_example, recalculated, tmp_path):
    shiprules.report(every_example, path := tmp_path / "all.xlsx")
    (book,) = recalculated(path)
    stored = working_rows(path, data_only=True)
    for ours, theirs in zip(stored, book["Working"].iter_rows(values_only=True), strict=True):
        if ours[4]:
            same = ours[2] if isinstance(ours[2], (str, bool)) else pytest.approx(ours[2], rel=1e-8, abs=1e-9)
            assert theirs[2] == same, ours
    assert [row for row in book["Conditions"].iter_rows(min_row=2, values_only=True) if row[1] != 1] == []
    assert not warns(book)


def test_an_edit_flows_through_and_warns_only_when_it_leaves_the_branch(recalculated, tmp_path):
    shiprules.report(bki.basic_dynamic_load(**bki.basic_dynamic_load.example), path := tmp_path / "load.xlsx")
    length, block = ("Working", "Rule length", 2), ("Working", "Block coefficient", 2)
    longer, *outside = recalculated(
        path,
        {length: 200, block: 0.5},
        {length: 80},
        {block: 72},
        {("Working", "Service range", 2): "L"},
        {length: "x"},
    )
    assert value(longer, "Basic dynamic load") == pytest.approx(2.1 * 1.3 * 9.75)  # the minimum of 0.6 is live
    assert not warns(longer)
    assert all(map(warns, outside))


def test_leaving_a_table_band_warns(recalculated, tmp_path):
    case = bki.anchoring_equipment.example | {"equipment_number": 194.7}
    shiprules.report(bki.anchoring_equipment(**case), path := tmp_path / "anchors.xlsx")
    books = recalculated(path, *({("Working", "Equipment numeral", 2): z} for z in (175, 175.1, 205, 205.1)))
    assert list(map(warns, books)) == [True, False, False, True]


def test_a_very_long_list_stays_within_excels_limits(recalculated, tmp_path):
    tiers = {"freeboard": 1, "tier_heights": [0.01] * 2000, "tier_breadths": [10] * 2000}
    shiprules.report(bki.equipment_number(**bki.equipment_number.example | tiers), path := tmp_path / "long.xlsx")
    assert max(len(str(row[2])) for row in working_rows(path)) < 8192
    assert value(recalculated(path)[0], "Effective height") == pytest.approx(21)


def test_a_ships_workbook_gives_the_checks_verdicts_and_follows_edits(recalculated, tmp_path):
    check = check_text(example("general-cargo"))
    shiprules.report(check, path := tmp_path / "ship.xlsx")
    plate = next(item for item in check.items if item.unit == "mm" and item.limit == "minimum" and item.fitted)
    same, thinned, longer = recalculated(
        path, {}, {("Summary", plate.name, 2): plate.required - 0.5}, {("Summary", "Rule length", 1): 80}
    )
    verdicts = [row[5] for row in same["Summary"].iter_rows(values_only=True) if row[5] not in (None, "Verdict")]
    assert sorted(verdicts) == sorted(VERDICTS[item.verdict] for item in check.items)
    assert value(same, plate.name) == pytest.approx(plate.required)
    assert value(thinned, plate.name, column=5) == "FAIL"
    assert warns(longer)
    assert value(longer, plate.name, column=5) == "WARNING"

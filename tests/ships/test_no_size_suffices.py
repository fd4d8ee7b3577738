"""A member whose size is left out, and for which none will do, fails the check."""

import re

import openpyxl
import pytest

import shiprules
from shiprules.cli import main
from shiprules.ships.checking import check_text, example


def with_tiny_catalogue(name, *tables):
    """The example's head and these of its tables, with every profile left out and only a 30 mm bar to choose from."""
    blocks = re.split(r"(?m)^(?=\[)", example(name))
    kept = [block for block in blocks[1:] if re.match(r"\[+(\w+)", block)[1] in ("particulars", "material", *tables)]
    text = blocks[0] + 'profiles = ["FB 30x3"]\n' + "".join(kept)
    return re.sub(r'(?m)^profile = .*\n|, profile = "[^"]*"', "", text)


@pytest.mark.parametrize(
    ("name", "table"),
    [
        ("general-cargo", "bulkhead"),
        ("general-cargo", "hatch_cover"),
        ("bulk-carrier", "ice"),
        ("coastal-trader", "hatch_cover"),
        ("ice-class-freighter", "baltic"),
        ("ice-class-freighter", "polar"),
    ],
)
def test_no_profile_is_large_enough(name, table):
    check = check_text(with_tiny_catalogue(name, table))
    moduli = [item for item in check.items if item.what.endswith("modulus")]
    assert moduli
    for item in moduli:
        assert (item.verdict, item.fitted, item.proposal) == ("fail", None, "")
        assert "no profile in the catalogue" in item.remark
        assert item.required > 0 and item.clause


def test_no_rudder_plate_is_clear_of_resonance():
    text = re.sub(r"(?m)^thickness = .*\n", "", example("coaster"))
    for key, value in {"shaft_speed": 3000, "blade_count": 7, "spacing": 1.5, "span": 1.5}.items():
        text = re.sub(rf"(?m)^{key} = .*", f"{key} = {value}", text)
    (item,) = [each for each in check_text(text).items if each.name == "Blade: Forward plating"]
    assert (item.verdict, item.proposal) == ("fail", "")
    assert "closer webs" in item.remark


def test_the_exit_status_and_the_workbook_show_it(tmp_path):
    (path := tmp_path / "ship.toml").write_text(with_tiny_catalogue("general-cargo", "hatch_cover"), "utf-8")
    assert main(["check", str(path), "--report", str(tmp_path / "ship.xlsx")]) == 1
    name = shiprules.check(path).failures[0].name
    rows = openpyxl.load_workbook(tmp_path / "ship.xlsx")["Summary"].iter_rows(values_only=True)
    assert '="","FAIL"' in next(row[5] for row in rows if row[0] == name)

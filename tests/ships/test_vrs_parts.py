"""The VRS ship check. Expected values are worked here from the rule text."""

import re
from math import sqrt

import pytest

from shiprules.ships.checking import check_text, example
from shiprules.ships.schema import Mistakes

WHOLE = re.sub(r" +#.*", "", example("coastal-trader"))
SHIP = WHOLE[: WHOLE.rindex("[[hatch_cover]]")] + WHOLE[WHOLE.index("[anchoring]") :]  # with No. 1 hatch only
SOLE_PIECE = SHIP[SHIP.index("[rudder.sole_piece]") : SHIP.index("[rudder.plating]")]
PINTLE = SHIP[SHIP.index("[rudder.pintle]") : SHIP.index("[[hatch_cover]]")]
SEMI_SPADE = "[rudder.semi_spade]\nlower_area = 3.5\noverhang_lever = 0.9\n"
HORN = """[rudder.horn]
horn_length = 2
horn_lever = 0.5
horn_inertia = 6e5
tip_width = 0.35
root_width = 0.45
enclosed_area = 4500
plate_lengths = [120, 120, 40]
plate_thicknesses = [2.5, 2.5, 3]
"""
POST = "[rudder.post]\nsolepiece_length = 1.6\npost_length = 4.4\nsolepiece_inertia = 4e4\npost_inertia = 2e4\n"
TABLES = {
    **dict.fromkeys(("I", "VII"), SEMI_SPADE + HORN),
    **dict.fromkeys(("II", "VIII"), SEMI_SPADE),
    **dict.fromkeys(("III", "IX"), SOLE_PIECE),
    **dict.fromkeys(("IV", "X", "XI"), POST),
    **dict.fromkeys(("VI", "XII", "XIII"), ""),
    "XIV": "[rudder.spade]\nflow_lever = 2.2\nrace_lever = 2.5\n",
}
LOWER, UPPER = "Stock: Diameter at the lower bearing and coupling", "Stock: Diameter at the tiller and upper bearing"
# Each size in the file, the item that judges it, and a size that is too small.
SIZES = [
    ("stock_diameter = 200", LOWER, 160),
    ("upper_stock_diameter = 185", UPPER, 165),
    ("thickness = 13", "Plating: Thickness of the leading part", 12),
    ("trailing_thickness = 11", "Plating: Thickness of the trailing part", 10),
    ("web_thickness = 13", "Plating: Web thickness", 12.5),
    ("end_plate_thickness = 16", "Plating: Top and bottom plates", 14),
    ("bolt_diameter = 56", "Coupling: Bolt diameter", 40),
    ("root_diameter = 49", "Coupling: Bolt diameter at the bottom of the thread", 15),
    ("flange_thickness = 60", "Coupling: Flange thickness", 55),
    ("edge_distance = 70", "Coupling: Bolt centres from the edge", 64),
    ("diameter = 140", "Pintle: Diameter", 125),
    ("thickness = 8.5", "No. 1 hatch: Top plating", 1),
    ("height = 1200", "No. 1 hatch, coaming: Height", 590),
    ("front_thickness = 10.5", "No. 1 hatch, coaming: Front plating, net", 8.5),
    ("side_thickness = 9", "No. 1 hatch, coaming: Side plating, net", 8),
    ("aft_thickness = 9", "No. 1 hatch, coaming: Aft plating, net", 1),
    ("anchor_count = 2", "Number of bower anchors", 1),
    ("anchor_mass = 2100", "Mass of each anchor", 1900),
    ("chain_length = 440", "Total chain length", 412.5),
    ("chain_diameter = 40", "Chain diameter", 36),
    ("line_count = 4", "Number of mooring lines", 3),
    ("line_length = 160", "Length of each mooring line", 140),
    ("breaking_load = 270", "Breaking load of the mooring lines", 245),
    ("tow_line_length = 190", "Length of the towline", 180),
    ("tow_line_breaking_load = 420", "Breaking load of the towline", 370),
]

# 2.2.2.1 and 2.2.2.3, with λ = 3.6² / 7.2 = 1.8.
F_1 = 5.59e-3 * 8.3 * (2.2 - 0.76) ** 2 * 7.2 * 12**2
F_2 = 0.177 * 8.3 * 190 / 3**2 * 5.6
TORQUE = (F_1 + F_2) * 2 * (0.35 - 1.6 / 7.2)


def changed(*pairs, text=SHIP):
    for old, new in pairs:
        assert f"\n{old}" in text, old
        text = text.replace(f"\n{old}", f"\n{new}", 1)
    return text


def of_type(mark):
    pairs = [('support_type = "III"', f'support_type = "{mark}"\npintle_spacing = 1.2'), (SOLE_PIECE, TABLES[mark])]
    return changed(*pairs, *[(PINTLE, "")] * (mark in ("XI", "XIV")))


def items(*pairs, text=SHIP):
    return {item.name: item for item in check_text(changed(*pairs, text=text)).items}


def stock(moment):
    return (sqrt((10.2e3 * moment) ** 2 + 3 * (5.1e3 * TORQUE) ** 2) / (0.5 * 280)) ** (1 / 3)


def test_the_example_passes_and_its_hull_is_not_checked():
    check = check_text(example("coastal-trader"))
    assert check.counts["fail"] == check.counts["proposed"] == 0
    assert [(item.verdict, item.clause) for item in check.items if item.part == "Hull"] == [("not_checked", "Part II")]


def test_parts_left_out_are_not_checked():
    check = check_text(SHIP.partition("[rudder]")[0])
    assert {item.verdict for item in check.items} == {"not_checked"}
    assert check.parts == ["Hull", "Rudder", "Hatch covers", "Anchoring", "Mooring"]


def test_required_sizes_of_the_example():
    k_11 = 10.85 - 2.516 * (0.5 / 0.6) ** 2
    leading, trailing = (0.5 * k_11 * sqrt((98 * 5.4 + k * (F_1 / 7.2 + F_2 / 5.6)) / 235) + 1.5 for k in (18.6, 8))
    weather = 9.81 / 76 * ((4.28 * 85.5 + 28) * 73 / 85.5 - 1.71 * 85.5 + 95)
    b = 1 + 1.5 * ((72.5 / 85 - 0.45) / 0.96) ** 2
    front = (20 + 85 / 12) * (0.3 + 0.7 * 0.75) * (b * sqrt(85 / 90) * (85 / 25 + 4.1) - 2.1)
    expected = {
        UPPER: stock(TORQUE / 0.6 * 0.25),
        "Coupling: Bolt diameter": 0.62 * sqrt(20**3 * 280 / (6 * 21 * 355)),
        "Plating: Thickness of the leading part": leading,
        "Plating: Thickness of the trailing part": trailing,
        "Plating: Top and bottom plates": 1.2 * leading,
        "No. 1 hatch: Top plating": 6 + 2,
        "No. 1 hatch, stiffeners: Net section modulus": 104 / 235 * 0.6 * 3**2 * weather,
        "No. 1 hatch, coaming: Front plating, net": 14.2 * 0.6 * sqrt(front / (0.95 * 235)),
        "No. 1 hatch, coaming: Side plating, net": 6 + 85 / 100,
        "No. 1 hatch, coaming stiffeners: Net section modulus": 83 / 235 * front * 0.6 * 1.5**2,
        # EN = 4860^(2/3) + 2 × 13.6 × 12.1 + 33 = 649, and 662 with the deck cargo: the next row, for the lines only.
        "Mass of each anchor": 1920,
        "Chain diameter": 38,
        "Breaking load of the mooring lines": 0.0742 * 35 * 171 ** (8 / 9),
        "Breaking load of the towline": 371,
    }
    found = items()
    assert {name: found[name].required for name in expected} == pytest.approx(expected)


def test_a_spade_is_a_cantilever():
    assert items(text=of_type("XIV"))[LOWER].required == pytest.approx(stock(F_1 * 2.2 + F_2 * 2.5))


def test_a_pintle_of_many_carries_its_share_of_the_force_behind_a_post():
    reaction = 0.89 * (F_1 + F_2) * 1.2 / 3.6
    assert items(text=of_type("XIII"))["Pintle: Diameter"].required == pytest.approx(18 * sqrt(reaction / 280))


def test_going_astern_can_govern_the_stock():
    torque = 0.185 * 7.2**2 / 3.6 * (0.7 - 1.6 / 7.2) * 12**2
    found = items(("astern_speed = 6", "astern_speed = 12"), ('tiller_side = "forward"', 'tiller_side = "couple"'))
    assert found[UPPER].required == pytest.approx(23.3 * (torque / 280) ** (1 / 3))


def test_heavy_cargo_governs_a_cover_whose_stress_is_unknown():
    load = 80 * (1 + 0.11 * 12 / sqrt(85) * (1 + (2.5 + 0.11 * 12 / sqrt(85)) / 0.3 * (72.5 / 85 - 0.7)))
    found = items(("cargo_load = 17.5", "cargo_load = 80"), ("normal_stress = 140", ""))
    assert found["No. 1 hatch: Top plating"].required == pytest.approx(1.9 * 15.8 * 0.6 * sqrt(load / 223.25) + 2)


@pytest.mark.parametrize(
    ("line", "name", "size"),
    [
        *SIZES,
        ("bolt_count = 6", "Coupling: Bolt pattern", 5),
        ('profile = "L 150x75x9"', "No. 1 hatch, stiffeners: Net section modulus", '"FB 60x2"'),
        ('profile = "L 150x75x9"', "No. 1 hatch, stiffeners: Net web thickness", '"FB 200x12"'),
    ],
)
def test_thinning_a_member_fails_its_item(line, name, size):
    assert items((line, f"{line.split()[0]} = {size}"))[name].verdict == "fail"


@pytest.mark.parametrize("mark", TABLES)
def test_proposals_pass_once_they_are_fitted(mark):
    text = changed(
        ("bolt_radius = 210", "bolt_radius = 330"), ("bolt_offset = 150", "bolt_offset = 250"), text=of_type(mark)
    )
    sizes = [(line, name) for line, name, _ in SIZES if f"\n{line}\n" in text]
    bare = re.sub(r"profile = .*", "PROFILE", text)
    found = items(*((f"{line}\n", "") for line, _ in sizes), text=bare.replace("PROFILE", ""))
    for member in ("stiffeners", "coaming stiffeners"):
        bare = bare.replace(
            "PROFILE", f'profile = "{found[f"No. 1 hatch, {member}: Net section modulus"].proposal}"', 1
        )
    proposed = {line: re.search(r"[\d.]+", found[name].proposal)[0] for line, name in sizes if name in found}
    pairs = [(f"{line}\n", f"{line.split()[0]} = {size}\n") for line, size in proposed.items()]
    check = check_text(changed(*pairs, text=bare))
    assert (check.failures, check.counts["proposed"]) == ([], 0)


def test_an_ice_class_bars_a_spade_and_reports_the_ice_belt():
    found = items(("speed = 12", 'speed = 12\nice_class = "Ice5"'), text=of_type("XIV"))
    assert found["Number of pintles"].verdict == "fail"
    assert found["Plating: Thickness in the ice belt"].verdict == "not_checked"


def test_a_river_sea_ship_needs_a_stream_anchor():
    found = items(('navigation_area = "R1"', 'navigation_area = "R2-S"'))
    # 0.85 × 649 = 552: bowers of 1740 kg on 440 m of chain.
    assert found["Mass of the stream anchor"].required == pytest.approx(0.75 * 1740)
    assert found["Stream chain length"].required == pytest.approx(0.6 * 220)


@pytest.mark.parametrize(
    ("number", "name", "verdict"),
    [
        (22, "Breaking load of the cable", "proposed"),
        (22, "Towline", "not_checked"),
        (2500, "Mooring lines", "not_checked"),
    ],
)
def test_the_ends_of_the_equipment_table(number, name, verdict):
    text = re.sub(r"\ntier_.*", "", SHIP)
    assert items(("freeboard = 1.8", f"equipment_number = {number}"), text=text)[name].verdict == verdict


def test_a_small_bulk_carrier_takes_its_covers_from_7_13():
    found = items(('type = "general_cargo"', 'type = "bulk_carrier"'))
    load = 15.8 + 85 / 3 * (1 - 5 * 12.5 / (3 * 85)) - 3.6 * 12.5 / 85
    modulus = found["No. 1 hatch, stiffeners: Net section modulus"]
    assert (modulus.required, modulus.clause) == (pytest.approx(1000 * 3**2 * 0.6 * load / (12 * 188)), "7.13.7")
    assert found["No. 1 hatch: Top plating"].required == 6 + 2
    assert found["No. 1 hatch: Cargo on the cover"].verdict == "not_checked"


def test_a_ship_under_the_common_structural_rules_gets_no_pass_from_these():
    text = changed(('type = "general_cargo"', 'type = "bulk_carrier"'), ("length = 85\n", "length = 95\n"))
    passed = [item.name for item in check_text(text).items if item.verdict == "pass" and item.part != "Rudder"]
    assert passed == ["No. 1 hatch, coaming: Height"]


@pytest.mark.parametrize(
    ("old", "new", "key"),
    [
        (SOLE_PIECE, "", "rudder.sole_piece"),
        (SOLE_PIECE, SOLE_PIECE + POST, "rudder.post"),
        ("tip_width = 26", "tip_width = 60", "rudder.sole_piece.tip_width"),
        ("tiller_radius = 0.6", "", "rudder.tiller_radius"),
        ("wake_area = 5.6", "wake_area = 9", "rudder.wake_area"),
        ("balance_area = 1.6", "balance_area = 3", "rudder.balance_area"),
        ("coupling_distance = 0.4", "coupling_distance = 5", "rudder.coupling_distance"),
        ("bolt_offset = 150", "bolt_offset = 300", "rudder.coupling.bolt_offset"),
        ("speed = 12", "", "particulars.speed"),
        ("load_line_length = 85.5", "", "particulars.load_line_length"),
        ("x = 60", "x = 80", "hatch_cover[1].x"),
        ("deck_breadth = 13.6", "deck_breadth = 8", "hatch_cover[1].coaming.deck_breadth"),
        ('type = "general_cargo"', 'type = "container"', "hatch_cover[1].coaming.hull_addition"),
        ("tier_breadths = [13.6, ", "tier_breadths = [", "anchoring.tier_breadths"),
        ('anchor_type = "ordinary"', 'anchor_type = "super_high_holding_power"', "anchoring.anchor_type"),
        ("elongation = 35", "", "mooring.elongation"),
        ("synthetic_tow_line = false", "synthetic_tow_line = true", "mooring.tow_line_elongation"),
    ],
)
def test_a_mistake_names_its_key(old, new, key):
    with pytest.raises(Mistakes) as caught:
        check_text(changed((old, new)))
    assert {mistake.name for mistake in caught.value.mistakes} == {key}

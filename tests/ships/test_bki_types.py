"""What Sections 23 to 34 add by ship type. Expected values are worked here from the rule text."""

from functools import cache
from math import sqrt

import pytest

from shiprules.ships.checking import check_text, example
from shiprules.ships.schema import Mistakes

checked = cache(check_text)


def changed(text, *pairs):
    for old, new in pairs:
        assert old in text
        text = text.replace(old, new)
    return text


def head(ship_type, service_range="unlimited"):
    particulars = example("general-cargo").partition("\n[midship]\n")[0]
    return changed(particulars, ('"general_cargo"', f'"{ship_type}"'), ('"unlimited"', f'"{service_range}"')) + "\n"


def ship(ship_type, *pairs, service_range="unlimited"):
    """The midship section of the 110 m cargo ship, under another type."""
    section = example("general-cargo").partition("\n[midship]\n")[2].partition("\n[subdivision]")[0]
    return changed(f"{head(ship_type, service_range)}[midship]\n{section}", *pairs)


def item(text, name):
    (found,) = [each for each in checked(text).items if each.name == name]
    return found


def before_rounding(text, name):
    """Every requirement behind an item, by its clause, before the tolerances of 1.K and the factor of 3.L."""
    found = {}
    for source in item(text, name).sources:
        while source.step.clause.startswith(("1.K", "3.L", "Table 3")):
            links = source.worked.links
            source = links.get("thickness") or links["required_modulus"]
        found[source.step.clause] = max(source.value, found.get(source.step.clause, 0))
    return found


def workings(text, name):
    return [each for each in checked(text).workings if each.result.calculation.id == f"bki.{name}"]


BULK = example("bulk-carrier")
A_V = 0.11 * 14 / sqrt(110)


def test_bulk_carrier_side_and_frames():
    assert before_rounding(BULK, "Side in the hold: Thickness")["23.B.5.3"] == pytest.approx(sqrt(180))
    assert "23.B.5.3" not in before_rounding(BULK, "Side at the hopper: Thickness")
    moduli = before_rounding(BULK, "Hold frames: Section modulus")
    assert moduli.pop("23.B.5.2") == pytest.approx(1.2 * max(moduli.values()))
    assert before_rounding(BULK, "Hold frames: Web thickness in a hold") == pytest.approx({"23.B.5.2": 12.4})
    assert item(BULK, "Hold frames: Web depth").required == pytest.approx(60 * sqrt(0.78) * 12.5)
    assert item(BULK, "Hold frames: Flange outstand").fitted == 60


def test_a_bulk_carrier_that_the_general_rules_would_pass_fails():
    thin = changed(
        BULK,
        ("T 400x12.5/120x15", "L 400x120x12.5x15"),
        ("side_thickness = 15", "side_thickness = 14.5"),
        ("upper_edge = 16, thickness = 9,", "upper_edge = 16, thickness = 8.5,"),
        ("cargo_mass = 10500", "cargo_mass = 6000"),
    )
    failures = {(each.member, each.clause) for each in checked(thin).failures}
    assert failures >= {
        ("Hold frames", "23.B.5.2"),  # asymmetric, in higher strength steel
        ("No. 3 hatch, coaming", "23.B.9.1"),
        ("Collision bulkhead, upper strake", "23.B.8"),
    }
    (load,) = workings(thin, "inner_bottom_load")
    assert load.pressure == pytest.approx(9.81 * 1.0 * 15.5 * (1 + 0.11 * 14.5 / sqrt(180)))


def test_an_ice_belt_is_said_to_stand_apart_from_the_midship_section():
    name = "That the belt agrees with the midship section"
    assert item(BULK, name).verdict == "not_checked"
    assert " mm" not in item(BULK, name).remark
    thicker = changed(BULK, ("are the ones given here\nthickness = 17", "are the ones given here\nthickness = 19"))
    assert "Midship belt is 19 mm, but Side in the hold at the waterline is 17 mm" in item(thicker, name).remark
    without_section = BULK[: BULK.index("\n[midship]")] + BULK[BULK.index("\n[ice]") :]
    assert name not in [each.name for each in checked(without_section).items]


def test_tanker_minimum_thicknesses():
    text = ship("oil_tanker")
    for member in ("Inner side girder", "Tween deck", "Plate floors"):
        assert before_rounding(text, f"{member}: Thickness")["24.A.12.1"] == pytest.approx(8.7)
    assert before_rounding(text, "Upper side: Thickness")["24.A.12.3"] == pytest.approx(sqrt(110))
    assert item(text, "Tween deck longitudinals: Thickness in the cargo area").verdict == "fail"
    assert item(text, "Cargo tanks").verdict == "not_checked"


def test_tanker_longitudinal_bulkhead_and_berthing_zone():
    plates = [("Foot", 1.2, 3), ("Middle", 3, 7), ("Head", 7, 9.2)]
    strakes = [
        ("Bottom", "bottom", [0, 0], [9, 0], 20),
        ("Side", "side", [9, 0], [9, 9.2], 15),
        ("Deck", "strength_deck", [0, 9.2], [9, 9.2], 16),
        ("Inner bottom", "inner_bottom", [0, 1.2], [9, 1.2], 12),
        *((name, "longitudinal_bulkhead", [7, low], [7, high], 12) for name, low, high in plates),
    ]
    text = head("oil_tanker") + "[midship]\nweb_frame_spacing = 3.6\n"
    for name, kind, start, end, thickness in strakes:
        text += f"[[midship.strake]]\n{name=}\n{kind=}\n{start=}\n{end=}\n{thickness=}\n"
    positions = [round(1.2 + 0.8 * n, 1) for n in range(-1, 10) if n]
    text += f"[[midship.longitudinals]]\nname = 'Stiffeners'\nstrake = 'Side'\n{positions=}\nprofile = 'HP 240x11'"
    found = [before_rounding(text, f"{name}: Thickness").get("24.C.1.2") for name, *_ in plates]
    assert found == [0.75 * 20, None, 0.75 * 16]
    side = before_rounding(text, "Side: Thickness")
    assert side.pop("24.A.12.4") == pytest.approx(1.08 * max(side.values()))


def test_small_tanker_deck():
    text = ship("oil_tanker", ("\nlength = 110", "\nlength = 80"))
    (deck,) = workings(text, "small_tanker_deck_thickness")
    assert deck.critical_thickness == pytest.approx(1000 * deck.result.inputs["spacing"] / (85 - 0.15 * 80))
    assert "24.H.4.1" in before_rounding(text, "Strength deck: Thickness")


@pytest.mark.parametrize(("in_cargo_area", "expected"), [("true", 8.7), ("false", None)])
def test_tanker_bulkhead(in_cargo_area, expected):
    text = head("oil_tanker") + (
        "[[bulkhead]]\nname = 'Wall'\nkind = 'tank'\nx = 55\nspacing = 0.6\nstiffening = 'vertical'\n"
        "strake = [{ name = 'plate', lower_edge = 0, upper_edge = 2, thickness = 8 }]\n[bulkhead.tank]\n"
        f"top = 2\ntank_length = 4\ntank_breadth = 4\ndensity = 1\noverflow_height = 1\nin_cargo_area = {in_cargo_area}"
    )
    assert before_rounding(text, "Wall, plate: Thickness").get("24.A.12.1") == pytest.approx(expected)


def test_a_tug_is_sized_at_85_percent_of_her_depth_with_stronger_frames():
    text = ship("tug")
    draughts = {
        each.result.inputs["draught"]
        for each in checked(text).workings
        if "draught" in each.result.inputs and each.result.calculation.id != "bki.tug_scantling_draught"
    }
    assert list(draughts) == pytest.approx([0.85 * 9.2])
    moduli = before_rounding(text, "Main frames: Section modulus")
    assert moduli.pop("27.B.5.1") == pytest.approx(1.2 * max(moduli.values()))


def test_supply_vessel():
    text = ship("supply")
    assert before_rounding(text, "Bilge: Thickness")["34.B.1.1"] == pytest.approx(7 + 0.04 * 110)
    assert before_rounding(text, "Strength deck: Thickness")["34.C.2"] >= 8
    moduli = before_rounding(text, "Tween deck frames: Section modulus")
    assert moduli.pop("34.B.2") == pytest.approx(1.25 * max(moduli.values()))
    for load in workings(text, "supply_vessel_deck_load"):
        assert load.pressure == pytest.approx(15 + 0.8 * load.result.inputs["sea_pressure"])
    assert item(text, "Deck transverses: Section modulus").verdict == "fail"


def test_dredger_that_works_aground():
    bottom = before_rounding(ship("dredger"), "Bottom: Thickness")
    assert bottom.pop("32.E.1") == pytest.approx(1.2 * max(bottom.values()))
    assert not checked(ship("dredger", ("[midship]\n", "[midship]\nworks_aground = false\n"))).failures


def test_passenger_ship_deck():
    assert before_rounding(ship("passenger"), "Tween deck: Thickness")["29.I.E.2"] == 5


def test_sheltered_water_shell():
    text = ship("general_cargo", service_range="T")
    for shell in workings(text, "sheltered_water_shell_thickness"):
        basic = 1.3 * shell.result.inputs["spacing"] / 0.7 * sqrt(110 * 7 / 9.2)
        assert (shell.bottom_thickness, shell.side_thickness) == pytest.approx((basic + 0.5, basic - 0.5))
    assert "30.B.3" in before_rounding(text, "Lower side: Thickness")


@pytest.mark.parametrize(
    ("ship_type", "keys", "expected"),
    [
        ("general_cargo", "static_pressure = 30\nstowage_height = 2", 30 * (1 + A_V)),
        ("general_cargo", "static_pressure = 30", 30 * (1 + A_V) + 9),
        ("barge", "stowage_height = 2", 25 * (1 + A_V)),
    ],
)
def test_cargo_on_the_strength_deck(ship_type, keys, expected):
    text = ship(ship_type, ('kind = "strength_deck"\n', f'kind = "strength_deck"\n{keys}\n'))
    (least,) = {each.minimum_pressure for each in workings(text, "weather_deck_load")}
    assert least == pytest.approx(expected)


@pytest.mark.parametrize(("ship_type", "speed"), [("barge", 7), ("dredger", 7), ("other", 4)])
def test_least_speed_for_the_rudder(ship_type, speed):
    rudder = example("general-cargo").partition("\n[rudder]\n")[2].partition("\n[[hatch_cover]]")[0]
    text = changed(head(ship_type), ("speed = 14", "speed = 4")) + "[rudder]\n" + rudder
    assert [each.result.inputs["speed"] for each in workings(text, "rudder_force")] == [speed]


ANCHORING = "[anchoring]\nequipment_number = 160\nside_area = 60\nchain_grade = 'K1'\n"


@pytest.mark.parametrize(
    ("ship_type", "service_range", "keys", "expected"),
    [
        ("tug", "unlimited", "", [2, 480, 275, 22]),
        ("tug", "P", "duty = 'berthing_only'\nspare_anchor = true", [1, 420, 275, 20.5]),
        ("tug", "T", "", [2, 288, 275, 17.5]),
        ("general_cargo", "T", "", [2, 288, 275, 17.5]),
        ("barge", "unlimited", "", [2, 480, 275, 22]),
        ("barge", "unlimited", "unmanned = true\nmass_reduction = 20", [1, 384, 137.5, 22]),
        ("dredger", "P", "", [2, 420, 275, 20.5]),
        ("supply", "P", "", [2, 480, 275, 22]),
    ],
)
def test_anchors_by_type(ship_type, service_range, keys, expected):
    items = check_text(head(ship_type, service_range) + ANCHORING + keys).items
    assert [each.required for each in items if each.verdict == "proposed"] == pytest.approx(expected)


def test_ropes_in_sheltered_water():
    text = head("other", "T") + ANCHORING + "[mooring]\ndeck_cargo_area = 0"
    assert [item(text, f"Length of {rope}").required for rope in ("each mooring line", "the towline")] == [60, 90]


def test_another_types_relief_is_a_mistake():
    with pytest.raises(Mistakes, match=r"anchoring\.unmanned.*barge or dredger"):
        check_text(head("tug") + ANCHORING + "unmanned = true")


@pytest.mark.parametrize(
    ("ship_type", "section"),
    {"oil_tanker": "24.", "tug": "27.", "passenger": "29.", "barge": "31.", "dredger": "32.", "supply": "34."}.items(),
)
def test_what_a_type_still_needs_is_reported_by_clause(ship_type, section):
    def clauses(text):
        return [each.clause for each in check_text(text).items if each.clause.startswith(section)]

    assert clauses(head(ship_type))
    assert not clauses(head("general_cargo"))

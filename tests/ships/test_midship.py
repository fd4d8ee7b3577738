"""The midship section under BKI. Expected values are worked here from the rule's formulas."""

import math
import re
import tomllib
from functools import cache

import pytest

from shiprules.ships.checking import check_text, example
from shiprules.ships.profiles import ProfileName
from shiprules.ships.schema import Mistakes
from shiprules.showing.section import section_svg

ROWS = ("strake", "longitudinals", "frame", "deck_girder", "floor")
SIZES = r"(?m)^(thickness|profile) = .*\n"


def midship_only(name):
    """The example without the tables that follow its midship section."""
    head, mark, rest = example(name).partition("\n[midship]\n")
    return head + mark + re.split(r"(?m)^\[+(?!midship|\[)", rest)[0]


CARGO, BULK = midship_only("general-cargo"), midship_only("bulk-carrier")
checked = cache(check_text)


def members(text):
    return [row for key in ROWS for row in tomllib.loads(text)["midship"].get(key, ())]


def with_key(text, member, key, value):
    """Set one key of a member, or take it out."""
    head, mark, rest = text.partition(f'name = "{member}"\n')
    own, gap, tail = rest.partition("\n\n")
    assert mark
    own = re.sub(rf"(?m)^{key} = .*\n?", "", own)
    return head + mark + ("" if value is None else f"{key} = {value!r}\n") + own + gap + tail


def item(text, member, what):
    (found,) = [each for each in checked(text).items if (each.member, each.what) == (member, what)]
    return found


def unrounded(found):
    return max(source.worked.result.inputs["thickness"] for source in found.sources)


def figures(text):
    return {each.name: each.value for each in checked(text).figures if each.part == "Midship section"}


def not_checked(text):
    return {each.what for each in checked(text).items if each.verdict == "not_checked"}


@pytest.mark.parametrize("text", [CARGO, BULK], ids=["cargo", "bulk"])
def test_the_examples_pass_and_every_member_is_judged_and_drawn(text):
    check, names = checked(text), {row["name"] for row in members(text)}
    assert (check.counts["fail"], check.counts["proposed"]) == (0, 0)
    assert names <= {each.member for each in check.items if each.verdict == "pass"}
    assert names <= {each.member for each in check.outlines}
    assert {"tank", "waterline", "neutral_axis"} <= {each.kind for each in check.outlines}


def test_the_rest_of_section_23_is_said_to_be_unchecked_for_a_bulk_carrier_only():
    assert {"Flooded holds", "Common structural rules"} <= not_checked(BULK) - not_checked(CARGO)


C_0 = 10.75 - 1.9**1.5
P_0, P_01 = 2.1 * 1.42 * C_0, 2.6 * 1.42 * C_0
HOGGING, SAGGING = 110**2 * 18 * C_0 * 0.19 * 0.72, 110**2 * 18 * C_0 * 0.11 * 1.42
HORIZONTAL = 0.32 * 110 * 2 * math.sqrt(110 * 7) * 18 * 0.72 * C_0


def hogging_stress(y, z):
    """The greater of cases 1a and 2a of Table 5.3."""
    found = figures(CARGO)
    per_moment = abs(z - found["neutral_axis"]) / found["hull_inertia"] / 1000
    sideways = HORIZONTAL * y / found["horizontal_inertia"] / 1000
    return 160_000 * per_moment + 0.75 * max(HOGGING * per_moment, 0.6 * HOGGING * per_moment + sideways)


def test_required_modulus_and_inertia():
    minimum = C_0 * 110**2 * 18 * 1.42 / 1e6
    assert item(CARGO, "Hull girder", "Section modulus at the deck").required == pytest.approx(minimum)
    assert item(CARGO, "Hull girder", "Moment of inertia").required == pytest.approx(0.03 * minimum * 110)
    heavier = CARGO.replace("moment = -110000", "moment = -250000")
    deck = item(heavier, "Hull girder", "Section modulus at the deck")
    assert (deck.verdict, deck.required) == ("fail", pytest.approx(1.05 * (250_000 + SAGGING) / 175_000))


def test_higher_strength_steel_counts_only_if_the_whole_flange_has_it():
    moment = 1_150_000 + 180**2 * 30 * (10.75 - 1.2**1.5) * 0.19 * 0.82
    what = "Hull girder", "Section modulus at the deck"
    assert item(BULK, *what).required == pytest.approx(0.72 * moment / 175_000, rel=1e-3)
    mild = with_key(BULK, "Deck longitudinals", "material", None)
    assert item(mild, *what).required == pytest.approx(moment / 175_000, rel=1e-3)
    shallow = with_key(BULK, "Hatch side strake", "material", None)
    assert item(shallow, "Hull girder", "Depth of higher strength steel at the deck").verdict == "fail"


def test_the_hull_girder_stress_feeds_the_bottom_plating_and_longitudinals():
    pressure = 70 + P_01 * 2 * 7.475 / 18
    reserve = 230 - 0.89 * hogging_stress(7.8, 0)
    net = max(18.3 * 0.83 * 0.65 * math.sqrt(pressure / reserve), 1.21 * 0.65 * math.sqrt(pressure))
    (rounded, *_) = item(CARGO, "Bottom", "Thickness").sources
    plating = rounded.worked.links["thickness"].worked
    assert plating.net_thickness == pytest.approx(net)
    assert plating.result.inputs["hull_girder_stress"] == pytest.approx(hogging_stress(7.8, 0))

    spacing = (0.65 + 0.7) / 2  # the last one also carries the bilge, which is framed at 0.7 m
    m_a = 0.204 * spacing / 2.1 * (4 - (spacing / 2.1) ** 2)
    allowed = min(230 - hogging_stress(7.8, 0), 150)
    modulus = 83.3 / allowed * (1 - m_a**2) * spacing * 2.1**2 * (70 + P_01 * 2 * 7.8 / 18)
    assert item(CARGO, "Bottom longitudinals", "Section modulus").required == pytest.approx(0.97 * 1.03 * modulus)


def test_the_inner_bottom_takes_the_overflow_and_has_no_ceiling():
    thickness = 1.1 * 0.65 * math.sqrt(87.6) + 1.5
    assert unrounded(item(CARGO, "Inner bottom", "Thickness")) == pytest.approx(thickness + 2)
    ceiled = CARGO.replace("ceiling = false", "ceiling = true")
    assert unrounded(item(ceiled, "Inner bottom", "Thickness")) == pytest.approx(thickness)


def test_main_frames_and_the_topside_tank():
    pressure, m_a = 10 * (7 - 3.7) + 0.75 * P_0 * (1 + 3.7 / 7), 0.204 * 0.14 * (4 - 0.14**2)
    modulus = 0.55 * (1 - (0.5 + 0.4 * 0.3) / 5) * (1 - m_a**2) * 0.7 * 25 * pressure
    assert item(CARGO, "Main frames", "Section modulus").required == pytest.approx(0.97 * 1.03 * modulus)
    # Table 3.17 takes 2.5 mm off everything in a topside tank.
    assert item(BULK, "Topside longitudinals", "Net web thickness").fitted == 10 - 2.5


def test_a_missing_longitudinal_doubles_the_panel():
    text = CARGO.replace("positions = [0.4, 1.05, 2.35,", "positions = [1.05, 2.35,")
    assert "1.3 m wide" in item(text, "Keel", "Buckling utilisation").remark
    assert item(text, "Keel", "Thickness").verdict == item(text, "Bottom", "Thickness").verdict == "fail"


@pytest.mark.parametrize(
    ("text", "row"), [pytest.param(text, row, id=row["name"]) for text in (CARGO, BULK) for row in members(text)]
)
def test_thinning_any_member_fails_it(text, row):
    name = row["name"]
    if "thickness" in row:
        what, thin = "Thickness", with_key(text, name, "thickness", item(text, name, "Thickness").required - 1)
    elif "irder stiffener" in name and not name.startswith("Centre"):  # no pressure acts on these
        what, thin = "Thickness in a tank", with_key(text, name, "profile", "FB 120x7")
    else:
        what, thin = "Section modulus", with_key(text, name, "profile", "HP 80x6")
    assert (name, what) in {(each.member, each.what) for each in check_text(thin).failures}


@pytest.mark.parametrize("member", ["Strength deck", "Bottom", "Lower side", "Bilge", "Plate floors"])
def test_foil_fails_and_is_no_mistake(member):
    assert member in {each.member for each in check_text(with_key(CARGO, member, "thickness", 0.5)).failures}


@pytest.mark.parametrize("text", [CARGO, BULK], ids=["cargo", "bulk"])
def test_proposed_sizes_pass_once_they_are_typed_in(text):
    text = re.sub(SIZES, "", text)
    proposed = [each for each in check_text(text).items if each.verdict == "proposed"]
    assert {each.member for each in proposed} == {"Hull girder", *(row["name"] for row in members(text))}
    for each in proposed:
        if each.what == "Thickness":
            text = with_key(text, each.member, "thickness", float(each.proposal.removesuffix(" mm")))
        elif each.member != "Hull girder":
            text = with_key(text, each.member, "profile", ProfileName().check(each.proposal).name)
    assert (checked(text).counts["fail"], checked(text).counts["proposed"]) == (0, 0)
    assert item(text, "Hull girder", "Section modulus at the deck").margin < 0.1


def test_a_hull_girder_that_no_proposal_can_save_is_said_to_fall_short():
    text = with_key(with_key(CARGO, "Strength deck", "thickness", 12), "Tween deck", "thickness", None)
    deck = item(text, "Hull girder", "Section modulus at the deck")
    assert (deck.verdict, deck.remark) == ("fail", "it falls short even with the proposed sizes")


def test_a_catalogue_with_nothing_large_enough():
    text = with_key(CARGO, "Main frames", "profile", None).replace(
        "[particulars]", 'profiles = ["HP 80x6"]\n[particulars]'
    )
    frames = item(text, "Main frames", "Section modulus")
    assert "no profile in the catalogue" in frames.remark
    assert (frames.verdict, frames.proposal) == ("fail", "")


def test_loads_left_out_are_not_checked():
    text = re.sub(r"(?m)^(\w+_still_water_\w+|cargo_\w+|hold_volume|ceiling) = .*\n|^\[midship.hold\]", "", CARGO)
    missing = {"Section modulus for the bending moment", "Still water shear", "Cargo in the hold"}
    assert not_checked(text) - not_checked(CARGO) == missing
    assert figures(text)["assumed_hogging_moment"] == pytest.approx(175 * C_0 * 110**2 * 18 * 1.42 / 1000 - HOGGING)


@pytest.mark.parametrize(
    ("member", "key", "value", "words"),
    [
        ("Deck longitudinals", "strake", "Strenght deck", "Did you mean 'Strength deck'"),
        ("Deck longitudinals", "positions", [0.7, 4.5], "4.2 m wide"),
        ("Deck longitudinals", "positions", [0.7, 0.7], "second member"),
        ("Bottom", "end", [9.5, 0], "within the hull"),
        ("Bottom", "end", [0.9, 0], "from the start"),
        ("Bottom", "end", [7.8], "a point"),
        ("Bottom", "start", [1.0, 0], "must meet another strake"),
        ("Bottom", "material", "AH36", "has none"),
        ("Bottom", "kind", "side", "upright"),
        ("Bilge", "radius", 0.5, "at least 1.2"),
        ("Strength deck", "start", [4.8, 9.0], "below the depth"),
        ("Main frames", "strake", "Upper side", "middle of the span"),
        ("Tween deck frames", "deck", None, "is missing"),
        ("Double bottom ballast", "corners", [[0, 0], [9, 0], [9, 1.1], [0, 1.1]], "follow the strakes"),
    ],
)
def test_a_mistake_names_its_key(member, key, value, words):
    with pytest.raises(Mistakes) as caught:
        check_text(with_key(CARGO, member, key, value))
    assert any(re.fullmatch(rf"midship\.\w+\[\d+\]\.{key}", m.name) and words in str(m) for m in caught.value.mistakes)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("start = [0.9, 0]", "start = [0.5, 0]", "overlaps"),
        ('"Plate floors"', '"Keel"', "another part"),
        ("least_still_water_moment = -110000", "", "must go with"),
        ("depth = 9.2", "", "particulars.depth"),
    ],
)
def test_mistakes_between_tables(old, new, words):
    with pytest.raises(Mistakes, match=words):
        check_text(CARGO.replace(old, new))


def test_the_drawing_shows_a_hull_girder_that_fails():
    drawing = section_svg(checked(CARGO.replace("opening_factor = 1.05", "opening_factor = 1.3")))
    assert re.search("Hull girder</text><text[^>]*>FAIL", drawing)
    assert drawing.count("FAIL") == 1


@pytest.mark.parametrize(
    "corners",
    [
        [[0, 1.2], [9, 1.2], [9, 0], [0, 0]],
        [[0, 0], [7.8, 0], [9, 1.2], [0, 1.2]],
        [[0, 1.2], [9, 1.2], [7.8, 0], [0, 0]],
    ],
)
def test_a_tank_follows_the_bilge_however_its_corners_are_given(corners):
    text = with_key(CARGO, "Double bottom ballast", "corners", corners)
    assert len(item(text, "Bilge", "Thickness").sources) == 2  # the sea's and the tank's

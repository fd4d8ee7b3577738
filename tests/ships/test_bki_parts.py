"""The BKI ship check, other than the midship section. Expected values are worked here from the rule text."""

import re
from math import atan, cos, sin, sqrt

import pytest

from shiprules.ships.checking import check_text, example
from shiprules.ships.schema import Mistakes

HEAD = """format = 1
name = "Sari"
society = "bki"

[particulars]
type = "general_cargo"
service_range = "unlimited"
length = 110
breadth = 18
depth = 9.2
draught = 7
block_coefficient = 0.72
speed = 14
displacement = 10200
load_line_length = 110
"""
ICE_HEAD = HEAD + 'ice_class = "ES2"\n'
BULKHEAD = """
[[bulkhead]]
name = "Fr. 60"
kind = "watertight"
bulkhead_height = 9.2
x = 55
stiffening = "vertical"
spacing = 0.7
[[bulkhead.strake]]
name = "plate"
lower_edge = 1.2
upper_edge = 9.2
thickness = 13
[[bulkhead.stiffener]]
name = "bar"
z = 3.2
span = 4
end_fixity = "both_constrained"
profile = "T 300x12/120x14"
"""
TANK = "[bulkhead.tank]\ntop = 6.2\ntank_length = 8\ntank_breadth = 4\ndensity = 1\noverflow_height = 4\n"
ORE = "[bulkhead.bulk_cargo]\ntop = 9.2\ncargo_density = 4\nrepose_angle = 30\n"
SUBDIVISION = """
[subdivision]
bulkhead_count = 6
bulb_length = 4
collision_bulkhead_position = 6.3
"""
RUDDER = """
[rudder]
profile = "naca_00"
location = "in_propeller_jet"
rudder_area = 8
balance_area = 1.6
rudder_height = 4
astern_speed = 0
neck_length = 0.5
bearing_spacing = 2.5
yield_strength = 235
tensile_strength = 450
stock_diameter = 450
upper_stock_diameter = 220
[rudder.plating]
spacing = 0.5
span = 1.5
thickness = 18
web_thickness = 12
"""
SPADE = "[rudder.spade]\nbottom_breadth = 2\ntop_breadth = 2\n"
SOLE_PIECE = """[rudder.sole_piece]
pintle_length = 0.2
sole_piece_length = 2.5
blade_inertia = 240000
pintle_inertia = 4000
sole_piece_inertia = 150000
"""
SEMI_SPADE = """[rudder.semi_spade]
upper_area = 3
upper_balance_area = 0.3
upper_height = 2
pintle_height = 2.2
blade_inertia = 160000
horn_height = 2.5
torsion_lever = 0.6
horn_inertia = 400000
enclosed_area = 0.45
plate_breadths = [1000, 1000, 500]
plate_thicknesses = [30, 30, 30]
"""
FITTINGS = """[rudder.pintle]
yield_strength = 235
tensile_strength = 450
diameter = 300
[rudder.coupling]
kind = "horizontal"
bolt_count = 8
bolt_distance = 250
bolt_yield_strength = 235
bolt_tensile_strength = 450
flange_yield_strength = 235
flange_tensile_strength = 450
bolt_diameter = 120
flange_thickness = 120
"""
HATCH = """
[[hatch_cover]]
name = "Hatch"
x = 49.5
hatch_length = 20
hatch_breadth = 12
spacing = 0.7
span = 3
thickness = 12
profile = "FB 220x12"
[hatch_cover.coaming]
height = 900
spacing = 0.8
front_thickness = 14
side_thickness = 12
aft_thickness = 12
"""
EQUIPMENT = """
[anchoring]
equipment_number = 900
side_area = 480
chain_grade = "K2"
anchor_count = 2
anchor_mass = 2700
chain_length = 470
chain_diameter = 46
[mooring]
deck_cargo_area = 450
line_count = 5
line_length = 170
breaking_load = 235
tow_line_length = 190
tow_line_breaking_load = 560
"""
ICE = """
[ice]
power = 4000
forward_draught = 3
[[ice.belt]]
name = "Bow"
region = "forward"
framing = "transverse"
spacing = 0.35
thickness = 21
span = 2.8
profile = "T 250x12/100x14"
[ice.engine]
length_between_perpendiculars = 110
propeller_diameter = 4.2
propeller_count = 1
draught = 7
bow_length = 30
parallel_length = 52
bow_waterplane_area = 360
waterline_angle = 30
stem_rake = 90
bow_rake = 30
lower_draught = 4.6
lower_bow_length = 30
lower_parallel_length = 44
lower_bow_waterplane_area = 360
lower_waterline_angle = 30
lower_stem_rake = 90
lower_bow_rake = 30
"""
REST = BULKHEAD + TANK + SUBDIVISION + HATCH + EQUIPMENT
SHIPS = {
    "sole piece": HEAD + REST + RUDDER + SOLE_PIECE + FITTINGS,
    "semi-spade in ice": ICE_HEAD + ICE + RUDDER + SEMI_SPADE + FITTINGS,
    "spade": HEAD + RUDDER + SPADE,
}
SIZES = re.compile(
    r"^(\w*thickness|(?!propeller)\w*diameter|anchor_\w+|chain_length|\w*line_(?:count|length)|\w*breaking_load"
    r"|height|bulkhead_count|forward_draught)(?<!load_line_length) = [\d.]+$|^(profile) = \"[A-Z].*$",
    re.MULTILINE,
)


def changed(text, *pairs):
    for old, new in pairs:
        assert old in text
        text = text.replace(old, new)
    return text


def item(text, name):
    (found,) = [each for each in check_text(text).items if each.name == name]
    return found


def unrounded(text, name):
    return float(item(text, name).remark.split(" mm")[0])


def figures(text):
    return {each.name: each.value for each in check_text(text).figures}


def thickness(expected):
    return pytest.approx(expected, abs=0.006)


A_V = 0.11 * 14 / sqrt(110)
M = 1 - (0.204 * 0.175 * (4 - 0.175**2)) ** 2


@pytest.mark.parametrize(("kind", "c_p", "c_s"), [("watertight", 0.9, 0.265), ("collision", 1.1, 0.33)])
def test_bulkhead_under_flood_water(kind, c_p, c_s):
    text = HEAD + BULKHEAD.replace("watertight", kind)
    assert unrounded(text, "Fr. 60, plate: Thickness") == thickness(c_p * 0.7 * sqrt(9.81 * 9) + 1.5)
    assert item(text, "Fr. 60, bar: Section modulus").required == pytest.approx(c_s * M * 0.7 * 16 * 9.81 * 7)


def test_a_tank_governs_where_it_asks_more():
    text = HEAD + BULKHEAD + TANK
    assert unrounded(text, "Fr. 60, plate: Thickness") == thickness(5.5 + 0.02 * 110)
    found = item(text, "Fr. 60, bar: Section modulus")
    assert (found.required, found.clause) == (pytest.approx(0.44 * M * 0.7 * 16 * 9.81 * 7), "12.B.3.1.1")


def test_sloshing_governs_in_a_long_tank():
    text = HEAD + BULKHEAD + TANK.replace("tank_length = 8", "tank_length = 30")
    assert unrounded(text, "Fr. 60, plate: Thickness") == thickness(1.1 * 0.7 * sqrt((4 - 110 / 150) * 30) + 1.5)
    assert unrounded(text + "partly_filled = false", "Fr. 60, plate: Thickness") == thickness(7.7)


def test_the_top_of_a_ballast_tank_wastes_faster():
    text = HEAD + BULKHEAD + TANK.replace("6.2", "9.2")
    assert unrounded(text, "Fr. 60, plate: Thickness") == thickness(1.1 * 0.7 * sqrt(9.81 * 8 * (1 + A_V)) + 2.5)


def test_heavy_cargo_governs_and_light_cargo_gives_no_relief():
    heavy = 0.9 * 0.7 * sqrt(9.81 * 4 * 8 / 3 * (1 + A_V)) + 1.5
    assert unrounded(HEAD + BULKHEAD + ORE, "Fr. 60, plate: Thickness") == thickness(heavy)
    light = HEAD + BULKHEAD + ORE.replace("= 4", "= 0.8")
    assert unrounded(light, "Fr. 60, plate: Thickness") == thickness(0.9 * 0.7 * sqrt(9.81 * 9) + 1.5)


def test_number_and_position_of_bulkheads():
    ship = HEAD.replace("load_line_length = 110", "load_line_length = 112") + SUBDIVISION
    found = [each.required for each in check_text(ship).items if each.part == "Subdivision"]
    assert found == pytest.approx([6, 5.6 - 1.68, 8.96 - 1.68])


FORCE = 132 * 8 * 14**2 * (4 / 3) * 1.1
TORQUE = FORCE * 2 * (0.33 - 0.2)


def test_spade_rudder():
    text = SHIPS["spade"]
    d_t = 4.2 * TORQUE ** (1 / 3)
    assert item(text, "Stock: Diameter at the tiller").required == pytest.approx(d_t)
    neck = d_t * (1 + 4 / 3 * (FORCE * 2.5 / TORQUE) ** 2) ** (1 / 6)
    assert item(text, "Stock: Diameter at the neck bearing").required == pytest.approx(neck)
    assert unrounded(text, "Plating: Thickness") == thickness(5.5 * 0.5 * sqrt(7 + FORCE / 80_000) + 2.5)


def test_semi_spade_torque():
    lever = 3 / 8 * 1.5 * (0.25 - 0.1) + 5 / 8 * 2.5 * (0.33 - 1.3 / 5)
    least_lever = 0.1 * (1.5 * 3 + 2.5 * 5) / 8
    assert lever < least_lever
    assert figures(HEAD + RUDDER + SEMI_SPADE)["rudder_torque"] == pytest.approx(FORCE * least_lever / 1000)


def test_pintle_and_coupling_of_a_rudder_whose_stock_carries_no_moment():
    # A limp stock is a hinge at the neck, so the lever rule gives the pintle's force.
    text = changed(SHIPS["sole piece"], ("stock_diameter = 450", "stock_diameter = 5"), ("h = 0.5", "h = 0.000001"))
    assert item(text, "Pintle: Diameter").required == pytest.approx(0.35 * sqrt(FORCE * 2 / 4.2), rel=1e-3)
    bolt = 1.1 * 0.62 * sqrt(4.2**3 * TORQUE / (8 * 250))
    assert item(text, "Coupling: Bolt diameter").required == pytest.approx(bolt, rel=1e-3)


@pytest.mark.parametrize(("profile", "share"), [("naca_00", 1), ("hollow", 1), ("flap", 1.7 / 1.1 * (14 / 16) ** 2)])
def test_ice_class_raises_the_rudder_force_and_never_lowers_it(profile, share):
    text = ICE_HEAD + RUDDER.replace("naca_00", profile) + SPADE
    assert figures(text)["rudder_force"] == pytest.approx(share * FORCE * (16 / 14) ** 2 / 1000)
    assert item(text, "Plating: Thickness in the ice belt").verdict == "not_checked"


def test_rudder_plating_in_the_ice_belt():
    p = (8 * sqrt(10200 * 4000) / 1000 + 214) / 1000 * 0.45 * (47 - 5 * 0.85) / 44 * 5.6
    expected = 667 * 0.5 * sqrt(0.75 * p / (1.4 * 235)) + 2
    assert unrounded(SHIPS["semi-spade in ice"], "Plating: Thickness") == thickness(expected)


@pytest.mark.parametrize(
    "pairs",
    [
        [("bolt_count = 8", "bolt_count = 5")],
        [(SOLE_PIECE + FITTINGS.partition("[rudder.c")[0], SPADE)],
        [(SOLE_PIECE + FITTINGS.partition("[rudder.c")[0], SPADE), ("naca_00", "flap"), ("horizontal", "vertical")],
    ],
)
def test_a_coupling_that_the_rule_forbids_fails(pairs):
    assert "Coupling" in [each.member for each in check_text(changed(SHIPS["sole piece"], *pairs)).failures]


def test_hatch_cover():
    text, p = HEAD + HATCH, 9.81 * 3.5
    assert unrounded(text, "Hatch: Top plating") == thickness(1.9 * 16.2 * 0.7 * sqrt(p / 235) + 2)
    found = item(text, "Hatch, stiffeners: Net section modulus")
    assert found.required == pytest.approx(1000 * p * 0.7 * 9 / (8 * 0.8 * 235))
    axis = (7000 * 5 + 2200 * 120) / 9200  # 220 × 10 on 700 × 10, both net
    inertia = 700 * 10**3 / 12 + 7000 * (axis - 5) ** 2 + 10 * 220**3 / 12 + 2200 * (120 - axis) ** 2
    assert found.fitted == pytest.approx(inertia / (230 - axis) / 1000)


def test_heavy_cargo_on_a_cover_governs():
    text = HEAD + HATCH.replace("span = 3", "span = 3\ncargo_load = 60")
    found = item(text, "Hatch, stiffeners: Net section modulus")
    assert found.required == pytest.approx(1000 * 60 * 0.7 * 9 / (8 * 0.72 * 235))


def test_the_foremost_cover_of_a_hatch_takes_the_greatest_load():
    text = HEAD + changed(HATCH, ("x = 49.5", "x = 91\ncover_length = 4\nreduced_freeboard = false"))
    expected = 9.81 * ((0.0296 * 110 + 3.04) * 0.9 - 0.0222 * 110 + 1.22)
    assert figures(text)["Hatch.weather_load"] == pytest.approx(expected)


def test_coaming():
    f, b = 10.75 - 1.9**1.5, 1 + 1.5 * ((59.5 / 110 - 0.45) / 0.92) ** 2
    front = 14.6 * 0.8 * sqrt((20 + 110 / 12) * (b * f - 2.6) / 235) + 1.5
    assert unrounded(HEAD + HATCH, "Hatch, coaming: Front plating") == thickness(front)
    assert unrounded(HEAD + HATCH, "Hatch, coaming: Aft plating") == thickness(7.1 + 1.5)
    bulk = HEAD.replace("general_cargo", "bulk_carrier") + HATCH
    assert unrounded(bulk, "Hatch, coaming: Front plating") == thickness(16.4 * 0.8 * sqrt(290 / 235) + 1.5)
    assert unrounded(bulk, "Hatch, coaming: Side plating") == 15  # 14.2 mm for the sea, so 23.B.9.1 governs
    wide = bulk.replace("[hatch_cover.coaming]", "[hatch_cover.coaming]\nspacing = 0.9").replace("\nspacing = 0.8", "")
    assert unrounded(wide, "Hatch, coaming: Side plating") == thickness(16.4 * 0.9 * sqrt(220 / 235) + 1.5)


def test_deck_cargo_counts_for_ropes_but_not_for_anchors():
    found = [each.required for each in check_text(HEAD + EQUIPMENT).items if each.required]
    assert found == [2, 2640, 467.5, 46, 4 + 1, 170, 235, 190, 559]


def test_a_large_ship_is_moored_for_her_ballast_area():
    text = HEAD + changed(EQUIPMENT, ("= 900", "= 2500"), ("line_count", "ballast_side_area = 3000\nline_count"))
    assert item(text, "Breaking load of the mooring lines").required == pytest.approx(0.1 * 3000 + 350)
    assert item(text, "Number of mooring lines").required == 8 + 2


def test_the_surveyed_tug():
    check = check_text(example("tug"))
    assert figures(example("tug"))["equipment_number"] == pytest.approx(
        582.98 ** (2 / 3) + 2 * (0.92 * 8.5 + 6.07 * 5.9) + 6.09
    )
    assert [(each.required, each.fitted) for each in check.failures] == [(275, 75)]
    general = example("tug").replace('type = "tug"', 'type = "other"')
    assert figures(general)["equipment_number"] == pytest.approx(194.7, rel=5e-4)
    assert [(each.required, each.fitted) for each in check_text(general).failures] == [(570, 500), (302.5, 75)]


def test_ice_belt():
    text, p = ICE_HEAD + ICE, (30 * sqrt(10200 * 4000) / 1000 + 230) / 1000 * 5.6
    shell = 667 * 0.35 * sqrt((1.3 - 4.2 / (1.8 + 0.25 / 0.35) ** 2) * 0.75 * p / 235) + 2
    assert unrounded(text, "Bow: Shell thickness") == thickness(shell)
    assert unrounded(text, "Bow, frames: Web thickness") == thickness(max(shell / 2, 9))
    modulus = p * 0.35 * 0.25 * 2.8 / (35 / (7 - 5 * 0.25 / 2.8) * 235) * 1e6
    assert item(text, "Bow, frames: Section modulus").required == pytest.approx(modulus)


def test_engine_output_in_ice():
    h_f, psi = 0.26 + sqrt(0.8 * 18), 49.1066  # tan Ψ = tan 30° / sin 30°
    c_mu = 0.15 * sqrt(3) / 2 + sqrt(4 / 7) / 2
    bow = 845 * c_mu * (h_f + 0.8) ** 2 * (18 + (0.047 * psi - 2.115) * h_f)
    resistance = bow + 42 * 52 * h_f**2 + 825 * (770 / 324) ** 3 * 360 / 110
    expected = 2.26 * (resistance / 1000) ** 1.5 / 4.2
    assert item(ICE_HEAD + ICE, "Engine output").required == pytest.approx(expected, rel=1e-4)
    assert item(ICE_HEAD + ICE.replace("power = 4000", "power = 1500"), "Engine output").verdict == "fail"


@pytest.mark.parametrize("name", SHIPS)
def test_thinning_any_one_size_fails_that_item(name):
    text = SHIPS[name]
    assert not check_text(text).failures
    sizes = list(SIZES.finditer(text))
    assert len(sizes) >= 4
    for size in sizes:
        thin = 'profile = "FB 30x1"' if size[2] else f"{size[1]} = 1"
        failures = check_text(text[: size.start()] + thin + text[size.end() :]).failures
        assert any(size[2] or each.fitted == 1 for each in failures), size[0]


@pytest.mark.parametrize("name", SHIPS)
def test_each_proposal_passes_once_it_is_fitted(name):
    text = SHIPS[name]
    for size in SIZES.finditer(text):
        before, after = text[: size.start()], text[size.end() :]
        proposal = [each for each in check_text(before + after).items if each.verdict == "proposed"][-1].proposal
        value = f'"{proposal}"' if size[2] else re.search(r"[\d.]+", proposal)[0]
        key = size[1] or size[2]
        failures = check_text(f"{before}{key} = {value}{after}").failures
        assert not failures, (size[0], proposal)


@pytest.mark.parametrize(
    ("text", "name"),
    [
        *((HEAD, part) for part in ("Bulkheads", "Rudder", "Hatch covers", "Anchoring", "Mooring")),
        (ICE_HEAD, "Ice class"),
        (HEAD + BULKHEAD, "Collision bulkhead"),
        (HEAD + BULKHEAD.replace("upper_edge = 9.2", "upper_edge = 6"), "Fr. 60: Plating from 6 to 9.2 m"),
        (HEAD + RUDDER + SOLE_PIECE, "Pintle"),
        (HEAD + "[mooring]\ndeck_cargo_area = 0", "Mooring"),
        (ICE_HEAD + ICE, "Plating and frames, aft region"),
        (ICE_HEAD + ICE.replace("lower_draught = 4.6", "lower_draught = 3"), "Engine output"),
    ],
)
def test_what_is_left_out_is_not_checked(text, name):
    assert item(text, name).verdict == "not_checked"


def test_ice_applies_only_with_an_ice_class():
    assert "Ice class" not in check_text(HEAD).parts


@pytest.mark.parametrize(
    ("ship", "old", "new", "key"),
    [
        ("sole piece", "bulkhead_height = 9.2\n", "", "bulkhead[1].bulkhead_height"),
        ("sole piece", "x = 55", "x = 155", "bulkhead[1].x"),
        ("sole piece", "upper_edge = 9.2", "upper_edge = 1", "bulkhead[1].strake[1].upper_edge"),
        ("sole piece", "z = 3.2", "z = 12", "bulkhead[1].stiffener[1].z"),
        ("sole piece", "thickness = 13", 'material = "AH"', "bulkhead[1].strake[1].material"),
        ("sole piece", "tank_breadth = 4", "tank_breadth = 40", "bulkhead[1].tank.tank_breadth"),
        ("sole piece", "speed = 14\n", "", "particulars.speed"),
        ("sole piece", SOLE_PIECE, "", "rudder.spade"),
        ("sole piece", SOLE_PIECE, SOLE_PIECE + SPADE, "rudder.sole_piece"),
        ("sole piece", "bolt_yield_strength = 235", "bolt_yield_strength = 150", "rudder.coupling.bolt_yield_strength"),
        ("sole piece", "bolt_distance = 250\n", "", "rudder.coupling.bolt_distance"),
        ("sole piece", "x = 49.5", "x = 105", "hatch_cover[1].x"),
        ("sole piece", "equipment_number = 900\n", "", "anchoring.tier_heights"),
        ("sole piece", "side_area = 480", "side_area = 480\nfreeboard = 2", "anchoring.equipment_number"),
        ("sole piece", "side_area = 480\n", "", "anchoring.side_area"),
        ("semi-spade in ice", "upper_area = 3", "upper_area = 9", "rudder.semi_spade.upper_area"),
        ("semi-spade in ice", 'ice_class = "ES2"\n', "", "particulars.ice_class"),
        ("semi-spade in ice", "span = 2.8", 'span = 2.8\nsupport = "bracketed_longitudinal"', "ice.belt[1].support"),
    ],
)
def test_a_mistake_names_its_key(ship, old, new, key):
    with pytest.raises(Mistakes) as caught:
        check_text(changed(SHIPS[ship], (old, new)))
    assert key in [mistake.name for mistake in caught.value.mistakes]


def test_ballast_exchange_adds_its_pressure():
    text = HEAD + BULKHEAD + TANK + 'tank_use = "ballast_exchange"\nline_loss = 0.3'
    heel = atan(0.6 * 9.2 / 18)
    p = 9.81 * (4 * sin(heel) + 5 * cos(heel)) + 100 * ((4 - 2.5) / 10 + 0.3)
    assert unrounded(text, "Fr. 60, plate: Thickness") == thickness(1.1 * 0.7 * sqrt(p) + 1.5)


@pytest.mark.parametrize(
    ("old", "new", "head"),
    [("vertical", "horizontal", 9.35), ("thickness = 13", "thickness = 13\nstarts_at_support = true", 8.65)],
)
def test_load_centre_of_a_strake(old, new, head):
    text = HEAD + changed(BULKHEAD, (old, new))
    assert unrounded(text, "Fr. 60, plate: Thickness") == thickness(0.9 * 0.7 * sqrt(9.81 * head) + 1.5)


def test_single_plate_rudder_and_vertical_coupling():
    text = changed(
        SHIPS["sole piece"],
        ("naca_00", "single_plate"),
        ("span = 1.5", "aft_breadth = 1.6"),
        ("horizontal", "vertical"),
    )
    assert unrounded(text, "Plating: Thickness") == thickness(1.5 * 0.5 * 14 + 2.5)
    stock = item(text, "Stock: Diameter at the neck bearing").required
    assert item(text, "Coupling: Bolt diameter").required == pytest.approx(0.81 * stock / sqrt(8))


def test_a_container_ship_has_its_own_corrosion_additions():
    text = HEAD.replace("general_cargo", "container") + HATCH
    assert unrounded(text, "Hatch: Top plating") == thickness(1.9 * 16.2 * 0.7 * sqrt(9.81 * 3.5 / 235) + 1)
    assert unrounded(text, "Hatch, coaming: Aft plating") == thickness(7.1 + 1.5)


def test_drift_ice_asks_only_for_plating_and_modulus_forward():
    check = check_text(ICE_HEAD.replace("ES2", "ES") + ICE)
    assert [each.what for each in check.items if each.verdict == "pass"] == ["Shell thickness", "Section modulus"]


@pytest.mark.parametrize(("length", "verdict"), [(185, "fail"), (185.1, "not_checked")])
def test_table_11_1_ends_at_185_m(length, verdict):
    text = HEAD.replace("length = 110", f"length = {length}") + SUBDIVISION
    assert item(text, "Number of bulkheads").verdict == verdict


@pytest.mark.parametrize(("numeral", "is_needed"), [(205, True), (206, False)])
def test_a_stream_anchor_is_needed_up_to_a_numeral_of_205(numeral, is_needed):
    check = check_text(HEAD + changed(EQUIPMENT, ("= 900", f"= {numeral}")))
    assert ("Stream anchor" in [each.name for each in check.items]) == is_needed

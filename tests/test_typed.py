from random import Random

import pytest

from shiprules import InputError, catalogue, get
from shiprules.core.quantities import Unfit
from shiprules.typed import UNSETTLED, number_text, read_inputs, read_value, same_unit, truth, written


@pytest.mark.parametrize(
    ("text", "number"),
    {
        "7,2": "7.2",
        " 7.20 ": "7.20",
        ",5": "0.5",
        "5.": "5",
        "0,250": "0.250",
        "1250,500": "1250.500",
        "1.250": "1.250",
        "1 250,5": "1250.5",
        "1\xa0250": "1250",
        "1\u202f250,500": "1250.500",
        "1’250.5": "1250.5",
        "1.250,5": "1250.5",
        "1,250.5": "1250.5",
        "1.250.000": "1250000",
        "−3,5": "-3.5",
        "–3": "-3",
        "1,25E+03": "1.25E+03",
        "１２": "12",
        "\u200b12": "12",
        "7,2 m": "7.2",
        "7,2 м": "7.2",
    }.items(),
)
def test_numbers_as_people_type_them(text, number):
    assert number_text(text, "m") == number


@pytest.mark.parametrize(
    "text",
    "|-|.|nan|inf|1_000|0x10|10³|1.²|²|1½|1/2|1 2|12 34,5|1,2,3|12.5.2024|1.250,|7 mm|7%|(3.5)|3.5-|--3|1e|7-8".split(
        "|"
    ),
)
def test_what_is_not_a_number_is_refused(text):
    with pytest.raises(Unfit):
        number_text(text, "m")


def test_the_decimal_mark_settles_only_what_is_ambiguous():
    assert [number_text(text, decimal=",") for text in ("1,250", "1.250", "7.2")] == ["1.250", "1250", "7.2"]
    assert [number_text(text, decimal=".") for text in ("1,250", "1.250", "7,2")] == ["1250", "1.250", "7.2"]


@pytest.mark.parametrize(
    ("text", "decimal", "advice"),
    [("1,250", None, "1.25 or 1250"), ("1.250", UNSETTLED, "1.25 or 1250"), ("-1,025", UNSETTLED, "-1.0250 or -1025")],
)
def test_an_ambiguous_number_gets_two_spellings_that_are_not(text, decimal, advice):
    with pytest.raises(Unfit) as refusal:
        number_text(text, decimal=decimal)
    assert refusal.value.allowed.endswith(advice)


def test_any_locale_reads_back_or_is_refused():
    chance = Random(1)
    for _ in range(3000):
        english = f"{chance.choice([-1, 1]) * 10 ** chance.uniform(-2, 7):,.{chance.randrange(5)}f}"
        group, mark = chance.choice([(",", "."), (".", ","), (" ", ","), ("", ","), ("'", "."), ("", ".")])
        text = english.translate({ord(","): group, ord("."): mark})
        number = float(english.replace(",", ""))
        assert float(number_text(text, decimal=mark)) == number
        try:
            assert float(number_text(text, decimal=UNSETTLED)) == number
        except Unfit as unfit:
            assert "ambiguous" in unfit.allowed


def test_units():
    same = [("MPa", "N/mm2"), ("Н/мм²", "N/mm2"), ("kN/m^2", "kN/m2"), ("M", "m"), ("°", "deg"), ("-", ""), ("т", "t")]
    assert all(same_unit(*pair) for pair in [*same, ("N/mm²", "MPa"), ("kN/m2", "kPa"), ("1/min", "rpm")])
    assert not any(same_unit(*pair) for pair in [("mm", "m"), ("mN", "MN"), ("knots", "kN"), ("ton", "t"), ("%", "")])


def test_truths():
    assert [truth(word) for word in ("TRUE", "Ya", "да", "FAŁSZ", "nei", "not met")] == [True] * 3 + [False] * 3
    for word in ("-1", "−1", "yes?", "2", "", ".1", "<1"):
        with pytest.raises(Unfit):
            truth(word)


@pytest.mark.parametrize(
    ("name", "text", "option"),
    [
        ("chain_grade", "k2", "K2"),
        ("chain_grade", "К2", "K2"),  # a Cyrillic letter
        ("anchor_type", "High holding power", "high_holding_power"),
        ("anchor_type", "Ordinary stockless", "ordinary"),
    ],
)
def test_choices(name, text, option):
    assert read_value(get("bki.anchoring_equipment"), name, text) == option


@pytest.mark.parametrize("text", ["K4", "K2+", "K2?", "K", ""])
def test_a_near_choice_is_not_guessed(text):
    with pytest.raises(InputError, match="K1, K2, K3"):
        read_value(get("bki.anchoring_equipment"), "chain_grade", text)


@pytest.mark.parametrize(
    "text",
    ["2.8;2.7", "2,8; 2,7;", "2.8,2.7", "2,8 2,7", "2,8, 2,7", "[2.8, 2.7]", "2.8\n2.7", "2.8 m, 2.7 m", "2.8|2.7"],
)
def test_lists(text):
    assert read_value(get("bki.equipment_number"), "tier_heights", text) == [2.8, 2.7]


@pytest.mark.parametrize(
    ("text", "decimal"),
    [("2,8", None), ("1,250.5", None), ("1 250", None), ("2.8, 2,7", None), ("2,05,3", None), ("2,8,2,7", ",")],
)
def test_ambiguous_lists(text, decimal):
    with pytest.raises(InputError, match="ambiguous"):
        read_value(get("bki.equipment_number"), "tier_heights", text, decimal)


def test_short_lists_and_blanks():
    numeral = get("bki.equipment_number")
    assert read_value(numeral, "tier_heights", "2,8", ",") == [2.8]
    assert read_value(numeral, "tier_heights", " ") == []
    assert read_value(get("bki.bottom_load"), "probability_factor", "") == 0.75
    with pytest.raises(InputError, match="item 2"):
        read_value(numeral, "tier_heights", "2.8;;2.7")
    with pytest.raises(InputError, match="too long"):
        read_value(numeral, "tier_heights", "1;" * 100_000)


def test_every_example_reads_back_from_its_text():
    for calculation in catalogue.calculations():
        texts = {name: written(value) for name, value in calculation.example.items()}
        assert {name: written(value) for name, value in read_inputs(calculation, texts).items()} == texts


def test_noise_gives_a_value_or_an_input_error():
    chance, numeral, read = Random(2), get("bki.equipment_number"), 0
    for _ in range(4000):
        text = "".join(chance.choices("0112359.,; -+e'²m[]\n\0٣", k=chance.randrange(1, 7)))
        for name in ("breadth", "tier_heights"):
            try:
                value = read_value(numeral, name, text, chance.choice([None, ".", ",", UNSETTLED]))
            except InputError:
                continue
            assert value == numeral.check_one(name, value)
            read += 1
    assert read > 100

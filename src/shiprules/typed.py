"""Reads what people type, in a form, on the command line or in a cell. It never guesses a number."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from typing import Any

from .core import Calculation, Choice, Flag, InputError, Items, Number
from .core.quantities import LONGEST_LIST, Quantity, Unfit

LONGEST_TEXT = 40 * LONGEST_LIST
UNSETTLED = "?"
"""The decimal mark of a file that may have either: `1.250` is then as ambiguous as `1,250`."""

# English, then as Indonesian, Polish, Russian and Nordic users and their spreadsheets write it.
_YES = "true yes y 1 on met ya benar tak prawda да истина ja sant sann sand kyllä tosi"
_NO = "false no n 0 off not_met tidak salah nie fałsz нет ложь nej nei falskt usann falsk ei epätosi"
_TRUTHS = dict.fromkeys(_YES.split(), True) | dict.fromkeys(_NO.split(), False)
_LATIN_TWINS = str.maketrans("авекмнорстх", "abekmhopctx")

_PLAIN = re.compile(r"-?[0-9]{1,20}(?:\.(?:[0-9]{1,2}|[0-9]{4,20}))?")  # most numbers, and never ambiguous
_NUMBER = re.compile(r"([-+]?)([0-9.,' ]*[0-9][.,]?)(e[-+]?[0-9]{1,3})?\s*(.*)", re.IGNORECASE | re.DOTALL)
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([.,' ])[0-9]{3}(?:\1[0-9]{3})*")
_RAISED = re.compile(r"(?<![A-Za-zА-я])[¹²³⁰-₉]")  # normalising would turn 10³ into 103
_TYPOGRAPHY = str.maketrans("−–’", "--'", "\u200b\u200e\u200f\u2060\ufeff")

_CYRILLIC_UNITS = str.maketrans("мМкКнНтТсгПпаВ", "mMkKnNtTcgPpaW")
_UNIT_SPELLINGS = {
    "": "-",
    "m": "metre metres meter meters",
    "mm": "millimetre millimetres millimeter millimeters",
    "m2": "sqm",
    "t": "tonne tonnes",
    "N/mm2": "mpa",
    "MPa": "N/mm2",
    "kN/m2": "kpa",
    "kPa": "kN/m2",
    "rpm": "1/min rev/min об/мин",
    "deg": "° degree degrees град",
    "degC": "°c",
    "kn": "kt kts knot knots уз",
    "bar": "бар",
    "%": "percent",
}


def _clean(text: str) -> str:
    return unicodedata.normalize("NFKC", text).translate(_TYPOGRAPHY).strip()


def same_unit(typed: str, unit: str) -> bool:
    """Whether `typed` is a way to write `unit`, as `MPa` and `Н/мм²` are for `N/mm2`."""

    def spelling(text: str) -> str:
        bare = re.sub(r"[\s^*·.]", "", _clean(text)).translate(_CYRILLIC_UNITS)
        return bare[0] + bare[1:].casefold() if re.match("[mM][NnWw]", bare) else bare.casefold()  # mN is not MN

    return spelling(typed) in map(spelling, [unit, *_UNIT_SPELLINGS.get(unit, "").split()])


def number_text(text: str, unit: str = "", decimal: str | None = None) -> str:
    """The number as Python writes it, with every digit that was typed. Raises `Unfit`.

    `decimal` is the decimal mark, where the rest of a file has settled it, or `UNSETTLED`. It decides only
    `1,250` and `1.250`. Without it the first is ambiguous and the second is a little over one.
    """
    if _PLAIN.fullmatch(text):
        return text
    match = None if len(text) > 200 or _RAISED.search(text) else _NUMBER.fullmatch(_clean(text))
    if match is None:
        raise Unfit("is not a number")
    sign, digits, exponent, rest = match.groups("")
    if rest and not (unit and same_unit(rest, unit)):
        raise Unfit(f"must be a plain number, in {unit}" if unit else "must be a plain number")
    marks = [mark for mark in digits if mark in ".,"]
    if len(marks) == 1 and not exponent and _GROUPED.fullmatch(digits) and marks[0] != (decimal or "."):
        large = digits.replace(marks[0], "")
        if decimal in (".", ","):
            return sign + large
        small = digits.replace(",", ".").rstrip("0").rstrip(".")
        small += "0" * (len(small) == len(digits))  # a fourth decimal cannot be a group of thousands
        raise Unfit(f"is ambiguous, since the mark may group thousands: write {sign}{small} or {sign}{large}")
    whole, fraction = digits, None
    if marks and marks.count(marks[-1]) == 1:
        whole, _, fraction = digits.rpartition(marks[-1])
    is_grouped = _GROUPED.fullmatch(whole) and fraction != ""
    if not (is_grouped or re.fullmatch("[0-9]*", whole)) or not re.fullmatch("[0-9]*", fraction or ""):
        raise Unfit("is not a number")
    return sign + (re.sub(r"\D", "", whole) or "0") + (f".{fraction}" if fraction else "") + exponent


def simplified(text: object) -> str:
    """A name without its case, spacing and punctuation: `Equipment Number` is `equipment_number`."""
    return re.sub(r"[\W_]+", "_", unicodedata.normalize("NFKC", str(text)).casefold()).strip("_")


def truth(text: str) -> bool:
    word = _clean(text)
    if simplified(word) not in _TRUTHS or not re.fullmatch(r"\w[\w -]*\.?", word):  # "-1" and "yes?" are neither
        raise Unfit("must be true or false (yes or no)")
    return _TRUTHS[simplified(word)]


def _option(choice: Choice, text: str) -> Any:
    def key(words: object) -> str:
        return simplified(words).translate(_LATIN_TWINS)

    def signs(words: object) -> list[str]:  # punctuation that can tell two marks apart
        return re.findall(r"[+*<>?]|^-", str(words))

    typed = _clean(text)
    if re.fullmatch(r"-?[0-9]+[.,]00?", typed):  # a spreadsheet's way with a whole number
        typed = next((str(o) for o in choice.options if str(o) == re.split("[.,]", typed)[0]), typed)
    found = [option for option in choice.options if str(option) == typed]
    found = found or [o for o in choice.options if key(o) == key(typed) and signs(o) == signs(typed)]
    found = found or [
        o for o, words in choice.options.items() if (key(words), signs(words)) == (key(typed), signs(typed))
    ]
    return found[0] if len(found) == 1 else typed


def _numbers_apart(text: str, is_bracketed: bool, decimal: str | None) -> list[str]:
    """A list without semicolons, in which a comma or a space may be part of a number."""
    advice = "put a semicolon between items"
    if re.search(r"(?<![\d.,])\d{1,3} \d{3}(?!\d)", text):
        raise Unfit(f"is ambiguous, since a space may group thousands: {advice}")
    parts = re.split(r"\s*,\s+|\s+,|\s+(?=[-+.\d])", text.removesuffix(","))
    if not any("," in part for part in parts) or (len(parts) > 1 and "." not in text):
        return parts
    if len(parts) == 1 and text.count(",") == 1 and not is_bracketed:
        if decimal == ",":
            return parts
        if "." not in text or re.fullmatch(r"[-+]?\d{1,3}[.,]\d{3}[.,]\d+", text):
            raise Unfit(f"is ambiguous: write one item without a comma, or {text.replace(',', ';')} for two")
    if len(parts) > 1 or re.search(r",0\d", text) or (decimal == "," and not is_bracketed):
        raise Unfit(f"is ambiguous, since a comma may be part of a number: {advice}")
    return parts[0].split(",")


def _items(text: str, of_numbers: bool, decimal: str | None) -> list[str]:
    inside = re.sub(r"[^\S\n]+", " ", text).strip()
    is_bracketed = inside[:1] + inside[-1:] in ("[]", "()")
    inside = inside[1:-1].strip() if is_bracketed else inside
    if not inside:
        return []
    if re.search(r"[;|]", inside):
        parts = re.split(r"[;|]", inside.removesuffix(";"))
    elif of_numbers:
        parts = _numbers_apart(inside, is_bracketed, decimal)
    else:
        parts = re.split(r",\s*|\n", inside.removesuffix(","))
    return [part.strip().strip("'\"") for part in parts]


def _value(quantity: Quantity, text: str | Sequence[str], decimal: str | None) -> Any:
    if isinstance(quantity, Items):
        parts = _items(text, isinstance(quantity.item, Number), decimal) if isinstance(text, str) else text
        values: list[Any] = []
        try:
            for part in parts:
                values.append(_value(quantity.item, part, decimal))
        except Unfit as unfit:
            raise Unfit(f"item {len(values) + 1} {unfit.allowed}") from None
        return values
    if not isinstance(text, str):
        raise Unfit("takes one value")
    if isinstance(quantity, Flag):
        return truth(text)
    if isinstance(quantity, Choice):
        return _option(quantity, text)
    try:
        return float(number_text(text, quantity.unit, decimal))
    except Unfit as unfit:
        raise Unfit(f"must be {quantity.allowed}" if unfit.allowed == "is not a number" else unfit.allowed) from None


def read_value(calculation: Calculation[...], name: str, text: str | Sequence[str], decimal: str | None = None) -> Any:
    """One input from its text, checked. Blank text is an empty list, or else the input's default."""
    quantity, clause = calculation.inputs[name], calculation.clauses[0]
    if len(text) > LONGEST_TEXT:
        raise InputError(name, text, "is too long", clause)
    if not (text.strip() if isinstance(text, str) else text):
        if name in calculation.defaults and (calculation.is_optional(name) or not isinstance(quantity, Items)):
            return calculation.defaults[name]
        if not isinstance(quantity, Items):
            raise InputError(name, allowed=f"is missing: it must be {quantity.allowed}", clause=clause)
    try:
        return calculation.check_one(name, _value(quantity, text, decimal))
    except Unfit as unfit:
        raise InputError(name, text, unfit.allowed, clause) from None


def read_inputs(calculation: Calculation[...], texts: Mapping[str, str | Sequence[str]]) -> dict[str, Any]:
    """Some or all of a calculation's inputs from their texts."""
    calculation.check_names({**dict.fromkeys(calculation.inputs), **texts})
    return {name: read_value(calculation, name, text) for name, text in texts.items()}


def written(value: Any) -> str:
    """A value as text that reads back as itself, to the 15 digits that a spreadsheet keeps."""
    if isinstance(value, list):
        return ";".join(map(written, value))
    if isinstance(value, bool):
        return str(value).lower()
    return "" if value is None else f"{value:.15g}" if isinstance(value, float) else str(value)

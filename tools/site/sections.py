"""How the site names and orders sections, and leads to a calculator."""

import re
from collections.abc import Mapping

Places = Mapping[str, str]
"""For each calculation's id, the page that has its calculator."""

_PRINTED = {"Lng": "LNG", "Naabsa": "NAABSA", "Eco": "ECO", "In water": "In-water", "Anti icing": "Anti-icing"}


def section_title(part: str) -> str:
    """`bki/s04_design_loads` as `4 Design loads`."""
    number, _, words = part.split("/")[1].removeprefix("s").partition("_")
    title = words.replace("_", " ").capitalize()
    return f"{number.lstrip('0')} {re.sub('|'.join(_PRINTED), lambda found: _PRINTED[found[0]], title)}"


def natural_order(name: str) -> str:
    """Sorts s07_2 before s07_10."""
    return re.sub(r"\d+", lambda number: number[0].zfill(4), name)


def calculator_address(identifier: str, places: Places) -> str:
    """From a reference page. Empty if no page has the calculator."""
    return f"../../{places[identifier]}.html#show={identifier}" if identifier in places else ""

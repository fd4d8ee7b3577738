"""How the reference pages name a section and lead to a calculator."""

from collections.abc import Mapping

Places = Mapping[str, str]
"""For each calculation's id, the page that has its calculator."""


def section_title(part: str) -> str:
    """`bki/s04_design_loads` as `4 Design loads`."""
    number, _, words = part.split("/")[1].removeprefix("s").partition("_")
    return f"{number.lstrip('0')} {words.replace('_', ' ').capitalize()}"


def calculator_address(identifier: str, places: Places) -> str:
    """From a reference page. Empty if no page has the calculator."""
    return f"../../{places[identifier]}.html#show={identifier}" if identifier in places else ""

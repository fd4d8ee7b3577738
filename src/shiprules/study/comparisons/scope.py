"""The waters and ships that each book is for, and the heading of its column."""

from typing import Annotated

from shiprules import rs
from shiprules.core import Choice, InputError
from shiprules.study.comparison import Ship

HEADINGS = {"bki": "BKI", "vrs": "VRS", "rs": "RS"}
HEADINGS_BY_WATERS = HEADINGS | {"prs": "PRS inland", "rs": "RS coastal"}

Waters = Annotated[
    str,
    Choice(
        "Built for",
        {
            "each": "Each society's own waters",
            "sea": "The sea",
            "coastal": "Russian coastal voyages",
            "inland": "Inland waterways",
        },
        help="The first is for study. The others leave only the rules that cover such a ship.",
    ),
]


def _require(ship: Ship, waters: tuple[str, ...], scope: str, clause: str) -> None:
    if ship.waters not in ("each", *waters):
        raise InputError("waters", ship.waters, f"these rules are for {scope}", clause)


def require_seagoing(ship: Ship, clause: str = "") -> None:
    _require(ship, ("sea", "coastal"), "seagoing ships", clause)


def require_inland(ship: Ship, clause: str) -> None:
    _require(ship, ("inland",), "inland waterways", clause)


def require_coastal(ship: Ship) -> None:
    _require(ship, ("coastal",), "Russian coastal ships on domestic voyages", "26.1.1")


def require_coastal_length(ship: Ship) -> None:
    """The equipment clauses of RS print no limit of their own, but outside this range the Section gives no hull."""
    if not rs.coastal_hull_scope(**rs.coastal_hull_scope.example | {"length": ship.length}).length_covered:
        raise InputError("length", ship.length, "the coastal hull rules cover 12 to 140 m", "26.2.1.1")

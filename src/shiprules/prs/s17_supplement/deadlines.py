"""The Supplement's tables: when a craft in service must catch up with a requirement."""

from datetime import date, timedelta
from typing import Annotated

from shiprules.core import (
    Choice,
    Count,
    Flag,
    KeyTable,
    Result,
    all_of,
    any_of,
    calculation,
    note,
    notice,
    outputs,
    reading,
    require,
    round_down,
    step,
)
from shiprules.prs.quantities import Breadth, Length

RHINE = KeyTable("prs/s17_supplement/table_2.2.csv", "Supplement Table 2.2")
RHINE_1976 = KeyTable("prs/s17_supplement/table_3.2.csv", "Supplement Table 3.2")
LATER = KeyTable("prs/s17_supplement/table_5.2.csv", "Supplement Table 5.2")
ELSEWHERE = KeyTable("prs/s17_supplement/table_6.2.2.csv", "Supplement Table 6.2.2")
ELSEWHERE_1985 = KeyTable("prs/s17_supplement/table_6.3.2.csv", "Supplement Table 6.3.2")
DRY_CARGO = KeyTable("prs/s17_supplement/table_7.2.csv", "Supplement Table 7.2")
TANKERS = KeyTable("prs/s17_supplement/table_7.3.csv", "Supplement Table 7.3")


def _items(table: KeyTable, example: str | None = None) -> Choice:
    rows = zip(table.column("item"), table.column("paragraph"), strict=True)
    return Choice(
        "Requirement", {item: f"{paragraph}: {item.replace('_', ' ')}" for item, paragraph in rows}, example=example
    )


RhineItem = Annotated[str, _items(RHINE, "blind_distance")]
Rhine1976Item = Annotated[str, _items(RHINE_1976)]
LaterItem = Annotated[str, _items(LATER, "blind_distance")]
ElsewhereItem = Annotated[str, _items(ELSEWHERE, "anchor_equipment")]
Elsewhere1985Item = Annotated[str, _items(ELSEWHERE_1985)]
DryCargoItem = Annotated[str, _items(DRY_CARGO)]
TankerItem = Annotated[str, _items(TANKERS)]
Year = Annotated[
    int,
    Count(
        "Y", "", "Year of the certificate's issue or renewal", least=2007, most=2099, usual=(2009, 2055), example=2030
    ),
]
Month = Annotated[int, Count("M", "", "Month of the issue or renewal", least=1, most=12, usual=(1, 12), example=6)]
Day = Annotated[int, Count("D", "", "Day of the issue or renewal", least=1, most=31, usual=(1, 28), example=15)]
Replaced = Annotated[
    bool,
    Flag(
        "The parts concerned are new, replaced or converted",
        help=(
            "Like for like does not count. For side decks (10.2.2, 10.2.4): the whole hold area is renewed, "
            "or a full-length conversion narrows them."
        ),
    ),
]
Keel1990s = Annotated[
    str, Choice("Laid down", {"before_1995": "Before 1995", "in_1995": "In 1995", "from_1996": "In 1996 or later"})
]
Licensed = Annotated[
    str,
    Choice(
        "First vessel certificate or traffic licence",
        {
            "before_1999_10_01": "Before 1 October 1999",
            "before_2003_04_01": "1 October 1999 to 31 March 2003",
            "before_2003_10_01": "1 April to 30 September 2003",
            "before_2006_01_01": "1 October 2003 to 31 December 2005",
            "before_2008_12_30": "1 January 2006 to 29 December 2008",
            "before_2013_12_01": "30 December 2008 to 30 November 2013",
            "from_2013_12_01": "1 December 2013 or later",
        },
    ),
]
KeelBefore1977 = Annotated[bool, Flag("Keel laid before 1 January 1977")]
TypeNOpen = Annotated[bool, Flag("Type N open tanker")]
Passageway = Annotated[bool, Flag("The sill is in a passageway leading to the deck", example=True)]

LICENCE_EDGES = {f"before_{edge.replace('-', '_')}": edge for edge in LATER.column("licensed_before")}


def _printed(table: KeyTable, item: str, column: str) -> str:
    """A cell as plain text, for choosing a branch. It leaves no trace in the working."""
    return str(table.column(column)[table.index[(item,)]])


def _require_date(year: int, month: int, day: int) -> None:
    leap_day = all_of(day == 29, round_down(year, 4) == year)
    require(any_of(month != 2, day <= 28, leap_day), "day", "must be a day of that February")
    long_month = all_of(month != 4, month != 6, month != 9, month != 11)
    require(any_of(long_month, day <= 30), "day", "must be a day of that month")


def _after(edge: date, year: int, month: int, day: int) -> bool:
    if year != edge.year:
        return year > edge.year
    return month > edge.month if month != edge.month else day > edge.day


def _answer(table: KeyTable, item: str, due: bool, deadline: str) -> Result:
    paragraph = step("paragraph", "", table.row(item)["paragraph"], label="Paragraph of Part III")
    return outputs(must_comply=step("must_comply", "", due), deadline=deadline, paragraph=paragraph)


def _no_relief(table: KeyTable, item: str) -> Result:
    note("The table gives this craft no relief")
    return _answer(table, item, True, step("deadline", "", "now"))


def _undated(table: KeyTable, item: str, replaced: bool) -> Result:
    note("No date is set: only replacement or conversion brings the requirement in")
    return _answer(table, item, replaced, step("deadline", "", "none"))


def _look_up(table: KeyTable, item: str, replaced: bool, year: int, month: int, day: int) -> Result:
    _require_date(year, month, day)
    deadline = step("deadline", "", table.row(item)["deadline"])
    printed, kind = _printed(table, item, "deadline"), _printed(table, item, "kind")
    if replaced and kind != "renewal_only":
        due = True
    elif printed == "next renewal":
        # Outside zone R, a certificate that ran out in the first year had until 30 December 2009.
        due = _after(date(2009, 12, 29), year, month, day) if table is ELSEWHERE else True
    else:
        edge = date.fromisoformat(printed)
        due = _after(edge - timedelta(days=1) if kind == "nrc_fixed_date" else edge, year, month, day)
    return _answer(table, item, due, deadline)


def _look_up_by_size(
    table: KeyTable, item: str, replaced: bool, breadth: float, laid_down: str, year: int, month: int, day: int
) -> Result:
    _require_date(year, month, day)
    if item == "side_decks" and laid_down != "before_1995":
        return _no_relief(table, item)
    if item in ("side_decks", "side_deck_clear_width") and breadth <= 7.3:
        return _undated(table, item, replaced)
    return _look_up(table, item, replaced, year, month, day)


@calculation("Supplement Table 2.2")
def rhine_craft_deadline(
    *,
    item: RhineItem,
    year: Year,
    month: Month,
    day: Day,
    breadth: Breadth,
    laid_down: Keel1990s,
    replaced: Replaced = False,
) -> Result:
    """Whether an old Rhine craft must meet a requirement at a renewal of its certificate.

    The deadline is a date (year-month-day) after which a renewal brings the requirement in, or "next renewal", "now"
    (no relief) or "none". For mooring ropes it is the day itself.
    """
    if item in ("minimum_speed", "rudder_stock_penetration") and laid_down == "from_1996":
        _require_date(year, month, day)
        return _no_relief(RHINE, item)
    return _look_up_by_size(RHINE, item, replaced, breadth, laid_down, year, month, day)


@calculation("Supplement Table 3.2")
def rhine_craft_1976_deadline(
    *, item: Rhine1976Item, year: Year, month: Month, day: Day, replaced: Replaced = False
) -> Result:
    """Whether an old Rhine craft laid down by 1 April 1976 must meet a requirement at a renewal.

    The deadline is the date (year-month-day) after which a renewal brings the requirement in.
    """
    return _look_up(RHINE_1976, item, replaced, year, month, day)


@calculation("Supplement Table 5.2")
def later_craft_deadline(
    *, item: LaterItem, licensed: Licensed, year: Year, month: Month, day: Day, replaced: Replaced = False
) -> Result:
    """Whether a craft outside Supplement 1.1 must meet a requirement at a renewal.

    The deadline is a date (year-month-day) after which a renewal brings the requirement in, or "next renewal", or
    "now" if the craft was licensed too late for relief. For mooring ropes it is the day itself.
    """
    if licensed not in LICENCE_EDGES or LICENCE_EDGES[licensed] > _printed(LATER, item, "licensed_before"):
        _require_date(year, month, day)
        return _no_relief(LATER, item)
    return _look_up(LATER, item, replaced, year, month, day)


@calculation("Supplement Table 6.2.2")
def non_rhine_craft_deadline(
    *,
    item: ElsewhereItem,
    year: Year,
    month: Month,
    day: Day,
    breadth: Breadth,
    laid_down: Keel1990s,
    replaced: Replaced = False,
) -> Result:
    """Whether a craft that keeps off zone R must meet a requirement at a renewal.

    The deadline is a date (year-month-day) after which a renewal brings the requirement in, or "next renewal" (from
    30 December 2009), "now" (no relief) or "none". Table 6.3.2 relieves craft laid down before 1985 further.
    """
    require(item != "aft_peak_door_monitoring", "item", "has no deadline in our copy of the table: ask PRS")
    return _look_up_by_size(ELSEWHERE, item, replaced, breadth, laid_down, year, month, day)


@calculation("Supplement Table 6.3.2")
def non_rhine_craft_1985_relief(*, item: Elsewhere1985Item, replaced: Replaced) -> Result:
    """Whether a craft off zone R, laid down before 1985, must meet a requirement.

    The deadline is "none".
    """
    return _undated(ELSEWHERE_1985, item, replaced)


@calculation("Supplement Table 7.2")
def dry_dangerous_goods_retrofit(*, item: DryCargoItem, replaced: Replaced) -> Result:
    """Whether a dry cargo vessel in service must meet a listed part of Chapter 16.

    The deadline is "none".
    """
    reading("prs.supplement_nrm")
    return _undated(DRY_CARGO, item, replaced)


@calculation("Supplement Table 7.3")
def tanker_retrofit(*, item: TankerItem, replaced: Replaced, keel_before_1977: KeelBefore1977 = False) -> Result:
    """Whether a tanker in service must meet a listed part of Chapter 16.

    The deadline is "none" or "now". Items that end in sills_1 keep a reduced requirement even when they need not be met
    in full.
    """
    if item == "type_n_tank_opening_height":
        if not keel_before_1977:
            return _no_relief(TANKERS, item)
        note("The paragraph does not apply to a keel laid before 1977")
        return _answer(TANKERS, item, False, step("deadline", "", "none"))
    reading("prs.supplement_nrm")
    if item in ("type_g_sills_1", "type_c_sills_1", "type_n_sills_1"):
        notice("Except on a type N open tanker, a sill or protection wall is still needed in the meantime.")
    return _undated(TANKERS, item, replaced)


@calculation("Supplement Table 7.3")
def existing_tanker_sill_height(*, length: Length, passageway: Passageway, type_n_open: TypeNOpen = False) -> Result:
    """Least height in metres of a sill, or a protection wall in its place, on a tanker in service.

    It stands in for 16.4.3.2.1, 16.5.3.2.1 or 16.6.3.2.1 until the parts are replaced. It is 0 on a type N open tanker.
    """
    if type_n_open:
        height = 0.0
    elif passageway and length < 50:
        height = 0.3
    else:
        height = 0.5
    return outputs(sill_height=step("sill_height", "h", height, "m"))

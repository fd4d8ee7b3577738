"""The workbook: every step is a formula on the input cells, and a warning shows when an edit outruns them."""

import io
from collections.abc import Hashable, Mapping
from typing import Any

import xlsxwriter

from shiprules.core import Result
from shiprules.core.figures import printed_unit
from shiprules.core.operations import SLACK
from shiprules.core.result import shown_input
from shiprules.ships.findings import VERDICTS, Check, Item, Output, Worked
from shiprules.showing.contents import ITEM_HEADINGS, item_row, printable, provenance, title
from shiprules.study.units import convert

from .conditions import Watched
from .formulas import Formulas, literal, unchanged

WARNING = "WARNING: an edit has left the branch or table band that this sheet was made for. Work the case again."
_NO_WARNING = "The inputs are within the branches and table bands that this sheet was made for."
_HOW = "Yellow cells are inputs. The sheet Conditions says which edit has caused a warning."
_SHIP_LIMITS = (
    "A fitted size changes only its own margin, and geometry is entered as numbers: to follow a change "
    "through the whole ship, edit the ship file and check it again."
)


def _in_unit(cell: str, unit: str, to: str) -> str:
    factor = convert(1, unit, to)
    return cell if factor == 1 else f"{cell}*{factor!r}"


class _Sheet:
    """Rows, written downwards. A cell is a value, or (formula, its present value)."""

    def __init__(self, book: Any, name: str, widths: list[int]) -> None:
        self.page, self.name, self.count = book.add_worksheet(name), name, 0
        for column, width in enumerate(widths):
            self.page.set_column(column, column, width)

    def add(self, *cells: Any, styles: Mapping[int, Any] | None = None) -> int:
        for column, cell in enumerate(cells):
            self.put(self.count + 1, column, cell, (styles or {}).get(column))
        self.count += 1
        return self.count

    def put(self, row: int, column: int, cell: Any, style: Any = None) -> None:
        if isinstance(cell, tuple):
            self.page.write_formula(row - 1, column, f"={cell[0]}", style, cell[1])
        elif isinstance(cell, str):
            self.page.write_string(row - 1, column, printable(cell), style)  # text, even if it starts with =
        elif cell is not None:
            self.page.write(row - 1, column, cell, style)


class _Workbook:
    def __init__(self, file: io.BytesIO) -> None:
        self.book = book = xlsxwriter.Workbook(file, {"in_memory": True})
        self._bold, self._input = book.add_format({"bold": True}), book.add_format({"bg_color": "#FFF6CC"})
        self._percent, self._size = (
            book.add_format({"num_format": "+0.0%;-0.0%"}),
            book.add_format({"num_format": "0.0##"}),
        )
        self._summary = _Sheet(book, "Summary", [52, 13, 13, 10, 10, 14, 60])
        self._working = _Sheet(book, "Working", [46, 10, 14, 10, 14, 70])
        self._conditions = _Sheet(book, "Conditions", [60, 14, 60])
        self._conditions.add("Condition", "Still holds", "Calculation", styles=dict.fromkeys(range(3), self._bold))
        self._particulars: dict[str, str] = {}
        self._outputs: dict[tuple[int, str], str] = {}
        red = book.add_format({"font_color": "#FFFFFF", "bg_color": "#C62828", "bold": True})
        for sheet in (self._summary, self._working):
            for word in ("WARNING", "FAIL"):
                rule = {"type": "text", "criteria": "begins with", "value": word, "format": red}
                sheet.page.conditional_format("A1:G1048576", rule)
        self._conditions.page.conditional_format(
            "B2:B1048576", {"type": "formula", "criteria": 'B2&""="0"', "format": red}
        )
        banner = (f'IF(COUNTIF(Conditions!B:B,0)=0,"{_NO_WARNING}","{WARNING}")', _NO_WARNING)
        for sheet in (self._summary, self._working):
            sheet.page.merge_range(0, 0, 0, 5, "")
            sheet.add(banner)
            sheet.page.freeze_panes(1, 0)

    def _condition(self, why: str, formula: str, where: str) -> None:
        self._conditions.add(why, (f"IFERROR(IF({formula},1,0),0)", 1), where)

    def _spill(self, formula: str, value: Any) -> str:
        return f"Working!C{self._working.add('Part of a long formula', '', (formula, value))}"

    def _linked(self, output: Output, unit: str) -> str:
        return _in_unit(self._outputs[id(output.worked), output.name], output.unit, unit)

    def _inputs(self, worked: Worked, particulars: Mapping[str, Any]) -> dict[Hashable, str]:
        cells: dict[Hashable, str] = {}
        for name, value in worked.result.inputs.items():
            quantity, link = worked.result.calculation.inputs[name], worked.links.get(name)
            for number, item in (
                enumerate(value, 1) if isinstance(value, list) else [] if value is None else [(0, value)]
            ):
                cell, style = item, self._input
                if isinstance(link, Output):
                    cell, style = (self._linked(link, quantity.unit), item), None
                elif link and not number:
                    cell, style = (_in_unit(self._particulars[link], particulars[link].unit, quantity.unit), item), None
                label = f"{quantity.label} {number or ''}".strip()
                row = self._working.add(label, quantity.symbol, cell, printed_unit(quantity.unit), styles={2: style})
                cells[name, number] = f"Working!C{row}"
        return cells

    def calculation(self, worked: Worked, particulars: Mapping[str, Any]) -> None:
        where = ": ".join(filter(None, [worked.member or worked.part, worked.result.calculation.title]))
        self._working.add()
        self._working.add(where, styles={0: self._bold})
        cells, watched = self._inputs(worked, particulars), Watched(worked.result)
        formulas = Formulas(cells, self._spill)
        for step in watched.working:
            formula = formulas.write(step.term).replace("Working!", "")
            why = "; ".join([step.formula, *map(str, step.reasons)])
            row = self._working.add(
                step.label, step.symbol, (formula, step.value), printed_unit(step.unit), step.clause, why
            )
            cells[step.key] = self._outputs[id(worked), step.name] = f"Working!C{row}"
        for condition in watched.conditions:
            self._condition(condition.why, condition.formula(formulas), where)

    def heading(self, subject: Check | Result, *remarks: str) -> None:
        self._summary.add(title(subject), styles={0: self._bold})
        for line in [*provenance(subject), _HOW, *remarks, ""]:
            self._summary.add(line)

    def particulars(self, check: Check) -> None:
        for name, each in check.particulars.items():
            value = shown_input(each.value) if isinstance(each.value, list) else each.value
            row = self._summary.add(each.label, value, printed_unit(each.unit), styles={1: self._input})
            self._particulars[name] = f"Summary!B{row}"
            if name in check.unlinked or isinstance(each.value, list):
                why = f"{each.label} also sets geometry or picks rules, which the sheet does not follow"
                self._condition(why, unchanged(f"Summary!B{row}", value), "Particulars")

    def _item(self, item: Item, check: Check) -> None:
        name, *_, remarks = item_row(item, check.notices)
        row, said = self._summary.count + 1, VERDICTS[item.verdict]
        required = fitted = margin = verdict = None
        test = self._linked(item.sources[0], item.sources[0].unit) if item.sources and not item.limit else ""
        if item.limit:
            worst, sign = ("MAX", 1) if item.limit == "minimum" else ("MIN", -1)
            required = f"{worst}({','.join(self._linked(s, item.unit) for s in item.sources)})", item.required
            fitted = (self._linked(item.fitted_source, item.unit), item.fitted) if item.fitted_source else item.fitted
            spare = f"{literal(sign)}*(C{row}-B{row})"
            margin = f'IF(OR(C{row}="",B{row}=0),"",{spare}/ABS(B{row}))', "" if item.margin is None else item.margin
            test = f"{spare}>=-{SLACK}*ABS(B{row})"
        if test:
            judged = f'IF({test},"pass","FAIL")'
            left_out = VERDICTS["fail" if item.verdict == "fail" and item.fitted is None else "proposed"]
            judged = f'IF(C{row}="","{left_out}",{judged})' if item.limit else judged
            verdict = f'IF(LEFT($A$1,7)="WARNING","WARNING",{judged})', said
        styles = {
            1: self._size,
            2: self._input if item.limit and not item.fitted_source else self._size,
            4: self._percent,
        }
        self._summary.add(
            name, required, fitted, printed_unit(item.unit), margin, verdict or said, remarks, styles=styles
        )

    def findings(self, check: Check) -> None:
        headings = [*ITEM_HEADINGS[1:3], "Unit", *ITEM_HEADINGS[3:]]
        for part in check.parts:
            self._summary.add()
            self._summary.add(part, *headings, styles=dict.fromkeys(range(7), self._bold))
            for each in (each for each in check.figures if each.part == part):
                self._summary.add(f"{each.label}, as checked", None, each.value, printed_unit(each.unit))
            for item in (item for item in check.items if item.part == part):
                self._item(item, check)

    def results(self, worked: Worked) -> None:
        for step in worked.result.working.outputs:
            self._summary.add(step.label, (self._outputs[id(worked), step.name], step.value), printed_unit(step.unit))

    def notices(self, subject: Check | Result) -> None:
        self._summary.add()
        for number, notice in enumerate(subject.notices, 1):
            self._summary.add(f"[{number}] {notice}")


def workbook(subject: Check | Result) -> bytes:
    file = io.BytesIO()
    book = _Workbook(file)
    if isinstance(subject, Check):
        book.heading(subject, _SHIP_LIMITS)
        book.particulars(subject)
        for worked in subject.workings:
            book.calculation(worked, subject.particulars)
        book.findings(subject)
    else:
        book.heading(subject)
        book.calculation(worked := Worked("", "", subject, {}), {})
        book.results(worked)
    book.notices(subject)
    book.book.close()
    return file.getvalue()

"""A comparison as a form: one ship, a column for each society."""

from collections.abc import Mapping
from typing import Any

from shiprules.core import InputError, Number
from shiprules.showing import comparisons, controls
from shiprules.showing.markup import folded, prose, tag
from shiprules.study.comparison import Comparison, compare, find
from shiprules.study.ranges import SIZE

from .parts import AGAINST, PLOTTED, Fields, Reply, chart_panel, footer, form, placed, read_fields, status

_PARTS = ("table", "notices", "chart", "working")


def _choices(comparison: Comparison) -> tuple[dict[str, str], dict[str, str]]:
    inputs = {name: q.label for name, q in comparison.ship.inputs.items() if isinstance(q, Number)}
    return {name: row.label for name, row in comparison.measures.items()}, {SIZE: "Size, keeping her shape"} | inputs


def _refusal(comparison: Comparison, errors: list[InputError]) -> Reply:
    return Reply(dict.fromkeys(_PARTS, ""), placed(comparison.ship, errors))


def _reply(comparison: Comparison, inputs: Mapping[str, Any], fields: Fields) -> Reply:
    try:
        compared = compare(comparison, **inputs)
        chart = (
            {"chart": comparisons.chart_html(compared, fields[PLOTTED], fields[AGAINST])} if PLOTTED in fields else {}
        )
    except InputError as error:
        return _refusal(comparison, [error])
    parts = {
        "table": comparisons.table_html(compared),
        "notices": comparisons.notices_by_society(compared),
        "working": comparisons.workings_html(compared),
    }
    return Reply(parts | chart, {})


def answer(subject: Comparison | str, fields: Fields) -> Reply:
    comparison = find(subject)
    inputs, errors = read_fields(comparison.ship, fields)
    return _refusal(comparison, errors) if errors else _reply(comparison, inputs, fields)


def html(comparison: Comparison, inputs: Mapping[str, Any], against: str = SIZE, measure: str | None = None) -> str:
    fields = {PLOTTED: measure or next(iter(comparison.measures)), AGAINST: against}
    reply = _reply(comparison, inputs, fields)
    controls_html = tag("div", controls.fields(comparison.ship, inputs, reply.errors))
    return form(
        "comparison",
        comparison.id,
        tag("div", tag("strong", prose(comparison.title)), class_="sr-heading"),
        reply.part("table", aria_live="polite"),
        reply.part("notices"),
        status(reply),
        tag("div", controls_html, chart_panel(reply, fields, *_choices(comparison)), class_="sr-columns"),
        folded("Working", reply.part("working")),
        footer(),
        data_comparison=comparison.id,
    )

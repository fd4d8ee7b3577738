"""An exercise as a form: the data for one seed, a place for the answer, and the folded solution."""

from collections.abc import Mapping
from typing import Any

from shiprules.showing.findings import figure_fields
from shiprules.showing.markup import folded, tag
from shiprules.showing.sheets import question_html, solution_html, title_html
from shiprules.study.exercises import Exercise, from_fields

from .parts import SEED, SOLUTION, Fields, Reply, add_review, form, seed_row, status

STEPS = "open:steps"


def _reply(exercise: Exercise, fields: Fields) -> Reply:
    solved = exercise.draw(fields.get(SEED, ""))
    others = [step for step in solved.working if step.name not in exercise.ask]
    parts = {
        "question": question_html(exercise, solved),
        "figures": figure_fields([solved.working[name] for name in exercise.ask], fields),
        "solution": solution_html(solved) if fields.get(SOLUTION) else "",
    }
    if fields.get(STEPS):
        parts["steps"] = figure_fields(others, fields)
    reply = Reply(parts, {})
    add_review(reply, solved, fields, reveal=False)
    return reply


def answer(subject: Mapping[str, Any], fields: Fields) -> Reply:
    return _reply(from_fields(subject), fields)


def html(exercise: Exercise, seed: object = 1) -> str:
    # The first solution is in the page already, so that it unfolds without Python.
    reply = _reply(exercise, {SEED: seed, SOLUTION: True})
    return form(
        "exercise",
        exercise.as_dict(),
        title_html(exercise, exercise.draw(seed)),
        seed_row(seed, "New numbers"),
        reply.part("question"),
        reply.part("figures"),
        folded("Add my intermediate figures", reply.part("steps"), data_asks=STEPS),
        tag("button", "Check my answer"),
        status(reply),
        reply.part("findings", aria_live="polite"),
        folded("Worked solution", reply.part("solution"), data_asks=SOLUTION),
        data_exercise=exercise.id,
    )

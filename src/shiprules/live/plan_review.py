"""A plan review as a form: a ship file with planted deficiencies, the learner's findings, and the folded answer."""

from collections import Counter
from html import escape

from shiprules.ships.planting import Submission, cites, plant, suspects
from shiprules.showing.controls import select
from shiprules.showing.findings import FIGURE
from shiprules.showing.markup import folded, table, tag

from .parts import SEED, SOLUTION, Fields, Reply, form, seed_row, status

ROWS = range(1, 7)
MEMBER, CLAUSE = f"{FIGURE}member", f"{FIGURE}clause"  # the script clears such fields for a new seed


def _finding(outcome: str, heading: str, words: str) -> str:
    colour = f" sr-{outcome}" if outcome in ("right", "wrong") else ""
    return tag("div", tag("b", escape(heading)), " ", escape(words), class_=f"sr-finding{colour}", data_status=outcome)


def _judged(ship: str, submission: Submission, member: str, clause: str) -> str:
    if member not in suspects(ship):
        return _finding("incomplete", clause or member, "Choose a member from the list.")
    if member not in submission.deficiencies:
        return _finding("wrong", f"✗ {member}.", "This meets its requirement.")
    if not clause:
        return _finding("incomplete", f"{member}.", "It is deficient. Now cite the clause.")
    if not cites(submission.deficiencies[member], clause):
        return _finding("wrong_clause", f"{member}.", f"It is deficient, but the requirement is not from {clause}.")
    return _finding("right", f"✓ {member}.", f"Deficient under {clause}.")


def _findings(ship: str, submission: Submission, fields: Fields) -> str:
    rows = [(fields.get(f"{MEMBER}{row}", ""), fields.get(f"{CLAUSE}{row}", "").strip()) for row in ROWS]
    named = {member for member, _ in rows}
    unfound = Counter(item.part for member, item in submission.deficiencies.items() if member not in named)
    count = f"Still unfound: {unfound.total()} of {len(submission.deficiencies)}."
    where = "; ".join(f"{part}: {number}" for part, number in unfound.items())
    return "".join(
        [
            *(_judged(ship, submission, *row) for row in dict.fromkeys(rows) if any(row)),
            tag("p", count, data_unfound=unfound.total()),
            folded("Hint: where to look", tag("p", escape(where))) if unfound else "",
        ]
    )


def _solution(submission: Submission) -> str:
    rows = [
        [member, item.shown(item.fitted), item.shown(item.required), " or ".join(item.clauses)]
        for member, item in submission.deficiencies.items()
    ]
    return table(["Member", "Fitted", "Required", "Clause"], [[escape(cell) for cell in row] for row in rows])


def answer(subject: str, fields: Fields) -> Reply:
    """The subject is the name of an example ship."""
    submission = plant(subject, fields.get(SEED, ""))
    file = tag("textarea", escape(submission.text), readonly=True, spellcheck="false", aria_label="Submitted ship file")
    findings = _findings(subject, submission, fields)
    return Reply(
        {"file": file, "findings": findings, "solution": _solution(submission) if fields.get(SOLUTION) else ""}, {}
    )


def html(ship: str, seed: object = 1) -> str:
    # The first answer is in the page already, so that it unfolds without Python.
    reply = answer(ship, {SEED: seed, SOLUTION: True})
    members = {"": "Choose…"} | {member: member for member in suspects(ship)}
    rows = [
        [
            select(f"{MEMBER}{row}", members, "", aria_label=f"Member {row}", style="max-width: min(28rem, 50vw)"),
            tag("input", name=f"{CLAUSE}{row}", aria_label=f"Clause {row}"),
        ]
        for row in ROWS
    ]
    return form(
        "plan_review",
        ship,
        seed_row(seed, "New submission"),
        reply.part("file"),
        table(["Deficient member", "Clause"], rows),
        tag("button", "Check my findings"),
        status(reply),
        reply.part("findings", aria_live="polite"),
        folded("Answer", reply.part("solution"), data_asks=SOLUTION),
        data_exercise=f"plan_review.{ship}",
    )

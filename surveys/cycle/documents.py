"""Survey programmes as documents."""

from collections.abc import Iterator

from fleet.documents.blocks import Document, document, facts, section, table, words
from fleet.errors import Conflict
from fleet.ships.models import Ship
from surveys.cycle.checklist.building import checklist_of
from surveys.cycle.models import Survey


def programme_documents(ship: Ship) -> Iterator[tuple[Survey, Document]]:
    """Of every survey that is planned, in progress or credited."""
    for survey in ship.surveys.exclude(status=Survey.Status.CANCELLED).order_by("planned_on", "id"):
        try:
            checklist = checklist_of(survey)
        except Conflict:  # Its window has been credited by another.
            continue
        dates = [
            ("Planned for", survey.planned_on),
            ("Commenced", survey.commenced_on),
            ("Completed", survey.completed_on),
        ]
        head = facts([*dates, ("Place", survey.place), ("Basis", checklist.basis), ("Credited by", survey.credited_by)])
        parts = [
            section(
                group.label,
                table(
                    "Item:4|Clause:1.8|Result:2.6",
                    (
                        (
                            each.text,
                            each.clause,
                            "\n".join(
                                filter(None, (each.status.capitalize(), each.progress, each.note, each.answered))
                            ),
                        )
                        for each in items
                    ),
                ),
            )
            for group, items, _ in checklist.groups
        ]
        subtitle = f"{checklist.title} · {survey.get_status_display()} · as of {words(checklist.day)}"
        yield survey, document("Survey programme", ship, [section("", head), *parts], subtitle=subtitle)

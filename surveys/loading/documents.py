"""The working behind a manual's validity, as a document."""

from fleet.documents.blocks import Document, document, section, table, text
from fleet.ships.models import Ship
from surveys.loading.selectors import manual_validity, manual_working
from surveys.strength.templatetags.strength import figure

_RESULTS = {True: "Met", False: "Not met", None: ""}


def working_document(ship: Ship) -> Document | None:
    """None if no manual is in force."""
    validity, lines = manual_validity(ship), manual_working(ship)
    if validity.revision is None:
        return None
    parts = []
    for topic, verdict, findings in validity.topics:
        rows = [
            (
                line.subject,
                f"{line.what}\n{line.formula}".strip(),
                figure(line.value),
                figure(line.limit),
                line.unit,
                _RESULTS[line.passed],
                line.source,
            )
            for line in lines
            if line.topic == topic
        ]
        working = table("Of:1.8|What:3.4|Value:1.2>|Limit:1.2>|Unit:0.7|Result:0.8|Source:2", rows)
        parts.append(
            section(
                f"{topic.label}: {verdict.label.lower()}",
                *(text(each.message) for each in findings),
                *[working] * bool(rows),
            )
        )
    return document(
        "Validity of the loading manual", ship, parts, subtitle=f"{validity.revision}: {validity.verdict.label.lower()}"
    )

"""Adds to a summary's content who signed it and, once it is issued, its number."""

import datetime

from django.utils import timezone

from fleet.documents.blocks import Document, note, table, words
from surveys.summaries.models import Summary


def signed(summary: Summary, content: Document, *, issued: bool = False) -> Document:
    people = [summary.signatures.get(step, {}) for step in ("completed", "verified")]
    rows = [(name.capitalize(), *(person.get(name, "") for person in people)) for name in ("name", "title", "office")]
    days = [person and words(datetime.date.fromisoformat(person["date"])) for person in people]
    rows += [("Date", *(day or "" for day in days)), ("Signature", *("Signed in Hullbook" * bool(day) for day in days))]
    blocks = [table(":0.8|Completed by:3|Verified by:3", rows)]
    subtitle = content["subtitle"]
    if issued:
        subtitle = f"No. {summary.number} · {words(timezone.localdate(summary.issued_at))}\n{subtitle}"
        blocks.append(
            note(f"To check that this document is genuine and current, scan its QR code or open:\n{summary.link}")
        )
    sections = [part | {"blocks": blocks} if part["key"] == "signatures" else part for part in content["sections"]]
    return content | {"subtitle": subtitle, "sections": sections}

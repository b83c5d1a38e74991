"""Checking that stored files and issued summaries are what they were."""

import io
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from django.apps import apps
from django.db import models
from PIL import Image

from fleet.backups import rows
from fleet.backups.container import sha256_of
from fleet.backups.stored_files import open_stored
from fleet.documents.models import Letterhead
from fleet.history.models import Entry
from surveys.summaries.models import Summary

# A row's `sha256` is that of its file under one of these names. Its other files are derived, and have no digest.
_DIGESTED = ("file", "pdf")


@dataclass(frozen=True)
class Expected:
    name: str
    sha256: str | None
    row: models.Model

    @property
    def what(self) -> str:
        return _described(self.row)


@dataclass(frozen=True)
class Fault:
    """`problem` is missing, altered or unreadable."""

    problem: str
    what: str
    file: str | None
    detail: str


@dataclass
class Verified:
    """`without_digest` are those of the `files` that could only be read through."""

    files: int = 0
    without_digest: int = 0
    summaries: int = 0
    logos: int = 0
    faults: list[Fault] = field(default_factory=list)


def expected_files(found: models.QuerySet[Any], fields: Iterable[rows.Field]) -> Iterator[Expected]:
    """The files that these fields of the rows name."""
    has_digest = any(each.name == "sha256" for each in rows.fields_of(found.model))
    for name in (each.name for each in fields if isinstance(each, models.FileField)):
        digest = ["sha256"] * (has_digest and name in _DIGESTED)
        for row in found.exclude(**{name: ""}).only(name, *digest).order_by("pk"):
            if stored_name := getattr(row, name).name:
                yield Expected(stored_name, row.sha256 if digest else None, row)


def verify_installation() -> Verified:
    """It changes nothing, and can run beside the server."""
    verified = Verified()
    for model in apps.get_models():
        for expected in expected_files(model._base_manager.all(), rows.fields_of(model)):
            verified.files += 1
            verified.without_digest += expected.sha256 is None
            verified.faults += _file_faults(expected)
    verified.summaries = Summary.objects.filter(status__in=Summary.FINAL).count()
    verified.faults += issue_faults(Summary.objects.all())
    for letterhead in Letterhead.objects.exclude(logo=b"").iterator(20):
        verified.logos += 1
        try:
            Image.open(io.BytesIO(letterhead.logo), formats=["JPEG"]).load()
        except (OSError, ValueError, Image.DecompressionBombError):
            verified.faults.append(Fault("unreadable", str(letterhead), None, "Its logo is no longer a picture."))
    return verified


def issue_faults(summaries: models.QuerySet[Summary]) -> Iterator[Fault]:
    """The history cannot be changed, so it shows a PDF that was replaced together with its digest."""
    issues = Entry.objects.filter(action="summary.issued", subject_type=rows.label_of(Summary))
    with_entry = issues.filter(subject_id=models.OuterRef("pk")).values("after")[:1]
    for summary in summaries.defer("content").annotate(issued=models.Subquery(with_entry)).order_by("pk"):
        if not (summary.is_final or summary.issued):
            continue
        if not summary.pdf:
            yield Fault("missing", _described(summary), None, "It was issued, but has no PDF.")
        elif not summary.is_final or any(
            (summary.issued or {}).get(name) != getattr(summary, name) for name in ("number", "sha256")
        ):
            yield Fault("altered", _described(summary), summary.pdf.name, "It is not what the history says was issued.")


def _file_faults(expected: Expected) -> Iterator[Fault]:
    try:
        if (stored := open_stored(expected.name)) is not None:
            with stored:
                found = sha256_of(stored)
    except OSError as error:
        yield Fault("unreadable", expected.what, expected.name, f"{error.strerror or error}.")
        return
    if stored is None:
        if _is_still_named(expected):
            yield Fault("missing", expected.what, expected.name, "The storage does not have it.")
    elif expected.sha256 not in (None, found):
        yield Fault("altered", expected.what, expected.name, f"Its SHA-256 is {found}, not {expected.sha256}.")


def _is_still_named(expected: Expected) -> bool:
    """A derived file is deleted when another takes its place."""
    now = type(expected.row)._base_manager.filter(pk=expected.row.pk)
    return any(each.name == expected.name for each in expected_files(now, rows.fields_of(now.model)))


def _described(row: models.Model) -> str:
    ship = getattr(row, "ship", None)
    return f"{row._meta.verbose_name} “{row}”" + f" of {ship}" * bool(ship)

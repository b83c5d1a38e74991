import hashlib
import io
from collections.abc import Mapping, Sequence
from typing import IO

from django.core.files.base import File
from django.core.files.storage import default_storage
from django.db.models import QuerySet
from django.db.models.fields.files import FieldFile
from django.http import FileResponse

from fleet.accounts.models import User
from fleet.errors import Invalid
from fleet.files.models import KeptFile
from fleet.ships.access import ships_for
from fleet.ships.models import Ship
from fleet.structure.access import READERS
from workbooks import Refused
from workbooks.limits import check_file_size
from workbooks.plain_tables import Heading
from workbooks.values import as_text
from workbooks.writing import CONTENT_TYPE, HEADING_STYLE, add_sheet, new_workbook


def checked_digest(file: File, field: str = "file") -> str:
    """The SHA-256 of an upload that is neither empty nor too large."""
    try:
        check_file_size(file.size)
    except Refused as refusal:
        raise Invalid(fields={field: str(refusal)}) from None
    digest = hashlib.sha256()
    for chunk in file.chunks():
        digest.update(chunk)
    return digest.hexdigest()


def name_of(file: File) -> str:
    return as_text(file.name or "")[-200:] or "file"


def store(ship: Ship, file: File, sha256: str) -> str:
    """Always a new copy: one left by an upload that failed half-way cannot be trusted."""
    return default_storage.save(f"ships/{ship.pk}/{sha256}", file)


def file_keep(*, actor: User, ship: Ship, file: File, purpose: str, field: str = "file") -> KeptFile:
    """For a service that has checked the actor's role."""
    sha256 = checked_digest(file, field)
    return ship.files.create(
        purpose=purpose, file=store(ship, file, sha256), name=name_of(file), sha256=sha256, uploaded_by=actor
    )


def files_for(user: User) -> QuerySet[KeptFile]:
    return KeptFile.objects.filter(ship__in=ships_for(user, *READERS))


def as_download(file: FieldFile, name: str) -> FileResponse:
    """Never shown in the browser, so that no upload can run as a page."""
    return FileResponse(file.open("rb"), as_attachment=True, filename=name, content_type="application/octet-stream")


def xlsx_download(file: IO[bytes], name: str) -> FileResponse:
    return FileResponse(file, as_attachment=True, filename=f"{name}.xlsx", content_type=CONTENT_TYPE)


def template_download(
    name: str, headings: Mapping[str, Heading], rows: Sequence[Sequence[object]] = ()
) -> FileResponse:
    """A sheet with the headings that an import takes, and any rows that are filled in already."""
    file = io.BytesIO()
    with new_workbook(file) as book:
        sheet = add_sheet(book, name)
        sheet.set_column(0, len(headings) - 1, max(16, 100 // len(headings)))
        sheet.set_row(0, 45)
        sheet.write_row(0, 0, [heading.wordings[0] for heading in headings.values()], book.add_format(HEADING_STYLE))
        for at, row in enumerate(rows, start=1):
            sheet.write_row(at, 0, row)
    file.seek(0)
    return xlsx_download(file, name)

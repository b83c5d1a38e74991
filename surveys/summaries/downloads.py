"""The files that pages and the API hand out."""

from django.http import FileResponse

from fleet.errors import Conflict
from fleet.ships.models import Ship
from surveys.summaries.models import Summary
from surveys.summaries.report_file import state_of
from surveys.summaries.selectors import preview_digest, shown


def pdf_download(summary: Summary) -> FileResponse:
    """The issued file, or else a watermarked one of the summary as it now is."""
    if summary.is_final:
        file, name = summary.pdf, summary.number.replace("/", "-")
    elif summary.preview_digest == preview_digest(summary, shown(summary).document):
        file, name = summary.preview, f"Draft {summary}"
    else:
        raise Conflict("No PDF has been made of the summary as it now is. Ask for one, and try again in a moment.")
    return FileResponse(file.open("rb"), as_attachment=True, filename=f"{name}.pdf", content_type="application/pdf")


def report_file_download(ship: Ship) -> FileResponse:
    if not ((stored := state_of(ship).stored) and stored.file):
        raise Conflict("The survey report file has not been made yet. Ask for it, and try again in a moment.")
    name = f"{ship.name} survey report file {stored.made_at:%Y-%m-%d}.zip".replace("/", "-")
    return FileResponse(stored.file.open("rb"), as_attachment=True, filename=name, content_type="application/zip")

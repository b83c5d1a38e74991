"""The spreadsheets that the pages and the API offer."""

from django.http import FileResponse

from fleet.files.services import xlsx_download
from fleet.manuals import writing
from fleet.manuals.selectors import revision_in_force
from fleet.ships.models import Ship
from rulecore.loading.values import Manual


def template_for(ship: Ship, purpose: str) -> FileResponse:
    """For a "revision", a "modification" or an "instrument_test". It starts from the manual in force, if any."""
    revision = revision_in_force(ship)
    manual = revision.manual if revision else Manual([], [])
    if purpose == "modification":
        return xlsx_download(writing.recalculation_workbook(manual.conditions), "Recalculated conditions")
    if purpose == "instrument_test":
        return xlsx_download(writing.read_out_workbook(manual.conditions), "Instrument read-outs")
    return xlsx_download(writing.manual_workbook(manual.limits, manual.conditions), "Loading manual")

"""The files that pages and the API hand out. Each is an attachment, so that none can run as a page."""

import datetime
import io
from pathlib import PurePath

from django.http import FileResponse
from django.utils import timezone

from fleet.accounts.models import User
from fleet.errors import Conflict
from fleet.files.services import as_download, xlsx_download
from fleet.ships.access import require_role
from fleet.ships.models import Ship
from fleet.structure.access import READERS
from surveys.gauging.export import export_condition, export_report
from surveys.gauging.models import Report
from surveys.gauging.tm_forms import blank_template


def original_download(report: Report) -> FileResponse:
    return as_download(report.file, report.file_name)


def report_download(report: Report) -> FileResponse:
    if report.is_busy or report.status == Report.Status.REJECTED or not report.counts:
        raise Conflict("A report can be exported once it has been read without errors.")
    name = f"{PurePath(report.file_name).stem} judged"
    return xlsx_download(export_report(report), name)


def condition_download(user: User, ship: Ship, day: datetime.date | None) -> FileResponse:
    require_role(user, ship, *READERS)
    file = export_condition(ship, ship.assessments.governing(day), {"As of": day or timezone.localdate()})
    return xlsx_download(file, f"{ship.name} condition")


def template_download(ship: Ship) -> FileResponse:
    file = io.BytesIO(blank_template(csr=ship.is_csr, ship_name=ship.name, imo=ship.imo or ""))
    return xlsx_download(file, "Gauging report template")

"""The files that pages and the API hand out. Each is an attachment, so that none can run as a page."""

import io
from pathlib import PurePath

from django.http import FileResponse

from fleet.accounts.models import User
from fleet.errors import Conflict
from fleet.ships.access import require_role
from fleet.ships.models import Ship
from fleet.structure.access import READERS
from surveys.gauging.export import export_condition, export_report
from surveys.gauging.models import Report
from surveys.gauging.tm_forms import blank_template
from workbooks.writing import CONTENT_TYPE


def original_download(report: Report) -> FileResponse:
    file = report.file.open("rb")
    return FileResponse(file, as_attachment=True, filename=report.file_name, content_type="application/octet-stream")


def report_download(report: Report) -> FileResponse:
    if report.is_busy or report.status == Report.Status.REJECTED or not report.counts:
        raise Conflict("A report can be exported once it has been read without errors.")
    name = f"{PurePath(report.file_name).stem} judged.xlsx"
    return FileResponse(export_report(report), as_attachment=True, filename=name, content_type=CONTENT_TYPE)


def condition_download(user: User, ship: Ship) -> FileResponse:
    require_role(user, ship, *READERS)
    file = export_condition(ship, ship.assessments.governing(), {})
    return FileResponse(file, as_attachment=True, filename=f"{ship.name} condition.xlsx", content_type=CONTENT_TYPE)


def template_download(ship: Ship) -> FileResponse:
    file = io.BytesIO(blank_template(csr=ship.is_csr, ship_name=ship.name, imo=ship.imo or ""))
    return FileResponse(file, as_attachment=True, filename="Gauging report template.xlsx", content_type=CONTENT_TYPE)

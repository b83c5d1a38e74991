import io

from django.http import FileResponse

from fleet.files.services import xlsx_download
from rulecore.sections import Plate
from surveys.strength.models import Section
from surveys.strength.templates_xlsx import TEMPLATES, section_workbook, template_plates


def section_download(section: Section) -> FileResponse:
    workbook = section_workbook([Plate(**plate) for plate in section.plates])
    return xlsx_download(io.BytesIO(workbook), f"{section.ship} frame {section.frame}".replace("/", "-"))


def template_download(name: str) -> FileResponse:
    return xlsx_download(io.BytesIO(section_workbook(template_plates(name))), f"{TEMPLATES[name]} half section")

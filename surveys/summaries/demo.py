"""The demo fleet's summaries."""

import io

from django.core.files.base import ContentFile
from PIL import Image, ImageDraw

from fleet.demo import DemoFleet
from fleet.documents.letterheads import letterhead_set
from surveys.summaries import services

_MADE_UP = "This is a demonstration. The ship, the society and every figure are made up."
_SURVEYOR = {"title": "Senior surveyor", "office": "Port Example"}


def seed_letterhead(fleet: DemoFleet) -> None:
    logo, navy = Image.new("RGB", (600, 600), "white"), "#0f2a3f"
    pen = ImageDraw.Draw(logo)
    pen.ellipse((20, 20, 580, 580), fill=navy)
    pen.ellipse((150, 150, 450, 450), outline="white", width=34)
    pen.rectangle((85, 283, 515, 317), fill="white")
    logo.save(file := io.BytesIO(), "PNG")
    society, address = fleet.organisations["society"], "1 Example Quay, Port Example"
    letterhead_set(
        actor=fleet.users["surveyor"], society=society, address=address, logo=ContentFile(file.getvalue(), "Logo.png")
    )


def seed_summaries(fleet: DemoFleet, site: str) -> None:
    surveyor, endorser = fleet.users["surveyor"], fleet.users["endorser"]
    seed_letterhead(fleet)
    for key, remarks in (
        ("bulk_carrier", {"protection": "The owner plans to recoat the topside tanks at the intermediate survey."}),
        ("sister_tanker", {"review": "Ballast tanks were surveyed from staging, and cargo tanks from rafts."}),
    ):
        summary = fleet.ships[key].summaries.get()
        services.summary_edit(actor=surveyor, summary=summary, remarks=remarks | {"conclusion": _MADE_UP})
        services.summary_submit(actor=surveyor, summary=summary, acknowledged=True, **_SURVEYOR)
        services.summary_endorse(actor=endorser, summary=summary, title="Principal surveyor", office="Head office")
        services.summary_issue(actor=endorser, summary=summary, site=site)
    services.summary_place_on_board(actor=fleet.users["owner"], summary=fleet.ships["bulk_carrier"].summaries.get())
    _submit_a_correction(fleet)


def _submit_a_correction(fleet: DemoFleet) -> None:
    """It waits for the endorser."""
    surveyor, issued = fleet.users["surveyor"], fleet.ships["sister_tanker"].summaries.get()
    correction = services.summary_revise(actor=surveyor, summary=issued, reason="The means of access was misstated.")
    remarks = issued.remarks | {"review": "Ballast and cargo tanks were surveyed from staging."}
    services.summary_edit(actor=surveyor, summary=correction, remarks=remarks)
    services.summary_submit(actor=surveyor, summary=correction, acknowledged=True, **_SURVEYOR)

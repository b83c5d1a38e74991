import datetime

from django.utils import timezone
from PIL import Image
from playwright.sync_api import expect

from fleet.ships.models import Space
from tests.surveys.strength.conftest import refit


def test_an_annual_survey_from_dates_to_credit(page, sign_in, surveyor, ship, tmp_path):
    delivered = timezone.localdate() - datetime.timedelta(days=370)
    refit(ship, delivery_date=delivered, hull_construction="double")
    for name, kind in (("Wing <b>tank</b>", "ballast_tank"), ("Cargo", "cargo_tank")):
        Space.objects.create(ship=ship, name=name, kind=kind)
    Image.new("RGB", (60, 40), "brown").save(photograph := tmp_path / "rust.jpg")

    def follow(*names):
        for name in names:
            page.get_by_role("link", name=name, exact=True).click()

    def press(name):
        page.get_by_role("button", name=name, exact=True).click()

    page.set_viewport_size({"width": 820, "height": 1100})
    sign_in(surveyor)
    follow("Fleet", ship.name, "Surveys", "Enter the dates")
    press("Save the dates")
    follow("Plan Annual survey No. 1")
    press("Make the programme")
    follow("Commence")
    press("Commence it")

    follow("Record inspections")
    wing = page.get_by_role("group", name="Wing <b>tank</b>").first
    wing.get_by_text("Percentages, anodes").click()
    wing.get_by_label("Breakdown or rust").fill("22")
    expect(wing.get_by_text("The figures make it")).to_contain_text("POOR")
    wing.get_by_label("FAIR").check()
    press("Record the inspection")
    expect(wing.get_by_role("alert")).to_contain_text("The percentages make it POOR")
    wing.get_by_label("POOR").check()
    wing.get_by_label("Photographs").set_input_files(photograph)
    press("Record the inspection")
    expect(page.get_by_role("status")).to_have_text("1 inspection is recorded.")
    follow("Wing <b>tank</b>")
    expect(page.get_by_role("img", name="rust.jpg")).to_have_js_property("naturalWidth", 60)

    follow("Calendar", "In progress", "Credit")
    expect(page.get_by_role("alert")).to_contain_text("It cannot be credited yet")
    follow("Go to the open items")
    for box in page.get_by_role("checkbox").all():
        box.check()
    press("Confirm")
    expect(page.get_by_text("No item is open")).to_be_visible()
    follow("Programme to print")
    expect(page.get_by_text("Wing <b>tank</b> is examined every year")).to_be_visible()
    follow("Back to the survey", "Credit")
    press("Credit the survey")
    expect(page.get_by_role("status")).to_contain_text("is credited")

    page.get_by_role("navigation", name="Main").get_by_role("link", name="Flags").click()
    expect(page.get_by_role("row").nth(1)).to_contain_text("Its coating is POOR")
    follow("Mail and calendar feed")
    press("Make an address")
    assert b"Annual survey No. 2" in page.request.get(page.get_by_label("Address of the feed").input_value()).body()

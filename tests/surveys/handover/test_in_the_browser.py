"""One small ship, from her contract to her first gauging."""

import datetime

from playwright.sync_api import expect

from fleet.ships.models import Ship, Space
from tests.browser import serious_findings
from tests.surveys.handover.conftest import REGISTER


def a_file(name, *lines):
    return {"name": name, "mimeType": "text/csv", "buffer": "\n".join(lines).encode()}


def test_from_contract_through_delivery_to_the_first_gauging(page, sign_in, make_ship, surveyor, yard, time_machine):
    sizes = {"rule_length_m": 60, "load_line_length_m": 60, "depth_m": 6, "gross_tonnage": 900}
    ship = make_ship(name="Coaster", hull_number="C-7", ship_type="general_cargo", society="other", **sizes)
    Space.objects.create(ship=ship, name="Fore peak", kind="ballast_tank", arrangement="fore_peak")
    findings = []

    def click(*names):
        for name in names:
            page.get_by_role("link", name=name, exact=True).first.click()

    def save(said, fields=(), ticks=()):
        for label, value in dict(fields).items():
            field = page.get_by_label(label).first
            if isinstance(value, dict):
                field.set_input_files(value)
            elif field.evaluate("field => field.tagName") == "SELECT":
                field.select_option(value)
            else:
                field.fill(value)
        for label in ticks:
            page.get_by_label(label, exact=True).first.check()
        page.get_by_role("button", name="Save").click()
        expect(page.locator("main")).to_contain_text(said)
        findings.extend(serious_findings(page))

    def bring_in(said, *lines):
        page.get_by_label("Spreadsheet").set_input_files(a_file("table.csv", *lines))
        page.get_by_role("button", name="Preview").click()
        page.get_by_role("button", name="Import it").click()
        expect(page.locator("main")).to_contain_text(said)

    def become(user):
        page.context.clear_cookies()
        sign_in(user)
        page.goto(f"/ships/{ship.pk}/construction/")

    become(surveyor)
    click("Follow its construction")
    save("Began to follow")
    for stage, day in (("contracted", "2018-05-01"), ("keel_laid", "2019-05-01")):
        click("Ship", "Life", "Record a stage")
        save(day, {"Stage": stage, "Date": day})
    click("Construction", "Choose the rules and facts")
    save("IACS unified requirements")
    page.goto(f"/ships/{ship.pk}/register/import/")
    bring_in("1 members added", REGISTER, "Deck plate 1,P,deck_plating,A,11,12,9.5")
    click("Construction", "Deliver the ship")
    save("cannot be delivered while these are open")
    expect(page.locator("main")).to_contain_text("Not proved tight: Fore peak")

    become(yard)
    click("Plans", "Submit")
    save("Submitted", {"File": a_file("plans.pdf", "Made up"), "Revision": "Rev. A"}, ["All"])
    click("Hold points", "Add blocks")
    save("Block 1", {"Names": "1"})
    click("Request inspections")
    save("Requested 20 inspections", ticks=["All", "Block 1", "Fore peak"])
    click("Tests", "Heights and coating dates")
    heights = {"Top of the tank": "6", "Top of the overflow": "6.8", "Coating of its joints began": "2020-03-15"}
    save("Water to 8.4 m", heights, ["Fore peak"])
    click("Coating file", "Set the system")
    save(
        "Set the coating system",
        {"Maker's maximum": "900", "Flat area": "10", "Further check points": "1"},
        ["Fore peak"],
    )
    click("Import dry film readings")
    bring_in("Acceptable", "Space,Date,DFT", *(f"Fore peak,2020-04-01,{um}" for um in (330, 345, 360)))

    become(surveyor)
    click("Plans", "Approve")
    save("Approved", ticks=["All"])
    click("Not applicable")
    save("Not applicable: Loading manual", {"Reason": "It is too short to need one."}, ["Loading manual"])
    click("Hold points", "Accept or waive several")
    save("Accepted 20 inspections", ticks=["All"])
    click("Tests", "Record a test")
    water = {
        "Date": "2020-03-01",
        "Method": "hydrostatic",
        "Water level": "8.4",
        "Leaks found": "false",
        "Deformation found": "false",
    }
    save("Acceptable", water, ["Fore peak"])
    click("Progress", "Deliver the ship")
    save("Baseline 1, as delivered", {"Why it can be delivered": "Its grades were checked on the certificates."})
    with page.expect_download() as download:
        click("Construction file", "Download the file")
    assert download.value.suggested_filename == "Coaster construction file.zip"
    assert (Ship.objects.get().delivery_date, findings) == (datetime.date(2020, 6, 1), [])

    # The firm has the plate as thinner, with a limit that 9.4 mm would pass.
    time_machine.move_to(datetime.datetime(2025, 5, 20, 12, tzinfo=datetime.UTC))
    become(surveyor)
    click("Steel", "Gauging reports")
    heads = "Member,Side,As-built (mm),Allowable diminution (mm),Gauged (mm)"
    page.locator("input[type=file]").set_input_files(a_file("first.csv", heads, "Deck plate 1,P,11,2.5,9.4"))
    page.get_by_role("button", name="Upload").click()
    page.get_by_label("First date").fill("2025-05-10")
    page.get_by_label("Last date").fill("2025-05-10")
    page.get_by_role("button", name="Commit").click()
    page.get_by_text("Committed").first.wait_for()
    click("Condition", "Deck plate 1")
    for words in ("Renew", "12.0 mm", "9.5 mm", "The approved plan's renewal thickness"):
        expect(page.locator("main")).to_contain_text(words)

from playwright.sync_api import expect

from tests.rulecore.loading.manuals import MANUAL, limits
from tests.surveys.loading.conftest import days_ago, workbook


def choose(page, label, file):
    page.get_by_label(label).set_input_files({"name": file.name, "mimeType": "application/zip", "buffer": file.read()})


def test_a_manual_from_its_spreadsheet_to_a_restriction(page, sign_in, surveyor, ship, gauge_deck):
    verdict = page.locator("main .title-line .badge").last
    sign_in(surveyor)
    page.goto(f"/ships/{ship.pk}/")
    page.get_by_role("link", name="Strength").click()
    page.get_by_role("link", name="Loading manual", exact=True).click()
    page.get_by_role("link", name="Add a revision").click()
    page.get_by_label("Revision").fill("Rev. A")
    choose(page, "Spreadsheet", workbook(limits(hog=-2_000_000)))
    page.get_by_role("button", name="Submit it").click()
    expect(page.get_by_role("alert")).to_contain_text("Limits!C2")
    choose(page, "Spreadsheet", workbook(MANUAL.limits))
    page.get_by_role("button", name="Submit it").click()
    page.get_by_role("button", name="Approve").click()
    expect(verdict).to_have_text("Not assessed")

    page.get_by_role("link", name="Record a test").click()
    page.get_by_label("Instrument", exact=True).fill("Loader 2")
    page.get_by_label("Tested on").fill(str(days_ago(0)))
    page.get_by_label("A surveyor witnessed").check()
    choose(page, "Read-outs", workbook())
    page.get_by_role("button", name="Record it").click()
    expect(verdict).to_have_text("Valid")

    gauge_deck(18.9)
    page.reload()
    expect(verdict).to_have_text("Restricted")
    expect(page.get_by_role("row").filter(has_text="Ruled out")).to_have_count(2)
    page.get_by_label("Reason for your decision").fill("Until the deck is renewed.")
    page.get_by_role("button", name="Impose it").click()
    expect(page.get_by_role("definition").filter(has_text="Imposed on the ship")).to_be_visible()
    page.get_by_role("link", name="Show the working").click()
    expect(page.get_by_role("row").filter(has_text="Approved hogging moment")).to_contain_text("1,778,040")

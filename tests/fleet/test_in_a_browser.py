from playwright.sync_api import expect

from tests.conftest import PASSWORD


def test_an_owner_registers_a_ship_and_brings_in_a_firm(page, sign_in, owner):
    page.on("dialog", lambda dialog: dialog.accept())
    sign_in(owner)
    page.get_by_role("link", name="Register a ship").click()
    page.get_by_label("Name").fill("New Ship")
    page.get_by_label("IMO number").fill("9999918")
    page.get_by_label("Type").select_option("bulk_carrier")
    page.get_by_role("button", name="Register the ship").click()
    expect(page.get_by_text("check digit does not match")).to_be_visible()
    page.get_by_label("IMO number").fill("IMO 9999917")
    page.get_by_role("button", name="Register the ship").click()

    page.get_by_role("link", name="Ship", exact=True).click()
    page.get_by_role("link", name="Spaces", exact=True).click()
    page.get_by_label("Name").fill("No. 1 hold")
    page.get_by_label("Kind").select_option("cargo_hold")
    page.get_by_role("button", name="Add the space").click()
    expect(page.get_by_role("rowheader", name="No. 1 hold")).to_be_visible()

    page.get_by_role("link", name="Access", exact=True).click()
    access_url = page.url
    page.get_by_role("link", name="Invite an organisation").click()
    page.get_by_label("Name of the organisation").fill("New Ultrasonics")
    page.get_by_label("Email address").fill("firm@example.org")
    page.get_by_role("button", name="Invite and grant access").click()
    link = page.get_by_label("Invitation link").input_value()

    firm = page.context.browser.new_page()
    firm.goto(link)
    firm.get_by_label("Full name").fill("Firm Administrator")
    firm.get_by_label("User name").fill("firm")
    firm.get_by_label("Password", exact=True).fill(PASSWORD)
    firm.get_by_label("Repeat the password").fill(PASSWORD)
    firm.get_by_role("button", name="Make my account and join").click()
    firm.get_by_role("link", name="New Ship").click()
    expect(firm.get_by_role("heading", name="New Ship")).to_be_visible()

    page.goto(access_url)
    page.get_by_role("row", name="New Ultrasonics").get_by_role("button", name="End access").click()
    page.get_by_role("link", name="History", exact=True).click()
    expect(page.get_by_text("Ended the access of New Ultrasonics")).to_be_visible()
    assert firm.reload().status == 404

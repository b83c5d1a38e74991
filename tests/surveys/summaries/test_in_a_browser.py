from playwright.sync_api import expect


def test_sign_endorse_issue_and_check(page, sign_in, paper, surveyor, endorser):
    def follow(*names):
        for name in names:
            page.get_by_role("link", name=name, exact=True).click()

    def sign(user, button):
        page.context.clear_cookies()
        sign_in(user)
        page.goto(f"/ships/{paper.ship.ship.pk}/summaries/")
        follow("Executive hull summary")
        if user == surveyor:
            follow("Form and remarks")
            page.get_by_label("K) Conclusion").fill("A <b>sound</b> ship.")
            page.get_by_role("button", name="Save").click()
        expect(page.get_by_text("A <b>sound</b> ship.")).to_be_visible()
        page.get_by_label("Your title").fill("Surveyor")
        page.get_by_label("Your office").fill("Piraeus")
        page.get_by_role("button", name=button).click()

    sign(surveyor, "Sign and submit")
    sign(endorser, "Endorse")
    page.get_by_role("button", name="Issue to the owner").click()
    with page.expect_download() as download:
        follow("Download the PDF")
    assert download.value.suggested_filename == "EHS-2025-0001.pdf"

    page.context.clear_cookies()
    page.goto("/verify/")
    page.get_by_label("The PDF").set_input_files(download.value.path())
    page.get_by_role("button", name="Check the file").click()
    expect(page.get_by_role("status")).to_contain_text("the very file that was issued")

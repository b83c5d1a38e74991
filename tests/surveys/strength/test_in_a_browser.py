from playwright.sync_api import expect

from tests.surveys.strength.conftest import BOX, HEADINGS, TANKER, readings, refit


def test_a_surveyor_imports_a_section_and_settles_a_part_on_the_drawing(page, sign_in, surveyor, ship, desk):
    refit(ship, **TANKER)
    desk.gauge(*(row.replace("Deck strake 1", "Stringer") for row in readings(19)), headings=HEADINGS)
    sign_in(surveyor)
    page.goto(f"/ships/{ship.pk}/sections/")
    page.get_by_role("link", name="Import a section").click()
    file = {"name": "box.csv", "mimeType": "text/csv", "buffer": "\n".join(BOX).encode()}
    page.get_by_label("Section file").set_input_files(file)
    page.get_by_label("one half").check()
    page.get_by_label("Frame", exact=True).fill("60")
    page.get_by_role("button", name="Import and draw it").click()
    expect(page.get_by_text("Passed, provisionally")).to_be_visible()

    line = page.locator("svg a", has_text="Deck strake 1 (P)")
    line.evaluate("line => line.scrollIntoView({block: 'center'})")
    place = line.bounding_box()
    page.mouse.click(place["x"] + place["width"] / 2, place["y"] + place["height"] / 2)
    page.get_by_label("It was gauged as").select_option(label="Stringer (P)")
    page.get_by_role("button", name="Attach", exact=True).click()
    expect(page.get_by_text("Passed", exact=True)).to_be_visible()

    page.get_by_role("link", name="Calculation report").click()
    # 40 m of 19 mm deck, of 20 mm side and of 25 mm bottom.
    expect(page.get_by_role("row", name="Σ b t")).to_contain_text("2.56")

"""Where things land on the page. Text that has run off it can still be extracted."""

import io

import pytest
from PIL import Image
from pypdf import PdfReader

from fleet.documents.blocks import section, table
from fleet.documents.models import Issuer
from fleet.documents.pdf import as_pdf

MM = 72 / 25.4


def placed(*blocks, logo=b""):
    """Each run of text, with its distance from the left and from the foot of its page, in mm."""
    document = {"title": "Title", "subtitle": "", "ship": "Ship", "sections": [section("Part", *blocks)]}
    runs = []

    def visit(text, page, line, *_):
        x = line[4] * page[0] + line[5] * page[2] + page[4]
        y = line[4] * page[1] + line[5] * page[3] + page[5]
        runs.append((text.strip(), x / MM, y / MM))

    for page in PdfReader(io.BytesIO(as_pdf(document, Issuer("Society", "", logo)))).pages:
        page.extract_text(visitor_text=visit)
    return runs


@pytest.mark.parametrize("lines", [[f"Web {at}" for at in range(200)], ["W"] * 150], ids=["long", "short"])
def test_a_row_taller_than_a_page_stays_within_the_margins(lines):
    runs = placed(table("Date:1|Members:4|Method:1", [("Today", "\n".join(lines), "Renewal")]))
    assert [text for text, _, y in runs if text.startswith("W") and 22 <= y <= 297 - 24] == lines


@pytest.mark.parametrize(
    ("pixels", "width_mm"), [((3000, 200), 55), ((900, 150), 55), ((200, 100), 36), ((50, 100), 9)]
)
def test_a_logo_fits_within_55_by_18_mm(pixels, width_mm):
    Image.new("RGB", pixels, "navy").save(logo := io.BytesIO(), "JPEG")
    name_at = next(x for text, x, _ in placed(logo=logo.getvalue()) if text == "Society")
    # The margin, the logo and the gap after it.
    assert name_at == pytest.approx(19 + width_mm + 5, abs=0.1)

"""The general particulars, and the firm's certificate against the dates of measurement."""

import datetime

import pytest

from tests.surveys.gauging.reading.reading import judged, problems, text_file
from tests.surveys.gauging.reading.typist import Page, as_xlsx

TABLE = ["Member;Original;Gauged", "Deck;16;15.1"]
MARCH = ["First date of measurement:;2026-03-02", "Last date of measurement:;2026-03-11"]


@pytest.mark.parametrize(
    ("lines", "is_covered"),
    [
        (["Certificate valid from:;2026-03-02 to 2026-03-11", *MARCH], True),
        (["Certificate valid from:;2026-03-03 to 2027-03-02", *MARCH], False),
        (["Certificate valid from:;2023-03-11 to 2026-03-10", *MARCH], False),
        (["Certificate valid from;1 Feb 2023;to;31st January 2026", *MARCH], False),
        (["Certificate valid from;01.02.2024;to;31.01.2027", *MARCH], True),
        (["Certificate valid from 01.02.2023 to 31.01.2026", *MARCH], False),
        (["Certificate valid from ...... 01.02.2023 ...... to ...... 31.01.2026", *MARCH], False),
        (["Certificate valid to:;Jan 31, 2026", *MARCH], False),
        (["Certificate validity:;31.01.2027", *MARCH], True),
        (["Certificate validity:;31.01.2026", *MARCH], False),
        (["Certificate valid from:;01.02.2024;Date of build:;17.05.2011", *MARCH], True),
        (["Certificate valid from:;01.02.2024;Place:;Tuzla;Report date;01.03.2025", *MARCH], True),
        (["Valid until;05/04/2026", "Date of measurement;25/03/2026"], True),
        (["Valid until;03/04/2026", "Date of measurement;03/25/2026"], False),
        (["Valid until;10 March 2026", "Dates of measurement;2 - 11 March 2026"], False),
        (["Certificate valid from:;2023-03-11 to 2026-03-10"], True),
    ],
)
def test_certificate_covers_the_measurements(lines, is_covered):
    codes = [code for _, code, _ in problems(judged(text_file(*lines, "", *TABLE)))]
    assert codes == ([] if is_covered else ["certificate"])


def test_particulars_are_read_from_their_own_sheet():
    cover = Page("Cover").write(
        ["Ship's name:", None, "MADE UP"],
        ["IMO Number", 9999905, "Report No.: R-7"],
        ["First date of measurement", datetime.date(2026, 3, 2)],
    )
    result = judged(as_xlsx(cover, Page().write(["Member", "Original", "Gauged"], ["Deck", 16, 15.1])))
    expected = {"ship_name": "MADE UP", "imo": "9999905", "report_number": "R-7", "measured_from": "2026-03-02"}
    assert result["particulars"] == expected


@pytest.mark.parametrize(
    ("second", "expected"),
    [("IMO 9999905", []), ("9999905 / X-0417", []), ("9999917", [("warning", "other_ship", "B2")])],
)
def test_two_imo_numbers(second, expected):
    assert problems(judged(text_file("IMO No.;9999905", f"IMO number:;{second}", *TABLE))) == expected

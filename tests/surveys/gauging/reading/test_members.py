"""Which readings are one member's, and what it is called."""

import pytest

from surveys.gauging.reading.naming import member_key
from surveys.gauging.reading.report import read_report
from tests.surveys.gauging.reading.arrangements import POSITIONS
from tests.surveys.gauging.reading.layouts import FORMS
from tests.surveys.gauging.reading.reading import text_file
from tests.surveys.gauging.reading.typist import HEADING_STYLES, Habits, Page, as_xlsx

PLAIN = "Member;Original;Gauged"


def names(data):
    report = read_report(data)
    assert report.member_keys == [member_key(name) for name in report.members]
    return [str(name) for name in report.members]


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        ([PLAIN, "Deck Longl. No.3;16;15", "deck longitudinal 3;16;14"], ["Deck Longl. No.3"]),
        ([PLAIN, "Web;16;15", "do;16;14", ";16;14"], ["Web", "Web (#2)"]),
        ([PLAIN, "Web;16;15", "Web;12;11", "Web 2;12;11"], ["Web", "Web (#3)", "Web 2"]),
        ([PLAIN, "Aft ring", "Web;16;15", "Fore ring", "Web;16;14"], ["Web", "Web (#2)"]),
        ([PLAIN, "PORT SIDE", "Web;16;15", "STARBOARD SIDE", "Web;16;14"], ["Web (P)", "Web (S)"]),
        ([PLAIN, "No.1 WBT", "Web;16;15", "No.2 WBT", "Web;16;14"], ["No.1 WBT, Web", "No.2 WBT, Web"]),
        ([f"{PLAIN};Puoli", "Web;16;15;vasen", "Web;16;14;oikea"], ["Web", "Web (#2)"]),
        ([f"{PLAIN};Side", "Web;16;15;PS", "Web;16;14;SB", "Web;16;14;P/S"], ["Web (P)", "Web (S)", "Web"]),
        ([f"{PLAIN};Position", "Plate;16;15;Fwd", "Plate;16;14;Aft"], ["Plate"]),
        (["CARGO HOLD NO.;2", "FRAME NO.;74", PLAIN, "Web;16;15"], ["Hold 2, frame 74, Web"]),
        ([PLAIN, "Web;16;15", "Tank no.;3;", "Web;16;15"], ["Web", "3, Web"]),
    ],
)
def test_rows_of_a_plain_table(lines, expected):
    assert names(text_file(*lines)) == expected


def test_bare_ordinals_are_spelt_out():
    page = Page().write(
        ["TM1-T", "Report on thickness measurement of all deck plating"], ["STRAKE POSITION", "Stringer"]
    )
    found = read_report(as_xlsx(page.table(FORMS["TM1-T"], POSITIONS))).members[::2]
    assert {member.location for member in found} == {"Deck plating, Stringer"}
    assert [member.name for member in found] == [
        *("3rd forward", "2nd forward", "1st forward", "Amidships", "1st aft", "2nd aft", "3rd aft")
    ]


@pytest.mark.parametrize("style", HEADING_STYLES)
@pytest.mark.parametrize(
    ("form", "field", "expected"),
    [
        ("TM3-BC", "frame", ["62", "71", "80"]),
        ("TM7-BC", "part", ["upper", "middle", "lower"]),
        ("TM7-BC S31", "part", ["zone A", "zone B", "zone C", "zone D"]),
    ],
)
def test_each_block_has_its_section_or_part(form, field, expected, style):
    members = read_report(as_xlsx(Page().table(FORMS[form], ["201"], Habits(headings=style)))).members
    assert list(dict.fromkeys(getattr(member, field) for member in members)) == expected

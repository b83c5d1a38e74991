"""A surveyor's word on a cell or on a table's columns."""

import pytest

from surveys.gauging.reading.report import Amendment, read_report
from tests.surveys.gauging.reading.reading import text_file
from tests.surveys.gauging.reading.typist import Page, as_xlsx

REPORT = text_file("Member;Original;Max. loss mm;Gauged;Loss mm", "A;16;3.2;l5.1;0.9", "B;16;3.2;18.0;-2")
ROWS = [["Kansi", 16, 12.8, 15.1], ["Pohja", 18, 14.4, 14.3]]
ROLES = ["name", "as_built", "minimum_thickness", "gauged"]


def codes(report):
    return [(problem["code"], problem["cell"]) for problem in report.problem_list()]


@pytest.mark.parametrize(
    ("amendments", "expected", "gauged_um"),
    [
        ([], [("bad_cell", "D2"), ("over_as_built", "D3")], [18_000]),
        ([("correct", "D2", "14,1"), ("confirm", "D3")], [], [14_100, 18_000]),
        ([("exclude", "D2"), ("correct", "D3", "15")], [], [15_000]),
        ([("correct", "D2", "x1"), ("exclude", "D3")], [("bad_cell", "D2")], []),
    ],
)
def test_amended_cells(amendments, expected, gauged_um):
    report = read_report(REPORT, amendments=[Amendment(action, None, *rest) for action, *rest in amendments])
    assert (codes(report), report.readings.gauged_um.tolist()) == (expected, gauged_um)
    assert report.originals == ({(None, "D2"): "l5.1", (None, "D3"): "18.0"} if amendments else {})


@pytest.mark.parametrize("amendment", [Amendment("exclude_table", "Other", "B3"), Amendment("exclude_sheet", "Other")])
def test_an_excluded_table_stops_nothing(amendment):
    sound = Page().write(["Member", "Original", "Gauged"], ["Deck", 16, 15.1])
    data = as_xlsx(sound, Page("Other").write(["Osa", "Alkup.", "Raja", "Mitattu"], *ROWS, gap=2, left=1))
    assert codes(read_report(data)) == [("table_not_understood", "B3")]
    report = read_report(data, amendments=[amendment])
    assert (codes(report), len(report.readings)) == ([], 1)


@pytest.mark.parametrize(
    "headings",
    [
        [["Osa", "Alkuperäinen", "Raja", "Mitattu"]],
        [["Osa", "Paksuus", None, None], [None, "Alkuperäinen", "Raja", "Mitattu"]],
        [["Frame", "Alkuperäinen", "Raja", "Mitattu"]],
        [["Member", "Original", "Gauged", "Min. thickness"]],
        [],
    ],
    ids=["unknown", "two rows", "partly known", "wrongly recognised", "no headings"],
)
@pytest.mark.parametrize("left", [0, 2])
def test_a_mapping_is_followed_and_serves_the_firm_s_next_report(headings, left):
    (layout,) = read_report(as_xlsx(Page().write(*headings, *ROWS, left=left))).layouts
    filled = [column for column in layout["columns"] if any(column["samples"])]
    mapping = {str(column["offset"]): {"role": role} for column, role in zip(filled, ROLES, strict=True)}

    later = Page().write(["Ship's name", "MADE UP"]).write(*headings, *ROWS, gap=3, left=1 if headings else left)
    later.write(*headings, ["Laita", 12, 9.6, 11.0], ["Köli", 20, 16, "-"], gap=2, left=1 if headings else left)
    report = read_report(as_xlsx(later), mappings={layout["signature"]: mapping})
    assert codes(report) == []
    assert [member.name for member in report.members] == ["Kansi", "Pohja", "Laita"]
    assert report.readings.gauged_um.tolist() == [15_100, 14_300, 11_000]
    assert report.readings.limit_um.tolist() == [12_800, 14_400, 9600]


def test_a_mapping_does_not_reach_other_headings():
    first, second = (
        Page().write(["Osa", "Alkup.", *rest], *ROWS) for rest in (["Raja", "Mitattu"], ["Mitattu", "Raja"])
    )
    mapping = {str(at): {"role": role} for at, role in enumerate(ROLES)}
    report = read_report(as_xlsx(second), mappings={read_report(as_xlsx(first)).layouts[0]["signature"]: mapping})
    assert codes(report) == [("table_not_understood", "A1")]


def test_a_mapping_that_leaves_out_the_readings_is_refused():
    data = as_xlsx(Page().write(["Osa", "Alkup.", "Raja", "Mitattu"], *ROWS))
    mappings = {read_report(data).layouts[0]["signature"]: {"0": {"role": "name"}, "1": {"role": "as_built"}}}
    assert codes(read_report(data, mappings=mappings)) == [("table_not_understood", "A1")]

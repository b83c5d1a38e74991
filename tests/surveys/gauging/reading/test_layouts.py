"""A sound report is read whole and draws no warning, however it is headed, laid out and saved."""

from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.surveys.gauging.reading.arrangements import ARRANGEMENTS, converted_report
from tests.surveys.gauging.reading.layouts import FORMS, HOUSE_STYLES
from tests.surveys.gauging.reading.reading import assert_read_as_typed
from tests.surveys.gauging.reading.typist import HEADING_STYLES, Habits, Page, as_text, as_xls, as_xlsx

LAYOUTS = FORMS | HOUSE_STYLES
FIXTURES = Path(__file__).parents[4] / "fixtures"
EXTRA_COLUMNS = [
    "Remarks = remark",
    "Date = date",
    "Steel grade = grade",
    "Sr. No. = serial",
    "Rule thk. = rule",
    "Previous reading = previous",
    "Plate width = width",
]


@pytest.mark.parametrize("style", HEADING_STYLES)
@pytest.mark.parametrize("name", LAYOUTS)
def test_layout_is_read(name, style):
    page = Page()
    if name in FORMS:
        page.write([name, None, "Report on THICKNESS MEASUREMENT"], ["Ship's name", "MADE UP", None, "Report No.", 7])
    page.table(LAYOUTS[name], habits=Habits(headings=style))
    assert_read_as_typed(as_text(page), page)
    assert_read_as_typed(as_xlsx(page), page)


@pytest.mark.parametrize("save", [as_xlsx, as_xls])
@pytest.mark.parametrize("name", ARRANGEMENTS)
def test_arrangement_is_read(name, save):
    pages = ARRANGEMENTS[name]()
    assert_read_as_typed(save(*pages), *pages)


@pytest.mark.parametrize("suffix", ["ods", "xls", "xlsm"])
def test_report_saved_by_libreoffice_is_read(suffix):
    result = assert_read_as_typed((FIXTURES / f"made-up-report.{suffix}").read_bytes(), *converted_report())
    assert [sheet["name"] for sheet in result["sheets"] if sheet["hidden"]] == ["Lists"]


@st.composite
def tables(draw):
    layout = list(LAYOUTS[draw(st.sampled_from(sorted(LAYOUTS)))])
    for extra in draw(st.lists(st.sampled_from(EXTRA_COLUMNS), max_size=2, unique=True)):
        # Anywhere but among the columns of one heading.
        groups = [None, *(column.split(">")[0] if ">" in column else at for at, column in enumerate(layout)), None]
        places = [at for at in range(len(layout) + 1) if groups[at] != groups[at + 1] and layout[at - 1] != "="]
        layout.insert(draw(st.sampled_from(places)), extra)
    habits = Habits(
        headings=draw(st.sampled_from(HEADING_STYLES)),
        capitals=draw(st.booleans()),
        numbers=draw(st.sampled_from(["numbers", "text", "commas"])),
        not_gauged=draw(st.sampled_from([None, "", "-", "–", "n/a"])),
        total_row=draw(st.sampled_from([None, "TOTAL"])),
    )
    return layout, habits, draw(st.integers(0, 3)), draw(st.integers(0, 2))


@settings(max_examples=150, derandomize=True, database=None, deadline=None)
@given(st.lists(tables(), min_size=1, max_size=3), st.sampled_from([as_xlsx, as_xls]))
def test_any_stack_of_tables_is_read(stack, save):
    page = Page()
    for number, (layout, habits, left, gap) in enumerate(stack):
        page.table(layout, [f"Bracket {number}{letter}" for letter in "abcd"], habits, left=left, gap=gap)
    assert_read_as_typed(save(page), page)

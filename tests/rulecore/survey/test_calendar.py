"""UR Z10.2 2.1, 3.1 and 4.1, and UR Z3.1.2. Every date is worked out by hand."""

from datetime import date, timedelta

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rulecore.survey.calendar import Credit, Extension, Start, SurveyKind, assumed_start, calendar_of
from rulecore.survey.reminders import stage_of

day = date.fromisoformat
ANNUAL, INTERMEDIATE, SPECIAL, BOTTOM, ENTRY = SurveyKind
NEW = Start(day("2020-06-15"))


def spans(calendar, kind):
    return [f"{each.opens_on} {each.due_on} {each.closes_on}" for each in calendar.windows if each.kind == kind]


def credited(calendar):
    return [str(window) for window in calendar.windows if window.credited_on]


def test_a_period_from_29_february():
    calendar = calendar_of(Start(day("2020-02-29")))
    assert spans(calendar, ANNUAL) == [
        "2020-11-28 2021-02-28 2021-05-28",
        "2021-11-28 2022-02-28 2022-05-28",
        "2022-11-28 2023-02-28 2023-05-28",
        "2023-11-29 2024-02-29 2024-05-29",
    ]
    assert spans(calendar, INTERMEDIATE) == ["2021-11-28 2023-02-28 2023-05-28"]
    assert spans(calendar, SPECIAL) == ["2023-11-29 2025-02-28 2025-02-28"]
    assert spans(calendar, BOTTOM) == ["2020-03-01 2023-02-28 2023-02-28"]


@pytest.mark.parametrize(
    ("start", "first_annual"),
    [
        ("2021-08-31", "2022-05-31 2022-08-31 2022-11-30"),
        ("2022-11-30", "2023-08-30 2023-11-30 2024-02-29"),
        ("2021-05-31", "2022-02-28 2022-05-31 2022-08-31"),
    ],
)
def test_month_ends(start, first_annual):
    assert spans(calendar_of(Start(day(start))), ANNUAL)[0] == first_annual


@pytest.mark.parametrize(
    ("completed", "period_from"),
    [
        ("2025-03-14", "2025-03-14"),
        ("2025-03-15", "2025-06-15"),
        ("2025-06-15", "2025-06-15"),
        ("2025-09-15", "2025-06-15"),
        ("2026-01-10", "2025-06-15"),
    ],
)
def test_the_next_period(completed, period_from):
    calendar = calendar_of(NEW, [Credit(SPECIAL, day(completed))])
    assert (calendar.period_from, calendar.special_number) == (day(period_from), 2)


def test_after_lay_up_the_next_special_runs_from_its_completion():
    overdue_only, next_due = (calendar_of(NEW, [Credit(SPECIAL, day("2027-08-01"), next_special=n)]) for n in (0, 1))
    assert (overdue_only.period_to, overdue_only.special_number) == (day("2030-06-15"), 2)
    assert credited(overdue_only) == ["Annual survey No. 1", "Annual survey No. 2"]
    assert (next_due.period_to, next_due.special_number, credited(next_due)) == (day("2032-08-01"), 3, [])


@pytest.mark.parametrize(("until", "closes"), [("2025-09-15", "2025-09-15"), ("2025-09-16", "2025-06-15")])
def test_an_extension_is_of_three_months_at_most(until, closes):
    calendar = calendar_of(NEW, extensions=[Extension(SPECIAL, day(until))])
    assert spans(calendar, SPECIAL) == [f"2024-03-15 2025-06-15 {closes}"]


def test_a_late_annual_moves_no_window():
    calendar = calendar_of(NEW, [Credit(ANNUAL, day("2022-01-10"))])
    assert credited(calendar) == ["Annual survey No. 1"]
    assert spans(calendar, ANNUAL)[1] == "2022-03-15 2022-06-15 2022-09-15"


@pytest.mark.parametrize(("completed", "annuals"), [("2022-06-01", 2), ("2023-03-14", 2), ("2023-03-15", 3)])
def test_an_intermediate_takes_in_the_annual_that_is_open(completed, annuals):
    calendar = calendar_of(NEW, [Credit(INTERMEDIATE, day(completed))])
    assert credited(calendar) == [*(f"Annual survey No. {n + 1}" for n in range(annuals)), "Intermediate survey"]


@pytest.mark.parametrize(
    ("docked", "due", "with_special"),
    [("2022-06-14", "2025-06-14", False), ("2022-06-15", "2025-06-15", True), ("2023-06-15", "2025-06-15", True)],
)
def test_no_more_than_36_months_between_bottom_surveys(docked, due, with_special):
    calendar = calendar_of(NEW, [Credit(BOTTOM, day(docked), day(docked))])
    window = calendar.window_for(BOTTOM, day(docked))
    assert (window.due_on, window.with_special, credited(calendar)) == (day(due), with_special, [])


def test_joining_in_mid_life():
    calendar = calendar_of(Start(day("2020-06-15"), 3, day("2022-07-01"), day("2023-04-01"), day("2023-04-01")))
    assert [str(window) for window in calendar.outstanding] == [
        "Annual survey No. 4",
        "Special survey No. 4",
        "Bottom survey",
    ]


def test_an_entry_survey_is_outstanding_until_one_is_credited_after_the_entry():
    entered = day("2021-01-10")
    assert calendar_of(NEW, [Credit(ENTRY, day("2021-01-09"))], entered_on=entered).outstanding[0].kind == ENTRY
    assert calendar_of(NEW, [Credit(ENTRY, entered)], entered_on=entered).window_for(ENTRY, entered) is None


@pytest.mark.parametrize(
    ("kind", "on", "stage"),
    [
        (ANNUAL, "2021-02-12", "ahead"),
        (ANNUAL, "2021-02-13", "opening"),
        (ANNUAL, "2021-03-14", "opening"),
        (ANNUAL, "2021-03-15", "open"),
        (ANNUAL, "2021-08-15", "open"),
        (ANNUAL, "2021-08-16", "due_soon"),
        (ANNUAL, "2021-09-15", "due_soon"),
        (ANNUAL, "2021-09-16", "overdue"),
        (SPECIAL, "2025-03-16", "open"),
        (SPECIAL, "2025-03-17", "due_soon"),
    ],
)
def test_stages(kind, on, stage):
    assert stage_of(calendar_of(NEW).window_for(kind, NEW.period_from), day(on)) == stage


@pytest.mark.parametrize(("today", "specials"), [("2010-06-15", 0), ("2020-06-14", 1), ("2020-06-15", 2)])
def test_the_supposed_start(today, specials):
    assert assumed_start(day("2010-06-15"), day(today)) == Start(date(2010 + 5 * specials, 6, 15), specials)


@settings(derandomize=True, max_examples=60)
@given(st.dates(date(1990, 1, 1), date(2040, 1, 1)), st.lists(st.integers(-600, 400), max_size=5))
def test_no_period_of_class_is_ever_longer_than_five_years(first, lateness):
    credits, calendar = [], calendar_of(Start(first))
    for days in lateness:
        expiry = calendar.period_to
        credits.append(Credit(SPECIAL, expiry + timedelta(days)))
        calendar = calendar_of(Start(first), credits)
        assert calendar.period_from <= expiry
        assert (calendar.period_to - calendar.period_from).days <= 5 * 365 + 2
    assert all(window.opens_on <= window.due_on <= window.closes_on for window in calendar.windows)

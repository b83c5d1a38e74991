"""A ship's life, and a fleet's survey windows, along an axis of time."""

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from django.db.models import Count
from django.urls import reverse
from django.utils import timezone

from fleet.ships.models import Ship
from rulecore.survey.calendar import Window
from rulecore.survey.dates import add_months, in_words
from rulecore.survey.reminders import stage_of
from surveys.cycle.models import Survey
from surveys.dashboards.briefs import Brief

WIDTH, LEFT, _RIGHT = 1100, 150, 1085
LANES = ("Life", "Surveys", "Gaugings", "Repairs")
_LANE_HEIGHT, _MONTHS_BACK, _MONTHS_AHEAD = 30, 3, 33


@dataclass(frozen=True)
class Axis:
    first: datetime.date
    last: datetime.date

    def x(self, day: datetime.date) -> int:
        return round(LEFT + (_RIGHT - LEFT) * min(max((day - self.first) / (self.last - self.first), 0), 1))


@dataclass(frozen=True)
class Event:
    lane: str
    date: datetime.date
    text: str
    page: str
    to_come: bool = False


def life_events(ship: Ship, windows: Sequence[Window]) -> list[Event]:
    return sorted(_events(ship, windows), key=lambda event: event.date)


def _events(ship: Ship, windows: Sequence[Window]) -> Iterator[Event]:
    particulars, calendar, repairs = (
        reverse(name, args=[ship.pk]) for name in ("ship_particulars", "ship_calendar", "repairs")
    )
    for text, day in (
        ("Contracted", ship.contract_date),
        ("Keel laid", ship.keel_date),
        ("Delivered", ship.delivery_date),
    ):
        if day:
            yield Event("Life", day, text, particulars, day > timezone.localdate())
    for stage in ship.life_events.filter(withdrawn_because=""):
        yield Event("Life", stage.date, stage.get_kind_display(), reverse("life", args=[ship.pk]))
    for event in ship.calendar_events.filter(withdrawn_because=""):
        yield Event("Life", event.date, event.get_kind_display(), calendar)
    for survey in ship.surveys.filter(status=Survey.Status.CREDITED).defer("record"):
        yield Event(
            "Surveys", survey.completed_on or survey.planned_on, survey.get_kind_display(), survey.get_absolute_url()
        )
    for window in windows:
        if not window.with_special:
            yield Event("Surveys", window.due_on, f"{window} is due", calendar, to_come=True)
    for report in ship.gauging_reports.in_force().brief():
        assert report.measured_to
        yield Event(
            "Gaugings",
            report.measured_to,
            f"{report}{', the owner’s own' * report.voluntary}",
            report.get_absolute_url(),
        )
    for day, count in ship.repairs.filter(status="accepted").values_list("date").annotate(Count("id")):
        yield Event("Repairs", day, f"{count} accepted repair{'s' * (count > 1)}", repairs)


def life_timeline(events: Sequence[Event]) -> dict[str, Any]:
    today = timezone.localdate()
    years = [today.year, *(event.date.year for event in events)]
    axis = Axis(datetime.date(min(years), 1, 1), datetime.date(max(years) + 1, 1, 1))
    lanes = {lane: 32 + _LANE_HEIGHT * at for at, lane in enumerate(LANES)}
    step = (axis.last.year - axis.first.year) // 16 + 1
    return {
        "foot": 18 + _LANE_HEIGHT * len(LANES),
        "today": axis.x(today),
        "ticks": [
            (axis.x(datetime.date(year, 1, 1)), str(year)) for year in range(axis.first.year, axis.last.year + 1, step)
        ],
        "lanes": lanes,
        "marks": [(axis.x(event.date), lanes[event.lane], event) for event in events],
    }


def window_timeline(briefs: Sequence[Brief]) -> dict[str, Any] | None:
    """Long windows lie under short ones. One that closed before the axis begins is drawn at its start."""
    today = timezone.localdate()
    axis = Axis(add_months(today.replace(day=1), -_MONTHS_BACK), add_months(today.replace(day=1), _MONTHS_AHEAD))
    rows = []
    for at, brief in enumerate(each for each in briefs if each.windows):
        bars: list[dict[str, Any]] = []
        for window in brief.windows:
            opens_on = add_months(window.closes_on, -3) if window.kind == "bottom" else window.opens_on
            if opens_on < axis.last and not window.with_special:
                left, stage = axis.x(opens_on), stage_of(window, today)
                width = max(axis.x(window.closes_on) - left, 26)
                mark = {"overdue": "✕ ", "due_soon": "! "}.get(stage, "")
                label = mark + (window.kind.value.capitalize() if width > 80 else window.kind.value[0].upper())
                bars.append(
                    {
                        "x": left,
                        "width": width,
                        "title": f"{window}: {stage.label.lower()}, by {in_words(window.closes_on)}",
                        "stage": stage,
                        "label": label,
                        "y": 18 * (window.kind != "annual"),
                    }
                )
        rows.append({"y": 22 + 40 * at, "ship": brief.ship, "bars": sorted(bars, key=lambda bar: -bar["width"])})
    months = (add_months(axis.first, at) for at in range(_MONTHS_BACK + _MONTHS_AHEAD + 1))
    ticks = [(axis.x(month), f"{month:%b %Y}") for month in months if month.month in (1, 7)]
    return {"foot": 20 + 40 * len(rows), "today": axis.x(today), "ticks": ticks, "rows": rows} if rows else None

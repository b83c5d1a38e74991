"""Survey windows and dated findings as an iCalendar file."""

import datetime
import re
from collections.abc import Iterator
from urllib.parse import urlsplit

import icalendar
from django.http import HttpResponse
from django.urls import reverse
from django.utils import timezone

from fleet.accounts.models import User
from fleet.ships.access import ships_for
from fleet.structure.access import READERS
from rulecore.survey.calendar import SurveyKind
from rulecore.survey.dates import in_words
from rulecore.survey.reminders import dates_clause
from surveys.cycle.records import ShipRecord, records_of

_CONTROLS = re.compile(r"[\x00-\x09\x0b-\x1f\x7f]")


def feed_response(user: User, site: str) -> HttpResponse:
    """Each event lasts a day. Its UID stays the same when an extension or postponement moves it."""
    calendar = icalendar.Calendar(version="2.0", prodid="-//Hullbook//Survey calendar//EN")
    calendar.add("x-wr-calname", "Hullbook surveys")
    for record in records_of(list(ships_for(user, *READERS)), timezone.localdate()):
        for key, day, title, text, page in _dates(record):
            event = icalendar.Event()
            event.add("uid", f"{record.ship.pk}-{key}@{urlsplit(site).hostname}")
            event.add("dtstamp", timezone.now())
            event.add("dtstart", day)
            event.add("dtend", day + datetime.timedelta(days=1))
            event.add("summary", f"{record.ship}: {title}")
            event.add("description", _CONTROLS.sub("", text))
            event.add("url", site + page)
            event.add("transp", "TRANSPARENT")
            calendar.add_component(event)
    return HttpResponse(calendar.to_ical(), content_type="text/calendar; charset=utf-8")


def _dates(record: ShipRecord) -> Iterator[tuple[str, datetime.date, str, str, str]]:
    page = reverse("ship_calendar", args=[record.ship.pk])
    for window in record.calendar.outstanding if record.calendar else ():
        if window.with_special:
            continue
        key, clause = f"{window.kind}-{window.due_on}", dates_clause(record.rules, window.kind)
        text = f"From {in_words(window.opens_on)} to {in_words(window.closes_on)}. {clause}."
        if window.kind not in (SurveyKind.BOTTOM, SurveyKind.ENTRY):
            yield f"{key}-opens", window.opens_on, f"{window}, window opens", text, page
        yield f"{key}-closes", window.closes_on, f"{window}, last day", text, page
    for finding in record.findings:
        if finding.due_on:
            yield f"finding-{finding.pk}", finding.due_on, f"{finding} due", finding.text, finding.get_absolute_url()

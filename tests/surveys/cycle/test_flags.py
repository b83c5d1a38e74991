"""The daily job, the preview, the digest and the feed."""

import datetime
import json
import sys

import icalendar
import pytest
from django.core import mail
from django.db import connection
from django.test.utils import CaptureQueriesContext

from fleet.history.models import Entry
from fleet.jobs.models import Job
from fleet.ships.models import Space
from surveys.flags.jobs import daily
from surveys.flags.models import Flag, Sweep
from surveys.flags.sweep import flags_sweep
from tests.servers import wait_until
from tests.surveys.strength.conftest import refit


def test_a_flag_is_raised_once_with_its_reason_and_clause(bulker):
    (flag,) = bulker.flags("window_opening")
    assert flag["reason"] == "Annual survey No. 1 can be held from 15 Mar 2025 to 15 Sep 2025."
    assert flag["clause"] == "IACS UR Z10.5 Rev.20, 3.1"
    entries = Entry.objects.count()
    assert flags_sweep() == 0
    assert Entry.objects.count() == entries
    assert bulker.on("2025-07-01").flags("window_opening") == [flag]


def test_the_job_runs_once_a_day_and_catches_up(bulker):
    daily()
    assert Job.objects.filter(kind="flags.sweep").count() == 1
    assert bulker.on("2025-10-01").due() == {"annual overdue 2025-09-15"}
    assert [flag["cleared_on"] for flag in bulker.flags("window_opening", cleared=True)] == ["2025-10-01"]


def test_a_condition_of_class(bulker):
    condition = bulker.impose(due_on="2025-12-31")

    def kinds(day):
        return [flag["kind"] for flag in bulker.on(day).flags() if "Condition of class 1" in flag["reason"]]

    assert [kinds(day) for day in ("2025-10-01", "2025-10-02", "2025-12-31")] == [
        [],
        ["condition_due"],
        ["condition_due"],
    ]
    assert kinds("2026-01-01") == ["overdue"]
    bulker.desk.post(f"findings/{condition['id']}/postpone/", due_on="2026-12-31", reason="No berth.")
    assert kinds("2026-01-01") == []


def test_a_required_manual_that_is_missing(bulker):
    assert "none is on record" in bulker.flags("manual_not_valid")[0]["reason"]


def test_a_preview_changes_nothing(bulker):
    bulker.hold("annual", "2025-06-15")
    before = (list(Flag.objects.values()), Entry.objects.count())
    assert [flag["due_on"] for flag in bulker.flags("overdue", as_of="2026-09-16")] == ["2026-09-15"]
    assert [flag["due_on"] for flag in bulker.flags("window_opening", as_of="2025-06-14")] == ["2025-09-15"]
    assert (list(Flag.objects.values()), Entry.objects.count()) == before
    bulker.desk.call("get", f"{bulker.route}flags/", {"as_of": "9999-12-31"}, 400)


def test_the_sweeps_queries_grow_by_neither_space_nor_member(bulker):
    def queries():
        bulker.ship.flags.filter(cleared_on=None).update(cleared_on=bulker.today)
        counts = []
        for _ in ("raising", "finding nothing new"):
            with CaptureQueriesContext(connection) as captured:
                flags_sweep()
            counts.append(len(captured))
        return counts

    few = queries()
    bulker.spaces |= {
        n: Space.objects.create(ship=bulker.ship, name=n, kind="ballast_tank").pk for n in map(str, range(40))
    }
    bulker.inspect(rating="poor")
    bulker.gauge(*(f"{n},,Floor {n},P,16,3.2,13.0" for n in range(40)))
    assert queries() == few
    assert len(bulker.yearly()) == 43


def sent():
    found = {message.to[0].partition("@")[0]: message for message in mail.outbox}
    mail.outbox.clear()
    return found


def test_the_digest_tells_each_reader_once(owner, yard, gauger, stranger, bulker, desk_for, settings):
    sent()
    settings.SITE_URL = "https://hullbook.example.org"
    refit(bulker.ship, name="A & <B>")
    bulker.on("2025-06-16")
    digests = sent()
    assert set(digests) == {"owner", "surveyor"}
    assert "A & <B>\n\n" in digests["owner"].body
    assert f"https://hullbook.example.org/ships/{bulker.ship.pk}/calendar/" in digests["owner"].body
    bulker.on("2025-06-17")
    assert sent() == {}
    desk_for(owner).call("put", "notifications/", {"mail_digest": False})
    bulker.on("2025-09-16")
    assert {name: each.subject for name, each in sent().items()} == {"surveyor": "Hullbook: 1 new flag on 1 ship"}


def test_a_digest_that_fails_is_made_good(bulker, monkeypatch):
    def refuse(message):
        raise OSError("No route")

    sent()
    with monkeypatch.context() as patch:
        patch.setattr(mail.EmailMessage, "send", refuse)
        bulker.on("2025-09-16")
    assert (sent(), Sweep.objects.filter(day="2025-09-16").count()) == ({}, 1)
    bulker.on("2025-09-17")
    assert "Overdue" in sent()["surveyor"].body


def test_the_feed(bulker, client, desk_for, stranger):
    text = "Mend it;\nBEGIN:VEVENT, soon"
    bulker.impose(text=text, due_on="2025-12-31")

    def events(url):
        return icalendar.Calendar.from_ical(client.get(url).content).walk("VEVENT")

    url = bulker.desk.post("calendar-feed/")["url"]
    found = {str(event["summary"]): event for event in events(url)}
    assert found["Test Tanker: Special survey No. 2, last day"].start == datetime.date(2029, 6, 15)
    assert found["Test Tanker: Condition of class 1 due"]["description"] == text
    assert len({event["uid"] for event in found.values()}) == len(events(url)) == 14
    assert events(desk_for(stranger).post("calendar-feed/")["url"]) == []
    bulker.desk.post("calendar-feed/")
    assert client.get(url).status_code == 404


def test_the_command_previews_the_demo(seeded_site):
    def kinds(*options):
        done = seeded_site.run("flags", "--json", "--ship", "Zephyr", *options)
        return {flag["kind"] for flag in json.loads(done.stdout)["flags"]} & {"due_soon", "overdue"}

    assert kinds("--as-of", datetime.date.today() + datetime.timedelta(days=60)) == {"overdue"}
    assert kinds() == {"due_soon"}
    assert "IACS UR Z10.2 Rev.37, 2.2.3" in " ".join(seeded_site.run("flags").stdout.split())
    assert seeded_site.run("flags", "--as-of", "31/12/2030").returncode == 2


# Written past the services, so that only the daily job can flag it.
OVERDUE_SHIP = """
from fleet.ships.models import Ship
from surveys.cycle.models import CalendarStart
from surveys.flags.models import Sweep
ship = Ship.objects.create(name="Late", imo="9999905", ship_type="oil_tanker", delivery_date="2015-01-01")
CalendarStart.objects.create(ship=ship, period_from="2015-01-01")
Sweep.objects.all().delete()
"""


@pytest.mark.parametrize("any_site", ["separate"], indirect=True)
def test_beat_fires_the_job_through_redis(any_site):
    def python(code):
        setting_up = "from hullbook import startup; startup.start_django(); startup.migrate()\n"
        done = any_site.run("-c", setting_up + code, program=[sys.executable])
        assert done.returncode == 0, done.stderr
        return done.stdout.strip()

    count = "from surveys.flags.models import Flag; print(Flag.objects.filter(kind='overdue').count())"
    python(OVERDUE_SHIP)
    any_site.start("worker")
    assert python(count) == "0"
    any_site.start("scheduler")
    # Four annual surveys, the intermediate, the bottom survey and the special.
    assert wait_until(lambda: int(python(count)), "the flags") == 7

"""A surveyor at work on real processes, and a look behind them at what the database holds."""

import itertools
import os
import sqlite3
import sys
from contextlib import closing, contextmanager
from pathlib import Path

import psycopg
from stdnum.imo import calc_check_digit

from tests.servers import wait_until

PAUSING = (sys.executable, str(Path(__file__).with_name("pausing.py")))
DATES = {"measured_from": "2020-03-10", "measured_to": "2020-03-10"}
READINGS = 50


class Office:
    """Founds an installation on the site. `database_url` is a way to its database that no fault touches."""

    def __init__(self, site, database_url=None):
        self.site, self.database_url = site, database_url or site.env.get("DATABASE_URL")
        founded = site.run("found", program=PAUSING)
        assert founded.returncode == 0, founded.stderr
        self.token = founded.stdout.strip()
        self._numbers = itertools.count(990000)

    def ask(self, method, route, **options):
        return self.site.request(method, f"/api/v1/{route}", token=self.token, **options)

    def call(self, method, route, **options):
        status, answer = self.ask(method, route, **options)
        assert status < 300, answer
        return answer

    def add_ship(self, **particulars):
        number = str(next(self._numbers))
        given = {"name": f"Ship {number}", "imo": number + calc_check_digit(number), "ship_type": "oil_tanker"}
        return self.call("POST", "ships/", data=given | particulars)["id"]

    def sheet(self, readings=READINGS, padding=0):
        """A report in a file, which `padding` makes larger by that many bytes without making it slower."""
        path = self.site.folder / f"report-{readings}-{padding}.csv"
        rows = [f"Plate {at},P,20,4,{15.5 + at * at % 43 / 10:.1f}" for at in range(readings)]
        headings = "Member,Side,As-built (mm),Allowable diminution (mm),Gauged (mm)"
        path.write_text("\n".join([headings, *rows, *[" " * 999] * (padding // 1000)]))
        return path

    def upload(self, ship, file=None, **options):
        return self.call("POST", f"ships/{ship}/gauging-reports/", file=file or self.sheet(), **options)["id"]

    def report(self, report):
        return self.call("GET", f"gauging-reports/{report}/")

    def settled(self, report):
        """The report, once no job is left to do on it."""

        def idle():
            return (now := self.report(report))["status"] not in ("reading", "committing") and now

        return wait_until(idle, f"report {report}")

    def commit(self, report, **options):
        return self.call("POST", f"gauging-reports/{report}/commit/", data=DATES, **options)

    def finish(self, report):
        assert (preview := self.settled(report))["status"] == "previewed", preview
        self.commit(report)
        assert (after := self.settled(report))["status"] == "committed", after

    @contextmanager
    def holding(self, place):
        """Stops jobs at a place of `pausing.py`. Gives a function that waits for one, and returns its process id."""
        hold, held = (self.site.folder / f"{name}-{place}" for name in ("hold", "held"))
        held.unlink(missing_ok=True)
        hold.touch()
        try:
            yield lambda: int(wait_until(lambda: held.exists() and held.read_text(), f"a job to reach {place}"))
        finally:
            hold.unlink()

    def rows(self, query):
        if self.database_url:
            database = psycopg.connect(self.database_url)
        else:
            database = sqlite3.connect(self.site.data_dir / "hullbook.sqlite3", timeout=60)
        with closing(database):
            return database.execute(query).fetchall()

    def count(self, table, where="true"):
        return self.rows(f"SELECT count(*) FROM {table} WHERE {where}")[0][0]

    def holdings(self, ship):
        """How many rows of each sort an import has left on the ship."""
        own = f"ship_id = {ship}"
        return {
            "reports": self.count("gauging_report", own),
            "readings": self.count("gauging_reading", f"report_id IN (SELECT id FROM gauging_report WHERE {own})"),
            "members": self.count("structure_member", own),
            "registered": self.count("structure_member", f"{own} AND registered"),
            "assessments": self.count("gauging_assessment", own),
            "campaigns": self.count("gauging_campaign", own),
            "commits": self.count("history_entry", f"{own} AND action = 'gauging_report.committed'"),
        }

    def assert_imported_once(self, ship, readings=READINGS):
        wait_until(lambda: not self.count("jobs_job", f"ship_id = {ship} AND status <> 'done'"), "the ship's jobs")
        many = dict.fromkeys(("readings", "members", "registered", "assessments"), readings)
        assert self.holdings(ship) == {"reports": 1, "campaigns": 1, "commits": 1, **many}

    def attempts(self, ship, kind):
        return [n for (n,) in self.rows(f"SELECT attempts FROM jobs_job WHERE ship_id = {ship} AND kind = '{kind}'")]


def only(**rows):
    """The holdings of a ship that has these rows and no others."""
    names = ("reports", "readings", "members", "registered", "assessments", "campaigns", "commits")
    return dict.fromkeys(names, 0) | rows


def fill(folder, leave=0):
    """Take all the room on the folder's disk but `leave` bytes. Returns the file that holds it."""
    ballast = folder / "ballast"
    with ballast.open("ab") as file:
        disk = os.statvfs(folder)
        os.posix_fallocate(file.fileno(), file.tell(), disk.f_bavail * disk.f_frsize - leave)
    return ballast

"""Many users during a large import, and a fleet recomputed by one worker and by two. Run by `make benchmark`.

With DATABASE_URL and REDIS_URL set it runs on those servers, in a database of its own. Any error makes it fail.
"""

import argparse
import contextlib
import itertools
import json
import random
import re
import statistics
import sys
import tempfile
import threading
import time
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor

from tests.benchmarks.reports import large_report
from tests.operations.office import DATES, Office
from tests.servers import ON_SERVERS, Site, own_database_and_queue, wait_until

READS = {
    "API": ["/api/v1/ships/", "/api/v1/ships/{}/members/", "/api/v1/ships/{}/condition/", "/api/v1/events/"],
    "page": ["/fleet/", "/ships/{}/", "/ships/{}/condition/"],
}
TARGET = 1.6


class User:
    """Reads pages and the API with no pause but `think_s`, and every so often imports a small report of their own."""

    def __init__(self, office, url, ships, think_s, token, cookie):
        self.office, self.url, self.ships, self.think_s = office, url, ships, think_s
        self.token, self.cookie = token, cookie
        self.own_ship, self.random = office.add_ship(), random.Random(office.count("ships_ship"))
        self.seconds, self.errors = defaultdict(list), Counter()

    def ask(self, sort, method, path, **options):
        who = {"headers": {"Cookie": self.cookie}} if sort == "page" else {"token": self.token}
        start = time.perf_counter()
        try:
            status, answer = self.office.site.request(method, path, url=self.url, **who, **options)
        except OSError as error:
            status, answer = repr(error), None
        self.seconds[sort].append(time.perf_counter() - start)
        if status in (200, 202):
            return answer
        self.errors[f"{method} {re.sub(r'/[0-9]+/', '/N/', path)}: {status}"] += 1
        return None

    def import_report(self, number):
        file = self.office.site.folder / f"small-{self.own_ship}.csv"
        file.write_text(f"Member,As-built (mm),Allowable diminution (mm),Gauged (mm)\nPlate 1,20,4,{19 - number / 100}")
        start = time.perf_counter()
        if not (report := self.ask("write", "POST", f"/api/v1/ships/{self.own_ship}/gauging-reports/", file=file)):
            return
        route = f"/api/v1/gauging-reports/{report['id']}/"
        while (report := self.ask("API", "GET", route)) and report["status"] != "committed":
            if report["status"] == "previewed":
                if not self.ask("write", "POST", f"{route}commit/", data=DATES):
                    return
            elif report["status"] == "rejected":
                self.errors["A small report was rejected"] += 1
                return
            time.sleep(0.25)
        self.seconds["small import"].append(time.perf_counter() - start)

    def work(self, stop):
        for number in itertools.count():
            if stop.wait(self.think_s):
                return
            if self.random.random() < 0.1:
                self.import_report(number)
            else:
                sort = self.random.choice(list(READS))
                self.ask(sort, "GET", self.random.choice(READS[sort]).format(self.random.choice(self.ships)))


def imports(office, file, readings):
    ship, start = office.add_ship(), time.perf_counter()
    report = office.upload(ship, file)
    for status in ("previewed", "committed"):
        while (now := office.report(report))["status"] in ("reading", "committing"):
            time.sleep(0.25)
        assert now["status"] == status, now["problems"][:3]
        office.call("POST", f"gauging-reports/{report}/commit/", data={})
    assert sum(now["counts"].values()) == readings
    return time.perf_counter() - start


def under_load(office, users, readings):
    """Returns the number of errors."""
    file = office.site.folder / "large.xlsx"
    file.write_bytes(large_report(readings))
    alone = imports(office, file, readings)
    stop = threading.Event()
    with ThreadPoolExecutor(len(users)) as pool:
        working = [pool.submit(user.work, stop) for user in users]
        try:
            loaded = imports(office, file, readings)
        finally:
            stop.set()
    for each in working:
        each.result()
    errors = sum((user.errors for user in users), Counter())
    errors += Counter({"A job failed an attempt": office.count("jobs_job", "attempts > 1")})
    print(f"\nAn import of {readings:,} readings: {alone:.1f} s alone, {loaded:.1f} s among {len(users)} users")
    for sort in ("API", "page", "write", "small import"):
        if times := sorted(seconds for user in users for seconds in user.seconds[sort]):
            middle, high = statistics.median(times), times[int(0.95 * len(times))]
            print(f"  {sort:<14}{len(times):6,} times, median {middle:6.2f} s, 95 % within {high:6.2f} s")
    print(f"  {errors.total()} errors", *(f"    {count} x {error}" for error, count in errors.items()), sep="\n")
    return errors.total()


def recomputes(office):
    wait_until(lambda: not office.count("jobs_job", "status IN ('queued', 'running')"), "idle workers")
    done = office.site.run("recompute", "--wait")
    assert done.returncode == 0, done.stderr
    return float(re.search(r"Done in ([\d.]+) s", done.stdout)[1])


def scaling(office, ships, runs):
    """It starts with one worker running, and leaves two."""
    site, seconds = office.site, {1: [], 2: []}
    for run in range(runs):
        second = site.start("worker")
        # So that both have loaded the rules. The first time, it also brings the copied ships up to date.
        assert site.run("recompute", "--wait", *["--ship", "Ship 00"] * bool(run)).returncode == 0
        seconds[2].append(recomputes(office))
        site.stop(second)
        seconds[1].append(recomputes(office))
    site.start("worker")
    one, two = (statistics.median(seconds[count]) for count in (1, 2))
    print(f"\nRecomputing {ships} ships, {office.count('gauging_reading'):,} readings; median of {runs}")
    print(f"  one worker {one:.1f} s, two {two:.1f} s: {one / two:.2f} x (target on PostgreSQL: {TARGET} x)")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--users", type=int, default=20)
    parser.add_argument("--think", type=float, default=0.5, help="seconds between a user's requests")
    parser.add_argument("--readings", type=int, default=100_000, help="of the large import, a multiple of 1,000")
    parser.add_argument("--ships", type=int, default=40, help="two or more, each with 11,160 readings")
    parser.add_argument("--runs", type=int, default=3, help="of each recompute")
    args = parser.parse_args()
    with contextlib.ExitStack() as stack:
        folder = stack.enter_context(tempfile.TemporaryDirectory())
        site = Site(folder, stack.enter_context(own_database_and_queue()) if ON_SERVERS else {})
        stack.callback(lambda: [site.stop(process) for process in site.logs])
        office = Office(site)
        made = site.run(args.ships, args.users, program=(sys.executable, "-m", "tests.benchmarks.load_fleet"))
        assert made.returncode == 0, made.stderr
        fleet = json.loads(made.stdout)
        print("On PostgreSQL and Redis" if ON_SERVERS else "On SQLite and the folder queue")

        site.start("worker")
        scaling(office, args.ships, args.runs)
        urls = [site.address(server) for server in site.start_together(*[("serve", "--web-only", "--port", 0)] * 2)]
        site.url = urls[0]
        users = [User(office, urls[at % 2], fleet["ships"], args.think, **who) for at, who in enumerate(fleet["users"])]
        return int(under_load(office, users, args.readings) > 0)


if __name__ == "__main__":
    sys.exit(main())

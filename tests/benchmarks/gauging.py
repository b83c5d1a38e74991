"""Reading and importing a large report, beside pandas merely opening it. Run by `make benchmark`.

With DATABASE_URL and REDIS_URL set, the import runs on those servers, in a database of its own.
"""

import argparse
import contextlib
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from stdnum.imo import calc_check_digit

from rulecore.members import MemberKind
from tests.benchmarks.reports import large_report
from tests.servers import Site, own_database_and_queue

# In a process of its own, like the others, but without the time that pandas takes to start.
BASELINE = """
import sys, time, openpyxl, pandas
start = time.perf_counter()
pandas.read_excel(sys.argv[1], sheet_name=None, header=None, engine="openpyxl")
print(time.perf_counter() - start)
"""
TABLE = {"society": "Benchmark", "edition": "1", "clause": "1", "rows": dict.fromkeys(MemberKind, "18 %")}


def pandas_opens(path):
    return float(subprocess.run([sys.executable, "-c", BASELINE, path], check=True, capture_output=True).stdout), None


def command_judges(path):
    """From the start of the process to its end, printing included."""
    with tempfile.TemporaryFile() as output:
        start = time.perf_counter()
        process = subprocess.Popen([sys.executable, "-m", "hullbook", "gauge", path, "--json"], stdout=output)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
    assert status == 0
    return seconds, usage.ru_maxrss / 1024


class Server:
    """A real `hullbook demo`, used through its API."""

    def __init__(self, site):
        site.stop(site.serve("demo"))  # Or the memory that making the fleet took would be counted.
        self.site, self.process = site, site.serve("demo")
        self.token, self.ships = site.token("surveyor"), 0

    def call(self, method, route, **body):
        status, answer = self.site.request(method, f"/api/v1/{route}", token=self.token, **body)
        assert status < 300, answer
        return answer

    def wait_for(self, ship, status):
        while (report := self.call("GET", f"ships/{ship}/gauging-reports/")["results"][-1])["status"] != status:
            assert report["status"] in ("reading", "committing"), report
            time.sleep(0.1)
        return report

    def imports(self, path, readings):
        """From the first byte of the upload until the report reads as committed, on a new ship."""
        self.ships += 1
        imo = f"9998{self.ships:02}"
        particulars = {"name": "Benchmark", "imo": imo + calc_check_digit(imo), "ship_type": "oil_tanker"}
        self.ship = self.call("POST", "ships/", data=particulars)["id"]
        start = time.perf_counter()
        report = self.call("POST", f"ships/{self.ship}/gauging-reports/", file=path)["id"]
        self.wait_for(self.ship, "previewed")
        self.call("POST", f"gauging-reports/{report}/commit/", data={})
        counts = self.wait_for(self.ship, "committed")["counts"]
        seconds = time.perf_counter() - start
        assert sum(counts.values()) == readings
        return seconds, self.peak_mb()

    def rejudges(self):
        """From choosing another allowance table, which moves every limit of the last import, until none is stale."""
        table = self.call("POST", "allowance-tables/", data=TABLE)["name"]
        before = self.call("GET", f"ships/{self.ship}/condition/")["member_counts"]
        start = time.perf_counter()
        self.call("PATCH", f"ships/{self.ship}/rules/", data={"allowance_table": table})
        while self.call("GET", f"ships/{self.ship}/gauging-reports/")["results"][-1]["stale"]:
            time.sleep(0.1)
        seconds = time.perf_counter() - start
        assert self.call("GET", f"ships/{self.ship}/condition/")["member_counts"] != before
        return seconds, None

    def peak_mb(self):
        """The web server's peak and its worker's, added up."""
        tasks = Path(f"/proc/{self.process.pid}/task").glob("*/children")
        pids = [self.process.pid, *(pid for task in tasks for pid in task.read_text().split())]
        return sum(int(Path(f"/proc/{pid}/status").read_text().split("VmHWM:")[1].split()[0]) for pid in pids) / 1024


def measure(readings, runs, server, folder):
    path = folder / f"{readings}.xlsx"
    # In another process, or this one's size would be counted as the command's.
    make = (
        f"import sys; from {large_report.__module__} import large_report as r; sys.stdout.buffer.write(r({readings}))"
    )
    path.write_bytes(subprocess.run([sys.executable, "-c", make], check=True, capture_output=True).stdout)
    steps = {
        "pandas.read_excel": lambda: pandas_opens(path),
        "hullbook gauge --json": lambda: command_judges(path),
        "upload to committed": lambda: server.imports(path, readings),
        "rejudge stored readings": server.rejudges,
    }
    rounds = [{name: step() for name, step in steps.items()} for _ in range(runs)]
    seconds = {name: statistics.median(each[name][0] for each in rounds) for name in steps}
    print(f"\n{readings:,} readings, {path.stat().st_size / 1e6:.1f} MB; median of {runs}")
    for name, taken in seconds.items():
        peak = rounds[-1][name][1]
        print(
            f"  {name:<24}{taken:7.2f} s {taken / seconds['pandas.read_excel']:6.2f} x"
            + (f"{peak:7.0f} MB" if peak else "")
        )
    return seconds


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--readings", type=int, nargs="+", default=[10_000, 100_000], help="multiples of 1,000")
    args = parser.parse_args()
    with contextlib.ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        env = stack.enter_context(own_database_and_queue()) if os.environ.get("DATABASE_URL") else {}
        site = Site(folder, env)
        server = Server(site)
        stack.callback(site.stop, server.process)
        results = [measure(readings, args.runs, server, folder) for readings in args.readings]
        for at in range(1, len(results)):
            growth = ", ".join(f"{name} {results[at][name] / results[at - 1][name]:.1f} x" for name in results[at])
            print(f"\nFrom {args.readings[at - 1]:,} to {args.readings[at]:,} readings: {growth}")


if __name__ == "__main__":
    main()

"""Have the workers judge the whole fleet again, as after an upgrade that changes a rule.

Verdicts, sections, loading manuals and flags are worked out afresh. Readings and issued summaries do not change.
"""

import argparse
import sys
import time

from hullbook.commands import Refused


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--ship", metavar="SHIP", help="only ships with this in their name or IMO number")
    parser.add_argument("--wait", action="store_true", help="return when the workers have finished")


def run(args: argparse.Namespace) -> int:
    from hullbook import startup

    startup.start_existing()
    from django.utils import timezone

    from fleet.jobs.models import Job
    from fleet.ships.models import Ship
    from fleet.ships.search import ships_matching
    from surveys.gauging.jobs import ships_recompute

    ships, start = ships_matching(Ship.objects.all(), args.ship or ""), timezone.now()
    if args.ship and not ships:
        raise Refused(f"No ship matches {args.ship!r}.")
    count = ships_recompute(ships)
    print(f"Queued {count:,} ship{'s' * (count != 1)}.", flush=True)
    if not _is_worker_heard():
        print("No worker is heard from. The work begins when `hullbook serve` or `worker` runs.", file=sys.stderr)
    if args.wait:
        jobs = Job.objects.filter(lane=Job.Lane.BACKGROUND, ship__in=ships)
        while jobs.filter(status__in=(Job.Status.QUEUED, Job.Status.RUNNING)).exists():
            time.sleep(0.25)
        if failed := jobs.filter(status=Job.Status.FAILED, finished_at__gte=start).count():
            raise Refused(f"{failed:,} of the jobs failed. The page of failed jobs says why.")
        print(f"Done in {(timezone.now() - start).total_seconds():.1f} s.")
    return 0


def _is_worker_heard() -> bool:
    from fleet.jobs import broker

    try:
        return broker.has_heartbeat()
    except broker.Unreachable:
        return False

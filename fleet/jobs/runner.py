"""The threads of a worker. Each lane has its own, so that no kind of job can keep another waiting.

A job is taken from the database only when a thread is free for it, so a busy worker holds back nothing that an idle
one could do. The queue's message makes a worker look at once. Without it, the worker looks within a second.
"""

import logging
import threading
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from typing import NamedTuple

from django.db import close_old_connections, connection
from django.utils import timezone

from fleet import memory
from fleet.jobs import broker
from fleet.jobs.models import Job
from fleet.jobs.services import job_run, jobs_sweep, work_announced
from fleet.outages import outage_behind

log = logging.getLogger(__name__)

LOOK_EVERY_S = 1
SWEEP_EVERY_S = 5
Lane = Job.Lane


class Taken(NamedTuple):
    lane: str
    ship_id: int | None


class Runner:
    def __init__(self, short_threads: int) -> None:
        # Python computes on one core, so a second long job in the same process would only add its memory.
        self._threads = {Lane.SHORT: short_threads, Lane.LONG: 1, Lane.NETWORK: 4, Lane.BACKGROUND: 1}
        self._pools = {lane: ThreadPoolExecutor(count, f"{lane}-jobs") for lane, count in self._threads.items()}
        self._taken: dict[int, Taken] = {}
        # Jobs that could not be started, and when to try each again.
        self._passed_over: dict[int, float] = {}
        self._stopping = threading.Event()
        self._loops = [threading.Thread(target=loop, daemon=True) for loop in (self._hand_out, self._sweep)]

    def start(self) -> None:
        for loop in self._loops:
            loop.start()

    def stop(self) -> None:
        """Take no more jobs, and wait for those that are running."""
        self._stopping.set()
        work_announced.set()
        for loop in self._loops:
            loop.join()
        for pool in self._pools.values():
            pool.shutdown()

    def _hand_out(self) -> None:
        next_beat = 0.0
        while not self._stopping.is_set():
            work_announced.clear()
            with _surviving("look for jobs"):
                for lane in Lane:
                    self._fill(lane)
                if time.monotonic() >= next_beat:
                    next_beat = time.monotonic() + broker.BEAT_EVERY_S
                    with suppress(broker.Unreachable):  # Celery logs that.
                        broker.beat()
            work_announced.wait(LOOK_EVERY_S)

    def _fill(self, lane: Job.Lane) -> None:
        for job_id, until in self._passed_over.copy().items():
            if until < time.monotonic():
                del self._passed_over[job_id]
        while True:
            taken = self._taken.copy()
            ships = [each.ship_id for each in taken.values() if each.lane == lane]
            if len(ships) >= self._threads[lane]:
                return
            due = Job.objects.filter(status=Job.Status.QUEUED, lane=lane, queued_at__lte=timezone.now())
            due = due.exclude(pk__in=[*taken, *self._passed_over.copy()])
            if lane != Lane.NETWORK:  # Or the jobs of a ship that an import has locked could fill the lane.
                due = due.exclude(ship__in=[ship for ship in ships if ship])
            if (job := due.order_by("queued_at", "pk").values_list("pk", "ship").first()) is None:
                return
            self._taken[job[0]] = Taken(lane, job[1])
            self._pools[lane].submit(self._run, job[0])

    def _run(self, job_id: int) -> None:
        ran = False
        with _surviving(f"run job {job_id}"):
            ran = job_run(job_id)
            memory.release_unused()
        if not ran:
            self._passed_over[job_id] = time.monotonic() + LOOK_EVERY_S
        del self._taken[job_id]
        work_announced.set()

    def _sweep(self) -> None:
        while not self._stopping.is_set():
            with _surviving("look for jobs whose worker has died"):
                jobs_sweep()
            self._stopping.wait(SWEEP_EVERY_S)


@contextmanager
def _surviving(purpose: str) -> Iterator[None]:
    """No error may end a worker's thread, or leave it a broken connection."""
    try:
        close_old_connections()
        yield
    except Exception as error:
        if outage := outage_behind(error):
            log.error("Could not %s (%s): %s", purpose, outage.code, error)
        else:
            log.exception("Could not %s", purpose)
        with suppress(Exception):
            connection.close()

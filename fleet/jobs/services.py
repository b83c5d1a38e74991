"""Queueing, running and recovering jobs."""

import logging
import threading
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import timedelta
from functools import partial
from typing import Any

from celery import Task, current_app, shared_task
from django.conf import settings
from django.db import transaction
from django.db.models import F
from django.utils import timezone

from fleet.accounts.models import User
from fleet.errors import Conflict
from fleet.history.request_ids import under_request_id
from fleet.history.services import record
from fleet.jobs.access import require_operator
from fleet.jobs.context import current_job
from fleet.jobs.locks import job_lock
from fleet.jobs.models import Job
from fleet.outages import outage_behind
from fleet.ships.models import Ship

log = logging.getLogger(__name__)

MAX_ATTEMPTS = 3
RETRY_DELAY_S = 2
CUT_SHORT = "The worker stopped, or could not write to the database, before the job was done."

work_announced = threading.Event()

JobFunction = Callable[[Job], None]


@dataclass(frozen=True)
class Handler:
    run: JobFunction
    on_failure: JobFunction | None
    on_retry: JobFunction | None


HANDLERS: dict[str, Handler] = {}


def job_handler(
    kind: str, *, on_failure: JobFunction | None = None, on_retry: JobFunction | None = None
) -> Callable[[JobFunction], JobFunction]:
    """Register, in an app's `jobs.py`, the function that does a kind of job.

    It runs outside any transaction, and again if it raises or its worker dies, so a second run must do no harm.
    `on_failure` runs once, after the last attempt, and `on_retry` undoes it when an administrator retries the job.
    """

    def register(function: JobFunction) -> JobFunction:
        HANDLERS[kind] = Handler(function, on_failure, on_retry)
        return function

    return register


def job_enqueue(
    *,
    kind: str,
    arguments: Mapping[str, Any] | None = None,
    ship: Ship | None = None,
    actor: User | None = None,
    lane: str | None = None,
) -> Job:
    """Store a job, and send its id to the workers when the caller's transaction commits.

    `lane` is for a job whose length depends on its input. Otherwise its kind decides, in `settings.JOB_LANES`.
    """
    if kind not in HANDLERS:
        raise LookupError(f"No handler is registered for jobs of kind {kind!r}.")
    job = Job(kind=kind, arguments=arguments or {}, ship=ship, actor=actor)
    job.lane = lane or settings.JOB_LANES.get(kind, Job.Lane.SHORT)
    if (cause := current_job.get()) and cause.lane == Job.Lane.BACKGROUND and job.lane != Job.Lane.NETWORK:
        # It takes its cause's place in the line, so that one ship is finished before the next is begun.
        job.lane, job.queued_at = cause.lane, cause.queued_at
    job.save()
    transaction.on_commit(partial(_send, job.pk))
    return job


@transaction.atomic
def job_retry(*, actor: User, job: Job) -> Job:
    """Give a failed job a fresh set of attempts."""
    require_operator(actor)
    job = Job.objects.select_for_update(no_key=True).get(pk=job.pk)
    if job.status != Job.Status.FAILED:
        raise Conflict(f"Job {job.pk} is {job.status}. Only a failed job can be retried.")
    if (handler := HANDLERS.get(job.kind)) is None:
        raise Conflict(f"This version of Hullbook has no jobs of the kind {job.kind}.")
    record(actor=actor, action="job.retried", subject=job, summary=f"Retried {job}", before={"error": job.error})
    job.status, job.attempts, job.queued_at, job.finished_at = Job.Status.QUEUED, 0, timezone.now(), None
    job.progress_percent, job.progress_note = 0, ""
    job.save()
    if handler.on_retry:
        handler.on_retry(job)
    transaction.on_commit(partial(_send, job.pk))
    return job


def job_progress(job: Job, percent: float, note: str = "") -> None:
    """Say how far the job has come. Said inside a transaction, it shows only once that commits."""
    job.progress_percent = max(0, min(100, int(percent)))
    job.progress_note = note.replace("\0", "")[:200]
    job.save(update_fields=["progress_percent", "progress_note"])


@contextmanager
def jobs_inline() -> Iterator[None]:
    """Run jobs in this process as soon as they are sent, for a command that has no worker."""
    before = current_app.conf.task_always_eager
    current_app.conf.update(CELERY_TASK_ALWAYS_EAGER=True)
    try:
        yield
    finally:
        current_app.conf.update(CELERY_TASK_ALWAYS_EAGER=before)


@shared_task(name="jobs.announce", bind=True)
def job_announce(task: Task, job_id: int) -> None:
    """Wake this worker's runner, which starts the job when its lane has room."""
    if task.request.is_eager:
        job_run(job_id)
    else:
        work_announced.set()


def job_run(job_id: int) -> bool:
    """Run the job, unless another worker has it or it is over. Says whether it ran."""
    with job_lock(job_id) as held:
        if not held or not _claim(job_id):
            return False
        job = Job.objects.get(pk=job_id)
        with _working_on(job):
            again = _attempt(job)
    if again:
        _send(job_id)
    return True


def jobs_sweep() -> None:
    """Queue again the jobs whose worker died, or lost its database."""
    running = Job.objects.filter(status=Job.Status.RUNNING)
    for job_id in list(running.values_list("pk", flat=True)):
        with job_lock(job_id) as held:
            if not (held and (job := running.filter(pk=job_id).first())):
                continue
            with _working_on(job):
                log.warning("Attempt %d at %s was cut short", job.attempts, job)
                again = _attempt_failed(job, CUT_SHORT, delay_s=0)
        if again:
            _send(job_id)


def _send(job_id: int) -> None:
    try:
        job_announce.apply_async((job_id,))
    except Exception as error:
        log.warning("Job %d is stored, and a worker will find it, but the queue did not take it: %s", job_id, error)


@contextmanager
def _working_on(job: Job) -> Iterator[None]:
    previous = current_job.set(job)
    try:
        with under_request_id(job.request_id):
            yield
    finally:
        current_job.reset(previous)


def _claim(job_id: int) -> bool:
    queued = Job.objects.filter(pk=job_id, status=Job.Status.QUEUED)
    return bool(queued.update(status=Job.Status.RUNNING, attempts=F("attempts") + 1, started_at=timezone.now()))


def _attempt(job: Job) -> bool:
    """Says whether the job is to be sent again."""
    start = time.monotonic()
    try:
        HANDLERS[job.kind].run(job)
    except Exception as error:
        log.exception("Attempt %d at %s failed", job.attempts, job)
        cause = f"{type(error).__name__}: {error}"
        if outage := outage_behind(error):
            cause = f"{outage.cause} {cause}"
        return _attempt_failed(job, cause, delay_s=RETRY_DELAY_S * job.attempts)
    _end_attempt(job, status=Job.Status.DONE, progress_percent=100, error="", finished_at=timezone.now())
    log.info("Finished %s", job, extra={"duration_ms": round(1000 * (time.monotonic() - start))})
    return False


def _end_attempt(job: Job, **outcome: Any) -> bool:
    """A worker that lost its connection lost its lock too, and must not overwrite what a later attempt has done."""
    return bool(Job.objects.filter(pk=job.pk, status=Job.Status.RUNNING, attempts=job.attempts).update(**outcome))


def _attempt_failed(job: Job, error: str, *, delay_s: int) -> bool:
    """Put the job back, or give it up after the last attempt. Says whether it is to be sent again."""
    error = error.replace("\0", "").encode(errors="replace").decode()[:2000]
    if job.attempts < MAX_ATTEMPTS:
        due = timezone.now() + timedelta(seconds=delay_s) if delay_s else job.queued_at
        return _end_attempt(job, status=Job.Status.QUEUED, queued_at=due, error=error)
    handler = HANDLERS.get(job.kind)
    with transaction.atomic():
        if not _end_attempt(job, status=Job.Status.FAILED, finished_at=timezone.now(), error=error):
            return False
        job.refresh_from_db()
        if handler and handler.on_failure:
            try:
                with transaction.atomic():
                    handler.on_failure(job)
            except Exception as failure:
                if outage_behind(failure):  # The job stays running, and the sweep gives it up when it can.
                    raise
                log.exception("The failure handler of %s failed too", job)
    return False

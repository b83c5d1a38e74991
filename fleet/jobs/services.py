"""Queueing, running and recovering jobs."""

import logging
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import timedelta
from functools import partial
from typing import Any

from celery import current_app, shared_task
from django.db import transaction
from django.db.models import F
from django.utils import timezone

from fleet.accounts.models import User
from fleet.history.request_ids import under_request_id
from fleet.jobs.locks import job_lock
from fleet.jobs.models import Job
from fleet.ships.models import Ship

log = logging.getLogger(__name__)

MAX_ATTEMPTS = 3
RETRY_DELAY_S = 2
RESEND_AFTER = timedelta(minutes=1)

JobFunction = Callable[[Job], None]


@dataclass(frozen=True)
class Handler:
    run: JobFunction
    on_failure: JobFunction | None


HANDLERS: dict[str, Handler] = {}


def job_handler(kind: str, *, on_failure: JobFunction | None = None) -> Callable[[JobFunction], JobFunction]:
    """Register, in an app's `jobs.py`, the function that does a kind of job.

    It runs outside any transaction, and again if it raises or its worker dies, so a second run must do no harm.
    `on_failure` runs once, after the last attempt.
    """

    def register(function: JobFunction) -> JobFunction:
        HANDLERS[kind] = Handler(function, on_failure)
        return function

    return register


def job_enqueue(
    *, kind: str, arguments: Mapping[str, Any] | None = None, ship: Ship | None = None, actor: User | None = None
) -> Job:
    """Store a job, and send its id to the workers when the caller's transaction commits."""
    if kind not in HANDLERS:
        raise LookupError(f"No handler is registered for jobs of kind {kind!r}.")
    job = Job.objects.create(kind=kind, arguments=arguments or {}, ship=ship, actor=actor)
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


@shared_task(name="jobs.run")
def job_run(job_id: int) -> None:
    """Run the job, unless another worker has it or it is over."""
    with job_lock(job_id) as held:
        if not held or not _claim(job_id):
            return
        job = Job.objects.get(pk=job_id)
        try:
            with under_request_id(job.request_id):
                HANDLERS[job.kind].run(job)
        except Exception as error:
            log.exception("Attempt %d at %s failed", job.attempts, job)
            again = _attempt_failed(job, f"{type(error).__name__}: {error}")
        else:
            Job.objects.filter(pk=job_id).update(
                status=Job.Status.DONE, progress_percent=100, error="", finished_at=timezone.now()
            )
            again = False
    if again:
        _send(job_id, delay_s=RETRY_DELAY_S * job.attempts)


@shared_task(name="jobs.sweep")
def jobs_sweep(everything: bool = False) -> None:
    """Queue again the jobs whose worker died, and those whose id the queue may have lost.

    An id is taken for lost when it has waited a while or, with `everything`, at once.
    """
    waiting = Job.objects.filter(status=Job.Status.QUEUED)
    if not everything:
        waiting = waiting.filter(queued_at__lt=timezone.now() - RESEND_AFTER)
    lost = list(waiting.order_by("pk").values_list("pk", flat=True))
    if lost:
        waiting.filter(pk__lte=lost[-1]).update(queued_at=timezone.now())
    running = Job.objects.filter(status=Job.Status.RUNNING)
    for job_id in list(running.values_list("pk", flat=True)):
        with job_lock(job_id) as held:
            job = running.filter(pk=job_id).first() if held else None
            if job and _attempt_failed(job, "The worker stopped before the job was done."):
                lost.append(job_id)
    for job_id in lost:
        _send(job_id)


def _send(job_id: int, delay_s: int = 0) -> None:
    try:
        job_run.apply_async((job_id,), countdown=delay_s)
    except Exception:
        log.exception("Job %d is stored but could not be sent to the queue. The sweep will send it.", job_id)


def _claim(job_id: int) -> bool:
    queued = Job.objects.filter(pk=job_id, status=Job.Status.QUEUED)
    return bool(queued.update(status=Job.Status.RUNNING, attempts=F("attempts") + 1, started_at=timezone.now()))


def _attempt_failed(job: Job, error: str) -> bool:
    """Put the job back, or give it up after the last attempt. Says whether it is to be sent again."""
    job.error = error.replace("\0", "").encode(errors="replace").decode()[:2000]
    if job.attempts < MAX_ATTEMPTS:
        job.status, job.queued_at = Job.Status.QUEUED, timezone.now()
        job.save(update_fields=["status", "queued_at", "error"])
        return True
    job.status, job.finished_at = Job.Status.FAILED, timezone.now()
    handler = HANDLERS.get(job.kind)
    with transaction.atomic(), under_request_id(job.request_id):
        job.save(update_fields=["status", "finished_at", "error"])
        if handler and handler.on_failure:
            try:
                with transaction.atomic():
                    handler.on_failure(job)
            except Exception:
                log.exception("The failure handler of %s failed too", job)
    return False

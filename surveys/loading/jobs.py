"""Keeps each manual's validity up to date, in workers."""

from typing import Any

from celery import shared_task
from django.db import transaction
from django.db.models import Q
from django.dispatch import receiver
from django.utils import timezone

from fleet.accounts.models import User
from fleet.jobs.models import Job
from fleet.jobs.services import job_enqueue, job_handler
from fleet.manuals.models import Revision
from fleet.manuals.signals import loading_record_changed, manual_changed
from fleet.ships.models import Ship
from fleet.ships.services import ship_lock
from fleet.ships.signals import ship_changed
from surveys.gauging.signals import condition_settled
from surveys.loading.assessing import manual_assess
from surveys.loading.models import ManualAssessment
from surveys.strength.signals import girder_assessed

ASSESS_JOB = "loading.assess"


@job_handler(ASSESS_JOB)
def assess(job: Job) -> None:
    assert job.ship is not None
    manual_assess(job.ship)


@receiver([girder_assessed, condition_settled, manual_changed, loading_record_changed, ship_changed])
def manual_outdated(ship: Ship, actor: User | None = None, **_: Any) -> None:
    """Mark the validity stale and queue its recomputation. Call it under the ship's lock."""
    if ship.manual_revisions.filter(status=Revision.Status.APPROVED).exists():
        ManualAssessment.objects.update_or_create(ship=ship, defaults={"stale": True})
        job_enqueue(kind=ASSESS_JOB, ship=ship, actor=actor)


@shared_task(name="loading.sweep")
def manuals_sweep() -> None:
    """Queue the results that time has overtaken, and those whose job gave up."""
    pending = Job.objects.filter(kind=ASSESS_JOB, status__in=(Job.Status.QUEUED, Job.Status.RUNNING))
    due = ManualAssessment.objects.filter(Q(stale=True) | Q(holds_until__lt=timezone.localdate()))
    for ship in Ship.objects.filter(pk__in=due.values("ship")).exclude(jobs__in=pending):
        with transaction.atomic():
            manual_outdated(ship_lock(ship))

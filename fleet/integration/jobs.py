"""Delivering events to webhooks: in order, at least once, and ever more slowly while a receiver fails."""

import json
import time
from datetime import timedelta

from celery import shared_task
from django.db import transaction
from django.utils import timezone

from fleet.history.api import EventSerializer
from fleet.history.feed import events_for, last_event
from fleet.history.models import Event
from fleet.integration import sending
from fleet.integration.models import Attempt, Webhook
from fleet.jobs.models import Job
from fleet.jobs.services import job_enqueue, job_handler

DELIVER_JOB = "webhooks.deliver"
BACK_OFF = [
    timedelta(seconds=5),
    *(timedelta(minutes=each) for each in (1, 5, 30)),
    *(timedelta(hours=each) for each in (2, 5, 10, 14, 20, 24)),
]
LOG_KEPT_FOR = timedelta(days=30)
# A webhook that has a job is not given another for this long, unless the job ends sooner.
_LEASE = timedelta(minutes=5)
_TURN_S, _AT_ONCE = 10, 200


@shared_task(name="webhooks.dispatch")
def webhooks_dispatch() -> None:
    now = timezone.now()
    due = Webhook.objects.filter(stopped_because="", due_at__lte=now, user__is_active=True)
    for pk in list(due.filter(after__lt=last_event()).values_list("pk", flat=True)):
        with transaction.atomic():
            if due.filter(pk=pk).update(due_at=now + _LEASE):
                job_enqueue(kind=DELIVER_JOB, arguments={"webhook": pk})


@job_handler(DELIVER_JOB)
def deliver(job: Job) -> None:
    """It takes a short turn, so that no receiver keeps a worker."""
    current = Webhook.objects.filter(pk=job.arguments["webhook"], stopped_because="")
    if not (webhook := current.select_related("user").first()):
        return
    last, began = last_event(), time.monotonic()
    webhook.attempts.filter(at__lt=timezone.now() - LOG_KEPT_FOR).delete()
    events = list(events_for(webhook.user, after=webhook.after).filter(pk__lte=last)[:_AT_ONCE])
    for event in events:
        if event.entry.action.startswith(tuple(webhook.actions.split()) or ""):
            attempt = _send(webhook, event)
            with transaction.atomic():
                if not current.select_for_update().exists():
                    return
                attempt.save()
                if attempt.error:
                    return _back_off(webhook, attempt)
                webhook.failures = 0
                current.update(after=event.pk, failures=0)
        if time.monotonic() - began > _TURN_S or (event.pk == events[-1].pk and len(events) == _AT_ONCE):
            last = event.pk
            break
    current.update(after=last, due_at=timezone.now())


def _send(webhook: Webhook, event: Event) -> Attempt:
    data, message_id, now = EventSerializer(event).data, f"evt_{event.pk}", int(time.time())
    body = json.dumps({"type": data["action"], "timestamp": data["at"], "data": data}).encode()
    headers = {
        "Content-Type": "application/json",
        "User-Agent": "Hullbook",
        "webhook-id": message_id,
        "webhook-timestamp": str(now),
        "webhook-signature": sending.signature(webhook.secret, message_id, now, body),
    }
    try:
        status = sending.post(webhook.url, body, headers)
    except sending.NotSent as reason:
        return Attempt(webhook=webhook, event=event, error=str(reason))
    return Attempt(
        webhook=webhook, event=event, status=status, error="" if 200 <= status < 300 else f"It answered {status}."
    )


def _back_off(webhook: Webhook, attempt: Attempt) -> None:
    current = Webhook.objects.filter(pk=webhook.pk)
    if attempt.status == 410:
        current.update(stopped_because="The receiver answered that it is gone.")
    elif webhook.failures >= len(BACK_OFF):
        current.update(stopped_because="An event could not be delivered for three days.")
    else:
        current.update(failures=webhook.failures + 1, due_at=timezone.now() + BACK_OFF[webhook.failures])

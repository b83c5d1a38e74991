from django.core.serializers.json import DjangoJSONEncoder
from django.db import models
from django.utils import timezone

from fleet.accounts.models import User
from fleet.history.request_ids import current_request_id
from fleet.ships.models import Ship


class Job(models.Model):
    class Status(models.TextChoices):
        QUEUED = "queued"
        RUNNING = "running"
        DONE = "done"
        FAILED = "failed"

    class Lane(models.TextChoices):
        SHORT = "short"
        LONG = "long"
        NETWORK = "network"
        BACKGROUND = "background"

    kind = models.CharField(max_length=60)
    lane = models.CharField(max_length=10, choices=Lane.choices, default=Lane.SHORT)
    arguments = models.JSONField(default=dict, encoder=DjangoJSONEncoder)
    ship = models.ForeignKey(Ship, on_delete=models.PROTECT, null=True, related_name="jobs")
    actor = models.ForeignKey(User, on_delete=models.PROTECT, null=True, related_name="+")
    request_id = models.UUIDField(default=current_request_id)
    status = models.CharField(max_length=10, choices=Status.choices, default=Status.QUEUED, db_index=True)
    attempts = models.PositiveSmallIntegerField(default=0)
    progress_percent = models.PositiveSmallIntegerField(default=0)
    progress_note = models.CharField(max_length=200, blank=True)
    error = models.TextField(blank=True, help_text="Why the last attempt failed, for the operator.")
    created_at = models.DateTimeField(default=timezone.now)
    queued_at = models.DateTimeField(default=timezone.now, help_text="Its place in line. It starts no earlier.")
    started_at = models.DateTimeField(null=True)
    finished_at = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return f"{self.kind} job {self.pk}"

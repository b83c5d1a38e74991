from django.core.serializers.json import DjangoJSONEncoder
from django.db import models
from django.utils import timezone

from fleet.accounts.models import Organisation, User
from fleet.ships.models import Ship


class Entry(models.Model):
    """One change. The database refuses to update or delete it: see `guard`."""

    at = models.DateTimeField(default=timezone.now)
    request_id = models.UUIDField(db_index=True)
    actor = models.ForeignKey(User, on_delete=models.PROTECT, null=True, related_name="+")
    actor_name = models.CharField(max_length=150, blank=True, help_text="As it was then. Empty if nobody acted.")
    organisation = models.ForeignKey(Organisation, on_delete=models.PROTECT, null=True, related_name="+")
    private_to = models.ForeignKey(Organisation, on_delete=models.PROTECT, null=True, related_name="+")
    ship = models.ForeignKey(Ship, on_delete=models.PROTECT, null=True, related_name="history")
    action = models.CharField(max_length=60)
    subject_type = models.CharField(max_length=100, blank=True)
    subject_id = models.BigIntegerField(null=True)
    summary = models.TextField()
    before = models.JSONField(null=True, encoder=DjangoJSONEncoder)
    after = models.JSONField(null=True, encoder=DjangoJSONEncoder)
    reason = models.TextField(blank=True)

    class Meta:
        verbose_name_plural = "entries"
        indexes = [models.Index(fields=["subject_type", "subject_id"], name="history_by_subject")]

    def __str__(self) -> str:
        return self.summary


class Event(models.Model):
    """An entry's place in the feed. Its id is never lower than one that a reader has already seen: see `feed`."""

    entry = models.OneToOneField(Entry, on_delete=models.PROTECT, related_name="+")

    def __str__(self) -> str:
        return f"Event {self.pk}"


class Unpublished(models.Model):
    """An entry that has no place in the feed yet."""

    entry = models.OneToOneField(Entry, on_delete=models.PROTECT, primary_key=True, related_name="+")

    def __str__(self) -> str:
        return f"Entry {self.pk}, unpublished"

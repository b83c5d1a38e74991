from django.core.serializers.json import DjangoJSONEncoder
from django.db import models
from django.urls import reverse
from django.utils import timezone

from fleet.accounts.models import User
from fleet.history.models import Event
from fleet.validators import single_line


class KeyedCall(models.Model):
    """The answer to a POST that came with an `Idempotency-Key`."""

    user = models.ForeignKey(User, on_delete=models.CASCADE, related_name="+")
    key = models.CharField(max_length=255)
    fingerprint = models.CharField(max_length=64)
    status = models.PositiveSmallIntegerField(default=0)
    answer = models.JSONField(null=True, encoder=DjangoJSONEncoder)
    made_at = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["user", "key"], name="one_call_with_key")]

    def __str__(self) -> str:
        return self.key


class Webhook(models.Model):
    """It is sent, in order, the events that its user may see when each is sent."""

    user = models.ForeignKey(User, on_delete=models.CASCADE, related_name="webhooks")
    url = models.CharField("address", max_length=500, validators=[single_line])
    actions = models.CharField(
        "only these events",
        max_length=500,
        blank=True,
        validators=[single_line],
        help_text="Their beginnings, apart by spaces, such as “flag. summary.issued”. Empty for all.",
    )
    secret = models.CharField(max_length=60)
    after = models.BigIntegerField(help_text="The last event that was delivered or passed over.")
    failures = models.PositiveSmallIntegerField(default=0, help_text="Of the next event.")
    due_at = models.DateTimeField(default=timezone.now, help_text="No attempt is queued before this.")
    stopped_because = models.CharField(max_length=200, blank=True)

    def __str__(self) -> str:
        return self.url

    def get_absolute_url(self) -> str:
        return reverse("webhook", args=[self.pk])

    @property
    def status(self) -> str:
        return "stopped" if self.stopped_because else "retrying" if self.failures else "active"


class Attempt(models.Model):
    """One line of a webhook's delivery log."""

    webhook = models.ForeignKey(Webhook, on_delete=models.CASCADE, related_name="attempts")
    event = models.ForeignKey(Event, on_delete=models.CASCADE, db_index=False, related_name="+")
    at = models.DateTimeField(default=timezone.now, db_index=True)
    status = models.PositiveSmallIntegerField(null=True, help_text="Null if no answer came.")
    error = models.CharField(max_length=300, blank=True, help_text="Empty if it was delivered.")

    def __str__(self) -> str:
        return f"{self.event}: {self.error or 'delivered'}"

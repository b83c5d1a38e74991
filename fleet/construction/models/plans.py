from django.db import models
from django.urls import reverse
from django.utils import timezone

from fleet.accounts.models import User
from fleet.construction.models.fields import later_person, line, of_ship
from fleet.files.models import KeptFile


class Plan(models.Model):
    """A plan or a document. One that the rules list has their `code`, and gets its row when it is first dealt with."""

    ship = of_ship("plans")
    code = models.CharField(max_length=60, blank=True)
    title = line(None, 200)
    not_applicable_because = models.CharField(max_length=1000, blank=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["ship", "code"], condition=~models.Q(code=""), name="one_plan_with_code")
        ]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("plan", args=[self.pk])


class PlanRevision(models.Model):
    class Status(models.TextChoices):
        SUBMITTED = "submitted"
        COMMENTED = "commented"
        APPROVED = "approved"
        SUPERSEDED = "superseded"

    PENDING = (Status.SUBMITTED, Status.COMMENTED)

    ship = of_ship("plan_revisions")
    plan = models.ForeignKey(Plan, on_delete=models.PROTECT, related_name="revisions")
    label = line("revision", 60, help_text="Its drawing number and letter, such as H-101 rev. B.")
    file = models.ForeignKey(KeptFile, on_delete=models.PROTECT, related_name="+")
    status = models.CharField(max_length=12, choices=Status.choices, default=Status.SUBMITTED)
    submitted_by = models.ForeignKey(User, on_delete=models.PROTECT, related_name="+")
    submitted_on = models.DateField(default=timezone.localdate)
    approved_by = later_person()
    approved_on = models.DateField(null=True, blank=True)

    def __str__(self) -> str:
        return f"{self.plan}, {self.label}"

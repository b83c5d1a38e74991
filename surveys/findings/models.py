import datetime

from django.db import models
from django.db.models import Q
from django.urls import reverse
from django.utils import timezone

from fleet.accounts.models import User
from fleet.files.models import KeptFile
from fleet.ships.models import Ship, Space
from fleet.structure.models import Member
from surveys.repairs.models import Repair


class FindingQuerySet(models.QuerySet["Finding"]):
    def open_on(self, day: datetime.date = datetime.date.max) -> "FindingQuerySet":
        return self.filter(Q(closed_on=None) | Q(closed_on__gt=day), imposed_on__lte=day).order_by("id")


class Finding(models.Model):
    class Kind(models.TextChoices):
        CONDITION = "condition", "Condition of class"
        MEMORANDUM = "memorandum", "Memorandum"
        SUSPECT_AREA = "suspect_area", "Suspect area"

    ship = models.ForeignKey(Ship, on_delete=models.PROTECT, related_name="findings")
    kind = models.CharField(max_length=15, choices=Kind.choices)
    number = models.PositiveIntegerField(help_text="Among the ship's findings of its kind.")
    text = models.TextField("what is to be done or watched", max_length=4000)
    space = models.ForeignKey(Space, on_delete=models.PROTECT, null=True, blank=True, related_name="findings")
    members = models.ManyToManyField(Member, related_name="findings", help_text="Those whose renewal it defers.")
    repair = models.ForeignKey(
        Repair,
        on_delete=models.PROTECT,
        null=True,
        blank=True,
        related_name="findings",
        help_text="The temporary repair that it allows.",
    )
    reason = models.TextField(
        max_length=2000, blank=True, help_text="Why a renewal can wait, or a temporary repair can stay."
    )
    imposed_on = models.DateField("dated")
    due_on = models.DateField("due", null=True, blank=True, help_text="A condition of class must have a date.")
    imposed_by = models.ForeignKey(User, on_delete=models.PROTECT, related_name="+")

    closed_on = models.DateField(null=True, blank=True)
    closed_by = models.ForeignKey(User, on_delete=models.PROTECT, null=True, blank=True, related_name="+")
    closing_note = models.TextField(blank=True)
    evidence = models.ManyToManyField(KeptFile, related_name="+")

    objects = FindingQuerySet.as_manager()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["ship", "kind", "number"], name="one_finding_with_number")]

    def __str__(self) -> str:
        return f"{self.get_kind_display()} {self.number}"

    def get_absolute_url(self) -> str:
        return reverse("finding", args=[self.pk])

    @property
    def deferred_work(self) -> list[str]:
        """The items that surveys were credited without, on the strength of it."""
        return list(self.deferrals.filter(survey__status="credited").order_by("id").values_list("text", flat=True))

    @property
    def status(self) -> str:
        if self.closed_on:
            return "closed"
        return "overdue" if self.due_on and self.due_on < timezone.localdate() else "open"


class Postponement(models.Model):
    finding = models.ForeignKey(Finding, on_delete=models.PROTECT, related_name="postponements")
    was_due_on = models.DateField()
    due_on = models.DateField()
    reason = models.CharField(max_length=1000)
    granted_by = models.ForeignKey(User, on_delete=models.PROTECT, related_name="+")
    granted_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return f"{self.finding} postponed from {self.was_due_on} to {self.due_on}"

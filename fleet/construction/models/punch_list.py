from django.db import models
from django.utils import timezone

from fleet.construction.models.coatings import CoatingRecord
from fleet.construction.models.fields import later_person, of_ship
from fleet.construction.models.plans import PlanRevision
from fleet.construction.models.points import Call
from fleet.ships.models import Space


class PunchItem(models.Model):
    """It is raised, answered with what was done, and closed by a surveyor. With no `raised_by`, a record raised it."""

    class Kind(models.TextChoices):
        COMMENT = "comment", "Plan comment"
        NONCONFORMITY = "nonconformity"
        COATING_ACTION = "coating_action", "Coating action"

    ship = of_ship("punch_items")
    kind = models.CharField(max_length=15, choices=Kind.choices)
    number = models.PositiveIntegerField(help_text="Among the ship's items of its kind.")
    text = models.TextField(max_length=4000)
    revision = models.ForeignKey(PlanRevision, on_delete=models.PROTECT, null=True, blank=True, related_name="comments")
    call = models.ForeignKey(Call, on_delete=models.PROTECT, null=True, blank=True, related_name="nonconformities")
    record = models.ForeignKey(CoatingRecord, on_delete=models.PROTECT, null=True, blank=True, related_name="actions")
    space = models.ForeignKey(Space, on_delete=models.PROTECT, null=True, blank=True, related_name="+")
    raised_by = later_person()
    raised_on = models.DateField(default=timezone.localdate)
    answer = models.TextField(max_length=4000, blank=True)
    answered_by = later_person()
    answered_on = models.DateField(null=True, blank=True)
    closing_note = models.TextField(max_length=2000, blank=True)
    closed_by = later_person()
    closed_on = models.DateField(null=True, blank=True)

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["ship", "kind", "number"], name="one_punch_item_with_number")]

    def __str__(self) -> str:
        return f"{self.get_kind_display()} {self.number}"

    @property
    def about(self) -> str:
        return str(self.revision or self.call or self.record or self.space or "")

    @property
    def status(self) -> str:
        return "closed" if self.closed_on else "answered" if self.answered_on else "unanswered"

import datetime

from django.db import models

from fleet.accounts.models import Organisation
from fleet.validators import single_line


class Approval(models.Model):
    """A certificate, from its issue or last endorsement until the next is due."""

    class Service(models.TextChoices):
        GAUGING = "gauging", "Thickness measurement"
        REMOTE_INSPECTION = "remote_inspection", "Remote inspection"

    society = models.ForeignKey(Organisation, on_delete=models.PROTECT, related_name="approvals")
    supplier = models.CharField(
        "firm",
        max_length=150,
        validators=[single_line],
        help_text="Its name in Hullbook, or else as its reports give it.",
    )
    service = models.CharField(max_length=20, choices=Service.choices)
    certificate = models.CharField("certificate number", max_length=60, validators=[single_line])
    valid_from = models.DateField()
    valid_to = models.DateField()
    withdrawn_on = models.DateField(null=True, blank=True, help_text="The first day on which it no longer holds.")

    def __str__(self) -> str:
        return f"{self.supplier}, certificate {self.certificate}"

    def holds_on(self, day: datetime.date) -> bool:
        return self.valid_from <= day <= self.valid_to and not (self.withdrawn_on and self.withdrawn_on <= day)

from decimal import Decimal

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.urls import reverse

from fleet.accounts.models import Organisation
from fleet.jobs.models import Job
from fleet.ships.models import Ship
from fleet.validators import single_line
from surveys.repairs.models import Repair


def _rate(label: str, help_text: str = "") -> "models.DecimalField[Decimal | None, Decimal | None]":
    limits = [MinValueValidator(Decimal(0))]
    return models.DecimalField(
        label, max_digits=12, decimal_places=2, null=True, blank=True, validators=limits, help_text=help_text
    )


class RepairPlan(models.Model):
    """It holds rates, so only the organisation that made it sees it."""

    SETTINGS = ("name", "docking_on", "lasts_until", "cautious", "girder_lasts", "girder_length_m")
    RATES = ("currency", "rate_per_t", "high_tensile_rate_per_t")

    ship = models.ForeignKey(Ship, on_delete=models.PROTECT, related_name="repair_plans")
    organisation = models.ForeignKey(Organisation, on_delete=models.PROTECT, related_name="+")
    name = models.CharField(max_length=100, blank=True, validators=[single_line])
    docking_on = models.DateField("docking")
    lasts_until = models.DateField(
        "steel must last until", blank=True, help_text="If left empty, the special survey that follows the docking."
    )
    cautious = models.BooleanField(
        "go by the earliest forecast year", default=False, help_text="In place of the likely one. It books more steel."
    )
    girder_lasts = models.BooleanField(
        "the hull girder must hold until then too",
        default=False,
        help_text="Otherwise it must hold on leaving the dock.",
    )
    girder_length_m = models.DecimalField(
        "length renewed at a section (m)",
        max_digits=5,
        decimal_places=2,
        null=True,
        blank=True,
        validators=[MinValueValidator(Decimal("0.5")), MaxValueValidator(Decimal(400))],
        help_text="If left empty, two web frame spacings: the least that the ESP rules allow.",
    )
    currency = models.CharField(max_length=10, default="USD", validators=[single_line])
    rate_per_t = _rate("rate for a tonne of ordinary steel")
    high_tensile_rate_per_t = _rate("rate for a tonne of higher-strength steel", "If left empty, the same.")

    # The user's word, which outlasts a new proposal.
    added = models.JSONField(default=list, blank=True)
    dropped = models.JSONField(default=list, blank=True)
    sizes = models.JSONField(default=dict, blank=True, help_text="By member: length and breadth in millimetres.")

    job = models.ForeignKey(Job, on_delete=models.SET_NULL, null=True, blank=True, related_name="+")
    proposal = models.JSONField(default=dict, blank=True, help_text="Derived: see `proposing.propose`.")
    repairs = models.ManyToManyField(Repair, related_name="+")
    done_on = models.DateField(null=True, blank=True)
    done_lines = models.JSONField(default=list, blank=True, help_text="Its lines when the work was recorded.")

    def __str__(self) -> str:
        return self.name or f"Docking of {self.docking_on:%B %Y}"

    def get_absolute_url(self) -> str:
        return reverse("repair_plan", args=[self.pk])

    @property
    def status(self) -> str:
        if self.done_on:
            return "done"
        if self.job and self.job.status != Job.Status.DONE:
            return "failed" if self.job.status == Job.Status.FAILED else "working"
        return "ready"

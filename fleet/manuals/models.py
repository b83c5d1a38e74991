from functools import cached_property

from django.db import models
from django.urls import reverse
from django.utils import timezone

from fleet.accounts.models import Organisation, User
from fleet.files.models import KeptFile
from fleet.ships.models import Ship
from rulecore.loading.modifications import ChangeKind
from rulecore.loading.values import Category, Condition, Lightship, Limit, Manual


class Recorded(models.Model):
    organisation = models.ForeignKey(Organisation, on_delete=models.PROTECT, related_name="+")
    recorded_by = models.ForeignKey(User, on_delete=models.PROTECT, related_name="+")
    recorded_at = models.DateTimeField(default=timezone.now)
    conditions = models.JSONField(default=list)
    notes = models.JSONField(default=list, help_text="What was not read from the file, and what looked unusual.")

    class Meta:
        abstract = True

    def read_conditions(self) -> list[Condition]:
        return [Condition.from_plain(plain) for plain in self.conditions]


class WithLightship(Recorded):
    lightship_t = models.FloatField(null=True)
    lightship_lcg_m = models.FloatField(null=True)
    lightship_vcg_m = models.FloatField(null=True)
    main_data = models.JSONField(default=dict, help_text="The ship's particulars when it took effect.")

    class Meta:
        abstract = True

    @property
    def lightship(self) -> Lightship:
        return Lightship(self.lightship_t, self.lightship_lcg_m, self.lightship_vcg_m)


class Revision(WithLightship):
    """Its figures never change. A mistake is mended by another revision."""

    class Status(models.TextChoices):
        SUBMITTED = "submitted", "Awaiting a surveyor"
        APPROVED = "approved", "In force"
        SUPERSEDED = "superseded"
        REJECTED = "rejected"
        WITHDRAWN = "withdrawn"

    ship = models.ForeignKey(Ship, on_delete=models.PROTECT, related_name="manual_revisions")
    name = models.CharField(max_length=100)
    description = models.TextField(blank=True)
    status = models.CharField(max_length=12, choices=Status.choices, default=Status.SUBMITTED)
    file = models.ForeignKey(KeptFile, on_delete=models.PROTECT, related_name="+")
    limits = models.JSONField(default=list)
    approved_on = models.DateField(null=True, help_text="The date on the society's stamp.")
    reviewed_by = models.ForeignKey(User, on_delete=models.PROTECT, null=True, related_name="+")
    reviewed_at = models.DateTimeField(null=True)
    review_note = models.CharField(max_length=1000, blank=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["ship"], condition=models.Q(status="approved"), name="one_manual_in_force")
        ]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("manual_revision", args=[self.pk])

    @cached_property
    def manual(self) -> Manual:
        return Manual([Limit(**plain) for plain in self.limits], self.read_conditions(), self.lightship)


class Modification(WithLightship):
    """It counts from when it is recorded until a revision that takes it in is approved."""

    ship = models.ForeignKey(Ship, on_delete=models.PROTECT, related_name="modifications")
    kind = models.CharField(max_length=20, choices=ChangeKind.choices())
    date = models.DateField()
    description = models.TextField()
    file = models.ForeignKey(KeptFile, on_delete=models.PROTECT, null=True, related_name="+")
    covered_by = models.ForeignKey(Revision, on_delete=models.PROTECT, null=True, related_name="covers")
    withdrawn_because = models.CharField(max_length=1000, blank=True)

    def __str__(self) -> str:
        return f"{self.get_kind_display()} of {self.date}"


class InstrumentTest(Recorded):
    """`conditions` holds what the instrument showed."""

    revision = models.ForeignKey(Revision, on_delete=models.PROTECT, related_name="instrument_tests")
    date = models.DateField()
    instrument = models.CharField(max_length=200)
    witnessed = models.BooleanField()
    passed = models.BooleanField()
    file = models.ForeignKey(KeptFile, on_delete=models.PROTECT, related_name="+")
    withdrawn_because = models.CharField(max_length=1000, blank=True)

    def __str__(self) -> str:
        return f"Instrument test of {self.date}"

    @property
    def ship(self) -> Ship:
        return self.revision.ship


class StatedCategory(models.Model):
    """A surveyor's word, for a ship whose type does not settle its category."""

    ship = models.OneToOneField(Ship, on_delete=models.PROTECT, related_name="+")
    category = models.CharField(max_length=2, choices=Category.choices(), blank=True)

    def __str__(self) -> str:
        return self.category

import datetime
from decimal import Decimal

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.db.models.functions import RowNumber
from django.utils import timezone

from fleet.accounts.models import User
from fleet.files.models import KeptFile
from fleet.ships.models import Ship, Space
from fleet.validators import single_line
from rulecore.survey.coatings import Coating, Rating, suggest_rating


def _percentage(label: str) -> "models.DecimalField[Decimal | None, Decimal | None]":
    limits = [MinValueValidator(Decimal(0)), MaxValueValidator(Decimal(100))]
    return models.DecimalField(f"{label} (%)", max_digits=5, decimal_places=2, null=True, blank=True, validators=limits)


class InspectionQuerySet(models.QuerySet["Inspection"]):
    def standing(self, day: datetime.date = datetime.date.max) -> "InspectionQuerySet":
        return self.filter(withdrawn_because="", date__lte=day)

    def latest_of_each(self) -> "InspectionQuerySet":
        """For each space, the last by class and the last by the crew."""
        rank = models.Window(RowNumber(), partition_by=["space", "by_class"], order_by=["-date", "-id"])
        return self.annotate(rank=rank).filter(rank=1)


class Inspection(models.Model):
    """One space on one day. It is never edited: a mistake is withdrawn and entered again."""

    class Anodes(models.TextChoices):
        NONE = "none", "None fitted"
        SOUND = "sound"
        WASTED = "wasted"
        RENEWED = "renewed"

    ship = models.ForeignKey(Ship, on_delete=models.PROTECT, related_name="inspections")
    space = models.ForeignKey(Space, on_delete=models.PROTECT, related_name="inspections")
    date = models.DateField()
    by_class = models.BooleanField(help_text="False for the crew's, which never counts for a survey.")
    inspector = models.CharField(max_length=150, blank=True, validators=[single_line])
    close_up = models.BooleanField("close-up", default=False)
    remote = models.BooleanField("by remote inspection", default=False)
    remote_supplier = models.CharField(
        "remote inspection firm", max_length=150, blank=True, help_text="Empty if the society did it itself."
    )

    coating = models.CharField(max_length=10, choices=Coating.choices(), blank=True)
    rating = models.CharField(max_length=4, choices=Rating.choices(), blank=True, help_text="As found.")
    breakdown_pct = _percentage("breakdown or rust")
    hard_scale_pct = _percentage("hard scale")
    edges_pct = _percentage("rust on edges and welds")
    renewed = models.BooleanField(
        "coating renewed", default=False, help_text="It was left with a hard coating in GOOD condition."
    )
    substantial_corrosion = models.BooleanField(
        default=False, help_text="Known to be there, whether or not the gaugings on record place it in this space."
    )
    examine_annually = models.BooleanField(
        default=False, help_text="The surveyor asks for it, where the rules leave it open or do not ask."
    )
    anodes = models.CharField(max_length=10, choices=Anodes.choices, blank=True)
    anodes_wasted_pct = _percentage("anodes wasted")
    defects = models.TextField(max_length=2000, blank=True, help_text="Cracks, buckling, leaks. Empty if none.")
    remarks = models.TextField(max_length=2000, blank=True)

    file = models.ForeignKey(KeptFile, on_delete=models.PROTECT, null=True, blank=True, related_name="+")
    recorded_by = models.ForeignKey(User, on_delete=models.PROTECT, related_name="+")
    recorded_at = models.DateTimeField(default=timezone.now)
    withdrawn_because = models.CharField(max_length=1000, blank=True)

    objects = InspectionQuerySet.as_manager()

    def __str__(self) -> str:
        return f"{'Class' if self.by_class else 'Crew'} inspection of {self.space} on {self.date}"

    @property
    def coating_left(self) -> Coating | None:
        return Coating.HARD if self.renewed else Coating(self.coating) if self.coating else None

    @property
    def rating_left(self) -> Rating | None:
        return Rating.GOOD if self.renewed else Rating(self.rating) if self.rating else None

    @property
    def suggested_rating(self) -> Rating | None:
        for_oil = self.space.kind in (Space.Kind.CARGO_TANK, Space.Kind.SLOP_TANK)
        return suggest_rating(self.breakdown_pct, self.hard_scale_pct, self.edges_pct, cargo_oil_tank=for_oil)


class Photograph(models.Model):
    inspection = models.ForeignKey(Inspection, on_delete=models.PROTECT, related_name="photographs")
    original = models.ForeignKey(KeptFile, on_delete=models.PROTECT, related_name="+")
    preview = models.FileField(max_length=200, help_text="A JPEG made from it, which is safe to show in a page.")

    def __str__(self) -> str:
        return str(self.original)

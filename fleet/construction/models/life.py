from django.db import models

from fleet.accounts.models import User
from fleet.construction.models.fields import Recorded, answer, line, of_ship
from fleet.files.models import KeptFile
from fleet.ships.models import Ship, Space
from fleet.structure.models import Member
from rulecore.construction import Category, Region, RuleSet, Solas


class Build(models.Model):
    """A ship whose construction is followed here, with what the building rules ask beyond its particulars."""

    FACTS = (
        *("planned_delivery_on", "solas", "unrestricted", "international", "carries_crude", "single_strength_deck"),
        *("full_double_bottom", "inner_bulkheads", "bc_a_or_b", "ice_strengthened", "cold_service", "tests_by_iacs"),
    )

    ship = models.OneToOneField(Ship, on_delete=models.PROTECT, related_name="+")
    sister_of = models.ForeignKey(Ship, on_delete=models.PROTECT, null=True, blank=True, related_name="+")
    rules = models.CharField("built to", max_length=20, choices=RuleSet.choices(), blank=True)
    planned_delivery_on = models.DateField("delivery planned for", null=True, blank=True)
    solas = models.CharField("SOLAS", max_length=10, choices=Solas.choices(), default=Solas.APPLIES.value)
    unrestricted = models.BooleanField("unrestricted service", default=True)
    international = models.BooleanField("international voyages", default=True)
    carries_crude = answer("carries crude oil")
    single_strength_deck = answer("has a single strength deck")
    full_double_bottom = answer("has a double bottom over its full breadth")
    inner_bulkheads = answer("has longitudinal bulkheads from bottom to deck")
    bc_a_or_b = answer("is a BC-A or BC-B bulk carrier")
    ice_strengthened = answer("is strengthened for ice")
    cold_service = answer("is for service in air below −10 °C")
    tests_by_iacs = models.BooleanField(
        "tanks are tested to IACS UR S14",
        default=False,
        help_text="If the approved testing plan follows that in place of the ship's own rules.",
    )

    def __str__(self) -> str:
        return f"Construction of {self.ship}"


class LifeEvent(Recorded):
    """Contract, keel and delivery are among the particulars, and lay-up is in the survey calendar."""

    class Kind(models.TextChoices):
        LAUNCHED = "launched"
        TRIALS = "trials", "Sea trials"
        IN_SERVICE = "in_service", "Entered service"
        CONVERTED = "converted"
        SOLD = "sold"
        TRANSFERRED = "transferred", "Transferred to another society"
        RECYCLED = "recycled"

    ship = of_ship("life_events")
    kind = models.CharField(max_length=15, choices=Kind.choices)
    date = models.DateField()
    note = models.CharField(max_length=1000, blank=True)

    def __str__(self) -> str:
        return f"{self.get_kind_display()} on {self.date}"


class Conversion(models.Model):
    """Until it is completed, the as-built figures in the register can be changed."""

    ship = of_ship("conversions")
    description = models.TextField(max_length=2000)
    contracted_on = models.DateField("contracted", null=True, blank=True)
    begun_on = models.DateField("work began")
    completed_on = models.DateField("completed", null=True, blank=True)
    last_member = models.BigIntegerField(default=0, help_text="Members with a greater id were added by the conversion.")

    def __str__(self) -> str:
        return f"Conversion begun on {self.begun_on}"


class Baseline(models.Model):
    """The steel as built, fixed by delivery or by a conversion. It never changes."""

    ship = of_ship("baselines")
    number = models.PositiveSmallIntegerField()
    conversion = models.OneToOneField(Conversion, on_delete=models.PROTECT, null=True, related_name="+")
    date = models.DateField()
    fixed_by = models.ForeignKey(User, on_delete=models.PROTECT, related_name="+")
    register = models.ForeignKey(KeptFile, on_delete=models.PROTECT, related_name="+")
    members = models.JSONField(help_text="By member: the values of `Member.AS_BUILT`.")
    sections = models.JSONField(help_text="By frame: its plates.")
    reservations = models.JSONField(default=list, help_text="What was not shown to be in order.")
    note = models.TextField(blank=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["ship", "number"], name="one_baseline_with_number")]

    def __str__(self) -> str:
        return f"Baseline {self.number}, {'as converted' if self.conversion_id else 'as delivered'}"


class CriticalArea(Recorded):
    ship = of_ship("critical_areas")
    space = models.ForeignKey(Space, on_delete=models.PROTECT, null=True, blank=True, related_name="+")
    location = line(None, 200)
    reason = models.CharField("why it is critical", max_length=1000)
    means_of_access = models.CharField(max_length=500, blank=True)

    def __str__(self) -> str:
        return f"{self.space}: {self.location}" if self.space else self.location


class SteelClass(models.Model):
    """What the tables of steel grades ask about a piece of steel, beyond its grade and thickness."""

    FIELDS = (
        "category",
        "region",
        "plan_grade",
        "in_cargo_region",
        "in_ice_belt",
        "at_superstructure_break",
        "normalised",
    )

    category = models.CharField(max_length=30, choices=Category.choices(), blank=True)
    region = models.CharField(max_length=15, choices=Region.choices(), blank=True)
    plan_grade = line("grade on the approved plan", 30, blank=True)
    in_cargo_region = answer("in the cargo region")
    in_ice_belt = answer("in the ice belt")
    at_superstructure_break = answer("at a break of the superstructure")
    normalised = answer("normalised steel")

    class Meta:
        abstract = True


class MemberClass(SteelClass):
    member = models.OneToOneField(Member, on_delete=models.CASCADE, primary_key=True, related_name="+")

    def __str__(self) -> str:
        return f"Class of {self.member}"


class PlateClass(SteelClass):
    """Of the plates with one name in the section at one frame. It outlasts a new file for the section."""

    ship = of_ship("plate_classes")
    frame = models.CharField(max_length=20)
    name = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["ship", "frame", "name"], name="one_class_of_plate")]

    def __str__(self) -> str:
        return f"Class of {self.name} at frame {self.frame}"

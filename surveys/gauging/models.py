"""Thicknesses are whole micrometres, and 0 means "not known"."""

import datetime
from typing import Any

from django.db import models
from django.db.models import Exists, OuterRef, Q
from django.urls import reverse
from django.utils import timezone

from fleet.accounts.models import Organisation, User
from fleet.jobs.models import Job
from fleet.ships.models import Ship
from fleet.structure.models import Member
from rulecore.diminution import Verdict
from surveys.gauging.reading.problems import place_text
from surveys.gauging.reading.results import LimitKind
from surveys.local_corrosion.models import LocalCorrosion
from surveys.repairs.models import Repair
from workbooks import address

VERDICT_CHOICES = [(verdict.value, verdict.code.replace("_", " ").capitalize()) for verdict in Verdict]
# For the tables that grow by 100,000 rows at a time. Checking each reference would double the time of an import;
# they are written in one place, under the ship's lock, and what they refer to is never deleted.
_UNCHECKED: dict[str, Any] = {"on_delete": models.DO_NOTHING, "db_constraint": False}


class Campaign(models.Model):
    """The reports of one docking or one voyage. A member is judged on all its readings in the campaign together."""

    ship = models.ForeignKey(Ship, on_delete=models.PROTECT, related_name="campaigns")

    def __str__(self) -> str:
        return f"Campaign {self.pk}"


class ReportQuerySet(models.QuerySet["Report"]):
    def in_force(self) -> "ReportQuerySet":
        """Committed and not superseded, in the order in which they were measured."""
        return self.filter(status=Report.Status.COMMITTED).order_by("measured_to", "committed_at", "id")

    def brief(self) -> "ReportQuerySet":
        """Without the fields that can be large."""
        return self.defer("sheets", "layouts", "problems", "doubts", "matches", "mappings")


class Report(models.Model):
    class Status(models.TextChoices):
        READING = "reading"
        PREVIEWED = "previewed", "In preview"
        REJECTED = "rejected", "Has errors"
        COMMITTING = "committing"
        COMMITTED = "committed"
        SUPERSEDED = "superseded"
        WITHDRAWN = "withdrawn"

    class Relation(models.TextChoices):
        BY_DATE = "by_date", "Decide from the dates of measurement"
        NEW = "new", "The first report of a new campaign"
        SUPPLEMENT = "supplement", "A supplement: more readings for an earlier report's campaign"
        REVISION = "revision", "A revision: it replaces an earlier report"

    OPEN = (Status.READING, Status.PREVIEWED, Status.REJECTED)
    SMALL_BYTES = 200_000  # About 15,000 readings, or a second's work.

    ship = models.ForeignKey(Ship, on_delete=models.PROTECT, related_name="gauging_reports")
    status = models.CharField(max_length=12, choices=Status.choices, default=Status.READING)
    voluntary = models.BooleanField(help_text="The owner's own gaugings: unwitnessed, and never a class verdict.")
    file = models.FileField(max_length=200)
    file_name = models.CharField(max_length=200)
    file_bytes = models.PositiveIntegerField(default=0)
    sha256 = models.CharField(max_length=64)
    organisation = models.ForeignKey(Organisation, on_delete=models.PROTECT, related_name="+", help_text="Uploader's.")
    firm = models.ForeignKey(Organisation, on_delete=models.PROTECT, null=True, related_name="+")
    uploaded_by = models.ForeignKey(User, on_delete=models.PROTECT, related_name="+")
    uploaded_at = models.DateTimeField(default=timezone.now)

    # What users have said about it. `version` goes up each time, and a preview made for an older one is dropped.
    version = models.PositiveIntegerField(default=1)
    relation = models.CharField(max_length=12, choices=Relation.choices, default=Relation.BY_DATE)
    related_report = models.ForeignKey("self", on_delete=models.PROTECT, null=True, related_name="followers")
    mappings = models.JSONField(default=dict, help_text="Column mappings, by the signature of the headings.")
    matches = models.JSONField(default=dict, help_text="For each doubt answered: a member's id, or null if it is new.")
    measured_from = models.DateField(null=True)
    measured_to = models.DateField(null=True)
    attended_by = models.CharField(max_length=300, blank=True)

    # What reading it found.
    job = models.ForeignKey(Job, on_delete=models.SET_NULL, null=True, related_name="+")
    basis = models.CharField(max_length=64, blank=True, help_text="Digest of what the preview took from the record.")
    campaign = models.ForeignKey(Campaign, on_delete=models.PROTECT, null=True, related_name="reports")
    particulars = models.JSONField(default=dict)
    sheets = models.JSONField(default=list)
    layouts = models.JSONField(default=list)
    notes = models.JSONField(default=list)
    problems = models.JSONField(default=list)
    doubts = models.JSONField(default=list)
    counts = models.JSONField(default=dict)
    member_counts = models.JSONField(default=dict)
    stale = models.BooleanField(default=False, help_text="Something that its verdicts rest on has changed.")

    committed_by = models.ForeignKey(User, on_delete=models.PROTECT, null=True, related_name="+")
    committed_at = models.DateTimeField(null=True)

    objects = ReportQuerySet.as_manager()

    def __str__(self) -> str:
        number = self.particulars.get("report_number")
        return f"{number} ({self.file_name} #{self.pk})" if number else f"{self.file_name} #{self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("gauging_report", args=[self.pk])

    @property
    def is_open(self) -> bool:
        return self.status in self.OPEN

    @property
    def is_busy(self) -> bool:
        return self.status in (self.Status.READING, self.Status.COMMITTING)

    @property
    def lane(self) -> Job.Lane:
        """For its jobs: a small report does not wait behind a large one."""
        return Job.Lane.LONG if self.file_bytes > self.SMALL_BYTES else Job.Lane.SHORT

    @property
    def cleared_from(self) -> datetime.date | None:
        """A repair on this day or later comes after its readings: from its first day, but not long before its last."""
        if self.measured_from and self.measured_to:
            return max(self.measured_from, self.measured_to - datetime.timedelta(days=90))
        return None

    @property
    def revised(self) -> "Report | None":
        """The report that this one replaces."""
        return self.related_report if self.relation == self.Relation.REVISION else None

    @property
    def open_doubts(self) -> list[dict[str, Any]]:
        return [doubt for doubt in self.doubts if doubt["id"] not in self.matches]

    @property
    def private_to(self) -> Organisation | None:
        """An owner's own gaugings are nobody else's business until they are committed."""
        return self.organisation if self.voluntary and not self.committed_at else None


class Amendment(models.Model):
    """A word on one cell, table or sheet of a report. The latest on a place stands; none is changed or deleted."""

    class Action(models.TextChoices):
        CORRECT = "correct", "Corrected"
        EXCLUDE = "exclude", "Excluded"
        CONFIRM = "confirm", "Confirmed"
        EXCLUDE_TABLE = "exclude_table", "Table excluded"
        EXCLUDE_SHEET = "exclude_sheet", "Sheet excluded"
        RESTORE = "restore", "Restored"

    report = models.ForeignKey(Report, on_delete=models.PROTECT, related_name="amendments")
    action = models.CharField(max_length=15, choices=Action.choices)
    sheet = models.TextField(blank=True)
    cell = models.CharField(max_length=10, blank=True)
    value = models.CharField(max_length=200, blank=True)
    original = models.TextField(blank=True, help_text="What the cell holds in the file.")
    reason = models.CharField(max_length=500)
    made_by = models.ForeignKey(User, on_delete=models.PROTECT, related_name="+")
    made_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return f"{self.get_action_display()}: {self.place}"

    @property
    def place(self) -> str:
        return place_text(self.sheet, self.cell)


class RememberedMapping(models.Model):
    """How a firm's headings were mapped, for its later reports."""

    organisation = models.ForeignKey(Organisation, on_delete=models.PROTECT, related_name="+")
    signature = models.CharField(max_length=64)
    columns = models.JSONField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["organisation", "signature"], name="one_mapping_for_headings")]

    def __str__(self) -> str:
        return f"Mapping {self.signature} of {self.organisation}"


class LimitSource(models.Model):
    """Where a limit and its substantial band came from. Verdicts with the same source share one row."""

    class Kind(models.TextChoices):
        NONE = "none", "No limit"
        PLAN = "plan", "Plan"
        RULE = "rule", "Rule"
        TABLE = "table", "Table"
        SHEET = "sheet", "Sheet"

    digest = models.CharField(max_length=64, unique=True)
    kind = models.CharField(max_length=10, choices=Kind.choices)
    limit = models.TextField()
    band = models.TextField(blank=True)
    action = models.TextField(blank=True, help_text="What the member's own rule asks in its coating band.")
    confirmed = models.BooleanField(help_text="False if it rests on a figure or a kind that nobody has confirmed.")

    def __str__(self) -> str:
        return self.limit


class Judged(models.Model):
    """A verdict with its working. All of it is derived, and is worked out again when an input changes."""

    verdict = models.SmallIntegerField(choices=VERDICT_CHOICES)
    as_built_um = models.IntegerField()
    limit_um = models.IntegerField()
    acceptable_from_um = models.IntegerField()
    coat_um = models.IntegerField(help_text="The top of its own rule's coating band.")
    sheet_limit_um = models.IntegerField()
    margin_used_permille = models.SmallIntegerField()
    source = models.ForeignKey(LimitSource, db_index=False, related_name="+", **_UNCHECKED)

    class Meta:
        abstract = True

    @property
    def thickness_um(self) -> int:
        raise NotImplementedError

    @property
    def action(self) -> str:
        """What its own rule asks, if the thickness is in that rule's coating band."""
        return self.source.action if self.verdict == Verdict.SUBSTANTIAL and self.thickness_um <= self.coat_um else ""

    @property
    def sheet_differs(self) -> bool:
        return bool(self.sheet_limit_um) and self.sheet_limit_um != self.limit_um

    @property
    def diminution_um(self) -> int | None:
        return self.as_built_um - self.thickness_um if self.as_built_um and self.thickness_um else None

    @property
    def diminution_pct(self) -> float | None:
        return None if self.diminution_um is None else round(100 * self.diminution_um / self.as_built_um, 1)


class Reading(Judged):
    report = models.ForeignKey(Report, related_name="readings", **_UNCHECKED)
    member = models.ForeignKey(Member, related_name="readings", **_UNCHECKED)
    sheet = models.TextField(blank=True)
    row = models.IntegerField(help_text="From zero.")
    column = models.SmallIntegerField(help_text="From zero.")
    point = models.TextField(blank=True)
    gauged_um = models.IntegerField()
    confirmed = models.BooleanField(help_text="A person has confirmed it, although it is over as-built.")
    held = models.BooleanField(help_text="Over as-built and not confirmed: neither assessed nor averaged.")

    sheet_as_built_um = models.IntegerField()
    sheet_voluntary_um = models.IntegerField()
    sheet_coat_um = models.IntegerField()
    sheet_limit_kind = models.SmallIntegerField(choices=[(kind.value, kind.code) for kind in LimitKind])
    sheet_limit_stated = models.IntegerField(help_text="In thousandths of a millimetre or of a per cent.")
    sheet_limit_row = models.IntegerField()
    sheet_limit_column = models.SmallIntegerField()

    def __str__(self) -> str:
        return place_text(self.sheet, self.cell)

    @property
    def thickness_um(self) -> int:
        return self.gauged_um

    @property
    def cell(self) -> str:
        return address(self.row, self.column)

    @property
    def sheet_limit_cell(self) -> str | None:
        return address(self.sheet_limit_row, self.sheet_limit_column) if self.sheet_limit_kind else None


class AssessmentQuerySet(models.QuerySet["Assessment"]):
    def in_period(self, day: datetime.date | None) -> "AssessmentQuerySet":
        if day is None:
            return self.filter(governs_from__isnull=False, governs_until=None)
        return self.filter(Q(governs_until=None) | Q(governs_until__gt=day), governs_from__lte=day)

    def governing(self, day: datetime.date | None = None) -> "AssessmentQuerySet":
        """The class verdict on each member, now or on an earlier day. Where local corrosion stands too, the worse."""
        worse = Q(verdict__gt=OuterRef("verdict")) | Q(verdict=OuterRef("verdict"), pk__lt=OuterRef("pk"))
        rivals = Assessment.objects.in_period(day).filter(worse, member=OuterRef("member"))
        return self.in_period(day).filter(Q(contested=False) | ~Exists(rivals))

    def detailed(self) -> "AssessmentQuerySet":
        """With all that a page or the API shows beside one."""
        reports = models.Prefetch("report", Report.objects.brief())
        return self.select_related("member", "source", "decision__made_by").prefetch_related(
            reports, "repair", "local_corrosion"
        )


class Assessment(Judged):
    """A verdict on a member. It has one cause: a report, an accepted renewal or insert, or local corrosion.

    A report's is on the member's readings there and in the campaign's earlier reports.
    """

    ship = models.ForeignKey(Ship, db_index=False, related_name="assessments", **_UNCHECKED)
    report = models.ForeignKey(Report, null=True, related_name="assessments", **_UNCHECKED)
    repair = models.ForeignKey(Repair, null=True, db_index=False, related_name="+", **_UNCHECKED)
    local_corrosion = models.ForeignKey(LocalCorrosion, null=True, db_index=False, related_name="+", **_UNCHECKED)
    member = models.ForeignKey(Member, related_name="assessments", **_UNCHECKED)
    count = models.IntegerField(help_text="Readings in the mean.")
    mean_um = models.IntegerField()
    least_um = models.IntegerField()
    worst_reading = models.SmallIntegerField(choices=VERDICT_CHOICES)
    calculated = models.SmallIntegerField(choices=VERDICT_CHOICES, help_text="The verdict before any decision.")
    decision = models.ForeignKey("Decision", null=True, db_index=False, related_name="+", **_UNCHECKED)
    # When it is the member's class verdict. Never, for a preview, a superseded report or an owner's own gaugings.
    governs_from = models.DateField(null=True)
    governs_until = models.DateField(null=True)
    contested = models.BooleanField(db_default=False, help_text="Its member has local corrosion, so periods overlap.")

    objects = AssessmentQuerySet.as_manager()

    class Meta:
        indexes = [
            models.Index(
                fields=["ship", "governs_until", "verdict"],
                condition=Q(governs_from__isnull=False),
                name="governing_assessments",
            ),
            models.Index(fields=["ship"], condition=Q(report=None), name="assessments_between_reports"),
        ]

    def __str__(self) -> str:
        return f"{self.member}: {self.get_verdict_display()}"

    @property
    def thickness_um(self) -> int:
        return self.mean_um

    @property
    def cause(self) -> Report | Repair | LocalCorrosion:
        cause = self.report or self.repair or self.local_corrosion
        assert cause is not None
        return cause

    @property
    def day(self) -> datetime.date | None:
        cause = self.cause
        return (
            cause.measured_to
            if isinstance(cause, Report)
            else cause.date
            if isinstance(cause, Repair)
            else cause.found_on
        )

    @property
    def unwitnessed(self) -> bool:
        return (
            self.report.voluntary if self.report else bool(self.local_corrosion and not self.local_corrosion.witnessed)
        )

    @property
    def stale(self) -> bool:
        return (
            self.report.stale
            if self.report
            else Report.objects.in_force().filter(ship=self.ship_id, stale=True).exists()
        )


class Decision(models.Model):
    """A surveyor's verdict on a member, in place of a calculated one.

    It stands while the figures that it was made on do. One that was stricter than the calculation stands for the
    rest of its campaign.
    """

    report = models.ForeignKey(Report, on_delete=models.PROTECT, null=True, related_name="decisions")
    repair = models.ForeignKey(Repair, on_delete=models.PROTECT, null=True, related_name="+")
    local_corrosion = models.ForeignKey(LocalCorrosion, on_delete=models.PROTECT, null=True, related_name="+")
    member = models.ForeignKey(Member, on_delete=models.PROTECT, related_name="decisions")
    verdict = models.SmallIntegerField(choices=VERDICT_CHOICES)
    reason = models.CharField(max_length=1000)
    made_by = models.ForeignKey(User, on_delete=models.PROTECT, related_name="+")
    made_at = models.DateTimeField(default=timezone.now)

    FIGURES = ("calculated", "mean_um", "least_um", "limit_um")
    calculated = models.SmallIntegerField(choices=VERDICT_CHOICES)
    mean_um = models.IntegerField()
    least_um = models.IntegerField()
    limit_um = models.IntegerField()

    def __str__(self) -> str:
        return f"{self.member}: {self.get_verdict_display()}"

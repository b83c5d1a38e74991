from django.db import models
from django.utils import timezone

from fleet.accounts.models import User
from fleet.ships.models import Ship
from fleet.structure.models import Member
from rulecore.local_corrosion import LocalFinding, LocalKind


class LocalCorrosion(models.Model):
    """Pitting, a groove or a corroded edge on a member. 0 stands for a figure that was not given."""

    ship = models.ForeignKey(Ship, on_delete=models.PROTECT, related_name="local_corrosion")
    member = models.ForeignKey(Member, on_delete=models.PROTECT, related_name="local_corrosion")
    kind = models.CharField(max_length=20, choices=LocalKind.choices)
    found_on = models.DateField()
    point = models.CharField(max_length=60, blank=True, help_text="Where on the member.")
    least_um = models.IntegerField(help_text="The thickness left at the deepest place.")
    average_um = models.IntegerField(default=0, help_text="Across the member, through the corrosion.")
    intensity_pct = models.DecimalField(max_digits=4, decimal_places=1, null=True)
    extent_mm = models.IntegerField(default=0, help_text="The breadth of the groove or of the corroded band.")
    reference_mm = models.IntegerField(default=0, help_text="Web height, flange breadth or the opening's least size.")
    remarks = models.CharField(max_length=500, blank=True)
    witnessed = models.BooleanField(help_text="False for the owner's own finding, which is never a class verdict.")
    withdrawn = models.BooleanField(default=False)
    recorded_by = models.ForeignKey(User, on_delete=models.PROTECT, related_name="+")
    recorded_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return f"{self.get_kind_display()} of {self.found_on}"

    def get_absolute_url(self) -> str:
        return f"{Member(pk=self.member_id).get_absolute_url()}#local-corrosion"

    @property
    def spot(self) -> tuple[int, str, str]:
        return self.member_id, self.kind, self.point.casefold()

    def as_finding(self) -> LocalFinding:
        figures = ("least_um", "average_um", "intensity_pct", "extent_mm", "reference_mm")
        return LocalFinding(kind=LocalKind(self.kind), **{name: getattr(self, name) for name in figures})

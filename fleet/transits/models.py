from django.db import models
from django.utils import timezone

from fleet.accounts.models import Organisation, User
from fleet.ships.models import Ship
from fleet.validators import single_line


class TransitEvent(models.Model):
    """One line of the register. None is changed or removed: a later line corrects it."""

    class Kind(models.TextChoices):
        INSTALLED = "installed"
        OPENED = "opened"
        CLOSED = "closed"
        MODIFIED = "modified"
        REPAIRED = "repaired"
        REMOVED = "removed", "Removed and blanked"
        EXAMINED = "examined", "Examined by a surveyor"

    ship = models.ForeignKey(Ship, on_delete=models.PROTECT, related_name="transit_events")
    transit = models.CharField(
        max_length=60,
        blank=True,
        validators=[single_line],
        help_text="Its mark. Leave it empty for a surveyor's examination of them all.",
    )
    kind = models.CharField("event", max_length=10, choices=Kind.choices)
    date = models.DateField()
    location = models.CharField(max_length=200, blank=True, validators=[single_line], help_text="For a new transit.")
    description = models.TextField(
        max_length=2000, blank=True, help_text="The seal system and its type approval, or the work that was done."
    )
    organisation = models.ForeignKey(Organisation, on_delete=models.PROTECT, related_name="+")
    recorded_by = models.ForeignKey(User, on_delete=models.PROTECT, related_name="+")
    recorded_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return f"{self.transit or 'All transits'}: {self.get_kind_display().lower()} on {self.date}"

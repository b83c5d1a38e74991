from django.db import models

from fleet.ships.models import Ship


class Flag(models.Model):
    """Raised once for its cause, and cleared when the cause has gone. A cleared flag is kept."""

    class Kind(models.TextChoices):
        OWNER_GAUGING = "owner_gauging", "Wastage found by the owner"
        REPAIR_SHORTFALL = "repair_shortfall", "Repair falls short"
        HULL_GIRDER = "hull_girder", "Hull girder fails"
        TEMPORARY_REPAIR = "temporary_repair", "Temporary repair"

    ship = models.ForeignKey(Ship, on_delete=models.PROTECT, related_name="flags")
    kind = models.CharField(max_length=40, choices=Kind.choices)
    cause = models.CharField(max_length=100, help_text="Tells it from other flags of its kind on the ship.")
    reason = models.TextField()
    page = models.CharField(max_length=200, blank=True, help_text="The path of the page that shows the cause.")
    due_on = models.DateField(null=True)
    raised_on = models.DateField()
    cleared_on = models.DateField(null=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["ship", "kind", "cause"], condition=models.Q(cleared_on=None), name="one_open_flag"
            )
        ]

    def __str__(self) -> str:
        return self.reason

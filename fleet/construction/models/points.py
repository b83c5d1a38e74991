from django.db import models
from django.db.models.functions import Lower

from fleet.accounts.models import User
from fleet.construction.models.fields import later_person, line, of_ship
from fleet.ships.models import Space
from rulecore.construction import Attendance, Subject


class Point(models.Model):
    """One line of a ship's template of hold and witness points."""

    FIELDS = ("title", "subject", "attendance", "position", "in_use")

    ship = of_ship("points")
    title = line(None, 150)
    subject = models.CharField("applies", max_length=10, choices=Subject.choices())
    attendance = models.CharField(max_length=10, choices=Attendance.choices())
    position = models.PositiveSmallIntegerField(default=1000, help_text="Points are taken in this order.")
    in_use = models.BooleanField(default=True)
    clause = models.CharField(max_length=200, blank=True)

    class Meta:
        ordering = ["position", "id"]

    def __str__(self) -> str:
        return self.title


class Block(models.Model):
    ship = of_ship("blocks")
    name = line(None, 40)

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint("ship", Lower("name"), name="one_block_with_name")]

    def __str__(self) -> str:
        return f"Block {self.name}"


class Call(models.Model):
    """A request to attend one point, on a block, a space or the ship. The last for each stands."""

    class Status(models.TextChoices):
        REQUESTED = "requested"
        ACCEPTED = "accepted"
        REJECTED = "rejected"
        WAIVED = "waived"

    PASSED = (Status.ACCEPTED, Status.WAIVED)

    ship = of_ship("calls")
    point = models.ForeignKey(Point, on_delete=models.PROTECT, related_name="calls")
    block = models.ForeignKey(Block, on_delete=models.PROTECT, null=True, blank=True, related_name="+")
    space = models.ForeignKey(Space, on_delete=models.PROTECT, null=True, blank=True, related_name="+")
    status = models.CharField(max_length=10, choices=Status.choices, default=Status.REQUESTED)
    requested_for = models.DateField()
    requested_by = models.ForeignKey(User, on_delete=models.PROTECT, related_name="+")
    decided_on = models.DateField(null=True, blank=True)
    decided_by = later_person()
    note = models.CharField(max_length=1000, blank=True)

    def __str__(self) -> str:
        return ": ".join(map(str, filter(None, (self.block, self.space, self.point))))

from django.db import models
from django.urls import reverse

from fleet.ships.models import Ship, Space

# What tells a member from every other on its ship.
NAME_FIELDS = ("space_name", "location", "frame", "name", "item", "part", "side")


class Named(models.Model):
    space_name = models.TextField("tank or hold", blank=True, help_text="As the report or the plan words it.")
    location = models.TextField(blank=True)
    frame = models.TextField(blank=True)
    name = models.TextField()
    item = models.TextField("item number or letter", blank=True)
    part = models.TextField(blank=True)
    side = models.CharField(max_length=1, choices=Space.Side.choices, blank=True)

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return ", ".join(filter(None, (self.place, self.title))) + (f" ({self.side})" if self.side else "")

    @property
    def title(self) -> str:
        return ", ".join(filter(None, (f"{self.name} [{self.item}]" if self.item else self.name, self.part)))

    @property
    def place(self) -> str:
        return ", ".join(filter(None, (self.space_name, self.location, self.frame and f"frame {self.frame}")))


class Member(Named):
    """One side of a plate or stiffener, at one section or one part of a frame."""

    ship = models.ForeignKey(Ship, on_delete=models.PROTECT, related_name="members")
    registered = models.BooleanField(
        default=True, help_text="False while only reports that are not committed mention it."
    )
    form = models.CharField(max_length=10, blank=True, help_text="The TM form on which it was first reported.")

    def get_absolute_url(self) -> str:
        return reverse("member", args=[self.pk])


class Alias(Named):
    """Another name under which a surveyor has recognised a member."""

    member = models.ForeignKey(Member, on_delete=models.PROTECT, related_name="aliases")

    class Meta:
        verbose_name_plural = "aliases"

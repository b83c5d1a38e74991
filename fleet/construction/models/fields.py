from decimal import Decimal
from typing import Any

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.utils import timezone

from fleet.accounts.models import User
from fleet.ships.models import Ship
from fleet.validators import single_line


def of_ship(related_name: str) -> "models.ForeignKey[Ship, Ship]":
    return models.ForeignKey(Ship, on_delete=models.PROTECT, related_name=related_name)


def later_person() -> "models.ForeignKey[User | None, User | None]":
    return models.ForeignKey(User, on_delete=models.PROTECT, null=True, blank=True, related_name="+")


def amount(label: str, most: int, help_text: str = "") -> "models.DecimalField[Decimal | None, Decimal | None]":
    limits = [MinValueValidator(Decimal(0)), MaxValueValidator(Decimal(most))]
    return models.DecimalField(
        label, max_digits=10, decimal_places=3, null=True, blank=True, validators=limits, help_text=help_text
    )


def answer(label: str, help_text: str = "") -> "models.BooleanField[bool | None, bool | None]":
    """Yes, no or not stated."""
    return models.BooleanField(label, null=True, blank=True, help_text=help_text)


def line(label: str | None, max_length: int, **options: Any) -> "models.CharField[str, str]":
    return models.CharField(label, max_length=max_length, validators=[single_line], **options)


class Recorded(models.Model):
    """It is never edited: a mistake is withdrawn, and entered again."""

    recorded_by = models.ForeignKey(User, on_delete=models.PROTECT, related_name="+")
    recorded_at = models.DateTimeField(default=timezone.now)
    withdrawn_because = models.CharField(max_length=1000, blank=True)

    class Meta:
        abstract = True

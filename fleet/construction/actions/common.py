"""What the forms of the yard's record share."""

from collections.abc import Callable, Sequence
from typing import Any

from django import forms
from django.db import models
from django.utils import timezone

from fleet.actions import Action, narrowed
from fleet.construction.common import CLASS, entry_withdraw
from fleet.pages import date_field, text_area
from fleet.ships.models import Ship

ROUTE = "ships/<int:ship_id>/construction/"
BLANK_STAYS = "What you leave blank stays as it is."


def day(label: str = "Date") -> forms.Field:
    field = date_field(label)
    field.initial = timezone.localdate
    return field


def ticks(label: str, offer: Callable[[Ship], Sequence[tuple[str, str]]], *, required: bool = True) -> forms.Field:
    return narrowed(
        forms.MultipleChoiceField(label=label, required=required, widget=forms.CheckboxSelectMultiple),
        lambda ship, _: offer(ship),
    )


def choice(label: str, codes: Any, *, required: bool = True) -> forms.Field:
    return forms.ChoiceField(label=label, choices=[("", "Choose one"), *codes.choices()], required=required)


def withdrawal(name: str, model: type[models.Model], back: str) -> Action:
    route = f"{name.replace('_', '-')}s/<int:pk>/withdraw/"
    return Action(
        f"{name}_withdraw",
        route,
        "Withdraw",
        entry_withdraw,
        CLASS,
        back,
        lambda: {"reason": text_area("Reason", max_length=1000)},
        "It stays on the record.",
        model,
        "entry",
    )

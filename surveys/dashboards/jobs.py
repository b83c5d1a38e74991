"""Keeps the counts of steel in step with the verdicts, in the same transaction."""

from typing import Any

from django.dispatch import receiver

from fleet.ships.models import Ship
from surveys.dashboards.models import SteelCount
from surveys.gauging.condition import verdict_counts
from surveys.gauging.signals import condition_settled
from surveys.strength.selectors import frames_without_section
from surveys.strength.signals import girder_assessed


@receiver(condition_settled)
def steel_recount(ship: Ship, **_: Any) -> None:
    SteelCount.objects.update_or_create(ship=ship, defaults=verdict_counts(ship.assessments.governing()))
    frames_recount(ship)


@receiver(girder_assessed)
def frames_recount(ship: Ship, **_: Any) -> None:
    SteelCount.objects.filter(ship=ship).update(has_bare_frames=bool(frames_without_section(ship)))

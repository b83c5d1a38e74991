import datetime
from collections.abc import Mapping
from typing import NamedTuple

from django.db import transaction
from django.utils import timezone

from fleet.history.services import record
from fleet.ships.models import Ship
from surveys.flags.models import Flag


class Concern(NamedTuple):
    reason: str
    page: str
    due_on: datetime.date | None = None


@transaction.atomic
def flags_set(*, ship: Ship, kind: str, concerns: Mapping[str, Concern]) -> None:
    """Make the ship's open flags of one kind those of `concerns`, which is keyed by cause."""
    today = timezone.localdate()
    standing = {flag.cause: flag for flag in ship.flags.filter(kind=kind, cleared_on=None)}
    for cause, concern in concerns.items():
        if flag := standing.pop(cause, None):
            Flag.objects.filter(pk=flag.pk).update(**concern._asdict())
        else:
            flag = ship.flags.create(kind=kind, cause=cause, raised_on=today, **concern._asdict())
            record(actor=None, action="flag.raised", ship=ship, subject=flag, summary=f"Flag raised: {flag}")
    for flag in standing.values():
        flag.cleared_on = today
        flag.save(update_fields=["cleared_on"])
        record(actor=None, action="flag.cleared", ship=ship, subject=flag, summary=f"Flag cleared: {flag}")

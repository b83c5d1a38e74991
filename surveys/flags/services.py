import datetime
from collections.abc import Collection, Iterable, Mapping
from typing import NamedTuple

from django.db import transaction
from django.utils import timezone

from fleet.history.services import record_unattended
from fleet.ships.models import Ship
from surveys.flags.models import Flag


class Concern(NamedTuple):
    reason: str
    page: str
    due_on: datetime.date | None = None
    clause: str = ""


# By kind and cause.
Concerns = Mapping[tuple[str, str], Concern]


def concerns_in(flags: Iterable[Flag]) -> Concerns:
    return {(flag.kind, flag.cause): Concern(*(getattr(flag, name) for name in Concern._fields)) for flag in flags}


def flags_set(*, ship: Ship, kind: str, concerns: Mapping[str, Concern]) -> None:
    """Make the ship's open flags of one kind those of `concerns`, which is keyed by cause."""
    flags_replace(ship, [kind], {(kind, cause): concern for cause, concern in concerns.items()})


@transaction.atomic
def flags_replace(ship: Ship, kinds: Collection[str], concerns: Concerns) -> None:
    """Under the ship's lock. A flag whose cause stands is kept, with its wording brought up to date."""
    today, concerns = timezone.localdate(), {} if ship.recycled_on else concerns
    standing = {(flag.kind, flag.cause): flag for flag in ship.flags.filter(kind__in=kinds, cleared_on=None)}
    was = concerns_in(standing.values())
    reworded = [
        Flag(pk=standing[key].pk, **concern._asdict())
        for key, concern in concerns.items()
        if was.get(key, concern) != concern
    ]
    Flag.objects.bulk_update(reworded, Concern._fields)
    cleared = [flag for key, flag in standing.items() if key not in concerns]
    Flag.objects.filter(pk__in=[flag.pk for flag in cleared]).update(cleared_on=today)
    raised = Flag.objects.bulk_create(
        Flag(ship=ship, kind=kind, cause=cause, raised_on=today, **concern._asdict())
        for (kind, cause), concern in concerns.items()
        if (kind, cause) not in standing
    )
    changes = {"raised": raised, "cleared": cleared}
    record_unattended(
        ship, ((f"flag.{verb}", flag, f"Flag {verb}: {flag}") for verb in changes for flag in changes[verb])
    )

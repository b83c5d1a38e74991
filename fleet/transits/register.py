"""Adding to the register, and what its lines amount to."""

import datetime
from dataclasses import dataclass
from typing import Any

from django.db import transaction

from fleet.accounts.models import User
from fleet.errors import Invalid, validate
from fleet.history.services import record
from fleet.ships.access import Role, require_role
from fleet.ships.models import Ship
from fleet.ships.services import check_day_in_life, ship_lock
from fleet.transits.models import TransitEvent

Kind = TransitEvent.Kind
RECORDERS = (Role.SURVEYOR, Role.OWNER, Role.YARD)
FIELDS = ("transit", "kind", "date", "location", "description")


@dataclass
class Transit:
    mark: str
    location: str
    last: TransitEvent
    is_open: bool = False
    examined: bool = False
    removed: bool = False

    @property
    def status(self) -> str:
        if self.is_open:
            return "open"
        return "to_examine" if not self.examined else "removed" if self.removed else "in_order"


def transits_of(ship: Ship, day: datetime.date = datetime.date.max) -> dict[str, Transit]:
    """By mark, in lower case. Whatever disturbs a transit leaves it to be examined."""
    transits: dict[str, Transit] = {}
    for event in ship.transit_events.filter(date__lte=day).order_by("date", "id"):
        mark = event.transit.casefold()
        if event.kind == Kind.INSTALLED:
            transits[mark] = Transit(event.transit, event.location, event)
        for transit in [transits[mark]] if mark else transits.values():
            transit.last, transit.examined = event, event.kind == Kind.EXAMINED and not transit.is_open
            transit.is_open = event.kind == Kind.OPENED or (
                transit.is_open and event.kind not in (Kind.CLOSED, Kind.REMOVED)
            )
            transit.removed |= event.kind == Kind.REMOVED
    return transits


@transaction.atomic
def transit_event_record(*, actor: User, ship: Ship, **details: Any) -> TransitEvent:
    organisation = require_role(actor, ship, *([Role.SURVEYOR] if details.get("kind") == Kind.EXAMINED else RECORDERS))
    event = TransitEvent(ship=ship_lock(ship), organisation=organisation, recorded_by=actor, **details)
    validate(event)
    check_day_in_life(ship, date=event.date)
    transit = transits_of(ship).get(event.transit.casefold())
    if objection := _objection(event, transit):
        raise Invalid(fields=objection)
    event.transit = transit.mark if transit else event.transit
    event.save()
    record(actor=actor, action="cable_transit.recorded", ship=ship, subject=event, summary=f"Cable transits. {event}")
    return event


def _objection(event: TransitEvent, transit: Transit | None) -> dict[str, str]:
    if not event.transit:
        return {} if event.kind == Kind.EXAMINED else {"transit": "Give the transit's mark."}
    if transit is None and event.kind != Kind.INSTALLED:
        return {"transit": "No transit has this mark. Record it as installed first."}
    if transit is None:
        return {} if event.location else {"location": "Say where the new transit is."}
    if event.date < transit.last.date:
        return {"date": f"This is before the transit's last entry, of {transit.last.date}."}
    if transit.removed != (event.kind == Kind.INSTALLED) and event.kind != Kind.EXAMINED:
        return {"transit": "This transit has been removed." if transit.removed else "This mark is taken."}
    if event.kind == Kind.CLOSED and not transit.is_open:
        return {"kind": "This transit is not open."}
    if event.kind in (Kind.OPENED, Kind.EXAMINED) and transit.is_open:
        return {"kind": "This transit is open. Record its closing first."}
    return {}

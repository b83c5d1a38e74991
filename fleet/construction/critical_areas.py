from typing import Any

from django.db import transaction
from django.db.models import QuerySet

from fleet.accounts.models import User
from fleet.actions import Made
from fleet.construction.common import BUILDERS, begin, made
from fleet.construction.models import CriticalArea
from fleet.errors import validate
from fleet.ships.models import Ship


def critical_areas_of(ship: Ship) -> QuerySet[CriticalArea]:
    return ship.critical_areas.filter(withdrawn_because="").select_related("space").order_by("id")


@transaction.atomic
def critical_area_add(*, actor: User, ship: Ship, **details: Any) -> Made:
    validate(area := CriticalArea(ship=begin(actor, ship, BUILDERS), recorded_by=actor, **details))
    area.save()
    return made(actor, ship, "critical_area.added", f"Added the critical area “{area}”", [area], after=details)

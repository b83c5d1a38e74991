"""Once class has begun to survey a ship, its owner cannot change what the surveys go by."""

from typing import Any

from django.dispatch import receiver

from fleet.accounts.models import User
from fleet.errors import Forbidden
from fleet.ships.models import Ship
from fleet.ships.services import may_set_class_status
from fleet.ships.signals import ship_changed, spaces_changed
from surveys.cycle.models import CalendarStart

RULED_BY = {
    *("ship_type", "hull_construction", "society", "contract_date", "keel_date", "delivery_date"),
    *("rule_length_m", "load_line_length_m", "breadth_m", "depth_m", "draught_m", "block_coefficient"),
    *("gross_tonnage", "deadweight_t"),
    # Of a space.
    *("kind", "arrangement", "fore_frame"),
}


@receiver([ship_changed, spaces_changed])
def _keep_to_class(ship: Ship, actor: User, changed: set[str], **_: Any) -> None:
    if changed.isdisjoint(RULED_BY) or may_set_class_status(actor, ship):
        return
    if CalendarStart.objects.filter(ship=ship).exists() or ship.inspections.filter(by_class=True).exists():
        raise Forbidden(
            "The ship's surveys go by its type, dates, dimensions and tonnage, and by the kind and place of each "
            "space. "
            "Ask a surveyor to change them."
        )

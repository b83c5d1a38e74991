"""The ways round a delivery, and round the rules that a ship is built to, that are closed."""

from typing import Any

from django.dispatch import receiver

from fleet.accounts.models import User
from fleet.construction.coating_services import actions_raise
from fleet.construction.models import Build
from fleet.errors import Conflict, Forbidden
from fleet.ships.models import Ship
from fleet.ships.services import may_set_class_status
from fleet.ships.signals import ship_changed, spaces_changed
from surveys.cycle.guards import RULED_BY


@receiver([ship_changed, spaces_changed])
def _keep_to_the_build(ship: Ship, actor: User, changed: set[str], **_: Any) -> None:
    if not (build := Build.objects.filter(ship=ship).first()):
        return
    if (
        "delivery_date" in changed
        and ship.delivery_date != ship.baselines.filter(number=1).values_list("date", flat=True).first()
    ):
        raise Conflict(
            "This ship's construction is followed here, so only its delivery sets this date. Give a planned date "
            "under Construction."
        )
    # The yard enters the date of the keel, until a sister's waiver may rest on it.
    ruling = RULED_BY if ship.waivers.filter(withdrawn_because="").exists() else RULED_BY - {"keel_date"}
    if build.rules and changed & ruling and not may_set_class_status(actor, ship):
        raise Forbidden(
            "The building rules go by the ship's type, dates, size and spaces. Ask a surveyor to change them."
        )
    # The particulars and spaces settle which standard a coating record is held to.
    actions_raise(ship)

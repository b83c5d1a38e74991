from decimal import Decimal
from typing import Any

from django.db.models import QuerySet

from fleet.accounts.models import User
from fleet.manuals.models import InstrumentTest, Modification, Revision, StatedCategory
from fleet.ships.access import ships_for
from fleet.ships.models import Ship
from fleet.structure.access import READERS
from rulecore.girder import StillWater
from rulecore.loading.curves import value_at
from rulecore.loading.values import LIMIT_NAMES, Case, LoadingShip

MAIN_DATA = {
    "ship_type": "type",
    "rule_length_m": "rule length",
    "breadth_m": "breadth",
    "depth_m": "depth",
    "draught_m": "scantling draught",
    "deadweight_t": "deadweight",
}


def revisions_for(user: User) -> QuerySet[Revision]:
    return Revision.objects.filter(ship__in=ships_for(user, *READERS))


def modifications_for(user: User) -> QuerySet[Modification]:
    return Modification.objects.filter(ship__in=ships_for(user, *READERS))


def instrument_tests_for(user: User) -> QuerySet[InstrumentTest]:
    return InstrumentTest.objects.filter(revision__ship__in=ships_for(user, *READERS))


def revision_in_force(ship: Ship) -> Revision | None:
    return ship.manual_revisions.filter(status=Revision.Status.APPROVED).first()


def original_revision(ship: Ship) -> Revision | None:
    """The first that was approved."""
    return ship.manual_revisions.exclude(approved_on=None).order_by("reviewed_at", "id").first()


def open_modifications(ship: Ship) -> QuerySet[Modification]:
    """Those that no approved revision has taken in, oldest first."""
    return ship.modifications.filter(covered_by=None, withdrawn_because="").order_by("date", "id")


def still_water_at(ship: Ship, x_m: float) -> StillWater | None:
    """The approved sea-going limits of the revision in force. There are none beyond its stated positions."""
    if (revision := revision_in_force(ship)) is None:
        return None
    limits: dict[str, Any] = {name: value_at(revision.manual.curve(Case.SEA, name), x_m) for name in LIMIT_NAMES}
    if all(value is None for value in limits.values()):
        return None
    return StillWater(**limits, source=f"Loading manual {revision}, approved {revision.approved_on}")


def main_data(ship: Ship) -> dict[str, str | float]:
    """The particulars that a manual rests on, so far as they are entered."""
    given = {name: value for name in MAIN_DATA if (value := getattr(ship, name))}
    return {name: value if isinstance(value, str) else float(value) for name, value in given.items()}


def unexplained_changes(ship: Ship, revision: Revision) -> list[str]:
    """How the main data differ from those at approval, or at the last modification recorded since."""
    since = open_modifications(ship).filter(recorded_at__gte=revision.reviewed_at).exclude(kind="trade")
    was, now = (since.order_by("id").last() or revision).main_data, main_data(ship)
    return [
        f"{MAIN_DATA[name]} from {_words(value)} to {_words(now.get(name, 'none'))}"
        for name, value in was.items()
        if now.get(name) != value
    ]


def loading_ship(ship: Ship) -> LoadingShip:
    stated = StatedCategory.objects.filter(ship=ship).first()
    return loading_ship_of(ship, stated.category if stated else "")


def loading_ship_of(ship: Ship, category: str = "") -> LoadingShip:
    names = ("rule_length_m", "load_line_length_m", "breadth_m", "draught_m", "block_coefficient", "deadweight_t")
    figures: dict[str, Any] = {name: _float(getattr(ship, name)) for name in names}
    return LoadingShip(
        ship_type=ship.ship_type,
        society=ship.society,
        csr=ship.csr,
        hull_construction=ship.hull_construction,
        category=category,
        contracted_on=ship.contract_date,
        **figures,
    )


def _float(value: Decimal | int | None) -> float | None:
    return None if value is None else float(value)


def _words(value: str | float) -> str:
    return value.replace("_", " ") if isinstance(value, str) else f"{value:g}"

"""What the services of a ship's construction share."""

import copy
import datetime
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from django.db import models, transaction

from fleet.accounts.models import User
from fleet.actions import Made
from fleet.construction.models import Build
from fleet.errors import Conflict, require_text
from fleet.history.services import record
from fleet.manuals.selectors import loading_ship
from fleet.ships.access import Role, require_role
from fleet.ships.models import Ship
from fleet.ships.services import check_day_in_life, ship_lock
from rulecore.construction import Newbuilding, RuleSet, Solas, propose_edition
from rulecore.loading.requirements import requirements

CLASS = (Role.SURVEYOR,)
BUILDERS = (Role.SURVEYOR, Role.YARD)
PARTIES = (Role.SURVEYOR, Role.YARD, Role.OWNER)
_PARTICULARS = (
    "ship_type",
    "society",
    "hull_construction",
    "rule_length_m",
    "load_line_length_m",
    "depth_m",
    "gross_tonnage",
    "deadweight_t",
)


def build_of(ship: Ship) -> Build:
    """Unsaved, with the defaults, for a ship whose construction is not followed here."""
    return Build.objects.filter(ship=ship).first() or Build(ship=ship)


def newbuilding_of(build: Build) -> Newbuilding:
    """Until a surveyor has chosen its rules, it is held to those that its dates propose."""
    ship, own = build.ship, ("planned_delivery_on", "solas", "tests_by_iacs")
    described = {
        **{name: getattr(ship, name) for name in _PARTICULARS},
        **{name: getattr(build, name) for name in Build.FACTS if name not in own},
        "solas": Solas(build.solas),
        "contracted_on": ship.contract_date,
        "keel_laid_on": ship.keel_date,
        "delivered_on": ship.delivery_date or build.planned_delivery_on,
    }
    chosen = ship.csr or build.rules
    return Newbuilding(
        **described, rules=RuleSet(chosen) if chosen else propose_edition(Newbuilding(**described)).rules
    )


def needs_manual(ship: Ship) -> bool | None:
    return requirements(loading_ship(ship)).manual.required


def check_day_in_yard(ship: Ship, **days: datetime.date) -> None:
    """Blocks are built, tested and coated before the keel is laid, so the yard's record runs from the contract."""
    unlaid = copy.copy(ship)
    unlaid.keel_date = None if ship.contract_date else ship.keel_date
    check_day_in_life(unlaid, **days)


def begin(actor: User, ship: Ship, roles: Sequence[Role]) -> Ship:
    """Check the role and lock the ship, in a service's transaction."""
    require_role(actor, ship, *roles)
    return ship_lock(ship)


def made(
    actor: User,
    ship: Ship,
    action: str,
    summary: str,
    rows: Sequence[models.Model],
    *,
    notes: Iterable[str] = (),
    **entry: Any,
) -> Made:
    """Record it in the history, and say so."""
    after = {name: _plain(value) for name, value in entry.pop("after", {}).items()} | {"ids": [row.pk for row in rows]}
    record(
        actor=actor,
        action=action,
        ship=ship,
        subject=rows[0] if len(rows) == 1 else None,
        summary=summary,
        after=after,
        **entry,
    )
    return Made(summary, list(notes), [row.pk for row in rows])


def _plain(value: Any) -> Any:
    return value.pk if isinstance(value, models.Model) else value


def named(rows: Sequence[object], plural: str) -> str:
    return str(rows[0]) if len(rows) == 1 else f"{len(rows):,} {plural}"


def given(values: Mapping[str, Any]) -> dict[str, Any]:
    """For a change to many rows at once, in which a field left blank stays as it is."""
    return {name: value for name, value in values.items() if value not in (None, "")}


@transaction.atomic
def entry_withdraw(*, actor: User, entry: Any, reason: str) -> Made:
    """Set aside a test, waiver, coating record or critical area. It stays on the record."""
    ship = begin(actor, entry.ship, CLASS)
    require_text(reason=reason)
    if not type(entry).objects.filter(pk=entry.pk, withdrawn_because="").update(withdrawn_because=reason):
        raise Conflict("It has been withdrawn already.")
    return made(actor, ship, "construction.withdrawn", f"Withdrew: {entry}", [entry], reason=reason)

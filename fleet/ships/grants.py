"""Granting and ending an organisation's access to a ship."""

from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from fleet.accounts.models import Invitation, Organisation, User
from fleet.accounts.organisations import organisation_create
from fleet.errors import Conflict, Forbidden
from fleet.history.services import record
from fleet.ships.access import MANAGING_KINDS, Kind, organisations_on, require_access_manager
from fleet.ships.models import Access, Ship
from fleet.ships.services import ship_lock


def candidates_for(user: User, ship: Ship) -> QuerySet[Organisation]:
    """The organisations that could be given the ship. Only those who manage its access see this directory."""
    require_access_manager(user, ship)
    in_use = Organisation.objects.exclude(pk__in=Organisation.objects.stand_ins())
    return in_use.exclude(pk__in=ship.accesses.current().values("organisation"))


@transaction.atomic
def access_grant(*, actor: User, ship: Ship, organisation: Organisation) -> Access:
    """Give an organisation the role that goes with its kind."""
    ship_lock(ship)
    manager = require_access_manager(actor, ship)
    if ship.accesses.current().filter(organisation=organisation).exists():
        raise Conflict(f"{organisation} already has access to {ship}.")
    if organisation.is_society and (society := organisations_on(ship, Kind.SOCIETY).first()):
        raise Conflict(f"A ship has one society at a time. End the access of {society} first.")
    return access_add(actor, manager, ship, organisation)


def access_add(actor: User, manager: Organisation, ship: Ship, organisation: Organisation) -> Access:
    """For a service that has made its checks."""
    access = Access.objects.create(ship=ship, organisation=organisation, role=organisation.kind, granted_by=actor)
    record(
        actor=actor,
        action="access.granted",
        ship=ship,
        organisation=manager,
        subject=access,
        summary=f"Gave {organisation} access as {access.get_role_display().lower()}",
        after={"organisation": organisation.name, "role": access.role},
    )
    return access


@transaction.atomic
def access_invite(*, actor: User, ship: Ship, name: str, kind: str, email: str) -> tuple[Access, Invitation, str]:
    """Give the ship to an organisation that is new to Hullbook, and invite its first administrator."""
    manager = require_access_manager(actor, ship)
    if kind == Kind.SOCIETY:
        raise Forbidden("A society cannot be invited. A site administrator adds it.")
    invitation, secret = organisation_create(actor=actor, name=name, kind=kind, email=email, introduced_by=manager)
    return access_grant(actor=actor, ship=ship, organisation=invitation.organisation), invitation, secret


@transaction.atomic
def access_end(*, actor: User, access: Access, reason: str = "") -> Access:
    ship = ship_lock(access.ship)
    manager = require_access_manager(actor, ship)
    access.refresh_from_db()
    if access.ended_at:
        raise Conflict("This access has already ended.")
    access_close(actor, manager, access, reason)
    require_a_manager(ship)
    return access


def require_a_manager(ship: Ship) -> None:
    administered = {"organisation__memberships__is_administrator": True, "organisation__memberships__ended_at": None}
    if not ship.accesses.current().filter(role__in=MANAGING_KINDS, **administered).exists():
        raise Conflict("Nobody would be left to manage the ship. Another owner or a society must hold it first.")


def access_close(actor: User, manager: Organisation, access: Access, reason: str) -> None:
    """For a service that has made its checks."""
    access.ended_at, access.ended_by = timezone.now(), actor
    access.save(update_fields=["ended_at", "ended_by"])
    # The ship's own history is closed to them from now, so they are told in theirs.
    lost: dict[str, Any] = {"summary": f"Its access to {access.ship} has ended", "before": {"ship": access.ship_id}}
    record(actor=None, action="access.lost", organisation=access.organisation, subject=access, **lost)
    record(
        actor=actor,
        action="access.ended",
        ship=access.ship,
        organisation=manager,
        subject=access,
        summary=f"Ended the access of {access.organisation}",
        before={"organisation": access.organisation.name, "role": access.role},
        reason=reason,
    )

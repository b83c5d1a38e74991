"""The people and organisations that an archive names. A name never makes one of them somebody here."""

import secrets
from collections.abc import Mapping, Sequence
from itertools import count
from typing import Any

from django.db.models import Value
from django.db.models.functions import Lower
from django.utils import timezone

from fleet.accounts.models import Organisation, User
from fleet.errors import Invalid, validate
from fleet.ships.access import MANAGING_KINDS
from fleet.ships.models import Access, Ship

Plain = Mapping[str, Any]
TAKE_OVER = "Each takes the place of the archive's holder of its kind, with its private plans, drafts and history."


def check_holders(holders: Sequence[Organisation]) -> None:
    if not any(each.kind in MANAGING_KINDS for each in holders):
        raise Invalid("Choose the owner or the society that is to hold the ship here.")
    if len({each.kind for each in holders}) < len(holders):
        raise Invalid("Choose at most one organisation of each kind. Others can be given access afterwards.")


def person_for(plain: Plain) -> User:
    """A name for the record, with no login and no address."""
    username = f"imported-{secrets.token_hex(8)}"
    user = User(username=username, email=f"{username}@imported.invalid", name=plain["name"], is_active=False)
    user.set_unusable_password()
    validate(user)
    user.save()
    return user


def stand_in_for(plain: Plain, taken: Sequence[int]) -> Organisation:
    """An organisation that nobody belongs to or is invited to. One that an earlier import made serves again."""
    for attempt in count():
        suffix = ("", " (imported)")[attempt] if attempt < 2 else f" (imported {attempt})"
        name = plain["name"][: 150 - len(suffix)] + suffix
        same = Organisation.objects.alias(lower=Lower("name")).filter(lower=Lower(Value(name)), kind=plain["kind"])
        if not same.exists():
            break
        if unused := same.stand_ins().exclude(pk__in=taken).first():
            return unused
    organisation = Organisation(name=name, kind=plain["kind"])
    validate(organisation)
    organisation.save()
    return organisation


def places_taken(holders: Sequence[Organisation], former: Sequence[Plain]) -> dict[int, Organisation]:
    """By its id in the archive: which of those that held the ship each holder is said to be."""
    places = {}
    for holder in holders:
        alike = [each for each in former if each["kind"] == holder.kind]
        if len(alike) > 1 and not (alike := [each for each in alike if each["name"] == holder.name]):
            raise Invalid(
                f"The archive has several holders like {holder}, and none of that name, so it is not known which."
            )
        if alike:
            places[alike[0]["id"]] = holder
    return places


def access_hand_over(ship: Ship, holders: Sequence[Organisation], actor: User | None) -> None:
    """Only those that the administrator chose hold the ship."""
    ship.accesses.current().exclude(organisation__in=holders).update(ended_at=timezone.now(), ended_by=actor)
    for holder in holders:
        ship.accesses.current().filter(organisation=holder).exclude(role=holder.kind).delete()
        Access.objects.get_or_create(
            ship=ship, organisation=holder, role=holder.kind, ended_at=None, defaults={"granted_by": actor}
        )

"""Describing tanks, and recording their tests and waivers."""

import datetime
from collections.abc import Sequence
from typing import Any

from django.db import transaction
from django.db.models import ProtectedError

from fleet.accounts.models import User
from fleet.actions import Made
from fleet.construction.common import BUILDERS, CLASS, begin, check_day_in_yard, given, made, named
from fleet.construction.models import Tank, TightnessTest, Waiver
from fleet.construction.tanks import TestBook, tanks_of
from fleet.errors import Conflict, Forbidden, Invalid, validate
from fleet.ships.access import Role, roles_on
from fleet.ships.models import Ship


def _tanks(ship: Ship, keys: Sequence[str], name: str = "tanks") -> list[Tank]:
    rows = {tank.key: tank for tank in tanks_of(ship)}
    if not keys or set(keys) - rows.keys():
        raise Invalid(fields={name: "Choose from the ship's spaces and boundaries."})
    tanks = [rows[key] for key in dict.fromkeys(keys)]
    for tank in tanks:
        if not tank.pk:
            tank.save()
    return tanks


def _faults(ship: Ship, tanks: Sequence[Tank]) -> list[str]:
    return [
        f"{row.tank}: {' '.join(row.tightness.reasons)}"
        for row in TestBook(ship).rows
        if row.tank in tanks and row.tightness.reasons
    ]


@transaction.atomic
def boundary_add(*, actor: User, ship: Ship, name: str, boundary: str) -> Made:
    validate(tank := Tank(ship=begin(actor, ship, BUILDERS), name=name, boundary=boundary))
    if any(str(each).casefold() == name.casefold() for each in tanks_of(ship)):
        raise Invalid(fields={"name": "The ship has a space or a boundary of this name."})
    tank.save()
    return made(actor, ship, "tank.added", f"Added {tank}, to be tested", [tank])


@transaction.atomic
def boundaries_remove(*, actor: User, ship: Ship, tanks: Sequence[str], reason: str) -> Made:
    """Those that were added by mistake. A space is removed under Spaces."""
    ship = begin(actor, ship, CLASS)
    chosen = _tanks(ship, tanks)
    if any(tank.space_id for tank in chosen):
        raise Invalid(fields={"tanks": "Only a boundary that was added here can be removed."})
    done = made(actor, ship, "tank.removed", f"Removed {named(chosen, 'boundaries')}", chosen, reason=reason)
    try:
        ship.tanks.filter(pk__in=done.ids).delete()
    except ProtectedError:
        raise Conflict("A boundary that has had a test or a waiver cannot be removed.") from None
    return done


@transaction.atomic
def tanks_describe(*, actor: User, ship: Ship, tanks: Sequence[str], **details: Any) -> Made:
    """A surveyor's test was judged on these figures, so from then on only a surveyor changes one that is entered."""
    ship, changes = begin(actor, ship, BUILDERS), given(details)
    chosen, is_class = _tanks(ship, tanks), Role.SURVEYOR in roles_on(actor, ship)
    check_day_in_yard(ship, **{name: changes[name] for name in changes.keys() & {"coated_on"}})
    if not changes:
        raise Invalid("Fill in what is to change.")
    if "boundary" in changes and not is_class:
        raise Forbidden("Only a surveyor chooses what a space is tested as.")
    for tank in chosen:
        entered = {name: getattr(tank, name) for name in changes} | {"sea_water": bool(tank.sea_water)}
        altered = [name for name in changes if entered[name] not in (None, changes[name])]
        if altered and not is_class and (tank.tests.filter(witnessed=True).exists() or tank.waivers.exists()):
            raise Forbidden(f"A surveyor has dealt with {tank}, so only a surveyor can change its figures.")
        for name, value in changes.items():
            setattr(tank, name, value)
        validate(tank)
        tank.save()
    return made(
        actor, ship, "tank.changed", f"Changed the test particulars of {named(chosen, 'tanks')}", chosen, after=changes
    )


@transaction.atomic
def tests_record(*, actor: User, ship: Ship, tanks: Sequence[str], date: datetime.date, **figures: Any) -> Made:
    """It counts as witnessed when a surveyor records it."""
    ship = begin(actor, ship, BUILDERS)
    check_day_in_yard(ship, date=date)
    chosen, witnessed = _tanks(ship, tanks), Role.SURVEYOR in roles_on(actor, ship)
    tests = [
        TightnessTest(ship=ship, tank=tank, date=date, witnessed=witnessed, recorded_by=actor, **figures)
        for tank in chosen
    ]
    for test in tests:
        validate(test)
        test.save()
    return made(
        actor,
        ship,
        "tightness_test.recorded",
        f"Recorded the test of {named(chosen, 'tanks')}",
        tests,
        after=figures,
        notes=_faults(ship, chosen),
    )


@transaction.atomic
def waivers_grant(*, actor: User, ship: Ship, tanks: Sequence[str], similar: str = "", **facts: Any) -> Made:
    """It is recorded whether or not its conditions hold yet, and counts only while they do."""
    ship = begin(actor, ship, CLASS)
    chosen, like = _tanks(ship, tanks), _tanks(ship, [similar], "similar")[0] if similar else None
    if not facts.get("ground") and (
        ruled := [row for row in TestBook(ship).rows if row.tank in chosen and row.required.proof]
    ):
        raise Invalid(fields={"ground": f"The rules ask for a test of {ruled[0].tank}, so give the ground."})
    waivers = [Waiver(ship=ship, tank=tank, similar=like, recorded_by=actor, **facts) for tank in chosen]
    for waiver in waivers:
        validate(waiver)
        waiver.save()
    return made(
        actor,
        ship,
        "waiver.granted",
        f"Recorded a waiver for {named(chosen, 'tanks')}",
        waivers,
        after=facts,
        notes=_faults(ship, chosen),
    )

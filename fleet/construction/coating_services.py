"""Adding to the Coating Technical File. A record that is not acceptable raises a corrective action."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from django.core.files.base import File
from django.db import transaction

from fleet.accounts.models import User
from fleet.actions import Made
from fleet.construction.coatings import coating_rows
from fleet.construction.common import BUILDERS, PARTIES, begin, check_day_in_yard, given, made, named
from fleet.construction.models import CoatingRecord, CoatingSystem, PunchItem
from fleet.construction.punch_list import item_add
from fleet.errors import Forbidden, Invalid, require_text, validate
from fleet.files.services import file_keep
from fleet.ships.access import Role, roles_on
from fleet.ships.models import Ship, Space
from rulecore.construction import Verdict

Kind = CoatingRecord.Kind


def recorders(ship: Ship) -> Sequence[Role]:
    """The file passes to the owner with the ship."""
    return PARTIES if ship.delivery_date else BUILDERS


@transaction.atomic
def systems_set(*, actor: User, ship: Ship, spaces: Sequence[Space], **details: Any) -> Made:
    """Once a space has readings, only a surveyor changes the figures that they are judged by."""
    ship, changes = begin(actor, ship, BUILDERS), given(details)
    is_class, systems = Role.SURVEYOR in roles_on(actor, ship), []
    if not changes:
        raise Invalid("Fill in what is to change.")
    if "standard" in changes and not is_class:
        raise Forbidden("Only a surveyor chooses the standard.")
    if changes.get("flat_area_m2") == 0:
        raise Invalid(fields={"flat_area_m2": "Every space has some flat area. Enter it from the inspection plan."})
    for space in spaces:
        system = ship.coating_systems.filter(space=space).first() or CoatingSystem(ship=ship, space=space)
        is_alternative = changes.get("epoxy") is False or (system.epoxy is False and "nominal_um" in changes)
        if is_alternative and not is_class:
            raise Forbidden("Only a surveyor accepts a system that is not epoxy, and its nominal thickness.")
        defaults = {"nominal_um": 320, "epoxy": True, "product": changes.get("product")}
        altered = any(
            (defaults.get(name) if (was := getattr(system, name)) in (None, "") else was) not in (None, value)
            for name, value in changes.items()
        )
        if altered and not is_class and ship.coating_records.filter(space=space, kind=Kind.FILM).exists():
            raise Forbidden(f"{space} has readings, so only a surveyor can change its coating system.")
        for name, value in changes.items():
            setattr(system, name, value)
        validate(system)
        system.save()
        systems.append(system)
    summary = f"Set the coating system of {named(list(spaces), 'spaces')}"
    return made(actor, ship, "coating_system.set", summary, systems, after=changes, notes=actions_raise(ship))


@transaction.atomic
def coating_record(
    kind: str,
    /,
    *,
    actor: User,
    ship: Ship,
    spaces: Sequence[Space],
    date: Any,
    area: str = "",
    note: str = "",
    file: File | None = None,
    **figures: Any,
) -> Made:
    ship = begin(actor, ship, recorders(ship))
    check_day_in_yard(ship, date=date)
    if kind == Kind.MAINTENANCE:
        require_text(note=note)
    figures = {name: str(value) if isinstance(value, Decimal) else value for name, value in given(figures).items()}
    kept = file_keep(actor=actor, ship=ship, file=file, purpose="coating") if file else None
    details = {"kind": kind, "date": date, "area": area, "note": note, "figures": figures}
    records = [CoatingRecord(ship=ship, space=space, file=kept, recorded_by=actor, **details) for space in spaces]
    for each in records:
        validate(each)
        each.save()
    summary = f"Recorded {Kind(kind).label.lower()} for {named(list(spaces), 'spaces')}"
    return made(actor, ship, "coating_record.recorded", summary, records, after=details, notes=actions_raise(ship))


def actions_raise(ship: Ship) -> list[str]:
    """Under the ship's lock: one for each failing record that has had none. A space's readings share one."""
    if not ship.coating_records.exists():
        return []
    raised, said = set(ship.punch_items.values_list("record", flat=True)), []
    for row in coating_rows(ship):
        earlier_films = sorted(row.films, key=lambda each: each.pk)[:-1]
        for record in row.records:
            found = None if record.pk in raised or record in earlier_films else row.judge(record)
            if found and found.verdict == Verdict.NOT_ACCEPTABLE:
                text = " ".join(
                    f"{each.subject}: {each.working}" for each in found.checks if each.verdict == found.verdict
                )
                said.append(
                    f"{item_add(None, ship, PunchItem.Kind.COATING_ACTION, text, record=record)} is raised. "
                    f"{record}. {text}"
                )
    return said

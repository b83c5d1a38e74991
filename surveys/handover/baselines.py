"""Delivery and major conversion, each of which fixes the steel as built."""

import datetime
from typing import Any

from django.core.files.base import File
from django.db import transaction

from fleet.accounts.models import User
from fleet.actions import Made
from fleet.construction.common import CLASS, begin, build_of, made
from fleet.construction.models import Baseline, Conversion, LifeEvent
from fleet.errors import Conflict, Invalid, validate
from fleet.files.services import file_keep
from fleet.manuals.services import modification_record
from fleet.ships.models import Ship
from fleet.ships.services import check_day_in_life, ship_update
from fleet.structure.models import Member
from rulecore.construction import conversion_date
from rulecore.loading.modifications import ChangeKind
from rulecore.survey.dates import in_words
from surveys.criteria.listing import register_of
from surveys.criteria.register_sheet import export_register
from surveys.cycle.calendar import calendar_start
from surveys.handover.readiness import Readiness
from surveys.strength.selectors import sections_of


@transaction.atomic
def ship_deliver(*, actor: User, ship: Ship, date: datetime.date, note: str = "") -> Made:
    """Refused with what is open, by part. Reservations need a note, and stay with the baseline."""
    ship = begin(actor, ship, CLASS)
    if ship.delivery_date or not build_of(ship).pk:
        raise Conflict("It has been delivered, or its construction is not followed here.")
    readiness = Readiness(ship)
    if obstacles := readiness.obstacles:
        raise Conflict("The ship cannot be delivered while these are open.", obstacles)
    check_day_in_life(ship, date=date)
    dated = (ship.life_events, ship.tightness_tests, ship.coating_records)
    if date < (
        last := max(
            (day for rows in dated for day in rows.filter(withdrawn_because="").values_list("date", flat=True)),
            default=date,
        )
    ):
        raise Invalid(fields={"date": f"The yard's record runs to {last}."})
    if readiness.reservations and not note.strip():
        raise Invalid(
            fields={"note": ["Say why the ship can be delivered with these reservations.", *readiness.reservations]}
        )
    baseline = _fix(actor, ship, date, reservations=readiness.reservations, note=note)
    ship = ship_update(actor=actor, ship=ship, delivery_date=date)
    calendar_start(actor=actor, ship=ship, period_from=date)
    summary = f"{ship} is delivered. Its baseline is fixed, and its survey calendar has begun"
    return made(
        actor,
        ship,
        "ship.delivered",
        summary,
        [baseline],
        reason=note,
        after={"register_sha256": baseline.register.sha256},
    )


def _as_built(ship: Ship) -> tuple[dict[str, list[Any]], dict[str, Any]]:
    members = {
        str(pk): values
        for pk, *values in register_of(ship).filter(as_built_um__gt=0).values_list("id", *Member.AS_BUILT)
    }
    return members, {
        frame: {"half": half, "plates": plates}
        for frame, half, plates in sections_of(ship).values_list("frame", "half", "plates")
    }


def _fix(actor: User, ship: Ship, date: datetime.date, **details: Any) -> Baseline:
    """Members added during a conversion are new on this day. Any others date from delivery."""
    number, (members, sections) = ship.baselines.count() + 1, _as_built(ship)
    with export_register(ship) as file:
        register = file_keep(actor=actor, ship=ship, file=File(file, f"Baseline {number}.xlsx"), purpose="baseline")
    unfixed = register_of(ship).filter(as_built_um__gt=0, fitted_on=None)
    if conversion := details.get("conversion"):
        unfixed.filter(pk__gt=conversion.last_member).update(fitted_on=date)
    unfixed.update(fitted_on=ship.delivery_date or date)
    return ship.baselines.create(
        number=number, date=date, fixed_by=actor, register=register, members=members, sections=sections, **details
    )


def changed_since(baseline: Baseline) -> list[str]:
    """Where the register and the sections now say otherwise."""
    members, sections = _as_built(baseline.ship)
    differing = [int(pk) for pk, values in baseline.members.items() if members.get(pk) != values]
    frames = [f"Section at frame {frame}" for frame, drawn in baseline.sections.items() if sections.get(frame) != drawn]
    return [*frames, *map(str, Member.objects.filter(pk__in=differing[:200]))]


@transaction.atomic
def conversion_begin(*, actor: User, ship: Ship, **details: Any) -> Made:
    ship = begin(actor, ship, CLASS)
    if not ship.delivery_date or ship.conversions.filter(completed_on=None).exists():
        raise Conflict("It has not been delivered, or a conversion is under way.")
    conversion = Conversion(ship=ship, last_member=max(ship.members.values_list("pk", flat=True), default=0), **details)
    validate(conversion)
    check_day_in_life(ship, begun_on=conversion.begun_on)
    if conversion.begun_on < (since := max([ship.delivery_date, *ship.baselines.values_list("date", flat=True)])):
        raise Invalid(fields={"begun_on": f"This is before its delivery or last conversion, on {since}."})
    if conversion.contracted_on and conversion.contracted_on > conversion.begun_on:
        raise Invalid(fields={"contracted_on": "This is after work began."})
    conversion.save()
    return made(actor, ship, "conversion.begun", "A major conversion has begun", [conversion], after=details)


@transaction.atomic
def conversion_abandon(*, actor: User, ship: Ship, reason: str) -> Made:
    """The last baseline stands. As-built figures that were changed meanwhile are not put back."""
    ship = begin(actor, ship, CLASS)
    if not (conversion := ship.conversions.filter(completed_on=None).first()):
        raise Conflict("No conversion is under way.")
    done = made(actor, ship, "conversion.abandoned", f"Abandoned: {conversion}", [conversion], reason=reason)
    conversion.delete()
    return done


@transaction.atomic
def conversion_complete(*, actor: User, ship: Ship, date: datetime.date) -> Made:
    """The loading manual then needs approving again."""
    ship = begin(actor, ship, CLASS)
    if not (conversion := ship.conversions.filter(completed_on=None).first()):
        raise Conflict("No conversion is under way.")
    check_day_in_life(ship, date=date)
    if date < conversion.begun_on:
        raise Invalid(fields={"date": f"Work began on {conversion.begun_on}."})
    readiness = Readiness(ship)
    if obstacles := {code: said for code, said in readiness.obstacles.items() if code in ("design", "punch_list")}:
        raise Conflict("The conversion cannot be completed while these are open.", obstacles)
    conversion.completed_on = date
    conversion.save()
    ruled = conversion_date(contracted_on=conversion.contracted_on, begun_on=conversion.begun_on, completed_on=date)
    note = f"{conversion.description} Its rules are those of {in_words(ruled.day)}. {ruled.reason}"
    unknown = [str(each) for part in readiness.parts if part.code == "design" for each in part.reservations]
    baseline = _fix(actor, ship, date, conversion=conversion, note=note, reservations=unknown)
    ship.life_events.create(
        kind=LifeEvent.Kind.CONVERTED, date=date, note=conversion.description[:1000], recorded_by=actor
    )
    modification_record(
        actor=actor, ship=ship, kind=ChangeKind.CONVERSION.value, date=date, description=conversion.description
    )
    return made(
        actor,
        ship,
        "conversion.completed",
        f"{baseline} is fixed, and the loading manual is sent for review",
        [baseline],
    )

"""Keeps the sections' results up to date."""

from typing import Any

from django.db import transaction
from django.db.models import F
from django.dispatch import receiver

from fleet.history.services import record
from fleet.jobs.models import Job
from fleet.jobs.services import job_handler
from fleet.manuals.signals import manual_changed
from fleet.rehearsal import current_rehearsal
from fleet.ships.models import Ship
from fleet.ships.services import ship_lock
from fleet.ships.signals import ship_changed
from surveys.flags.models import Flag
from surveys.flags.services import Concern, flags_set
from surveys.gauging.signals import condition_settled
from surveys.strength.calculation import calculate
from surveys.strength.models import Section
from surveys.strength.selectors import sections_of
from surveys.strength.services import ASSESS_JOB, sections_outdated
from surveys.strength.signals import girder_assessed


@job_handler(ASSESS_JOB)
def assess(job: Job) -> None:
    """Calculated without a lock. A section whose inputs change meanwhile is left stale for the next job."""
    assert job.ship is not None
    stale = list(sections_of(job.ship).exclude(assessed_version=F("version")).select_related("ship"))
    outcomes = [(section, calculate(section)) for section in stale]
    with transaction.atomic():
        ship = ship_lock(job.ship)
        for section, outcome in outcomes:
            current = Section.objects.filter(pk=section.pk, version=section.version)
            was, now = (
                {name: values[name] for name in ("verdict", "provisional")} for values in (vars(section), outcome)
            )
            if (
                current.exclude(assessed_version=section.version).update(assessed_version=section.version, **outcome)
                and was != now
            ):
                summary = (
                    f"{section}: {Section.Verdict(now['verdict']).label.lower()}"
                    + ", provisionally" * now["provisional"]
                )
                record(
                    actor=None,
                    action="section.assessed",
                    ship=ship,
                    subject=section,
                    summary=summary,
                    before=was,
                    after=now,
                )
        concerns = {
            str(section.pk): Concern(
                f"At frame {section.frame} the hull girder {'provisionally ' * section.provisional}does not "
                "meet its criteria as gauged.",
                section.get_absolute_url(),
                clause=_failed_clause(section),
            )
            for section in sections_of(ship).filter(verdict=Section.Verdict.FAILED).defer("plates")
        }
        flags_set(ship=ship, kind=Flag.Kind.HULL_GIRDER, concerns=concerns)
        girder_assessed.send(sender=Ship, ship=ship)


def _failed_clause(section: Section) -> str:
    checks = section.result["girder"]["checks"]
    failed = [check["clause"] for check in checks if check["decides"] and check["passed"] is False]
    return next((clause["text"][:200] for clause in failed if clause), "")


@receiver([condition_settled, ship_changed, manual_changed])
def _inputs_changed(ship: Ship, actor: Any = None, **_: Any) -> None:
    if not current_rehearsal.get():
        sections_outdated(ship, actor)

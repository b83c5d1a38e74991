"""Making a repair plan, changing it, and turning it into repair records."""

import datetime
from collections import defaultdict
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from django.db import transaction
from django.utils import timezone

from fleet.accounts.models import User
from fleet.errors import Conflict, Invalid, validate
from fleet.history.services import record
from fleet.jobs.services import job_enqueue
from fleet.ships.access import require_role
from fleet.ships.models import Ship
from fleet.ships.services import check_day_in_life, ship_lock
from rulecore.grades import NORMAL_YIELD_MPA, yield_of
from rulecore.survey.calendar import PERIOD_YEARS
from rulecore.survey.dates import add_months, add_years
from rulecore.survey.procedure import LONGEST_SPECIAL_MONTHS
from surveys.cycle.records import record_of
from surveys.gauging.standing import SAME_CAMPAIGN
from surveys.repair_plans.models import RepairPlan
from surveys.repair_plans.selectors import PLANNERS, bill_of
from surveys.repairs.models import Extent, Repair
from surveys.repairs.services import MAX_MEMBERS, repair_record

PROPOSE_JOB = "repair_plans.propose"
MAX_YEARS_AHEAD = 20


def next_docking(ship: Ship) -> datetime.date:
    """When the next bottom survey is due, or else today."""
    today = timezone.localdate()
    calendar = record_of(ship, today).calendar
    return max([today, *(each.due_on for each in calendar.outstanding if each.kind == "bottom")]) if calendar else today


def following_special(ship: Ship, docking_on: datetime.date) -> datetime.date:
    """A docking within a special survey's window is taken to be that survey's. With no calendar, five years on."""
    calendar = record_of(ship, timezone.localdate()).calendar
    due_on = calendar.period_to if calendar else docking_on
    while add_months(due_on, -LONGEST_SPECIAL_MONTHS) <= docking_on:
        due_on = add_years(due_on, PERIOD_YEARS)
    return due_on


@transaction.atomic
def plan_create(*, actor: User, ship: Ship, **settings: Any) -> RepairPlan:
    """The rates default to those of the organisation's last plan."""
    organisation = require_role(actor, ship, *PLANNERS)
    rates = RepairPlan.objects.filter(organisation=organisation).order_by("id").values(*RepairPlan.RATES).last() or {}
    plan = RepairPlan(ship=ship, organisation=organisation, **{"lasts_until": None, **rates, **settings})
    _save(plan)
    _record(actor, plan, "created", f"Began the repair plan {plan}", after=settings)
    return _queue(actor, plan)


@transaction.atomic
def plan_update(*, actor: User, plan: RepairPlan, **settings: Any) -> RepairPlan:
    """Change its settings, if any are given, and work out its proposal again."""
    plan = _locked(actor, plan)
    moved = settings.get("docking_on", plan.docking_on) != plan.docking_on
    kept = settings.get("lasts_until", plan.lasts_until) == plan.lasts_until
    if moved and kept and plan.lasts_until == following_special(plan.ship, plan.docking_on):
        settings["lasts_until"] = None  # It was the default, so it follows the docking.
    for name, value in settings.items():
        setattr(plan, name, value)
    _save(plan)
    _record(actor, plan, "changed", f"Changed the repair plan {plan}", after=settings)
    return _queue(actor, plan)


def _save(plan: RepairPlan) -> None:
    today = timezone.localdate()
    if not add_years(today, -1) <= plan.docking_on <= add_years(today, MAX_YEARS_AHEAD):
        raise Invalid(fields={"docking_on": f"Give a day from a year ago to {MAX_YEARS_AHEAD} years ahead."})
    plan.lasts_until = plan.lasts_until or following_special(plan.ship, plan.docking_on)
    if not plan.docking_on <= plan.lasts_until <= add_years(plan.docking_on, MAX_YEARS_AHEAD):
        raise Invalid(fields={"lasts_until": f"Give a day within {MAX_YEARS_AHEAD} years after the docking."})
    validate(plan)
    plan.save()


def _queue(actor: User, plan: RepairPlan) -> RepairPlan:
    plan.job = job_enqueue(kind=PROPOSE_JOB, arguments={"plan": plan.pk}, ship=plan.ship, actor=actor)
    plan.save(update_fields=["job"])
    return plan


@transaction.atomic
def plan_adjust(
    *,
    actor: User,
    plan: RepairPlan,
    members: Sequence[int],
    action: str,
    length_mm: int | None = None,
    breadth_mm: int | None = None,
) -> RepairPlan:
    """`action` is "add", "drop", or "size", which gives each of them this length and breadth in this plan only."""
    plan, chosen = _locked(actor, plan), set(members)
    if not chosen or chosen - set(plan.ship.members.filter(registered=True).values_list("pk", flat=True)):
        raise Invalid(fields={"members": "Choose from the ship's members."})
    if action == "size":
        if not (length_mm and breadth_mm):
            raise Invalid(fields={"length_mm": "Give both the length and the breadth."})
        plan.sizes |= {str(member): [length_mm, breadth_mm] for member in chosen}
    elif action == "add":
        plan.added, plan.dropped = sorted({*plan.added} | chosen), sorted({*plan.dropped} - chosen)
    else:
        plan.added, plan.dropped = sorted({*plan.added} - chosen), sorted({*plan.dropped} | chosen)
    plan.save(update_fields=["added", "dropped", "sizes"])
    _record(actor, plan, "adjusted", f"Changed the members of the repair plan {plan}", after={action: sorted(chosen)})
    return plan


@transaction.atomic
def plan_record_done(*, actor: User, plan: RepairPlan, date: datetime.date, grade: str = "") -> RepairPlan:
    """One renewal for each grade and thickness, for a surveyor to accept. `grade` is for members that have none."""
    plan = _locked(actor, plan)
    if plan.status != "ready" or not (lines := bill_of(plan).lines):
        raise Conflict("The plan has no members, or is being worked out.")
    check_day_in_life(plan.ship, date=date)
    if unknown := [line.name for line in lines if not line.thickness_mm]:
        raise Conflict(f"The thickness of {unknown[0]} is not known. Drop it, and record its repair on its own.")
    if not grade and (ungraded := sum(not line.grade for line in lines)):
        raise Invalid(fields={"grade": f"Give the grade for the members that have none: {ungraded:,}."})
    if (yield_of(grade) or 0) <= NORMAL_YIELD_MPA and (
        strong := [line for line in lines if line.high_tensile and not line.grade]
    ):
        raise Invalid(fields={"grade": f"{strong[0].name} is of higher-strength steel. Give a grade such as AH36."})
    # The owner and the yard may each have a plan for the same docking.
    recorded = Extent.objects.filter(
        repair__ship=plan.ship,
        repair__kind__in=Repair.NEW_STEEL,
        repair__status__in=(Repair.Status.RECORDED, Repair.Status.ACCEPTED),
        repair__date__range=(date - SAME_CAMPAIGN, date + SAME_CAMPAIGN),
        points=[],
    )
    renewed = set(recorded.values_list("member", flat=True))
    batches = defaultdict(list)
    for line in lines:
        if line.member not in renewed:
            batches[line.grade or grade, Decimal(f"{line.thickness_mm:.3f}")].append(line.member)
    for (steel, thickness_mm), members in batches.items():
        for at in range(0, len(members), MAX_MEMBERS):
            batch = plan.ship.members.filter(pk__in=members[at : at + MAX_MEMBERS])
            details: dict[str, Any] = {"kind": "renewal", "date": date, "grade": steel, "thickness_mm": thickness_mm}
            plan.repairs.add(
                repair_record(actor=actor, ship=plan.ship, members=batch, description="From a repair plan.", **details)
            )
    plan.done_on, plan.done_lines = date, [vars(line) for line in lines]
    plan.save(update_fields=["done_on", "done_lines"])
    _record(actor, plan, "done", f"Recorded the work of the repair plan {plan}")
    return plan


@transaction.atomic
def plan_delete(*, actor: User, plan: RepairPlan) -> None:
    plan = _locked(actor, plan)
    _record(actor, plan, "deleted", f"Deleted the repair plan {plan}")
    plan.delete()


def _locked(actor: User, plan: RepairPlan) -> RepairPlan:
    require_role(actor, plan.ship, *PLANNERS)
    current = ship_lock(plan.ship).repair_plans.filter(pk=plan.pk, done_on=None).first()
    if current is None:
        raise Conflict("This plan's work has been recorded, so it no longer changes.")
    return current


def _record(actor: User, plan: RepairPlan, action: str, summary: str, **more: Any) -> None:
    record(
        actor=actor,
        action=f"repair_plan.{action}",
        ship=plan.ship,
        subject=plan,
        summary=summary,
        private_to=plan.organisation,
        **more,
    )

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from django.db.models import QuerySet

from fleet.accounts.access import memberships_of
from fleet.accounts.models import User
from fleet.ships.access import Role, ships_for
from rulecore.diminution import Verdict
from surveys.forecast.outlook import outlook_of, stamp_of
from surveys.repair_plans.models import RepairPlan
from surveys.repair_plans.proposing import Effect, chosen_members, effects_of
from surveys.repair_plans.steelwork import Line, Steelwork, Total, total_of, totals_by

PLANNERS = (Role.OWNER, Role.SURVEYOR, Role.YARD)


def plans_for(user: User) -> QuerySet[RepairPlan]:
    own = memberships_of(user).values("organisation")
    return RepairPlan.objects.filter(ship__in=ships_for(user, *PLANNERS), organisation__in=own).select_related("job")


@dataclass(frozen=True)
class Bill:
    """`outdated`: the record has changed since the proposal was made. `doubtful`: members outside the plan that are
    suspect, or substantial with no forecast."""

    plan: RepairPlan
    lines: list[Line]
    dropped: list[Line]
    effects: list[Effect]
    outdated: bool = False
    doubtful: int = 0
    is_gauged: bool = True

    @property
    def is_a_floor(self) -> bool:
        """Whether more is likely to be needed than is weighed."""
        return bool(self.total.unknown or self.doubtful or self.plan.proposal.get("no_forecast") or not self.is_gauged)

    @property
    def restorations(self) -> list[dict[str, Any]]:
        """What the proposal found for each section. It `stands` unless a change since has undone it."""
        state = "later" if self.plan.girder_lasts else "after"
        holding = {effect.section.frame for effect in self.effects if getattr(effect, state).holds}
        return [found | {"stands": found["frame"] in holding} for found in self.plan.proposal.get("sections", [])]

    @property
    def total(self) -> Total:
        return total_of(self.plan, self.lines)

    @property
    def totals(self) -> dict[str, list[Total]]:
        return {what: totals_by(self.plan, self.lines, what) for what in ("reason", "space", "steel")}

    @cached_property
    def maybe_twice(self) -> int:
        """Weighed TM2 plates with a TM1 plate of their kind and side in the plan. TM1 gives no frame to tell by."""
        members = self.plan.ship.members.filter(form__in=("TM1", "TM2")).values_list("id", "form", "kind", "side")
        weighed = {line.member for line in self.lines if line.tonnes}
        plates = [(form, kind, side) for pk, form, kind, side in members if pk in weighed]
        distinct = set(plates)
        return sum(form == "TM2" and ("TM1", kind, side) in distinct for form, kind, side in plates)

    @property
    def dropped_but_due(self) -> int:
        return sum(line.reason == "now" for line in self.dropped)


def bill_of(plan: RepairPlan) -> Bill:
    if plan.done_on:
        return Bill(plan, [Line(**line) for line in plan.done_lines], [], [])
    work, members = Steelwork(plan, outlook_of(plan.ship)), chosen_members(plan)
    dropped = work.lines({pk: plan.proposal.get("members", {}).get(str(pk), "added") for pk in plan.dropped})
    outdated = plan.status == "ready" and plan.proposal["stamp"] != stamp_of(plan.ship)[0]
    steel, unforeseen = work.outlook.steel, np.isnan(work.outlook.renewal.likely)
    doubtful = (steel.verdict == Verdict.SUSPECT) | ((steel.verdict == Verdict.SUBSTANTIAL) & unforeseen)
    left_out = len(set(steel.ids[doubtful].tolist()) - members.keys())
    return Bill(plan, work.lines(members), dropped, effects_of(work, members), outdated, left_out, steel.campaigns > 0)

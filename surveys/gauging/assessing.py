"""Works out the stored verdicts, on readings and on members, and brings them up to date."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from django.db.models import IntegerField, Model, QuerySet
from django.db.models.functions import Coalesce
from numpy.typing import NDArray

from fleet import bulk
from fleet.ships.models import Ship
from rulecore.diminution import Criteria, Flags, Ints, Verdict, judge, judge_members, margin_used_permille
from surveys.gauging.judging import Facts, count_verdicts
from surveys.gauging.limits import NEVER, Basis, basis_for
from surveys.gauging.models import Assessment, Decision, Reading, Report

SHEET_FACTS = tuple(
    f"sheet_{name}" for name in ("as_built_um", "voluntary_um", "coat_um", "limit_um", "limit_kind", "limit_stated")
)
FACTS = ("id", "report", "member", "gauged_um", "confirmed", *SHEET_FACTS)
WORKING = ("verdict", "as_built_um", "limit_um", "acceptable_from_um", "coat_um", "margin_used_permille", "source")
MEMBER_WORKING = (*WORKING, "sheet_limit_um", "count", "mean_um", "least_um", "worst_reading", "calculated", "decided")

Figures = dict[str, NDArray[Any]]


def reading_figures(facts: Facts, basis: Basis) -> Figures:
    criteria = basis.limits.criteria
    verdict = np.where(basis.held, Verdict.NOT_ASSESSED, judge(facts["gauged_um"], criteria))
    return working(verdict, facts["gauged_um"], criteria, basis.source_id) | {"held": basis.held}


def member_figures(report: Report, facts: Facts, basis: Basis, pool: Flags) -> Figures:
    """The report's members in order of id, judged on those of their readings in the pool whose steel is still there."""
    members = np.unique(facts["member"][facts["report"] == report.pk])
    standing = basis.replaced_on >= (report.cleared_from.toordinal() if report.cleared_from else NEVER)
    at = np.flatnonzero(pool & standing & np.isin(facts["member"], members))
    figures = pooled_figures(np.searchsorted(members, facts["member"][at]), at, facts, basis) | {"member": members}
    if decisions := Decision.objects.filter(report__campaign=report.campaign_id or 0).order_by("id"):
        position = {member: at for at, member in enumerate(members.tolist())}
        apply_decisions(figures, ((position[d.member_id], d) for d in decisions if d.member_id in position))
    return figures


def pooled_figures(group: Ints, at: Ints, facts: Facts, basis: Basis) -> Figures:
    """A verdict for each group, numbered from 0, of the readings at these positions."""
    criteria = basis.limits.criteria.take(at)
    gauged_um, fitted_on = facts["gauged_um"][at], basis.fitted_on[at]
    counted = ~basis.held[at]
    if fitted_on.any():  # A sound insert must not lift the mean of the older steel around it.
        oldest = np.full(group.max() + 1, NEVER)
        np.minimum.at(oldest, group[counted], fitted_on[counted])
        counted &= (fitted_on == oldest[group]) | (judge(gauged_um, criteria) >= Verdict.SUBSTANTIAL)
    found = judge_members(group, gauged_um, criteria, counted)
    governing = at[found.governing]
    figures = working(found.verdict.copy(), found.mean_um, criteria.take(found.governing), basis.source_id[governing])
    return figures | {
        "sheet_limit_um": facts["sheet_limit_um"][governing],
        "count": found.count,
        "mean_um": found.mean_um,
        "least_um": found.least_um,
        "worst_reading": found.worst_reading,
        "calculated": found.verdict,
        "decided": np.zeros(len(governing), np.int64),
    }


def apply_decisions(figures: Figures, decisions: Iterable[tuple[int, Decision]]) -> None:
    """Oldest first, each with its place in the figures."""
    for at, decision in decisions:
        stricter = decision.verdict > max(decision.calculated, figures["calculated"][at])
        if stricter or all(figures[name][at] == getattr(decision, name) for name in Decision.FIGURES):
            figures["verdict"][at], figures["decided"][at] = decision.verdict, decision.pk


def working(verdict: Ints, thickness_um: Ints, criteria: Criteria, source: Ints) -> Figures:
    used = margin_used_permille(criteria.as_built_um, criteria.limit_um, thickness_um)
    limits = (criteria.as_built_um, criteria.limit_um, criteria.acceptable_from_um(), criteria.coat_um)
    return dict(zip(WORKING, (verdict, *limits, used, source), strict=True))


def tally(report: Report, reading_verdicts: Ints, member_verdicts: Ints) -> None:
    report.counts = count_verdicts(reading_verdicts)
    report.member_counts = count_verdicts(member_verdicts, of_members=True)


def rejudge(ship: Ship, reports: Sequence[Report]) -> None:
    """Judge again the reports in force of one campaign, given in order, and store what differs."""
    facts = bulk.integers(Reading.objects.filter(report__in=reports), *FACTS, *WORKING, "held")
    basis = basis_for(ship, facts, {report.pk: report.cleared_from for report in reports})
    figures = reading_figures(facts, basis)
    store_changes(Reading, facts, figures)
    pool = np.zeros(len(facts["id"]), bool)
    for report in reports:
        own = facts["report"] == report.pk
        pool |= own
        members = member_figures(report, facts, basis, pool)
        store_changes(Assessment, stored_assessments(report.assessments.order_by("member")), members)
        tally(report, figures["verdict"][own], members["verdict"])
        report.stale = False
        report.save(update_fields=["counts", "member_counts", "stale"])


def stored_assessments(assessments: QuerySet[Assessment]) -> Figures:
    rows = assessments.annotate(decided=Coalesce("decision", 0, output_field=IntegerField()))
    return bulk.integers(rows, "id", "member", *MEMBER_WORKING)


def as_columns(figures: Figures) -> dict[str, object]:
    """The figures under the names of their fields."""
    columns: dict[str, object] = {name: values for name, values in figures.items() if name != "decided"}
    if "decided" in figures:
        columns["decision"] = [decision or None for decision in figures["decided"].tolist()]
    return columns


def store_changes(model: type[Model], stored: Figures, figures: Figures) -> None:
    differs = {name: stored[name] != values for name, values in figures.items()}
    rows = np.flatnonzero(np.any(list(differs.values()), axis=0))
    changed = {name: values[rows] for name, values in figures.items() if differs[name].any()}
    bulk.update(model, stored["id"][rows], as_columns(changed))

"""Works out the stored verdicts, on readings and on members, and brings them up to date."""

from collections.abc import Sequence

import numpy as np
from django.db.models import Model, QuerySet
from django.db.models.functions import Coalesce

from fleet import bulk
from fleet.ships.models import Ship
from rulecore.diminution import Criteria, Flags, Ints, Verdict, judge, judge_members, margin_used_permille
from surveys.gauging.judging import count_verdicts
from surveys.gauging.limits import Facts, Limits, limits_for
from surveys.gauging.models import Assessment, Decision, Reading, Report

FACTS = (
    "report",
    "member",
    "gauged_um",
    "held",
    "sheet_as_built_um",
    "sheet_voluntary_um",
    "sheet_coat_um",
    "sheet_limit_um",
    "sheet_limit_kind",
)
WORKING = ("verdict", "as_built_um", "limit_um", "acceptable_from_um", "margin_used_permille", "source")
MEMBER_WORKING = (*WORKING, "count", "mean_um", "least_um", "worst_reading", "calculated", "decided")

Figures = dict[str, Ints]


def reading_figures(facts: Facts, limits: Limits) -> Figures:
    verdict = np.where(facts["held"] > 0, Verdict.NOT_ASSESSED, judge(facts["gauged_um"], limits.criteria))
    return _working(verdict, facts["gauged_um"], limits.criteria, limits.source)


def member_figures(report: Report, facts: Facts, limits: Limits, pool: Flags) -> Figures:
    """The report's members in order of id, judged on those of their readings that are in the pool."""
    members = np.unique(facts["member"][facts["report"] == report.pk])
    at = np.flatnonzero(pool & np.isin(facts["member"], members))
    criteria = limits.criteria.take(at)
    found = judge_members(
        np.searchsorted(members, facts["member"][at]), facts["gauged_um"][at], criteria, facts["held"][at] == 0
    )
    figures = _working(
        found.verdict.copy(), found.mean_um, criteria.take(found.governing), limits.source[at][found.governing]
    )
    figures |= {
        "member": members,
        "count": found.count,
        "mean_um": found.mean_um,
        "least_um": found.least_um,
        "worst_reading": found.worst_reading,
        "calculated": found.verdict,
        "decided": np.zeros(len(members), np.int64),
    }
    for decision in Decision.objects.filter(report=report).order_by("id"):
        index = np.searchsorted(members, decision.member_id)
        if all(figures[name][index] == getattr(decision, name) for name in Decision.FIGURES):
            figures["verdict"][index], figures["decided"][index] = decision.verdict, decision.pk
    return figures


def _working(verdict: Ints, thickness_um: Ints, criteria: Criteria, source: Ints) -> Figures:
    used = margin_used_permille(criteria.as_built_um, criteria.limit_um, thickness_um)
    values = (verdict, criteria.as_built_um, criteria.limit_um, criteria.acceptable_from_um(), used, source)
    return dict(zip(WORKING, values, strict=True))


def tally(report: Report, reading_verdicts: Ints, member_verdicts: Ints) -> None:
    report.counts = count_verdicts(reading_verdicts)
    report.member_counts = count_verdicts(member_verdicts, of_members=True)


def rejudge(ship: Ship, reports: Sequence[Report]) -> None:
    """Judge again the reports in force of one campaign, given in order, and store what differs."""
    facts = bulk.integers(Reading.objects.filter(report__in=reports), "id", *FACTS, *WORKING)
    limits = limits_for(ship, facts)
    figures = reading_figures(facts, limits)
    _store_changes(Reading, facts, figures)
    pool = np.zeros(len(facts["id"]), bool)
    for report in reports:
        own = facts["report"] == report.pk
        pool |= own
        members = member_figures(report, facts, limits, pool)
        _store_changes(Assessment, stored_assessments(report.assessments.all()), members)
        tally(report, figures["verdict"][own], members["verdict"])
        report.stale = False
        report.save(update_fields=["counts", "member_counts", "stale"])


def stored_assessments(assessments: QuerySet[Assessment]) -> Figures:
    rows = assessments.annotate(decided=Coalesce("decision", 0, output_field=Assessment._meta.get_field("count")))
    return bulk.integers(rows.order_by("member"), "id", "member", *MEMBER_WORKING)


def as_columns(figures: Figures) -> dict[str, object]:
    """The figures under the names of their fields."""
    columns: dict[str, object] = {name: values for name, values in figures.items() if name != "decided"}
    if "decided" in figures:
        columns["decision"] = [decision or None for decision in figures["decided"].tolist()]
    return columns


def _store_changes(model: type[Model], stored: Figures, figures: Figures) -> None:
    differs = {name: stored[name] != values for name, values in figures.items()}
    rows = np.flatnonzero(np.any(list(differs.values()), axis=0))
    changed = {name: values[rows] for name, values in figures.items() if differs[name].any()}
    bulk.update(model, stored["id"][rows], as_columns(changed))

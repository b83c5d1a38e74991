"""Which verdict governs each member at each date, and what follows for the ship."""

import datetime
from collections.abc import Iterable
from itertools import groupby
from operator import itemgetter

from django.db.models import Count, Exists, OuterRef, Q, QuerySet

from fleet import bulk
from fleet.ships.models import Ship
from rulecore.diminution import Verdict
from surveys.flags.models import Flag
from surveys.flags.services import Concern, flags_set
from surveys.gauging.assessing import rejudge
from surveys.gauging.models import Assessment, Report


def settle(ship: Ship, campaigns: Iterable[int | None]) -> None:
    """After a change, under the ship's lock: judge these campaigns again, then the ship's condition and flags."""
    reports = list(ship.gauging_reports.in_force().brief())
    for campaign in set(campaigns):
        if of_campaign := [report for report in reports if report.campaign_id == campaign]:
            rejudge(ship, of_campaign)
    witnessed = [report for report in reports if not report.voluntary]
    _set_periods(ship, witnessed)
    concerns = {str(report.pk): concern for report in reports if report.voluntary and (concern := _concern(report))}
    flags_set(ship=ship, kind=Flag.Kind.OWNER_GAUGING, concerns=concerns)


def _set_periods(ship: Ship, reports: list[Report]) -> None:
    """A member's verdict governs from its last day of measurement until the next one's.

    A report that cannot assess a member does not lift an earlier finding against it.
    """
    ship.assessments.filter(governs_from__isnull=False).exclude(report__in=reports).update(
        governs_from=None, governs_until=None
    )
    if len(reports) == 1:
        day = reports[0].measured_to
        reports[0].assessments.exclude(governs_from=day, governs_until=None).update(
            governs_from=day, governs_until=None
        )
        return
    rank = {report.pk: (at, report.measured_to) for at, report in enumerate(reports)}
    stored = Assessment.objects.filter(report__in=reports)
    rows = list(stored.values_list("member", "report", "id", "verdict", "governs_from", "governs_until"))
    rows.sort(key=lambda row: (row[0], rank[row[1]]))
    periods: dict[int, list[datetime.date | None]] = {}
    for _, history in groupby(rows, itemgetter(0)):
        last: list[datetime.date | None] = [None, None]
        standing = Verdict.NOT_ASSESSED.value
        for _, report, assessment, verdict, *_ in history:
            if verdict == Verdict.NOT_ASSESSED and standing > verdict:
                periods[assessment] = [None, None]
            else:
                last[1] = rank[report][1]
                last = periods[assessment] = [rank[report][1], None]
                standing = verdict
    changed = [row[2] for row in rows if list(row[4:]) != periods[row[2]]]
    days = [[day and day.isoformat() for day in periods[assessment]] for assessment in changed]
    bulk.update(Assessment, changed, {"governs_from": [d[0] for d in days], "governs_until": [d[1] for d in days]})


def _concern(report: Report) -> Concern | None:
    """The owner's findings that are worse than the class verdict, where class has not gauged since."""
    by_class = Assessment.objects.governing().filter(member=OuterRef("member"))
    gauged_since = Q(governs_from__gte=report.measured_to) & ~Q(verdict=Verdict.NOT_ASSESSED)
    answered = by_class.filter(gauged_since | Q(verdict__gte=OuterRef("verdict")))
    counts = verdict_counts(report.assessments.filter(~Exists(answered), verdict__gte=Verdict.SUSPECT))
    if not any(counts.values()):
        return None
    found = ", ".join(f"{count:,} {'to renew' if code == 'renew' else code}" for code, count in counts.items() if count)
    return Concern(
        f"The owner's unwitnessed gaugings of {report.measured_to} find members worse than their class verdict: "
        f"{found}. Have them gauged with a surveyor attending.",
        report.get_absolute_url(),
    )


def verdict_counts(assessments: QuerySet[Assessment]) -> dict[str, int]:
    """Worst first, with every verdict present."""
    found = dict(assessments.order_by().values_list("verdict").annotate(members=Count("*")))
    return {verdict.code: found.get(verdict, 0) for verdict in sorted(Verdict, reverse=True)}

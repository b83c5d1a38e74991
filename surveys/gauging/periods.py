"""The dates between which each assessment is its member's class verdict."""

import datetime
from collections import defaultdict
from collections.abc import Sequence
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

from fleet import bulk
from fleet.ships.models import Ship
from rulecore.diminution import Verdict
from surveys.gauging.models import Assessment, Report
from surveys.repairs.models import Extent

# From, and until. An assessment that never governs has neither.
Period = list[datetime.date | None]
_FIELDS = (
    "member",
    "id",
    "verdict",
    "calculated",
    "report",
    "repair",
    "local_corrosion",
    "governs_from",
    "governs_until",
    "contested",
)


class _Event(NamedTuple):
    """A gauging or a repair of one member. They sort into the order in which they take effect."""

    day: datetime.date
    is_repair: bool
    rank: int
    first_day: datetime.date
    campaign: int | None
    assessment: int = 0
    verdict: int = 0
    # A surveyor has made its verdict stricter.
    imposed: bool = False
    # New steel over the whole member.
    renews: bool = False


def set_periods(ship: Ship, witnessed: Sequence[Report]) -> None:
    """`witnessed` is the ship's class reports in force, in order."""
    gone = ship.assessments.filter(governs_from__isnull=False, report__isnull=False).exclude(report__in=witnessed)
    gone.update(governs_from=None, governs_until=None)
    apart = list(ship.assessments.filter(report=None).values_list(*_FIELDS))
    if len(witnessed) == 1 and not apart:
        period = {"governs_from": witnessed[0].measured_to, "governs_until": None, "contested": False}
        witnessed[0].assessments.exclude(**period).update(**period)
        return

    rows = sorted([*Assessment.objects.filter(report__in=witnessed).values_list(*_FIELDS), *apart], key=itemgetter(0))
    reports = {
        report.pk: _Event(report.measured_to, False, rank, report.cleared_from, report.campaign_id)
        for rank, report in enumerate(witnessed)
        if report.cleared_from and report.measured_to
    }
    repairs = {
        (extent.repair_id, extent.member_id): _Event(
            extent.repair.date, True, rank, extent.repair.date, None, renews=not extent.points
        )
        for rank, extent in enumerate(Extent.objects.restarting().filter(repair__ship=ship))
    }
    findings = local_corrosion_periods(ship)
    periods: dict[int, Period] = {}
    for member, of_member in groupby(rows, itemgetter(0)):
        gaugings, replaced = [], []
        for _, assessment, verdict, calculated, report, repair, finding, *_ in of_member:
            outcome = {"assessment": assessment, "verdict": verdict, "imposed": verdict > calculated}
            if report:
                gaugings.append(reports[report]._replace(**outcome))
            elif repair:
                replaced.append(repairs[repair, member]._replace(**outcome))
            else:
                # Local corrosion can make a member worse, but says nothing good of the rest of it.
                periods[assessment] = findings[finding] if verdict > Verdict.ACCEPTABLE else [None, None]
        events = list(gaugings)
        for repair in replaced:
            # A repair made while the gauging went on follows that gauging. An insert is judged on what it left of it.
            last = max((gauging for gauging in gaugings if gauging.first_day <= repair.day), default=repair)
            events.append(repair._replace(day=max(repair.day, last.day), campaign=last.campaign))
        periods |= _in_turn(sorted(events))

    contested = {row[0] for row in apart if row[6] and periods[row[1]][0]}
    changed = [row for row in rows if list(row[7:]) != [*periods[row[1]], row[0] in contested]]
    days = [[day and day.isoformat() for day in periods[row[1]]] for row in changed]
    columns = {"governs_from": [d[0] for d in days], "governs_until": [d[1] for d in days]}
    bulk.update(
        Assessment, [row[1] for row in changed], columns | {"contested": [row[0] in contested for row in changed]}
    )


def lifts(standing: int, verdict: int) -> bool:
    """Whether a later campaign's verdict takes over from the standing one, with no repair between them.

    Steel does not grow, so only a repair or a surveyor lifts "renew", and only they clear a suspect area.
    A report that cannot assess a member lifts no finding at all.
    """
    if standing == Verdict.RENEW:
        return verdict == Verdict.RENEW
    return (
        verdict >= Verdict.SUSPECT
        or standing < Verdict.SUSPECT
        or (standing, verdict) == (Verdict.SUBSTANTIAL, Verdict.ACCEPTABLE)
    )


def _takes_over(standing: _Event, event: _Event) -> bool:
    """An instalment or an insert of the standing verdict's own campaign has seen all the readings behind it."""
    if event.renews:
        return True
    if event.is_repair and (standing.imposed or event.campaign != standing.campaign):
        return event.verdict >= standing.verdict
    return event.campaign == standing.campaign or lifts(standing.verdict, event.verdict)


def _in_turn(events: list[_Event]) -> dict[int, Period]:
    """Each governs until the next that takes over."""
    periods: dict[int, Period] = {}
    standing = None
    for event in events:
        if standing and not _takes_over(standing, event):
            periods[event.assessment] = [None, None]
            continue
        if standing:
            periods[standing.assessment][1] = event.day
        periods[event.assessment], standing = [event.day, None], event
    return periods


def local_corrosion_periods(ship: Ship, *, witnessed: bool = True) -> dict[int, Period]:
    """A finding stands until it is cut out, or a surveyor records the same kind at the same point on a later day.

    A witnessed finding with no point is never taken to have been found again.
    """
    findings = list(ship.local_corrosion.filter(withdrawn=False))
    extents: dict[int, list[Extent]] = defaultdict(list)
    for extent in Extent.objects.restarting().filter(repair__ship=ship) if findings else ():
        extents[extent.member_id].append(extent)
    seen: dict[object, set[datetime.date]] = defaultdict(set)
    for finding in findings:
        seen[finding.spot] |= {finding.found_on} if finding.witnessed else set()
    periods: dict[int, Period] = {}
    for finding in findings:
        ends = [
            day for day in seen[finding.spot] if day > finding.found_on and (finding.point or not finding.witnessed)
        ]
        ends += [
            e.repair.date
            for e in extents[finding.member_id]
            if e.covers(finding.point) and e.repair.date >= finding.found_on
        ]
        periods[finding.pk] = (
            [finding.found_on, min(ends, default=None)] if finding.witnessed == witnessed else [None, None]
        )
    return periods

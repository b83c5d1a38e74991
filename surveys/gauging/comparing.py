"""Checks a report against the ship's earlier ones."""

import datetime
from collections import Counter
from collections.abc import Sequence

import numpy as np
from django.db.models import Q

from fleet import bulk
from rulecore.diminution import Ints, Verdict
from surveys.gauging.models import Reading, Report
from surveys.gauging.periods import lifts
from surveys.gauging.reading.cells import mm_text
from surveys.gauging.reading.copies import Series, find_copies
from surveys.gauging.reading.problems import place_text
from surveys.gauging.reading.report import GaugingReport
from workbooks import address

# Less than this can be the probe standing on another spot of the plate.
GROWTH_UM = 500
_ROUNDING_UM = 100
_FIELDS = (
    "report",
    "member",
    "sheet",
    "row",
    "column",
    "point",
    "gauged_um",
    "held",
    "sheet_as_built_um",
    "sheet_limit_um",
)


class EarlierReadings:
    """The readings of other reports, given in the order in which they were measured."""

    def __init__(self, reports: Sequence[Report]) -> None:
        self.reports = {report.pk: report for report in reports}
        self.rows = [
            row
            for report in reports
            for row in bulk.tuples(Reading.objects.filter(report=report).order_by("id"), *_FIELDS)
        ]

    def check_copies(self, read: GaugingReport) -> None:
        """Warn of runs that repeat an earlier report, or another table of this one."""
        own, start = read.series(), len(self.rows)
        sheets: dict[tuple[int, str], int] = {}
        earlier = np.array(
            [(-1 - sheets.setdefault((r[0], r[2]), len(sheets)), r[4], r[6], r[8]) for r in self.rows], np.int64
        ).reshape(-1, 4)
        series = Series(
            *(
                np.concatenate(pair)
                for pair in zip(earlier.T, (own.table, own.column, own.gauged_um, own.as_built_um), strict=True)
            )
        )
        for copy in find_copies(series, start):
            if copy.original < start:
                report, _, sheet, row, column, *_ = self.rows[copy.original]
                source = f"{place_text(sheet, address(row, column))} of {self.reports[report]}"
            else:
                sheet, row, column = read.place(copy.original - start)
                source = place_text(sheet, address(row, column))
            read.warn_of_copy(type(copy)(copy.first - start, copy.last - start, copy.original, copy.length), source)

    def check_members(self, read: GaugingReport, member_ids: Ints, fitted_on: Ints, before: Sequence[Report]) -> None:
        """Warn where a member has grown since the last of `before` that gauged it, or has other scantlings."""
        wanted, earlier = set(member_ids.tolist()), {report.pk for report in before}
        scantlings: dict[int, tuple[int, int, int]] = {}
        last: dict[int, tuple[int, dict[str, int]]] = {}
        for report, member, _, _, _, point, gauged_um, held, as_built_um, limit_um in self.rows:
            if member not in wanted:
                continue
            if limit_um or member not in scantlings:
                scantlings[member] = (report, as_built_um, limit_um)
            if report in earlier and not held:
                if member not in last or self.reports[last[member][0]].campaign_id != self.reports[report].campaign_id:
                    last[member] = (report, {})
                points = last[member][1]
                points[point] = max(gauged_um, points.get(point, 0))

        readings, told = read.readings, set()
        known = np.flatnonzero(np.isin(member_ids, list(scantlings)))
        columns = (
            member_ids,
            readings.point,
            readings.gauged_um,
            readings.as_built_um,
            readings.limit_um,
            read.held,
            fitted_on,
        )
        for at, member, point, gauged_um, as_built_um, limit_um, held, fitted in zip(
            known.tolist(), *(c[known].tolist() for c in columns), strict=True
        ):
            if member in last and not held and self._same_steel(last[member][0], fitted):
                report, points = last[member]
                was_um = points.get(read.points[point]) or max(points.values())
                if gauged_um - was_um >= GROWTH_UM or was_um < limit_um <= gauged_um:
                    read.problems.warning(
                        "grew",
                        read.place(at),
                        f"The reading {mm_text(gauged_um)} mm is more than the {mm_text(was_um)} mm of "
                        f"{self._named(report)}, and no repair has been accepted. Record the repair, "
                        "or check both readings.",
                    )
            report, was_built_um, was_limit_um = scantlings[member]
            if as_built_um and was_built_um and as_built_um != was_built_um and self._same_steel(report, fitted):
                change = f"as-built thickness is {mm_text(as_built_um)} mm here and {mm_text(was_built_um)} mm"
            elif limit_um and was_limit_um - limit_um > _ROUNDING_UM:
                change = f"limit is {mm_text(limit_um)} mm here, more lenient than the {mm_text(was_limit_um)} mm"
            elif not limit_um and gauged_um < was_limit_um:
                change = (
                    f"sheet gives no limit, and {mm_text(gauged_um)} mm is below the limit of "
                    f"{mm_text(was_limit_um)} mm"
                )
            else:
                continue
            if (row := (*read.place(at)[:2], change)) not in told:
                told.add(row)
                read.problems.warning(
                    "scantling_changed", read.place(at), f"The {change} in {self._named(report)}. Check which is right."
                )

    def check_resent(self, read: GaugingReport, member_ids: Ints, campaign: int | None) -> None:
        """Warn if it gauges again what its campaign has gauged: it would be averaged with figures that it corrects."""
        number = read.particulars.values.get("report_number")
        spots: dict[tuple[int, str], list[tuple[int, int]]] = {}
        for report, member, _, _, _, point, gauged_um, *_ in self.rows:
            if self.reports[report].campaign_id == campaign:
                spots.setdefault((member, point), []).append((report, gauged_um))
        again: Counter[int] = Counter()
        for member, point, gauged_um in (
            zip(member_ids.tolist(), read.readings.point.tolist(), read.readings.gauged_um.tolist(), strict=True)
            if spots
            else ()
        ):
            again.update(
                {
                    report
                    for report, was_um in spots.get((member, read.points[point]), ())
                    if read.points[point]
                    or was_um == gauged_um
                    or (number and self.reports[report].particulars.get("report_number") == number)
                }
            )
        for report, count in again.items():
            read.problems.warning(
                "gauged_again",
                None,
                f"{count:,} of these readings are at points that {self.reports[report]} has already gauged in this "
                "campaign, and are averaged with its figures. If this report corrects that one, make it a revision.",
            )

    def _same_steel(self, report: int, fitted_on: int) -> bool:
        first_day = self.reports[report].cleared_from
        return first_day is not None and fitted_on < first_day.toordinal()

    def _named(self, report: int) -> str:
        return f"{self.reports[report]}, measured {self.reports[report].measured_to}"


def check_verdicts(report: Report, read: GaugingReport, member_ids: Ints, fitted_on: Ints) -> None:
    """Warn where the staged report is kinder to a member than its class verdict from an earlier campaign."""
    findings = report.ship.assessments.in_period(report.measured_to).filter(
        verdict__gte=Verdict.SUSPECT, local_corrosion=None
    )
    findings = findings.exclude(
        report__in=Report.objects.filter(Q(campaign=report.campaign_id or 0) | Q(pk=report.related_report_id or 0))
    )
    standing = {
        member: (verdict, day or datetime.date.min)
        for member, verdict, day in findings.values_list("member", "verdict", "governs_from")
    }
    if not standing or report.voluntary:
        return
    members, first = np.unique(member_ids, return_index=True)
    for member, verdict in bulk.tuples(
        report.assessments.filter(member__in=findings.values("member")), "member", "verdict"
    ):
        was, day = standing[member]
        at = int(first[np.searchsorted(members, member)])
        if (
            verdict < was
            and (verdict == Verdict.ACCEPTABLE or was == Verdict.RENEW)
            and fitted_on[at] <= day.toordinal()
        ):
            words = {each: Verdict(each).code.replace("_", " ") for each in (was, verdict)}
            outcome = (
                "Committing the report lifts that finding."
                if lifts(was, verdict)
                else "That stands until a repair is accepted, or a surveyor overrules it."
            )
            message = (
                f"This member is “{words[verdict]}” here, but has been “{words[was]}” since {day}, "
                f"with no repair. {outcome}"
            )
            read.problems.warning("improved", read.place(at), message)

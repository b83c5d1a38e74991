"""Checks a report against the ship's earlier ones."""

from collections.abc import Sequence

import numpy as np

from fleet import bulk
from rulecore.diminution import Ints
from surveys.gauging.models import Reading, Report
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

    def check_members(self, read: GaugingReport, member_ids: Ints, before: Sequence[Report]) -> None:
        """Warn where a member has grown since the last of `before` that gauged it, or has other scantlings."""
        wanted, earlier = set(member_ids.tolist()), {report.pk for report in before}
        scantlings: dict[int, tuple[int, int, int]] = {}
        last: dict[int, tuple[int, dict[str, int]]] = {}
        for report, member, _, _, _, point, gauged_um, held, as_built_um, limit_um in self.rows:
            if member not in wanted:
                continue
            scantlings[member] = (report, as_built_um, limit_um)
            if report in earlier and not held:
                if member not in last or self.reports[last[member][0]].campaign_id != self.reports[report].campaign_id:
                    last[member] = (report, {})
                points = last[member][1]
                points[point] = max(gauged_um, points.get(point, 0))
        if not scantlings:
            return

        readings = read.readings
        columns = (member_ids, readings.point, readings.gauged_um, readings.as_built_um, readings.limit_um, read.held)
        told = set()
        for at, (member, point, gauged_um, as_built_um, limit_um, held) in enumerate(
            zip(*(c.tolist() for c in columns), strict=True)
        ):
            if member in last and not held:
                report, points = last[member]
                was_um = points.get(read.points[point]) or max(points.values())
                if gauged_um - was_um >= GROWTH_UM or was_um < limit_um <= gauged_um:
                    read.problems.warning(
                        "grew",
                        read.place(at),
                        f"The reading {mm_text(gauged_um)} mm is more than the {mm_text(was_um)} mm of "
                        f"{self._named(report)}, and no repair is recorded. Steel does not grow: check both readings.",
                    )
            if member in scantlings and (row := (*read.place(at)[:2], as_built_um, limit_um)) not in told:
                report, was_built_um, was_limit_um = scantlings[member]
                if as_built_um and was_built_um and as_built_um != was_built_um:
                    change = f"as-built thickness is {mm_text(as_built_um)} mm here and {mm_text(was_built_um)} mm"
                elif limit_um and was_limit_um - limit_um > _ROUNDING_UM:
                    change = f"limit is {mm_text(limit_um)} mm here, more lenient than the {mm_text(was_limit_um)} mm"
                else:
                    continue
                told.add(row)
                message = f"The {change} in {self._named(report)}. Check which is right."
                read.problems.warning("scantling_changed", read.place(at), message)

    def _named(self, report: int) -> str:
        return f"{self.reports[report]}, measured {self.reports[report].measured_to}"

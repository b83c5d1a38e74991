"""Where a report stands among the ship's other reports."""

import datetime
import hashlib
from dataclasses import dataclass

from surveys.gauging.models import Report

# Reports measured this close together are taken for instalments of one campaign, unless the user says otherwise.
SAME_CAMPAIGN = datetime.timedelta(days=90)


@dataclass(frozen=True)
class Standing:
    campaign_id: int | None
    # Reports in force, in the order of measurement, without the one being revised. An owner's own gaugings are
    # compared with class reports too, but never the other way round.
    others: list[Report]
    # Of those: the instalments of its campaign that come before it, and the reports of earlier campaigns.
    instalments: list[Report]
    earlier: list[Report]
    # Changes whenever anything does that the preview took from the record.
    digest: str


def standing_of(report: Report) -> Standing:
    ship, revised = report.ship, report.revised
    in_force = list(ship.gauging_reports.in_force().brief())
    others = [r for r in in_force if r not in (report, revised) and (report.voluntary or not r.voluntary)]
    campaign = None
    if report.related_report:
        campaign = report.related_report.campaign_id
    elif report.relation == Report.Relation.BY_DATE:
        gaps = {
            r.campaign_id: gap
            for r in others
            if r.voluntary == report.voluntary and (gap := _gap(r, report)) <= SAME_CAMPAIGN
        }
        campaign = min(gaps, key=lambda campaign: gaps[campaign], default=None)

    last_day = report.measured_to or datetime.date.max
    before = [r for r in others if r.measured_to and r.measured_to <= last_day]
    instalments = [r for r in before if r.campaign_id == campaign]
    earlier = [r for r in before if r.campaign_id != campaign]
    has_certificate = any(name.startswith("certificate_valid") for name in report.particulars)
    dates = (report.measured_from, report.measured_to) if has_certificate else ()
    inputs = (ship.csr, ship.imo, campaign, dates, *([r.pk for r in each] for each in (in_force, instalments, earlier)))
    return Standing(campaign, others, instalments, earlier, hashlib.sha256(repr(inputs).encode()).hexdigest())


def _gap(first: Report, second: Report) -> datetime.timedelta:
    if not (first.measured_from and first.measured_to and second.measured_from and second.measured_to):
        return datetime.timedelta.max
    return max(first.measured_from - second.measured_to, second.measured_from - first.measured_to)

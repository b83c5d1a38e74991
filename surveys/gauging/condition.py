"""Brings a ship's verdicts and flags up to date after a change."""

from collections.abc import Iterable

from django.db.models import Count, Exists, OuterRef, Q, QuerySet

from fleet import bulk
from fleet.rehearsal import MAX_LISTED, Rehearsal, VerdictChange
from fleet.ships.models import Ship
from rulecore.diminution import Verdict
from surveys.flags.models import Flag
from surveys.flags.services import Concern, flags_set
from surveys.gauging.assessing import rejudge
from surveys.gauging.between_reports import assess_local_corrosion, assess_repairs
from surveys.gauging.models import Assessment, LimitSource, Report
from surveys.gauging.periods import local_corrosion_periods, set_periods
from surveys.gauging.signals import condition_settled
from surveys.repairs.checks import repair_concerns


def settle(ship: Ship, campaigns: Iterable[int | None]) -> None:
    """Under the ship's lock: judge these campaigns again, then repairs and local corrosion, the periods and flags."""
    reports = list(ship.gauging_reports.in_force().brief())
    for campaign in set(campaigns):
        if of_campaign := [report for report in reports if report.campaign_id == campaign]:
            rejudge(ship, of_campaign)
    witnessed = [report for report in reports if not report.voluntary]
    assess_repairs(ship, witnessed)
    assess_local_corrosion(ship)
    set_periods(ship, witnessed)
    concerns = {str(report.pk): concern for report in reports if report.voluntary and (concern := _concern(report))}
    flags_set(ship=ship, kind=Flag.Kind.OWNER_GAUGING, concerns=concerns | _local_concerns(ship))
    flags_set(ship=ship, kind=Flag.Kind.REPAIR_SHORTFALL, concerns=repair_concerns(ship))
    condition_settled.send(sender=Ship, ship=ship)


def rehearse_settling(ship: Ship, rehearsal: Rehearsal) -> None:
    """Judge the whole ship again, and tell the rehearsal what that changes."""

    def governing() -> dict[int, tuple[int, ...]]:
        return {
            row[0]: row[1:]
            for row in bulk.tuples(ship.assessments.governing(), "member", "verdict", "limit_um", "source")
        }

    before = governing()
    settle(ship, ship.campaigns.values_list("pk", flat=True))
    after, unknown = governing(), (Verdict.NOT_ASSESSED, 0, 0)
    pairs = {member: (before.get(member, unknown), after.get(member, unknown)) for member in sorted(before | after)}
    moved = [member for member, (was, now) in pairs.items() if was[0] != now[0]]
    moved.sort(
        key=lambda member: (pairs[member][1][0] > pairs[member][0][0], -max(pairs[member][0][0], pairs[member][1][0]))
    )
    rehearsal.verdicts_changed += len(moved)
    rehearsal.limits_changed += sum(was[1] != now[1] for was, now in pairs.values())
    listed = moved[: MAX_LISTED - len(rehearsal.changes)]
    members, sources = ship.members.in_bulk(listed), LimitSource.objects.in_bulk({pairs[m][1][2] for m in listed})
    for member in listed:
        was, now = pairs[member]
        verdicts, limits_mm = (
            [Verdict(each[0]).code for each in (was, now)],
            [each[1] / 1000 or None for each in (was, now)],
        )
        rehearsal.changes.append(
            VerdictChange(
                ship,
                member,
                str(members[member]),
                verdicts[0],
                verdicts[1],
                limits_mm[0],
                limits_mm[1],
                str(sources.get(now[2], "")),
                now[0] < was[0],
            )
        )


def _concern(report: Report) -> Concern | None:
    """The owner's findings that are worse than the class verdict, where class has not gauged or renewed since."""
    by_class = Assessment.objects.governing().filter(member=OuterRef("member"))
    gauged_or_renewed = (Q(report__isnull=False) | Q(repair__isnull=False, count=0)) & ~Q(verdict=Verdict.NOT_ASSESSED)
    answered = by_class.filter(
        (gauged_or_renewed & Q(governs_from__gte=report.measured_to)) | Q(verdict__gte=OuterRef("verdict"))
    )
    counts = verdict_counts(report.assessments.filter(~Exists(answered), verdict__gte=Verdict.SUSPECT))
    if not any(counts.values()):
        return None
    found = ", ".join(f"{count:,} {'to renew' if code == 'renew' else code}" for code, count in counts.items() if count)
    return Concern(
        f"The owner's unwitnessed gaugings of {report.measured_to} find members worse than their class verdict: "
        f"{found}. Have them gauged with a surveyor attending.",
        report.get_absolute_url(),
    )


def _local_concerns(ship: Ship) -> dict[str, Concern]:
    standing = [pk for pk, (start, end) in local_corrosion_periods(ship, witnessed=False).items() if start and not end]
    return {
        f"local-{found.local_corrosion_id}": Concern(
            f"The owner has found local corrosion on {found.member} that is judged "
            f"“{found.get_verdict_display().lower()}”. Have a surveyor examine it.",
            found.member.get_absolute_url(),
        )
        for found in Assessment.objects.filter(
            local_corrosion__in=standing, verdict__gte=Verdict.SUSPECT
        ).select_related("member")
    }


def verdict_counts(assessments: QuerySet[Assessment]) -> dict[str, int]:
    """Worst first, with every verdict present."""
    found = dict(assessments.order_by().values_list("verdict").annotate(members=Count("*")))
    return {verdict.code: found.get(verdict, 0) for verdict in sorted(Verdict, reverse=True)}


def is_stale(ship: Ship) -> bool:
    return ship.gauging_reports.in_force().filter(stale=True).exists()


def not_gauged(ship: Ship, counts: dict[str, int]) -> int:
    """How many members of the register are in none of the counts."""
    return max(0, ship.members.filter(registered=True).count() - sum(counts.values()))

"""A surveyor's own verdict on a member."""

from django.db import transaction

from fleet.accounts.models import User
from fleet.errors import Conflict, Invalid
from fleet.history.services import record
from fleet.ships.access import Role, require_role
from fleet.ships.services import ship_lock
from fleet.structure.models import Member
from rulecore.diminution import Verdict
from surveys.gauging.condition import settle
from surveys.gauging.models import Decision

DECIDABLE = (Verdict.ACCEPTABLE, Verdict.SUBSTANTIAL, Verdict.RENEW)


@transaction.atomic
def member_decide(*, actor: User, member: Member, verdict: int, reason: str, assessment: int | None = None) -> Decision:
    """Settle a suspect area. `assessment` is the one that the surveyor saw, in case new readings have come since."""
    require_role(actor, member.ship, Role.SURVEYOR)
    ship = ship_lock(member.ship)
    current = member.assessments.governing().select_related("report").first()
    if current is None or current.calculated != Verdict.SUSPECT:
        raise Conflict("This member is not a suspect area.")
    if current.report.stale or assessment not in (None, current.pk):
        raise Conflict("The member's figures have changed. Check them again, then decide.")
    if verdict not in DECIDABLE:
        raise Invalid(fields={"verdict": "Choose acceptable, substantial or renew."})
    if not reason.strip():
        raise Invalid(fields={"reason": "Give the reason."})
    figures = {name: getattr(current, name) for name in Decision.FIGURES}
    decision = member.decisions.create(report=current.report, verdict=verdict, reason=reason, made_by=actor, **figures)
    record(
        actor=actor,
        action="member.decided",
        ship=ship,
        subject=member,
        summary=f"Decided on {decision}",
        before={"verdict": Verdict(current.verdict).code},
        after={"verdict": Verdict(verdict).code},
        reason=reason,
    )
    settle(ship, [current.report.campaign_id])
    return decision

"""Keeping a society's approvals, and asking whether a firm had one."""

import datetime
from typing import Any

from django.db import transaction
from django.db.models import QuerySet

from fleet.accounts.access import memberships_of
from fleet.accounts.models import Organisation, User
from fleet.errors import Conflict, Forbidden, Invalid, require_text, validate
from fleet.history.services import record
from fleet.ships.access import organisations_on
from fleet.ships.models import Ship
from rulecore.survey.procedure import APPROVAL_YEARS
from surveys.suppliers.models import Approval
from workbooks.plain_tables import simplify

FIELDS = ("supplier", "service", "certificate", "valid_from", "valid_to")


def approvals_for(user: User) -> QuerySet[Approval]:
    return Approval.objects.filter(society__in=memberships_of(user).values("organisation"))


def approving_societies(user: User) -> QuerySet[Organisation]:
    return Organisation.objects.filter(pk__in=memberships_of(user).filter(is_surveyor=True).values("organisation"))


def require_approver(user: User, society: Organisation | None = None) -> Organisation:
    societies = approving_societies(user)
    if found := (societies.filter(pk=society.pk) if society else societies).first():
        return found
    raise Forbidden("Only a society's surveyor can record its approvals.")


@transaction.atomic
def approval_add(*, actor: User, society: Organisation | None = None, **details: Any) -> Approval:
    """`society` is needed only from a surveyor of several."""
    approval = Approval(society=require_approver(actor, society), **details)
    if society is None and approving_societies(actor).count() > 1:
        raise Invalid(fields={"society": "Say which society has approved the firm."})
    validate(approval)
    years, first, last = APPROVAL_YEARS[approval.service], approval.valid_from, approval.valid_to
    if last < first:
        raise Invalid(fields={"valid_to": "This is before the first day."})
    if (last.year - years, last.month, last.day) > (first.year, first.month, first.day):
        raise Invalid(
            fields={"valid_to": f"It must be renewed or endorsed within {years} years. Enter each period on its own."}
        )
    approval.save()
    _record(actor, approval, "added", f"Approved {approval}", after=details)
    return approval


@transaction.atomic
def approval_withdraw(*, actor: User, approval: Approval, withdrawn_on: datetime.date, reason: str) -> None:
    require_approver(actor, approval.society)
    require_text(reason=reason)
    if not Approval.objects.filter(pk=approval.pk, withdrawn_on=None).update(withdrawn_on=withdrawn_on):
        raise Conflict("It has been withdrawn already.")
    approval.withdrawn_on = withdrawn_on
    _record(actor, approval, "withdrawn", f"Withdrew {approval} from {withdrawn_on}", reason=reason)


def _record(actor: User, approval: Approval, action: str, summary: str, **more: Any) -> None:
    record(
        actor=actor,
        action=f"approval.{action}",
        subject=approval,
        summary=summary,
        organisation=approval.society,
        **more,
    )


def was_approved(ship: Ship, supplier: str, service: str, first: datetime.date, last: datetime.date) -> bool | None:
    """By the ship's society, on every day from `first` to `last`. None if it has no record of the firm."""
    on_record = Approval.objects.filter(society__in=organisations_on(ship, Organisation.Kind.SOCIETY), service=service)
    approvals = [approval for approval in on_record if simplify(approval.supplier) == simplify(supplier)]
    if not approvals:
        return None
    days = (first + datetime.timedelta(days=passed) for passed in range((last - first).days + 1))
    return all(any(approval.holds_on(day) for approval in approvals) for day in days)

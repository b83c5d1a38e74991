from django import forms

from fleet.actions import Action, narrowed, some_of
from fleet.construction import plans
from fleet.construction.actions.common import ROUTE, ticks
from fleet.construction.common import CLASS, PARTIES
from fleet.construction.models import (
    PlanRevision,
)
from fleet.pages import model_fields, text_area
from fleet.ships.models import Ship


def _documents(ship: Ship) -> list[tuple[str, str]]:
    return [(row.key, row.document.title) for row in plans.document_rows(ship) if row.key != plans.MANUAL]


def _open_documents(ship: Ship) -> list[tuple[str, str]]:
    return [(row.key, row.document.title) for row in plans.document_rows(ship) if row.may_be_ruled_out]


PLANS = [
    Action(
        "plans_submit",
        f"{ROUTE}plans/submit/",
        "Submit a plan or document",
        plans.plans_submit,
        PARTIES,
        "plans",
        lambda: {
            "file": forms.FileField(label="File"),
            **model_fields(PlanRevision, ["label"]),
            "documents": ticks("It is", _documents, required=False),
            "title": forms.CharField(label="Or its title, if it is not listed", max_length=200, required=False),
        },
        "One file may stand for several documents.",
    ),
    Action(
        "plans_approve",
        f"{ROUTE}plans/approve/",
        "Approve plans and documents",
        plans.plans_approve,
        CLASS,
        "plans",
        lambda: {
            "revisions": narrowed(
                some_of(PlanRevision, "Revisions"),
                lambda ship, _: (
                    ship.plan_revisions.filter(status__in=PlanRevision.PENDING).select_related("plan").order_by("id")
                ),
            )
        },
        "Comments that are open stay open until you close them.",
    ),
    Action(
        "plans_rule_out",
        f"{ROUTE}plans/rule-out/",
        "Rule documents not applicable",
        plans.plans_rule_out,
        CLASS,
        "plans",
        lambda: {
            "documents": ticks("Documents", _open_documents),
            "reason": text_area("Reason", max_length=1000),
        },
    ),
    Action(
        "revision_comment",
        "plan-revisions/<int:pk>/comment/",
        "Comment",
        plans.revision_comment,
        CLASS,
        "plans",
        lambda: {"text": text_area("Comment", max_length=4000)},
        "Make one comment for each point, so that each can be closed.",
        PlanRevision,
        "revision",
    ),
]

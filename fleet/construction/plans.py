"""The plans and documents that a ship must have, against those submitted and approved."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from django.core.files.base import File
from django.db import transaction
from django.db.models import Count
from django.utils import timezone

from fleet.accounts.models import User
from fleet.actions import Made
from fleet.construction.coatings import coating_rows
from fleet.construction.common import CLASS, PARTIES, begin, build_of, made, named, needs_manual, newbuilding_of
from fleet.construction.models import Plan, PlanRevision, PunchItem
from fleet.construction.punch_list import item_add
from fleet.errors import Conflict, Invalid, validate
from fleet.files.services import file_keep
from fleet.manuals.selectors import revision_in_force
from fleet.ships.models import Ship
from rulecore.construction import Document, coating_file_contents, construction_file_contents, plans_for_approval

Status = PlanRevision.Status
LISTS = {
    "plans": "Plans for approval",
    "construction_file": "Ship Construction File",
    "coating_file": "Coating Technical File",
}
# It is submitted and approved under Strength.
MANUAL = "loading_manual"
SETTLED = ("approved", "on_record", "not_applicable")


@dataclass
class DocumentRow:
    """`key` is the rules' code, or `plan-ID` for one that they do not list. `on_record`: Hullbook itself holds it."""

    key: str
    document: Document
    lists: list[str]
    plan: Plan | None = None
    revisions: list[PlanRevision] = field(default_factory=list)
    open_comments: int = 0
    on_record: bool = False

    @property
    def latest(self) -> PlanRevision | None:
        return next((each for each in reversed(self.revisions) if each.status != Status.SUPERSEDED), None)

    @property
    def in_force(self) -> PlanRevision | None:
        return next((each for each in self.revisions if each.status == Status.APPROVED), None)

    @property
    def may_be_ruled_out(self) -> bool:
        """The rules leave it open, or do not list it, and nothing of it is approved."""
        return not (self.document.required or self.in_force or self.status in SETTLED)

    @property
    def status(self) -> str:
        """`to_decide`: the rules leave it open whether the ship needs it."""
        if self.latest:
            return (
                "comments_open" if self.latest.status == Status.APPROVED and self.open_comments else self.latest.status
            )
        if self.on_record:
            return "on_record"
        if self.document.required:
            return "missing"
        return "not_applicable" if self.plan and self.plan.not_applicable_because else "to_decide"


def document_rows(ship: Ship) -> list[DocumentRow]:
    """Those that are required, or may be, and any other that has been submitted."""
    described, manual = newbuilding_of(build_of(ship)), needs_manual(ship)
    standards = {row.standard for row in coating_rows(ship, described, with_records=False) if row.standard}
    listed = {
        "plans": plans_for_approval(described, needs_loading_manual=manual),
        "construction_file": construction_file_contents(described, needs_loading_manual=manual),
        "coating_file": coating_file_contents(standards),
    }
    rows: dict[str, DocumentRow] = {}
    for name, documents in listed.items():
        for document in documents:
            if document.required is not False:
                rows.setdefault(document.code, DocumentRow(document.code, document, [])).lists.append(name)
    by_plan = {}
    for plan in ship.plans.order_by("id"):
        key = plan.code or f"plan-{plan.pk}"
        if key in rows or not plan.not_applicable_because:
            by_plan[plan.pk] = rows.setdefault(
                key, DocumentRow(key, Document(key, plan.title, False, "", None), ["plans"])
            )
            by_plan[plan.pk].plan = plan
    for revision in ship.plan_revisions.filter(plan__in=by_plan).select_related("file", "plan").order_by("id"):
        by_plan[revision.plan_id].revisions.append(revision)
    comments = ship.punch_items.filter(revision__plan__in=by_plan, closed_on=None).order_by()
    for plan_id, count in comments.values_list("revision__plan").annotate(Count("id")):
        by_plan[plan_id].open_comments = count
    own = {
        MANUAL: revision_in_force(ship) is not None,
        "transit_register": ship.transit_events.exists(),
        "critical_areas": ship.critical_areas.filter(withdrawn_because="").exists(),
        "coating_file": bool(listed["coating_file"])
        and all(rows[each.code].status in SETTLED for each in listed["coating_file"]),
        "file_index": True,
    }
    for code in own.keys() & rows.keys():
        rows[code].on_record = own[code]
    return list(rows.values())


def _plans_for(ship: Ship, keys: Sequence[str]) -> list[tuple[DocumentRow, Plan]]:
    rows = {row.key: row for row in document_rows(ship)}
    if unknown := set(keys) - rows.keys():
        raise Invalid(fields={"documents": f"The ship has no document “{min(unknown)[:60]}”."})
    chosen = [rows[key] for key in dict.fromkeys(keys)]
    return [(row, row.plan or ship.plans.create(code=row.key, title=row.document.title)) for row in chosen]


@transaction.atomic
def plans_submit(
    *, actor: User, ship: Ship, label: str, file: File, documents: Sequence[str] = (), title: str = ""
) -> Made:
    """One file may stand for several. It replaces a pending revision, and an approved one once it is approved."""
    ship = begin(actor, ship, PARTIES)
    if MANUAL in documents:
        raise Invalid(fields={"documents": "The loading manual is submitted under Strength."})
    plans = [plan for _, plan in _plans_for(ship, documents)]
    if title:
        validate(other := ship.plans.filter(title__iexact=title).first() or Plan(ship=ship, title=title))
        other.save()
        plans += [other] * (other not in plans)
    if not plans:
        raise Invalid(fields={"documents": "Tick what the file is, or give it a title."})
    if same := ship.plan_revisions.filter(plan__in=plans, label__iexact=label).first():
        raise Invalid(fields={"label": f"{same.plan} already has a revision of this name."})
    validate(PlanRevision(label=label), exclude=["ship", "plan", "file", "submitted_by"])
    ship.plans.filter(pk__in=[plan.pk for plan in plans]).update(not_applicable_because="")
    ship.plan_revisions.filter(plan__in=plans, status__in=PlanRevision.PENDING).update(status=Status.SUPERSEDED)
    kept = file_keep(actor=actor, ship=ship, file=file, purpose="plan")
    revisions = [ship.plan_revisions.create(plan=plan, label=label, file=kept, submitted_by=actor) for plan in plans]
    return made(
        actor,
        ship,
        "plan.submitted",
        f"Submitted {named(revisions, 'documents')}",
        revisions,
        after={"sha256": kept.sha256},
    )


@transaction.atomic
def plans_approve(*, actor: User, ship: Ship, revisions: Sequence[PlanRevision]) -> Made:
    """Comments that are open stay open, on whichever revision they were made."""
    ship, revisions = begin(actor, ship, CLASS), list(revisions)
    plans = [each.plan_id for each in revisions]
    ship.plan_revisions.filter(plan__in=plans, status=Status.APPROVED).update(status=Status.SUPERSEDED)
    pending = ship.plan_revisions.filter(pk__in=[each.pk for each in revisions], status__in=PlanRevision.PENDING)
    if pending.update(status=Status.APPROVED, approved_by=actor, approved_on=timezone.localdate()) != len(
        set(revisions)
    ):
        raise Conflict("One of them has just been approved or replaced.")
    notes = [f"{each} is still open." for each in ship.punch_items.filter(revision__plan__in=plans, closed_on=None)]
    return made(actor, ship, "plan.approved", f"Approved {named(revisions, 'documents')}", revisions, notes=notes)


@transaction.atomic
def revision_comment(*, actor: User, revision: PlanRevision, text: str) -> Made:
    ship = begin(actor, revision.ship, CLASS)
    ship.plan_revisions.filter(pk=revision.pk, status=Status.SUBMITTED).update(status=Status.COMMENTED)
    item = item_add(actor, ship, PunchItem.Kind.COMMENT, text, revision=revision)
    return made(actor, ship, "punch_item.raised", f"Commented on {revision}", [item], reason=text)


@transaction.atomic
def plans_rule_out(*, actor: User, ship: Ship, documents: Sequence[str], reason: str) -> Made:
    """Only for those that the rules do not require. A revision that was submitted by mistake is set aside."""
    ship = begin(actor, ship, CLASS)
    chosen = _plans_for(ship, documents)
    if barred := [row.document.title for row, _ in chosen if not row.may_be_ruled_out]:
        raise Invalid(fields={"documents": f"“{barred[0]}” is required, or has been dealt with."})
    plans = [plan for _, plan in chosen]
    ship.plans.filter(pk__in=[plan.pk for plan in plans]).update(not_applicable_because=reason)
    ship.plan_revisions.filter(plan__in=plans, status__in=PlanRevision.PENDING).update(status=Status.SUPERSEDED)
    return made(actor, ship, "plan.ruled_out", f"Not applicable: {named(plans, 'documents')}", plans, reason=reason)

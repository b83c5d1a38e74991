"""Plan comments, nonconformities and coating actions, from raising to closure."""

from collections.abc import Sequence
from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from fleet.accounts.models import User
from fleet.actions import Made
from fleet.construction.common import CLASS, PARTIES, begin, made, named
from fleet.construction.models import Call, PunchItem
from fleet.errors import Conflict, Invalid, require_text
from fleet.ships.models import Ship, Space


def items_of(ship: Ship) -> QuerySet[PunchItem]:
    related = ("revision__plan", "call__point", "call__block", "call__space", "record__space", "space")
    return ship.punch_items.select_related(*related, "raised_by", "answered_by", "closed_by").defer("record__figures")


def item_add(actor: User | None, ship: Ship, kind: str, text: str, **about: Any) -> PunchItem:
    """Under the ship's lock."""
    require_text(text=text)
    return ship.punch_items.create(
        kind=kind, number=ship.punch_items.filter(kind=kind).count() + 1, text=text, raised_by=actor, **about
    )


@transaction.atomic
def nonconformity_raise(
    *, actor: User, ship: Ship, text: str, call: Call | None = None, space: Space | None = None
) -> Made:
    """Raised at a point, it rejects the request, and the yard must ask again."""
    ship = begin(actor, ship, CLASS)
    if call:
        if ship.calls.filter(point=call.point, block=call.block, space=call.space, pk__gt=call.pk).exists():
            raise Invalid(fields={"call": "This point has been requested again since. Choose that request."})
        Call.objects.filter(pk=call.pk).update(
            status=Call.Status.REJECTED, decided_by=actor, decided_on=timezone.localdate()
        )
    item = item_add(actor, ship, PunchItem.Kind.NONCONFORMITY, text, call=call, space=space)
    return made(actor, ship, "punch_item.raised", f"Raised {str(item).lower()}", [item], reason=text)


@transaction.atomic
def coating_action_raise(*, actor: User, ship: Ship, text: str, space: Space) -> Made:
    item = item_add(actor, begin(actor, ship, PARTIES), PunchItem.Kind.COATING_ACTION, text, space=space)
    return made(actor, ship, "punch_item.raised", f"Raised {str(item).lower()}", [item], reason=text)


@transaction.atomic
def item_answer(*, actor: User, item: PunchItem, answer: str) -> Made:
    """A later answer replaces an earlier one, which stays in the history."""
    ship = begin(actor, item.ship, PARTIES)
    require_text(answer=answer)
    if not ship.punch_items.filter(pk=item.pk, closed_on=None).update(
        answer=answer, answered_by=actor, answered_on=timezone.localdate()
    ):
        raise Conflict("It is closed.")
    return made(actor, ship, "punch_item.answered", f"Answered {str(item).lower()}", [item], reason=answer)


@transaction.atomic
def items_close(*, actor: User, ship: Ship, items: Sequence[PunchItem], note: str = "") -> Made:
    ship, items = begin(actor, ship, CLASS), list(items)
    still_open = ship.punch_items.filter(pk__in=[item.pk for item in items], closed_on=None)
    if not note.strip() and (unanswered := still_open.filter(answered_on=None).first()):
        raise Invalid(fields={"note": f"{unanswered} has no answer. Say why it can be closed."})
    if still_open.update(closing_note=note, closed_by=actor, closed_on=timezone.localdate()) != len(set(items)):
        raise Conflict("One of them has just been closed.")
    return made(actor, ship, "punch_item.closed", f"Closed {named(items, 'items').lower()}", items, reason=note)

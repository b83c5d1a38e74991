"""Hold and witness points: the template, the yard's requests and the surveyor's answers."""

import datetime
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from django.db import transaction
from django.db.models import ProtectedError, QuerySet
from django.utils import timezone

from fleet.accounts.models import User
from fleet.actions import Made
from fleet.construction.common import BUILDERS, CLASS, begin, made, named
from fleet.construction.models import Block, Call, Point
from fleet.errors import Conflict, Invalid, validate
from fleet.ships.models import Ship, Space
from rulecore.construction import HOLD_POINTS, Attendance, Subject

MAX_BLOCKS = 1000
Status = Call.Status


@dataclass(frozen=True)
class Cell:
    """One point on one block, one space or the ship."""

    point: Point
    block: Block | None
    space: Space | None
    call: Call | None

    @property
    def status(self) -> str:
        return self.call.status if self.call else "not_requested"

    def __str__(self) -> str:
        return ": ".join(map(str, filter(None, (self.block, self.space, self.point))))


def calls_of(ship: Ship) -> QuerySet[Call]:
    return ship.calls.select_related("point", "block", "space").order_by("id")


def cells_of(ship: Ship) -> list[Cell]:
    """By subject, and then in the order of the template."""
    points, last = (
        list(ship.points.filter(in_use=True)),
        {(each.point_id, each.block_id, each.space_id): each for each in ship.calls.order_by("id")},
    )
    subjects: list[tuple[str, Any, Any]] = [
        *((Subject.BLOCK, block, None) for block in ship.blocks.all()),
        *((Subject.SPACE, None, space) for space in ship.spaces.all()),
        (Subject.SHIP, None, None),
    ]
    return [
        Cell(point, block, space, last.get((point.pk, block and block.pk, space and space.pk)))
        for subject, block, space in subjects
        for point in points
        if point.subject == subject
    ]


def template_seed(ship: Ship) -> None:
    Point.objects.bulk_create(
        Point(
            ship=ship,
            title=each.title,
            subject=each.subject.value,
            attendance=each.attendance.value,
            position=10 * at,
            clause=str(each.clause),
        )
        for at, each in enumerate(HOLD_POINTS, start=1)
    )


@transaction.atomic
def point_add(*, actor: User, ship: Ship, **details: Any) -> Made:
    validate(point := Point(ship=begin(actor, ship, CLASS), **details))
    point.save()
    return made(actor, ship, "point.added", f"Added the point “{point}”", [point], after=details)


@transaction.atomic
def point_edit(*, actor: User, point: Point, **changes: Any) -> Made:
    ship = begin(actor, point.ship, CLASS)
    before = {name: getattr(point, name) for name in changes}
    if changes.get("subject", point.subject) != point.subject and point.calls.exists():
        raise Invalid(fields={"subject": "This point has been requested. Take it out of use, and add another."})
    for name, value in changes.items():
        setattr(point, name, value)
    validate(point)
    point.save()
    return made(actor, ship, "point.changed", f"Changed the point “{point}”", [point], before=before, after=changes)


@transaction.atomic
def blocks_add(*, actor: User, ship: Ship, names: str) -> Made:
    """`names` are apart by commas or lines. One that the ship has is passed over."""
    ship = begin(actor, ship, BUILDERS)
    known = {name.casefold() for name in ship.blocks.values_list("name", flat=True)}
    tidied = (re.sub(r"(?i)^block ", "", " ".join(name.split())) for name in re.split(r"[,;\n]", names))
    new: dict[str, str] = {}
    for name in tidied:
        if name and name.casefold() not in known:
            new.setdefault(name.casefold(), name)
    if not new or len(known) + len(new) > MAX_BLOCKS or max(map(len, new.values())) > 40:
        raise Invalid(
            fields={"names": f"Give new names of up to 40 characters. A ship can have {MAX_BLOCKS:,} blocks."}
        )
    blocks = Block.objects.bulk_create(Block(ship=ship, name=name) for name in new.values())
    return made(actor, ship, "block.added", f"Added {named(blocks, 'blocks')}", blocks)


@transaction.atomic
def blocks_remove(*, actor: User, ship: Ship, blocks: Sequence[Block]) -> Made:
    ship, blocks = begin(actor, ship, CLASS), list(blocks)
    try:
        ship.blocks.filter(pk__in=[block.pk for block in blocks]).delete()
    except ProtectedError:
        raise Conflict("A block that has been requested cannot be removed.") from None
    return made(actor, ship, "block.removed", f"Removed {named(blocks, 'blocks')}", blocks)


@transaction.atomic
def points_request(
    *,
    actor: User,
    ship: Ship,
    points: Sequence[Point],
    requested_for: datetime.date,
    blocks: Sequence[Block] = (),
    spaces: Sequence[Space] = (),
    note: str = "",
) -> Made:
    """Each point on each block or space that it applies to, unless it is requested or passed already."""
    ship, chosen, places = begin(actor, ship, BUILDERS), set(points), {*blocks, *spaces, None}
    cells = [cell for cell in cells_of(ship) if cell.point in chosen and (cell.block or cell.space) in places]
    if idle := chosen - {cell.point for cell in cells}:
        raise Invalid(fields={"points": f"Tick the {min(idle, key=str).subject}s for “{min(idle, key=str)}”."})
    calls = Call.objects.bulk_create(
        Call(
            ship=ship,
            point=cell.point,
            block=cell.block,
            space=cell.space,
            requested_for=requested_for,
            requested_by=actor,
            note=note,
        )
        for cell in cells
        if cell.status in ("not_requested", Status.REJECTED)
    )
    if not calls:
        raise Conflict("These have been requested or passed already.")
    return made(
        actor,
        ship,
        "point.requested",
        f"Requested {named(calls, 'inspections')}",
        calls,
        after={"requested_for": requested_for},
    )


@transaction.atomic
def calls_decide(
    *, actor: User, ship: Ship, calls: Sequence[Call], status: str = Status.ACCEPTED, note: str = ""
) -> Made:
    """Accept them, or waive attendance with a reason."""
    ship, calls = begin(actor, ship, CLASS), list(calls)
    if status == Status.WAIVED and not note.strip():
        raise Invalid(fields={"note": "Say why it is waived."})
    requested = ship.calls.filter(pk__in=[call.pk for call in calls], status=Status.REQUESTED)
    decision = {"status": status, "decided_by": actor, "decided_on": timezone.localdate()} | (
        {"note": note} if note else {}
    )
    if requested.update(**decision) != len(set(calls)):
        raise Conflict("One of them has just been decided.")
    if objections := list(_objections(ship, set(calls))):
        raise Conflict("Nothing was decided.", {"calls": objections[:20]})
    return made(
        actor, ship, f"point.{status}", f"{status.capitalize()} {named(calls, 'inspections')}", calls, reason=note
    )


def _objections(ship: Ship, decided: set[Call]) -> Iterator[str]:
    """Work on a block or a space stops at a hold point, and a nonconformity is closed before its point passes."""
    open_items = ship.punch_items.filter(call__isnull=False, closed_on=None).select_related("call")
    blocking = {(item.call.point_id, item.call.block_id, item.call.space_id): item for item in open_items if item.call}
    held: dict[object, Point] = {}
    for cell in cells_of(ship):
        place = cell.block or cell.space
        if cell.call in decided:
            if item := blocking.get((cell.point.pk, cell.call.block_id, cell.call.space_id)):
                yield f"{cell}: {str(item).lower()} is open."
            if place in held:
                yield f"{cell}: the hold point “{held[place]}” comes first."
        elif place and cell.point.attendance == Attendance.HOLD and cell.status not in Call.PASSED:
            held.setdefault(place, cell.point)

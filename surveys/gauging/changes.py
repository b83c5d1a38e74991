"""What a revision changes in the report that it replaces."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from fleet import bulk
from surveys.gauging.models import Reading, Report

_FIELDS = ("id", "member", "point", "verdict", "gauged_um", "sheet_as_built_um", "sheet_limit_um", "held")


@dataclass(frozen=True)
class Change:
    """The ids of a reading as it was and as it is. One that was added or removed has only one."""

    before: int | None
    after: int | None
    worst_verdict: int

    @property
    def kind(self) -> str:
        return "added" if self.before is None else "removed" if self.after is None else "changed"


def changes_of(report: Report) -> list[Change]:
    """Worst first. Readings are paired by member and point, so that moving a row is no change."""
    if not report.revised:
        return []
    sides: dict[tuple[int, str], tuple[list[tuple[int, ...]], list[tuple[int, ...]]]] = defaultdict(lambda: ([], []))
    for side, each in enumerate((report.revised, report)):
        for reading, member, point, verdict, *figures in bulk.tuples(each.readings.order_by("id"), *_FIELDS):
            sides[member, point][side].append((reading, verdict, *figures))
    changes = []
    for old, new in sides.values():
        for reading in list(new):
            if same := next((earlier for earlier in old if earlier[2:] == reading[2:]), None):
                old.remove(same)
                new.remove(reading)
        changes += [Change(was[0], now[0], max(was[1], now[1])) for was, now in zip(old, new, strict=False)]
        changes += [Change(was[0], None, was[1]) for was in old[len(new) :]]
        changes += [Change(None, now[0], now[1]) for now in new[len(old) :]]
    return sorted(changes, key=lambda change: -change.worst_verdict)


def with_readings(changes: Sequence[Change]) -> list[dict[str, Any]]:
    """The changes, with the readings themselves in place of their ids."""
    ids = [reading for change in changes for reading in (change.before, change.after) if reading]
    found = Reading.objects.select_related("member", "source").in_bulk(ids)
    return [{"kind": c.kind, "before": found.get(c.before), "after": found.get(c.after)} for c in changes]


def count_changes(changes: list[Change]) -> dict[str, int]:
    found = Counter(change.kind for change in changes)
    return {kind: found[kind] for kind in ("changed", "added", "removed")}

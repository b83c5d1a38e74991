"""One line of a checklist, and the checklist."""

import datetime
import hashlib
from collections.abc import Iterable
from dataclasses import asdict, dataclass, field
from typing import Any

from rulecore.survey.requirements import Group

MAX_LISTED = 200
CONFIRMED, REDUCED, DEFERRED = "confirmed", "reduced", "deferred"
OPEN, DONE, OPTIONAL = "open", "done", "optional"


@dataclass
class Item:
    """`outcomes` are the answers that a surveyor may give now. With none, only the record can settle it."""

    key: str
    group: str
    text: str
    clause: str
    status: str = OPEN
    outcomes: list[str] = field(default_factory=list)
    # How far the record has come, and what would settle it.
    progress: str = ""
    hint: str = ""
    # The first MAX_LISTED of the `missing_count` things still to do, each a name and the path of its page.
    missing: list[tuple[str, str]] = field(default_factory=list)
    missing_count: int = 0
    # What an answer is given on.
    basis: str = ""
    note: str = ""
    answered: str = ""

    def lacking(self, missing: Iterable[tuple[str, str]], count: int | None = None) -> "Item":
        listed = list(missing)
        self.missing, self.missing_count = listed[:MAX_LISTED], len(listed) if count is None else count
        return self

    def resting_on(self, things: Iterable[object]) -> "Item":
        self.basis = hashlib.sha256(repr(sorted(map(str, things))).encode()).hexdigest()
        return self

    def settled_if(self, proven: bool) -> "Item":
        if proven:
            self.status, self.outcomes, self.hint, self.missing, self.missing_count = DONE, [], "", [], 0
        return self

    @property
    def objection(self) -> str:
        return " ".join(filter(None, (f"{self.text.rstrip('.')}.", self.progress and f"{self.progress}.", self.hint)))


def item(group: Group, key: str, text: str, clause: object, *outcomes: str, **more: Any) -> Item:
    return Item(f"{group}.{key}", group.value, text, str(clause), outcomes=list(outcomes), **more)


@dataclass
class Checklist:
    """`objections` stand in the way of crediting besides the open items. Work counts from `counts_from` to `day`."""

    title: str
    number: int | None
    due_on: datetime.date
    closes_on: datetime.date
    counts_from: datetime.date
    day: datetime.date
    basis: str
    items: list[Item]
    objections: list[str] = field(default_factory=list)
    # Each is a gauging report's name, its page, and why it does not count if it does not.
    reports: list[tuple[str, str, str]] = field(default_factory=list)

    @property
    def open_items(self) -> list[Item]:
        return [each for each in self.items if each.status == OPEN]

    @property
    def reasons(self) -> list[str]:
        """Why it cannot be credited."""
        return self.objections + [f"{Group(each.group).label}: {each.objection}" for each in self.open_items]

    @property
    def groups(self) -> list[tuple[Group, list[Item], int]]:
        """Each with its items, and how many of them are open."""
        found = {group: [each for each in self.items if each.group == group] for group in Group}
        return [(group, items, sum(each.status == OPEN for each in items)) for group, items in found.items() if items]

    def as_plain(self) -> dict[str, Any]:
        return {name: str(value) if name in _DATES else value for name, value in asdict(self).items()}

    @classmethod
    def from_plain(cls, plain: dict[str, Any]) -> "Checklist":
        dates: dict[str, Any] = {name: datetime.date.fromisoformat(plain[name]) for name in _DATES}
        return cls(**{**plain, **dates, "items": [Item(**each) for each in plain["items"]]})


_DATES = ("due_on", "closes_on", "counts_from", "day")

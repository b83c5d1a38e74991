"""How far a newbuilding has come, and what stands between it and delivery."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from django.urls import reverse
from django.utils.text import Truncator

from fleet.construction.coatings import coating_rows
from fleet.construction.common import build_of, needs_manual
from fleet.construction.models import Call, CoatingRecord
from fleet.construction.plans import LISTS, MANUAL, SETTLED, document_rows
from fleet.construction.points import Cell, cells_of
from fleet.construction.punch_list import items_of
from fleet.construction.tanks import TestBook
from fleet.manuals.models import Revision
from fleet.ships.models import Ship
from rulecore.construction import Attendance, Standard, Verdict
from rulecore.loading.findings import Validity
from surveys.criteria.listing import register_of
from surveys.handover.design import TOPICS, check_counts, design_checks
from surveys.loading.selectors import manual_validity

_NAMED, _SHOWN = 8, 50


@dataclass(frozen=True)
class Gap:
    """A sentence, or with `things` the heading of a list."""

    what: str
    things: Sequence[object] = ()

    @property
    def shown(self) -> list[str]:
        return self._first(_SHOWN)

    def _first(self, most: int) -> list[str]:
        return [*map(str, self.things[:most]), *[f"and {len(self.things) - most:,} more"] * (len(self.things) > most)]

    def __str__(self) -> str:
        return f"{self.what}: {'; '.join(self._first(_NAMED))}." if self.things else self.what


@dataclass(frozen=True)
class Part:
    """`obstacles` refuse delivery. `reservations` are not shown to be in order: a surveyor may accept them."""

    code: str
    title: str
    page: str
    done: int
    total: int
    obstacles: list[Gap]
    reservations: list[Gap]


def _listed(what: str, things: Sequence[object]) -> list[Gap]:
    return [Gap(what, things)] * bool(things)


class Readiness:
    def __init__(self, ship: Ship) -> None:
        self.ship, self.build, self.documents = ship, build_of(ship), document_rows(ship)

    @cached_property
    def parts(self) -> list[Part]:
        makers = (
            self._ship,
            self._plans,
            self._design,
            self._points,
            self._punch_list,
            self._tests,
            self._coatings,
            self._manual,
            self._files,
        )
        return [make() for make in makers]

    @property
    def obstacles(self) -> dict[str, list[str]]:
        return {part.code: list(map(str, part.obstacles)) for part in self.parts if part.obstacles}

    @property
    def reservations(self) -> list[str]:
        return [str(each) for part in self.parts for each in part.reservations]

    def _part(
        self,
        code: str,
        title: str,
        page: str,
        total: int,
        left: int,
        obstacles: Sequence[Gap | str],
        reservations: Sequence[Gap | str] = (),
    ) -> Part:
        gaps = ([each if isinstance(each, Gap) else Gap(each) for each in said] for said in (obstacles, reservations))
        return Part(code, title, reverse(page, args=[self.ship.pk]), total - left, total, *gaps)

    def _ship(self) -> Part:
        ship = self.ship
        known = {
            "The rules that it is built to are not chosen.": self.build.rules,
            "The dates of contract and keel laying are not both entered.": ship.contract_date and ship.keel_date,
            "It has no spaces.": ship.spaces.exists(),
            "The register has no member with an as-built thickness, so there is no baseline to fix.": register_of(ship)
            .filter(as_built_um__gt=0)
            .exists(),
        }
        lacking = [words for words, holds in known.items() if not holds]
        return self._part(
            "ship",
            "Rules, spaces and register",
            "register",
            len(known),
            len(lacking),
            lacking,
            ["It has no IMO number."] * (not ship.imo),
        )

    def _plans(self) -> Part:
        rows = [row for row in self.documents if "plans" in row.lists and row.key != MANUAL]
        left = [row for row in rows if row.status not in SETTLED]
        words = {
            "missing": "Not submitted",
            "to_decide": "Neither submitted nor ruled out",
            "submitted": "Not approved",
            "commented": "Commented on",
            "comments_open": "Approved, with comments open",
        }
        obstacles = [
            line
            for status, said in words.items()
            for line in _listed(said, [row.document.title for row in left if row.status == status])
        ]
        return self._part("plans", "Plans", "plans", len(rows), len(left), obstacles)

    def _design(self) -> Part:
        counts = check_counts(design_checks(self.ship))

        def having(verdict: Verdict) -> list[str]:
            return [
                f"{TOPICS[topic]}: {found[verdict]:,} {verdict.label.lower()}."
                for topic, found in counts.items()
                if found[verdict]
            ]

        total, passed = (
            sum(sum(found.values()) for found in counts.values()),
            sum(found[Verdict.ACCEPTABLE] for found in counts.values()),
        )
        unknown = having(Verdict.NOT_ASSESSED) + ["No section is on record, so the hull girder is not checked."] * (
            not any(counts["girder"].values())
        )
        return self._part(
            "design", "Design checks", "design_checks", total, total - passed, having(Verdict.NOT_ACCEPTABLE), unknown
        )

    def _points(self) -> Part:
        cells = cells_of(self.ship)
        left = [cell for cell in cells if cell.status not in Call.PASSED]
        held, unattended = list[Cell](), list[Cell]()
        for cell in left:
            stops = cell.point.attendance == Attendance.HOLD or cell.status == Call.Status.REJECTED
            (held if stops else unattended).append(cell)
        others = _listed("Witness and review points not attended", unattended)
        others += [Gap("No block is on record.")] * (not self.ship.blocks.exists())
        return self._part(
            "points", "Hold and witness points", "points", len(cells), len(left), _listed("Not passed", held), others
        )

    def _punch_list(self) -> Part:
        items = list(items_of(self.ship))
        left = [item for item in items if not item.closed_on]
        return self._part(
            "punch_list",
            "Punch list",
            "punch_list",
            len(items),
            len(left),
            _listed("Not closed", [f"{item}, “{Truncator(item.text).chars(80).rstrip('.')}”" for item in left]),
        )

    def _tests(self) -> Part:
        rows = TestBook(self.ship).rows
        unproved = [row.tank for row in rows if row.tightness.verdict != Verdict.ACCEPTABLE]
        order = [row.tank for row in rows if row.tightness.verdict == Verdict.ACCEPTABLE != row.judgement.verdict]
        obstacles = _listed("Not proved tight", unproved) + _listed(
            "Not shown to have been tested before coating", order
        )
        return self._part("tests", "Tank and tightness tests", "tightness", len(rows), len(unproved + order), obstacles)

    def _coatings(self) -> Part:
        every = coating_rows(self.ship)
        rows = [row for row in every if row.needs_film]
        left = [row.space for row in rows if row.film.verdict != Verdict.ACCEPTABLE]
        actioned = set(self.ship.punch_items.values_list("record", flat=True))
        unactioned = [each for row in every for each in row.having(Verdict.NOT_ACCEPTABLE) if each.pk not in actioned]

        def gaps() -> Iterator[Gap]:
            for kind in (CoatingRecord.Kind.SURFACE, CoatingRecord.Kind.CLIMATE):
                without = [row.space for row in rows if all(each.kind != kind for each in row.records)]
                yield from _listed(f"No record of {kind.label.lower()}", without)
            others = [row.space for row in every if row.standard == Standard.CARGO_OIL_OTHER]
            yield from _listed("Protected by an alternative, or exempt, which is not checked here", others)
            yield from _listed("Not assessed", [each for row in every for each in row.having(Verdict.NOT_ASSESSED)])

        return self._part(
            "coatings",
            "Coatings",
            "coating_file",
            len(rows),
            len(left),
            _listed("Dry film not shown to be acceptable", left)
            + _listed("Out of limits, with no coating action", unactioned),
            list(gaps()),
        )

    def _manual(self) -> Part:
        validity, reservations = manual_validity(self.ship), []
        obstacles: list[Gap | str] = []
        if validity.revision is None:
            status = next((row.status for row in self.documents if row.key == MANUAL), "")
            if needs_manual(self.ship) is not False and status != "not_applicable":
                obstacles += validity.reasons
                obstacles += ["If it needs none, rule it not applicable under Plans."] * (status == "to_decide")
        elif validity.stale or validity.verdict not in (Validity.VALID, Validity.NOT_ASSESSED):
            obstacles += validity.reasons
        elif validity.verdict == Validity.NOT_ASSESSED:
            reservations += [f"Loading manual: {reason}" for reason in validity.reasons]
        obstacles += _listed(
            "Awaiting approval", list(self.ship.manual_revisions.filter(status=Revision.Status.SUBMITTED))
        )
        return self._part(
            "loading_manual",
            "Loading manual",
            "loading_manual",
            1,
            bool(obstacles or reservations),
            obstacles,
            reservations,
        )

    def _files(self) -> Part:
        rows = [row for row in self.documents if "plans" not in row.lists]
        left = [row for row in rows if row.status not in SETTLED]
        gaps = [
            line
            for name, title in LISTS.items()
            for line in _listed(f"Missing from the {title}", [row.document.title for row in left if name in row.lists])
        ]
        return self._part(
            "files", "Construction and coating files", "construction_file", len(rows), len(left), [], gaps
        )

from collections import Counter
from collections.abc import Iterable
from itertools import groupby
from typing import Any

from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render

from fleet.construction.coating_services import recorders
from fleet.construction.coatings import CoatingRow, coating_rows
from fleet.construction.common import BUILDERS, CLASS, PARTIES, build_of
from fleet.construction.critical_areas import critical_areas_of
from fleet.construction.models import Call, Plan
from fleet.construction.plans import LISTS, document_rows
from fleet.construction.points import calls_of, cells_of
from fleet.construction.punch_list import items_of
from fleet.construction.tanks import TestBook
from fleet.pages import SignedInRequest, paginate
from fleet.ships.access import roles_on, ships_for
from fleet.ships.models import Ship
from fleet.ships.views import readable_ship
from fleet.structure.access import READERS
from rulecore.construction import Judgement, Subject


def construction_page(request: SignedInRequest, ship: Ship, template: str, **context: Any) -> HttpResponse:
    roles = roles_on(request.user, ship).keys()
    may = {"is_class": CLASS, "is_builder": BUILDERS, "is_party": PARTIES, "keeps_coatings": recorders(ship)}
    return render(
        request, template, context | {"ship": ship} | {name: bool(roles & set(who)) for name, who in may.items()}
    )


def _counted(judgements: Iterable[Judgement | None]) -> dict[str, int]:
    return dict(Counter(each.verdict.value for each in judgements if each))


def _documents(ship: Ship, name: str) -> dict[str, Any]:
    return {"documents": [row for row in document_rows(ship) if name in row.lists], "list_title": LISTS[name]}


def plan_list(request: SignedInRequest, ship_id: int) -> HttpResponse:
    ship = readable_ship(request, ship_id)
    return construction_page(request, ship, "construction/plans.html", **_documents(ship, "plans"))


def plan_page(request: SignedInRequest, plan_id: int) -> HttpResponse:
    plan = get_object_or_404(Plan, pk=plan_id, ship__in=ships_for(request.user, *READERS))
    revisions = plan.revisions.select_related("file", "submitted_by", "approved_by").order_by("-id")
    context = {
        "plan": plan,
        "revisions": revisions,
        "items": items_of(plan.ship).filter(revision__plan=plan),
        "current_tab": "plans",
    }
    return construction_page(request, plan.ship, "construction/plan.html", **context)


def point_list(request: SignedInRequest, ship_id: int) -> HttpResponse:
    ship, tables = readable_ship(request, ship_id), []
    for subject, cells in groupby(cells_of(ship), lambda cell: cell.point.subject):
        rows = [(place, list(own)) for place, own in groupby(cells, lambda cell: cell.block or cell.space)]
        tables.append((Subject(subject), rows))
    waiting = calls_of(ship).filter(status=Call.Status.REQUESTED).order_by("requested_for", "id")
    context = {
        "tables": tables,
        "waiting": waiting,
        "is_followed": build_of(ship).pk,
        "has_blocks": ship.blocks.exists(),
    }
    return construction_page(request, ship, "construction/points.html", **context)


def point_template(request: SignedInRequest, ship_id: int) -> HttpResponse:
    ship = readable_ship(request, ship_id)
    return construction_page(
        request, ship, "construction/template.html", points=ship.points.all(), current_tab="points"
    )


def punch_list(request: SignedInRequest, ship_id: int) -> HttpResponse:
    ship = readable_ship(request, ship_id)
    page = paginate(request, sorted(items_of(ship), key=lambda item: bool(item.closed_on)))
    return construction_page(request, ship, "construction/punch_list.html", page=page)


def tightness(request: SignedInRequest, ship_id: int) -> HttpResponse:
    ship = readable_ship(request, ship_id)
    book = TestBook(ship)
    counts = _counted(row.judgement for row in book.rows)
    return construction_page(request, ship, "construction/tests.html", book=book, counts=counts)


def coating_file(request: SignedInRequest, ship_id: int) -> HttpResponse:
    ship = readable_ship(request, ship_id)
    rows = coating_rows(ship)
    log = sorted(
        ((record, row) for row in rows for record in row.records),
        key=lambda each: (each[0].date, each[0].pk),
        reverse=True,
    )
    page = paginate(request, log, 15)
    groups: dict[tuple[object, str], list[CoatingRow]] = {}
    for row in rows:
        groups.setdefault((row.standard, row.required.reason), []).append(row)
    context = {
        "groups": sorted(groups.values(), key=lambda group: not group[0].needs_film),
        "counts": _counted(row.film for row in rows if row.needs_film),
        "page": page,
        "log": [(record, row.judge(record)) for record, row in page],
        "log_counts": _counted(row.judge(record) for record, row in log),
    }
    return construction_page(request, ship, "construction/coatings.html", **context, **_documents(ship, "coating_file"))


def construction_file(request: SignedInRequest, ship_id: int) -> HttpResponse:
    ship = readable_ship(request, ship_id)
    return construction_page(
        request, ship, "construction/file.html", areas=critical_areas_of(ship), **_documents(ship, "construction_file")
    )

"""Reading the yard's record. Its writes are in `actions`."""

from collections.abc import Callable, Sequence
from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from fleet.api import ReaderApiView
from fleet.construction.coatings import coating_rows
from fleet.construction.critical_areas import critical_areas_of
from fleet.construction.models import (
    Block,
    Call,
    CoatingRecord,
    CoatingSystem,
    CriticalArea,
    PlanRevision,
    Point,
    PunchItem,
    Tank,
    TightnessTest,
    Waiver,
)
from fleet.construction.plans import document_rows
from fleet.construction.points import cells_of
from fleet.construction.punch_list import items_of
from fleet.construction.tanks import TestBook
from fleet.ships.models import Ship
from rulecore.construction import Verdict


def words_list(**options: Any) -> serializers.ListField:
    return serializers.ListField(child=serializers.CharField(), **options)


class RuleCheckSerializer(serializers.Serializer):
    subject = serializers.CharField()
    verdict = serializers.ChoiceField(Verdict.choices())
    working = serializers.CharField()
    clause = serializers.CharField(allow_null=True)


class JudgementSerializer(serializers.Serializer):
    verdict = serializers.ChoiceField(Verdict.choices())
    checks = RuleCheckSerializer(many=True)


def _id_once_described() -> serializers.IntegerField:
    return serializers.IntegerField(allow_null=True, help_text="Null until it has been described.")


def _of(model: Any, *names: str, **declared: Any) -> Any:
    meta = type("Meta", (), {"model": model, "fields": list(dict.fromkeys(["id", *names, *declared]))})
    return type(f"Construction{model.__name__}Serializer", (serializers.ModelSerializer,), {"Meta": meta, **declared})


class DocumentSerializer(serializers.Serializer):
    key = serializers.CharField(help_text="Send this among `documents`.")
    title = serializers.CharField(source="document.title")
    lists = words_list(help_text="plans, construction_file or coating_file.")
    reason = serializers.CharField(source="document.reason")
    clause = serializers.CharField(source="document.clause", allow_null=True)
    status = serializers.CharField(
        help_text="missing, to_decide, not_applicable, on_record, submitted, commented, comments_open or approved."
    )
    open_comments = serializers.IntegerField()
    revisions = _of(PlanRevision, "label", "file", "status", "submitted_on", "approved_on")(many=True)


class CellSerializer(serializers.Serializer):
    point = serializers.IntegerField(source="point.pk")
    block = serializers.IntegerField(source="block.pk", allow_null=True)
    space = serializers.IntegerField(source="space.pk", allow_null=True)
    name = serializers.CharField(source="__str__")
    status = serializers.CharField(help_text="not_requested, or that of its last call.")
    call = _of(Call, "status", "requested_for", "decided_on", "note")(allow_null=True)


class RequiredTestSerializer(serializers.Serializer):
    proof = serializers.CharField(allow_null=True)
    head_m = serializers.FloatField(allow_null=True, help_text="Above the baseline.")
    working = words_list()
    clause = serializers.CharField(allow_null=True)
    missing = words_list()


class TankRowSerializer(serializers.Serializer):
    key = serializers.CharField(help_text="Send this among `tanks`.")
    name = serializers.CharField(source="tank")
    tank = _of(Tank, "space", *Tank.DESIGN, "coated_on", "tested_first", id=_id_once_described())()
    required_test = RequiredTestSerializer(source="required")
    tests = _of(TightnessTest, "date", "witnessed", *TightnessTest.FIGURES, "note")(many=True)
    waiver = _of(Waiver, "ground", "reason", "similar", *Waiver.FACTS)(allow_null=True)
    judgement = JudgementSerializer()


class CoatingRowSerializer(serializers.Serializer):
    space = serializers.IntegerField(source="space.pk")
    name = serializers.CharField(source="space")
    standard = serializers.CharField(allow_null=True)
    reason = serializers.CharField(source="required.reason")
    clause = serializers.CharField(source="required.clause", allow_null=True)
    system = _of(CoatingSystem, *CoatingSystem.FIELDS, id=_id_once_described())()
    film = JudgementSerializer()


def _judged_records(ship: Ship) -> list[Any]:
    records: list[Any] = []
    for row in coating_rows(ship):
        for record in row.records:
            vars(record)["judgement"] = row.judge(record)
            records.append(record)
    return sorted(records, key=lambda each: each.pk)


def listing(name: str, serializer: Any, rows: Callable[[Ship], Sequence[Any]], description: str) -> Any:
    class Listing(ReaderApiView):
        serializer_class, filter_backends = serializer, ()

        @extend_schema(operation_id=f"{name}_list", description=description, responses=serializer(many=True))
        def get(self, request: Request, ship_id: int) -> Response:
            return self.page_of(list(rows(self.ship)))

    return Listing.as_view()


_ITEM = (
    "kind",
    "number",
    "text",
    "revision",
    "call",
    "record",
    "space",
    "raised_on",
    "answer",
    "answered_on",
    "closing_note",
    "closed_on",
)
_RECORD = ("space", "kind", "date", "area", "figures", "file", "note")
LISTS: dict[str, tuple[Any, Callable[[Ship], Any], str]] = {
    "plans": (DocumentSerializer, document_rows, "The plans and documents that it must have, against those held."),
    "points": (_of(Point, *Point.FIELDS, "clause"), lambda ship: ship.points.all(), "Its template of points."),
    "blocks": (_of(Block, "name"), lambda ship: ship.blocks.all(), "Its blocks."),
    "calls": (CellSerializer, cells_of, "Each point on each block and space, with its last request."),
    "punch-items": (
        _of(PunchItem, *_ITEM, status=serializers.CharField()),
        items_of,
        "Comments, nonconformities and coating actions.",
    ),
    "tanks": (TankRowSerializer, lambda ship: TestBook(ship).rows, "The test that each space needs, and its result."),
    "coatings": (CoatingRowSerializer, coating_rows, "Each space's coating standard, and its dry film."),
    "coating-records": (
        _of(CoatingRecord, *_RECORD, judgement=JudgementSerializer(allow_null=True)),
        _judged_records,
        "The Coating Technical File's log.",
    ),
    "critical-areas": (
        _of(CriticalArea, "space", "location", "reason", "means_of_access"),
        critical_areas_of,
        "Its critical areas.",
    ),
}

"""The structural register, a ship's rules, and the rule books."""

from functools import partial
from typing import Any

from django.db.models import QuerySet
from django.http import FileResponse, Http404
from django.shortcuts import get_object_or_404
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import generics, status
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from fleet.api import ApiView, ShipApiView
from fleet.errors import Forbidden, Invalid
from fleet.files.imports import ImportSerializer, import_call
from fleet.files.services import xlsx_download
from fleet.rehearsal import OutcomeSerializer, outcome_of
from fleet.ships.access import require_role
from fleet.structure.access import READERS, members_for
from fleet.structure.models import Member
from rulecore.catalogue import RULE_BOOKS
from surveys.criteria import rule_choices, shapes
from surveys.criteria.cross_check import differing
from surveys.criteria.listing import MemberFilter, chosen_in_call, register_of, with_limits
from surveys.criteria.models import OwnTable
from surveys.criteria.register import members_edit
from surveys.criteria.register_sheet import export_register, register_import
from surveys.criteria.selectors import own_table_named, require_criteria_setter, table_keepers, tables_for
from surveys.gauging.api.results import AsOfSerializer, as_of
from workbooks.writing import CONTENT_TYPE


class MemberList(ShipApiView, generics.ListAPIView):
    """The structural register, each member with its limit, the limit's source and its class verdict."""

    queryset = Member.objects.none()
    serializer_class = shapes.MemberSerializer
    filterset_class = MemberFilter

    def visible(self) -> QuerySet[Member]:
        require_role(self.actor, self.ship, *READERS)
        return register_of(self.ship)

    def paginate_queryset(self, queryset: Any) -> Any:
        return with_limits(self.ship, super().paginate_queryset(queryset) or [], as_of(self.request))

    @extend_schema(request=shapes.BulkEditSerializer, responses=OutcomeSerializer)
    def patch(self, request: Request, ship_id: int) -> Response:
        """Give many members the same values. Null empties a field."""
        require_criteria_setter(self.actor, self.ship)
        changes = self.parse(shapes.BulkEditSerializer)
        members = chosen_in_call(self.ship, changes.pop("members", None), changes.pop("matching", None))
        return _edited(self, self.ship, members, changes)


def _edited(view: ApiView, ship: Any, members: QuerySet[Member], changes: dict[str, Any]) -> Response:
    dry_run = changes.pop("dry_run")
    return Response(
        outcome_of(partial(members_edit, actor=view.actor, ship=ship, members=members, **changes), dry_run=dry_run)
    )


class MemberDetail(ApiView):
    @extend_schema(parameters=[AsOfSerializer], responses=shapes.MemberSerializer)
    def get(self, request: Request, pk: int) -> Response:
        """A member's entry in the register, with its limits."""
        member = get_object_or_404(members_for(self.actor), pk=pk)
        return Response(shapes.MemberSerializer(with_limits(member.ship, [member], as_of(request))[0]).data)

    @extend_schema(request=shapes.EditSerializer, responses=OutcomeSerializer)
    def patch(self, request: Request, pk: int) -> Response:
        """Change the member's entry. Null empties a field."""
        member = get_object_or_404(members_for(self.actor), pk=pk)
        require_criteria_setter(self.actor, member.ship)
        return _edited(self, member.ship, Member.objects.filter(pk=pk), self.parse(shapes.EditSerializer))


class RegisterFile(ShipApiView):
    parser_classes = [MultiPartParser]

    @extend_schema(responses={(200, CONTENT_TYPE): OpenApiTypes.BINARY})
    def get(self, request: Request, ship_id: int) -> FileResponse:
        """The register as an xlsx that can be filled in and sent back."""
        require_role(self.actor, self.ship, *READERS)
        return xlsx_download(export_register(self.ship), f"{self.ship.name} register")

    @extend_schema(request=ImportSerializer, responses=OutcomeSerializer)
    def post(self, request: Request, ship_id: int) -> Response:
        """Import the register, whole or not at all. Errors are keyed by cell."""
        require_criteria_setter(self.actor, self.ship)
        return Response(
            import_call(self.actor, self.ship, register_import, purpose="register", **self.parse(ImportSerializer))
        )


class CrossCheck(ShipApiView):
    queryset = Member.objects.none()

    @extend_schema(responses=shapes.MemberSerializer(many=True))
    def get(self, request: Request, ship_id: int) -> Response:
        """The members whose corrosion addition or renewal thickness differs from what the design rules give."""
        require_role(self.actor, self.ship, *READERS)
        page = self.paginate_queryset([member for member, _ in differing(self.ship)])
        return self.get_paginated_response(shapes.MemberSerializer(with_limits(self.ship, page or []), many=True).data)


class Rules(ShipApiView):
    @extend_schema(responses=shapes.RulesSerializer)
    def get(self, request: Request, ship_id: int) -> Response:
        """The ship's allowance table and design rules."""
        require_role(self.actor, self.ship, *READERS)
        return Response(rule_choices.rule_values(self.ship))

    @extend_schema(request=shapes.RulesChangeSerializer, responses=OutcomeSerializer)
    def patch(self, request: Request, ship_id: int) -> Response:
        """Choose the ship's allowance table or design rules."""
        require_criteria_setter(self.actor, self.ship)
        changes = self.parse(shapes.RulesChangeSerializer)
        dry_run = changes.pop("dry_run")
        return Response(
            outcome_of(partial(rule_choices.rules_set, actor=self.actor, ship=self.ship, **changes), dry_run=dry_run)
        )


def _take_file(changes: dict[str, Any]) -> list[str]:
    """Put a file's rows in place of the file, and give the notes on what was not read."""
    notes: list[str] = []
    if file := changes.pop("file", None):
        changes["rows"], notes = rule_choices.rows_from_file(file)
    return notes


class TableTemplate(ApiView):
    @extend_schema(responses={(200, CONTENT_TYPE): OpenApiTypes.BINARY})
    def get(self, request: Request) -> FileResponse:
        """A sheet that lists the kinds of member, to fill in and send to `allowance-tables/`."""
        return rule_choices.table_template()


class TableList(ApiView):
    queryset = OwnTable.objects.none()

    @extend_schema(responses=shapes.TableSerializer(many=True))
    def get(self, request: Request) -> Response:
        """The tables that come with Hullbook, the caller's organisations' own, and those of the caller's ships."""
        page = self.paginate_queryset(list(tables_for(self.actor).values()))
        return self.get_paginated_response(shapes.TableSerializer(page, many=True).data)

    @extend_schema(request=shapes.NewTableSerializer, responses={201: shapes.AddedTableSerializer})
    def post(self, request: Request) -> Response:
        """Add a table, from `rows` or from a multipart `file`."""
        keepers = list(table_keepers(self.actor))
        if not keepers:
            raise Forbidden("In a society, only a surveyor can add a table.")
        changes = self.parse(shapes.NewTableSerializer)
        notes = _take_file(changes)
        organisation = changes.pop("organisation", keepers[0] if len(keepers) == 1 else None)
        if organisation not in keepers:
            raise Invalid(fields={"organisation": "Say for which of your organisations the table is."})
        table = OwnTable(organisation=organisation)
        changes.setdefault("rows", {})
        rule_choices.table_save(actor=self.actor, table=table, **changes)
        return Response(
            {**shapes.TableSerializer(table.as_table()).data, "notes": notes}, status=status.HTTP_201_CREATED
        )


class TableDetail(ApiView):
    @extend_schema(responses=shapes.TableSerializer)
    def get(self, request: Request, name: str) -> Response:
        """An allowance table, with its rows."""
        if name not in (tables := tables_for(self.actor)):
            raise Http404
        return Response(shapes.TableSerializer(tables[name]).data)

    @extend_schema(request=shapes.TableChangeSerializer, responses=OutcomeSerializer)
    def patch(self, request: Request, name: str) -> Response:
        """Change one of your organisation's tables. `rows` replaces them all."""
        if name not in tables_for(self.actor):
            raise Http404
        table = rule_choices.changeable(self.actor, own_table_named(name))
        changes = self.parse(shapes.TableChangeSerializer, partial=True)
        notes, dry_run = _take_file(changes), changes.pop("dry_run", False)
        change = partial(rule_choices.table_save, actor=self.actor, table=table, **changes)
        return Response(outcome_of(change, dry_run=dry_run) | {"notes": notes})


class RuleBookList(ApiView):
    queryset = OwnTable.objects.none()

    @extend_schema(responses=shapes.RuleBookSerializer(many=True))
    def get(self, request: Request) -> Response:
        """What is implemented of each rule book, and what is unconfirmed or must be entered."""
        return self.get_paginated_response(
            shapes.RuleBookSerializer(self.paginate_queryset(RULE_BOOKS), many=True).data
        )

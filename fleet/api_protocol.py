"""What every API route has in common: one error shape and one way of paging."""

from collections.abc import Iterator
from typing import Any

from django.db.models import QuerySet
from django.http import Http404
from rest_framework import exceptions, serializers
from rest_framework.pagination import BasePagination
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.utils.urls import replace_query_param

from fleet.errors import Invalid, Refusal

LARGEST_ID = 2**62
_CODES = {400: "invalid", 401: "not_authenticated", 403: "forbidden", 404: "not_found"}


def error_body(code: str, message: str, fields: dict[str, list[str]] | None = None) -> dict[str, Any]:
    return {"error": {"code": code, "message": message, "fields": fields or {}}}


def exception_handler(error: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(error, exceptions.ValidationError):
        fields: dict[str, list[str]] = {}
        for name, sentence in _flatten(error.detail):
            fields.setdefault(name, []).append(sentence)
        error = Invalid(" ".join(fields.pop("", [])), fields)
    elif isinstance(error, RecursionError):
        error = Invalid("The request is nested too deeply.")
    elif isinstance(error, Http404):
        error = exceptions.NotFound("There is nothing at this address that you have access to.")

    if isinstance(error, Refusal):
        return Response(error_body(error.code, str(error), error.fields), status=error.status)
    if isinstance(error, exceptions.APIException):
        body = error_body(_CODES.get(error.status_code, error.default_code), str(error.detail))
        headers = {"WWW-Authenticate": "Bearer"} if error.status_code == 401 else {}
        headers |= {"Retry-After": str(wait)} if (wait := getattr(error, "wait", None)) else {}
        return Response(body, status=error.status_code, headers=headers)
    return None


def _flatten(detail: Any, path: str = "") -> Iterator[tuple[str, str]]:
    """DRF's nested errors as pairs such as ("readings.2.gauged_mm", "A valid number is required.")."""
    if isinstance(detail, dict):
        for key, inner in detail.items():
            yield from _flatten(inner, path if key == "non_field_errors" else f"{path}.{key}".lstrip("."))
    elif isinstance(detail, list):
        for index, inner in enumerate(detail):
            yield from _flatten(inner if isinstance(inner, str) else {index: inner}, path)
    else:
        yield path, str(detail)


class PageQuerySerializer(serializers.Serializer):
    cursor = serializers.IntegerField(min_value=0, max_value=LARGEST_ID, default=0)
    page_size = serializers.IntegerField(min_value=1, max_value=1000, default=100)


class Pagination(BasePagination):
    """Pages of `{"next", "results"}`, never counting the whole list.

    Rows in id order continue after the last id, which stays quick and exact while rows are added.
    Any other order, and a plain list, continues by position.
    """

    def paginate_queryset(self, queryset: Any, request: Request, view: Any = None) -> list[Any]:
        query = PageQuerySerializer(data=request.query_params)
        query.is_valid(raise_exception=True)
        cursor, size = query.validated_data["cursor"], query.validated_data["page_size"]
        by_id = isinstance(queryset, QuerySet) and (
            not queryset.ordered or queryset.query.order_by in (("id",), ("pk",))
        )
        if by_id:
            rows = list(queryset.filter(pk__gt=cursor).order_by("pk")[: size + 1])
        else:
            rows = list(queryset[cursor : cursor + size + 1])
        self.next_url = None
        if len(rows) > size:
            rows.pop()
            last = rows[-1]
            position = (last["id"] if isinstance(last, dict) else last.pk) if by_id else cursor + size
            self.next_url = replace_query_param(request.build_absolute_uri(), "cursor", position)
        return rows

    def get_paginated_response(self, data: Any) -> Response:
        return Response({"next": self.next_url, "results": data})

    def get_paginated_response_schema(self, schema: dict[str, Any]) -> dict[str, Any]:
        following = {"type": "string", "format": "uri", "nullable": True}
        return {"type": "object", "required": ["next", "results"], "properties": {"next": following, "results": schema}}

    def get_schema_operation_parameters(self, view: Any) -> list[dict[str, Any]]:
        size = {"type": "integer", "minimum": 1, "maximum": 1000, "default": 100}
        return [
            {"name": "cursor", "in": "query", "description": "Opaque: follow `next`.", "schema": {"type": "string"}},
            {"name": "page_size", "in": "query", "schema": size},
        ]

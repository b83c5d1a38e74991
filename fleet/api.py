"""Bases for API views."""

from collections.abc import Mapping, Sequence
from functools import cached_property, partial
from typing import Any, cast

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from rest_framework import generics, serializers
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request
from rest_framework.response import Response

from fleet.accounts.models import User
from fleet.errors import Invalid
from fleet.integration import etags, idempotency
from fleet.ships.access import require_role, ships_for
from fleet.ships.models import Ship
from fleet.structure.access import READERS


class ReasonSerializer(serializers.Serializer):
    reason = serializers.CharField(max_length=1000)


def own_row(rows: QuerySet[Any], details: Mapping[str, Any], name: str) -> Any:
    """The row whose id a request gives under `name`, or None if it gives none."""
    if (pk := details.get(name)) is None:
        return None
    if row := rows.filter(pk=pk).first():
        return row
    raise Invalid(fields={name: f"The ship has no such {name}."})


class ApiView(generics.GenericAPIView):
    """Subclasses name `queryset = Model.objects.none()` for the schema, and give the caller's rows in `visible`."""

    # False where the answer to a POST holds a secret.
    keeps_answers = True

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        """Wraps the handler of a write in what its headers ask for."""
        super().initial(request, *args, **kwargs)
        method = str(request.method).lower()
        if request.method in SAFE_METHODS or not (handler := getattr(self, method, None)):
            return
        write = partial(handler, request, *args, **kwargs)
        if "If-Match" in request.headers:
            read = partial(getattr(self, "get", lambda *_, **__: None), request, *args, **kwargs)
            write = partial(etags.if_unchanged, request, read, write, kwargs.get("ship_id"))
        if method == "post" and idempotency.HEADER in request.headers:
            write = partial(idempotency.once, self.actor, request, write, keeps_answer=self.keeps_answers)
        setattr(self, method, lambda *_, **__: write())

    def finalize_response(self, request: Request, response: Any, *args: Any, **kwargs: Any) -> Any:
        if request.method in ("GET", "HEAD") and (etag := etags.etag_of(response)):
            if etags.is_named(etag, request.headers.get("If-None-Match", "")):
                response = Response(status=304)
            response["ETag"] = etag
        return super().finalize_response(request, response, *args, **kwargs)

    @property
    def actor(self) -> User:
        return cast(User, self.request.user)

    def visible(self) -> QuerySet[Any]:
        """The rows that the caller may see."""
        return super().get_queryset().none()

    def get_queryset(self) -> QuerySet[Any]:
        drawing_schema = getattr(self, "swagger_fake_view", False)
        return super().get_queryset() if drawing_schema else self.visible()

    def page_of(self, rows: Sequence[Any]) -> Response:
        """A list that is worked out, paged as the stored ones are."""
        page = self.paginate_queryset(rows)
        return self.get_paginated_response(self.get_serializer(page, many=True).data)

    def query(self, serializer: type[serializers.BaseSerializer]) -> dict[str, Any]:
        """The request's query string, checked by the serializer."""
        asked = serializer(data=self.request.query_params)
        asked.is_valid(raise_exception=True)
        return dict(asked.validated_data)

    def parse(self, serializer: type[serializers.BaseSerializer], *, partial: bool = False) -> dict[str, Any]:
        """The request's body, checked by the serializer."""
        body = serializer(data=self.request.data, partial=partial, context=self.get_serializer_context())
        body.is_valid(raise_exception=True)
        return dict(body.validated_data)


class ShipApiView(ApiView):
    """A route under `ships/<int:ship_id>/`. A stranger to the ship gets 404 before anything else is looked at."""

    @cached_property
    def ship(self) -> Ship:
        return get_object_or_404(ships_for(self.actor), pk=self.kwargs["ship_id"])

    def initial(self, *args: Any, **kwargs: Any) -> None:
        super().initial(*args, **kwargs)
        _ = self.ship


class ReaderApiView(ShipApiView):
    """The same, for those who may see the ship's steel."""

    def initial(self, *args: Any, **kwargs: Any) -> None:
        super().initial(*args, **kwargs)
        require_role(self.actor, self.ship, *READERS)

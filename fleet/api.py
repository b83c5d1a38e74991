"""Bases for API views."""

from functools import cached_property
from typing import Any, cast

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from rest_framework import generics, serializers

from fleet.accounts.models import User
from fleet.ships.access import ships_for
from fleet.ships.models import Ship


class ApiView(generics.GenericAPIView):
    """Subclasses name `queryset = Model.objects.none()` for the schema, and give the caller's rows in `visible`."""

    @property
    def actor(self) -> User:
        return cast(User, self.request.user)

    def visible(self) -> QuerySet[Any]:
        """The rows that the caller may see."""
        return super().get_queryset().none()

    def get_queryset(self) -> QuerySet[Any]:
        drawing_schema = getattr(self, "swagger_fake_view", False)
        return super().get_queryset() if drawing_schema else self.visible()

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

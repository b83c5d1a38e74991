from typing import Any

from django.db.models import QuerySet
from django.http import HttpResponse
from django.urls import reverse
from django_filters import rest_framework as filters
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import generics, serializers, status
from rest_framework.request import Request
from rest_framework.response import Response

from fleet.accounts.mail import site_url
from fleet.api import ApiView, ReaderApiView
from fleet.ships.access import ships_for
from fleet.ships.models import Ship
from fleet.structure.access import READERS
from surveys.flags import subscriptions
from surveys.flags.feed import feed_response
from surveys.flags.models import Flag
from surveys.flags.sweep import FIRST_DAY, LAST_DAY, flags_as_of


class FlagSerializer(serializers.ModelSerializer):
    id = serializers.IntegerField(allow_null=True, help_text="Null in a preview, for one that has not been raised.")

    class Meta:
        model = Flag
        fields = ["id", "ship", "kind", "reason", "clause", "page", "due_on", "raised_on", "cleared_on"]


class FlagFilter(filters.FilterSet):
    cleared = filters.BooleanFilter("cleared_on", "isnull", exclude=True, help_text="Default: false.")

    class Meta:
        model = Flag
        fields = ["kind"]


class PreviewSerializer(serializers.Serializer):
    as_of = serializers.DateField(required=False, help_text="Preview the flags of this day, changing nothing.")

    def validate_as_of(self, day: Any) -> Any:
        if not FIRST_DAY <= day <= LAST_DAY:
            raise serializers.ValidationError(f"Give a day from {FIRST_DAY} to {LAST_DAY}.")
        return day


class FleetFlagList(ApiView, generics.ListAPIView):
    """Items that need attention. `cleared=true` lists past ones instead."""

    queryset = Flag.objects.none()
    serializer_class = FlagSerializer
    filterset_class = FlagFilter

    def ships(self) -> QuerySet[Ship]:
        return ships_for(self.actor, *READERS)

    def visible(self) -> QuerySet[Flag]:
        flags = Flag.objects.filter(ship__in=self.ships()).order_by("id")
        return flags if self.request.query_params.get("cleared") else flags.filter(cleared_on=None)

    @extend_schema(parameters=[PreviewSerializer])
    def get(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        query = PreviewSerializer(data=request.query_params)
        query.is_valid(raise_exception=True)
        if not (day := query.validated_data.get("as_of")):
            return self.list(request)
        self.filter_queryset(Flag.objects.none())  # Refuses a kind that there is not.
        kind = request.query_params.get("kind")
        return self.page_of([flag for flag in flags_as_of(self.ships(), day) if not kind or flag.kind == kind])


class FlagList(ReaderApiView, FleetFlagList):
    """Items that need attention on one ship. `cleared=true` lists past ones instead."""

    def ships(self) -> QuerySet[Ship]:
        return Ship.objects.filter(pk=self.ship.pk)


class NotificationsSerializer(serializers.Serializer):
    mail_digest = serializers.BooleanField()


class FeedSerializer(serializers.Serializer):
    url = serializers.URLField(help_text="It needs no token, and is shown only this once.")


class Notifications(ApiView):
    serializer_class = NotificationsSerializer

    def get(self, request: Request) -> Response:
        """Whether the caller gets the mail digest."""
        return Response(NotificationsSerializer(subscriptions.subscription_of(self.actor)).data)

    def put(self, request: Request) -> Response:
        """Switch the mail digest on or off."""
        subscriptions.digest_switch(actor=self.actor, on=self.parse(NotificationsSerializer)["mail_digest"])
        return self.get(request)


class Feed(ApiView):
    keeps_answers = False

    @extend_schema(responses={(200, "text/calendar"): OpenApiTypes.STR})
    def get(self, request: Request) -> HttpResponse:
        """The survey windows and dated findings of the caller's ships, as iCalendar."""
        return feed_response(self.actor, site_url(request))

    @extend_schema(request=None, responses={201: FeedSerializer})
    def post(self, request: Request) -> Response:
        """Make an address that a calendar program can subscribe to. The one before stops working."""
        path = reverse("calendar_feed", args=[subscriptions.feed_reset(actor=self.actor)])
        return Response({"url": site_url(request) + path}, status=status.HTTP_201_CREATED)

    @extend_schema(responses={204: None})
    def delete(self, request: Request) -> Response:
        """End that address."""
        subscriptions.feed_reset(actor=self.actor, on=False)
        return Response(status=status.HTTP_204_NO_CONTENT)

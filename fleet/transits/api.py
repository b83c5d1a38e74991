from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import generics, serializers, status
from rest_framework.request import Request
from rest_framework.response import Response

from fleet.api import ReaderApiView
from fleet.ships.access import require_role
from fleet.transits import register
from fleet.transits.models import TransitEvent


class TransitEventSerializer(serializers.ModelSerializer):
    recorded_by = serializers.CharField(read_only=True)

    class Meta:
        model = TransitEvent
        fields = ["id", *register.FIELDS, "recorded_by", "recorded_at"]
        read_only_fields = ["recorded_at"]


class TransitSerializer(serializers.Serializer):
    mark = serializers.CharField()
    location = serializers.CharField()
    status = serializers.ChoiceField(["in_order", "to_examine", "open", "removed"])
    last = TransitEventSerializer()


class TransitList(ReaderApiView):
    serializer_class = TransitSerializer
    filter_backends = ()

    @extend_schema(responses=TransitSerializer(many=True))
    def get(self, request: Request, ship_id: int) -> Response:
        """Each cable transit, as the register leaves it."""
        return self.page_of(list(register.transits_of(self.ship).values()))


class EventList(ReaderApiView, generics.ListAPIView):
    """The lines of the ship's register of cable transits."""

    queryset = TransitEvent.objects.none()
    serializer_class = TransitEventSerializer
    filterset_fields = ["transit", "kind"]

    def visible(self) -> QuerySet[TransitEvent]:
        return self.ship.transit_events.select_related("recorded_by").order_by("id")

    @extend_schema(responses={201: TransitEventSerializer})
    def post(self, request: Request, ship_id: int) -> Response:
        """Add a line, as the owner, a yard or a surveyor. Only a surveyor records an examination."""
        require_role(self.actor, self.ship, *register.RECORDERS)
        event = register.transit_event_record(actor=self.actor, ship=self.ship, **self.parse(TransitEventSerializer))
        return Response(TransitEventSerializer(event).data, status=status.HTTP_201_CREATED)

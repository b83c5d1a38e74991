from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import generics, serializers

from fleet.api import ApiView
from fleet.api_protocol import LARGEST_ID
from fleet.history.feed import events_for
from fleet.history.models import Entry, Event


class EventSerializer(serializers.ModelSerializer):
    class Meta:
        model = Entry
        fields = [
            "id",
            "at",
            "request_id",
            "action",
            "summary",
            "ship",
            "subject_type",
            "subject_id",
            "actor",
            "actor_name",
            "organisation",
            "before",
            "after",
            "reason",
        ]
        read_only_fields = fields

    def to_representation(self, event: Any) -> dict[str, Any]:
        return super().to_representation(event.entry) | {"id": event.pk}


class EventQuerySerializer(serializers.Serializer):
    after = serializers.IntegerField(min_value=0, max_value=LARGEST_ID, default=0, help_text="The last id seen.")
    ship = serializers.IntegerField(min_value=1, max_value=LARGEST_ID, required=False)


@extend_schema(parameters=[EventQuerySerializer])
class EventList(ApiView, generics.ListAPIView):
    """Everything that changed and that the caller may see, oldest first."""

    queryset = Event.objects.none()
    serializer_class = EventSerializer

    def visible(self) -> QuerySet[Event]:
        return events_for(self.actor, **self.query(EventQuerySerializer))

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import generics, serializers

from fleet.api import ApiView
from fleet.api_protocol import LARGEST_ID
from fleet.history.access import entries_for
from fleet.history.models import Entry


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


class EventQuerySerializer(serializers.Serializer):
    after = serializers.IntegerField(min_value=0, max_value=LARGEST_ID, default=0, help_text="The last id seen.")
    ship = serializers.IntegerField(min_value=1, max_value=LARGEST_ID, required=False)


@extend_schema(parameters=[EventQuerySerializer])
class EventList(ApiView, generics.ListAPIView):
    """Everything that changed and that the caller may see, oldest first."""

    queryset = Entry.objects.none()
    serializer_class = EventSerializer

    def visible(self) -> QuerySet[Entry]:
        query = EventQuerySerializer(data=self.request.query_params)
        query.is_valid(raise_exception=True)
        entries = entries_for(self.actor).filter(pk__gt=query.validated_data["after"]).order_by("id")
        ship_id = query.validated_data.get("ship")
        return entries.filter(ship=ship_id) if ship_id else entries

from django.db.models import QuerySet
from django_filters import rest_framework as filters
from rest_framework import generics, serializers

from fleet.api import ShipApiView
from fleet.ships.access import require_role
from fleet.structure.access import READERS
from surveys.flags.models import Flag


class FlagSerializer(serializers.ModelSerializer):
    class Meta:
        model = Flag
        fields = ["id", "ship", "kind", "reason", "page", "due_on", "raised_on", "cleared_on"]


class FlagFilter(filters.FilterSet):
    cleared = filters.BooleanFilter("cleared_on", "isnull", exclude=True, help_text="Default: false.")

    class Meta:
        model = Flag
        fields = ["kind"]


class FlagList(ShipApiView, generics.ListAPIView):
    """Items that need attention. `cleared=true` lists past ones instead."""

    queryset = Flag.objects.none()
    serializer_class = FlagSerializer
    filterset_class = FlagFilter

    def visible(self) -> QuerySet[Flag]:
        require_role(self.actor, self.ship, *READERS)
        flags = self.ship.flags.order_by("id")
        return flags if self.request.query_params.get("cleared") else flags.filter(cleared_on=None)

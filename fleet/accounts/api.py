from django.db.models import QuerySet
from rest_framework import generics, serializers

from fleet.accounts.access import organisations_for
from fleet.accounts.models import Organisation
from fleet.api import ApiView


class OrganisationSerializer(serializers.ModelSerializer):
    class Meta:
        model = Organisation
        fields = ["id", "name", "kind"]


class OrganisationList(ApiView, generics.ListAPIView):
    """The organisations that the caller belongs to or administers."""

    queryset = Organisation.objects.none()
    serializer_class = OrganisationSerializer

    def visible(self) -> QuerySet[Organisation]:
        return organisations_for(self.actor).order_by("id")

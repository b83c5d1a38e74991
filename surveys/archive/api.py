from typing import Any

from django.http import FileResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import parsers, serializers
from rest_framework.request import Request
from rest_framework.response import Response

from fleet.accounts.models import Organisation
from fleet.api import ApiView, ShipApiView
from fleet.api_protocol import LARGEST_ID
from fleet.ships.models import Ship
from surveys.archive.exporting import archive_download
from surveys.archive.importing import require_importer, ship_import
from surveys.archive.parties import TAKE_OVER


def _holder(kind: Organisation.Kind) -> Any:
    return serializers.PrimaryKeyRelatedField(
        queryset=Organisation.objects.filter(kind=kind),
        pk_field=serializers.IntegerField(min_value=1, max_value=LARGEST_ID),
        required=False,
        help_text=f"The {kind.label.lower()} that is to hold the ship here.",
    )


class ShipImportSerializer(serializers.Serializer):
    file = serializers.FileField()
    owner = _holder(Organisation.Kind.OWNER)
    society = _holder(Organisation.Kind.SOCIETY)
    gauging_firm = _holder(Organisation.Kind.GAUGING_FIRM)
    yard = _holder(Organisation.Kind.YARD)
    take_over = serializers.BooleanField(default=False, help_text=TAKE_OVER)


class ImportedShipSerializer(serializers.ModelSerializer):
    class Meta:
        model = Ship
        fields = ["id", "name", "imo"]
        read_only_fields = fields


class ShipArchive(ShipApiView):
    @extend_schema(responses={(200, "application/zip"): OpenApiTypes.BINARY})
    def get(self, request: Request, ship_id: int) -> FileResponse:
        """All of the ship's record that the caller may see, as one archive. For its owner or a surveyor."""
        return archive_download(self.actor, self.ship)


class ShipImport(ApiView):
    parser_classes = [parsers.MultiPartParser]

    @extend_schema(request=ShipImportSerializer, responses={201: ImportedShipSerializer})
    def post(self, request: Request) -> Response:
        """Add the ship of an archive, as a site administrator. Name at least an owner or a society to hold it."""
        require_importer(self.actor)
        given = self.parse(ShipImportSerializer)
        holders = [given[kind] for kind in Organisation.Kind.values if given.get(kind)]
        ship = ship_import(actor=self.actor, file=given["file"], holders=holders, take_over=given["take_over"])
        return Response(ImportedShipSerializer(ship).data, status=201)

from typing import Any

from django.db.models import QuerySet
from django.http import FileResponse
from django.shortcuts import get_object_or_404
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import generics, serializers, status
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from fleet.api import ApiView, ShipApiView
from fleet.errors import Invalid
from fleet.files.imports import ImportSerializer, import_call
from fleet.files.services import template_download
from fleet.rehearsal import OutcomeSerializer
from fleet.ships.access import require_role
from fleet.structure.access import READERS
from rulecore.local_corrosion import LocalKind
from surveys.gauging.api.fields import Millimetres, VerdictField, thickness_field
from surveys.gauging.api.results import LimitSourceSerializer
from surveys.gauging.models import Assessment
from surveys.local_corrosion import services
from workbooks.writing import CONTENT_TYPE


class FindingSerializer(serializers.Serializer):
    """Made from the finding's assessment."""

    id = serializers.IntegerField(source="local_corrosion_id")
    member = serializers.IntegerField(source="member_id")
    member_name = serializers.CharField(source="member")
    kind, point, remarks = (
        serializers.CharField(source=f"local_corrosion.{name}") for name in ("kind", "point", "remarks")
    )
    found_on = serializers.DateField(source="day")
    witnessed = serializers.BooleanField(source="local_corrosion.witnessed")
    least_mm = Millimetres("least_um")
    average_mm = Millimetres("local_corrosion.average_um")
    intensity_pct = serializers.FloatField(source="local_corrosion.intensity_pct", allow_null=True)
    extent_mm, reference_mm = (
        serializers.IntegerField(source=f"local_corrosion.{name}", help_text="0 if not given.")
        for name in ("extent_mm", "reference_mm")
    )
    limit_mm = Millimetres("limit_um")
    limit_source = LimitSourceSerializer(source="source")
    verdict = VerdictField()
    ended_on = serializers.DateField(
        source="governs_until", allow_null=True, help_text="By a repair or a later finding."
    )


class NewFindingSerializer(serializers.Serializer):
    member = serializers.IntegerField(min_value=0, max_value=2**62)
    kind = serializers.ChoiceField(LocalKind.choices())
    found_on = serializers.DateField()
    point = serializers.CharField(max_length=60, required=False, allow_blank=True)
    least_mm = thickness_field(help_text="The thickness left at the deepest place.")
    average_mm = thickness_field(required=False, help_text="Across the member, through the corrosion.")
    intensity_pct = serializers.DecimalField(4, 1, min_value=0, max_value=100, required=False)
    extent_mm = serializers.IntegerField(
        min_value=1, max_value=20_000, required=False, help_text="The groove's or band's breadth."
    )
    reference_mm = serializers.IntegerField(
        min_value=1,
        max_value=50_000,
        required=False,
        help_text="Web height, flange breadth or the opening's least size.",
    )
    remarks = serializers.CharField(max_length=500, required=False, allow_blank=True)


class FindingWithdrawSerializer(serializers.Serializer):
    reason = serializers.CharField(max_length=500)


class FindingList(ShipApiView, generics.ListAPIView):
    """The ship's pitting, grooves and corroded edges, with their verdicts."""

    queryset = Assessment.objects.none()
    serializer_class = FindingSerializer

    def visible(self) -> QuerySet[Assessment]:
        require_role(self.actor, self.ship, *READERS)
        return services.judged_findings(self.ship).order_by("id")

    @extend_schema(request=NewFindingSerializer, responses={201: FindingSerializer})
    def post(self, request: Request, ship_id: int) -> Response:
        """Record pitting, a groove or a corroded edge: witnessed if by a surveyor, and not if by the owner."""
        require_role(self.actor, self.ship, *services.RECORDERS)
        details: dict[str, Any] = self.parse(NewFindingSerializer)
        member = self.ship.members.filter(registered=True, pk=details.pop("member")).first()
        if member is None:
            raise Invalid(fields={"member": "The ship has no such member."})
        finding = services.local_corrosion_record(actor=self.actor, member=member, **details)
        return Response(
            FindingSerializer(self.visible().get(local_corrosion=finding)).data, status=status.HTTP_201_CREATED
        )


class FindingFile(ShipApiView):
    parser_classes = [MultiPartParser]

    @extend_schema(responses={(200, CONTENT_TYPE): OpenApiTypes.BINARY})
    def get(self, request: Request, ship_id: int) -> FileResponse:
        """The blank template."""
        return template_download("Local corrosion", services.HEADINGS)

    @extend_schema(request=ImportSerializer, responses=OutcomeSerializer)
    def post(self, request: Request, ship_id: int) -> Response:
        """Import findings, whole or not at all. Errors are keyed by cell."""
        require_role(self.actor, self.ship, *services.RECORDERS)
        details = self.parse(ImportSerializer)
        return Response(
            import_call(self.actor, self.ship, services.local_corrosion_import, purpose="local_corrosion", **details)
        )


class FindingWithdraw(ApiView):
    @extend_schema(request=FindingWithdrawSerializer, responses={204: None})
    def post(self, request: Request, pk: int) -> Response:
        """Take back a finding that was recorded by mistake."""
        finding = get_object_or_404(services.findings_for(self.actor), pk=pk)
        services.local_corrosion_withdraw(actor=self.actor, finding=finding, **self.parse(FindingWithdrawSerializer))
        return Response(status=status.HTTP_204_NO_CONTENT)

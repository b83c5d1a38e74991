from typing import Any

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from django_filters import rest_framework as filters
from drf_spectacular.utils import extend_schema
from rest_framework import generics, serializers, status
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from fleet.api import ApiView, ReaderApiView, ReasonSerializer, own_row
from fleet.ships.access import Role, require_role
from surveys.findings import services
from surveys.findings.models import Finding, Postponement
from surveys.findings.selectors import findings_for
from surveys.repairs.api import EvidenceSerializer, KeptFileSerializer
from surveys.repairs.services import RECORDERS


class PostponementSerializer(serializers.ModelSerializer):
    granted_by = serializers.CharField()

    class Meta:
        model = Postponement
        fields = ["was_due_on", "due_on", "reason", "granted_by", "granted_at"]


class CarriedFindingSerializer(serializers.ModelSerializer):
    status = serializers.ChoiceField(["open", "overdue", "closed"])
    imposed_by = serializers.CharField()
    closed_by = serializers.CharField(allow_null=True)
    postponements = PostponementSerializer(many=True)
    evidence = KeptFileSerializer(many=True)

    class Meta:
        model = Finding
        fields = ["id", "ship", "number", "status", *services.FIELDS, "members", "imposed_by", "postponements"]
        fields += ["closed_on", "closed_by", "closing_note", "evidence", "deferred_work"]


class ImpositionSerializer(serializers.ModelSerializer):
    space = serializers.IntegerField(required=False, allow_null=True)
    repair = serializers.IntegerField(required=False, allow_null=True, help_text="A doubler that it allows.")
    members = serializers.ListField(
        child=serializers.IntegerField(), max_length=5000, required=False, help_text="Those whose renewal it defers."
    )

    class Meta:
        model = Finding
        fields = [*services.FIELDS, "members"]
        extra_kwargs = {"imposed_on": {"required": False}}


class NewDateSerializer(ReasonSerializer):
    due_on = serializers.DateField()


class ClosingSerializer(serializers.Serializer):
    closed_on = serializers.DateField()
    note = serializers.CharField(max_length=2000, help_text="What was done, where, and how it was tested.")
    deferred_work_done = serializers.BooleanField(required=False, help_text="Needed if it has any `deferred_work`.")


class FindingFilter(filters.FilterSet):
    open = filters.BooleanFilter("closed_on", "isnull")

    class Meta:
        model = Finding
        fields = ["kind"]


class FindingList(ReaderApiView, generics.ListAPIView):
    """Conditions of class, memoranda and suspect areas."""

    queryset = Finding.objects.none()
    serializer_class = CarriedFindingSerializer
    filterset_class = FindingFilter

    def visible(self) -> QuerySet[Finding]:
        findings = self.ship.findings.select_related("imposed_by", "closed_by")
        return findings.prefetch_related("members", "evidence", "postponements__granted_by").order_by("id")

    @extend_schema(request=ImpositionSerializer, responses={201: CarriedFindingSerializer})
    def post(self, request: Request, ship_id: int) -> Response:
        """Record one, as a surveyor."""
        require_role(self.actor, self.ship, Role.SURVEYOR)
        details = self.parse(ImpositionSerializer)
        details |= {"space": own_row(self.ship.spaces.all(), details, "space")}
        details |= {"repair": own_row(self.ship.repairs.all(), details, "repair")}
        finding = services.finding_impose(actor=self.actor, ship=self.ship, **details)
        return Response(CarriedFindingSerializer(finding).data, status=status.HTTP_201_CREATED)


class FindingDetail(ApiView, generics.RetrieveAPIView):
    """One finding, such as a condition of class."""

    queryset = Finding.objects.none()
    serializer_class = CarriedFindingSerializer

    def visible(self) -> QuerySet[Finding]:
        return findings_for(self.actor)


class FindingAction(ApiView):
    def target(self, pk: int, *roles: Role) -> dict[str, Any]:
        finding = get_object_or_404(findings_for(self.actor), pk=pk)
        require_role(self.actor, finding.ship, *roles)
        return {"actor": self.actor, "finding": finding}


class Postpone(FindingAction):
    @extend_schema(request=NewDateSerializer, responses=CarriedFindingSerializer)
    def post(self, request: Request, pk: int) -> Response:
        """Give it a later date."""
        finding = services.finding_postpone(**self.target(pk, Role.SURVEYOR), **self.parse(NewDateSerializer))
        return Response(CarriedFindingSerializer(finding).data)


class Close(FindingAction):
    @extend_schema(request=ClosingSerializer, responses=CarriedFindingSerializer)
    def post(self, request: Request, pk: int) -> Response:
        """Record that it has been dealt with."""
        finding = services.finding_close(**self.target(pk, Role.SURVEYOR), **self.parse(ClosingSerializer))
        return Response(CarriedFindingSerializer(finding).data)


class Evidence(FindingAction):
    parser_classes = [MultiPartParser]

    @extend_schema(request=EvidenceSerializer, responses={201: CarriedFindingSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Add a report, a certificate or a photograph."""
        target = self.target(pk, *RECORDERS)
        finding = services.finding_add_evidence(**target, evidence=[self.parse(EvidenceSerializer)["file"]])
        return Response(CarriedFindingSerializer(finding).data, status=status.HTTP_201_CREATED)

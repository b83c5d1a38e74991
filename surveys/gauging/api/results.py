"""Readings, members and their verdicts."""

from typing import Any

from django.db.models import Exists, OuterRef, Prefetch, Q, QuerySet
from django.http import FileResponse
from django.shortcuts import get_object_or_404
from django_filters import rest_framework as filters
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import generics, serializers, status
from rest_framework.request import Request
from rest_framework.response import Response

from fleet.api import ApiView, ShipApiView
from fleet.ships.access import Role, require_role
from fleet.structure.access import READERS, members_for
from fleet.structure.models import Member
from rulecore.diminution import Verdict
from surveys.gauging.api.fields import Millimetres, TextOrNull, VerdictField
from surveys.gauging.condition import verdict_counts
from surveys.gauging.downloads import condition_download
from surveys.gauging.listing import VERDICT_CODES, member_history, named_like
from surveys.gauging.models import Assessment, Decision, LimitSource, Reading
from surveys.gauging.services.decisions import DECIDABLE, member_decide
from workbooks.writing import CONTENT_TYPE

WORKING = [
    "as_built_mm",
    "diminution_mm",
    "diminution_pct",
    "limit_mm",
    "acceptable_from_mm",
    "limit_source",
    "verdict",
]


class LimitSourceSerializer(serializers.ModelSerializer):
    class Meta:
        model = LimitSource
        fields = ["kind", "limit", "band", "confirmed"]


class JudgedSerializer(serializers.ModelSerializer):
    member_name = serializers.CharField(source="member")
    side = TextOrNull(source="member.side")
    as_built_mm = Millimetres("as_built_um")
    diminution_mm = Millimetres("diminution_um", signed=True)
    diminution_pct = serializers.FloatField(allow_null=True)
    limit_mm = Millimetres("limit_um")
    acceptable_from_mm = Millimetres("acceptable_from_um", help_text="Below this, corrosion is substantial.")
    limit_source = LimitSourceSerializer(source="source")
    verdict = VerdictField()


class ReadingSerializer(JudgedSerializer):
    sheet = TextOrNull()
    cell = serializers.CharField()
    point = TextOrNull()
    gauged_mm = Millimetres("gauged_um")
    sheet_limit_mm = Millimetres("sheet_limit_um")
    sheet_limit_cell = TextOrNull()

    class Meta:
        model = Reading
        fields = ["id", "report", "sheet", "cell", "member", "member_name", "side", "point", "gauged_mm", "held"]
        fields += [*WORKING, "sheet_limit_mm", "sheet_limit_cell"]


class DecisionSerializer(serializers.ModelSerializer):
    verdict = VerdictField(DECIDABLE)
    made_by = serializers.CharField(read_only=True)
    assessment = serializers.IntegerField(
        write_only=True, required=False, help_text="The id of the assessment that you saw. Refused if it has changed."
    )

    class Meta:
        model = Decision
        fields = ["id", "verdict", "reason", "made_by", "made_at", "assessment"]
        read_only_fields = ["made_at"]


class AssessmentSerializer(JudgedSerializer):
    readings = serializers.IntegerField(source="count", help_text="How many are in the mean.")
    mean_mm = Millimetres("mean_um")
    least_mm = Millimetres("least_um")
    worst_reading = VerdictField()
    calculated = VerdictField(help_text="The verdict before any decision of a surveyor.")
    decision = DecisionSerializer(allow_null=True)
    measured_on = serializers.DateField(source="report.measured_to", allow_null=True)
    voluntary = serializers.BooleanField(source="report.voluntary")
    stale = serializers.BooleanField(source="report.stale")

    class Meta:
        model = Assessment
        fields = ["id", "report", "measured_on", "voluntary", "stale", "member", "member_name", "side", "readings"]
        fields += ["mean_mm", "least_mm", *WORKING, "worst_reading", "calculated", "decision"]


class MemberSerializer(serializers.ModelSerializer):
    full_name = serializers.CharField(source="__str__")
    side = TextOrNull()
    verdict = serializers.SerializerMethodField(help_text="The class verdict.")
    assessment = serializers.SerializerMethodField(help_text="The working behind it, with the limit and its source.")

    class Meta:
        model = Member
        fields = ["id", "ship", "full_name", "space_name", "location", "frame", "name", "item", "part", "side", "form"]
        fields += ["verdict", "assessment"]

    @extend_schema_field(VerdictField)
    def get_verdict(self, member: Any) -> str:
        return Verdict(member.governing[0].verdict if member.governing else Verdict.NOT_ASSESSED).code

    @extend_schema_field(AssessmentSerializer(allow_null=True))
    def get_assessment(self, member: Any) -> Any:
        return AssessmentSerializer(member.governing[0]).data if member.governing else None


def with_verdicts(members: QuerySet[Member]) -> QuerySet[Member]:
    return members.prefetch_related(Prefetch("assessments", Assessment.objects.governing().detailed(), "governing"))


class MemberFilter(filters.FilterSet):
    q = filters.CharFilter(method="search", max_length=200, help_text="Words of the member's name or place.")
    verdict = filters.ChoiceFilter(method="judged", choices=VERDICT_CODES)

    class Meta:
        model = Member
        fields = ["side", "form"]

    def search(self, members: QuerySet[Member], name: str, words: str) -> QuerySet[Member]:
        return members.filter(named_like(words))

    def judged(self, members: QuerySet[Member], name: str, code: str) -> QuerySet[Member]:
        governing = Assessment.objects.governing().filter(member=OuterRef("pk"))
        wanted = Q(Exists(governing.filter(verdict=Verdict[code.upper()])))
        return members.filter(wanted | ~Exists(governing) if code == Verdict.NOT_ASSESSED.code else wanted)


class MemberList(ShipApiView, generics.ListAPIView):
    """The structural register, each member with its class verdict."""

    queryset = Member.objects.none()
    serializer_class = MemberSerializer
    filterset_class = MemberFilter

    def visible(self) -> QuerySet[Member]:
        require_role(self.actor, self.ship, *READERS)
        return with_verdicts(self.ship.members.filter(registered=True).order_by("id"))


class MemberDetail(ApiView, generics.RetrieveAPIView):
    queryset = Member.objects.none()
    serializer_class = MemberSerializer

    def visible(self) -> QuerySet[Member]:
        return with_verdicts(members_for(self.actor))


class MemberHistory(ApiView, generics.ListAPIView):
    """The member's verdict in each report in force, oldest first, the owner's own gaugings included."""

    queryset = Assessment.objects.none()
    serializer_class = AssessmentSerializer

    def visible(self) -> QuerySet[Assessment]:
        return member_history(get_object_or_404(members_for(self.actor), pk=self.kwargs["pk"]))


class MemberReadings(ApiView, generics.ListAPIView):
    """The member's readings in the reports in force."""

    queryset = Reading.objects.none()
    serializer_class = ReadingSerializer

    def visible(self) -> QuerySet[Reading]:
        member = get_object_or_404(members_for(self.actor), pk=self.kwargs["pk"])
        return member.readings.filter(report__status="committed").select_related("member", "source").order_by("id")


class MemberDecide(ApiView):
    @extend_schema(request=DecisionSerializer, responses={201: DecisionSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Settle a suspect area, as a surveyor."""
        member = get_object_or_404(members_for(self.actor), pk=pk)
        require_role(self.actor, member.ship, Role.SURVEYOR)
        decision = member_decide(actor=self.actor, member=member, **self.parse(DecisionSerializer))
        return Response(DecisionSerializer(decision).data, status=status.HTTP_201_CREATED)


class ConditionSerializer(serializers.Serializer):
    member_counts = serializers.DictField(child=serializers.IntegerField(), help_text="By class verdict.")
    stale = serializers.BooleanField(help_text="True while verdicts are being worked out again.")


class Condition(ShipApiView):
    @extend_schema(responses=ConditionSerializer)
    def get(self, request: Request, ship_id: int) -> Response:
        """How many members have each class verdict."""
        require_role(self.actor, self.ship, *READERS)
        stale = self.ship.gauging_reports.in_force().filter(stale=True).exists()
        return Response({"member_counts": verdict_counts(self.ship.assessments.governing()), "stale": stale})


class ConditionExport(ShipApiView):
    @extend_schema(responses={(200, CONTENT_TYPE): OpenApiTypes.BINARY})
    def get(self, request: Request, ship_id: int) -> FileResponse:
        """Every member's class verdict, as a coloured xlsx."""
        return condition_download(self.actor, self.ship)

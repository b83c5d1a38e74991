from typing import Any

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework import generics, serializers, status
from rest_framework.request import Request
from rest_framework.response import Response

from fleet.api import ApiView, ReaderApiView, ReasonSerializer, own_row
from fleet.ships.access import Role, require_role
from rulecore.survey.requirements import Group
from surveys.cycle import services
from surveys.cycle.checklist.building import checklist_of
from surveys.cycle.models import Answer, Survey, TankTest


class SurveySerializer(serializers.ModelSerializer):
    credited_by = serializers.CharField(allow_null=True)

    class Meta:
        model = Survey
        fields = ["id", "ship", "kind", "number", "status", *services.FIELDS, "credited_by", "credited_at"]
        validators: list[Any] = []


class PlanSerializer(serializers.ModelSerializer):
    class Meta:
        model = Survey
        fields = ["kind", *services.PLAN_FIELDS]


class SurveyChangeSerializer(serializers.ModelSerializer):
    class Meta:
        model = Survey
        fields = services.FIELDS


class MissingSerializer(serializers.Serializer):
    name = serializers.CharField()
    page = serializers.CharField()

    def to_representation(self, pair: Any) -> Any:
        return dict(zip(self.fields, pair, strict=True))


class CountedReportSerializer(MissingSerializer):
    objection = serializers.CharField(help_text="Why it does not count. Empty if it does.")


class ItemSerializer(serializers.Serializer):
    key = serializers.CharField()
    group = serializers.ChoiceField(Group.choices())
    text = serializers.CharField()
    clause = serializers.CharField()
    status = serializers.ChoiceField(["open", "done", "optional", *Answer.Outcome.values])
    outcomes = serializers.ListField(child=serializers.CharField(), help_text="The answers that it can take now.")
    progress = serializers.CharField()
    hint = serializers.CharField()
    missing = MissingSerializer(many=True, help_text="The first 200 of what is still to do.")
    missing_count = serializers.IntegerField()
    note = serializers.CharField()
    answered = serializers.CharField()


class ProgrammeSerializer(serializers.Serializer):
    title = serializers.CharField()
    basis = serializers.CharField()
    due_on = serializers.DateField()
    closes_on = serializers.DateField()
    counts_from = serializers.DateField(help_text="Work counts from this day until `day`.")
    day = serializers.DateField()
    reasons = serializers.ListField(child=serializers.CharField(), help_text="Why it cannot be credited yet.")
    reports = CountedReportSerializer(many=True)
    items = ItemSerializer(many=True)


class AnswerSerializer(serializers.Serializer):
    keys = serializers.ListField(child=serializers.CharField(max_length=100), min_length=1, max_length=1000)
    outcome = serializers.ChoiceField([*Answer.Outcome.values, "open"], help_text="`open` takes an answer back.")
    note = serializers.CharField(max_length=1000, required=False, allow_blank=True, help_text="Needed if reduced.")
    condition = serializers.IntegerField(
        required=False, allow_null=True, help_text="A condition of class, if deferred."
    )


class CreditSerializer(serializers.Serializer):
    completed_on = serializers.DateField(required=False, help_text="Default: the survey's own, or else today.")


class TankTestSerializer(serializers.ModelSerializer):
    class Meta:
        model = TankTest
        fields = ["id", "space", *TankTest.FIELDS]


class NewTankTestsSerializer(serializers.ModelSerializer):
    spaces = serializers.ListField(child=serializers.IntegerField(), min_length=1, max_length=500)

    class Meta:
        model = TankTest
        fields = ["spaces", *TankTest.FIELDS]


class SurveyList(ReaderApiView, generics.ListAPIView):
    """The ship's surveys."""

    queryset = Survey.objects.none()
    serializer_class = SurveySerializer
    filterset_fields = ["kind", "status"]

    def visible(self) -> QuerySet[Survey]:
        return self.ship.surveys.defer("record").select_related("credited_by").order_by("id")

    @extend_schema(request=PlanSerializer, responses={201: SurveySerializer})
    def post(self, request: Request, ship_id: int) -> Response:
        """Plan one, as a surveyor or the owner."""
        require_role(self.actor, self.ship, *services.PLANNERS)
        survey = services.survey_plan(actor=self.actor, ship=self.ship, **self.parse(PlanSerializer))
        return Response(SurveySerializer(survey).data, status=status.HTTP_201_CREATED)


class SurveyView(ApiView):
    def survey(self, *roles: Role) -> Survey:
        survey = get_object_or_404(services.surveys_for(self.actor), pk=self.kwargs["pk"])
        if roles:
            require_role(self.actor, survey.ship, *roles)
        return survey


class SurveyDetail(SurveyView):
    @extend_schema(responses=SurveySerializer)
    def get(self, request: Request, pk: int) -> Response:
        """One survey."""
        return Response(SurveySerializer(self.survey()).data)

    @extend_schema(request=SurveyChangeSerializer, responses=SurveySerializer)
    def patch(self, request: Request, pk: int) -> Response:
        """Change its dates, place or docking. Giving `commenced_on` puts it in progress."""
        survey, changes = self.survey(*services.PLANNERS), self.parse(SurveyChangeSerializer, partial=True)
        return Response(SurveySerializer(services.survey_update(actor=self.actor, survey=survey, **changes)).data)


class Programme(SurveyView):
    @extend_schema(responses=ProgrammeSerializer)
    def get(self, request: Request, pk: int) -> Response:
        """What is required, against what is done. It is fixed once the survey is credited."""
        return Response(ProgrammeSerializer(checklist_of(self.survey())).data)


class Answers(SurveyView):
    @extend_schema(request=AnswerSerializer, responses=ProgrammeSerializer)
    def post(self, request: Request, pk: int) -> Response:
        """Confirm items, reduce their extent or defer them."""
        survey, details = self.survey(Role.SURVEYOR), self.parse(AnswerSerializer)
        details["condition"] = own_row(survey.ship.findings.all(), details, "condition")
        services.survey_answer(actor=self.actor, survey=survey, **details)
        return Response(ProgrammeSerializer(checklist_of(survey)).data)


class TankTests(SurveyView, generics.ListAPIView):
    """The tank tests recorded in the survey."""

    queryset = TankTest.objects.none()
    serializer_class = TankTestSerializer

    def visible(self) -> QuerySet[TankTest]:
        return self.survey().tank_tests.order_by("id")

    @extend_schema(request=NewTankTestsSerializer, responses={201: ProgrammeSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Record a test of each of the spaces. The programme says of any why it does not count."""
        survey, details = self.survey(Role.SURVEYOR), self.parse(NewTankTestsSerializer)
        spaces = [own_row(survey.ship.spaces.all(), {"spaces": pk}, "spaces") for pk in details.pop("spaces")]
        services.tank_tests_record(actor=self.actor, survey=survey, spaces=spaces, **details)
        return Response(ProgrammeSerializer(checklist_of(survey)).data, status=status.HTTP_201_CREATED)


class Credit(SurveyView):
    @extend_schema(request=CreditSerializer, responses=SurveySerializer)
    def post(self, request: Request, pk: int) -> Response:
        """Credit it. While anything is open the answer is 409, with the list in `error.fields.reasons`."""
        survey = services.survey_credit(
            actor=self.actor, survey=self.survey(Role.SURVEYOR), **self.parse(CreditSerializer)
        )
        return Response(SurveySerializer(survey).data)


class Cancel(SurveyView):
    @extend_schema(request=ReasonSerializer, responses=SurveySerializer)
    def post(self, request: Request, pk: int) -> Response:
        """Call off one that is not credited."""
        survey = services.survey_cancel(
            actor=self.actor, survey=self.survey(*services.PLANNERS), **self.parse(ReasonSerializer)
        )
        return Response(SurveySerializer(survey).data)


class Reopen(SurveyView):
    @extend_schema(request=ReasonSerializer, responses=SurveySerializer)
    def post(self, request: Request, pk: int) -> Response:
        """Take back the ship's last crediting."""
        survey = services.survey_reopen(
            actor=self.actor, survey=self.survey(Role.SURVEYOR), **self.parse(ReasonSerializer)
        )
        return Response(SurveySerializer(survey).data)

from typing import Any

from django.http import FileResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from fleet.api import ReaderApiView
from fleet.construction.api import JudgementSerializer, words_list
from fleet.construction.coating_services import recorders
from fleet.construction.common import build_of
from fleet.construction.models import Baseline, Build
from fleet.files.imports import ImportSerializer, import_call
from fleet.rehearsal import OutcomeSerializer
from fleet.ships.access import require_role
from rulecore.construction import Verdict
from surveys.handover import film_sheet
from surveys.handover.baselines import changed_since
from surveys.handover.building import proposed_edition
from surveys.handover.construction_file import construction_file
from surveys.handover.design import TOPICS, design_checks, with_names
from surveys.handover.life import STAGES, life_of, stage_now
from surveys.handover.readiness import Readiness
from workbooks.writing import CONTENT_TYPE


class BuildSerializer(serializers.ModelSerializer):
    class Meta:
        model = Build
        fields = ["rules", "sister_of", *Build.FACTS]


class EditionSerializer(serializers.Serializer):
    rules = serializers.CharField(allow_null=True)
    reason = serializers.CharField()
    clause = serializers.CharField(allow_null=True)
    notes = words_list()


class ProgressPartSerializer(serializers.Serializer):
    code = serializers.CharField()
    title = serializers.CharField()
    done = serializers.IntegerField()
    total = serializers.IntegerField()
    obstacles = words_list(help_text="These refuse delivery.")
    reservations = words_list(help_text="A surveyor may deliver with these, and says why.")


class BaselineSerializer(serializers.ModelSerializer):
    class Meta:
        model = Baseline
        fields = ["id", "number", "date", "conversion", "register", "reservations", "note"]


class StageSerializer(serializers.Serializer):
    stage = serializers.ChoiceField(list(STAGES.items()))
    date = serializers.DateField()
    note = serializers.CharField()
    event = serializers.IntegerField(allow_null=True, help_text="Its id, if it can be withdrawn.")


class ConstructionSerializer(serializers.Serializer):
    stage = serializers.ChoiceField(list(STAGES.items()), allow_null=True)
    life = StageSerializer(many=True)
    build = BuildSerializer(allow_null=True, help_text="Null if its construction is not followed here.")
    proposed_edition = EditionSerializer()
    progress = ProgressPartSerializer(many=True, help_text="Empty unless it is being built.")
    deliverable = serializers.BooleanField()
    baselines = BaselineSerializer(many=True)
    changed_since_baseline = words_list()


class Construction(ReaderApiView):
    @extend_schema(responses=ConstructionSerializer)
    def get(self, request: Request, ship_id: int) -> Response:
        """The newbuilding record: its stage and rules, what stands before delivery, and its baselines."""
        ship, build, baselines = self.ship, build_of(self.ship), list(self.ship.baselines.order_by("number"))
        readiness = Readiness(ship) if build.pk and not ship.delivery_date else None
        answer = {
            "stage": stage_now(ship),
            "life": life_of(ship),
            "build": build if build.pk else None,
            "proposed_edition": proposed_edition(build),
            "progress": readiness.parts if readiness else [],
            "deliverable": bool(readiness and not readiness.obstacles),
            "baselines": baselines,
            "changed_since_baseline": changed_since(baselines[-1]) if baselines else [],
        }
        return Response(ConstructionSerializer(answer).data)


class DesignCheckSerializer(serializers.Serializer):
    topic = serializers.ChoiceField(list(TOPICS.items()))
    name = serializers.CharField()
    member = serializers.IntegerField(allow_null=True)
    section = serializers.IntegerField(source="section.pk", allow_null=True)
    plate_key = serializers.CharField(help_text="Of a section's plate. Send this among `plates` to class it.")
    judgement = JudgementSerializer()


class DesignQuerySerializer(serializers.Serializer):
    topic = serializers.ChoiceField(list(TOPICS), required=False)
    verdict = serializers.ChoiceField(Verdict.choices(), required=False)


class DesignChecks(ReaderApiView):
    filter_backends = ()

    @extend_schema(parameters=[DesignQuerySerializer], responses=DesignCheckSerializer(many=True))
    def get(self, request: Request, ship_id: int) -> Response:
        """Steel grades, thicknesses, moduli and inertia against the building rules, the worst first."""
        asked = self.query(DesignQuerySerializer)
        checks: Any = [
            each for each in design_checks(self.ship) if set(asked.values()) <= {each.topic, each.judgement.verdict}
        ]
        return self.get_paginated_response(
            DesignCheckSerializer(with_names(self.ship, list(self.paginate_queryset(checks) or [])), many=True).data
        )


class Film(ReaderApiView):
    parser_classes = [MultiPartParser]

    @extend_schema(responses={(200, CONTENT_TYPE): OpenApiTypes.BINARY})
    def get(self, request: Request, ship_id: int) -> FileResponse:
        """The template for dry film readings."""
        return film_sheet.blank_sheet(self.ship)

    @extend_schema(request=ImportSerializer, responses=OutcomeSerializer)
    def post(self, request: Request, ship_id: int) -> Response:
        """Import dry film readings."""
        require_role(self.actor, self.ship, *recorders(self.ship))
        return Response(
            import_call(
                self.actor, self.ship, film_sheet.film_import, purpose="coating", **self.parse(ImportSerializer)
            )
        )


class Archive(ReaderApiView):
    @extend_schema(responses={(200, "application/zip"): OpenApiTypes.BINARY})
    def get(self, request: Request, ship_id: int) -> FileResponse:
        """The Ship Construction File."""
        return construction_file(self.ship)

from typing import Any

from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from fleet.api import ReaderApiView
from surveys.forecast.listing import positions, rows_at
from surveys.forecast.outlook import LABEL, Years, outlook_of


class YearsSerializer(serializers.Serializer):
    """An 80 % range. A year more than 30 ahead is null."""

    reached = serializers.BooleanField(help_text="By the class verdict. The years are then null.")
    earliest = serializers.IntegerField(allow_null=True)
    likely = serializers.IntegerField(allow_null=True)
    latest = serializers.IntegerField(allow_null=True)


class MemberOutlookSerializer(serializers.Serializer):
    member = serializers.IntegerField()
    member_name = serializers.CharField(source="row")
    verdict = serializers.CharField(help_text="The class verdict, which the forecast does not change.")
    basis = serializers.ChoiceField(["own", "pooled", "fallback", "none"])
    rate_mm_per_year = serializers.ListField(
        child=serializers.FloatField(), allow_null=True, help_text="Low, likely, high."
    )
    substantial = YearsSerializer(allow_null=True)
    renewal = YearsSerializer(allow_null=True)


class GirderOutlookSerializer(serializers.Serializer):
    section = serializers.IntegerField()
    frame = serializers.CharField()
    verdict = serializers.CharField()
    limit = YearsSerializer(allow_null=True, help_text="Null unless the section passes now.")


class DueSerializer(serializers.Serializer):
    year = serializers.IntegerField()
    at_least = serializers.IntegerField()
    likely = serializers.IntegerField()
    at_most = serializers.IntegerField()


class ForecastSerializer(serializers.Serializer):
    notice = serializers.CharField()
    stale = serializers.BooleanField()
    counts = serializers.DictField(child=serializers.IntegerField(), help_text="Members, by basis.")
    by_year = DueSerializer(many=True, help_text="Members that will have reached their limit by the end of each year.")
    girder = GirderOutlookSerializer(many=True)
    next = serializers.URLField(allow_null=True)
    results = MemberOutlookSerializer(many=True)


class Forecast(ReaderApiView):
    @extend_schema(
        parameters=[
            OpenApiParameter("q", description="Words of a member's name."),
            OpenApiParameter("cursor"),
            OpenApiParameter("page_size", int),
        ],
        responses=ForecastSerializer,
    )
    def get(self, request: Request, ship_id: int) -> Response:
        """When each member, soonest first, and the hull girder will reach their limits."""
        outlook = outlook_of(self.ship)
        everyone: Any = positions(outlook, request.query_params.get("q", ""))
        rows = rows_at(self.ship, outlook, self.paginate_queryset(everyone) or [])
        girders = [
            {
                "section": each.section.pk,
                "frame": each.section.frame,
                "verdict": each.section.verdict,
                "limit": Years.of(each.years),
            }
            for each in outlook.girders
        ]
        answer = {name: getattr(outlook, name) for name in ("stale", "counts", "by_year")} | {
            "notice": LABEL,
            "girder": girders,
        }
        return Response(ForecastSerializer(answer | self.get_paginated_response(rows).data).data)

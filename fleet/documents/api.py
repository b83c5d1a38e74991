from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from fleet.accounts.access import require_administrator
from fleet.api import ApiView
from fleet.documents.letterheads import issuer_of, letterhead_set, societies_for


class LetterheadSerializer(serializers.Serializer):
    name = serializers.CharField()
    address = serializers.CharField()
    has_logo = serializers.BooleanField()


class LetterheadChangeSerializer(serializers.Serializer):
    address = serializers.CharField(max_length=300, required=False, allow_blank=True)
    logo = serializers.FileField(required=False)
    remove_logo = serializers.BooleanField(required=False)


class LetterheadDetail(ApiView):
    @extend_schema(responses=LetterheadSerializer)
    def get(self, request: Request, pk: int) -> Response:
        """What stands at the head of a society's documents."""
        issuer = issuer_of(get_object_or_404(societies_for(self.actor), pk=pk))
        return Response(LetterheadSerializer(vars(issuer) | {"has_logo": bool(issuer.logo)}).data)

    @extend_schema(request=LetterheadChangeSerializer, responses=LetterheadSerializer)
    def patch(self, request: Request, pk: int) -> Response:
        """Change it, as the society's administrator."""
        society = get_object_or_404(societies_for(self.actor), pk=pk)
        require_administrator(self.actor, society)
        letterhead_set(actor=self.actor, society=society, **self.parse(LetterheadChangeSerializer))
        return self.get(request, pk)

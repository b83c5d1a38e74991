from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import generics, serializers, status
from rest_framework.request import Request
from rest_framework.response import Response

from fleet.api import ApiView
from fleet.integration import webhooks
from fleet.integration.models import Attempt, Webhook


class WebhookSerializer(serializers.ModelSerializer):
    status = serializers.ChoiceField(["active", "retrying", "stopped"], read_only=True)

    class Meta:
        model = Webhook
        fields = ["id", "url", "actions", "status", "after", "failures", "due_at", "stopped_because"]
        read_only_fields = ["after", "failures", "due_at", "stopped_because"]
        extra_kwargs = {"actions": {"help_text": webhooks.ACTIONS_HELP}}


class NewWebhookSerializer(WebhookSerializer):
    class Meta(WebhookSerializer.Meta):
        fields = [*WebhookSerializer.Meta.fields, "secret"]


class AttemptSerializer(serializers.ModelSerializer):
    class Meta:
        model = Attempt
        fields = ["id", "event", "at", "status", "error"]


class WebhookView(ApiView):
    queryset = Webhook.objects.none()
    serializer_class: type[serializers.ModelSerializer] = WebhookSerializer

    def visible(self) -> QuerySet[Webhook]:
        return self.actor.webhooks.order_by("id")


class WebhookList(WebhookView, generics.ListAPIView):
    """The caller's webhooks."""

    keeps_answers = False

    @extend_schema(responses={201: NewWebhookSerializer})
    def post(self, request: Request) -> Response:
        """Have events sent to an address. The secret that signs them is shown this once."""
        webhook = webhooks.webhook_add(actor=self.actor, **self.parse(WebhookSerializer))
        return Response(NewWebhookSerializer(webhook).data, status=status.HTTP_201_CREATED)


class WebhookDetail(WebhookView, generics.RetrieveAPIView):
    """One webhook, with its state."""

    @extend_schema(responses={204: None})
    def delete(self, request: Request, pk: int) -> Response:
        """Delete the webhook and its log."""
        webhooks.webhook_delete(actor=self.actor, webhook=self.get_object())
        return Response(status=status.HTTP_204_NO_CONTENT)


class Resume(WebhookView):
    @extend_schema(request=None)
    def post(self, request: Request, pk: int) -> Response:
        """Try again now, from the first event that was not delivered."""
        webhooks.webhook_resume(actor=self.actor, webhook=self.get_object())
        return Response(WebhookSerializer(self.get_object()).data)


class Attempts(WebhookView):
    @extend_schema(responses=AttemptSerializer(many=True))
    def get(self, request: Request, pk: int) -> Response:
        """The delivery log of the last 30 days, oldest first."""
        page = self.paginate_queryset(self.get_object().attempts.order_by("id"))
        return self.get_paginated_response(AttemptSerializer(page, many=True).data)

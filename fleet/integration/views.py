from functools import cache
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.renderers import OpenApiJsonRenderer
from drf_spectacular.views import SpectacularAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from fleet.integration import webhooks
from fleet.integration.models import Webhook
from fleet.pages import SignedInRequest, errors_on, model_fields, paginate, posted


@cache
def _schema() -> dict[str, Any]:
    """It takes seconds to draw up, and changes only with the code."""
    return dict(SchemaGenerator().get_schema(public=True))


class Schema(SpectacularAPIView):
    def _get_schema_response(self, request: Request) -> Response:
        return Response(_schema())


def reference(request: SignedInRequest) -> HttpResponse:
    if "schema" in request.GET:
        return HttpResponse(
            OpenApiJsonRenderer().render(_schema(), renderer_context={}), content_type="application/json"
        )
    return render(request, "integration/reference.html")


class WebhookForm(forms.Form):
    def __init__(self, data: Any = None) -> None:
        super().__init__(data)
        self.fields = model_fields(Webhook, ["url", "actions"])
        self.fields["url"].help_text = "Where each event is posted, beginning with https:// or http://."
        self.fields["actions"].help_text = webhooks.ACTIONS_HELP


@never_cache
def webhook_list(request: SignedInRequest) -> HttpResponse:
    form, made = WebhookForm(posted(request)), None
    if form.is_valid():
        with errors_on(form):
            made = webhooks.webhook_add(actor=request.user, **form.cleaned_data)
            form = WebhookForm()
    return render(
        request,
        "integration/webhooks.html",
        {"form": form, "made": made, "webhooks": request.user.webhooks.order_by("id")},
    )


def webhook_page(request: SignedInRequest, webhook_id: int) -> HttpResponse:
    webhook = get_object_or_404(request.user.webhooks, pk=webhook_id)
    if "delete" in request.POST:
        webhooks.webhook_delete(actor=request.user, webhook=webhook)
        messages.success(request, "The webhook is deleted.")
        return redirect("webhooks")
    if "resume" in request.POST:
        webhooks.webhook_resume(actor=request.user, webhook=webhook)
        messages.success(request, "It will be tried again in a few seconds. Reload this page for the result.")
        return redirect(webhook)
    page = paginate(request, webhook.attempts.select_related("event__entry").order_by("-id"))
    return render(request, "integration/webhook.html", {"webhook": webhook, "page": page})

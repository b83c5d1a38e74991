"""What monitors and load balancers ask. Nothing here needs a login, so it says only what is failing, and logs why."""

import logging
import time
from collections.abc import Callable

from celery import current_app
from django.contrib.auth.decorators import login_not_required
from django.db import Error as DatabaseError
from django.http import HttpRequest, HttpResponseBase, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from fleet.accounts.models import Installation
from fleet.jobs import broker

log = logging.getLogger(__name__)

Handler = Callable[[HttpRequest], HttpResponseBase]

# A worker that starts with this process has as long for its first heartbeat as for any other.
WORKER_DUE = time.monotonic() + broker.SILENT_AFTER_S


@login_not_required
@never_cache
@require_safe
def healthz(request: HttpRequest) -> JsonResponse:
    parts = {"database": _database(), **_broker_and_worker()}
    failing = "failing" in parts.values()
    return JsonResponse({"status": "failing" if failing else "ok", **parts}, status=503 if failing else 200)


@login_not_required
@never_cache
@require_safe
def web(request: HttpRequest) -> JsonResponse:
    """This process alone: taking it out of service would not mend a database or a worker."""
    return JsonResponse({"status": "ok"})


def answer_at_any_host(get_response: Handler) -> Handler:
    """A load balancer asks by IP address, which is not among the allowed host names."""
    views: dict[str, Handler] = {"/healthz": healthz, "/healthz/web": web}
    return lambda request: views.get(request.path_info, get_response)(request)


def _database() -> str:
    try:
        Installation.objects.exists()
    except DatabaseError as error:
        log.error("The health check could not read the database: %s", error)
        return "failing"
    return "ok"


def _broker_and_worker() -> dict[str, str]:
    if current_app.conf.task_always_eager:  # This process runs its own jobs.
        return {"broker": "ok", "worker": "ok"}
    try:
        if broker.has_heartbeat():
            return {"broker": "ok", "worker": "ok"}
    except broker.Unreachable as error:
        log.error("The health check could not reach the broker: %s", error)
        return {"broker": "failing", "worker": "unknown"}
    return {"broker": "ok", "worker": "starting" if time.monotonic() < WORKER_DUE else "failing"}

"""Log lines that say which request and which job they belong to."""

import logging
import time
from collections.abc import Callable
from datetime import UTC, datetime
from typing import Any

from django.http import HttpRequest, HttpResponseBase
from pythonjsonlogger.json import JsonFormatter

from fleet.history.request_ids import request_id_if_any
from fleet.jobs.context import current_job

log = logging.getLogger("hullbook.requests")

Handler = Callable[[HttpRequest], HttpResponseBase]
_REQUEST_ID = "hullbook.request_id"


class JsonLines(JsonFormatter):
    def add_fields(self, log_data: dict[str, Any], record: logging.LogRecord, message_dict: dict[str, Any]) -> None:
        log_data["time"] = datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds")
        log_data |= {"level": record.levelname.lower(), "logger": record.name, "pid": record.process}
        super().add_fields(log_data, record, message_dict)
        log_data.pop("request", None)  # Django attaches the whole request.
        log_data |= _ids(record)


class TextLines(logging.Formatter):
    def formatMessage(self, record: logging.LogRecord) -> str:
        ids = "".join(f" {name}={value}" for name, value in _ids(record).items())
        return f"{self.formatTime(record)} {record.levelname} {record.name}: {record.message}{ids}"


def log_requests(get_response: Handler) -> Handler:
    """A line for each request, by its route and not its address: those of invitations and resets are secrets."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        # Django logs a refusal after the middleware has returned, when only the request still knows its id.
        request.META[_REQUEST_ID] = request_id_if_any()
        start = time.monotonic()
        response = get_response(request)
        if match := request.resolver_match:
            facts = {"method": request.method, "route": f"/{match.route}", "status_code": response.status_code}
            facts["duration_ms"] = round(1000 * (time.monotonic() - start))
            log.info("%(method)s %(route)s %(status_code)d in %(duration_ms)d ms", facts, extra=facts)
        return response

    return middleware


def _ids(record: logging.LogRecord) -> dict[str, Any]:
    ids: dict[str, Any] = {}
    request = getattr(getattr(record, "request", None), "META", {})
    if request_id := request_id_if_any() or request.get(_REQUEST_ID):
        ids["request_id"] = str(request_id)
    if job := current_job.get():
        ids |= {"job_id": job.pk, "job_kind": job.kind}
    return ids

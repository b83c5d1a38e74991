"""The error pages."""

import sys

from django.conf import settings
from django.core.exceptions import DisallowedHost, RequestDataTooBig, TooManyFieldsSent
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string

from fleet.api_protocol import error_body
from fleet.outages import outage_behind


def error_response(request: HttpRequest, status: int, code: str, message: str) -> HttpResponse:
    """The API's error shape under /api/, a page anywhere else."""
    if request.path.startswith("/api/"):
        return JsonResponse(error_body(code, message), status=status)
    template = "500.html" if status >= 500 else f"{status if status in (403, 404) else 400}.html"
    # After a fault the database may be gone, so that page is drawn without asking who the user is.
    page = render_to_string(template, {"message": message}, None if status >= 500 else request)
    return HttpResponse(page, status=status)


def too_large_message() -> str:
    return f"The upload is too large: a request may be at most {settings.MAX_REQUEST_BYTES // 2**20} MB."


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    if isinstance(exception, DisallowedHost):
        message = "Hullbook is not set up for this host name. Its operator can add it to HULLBOOK_ALLOWED_HOSTS."
    elif isinstance(exception, RequestDataTooBig | TooManyFieldsSent):
        message = "The request holds more text or more fields than Hullbook accepts."
    else:
        message = "The request is malformed."
    return error_response(request, 400, "invalid", message)


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    return error_response(request, 403, "forbidden", str(exception) or "Your role does not allow this.")


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    message = "The form has expired, or cookies are blocked. Go back, reload the page and send it again."
    return error_response(request, 403, "forbidden", message)


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return error_response(request, 404, "not_found", "There is nothing at this address that you have access to.")


def server_error(request: HttpRequest) -> HttpResponse:
    """Django calls this while it handles the error, whether a view or a middleware raised it."""
    if outage := outage_behind(sys.exception()):
        response = error_response(request, outage.status, outage.code, outage.message)
        if outage.status == 503:
            response["Retry-After"] = "10"
        return response
    return error_response(request, 500, "server_error", "Hullbook met a fault. The details are in the server's log.")

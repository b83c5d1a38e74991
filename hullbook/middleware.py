"""What every request passes through, page or API."""

from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.contrib.auth.middleware import LoginRequiredMiddleware
from django.http import HttpRequest, HttpResponse, HttpResponseBase, HttpResponsePermanentRedirect
from django.middleware.common import CommonMiddleware
from django.utils.deprecation import MiddlewareMixin
from django_htmx.http import HttpResponseClientRefresh

from fleet.errors import Refusal
from hullbook.views import error_response, too_large_message

Handler = Callable[[HttpRequest], HttpResponseBase]
PAGE_POLICY = (
    "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; "
    "frame-ancestors 'none'"
)
FILE_POLICY = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'; sandbox allow-downloads"


def refuse_malformed_requests(get_response: Handler) -> Handler:
    """Turn away oversized bodies unread, and NUL characters in the address, which PostgreSQL cannot even compare."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        length = request.META.get("CONTENT_LENGTH") or "0"
        if str(length).isdecimal() and float(length) > settings.MAX_REQUEST_BYTES:
            return error_response(request, 413, "too_large", too_large_message())
        if "\0" in request.path or "%00" in request.META.get("QUERY_STRING", ""):
            return error_response(request, 400, "invalid", "The address contains a NUL character.")
        return get_response(request)

    return middleware


def content_security_policy(get_response: Handler) -> Handler:
    """A page runs only the scripts and styles that Hullbook serves. Any other answer, such as a file, runs nothing."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        response = get_response(request)
        is_page = not response.streaming and response.get("Content-Type", "").startswith("text/html")
        if response.status_code != 304:
            response["Content-Security-Policy"] = PAGE_POLICY if is_page else FILE_POLICY
        return response

    return middleware


class _RedirectKeepingMethod(HttpResponsePermanentRedirect):
    status_code = 308


class AppendSlash(CommonMiddleware):
    """After a 301, a client would turn `POST ships` into `GET ships/`, and take its 200 for a write that was made."""

    response_redirect_class = _RedirectKeepingMethod


class SignInRequired(LoginRequiredMiddleware):
    def handle_no_permission(self, request: HttpRequest, view_func: Callable[..., HttpResponseBase]) -> Any:
        # htmx would follow the redirect and put the sign-in page inside the element it was updating.
        if request.headers.get("HX-Request"):
            return HttpResponseClientRefresh()
        return super().handle_no_permission(request, view_func)


class RefusalPages(MiddlewareMixin):
    """Answer a service's refusal that no view caught with its status and message."""

    def process_exception(self, request: HttpRequest, exception: Exception) -> HttpResponse | None:
        if isinstance(exception, Refusal):
            return error_response(request, exception.status, exception.code, str(exception))
        return None

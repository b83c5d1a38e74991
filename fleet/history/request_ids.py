"""One id for everything that a request changes, the jobs it starts included."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from uuid import UUID, uuid4

from django.http import HttpRequest, HttpResponseBase

Handler = Callable[[HttpRequest], HttpResponseBase]

_current: ContextVar[UUID | None] = ContextVar("request_id", default=None)


def request_id_if_any() -> UUID | None:
    return _current.get()


def current_request_id() -> UUID:
    """Outside a request or a job, each change gets an id of its own."""
    return _current.get() or uuid4()


@contextmanager
def under_request_id(request_id: UUID) -> Iterator[None]:
    previous = _current.set(request_id)
    try:
        yield
    finally:
        _current.reset(previous)


def middleware(get_response: Handler) -> Handler:
    def handle(request: HttpRequest) -> HttpResponseBase:
        request_id = uuid4()
        with under_request_id(request_id):
            response = get_response(request)
        response["X-Request-Id"] = str(request_id)
        return response

    return handle

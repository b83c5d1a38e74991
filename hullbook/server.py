"""The web server, and the worker process that it keeps beside it."""

import json
import logging
import signal
import socket
import subprocess
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext, suppress
from typing import Any

from django.conf import settings
from django.core.wsgi import get_wsgi_application
from django.db import connections
from waitress.channel import HTTPChannel
from waitress.parser import HTTPRequestParser
from waitress.server import create_server
from waitress.task import ErrorTask
from waitress.utilities import Error, RequestEntityTooLarge

from fleet import memory
from fleet.api_protocol import error_body
from fleet.outages import DISK_FULL, outage_behind
from hullbook.commands import Refused
from hullbook.views import too_large_message

log = logging.getLogger(__name__)

WEB_THREADS = 8
LINGER_S = 10


def listen(host: str, port: int) -> socket.socket:
    """Take the port first, so that a start that cannot succeed changes nothing."""
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        raise Refused(f"Cannot listen on {host} port {port}: {error.strerror}. Try --port or --host.") from None


def serve(listener: socket.socket, *, with_worker: bool) -> None:
    """Serve until Ctrl-C or SIGTERM."""
    memory.share_one_heap()
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    host = f"[{host}]" if ":" in host else host
    settings.ALLOWED_HOSTS.append(host)
    proxy: dict[str, Any] = {}
    if settings.TRUSTED_PROXY:
        proxy = {"trusted_proxy": settings.TRUSTED_PROXY, "trusted_proxy_headers": "x-forwarded-for x-forwarded-proto"}
    server: Any = create_server(
        get_wsgi_application(),
        sockets=[listener],
        threads=WEB_THREADS,
        connection_limit=500,
        asyncore_use_poll=True,
        max_request_body_size=settings.MAX_REQUEST_BYTES,
        ident="Hullbook",
        **proxy,
    )
    server.channel_class = _Channel
    connections.close_all()
    for stop in (signal.SIGINT, signal.SIGTERM):
        signal.signal(stop, signal.default_int_handler)
    with suppress(KeyboardInterrupt), _worker_process() if with_worker else nullcontext():
        print(f"Hullbook is serving at http://{host}:{port}/ (Ctrl-C stops it)", flush=True)
        server.run()


@contextmanager
def _worker_process() -> Iterator[None]:
    """Keep a worker and scheduler running in a process of their own, so that no file can slow or crash the web.

    The worker leaves when its standard input closes, which happens however this process ends.
    """

    def start() -> subprocess.Popen[bytes]:
        command = [sys.executable, "-P", "-m", "hullbook", "worker", "--embedded"]
        return subprocess.Popen(command, stdin=subprocess.PIPE, start_new_session=True)

    worker = start()
    stopping = threading.Event()

    def restart_when_it_dies() -> None:
        nonlocal worker
        while not stopping.wait(1):
            if worker.poll() is not None:
                log.error("The worker stopped with status %s. Starting another.", worker.returncode)
                worker = start()

    keeper = threading.Thread(target=restart_when_it_dies, daemon=True)
    keeper.start()
    try:
        yield
    finally:
        stopping.set()
        keeper.join()
        # A job cut short rolls back, and the sweep at the next start runs it again.
        worker.kill()
        worker.wait()


class _NoRoom(Error):
    """The body could not be written to a temporary file."""


class _Parser(HTTPRequestParser):
    """Waitress keeps a large body in a temporary file, and would drop the connection if the disk were full."""

    error: Any
    body_rcv: Any

    def received(self, data: bytes) -> int:
        try:
            return super().received(data)
        except OSError as error:
            if outage_behind(error) != DISK_FULL:
                raise
            log.error("Could not take in an upload (%s): %s", DISK_FULL.code, error)
            with suppress(OSError):
                self.close()
            self.error, self.body_rcv, self.completed = _NoRoom(""), None, True
            return len(data)


class _ErrorTask(ErrorTask):
    """Waitress refuses a body before Django sees it. This words the refusal, and lets the rest of the body arrive."""

    request: Any
    channel: Any
    response_headers: list[tuple[str, str]]

    def execute(self) -> None:
        if isinstance(self.request.error, RequestEntityTooLarge):
            self.status, code, message = "413 Content Too Large", "too_large", too_large_message()
        elif isinstance(self.request.error, _NoRoom):
            self.status, code, message = "507 Insufficient Storage", DISK_FULL.code, DISK_FULL.message
        else:
            return super().execute()
        in_api = self.request.path.startswith("/api/")
        body = json.dumps(error_body(code, message)) if in_api else message
        self.response_headers.append(("Content-Type", "application/json" if in_api else "text/plain"))
        self.content_length = len(body)
        self.set_close_on_finish()
        with suppress(OSError, AttributeError):  # The client may have gone already.
            threading.Thread(target=_discard_input, args=[self.channel.socket.dup()], daemon=True).start()
        self.write(body.encode())


class _Channel(HTTPChannel):
    error_task_class = _ErrorTask
    parser_class = _Parser


def _discard_input(client: socket.socket) -> None:
    """Closing on a client that is still sending resets the connection, and it never reads the answer."""
    deadline = time.monotonic() + LINGER_S
    with client, suppress(OSError):
        client.settimeout(LINGER_S)
        while time.monotonic() < deadline and client.recv(2**20):
            pass

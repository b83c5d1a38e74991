"""One signed POST to a receiver, at an address that has been checked."""

import base64
import hmac
import ipaddress
import socket
import threading
from collections.abc import Mapping
from contextlib import closing, suppress
from http.client import HTTPException

from django.conf import settings
from urllib3.connection import HTTPConnection, HTTPSConnection
from urllib3.exceptions import HTTPError
from urllib3.util import Url, parse_url

TIMEOUT_S = 10
SECRET_PREFIX = "whsec_"
Address = ipaddress.IPv4Address | ipaddress.IPv6Address
# The only IPv6 block that is routed on the Internet.
_GLOBAL_UNICAST = ipaddress.ip_network("2000::/3")


class NotSent(Exception):
    """No answer came. The message is for the webhook's owner."""


def parsed(url: str) -> Url:
    """Raises ValueError."""
    parts = parse_url(url)
    if parts.scheme not in ("http", "https") or not parts.host or parts.auth or parts.port == 0:
        raise ValueError("Give an http or https address, with no user name or password in it.")
    return parts


def signature(secret: str, message_id: str, timestamp: int, body: bytes) -> str:
    """As Standard Webhooks lays it down."""
    key = base64.b64decode(secret.removeprefix(SECRET_PREFIX))
    return "v1," + base64.b64encode(hmac.digest(key, f"{message_id}.{timestamp}.".encode() + body, "sha256")).decode()


def is_allowed(address: Address) -> bool:
    """Public, or in a network that the operator allows. An IPv6 address that stands for an IPv4 one is not public."""
    if any(address in network for network in settings.WEBHOOK_NETWORKS):
        return True
    if isinstance(address, ipaddress.IPv6Address) and (
        address not in _GLOBAL_UNICAST or address.sixtofour or address.teredo
    ):
        return False
    return address.is_global and not address.is_multicast


def resolve(host: str) -> list[Address]:
    return [ipaddress.ip_address(found[4][0]) for found in socket.getaddrinfo(host, None, type=socket.SOCK_STREAM)]


def post(url: str, body: bytes, headers: Mapping[str, str]) -> int:
    """The status of the answer. No redirect is followed, no proxy is used, and the answer's body is not read.

    The name is resolved once, and the connection is made to that very address, so it cannot change in between.
    """
    parts = parsed(url)
    host = (parts.host or "").strip("[]")
    try:
        addresses = resolve(host)
    except (OSError, ValueError):
        raise NotSent("Its host name could not be resolved.") from None
    if not addresses or not all(map(is_allowed, addresses)):
        raise NotSent("It leads to a private address, which the operator has not allowed.")
    # IPv4 comes first, since many servers have no route for IPv6.
    address = str(min(addresses, key=lambda each: each.version))
    connection: HTTPConnection
    if parts.scheme == "https":
        connection = HTTPSConnection(address, parts.port or 443, timeout=TIMEOUT_S, server_hostname=host)
    else:
        connection = HTTPConnection(address, parts.port or 80, timeout=TIMEOUT_S)
    # The timeout is for each read, so this ends an answer that comes a byte at a time.
    deadline = threading.Timer(TIMEOUT_S, _cut, [connection])
    deadline.start()
    try:
        with closing(connection):
            connection.request(
                "POST", parts.request_uri, body, {**headers, "Host": parts.netloc or ""}, preload_content=False
            )
            with connection.getresponse() as answer:
                return answer.status
    except (OSError, HTTPError, HTTPException, ValueError) as error:
        raise NotSent(f"No answer came ({type(error).__name__}).") from None
    finally:
        deadline.cancel()


def _cut(connection: HTTPConnection) -> None:
    with suppress(OSError):
        if connection.sock:
            connection.sock.shutdown(socket.SHUT_RDWR)

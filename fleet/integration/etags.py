"""Every JSON answer to a GET has an ETag. A write that names one is made only if that is still the answer."""

import hashlib
import json
import zlib
from collections.abc import Callable
from typing import Any

from django.db import connection, transaction
from django.utils.http import parse_etags
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.utils.encoders import JSONEncoder

from fleet.errors import Refusal
from fleet.ships.models import Ship


class Changed(Refusal):
    status = 412
    code = "precondition_failed"


def etag_of(response: Any) -> str | None:
    if not isinstance(response, Response) or response.status_code != 200:
        return None
    return f'"{hashlib.sha256(json.dumps(response.data, cls=JSONEncoder).encode()).hexdigest()[:32]}"'


def is_named(etag: str | None, header: str) -> bool:
    """A proxy that compresses the answer makes its tag weak, so that mark is passed over."""
    return etag is not None and not {"*", etag}.isdisjoint(each.removeprefix("W/") for each in parse_etags(header))


def if_unchanged(
    request: Request, read: Callable[[], Any], write: Callable[[], Response], ship_id: int | None
) -> Response:
    """Other writers of the address, and of its ship, wait from the comparison until the write is committed."""
    with transaction.atomic():
        if connection.vendor == "postgresql":
            with connection.cursor() as cursor:
                cursor.execute("SELECT pg_advisory_xact_lock(1, %s)", [zlib.crc32(request.path.encode()) >> 1])
            found = getattr(read(), "data", None)
            ship_id = ship_id or (found.get("ship") if isinstance(found, dict) else None)
            list(Ship.objects.select_for_update(no_key=True).filter(pk=ship_id or 0).values("pk"))
        if not is_named(etag_of(read()), request.headers["If-Match"]):
            raise Changed("If-Match does not name what a GET of this address gives now. Read it again.")
        return write()

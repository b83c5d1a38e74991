"""A POST that is sent again with the same `Idempotency-Key` gets the first answer, and does nothing more."""

import hashlib
import json
from collections.abc import Callable
from datetime import timedelta
from typing import Any

from django.core.files.base import File
from django.db import transaction
from django.http import QueryDict
from django.utils import timezone
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.utils.encoders import JSONEncoder

from fleet.accounts.models import User
from fleet.errors import Conflict, Invalid, Refusal
from fleet.integration.models import KeyedCall

HEADER = "Idempotency-Key"
KEPT_FOR = timedelta(days=7)


class KeyReused(Refusal):
    status = 422
    code = "idempotency_key_reused"


def once(user: User, request: Request, work: Callable[[], Response], *, keeps_answer: bool) -> Response:
    """The key is stored in the work's transaction: a refusal stores none, and a twin request waits for the first."""
    key, fingerprint = request.headers[HEADER].strip().strip('"'), _fingerprint(request)
    if not (0 < len(key) <= 255 and key.isascii() and key.isprintable()):
        raise Invalid(f"{HEADER} takes 1 to 255 ASCII characters.")
    with transaction.atomic():
        KeyedCall.objects.filter(user=user, made_at__lt=timezone.now() - KEPT_FOR).delete()
        call, is_new = KeyedCall.objects.get_or_create(user=user, key=key, defaults={"fingerprint": fingerprint})
        if is_new:
            response = work()
            call.status = response.status_code
            call.answer = json.loads(json.dumps(response.data, cls=JSONEncoder)) if keeps_answer else None
            call.save()
            return response
    if call.fingerprint != fingerprint:
        raise KeyReused(f"This {HEADER} came with another request. Use a new one for each.")
    if not keeps_answer:
        raise Conflict("This was done. Its answer held a secret, which is not kept.")
    return Response(call.answer, status=call.status, headers={"Idempotent-Replayed": "true"})


def _fingerprint(request: Request) -> str:
    """Of what was sent and not of its bytes, since a client makes a new multipart boundary each time."""

    def of_file(file: File) -> list[Any]:
        digest = hashlib.sha256()
        for chunk in file.chunks():
            digest.update(chunk)
        file.seek(0)
        return [file.name, digest.hexdigest()]

    data = dict(request.data.lists()) if isinstance(request.data, QueryDict) else request.data
    return hashlib.sha256(
        json.dumps([request.get_full_path(), data], sort_keys=True, default=of_file).encode()
    ).hexdigest()

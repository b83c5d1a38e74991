import logging
import time
from typing import Any

from django.conf import settings
from django.core.cache import cache
from redis import RedisError
from rest_framework.request import Request
from rest_framework.throttling import BaseThrottle

log = logging.getLogger(__name__)

WINDOW_S = 60
ANONYMOUS_RATE = 60


class RateLimit(BaseThrottle):
    """Requests in each minute of the clock, by user or else by address. While Redis is down nothing is limited."""

    def allow_request(self, request: Request, view: Any) -> bool:
        if not settings.API_RATE:
            return True
        who, most = (
            (request.user.pk, settings.API_RATE)
            if request.user.pk
            else (request.META.get("REMOTE_ADDR"), ANONYMOUS_RATE)
        )
        key = f"rate:{who}:{int(time.time()) // WINDOW_S}"
        try:
            return cache.add(key, 1, 2 * WINDOW_S) or cache.incr(key) <= most
        except (RedisError, ValueError):
            log.warning("Requests are not being counted, because the cache cannot be reached")
            return True

    def wait(self) -> float:
        return WINDOW_S - int(time.time()) % WINDOW_S

"""The workers' heartbeat, kept beside the queue: on SQLite a row would have to wait behind an import."""

import os
import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache

from django.conf import settings
from redis import Redis, RedisError
from redis.backoff import NoBackoff
from redis.retry import Retry

BEAT_EVERY_S = 5
SILENT_AFTER_S = 60


class Unreachable(Exception):
    """Redis does not answer, or the queue's folder cannot be used."""


def beat() -> None:
    with _reaching():
        if settings.REDIS_URL:
            _redis(settings.REDIS_URL).set(_key(), 1, ex=SILENT_AFTER_S)
        else:
            settings.QUEUE_DIR.mkdir(exist_ok=True)
            (settings.QUEUE_DIR / "heartbeat").touch()


def has_heartbeat() -> bool:
    """Whether any worker has lately been looking for jobs."""
    with _reaching():
        if settings.REDIS_URL:
            return bool(_redis(settings.REDIS_URL).exists(_key()))
        settings.QUEUE_DIR.mkdir(exist_ok=True)
        if not os.access(settings.QUEUE_DIR, os.W_OK):
            raise Unreachable(f"{settings.QUEUE_DIR} cannot be written to.")
        file = settings.QUEUE_DIR / "heartbeat"
        return file.exists() and time.time() - file.stat().st_mtime < SILENT_AFTER_S


def _key() -> str:
    return f"{settings.CELERY_BROKER_TRANSPORT_OPTIONS['global_keyprefix']}heartbeat"


@cache
def _redis(url: str) -> Redis:
    # One more try, for a pooled connection that a restart has closed.
    return Redis.from_url(url, socket_connect_timeout=2, socket_timeout=2, retry=Retry(NoBackoff(), 1))


@contextmanager
def _reaching() -> Iterator[None]:
    try:
        yield
    except (RedisError, OSError) as error:
        raise Unreachable(str(error)) from error

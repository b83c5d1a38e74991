"""Telling a live job from a dead one.

A worker holds a lock for as long as it runs a job, and the lock goes when the process does. Unlike a heartbeat this
needs no guess at how long a job may be silent, and no write, which on SQLite would wait behind the job's own.
"""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, suppress

from django.conf import settings
from django.db import Error as DatabaseError
from django.db import connection
from filelock import FileLock, Timeout


def job_lock(job_id: int) -> AbstractContextManager[bool]:
    """Try for the job's lock without waiting, and say whether it is held."""
    return _advisory_lock(job_id) if connection.vendor == "postgresql" else _file_lock(job_id)


@contextmanager
def _advisory_lock(job_id: int) -> Iterator[bool]:
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_try_advisory_lock(%s)", [job_id])
        held = cursor.fetchone()[0]
    try:
        yield held
    finally:
        if held:
            # If the connection has been cut, the lock went with it.
            with suppress(DatabaseError), connection.cursor() as cursor:
                cursor.execute("SELECT pg_advisory_unlock(%s)", [job_id])


@contextmanager
def _file_lock(job_id: int) -> Iterator[bool]:
    # The files are shared between jobs whose ids are far apart, so that none need ever be deleted.
    lock = FileLock(settings.DATA_DIR / "locks" / f"job-{job_id % 1024}")
    with suppress(Timeout):
        lock.acquire(blocking=False)
    try:
        yield lock.is_locked
    finally:
        lock.release()

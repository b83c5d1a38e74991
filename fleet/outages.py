"""Telling a failure of what Hullbook stands on from a fault of its own, so that each can be put in plain words."""

import errno
import shutil
import sqlite3
from dataclasses import dataclass

import psycopg
from django.conf import settings


@dataclass(frozen=True)
class Outage:
    status: int
    code: str
    cause: str
    advice: str

    @property
    def message(self) -> str:
        return f"{self.cause} {self.advice}"


DISK_FULL = Outage(507, "disk_full", "The server's disk is full.", "Nothing was saved. Tell the operator.")
# A connection can be lost between a commit and its acknowledgement, so this cannot promise that nothing was saved.
DATABASE_LOST = Outage(
    503,
    "database_unavailable",
    "Hullbook cannot reach its database.",
    "Try again shortly. If you were making a change, it was saved whole or not at all: check which.",
)
DATABASE_BUSY = Outage(503, "database_busy", "The database is busy.", "Nothing was saved. Try again shortly.")
STORAGE_LOST = Outage(503, "storage_unavailable", "Hullbook cannot use its file storage.", "Try again shortly.")

_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
_NEARLY_FULL_BYTES = 2**20


def outage_behind(error: BaseException | None) -> Outage | None:
    """The outage that led to the error, if one did. A failed rollback hides the first cause, so all are read."""
    seen = set()
    while error is not None and id(error) not in seen:
        if outage := _outage(error):
            return outage
        seen.add(id(error))
        error = error.__cause__ or error.__context__
    return None


def _outage(error: BaseException) -> Outage | None:
    if isinstance(error, OSError) and error.errno in _NO_ROOM:
        return DISK_FULL
    if isinstance(error, sqlite3.Error):
        return _of_sqlite(getattr(error, "sqlite_errorname", ""))
    if isinstance(error, psycopg.OperationalError | psycopg.InterfaceError):
        return _of_postgresql(error.sqlstate)
    # By name, since these packages are installed only with the `s3` extra.
    if type(error).__module__ in ("botocore.exceptions", "botocore.errorfactory", "boto3.exceptions"):
        return STORAGE_LOST
    return None


def _of_sqlite(name: str) -> Outage | None:
    if name == "SQLITE_FULL":
        return DISK_FULL
    if name.startswith(("SQLITE_IOERR", "SQLITE_CANTOPEN")):  # Also said when its index of the log cannot grow.
        try:
            return DISK_FULL if shutil.disk_usage(settings.DATA_DIR).free < _NEARLY_FULL_BYTES else DATABASE_LOST
        except OSError:
            return DATABASE_LOST
    return DATABASE_BUSY if name.startswith("SQLITE_BUSY") else None


def _of_postgresql(state: str | None) -> Outage | None:
    if state == "53100":
        return DISK_FULL
    if state is None or state.startswith(("08", "53", "57P")):  # No answer; connection, resources, shutdown.
        return DATABASE_LOST
    return DATABASE_BUSY if state in ("40001", "40P01", "55P03") else None  # It lost to another transaction.

"""Keeping a process's memory to the work in hand, and not to the sum of all it has done."""

import ctypes
import platform

from django.db import connection

_GLIBC = ctypes.CDLL(None) if platform.libc_ver()[0] == "glibc" else None
_M_ARENA_MAX = -8


def share_one_heap() -> None:
    """Call it before threads start. Otherwise glibc keeps, for each, all the memory that its largest task took."""
    if _GLIBC:
        _GLIBC.mallopt(_M_ARENA_MAX, 1)


def release_unused() -> None:
    """Give back what a finished job took, with the page cache of its thread's SQLite connection."""
    if connection.vendor == "sqlite":
        with connection.cursor() as cursor:
            cursor.execute("PRAGMA shrink_memory")
    if _GLIBC:
        _GLIBC.malloc_trim(ctypes.c_size_t(0))

"""Bringing Django and the database up for a command, with plain words for what an operator can mend."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

import django
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import call_command
from django.db import DatabaseError, connection
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.recorder import MigrationRecorder
from filelock import FileLock

from hullbook import environment
from hullbook.commands import Refused

if TYPE_CHECKING:
    from fleet.accounts.models import User


def start_django() -> None:
    os.environ["DJANGO_SETTINGS_MODULE"] = "hullbook.settings"
    try:
        django.setup()
    except ImproperlyConfigured as error:
        raise Refused(str(error)) from None
    if settings.REDIS_URL and not settings.REDIS_URL.startswith(("redis://", "rediss://")):
        raise Refused("REDIS_URL must look like redis://host:6379/0.")
    try:
        connection.ensure_connection()
    except DatabaseError as error:
        raise Refused(f"Cannot open the database: {str(error).strip()}") from None


def migrate() -> None:
    """Bring the schema up to date. Processes that start together take turns."""
    with alone():
        if connection.vendor == "sqlite" and has_schema() and _is_behind():
            _copy_database()
        call_command("migrate", interactive=False, verbosity=0)


def _is_behind() -> bool:
    executor = MigrationExecutor(connection)
    return bool(executor.migration_plan(executor.loader.graph.leaf_nodes()))


def _copy_database() -> None:
    """Named after its schema, so that an upgrade which fails again and again does not fill the disk."""
    copy = settings.DATA_DIR / f"before-upgrade-{MigrationRecorder(connection).migration_qs.count()}.sqlite3"
    partial = copy.with_suffix(".partial")
    try:
        partial.unlink(missing_ok=True)
        partial.touch(mode=0o600)
        with connection.cursor() as cursor:
            cursor.execute("VACUUM INTO %s", [str(partial)])
        partial.replace(copy)
    except (DatabaseError, OSError) as error:
        partial.unlink(missing_ok=True)
        raise Refused(f"The database could not be copied to {copy}, so it is not upgraded: {error}") from None
    print(f"The database as it was before this upgrade is kept in {copy}.")


def widen_page_cache() -> None:
    """Give SQLite 16 MB a connection, for a worker's bulk writes. The web's many threads make do with less."""
    if connection.vendor == "sqlite":
        connection.settings_dict["OPTIONS"]["init_command"] += "; PRAGMA cache_size=-16384"


def has_schema() -> bool:
    return "accounts_installation" in connection.introspection.table_names()


def start_existing(*, up_to_date: bool = True) -> None:
    """Start Django for a command that needs an installation to be there. Nothing is made in a mistyped folder."""
    place = str(folder := environment.data_path())
    if environment.text("DATABASE_URL") or os.access(folder / environment.SQLITE_FILE, os.F_OK):
        start_django()
        if has_schema() and not (up_to_date and _is_behind()):
            return
        place = where()
    raise Refused(
        f"There is no {'up-to-date ' * up_to_date}installation in {place}. "
        "Check HULLBOOK_DATA_DIR and DATABASE_URL, or run `hullbook serve` or `hullbook demo` first."
    )


def start_for_user(name: str) -> "User":
    """The same, for a command that acts on one account."""
    start_existing()
    from fleet.accounts.users import user_named

    if user := user_named(name.encode(errors="replace").decode()):
        return user
    raise Refused(f"There is no user {name!r} in {where()}.")


def where() -> str:
    if connection.vendor == "sqlite":
        return str(settings.DATA_DIR)
    return f"the database {connection.settings_dict['NAME']}"


@contextmanager
def alone() -> Iterator[None]:
    if connection.vendor == "sqlite":
        with FileLock(settings.DATA_DIR / "locks" / "migrate"):
            yield
        return
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(0)")  # Jobs lock their ids, which start at 1.
        try:
            yield
        finally:
            cursor.execute("SELECT pg_advisory_unlock(0)")

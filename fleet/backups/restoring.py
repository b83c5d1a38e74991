"""Making an empty installation what a backup holds."""

from typing import IO

from django.core.exceptions import ValidationError
from django.core.files.storage import default_storage
from django.core.management import call_command
from django.db import DatabaseError, connection, transaction

from fleet.backups import container, rows, schema, sequences
from fleet.backups.backing_up import Contents
from fleet.backups.container import MALFORMED, MB, Limits, Reader, damaged
from fleet.backups.stored_files import new_files, open_stored
from fleet.errors import Conflict, Invalid

# Beyond anything that a backup can be, since one that was written must open.
_LIMITS = Limits(bytes=1 << 60, entries=1 << 30, value_bytes=2048 * MB, ratio=2000)
# With none of these, all that an installation holds is its own working state.
_RECORDS = ("accounts_installation", "accounts_user", "accounts_organisation", "ships_ship")


def restore(file: IO[bytes]) -> Contents:
    """Migrate to the backup's schema, load it in one transaction, and migrate on. A failure leaves it empty."""
    archive = Reader(file, container.BACKUP, _LIMITS)
    if newer := schema.unknown_among(archive.migrations):
        raise Invalid(f"The backup is of a newer Hullbook (it has {newer}). Upgrade this one first.")
    _require_empty()
    archive.check()
    wanted = _files_to_unpack(archive)
    if schema.applied() - archive.migrations:
        schema.drop_tables()
    schema.migrate_to(archive.migrations)
    with new_files(archive) as files:
        with transaction.atomic():
            _require_empty()
            _load(archive)
            for name in wanted:
                if files.unpack(archive.files[name], name) != name:
                    raise Conflict(f"The storage would not keep a file under the name {name}.")
        try:
            call_command("migrate", interactive=False, verbosity=0)
        except BaseException:
            schema.drop_tables()
            raise
    return Contents.of(archive.manifest)


def _require_empty() -> None:
    with connection.cursor() as cursor:
        for table in set(_RECORDS).intersection(connection.introspection.table_names()):
            cursor.execute(f"SELECT 1 FROM {table} LIMIT 1")
            if cursor.fetchone():
                raise Conflict(
                    "This installation is not empty, and a restore never overwrites one. "
                    "Give it a new HULLBOOK_DATA_DIR, or a DATABASE_URL of an empty database."
                )


def _files_to_unpack(archive: Reader) -> list[str]:
    """Those that the storage has already are left alone, as when only the database is moved."""
    wanted = []
    for name, entry in archive.files.items():
        if {"", ".", ".."} & set(name.split("/")) or "\\" in name or not name.isprintable():
            raise Invalid(f"The archive holds a name that Hullbook never writes: {name[:80]!r}.")
        if not default_storage.exists(name) or (stored := open_stored(name)) is None:
            wanted.append(name)
            continue
        with stored:
            if container.sha256_of(stored) != archive.digests[entry]:
                raise Conflict(f"The storage has a file {name} that differs from the backup's. Move it away first.")
    return wanted


def _load(archive: Reader) -> None:
    tables = {rows.label_of(model): model for model in schema.models_in_database()}
    if odd := tables.keys() ^ archive.tables.keys():
        raise damaged(f"its tables are not those of its migrations ({min(odd)}).")
    for label, model in tables.items():
        try:
            _load_table(archive, model)
        except (*MALFORMED, ValidationError, DatabaseError) as error:
            raise Invalid(f"The table {label} cannot be loaded: {str(error).strip()}") from None
    try:
        connection.check_constraints()
    except DatabaseError as error:
        raise damaged(f"a row refers to one that is not there. {error}") from None


def _load_table(archive: Reader, model: rows.Model) -> None:
    table, named = archive.tables[rows.label_of(model)], {field.name: field for field in rows.fields_of(model)}
    if sorted(table["columns"]) != sorted(named):
        raise damaged(f"the columns of {rows.label_of(model)} are not those of its migrations.")
    if model._base_manager.exists():  # What a migration, or a server with no account yet, has put there.
        with connection.cursor() as cursor:
            cursor.execute(f"DELETE FROM {connection.ops.quote_name(model._meta.db_table)}")
    fields = [named[name] for name in table["columns"]]
    for batch in rows.read_table(archive, model, fields):
        rows.insert(model, fields, batch)
    if sequences.is_counted(model):
        sequences.continue_after(model, table["last_id"])
    if table["rows"]:
        rows.analyze(model)

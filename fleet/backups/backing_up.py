"""Writing every table, and every file that a row refers to, into one archive."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import IO, Any

from django.db import connection

from fleet.backups import container, rows, schema, sequences
from fleet.backups.stored_files import names_in, open_stored
from fleet.errors import Conflict

# A session's key is a login, and would let whoever reads a backup into the running server.
_LEFT_EMPTY = ("sessions.session",)
_ATTEMPTS = 3


@dataclass(frozen=True)
class Contents:
    """`missing` are the files that rows name and the storage did not have."""

    rows: int
    files: int
    missing: list[str]

    @classmethod
    def of(cls, manifest: Mapping[str, Any]) -> "Contents":
        count = sum(table["rows"] for table in manifest["tables"].values())
        return cls(count, len(manifest["files"]), list(manifest.get("missing", ())))

    def __str__(self) -> str:
        return f"{self.rows:,} rows and {self.files:,} file{'s' * (self.files != 1)}"


def back_up(file: IO[bytes]) -> Contents:
    """The installation as it was at one moment, though it is in use. Its schema may be older than this release's."""
    for _ in range(_ATTEMPTS):
        file.seek(0)
        file.truncate()
        contents = _write(file)
        # A draft's PDF is deleted when another replaces it. That is no loss, but the rows must be read again.
        if not contents.missing or names_in(schema.models_in_database()).issuperset(contents.missing):
            break
    return contents


def _write(file: IO[bytes]) -> Contents:
    with container.writing(file, container.BACKUP) as archive:
        with rows.snapshot():
            migrations = schema.applied()
            if newer := schema.unknown_among(migrations):
                raise Conflict(f"The database is of a newer Hullbook (it has {newer}). Back it up with that one.")
            tables = schema.models_in_database()
            for model in tables:
                fields = rows.fields_of(model)
                found = () if rows.label_of(model) in _LEFT_EMPTY else rows.select(model._base_manager.all(), fields)
                table = rows.write_table(archive, model, fields, found)
                if sequences.is_counted(model):
                    table["last_id"] = sequences.last_id(model)
            names = names_in(tables)
        missing = []
        for name in sorted(names):
            if (stored := open_stored(name)) is None:
                missing.append(name)
                continue
            with stored:
                archive.add_file(name, stored)
        archive.manifest |= {"database": connection.vendor, "migrations": sorted(migrations), "missing": missing}
    return Contents.of(archive.manifest)

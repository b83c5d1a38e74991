"""The rows of any model as lines of JSON, the same on SQLite and PostgreSQL. No table is ever held whole."""

import base64
import datetime
import json
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from typing import Any

import orjson
from django.db import connection, models, transaction
from django.utils.duration import duration_iso_string

from fleet.backups.container import MB, Reader, Writer, damaged, table_entry

Model = type[models.Model]
Field = models.Field
Row = Sequence[Any]
_BATCH_ROWS = 2000
# Their values are the same in JSON, in Python and to the database's driver.
_PLAIN = (models.IntegerField, models.BooleanField, models.CharField, models.TextField, models.FileField)


def label_of(model: Model) -> str:
    return model._meta.label_lower


def fields_of(model: Model) -> list[Field]:
    return [field for field in model._meta.local_concrete_fields if not field.generated]


def stored_as(field: Field) -> Field:
    """The field itself or, for a foreign key, the one that it points to."""
    return stored_as(field.target_field) if isinstance(field, models.ForeignKey) else field


@contextmanager
def snapshot() -> Iterator[None]:
    """A transaction that sees the database as it was at one moment, and keeps no writer waiting."""
    if connection.in_atomic_block:
        yield
    elif connection.vendor == "postgresql":
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY")
            yield
    else:
        connection.ensure_connection()
        sqlite: Any = connection
        usual, sqlite.transaction_mode = sqlite.transaction_mode, "DEFERRED"  # The usual one takes the write lock.
        try:
            with transaction.atomic():
                yield
        finally:
            sqlite.transaction_mode = usual


def select(queryset: models.QuerySet[Any], fields: Sequence[Field]) -> Iterator[Row]:
    """In the order of their ids."""
    size = 20 if _has_json(fields) else _BATCH_ROWS
    return queryset.order_by("pk").values_list(*(field.attname for field in fields)).iterator(size)


def write_table(archive: Writer, model: Model, fields: Sequence[Field], rows: Iterable[Row]) -> dict[str, Any]:
    """Gives the table's place in the manifest."""
    table = archive.manifest["tables"][label_of(model)] = {"columns": [field.name for field in fields], "rows": 0}
    exact = _has_json(fields)

    def pieces() -> Iterator[bytes]:
        piece = bytearray()
        for row in rows:
            piece += json.dumps(row, default=_plain).encode() if exact else orjson.dumps(row, default=_plain)
            piece += b"\n"
            table["rows"] += 1  # type: ignore[operator]
            if len(piece) > MB:
                yield bytes(piece)
                piece.clear()
        yield bytes(piece)

    archive.add(table_entry(label_of(model)), pieces())
    return table


def read_table(archive: Reader, model: Model, fields: Sequence[Field]) -> Iterator[list[list[Any]]]:
    """In batches. `fields` are those of the archive's columns, in their order."""
    label, parse = label_of(model), json.loads if _has_json(fields) else orjson.loads
    decoders = [(at, decode) for at, field in enumerate(fields) if (decode := _decoder(stored_as(field)))]
    batch: list[list[Any]] = []
    count = size = 0
    for line in archive.lines(table_entry(label)):
        row = parse(line)
        if type(row) is not list or len(row) != len(fields):
            raise damaged(f"a row of {label} does not fit its columns.")
        for at, decode in decoders:
            if row[at] is not None:
                row[at] = decode(row[at])
        batch.append(row)
        count, size = count + 1, size + len(line)
        if len(batch) == _BATCH_ROWS or size > MB:
            yield batch
            batch, size = [], 0
    if count != archive.tables[label]["rows"]:
        raise damaged(f"{label} does not have as many rows as the manifest says.")
    if batch:
        yield batch


def insert(model: Model, fields: Sequence[Field], rows: Sequence[list[Any]]) -> None:
    """As they are, with no default, signal or `auto_now`. It uses the rows up."""
    for at, field in enumerate(fields):
        if not isinstance(stored_as(field), _PLAIN):
            # A JSON column that cannot be NULL holds JSON's own null.
            prepare = field.get_db_prep_save if field.null else field.get_db_prep_value
            for row in rows:
                row[at] = prepare(row[at], connection)
    quote = connection.ops.quote_name
    target = f"{quote(model._meta.db_table)} ({', '.join(quote(str(field.column)) for field in fields)})"
    with connection.cursor() as cursor, connection.wrap_database_errors:
        if connection.vendor == "postgresql":
            with cursor.cursor.copy(f"COPY {target} FROM STDIN") as copy:
                for row in rows:
                    copy.write_row(row)
        else:
            cursor.executemany(f"INSERT INTO {target} VALUES ({', '.join(['%s'] * len(fields))})", rows)


def analyze(model: Model) -> None:
    """Tell PostgreSQL's planner of rows that were loaded."""
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute(f"ANALYZE (SKIP_LOCKED) {connection.ops.quote_name(model._meta.db_table)}")


def _has_json(fields: Sequence[Field]) -> bool:
    """Or floats. Such rows can be large, and orjson would lose an infinity or a long integer in them."""
    return any(isinstance(field, models.JSONField | models.FloatField) for field in fields)


def _plain(value: Any) -> str:
    if isinstance(value, bytes | memoryview):
        return base64.b64encode(value).decode()
    if isinstance(value, datetime.timedelta):
        return duration_iso_string(value)
    return value.isoformat() if isinstance(value, datetime.date | datetime.time) else str(value)


def _decoder(field: Field) -> Callable[[Any], Any] | None:
    if isinstance(field, models.BinaryField):
        return partial(base64.b64decode, validate=True)
    return None if isinstance(field, (*_PLAIN, models.JSONField)) else field.to_python

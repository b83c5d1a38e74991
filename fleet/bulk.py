"""Reading and writing hundreds of thousands of rows, which model instances are too slow for."""

import struct
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import chain, groupby, islice, repeat
from typing import Any

import numpy as np
from django.db import DataError, connection, models, transaction
from numpy.typing import NDArray

# For each field: an array or a list with a value for each row, or one value for all of them.
Columns = Mapping[str, Any]
_PIECE_ROWS = 5000
_STATEMENT_ROWS = 100
# About what a socket holds, so that the server stores one piece while the next is made.
_COPY_ROWS = 1000
# Fewer new rows than this cannot make even the worst plan slow.
_ANALYZE_ROWS = 1000
# PostgreSQL's binary COPY: a row is its number of fields, then each field's length and bytes, all big-endian.
_COPY_START, _COPY_END, _COPY_NULL = b"PGCOPY\n\xff\r\n\0" + bytes(8), b"\xff" * 2, b"\xff" * 4
_COPY_NUMBERS = {"boolean": "?", "smallint": "h", "integer": "i", "bigint": "q"}
_COPY_TEXTS = ("text", "varchar")


def insert(model: type[models.Model], columns: Columns) -> None:
    """Insert rows of whole numbers, true/false and text, in order.

    Fields that are left out must be nullable or have a database default.
    """
    table, names = _quoted(model, columns)
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            with cursor.cursor.copy(f"COPY {table} ({', '.join(names)}) FROM STDIN (FORMAT binary)") as copy:
                for data in _binary(model, columns):
                    copy.write(data)
            if _size(columns.values()) >= _ANALYZE_ROWS:
                _analyze(model, columns)
        else:
            # Each statement has a cost of its own, and the driver binds a number much faster than a bool.
            values = [_without_bools(column) for column in columns.values()]
            flat, marks = chain.from_iterable(_rows(values)), f"({', '.join('?' * len(names))})"
            while batch := tuple(islice(flat, _STATEMENT_ROWS * len(names))):
                rows = ", ".join([marks] * (len(batch) // len(names)))
                with connection.wrap_database_errors:
                    connection.connection.execute(f"INSERT INTO {table} ({', '.join(names)}) VALUES {rows}", batch)


def update(model: type[models.Model], ids: Sequence[int] | NDArray[np.int64], columns: Columns) -> None:
    """Set the fields of the rows that have these ids."""
    if not len(ids):
        return
    table, names = _quoted(model, columns)
    values = [*columns.values(), ids]
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            kinds = [*(_field(model, name).cast_db_type(connection) for name in columns), "bigint"]
            cursor.execute(
                f"UPDATE {table} SET {', '.join(f'{name} = new.{name}' for name in names)} "
                f"FROM unnest({', '.join(f'%s::{kind}[]' for kind in kinds)}) AS new({', '.join(names)}, id) "
                f"WHERE {table}.id = new.id",
                [_array(column, len(ids)) for column in values],
            )
        else:
            settings = ", ".join(f"{name} = %s" for name in names)
            cursor.executemany(f"UPDATE {table} SET {settings} WHERE id = %s", _rows(values))


@contextmanager
def large_joins() -> Iterator[None]:
    """For a join of two sets that may both be large and new to PostgreSQL's statistics.

    Taking them for a few rows each, it would compare every row of one with every row of the other.
    """
    if connection.vendor != "postgresql":
        yield
        return
    with transaction.atomic(), connection.cursor() as cursor:
        cursor.execute("SET LOCAL enable_nestloop = off")
        yield
        cursor.execute("SET LOCAL enable_nestloop TO DEFAULT")


def integers(queryset: models.QuerySet[Any], *names: str) -> dict[str, NDArray[np.int64]]:
    """Whole-number or true/false fields, none of them null, as one array each."""
    rows = tuples(queryset, *names)
    flat = np.fromiter(chain.from_iterable(rows), np.int64, len(rows) * len(names))
    return dict(zip(names, flat.reshape(-1, len(names)).T.copy(), strict=True))


def tuples(queryset: models.QuerySet[Any], *names: str) -> list[tuple[Any, ...]]:
    """As `values_list`, for fields that need no conversion."""
    query = queryset.values_list(*names).query
    return list(chain.from_iterable(query.get_compiler(queryset.db).execute_sql(chunk_size=50_000) or ()))


def _field(model: type[models.Model], name: str) -> "models.Field[Any, Any]":
    field = model._meta.get_field(name)
    assert isinstance(field, models.Field)
    return field


def _quoted(model: type[models.Model], columns: Columns) -> tuple[str, list[str]]:
    quote = connection.ops.quote_name
    return quote(model._meta.db_table), [quote(str(_field(model, name).column)) for name in columns]


def _without_bools(column: Any) -> Any:
    if isinstance(column, np.ndarray) and column.dtype == bool:
        return column.astype(np.int8)
    return int(column) if isinstance(column, bool) else column


def _analyze(model: type[models.Model], columns: Columns) -> None:
    """Tell PostgreSQL's planner of new rows, which autovacuum cannot see until some time after they are committed.

    It would otherwise take a new report or ship for a handful of rows, and join two such sets row against row.
    The lock lasts as long as the transaction, so one that another import holds is not waited for.
    """
    references = [name for name in columns if _field(model, name).is_relation] or ["id"]
    table, names = _quoted(model, dict.fromkeys(references))
    with connection.cursor() as cursor:
        cursor.execute(f"ANALYZE (SKIP_LOCKED) {table} ({', '.join(names)})")


def _binary(model: type[models.Model], columns: Columns) -> Iterator[bytes]:
    """The rows as a binary COPY, which spares Python printing each number and the server parsing it."""
    size = _size(columns.values())
    kinds = [str(_field(model, name).db_type(connection)).partition("(")[0] for name in columns]
    yield _COPY_START
    for start in range(0, size, _COPY_ROWS):
        count = min(_COPY_ROWS, size - start)
        pieces = [column[start : start + count] if _varies(column) else column for column in columns.values()]
        parts: list[Iterable[bytes]] = [repeat(struct.pack(">h", len(kinds)), count)]
        for packable, run in groupby(zip(kinds, pieces, strict=True), lambda pair: _packable(*pair)):
            if packable:
                parts.append(_packed(list(run)))
            else:
                parts += [_encoded(kind, piece, count) for kind, piece in run]
        yield b"".join(chain.from_iterable(zip(*parts, strict=True)))
    yield _COPY_END


def _packable(kind: str, column: Any) -> bool:
    return kind in _COPY_NUMBERS and isinstance(column, np.ndarray) and column.dtype.kind in "biu"


def _packed(run: list[tuple[str, NDArray[Any]]]) -> list[bytes]:
    """Neighbouring columns of numbers, as one string of bytes for each row."""
    layout = ",".join(f">i,>{_COPY_NUMBERS[kind]}" for kind, _ in run)
    rows = np.empty(len(run[0][1]), layout)
    for at, (kind, values) in enumerate(run):
        length, stored = rows[f"f{2 * at}"], rows[f"f{2 * at + 1}"]
        length[:], stored[:] = stored.itemsize, values
        if (stored != values).any():  # NumPy wraps a number that does not fit.
            raise DataError(f"A value is out of range for type {kind}.")
    return rows.view(f"V{rows.itemsize}").tolist()  # type: ignore[no-any-return]


def _encoded(kind: str, column: Any, count: int) -> Iterable[bytes]:
    """Any other column. Its values mostly repeat, so each distinct one is encoded once."""
    if not _varies(column):
        return repeat(_encode(kind, column), count)
    values = _listed(column)
    return map({value: _encode(kind, value) for value in set(values)}.__getitem__, values)


def _encode(kind: str, value: Any) -> bytes:
    if value is None:
        return _COPY_NULL
    data = value.encode() if kind in _COPY_TEXTS else struct.pack(f">{_COPY_NUMBERS[kind]}", value)
    return struct.pack(">i", len(data)) + data


def _array(column: Any, size: int) -> str | list[Any]:
    """A parameter for a PostgreSQL array. Numbers go as its literal, since the driver adapts a list item by item."""
    if isinstance(column, np.ndarray) and column.dtype.kind in "biu":
        return "{" + str(column.tolist())[1:-1] + "}"
    return list(_listed(column)) if _varies(column) else [column] * size


def _varies(column: Any) -> bool:
    return isinstance(column, np.ndarray | list | tuple)


def _size(columns: Collection[Any]) -> int:
    return max((len(column) for column in columns if _varies(column)), default=0)


def _listed(column: Any) -> Sequence[Any]:
    return column.tolist() if isinstance(column, np.ndarray) else column  # type: ignore[no-any-return]


def _rows(columns: Collection[Any]) -> Any:
    """Made a piece at a time, since Python's numbers take several times the room of an array's."""

    def piece(column: Any, start: int) -> Iterable[Any]:
        return _listed(column[start : start + _PIECE_ROWS]) if _varies(column) else repeat(column)

    return chain.from_iterable(
        zip(*(piece(column, start) for column in columns), strict=False)
        for start in range(0, _size(columns), _PIECE_ROWS)
    )

"""Reading and writing hundreds of thousands of rows, which model instances are too slow for."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import chain, islice, repeat
from typing import Any

import numpy as np
from django.db import connection, models
from numpy.typing import NDArray

# For each field: an array or a list with a value for each row, or one value for all of them.
Columns = Mapping[str, Any]
_PIECE_ROWS = 5000
_STATEMENT_ROWS = 100


def insert(model: type[models.Model], columns: Columns) -> None:
    """Insert rows, in order. Fields that are left out must be nullable or have a database default."""
    table, names = _quoted(model, columns)
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            with cursor.cursor.copy(f"COPY {table} ({', '.join(names)}) FROM STDIN") as copy:
                for row in _rows(columns.values()):
                    copy.write_row(row)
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
    rows = _rows([*columns.values(), ids])
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            kinds = [*(_field(model, name).cast_db_type(connection) for name in columns), "bigint"]
            cursor.execute(
                f"UPDATE {table} SET {', '.join(f'{name} = new.{name}' for name in names)} "
                f"FROM unnest({', '.join(f'%s::{kind}[]' for kind in kinds)}) AS new({', '.join(names)}, id) "
                f"WHERE {table}.id = new.id",
                [list(values) for values in zip(*rows, strict=True)],
            )
        else:
            cursor.executemany(f"UPDATE {table} SET {', '.join(f'{name} = %s' for name in names)} WHERE id = %s", rows)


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


def _rows(columns: Collection[Any]) -> Any:
    """Made a piece at a time, since Python's numbers take several times the room of an array's."""
    size = max((len(column) for column in columns if isinstance(column, np.ndarray | list | tuple)), default=0)

    def piece(column: Any, start: int) -> Iterable[Any]:
        if isinstance(column, np.ndarray):
            return column[start : start + _PIECE_ROWS].tolist()  # type: ignore[no-any-return]
        return column[start : start + _PIECE_ROWS] if isinstance(column, list | tuple) else repeat(column)

    return chain.from_iterable(
        zip(*(piece(column, start) for column in columns), strict=False) for start in range(0, size, _PIECE_ROWS)
    )

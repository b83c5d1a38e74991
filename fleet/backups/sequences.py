"""The counters from which tables take their ids."""

from collections.abc import Sequence

from django.db import connection, models

from fleet.backups.rows import Model


def is_counted(model: Model) -> bool:
    return isinstance(model._meta.pk, models.AutoField)


def last_id(model: Model) -> int:
    """The highest that was ever given out. The history may name it after its row has gone."""
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute("SELECT pg_sequence_last_value(pg_get_serial_sequence(%s, %s))", _column(model))
        else:
            cursor.execute("SELECT MAX(seq) FROM sqlite_sequence WHERE name = %s", [model._meta.db_table])
        return int(cursor.fetchone()[0] or 0)


def continue_after(model: Model, last: int) -> None:
    """Have new ids follow `last`, and those of the table's rows."""
    last = max(last, model._base_manager.aggregate(last=models.Max("pk"))["last"] or 0)
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute(
                "SELECT setval(pg_get_serial_sequence(%s, %s), %s, %s)", [*_column(model), last or 1, last > 0]
            )
        else:
            cursor.execute("DELETE FROM sqlite_sequence WHERE name = %s", [model._meta.db_table])
            cursor.execute("INSERT INTO sqlite_sequence VALUES (%s, %s)", [model._meta.db_table, last])


def reserve(model: Model, count: int) -> Sequence[int]:
    """Ascending ids that no other row will get. Call it in a transaction."""
    if connection.vendor == "sqlite":
        last = last_id(model)
        continue_after(model, last + count)
        return range(last + 1, last + count + 1)
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_get_serial_sequence(%s, %s)", _column(model))
        cursor.execute("SELECT nextval(%s::regclass) FROM generate_series(1, %s)", [cursor.fetchone()[0], count])
        return sorted(row[0] for row in cursor.fetchall())


def _column(model: Model) -> list[str]:
    return [connection.ops.quote_name(model._meta.db_table), str(model._meta.pk.column)]

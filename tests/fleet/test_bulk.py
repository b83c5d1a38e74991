import numpy as np
import pytest
from django.db import DataError, connection, transaction

from fleet import bulk
from fleet.ships.models import Space
from fleet.structure.models import NAME_FIELDS, Member

on_postgresql = pytest.mark.skipif(connection.vendor != "postgresql", reason="Only PostgreSQL needs it.")


def add(ship, **columns):
    bulk.insert(Member, {"ship": ship.pk, "registered": False, "form": "", **dict.fromkeys(NAME_FIELDS, ""), **columns})


def stored(*names):
    return list(Member.objects.order_by("id").values_list(*names))


def ask(sql):
    with connection.cursor() as cursor:
        cursor.execute(sql)
        return cursor.fetchone()[0]


def test_every_kind_of_column_comes_back_as_it_went_in(ship):
    space = Space.objects.create(ship=ship, name="No.1 WBT", kind="ballast_tank")
    columns = {
        "name": ["Tab\tand\nline", "\\N", "Шпангоут 船 🚢"],
        "length_mm": np.array([-(2**31), 0, 2**31 - 1]),
        "listed": np.array([True, False, True]),
        "part": np.array(["", "web", ""], object),
        "space_1": (None, space.pk, None),
        "net_um": np.array([1, 2, 3], np.int16),
    }
    add(ship, **columns, plan="H-1", space_2=None)
    assert stored(*columns, "plan", "space_2") == [(*row, "H-1", None) for row in zip(*columns.values(), strict=True)]


@pytest.mark.parametrize("size", [0, 1, 1000, 5001])
def test_rows_keep_their_order_from_piece_to_piece(ship, size):
    add(ship, name=[str(at) for at in range(size)], length_mm=np.arange(size))
    assert stored("name", "length_mm") == [(str(at), at) for at in range(size)]


def test_an_update_changes_only_its_own_rows(ship):
    add(ship, name=["a", "b", "c"])
    ids = bulk.integers(Member.objects.order_by("id"), "id")["id"][[2, 0]]
    columns = {"length_mm": np.array([-5, 7]), "listed": np.array([True, False]), "plan": ['{"x", y}', "NULL"]}
    bulk.update(Member, ids, columns | {"grade": "AH"})
    assert stored(*columns, "grade") == [(7, False, "NULL", "AH"), (0, False, "", ""), (-5, True, '{"x", y}', "AH")]


@on_postgresql
def test_a_number_that_does_not_fit_is_refused(ship):
    with pytest.raises(DataError), transaction.atomic():
        add(ship, length_mm=np.array([1, 2**31]))
    assert not Member.objects.exists()


@on_postgresql
def test_the_planner_knows_of_a_large_insert_at_once(ship):
    add(ship, length_mm=np.arange(2000))
    assert " rows=2000 " in ship.members.explain()


@on_postgresql
def test_nested_loops_are_off_only_for_a_large_join(db):
    with bulk.large_joins():
        assert ask("SHOW enable_nestloop") == "off"
    assert ask("SHOW enable_nestloop") == "on"
    with pytest.raises(KeyError), bulk.large_joins():
        raise KeyError
    assert ask("SHOW enable_nestloop") == "on"

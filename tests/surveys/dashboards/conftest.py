import datetime

import pytest

from fleet.ships.models import Space
from surveys.gauging.tm_forms import FormTable, Steel, write_report
from tests.surveys.strength.conftest import box, refit

__all__ = ["box"]
POSITIONS = ("2nd forward", "1st forward", "Amidships", "1st aft")


@pytest.fixture(autouse=True)
def today(time_machine):
    time_machine.move_to(datetime.datetime(2020, 6, 1, 12, tzinfo=datetime.UTC))


def tm1(strakes, wasted=None):
    """Plates of 20 mm that may lose 4 mm, all at 19.5 mm but for the `wasted` ones: by strake and position, P and S."""
    tables = {}
    for plating, strake in strakes:
        rows = [(at, [Steel("", 20, 16, (wasted or {}).get((strake, at), [19.5, 19.5]) * 2)]) for at in POSITIONS]
        tables.setdefault(f"TM1 {plating}", []).append(
            FormTable("TM1", f"{plating} plating", {"STRAKE POSITION": strake}, rows)
        )
    return {"data": write_report({}, tables, csr=False), "name": "report.xlsx"}


@pytest.fixture
def tanks(ship):
    refit(ship, delivery_date=datetime.date(2005, 1, 1))
    return {
        name: Space.objects.create(
            ship=ship, name=name, kind="ballast_tank", aft_frame=aft, fore_frame=aft and aft + 10
        )
        for name, aft in (("Wing", 10), ("Peak", 20), ("Spare", None))
    }


def inspect(desk, space, day, rating):
    entry = {"space": space.pk, "date": day, "coating": "hard", "rating": rating}
    desk.post(f"ships/{space.ship_id}/inspections/", inspections=[entry])

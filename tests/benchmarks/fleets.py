"""A throw-away installation in this process, and a made-up fleet written straight into it."""

import datetime
import os
import time
from contextlib import contextmanager

import django
import numpy as np


@contextmanager
def installation():
    """On SQLite, or on DATABASE_URL in a database of its own."""
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    from django.test.utils import setup_databases, setup_test_environment, teardown_databases

    setup_test_environment()
    made = setup_databases(verbosity=0, interactive=False)
    try:
        yield
    finally:
        teardown_databases(made, verbosity=0)


def measured(work):
    """Seconds and queries."""
    from django.db import connection

    queries = []
    with connection.execute_wrapper(lambda execute, *args: queries.append(1) or execute(*args)):
        start = time.perf_counter()
        work()
        return time.perf_counter() - start, len(queries)


def add_ships(count, surveyor):
    """Tankers and bulk carriers of 3 to 22 years, each with a calendar and a condition of class."""
    from fleet.ships.models import Ship
    from surveys.cycle.models import CalendarStart
    from surveys.findings.models import Finding

    today, first = datetime.date.today(), Ship.objects.count()
    ships = Ship.objects.bulk_create(
        Ship(
            name=f"Ship {at:03}",
            hull_number=str(at),
            ship_type=("oil_tanker", "bulk_carrier")[at % 2],
            hull_construction="double",
            esp=True,
            load_line_length_m=220,
            delivery_date=today - datetime.timedelta(days=1100 + at * 1409 % 7000),
        )
        for at in range(first, first + count)
    )
    for ship in ships:
        specials, days = divmod((today - ship.delivery_date).days, 1826)
        began = today - datetime.timedelta(days=days)
        annual = today - datetime.timedelta(days=200) if days > 500 else None
        CalendarStart.objects.create(ship=ship, period_from=began, specials_credited=specials, last_annual_on=annual)
        due_on = today + datetime.timedelta(days=ship.pk % 300)
        details = {"kind": "condition", "number": 1, "text": "Renew a bracket.", "imposed_on": began, "due_on": due_on}
        Finding.objects.create(ship=ship, imposed_by=surveyor, **details)
    return ships


def add_spaces(ships, count, surveyor):
    """Ballast tanks, each inspected once. One in five is FAIR."""
    from fleet.ships.models import Space
    from surveys.inspections.models import Inspection

    first = ships[0].spaces.count()
    spaces = Space.objects.bulk_create(
        Space(ship=ship, name=f"No. {at} tank", kind="ballast_tank", aft_frame=10 * at, fore_frame=10 * at + 10)
        for ship in ships
        for at in range(first, first + count)
    )
    found = {"date": datetime.date.today() - datetime.timedelta(days=200), "by_class": True, "coating": "hard"}
    Inspection.objects.bulk_create(
        Inspection(ship=space.ship, space=space, rating="good" if at % 5 else "fair", recorded_by=surveyor, **found)
        for at, space in enumerate(spaces)
    )


def add_members(ships, count):
    """With a class verdict each. One in twenty is substantially corroded."""
    from fleet import bulk
    from fleet.structure.models import NAME_FIELDS, Member
    from surveys.gauging.models import Assessment, LimitSource

    source, _ = LimitSource.objects.get_or_create(digest="benchmark", kind="sheet", limit="Made up", confirmed=True)
    last = Member.objects.order_by("id").last()
    names = dict.fromkeys(NAME_FIELDS, "") | {"name": [f"Plate {at}" for at in range(count)] * len(ships)}
    owners = np.repeat([ship.pk for ship in ships], count)
    bulk.insert(Member, {"ship": owners, "registered": True, "form": "TM1", **names})
    members = bulk.integers(Member.objects.filter(pk__gt=last.pk if last else 0).order_by("id"), "id")["id"]
    verdicts = np.where(members % 20, 10, 40)
    figures = dict.fromkeys(("as_built_um", "limit_um", "acceptable_from_um", "mean_um", "least_um"), 15_000)
    figures |= dict.fromkeys(("coat_um", "sheet_limit_um", "margin_used_permille"), 0)
    figures |= dict.fromkeys(("verdict", "worst_reading", "calculated"), verdicts)
    bulk.insert(Assessment, {"ship": owners, "member": members, "source": source.pk, "count": 2, **figures})
    Assessment.objects.filter(governs_from=None).update(governs_from=datetime.date(2020, 1, 1))

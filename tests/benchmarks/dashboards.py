"""The fleet's and a ship's page with 5 ships, beside 500. Run by `make benchmark`, on DATABASE_URL if it is set.

The first ship is gauged three times through the real services. The others' rows are copies of its rows.
Each fleet has a process and a database, and they take requests in turn, so that a busy minute slows both alike.
"""

import argparse
import datetime
import statistics
from contextlib import ExitStack
from multiprocessing import Pipe, Process

from tests.benchmarks.fleets import add_ships, add_spaces, installation, measured

PAGES = {"fleet": "/fleet/", "ship": "/ships/{}/", "condition": "/ships/{}/condition/", "work list": "/work/"}
REQUESTS = 31


def gauge_and_draw(ship, surveyor):
    from types import SimpleNamespace

    from fleet.ships.models import Ship
    from surveys.gauging.demo import Hull, upload
    from surveys.strength.demo import SISTER_TANKER

    sizes = {"rule_length_m": 231, "breadth_m": 42, "depth_m": 21, "block_coefficient": "0.83", "imo": "9999905"}
    born = datetime.date.today() - datetime.timedelta(days=7000)
    Ship.objects.filter(pk=ship.pk).update(delivery_date=born, keel_date=born, **sizes)
    ship.refresh_from_db()
    people = SimpleNamespace(users={"surveyor": surveyor}, organisations={"gauging_firm": SimpleNamespace(name="Firm")})
    for days in (3300, 5100, 6900):
        hull = Hull(ship, born + datetime.timedelta(days=days), {"deck": 0.11, "tank": 0.08})
        upload(people, "surveyor", hull, str(days), hull.survey() | SISTER_TANKER.sheets(hull))
    SISTER_TANKER.add_to(ship, surveyor)


def copy_steel(first, ships):
    """Each copy's ids are the original's plus an offset, so that they still refer to each other."""
    from django.db import connection

    from fleet.structure.models import Member
    from surveys.dashboards.models import SteelCount
    from surveys.gauging.models import Assessment, Campaign, Reading, Report
    from surveys.strength.models import Section

    offset, originals = "100000 * copy.id", 100_000
    shifted = ("id", "report_id", "member_id", "campaign_id")
    with connection.cursor() as cursor:
        for model in (Campaign, Report, Member, Reading, Assessment, Section, SteelCount):
            names = [field.column for field in model._meta.concrete_fields]
            values = {name: f'own."{name}" + {offset}' if name in shifted else f'own."{name}"' for name in names}
            values |= {"ship_id": "copy.id"} if "ship_id" in names else {}
            for face in {"space_1_id", "space_2_id"} & set(names):
                values[face] = f"own.{face} + (copy.id - {first.pk}) * {first.spaces.count()}"
            which = f"own.id < {originals}" if "id" in names else f"own.ship_id = {first.pk}"
            table, columns = model._meta.db_table, ", ".join(f'"{name}"' for name in names)
            cursor.execute(
                f"INSERT INTO {table} ({columns}) SELECT {', '.join(values.values())} FROM ships_ship copy, "
                f"{table} own "
                f"WHERE {which} AND copy.id BETWEEN {ships[0].pk} AND {ships[-1].pk} ORDER BY copy.id"
            )
        cursor.execute("VACUUM ANALYZE" if connection.vendor == "postgresql" else "ANALYZE")


def make_fleet(size):
    """Gives a signed-in client, and one of the ships that are copies."""
    from django.test import Client

    from fleet.accounts.models import Installation, Membership, Organisation, User
    from fleet.ships.models import Access
    from surveys.flags.sweep import flags_sweep

    Installation.objects.get_or_create()
    society = Organisation.objects.create(name="Register", kind="society")
    surveyor = User.objects.create(username="surveyor", email="surveyor@example.org")
    Membership.objects.create(user=surveyor, organisation=society, is_surveyor=True)
    client = Client()
    client.force_login(surveyor, backend="django.contrib.auth.backends.ModelBackend")

    def grow(count):
        ships = add_ships(count, surveyor)
        Access.objects.bulk_create(Access(ship=ship, organisation=society, role="society") for ship in ships)
        add_spaces(ships, 16, surveyor)
        return ships

    (first,) = grow(1)
    gauge_and_draw(first, surveyor)
    copies = grow(size - 1)
    copy_steel(first, copies)
    flags_sweep()
    return client, copies[1]


def serve(size, pipe):
    """Say how large the fleet is, and then time each path that is sent, until None."""
    with installation():
        from django.db import connection

        from surveys.gauging.models import Reading

        client, ship = make_fleet(size)

        def open_page(path):
            assert client.get(path.format(ship.pk)).status_code == 200

        pipe.send(f"{size} ships and {Reading.objects.count():,} readings on {connection.vendor}")
        for path in iter(pipe.recv, None):
            pipe.send(measured(lambda path=path: open_page(path)))


def main(most):
    with ExitStack() as stack:
        pipes = []
        for size in (5, most):
            ours, theirs = Pipe()
            process = Process(target=serve, args=(size, theirs))
            process.start()
            theirs.close()
            stack.callback(process.join)
            stack.callback(ours.send, None)
            pipes.append(ours)
        print(f"\n{pipes[0].recv()}, beside {pipes[1].recv()}")
        for name, path in PAGES.items():
            rounds = [[pipe.send(path) or pipe.recv() for pipe in pipes] for _ in range(1 + REQUESTS)][1:]
            few, many = (statistics.median(seconds for seconds, _ in runs) for runs in zip(*rounds, strict=True))
            queries = " and ".join(str(count) for _, count in rounds[-1])
            print(f"  {name:<12}{1000 * few:6.0f} ms{1000 * many:6.0f} ms {many / few:5.2f}x   {queries} queries")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--ships", type=int, default=500)
    main(parser.parse_args().ships)

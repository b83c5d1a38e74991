"""Makes the fleet and the users of the load benchmark, in the installation that the environment names."""

import json
import sys

from hullbook import startup


def main(ship_count, user_count):
    startup.start_existing()
    from django.apps import apps
    from django.core.management.color import no_style
    from django.db import connection
    from django.test import Client

    from fleet.accounts.models import Membership, Organisation, User
    from fleet.accounts.tokens import token_create
    from fleet.jobs.services import jobs_inline
    from fleet.ships.models import Access
    from tests.benchmarks.dashboards import copy_steel, gauge_and_draw
    from tests.benchmarks.fleets import add_ships, add_spaces

    surveyor, society = User.objects.get(), Organisation.objects.get()
    first, *others = ships = add_ships(ship_count, surveyor)
    Access.objects.bulk_create(Access(ship=ship, organisation=society, role="society") for ship in ships)
    add_spaces(ships, 16, surveyor)
    with jobs_inline():
        gauge_and_draw(first, surveyor)
    copy_steel(first, others)
    with connection.cursor() as cursor:  # The copies brought their own ids.
        for statement in connection.ops.sequence_reset_sql(no_style(), apps.get_models()):
            cursor.execute(statement)

    users = []
    for number in range(user_count):
        user = User.objects.create(username=f"user{number}", email=f"user{number}@example.org")
        Membership.objects.create(user=user, organisation=society, is_surveyor=True)
        client = Client()
        client.force_login(user, backend="django.contrib.auth.backends.ModelBackend")
        token = token_create(actor=user, name="Benchmark", scope="write")[1]
        users.append({"token": token, "cookie": client.cookies.output(attrs=[], header="").strip()})
    print(json.dumps({"ships": [ship.pk for ship in ships], "users": users}))


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))

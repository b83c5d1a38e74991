"""Serve a made-up fleet, with a user in each role.

The fleet is made on the first run and kept. Every run sets and prints new passwords.
"""

import argparse

from hullbook.commands import Refused, add_address_options


def configure(parser: argparse.ArgumentParser) -> None:
    add_address_options(parser)


def run(args: argparse.Namespace) -> int:
    from hullbook import startup

    startup.start_django()
    from django.conf import settings

    from fleet.accounts.installation import is_demo, is_set_up
    from hullbook import demo, server

    with server.listen(args.host, args.port) as listener:
        if startup.has_schema() and is_set_up() and not is_demo():
            raise Refused(
                f"There is a real installation in {startup.where()}, and the demo will not mix with it. "
                "Give the demo its own HULLBOOK_DATA_DIR, without DATABASE_URL."
            )
        startup.migrate()
        passwords = demo.prepare(settings.SITE_URL or f"http://localhost:{listener.getsockname()[1]}")
        print(f"The demo data is in {startup.where()}. Sign in as any of these:\n")
        for username, password in passwords.items():
            print(f"  {username:<13}{password}")
        print()
        server.serve(listener, with_worker=True)
    return 0

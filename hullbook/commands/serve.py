"""Bring the database up to date, then run the web server, a worker and the scheduler."""

import argparse

from hullbook.commands import add_address_options


def configure(parser: argparse.ArgumentParser) -> None:
    add_address_options(parser)
    parser.add_argument(
        "--web-only", action="store_true", help="leave jobs to `hullbook worker` and `hullbook scheduler`"
    )


def run(args: argparse.Namespace) -> int:
    from hullbook import startup

    startup.start_django()
    from fleet.accounts.installation import is_demo, is_set_up
    from hullbook import server

    with server.listen(args.host, args.port) as listener:
        startup.migrate()
        print(f"The data is in {startup.where()}.")
        if not is_set_up():
            print("There is no account yet. Open the address below to make the first one.")
        elif is_demo():
            print("It is the demo fleet. For real ships, set HULLBOOK_DATA_DIR to another folder.")
        server.serve(listener, with_worker=not args.web_only)
    return 0

"""Print a new API token for a user, alone on standard output."""

import argparse

from hullbook.commands import Refused


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("user", metavar="USER", help="user name or email address")
    parser.add_argument("--read-only", action="store_true", help="a token that cannot change anything")
    parser.add_argument("--days", type=int, default=90, help="how long it lasts (default: %(default)s)")
    parser.add_argument("--name", default="Command line", help="what the tokens page calls it")


def run(args: argparse.Namespace) -> int:
    from hullbook import startup

    user = startup.start_for_user(args.user)
    from fleet.accounts.tokens import token_create
    from fleet.errors import Refusal

    try:
        _, secret = token_create(
            actor=user, name=args.name, scope="read" if args.read_only else "write", days=args.days
        )
    except Refusal as refusal:
        raise Refused(str(refusal)) from None
    print(secret)
    return 0

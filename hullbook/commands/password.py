"""Give a user a new password, and print it.

For installations without mail. It also lifts a lockout, signs the user out everywhere and revokes their API tokens.
"""

import argparse


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("user", metavar="USER", help="user name or email address")


def run(args: argparse.Namespace) -> int:
    from hullbook import startup

    user = startup.start_for_user(args.user)
    from fleet.accounts.users import generate_password, password_reset

    password = generate_password()
    password_reset(actor=None, user=user, password=password)
    print(password)
    return 0

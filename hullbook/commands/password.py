"""Give a user a new password, and print it.

For installations without mail. It also lifts a lockout, signs the user out everywhere and revokes their API tokens.
"""

import argparse


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("user", metavar="USER", help="user name or email address")
    parser.add_argument("--remove-second-factor", action="store_true", help="for one who has lost their phone too")


def run(args: argparse.Namespace) -> int:
    from hullbook import startup

    user = startup.start_for_user(args.user)
    from fleet.accounts.second_factor import second_factor_remove
    from fleet.accounts.users import generate_password, password_reset

    password = generate_password()
    password_reset(actor=None, user=user, password=password)
    if args.remove_second_factor:
        second_factor_remove(actor=None, user=user)
    print(password)
    return 0

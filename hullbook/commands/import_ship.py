"""Add the ship of an archive. Its class verdicts are taken on trust.

Name at least an owner or a society that this installation already has. Only the organisations named get access.
"""

import argparse
from pathlib import Path

from hullbook.commands import Refused
from hullbook.commands._archives import plain_refusals

_KINDS = ("owner", "society", "gauging_firm", "yard")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", type=Path)
    for kind in _KINDS:
        said = f"the {kind.replace('_', ' ')} that is to hold the ship here"
        parser.add_argument(f"--{kind.replace('_', '-')}", metavar="NAME", help=said)
    parser.add_argument(
        "--take-over",
        action="store_true",
        help="they are the organisations that held it, and get their private plans, drafts and history",
    )


def run(args: argparse.Namespace) -> int:
    from hullbook import startup

    startup.start_existing()
    from fleet.accounts.models import Organisation
    from surveys.archive.importing import ship_import
    from surveys.archive.reading import COMMAND_LIMITS

    holders = []
    for kind in _KINDS:
        if name := (getattr(args, kind) or "").encode(errors="replace").decode():
            if not (holder := Organisation.objects.filter(kind=kind, name__iexact=name).first()):
                raise Refused(f"There is no {kind.replace('_', ' ')} called {name!r} in {startup.where()}.")
            holders.append(holder)
    with plain_refusals(), args.file.open("rb") as file:
        ship = ship_import(actor=None, file=file, holders=holders, take_over=args.take_over, limits=COMMAND_LIMITS)
    print(f"Imported {ship} as ship {ship.pk}, held by {' and '.join(map(str, holders))}.")
    return 0

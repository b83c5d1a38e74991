"""Write one ship's whole record to an archive, for another installation."""

import argparse
from pathlib import Path

from hullbook.commands import Refused
from hullbook.commands._archives import new_archive, plain_refusals


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("ship", metavar="SHIP", help="its IMO number, hull number or name")
    parser.add_argument("file", metavar="FILE", type=Path)
    parser.add_argument(
        "--as",
        dest="user",
        metavar="USER",
        help="only what this owner or surveyor may see (default: all, with every organisation's private records)",
    )


def run(args: argparse.Namespace) -> int:
    from hullbook import startup

    actor = startup.start_for_user(args.user) if args.user else None
    if actor is None:
        startup.start_existing()
    from django.db.models import Q

    from fleet.ships.models import Ship
    from surveys.archive.exporting import ship_export

    name = args.ship.encode(errors="replace").decode().strip()
    named = Q(imo=name) | Q(hull_number__iexact=name) | Q(name__iexact=name)
    if not name or not (ships := list(Ship.objects.filter(named)[:2])):
        raise Refused(f"No ship has the IMO number, hull number or name {name!r}.")
    if len(ships) > 1:
        raise Refused(f"Several ships go by {name!r}. Give the IMO number or the hull number.")
    with plain_refusals(), new_archive(args.file) as file:
        ship_export(actor=actor, ship=ships[0], file=file)
    whose = f"as {actor} sees it" if actor else "with every organisation's private records"
    print(f"Exported {ships[0]}, {whose}, to {args.file}.")
    return 0

"""Show the flags of any day, changing nothing."""

import argparse
import datetime
import json
import textwrap
from itertools import groupby

from hullbook.commands import Refused


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--as-of", type=_day, metavar="DATE", help="such as 2027-03-01 (default: today)")
    parser.add_argument("--ship", metavar="SHIP", help="only ships with this in their name or IMO number")
    parser.add_argument("--json", action="store_true", help="print one JSON object")


def _day(text: str) -> datetime.date:
    try:
        return datetime.date.fromisoformat(text)
    except ValueError:
        raise argparse.ArgumentTypeError("must be a date such as 2027-03-01") from None


def run(args: argparse.Namespace) -> int:
    from hullbook import startup

    startup.start_existing()
    from django.utils import timezone

    from fleet.ships.models import Ship
    from fleet.ships.search import ships_matching
    from surveys.flags.api import FlagSerializer
    from surveys.flags.sweep import FIRST_DAY, LAST_DAY, flags_as_of

    day, ships = args.as_of or timezone.localdate(), ships_matching(Ship.objects.all(), args.ship or "")
    if not FIRST_DAY <= day <= LAST_DAY:
        raise Refused(f"Give a day from {FIRST_DAY} to {LAST_DAY}.")
    if args.ship and not ships:
        raise Refused(f"No ship matches {args.ship!r}.")
    flags = flags_as_of(ships, day)
    if args.json:
        rows = [FlagSerializer(flag).data | {"ship_name": flag.ship.name, "imo": flag.ship.imo} for flag in flags]
        print(json.dumps({"as_of": str(day), "flags": rows}, indent=1))
        return 0
    print(f"{len(flags):,} flag{'s' * (len(flags) != 1)} as of {day}")
    for ship, of_ship in groupby(flags, lambda flag: flag.ship):
        print(f"\n{ship}" + f", IMO {ship.imo}" * bool(ship.imo))
        for flag in of_ship:
            text = f"{flag.get_kind_display()}. {flag.reason}" + f" [{flag.clause}]" * bool(flag.clause)
            text = "".join(letter if letter.isprintable() else " " for letter in text)
            print(textwrap.fill(text, 110, initial_indent=f"  {flag.due_on or ''!s:<12}", subsequent_indent=" " * 14))
    return 0

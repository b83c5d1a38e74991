"""Write the installation's data and files to one archive. The server can keep running."""

import argparse
from pathlib import Path

from hullbook.commands import Refused
from hullbook.commands._archives import new_archive, plain_refusals


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", type=Path, help="such as hullbook-2027-03-01.zip")


def run(args: argparse.Namespace) -> int:
    from hullbook import startup

    startup.start_existing(up_to_date=False)
    from fleet.backups.backing_up import back_up

    with plain_refusals(), new_archive(args.file) as file:
        contents = back_up(file)
    print(f"Backed up {contents} from {startup.where()} to {args.file}.")
    if contents.missing:
        raise Refused("The backup lacks these files, which the storage has lost:\n  " + "\n  ".join(contents.missing))
    return 0

"""Load a backup into an empty installation, on SQLite or PostgreSQL. Stop the server first."""

import argparse
from pathlib import Path

from hullbook.commands._archives import plain_refusals


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", metavar="FILE", type=Path, help="made by `hullbook backup`, of this release or an older"
    )


def run(args: argparse.Namespace) -> int:
    from hullbook import startup

    startup.start_django()
    from fleet.backups.restoring import restore

    with plain_refusals(), args.file.open("rb") as file, startup.alone():
        contents = restore(file)
    print(f"Restored {contents} to {startup.where()}.")
    if contents.missing:
        print(f"Files that were lost before the backup: {len(contents.missing):,}. `hullbook verify` names them.")
    return 0

"""Check every stored file and issued summary against its hash. Exit status 1 if any is missing or altered."""

import argparse
from dataclasses import asdict

from hullbook.commands import Refused
from hullbook.commands._archives import plain_refusals
from hullbook.commands._output import print_json, print_lines


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print one JSON object")


def run(args: argparse.Namespace) -> int:
    from hullbook import startup

    try:
        startup.start_existing()
        from surveys.archive.verifying import verify_installation

        with plain_refusals():
            verified = verify_installation()
    except Refused as refusal:
        if args.json:
            print_json({"ok": False, "error": str(refusal)})
        raise
    faults = verified.faults
    if args.json:
        print_json({"ok": not faults, **asdict(verified)})
    else:
        lines = [f"{each.problem}: {each.what}{f', {each.file}' * bool(each.file)}. {each.detail}" for each in faults]
        checked = f"files: {verified.files:,}; issued summaries: {verified.summaries:,}; logos: {verified.logos:,}"
        print_lines([*lines, f"Checked {checked}. {f'Faults: {len(faults):,}' if faults else 'All are intact'}."])
    return 1 if faults else 0

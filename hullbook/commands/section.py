"""Work out the hull girder properties of a transverse section, with no server and no database."""

import argparse
import math
import os
from pathlib import Path


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", metavar="FILE", type=Path, help="a row for each plate: xlsx, xls, ods or delimited text"
    )
    parser.add_argument("--half", action="store_true", help="mirror everything that is not on the centreline")
    parser.add_argument(
        "--deck-m", metavar="Z", type=_number, help="height of the strength deck at side; else inferred"
    )
    parser.add_argument("--shear-kn", metavar="Q", type=_number, help="also give the greatest stress under this shear")
    parser.add_argument("--ultimate", action="store_true", help="also give the ultimate hogging and sagging moments")
    parser.add_argument(
        "--state",
        type=lambda text: text.replace("-", "_"),
        choices=("as_built", "gross", "net50", "net"),
        default="as_built",
        help="the thicknesses to use (default: as_built, those in the file)",
    )
    parser.add_argument("--json", action="store_true", help="print one JSON object")


def _number(text: str) -> float:
    try:
        number = float(text)
    except ValueError:
        number = math.nan
    if not abs(number) < 1e9:
        raise argparse.ArgumentTypeError(f"{text!r} is not a number below 1e9")
    return number


def run(args: argparse.Namespace) -> int:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # The matrices are small, and starting threads takes time.
    from hullbook.commands._output import print_json, print_lines
    from surveys.strength import offline

    result = offline.work_file(
        args.file, half=args.half, deck_m=args.deck_m, state=args.state, shear_kn=args.shear_kn, ultimate=args.ultimate
    )
    print_json(result) if args.json else print_lines(offline.describe(result))
    return 0 if result["status"] == "read" else 1

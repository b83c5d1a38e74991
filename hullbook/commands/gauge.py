"""Read and judge a gauging report, with no server and no database."""

import argparse
import gc
import os
from pathlib import Path


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", type=Path, help="xlsx, xlsm, xls, ods or delimited text")
    parser.add_argument("--json", action="store_true", help="print one JSON object, with every reading and member")


def run(args: argparse.Namespace) -> int:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # No matrix work is done, and starting threads takes time.
    # Nothing here makes garbage, and collecting at the imports and again at exit takes a tenth of the time.
    gc.disable()
    try:
        from hullbook.commands._output import print_json, print_lines
        from surveys.gauging import offline

        result = offline.gauge_file(args.file)
        print_json(result) if args.json else print_lines(offline.describe(result))
        return 0 if result["status"] == "read" else 1
    finally:
        gc.freeze()
        gc.enable()

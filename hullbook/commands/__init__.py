"""One module for each command: its docstring is the help, beside `configure(parser)` and `run(args) -> int`.

Django and Celery are imported inside `run`, so that commands which need neither start quickly.
"""

import argparse
from collections.abc import Callable


class Refused(Exception):
    """The command cannot go on. The message is printed and the exit status is 1."""


def whole_number(lowest: int, highest: int) -> Callable[[str], int]:
    """An argparse type for a whole number within bounds."""

    def parse(text: str) -> int:
        if not (text.isascii() and text.isdigit() and lowest <= int(text) <= highest):
            raise argparse.ArgumentTypeError(f"must be a whole number from {lowest} to {highest}")
        return int(text)

    return parse


def add_address_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--host", default="127.0.0.1", help="address to listen on (default: %(default)s)")
    parser.add_argument(
        "--port", type=whole_number(0, 65535), default=8000, help="0 takes any free port (default: %(default)s)"
    )

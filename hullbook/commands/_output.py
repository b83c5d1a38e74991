"""Printing for the commands that work on a file."""

import os
import sys
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any

import orjson


def print_json(result: dict[str, Any]) -> None:
    """Values that are iterators are printed as arrays, a piece at a time."""
    streams = {key: value for key, value in result.items() if isinstance(value, Iterator)}
    _write(orjson.dumps({key: value for key, value in result.items() if key not in streams})[:-1])
    for key, stream in streams.items():
        _write(b",%b:[" % orjson.dumps(key))
        comma = b""
        while piece := list(islice(stream, 200)):
            _write(comma + orjson.dumps(piece)[1:-1])
            comma = b","
        _write(b"]")
    _write(b"}\n")


def print_lines(lines: Iterable[str]) -> None:
    """Names come from the file: what the terminal cannot show, or would obey, is replaced."""
    text = "".join("".join(c if c.isprintable() else " " for c in line) + "\n" for line in lines)
    _write(text.encode(sys.stdout.encoding or "utf-8", "replace"))


def _write(data: bytes) -> None:
    try:
        sys.stdout.buffer.write(data)
        sys.stdout.buffer.flush()
    except BrokenPipeError:  # As with `| head`.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())

"""Printing for the commands that work on a file."""

import os
import sys
from collections.abc import Iterable, Iterator
from typing import Any, Protocol, runtime_checkable

import orjson


@runtime_checkable
class LongValue(Protocol):
    """A value that gives its own JSON, so that the whole of it is never held at once."""

    def json_pieces(self) -> Iterator[bytes]: ...


def print_json(result: dict[str, Any]) -> None:
    _write(b"{")
    for at, (key, value) in enumerate(result.items()):
        _write(b"%b%b:" % (b"," if at else b"", orjson.dumps(key)))
        for piece in value.json_pieces() if isinstance(value, LongValue) else [orjson.dumps(value)]:
            _write(piece)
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

"""What the commands that write and read archives share."""

import os
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from hullbook.commands import Refused


@contextmanager
def plain_refusals() -> Iterator[None]:
    from django.db import OperationalError

    from fleet.errors import Refusal

    try:
        yield
    except Refusal as refusal:
        raise Refused("".join(c if c.isprintable() else " " for c in str(refusal))) from None
    except OperationalError as error:
        raise Refused(f"The database failed: {str(error).strip()}") from None
    except OSError as error:
        raise Refused(f"{error.strerror or error}{f': {error.filename}' if error.filename else ''}.") from None


@contextmanager
def new_archive(path: Path) -> Iterator[IO[bytes]]:
    """A file that only its owner can read, and that has its name only once it is whole and on the disk."""
    if path.exists() and not (path.is_file() and (zipfile.is_zipfile(path) or not path.stat().st_size)):
        raise Refused(f"{path} is there already and is not an archive, so it is not replaced.")
    try:
        descriptor, partial = tempfile.mkstemp(dir=path.parent, prefix=f".{path.name}.", suffix=".partial")
    except OSError as error:
        raise Refused(f"Cannot write {path}: {error.strerror}.") from None
    try:
        with os.fdopen(descriptor, "w+b") as file:
            yield file
            file.flush()
            os.fsync(descriptor)
        Path(partial).replace(path)
    finally:
        Path(partial).unlink(missing_ok=True)
    folder = os.open(path.parent, os.O_RDONLY)
    try:
        os.fsync(folder)
    finally:
        os.close(folder)

"""A zip archive whose manifest gives its format and the digest of everything in it."""

import hashlib
import io
import json
import re
import struct
import zipfile
import zlib
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from typing import IO, Any

from django.utils import timezone

from fleet.errors import Invalid

BACKUP, SHIP = "hullbook-backup", "hullbook-ship"
VERSION = 1
MANIFEST = "manifest.json"
MB = 1 << 20
_CALLED = {BACKUP: "a backup of an installation", SHIP: "the archive of a ship"}
_NAME = re.compile(r"manifest\.json|tables/\w+\.\w+\.jsonl|files/[0-9]+", re.ASCII)
_RATIO_FROM_BYTES = 16 * MB
_UNREADABLE = (zipfile.BadZipFile, zlib.error, struct.error, EOFError, NotImplementedError, OSError)
# What code raises when it is given values of the wrong shape.
MALFORMED = (ArithmeticError, AttributeError, LookupError, RecursionError, TypeError, ValueError)


def damaged(why: str) -> Invalid:
    return Invalid(f"The archive is damaged: {why}")


@dataclass(frozen=True)
class Limits:
    """`bytes` is of everything unpacked. `value_bytes` is of what is parsed at once: a row, or the manifest."""

    bytes: int
    entries: int
    value_bytes: int
    # Tables shrink to about a tenth, and files are stored as they are.
    ratio: int = 100


class Writer:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self.digests: dict[str, str] = {}
        self.manifest: dict[str, Any] = {"tables": {}, "files": {}}

    def add(self, name: str, pieces: Iterable[bytes]) -> str:
        """Gives the SHA-256 of the entry."""
        digest = hashlib.sha256()
        self._archive.compression = zipfile.ZIP_STORED if name.startswith("files/") else zipfile.ZIP_DEFLATED
        with self._archive.open(name, "w", force_zip64=True) as entry:
            for piece in pieces:
                digest.update(piece)
                entry.write(piece)
        return self.digests.setdefault(name, digest.hexdigest())

    def add_file(self, stored_name: str, file: IO[bytes]) -> str:
        """Entries are numbered, so that no name from an archive is ever a path."""
        name = self.manifest["files"][stored_name] = f"files/{len(self.manifest['files']) + 1}"
        return self.add(name, pieces_of(file))


def pieces_of(file: IO[bytes]) -> Iterator[bytes]:
    return iter(partial(file.read, MB), b"")


def sha256_of(file: IO[bytes]) -> str:
    digest = hashlib.sha256()
    for piece in pieces_of(file):
        digest.update(piece)
    return digest.hexdigest()


@contextmanager
def writing(file: IO[bytes], kind: str) -> Iterator[Writer]:
    """The manifest is written last, so an archive that was cut short has none."""
    head = {"format": kind, "version": VERSION, "made_at": timezone.now().isoformat(timespec="seconds")}
    with zipfile.ZipFile(file, "w", compresslevel=1) as archive:
        yield (writer := Writer(archive))
        writer.add(MANIFEST, [json.dumps(head | writer.manifest | {"sha256": writer.digests}, indent=1).encode()])


class Reader:
    """Opening it checks the names, the sizes and the manifest. `check` reads everything."""

    def __init__(self, file: IO[bytes], kind: str, limits: Limits) -> None:
        self._limits = limits
        other = Invalid(f"This is not {_CALLED[kind]}, or it is cut short.")
        try:
            self._archive = zipfile.ZipFile(file)
        except (*_UNREADABLE, ValueError):
            raise other from None
        # One that is cut short can be taken for the last zip file inside it.
        if MANIFEST not in self._archive.namelist() or min(each.header_offset for each in self._archive.infolist()):
            raise other
        self._check_entries(file.seek(0, io.SEEK_END))
        try:
            self.manifest: dict[str, Any] = json.loads(b"".join(self._pieces(MANIFEST)))
            self._check_format(kind)
            self.digests: Mapping[str, str] = dict(self.manifest["sha256"])
            self.files: Mapping[str, str] = dict(self.manifest["files"])
            self.tables: Mapping[str, dict[str, Any]] = dict(self.manifest["tables"])
            self.migrations = {(str(app), str(name)) for app, name in self.manifest["migrations"]}
            listed = {*self.files.values(), *(table_entry(label) for label in self.tables)}
        except MALFORMED:
            raise damaged("its manifest cannot be read.") from None
        if not listed == self.digests.keys() == set(self._archive.namelist()) - {MANIFEST}:
            raise damaged("it does not hold what its manifest lists.")

    def _check_entries(self, packed_bytes: int) -> None:
        entries, limits = self._archive.infolist(), self._limits
        if len(entries) > limits.entries:
            raise Invalid(f"The archive is too large: it holds more than {limits.entries:,} files.")
        for entry in entries:
            if not _NAME.fullmatch(entry.orig_filename):
                raise Invalid(f"The archive holds a name that Hullbook never writes: {entry.orig_filename[:80]!r}.")
            if entry.flag_bits & 1 or entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise damaged(f"{entry.filename} is encrypted, or packed in an unknown way.")
        if len({entry.filename for entry in entries}) < len(entries):
            raise damaged("it holds a name twice.")
        total = sum(entry.file_size for entry in entries)
        if total > max(_RATIO_FROM_BYTES, limits.ratio * packed_bytes):
            raise Invalid(f"The archive is over-compressed: it unpacks to more than {limits.ratio} times its size.")
        if total > limits.bytes:
            raise Invalid(f"The archive is too large: it unpacks to more than {limits.bytes // MB:,} MB.")
        if self._archive.getinfo(MANIFEST).file_size > limits.value_bytes:
            raise Invalid(f"The archive is too large: its manifest is over {limits.value_bytes // MB:,} MB.")

    def _check_format(self, kind: str) -> None:
        if (found := self.manifest["format"]) != kind:
            raise Invalid(f"This is {_CALLED.get(found, 'something else')}, not {_CALLED[kind]}.")
        if self.manifest["version"] > VERSION:
            raise Invalid("The archive is in the format of a newer Hullbook. Upgrade this one first.")

    def _pieces(self, name: str) -> Iterator[bytes]:
        try:
            with self._archive.open(name) as entry:
                yield from pieces_of(entry)
        except (*_UNREADABLE, ValueError):
            raise damaged(f"{name} cannot be unpacked.") from None

    def check(self) -> None:
        for name, expected in self.digests.items():
            digest = hashlib.sha256()
            for piece in self._pieces(name):
                digest.update(piece)
            if digest.hexdigest() != expected:
                raise damaged(f"{name} does not match its digest.")

    def open(self, name: str) -> IO[bytes]:
        return self._archive.open(name)

    def size(self, name: str) -> int:
        return self._archive.getinfo(name).file_size

    def lines(self, name: str) -> Iterator[bytes]:
        with io.BufferedReader(self.open(name), MB) as entry:  # type: ignore[type-var]
            while line := entry.readline(self._limits.value_bytes):
                if not line.endswith(b"\n"):
                    raise damaged(f"a row of {name} is cut short, or over {self._limits.value_bytes // MB:,} MB.")
                yield line


def table_entry(label: str) -> str:
    return f"tables/{label}.jsonl"

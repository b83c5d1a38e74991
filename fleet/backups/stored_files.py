"""The files that rows refer to, reached through the storage alone."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import IO

from django.core.files.base import File
from django.core.files.storage import default_storage
from django.db import models

from fleet.backups.container import Reader
from fleet.backups.rows import Model, fields_of


def file_fields(model: Model) -> list[str]:
    return [field.name for field in fields_of(model) if isinstance(field, models.FileField)]


def names_in(tables: Iterable[Model]) -> set[str]:
    return {
        name
        for model in tables
        for field in file_fields(model)
        for name in model._base_manager.values_list(field, flat=True).iterator()
        if name
    }


def open_stored(name: str) -> IO[bytes] | None:
    """None if it is not there."""
    try:
        return default_storage.open(name, "rb")
    except FileNotFoundError:
        return None


class NewFiles:
    def __init__(self, archive: Reader) -> None:
        self._archive = archive
        self.names: list[str] = []

    def unpack(self, entry: str, name: str) -> str:
        """Gives the name that it got, which is `name` unless that is taken."""
        self.names.append(name := default_storage.get_available_name(name))  # So that half a file is removed too.
        with self._archive.open(entry) as opened:
            content = File(opened)
            content.size = self._archive.size(entry)
            self.names[-1] = default_storage.save(name, content)
        return self.names[-1]


@contextmanager
def new_files(archive: Reader) -> Iterator[NewFiles]:
    """What is unpacked into the storage is removed again if the block fails."""
    files = NewFiles(archive)
    try:
        yield files
    except BaseException:
        for name in files.names:
            with suppress(Exception):
                default_storage.delete(name)
        raise

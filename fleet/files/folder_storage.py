"""Files in the data folder, which several machines may share."""

import os
from pathlib import Path
from typing import IO

from django.core.files.base import File
from django.core.files.storage import FileSystemStorage


class FolderStorage(FileSystemStorage):
    """A file is on the disk before any row can name it, and one that could not be written whole is removed."""

    def _save(self, name: str, content: File) -> str:
        name, file = self._create(name)
        path = Path(self.path(name))
        try:
            with file:
                for chunk in content.chunks():
                    file.write(chunk)
                file.flush()
                os.fsync(file.fileno())
            _sync_folder(path.parent)
        except BaseException:
            path.unlink(missing_ok=True)
            raise
        return name.replace("\\", "/")

    def _create(self, name: str) -> tuple[str, IO[bytes]]:
        Path(self.path(name)).parent.mkdir(parents=True, exist_ok=True)
        mode = self.file_permissions_mode or 0o600
        while True:
            try:
                return name, open(self.path(name), "xb", opener=lambda path, flags: os.open(path, flags, mode))
            except FileExistsError:  # Another process has just taken the name.
                name = self.get_available_name(name)


def _sync_folder(folder: Path) -> None:
    if os.name == "posix":
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)

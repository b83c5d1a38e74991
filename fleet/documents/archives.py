"""Many files and documents as one zip archive, with an index and a digest of each."""

import hashlib
import re
import tempfile
import zipfile
from collections.abc import Callable, Iterable, Sequence
from typing import IO

from django.db.models.fields.files import FieldFile
from django.utils import timezone

from fleet.accounts.models import Organisation
from fleet.documents.blocks import Block, Document, document, note, section, table, words
from fleet.documents.letterheads import issuer_of
from fleet.documents.pdf import as_pdf
from fleet.ships.access import organisations_on
from fleet.ships.models import Ship

# Its folder, name and description, and its bytes or its document.
Content = tuple[str, str, str, bytes | Document]
_UNSAFE = re.compile(r'[<>:"/\\|?*\x00-\x1f\x7f]+')


def read_stored(file: FieldFile) -> bytes:
    with file.open("rb") as opened:
        return bytes(opened.read())


def write_archive(
    ship: Ship,
    title: str,
    contents: Iterable[Content],
    told: Callable[[str], object] = str,
    *,
    preface: Sequence[Block] = (),
) -> IO[bytes]:
    """A temporary file. `told` is given each name in turn, and `preface` opens the index."""
    issuer, file = issuer_of(organisations_on(ship, Organisation.Kind.SOCIETY).first()), tempfile.TemporaryFile()  # noqa: SIM115
    index: list[tuple[str, str, str]] = []
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for folder, name, what, content in contents:
            told(name)
            data = content if isinstance(content, bytes) else as_pdf(content, issuer)
            path = f"{folder}/{len(index) + 1:03} {_UNSAFE.sub('-', name)[-120:]}"
            archive.writestr(path, data)
            index.append((path, what, hashlib.sha256(data).hexdigest()))
        files = table("File:1|What it is:1", (row[:2] for row in index), empty="Nothing is on record yet.")
        listed = section("Contents", files, note("SHA256SUMS.txt holds the digest of each file."))
        subtitle = f"Index, as of {words(timezone.localdate())}"
        archive.writestr("Index.pdf", as_pdf(document(title, ship, [*preface, listed], subtitle=subtitle), issuer))
        archive.writestr("SHA256SUMS.txt", "".join(f"{sha256}  {path}\n" for path, _, sha256 in index))
    file.seek(0)
    return file

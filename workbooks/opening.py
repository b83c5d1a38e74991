"""Tells a file's format from its first bytes and hands it to that format's reader."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from workbooks import limits
from workbooks.archive import unpack
from workbooks.limits import Refused
from workbooks.sheet import Sheet, Workbook

_ZIP = b"PK"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_OTHER_FORMATS = {b"%PDF": "a PDF", b"\x89PNG": "a picture", b"\xff\xd8\xff": "a picture", b"Rar!": "an archive"}
PASSWORD = "The workbook is protected by a password. Save a copy without the password."
FORMATS = "Send the report as xlsx, xlsm, xls, ods or delimited text."


def read_workbook(data: bytes) -> Workbook:
    """Open an xlsx, xlsm, xls, ods or delimited text file, hidden sheets included, or raise `Refused`.

    Sheets come one at a time, so damage in a later one is raised when it is reached.
    """
    limits.check_file_size(len(data))
    with _damage_refused():
        workbook = _read(data)
    return Workbook(_guarded(workbook.sheets), workbook.notes)


def _guarded(sheets: Iterable[Sheet]) -> Iterator[Sheet]:
    with _damage_refused():
        yield from sheets


@contextmanager
def _damage_refused() -> Iterator[None]:
    try:
        yield
    except (Refused, KeyboardInterrupt, SystemExit, GeneratorExit, MemoryError):
        raise
    except BaseException as error:  # A damaged file fails in any way its parser can, a Rust panic included.
        raise Refused(
            f"The file is damaged and cannot be opened ({str(error)[:120] or type(error).__name__}). "
            "Open it in a spreadsheet program and save it again."
        ) from error


def _read(data: bytes) -> Workbook:
    # Each reader is imported when needed: start-up is a large share of the time to read a report.
    if data.startswith(_ZIP) and data[2:4] in (b"\x03\x04", b"\x05\x06"):
        return _read_archive(unpack(data))
    if data.startswith(_COMPOUND_FILE):
        from workbooks.xls import read_xls

        if "EncryptedPackage".encode("utf-16-le") in data:
            raise Refused(PASSWORD)
        return read_xls(data)
    for magic, name in _OTHER_FORMATS.items():
        if data.startswith(magic):
            raise Refused(f"The file is {name}, not a spreadsheet. {FORMATS}")
    from workbooks.delimited import read_delimited

    return read_delimited(data)


def _read_archive(parts: dict[str, bytes]) -> Workbook:
    if b"encryption-data" in parts.get("meta-inf/manifest.xml", b""):
        raise Refused(PASSWORD)
    if "content.xml" in parts:
        from workbooks.ods import read_ods

        return read_ods(parts["content.xml"])
    if "xl/workbook.xml" in parts:
        from workbooks.xlsx import read_xlsx

        return Workbook(read_xlsx(parts))
    raise Refused(f"The file is a zip archive, an xlsb workbook or a document of another kind. {FORMATS}")

"""How large a spreadsheet may be. A report of a million readings fits; real ones hold some thousands."""

MB = 1024 * 1024
MAX_FILE_BYTES = 50 * MB
MAX_UNPACKED_BYTES = 400 * MB
# Spreadsheets pack to a twentieth or so. The ratio is asked only of a file that unpacks to this much.
MAX_PACKING_RATIO, RATIO_FROM_BYTES = 200, 30 * MB
MAX_CELLS = 8_000_000
MAX_SHEETS = 20_000
MAX_ROWS = 1_048_576
MAX_COLUMNS = 16_384


class Refused(ValueError):
    """The file cannot be opened. The message gives the cause and the remedy."""


def check_file_size(size_bytes: int) -> None:
    if size_bytes == 0:
        raise Refused("The file is empty. Save or export it again.")
    if size_bytes > MAX_FILE_BYTES:
        raise Refused(
            f"The file is larger than the limit of {MAX_FILE_BYTES // MB} MB. Remove pictures from it, or split it."
        )


def check_cells(count: int) -> None:
    if count > MAX_CELLS:
        raise Refused(
            f"The file has more than the limit of {MAX_CELLS:,} cells. Delete unused rows and columns, or split it."
        )


def check_sheets(count: int) -> None:
    if count > MAX_SHEETS:
        raise Refused(f"The file has more than the limit of {MAX_SHEETS:,} sheets. Split it.")


def check_extent(rows: int, columns: int) -> None:
    if rows > MAX_ROWS or columns > MAX_COLUMNS:
        raise Refused(
            f"The file has a cell beyond the limit of {MAX_ROWS:,} rows and {MAX_COLUMNS:,} columns. "
            "Delete it, or split the file."
        )

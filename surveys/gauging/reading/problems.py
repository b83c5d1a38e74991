"""What a report is told about itself. An error stops it; a warning is for the surveyor to weigh."""

from collections import Counter
from typing import TypedDict

from workbooks import address

MAX_LISTED = 10_000


class Problem(TypedDict):
    level: str
    code: str
    sheet: str | None
    cell: str | None
    message: str


# Sheet name, row and column. A text file's one sheet has no name.
Place = tuple[str | None, int, int]


def place_text(sheet: str | None, cell: str | None) -> str:
    return "!".join(part for part in (sheet, cell) if part)


class Problems:
    """Keeps one problem of a kind for each cell, and counts those beyond MAX_LISTED of a level."""

    def __init__(self) -> None:
        self._found: dict[tuple[object, ...], Problem] = {}
        self.counts: Counter[str] = Counter()

    def error(self, code: str, place: Place | str | None, message: str) -> None:
        self._add("error", code, place, message)

    def warning(self, code: str, place: Place | str | None, message: str) -> None:
        self._add("warning", code, place, message)

    def _add(self, level: str, code: str, place: Place | str | None, message: str) -> None:
        key = (code, place) if isinstance(place, tuple) else (code, place, message)
        if key in self._found:
            return
        self.counts[level] += 1
        if self.counts[level] <= MAX_LISTED:
            sheet, cell = (place[0], address(*place[1:])) if isinstance(place, tuple) else (place, None)
            self._found[key] = Problem(level=level, code=code, sheet=sheet, cell=cell, message=message)

    def as_list(self, sheet_names: list[str | None]) -> list[Problem]:
        """Errors first, then in the order of the workbook."""
        rank = {name: index for index, name in enumerate(sheet_names)}

        def order(key: tuple[object, ...]) -> tuple[object, ...]:
            problem = self._found[key]
            within = key[1][1:] if isinstance(key[1], tuple) else ()
            return problem["level"], rank.get(problem["sheet"], -1), within

        listed = [self._found[key] for key in sorted(self._found, key=order)]
        for level, count in self.counts.items():
            if count > MAX_LISTED:
                message = f"There are {count - MAX_LISTED:,} more {level}s. Only the first {MAX_LISTED:,} are listed."
                listed.append(Problem(level=level, code="too_many", sheet=None, cell=None, message=message))
        return listed

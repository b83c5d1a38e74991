"""Which heading cells stand over each column. Merges are not relied on: firms leave them out as often as not."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from surveys.gauging.reading.vocabulary import Meaning, meaning

NOUNS = frozenset({"thickness", "loss", "addition"})
UNITS = {"other_unit": "other", "percent": "%", "mm": "mm"}
ENDS = ("forward", "aft")
PARTS = ("upper", "middle", "lower", "web", "flange")
# Concepts that tell one column of a role from another.
QUALIFIERS = frozenset({*UNITS, *ENDS, *PARTS, "port", "starboard", "centre", "numbered"})
ZONE = re.compile(r"\bzone\W*([a-z]|[0-9]{1,2})\b", re.IGNORECASE)

_UNEVEN_COLUMNS = 1

# Heading rows, of equal length.
Grid = Sequence[Sequence[str]]


class Heading(NamedTuple):
    row: int
    column: int
    said: Meaning


def stacks(rows: Grid) -> list[list[Heading]]:
    """For each column, its headings from the top down."""
    found: list[list[Heading]] = []
    for index in range(len(rows[0])):
        own = [Heading(at, index, meaning(row[index])) for at, row in enumerate(rows) if row[index]]
        found.append((_reaching_over(rows, found, own[0]) if own and found else []) + own)
    return found


def is_group(said: Meaning) -> bool:
    """Whether it names a part or an end of the member, as "UPPER PART" and "Aft Reading" do."""
    return bool(ZONE.search(said.text) or said.concepts & {*ENDS, *PARTS}) and not said.concepts & NOUNS


def _kind(said: Meaning) -> str:
    """Sub-headings of one heading are of one kind: all places (sides or points), all units, or all words."""
    if len(said.text) == 1 and said.text.isalpha():
        return "place"
    if said.concepts - QUALIFIERS - {"point"} or not said.concepts:
        return "words"
    return "unit" if said.concepts <= UNITS.keys() else "place"


def _reaching_over(rows: Grid, left: list[list[Heading]], top: Heading) -> list[Heading]:
    """The headings of the column to the left that also cover the one whose highest own heading is `top`."""
    above = [heading for heading in left[-1] if heading.row < top.row]
    while above:
        row, origin, said = above[-1]
        under = next((heading.said for heading in left[origin] if heading.row > row), None)
        if said.is_section or is_group(said) or (under and _kind(under) == _kind(top.said)):
            return above
        # "P" beside "BB": a sub-heading that is not understood may still be the neighbour's twin.
        if under and not (top.said.concepts and under.concepts) and rows[top.row][origin]:
            return above
        above.pop()
    return []


def with_sides_spelt_out(rows: Grid) -> Grid:
    """Beside "S/S", "P/S" is the port side and not a choice of two."""
    return [
        [text.replace("P/S", "Port") for text in row] if any("S/S" in text for text in row) else row for row in rows
    ]


def aligned_left(rows: Grid) -> Grid:
    """Move each heading that was typed over the middle of its columns to the first of them."""
    grid = [list(row) for row in rows]
    for at, row in enumerate(grid[:-1]):
        for origin, start in [*_off_centre_groups(grid, at)] or [*_off_centre_over_places(grid, at)]:
            row[start], row[origin] = row[origin], ""
    return grid


def _off_centre_groups(grid: Grid, at: int) -> Iterator[tuple[int, int]]:
    """Sections, parts, ends or sides start at the leftmost sub-heading that all of them have at about that distance."""
    row = grid[at]
    beneath = [tuple(meaning(text).concepts or text for text in texts) for texts in zip(*grid[at + 1 :], strict=True)]
    said = {index: meaning(text) for index, text in enumerate(row) if text}
    # For each such heading, its own column and the unheaded ones to its left, nearest first.
    reaches = [
        range(index, left, -1)
        for left, index in pairwise([-1, *said])
        if said[index].is_section or is_group(said[index]) or said[index].side
    ]
    for shift in reversed(range(1, len(reaches[0]) if len(reaches) > 1 else 0)):
        opening = beneath[reaches[0][shift]]
        near = slice(max(1, shift - _UNEVEN_COLUMNS), shift + _UNEVEN_COLUMNS + 1)
        starts = [next((index for index in reach[near] if beneath[index] == opening), -1) for reach in reaches[1:]]
        if any(opening) and {"aside"} not in opening and -1 not in starts:
            yield from zip((reach[0] for reach in reaches), [reaches[0][shift], *starts], strict=True)
            return


def _off_centre_over_places(grid: Grid, at: int) -> Iterator[tuple[int, int]]:
    """A run such as P, C, S or 1, 2, 3 that has one heading over it is that heading's."""
    row, below = grid[at], grid[at + 1]
    runs: list[list[int]] = []
    for index, text in enumerate(below):
        if text and _kind(meaning(text)) == "place":
            goes_on = runs and runs[-1][-1] == index - 1 and text not in below[runs[-1][0] : index]
            if not goes_on:
                runs.append([])
            runs[-1].append(index)
    for run in runs:
        over = [index for index in run if row[index]]
        if len(over) == 1 and over[0] != run[0]:
            yield over[0], run[0]

"""Finds runs of readings that repeat other readings too exactly to be chance."""

import math
from collections import Counter
from dataclasses import dataclass

import numpy as np

from rulecore.diminution import Ints

SHORTEST_RUN = 8
# A run is reported when chance would produce it in fewer than one report in 2 ** this.
_CERTAINTY_BITS = 7


@dataclass(frozen=True)
class Series:
    """Readings in the order of their file. `table` differs between any two tables, of this report or another."""

    table: Ints
    column: Ints
    gauged_um: Ints
    as_built_um: Ints


@dataclass(frozen=True)
class Copy:
    """Positions in the series of the run's first and last readings, and of the first reading that it repeats."""

    first: int
    last: int
    original: int
    length: int


def find_copies(series: Series, start: int = 0) -> list[Copy]:
    """Runs, along rows or down columns, that repeat an earlier table's. Readings before `start` serve as originals."""
    size = len(series.gauged_um)
    if size < 2 * SHORTEST_RUN:
        return []
    # Sound steel reads nearly the same everywhere, so a run counts by how varied its losses are, not by its length.
    needed_bits = math.log2(size * (size - start + 1) / 2) + _CERTAINTY_BITS
    loss_um = series.as_built_um - series.gauged_um
    copies, reported = [], np.zeros(size, bool)
    down_columns = np.lexsort((series.column, series.table))
    for order in (np.arange(size), down_columns):
        for at, original, length in _repeats(series.gauged_um[order], series.table[order]):
            run = order[at : at + length]
            if run[0] >= start and reported[run].mean() < 0.5 and _bits(loss_um[run]) >= needed_bits:
                reported[run] = True
                copies.append(Copy(int(run[0]), int(run[-1]), int(order[original]), length))
    return copies


def _repeats(values: Ints, table: Ints) -> list[tuple[int, int, int]]:
    """Start, start of the original, and length, of each longest run that also occurs in an earlier table."""
    windows = len(values) - SHORTEST_RUN + 1
    hashes = np.zeros(windows, np.uint64)
    for shift in range(SHORTEST_RUN):
        hashes = hashes * np.uint64(1_000_003) + values[shift : shift + windows].astype(np.uint64)
    inside = np.flatnonzero(table[:windows] == table[SHORTEST_RUN - 1 :])
    _, first, inverse = np.unique(hashes[inside], return_index=True, return_inverse=True)
    origins = inside[first[inverse]]
    repeated = table[origins] != table[inside]
    starts, origins = inside[repeated], origins[repeated]
    breaks = np.flatnonzero(np.r_[True, (np.diff(starts) != 1) | (np.diff(origins) != 1), True]) if len(starts) else []
    return [
        (int(starts[begin]), int(origins[begin]), int(end - begin) + SHORTEST_RUN - 1)
        for begin, end in zip(breaks, breaks[1:], strict=False)
    ]


def _bits(loss_um: Ints) -> float:
    """The information in a run, judged by the spread of its own losses."""
    return sum(count * math.log2(len(loss_um) / count) for count in Counter(loss_um.tolist()).values())

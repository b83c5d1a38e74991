"""Finds runs of readings that repeat other readings too exactly to be chance."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from rulecore.diminution import Ints
from surveys.gauging.reading.grouping import distinct

SHORTEST_RUN = 8
# A run is reported when chance would produce it in fewer than one report in 2 ** this.
_CERTAINTY_BITS = 12
# Losses spread evenly over a range this many standard deviations wide. Gauges read to 0.1 mm at best.
_RANGE_IN_DEVIATIONS, _FINEST_STEP_UM = 3.5, 100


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
    step_um = max(_FINEST_STEP_UM, int(np.gcd.reduce(series.gauged_um)))
    copies, reported = [], np.zeros(size, bool)
    down_columns = np.lexsort((series.column, series.table))
    for order in (np.arange(size), down_columns):
        runs = _repeats(series.gauged_um[order], series.table[order])
        runs = runs[order[runs[:, 0]] >= start]
        if not len(runs):
            continue
        unlikely = _bits(loss_um[order], step_um, runs[:, 0], runs[:, 2]) >= needed_bits
        for at, original, length in runs[unlikely].tolist():
            run = order[at : at + length]
            if reported[run].mean() < 0.5:
                reported[run] = True
                copies.append(Copy(int(run[0]), int(run[-1]), int(order[original]), length))
    return copies


def _repeats(values: Ints, table: Ints) -> Ints:
    """A row of start, start of the original, and length, for each longest run that also occurs in an earlier table."""
    windows = len(values) - SHORTEST_RUN + 1
    hashes = np.zeros(windows, np.int64)
    for shift in range(SHORTEST_RUN):
        hashes = hashes * 1_000_003 + values[shift : shift + windows]
    inside = np.flatnonzero(table[:windows] == table[SHORTEST_RUN - 1 :])
    first, which = distinct([hashes[inside] & (1 << 61) - 1])
    origins = inside[first[which]]
    repeated = table[origins] != table[inside]
    starts, origins = inside[repeated], origins[repeated]
    begins = np.flatnonzero((np.diff(starts, prepend=-2) != 1) | (np.diff(origins, prepend=-2) != 1))
    return np.column_stack([starts[begins], origins[begins], np.diff(begins, append=len(starts)) + SHORTEST_RUN - 1])


def _bits(loss_um: Ints, step_um: int, starts: Ints, lengths: Ints) -> NDArray[np.float64]:
    """The information in each run: by how rare its losses are in the report, or by their own spread if that is less."""

    def over_runs(values: NDArray[np.float64]) -> NDArray[np.float64]:
        sums = np.concatenate([[0], np.cumsum(values)])
        totals: NDArray[np.float64] = sums[starts + lengths] - sums[starts]
        return totals

    _, kind = distinct([loss_um])
    by_rarity = over_runs(np.log2(len(kind) / np.bincount(kind))[kind])
    steps = loss_um / step_um
    variance = over_runs(steps**2) / lengths - (over_runs(steps) / lengths) ** 2
    by_spread = lengths * np.log2(1 + _RANGE_IN_DEVIATIONS * np.sqrt(variance.clip(0)))
    return np.where(by_spread < by_rarity, by_spread, by_rarity)

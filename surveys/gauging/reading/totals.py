"""Rows such as "TOPSIDE TOTAL" and "Mean thickness", which sum up other rows and are not readings."""

import numpy as np

from rulecore.diminution import Flags
from surveys.gauging.reading.batch import Batch
from surveys.gauging.reading.columns import LABELS, LIMITS
from surveys.gauging.reading.vocabulary import STATISTIC_WORDS, TOTAL_WORDS, meaning, words
from workbooks import Cell

_QUANTITIES = frozenset({"thickness", "gauged", "loss", "number", "point", "mm", "percent"})
_STATISTICS = frozenset({"mean", "minimum", "maximum"})
_NO_DIGITS = str.maketrans("0123456789", " " * 10)
_TELLING_WORDS = TOTAL_WORDS | STATISTIC_WORDS | {"number"}


def find_totals(batch: Batch) -> Flags:
    layout = batch.layout
    totals, doubtful = np.zeros(batch.size, bool), np.zeros(batch.size, bool)
    leading = range(layout.first, min(min(layout.measures), layout.first + 2))
    for column in {*layout.indexes("serial", *LABELS), *leading}:
        cells = batch.cells(column)
        labels = {label: words(label) for label in _worth_a_look(cells)}
        if sure := {label for label, found in labels.items() if found and _sums_up(label, found)}:
            totals |= np.array([cell in sure for cell in cells])
        if maybe := {label for label, found in labels.items() if not TOTAL_WORDS.isdisjoint(found[:1])}:
            doubtful |= np.array([cell in maybe for cell in cells])
    return totals | (doubtful & ~_could_be_steel(batch, totals | doubtful)) if doubtful.any() else totals


def _worth_a_look(cells: tuple[Cell, ...]) -> list[str]:
    """The labels that have a telling word. Names are many, but the words in them are few."""
    labels = [cell for cell in set(cells) if isinstance(cell, str)]
    pieces = set(" ".join(labels).translate(_NO_DIGITS).split())
    telling = {piece for piece in pieces if not _TELLING_WORDS.isdisjoint(words(piece))}
    return [label for label in labels if telling and not telling.isdisjoint(label.translate(_NO_DIGITS).split())]


def _sums_up(label: str, found: tuple[str, ...]) -> bool:
    """Whether the label ends in "total", or names a statistic and no member."""
    if found[-1] in TOTAL_WORDS:
        return True
    if found[0] not in TOTAL_WORDS and found[0] != "number" and STATISTIC_WORDS.isdisjoint(found):
        return False
    said = meaning(label)
    is_count = {"number", "gauged"} <= said.concepts or {"number", "point"} <= said.concepts
    names_statistic = is_count or found[0] in TOTAL_WORDS or not said.concepts.isdisjoint(_STATISTICS)
    return names_statistic and said.concepts <= _QUANTITIES | _STATISTICS and TOTAL_WORDS.issuperset(said.unknown)


def _could_be_steel(batch: Batch, summing: Flags) -> Flags:
    """A member's name may begin with "Total". Its row has a limit, and an as-built thickness like the others'."""
    limits = [batch.figures(index) > 0 for index in batch.layout.indexes(*LIMITS)]
    alike = np.zeros(batch.size, bool)
    for index in batch.layout.indexes("as_built"):
        as_built = np.nan_to_num(batch.figures(index))
        alike |= (as_built > 0) & (as_built < 1.5 * as_built[~summing].max(initial=0))
    could_be: Flags = alike & (np.any(limits, axis=0) if limits else True)
    return could_be

"""Runs of readings pasted from another table are found, and chance is not mistaken for them."""

import random

import numpy as np
import pytest

from surveys.gauging.reading.copies import Series, find_copies
from tests.surveys.gauging.reading.reading import judged, problems
from tests.surveys.gauging.reading.typist import Page, as_xlsx

HEADINGS = ["Member", "Original", "Max. loss %", "Gauged P", "Gauged S"]


def sheets(most_loss_mm):
    rng = random.Random(3)

    def row(number):
        as_built = rng.choice([14, 16, 18])
        return [f"Plate {number}", as_built, 25, *(round(as_built - rng.uniform(0, most_loss_mm), 1) for _ in "PS")]

    return [Page(name).write(HEADINGS, *map(row, range(25))) for name in ("Deck", "Bottom", "Side")]


@pytest.mark.parametrize("most_loss_mm", [1, 3])
@pytest.mark.parametrize(
    ("rows", "columns", "first_cell"),
    [
        (range(1, 26), [3, 4], "D2"),
        (range(5, 11), [3, 4], "D6"),
        (range(3, 15), [4], "E4"),
        (range(1, 13), [3, 4], "D2"),
    ],
)
def test_a_pasted_block_or_column_is_found(rows, columns, first_cell, most_loss_mm):
    deck, bottom, side = sheets(most_loss_mm)
    for row in rows:
        shift = deck.cells[row, 1] - side.cells[row, 1]
        side.cells.update({(row, at): round(side.cells[row, at] + shift, 1) for at in (1, 3, 4)})
        side.cells.update({(row, at): deck.cells[row, at] for at in columns})
    result = judged(as_xlsx(deck, bottom, side))
    assert problems(result) == [("warning", "copied", first_cell)]
    assert f"Deck!{first_cell}" in result["problems"][0]["message"]


@pytest.mark.parametrize(
    "losses_um",
    [[0], [0, 0, 0, 100], [0, 100, 200], [-100, 0, 0, 100, 200, 300], range(0, 1100, 100), range(0, 4000, 100)],
)
@pytest.mark.parametrize(("size", "reports"), [(200, 200), (3000, 30), (100_000, 1)])
def test_sound_readings_are_not_taken_for_copies(losses_um, size, reports):
    rng, at = np.random.default_rng(5), np.arange(size)
    as_built_um = np.full(size, 16_000)
    series = [Series(at // 100, at % 4, as_built_um - rng.choice(losses_um, size), as_built_um) for _ in range(reports)]
    # Chance is allowed one report in some thousands, and the small reports here come to more than a thousand.
    assert sum(bool(find_copies(one)) for one in series) <= reports // 200

"""The optimiser against trying every set, on sections whose moduli are summed here from strips of plating."""

import itertools

import numpy as np
import pytest

from rulecore.girder.renewals import Shortfall, lightest, worst_first

DEPTH_M = 20


def wasted_section(seed, size):
    """Its limits lie between what it has and what it had: both moduli, and the area of the deck."""
    draw = np.random.default_rng(seed)
    heights_m = np.array([DEPTH_M, 0, *draw.choice([DEPTH_M, DEPTH_M, 19, 12, 2, 0], size - 2)], float)
    new_m2, losses = draw.uniform(0.05, 0.4, size), draw.uniform(0.02, 0.25, size)

    def properties(choice):
        areas = np.where(choice, new_m2, new_m2 * (1 - losses))
        axis = areas @ heights_m / areas.sum()
        inertia = areas @ (heights_m - axis) ** 2
        return np.array([inertia / (DEPTH_M - axis), inertia / axis, areas[heights_m == DEPTH_M].sum()])

    worn, new = properties(np.zeros(size, bool)), properties(np.ones(size, bool))
    limits = worn + (new - worn) * draw.uniform([0.1, -0.3, -0.3], 0.8)
    return Shortfall(new_m2 * draw.uniform(0.8, 1.2, size), lambda choice: properties(choice) / limits - 1), losses


@pytest.mark.parametrize("seed", range(20))
def test_it_equals_brute_force(seed):
    size = 6 + seed % 5
    shortfall, _ = wasted_section(seed, size)
    every = map(np.array, itertools.product([False, True], repeat=size))
    least = min(shortfall.weights @ choice for choice in every if (shortfall.margins(choice) >= 0).all())

    found = lightest(shortfall)
    assert (shortfall.margins(found) >= 0).all()
    assert shortfall.weights @ found == pytest.approx(least)


@pytest.mark.parametrize("seed", range(3))
def test_on_a_large_section_it_holds_and_is_no_heavier_than_worst_first(seed):
    shortfall, losses = wasted_section(seed, 60)
    found = lightest(shortfall)
    assert (shortfall.margins(found) >= 0).all()
    assert shortfall.weights @ found <= shortfall.weights @ worst_first(shortfall, losses)


def sums_to(need, gains=(5, 4, 3)):
    return Shortfall(np.array([10.0, 2, 2]), lambda choice: np.array([choice @ np.array(gains) - need]) / 100)


@pytest.mark.parametrize(
    ("need", "least", "usual"),
    [(0, [0, 0, 0], [0, 0, 0]), (5, [0, 1, 1], [1, 0, 0]), (7, [0, 1, 1], [1, 1, 0]), (12, [1, 1, 1], [1, 1, 1])],
)
def test_exactly_on_the_limit_is_enough(need, least, usual):
    assert lightest(sums_to(need)).tolist() == least
    assert worst_first(sums_to(need), np.array([0.3, 0.2, 0.1])).tolist() == usual


def test_when_nothing_is_enough_no_set_is_given():
    assert lightest(sums_to(12.01)) is None
    assert worst_first(sums_to(12.01), np.ones(3)) is None

"""The lightest set of renewals that brings a section's properties up to their limits."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Choice = NDArray[np.bool_]

# With so few items, every set that the linear model cannot rule out by a good margin is tried.
_FEW_ITEMS = 16
_SLACK = 0.25
_MOST_ROUNDS = {True: 400, False: 8}
# With more, the search ends when no set is lighter by this share.
_GAP = 0.01
_SECONDS_A_ROUND = 5


@dataclass(frozen=True)
class Shortfall:
    """`margins` gives, for a choice of items to renew, each property over its limit, less one. None may be negative."""

    weights: Floats
    margins: Callable[[Choice], Floats]

    def is_met(self, choice: Choice) -> bool:
        return bool((self.margins(choice) >= 0).all())


def lightest(shortfall: Shortfall) -> Choice | None:
    """None if no set was found that meets every limit.

    A modulus is not linear in the areas, since the neutral axis moves. So each round solves a linear model, made
    about the last choice, as an integer programme; works the answer out in full; and rules that set out. It ends when
    the model holds no lighter set.
    """
    size = len(shortfall.weights)
    around = np.zeros(size, bool)
    if shortfall.is_met(around):
        return around
    if not size:
        return None
    is_small, best, tried = size <= _FEW_ITEMS, None, [around]
    slack = _SLACK * is_small * np.maximum(-shortfall.margins(around), 0).max()
    for _ in range(_MOST_ROUNDS[is_small]):
        choice = _solve(shortfall, around, tried, slack, None if best is None else float(shortfall.weights @ best))
        if choice is None:
            break
        tried.append(choice)
        if shortfall.is_met(choice):
            best = choice
        elif not is_small and best is None:
            slack += 2 * min(shortfall.margins(choice).min(), -1e-7)
        around = choice
    everything = np.ones(size, bool)
    return everything if best is None and shortfall.is_met(everything) else best


def worst_first(shortfall: Shortfall, losses: Floats) -> Choice | None:
    """The usual way, for comparison: renew in order of loss until every limit is met."""
    choice = np.zeros(len(losses), bool)
    for at in np.argsort(-losses, kind="stable").tolist():
        if shortfall.is_met(choice):
            break
        choice[at] = True
    return choice if shortfall.is_met(choice) else None


def _solve(
    shortfall: Shortfall, around: Choice, tried: list[Choice], slack: float, under: float | None
) -> Choice | None:
    from scipy.optimize import Bounds, LinearConstraint, milp

    there, sign = shortfall.margins(around), np.where(around, -1, 1)
    gains = (
        np.array([shortfall.margins(around ^ toggle) - there for toggle in np.eye(len(around), dtype=bool)]).T * sign
    )
    # In parts per million, which keeps the solver's tolerances well below one part's worth.
    constraints = [
        LinearConstraint(1e6 * gains, lb=1e6 * (gains @ around - there - slack)),
        LinearConstraint(np.where(tried, -1, 1), lb=1 - np.sum(tried, axis=1)),
    ]
    costs = 1000 * shortfall.weights / shortfall.weights.sum()
    gap = _GAP * (len(around) > _FEW_ITEMS)
    if under is not None:
        constraints.append(LinearConstraint(costs, ub=1000 * (1 - gap) * under / shortfall.weights.sum() - 1e-5))
    options = {"mip_rel_gap": gap, "time_limit": _SECONDS_A_ROUND}
    found = milp(costs, constraints=constraints, integrality=np.ones(len(around)), bounds=Bounds(0, 1), options=options)
    return None if found.x is None else np.asarray(found.x > 0.5)

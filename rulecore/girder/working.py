"""The lines of a calculation report, and the comparison that every limit uses."""

import math
from dataclasses import dataclass
from typing import TypeGuard

from rulecore.citations import Clause

CM2_PER_M2 = 1e4
CM3_PER_M3 = 1e6
CM4_PER_M4 = 1e8

# Far above the rounding of a sum of floats, and far below one micrometre off one longitudinal.
_NOISE = 1e-11


@dataclass(frozen=True)
class Step:
    """One line of a calculation. `formula` is plain text; for an input, it says what the input is."""

    symbol: str
    formula: str
    value: float
    unit: str = ""
    clause: Clause | None = None


class Working:
    """Steps in the order in which they were first needed, each once."""

    def __init__(self) -> None:
        self.steps: list[Step] = []

    def add(self, symbol: str, formula: str, value: float, unit: str = "", clause: Clause | None = None) -> float:
        step = Step(symbol, formula, float(value) + 0.0, unit, clause)  # Adding zero clears the sign of -0.0.
        if step not in self.steps:
            self.steps.append(step)
        return step.value


def at_least(value: float, limit: float) -> bool:
    """Whether value >= limit, where a value on the limit but for floating-point rounding counts as on it."""
    return value >= limit - _NOISE * abs(limit)


def is_positive(value: float | None) -> TypeGuard[float]:
    return value is not None and math.isfinite(value) and value > 0

"""Moves between the millimetres that rules print and the whole micrometres that we compare."""

import math
from decimal import Decimal


def to_um(millimetres: Decimal | str) -> int:
    """Whole micrometres, rounded up."""
    return math.ceil(Decimal(millimetres) * 1000)


def percent_of(percent: int, um: int) -> int:
    """A percentage of a thickness, rounded up to a whole micrometre so that a least thickness is never understated."""
    return -(-percent * um // 100)


def mm(um: int) -> str:
    """A thickness for a working: exact, with at least one decimal, and without its unit."""
    text = f"{Decimal(um) / 1000:.3f}".rstrip("0")
    return text + "0" if text.endswith(".") else text

"""Reading a value off a curve along the ship, and comparing it with a limit."""

from bisect import bisect_left

from rulecore.loading.values import Curve


def value_at(curve: Curve, x_m: float) -> float | None:
    """On a straight line between the stated positions, and None beyond the first or the last."""
    at = bisect_left(curve, x_m, key=lambda point: point[0])
    if at < len(curve) and curve[at][0] == x_m:
        return curve[at][1]
    if not 0 < at < len(curve):
        return None
    (aft_m, aft), (fore_m, fore) = curve[at - 1], curve[at]
    return aft + (fore - aft) * (x_m - aft_m) / (fore_m - aft_m)


def peak(*curves: Curve) -> float:
    """The greatest magnitude."""
    return max((abs(value) for curve in curves for _, value in curve), default=0.0)


def exceeds(value: float, limit: float) -> bool:
    """A value on its limit does not exceed it, whatever the rounding of floats."""
    return value - limit > 1e-9 * max(abs(limit), 1.0)

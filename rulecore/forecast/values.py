"""What a forecast is given, and the terms in which it answers."""

from dataclasses import dataclass
from enum import IntEnum
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Flags = NDArray[np.bool_]
Floats = NDArray[np.floating[Any]]
Ints = NDArray[np.integer[Any]]


@dataclass(frozen=True)
class Histories:
    """Members and their gaugings since they were new or renewed. A float that is not known is NaN."""

    # One entry for each member.
    new_mm: Floats
    new_year: Floats
    group: Ints  # like members
    family: Ints  # a broader likeness, made of whole groups
    fallback_mm_per_year: Floats
    sound_year: Floats  # when the coating of its space was last seen GOOD

    # One entry for each gauging, in any order.
    member: Ints
    year: Floats
    mean_mm: Floats
    count: Ints  # readings in the mean


class Range(NamedTuple):
    """The 10th, 50th and 90th percentiles, for each member."""

    low: Floats
    likely: Floats
    high: Floats


class Basis(IntEnum):
    """What chiefly decides a member's rate."""

    NONE = 0  # nothing can be said, and its figures are NaN
    FALLBACK = 1  # the Register's rate, for want of gauged like members
    POOLED = 2  # like members
    OWN = 3  # its own history

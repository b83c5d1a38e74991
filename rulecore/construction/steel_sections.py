"""The categories that a plate of a section can be in, from its name and from where it lies.

The shell and the deck go by their place, because firms number every strake down to the keel "below the sheer strake".
"""

from collections.abc import Sequence
from dataclasses import dataclass

from rulecore.construction.steel_members import Category as C
from rulecore.construction.steel_members import categories_for
from rulecore.members import MemberKind as K
from rulecore.sections import Plate
from rulecore.suggestions import suggest_kind

NEAR_M = 0.05
# The most that any ship's single strake must span. A plate that begins within it may be part of that strake.
STRAKE_M = 1.8
STEEPEST_CAMBER = 0.15
_SHELL = (K.SIDE_SHELL, K.SHEERSTRAKE, K.BILGE_PLATING, K.BOTTOM_PLATING, K.KEEL)
_SIDE = (C.SIDE_PLATING, C.SIDE_AT_FRAME_FOOT, C.SIDE_AT_CARGO_PORT)
_NO_HATCHES = ("oil_tanker", "chemical_tanker")


@dataclass(frozen=True)
class _Strake:
    """A plate, folded to the port side."""

    plate: Plate
    kind: K | None

    @property
    def ends(self) -> list[tuple[float, float]]:
        """The inner first."""
        return sorted([(abs(self.plate.y1_m), self.plate.z1_m), (abs(self.plate.y2_m), self.plate.z2_m)])

    @property
    def inner_m(self) -> float:
        return 0 if self.plate.y1_m * self.plate.y2_m < 0 else self.ends[0][0]

    @property
    def outer_m(self) -> float:
        return self.ends[1][0]

    @property
    def low_m(self) -> float:
        return min(self.plate.z1_m, self.plate.z2_m)

    @property
    def top_m(self) -> float:
        return max(self.plate.z1_m, self.plate.z2_m)

    @property
    def is_level(self) -> bool:
        return self.top_m - self.low_m <= STEEPEST_CAMBER * abs(self.plate.y1_m - self.plate.y2_m)


def plate_categories(plates: Sequence[Plate], deck_m: float, ship_type: str) -> list[tuple[C, ...]]:
    """For each plate, every category that cannot be ruled out. `deck_m` is the strength deck's height at side."""
    strakes = [
        _Strake(plate, suggest_kind(form="", item="", name=plate.member, location="", part="", ship_type=ship_type))
        for plate in plates
    ]
    side_m = max((each.outer_m for each in strakes), default=0)
    deck = _deck(strakes, deck_m, side_m)

    def categories(strake: _Strake) -> tuple[C, ...]:
        if strake in deck:
            others = [each for each in strakes if each not in deck]
            return _of_deck(strake, others, side_m, ship_type)
        if strake.kind in _SHELL or strake.top_m <= NEAR_M or strake.inner_m >= side_m - NEAR_M:
            return _of_shell(strake, deck_m, side_m)
        if strake.kind in (K.LONGITUDINAL_BULKHEAD, K.INNER_SIDE) and _has_a_strake_above(strake, strakes):
            return (C.SECONDARY,)
        return categories_for(strake.kind)

    return [categories(each) for each in strakes]


def _deck(strakes: list[_Strake], deck_m: float, side_m: float) -> list[_Strake]:
    """The level plates that run inboard, end to end, from the deck edge."""
    deck: list[_Strake] = []
    edges = [(side_m, deck_m)]
    for y_m, z_m in edges:
        for each in strakes:
            is_next = abs(each.ends[1][0] - y_m) <= NEAR_M and abs(each.ends[1][1] - z_m) <= NEAR_M
            if is_next and each.is_level and each not in deck:
                deck.append(each)
                edges.append(each.ends[0])
    return deck


def _of_deck(strake: _Strake, others: list[_Strake], side_m: float, ship_type: str) -> tuple[C, ...]:
    found: list[C] = [C.STRENGTH_DECK]
    if strake.outer_m > side_m - STRAKE_M:
        found = [C.STRINGER_PLATE] if "stringer" in strake.plate.member.lower() else [*found, C.STRINGER_PLATE]
    is_met = any(
        strake.inner_m - NEAR_M <= y_m <= strake.outer_m + NEAR_M and z_m >= strake.low_m - NEAR_M
        for each in others
        if each.kind not in (K.INNER_SIDE, *_SHELL)
        for y_m, z_m in each.ends
    )
    if is_met or (side_m > 35 and strake.inner_m <= NEAR_M):
        found.append(C.DECK_AT_BULKHEAD)
    if ship_type not in _NO_HATCHES:
        found += [C.CONTAINER_HATCH_CORNER, C.BULK_HATCH_CORNER]
    return tuple(found)


def _of_shell(strake: _Strake, deck_m: float, side_m: float) -> tuple[C, ...]:
    at_deck, at_base = strake.top_m > deck_m - STRAKE_M, strake.low_m <= NEAR_M
    at_side = strake.outer_m >= side_m - NEAR_M
    if at_deck and strake.kind == K.SHEERSTRAKE:
        return (C.SHEER_STRAKE,)
    if not at_deck and (strake.kind == K.BILGE_PLATING or (strake.plate.radius_m and at_base and at_side)):
        return (C.BILGE_STRAKE,)
    if strake.top_m <= NEAR_M:
        return (C.BOTTOM, C.BILGE_STRAKE) if at_side else (C.BOTTOM,)
    is_upright = strake.inner_m >= side_m - NEAR_M and not at_base
    below = () if is_upright else (C.BOTTOM, C.BILGE_STRAKE)
    above = (C.SHEER_STRAKE,) if at_deck or strake.kind == K.SHEERSTRAKE else ()
    # The end of a coaming or a superstructure's side can stand on the sheer strake.
    beyond = categories_for(strake.kind) if strake.low_m >= deck_m - NEAR_M else ()
    return tuple(dict.fromkeys((*_SIDE, *below, *above, *beyond)))


def _has_a_strake_above(strake: _Strake, strakes: list[_Strake]) -> bool:
    return any(
        each.kind == strake.kind and abs(each.outer_m - strake.outer_m) <= NEAR_M
        for each in strakes
        if each.top_m >= strake.top_m + STRAKE_M
    )

"""Each book's steel grade for a member about which everything is known.

The books follow UR S6, so its tables are written once and each book's departures beside them. A grade is the letter
for ordinary steel; A, B, D and E are in rising order of toughness.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from rulecore.construction.ship import RuleSet
from rulecore.construction.steel_members import Category as C
from rulecore.construction.steel_members import Region

# The greatest thickness of each band, and its grade in classes I, II and III. The last runs to the book's limit.
BANDS = ((15_000, "AAA"), (20_000, "AAB"), (25_000, "ABD"), (30_000, "ADD"), (40_000, "BDE"), (51_000, "DEE"))

# The class amidships, out to 0.6 L and at the ends. 0 is no class, for which grade A will do.
_NONE, _SECONDARY, _PRIMARY, _SPECIAL = (0, 0, 0), (1, 0, 0), (2, 0, 0), (3, 2, 1)
_SIDE = (C.SIDE_PLATING, C.SIDE_AT_FRAME_FOOT, C.SIDE_AT_CARGO_PORT)
_EDGES = (C.SHEER_STRAKE, C.STRINGER_PLATE)
_CORNERS = (C.CONTAINER_HATCH_CORNER, C.BULK_HATCH_CORNER)
_DECK = (C.STRENGTH_DECK, C.STRINGER_PLATE, C.DECK_AT_BULKHEAD, *_CORNERS)
_SHELL = (*_SIDE, C.SHEER_STRAKE, C.BILGE_STRAKE, C.BOTTOM)
_S6 = {
    **dict.fromkeys((*_SIDE, C.SECONDARY), _SECONDARY),
    **dict.fromkeys((C.BOTTOM, C.STRENGTH_DECK, C.UPPER_STRAKE), _PRIMARY),
    **dict.fromkeys((*_EDGES, *_CORNERS, C.DECK_AT_BULKHEAD, C.BILGE_STRAKE, C.LONG_COAMING), _SPECIAL),
    C.STERN_FRAME: (2, 2, 2),
    C.STRESSED_RUDDER: (3, 3, 3),
}
_DEPARTURES = {
    RuleSet.RS_PART_II: {
        C.SHORT_COAMING: _PRIMARY,
        C.SUPERSTRUCTURE_SIDE: _PRIMARY,
        C.SIDE_AT_CARGO_PORT: (2, 2, 2),
        C.REEFER_HATCH_CORNER: _SPECIAL,
    },
    RuleSet.CSR_BC: {C.ENGINE_BEDPLATE: (1, 1, 0)},
}


@dataclass(frozen=True)
class Case:
    """The fields after `as_built_um` are named as in `Newbuilding` and `SteelMember`."""

    book: RuleSet
    is_bulk_carrier: bool
    length_m: Decimal
    as_built_um: int
    category: C
    region: Region
    in_cargo_region: bool
    in_ice_belt: bool
    at_superstructure_break: bool
    single_strength_deck: bool
    full_double_bottom: bool
    inner_bulkheads: bool
    bc_a_or_b: bool


def thickest_um(book: RuleSet) -> int:
    return 51_000 if book in (RuleSet.ABS_2007, RuleSet.CSR_OT) else 50_000


def material_class(case: Case) -> int:
    """1, 2 or 3; or 0 for a member with no class."""
    book, category, region = case.book, case.category, case.region
    if book.is_csr and case.at_superstructure_break and category in (*_DECK, C.SHEER_STRAKE, C.UPPER_STRAKE):
        region = Region.MIDSHIP
    if book == RuleSet.RS_PART_II and case.length_m < 40 and region == Region.MIDSHIP:
        region = Region.WITHIN_0_6_L
    classes = _DEPARTURES.get(book, {}).get(category) or _S6.get(category, _NONE)
    if book != RuleSet.CSR_OT:
        if category == C.BILGE_STRAKE and case.full_double_bottom and case.length_m < 150:
            classes = (2, 2, 1)
        elif category == C.BULK_HATCH_CORNER or (category in _CORNERS and book == RuleSet.CSR_BC):
            classes = (3, 3, 2 if case.in_cargo_region else 1)
        elif category == C.CONTAINER_HATCH_CORNER and case.in_cargo_region:
            classes = (3, 3, 3)
    return max(classes[list(Region).index(region)], 1 if book == RuleSet.RS_PART_II else 0)


def class_grade(number: int, as_built_um: int) -> str:
    """A thickness on the boundary of two bands is in the thinner."""
    return next(grades[number - 1] for most_um, grades in BANDS if as_built_um <= most_um) if number else "A"


def least_grades(case: Case) -> Iterator[tuple[str, str]]:
    """The grades that apply whatever the class, each with its reason."""
    book, category, length_m = case.book, case.category, case.length_m
    amidships = case.region == Region.MIDSHIP
    within_0_6_l = case.region != Region.ENDS
    if length_m > 250 and category in _EDGES and amidships:
        yield "E", "amidships in a ship over 250 m"
    if length_m > 250 and category == C.BILGE_STRAKE and (within_0_6_l if book == RuleSet.CSR_OT else amidships):
        yield "D", "in the bilge of a ship over 250 m"
    if book == RuleSet.CSR_OT:
        yield from _tanker_grades(case)
        return
    if category == C.LONG_COAMING:
        yield "D", "in a long coaming"
    if book == RuleSet.ABS_2007:
        return
    if length_m > 150 and case.single_strength_deck:
        if amidships and (category in _DECK or (category == C.DECK_LONGITUDINAL and book.is_csr)):
            yield "B", "amidships in the single strength deck of a ship over 150 m"
        if category in (*_SIDE, C.SHEER_STRAKE) and case.in_cargo_region and not case.inner_bulkheads:
            yield "B", "in the single side of a ship over 150 m"
    if category in _SHELL and case.in_ice_belt and not book.is_csr:
        yield "B", "in ice strengthened shell"
    at_frame_foot = category in (C.FRAME_FOOT, C.SIDE_AT_FRAME_FOOT) and case.is_bulk_carrier and case.bc_a_or_b
    if at_frame_foot and (book == RuleSet.CSR_BC or (book == RuleSet.IACS and not case.inner_bulkheads)):
        yield "D", "at the foot of a bulk carrier's side frames"


def _tanker_grades(case: Case) -> Iterator[tuple[str, str]]:
    on_deck = case.category in (*_DECK, C.SHEER_STRAKE, C.DECK_LONGITUDINAL, C.LONG_COAMING)
    if on_deck and case.region == Region.MIDSHIP and case.single_strength_deck:
        yield "B", "amidships in a single strength deck"
    if case.category == C.ENGINE_BEDPLATE:
        if case.as_built_um > 30_000 and case.region != Region.ENDS:
            yield "B", "in an engine foundation over 30 mm thick"
    elif case.as_built_um > 40_000:
        yield "B", "in plate over 40 mm thick"

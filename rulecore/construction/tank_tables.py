"""Each book's table of tank and tightness tests, as data. A boundary with no row is left to the society."""

from dataclasses import dataclass, field
from enum import Enum, auto

from rulecore.citations import Clause
from rulecore.construction import clauses
from rulecore.construction.ship import RuleSet
from rulecore.construction.tanks import Boundary as B
from rulecore.construction.tanks import Proof


class Term(Enum):
    """A height that the water must reach. The head is the greatest of a row's terms."""

    OVERFLOW = auto()
    BULKHEAD_DECK = auto()
    TOP_AND_2_4 = auto()
    TOP_AND_0_9 = auto()
    TOP_AND_RELIEF = auto()
    COAMING = auto()
    COAMING_AND_0_9 = auto()
    CHAIN_PIPE = auto()
    DAMAGE_WATERLINE = auto()
    TOP = auto()
    PUMP = auto()
    PUMP_OR_LOWER_RELIEF = auto()


Row = tuple[Term, ...] | Proof


@dataclass(frozen=True)
class Table:
    """A row is the terms of a structural test's head, or else the lighter test that will do."""

    rows: dict[B, Row]
    clause: Clause
    methods: Clause
    # Whether the procedure is that of UR S14 as it now stands, and not one of the older ones.
    is_s14: bool = False
    row_clauses: dict[B, Clause] = field(default_factory=dict)
    # In the older books, the rows for which a similar tank or a sister ship may stand in.
    waivable: frozenset[B] = frozenset()


_DEEP = (Term.OVERFLOW, Term.TOP_AND_2_4)
_CARGO = (*_DEEP, Term.TOP_AND_RELIEF)
_TO_DECK = (*_DEEP, Term.BULKHEAD_DECK)
_FUEL = (*_CARGO, Term.BULKHEAD_DECK)
_INDEPENDENT = (Term.OVERFLOW, Term.TOP_AND_0_9)
_PRESSURISED = (Term.TOP_AND_2_4, Term.TOP_AND_RELIEF)
_DOUBLE_HULL = (B.DOUBLE_BOTTOM_TANK, B.DOUBLE_SIDE_TANK, B.DOUBLE_HULL_TANK)
_PEAKS = (B.FORE_PEAK_TANK, B.AFT_PEAK_TANK)
_CLOSURES = (B.HATCH_COVER, B.WEATHERTIGHT_CLOSURE)


def _rows(row: Row, *boundaries: B) -> dict[B, Row]:
    return dict.fromkeys(boundaries, row)


_S14_HEADS: dict[B, Row] = {
    **_rows(_TO_DECK, *_DOUBLE_HULL, B.FUEL_OVERFLOW_TANK),
    **_rows(_DEEP, B.DEEP_TANK, *_PEAKS),
    **_rows(_FUEL, B.FUEL_TANK, B.DOUBLE_BOTTOM_FUEL_TANK),
    **_rows((Term.CHAIN_PIPE,), B.CHAIN_LOCKER, B.FORWARD_CHAIN_LOCKER),
    B.CARGO_OIL_TANK: _CARGO,
    B.CHEMICAL_TANK: _PRESSURISED,
    B.EDIBLE_LIQUID_TANK: _INDEPENDENT,
    B.BALLAST_HOLD: (Term.COAMING,),
    B.BALLAST_DUCT: (Term.PUMP, Term.TOP_AND_RELIEF),
}
_S14_TIGHTNESS: dict[B, Row] = {
    **_rows(Proof.LEAK, B.DOUBLE_HULL_VOID, B.FORE_PEAK_VOID, B.AFT_PEAK_VOID, B.COFFERDAM, B.RUDDER),
    **_rows(Proof.HOSE, B.WATERTIGHT_BULKHEAD, B.WATERTIGHT_DOOR, B.SHELL_DOOR, B.SHAFT_TUNNEL, B.TANK_HATCH_COVER),
    **_rows(Proof.HOSE, *_CLOSURES),
}
_S14 = _S14_HEADS | _S14_TIGHTNESS

# What ABS 2007 and the first two CSR share. A tank that falls under two of their rows takes the terms of both.
_OLDER: dict[B, Row] = {
    B.DOUBLE_BOTTOM_TANK: (Term.OVERFLOW, Term.BULKHEAD_DECK),
    B.DOUBLE_HULL_TANK: _TO_DECK,
    B.FUEL_TANK: _CARGO,
    B.DOUBLE_BOTTOM_FUEL_TANK: _FUEL,
    B.AFT_PEAK_VOID: Proof.LEAK,
    **_rows(_DEEP, B.DOUBLE_SIDE_TANK, B.COFFERDAM, *_PEAKS),
    **_rows(_INDEPENDENT, B.INDEPENDENT_TANK, B.EDIBLE_LIQUID_TANK),
    **_rows(Proof.HOSE, B.WATERTIGHT_BULKHEAD, *_CLOSURES),
}
_ABS_AND_TANKERS: dict[B, Row] = {
    B.CARGO_OIL_TANK: _CARGO,
    B.TANK_HATCH_COVER: _PRESSURISED,
    B.CHAIN_LOCKER: (Term.CHAIN_PIPE,),
    B.BALLAST_DUCT: (Term.PUMP_OR_LOWER_RELIEF,),
    **_rows(Proof.HOSE, B.WATERTIGHT_DOOR, B.HAWSE_PIPE),
}
_ABS_AND_BULK: dict[B, Row] = {
    B.DEEP_TANK: _CARGO,
    B.RUDDER: Proof.LEAK,
    **_rows(Proof.HOSE, B.SHAFT_TUNNEL, B.SHELL_DOOR),
}
_ABS: dict[B, Row] = {
    B.CHEMICAL_TANK: _PRESSURISED,
    B.BALLAST_HOLD: (Term.OVERFLOW, Term.COAMING_AND_0_9),
    B.FORE_PEAK_VOID: (Term.DAMAGE_WATERLINE, Term.BULKHEAD_DECK),
    B.FORWARD_CHAIN_LOCKER: (Term.CHAIN_PIPE,),
}
_BULK: dict[B, Row] = {
    B.BALLAST_HOLD: (Term.OVERFLOW, Term.COAMING),
    B.TANK_HATCH_COVER: Proof.HOSE,
    B.CHAIN_LOCKER: (Term.TOP,),
    B.BALLAST_DUCT: (Term.PUMP,),
}

TABLES = {
    RuleSet.IACS: Table(_S14, clauses.S14_TESTS, clauses.S14_METHODS, is_s14=True),
    RuleSet.CSR_H: Table(_S14, clauses.CSR_H_TESTS, clauses.CSR_H_TESTS, is_s14=True),
    RuleSet.NK_PART_C: Table(
        _S14,
        clauses.NK_HEADS,
        clauses.NK_METHODS,
        is_s14=True,
        row_clauses=dict.fromkeys(_S14_TIGHTNESS, clauses.NK_METHODS),
    ),
    RuleSet.ABS_2007: Table(
        _OLDER | _ABS_AND_TANKERS | _ABS_AND_BULK | _ABS,
        clauses.ABS_TESTS,
        clauses.ABS_METHODS,
        row_clauses=dict.fromkeys((B.FUEL_TANK, B.DOUBLE_BOTTOM_FUEL_TANK), clauses.ABS_FUEL_TEST),
        waivable=frozenset({*_DOUBLE_HULL, B.DEEP_TANK, B.CARGO_OIL_TANK, B.BALLAST_HOLD, B.TANK_HATCH_COVER}),
    ),
    # The two copies of this table differ on whether fuel tanks may be waived, so they are not.
    RuleSet.CSR_OT: Table(
        _OLDER | _ABS_AND_TANKERS | {B.PUMP_ROOM_SHELL: Proof.VISUAL},
        clauses.CSR_OT_TESTS,
        clauses.CSR_OT_METHODS,
        waivable=frozenset({*_DOUBLE_HULL, B.CARGO_OIL_TANK}),
    ),
    RuleSet.CSR_BC: Table(
        _OLDER | _ABS_AND_BULK | _BULK,
        clauses.CSR_BC_TESTS,
        clauses.CSR_BC_METHODS,
        waivable=frozenset({*_DOUBLE_HULL, B.DEEP_TANK, B.BALLAST_HOLD}),
    ),
}

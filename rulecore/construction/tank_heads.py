"""The test that a tank or boundary must have, and the head of a structural test."""

from dataclasses import dataclass
from decimal import ROUND_CEILING, Decimal

from rulecore.citations import Clause
from rulecore.construction import clauses
from rulecore.construction.results import figure, is_amount, once
from rulecore.construction.ship import CHOOSE_RULES, Newbuilding, RuleSet, Solas
from rulecore.construction.tank_tables import TABLES, Table, Term
from rulecore.construction.tanks import Boundary, Proof, Tank
from rulecore.construction.wording import ask_for

GRAVITY_M_S2 = Decimal("9.81")
SEA_WATER_T_M3 = Decimal("1.025")
USUAL_HEAD_M = Decimal("2.4")
LOW_HEAD_M = Decimal("0.9")
# Above these densities the test must stand for the real cargo, and the rule gives no formula for that.
DENSE_ABOVE_T_M3 = {Boundary.CHEMICAL_TANK: Decimal(1), Boundary.CARGO_OIL_TANK: SEA_WATER_T_M3}
NO_APPENDIX = (
    "The Register's tests are in its Appendix 1, which Hullbook does not hold. If the approved testing plan follows "
    "UR S14, choose the IACS rules for the tests."
)

_HEIGHTS = {
    Term.OVERFLOW: ("overflow_m", "Top of the overflow", Decimal(0)),
    Term.BULKHEAD_DECK: ("bulkhead_deck_m", "Bulkhead deck", Decimal(0)),
    Term.TOP: ("top_m", "Top", Decimal(0)),
    Term.TOP_AND_2_4: ("top_m", "Top", USUAL_HEAD_M),
    Term.TOP_AND_0_9: ("top_m", "Top", LOW_HEAD_M),
    Term.COAMING: ("coaming_m", "Top of the hatch coaming", Decimal(0)),
    Term.COAMING_AND_0_9: ("coaming_m", "Top of the hatch coaming", LOW_HEAD_M),
    Term.CHAIN_PIPE: ("chain_pipe_m", "Top of the chain pipe", Decimal(0)),
    Term.DAMAGE_WATERLINE: ("damage_waterline_m", "Damage waterline", Decimal(0)),
}
_PRESSURES = {
    Term.TOP_AND_RELIEF: ("relief_kpa",),
    Term.PUMP: ("pump_kpa",),
    Term.PUMP_OR_LOWER_RELIEF: ("pump_kpa", "relief_kpa"),
}


@dataclass(frozen=True)
class RequiredTest:
    """`proof` is None if the rules held here do not say. Heads are heights above the baseline.

    `head_m` is None until nothing is `missing`; `least_head_m` is the greatest of the terms that are known.
    """

    proof: Proof | None
    working: tuple[str, ...]
    clause: Clause | None
    head_m: Decimal | None = None
    least_head_m: Decimal | None = None
    missing: tuple[str, ...] = ()


@dataclass(frozen=True)
class _Height:
    height_m: Decimal | None = None
    working: str = ""
    missing: tuple[str, ...] = ()


def water_column_m(pressure_kpa: Decimal, *, sea_water: bool, rounding: str = ROUND_CEILING) -> Decimal:
    """To a whole millimetre."""
    column_m = pressure_kpa / (GRAVITY_M_S2 * (SEA_WATER_T_M3 if sea_water else 1))
    return (column_m * 1000).to_integral_value(rounding) / 1000


def required_test(ship: Newbuilding, tank: Tank) -> RequiredTest:
    """The test before any waiver. A height that the row needs is never guessed: it is named in `missing`."""
    if ship.rules is None:
        return RequiredTest(None, (CHOOSE_RULES,), None, missing=("rules",))
    if ship.rules not in TABLES:
        return RequiredTest(None, (NO_APPENDIX,), None)
    table = TABLES[ship.rules]
    if tank.boundary is None:
        return RequiredTest(None, ("Choose the kind of tank or boundary.",), table.clause, missing=("boundary",))
    row = table.rows.get(tank.boundary)
    clause = table.row_clauses.get(tank.boundary, table.clause)
    if row is None:
        return RequiredTest(None, (f"{tank.boundary.label}: the table gives no test, so the society decides.",), clause)
    if isinstance(row, Proof):
        return RequiredTest(row, (f"{tank.boundary.label}: {row.label.lower()}.",), clause)

    heights = [_height(term, ship, table, tank) for term in row] + _from_plan(table, tank)
    if Term.OVERFLOW in row and _overflow_is_too_low(tank):
        heights.append(_Height(None, "The overflow is below the top: give both above the baseline.", ("overflow_m",)))
    missing = once(name for height in heights for name in height.missing)
    least_m = max((height.height_m for height in heights if height.height_m is not None), default=None)
    working = [height.working for height in heights if height.working]
    if missing or least_m is None:
        return RequiredTest(Proof.STRUCTURAL, (*working, ask_for(missing)), clause, None, least_m, missing)
    working.append(f"Fill to {figure(least_m)} m above the baseline.")
    return RequiredTest(Proof.STRUCTURAL, tuple(working), clause, least_m, least_m)


def _overflow_is_too_low(tank: Tank) -> bool:
    """As it is when the pipe's own height has been entered."""
    return is_amount(tank.overflow_m) and is_amount(tank.top_m) and tank.overflow_m < tank.top_m


def _lacking(tank: Tank, *names: str) -> tuple[str, ...]:
    """A relief setting of 0 means that there is no valve. Any other 0 is a field left blank."""
    values = {name: getattr(tank, name) for name in names}
    return tuple(name for name, value in values.items() if not is_amount(value) or (not value and name != "relief_kpa"))


def _height(term: Term, ship: Newbuilding, table: Table, tank: Tank) -> _Height:
    if term in _PRESSURES:
        return _from_pressure(term, tank)
    name, label, above_m = _HEIGHTS[term]
    if missing := _lacking(tank, name):
        return _Height(missing=missing)
    base_m, note = getattr(tank, name), ""
    # The lower head is in UR S14's Table 1 only, but ClassNK gives it to chemical tanks too.
    may_be_lower = table.is_s14 and (tank.boundary != Boundary.CHEMICAL_TANK or ship.rules == RuleSet.NK_PART_C)
    if term == Term.TOP_AND_2_4 and ship.solas == Solas.OUTSIDE and may_be_lower:
        if not ship.depth_m:
            return _Height(missing=("depth_m",))
        above_m = min(USUAL_HEAD_M, Decimal("0.3") * ship.depth_m + Decimal("0.76"))
        source = table.clause if ship.rules == RuleSet.NK_PART_C else clauses.S14_NON_SOLAS
        note = f" Outside SOLAS the addition is 0.3 D + 0.76, up to 2.4 m ({source})."
    added = f"{figure(base_m)} + {figure(above_m)} = " if above_m else ""
    return _Height(base_m + above_m, f"{label}: {added}{figure(base_m + above_m)} m.{note}")


def _from_pressure(term: Term, tank: Tank) -> _Height:
    """The rules do not say where a pressure is measured. We take it at the top, which gives the greater head."""
    if missing := _lacking(tank, "top_m", *_PRESSURES[term]):
        return _Height(missing=missing)
    assert tank.top_m is not None
    pressures = {getattr(tank, name): name for name in _PRESSURES[term] if getattr(tank, name)}
    if not pressures:
        return _Height(working="There is no relief valve or vapour pressure.")
    kpa = min(pressures)
    column_m = water_column_m(kpa, sea_water=tank.sea_water)
    what = "pump pressure" if pressures[kpa] == "pump_kpa" else "relief setting"
    return _Height(
        tank.top_m + column_m,
        f"Top and {what} of {figure(kpa)} kPa in {'sea' if tank.sea_water else 'fresh'} water: "
        f"{figure(tank.top_m)} + {figure(column_m)} = {figure(tank.top_m + column_m)} m.",
    )


def _from_plan(table: Table, tank: Tank) -> list[_Height]:
    if tank.plan_head_m is not None:
        if missing := _lacking(tank, "plan_head_m"):
            return [_Height(missing=missing)]
        return [_Height(tank.plan_head_m, f"The approved testing plan: {figure(tank.plan_head_m)} m.")]
    if not table.is_s14 or tank.boundary not in DENSE_ABOVE_T_M3:
        return []
    if missing := _lacking(tank, "cargo_density_t_m3"):
        return [_Height(missing=missing)]
    assert tank.cargo_density_t_m3 is not None
    if tank.cargo_density_t_m3 <= DENSE_ABOVE_T_M3[tank.boundary]:
        return []
    dense = f"Cargo of {figure(tank.cargo_density_t_m3)} t/m³ needs a greater head, which the approved plan sets."
    return [_Height(None, dense, ("plan_head_m",))]

"""The limit that a sheet gives each row: an allowance in millimetres or per cent, or a least thickness."""

from dataclasses import dataclass

import numpy as np

from rulecore.diminution import Flags, Ints, limit_from_percent
from surveys.gauging.reading.batch import Batch
from surveys.gauging.reading.cells import ALLOWANCE, BAD, TEXT, TYPED_UNIT, Memo, mm_text
from surveys.gauging.reading.columns import Column
from surveys.gauging.reading.fields import Allowance
from surveys.gauging.reading.results import LimitKind
from workbooks import column_letters

# No rule lets steel lose this much, so the figure is in the wrong unit or the wrong column.
IMPOSSIBLE_LOSS_PCT = 60
# Beyond the allowances of the societies' tables. CSR renewal thicknesses of thin members do go further.
UNUSUAL_ALLOWANCE_PCT = 45
# Two limits in one row may differ by their rounding.
_ROUNDING_UM = 100
_TYPED_MM, _TYPED_PERCENT = 1, 2
_UNIT_BESIDE = Memo(lambda cell: {"mm": _TYPED_MM, "%": _TYPED_PERCENT}.get(TEXT[cell].lower(), 0))
_NAMES = {
    "allowance": "allowable diminution",
    "minimum_thickness": "minimum thickness",
    "renewal_thickness": "renewal thickness",
    "limit": "limit",
}


@dataclass
class SheetLimits:
    limit_um: Ints
    kind: Ints
    stated: Ints
    column: Ints
    row: Ints

    def replaced(self, where: Flags, other: "SheetLimits") -> "SheetLimits":
        pairs = zip(vars(other).values(), vars(self).values(), strict=True)
        return SheetLimits(*(np.where(where, new, old) for new, old in pairs))


def read_limits(batch: Batch, columns: list[Column], as_built_um: Ints, needed: Flags) -> SheetLimits:
    """Where a row has more than one limit, the strictest governs; where it has none, any stated above its table."""
    best = SheetLimits(*np.zeros((5, batch.size), np.int64))
    # A renewal thickness comes last, so that it is the one named when the limits agree.
    for column in sorted(columns, key=lambda column: column.role == "renewal_thickness"):
        this = _read_column(batch, column, as_built_um, needed)
        differ = (
            needed & (this.limit_um > 0) & (best.limit_um > 0) & (abs(this.limit_um - best.limit_um) > _ROUNDING_UM)
        )
        for at in np.flatnonzero(differ).tolist():
            batch.problems.warning(
                "limits_differ",
                batch.place(at, column.index),
                f"This cell puts the limit at {mm_text(this.limit_um[at])} mm, but column "
                f"{column_letters(int(best.column[at]))} puts it at {mm_text(best.limit_um[at])} mm. "
                "The stricter is used.",
            )
        best = best.replaced((this.limit_um > 0) & (this.limit_um >= best.limit_um), this)
    if any(table.context.allowance for table in batch.tables):
        lacking = needed & (best.limit_um == 0)
        best = best.replaced(lacking, _stated_above(batch, as_built_um, lacking))
    return best


def _stated_above(batch: Batch, as_built_um: Ints, needed: Flags) -> SheetLimits:
    statements = [table.context.allowance or (0, Allowance(0)) for table in batch.tables]
    by_table = np.array([(row, entry.column, entry.thousandths, entry.in_percent) for row, entry in statements])
    row, column, stated, in_percent = by_table[batch.owner].T
    kind = np.where(in_percent, LimitKind.ALLOWANCE_PERCENT, LimitKind.ALLOWANCE_MM)
    limits = SheetLimits(_as_thickness(kind, stated, as_built_um), kind, stated, column, row)
    return _checked(batch, limits, as_built_um, needed & (stated > 0), _NAMES["allowance"])


def _read_column(batch: Batch, column: Column, as_built_um: Ints, needed: Flags) -> SheetLimits:
    what = _NAMES[column.role]
    stated, cells = batch.scantlings(column.index, ALLOWANCE, needed, what)
    stated = np.where(stated == BAD, 0, stated)
    typed = batch.lookup(column.index, TYPED_UNIT, cells)
    typed = np.where(typed > 0, typed, batch.lookup(column.index + 1, _UNIT_BESIDE))
    given, known = needed & (stated > 0), as_built_um > 0

    if column.role in ("minimum_thickness", "renewal_thickness"):
        batch.report_bad(column.index, given & (typed == _TYPED_PERCENT), what)
        kind = np.full(batch.size, LimitKind[column.role.upper()].value)
    else:
        reads_as_percent = _is_percent(column, stated, as_built_um, given & known, batch.owner)
        in_percent = (typed == _TYPED_PERCENT) | ((typed != _TYPED_MM) & reads_as_percent)
        # A cell formatted as 20 % holds 0.2.
        stated = np.where(in_percent & (typed != _TYPED_PERCENT) & (stated < 1000), stated * 100, stated)
        kind = np.where(in_percent, LimitKind.ALLOWANCE_PERCENT, LimitKind.ALLOWANCE_MM)
        if column.role == "limit":
            kind[~in_percent & (2 * stated > as_built_um) & known] = LimitKind.MINIMUM_THICKNESS

    indexes = np.full(batch.size, column.index)
    limits = SheetLimits(_as_thickness(kind, stated, as_built_um), kind, stated, indexes, batch.rows)
    return _checked(batch, limits, as_built_um, given, what)


def _as_thickness(kind: Ints, stated: Ints, as_built_um: Ints) -> Ints:
    return np.select(
        [kind == LimitKind.ALLOWANCE_MM, kind == LimitKind.ALLOWANCE_PERCENT],
        [as_built_um - stated, limit_from_percent(as_built_um, stated)],
        stated,
    )


def _checked(batch: Batch, limits: SheetLimits, as_built_um: Ints, given: Flags, what: str) -> SheetLimits:
    """The limits that can be used. One that no rule could give is an error, and an unusual one draws a warning."""
    kind, stated, limit_um = limits.kind, limits.stated, limits.limit_um
    known, is_allowance = as_built_um > 0, kind <= LimitKind.ALLOWANCE_PERCENT
    loss_um = as_built_um - limit_um
    impossible = given & known & ((100 * loss_um > IMPOSSIBLE_LOSS_PCT * as_built_um) | (loss_um < 0))
    unusual = given & known & is_allowance & ~impossible & (100 * loss_um > UNUSUAL_ALLOWANCE_PCT * as_built_um)
    for at in np.flatnonzero(impossible | unusual).tolist():
        figure = f"The {what} {mm_text(stated[at])} {'%' if kind[at] == LimitKind.ALLOWANCE_PERCENT else 'mm'}"
        as_built = f"the as-built {mm_text(as_built_um[at])} mm"
        place = batch.tables[batch.owner[at]].sheet.name, int(limits.row[at]), int(limits.column[at])
        if loss_um[at] < 0:
            batch.problems.error("bad_limit", place, f"{figure} is more than {as_built}. Correct one of the two.")
            continue
        remedy = "Check the figure, its unit and what the column holds."
        message = f"{figure} would let {100 * loss_um[at] / as_built_um[at]:.0f} % of {as_built} waste away. {remedy}"
        (batch.problems.error if impossible[at] else batch.problems.warning)("bad_limit", place, message)

    usable = given & ~impossible & (known | ~is_allowance)
    return SheetLimits(*(np.where(usable, values, 0) for values in vars(limits).values()))


def _is_percent(column: Column, stated: Ints, as_built_um: Ints, given: Flags, table: Ints) -> Flags:
    """By its heading; or, when that gives no unit, because the figures of the row's table can be nothing else."""
    if column.unit:
        return np.full(len(stated), column.unit == "%")

    def throughout_table(holds: Flags) -> Flags:
        throughout: Flags = np.bincount(table[given & ~holds], minlength=table[-1] + 1)[table] == 0
        return throughout

    fractions = throughout_table((stated >= 100) & (stated <= 400) & (stated % 25 == 0))
    round_figures = throughout_table((stated >= 10_000) & (stated <= 40_000) & (stated % 2500 == 0))
    too_large = stated >= as_built_um if column.role == "limit" else 3 * stated > as_built_um
    return fractions | (round_figures & (given & round_figures & too_large).any())

"""Takes the readings out of a batch of tables."""

from dataclasses import replace

import numpy as np

from rulecore.diminution import Flags, Ints
from surveys.gauging.reading.batch import Batch
from surveys.gauging.reading.cells import ADDITION_UM, BAD, BLANK, THICKNESS_UM
from surveys.gauging.reading.columns import LIMITS, Column
from surveys.gauging.reading.derived import Gauged, check_derived
from surveys.gauging.reading.layout import Block
from surveys.gauging.reading.naming import BlockNames, Register, find_totals
from surveys.gauging.reading.results import LimitKind, Readings
from surveys.gauging.reading.sheet_limits import SheetLimits, read_limits
from workbooks import column_letters
from workbooks.values import as_text


class Extraction:
    """Gathers readings, members and points over all the batches of a report."""

    def __init__(self) -> None:
        self.register = Register()
        self.points: dict[str, int] = {"": 0}
        self.pieces: list[Readings] = []

    def read(self, batch: Batch) -> Flags:
        """Add the batch's readings, and tell which of its rows are totals."""
        totals = find_totals(batch)
        as_built_um = np.zeros(batch.size, np.int64)
        for block in batch.layout.blocks:
            gauged = self._read_block(batch, block, totals)
            check_derived(batch, block, gauged)
            as_built_um = np.where(as_built_um > 0, as_built_um, gauged[0].as_built_um)
        _check_unread_columns(batch, as_built_um, totals)
        return totals

    def _read_block(self, batch: Batch, block: Block, totals: Flags) -> list[Gauged]:
        values = {c: np.where(totals, BLANK, batch.lookup(c.index, THICKNESS_UM)) for c in block.having("gauged")}
        for column, gauged_um in values.items():
            batch.report_bad(column.index, gauged_um < BLANK, "gauged thickness")
        used = np.any([gauged_um != BLANK for gauged_um in values.values()], axis=0)
        names = BlockNames(batch, block, used)
        scantlings = _Scantlings(batch, block, values, used)

        groups: dict[tuple[object, ...], list[Column]] = {}
        for column in values:
            groups.setdefault((column.side, column.part, column.section), []).append(column)
        found = []
        for columns in groups.values():
            rows = np.flatnonzero(np.any([values[column] > 0 for column in columns], axis=0))
            member = np.zeros(batch.size, np.int64)
            member[rows] = names.members(self.register, columns[0], rows, scantlings.as_built(columns[0]))
            for number, column in enumerate(columns, start=1):
                as_built_um, limits = scantlings.as_built(column), scantlings.limits(column)
                at = np.flatnonzero(values[column] > 0)
                point = column.point or (str(number) if len(columns) > 1 else "")
                self.pieces.append(
                    Readings(
                        table=batch.table_numbers[at],
                        member=member[at],
                        point=self._number_points(point, names.points, at),
                        row=batch.rows[at],
                        column=np.full(len(at), column.index),
                        gauged_um=values[column][at],
                        as_built_um=as_built_um[at],
                        voluntary_um=scantlings.other(column, "voluntary")[at],
                        coat_um=scantlings.other(column, "coat_thickness")[at],
                        limit_um=limits.limit_um[at],
                        limit_kind=limits.kind[at],
                        limit_stated=limits.stated[at],
                        limit_column=limits.column[at],
                    )
                )
                found.append(Gauged(column, values[column], as_built_um, limits.limit_um))
        return found

    def _number_points(self, point: str, row_points: list[str], rows: Ints) -> Ints:
        if not any(row_points):
            return np.full(len(rows), self.points.setdefault(point, len(self.points)))
        labels = [f"{row_points[row]} {point}".strip()[:60] for row in rows.tolist()]
        return np.array([self.points.setdefault(label, len(self.points)) for label in labels], np.int64)


class _Scantlings:
    """The design values of a block, each column read once however many columns of readings it serves."""

    def __init__(self, batch: Batch, block: Block, values: dict[Column, Ints], used: Flags) -> None:
        self.batch, self.block, self.values, self.used = batch, block, values, used
        self._thicknesses: dict[int, Ints] = {}
        self._limits: dict[tuple[Column, ...], SheetLimits] = {}

    def as_built(self, gauged: Column) -> Ints:
        return self.other(gauged, "as_built")

    def other(self, gauged: Column, role: str) -> Ints:
        for column in self.block.serving(gauged, role):
            if column.index not in self._thicknesses:
                what = {"as_built": "as-built thickness", "voluntary": "voluntary addition"}.get(role, "t_COAT")
                memo, needed = ADDITION_UM if role == "voluntary" else THICKNESS_UM, self._needed(column)
                values, _ = self.batch.scantlings(column.index, memo, needed, what)
                for at in np.flatnonzero(needed & (values == BLANK)).tolist() if role == "as_built" else ():
                    message = "This row has readings but no as-built thickness. Enter it, so that they can be checked."
                    self.batch.problems.warning("no_as_built", self.batch.place(at, column.index), message)
                self._thicknesses[column.index] = np.where(values == BAD, 0, values)
            return self._thicknesses[column.index]
        return np.zeros(self.batch.size, np.int64)

    def limits(self, gauged: Column) -> SheetLimits:
        columns = [c for c in self.block.serving(gauged, *sorted(LIMITS)) if not self._is_least_reading(c)]
        key = (*columns, *self.block.serving(gauged, "as_built"))
        if key not in self._limits:
            needed = np.any([self._needed(column) for column in columns], axis=0) & self.used
            limits = read_limits(self.batch, columns, self.as_built(gauged), needed)
            if self.block.having("coat_thickness"):
                on_s31 = limits.kind == LimitKind.RENEWAL_THICKNESS
                limits = replace(limits, kind=np.where(on_s31, LimitKind.S31_RENEWAL_THICKNESS, limits.kind))
            self._limits[key] = limits
        return self._limits[key]

    def _needed(self, column: Column) -> Flags:
        """The rows that have a reading which this column serves."""
        served = [values != BLANK for c, values in self.values.items() if column in self.block.serving(c, column.role)]
        needed: Flags = np.any(served, axis=0) & self.used
        return needed

    def _is_least_reading(self, column: Column) -> bool:
        """A "Min." that stands after several readings and always equals the least of them is not a limit."""
        if (
            column.role != "minimum_thickness"
            or len(self.values) < 2
            or column.index < max(c.index for c in self.values)
        ):
            return False
        least_um = np.min([np.where(values > 0, values, 10**9) for values in self.values.values()], axis=0)
        return bool((self.batch.lookup(column.index, THICKNESS_UM) == least_um)[self.used].all())


def _check_unread_columns(batch: Batch, as_built_um: Ints, totals: Flags) -> None:
    """Figures in a column with no role may be readings, and must not be passed over in silence."""
    layout, in_text_file = batch.layout, batch.tables[0].sheet.name is None
    for index in range(batch.width):
        column = layout.columns[index] if index < len(layout.columns) else Column(index)
        if column.role or not any(batch.cells(index)):
            continue
        figures = np.where(totals, np.nan, batch.figures(index))
        rows = np.flatnonzero(~np.isnan(figures))
        if not len(rows):
            continue
        share = 1000 * figures[rows] / np.maximum(as_built_um[rows], 1)
        like_readings = np.mean((share > 0.5) & (share < 1.15)) >= 0.6
        letters, place = column_letters(index), batch.place(rows[0], index)
        if in_text_file and index >= len(layout.columns):
            batch.problems.error(
                "extra_fields",
                place,
                f"This row has more fields than the table has headings ({as_text(batch.cells(index)[rows[0]])} is under "
                "none). If decimal commas have split its figures, export the file with semicolons or decimal points.",
            )
        elif like_readings and (column.doubtful or not column.heading):
            message = (
                f"Column {letters} seems to hold readings, but has no heading that says so. Map the table's columns."
            )
            batch.problems.error("column_not_read", place, message)
        elif like_readings or (not column.heading and (figures[rows] % 1 != 0).sum() > 2):
            table = batch.tables[batch.owner[rows[0]]]
            batch.problems.warning(
                "column_not_read",
                (table.sheet.name, table.corner[1], index),
                f"Column {letters}{f' (“{column.heading[:60]}”)' if column.heading else ''} has figures that could be "
                "thicknesses, and was not read. If it should be, map the table's columns.",
            )

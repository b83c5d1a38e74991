"""Takes the readings out of a batch of tables."""

import re
from dataclasses import replace

import numpy as np

from rulecore.diminution import Flags, Ints
from surveys.gauging.reading.batch import Batch
from surveys.gauging.reading.blocks import Block
from surveys.gauging.reading.cells import ADDITION_UM, BAD, BLANK, THICKNESS_UM
from surveys.gauging.reading.columns import LIMITS, Column
from surveys.gauging.reading.derived import Gauged, check_derived
from surveys.gauging.reading.naming import BlockNames
from surveys.gauging.reading.register import Numbering, Register
from surveys.gauging.reading.results import LimitKind, Readings
from surveys.gauging.reading.sheet_limits import SheetLimits, read_limits
from surveys.gauging.reading.spans import NOUNS
from surveys.gauging.reading.totals import find_totals
from surveys.gauging.reading.unread import check_unread_columns
from surveys.gauging.reading.vocabulary import meaning


class Extraction:
    """Gathers readings, members and points over all the batches of a report."""

    def __init__(self) -> None:
        self.register = Register()
        self.points = Numbering()
        self.pieces: list[Readings] = []

    def read(self, batch: Batch) -> Flags:
        """Add the batch's readings, and tell which of its rows are totals."""
        totals = find_totals(batch)
        thickness_um = np.zeros(batch.size, np.int64)
        for block in batch.layout.blocks:
            gauged = self._read_block(batch, block, totals)
            check_derived(batch, block, gauged)
            for known_um in (gauged[0].as_built_um, *(source.gauged_um for source in gauged)):
                thickness_um = np.where(thickness_um > 0, thickness_um, known_um)
        check_unread_columns(batch, thickness_um, totals)
        return totals

    def _read_block(self, batch: Batch, block: Block, totals: Flags) -> list[Gauged]:
        values = {c: np.where(totals, BLANK, batch.lookup(c.index, THICKNESS_UM)) for c in block.having("gauged")}
        for column, gauged_um in values.items():
            batch.report_bad(column.index, gauged_um < BLANK, "gauged thickness")
        used = np.any([gauged_um != BLANK for gauged_um in values.values()], axis=0)
        names = BlockNames(batch, block, used, self.register)
        scantlings = _Scantlings(batch, block, values, used)

        groups: dict[tuple[object, ...], list[Column]] = {}
        for column in values:
            groups.setdefault((column.side, column.part, column.section), []).append(column)
        found = []
        for columns in groups.values():
            rows = np.flatnonzero(np.any([values[column] > 0 for column in columns], axis=0))
            member = np.zeros(batch.size, np.int64)
            member[rows] = names.members(columns[0], rows, scantlings.as_built(columns[0]))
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
                        limit_row=limits.row[at],
                    )
                )
                found.append(Gauged(column, values[column], as_built_um, limits.limit_um))
        return found

    def _number_points(self, point: str, row_points: list[str], rows: Ints) -> Ints:
        if not any(row_points):
            return np.full(len(rows), self.points[point])
        return self.points.of(f"{row_points[row]} {point}".strip()[:60] for row in rows.tolist())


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
        columns = [c for c in self.block.serving(gauged, *sorted(LIMITS)) if self._holds_limits(c, gauged)]
        key = (*columns, *self.block.serving(gauged, "as_built"))
        if key not in self._limits:
            needed = np.any([self._needed(column) for column in columns] or [self.used], axis=0)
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

    def _holds_limits(self, column: Column, gauged: Column) -> bool:
        """A heading can promise a limit over something else, which only the cells show."""
        if self.batch.layout.mapped:
            return True
        # "Renewal" or "Acceptable?" over yes and no.
        if not column.unit and not meaning(column.heading).concepts & NOUNS:
            cells = set(self.batch.cells(column.index))
            if all(isinstance(cell, str) and not re.search("[0-9#]", cell) for cell in cells):
                return False
        if len(self.values) < 2 or column.index < max(other.index for other in self.values):
            return True
        # "Min." or "Max. diminution" after several readings, giving the worst of them.
        least_um = np.min([np.where(values > 0, values, 10**9) for values in self.values.values()], axis=0)
        as_built_um, stated = self.as_built(gauged), 1000 * self.batch.figures(column.index)
        worst = least_um if column.role != "allowance" else as_built_um - least_um
        if column.unit == "%":
            worst = 100_000 * worst // np.maximum(as_built_um, 1)
        if not self.used.any() or "allowed" in meaning(column.heading).concepts or column.role == "renewal_thickness":
            return True
        return bool((abs(stated - worst) <= 50)[self.used].mean() < 0.7)

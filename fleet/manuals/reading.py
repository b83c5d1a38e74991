"""Reads limits and loading conditions from a spreadsheet.

A row that names a condition gives its details, a load, or both. Any other row gives limits. So the same file can be
three sheets, as in the template, or one table of delimited text.
"""

from dataclasses import dataclass, field
from typing import Any

from fleet.manuals.columns import DETAILS, HEADINGS, LIMIT_FIGURES, LOAD_FIGURES
from rulecore.loading.values import EFFECTS, IN_HARBOUR, LIMIT_NAMES, Case, Condition, Limit, Load, Manual
from workbooks.plain_tables import PlainTable, Record, read_plain_table

MAX_CONDITIONS = 300
MAX_ROWS = 20_000
MAX_LIMIT_ROWS = 1000
_SIGNS = {
    "hog_knm": (
        1,
        "Hogging is positive. If the manual takes sagging as positive, change the signs of all its moments.",
    ),
    "sag_knm": (-1, "Sagging is negative. For a ship that must always hog here, use “Least hogging moment”."),
    "least_hog_knm": (1, "A least hogging moment is positive."),
    "shear_positive_kn": (1, "The positive shear limit cannot be negative."),
    "shear_negative_kn": (-1, "The negative shear limit needs its minus sign."),
}


@dataclass
class _Draft:
    name: str
    place: str
    details: dict[str, Any] = field(default_factory=dict)
    loads: dict[float, dict[str, float]] = field(default_factory=dict)

    def condition(self) -> Condition:
        case = Case.HARBOUR if self.details.get("kind") in IN_HARBOUR else Case.SEA
        loads = [Load(x_m, **figures) for x_m, figures in sorted(self.loads.items())]
        return Condition(self.name, **{"case": case.value, **self.details}, loads=loads)


@dataclass
class _Reader:
    table: PlainTable
    rule_length_m: float | None
    limits: dict[tuple[str, float], dict[str, float]] = field(default_factory=dict)
    drafts: dict[str, _Draft] = field(default_factory=dict)

    def read(self) -> None:
        if len(self.table.records) > MAX_ROWS:
            return self.table.error("file", f"The file has more than {MAX_ROWS:,} rows.")
        for record in self.table.records:
            keys = {key.partition("/")[0]: key for key in record.values}
            if len(keys) < len(record.values):
                self.table.error(record.place(), "The row gives one figure in two units. Keep one of the columns.")
                continue
            values = {name: record.values[key] for name, key in keys.items()}
            columns = {name: record.columns[key] for name, key in keys.items()}
            row = Record(values, record.sheet, record.row, columns)
            if self._is_placed(row):
                (self._condition_row if "name" in values else self._limit_row)(row)
        if len(self.drafts) > MAX_CONDITIONS or len(self.limits) > MAX_LIMIT_ROWS:
            self.table.error(
                "file", f"A file can have {MAX_CONDITIONS} conditions and {MAX_LIMIT_ROWS:,} rows of limits."
            )

    def _is_placed(self, row: Record) -> bool:
        x_m, length_m = row.values.get("x_m"), self.rule_length_m
        if x_m is None and row.values.keys() & {*LIMIT_FIGURES, *LOAD_FIGURES}:
            self.table.error(row.place(), "Give the position, under “Position (m)”.")
        elif x_m is not None and length_m and not -0.1 * length_m <= x_m <= 1.1 * length_m:
            message = (
                f"{x_m:g} m is off the ship. Measure from the aft end of the rule length, which is {length_m:g} m."
            )
            self.table.error(row.place("x_m"), message)
        else:
            return True
        return False

    def _limit_row(self, row: Record) -> None:
        if row.values.keys() - {"case", "x_m", *LIMIT_FIGURES}:
            return self.table.error(row.place(), "Name the condition that this row belongs to.")
        figures = {name: row.values[name] for name in LIMIT_FIGURES if name in row.values}
        if figures and "case" not in row.values:
            return self.table.error(row.place(), "Give the case: sea, harbour or flooded.")
        for name, value in figures.items():
            sign, message = _SIGNS[name]
            if sign * value < 0:
                self.table.error(row.place(name), message)
            stated = self.limits.setdefault((row.values["case"], row.values["x_m"]), {})
            self._set(stated, "sag_knm" if name == "least_hog_knm" else name, value, row.place(name))
            if stated.get("sag_knm", 0) > stated.get("hog_knm", float("inf")) >= 0:
                self.table.error(row.place(name), "The least hogging moment is more than the greatest.")

    def _condition_row(self, row: Record) -> None:
        if row.values.keys() & set(LIMIT_FIGURES):
            return self.table.error(row.place(), "Limits belong in rows of their own, which name no condition.")
        name = row.values["name"]
        draft = self.drafts.setdefault(name.casefold(), _Draft(name, row.place("name")))
        for key, value in row.values.items():
            if key in DETAILS:
                self._set(draft.details, key, value, row.place(key))
            elif key in LOAD_FIGURES:
                self._set(draft.loads.setdefault(row.values["x_m"], {}), key, value, row.place(key))

    def _set(self, values: dict[str, Any], name: str, value: Any, place: str) -> None:
        if values.setdefault(name, value) != value:
            self.table.error(place, f"This has already been given, as {values[name]}. Keep one of the two.")

    def check_conditions(self, *, described: bool) -> None:
        for draft in self.drafts.values():
            if described and "kind" not in draft.details:
                message = f"“{draft.name}” has no kind. Give it one, or spell it as it is among the conditions."
                self.table.error(draft.place, message)
            for effect in EFFECTS:
                if not any(effect.load in figures for figures in draft.loads.values()):
                    message = f"“{draft.name}” has no {effect.name}. Check its spelling, and the heading's unit."
                    self.table.error(draft.place, message)

    def check_limits(self) -> None:
        cases = {case for case, _ in self.limits} | {Case.SEA.value}
        cases |= {draft.details.get("case", "") for draft in self.drafts.values()} & {Case.FLOODED.value}
        for case in sorted(cases):
            stated = {name for (of, _), figures in self.limits.items() if of == case for name in figures}
            if lacking := [what for name, what in LIMIT_NAMES.items() if name not in stated]:
                message = f"There is no permissible {' or '.join(lacking)}. Check the headings and their units."
                self.table.error(f"Limits {Case(case).label.lower()}", message)


def read_manual(data: bytes, rule_length_m: float | None) -> tuple[Manual, PlainTable]:
    """Nothing is raised for bad input: see the table's `errors`."""
    reader = _read(data, rule_length_m)
    if not reader.table.errors:
        reader.check_limits()
        reader.check_conditions(described=True)
    limits = [Limit(case, x_m, **figures) for (case, x_m), figures in sorted(reader.limits.items())]
    return Manual(limits, [draft.condition() for draft in reader.drafts.values()]), reader.table


def read_conditions(data: bytes, rule_length_m: float | None) -> tuple[list[Condition], PlainTable]:
    """Conditions as recalculated, or as an instrument shows them. Those with no figures are left out."""
    reader = _read(data, rule_length_m)
    if reader.limits:
        reader.table.notes.append("The limits in the file were not used: only a new revision changes them.")
    reader.drafts = {key: draft for key, draft in reader.drafts.items() if draft.loads}
    if not reader.table.errors:
        reader.check_conditions(described=False)
        if not reader.drafts:
            reader.table.error("file", "No condition in the file has a bending moment or a shear force.")
    return [draft.condition() for draft in reader.drafts.values()], reader.table


def _read(data: bytes, rule_length_m: float | None) -> _Reader:
    reader = _Reader(read_plain_table(data, HEADINGS, needs_one_of=("name", "case", "x_m")), rule_length_m)
    reader.read()
    return reader

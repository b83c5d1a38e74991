"""Ties each column of readings to the columns that describe it: its member, as-built thickness and limit."""

import hashlib
from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property

from surveys.gauging.reading.blocks import Block, find_blocks
from surveys.gauging.reading.columns import LIMITS, MEASURES, SCANTLINGS, Column
from surveys.gauging.reading.roles import read_columns
from surveys.gauging.reading.spans import Grid, aligned_left, with_sides_spelt_out
from surveys.gauging.reading.vocabulary import words
from workbooks import column_letters

# A user's word on each column, by its distance from the table's first column: role, and side, point, part or unit.
ColumnMapping = Mapping[str, Mapping[str, str]]


class Layout:
    """A set of heading rows, understood or not. Tables that repeat the headings share one."""

    def __init__(self, headings: Grid, width: int, mappings: Mapping[str, ColumnMapping]) -> None:
        headings = aligned_left(with_sides_spelt_out(headings))
        self.columns = read_columns(headings) if headings else [Column(index) for index in range(width)]
        self.first = next((column.index for column in self.columns if column.heading or column.section is not None), 0)
        self.signature = _signature(headings, self.first, width)
        self.mapped = self.signature in mappings
        if self.mapped:
            self.columns = _apply(mappings[self.signature], self.columns, self.first)
        self._names_members = bool(self.indexes("name", "frame", "strake", "location"))
        if not self.mapped:
            self.columns = _choose_names(self.columns)
        self.blocks = find_blocks(self.columns, headings)
        # Why it is not understood; "" if it is.
        self.fault = self._find_fault()

    def indexes(self, *roles: str) -> list[int]:
        return [column.index for column in self.columns if column.role in roles]

    @cached_property
    def gauged(self) -> list[int]:
        return self.indexes("gauged")

    @cached_property
    def measures(self) -> frozenset[int]:
        return frozenset(self.indexes(*MEASURES))

    @cached_property
    def headed(self) -> frozenset[int]:
        return frozenset(column.index for column in self.columns if column.heading)

    @cached_property
    def unheaded_after_readings(self) -> list[int]:
        return [] if self.mapped else [index + 1 for index in self.gauged if index + 1 not in self.headed]

    @property
    def stands_alone(self) -> bool:
        """Whether it has all that a table needs: its own names, as-built thickness and readings."""
        return not self.fault and self._names_members and bool(self.indexes("as_built"))

    @cached_property
    def probes(self) -> list[tuple[int, int]]:
        """Pairs of columns, as-built and gauged, that hold numbers in an ordinary row of readings."""
        return [
            (next(iter(block.serving(gauged, "as_built", *sorted(LIMITS))), gauged).index, gauged.index)
            for block in self.blocks
            for gauged in block.having("gauged")
        ]

    @cached_property
    def pools_rows(self) -> bool:
        """Whether rows of the same name are readings of one member. On the TM forms each row is its own member."""
        return len(self.gauged) == 1 or bool(self.indexes("point"))

    @cached_property
    def usual_form(self) -> str:
        """The TM form that has these columns, for a table that does not name its form."""
        gauged = [self.columns[index] for index in self.gauged]
        if any(block.section is not None for block in self.blocks):
            return "TM2" if any("strake" in words(column.heading) for column in self.columns) else "TM3"
        if self.indexes("frame") and not self.indexes("name") and len(self.blocks) > 1:
            return "TM7"
        has_ends = {"forward", "aft"} <= {column.point for column in gauged}
        return "TM1" if has_ends and any(column.side for column in gauged) else ""

    def _find_fault(self) -> str:
        if not self.gauged:
            return "no column of gauged thickness was recognised"
        for column in self.columns:
            if column.unit == "other" and column.role in SCANTLINGS | {"gauged"}:
                return f"column {_name(column)} is not in millimetres"
        return next(filter(None, map(self._fault_in_block, self.blocks)), "")

    def _fault_in_block(self, block: Block) -> str:
        readings = block.having("gauged")
        places: dict[tuple[object, ...], Column] = {}
        for gauged in readings:
            as_built = block.serving(gauged, "as_built")
            # A least thickness is enough to judge by; an allowance is not.
            has_least = block.serving(gauged, "minimum_thickness", "renewal_thickness")
            if not as_built and (self.indexes("as_built") or not has_least):
                return f"no as-built thickness was recognised for column {_name(gauged)}"
            if len(as_built) > 1:
                return f"columns {_name(as_built[0])} and {_name(as_built[1])} could both be the as-built thickness"
            twin = places.setdefault((gauged.side, gauged.point, gauged.part, gauged.section), gauged)
            if twin is not gauged and not self.mapped and (twin.heading != gauged.heading or gauged.side):
                return f"it is not clear how the readings in columns {_name(twin)} and {_name(gauged)} differ"
        odd = next((gauged for gauged in readings if gauged.doubtful and not gauged.side), None)
        if odd and any(gauged.side for gauged in readings):
            return f"the side of column {_name(odd)} was not recognised"
        return ""


def _name(column: Column) -> str:
    return column_letters(column.index) + (f" (“{column.heading[:60]}”)" if column.heading else "")


def _signature(headings: Grid, first: int, width: int) -> str:
    """Names the headings wherever they stand, whatever their case, and whichever frames they give."""
    rows = [
        "|".join(" ".join(w for w in words(text) if not (w.isdigit() and len(w) in (2, 3))) for text in row[first:])
        for row in headings
    ]
    text = "\n".join(row.rstrip("|") for row in rows) or f"{width} columns with no headings"
    return hashlib.sha256(text.encode()).hexdigest()[:16]


def _apply(mapping: ColumnMapping, columns: list[Column], first: int) -> list[Column]:
    width = max([len(columns), *(first + int(offset) + 1 for offset in mapping)])
    mapped = []
    for column in columns + [Column(index) for index in range(len(columns), width)]:
        choice = mapping.get(str(column.index - first), {"role": "ignored" if column.heading else ""})
        qualities = {name: choice.get(name, "") for name in ("role", "side", "point", "part", "unit")}
        mapped.append(Column(column.index, column.heading, section=column.section, **qualities))  # type: ignore[arg-type]
    return mapped


def _choose_names(columns: list[Column]) -> list[Column]:
    """With no column headed as the member's name, take the likeliest one."""
    roles = {column.role for column in columns}
    if "name" in roles:
        return columns
    for role in ("strake", "location", "item", "part"):
        if role in roles and (role in ("strake", "location") or "frame" not in roles):
            return [replace(column, role="name") if column.role == role else column for column in columns]
    start = min((column.index for column in columns if column.role in MEASURES), default=0)
    leading = [column for column in columns[:start] if not column.role and not column.doubtful]
    chosen = [column for column in leading if column.heading] or ([] if "frame" in roles else leading[-1:])
    chosen = chosen or ([] if "frame" in roles else [column for column in columns if column.role == "serial"])
    return [replace(column, role="name") if column in chosen else column for column in columns]

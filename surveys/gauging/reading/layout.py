"""Ties each column of readings to the columns that describe it: its member, as-built thickness and limit."""

import hashlib
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from surveys.gauging.reading.columns import DERIVED, LABELS, LIMITS, MEASURES, SCANTLINGS, Column, read_columns
from surveys.gauging.reading.vocabulary import meaning, words
from workbooks import column_letters

# A user's word on each column, by its distance from the table's first column: role, and side, point, part or unit.
ColumnMapping = Mapping[str, Mapping[str, str]]


@dataclass
class Block:
    """Columns that describe the same steel: one transverse section, one part of a frame, or a whole simple table."""

    columns: list[Column]
    # Columns of earlier blocks that also serve this one, such as the member's name.
    shared: list[Column] = field(default_factory=list)
    section: int | None = None
    part: str = ""

    def having(self, *roles: str) -> list[Column]:
        return [column for column in self.shared + self.columns if column.role in roles]

    def serving(self, gauged: Column, *roles: str) -> list[Column]:
        """The columns of these roles that apply to a column of readings."""
        serving = []
        for role in roles:
            rivals = self.having(role)
            for quality in ("side", "part", "point", "section"):
                if len({getattr(column, quality) for column in rivals}) > 1:
                    rivals = [c for c in rivals if getattr(c, quality) in ("", None, getattr(gauged, quality))]
            serving += rivals
        return serving


class Layout:
    """A set of heading rows, understood or not. Tables that repeat the headings share one."""

    def __init__(self, headings: Sequence[Sequence[str]], width: int, mappings: Mapping[str, ColumnMapping]) -> None:
        self.headings = headings
        self.columns = read_columns(headings) if headings else [Column(index) for index in range(width)]
        self.first = next((column.index for column in self.columns if column.heading or column.section is not None), 0)
        self.signature = _signature(headings, self.first, width)
        self.mapped = self.signature in mappings
        if self.mapped:
            self.columns = _apply(mappings[self.signature], self.columns, self.first)
        else:
            self.columns = _choose_names(self.columns)
        self.blocks = _split(self.columns)
        _name_blocks(self.blocks, headings)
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
        for block in self.blocks:
            places: dict[tuple[object, ...], Column] = {}
            for gauged in block.having("gauged"):
                if not block.serving(gauged, "as_built", *LIMITS) or (
                    self.indexes("as_built") and not block.serving(gauged, "as_built")
                ):
                    return f"no as-built thickness was recognised for column {_name(gauged)}"
                if len(rivals := block.serving(gauged, "as_built")) > 1:
                    return f"columns {_name(rivals[0])} and {_name(rivals[1])} could both be the as-built thickness"
                twin = places.setdefault((gauged.side, gauged.point, gauged.part, gauged.section), gauged)
                if twin is not gauged and not self.mapped and (twin.heading != gauged.heading or gauged.side):
                    return f"it is not clear how the readings in columns {_name(twin)} and {_name(gauged)} differ"
            sides = {gauged.side for gauged in block.having("gauged")}
            odd = next((gauged for gauged in block.having("gauged") if gauged.doubtful and not gauged.side), None)
            if odd and len(sides) > 1:
                return f"the side of column {_name(odd)} was not recognised"
        return ""


def _name(column: Column) -> str:
    return column_letters(column.index) + (f" (“{column.heading[:60]}”)" if column.heading else "")


def _signature(headings: Sequence[Sequence[str]], first: int, width: int) -> str:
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
    for role in ("strake", "location", "item"):
        if role in roles and (role != "item" or "frame" not in roles):
            return [replace(column, role="name") if column.role == role else column for column in columns]
    start = min((column.index for column in columns if column.role in MEASURES), default=0)
    leading = [column for column in columns[:start] if not column.role and not column.doubtful]
    chosen = [column for column in leading if column.heading] or ([] if "frame" in roles else leading[-1:])
    chosen = chosen or ([] if "frame" in roles else [column for column in columns if column.role == "serial"])
    return [replace(column, role="name") if column in chosen else column for column in columns]


def _split(columns: list[Column]) -> list[Block]:
    """A new block starts where a column repeats one that the current block has, once it has its readings."""
    repeats = Counter((c.role, c.side, c.point, c.unit) for c in columns if c.role == "as_built")
    several = max(repeats.values(), default=0) > 1
    blocks = [Block([])]
    seen: set[tuple[str, ...]] = set()
    for column in columns:
        kind: tuple[str, ...] = (column.role, column.side, column.point, column.unit)
        if column.role in LABELS:
            kind = (column.role, *words(column.heading)[-2:])
        starts = column.role in SCANTLINGS | LABELS or (several and column.role == "gauged")
        later_readings = any(other.role == "gauged" for other in columns[column.index :])
        if starts and kind in seen and blocks[-1].having("gauged") and later_readings:
            blocks.append(Block([]))
            seen = set()
        seen.add(kind)
        blocks[-1].columns.append(column)

    for block in blocks:
        others = [column for other in blocks if other is not block for column in other.columns]
        has_limit = bool(block.having(*LIMITS))
        for role in sorted(LABELS | SCANTLINGS):
            lone = [column for column in others if column.role == role]
            if block.having(role) or len(lone) != 1:
                continue
            # A thickness is borrowed only where it cannot belong to other steel.
            one_as_built = sum(column.role == "as_built" for column in columns) == 1 and not has_limit
            if (role in LABELS and role != "item") or one_as_built or (lone[0].unit == "%" and not has_limit):
                block.shared += lone
    return blocks


def _name_blocks(blocks: list[Block], headings: Sequence[Sequence[str]]) -> None:
    """Give each block its section or its part, going by their order: such headings are often typed off-centre."""
    sections = sorted({at for row in headings[:-1] for at, text in enumerate(row) if meaning(text).is_section})
    sections = [index for at, index in enumerate(sections) if at == 0 or index != sections[at - 1] + 1]
    for at, block in enumerate(blocks):
        gauged = block.having("gauged")
        if len(sections) == len(blocks):
            block.section = sections[at]
        if len(blocks) == 1:
            continue
        parts = {column.part for column in block.columns if column.role in MEASURES - DERIVED} - {""}
        if len({column.part for column in gauged}) == 1 and gauged[0].part:
            continue
        own_names = any(column.role in ("name", "frame") for column in block.columns)
        if block.section is None and not (
            own_names and all(b.having("name", "frame") and not b.shared for b in blocks)
        ):
            # No known word tells the blocks apart, so use what stands over each, or else its place.
            over = [headings[0][c.index] for c in block.columns if headings and c.index < len(headings[0])]
            captions = [text for text in over if meaning(text).unknown or re.search(r"\d", text)]
            distinct = len(captions) == 1 and list(headings[0]).count(captions[0]) == 1
            sided = len({c.side for c in gauged}) == 1 and len(blocks) == len(
                {b.having("gauged")[0].side for b in blocks}
            )
            block.part = (
                parts.pop() if len(parts) == 1 else captions[0] if distinct else "" if sided else f"set {at + 1}"
            )

"""Names the member of each reading, from its row's labels and the fields above its table."""

import re
from functools import lru_cache, partial

import numpy as np

from rulecore.diminution import Flags, Ints
from surveys.gauging.reading.batch import Batch
from surveys.gauging.reading.cells import TEXT, is_not_gauged
from surveys.gauging.reading.columns import LABELS, Column
from surveys.gauging.reading.layout import Block
from surveys.gauging.reading.results import MemberName
from surveys.gauging.reading.tables import Table
from surveys.gauging.reading.vocabulary import PLAIN_SHEET_WORDS, TOTAL_WORDS, cell_says, meaning, side_of, words

_ORDINAL = re.compile(r"([0-9]+ ?(?:st|nd|rd|th))\.?(?: (.+))?", re.IGNORECASE)
_FRAME_WORD = re.compile(r"^\W*(?:frames?|frs?|frm)?\W*?(?:(?:numbers?|nos?|nr)\b)?[\s.:#]*", re.IGNORECASE)
_FRAME_NUMBER = re.compile(r"(?:frames?|frs?|frm)(?![a-z])\D*?(-?[0-9][-+0-9.,/~– ]*[a-z]?\b)", re.IGNORECASE)
_ENDS = {"forward": "forward", "aft": "aft", "middle": "middle"}

MemberKey = tuple[str, ...]
_as_name = partial(tuple.__new__, MemberName)  # Several times faster than the constructor.


@lru_cache(maxsize=1 << 17)
def fold(text: str) -> str:
    """The text as it is compared: "Deck Longl. No.3" and "deck longitudinal 3" are the same."""
    return " ".join([word for word in words(text) if word != "number" and word != "#"])


def member_key(name: MemberName) -> MemberKey:
    return tuple(map(fold, name))


def repeat_name(name: MemberName, occurrence: int) -> MemberName:
    return name._replace(name=f"{name.name} (#{occurrence})")


class Register:
    """The report's members. Rows that repeat a name but are not the same steel are told apart by a number."""

    def __init__(self) -> None:
        self.names: list[MemberName] = []
        self.keys: list[MemberKey] = []
        self._occurrences: dict[MemberKey, int] = {}

    def add(self, names: list[MemberName], keys: list[MemberKey]) -> Ints:
        start, seen = len(self.names), self._occurrences
        fresh = dict.fromkeys(keys, 1)
        if len(fresh) == len(keys) and seen.keys().isdisjoint(fresh):
            seen |= fresh
        else:
            for at, first_key in enumerate(keys):
                name = names[at]
                while keys[at] in seen:
                    seen[first_key] += 1
                    names[at] = repeat_name(name, seen[first_key])
                    keys[at] = member_key(names[at])
                seen[keys[at]] = 1
        self.names += names
        self.keys += keys
        return np.arange(start, len(self.names))


def form_of(table: Table) -> str:
    return table.title.form or table.layout.usual_form


def find_totals(batch: Batch) -> Flags:
    """Rows such as "TOPSIDE TOTAL", which sum up other rows and are not readings."""
    totals = np.zeros(batch.size, bool)
    start = min(batch.layout.measures)
    for column in {*batch.layout.indexes("name", "frame", "strake", "serial", "item"), *range(min(start, 2))}:
        cells = batch.cells(column)
        if labels := {cell for cell in set(cells) if isinstance(cell, str) and _is_total(cell)}:
            totals |= np.array([cell in labels for cell in cells])
    return totals


def _is_total(label: str) -> bool:
    found = words(label)
    return not TOTAL_WORDS.isdisjoint(found[:1] + found[-1:]) or (len(found) == 1 and cell_says(label, "statistic"))


class BlockNames:
    """The labels of one block's rows."""

    def __init__(self, batch: Batch, block: Block, gauged_rows: Flags) -> None:
        self.batch, self.block = batch, block
        self._labels = {role: self._column_texts(role) for role in LABELS if block.having(role)}
        self._contexts = [_context(table, block) for table in batch.tables]
        owner = batch.owner.tolist()
        blank = [""] * batch.size
        self.points = self._labels.get("point") or self._points_among_locations() or blank
        self._spaces = self._with_context(0, self._labels.get("space"), owner)
        self._locations = self._with_context(
            1, _joined(self._labels.get("location"), self._labels.get("strake")), owner
        )
        frames = self._labels.get("frame")
        self._frames = self._with_context(2, frames and list(map(_frame, frames)), owner)
        self._items = self._labels.get("item", blank)
        self._parts = self._labels.get("part", blank)
        self._sides = self._read_sides(gauged_rows, owner)
        self._unnamed = [not text for text in self._labels.get("name", self._frames)]
        self._names = self._read_names(owner)

    def members(self, register: Register, gauged: Column, rows: Ints, as_built_um: Ints) -> Ints:
        """Enter the members of these rows for one side and part, and give each row's member."""
        batch, at = self.batch, rows.tolist()
        section = self.block.section if self.block.section is not None else gauged.section
        frames, parts = [self._frames[row] for row in at], [self._parts[row] for row in at]
        own_part = ", ".join(dict.fromkeys(filter(None, (self.block.part, gauged.part))))
        if section is not None:
            found = [_section_frame(table, section) for table in batch.tables]
            frames = [found[table] or frame for table, frame in zip(batch.owner[rows].tolist(), frames, strict=True)]
        if own_part:
            parts = [f"{own_part}, {part}" if part else own_part for part in parts]
        fields = [
            [self._spaces[row] for row in at],
            [self._locations[row] for row in at],
            frames,
            [self._names[row] for row in at],
            [self._items[row] for row in at],
            parts,
            [gauged.side] * len(at) if gauged.side else [self._sides[row] for row in at],
        ]
        keys: list[MemberKey] = list(zip(*[map(fold, texts) for texts in fields], strict=True))
        names = list(map(_as_name, zip(*fields, strict=True)))
        if not batch.layout.pools_rows:
            return register.add(names, keys)

        # Rows are one member only if they are in one table, are named, and agree on the as-built thickness.
        apart = [row if self._unnamed[row] else -1 for row in at]
        pools: dict[object, int] = {}
        steel = zip(keys, batch.owner[rows].tolist(), as_built_um[rows].tolist(), apart, strict=True)
        first = np.array([pools.setdefault(pool, index) for index, pool in enumerate(steel)], np.int64)
        members = np.zeros(len(at), np.int64)
        leaders = list(pools.values())
        members[leaders] = register.add([names[index] for index in leaders], [keys[index] for index in leaders])
        return members[first]

    def _column_texts(self, role: str) -> list[str]:
        texts = None
        for column in self.block.having(role):
            texts = _joined(texts, self.batch.texts(column.index))
        return texts or []

    def _with_context(self, field: int, texts: list[str] | None, owner: list[int]) -> list[str]:
        above = [self._contexts[table][field] for table in owner]
        if not texts:
            return above
        if field == 1:
            return _joined(above, texts) or []
        return [text or context for text, context in zip(texts, above, strict=True)]

    def _points_among_locations(self) -> list[str] | None:
        """A "Position" column that only ever says forward, middle or aft gives points on a member."""
        texts = self._labels.get("location")
        said = [meaning(text) for text in set(texts or ()) if text]
        if said and all(len(m.concepts) == 1 and m.concepts <= _ENDS.keys() and not m.unknown for m in said):
            ends = {m.text: next(iter(m.concepts)) for m in said}
            return [ends.get(text, "") for text in self._labels.pop("location")]
        return None

    def _read_sides(self, gauged_rows: Flags, owner: list[int]) -> list[str]:
        texts = self._with_context(3, self._labels.get("side"), owner)
        sides = {text: side_of(text) for text in set(texts)}
        if None in sides.values() and not all(column.side for column in self.block.having("gauged")):
            for at in np.flatnonzero(gauged_rows).tolist():
                if sides[texts[at]] is None:
                    table = self.batch.tables[owner[at]]
                    own = self._labels.get("side", [""] * (at + 1))[at]
                    place = (
                        self.batch.place(at, self.block.having("side")[0].index)
                        if own
                        else (table.sheet.name, table.field_rows["side"], table.fields["side"][0].column)
                    )
                    message = (
                        f"The side “{texts[at]}” is not port, starboard or centre. Type P, S or C, or leave it empty."
                    )
                    self.batch.problems.error("bad_side", place, message)
        return [sides[text] or "" for text in texts]

    def _read_names(self, owner: list[int]) -> list[str]:
        """The forms print "2nd" for "2nd forward", "2nd aft" and "2nd strake inboard" alike: spell it out."""
        names = self._labels.get("name") or ["Frame" if frame else "" for frame in self._frames]
        ordinals = {name: match for name in set(names) if name[:1].isdigit() and (match := _ORDINAL.fullmatch(name))}
        spelt, table, ending, last = [], -1, "", ""
        for at, name in enumerate(names):
            if owner[at] != table:
                is_new = table < 0 or self.batch.tables[owner[at]].sheet is not self.batch.tables[table].sheet
                table, last = owner[at], ""
                ending = self._first_ending(names, owner, at) or ("" if is_new else ending)
            if name in ordinals:
                ending = ordinals[name][2] or ending
                name = f"{ordinals[name][1]} {ending}".strip()
            elif not name:
                name = last or ("Member" if self._items[at] else f"Row {self.batch.rows[at] + 1}")
                spelt.append(name)
                continue
            elif ending and fold(name) == "amidships":
                ending = "forward" if ending == "aft" else "aft"
            spelt.append(last := name)
        return spelt

    @staticmethod
    def _first_ending(names: list[str], owner: list[int], start: int) -> str:
        """Bare ordinals that count down to amidships or to "1st aft" are forward."""
        for at in range(start, min(start + 40, len(names))):
            found = words(names[at])
            if owner[at] != owner[start] or not found or not (found[0].isdigit() or found == ("amidships",)):
                break
            if found[-1] in ("amidships", "aft"):
                return "forward"
            if len(found) > 1:
                break
        return ""


def _joined(first: list[str] | None, second: list[str] | None) -> list[str] | None:
    if not first or not second:
        return first or second
    return [f"{a}, {b}" if a and b else a or b for a, b in zip(first, second, strict=True)]


@lru_cache(maxsize=1 << 12)
def _frame(text: str) -> str:
    return "" if is_not_gauged(text) else _FRAME_WORD.sub("", text, count=1) if text[0] not in "-+" else text


def _context(table: Table, block: Block) -> tuple[str, str, str, str]:
    """Space, location, frame and side, from the fields above the table."""
    end = block.columns[-1].index
    values = {
        name: next((entry.value for entry in reversed(entries) if entry.column <= end), entries[0].value)
        for name, entries in table.fields.items()
    }
    hold = values.get("hold", "")
    space = values.get("space") or (f"Hold {hold}" if hold and "hold" not in words(hold) else hold)
    plating = f"{table.title.plating.capitalize()} plating" if table.title.plating and form_of(table) == "TM1" else ""
    places = [plating, values.get("strake"), values.get("structure"), values.get("location")]
    frame = _frame(values.get("frame", ""))
    side = values.get("side", "")
    if {"port", "starboard"} <= meaning(side).concepts:  # The printed choice, left as it was.
        side = ""
    has_own_place = block.having("space", "location") or any(c.section is not None for c in block.columns)
    if (not (space or frame or any(places[1:]) or has_own_place) or (form_of(table) == "TM1" and not plating)) and (
        any(not word.isdigit() and word not in PLAIN_SHEET_WORDS for word in words(table.sheet.name or ""))
    ):
        places.insert(0, table.sheet.name)
    return space[:200], ", ".join(filter(None, places))[:300], frame, side


def _section_frame(table: Table, section: int) -> str:
    """The frame that a heading such as "FIRST SECTION AT FRAME 62" gives, in its own cell or in the next."""
    heading = ""
    for row in table.heading_rows[:-1]:
        texts = [TEXT[cell] for cell in table.sheet.rows[row][section : section + 9] if cell != ""]
        if not texts or not meaning(texts[0]).is_section:
            continue
        heading = heading or texts[0]
        if found := _FRAME_NUMBER.search(texts[0]) or re.search(r"(-?[0-9][-+0-9./]*)\W*$", texts[0]):
            is_ordinal = found.re is not _FRAME_NUMBER and "frame" not in meaning(texts[0]).concepts
            return f"(section {found[1]})" if is_ordinal else found[1].strip()
        if len(texts) > 1 and not meaning(texts[1]).is_section and re.search(r"[0-9]", texts[1]):
            return _frame(texts[1])
    return f"(section {''.join(meaning(heading).numbers[:1]) or section + 1})"

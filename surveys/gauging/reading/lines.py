"""What kind of line a row is when it is not plainly a row of readings: a title, labelled fields, or headings."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import pairwise

from surveys.gauging.reading.cells import FIGURE, IS_NUMBER, TEXT
from surveys.gauging.reading.columns import MEASURES
from surveys.gauging.reading.vocabulary import cell_says, field_of, meaning, mentions, role_of, words
from workbooks import Cell

_FORM = re.compile(r"(?<![a-z])tm[ -]?([1-7])(?![0-9])", re.IGNORECASE)
_CSR = re.compile(r"(?<![a-z])(?<!non-)(?<!non )(?<!not )(?<!pre-)csr(?![a-z])", re.IGNORECASE)
_LEADER = re.compile(r"[.…_]{3,}|…")
_PLACES = frozenset({"forward", "aft", "upper", "middle", "lower", "web", "flange", "port", "starboard", "centre"})
_HEADING_WORDS = _PLACES | {"thickness", "mm", "percent", "other_unit", "part", "maximum"}


@dataclass(frozen=True)
class Title:
    """What a form's title line, or its sheet's name, says."""

    form: str = ""
    csr: bool = False
    plating: str = ""

    @staticmethod
    def read(text: str) -> "Title":
        form = _FORM.search(text)
        # The printed form names all three, for two to be deleted. "Bottom shell" is bottom.
        plating = [name for name in ("deck", "bottom", "side") if mentions(text, name)]
        if plating == ["bottom", "side"] and "side" not in words(text):
            plating.pop()
        return Title(f"TM{form[1]}" if form else "", bool(_CSR.search(text)), plating[0] if len(plating) == 1 else "")


@dataclass(frozen=True)
class Field:
    name: str
    column: int
    value: str
    # The value and the rest of the line, for a field that spreads over cells, as "from ... to ..." does.
    rest: str


@dataclass
class Line:
    texts: dict[int, str] = field(default_factory=dict)
    numbers: dict[int, float] = field(default_factory=dict)
    # Dates and error cells.
    others: list[int] = field(default_factory=list)
    title: Title | None = None
    fields: list[Field] = field(default_factory=list)
    # It heads a column of as-built or gauged thickness, so a table may start here.
    anchors: bool = False
    # It can be one of the heading rows above, or below, such a line.
    heads_above: bool = False
    heads_below: bool = False

    @property
    def is_blank(self) -> bool:
        return not (self.texts or self.numbers or self.others)

    @property
    def counts_up(self) -> bool:
        """Whether its numbers are 1, 2, 3 ..., as under "Readings" or under every column of a ruled form."""
        numbers = list(self.numbers.values())
        return numbers[:2] == [1, 2] and all(b in (1, a + 1) for a, b in pairwise(numbers))

    @property
    def caption(self) -> str:
        """The space that a line such as "No.3 WBT (P)" names."""
        if len(self.texts) != 1 or self.numbers:
            return ""
        (text,) = self.texts.values()
        return text if len(words(text)) < 9 and mentions(text, "space") and not mentions(text, "member") else ""


@lru_cache(maxsize=2048)
def read_line(cells: tuple[Cell, ...]) -> Line:
    line = Line()
    for column, cell in enumerate(cells):
        if cell == "":
            continue
        if IS_NUMBER[cell]:
            line.numbers[column] = FIGURE[cell]
        elif not isinstance(cell, str):
            line.others.append(column)
        elif text := TEXT[cell]:
            line.texts[column] = text
    if line.texts:
        _classify(line, cells)
    line.heads_below = line.heads_below or (line.counts_up and not line.texts)
    return line


def _classify(line: Line, cells: Sequence[Cell]) -> None:
    said = [meaning(text) for text in line.texts.values() if not _is_title(text)]
    sections = sum(cell.is_section and "section" in cell.concepts for cell in said)
    sections += sum(cell.is_section for cell in said) > 1
    unlabelled = [cell for cell in said if not field_of(cell.text.partition(":")[0]) and len(cell.unknown) < 7]
    roles = [role_of(cell.concepts) for cell in unlabelled]
    measures = [cell for cell, role in zip(unlabelled, roles, strict=True) if role in MEASURES]
    qualifiers = [cell for cell in unlabelled if cell.concepts & _HEADING_WORDS and cell.is_plain]
    heading_cells = len({id(cell) for cell in measures + qualifiers if cell.is_plain})
    repeated = sum(cell.is_plain and (cell in measures or cell in qualifiers) for cell in said)
    whole_numbers = all(number.is_integer() for number in line.numbers.values())

    fields = _read_fields(cells, line)
    if fields and not sections and not (len(measures) > 1 or repeated > len(fields)):
        line.fields = fields
    titles = [text for text in line.texts.values() if _is_title(text) and text not in {f.value for f in fields}]
    if titles and len(line.numbers) < 3 and whole_numbers and len(measures) < 2:
        line.title = Title.read(" ".join(text for text in line.texts.values() if text not in {f.value for f in fields}))
    if line.fields or line.title or line.others or not whole_numbers:
        return

    banner = len(line.texts) == 1 and not sections and not heading_cells
    line.anchors = not banner and bool({"as_built", "gauged"} & set(roles))
    line.heads_above = bool(sections) or (not banner and not line.numbers and bool(heading_cells or len(measures) > 1))
    known = sum(bool(cell.concepts) and not cell_says(cell.text, "not_gauged") for cell in said)
    below = (heading_cells or len(measures) > 1) and len(line.texts) > 1 and 2 * known >= len(said)
    lone_unit = len(said) == 1 and bool(said[0].concepts) and not said[0].unknown and not said[0].numbers
    lone_unit = lone_unit and (bool(measures) or said[0].concepts <= {"mm", "percent", "thickness"})
    line.heads_below = bool(below or lone_unit) and (not line.numbers or line.counts_up)
    line.heads_below = line.heads_below or (line.counts_up and all(cell.is_plain for cell in said))


@lru_cache(maxsize=1 << 12)
def _is_title(text: str) -> bool:
    form = _FORM.search(text)
    is_code = form is not None and (form.start() == 0 or mentions(text, "report"))
    return is_code or (mentions(text, "report") and bool(meaning(text).concepts & {"gauged", "thickness"}))


def _read_fields(cells: Sequence[Cell], line: Line) -> list[Field]:
    """The labelled values of a line, unless it has a number that no label explains."""
    filled = [(column, TEXT[cells[column]]) for column in sorted([*line.texts, *line.numbers, *line.others])]
    fields, explained = [], set()
    for at, (column, text) in enumerate(filled):
        name, value = _split_field(text) if column in line.texts and column not in explained else ("", "")
        if not name and not text.endswith((":", ":-")):
            continue
        after = [entry for entry in filled[at + 1 : at + 7] if entry[1] != ":"]
        if not name:
            explained.update(column for column, _ in after[:1])
            continue
        rest = [value] + [text for _, text in after]
        if not value and after and not _is_label(after[0][1]):
            column, value = after[0]
            explained.add(column)
        fields.append(Field(name, column, value[:200], " ".join(rest)))
    return fields if line.numbers.keys() <= explained else []


@lru_cache(maxsize=1 << 12)
def _split_field(text: str) -> tuple[str, str]:
    """The field that a cell introduces, and any value that follows its colon or its dotted line."""
    label, _, value = _LEADER.sub(":", text).partition(":")
    return field_of(label), value.strip() if re.match(r"\s+-\d", value) else value.replace(":", " ").strip(" -")


def _is_label(text: str) -> bool:
    return bool(field_of(text.partition(":")[0])) and (":" in text or len(words(text)) > 1 or "sketch" in words(text))

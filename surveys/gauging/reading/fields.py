"""Labelled values that stand outside a table: "Ship's name: ...", "TANK: No.1 WBT", "Allowable diminution: 20 %"."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import takewhile

from surveys.gauging.reading.vocabulary import field_of, meaning, role_of, words
from workbooks.values import as_number

# The fields that say where the steel of the table below them is.
PLACE_FIELDS = frozenset({"strake", "space", "hold", "location", "structure", "frame", "side"})

_LEADER = re.compile(r"[.…_]{3,}|…")
# "IMO 9999905", "Certificate valid from 01.02.2024 to 31.01.2027"
_UNMARKED = re.compile(r"([^0-9]+) ([0-9].*)")
_ALLOWANCE = re.compile(r"([^0-9]+?)[\s:=(]*([0-9]+(?:[.,][0-9]+)? ?(?:%|mm)?)([^0-9]*)", re.IGNORECASE)
_PERCENTAGE = re.compile(r"(?<![0-9])(?!75|100)[0-9]+ ?%")
_ALLOWANCE_CONCEPTS = frozenset({"allowed", "maximum", "loss", "thickness", "original", "percent", "mm"})

# The filled cells of a row, from the left: column and text.
Filled = Sequence[tuple[int, str]]


@dataclass(frozen=True)
class Field:
    name: str
    column: int
    value: str
    # The value and the rest of the line, for a field that spreads over cells, as "from ... to ..." does.
    rest: str


@dataclass(frozen=True)
class Allowance:
    """One allowable diminution for a whole table, in thousandths of its unit.

    0 stands for a statement that cannot be applied to every row, such as "plating 20 %, stiffeners 25 %".
    """

    column: int
    thousandths: int = 0
    in_percent: bool = False


def read_fields(filled: Filled, numbers: Collection[int]) -> list[Field]:
    """The labelled values of a row, unless it has a number that no label explains."""
    fields: list[Field] = []
    explained: set[int] = set()
    for at, (column, text) in enumerate(filled):
        name, value = ("", "") if column in explained else _split_field(text)
        if not name and not text.endswith((":", ":-")):
            continue
        after = [entry for entry in filled[at + 1 : at + 7] if entry[1] != ":"]
        if not name:
            explained.update(column for column, _ in after[:1])
            continue
        rest = " ".join([value, *takewhile(lambda text: not _is_label(text), (text for _, text in after))])
        if not value and after and not _is_label(after[0][1]) and not (name == "side" and after[0][0] in numbers):
            column, value = after[0]
            explained.add(column)
        fields.append(Field(name, column, value[:200], rest))
    return fields if explained.issuperset(numbers) else []


@lru_cache(maxsize=1 << 12)
def _split_field(text: str) -> tuple[str, str]:
    """The field that a cell introduces, and any value that follows its colon or its dotted line."""
    label, colon, value = _LEADER.sub(":", text).partition(":")
    if not colon and (unmarked := _UNMARKED.fullmatch(text)):
        name = field_of(unmarked[1])
        if name == "imo" or name.startswith(("certificate_valid", "measured")):
            return name, unmarked[2]
    return field_of(label), value.strip() if re.match(r"\s+-\d", value) else value.replace(":", " ").strip(" -")


def _is_label(text: str) -> bool:
    return bool(field_of(text.partition(":")[0])) and (":" in text or len(words(text)) > 1 or "sketch" in words(text))


def read_allowances(filled: Filled) -> Iterator[Allowance]:
    """What a row says of the allowable diminution, with the figure in its label's cell or in the next."""
    taken = -1
    for at, (column, text) in enumerate(filled):
        if at <= taken:
            continue
        if not meaning(text).concepts & {"allowed", "maximum"}:
            if _PERCENTAGE.search(text):
                yield Allowance(column)
            continue
        if not re.search("[0-9]", text) and at + 1 < len(filled) and filled[at + 1][1][0].isdigit():
            unit = [unit for _, unit in filled[at + 2 : at + 3] if unit in ("%", "mm")]
            column, text, taken = filled[at + 1][0], " ".join([text, filled[at + 1][1], *unit]), at + 1
        said = meaning(text)
        if re.search("[0-9]", text) and role_of(said.concepts) in ("allowance", "limit"):
            yield _allowance(column, text)


def _allowance(column: int, text: str) -> Allowance:
    match = _ALLOWANCE.fullmatch(text)
    number = as_number(match[2].strip()) if match else None
    said = meaning(f"{match[1]} {match[3]}" if match else "")
    if not number or said.unknown or not said.concepts <= _ALLOWANCE_CONCEPTS:
        return Allowance(column)
    value, unit = number
    unit = unit or ("mm" if "mm" in said.concepts else "%" if "percent" in said.concepts else "")
    if unit == "mm":
        return Allowance(column, round(1000 * value) if {"allowed", "loss"} <= said.concepts else 0)
    # A cell formatted as 20 % holds 0.2. "Max. diminution 18.3 %" is a finding, not a limit.
    thousandths = round(value * (100_000 if value < 1 and number[1] != "%" else 1000))
    is_usual = thousandths in range(10_000, 40_001, 2500)
    return Allowance(column, thousandths if is_usual or (unit and "allowed" in said.concepts) else 0, in_percent=True)

"""Finds what each column holds from the heading rows above it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from surveys.gauging.reading.vocabulary import Meaning, meaning, role_of

# Every role a column can have, as the mapping page words it.
ROLES = {
    "name": "Member name",
    "item": "Item number or letter",
    "strake": "Strake",
    "frame": "Frame",
    "space": "Tank or hold",
    "location": "Location",
    "part": "Part of the member",
    "side": "Side (P, S or C)",
    "point": "Point on the member",
    "as_built": "As-built thickness",
    "gauged": "Gauged thickness",
    "allowance": "Allowable diminution",
    "minimum_thickness": "Minimum thickness",
    "renewal_thickness": "Renewal thickness",
    "limit": "Limit: a diminution or a thickness",
    "coat_thickness": "t_COAT (UR S31)",
    "voluntary": "Voluntary addition",
    "diminution": "Diminution, as the firm worked it out",
    "remaining": "Remaining addition, as the firm worked it out",
    "mean_diminution": "Mean diminution",
    "mean_remaining": "Mean remaining addition",
    "mean": "Mean of the readings",
    "least": "Least of the readings",
    "mark": "The firm's mark (R, S, OK)",
    "serial": "Line number",
    "ignored": "Not used",
}
LABELS = frozenset({"name", "item", "strake", "frame", "space", "location", "part", "side", "point"})
LIMITS = frozenset({"allowance", "minimum_thickness", "renewal_thickness", "limit"})
SCANTLINGS = LIMITS | {"as_built", "coat_thickness", "voluntary"}
DERIVED = frozenset({"diminution", "remaining", "mean_diminution", "mean_remaining", "mean", "least"})
MEASURES = SCANTLINGS | DERIVED | {"gauged"}

_NOUNS = frozenset({"thickness", "loss", "addition"})
_UNITS = {"other_unit": "other", "percent": "%", "mm": "mm"}
_ENDS = ("forward", "aft")
_PARTS = ("upper", "middle", "lower", "web", "flange")
_QUALIFIERS = frozenset({*_UNITS, *_ENDS, *_PARTS, "port", "starboard", "centre", "numbered"})
_ZONE = re.compile(r"\bzone\W*([a-z]|[0-9]{1,2})\b", re.IGNORECASE)

# A heading cell's row among the heading rows, its column, and what it says.
Heading = tuple[int, int, Meaning]


@dataclass(frozen=True)
class Column:
    index: int
    heading: str = ""
    role: str = ""
    side: str = ""
    point: str = ""
    part: str = ""
    unit: str = ""
    # The column of the heading "SECTION AT FRAME ..." that spans this one.
    section: int | None = None
    # It lies under a heading for readings, but what its own heading adds is not understood.
    doubtful: bool = False


def read_columns(rows: Sequence[Sequence[str]]) -> list[Column]:
    """A column for each place under the heading rows, which are of equal length."""
    stacks: list[list[Heading]] = []
    for index in range(len(rows[0])):
        own = [(at, index, meaning(row[index])) for at, row in enumerate(rows) if row[index]]
        stacks.append(_spanning(rows, stacks, own) + own)
    columns = [_column(index, stack) for index, stack in enumerate(stacks)]
    for index, text in enumerate(rows[-1]):
        if meaning(text).is_section:  # With nothing beneath it, it heads a column of frame numbers.
            columns[index] = Column(index, text, "frame")
    return _settle(columns)


def _kind(said: Meaning) -> str:
    """Sub-headings of one heading are of one kind: all sides, all units, all points or all words."""
    if said.concepts - _QUALIFIERS - {"point"} or not said.concepts:
        return "words"
    return "unit" if said.concepts <= _UNITS.keys() else "place"


def _spanning(rows: Sequence[Sequence[str]], stacks: list[list[Heading]], own: list[Heading]) -> list[Heading]:
    """The headings that reach over this column from the left, whether or not their cells are merged."""
    if not own or not stacks:
        return []
    top, _, first = own[0]
    above = [heading for heading in stacks[-1] if heading[0] < top]
    while above:
        row, origin, said = above[-1]
        under = [h[2] for h in stacks[origin] if h[0] > row]
        if said.is_section or _is_group(said) or (under and _kind(under[0]) == _kind(first)):
            return above
        # "P" beside "BB": a sub-heading that is not understood may still be the neighbour's twin.
        if under and not (first.concepts and under[0].concepts) and rows[top][origin]:
            return above
        above.pop()
    return []


def _is_group(said: Meaning) -> bool:
    """Whether it names a part or an end of the member, as "UPPER PART" and "Aft Reading" do."""
    return bool(_ZONE.search(said.text) or said.concepts & {*_ENDS, *_PARTS}) and not said.concepts & _NOUNS


def _column(index: int, stack: list[Heading]) -> Column:
    section = next((origin for _, origin, said in stack if said.is_section), None)
    stack = [heading for heading in stack if not heading[2].is_section]
    everything = [said for _, _, said in stack]
    own = [said for _, origin, said in stack if origin == index]
    heading = " ".join(dict.fromkeys(said.text for said in everything))
    if not own:
        return Column(index, section=section)

    role, doubtful = _role(own, everything)
    if role not in MEASURES:
        return Column(index, heading, role, section=section, doubtful=doubtful)
    upward = everything[::-1]
    unit = next((unit for said in upward for concept, unit in _UNITS.items() if concept in said.concepts), "")
    if any({"mm", "percent"} <= said.concepts for said in own[-1:]):
        unit = ""
    side = next((said.side for said in upward if said.side), "")
    point = [end for said in everything for end in _ENDS if end in said.concepts][-1:]
    point += [number for said in everything for number in said.numbers][-1:]
    zone = next((match for said in everything if (match := _ZONE.search(said.text))), None)
    if zone:
        side = next((said.side for said in upward if said.side and not _ZONE.search(said.text)), "")
        point = [number for said in own if not _ZONE.search(said.text) for number in said.numbers][-1:]
    part = f"zone {zone[1].upper()}" if zone else " ".join(p for p in _PARTS if any(p in s.concepts for s in upward))
    return Column(index, heading, role, side, " ".join(point), part, unit, section)


def _role(own: list[Meaning], everything: list[Meaning]) -> tuple[str, bool]:
    # A heading over several columns stands in the first of them, and must not decide that column's role.
    worded = [said for said in own if said.concepts - _QUALIFIERS or said.concepts >= {"port", "starboard"}]
    plain = [said for said in worded if not _is_group(said)] or worded
    concepts = _union(plain) | (_union(own) & _QUALIFIERS)
    lowest = role_of(plain[-1].concepts) if plain else ""
    if lowest in LABELS | {"ignored", "mark"}:
        joined = role_of(concepts)
        return (joined if joined in LABELS and lowest in LABELS else lowest), False

    role = role_of(concepts)
    if not (role and concepts & _NOUNS) and role not in LABELS | {"serial"}:
        spanning = [said for said in everything if said not in own]
        # Under "Forward Reading" stands "Min."; it is a limit. Under "Readings" it is the least of them.
        nearest = [said for said in spanning if said.concepts - _QUALIFIERS and not (role and _is_group(said))]
        if "earlier" in _union(spanning):
            return "ignored", False
        while nearest:
            concepts |= nearest.pop().concepts
            if wider := role_of(concepts):
                role = wider if wider in MEASURES | {"ignored"} else role
                break
    if not role and _union(everything) - _QUALIFIERS <= {"thickness", "part"} and any(s.side for s in everything):
        return "bare", False
    if not role and concepts & {"thickness", "point"} and concepts - _QUALIFIERS <= {"thickness", "point"}:
        return "bare", False
    last = own[-1]
    if role == "gauged" and not last.concepts - _UNITS.keys() and last.unknown and len(everything) > 1:
        # Either a second language, or a side or year that tells this column from its twin. `_settle` decides.
        return role, True
    return role, False


def _union(meanings: list[Meaning]) -> frozenset[str]:
    return frozenset().union(*(said.concepts for said in meanings))


def _settle(columns: list[Column]) -> list[Column]:
    """Decide what depends on the other columns."""
    roles = {column.role for column in columns}
    # "Thickness P", or just "Port", holds the readings if no column says so outright. Failing that, "Mean" does.
    stand_in = next((role for role in ("gauged", "bare", "mean", "least") if role in roles), "")
    if stand_in == "bare" and "as_built" not in roles and not roles & LIMITS:
        stand_in = ""
    if stand_in == "gauged" and "as_built" not in roles:
        bare = [
            column for column in columns if column.role == "bare" and "thickness" in meaning(column.heading).concepts
        ]
        columns = [replace(column, role="as_built") if [column] == bare else column for column in columns]
    settled = []
    for column in columns:
        if column.role == stand_in == "bare":
            said = meaning(column.heading)
            point = [end for end in _ENDS if end in said.concepts] + list(said.numbers[-1:])
            part = " ".join(part for part in _PARTS if part in said.concepts)
            unit = "other" if "other_unit" in said.concepts else ""
            column = replace(column, role="gauged", side=said.side, point=" ".join(point), part=part, unit=unit)
        elif stand_in and column.role == stand_in:
            column = replace(column, role="gauged")
        elif column.role == "bare":
            column = replace(column, role="", doubtful=True)
        settled.append(column)

    gauged = [column for column in settled if column.role == "gauged"]
    # Beside forward and aft, "middle" is a point on the plate. Beside upper and lower, it is a part of the frame.
    if not any(part in column.part for column in settled for part in ("upper", "lower")):
        settled = [
            replace(column, part="", point=f"middle {column.point}".strip()) if column.part == "middle" else column
            for column in settled
        ]
    # P1, P2, P3 with no starboard beside them are points.
    if len(gauged) > 1 and all(re.search(r"\bp ?[0-9]", column.heading.lower()) for column in gauged):
        settled = [replace(column, side="") for column in settled]
    return settled

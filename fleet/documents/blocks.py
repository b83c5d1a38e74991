"""The parts of a document. All of it is JSON, and every word in it is only ever text."""

import datetime
from collections.abc import Iterable, Sequence
from typing import Any

from fleet.ships.models import Ship
from rulecore.survey.dates import in_words

Block = dict[str, Any]
Document = dict[str, Any]
NOT_GIVEN = "–"


def words(value: object) -> str:
    if isinstance(value, datetime.date):
        return in_words(value)
    if isinstance(value, int):
        return f"{value:,}"
    return NOT_GIVEN if value is None else str(value)


def text(content: str) -> Block:
    return {"type": "text", "text": content}


def note(content: str) -> Block:
    return {"type": "note", "text": content}


def remark(content: str) -> Block:
    return {"type": "remark", "text": content}


def facts(pairs: Iterable[tuple[str, object]]) -> Block:
    return {"type": "facts", "rows": [[label, words(value) or NOT_GIVEN] for label, value in pairs]}


def table(columns: str, rows: Iterable[Sequence[object]], *, empty: str = "None.", caption: str = "") -> Block:
    """`columns` is such as "Member:3|Loss (%):1>": each head, its share of the width, and > to set it to the right."""
    if not (cells := [list(map(words, row)) for row in rows]):
        return text(f"{caption}: {empty.lower()}" if caption else empty)
    heads = [column.rpartition(":") for column in columns.split("|")]
    return {
        "type": "table",
        "caption": caption,
        "columns": [{"head": head, "share": float(size.rstrip(">")), "right": ">" in size} for head, _, size in heads],
        "rows": cells,
    }


def section(title: str, *blocks: Block, label: str = "", key: str = "", new_page: bool = False) -> Block:
    return {"key": key, "label": label, "title": title, "blocks": list(blocks), "new_page": new_page}


def ship_line(ship: Ship) -> str:
    return f"{ship.name} · " + (f"IMO {ship.imo}" if ship.imo else f"Hull {ship.hull_number}")


def document(title: str, ship: Ship, sections: Iterable[Block], *, subtitle: str = "") -> Document:
    return {"title": title, "subtitle": subtitle, "ship": ship_line(ship), "sections": list(sections)}

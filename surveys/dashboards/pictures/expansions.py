"""The deck, the bottom and the side shell laid flat, a cell to a plate, from the names that form TM1 gives."""

import datetime
import re
from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

from fleet.ships.models import Ship
from rulecore.diminution import Verdict
from rulecore.members import BOTTOM_SHELL, SIDE_PLATING, WEATHER_DECKS

MOST_PLATES = 4000
_TITLES = {"deck": "Deck", "bottom": "Bottom", "side": "Side shell", "other": "Other plating"}
_KINDS = {"deck": WEATHER_DECKS, "bottom": BOTTOM_SHELL, "side": SIDE_PLATING}
_POSITION = re.compile(r"(\d{1,3}) ?(?:st|nd|rd|th)?\.? ?(forward|fwd|aft)\b.{0,20}|(?:a?mid ?ships?)", re.IGNORECASE)
_PLATING = re.compile(r"\A(deck|bottom|side)( shell)? plating, ", re.IGNORECASE)


class Plate(NamedTuple):
    """`used_pct` is how much of the allowance is gone. `verdict` is None for a plate with no class verdict."""

    member: int
    name: str
    verdict: str | None = None
    loss_pct: float | None = None
    used_pct: float | None = None


class Strake(NamedTuple):
    """`plates` has a list for each position: a report may name one place twice."""

    name: str
    side: str
    plates: list[list[Plate]]


@dataclass
class Expansion:
    """`positions` run from aft to forward. Deck and bottom run from port to starboard; each side from the top down."""

    plating: str
    title: str
    positions: list[str] = field(default_factory=list)
    strakes: list[Strake] = field(default_factory=list)


def expansions_of(ship: Ship, day: datetime.date | None = None) -> list[Expansion] | None:
    """None if there are too many plates to draw."""
    members = ship.members.filter(registered=True, form="TM1").order_by("id")
    rows = list(members.values_list("id", "kind", "location", "name", "item", "side")[: MOST_PLATES + 1])
    if len(rows) > MOST_PLATES:
        return None
    figures = ("member", "verdict", "as_built_um", "mean_um", "limit_um")
    found = {
        row[0]: row[1:] for row in ship.assessments.governing(day).filter(member__in=members).values_list(*figures)
    }
    cells: dict[str, dict[tuple[str, str], dict[str, list[Plate]]]] = defaultdict(lambda: defaultdict(dict))
    for member, kind, location, name, item, side in rows:
        plate = _judged(Plate(member, f"{name} [{item}]" if item else name), found.get(member))
        cells[_plating(kind, location)][location, side].setdefault(_position(name), []).append(plate)
    return [_laid_out(plating, cells[plating]) for plating in _TITLES if plating in cells]


def _judged(plate: Plate, found: tuple[int, ...] | None) -> Plate:
    if not found:
        return plate
    verdict, as_built_um, mean_um, limit_um = found
    loss_um = as_built_um - mean_um if as_built_um and mean_um else None
    return plate._replace(
        verdict=Verdict(verdict).code,
        loss_pct=None if loss_um is None else round(100 * loss_um / as_built_um, 1),
        used_pct=round(100 * loss_um / (as_built_um - limit_um), 1)
        if loss_um is not None and 0 < limit_um < as_built_um
        else None,
    )


def _plating(kind: str, location: str) -> str:
    by_kind = (plating for plating, kinds in _KINDS.items() if kind in kinds)
    return next(by_kind, None) or next((each for each in _KINDS if each in location.lower()), "other")


def _position(name: str) -> str:
    """Such as "3F", "M" or "2A". Any other name stands as it is."""
    if not (found := _POSITION.fullmatch(name)):
        return name
    return f"{int(found[1])}{found[2][0].upper()}" if found[1] else "M"


def _along(position: str) -> tuple[int, int]:
    """Names that say nothing of place keep the report's order, after those that do."""
    if found := re.fullmatch(r"(\d{1,3})([FA])|M", position):
        return 0, int(found[1] or 0) * (-1 if found[2] == "A" else 1)
    return 1, 0


def _across(strake: str) -> tuple[int, int]:
    """How far it is from the stringer plate, the keel or the sheerstrake."""
    words = strake.lower()
    if number := re.search(r"(\d{1,3}) ?(?:st|nd|rd|th)\b", words):
        return 0, int(number[1])
    if letter := re.search(r"strake ([a-z])\b|\b([a-z])[ -]strake", words):
        return 0, ord(letter[1] or letter[2]) - ord("a") + 1
    if number := re.search(r"strake (?:no\.? ?)?(\d{1,3})\b", words):
        return 0, int(number[1])
    if "bilge" in words:
        return 2, 0
    return (0, 0) if any(word in words for word in ("stringer", "keel", "sheer")) else (1, 0)


def _laid_out(plating: str, cells: dict[tuple[str, str], dict[str, list[Plate]]]) -> Expansion:
    positions = sorted(dict.fromkeys(position for plates in cells.values() for position in plates), key=_along)
    order = sorted(cells, key=lambda each: _across(each[0]), reverse=plating == "bottom")
    port, middle, starboard = ([each for each in order if each[1] in sides] for sides in (("P",), ("C", ""), ("S",)))
    across = port + middle + (starboard[::-1] if plating in ("deck", "bottom") else starboard)
    strakes = [
        Strake(_PLATING.sub("", location), side, [cells[location, side].get(position, []) for position in positions])
        for location, side in across
    ]
    return Expansion(plating, _TITLES[plating], positions, strakes)

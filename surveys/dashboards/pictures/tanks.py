"""A plan of the spaces, from their frames, sides and arrangements. It is a diagram, and not to scale."""

import datetime
import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from django.db.models import Count

from fleet.ships.models import Ship, Space
from rulecore.diminution import Verdict
from surveys.dashboards.briefs import coating_states
from surveys.dashboards.stops import Stop

WIDTH = 1100
_MARGIN, _LETTER_WIDTH = 4, 6.6
# From the centreline outward, each with its share of the breadth.
_SHARES = {
    "centre": 5,
    "": 5,
    "wing": 4,
    "deep": 3,
    "hopper": 1.4,
    "topside": 1.6,
    "double_side": 1.4,
    "double_hull": 1.4,
}
_NARROW_KINDS = (Space.Kind.PIPE_TUNNEL, Space.Kind.CHAIN_LOCKER)
Box = tuple[float, float, float, float]


@dataclass
class SpaceState:
    """`steel` is the worst class verdict among its members, and `members` how many have it."""

    space: Space
    coating: str
    steel: str
    members: int
    boxes: list[Box] = field(default_factory=list)


def space_states(ship: Ship, stop: Stop) -> list[SpaceState]:
    coatings = coating_states(ship.inspections.standing(stop.ended_on or datetime.date.max))
    verdicts: dict[int, Counter[int]] = defaultdict(Counter)
    faces = ship.assessments.governing(stop.steel_day).values_list("member__space_1", "member__space_2", "verdict")
    for first, second, verdict, members in faces.annotate(Count("id")):
        for space in {first, second}:
            verdicts[space][verdict] += members
    states = []
    for space in ship.spaces.all():
        worst = max(verdicts[space.pk], default=0)
        coating = coatings[space.pk][1] if space.pk in coatings else "no_data"
        states.append(
            SpaceState(space, coating, Verdict(worst).code if worst else "no_data", verdicts[space.pk][worst])
        )
    return states


def tank_plan(states: Sequence[SpaceState]) -> dict[str, Any]:
    """The double bottom is a level of its own. A space with no frames is listed apart."""
    placed = [
        each
        for each in states
        if each.space.aft_frame is not None and (each.space.fore_frame or 0) > each.space.aft_frame
    ]
    frames = sorted({frame or 0 for each in placed for frame in (each.space.aft_frame, each.space.fore_frame)})
    levels = []
    for name, height, below in (("Tanks and holds", 190, False), ("Double bottom", 84, True)):
        if level := [each for each in placed if (each.space.arrangement == "double_bottom") == below]:
            _divide(level, frames, height)
            levels.append({"name": name, "height": height, "outline": _outline(height), "spaces": level})
    return {"width": WIDTH, "levels": levels, "unplaced": [each for each in states if not each.boxes]}


def _divide(level: list[SpaceState], frames: list[int], height: int) -> None:
    """Between each pair of bulkheads, the spaces there share the breadth."""

    def x(frame: int) -> float:
        return round(_MARGIN + (WIDTH - 2 * _MARGIN) * (frame - frames[0]) / (frames[-1] - frames[0]), 1)

    def share(each: SpaceState) -> float:
        return 1.8 if each.space.kind in _NARROW_KINDS else _SHARES.get(each.space.arrangement, 5)

    outward = {arrangement: at for at, arrangement in enumerate(_SHARES)}
    level = sorted(level, key=lambda each: outward.get(each.space.arrangement, 0))
    for aft, fore in pairwise(frames):
        here = [each for each in level if (each.space.aft_frame or 0) <= aft and fore <= (each.space.fore_frame or 0)]
        port, centre, starboard = (
            [each for each in here if each.space.side in sides] for sides in (("P",), ("C", ""), ("S",))
        )
        # With nothing on the centreline, neither side reaches across it.
        wings = [sum(map(share, side)) for side in (port, starboard)]
        scale = (height - 2 * _MARGIN) / ((sum(map(share, here)) if centre else 2 * max(wings)) or 1)
        top = _MARGIN if centre else height / 2 - scale * wings[0]
        for each in (*port[::-1], *centre, *starboard):
            box = (x(aft), round(top, 1), x(fore), round(top := top + scale * share(each), 1))
            if each.boxes and each.boxes[-1][1::2] == box[1::2]:
                box = (each.boxes.pop()[0], *box[1:])
            each.boxes.append(box)


def _outline(height: int) -> str:
    left, right, top, foot, middle = _MARGIN, WIDTH - _MARGIN, _MARGIN, height - _MARGIN, height / 2
    bow, stern = right - 0.55 * height, left + 0.3 * height
    return (
        f"M{left},{top + height / 8} Q{left},{top} {stern},{top} H{bow} Q{right},{top + 2} {right},{middle} "
        f"Q{right},{foot - 2} {bow},{foot} H{stern} Q{left},{foot} {left},{foot - height / 8} Z"
    )


def shape_of(state: SpaceState, mark: str) -> dict[str, Any]:
    """Its polygon, and as much of its name as fits beside the mark of its state."""
    edge = [corner for left, top, right, _ in state.boxes for corner in ((left, top), (right, top))]
    edge += [corner for left, _, right, foot in state.boxes[::-1] for corner in ((right, foot), (left, foot))]
    left, top, right, foot = max(state.boxes, key=lambda box: (box[2] - box[0]) * min(box[3] - box[1], 20))
    words = re.sub(r"^No\.? ?", "", state.space.name).split()
    initials = "".join(word + " " if word.isdigit() else word[0].upper() for word in words)
    names = (f"{mark} {name}" for name in (" ".join(words), initials))
    label = next((name for name in names if len(name) * _LETTER_WIDTH < right - left - 6), mark)
    return {
        "points": " ".join(f"{x},{y}" for x, y in edge),
        "x": f"{(left + right) / 2:.1f}",
        "y": f"{(top + foot) / 2:.1f}",
        "label": label,
    }

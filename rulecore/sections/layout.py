"""From rows to the steel of the whole section: arcs as chords, halves mirrored, stiffeners stood on their plates."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from rulecore.sections.plates import JOIN_M, Plate

Point = tuple[float, float]

_SAGITTA_M = 0.001
_MOST_CHORDS = 24


@dataclass(frozen=True)
class Strip:
    """The plating of one row on one side of the ship."""

    plate: int
    side: str
    points: tuple[Point, ...]


@dataclass(frozen=True)
class Foot:
    """Where a stiffener stands. `normal` runs up its web, and `tangent` the way that an angle's face points."""

    strip: int
    order: int
    side: str
    point: Point
    normal: Point
    tangent: Point


@dataclass
class Layout:
    strips: list[Strip] = field(default_factory=list)
    feet: list[Foot] = field(default_factory=list)


def lay_out(plates: Sequence[Plate], *, half: bool, deck_m: float) -> Layout:
    """Stiffeners face, unless told otherwise, the centreline at half the depth. Arcs bulge away from there."""
    layout, centre = Layout(), (0.0, deck_m / 2)
    for index, plate in enumerate(plates):
        line = _line(plate, centre)
        stands = list(_stands(plate, line, centre)) if plate.stiffener_count else []
        on_centreline = all(abs(y) < JOIN_M for y, _ in line)
        for sign in (1, -1) if half and not on_centreline else (1,):
            strips = {}
            for points in _by_side([(sign * y + 0.0, z) for y, z in line]):
                side = _side(max((y for y, _ in points), key=abs))
                strips[side] = len(layout.strips)
                layout.strips.append(Strip(index, side, tuple(points)))
            for order, ((y, z), (ny, nz), (ty, tz)) in enumerate(stands):
                side = _side(sign * y)
                if sign == 1 or side != "C":
                    strip = strips.get(side, len(layout.strips) - 1)
                    layout.feet.append(Foot(strip, order, side, (sign * y, z), (sign * ny, nz), (sign * ty, tz)))
    return layout


def _side(y_m: float) -> str:
    return "C" if abs(y_m) < JOIN_M else "P" if y_m > 0 else "S"


def _left(plate: Plate) -> Point:
    return (plate.z1_m - plate.z2_m) / plate.chord_m, (plate.y2_m - plate.y1_m) / plate.chord_m


def _line(plate: Plate, centre: Point) -> list[Point]:
    start, end = (plate.y1_m, plate.z1_m), (plate.y2_m, plate.z2_m)
    if not plate.radius_m:
        return [start, end]
    radius, sweep, hand = max(plate.radius_m, plate.chord_m / 2), plate.arc_rad, _hand(plate, "inward", centre)
    rise, (left_y, left_z) = hand * radius * math.cos(sweep / 2), _left(plate)
    y, z = (start[0] + end[0]) / 2 + rise * left_y, (start[1] + end[1]) / 2 + rise * left_z
    first = math.atan2(start[1] - z, start[0] - y)
    chords = min(_MOST_CHORDS, max(2, math.ceil(sweep / math.sqrt(8 * _SAGITTA_M / radius))))
    angles = [first + hand * sweep * at / chords for at in range(1, chords)]
    return [start, *((y + radius * math.cos(angle), z + radius * math.sin(angle)) for angle in angles), end]


def _hand(plate: Plate, facing: str, centre: Point) -> int:
    """1 if that way is to the left on going from the first end to the second, else -1."""
    y, z = (plate.y1_m + plate.y2_m) / 2, (plate.z1_m + plate.z2_m) / 2
    out = -1.0 if y < -JOIN_M else 1.0
    ways = {
        "inward": (centre[0] - y, centre[1] - z),
        "outward": (y - centre[0], z - centre[1]),
        "up": (0.0, 1.0),
        "down": (0.0, -1.0),
        "inboard": (-out, 0.0),
        "outboard": (out, 0.0),
        "port": (1.0, 0.0),
        "starboard": (-1.0, 0.0),
    }
    left = _left(plate)
    # A plate that points at the centre has no inward face.
    leanings = (left[0] * ways[way][0] + left[1] * ways[way][1] for way in (facing, "down", "port"))
    return 1 if next(leaning for leaning in leanings if abs(leaning) > 1e-3) > 0 else -1


def _stands(plate: Plate, line: list[Point], centre: Point) -> Iterator[tuple[Point, Point, Point]]:
    hand, chords = _hand(plate, plate.stiffener_facing or "inward", centre), len(line) - 1
    for station in plate.stiffener_stations_m():
        along = min(max(station / plate.breadth_m, 0.0), 1.0) * chords
        at = min(int(along), chords - 1)
        (y1, z1), (y2, z2) = line[at : at + 2]
        length = math.hypot(y2 - y1, z2 - z1)
        ty, tz = (y2 - y1) / length, (z2 - z1) / length
        yield (y1 + (y2 - y1) * (along - at), z1 + (z2 - z1) * (along - at)), (-hand * tz, hand * ty), (ty, tz)


def _by_side(line: list[Point]) -> list[list[Point]]:
    if not (line[0][0] * line[-1][0] < 0 and min(abs(line[0][0]), abs(line[-1][0])) >= JOIN_M):
        return [line]
    at = next(at for at, (one, other) in enumerate(pairwise(line)) if one[0] * other[0] <= 0)
    (y1, z1), (y2, z2) = line[at : at + 2]
    crossing = (0.0, z1 + (z2 - z1) * y1 / (y1 - y2))
    return [[*line[: at + 1], crossing], [crossing, *line[at + 1 + (abs(y2) < 1e-9) :]]]

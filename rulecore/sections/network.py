"""How the plating hangs together: nodes wherever plates meet or a stiffener stands, and the edges between them."""

import math
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np

from rulecore.sections.layout import Layout, Point
from rulecore.sections.plates import JOIN_M, MAX_SEGMENTS

# An end that stops short by up to the first is joined; up to the second it is reported as a gap.
CLOSED_GAP_M = 0.1
REPORTED_GAP_M = 0.5
_MOST_NEIGHBOURS = 50_000


class TooIntricate(ValueError):
    """More pieces or crossings than any ship's section has."""


class Edge(NamedTuple):
    strip: int
    start_node: int
    end_node: int
    start: Point
    end: Point

    @property
    def length_m(self) -> float:
        return math.dist(self.start, self.end)

    def turned(self) -> "Edge":
        return Edge(self.strip, self.end_node, self.start_node, self.end, self.start)


class LooseEnd(NamedTuple):
    """A plate's end that met nothing, and the nearest other strip if there is one close by."""

    strip: int
    point: Point
    neighbour: int | None
    gap_m: float


@dataclass
class Network:
    edges: list[Edge] = field(default_factory=list)
    foot_nodes: list[int] = field(default_factory=list)
    loose_ends: list[LooseEnd] = field(default_factory=list)
    overlaps_m: dict[tuple[int, int], float] = field(default_factory=dict)


class _Nodes:
    def __init__(self) -> None:
        self._known: dict[Point, int] = {}
        self._grid: dict[tuple[int, int], list[Point]] = {}

    def at(self, point: Point) -> int:
        if point not in self._known:
            y, z = math.floor(point[0] / JOIN_M), math.floor(point[1] / JOIN_M)
            cells = product((y - 1, y, y + 1), (z - 1, z, z + 1))
            near = [other for cell in cells for other in self._grid.get(cell, ()) if math.dist(other, point) <= JOIN_M]
            self._known[point] = self._known[near[0]] if near else len(self._known)
            if not near:
                self._grid.setdefault((y, z), []).append(point)
        return self._known[point]


def connect(layout: Layout) -> Network:
    """Finds T-junctions and crossings part-way along plates. Raises TooIntricate."""
    network, nodes = Network(), _Nodes()
    segments = [
        Edge(index, nodes.at(start), nodes.at(end), start, end)
        for index, strip in enumerate(layout.strips)
        for start, end in pairwise(strip.points)
    ]
    segments = [segment for segment in segments if segment.start_node != segment.end_node]
    if len(segments) > MAX_SEGMENTS:
        raise TooIntricate
    # For each segment, its nodes and how far along it they lie, from 0 to 1.
    cuts = [{segment.start_node: 0.0, segment.end_node: 1.0} for segment in segments]
    _cut_where_they_meet(segments, cuts, nodes, network)
    if sum(map(len, cuts)) - len(cuts) > MAX_SEGMENTS:
        raise TooIntricate
    _close_gaps(segments, cuts, nodes, network)

    of_strip = defaultdict(list)
    for index, segment in enumerate(segments):
        of_strip[segment.strip].append(index)
    for foot in layout.feet:
        node = nodes.at(foot.point)
        if of_strip[foot.strip]:
            (_, along), index = min((_nearest(foot.point, segments[index]), index) for index in of_strip[foot.strip])
            node = _cut(segments[index], cuts[index], along, node)
        network.foot_nodes.append(node)

    for segment, cut in zip(segments, cuts, strict=True):
        if list(cut) == [segment.start_node, segment.end_node]:
            network.edges.append(segment)
            continue
        stops = [(node, _point(segment, cut[node])) for node in sorted(cut, key=cut.__getitem__)]
        network.edges += [Edge(segment.strip, one, other, a, b) for (one, a), (other, b) in pairwise(stops)]
    return network


def _point(segment: Edge, along: float) -> Point:
    (y1, z1), (y2, z2) = segment.start, segment.end
    return y1 + (y2 - y1) * along, z1 + (z2 - z1) * along


def _nearest(point: Point, segment: Edge) -> tuple[float, float]:
    """The distance to the segment, and how far along it the nearest point lies."""
    (y, z), (y1, z1), (y2, z2) = point, segment.start, segment.end
    along = min(max(((y - y1) * (y2 - y1) + (z - z1) * (z2 - z1)) / ((y2 - y1) ** 2 + (z2 - z1) ** 2), 0.0), 1.0)
    return math.dist(point, _point(segment, along)), along


def _cut(segment: Edge, cut: dict[int, float], along: float, node: int) -> int:
    """Put a node on the segment, unless it has one there already. Returns whichever stands there."""
    close = JOIN_M / 2 / segment.length_m
    node = next((other for other, at in cut.items() if abs(at - along) <= close), node)
    cut.setdefault(node, along)
    return node


def _neighbours(segments: list[Edge], margin_m: float) -> list[list[int]]:
    """The pairs of segments, of different strips, whose bounding boxes come within the margin."""
    table = np.array([(segment.strip, *segment.start, *segment.end) for segment in segments]).reshape(-1, 5).T
    near = table[0, :, None] < table[0]
    for low, high in zip(np.minimum(table[1:3], table[3:]), np.maximum(table[1:3], table[3:]), strict=True):
        reaches = low[:, None] <= high + margin_m
        near &= reaches & reaches.T
    if np.count_nonzero(near) > _MOST_NEIGHBOURS:
        raise TooIntricate
    return np.argwhere(near).tolist()


def _cut_where_they_meet(segments: list[Edge], cuts: list[dict[int, float]], nodes: _Nodes, network: Network) -> None:
    for one, other in _neighbours(segments, JOIN_M):
        if _only_share_an_end(segments[one], segments[other]):
            continue
        touching = []
        for this, that in ((one, other), (other, one)):
            segment = segments[this]
            for node, point in ((segment.start_node, segment.start), (segment.end_node, segment.end)):
                if node in cuts[that]:
                    touching.append(point)
                elif (nearest := _nearest(point, segments[that]))[0] <= JOIN_M:
                    cuts[that][node] = nearest[1]
                    touching.append(point)
        if not touching:
            _cut_at_crossing(segments[one], segments[other], cuts[one], cuts[other], nodes)
        elif (shared_m := max(math.dist(a, b) for a in touching for b in touching)) > 2 * JOIN_M:
            pair = segments[one].strip, segments[other].strip
            network.overlaps_m[pair] = network.overlaps_m.get(pair, 0.0) + shared_m


def _only_share_an_end(one: Edge, other: Edge) -> bool:
    """The usual case, told quickly: they leave the same node in clearly different directions."""
    if one.start_node in (other.start_node, other.end_node):
        sign = 1 if one.start_node == other.start_node else -1
    elif one.end_node in (other.start_node, other.end_node):
        sign = 1 if one.end_node == other.end_node else -1
    else:
        return False
    ay, az = one.end[0] - one.start[0], one.end[1] - one.start[1]
    by, bz = other.end[0] - other.start[0], other.end[1] - other.start[1]
    return sign * (ay * by + az * bz) <= 0 or abs(ay * bz - az * by) > 2 * JOIN_M * max(one.length_m, other.length_m)


def _cut_at_crossing(one: Edge, other: Edge, cut: dict[int, float], other_cut: dict[int, float], nodes: _Nodes) -> None:
    ay, az = one.end[0] - one.start[0], one.end[1] - one.start[1]
    by, bz = other.end[0] - other.start[0], other.end[1] - other.start[1]
    dy, dz = other.start[0] - one.start[0], other.start[1] - one.start[1]
    if cross := ay * bz - az * by:
        along, along_other = (dy * bz - dz * by) / cross, (dy * az - dz * ay) / cross
        if 0 < along < 1 and 0 < along_other < 1:
            node = nodes.at(_point(one, along))
            cut.setdefault(node, along)
            other_cut.setdefault(node, along_other)


def _close_gaps(segments: list[Edge], cuts: list[dict[int, float]], nodes: _Nodes, network: Network) -> None:
    meeting = Counter(node for cut in cuts for node in cut)
    if 1 not in meeting.values():
        return
    nearby = defaultdict(list)
    for one, other in _neighbours(segments, REPORTED_GAP_M):
        nearby[one].append(other)
        nearby[other].append(one)
    strip_nodes: dict[int, set[int]] = defaultdict(set)
    for segment, cut in zip(segments, cuts, strict=True):
        strip_nodes[segment.strip].update(cut)
    for index, segment in enumerate(segments):
        for node, point in ((segment.start_node, segment.start), (segment.end_node, segment.end)):
            if meeting[node] > 1:
                continue
            own = strip_nodes[segment.strip]
            others = [other for other in nearby[index] if own.isdisjoint(strip_nodes[segments[other].strip])]
            (gap_m, along), other = min(
                ((_nearest(point, segments[other]), other) for other in others), default=((math.inf, 0.0), index)
            )
            neighbour = segments[other].strip if gap_m <= REPORTED_GAP_M else None
            network.loose_ends.append(LooseEnd(segment.strip, point, neighbour, gap_m))
            if gap_m <= CLOSED_GAP_M:
                target = _cut(segments[other], cuts[other], along, nodes.at(_point(segments[other], along)))
                cuts[index][target] = cuts[index].pop(node)
                meeting[target] += 2


def pieces(edges: Iterable[Edge]) -> list[list[Edge]]:
    """The edges in groups that hang together, the longest first."""
    leader: dict[int, int] = {}

    def find(node: int) -> int:
        while leader.setdefault(node, node) != node:
            leader[node] = leader[leader[node]]
            node = leader[node]
        return node

    edges, groups = list(edges), defaultdict(list)
    for edge in edges:
        leader[find(edge.start_node)] = find(edge.end_node)
    for edge in edges:
        groups[find(edge.start_node)].append(edge)
    return sorted(groups.values(), key=lambda group: -sum(edge.length_m for edge in group))


def leaving(edges: Iterable[Edge]) -> dict[int, list[tuple[int, Edge]]]:
    """For each node, the edges that meet there, numbered, and turned to point away from it."""
    found = defaultdict(list)
    for index, edge in enumerate(edges):
        found[edge.start_node].append((index, edge))
        found[edge.end_node].append((index, edge.turned()))
    return found


def chains(edges: list[Edge], breaks: Collection[int] = ()) -> list[list[Edge]]:
    """Runs of edges, head to tail, between junctions, free edges and `breaks`. A bare ring is one run."""
    exits, taken, found = leaving(edges), set(), []
    stops = {node for node, ways in exits.items() if len(ways) != 2 or node in breaks}
    for node in sorted(exits, key=lambda node: node not in stops):
        for index, edge in exits[node]:
            run = []
            while index not in taken:
                taken.add(index)
                run.append(edge)
                if edge.end_node not in stops:
                    one, other = exits[edge.end_node]
                    index, edge = other if one[0] == index else one
            if run:
                found.append(run)
    return found

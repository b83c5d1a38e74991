"""Sections for the tests and the benchmark, and the same plates as sectalix takes them."""

import random
from dataclasses import replace
from itertools import pairwise

import sectalix

from rulecore.sections import Plate, build_section, section_properties

TEE = "T 300x10+100x15"


def box(breadth=30.0, depth=16.5, *, deck=15.0, bottom=18.0, side=14.0, **common):
    y, common = breadth / 2, {"yield_mpa": 355} | common
    return [
        Plate("Bottom", -y, 0, y, 0, bottom, **common),
        Plate("Port side", y, 0, y, depth, side, **common),
        Plate("Deck", y, depth, -y, depth, deck, **common),
        Plate("Starboard side", -y, depth, -y, 0, side, **common),
    ]


def stiffened_box(profile=TEE, counts=(39, 21, 39, 21), **changes):
    """As it stands, the net section of the worked example for ClassNK Annex 5.4."""
    plates = box(**{"deck": 14, "bottom": 17, "side": 12.75, "span_mm": 3000, "stiffener": profile} | changes)
    return [replace(plate, stiffener_count=count) for plate, count in zip(plates, counts, strict=True)]


def changed(plates, row, **changes):
    return [replace(plate, **changes) if at == row else plate for at, plate in enumerate(plates)]


def as_built(plates, **options):
    section = build_section(plates, **options)
    return section, section.thickness_mm("as_built")


def properties_of(plates, **options):
    return section_properties(*as_built(plates, **options))


def part_index(section, name, side="P"):
    return next(at for at, part in enumerate(section.parts) if (part.name, part.side) == (name, side))


def cellular(seed, across, up, *, wings=False):
    """A skewed grid of cells, with some inner walls left out and no symmetry. `wings` adds open branches."""
    chance = random.Random(seed)
    nodes = {
        (i, k): (
            40 * (i / across - 0.5) + (chance.uniform(-8, 8) / across if 0 < i < across else 0),
            20 * k / up + (chance.uniform(-4, 4) / up if 0 < k < up else 0),
        )
        for i in range(across + 1)
        for k in range(up + 1)
    }
    lines = [(nodes[i, k], nodes[i + 1, k]) for i in range(across) for k in range(up + 1)]
    for i in range(across + 1):
        walls = pairwise(nodes[i, k] for k in range(up + 1))
        lines += [wall for wall in walls if i in (0, across) or chance.random() < 0.8]
    if wings:
        lines += [((20, 20), (22, 20)), ((-20, 0), (-21, -0.4)), (nodes[1, up], (nodes[1, up][0], 21))]
    return [Plate(f"Plate {at}", *a, *b, chance.randint(10, 28), yield_mpa=315) for at, (a, b) in enumerate(lines)]


def in_sectalix(plates, *, mixed=False):
    """In metres, so that its shear flow is in kN/m."""
    segments = [
        sectalix.Segment(sectalix.Node(p.y1_m, p.z1_m), sectalix.Node(p.y2_m, p.z2_m), p.thickness_mm / 1000)
        for p in plates
    ]
    return (sectalix.MixedSection if mixed else sectalix.ClosedSection)(segments)


def peak_flow(flow):
    """The flow is a parabola along a segment, so three values fix its greatest."""
    start, middle, end = (flow.q_at_xi(at) for at in (0.0, 0.5, 1.0))
    bend = 2 * (start - 2 * middle + end)
    crest = (start - end + bend) / (2 * bend) if bend else 0
    return max(abs(start), abs(end), abs(flow.q_at_xi(min(max(crest, 0.0), 1.0))))

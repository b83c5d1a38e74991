import math
from dataclasses import asdict, replace

import numpy as np
import pytest

from rulecore.errors import NeedsInput
from rulecore.sections import Plate, section_properties, shear_flow
from tests.rulecore.sections.shapes import (
    as_built,
    box,
    cellular,
    changed,
    in_sectalix,
    part_index,
    peak_flow,
    properties_of,
    stiffened_box,
)

UNIFORM = box(20, 10, deck=20, bottom=20, side=10)


def test_a_box_in_closed_form():
    found = asdict(properties_of(UNIFORM))
    inertia, sideways = 2 * 0.4 * 5**2 + 2 * 0.01 * 10**3 / 12, 2 * 0.1 * 10**2 + 2 * 0.02 * 20**3 / 12
    assert found.pop("zone_area_m2") == pytest.approx({"deck": 0.4, "neutral_axis": 0.2, "bottom": 0.4})
    assert found.pop("flange_area_m2") == pytest.approx({"deck": 0.4, "bottom": 0.4})
    assert list(found.values()) == pytest.approx(
        [1, 5, inertia, sideways, inertia / 5, inertia / 5, sideways / 10, 0.2, 5]
    )


@pytest.mark.parametrize(
    ("thicknesses", "expected"),
    [
        ((15, 18, 14, 11, 16), (2.0400, 7.8860, 107.851, 12.5205, 13.6763)),
        ((14, 17, 12.75, 10, 15), (1.8907, 7.8573, 100.340, 11.6098, 12.7703)),
        ((13.5, 17, 13, 10, 15), (1.8840, 7.7902, 99.400, 11.4124, 12.7596)),
    ],
    ids=["gross", "net50", "gauged"],
)
def test_the_example_for_classnk_with_its_stiffeners_on_the_plate_line(thicknesses, expected):
    deck, bottom, side, web, face = thicknesses
    stiffener_mm2 = 300 * web + 100 * face
    plates = box(deck=deck + 39 * stiffener_mm2 / 30_000, bottom=bottom + 39 * stiffener_mm2 / 30_000, side=side)
    plates += [Plate("Lump", 14.9, 0.75 * at, 15.1, 0.75 * at, stiffener_mm2 / 100) for at in range(1, 22)]
    found = properties_of(plates)
    figures = found.area_m2, found.neutral_axis_m, found.inertia_m4, found.modulus_deck_m3, found.modulus_bottom_m3
    assert figures == pytest.approx(expected, rel=3e-5)


def test_the_example_for_abs():
    found = properties_of(
        [
            Plate("Deck", 5, 16, 15, 16, 28 + 12),
            Plate("Bottom", 0, 0, 15, 0, 18),
            Plate("Inner bottom", 0, 1.8, 15, 1.8, 17),
            Plate("Side", 15, 0, 15, 16, 16),
            Plate("Longitudinals", 0, 0.9, 15, 0.9, 10),
        ],
        half=True,
    )
    figures = found.area_m2, found.neutral_axis_m, found.inertia_m4, found.modulus_deck_m3, found.modulus_bottom_m3
    assert figures == pytest.approx((2.6620, 6.793, 127.5344, 13.8525, 18.7733), rel=1e-4)


def test_stiffeners_count_where_they_stand():
    found = properties_of(stiffened_box(counts=(39, 0, 39, 0), deck=16, bottom=16, side=12))
    tee = 0.003 * ((8.25 - 0.158) ** 2 + 0.3**2 / 12) + 0.0015 * (8.25 - 0.3155) ** 2
    assert found.inertia_m4 == pytest.approx(2 * 0.48 * 8.25**2 + 2 * 0.012 * 16.5**3 / 12 + 78 * tee)


@pytest.mark.parametrize("backwards", [False, True])
def test_a_tube_of_arcs_in_closed_form(backwards):
    ends = [((0, 0), (5, 5)), ((5, 5), (0, 10))]
    plates = [Plate(f"Arc {a}", *(b + a if backwards else a + b), 20, radius_m=5) for a, b in ends]
    section, thickness = as_built(plates, half=True)
    found = section_properties(section, thickness)
    assert (found.area_m2, found.inertia_m4) == pytest.approx((math.tau * 5 * 0.02, math.pi * 5**3 * 0.02), rel=1e-3)
    assert shear_flow(section, thickness, 1000).max_mpa == pytest.approx(2 / (math.tau * 5 * 0.02), rel=1e-3)


@pytest.mark.parametrize(
    ("changes", "area_m2"),
    [
        ({"effectiveness": 0.5}, 0.8),
        ({"opening_m": 5}, 0.9),
        ({"opening_m": 5, "effectiveness": 0.5}, 0.75),
        ({"carries": "shear"}, 0.6),
    ],
)
def test_openings_and_partly_effective_members(changes, area_m2):
    assert properties_of(changed(UNIFORM, 2, **changes)).area_m2 == pytest.approx(area_m2)


@pytest.mark.parametrize(
    ("name", "trunk", "counts"),
    [("Girder", True, True), ("Hatch coaming", None, True), ("Hatch coaming", False, False)],
)
@pytest.mark.parametrize("height_m", [0.2, 2])
def test_the_lever_of_a_coaming_counts_only_when_it_is_greater(name, trunk, counts, height_m):
    found = properties_of([*box(), Plate(name, 7, 16.5, 7, 16.5 + height_m, 20, trunk=trunk)])
    to_top = (16.5 + height_m - found.neutral_axis_m) * 0.94667
    lever = to_top if counts and height_m == 2 else 16.5 - found.neutral_axis_m
    assert (found.deck_lever_m, found.modulus_deck_m3) == pytest.approx((lever, found.inertia_m4 / lever), rel=1e-5)


def test_port_and_starboard_may_differ():
    section, thickness = as_built(UNIFORM)
    thickness[part_index(section, "Deck", "S")] = 10
    found = section_properties(section, thickness)
    assert (found.area_m2, found.neutral_axis_m) == pytest.approx((0.9, 4 / 0.9))
    # The centroid moves 0.5/0.9 m to port, and the far side governs.
    assert found.modulus_side_m3 == pytest.approx(found.inertia_horizontal_m4 / (10 + 0.5 / 0.9))


@pytest.mark.parametrize("missing", [0, -1, math.nan])
def test_a_part_with_no_thickness_is_named(missing):
    section, thickness = as_built(UNIFORM)
    thickness[part_index(section, "Port side")] = missing
    with pytest.raises(NeedsInput, match="Port side"):
        section_properties(section, thickness)


def test_the_shear_example_for_classnk():
    found = properties_of(box())
    assert (found.inertia_m4, found.neutral_axis_m) == pytest.approx((77.484, 7.739), abs=5e-4)
    assert shear_flow(*as_built(box()), -44_843).max_mpa == pytest.approx(103.7, abs=0.05)


def test_shear_in_a_box_includes_the_stiffeners():
    section, thickness = as_built(stiffened_box("FB 200x20", (39, 0, 39, 0), deck=16, bottom=16, side=12))
    flange = 0.48 * 8.25 + 39 * 0.004 * 8.142
    inertia = 2 * (0.48 * 8.25**2 + 39 * 0.004 * 8.142**2) + 2 * 0.012 * 16.5**3 / 12
    found = shear_flow(section, thickness, 50_000)
    assert found.max_mpa == pytest.approx(50 * (flange + 0.012 * 8.25**2) / (inertia * 0.024))
    assert found.part_mpa[part_index(section, "Deck")] == pytest.approx(50 * flange / (inertia * 0.032))


def test_an_open_section():
    channel = [Plate("Bottom", 0, 0, 10, 0, 10), Plate("Side", 10, 0, 10, 10, 10)]
    inertia = 0.2 * 2.5**2 + 0.2 * (2.5**2 + 100 / 12)
    assert shear_flow(*as_built(channel, half=True), 1000).max_mpa == pytest.approx(7.5**2 / 2 / inertia)


@pytest.mark.parametrize("short_m", [0, 0.004])
def test_junctions_part_way_along_a_plate_are_found(short_m):
    through = [*box(), Plate("Bulkhead", 5, short_m, 5, 16.5, 12), Plate("Tank top", -15, 2, 15 - short_m, 2, 16)]
    nodes = {0: [(5, 0)], 1: [(15, 2)], 2: [(5, 16.5)], 3: [(-15, 2)], 4: [(5, 2)], 5: [(5, 2)]}
    split = []
    for row, plate in enumerate(changed(changed(through, 4, z1_m=0), 5, y2_m=15)):
        [(y, z)] = nodes[row]
        split += [replace(plate, y2_m=y, z2_m=z), replace(plate, y1_m=y, z1_m=z)]
    flows = in_sectalix(split).calculate_shear_flow(0.0, 40_000.0).segment_flows
    expected = max(peak_flow(flow) / plate.thickness_mm for flow, plate in zip(flows, split, strict=True))
    assert shear_flow(*as_built(through), 40_000).max_mpa == pytest.approx(expected, rel=1e-3)


def test_a_small_gap_is_closed_and_a_large_one_is_not():
    def side_mpa(gap_m):
        section, thickness = as_built([*box(), Plate("Bulkhead", 0, gap_m, 0, 16.5, 14)])
        return shear_flow(section, thickness, 40_000).part_mpa[part_index(section, "Port side")]

    assert side_mpa(0.05) == pytest.approx(side_mpa(0), rel=0.005)
    # Two webs then do the work of three.
    assert side_mpa(0.3) == pytest.approx(1.5 * side_mpa(0), rel=0.03)


def test_members_that_carry_only_shear_or_only_bending():
    def stresses(carries):
        section, thickness = as_built([*UNIFORM, Plate("Bulkhead", 0, 0, 0, 10, 10, carries=carries)])
        found = shear_flow(section, thickness, 1000).part_mpa
        return found[part_index(section, "Port side")], found[part_index(section, "Bulkhead", "C")]

    inertia = 20 + 2 * 0.01 * 1000 / 12
    # Zero twist in one cell: q/2 runs round deck, side and bottom (l/t = 2), and q up the bulkhead (l/t = 1).
    open_flow = (2 * 0.5 * 10 / 20 + (1 + 0.01 * 25 / 3) * 10 / 10) / inertia
    assert stresses("shear")[1] == pytest.approx(1000 * 2 * open_flow / 4 / 10)
    assert stresses("bending") == pytest.approx((100 * (1 + 0.125) / inertia, 0))


def test_shear_is_not_worked_past_a_detached_bulkhead():
    with pytest.raises(NeedsInput, match="Bulkhead"):
        shear_flow(*as_built([*box(), Plate("Bulkhead", 0, 1, 0, 15, 14)]), 1000)


@pytest.mark.parametrize("seed", range(12))
def test_generated_sections_agree_with_sectalix(seed):
    plates = cellular(seed, 2 + seed % 5, 1 + seed % 3, wings=seed % 2 == 1)
    section, thickness = as_built(plates, deck_m=20)
    ours, theirs = section_properties(section, thickness), in_sectalix(plates, mixed=seed % 2 == 1)
    figures = ours.area_m2, ours.neutral_axis_m, ours.inertia_m4, ours.inertia_horizontal_m4
    assert figures == pytest.approx((theirs.area, theirs.cy, theirs.Ix, theirs.Iy), rel=1e-9)

    flows = theirs.calculate_shear_flow(0.0, 50_000.0).segment_flows
    by_row = np.zeros(len(plates))
    np.maximum.at(by_row, [part.plate for part in section.parts], shear_flow(section, thickness, 50_000).part_mpa)
    expected = [peak_flow(flow) / plate.thickness_mm for flow, plate in zip(flows, plates, strict=True)]
    assert by_row == pytest.approx(expected, rel=1e-7)

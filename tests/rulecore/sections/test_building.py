import json
import math
from dataclasses import asdict, replace

import pytest

from rulecore.errors import NeedsInput
from rulecore.sections import MAX_PLATES, Plate, build_section, parse_profile, plate_faults, section_properties
from tests.rulecore.sections.shapes import TEE, as_built, box, changed, part_index, stiffened_box

HALF_BULK_CARRIER = [
    Plate(name, *ends, 16, grade="AH32")
    for name, ends in {
        "A": (0, 0, 14, 0),
        "B": (14, 0, 16, 2),
        "C": (16, 2, 16, 6),
        "D": (16, 6, 16, 14),
        "E": (16, 14, 16, 20),
        "F": (16, 20, 8, 20.5),
        "G": (16, 14, 8, 19.5),
        "H": (8, 19.5, 8, 20.5),
        "I": (0, 2, 12, 2),
        "J": (12, 2, 16, 6),
        "K": (0, 0, 0, 2),
    }.items()
]


def problems(plates, **options):
    return [(found.level, found.plates, found.message) for found in build_section(plates, **options).problems]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("T 300x10+100x15", ("tee", 300, 10, 100, 15)),
        ("t300 × 11,5 + 100 × 15 mm", ("tee", 300, 11.5, 100, 15)),
        ("300*10/100*15 (T)", ("tee", 300, 10, 100, 15)),
        ("T 315x100x10/15", ("tee", 300, 10, 100, 15)),
        ("L 250x90x10/15", ("angle", 235, 10, 90, 15)),
        ("250X90X10X15 I.A.", ("angle", 235, 10, 90, 15)),
        ("L 150x90x12", ("angle", 138, 12, 90, 12)),
        ("L 400x11.5+100x16", ("angle", 400, 11.5, 100, 16)),
        ("FB 150x12", ("flat", 150, 12, 0, 0)),
        ("Flat bar 12x150", ("flat", 150, 12, 0, 0)),
    ],
)
def test_profiles_are_read_as_people_write_them(text, expected):
    assert tuple(asdict(parse_profile(text)).values()) == expected


def test_a_bulb_is_its_equivalent_angle():
    # t_f = 200/9.2 - 2, b_f = 10 + 200/6.7 - 2; and below 120 mm, a = 1.1 + 20²/3000.
    assert tuple(asdict(parse_profile("HP 200x10")).values())[1:] == pytest.approx((180.26, 10, 37.85, 19.74), abs=0.01)
    assert parse_profile("HP 100x8").face_breadth_mm == pytest.approx(25.81, abs=0.01)


@pytest.mark.parametrize(
    "text",
    ["300x10", "T 300x10", "FB 0.15x0.012", "L 250x10x90x15", "HP 10x200", "Z 200x10", "FB 1 50x12", "T 0x0+0x0"],
)
def test_a_doubtful_profile_is_refused(text):
    with pytest.raises(ValueError, match="Write it in millimetres"):
        parse_profile(text)


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"y2_m": 15000}, "y2_m", "looks like millimetres"),
        ({"thickness_mm": 0.018}, "thickness_mm", "looks like metres"),
        ({"thickness_mm": math.nan}, "thickness_mm", "outside"),
        ({"span_mm": 3}, "span_mm", "looks like metres"),
        ({"effectiveness": 80}, "effectiveness", "share"),
        ({"yield_mpa": 36}, "yield_mpa", "unit"),
        ({"grade": "AH32"}, "yield_mpa", "315"),
        ({"y2_m": -15}, "y2_m", "same point"),
        ({"radius_m": 2}, "radius_m", "cannot join"),
        ({"opening_m": 30}, "opening_m", "whole"),
        ({"corrosion_mm": 14, "voluntary_mm": 3}, "corrosion_mm", "no plate"),
        ({"stiffener_corrosion_mm": 10}, "stiffener_corrosion_mm", "no stiffener"),
        ({"stiffener": ""}, "stiffener", "not given"),
        ({"stiffener_spacing_mm": 800}, "stiffener_count", "do not fit"),
        ({"stiffener_facing": "outboard"}, "stiffener_facing", "along it"),
    ],
)
def test_a_fault_in_a_row_is_named_and_stops_the_calculation(changes, field, words):
    plates = changed(stiffened_box(), 0, **changes)
    assert words in plate_faults(plates[0])[field]
    section = build_section(plates)
    assert [(error.plates, words in error.message) for error in section.errors] == [((0,), True)]
    with pytest.raises(NeedsInput):
        section_properties(section, [])


def test_a_sound_section_has_no_problems_and_its_rows_survive_json():
    plates = stiffened_box()
    assert problems(plates) == []
    assert [Plate(**row) for row in json.loads(json.dumps([asdict(plate) for plate in plates]))] == plates


def test_limits_on_rows_and_stiffeners():
    strips = [Plate(f"S{at}", 15, 0.025 * at + 0.02, 15.2, 0.025 * at + 0.02, 10) for at in range(MAX_PLATES - 3)]
    assert not build_section(box() + strips[1:]).errors
    assert "600 rows" in build_section(box() + strips).errors[0].message
    crowded = [Plate(f"D{z}", -50, z, 50, z, 10, stiffener=TEE, stiffener_count=500) for z in range(1, 8)]
    assert not build_section(box() + crowded[:6]).errors
    assert "3,000 stiffeners" in build_section(box() + crowded).errors[0].message


def test_a_mesh_of_crossings_is_refused():
    mesh = [Plate(f"H{at}", -15, at / 10, 15, at / 10, 10) for at in range(100)]
    mesh += [Plate(f"V{at}", at / 10, 0, at / 10, 16, 10) for at in range(100)]
    assert "pieces between junctions" in build_section(mesh).errors[0].message


def test_a_half_given_as_whole_and_a_whole_given_as_half():
    assert "half section" in build_section(HALF_BULK_CARRIER).errors[0].message
    assert "both sides" in build_section(box(), half=True).errors[0].message


@pytest.mark.parametrize(("overlap_m", "level"), [(0.04, "warning"), (0.06, "error"), (5, "error")])
def test_overlaps_name_both_rows(overlap_m, level):
    plates = [*changed(box(), 1, z2_m=8), Plate("Upper side", 15, 8 - overlap_m, 15, 16.5, 14, yield_mpa=355)]
    [(found, rows, message)] = problems(plates)
    assert (found, rows) == (level, (1, 4))
    assert f"overlap by {overlap_m:.3f} m" in message


@pytest.mark.parametrize(
    ("gap_m", "words"), [(0.009, None), (0.09, "taken as joined"), (0.11, "No shear passes"), (0.6, "free edge")]
)
def test_gaps_name_both_rows(gap_m, words):
    plates = [*changed(box(), 1, z2_m=8), Plate("Upper side", 15, 8 + gap_m, 15, 16.5, 14, yield_mpa=355)]
    found = [(level, rows, words in message) for level, rows, message in problems(plates)]
    assert found == ([("warning", (1, 4), True)] if words else [])


@pytest.mark.parametrize("deck_m", [5, 18, 16500])
def test_an_impossible_deck_height_is_an_error(deck_m):
    assert "cannot be at" in build_section(box(), deck_m=deck_m).errors[0].message


def test_roles_are_inferred_from_geometry_alone_and_say_so():
    section = build_section(HALF_BULK_CARRIER, half=True)
    assert (section.deck_m, section.breadth_m, section.problems) == (20, 32, [])

    def rows(**wanted):
        [(name, value)] = wanted.items()
        return "".join(sorted({part.name for part in section.parts if getattr(part, name) == value}))

    assert [rows(zone=zone) for zone in ("deck", "neutral_axis", "bottom")] == ["EFGH", "D", "ABCIJK"]
    assert [rows(flange="deck"), rows(flange="bottom"), rows(group="Side shell plating")] == ["F", "A", "CDE"]
    assert "20 m" in section.notes[0]
    assert "the zone of 11" in section.notes[1]


def test_a_bulkhead_level_with_a_seam_is_not_the_side_shell():
    section = build_section([*HALF_BULK_CARRIER, Plate("Wall", 4, 2, 4, 10, 12)], half=True)
    assert section.parts[part_index(section, "Wall")].group == "Wall plating"


def test_what_a_row_states_is_not_inferred():
    section = build_section(changed(box(), 1, zone="deck", flange="bottom", group="Wind and water"))
    part = section.parts[part_index(section, "Port side")]
    assert (part.zone, part.flange, part.group) == ("deck", "bottom", "Wind and water")


@pytest.mark.parametrize(
    "upper",
    [
        [Plate("Side", 15, 0, 15, 16.8, 14), Plate("Deck", 15, 16.5, 0, 17, 14)],
        [Plate("Side", 15, 0, 15, 16.5, 14), Plate("Deck", 17, 16.5, 0, 16.5, 14)],
        [
            Plate("Side", 15, 0, 15, 15.5, 14),
            Plate("Gunwale", 15, 15.5, 14, 16.5, 14, radius_m=1),
            Plate("Deck", 14, 16.5, 0, 16.5, 14),
        ],
        [
            Plate("Side", 15, 0, 15, 16.5, 14),
            Plate("Deck", 15, 16.5, 12, 16.5, 14),
            Plate("Wall", 12, 16.5, 12, 20, 8),
            Plate("Roof", 16, 20, 0, 20, 8),
        ],
    ],
    ids=["sheer strake standing proud", "overhanging deck", "rounded gunwale", "superstructure"],
)
def test_the_deck_at_side_is_found(upper):
    assert build_section([Plate("Bottom", 0, 0, 15, 0, 18), *upper], half=True).deck_m == 16.5


def test_parts_are_named_and_sided_as_a_gauging_firm_would():
    plates = [
        Plate("Keel", -1, 0, 1, 0, 20, stiffener="HP 200x10", stiffener_count=1, stiffener_name="Keel longitudinal"),
        Plate("Deck", 9, 9, 0, 9, 9, stiffener=TEE, stiffener_count=2, stiffener_first=3),
        Plate("Bulkhead", 0, 0, 0, 9, 12),
        Plate("Side", 9, 0, 9, 9, 12),
    ]
    assert [(part.name, part.side, part.kind) for part in build_section(plates).parts] == [
        ("Keel", "S", "plate"),
        ("Keel", "P", "plate"),
        ("Deck", "P", "plate"),
        ("Bulkhead", "C", "plate"),
        ("Side", "P", "plate"),
        ("Keel longitudinal 1", "C", "web"),
        ("Deck longitudinal 3 web", "P", "web"),
        ("Deck longitudinal 3 face plate", "P", "face"),
        ("Deck longitudinal 4 web", "P", "web"),
        ("Deck longitudinal 4 face plate", "P", "face"),
    ]


def test_keys_are_unique_and_outlast_changes_to_other_rows():
    plates = stiffened_box()
    before = build_section(plates).parts
    assert len({part.key for part in before}) == len(before)
    after = build_section([Plate("Deck", -15, 8, 15, 8, 10), *changed(plates, 0, stiffener_count=9)]).parts
    assert {(part.key, part.points) for part in before if part.plate} <= {(part.key, part.points) for part in after}


def test_a_stiffener_on_the_centreline_is_not_mirrored():
    plates = changed(HALF_BULK_CARRIER, 0, stiffener="FB 150x12", stiffener_count=2, stiffener_offset_mm=0)
    assert [part.side for part in build_section(plates, half=True).parts if part.kind == "web"] == ["C", "P", "S"]


@pytest.mark.parametrize(
    ("facing", "tip_m"), [("", 14.843), ("outward", 15.157), ("port", 15.157), ("inboard", 14.843)]
)
def test_stiffeners_stand_on_the_face_of_the_plate(facing, tip_m):
    section = build_section(changed(box(), 1, stiffener="FB 150x12", stiffener_count=1, stiffener_facing=facing))
    assert section.parts[-1].points[-1] == pytest.approx((tip_m, 8.25))


def test_thickness_states():
    additions = {"corrosion_mm": 3, "voluntary_mm": 1, "stiffener_corrosion_mm": 2, "stiffener_voluntary_mm": 0.5}
    section, _ = as_built([replace(plate, **additions) for plate in stiffened_box()])
    chosen = [part_index(section, f"Deck{name}") for name in ("", " longitudinal 1 web", " longitudinal 1 face plate")]
    found = [section.thickness_mm(state)[chosen].tolist() for state in ("as_built", "gross", "net50", "net")]
    assert found == [[14, 10, 15], [13, 9.5, 14.5], [11.5, 8.5, 13.5], [10, 7.5, 12.5]]
    assert section.additions_known
    assert not build_section(stiffened_box(corrosion_mm=3)).additions_known


def test_a_flange_takes_its_weakest_steel():
    section = build_section(changed(stiffened_box(), 2, stiffener_grade="AH32"))
    assert (section.yield_deck_mpa, section.yield_bottom_mpa) == (315, 355)

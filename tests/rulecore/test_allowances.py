"""Expected figures are from KR Guidance Part 1 (2025), Annex 1-5, Table 1, or are worked by hand."""

from decimal import Decimal
from fractions import Fraction
from math import ceil

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rulecore.allowances import Allowance, shipped_tables
from rulecore.diminution import Band, Criteria, Verdict, judge
from rulecore.members import MemberKind


@pytest.mark.parametrize(
    ("text", "base_um", "limit_um"),
    [
        ("20 %", 16_000, 12_800),
        ("20 % + 1 mm", 16_000, 11_800),
        ("1 mm", 6000, 5000),
        ("the greater of 20 % and 1.5 mm", 7000, 5500),
        ("the greater of 20 % and 1.5 mm", 7500, 6000),
        ("the greater of 20 % and 1.5 mm", 8000, 6400),
        ("20 % + 1 mm, at most 30 %", 8000, 5600),
        ("20 % + 1 mm, at most 30 %", 10_000, 7000),
        ("20 % + 1 mm, at most 30 %", 12_000, 8600),
        ("12.5 %", 10_001, 8751),
        ("20 %", 0, 0),
        ("2.5 mm", 2000, 0),
    ],
)
def test_limits(text, base_um, limit_um):
    allowance = Allowance.parse(text)
    assert str(allowance) == text
    assert allowance.limit_um(base_um) == limit_um
    assert type(allowance.limit_um(base_um)) is int
    assert allowance.limit_um(np.array([base_um, 0])).tolist() == [limit_um, 0]


@given(st.integers(100, 5000), st.integers(0, 3000), st.integers(7000, 200_000))
def test_no_part_of_a_micrometre_is_allowed(hundredths_pct, fixed_um, base_um):
    exact = base_um - Fraction(hundredths_pct, 10_000) * base_um - fixed_um
    assert Allowance(Decimal(hundredths_pct) / 100, Decimal(fixed_um) / 1000).limit_um(base_um) == ceil(exact)


@pytest.mark.parametrize(
    ("text", "as_built_um", "readings"),
    [
        ("20 %", 16_000, {13_600: "acceptable", 13_500: "substantial", 12_800: "substantial", 12_700: "renew"}),
        ("2 mm", 15_000, {13_500: "acceptable", 13_400: "substantial", 13_000: "substantial", 12_900: "renew"}),
    ],
)
def test_verdicts_on_and_around_the_limit(text, as_built_um, readings):
    figures = (as_built_um, Allowance.parse(text).limit_um(as_built_um), Band.LAST_QUARTER, False, 0)
    found = judge(np.array(list(readings)), Criteria(*(np.array([figure]) for figure in figures)))
    assert [Verdict(code).code for code in found] == list(readings.values())


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("20%", "20 %"),
        (" 20 per cent ", "20 %"),
        ("２０％", "20 %"),
        ("1,5mm", "1.5 mm"),
        ("max. 2 mm", "2 mm"),
        ("1 MM plus 20%", "20 % + 1 mm"),
        ("(20 % of original thickness) + 1.0 mm", "20 % + 1 mm"),
        ("max(25%, 2.5mm)", "the greater of 25 % and 2.5 mm"),
        ("max(25%,2.5mm)", "the greater of 25 % and 2.5 mm"),
        ("Greater of 20% or 1.5 mm", "the greater of 20 % and 1.5 mm"),
        ("20% or 1.5 mm, whichever is greater.", "the greater of 20 % and 1.5 mm"),
    ],
)
def test_reads_what_people_type(typed, meant):
    assert str(Allowance.parse(typed)) == meant


@pytest.mark.parametrize(
    "typed",
    [
        *("", "20", "0 %", "0.2 %", "80 %", "12.8 mm", "-20 %", "20 % - 1 mm", "20 % 1 mm", "20 % or 1.5 mm"),
        *("lesser of 20 % and 1.5 mm", "20 % + 5 %", "1e9 %", "NaN", "20-25 %", "#", "20 %, at most 10 %", "1 in"),
    ],
)
def test_refuses_what_is_absurd_or_ambiguous(typed):
    with pytest.raises(ValueError, match=r"Write|Give|must"):
        Allowance.parse(typed)


@pytest.mark.parametrize(
    ("kinds", "class_1", "class_2"),
    [
        (
            "deck_plating sheerstrake deck_longitudinal side_shell bilge_plating bottom_plating keel",
            "20 %",
            "20 % + 1 mm",
        ),
        ("tank_bulkhead topside_plating hopper_plating inner_bottom", "20 %", "20 % + 1 mm"),
        ("floor bottom_girder deck_girder primary_web primary_face_plate", "20 %", "25 %"),
        (
            "lower_deck superstructure cross_deck watertight_bulkhead hatch_cover hatch_coaming stiffener",
            "25 %",
            "30 %",
        ),
        ("hold_frame upper_frame_bracket lower_frame_bracket", "max(20 %, 1.5 mm)", "max(25 %, 2.5 mm)"),
    ],
)
def test_kr_table_1(kinds, class_1, class_2):
    for number, printed in enumerate((class_1, class_2, "1 mm"), start=1):
        rows = shipped_tables()[f"kr-2025-class-{number}"].rows
        assert {rows[MemberKind(kind)] for kind in kinds.split()} == {Allowance.parse(printed)}


@pytest.mark.parametrize("name", ["kr-2025-class-1", "kr-2025-class-2"])
@pytest.mark.parametrize("kind", ["longitudinal_bulkhead", "inner_side", "lower_stool"])
def test_a_kind_under_two_rows_takes_the_stricter_at_every_thickness(name, kind):
    rows, base_um = shipped_tables()[name].rows, np.arange(4000, 40_000, 500)
    either = (rows[other].limit_um(base_um) for other in (MemberKind.TANK_BULKHEAD, MemberKind.WATERTIGHT_BULKHEAD))
    assert (rows[MemberKind(kind)].limit_um(base_um) == np.maximum(*either)).all()


def test_what_the_tables_say_of_themselves():
    tables = shipped_tables()
    assert [str(tables[f"kr-2025-class-{number}"].local) for number in (1, 2, 3)] == ["30 %", "35 %", "1 mm"]
    for name, table in tables.items():
        assert table.clause.confirmed == table.on_rule_thickness == name.startswith("kr-")
        assert MemberKind.OTHER not in table.rows
        assert table.scope
    assert MemberKind.INNER_BOTTOM not in tables["abs-single-bottom-tanker"].rows
    bottoms = [str(table.rows[MemberKind.BOTTOM_PLATING]) for name, table in tables.items() if name.startswith("abs")]
    assert bottoms == ["20 %", "25 %", "25 %"]

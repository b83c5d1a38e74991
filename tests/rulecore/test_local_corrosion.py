"""Expected values are worked by hand from section 8 of UR Z10.2 and Z10.4, UR S31.2.5 and KR's Annex 1-5."""

from dataclasses import replace
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rulecore.allowances import shipped_tables
from rulecore.diminution import Verdict
from rulecore.local_corrosion import LocalFinding, LocalKind, judge_local
from rulecore.members import MemberKind, OwnRule
from tests.rulecore.builders import member, ship

TANKER, BULKER, OLDER = ship("oil_tanker", "csr_ot"), ship(rules="csr_h"), ship()
PLATE = member("inner_bottom", as_built_um=21_000, voluntary_um=1000, breadth_mm=160)
KR = shipped_tables()["kr-2025-class-1"]
TABLE = (KR.local, KR.clause)

PITS = LocalFinding(LocalKind.PITTING, 15_000, 18_000, Decimal(10))
EDGE = LocalFinding(LocalKind.EDGE, 15_000, 18_000, extent_mm=20)
GROOVE = LocalFinding(LocalKind.GROOVING, 15_000, extent_mm=20)
RIM = LocalFinding(LocalKind.OPENING_EDGE, 15_000, extent_mm=50, reference_mm=400)


def result(finding, scantling=PLATE, vessel=TANKER, general_um=16_000, table=None, **changes):
    return judge_local(replace(finding, **changes), scantling, vessel, general_limit_um=general_um, table_local=table)


def around(limit_um, finding, *args, **changes):
    return [result(finding, *args, **changes, least_um=limit_um + step).verdict.code for step in (-1, 0, 1)]


@pytest.mark.parametrize("vessel", [TANKER, BULKER])
@pytest.mark.parametrize(
    ("finding", "scantling", "general_um", "limit_um"),
    [
        (PITS, PLATE, 16_000, 14_000),  # 0.7 × 20
        (PITS, PLATE, 14_500, 13_500),  # t_ren - 1
        (EDGE, PLATE, 16_000, 14_000),
        (EDGE, PLATE, 14_500, 13_500),
        (GROOVE, PLATE, 16_000, 15_000),  # 0.75 × 20
        (GROOVE, PLATE, 15_000, 14_500),  # t_ren - 0.5
        (GROOVE, replace(PLATE, as_built_um=9000), 5500, 6000),
        (RIM, PLATE, 16_000, 15_000),
    ],
)
def test_csr_least_thickness(vessel, finding, scantling, general_um, limit_um):
    assert around(limit_um, finding, scantling, vessel, general_um, TABLE) == ["renew", "acceptable", "acceptable"]
    found = result(finding, scantling, vessel, general_um)
    assert found.limit_um == limit_um
    assert found.clause.document == ("IACS UR Z10.4" if vessel is TANKER else "IACS UR Z10.2")


@pytest.mark.parametrize("finding", [PITS, EDGE])
def test_csr_average(finding):
    found = [result(finding, average_um=um).verdict.code for um in (15_999, 16_000, 16_499, 16_500)]
    assert found == ["renew", "substantial", "substantial", "acceptable"]


@pytest.mark.parametrize(
    ("finding", "within", "beyond"),
    [
        (PITS, {"intensity_pct": Decimal("19.9")}, {"intensity_pct": Decimal(20)}),
        (EDGE, {"extent_mm": 39}, {"extent_mm": 40}),
        (RIM, {"extent_mm": 80}, {"extent_mm": 81}),
        (replace(RIM, reference_mm=800), {"extent_mm": 100}, {"extent_mm": 101}),
    ],
)
def test_beyond_its_scope_a_finding_is_general_corrosion(finding, within, beyond):
    assert result(finding, **within).verdict == Verdict.ACCEPTABLE
    assert around(16_000, finding, **beyond) == ["renew", "substantial", "substantial"]
    assert "general corrosion" in result(finding, **beyond).working


@pytest.mark.parametrize(("height_mm", "most_mm"), [(160, 24), (400, 30)])
def test_a_wide_groove_is_judged_by_its_average(height_mm, most_mm):
    assert result(GROOVE, reference_mm=height_mm, extent_mm=most_mm).verdict == Verdict.ACCEPTABLE
    wide = replace(GROOVE, reference_mm=height_mm, extent_mm=most_mm + 1)
    found = [result(wide, average_um=um).verdict.code for um in (0, 15_999, 16_000, 16_500)]
    assert found == ["not_assessed", "renew", "substantial", "acceptable"]
    assert result(wide, average_um=18_000, least_um=14_999).verdict == Verdict.RENEW


def test_bulk_carrier_side_structure():
    frame = member("hold_frame", as_built_um=20_000, breadth_mm=400)
    assert around(15_000, PITS, frame, BULKER) == ["renew", "renew", "acceptable"]
    assert around(14_500, PITS, frame, BULKER, 14_500) == ["renew", "acceptable", "acceptable"]
    assert around(15_000, EDGE, frame, BULKER) == ["renew", "renew", "acceptable"]
    shell = member("side_shell", "sea dry_bulk", as_built_um=21_000, voluntary_um=1000)
    assert around(14_700, PITS, shell, BULKER) == ["renew", "renew", "acceptable"]
    clear = member("side_shell", "sea dry_bulk", "clear_of_frames", as_built_um=21_000, voluntary_um=1000)
    assert around(14_000, PITS, clear, BULKER) == ["renew", "acceptable", "acceptable"]
    assert result(PITS, replace(frame, kind=None), BULKER).verdict == Verdict.NOT_ASSESSED


def test_s31_frames_keep_three_quarters():
    frame = member("hold_frame", as_built_um=20_000, own_rule=OwnRule.S31)
    assert around(15_000, GROOVE, frame, OLDER, 16_000, TABLE) == ["renew", "acceptable", "acceptable"]


def test_a_tables_local_allowance():
    plate = member("bottom_plating", as_built_um=20_000)
    assert around(14_000, PITS, plate, OLDER, 16_000, TABLE) == ["renew", "substantial", "substantial"]
    assert around(15_500, PITS, plate, OLDER, 16_000, TABLE) == ["substantial", "acceptable", "acceptable"]
    assert result(PITS, plate, OLDER, 16_000, TABLE, least_um=15_600, average_um=15_999).verdict == Verdict.RENEW
    assert around(16_000, PITS, plate, OLDER) == ["renew", "substantial", "substantial"]


@pytest.mark.parametrize(
    ("found", "words"),
    [
        (result(PITS, least_um=0), "least thickness"),
        (result(PITS, intensity_pct=None), "intensity"),
        (result(PITS, intensity_pct=Decimal("NaN")), "0 to 100"),
        (result(PITS, average_um=0), "average"),
        (result(PITS, least_um=19_000), "cannot be the smaller"),
        (result(PITS, general_um=0), "renewal thickness"),
        (result(PITS, member("keel")), "as-built"),
        (result(GROOVE, extent_mm=0), "breadth"),
        (result(GROOVE, replace(PLATE, breadth_mm=0)), "web height"),
        (result(RIM, reference_mm=0), "opening"),
        (result(PITS, member(), OLDER, 0, TABLE), "as-built"),
        (result(PITS, PLATE, OLDER, 0), "renewal thickness"),
        (
            result(PITS, PLATE, OLDER, 16_000, TABLE, least_um=17_000, average_um=0, intensity_pct=Decimal(40)),
            "average",
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_missing_is_named(found, words):
    assert found.verdict == Verdict.NOT_ASSESSED
    assert words in found.working.partition("Enter")[2]


def test_known_figures_that_fail_renew_whatever_is_missing():
    assert result(PITS, least_um=13_999, intensity_pct=None, average_um=0).verdict == Verdict.RENEW
    assert result(PITS, member("keel"), average_um=15_999).verdict == Verdict.RENEW
    assert result(GROOVE, general_um=0, least_um=5999).verdict == Verdict.RENEW


UM = st.sampled_from([0, 5000, 14_000, 15_000, 16_000, 18_000, 21_000])
MM = st.sampled_from([0, 20, 120, 400])


@given(
    st.builds(LocalFinding, st.sampled_from(LocalKind), UM, UM, st.none() | st.decimals(0, 100, places=0), MM, MM),
    st.builds(
        member, st.sampled_from(["", *MemberKind]), as_built_um=UM, own_rule=st.none() | st.sampled_from(OwnRule)
    ),
    st.sampled_from([TANKER, BULKER, OLDER]),
    UM,
    st.sampled_from([None, TABLE]),
)
def test_never_raises_and_never_accepts_without_a_limit(finding, scantling, vessel, general_um, table):
    found = result(finding, scantling, vessel, general_um, table)
    assert found.working
    if found.verdict == Verdict.ACCEPTABLE:
        assert finding.least_um >= found.limit_um > 0

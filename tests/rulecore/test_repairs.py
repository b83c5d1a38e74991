"""Expected values are worked by hand from UR S19.6 b) and UR S31.2.1.2.3; grades are ranked as in UR W11."""

import pytest

from rulecore.errors import NeedsInput
from rulecore.grades import grade_shortfall, parse_grade
from rulecore.members import OwnRule
from rulecore.repairs import least_repair
from tests.rulecore.builders import member, ship


def frame(**fields):
    return member("hold_frame", "", "s31_zone_c", own_rule=OwnRule.S31, **fields)


@pytest.mark.parametrize(
    ("scantling", "limit_um", "least_um"),
    [
        (member(own_rule=OwnRule.S19, net_um=15_000, as_built_um=16_000), 0, 17_500),
        (member(own_rule=OwnRule.S19), 15_500, 17_500),
        (frame(as_built_um=13_000, rule_um=12_000), 0, 13_000),
        (frame(as_built_um=11_000, rule_um=14_000), 0, 12_600),  # 1.2 × 10.5
        (frame(as_built_um=12_000, rule_um=12_000), 11_000, 13_200),
    ],
)
def test_repairs_under_a_rule(scantling, limit_um, least_um):
    repair = least_repair(scantling, ship(), limit_um=limit_um)
    assert repair.um == least_um
    assert repair.clause.confirmed


def test_our_own_method_says_so():
    repair = least_repair(member(as_built_um=16_000, voluntary_um=1000), ship())
    assert (repair.um, repair.clause) == (15_000, None)
    assert "our method" in repair.working


@pytest.mark.parametrize(
    "scantling", [member(), member(as_built_um=16_000, voluntary_um=4000), frame(as_built_um=13_000)]
)
def test_no_least_thickness_from_missing_or_contrary_figures(scantling):
    with pytest.raises(NeedsInput):
        least_repair(scantling, ship(), limit_um=12_000)


@pytest.mark.parametrize(
    ("text", "name", "yield_mpa"),
    [
        *((text, "A", 235) for text in ("A", "Grade A", "gr. a", "KA", "NV A", "LR-A", "AB/A")),
        *((text, "AH36", 355) for text in ("AH36", "ah 36", "KA36", "NV A36", "AH-36", "AH36 TM", "RA36")),
        ("B", "B", 235),
        ("DH32", "DH32", 315),
        ("EH40", "EH40", 390),
        ("NV D27S", "D27S", 265),
        ("EH36 Z35", "EH36 Z35", 355),
    ],
)
def test_reads_grades(text, name, yield_mpa):
    grade = parse_grade(text)
    assert (grade.name, grade.yield_mpa, grade.toughness) == (name, yield_mpa, name[0])


@pytest.mark.parametrize("text", ["", "C", "F", "AH", "BH36", "AH37", "S355", "316L", "ASTM A36", "A/AH36", "AB"])
def test_refuses_other_steels(text):
    with pytest.raises(ValueError, match="Write it as"):
        parse_grade(text)


@pytest.mark.parametrize(
    ("new", "original", "words"),
    [
        *(
            (*pair, "")
            for pair in [("D", "A"), ("KA36", "AH36"), ("AH32", "B"), ("316l", "316 L"), ("S355", ""), ("", "")]
        ),
        ("A", "B", "less tough"),
        ("AH36", "D", "less tough"),
        ("EH32", "AH36", "weaker"),
        ("DH36", "DH36 Z25", "through-thickness"),
        ("A36", "AH36", "ASTM"),
        ("AH32", "A36", "weaker"),
        ("S355", "AH36", "cannot be compared"),
        ("", "A", "not given"),
    ],
)
def test_shortfall(new, original, words):
    shortfall = grade_shortfall(new, original)
    assert words in shortfall if words else shortfall == ""

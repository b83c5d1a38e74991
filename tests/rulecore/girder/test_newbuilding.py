"""The limits are worked from the rule formulas, apart from the code, for L 300, B 50 and Cb 0.8, so that C is 10.75.

UR S7: Z = 10.75 x 300² x 50 x 1.5 = 72.5625 m³. UR S11: I = 3 x 300 x Z = 653.0625 m⁴. The CSR ask 0.9 and 2.7 in place
of 1 and 3: 65.30625 m³ and 587.75625 m⁴, net. The wave moments are +7,353,000 and -7,981,875 kN·m.
"""

from dataclasses import replace

import pytest

from rulecore.girder import GirderRules, StillWater
from rulecore.girder.newbuilding import judge_new_section
from tests.rulecore.girder.ships import TANKER, TANKER_LIMITS, case, changed

PASS, OPEN, FAIL = "acceptable", "not_assessed", "not_acceptable"
NK = replace(TANKER, rules=GirderRules.NK_PART_C)
LOADS = "Modulus at deck for the loads"


def verdicts(ship, **more):
    return {check.subject: check.verdict for check in judge_new_section(ship, case(**more)).checks}


@pytest.mark.parametrize("csr", ["csr_ot", "csr_bc", "csr_h"])
@pytest.mark.parametrize(
    ("subject", "name", "limit"),
    [
        ("Minimum modulus at deck", "modulus_deck_m3", 65.30625),
        ("Minimum modulus at bottom", "modulus_bottom_m3", 65.30625),
        ("Minimum inertia", "inertia_m4", 587.75625),
    ],
)
def test_the_csr_minima_are_on_the_net_section(csr, subject, name, limit):
    ship = replace(TANKER, rules=None, csr=csr)
    found = [
        verdicts(ship, net50=changed(**{name: at}), additions_known=True)[subject] for at in (limit, limit - 0.001)
    ]
    assert found == [PASS, FAIL]


def test_a_csr_section_is_never_acceptable_as_a_whole():
    judgement = judge_new_section(replace(TANKER, csr="csr_h"), case(additions_known=True, still_water=TANKER_LIMITS))
    assert (judgement.verdict, judgement.wanting) == (OPEN, ("Modulus for the loads",))


@pytest.mark.parametrize(("modulus_m3", "verdict"), [(85, OPEN), (65, FAIL)])
def test_without_its_additions_a_csr_section_can_fail_but_not_pass(modulus_m3, verdict):
    found = verdicts(replace(TANKER, csr="csr_ot"), net50=changed(modulus_deck_m3=modulus_m3))
    assert found["Minimum modulus at deck"] == verdict


@pytest.mark.parametrize(
    ("ship", "modulus_m3", "verdict"),
    [(TANKER, 80, PASS), (TANKER, 79.999, FAIL), (NK, 80.001, PASS), (NK, 80, FAIL)],
)
def test_the_modulus_for_the_loads_is_reached_or_for_classnk_exceeded(ship, modulus_m3, verdict):
    """(6,647,000 + 7,353,000) / 175 = 80 m³."""
    assert verdicts(ship, gross=changed(modulus_deck_m3=modulus_m3), still_water=TANKER_LIMITS)[LOADS] == verdict


def test_classnks_minimum_need_only_be_reached():
    found = verdicts(NK, gross=changed(modulus_deck_m3=72.5625), still_water=StillWater(1_000_000, -1_000_000))
    assert set(found.values()) == {PASS}


@pytest.mark.parametrize(("modulus_m3", "verdict"), [(61.65, PASS), (61.63, FAIL)])
def test_sagging_can_govern_and_stronger_steel_needs_less(modulus_m3, verdict):
    """(7,000,000 + 7,981,875) x 0.72 / 175 = 61.640 m³ at deck, and 85.611 m³ in the ordinary steel of the bottom."""
    gross = changed(modulus_deck_m3=modulus_m3, modulus_bottom_m3=85.6)
    found = verdicts(TANKER, gross=gross, yield_deck_mpa=355, still_water=StillWater(1_000_000, -7_000_000))
    assert (found[LOADS], found["Modulus at bottom for the loads"]) == (verdict, FAIL)


@pytest.mark.parametrize(
    "lacking", [{"still_water": None}, {"still_water": StillWater(6_647_000)}, {"x_m": None}, {"yield_deck_mpa": None}]
)
def test_an_unknown_is_not_assessed(lacking):
    assert judge_new_section(TANKER, case(**{"still_water": TANKER_LIMITS} | lacking)).verdict == OPEN


def test_outside_the_midship_part_only_the_loads_count():
    """At 0.2 L the wave moment is half: (6,647,000 + 3,676,500) / 175 = 58.991 m³."""
    gross = changed(modulus_deck_m3=59, modulus_bottom_m3=58.99, inertia_m4=1)
    assert verdicts(TANKER, x_m=60, gross=gross, still_water=TANKER_LIMITS) == {
        LOADS: PASS,
        "Modulus at bottom for the loads": FAIL,
    }

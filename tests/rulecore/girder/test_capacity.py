from dataclasses import replace

import pytest

from rulecore.errors import NeedsInput, OutOfScope
from rulecore.girder import InServiceCriterion, StillWater, assess_girder, required_strength, still_water_capacity
from tests.rulecore.girder.ships import (
    ABS,
    NK,
    RS,
    RS_FLARED,
    RS_RESTRICTED,
    TANKER,
    Z_MC,
    Z_REQ,
    around,
    case,
    changed,
)

NO_WASTAGE = InServiceCriterion("new", modulus_percent=100)


def capacity(ship, deck_m3, bottom_m3=1000, at=0.5, yield_mpa=235, **more):
    return still_water_capacity(
        ship,
        at * ship.rule_length_m,
        modulus_deck_m3=deck_m3,
        modulus_bottom_m3=bottom_m3,
        yield_deck_mpa=yield_mpa,
        yield_bottom_mpa=yield_mpa,
        **more,
    )


def test_a_section_that_has_lost_exactly_a_tenth_still_carries_what_it_was_built_for():
    for found in (capacity(TANKER, Z_REQ), capacity(TANKER, 1000, Z_REQ)):
        assert (found.hog_knm, found.sag_knm, found.meets_minimum) == (6_647_000, -6_018_125, True)
    assert capacity(TANKER, Z_REQ - 1e-6).hog_knm < 6_647_000


def test_it_is_the_moment_at_which_the_verdict_turns():
    found, worn = capacity(TANKER, 70.3), changed(flanges={"deck": 1}, modulus_deck_m3=70.3)
    for hog_knm, sag_knm, verdict in [(-0.01, 0.01, "passed"), (0.01, 0.01, "failed"), (-0.01, -0.01, "failed")]:
        limits = StillWater(found.hog_knm + hog_knm, found.sag_knm + sag_knm)
        assert assess_girder(TANKER, case(worn, still_water=limits)).verdict == verdict


@pytest.mark.parametrize("ship", [NK, ABS, RS_FLARED, replace(RS_FLARED, reversal_factor=1.01), RS_RESTRICTED])
@pytest.mark.parametrize("at", [0.2, 0.5, 0.8])
def test_it_turns_each_societys_requirement_round(ship, at):
    found = capacity(ship, 20, at=at)
    for limits in (StillWater(found.hog_knm, 0), StillWater(0, found.sag_knm)):
        required = required_strength(ship, at * ship.rule_length_m, limits, 235, 235)
        assert 0.9 * required.modulus_deck_m3 == pytest.approx(20)


def test_z_mc_is_a_floor_amidships():
    for value, verdict in around(Z_MC):
        assert capacity(TANKER, value).meets_minimum == (verdict == "passed")
        assert capacity(TANKER, 1000, value).meets_minimum == (verdict == "passed")
    assert capacity(TANKER, 50, at=0.2).meets_minimum


def test_a_section_that_cannot_carry_the_wave_alone_gets_no_envelope():
    found = capacity(TANKER, 30)
    assert found.hog_knm < 0 < found.sag_knm


# These were worked at the newbuilding stress, from moduli rounded as shown.
@pytest.mark.parametrize(
    ("ship", "deck_m3", "hog_knm", "sag_knm"),
    [
        (ABS, 13.8525, 1_679_045, -1_574_492),
        (ABS, 12.4423, 1_362_652, -1_258_099),
        (RS, 2.6, 274_786, -252_209),
        (RS, 2.4, 229_914, -207_338),
    ],
)
def test_with_no_wastage_allowed_it_is_the_newbuilding_capacity(ship, deck_m3, hog_knm, sag_knm):
    found = capacity(ship, deck_m3, yield_mpa=315, criterion=NO_WASTAGE)
    assert (found.hog_knm, found.sag_knm) == pytest.approx((hog_knm, sag_knm), rel=1e-5)


def test_a_lenient_criterion_never_raises_it():
    assert capacity(TANKER, Z_REQ, criterion=InServiceCriterion("own", modulus_percent=80)).hog_knm == 6_647_000


def test_an_esp_tanker_is_worked_by_the_iacs_rules_whatever_its_own():
    assert capacity(replace(TANKER, rules=None), Z_REQ).hog_knm == 6_647_000


def test_what_cannot_be_worked():
    with pytest.raises(OutOfScope, match="CSR"):
        capacity(replace(TANKER, csr="csr_ot"), 80)
    with pytest.raises(NeedsInput, match="modulus at deck"):
        capacity(TANKER, float("nan"))

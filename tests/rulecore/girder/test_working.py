"""The calculation report can be checked line by line: each formula, read as it is printed, gives its value."""

import math
import random
import re
from dataclasses import fields, replace

import pytest

from rulecore.girder import (
    InServiceCriterion,
    StillWater,
    assess_girder,
    required_strength,
    shipped_criteria,
    still_water_capacity,
    wave_loads,
)
from tests.rulecore.girder.ships import (
    ABS,
    NK,
    RS_FLARED,
    RS_LIMITS,
    RS_RESTRICTED,
    TANKER,
    TANKER_LIMITS,
    case,
    changed,
)

SHIPS = [
    TANKER,
    replace(TANKER, rule_length_m=380),
    replace(NK, navigation_area="coastal", block_coefficient=0.62, speed_kn=20, flare_area_m2=200, bow_height_m=6),
    ABS,
    replace(RS_FLARED, reversal_factor=1.1),
    replace(RS_RESTRICTED, flare_area_m2=110, bow_height_m=4.5, wave_height_m=5),
]
STEELS = {"yield_deck_mpa": 355, "yield_bottom_mpa": 315}
SPELLINGS = {"×": "*", "−": "-", "²": "**2", "³": "**3", "^": "**", "√L": "L**0.5", "sin beta": "sin(beta)"}


def recomputed(steps):
    known, count = {"sin": lambda degrees: math.sin(math.radians(degrees))}, 0
    for step in steps:
        assert step.symbol and step.formula and math.isfinite(step.value)
        if re.search(r"[×−+|^]| / |^m(in|ax)\(|^\w+$", step.formula) and step.formula != "speed":
            formula = re.sub(r"\|(.*)\|", r"abs(\1)", step.formula)
            for printed, python in SPELLINGS.items():
                formula = formula.replace(printed, python)
            assert eval(formula, known) == pytest.approx(step.value, rel=1e-7), step
            count += 1
        known[step.symbol] = step.value
    return count


@pytest.mark.parametrize("ship", SHIPS)
@pytest.mark.parametrize("at", [0.25, 0.68])
def test_loads_requirements_and_capacity(ship, at):
    x_m = at * ship.rule_length_m
    for result in (wave_loads(ship, x_m), required_strength(ship, x_m, RS_LIMITS, **STEELS)):
        assert recomputed(result.steps) >= 6
        assert all(step.clause for step in result.steps if "×" in step.formula)
    assert recomputed(still_water_capacity(ship, x_m, modulus_deck_m3=9, modulus_bottom_m3=8, **STEELS).steps) >= 10


@pytest.mark.parametrize("ship", [*SHIPS, *(replace(TANKER, csr=csr) for csr in ("csr_ot", "csr_bc", "csr_h"))])
@pytest.mark.parametrize("limits", [TANKER_LIMITS, None])
def test_verdicts(ship, limits):
    criterion = InServiceCriterion("own", modulus_percent=92, flange_percent=85)
    more = {"x_m": ship.rule_length_m / 2, "still_water": limits, "additions_known": True, "criterion": criterion}
    result = assess_girder(ship, case(changed(flanges={"deck": 1.5}), **more, **STEELS))
    assert recomputed(result.steps) >= 4
    for check in result.checks:
        assert check.clause
        if check.limit is not None:
            assert any(step.value in map(pytest.approx, (check.limit, check.limit * 1e6)) for step in result.steps)


def test_whatever_is_lacking_a_verdict_is_given_and_a_pass_rests_on_checks_that_all_passed():
    choose, verdicts = random.Random(4), set()
    for _ in range(600):
        ship = choose.choice(SHIPS)
        numbers = [field.name for field in fields(ship) if isinstance(getattr(ship, field.name), int | float)]
        spoilt = {name: choose.choice([None, 0, -1, math.nan, math.inf]) for name in choose.sample(numbers, 1)}
        section = case(
            changed(flanges={"deck": choose.choice([1.7, 1.4, 0])}, modulus_deck_m3=choose.choice([85, 1, math.nan])),
            x_m=choose.choice([None, 0, 60, 100, math.nan]),
            yield_deck_mpa=choose.choice([None, 0, 235, 315, 460]),
            still_water=choose.choice([None, RS_LIMITS, StillWater(math.inf, None)]),
            additions_known=choose.random() < 0.5,
            criterion=choose.choice([None, *shipped_criteria().values()]),
        )
        result = assess_girder(replace(ship, csr=choose.choice(["", "", "", "csr_ot", "csr_h"]), **spoilt), section)
        verdicts.add(result.verdict)
        deciding = [check for check in result.checks if check.decides]
        if result.verdict == "passed":
            assert deciding and all(check.passed and check.value >= check.limit > 0 for check in deciding)
        else:
            assert result.reasons and all(result.reasons)
    assert verdicts == {"passed", "failed", "not_assessed"}

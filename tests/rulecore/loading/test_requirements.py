"""Expected values are read from UR S1.1-S1.2.1, UR S1A.1, ClassNK 3.8.1.1, ABS 3-2-A2 and the Register's 1.4.8."""

from dataclasses import replace
from datetime import date

import pytest

from rulecore.loading.requirements import requirements
from tests.rulecore.loading.manuals import TANKER

# The displacement is 1.025 x 80 x 10 x 5 x 0.5 = 2050 t, of which 30 % is 615 t.
FERRY = {"ship_type": "ro_ro", "rule_length_m": 80, "breadth_m": 10, "draught_m": 5, "block_coefficient": 0.5}
OLD = {"contracted_on": date(1998, 6, 30)}


@pytest.mark.parametrize(
    ("particulars", "manual", "instrument"),
    [
        ({}, True, True),
        ({"ship_type": "gas_carrier", "rule_length_m": 100}, True, True),
        ({"ship_type": "gas_carrier", "rule_length_m": 99.9}, True, False),
        ({"ship_type": "chemical_tanker", "rule_length_m": 110, "category": "II"}, True, True),
        ({"rule_length_m": 119.9, "category": "II"}, True, False),
        ({"rule_length_m": 120, "category": "II"}, True, True),
        ({"rule_length_m": 110}, True, True),
        ({"rule_length_m": 65}, True, False),
        ({"rule_length_m": 64.9}, None, None),
        ({"rule_length_m": None}, None, None),
        ({"ship_type": "general_cargo"}, True, None),
        ({"ship_type": "general_cargo", "category": "I"}, True, True),
        (FERRY | {"category": "II", "deadweight_t": 615}, False, False),
        (FERRY | {"category": "II", "deadweight_t": 616}, True, False),
        (FERRY | {"category": "II", "deadweight_t": 615, "rule_length_m": 90}, True, False),
        (FERRY | {"category": "II"}, None, False),
        (FERRY | {"deadweight_t": 615}, None, False),
        (FERRY | {"category": "II", "deadweight_t": 615, "society": "abs"}, True, False),
        (FERRY | {"category": "II", "deadweight_t": 615, "society": "nk"}, True, False),
        ({"contracted_on": date(1998, 7, 1)}, True, True),
        (OLD, None, None),
        ({"contracted_on": None}, None, None),
        ({"contracted_on": None, "csr": "csr_ot"}, True, True),
        (OLD | {"society": "abs"}, None, None),
        (OLD | {"society": "rs", "rule_length_m": 60}, True, False),
        (OLD | {"ship_type": "bulk_carrier", "hull_construction": "single", "rule_length_m": 150}, True, True),
        (OLD | {"ship_type": "ore_carrier", "rule_length_m": 150}, None, True),
        (OLD | {"ship_type": "ore_carrier", "rule_length_m": 149.9}, None, None),
        (OLD | {"ship_type": "ore_carrier", "rule_length_m": 148, "society": "abs"}, None, True),
        ({"society": "nk", "rule_length_m": 98, "load_line_length_m": 100, "category": "II"}, True, True),
        ({"society": "nk", "load_line_length_m": 99.9}, True, False),
    ],
)
def test_who_needs_a_manual_and_an_instrument(particulars, manual, instrument):
    needs = requirements(replace(TANKER, **particulars))
    assert (needs.manual.required, needs.instrument.required) == (manual, instrument)

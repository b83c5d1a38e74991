from datetime import date

import pytest

from rulecore.construction import (
    Alteration,
    Newbuilding,
    RuleSet,
    contract_date,
    conversion_date,
    is_major_conversion,
    propose_edition,
)
from rulecore.errors import NeedsInput
from tests.rulecore.construction.ships import exact, ship


@pytest.mark.parametrize(
    ("society", "ship_type", "length_m", "contracted_on", "rules"),
    [
        ("lr", "oil_tanker", 150, "2006-03-31", "iacs"),
        ("lr", "oil_tanker", 150, "2006-04-01", "csr_ot"),
        ("lr", "oil_tanker", 149.999, "2006-04-01", "iacs"),
        ("lr", "oil_tanker", 150, "2015-06-30", "csr_ot"),
        ("nk", "oil_tanker", 150, "2015-07-01", "csr_h"),
        ("lr", "bulk_carrier", 90, "2006-04-01", "csr_bc"),
        ("lr", "bulk_carrier", 89.999, "2006-04-01", "iacs"),
        ("abs", "bulk_carrier", 90, "2015-07-01", "csr_h"),
        ("lr", "ore_carrier", 300, "2020-01-01", "iacs"),
        ("nk", "general_cargo", 90, "2023-07-01", "nk_part_c"),
        ("nk", "general_cargo", 90, "2023-06-30", "iacs"),
        ("nk", "general_cargo", 89.999, "2023-07-01", "iacs"),
        ("abs", "general_cargo", 120, "2006-12-31", "iacs"),
        ("abs", "general_cargo", 120, "2007-01-01", "abs_2007"),
        ("abs", "general_cargo", 120, "2007-12-31", "abs_2007"),
        ("abs", "general_cargo", 120, "2008-01-01", "iacs"),
        ("rs", "bulk_carrier", 149.999, "2016-01-01", "rs_part_ii"),
        ("rs", "bulk_carrier", 150, "2016-01-01", "csr_h"),
        ("rs", "general_cargo", 350, "2016-01-01", "rs_part_ii"),
        ("rs", "general_cargo", 350.001, "2016-01-01", "iacs"),
    ],
)
def test_the_edition_follows_type_length_and_contract(society, ship_type, length_m, contracted_on, rules):
    found = propose_edition(
        ship(None, society=society, ship_type=ship_type, rule_length_m=length_m, contracted_on=contracted_on)
    )
    assert found.rules == rules
    assert found.reason


@pytest.mark.parametrize(
    ("contract", "keel", "delivery", "rules"),
    [
        ("2015-06-30", "2018-01-01", "2020-06-30", "rs_part_ii"),
        ("2015-06-30", "2018-01-01", "2020-07-01", "csr_h"),
        ("2015-06-30", "2018-01-01", None, None),
        (None, "2017-07-01", None, "csr_h"),
        (None, "2017-06-30", "2019-01-01", None),
        (None, "2015-06-30", "2019-01-01", "rs_part_ii"),
    ],
)
def test_the_register_goes_by_three_dates(contract, keel, delivery, rules):
    tanker = ship(
        society="rs", ship_type="oil_tanker", contracted_on=contract, keel_laid_on=keel, delivered_on=delivery
    )
    assert propose_edition(tanker).rules == rules


@pytest.mark.parametrize(
    ("contracted_on", "length_m", "options"),
    [
        ("2024-12-31", 199.9, 2),
        ("2024-12-31", 200, 1),
        ("2025-01-01", 200, 0),
        ("2027-12-31", 199.9, 1),
        ("2028-01-01", 199.9, 0),
    ],
)
def test_the_old_part_c_is_offered_while_it_is_open(contracted_on, length_m, options):
    assert (
        len(propose_edition(ship(society="nk", contracted_on=contracted_on, rule_length_m=length_m)).notes) == options
    )


def test_nothing_is_proposed_without_the_particulars():
    assert propose_edition(Newbuilding("oil_tanker", "lr")).missing == ("rule_length_m", "contracted_on")
    assert propose_edition(Newbuilding("ro_ro")).missing == ("society",)
    assert propose_edition(Newbuilding("ro_ro", "abs")).rules is None


def test_ships_outside_the_csr_form_take_the_societys_rules():
    assert propose_edition(ship(ship_type="oil_tanker", hull_construction="single")).rules == "iacs"
    assert propose_edition(ship(ship_type="bulk_carrier", unrestricted=False)).rules == "iacs"


def test_a_rule_set_names_the_other_packages_rules():
    assert (RuleSet.CSR_H.design_rules, RuleSet.CSR_H.girder_rules) == ("csr_h", None)
    assert (RuleSet.ABS_2007.design_rules, RuleSet.ABS_2007.girder_rules) == (None, "abs_2007")


@pytest.mark.parametrize(
    ("events", "day"),
    [
        ({}, "2014-06-30"),
        ({"option_exercised_on": "2015-06-30"}, "2014-06-30"),
        ({"option_exercised_on": "2015-07-01"}, "2015-07-01"),
        ({"added_on": "2015-02-01", "option_exercised_on": "2016-02-01"}, "2015-02-01"),
        ({"type_changed_on": "2014-09-01"}, "2014-09-01"),
    ],
)
def test_the_contract_date_of_a_series(events, day):
    assert contract_date(date(2014, 6, 30), **exact(events)).day.isoformat() == day


@pytest.mark.parametrize("event", ["added_on", "option_exercised_on", "type_changed_on"])
def test_an_event_before_the_contract_is_refused(event):
    with pytest.raises(ValueError, match="before the contract"):
        contract_date(date(2014, 6, 30), **{event: date(2014, 6, 29)})


def test_only_the_rules_examples_are_sure_to_be_major():
    assert is_major_conversion([Alteration.OTHER, Alteration.DIMENSIONS]).required is True
    assert is_major_conversion([Alteration.OTHER]).required is None


@pytest.mark.parametrize(
    ("dates", "day"),
    [
        ({"contracted_on": "2020-01-15", "begun_on": "2020-03-01", "completed_on": "2023-01-15"}, "2020-01-15"),
        ({"contracted_on": "2020-01-15", "completed_on": "2023-01-16"}, "2023-01-16"),
        ({"begun_on": "2020-01-15", "completed_on": "2022-07-15"}, "2020-01-15"),
        ({"begun_on": "2020-01-15", "completed_on": "2022-07-16"}, "2022-07-16"),
    ],
)
def test_the_date_of_a_conversion(dates, day):
    assert conversion_date(**exact(dates)).day.isoformat() == day


def test_a_conversion_needs_a_start():
    with pytest.raises(NeedsInput):
        conversion_date(completed_on=date(2020, 1, 1))

import pytest

from rulecore.construction import (
    HOLD_POINTS,
    Judgement,
    Newbuilding,
    Standard,
    coating_file_contents,
    construction_file_contents,
    outstanding,
    plans_for_approval,
)
from tests.rulecore.construction.ships import OPEN, ship

TANKER, BULK = {"ship_type": "oil_tanker"}, {"ship_type": "bulk_carrier"}


def required(documents):
    return {document.code: document.required for document in documents}


@pytest.mark.parametrize(
    ("code", "facts", "expected"),
    [
        ("as_built_drawings", {"contracted_on": "2008-01-01"}, True),
        ("as_built_drawings", {"contracted_on": "2007-12-31"}, False),
        ("as_built_drawings", {"contracted_on": None}, None),
        ("transit_register", {"contracted_on": "2021-07-01"}, True),
        ("transit_register", {"contracted_on": "2021-06-30"}, False),
        ("access_manual", TANKER | {"gross_tonnage": 500}, True),
        ("access_manual", TANKER | {"gross_tonnage": 499}, False),
        ("access_manual", BULK | {"gross_tonnage": 20_000, "keel_laid_on": None}, True),
        ("access_manual", BULK | {"gross_tonnage": 19_999}, False),
        ("access_manual", BULK | {"gross_tonnage": None}, None),
        ("access_manual", BULK | {"contracted_on": "2005-01-01", "keel_laid_on": "2006-01-01"}, True),
        ("access_manual", BULK | {"contracted_on": "2005-01-01", "keel_laid_on": "2005-12-31"}, False),
        ("access_manual", {"ship_type": "chemical_tanker"}, None),
        ("access_manual", {}, False),
        ("coating_file", {}, True),
        ("coating_file", {"gross_tonnage": 499}, False),
        ("materials_list", BULK, True),
        ("materials_list", BULK | {"load_line_length_m": 149.999}, False),
        ("materials_list", {"ship_type": "ore_carrier"}, False),
        ("materials_list", TANKER | {"contracted_on": "2016-07-01", "keel_laid_on": None, "delivered_on": None}, True),
        (
            "materials_list",
            TANKER | {"contracted_on": "2016-06-30", "keel_laid_on": None, "delivered_on": "2020-06-30"},
            False,
        ),
        (
            "materials_list",
            TANKER | {"contracted_on": "2016-06-30", "keel_laid_on": None, "delivered_on": "2020-07-01"},
            True,
        ),
        ("renewal_scantlings", BULK | {"load_line_length_m": 100, "rules": "csr_h"}, True),
    ],
)
def test_the_ship_construction_file(code, facts, expected):
    assert required(construction_file_contents(ship(**facts)))[code] is expected


def test_nothing_is_ruled_out_for_a_tanker_that_is_not_described():
    assert set(required(construction_file_contents(Newbuilding("oil_tanker"))).values()) == {None}


def test_a_doubtful_document_is_owed_until_it_is_ruled_out_and_a_required_one_always():
    documents = construction_file_contents(ship(), needs_loading_manual=True)
    held = {document.code for document in documents if document.required} - {"loading_manual"}
    assert set(required(outstanding(documents, held))) == {"loading_manual", "in_water_survey", "door_manuals"}
    assert set(required(outstanding(documents, held, set(required(documents))))) == {"loading_manual"}


def test_the_coating_file_has_a_set_for_each_pspc():
    # The seven items of 3.4.2, the specification of 3.4.1 and the agreement of 3.2.
    assert len(required(coating_file_contents([Standard.PSPC_BALLAST]))) == 9
    assert len(required(coating_file_contents(list(Standard)))) == 18
    assert coating_file_contents([Standard.HARD_COATING]) == []


def test_plans_follow_the_type_and_cite_only_a_book_that_lists_them():
    assert required(plans_for_approval(ship(**BULK)))["hatch_covers"] is True
    assert required(plans_for_approval(ship(**TANKER)))["hatch_covers"] is False
    assert plans_for_approval(ship())[0].clause is None
    assert plans_for_approval(ship("csr_ot", **TANKER))[0].clause.number == "Section 3, 2.2"


def test_the_template_has_the_leak_test_before_the_coating():
    codes = [point.code for point in HOLD_POINTS]
    assert len(set(codes)) == len(codes)
    assert codes.index("leak_test") < codes.index("coating")


def test_a_judgement_with_no_checks_is_not_assessed():
    assert Judgement(()).verdict == OPEN

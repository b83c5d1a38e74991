"""Ways in which a space could pass, or a ship be delivered, without proof; and mistakes that must not bar delivery."""

import datetime

import pytest

from tests.surveys.handover.conftest import Site
from tests.surveys.strength.conftest import refit


@pytest.fixture
def coated(site):
    site.do("tanks/describe", tanks=site.tanks, coated_on="2020-03-15")
    return site


@pytest.mark.parametrize(
    ("method", "figures"),
    [("visual", {}), ("air", {"pressure_kpa": 14}), ("air", {"pressure_kpa": 15, "leaks": None})],
)
def test_a_leak_stands_until_a_proper_leak_test_passes(coated, method, figures):
    coated.test("hydrostatic", head_m=21)
    coated.test("air", "2020-04-01", pressure_kpa=15, leaks=True)
    coated.test(method, "2020-04-02", **figures)
    assert coated.tank() == "not_acceptable"
    coated.test("air", "2020-04-03", pressure_kpa=15)
    assert coated.tank() == "acceptable"


def test_deformation_stands_until_the_structural_test_passes_again(coated):
    coated.test("hydrostatic", head_m=21)
    coated.test("air", "2020-04-01", pressure_kpa=15, deformed=True)
    coated.test("air", "2020-04-02", pressure_kpa=15)
    assert coated.tank() == "not_acceptable"
    coated.test("hydrostatic", "2020-04-03", head_m=21)
    assert coated.tank() == "acceptable"


def test_a_surveyors_decision_does_not_settle_a_leak(site):
    site.do("rules", rules="rs_part_ii", reason="The owner's choice.")
    site.do("tanks/waive", tanks=site.tanks, reason="Tested to the Register's Appendix 1.")
    site.test("air", pressure_kpa=15, leaks=True)
    site.test("air", "2020-03-02", pressure_kpa=15, leaks=None)
    assert site.tank() == "not_acceptable"
    site.test("air", "2020-03-03", pressure_kpa=15)
    assert site.tank() == "acceptable"


def test_a_waiver_falls_when_the_similar_tank_is_found_deformed(coated):
    coated.do("rules", solas="exempt")
    claim = {"ground": "similar_tank", "similar": coated.tanks[0], "segregates_cargo": False}
    coated.do("tanks/waive", tanks=coated.tanks[1:], reason="A pair.", **claim)
    coated.test("air", at=1, pressure_kpa=15)
    coated.test("hydrostatic", head_m=21)
    coated.test("visual", "2020-03-02", deformed=True)
    assert coated.tank(1) == "not_acceptable"


def test_a_double_side_is_never_outside_the_subdivision(coated):
    coated.do("tanks/waive", tanks=coated.tanks, ground="outside_subdivision", reason="To save water.")
    coated.test("air", pressure_kpa=15)
    assert coated.tank() == "not_acceptable"


def test_a_joint_that_leaked_is_proved_again_before_it_is_coated(coated):
    coated.test("air", "2020-02-01", pressure_kpa=15)
    coated.test("air", "2020-02-10", pressure_kpa=15, leaks=True)
    coated.test("hydrostatic", "2020-03-20", head_m=21)
    assert coated.tank() == "not_acceptable"


def test_a_film_that_was_finished_before_the_test_belies_the_date_of_coating(coated, builder):
    builder.film(*[340] * 10, date="2020-02-01", area="B1")
    coated.test("hydrostatic", head_m=21)
    assert coated.tank() == "not_assessed"
    builder.film(340, date="2020-03-20", area="Erection joints")
    assert coated.tank() == "acceptable"


def test_the_yard_does_not_choose_a_lighter_test(site, builder):
    builder.do("tanks/describe", 403, tanks=site.tanks, boundary="weathertight_closure")
    site.test("hydrostatic", head_m=20.4)
    builder.do("tanks/describe", 403, tanks=site.tanks[:1], sea_water=True)
    site.do("tanks/describe", tanks=site.tanks, boundary="deep_tank", sea_water=True)


def test_the_yard_does_not_choose_a_thinner_film(site, builder):
    builder.do("coatings/system", 403, spaces=site.spaces, epoxy=False, nominal_um=100)
    builder.do("coatings/system", 400, spaces=site.spaces, flat_area_m2=0, further_points=1)
    site.do("coatings/system", spaces=site.spaces, epoxy=False, nominal_um=250)
    builder.do("coatings/system", 403, spaces=site.spaces, nominal_um=100)


DAMP = {"date": "2020-03-15", "humidity_pct": 95, "steel_c": 10, "dew_point_c": 10}


def test_a_record_that_fails_once_its_standard_is_settled_raises_an_action(site, builder):
    site.do("rules", international=False)
    builder.do("coatings/climate", spaces=site.spaces[:1], **DAMP)
    assert site.rows("punch-items") == []
    site.do("rules", international=True)
    assert list(site.finish("coatings").deliver(409)["fields"]) == ["punch_list", "coatings"]


def test_a_failing_record_with_no_action_refuses_delivery(site, ship):
    site.finish()
    refit(ship, gross_tonnage=499)
    site.do("coatings/climate", spaces=site.spaces[:1], **DAMP)
    refit(ship, gross_tonnage=500)
    assert list(site.deliver(409)["fields"]) == ["coatings"]
    site.desk.call("patch", f"ships/{ship.pk}/", {"gross_tonnage": 501})
    assert list(site.deliver(409)["fields"]) == ["punch_list"]


def test_the_owner_cannot_replace_the_yards_readings(site, desk_for, owner, time_machine):
    site.finish().deliver()
    time_machine.move_to(datetime.datetime(2020, 8, 1, 12, tzinfo=datetime.UTC))
    Site(desk_for(owner)).film(400, date="2020-06-01", expect=400)
    assert site.film_verdict() == "acceptable"


def test_blocks_are_coated_before_the_keel_is_laid(site, builder):
    builder.film(340, date="2018-11-01", area="B1")
    builder.do("coatings/climate", spaces=site.spaces, **DAMP | {"date": "2018-11-01"})
    builder.film(340, date="2017-12-31", area="B2", expect=400)


def test_a_document_or_a_boundary_entered_by_mistake_is_set_aside(site, builder):
    site.finish()
    builder.submit("A", "lifting_gear", title="Canteen menu")
    builder.do("tanks/add", name="No such door", boundary="shell_door")
    assert site.open_parts() == {"plans", "tests"}
    mistaken = [key for key, status in site.statuses().items() if status == "submitted"]
    site.do("plans/rule-out", documents=mistaken, reason="Sent by mistake.")
    site.do("tanks/remove", 400, tanks=site.tanks[:1], reason="A space.")
    site.do("tanks/remove", tanks=[site.rows("tanks")[-1]["key"]], reason="It is on her sister.")
    assert site.open_parts() == set()
    builder.submit("B", "midship_section")
    site.do("plans/rule-out", 400, documents=["midship_section"], reason="It is required.")


def test_a_surveyor_rules_out_a_loading_manual_only_where_the_rules_leave_it_open(site, ship):
    site.do("plans/rule-out", 400, documents=["loading_manual"], reason="None is needed.")
    site.submit("A", "loading_manual", expect=400)
    refit(ship, rule_length_m=60, load_line_length_m=60)
    assert "loading_manual" in site.open_parts()
    site.do("plans/rule-out", documents=["loading_manual"], reason="None is needed.")
    assert "loading_manual" not in site.open_parts()
    refit(ship, rule_length_m=200, load_line_length_m=204)
    assert "loading_manual" in site.open_parts()


def test_only_a_cargo_tank_has_an_alternative_to_its_coating(site, ship):
    refit(ship, ship_type="oil_tanker", deadweight_t=50_000)
    ship.spaces.filter(side="P").update(kind="cargo_tank")
    site.do("rules", carries_crude=True)
    site.do("coatings/system", spaces=site.spaces, standard="cargo_oil_other")
    (part,) = (each for each in site.now()["progress"] if each["code"] == "coatings")
    assert part["obstacles"] == ["Dry film not shown to be acceptable: Wing (S)."]
    assert part["reservations"][-1].endswith("not checked here: Wing (P).")


def test_the_owner_changes_nothing_that_the_rules_or_a_waiver_rest_on(site, desk_for, owner, ship):
    def change(expect, **particulars):
        desk_for(owner).call("patch", f"ships/{ship.pk}/", particulars, expect)

    refit(ship, ship_type="bulk_carrier")
    change(403, csr="csr_bc")
    change(200, keel_date="2019-01-02")
    site.do("tanks/waive", tanks=site.tanks, ground="sister_ship", reason="As the first ship.")
    change(403, keel_date="2018-01-02")


def test_a_dated_row_with_no_reading_is_named(site):
    assert site.film(340, "n/a", 350)["notes"][0] == "Left out, with a date but no reading: row 3."
    assert "not a number of µm" in site.film("thick", expect=400)["error"]["fields"]["D2"][0]

"""Buckling and ultimate strength."""

import math

import numpy as np
import pytest

from rulecore.errors import NeedsInput
from rulecore.sections import Plate, buckling, curves, section_properties, single_step_sagging, ultimate_moment
from rulecore.sections.elements import divide
from rulecore.sections.panels import Scantlings
from rulecore.sections.stability import critical_stress, longitudinal_elastic_mpa, plate_elastic_mpa, shear_elastic_mpa
from rulecore.sections.ultimate import single_step_moment_knm
from surveys.strength.templates_xlsx import template_plates
from tests.rulecore.sections.shapes import as_built, box, changed, part_index, stiffened_box


def bar(hw, tw, bf=0, tf=0, *, tee=False, span=3000, strength=355):
    return Scantlings(*np.array([hw, tw, bf, tf, tee, span, strength], float))


@pytest.mark.parametrize(
    ("elastic", "strength", "expected"),
    [
        (plate_elastic_mpa(13, 750, 3000), 355, (222.8, 213.6)),
        (plate_elastic_mpa(16, 800, 2400), 315, (296.6, 231.4)),
        (shear_elastic_mpa(13.3, 750, 3000), 355 / math.sqrt(3), (325.9, 172.7)),
        (shear_elastic_mpa(15.2, 2400, 800), 315 / math.sqrt(3), (387.1, 160.5)),
        # 0.9 x 1.05 x (1 + 0.25²)² x 2.1/1.6 x 206000 x (12/800)²
        (plate_elastic_mpa(12, 3200, 800, 0.5), 235, (64.9, 64.9)),
    ],
)
def test_the_plate_examples(elastic, strength, expected):
    assert (elastic, critical_stress(elastic, strength)) == pytest.approx(expected, abs=0.06)


def test_the_flat_bar_example():
    elastic = longitudinal_elastic_mpa(bar(250, 18, span=2400), 800, 16, 137.4)
    found = {mode: critical_stress(stress, 315) for mode, stress in elastic.items()}
    assert found == pytest.approx({"column": 300.5, "torsional": 274.3, "web": 308.9}, abs=0.06)


@pytest.mark.parametrize("tee", [True, False])
@pytest.mark.parametrize("stress", [100, 400])
def test_torsional_buckling_of_flanged_profiles_in_the_rules_own_units(tee, stress):
    hw, tw, bf, tf, tp, s, span, young = 300, 10, 100, 15, 14, 0.75, 4.0, 2.06e5
    it = (hw * tw**3 + bf * tf**3 * (1 - 0.63 * tf / bf)) / 3e4
    ip = (hw**3 * tw / 3 + hw**2 * bf * tf) / 1e4
    angle = bf**3 * hw**2 / (12 * (bf + hw) ** 2) * (tf * (bf**2 + 2 * bf * hw + 4 * hw**2) + 3 * tw * bf * hw)
    iw = (tf * bf**3 * hw**2 / 12 if tee else angle) / 1e6
    kp = max(1 - stress / (0.9 * 4 * young * (tp / (1000 * s)) ** 2), 0.1)
    c = kp * young * tp**3 / (3 * s * (1 + 1.33 * kp * hw * tp**3 / (1000 * s * tw**3))) / 1000
    k = c * span**4 / (math.pi**4 * young * iw) * 1e6
    waves = min(m**2 + k / m**2 for m in range(1, 20))
    expected = math.pi**2 * young * iw / (1e4 * ip * span**2) * waves + 0.385 * young * it / ip
    found = longitudinal_elastic_mpa(bar(hw, tw, bf, tf, tee=tee, span=4000), 750, tp, stress)
    assert found["torsional"] == pytest.approx(expected)


@pytest.mark.parametrize("share", [0.99, 1, 1.01])
def test_a_deck_panel_on_its_limit(share):
    section, thickness = as_built(stiffened_box(deck=13))
    sag_knm = -share * 213.58 * 1000 * section_properties(section, thickness).modulus_deck_m3
    result, deck = buckling(section, thickness, hog_knm=0, sag_knm=sag_knm), part_index(section, "Deck")
    assert (result.usage[deck], result.critical_mpa[deck]) == pytest.approx((share, 213.58), rel=1e-4)
    assert (result.mode[deck], result.missing) == ("plate", [])
    # The bottom is in tension, and is checked at 30/k.
    bottom = part_index(section, "Bottom")
    assert result.usage[bottom] * result.critical_mpa[bottom] == pytest.approx(30 / 0.72)


def test_stiffeners_carry_their_factor_and_sides_buckle_in_shear():
    section, thickness = as_built(stiffened_box(side=13.3))
    result = buckling(section, thickness, hog_knm=0, sag_knm=-1e6, shear_kn=60_000)
    side, web = part_index(section, "Port side"), part_index(section, "Deck longitudinal 3 web")
    assert (result.mode[side], result.critical_mpa[side]) == ("shear", pytest.approx(172.7, abs=0.05))
    found = section_properties(section, thickness)
    assert result.usage[web] * result.critical_mpa[web] == pytest.approx(
        1100 * (16.493 - found.neutral_axis_m) / found.inertia_m4
    )


@pytest.mark.parametrize(("face", "fails"), [("300x10", False), ("302x10", True)])
def test_a_face_plate_may_stand_out_15_thicknesses(face, fails):
    section, thickness = as_built(stiffened_box(f"T 400x12+{face}"))
    usage = buckling(section, thickness, hog_knm=0, sag_knm=0).usage
    assert (usage[part_index(section, "Deck longitudinal 1 face plate")] > 1) == fails


def test_a_panel_runs_on_across_a_seam():
    stiffening = {"yield_mpa": 355, "span_mm": 3000, "stiffener": "FB 200x20", "stiffener_count": 19}
    plates = [*stiffened_box()[:2], stiffened_box()[3]]
    plates += [Plate("Deck", 0, 16.5, y, 16.5, 14, **stiffening) for y in (15, -15)]
    section, thickness = as_built(plates)
    found = buckling(section, thickness, hog_knm=0, sag_knm=-1e6).critical_mpa[part_index(section, "Deck")]
    assert found == pytest.approx(3.6 * 206_000 * (14 / 1500) ** 2)


def test_what_cannot_be_checked_has_no_usage_and_is_named():
    section, thickness = as_built(changed(stiffened_box(), 2, span_mm=None))
    result = buckling(section, thickness, hog_knm=1e6, sag_knm=-1e6)
    assert np.isnan(result.usage).tolist() == [part.plate == 2 for part in section.parts]
    assert result.missing == ["The span is not given: “Deck”."]


def test_the_example_of_the_load_end_shortening_curves():
    strain, tee = np.array([0.5, 1, 2]), bar(300, 10, 100, 15, tee=True)
    assert curves.torsional_elastic_mpa(tee, 750, 14) == pytest.approx(671.6, abs=0.05)
    found = [
        *curves.stiffener_curves(tee, 750, 14, 355, strain).values(),
        curves.stiffener_curves(bar(250, 18), 750, 14, 355, strain)["web"],
        curves.plate_curve(3000, 750, 14, 355, strain),
    ]
    expected = [
        (165.4, 285.4, 236.7),
        (164.7, 281.0, 224.7),
        (168.2, 295.1, 244.0),
        (165.4, 283.7, 230.1),
        (78.4, 106.8, 73.5),
    ]
    assert np.array(found) * np.minimum(strain, 1) == pytest.approx(np.array(expected), abs=0.06)


def test_the_example_of_the_ultimate_moment():
    """The example has its stiffeners on the plate line, which adds 1.2 % to the inertia."""
    result = ultimate_moment(*as_built(stiffened_box()))
    assert (result.hog_knm, result.sag_knm) == pytest.approx((3_959_629, -3_383_539), rel=0.007)
    assert any("unconfirmed" in line for line in result.assumptions)
    assert (np.diff(result.curvature_per_m) > 0).all()
    assert result.moment_knm[-1] < 0.95 * result.hog_knm


def test_a_stocky_box_reaches_its_plastic_moment():
    section, thickness = as_built(box(2, 2, deck=200, bottom=300, side=200, span_mm=100, yield_mpa=235))
    # The plastic axis halves the area of 1.8 m², at z = 0.75 m.
    plastic_knm = 235_000 * (0.6 * 0.75 + 0.4 * 1.25 + 0.4 * (0.75**2 + 1.25**2) / 2)
    result = ultimate_moment(section, thickness)
    assert (result.hog_knm, -result.sag_knm) == pytest.approx((plastic_knm, plastic_knm), rel=0.002)
    assert result.hog_knm <= plastic_knm


@pytest.mark.parametrize("name", ["double_hull_tanker", "bulk_carrier"])
def test_the_elements_hold_all_the_steel_and_start_elastic(name):
    section, thickness = as_built(template_plates(name), half=True)
    found, result = section_properties(section, thickness), ultimate_moment(section, thickness)
    assert divide(section, thickness).area_m2.sum() == pytest.approx(found.area_m2, rel=1e-4)
    first = np.flatnonzero(result.curvature_per_m > 0)[0]
    assert result.moment_knm[first] / result.curvature_per_m[first] == pytest.approx(
        206e6 * found.inertia_m4, rel=0.002
    )


def test_a_transversely_framed_deck_is_corners_and_a_stiffened_plate():
    section, thickness = as_built(changed(stiffened_box(), 2, stiffener_count=0, span_mm=750))
    elements = divide(section, thickness)
    deck = np.isclose(elements.z_m, 16.5)
    hard = deck & (elements.peak_mpa > 354.9)
    assert elements.area_m2[hard].sum() == pytest.approx(2 * 20 * 0.014**2)
    slenderness = 750 / 14 * math.sqrt(355 / 206_000)
    share = (2.25 / slenderness - 1.25 / slenderness**2) / 40 + 39 / 40 * (0.06 / slenderness + 0.6 / slenderness**2)
    assert elements.peak_mpa[deck & ~hard] == pytest.approx(355 * share)


def test_wastage_on_one_side_is_not_lost_or_deducted_twice():
    section, thickness = as_built(stiffened_box(corrosion_mm=4, stiffener_corrosion_mm=3))
    assert ultimate_moment(section, thickness).sag_knm == ultimate_moment(*as_built(stiffened_box())).sag_knm
    moments = [ultimate_moment(section, thickness).sag_knm]
    for side in "PS":
        thickness[part_index(section, "Deck", side)] = 11
        moments.append(ultimate_moment(section, thickness).sag_knm)
    assert moments[2] == pytest.approx(ultimate_moment(*as_built(stiffened_box(deck=11))).sag_knm, rel=1e-3)
    assert moments[1] == pytest.approx((moments[0] + moments[2]) / 2, rel=0.01)


@pytest.mark.parametrize("plates", [box(), changed(stiffened_box(), 2, span_mm=None)])
def test_the_ultimate_moment_needs_spans(plates):
    with pytest.raises(NeedsInput, match=r"span_mm.*Deck"):
        ultimate_moment(*as_built(plates))


def test_the_single_step_example():
    assert single_step_moment_knm(inertia_m4=400, neutral_axis_m=8.5, mean_deck_m=21, yield_mpa=315) == -10_080_000


def test_the_single_step_in_closed_form():
    section, thickness = as_built(box(20, 10, deck=20, bottom=20, side=10))
    axis = (0.2 * 10 + 0.2 * 5) / 0.8
    inertia = 0.2 * 100 + 0.02 * 1000 / 3 - 0.8 * axis**2
    found = single_step_sagging(section, thickness, deck_capacity_mpa=355 / 2)
    assert found.sag_knm == pytest.approx(-355_000 * inertia / (10 - axis))


def test_the_single_step_takes_the_mean_deck_and_the_peak_of_the_curves():
    working = " ".join(single_step_sagging(*as_built(stiffened_box())).working)
    assert "281.0 to 281.0" in working
    assert "advanced buckling" in working
    assert "= 21.400 m" in " ".join(
        single_step_sagging(*as_built(template_plates("double_hull_tanker"), half=True)).working
    )

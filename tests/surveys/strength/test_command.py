import json
import subprocess
import sys

import pytest

from hullbook.cli import main

HALF_BOX = """member,y1_m,z1_m,y2_m,z2_m,thickness_mm,yield_mpa,corrosion_mm,voluntary_mm
Bottom,0,0,10,0,20,315,4,2
Side,10,0,10,10,10,315,4,2
Deck,10,10,0,10,20,315,4,2
"""
STIFFENED_BOX = """member,y1_m,z1_m,y2_m,z2_m,thickness_mm,grade,stiffener,stiffener_count,span_mm
Keel,-15,0,15,0,17,AH36,T 300x10+100x15,39,3000
Port,15,0,15,16.5,12.75,AH36,T 300x10+100x15,21,3000
Starboard,-15,0,-15,16.5,12.75,AH36,T 300x10+100x15,21,3000
Top,-15,16.5,15,16.5,14,AH36,T 300x10+100x15,39,3000
"""


@pytest.fixture
def run(tmp_path, capfd):
    def run(text, *options):
        path = tmp_path / "section.csv"
        if text is not None:
            path.write_text(text)
        status, output = main(["section", str(path), *options]), capfd.readouterr().out
        return status, json.loads(output) if "--json" in options else output

    return run


def test_properties_and_shear_of_a_half_section(run):
    status, result = run(HALF_BOX, "--half", "--shear-kn", "-1000", "--json")
    inertia = 20 + 20 / 12
    expected = {"area_m2": 1, "neutral_axis_m": 5, "inertia_m4": inertia, "modulus_deck_m3": inertia / 5, "deck_m": 10}
    expected |= {"modulus_bottom_m3": inertia / 5, "shear_max_mpa": 112.5 / inertia}
    assert (status, result["problems"]) == (0, [])
    assert {key: result[key] for key in expected} == pytest.approx(expected)


@pytest.mark.parametrize(("state", "area_m2"), [("as-built", 1), ("gross", 0.88), ("net50", 0.76), ("net", 0.64)])
def test_thickness_states(run, state, area_m2):
    assert run(HALF_BOX, "--half", "--state", state, "--json")[1]["area_m2"] == pytest.approx(area_m2)


def test_ultimate_moments(run):
    status, result = run(STIFFENED_BOX, "--ultimate", "--json")
    assert status == 0
    assert (result["ultimate_hog_knm"], result["ultimate_sag_knm"]) == pytest.approx((3.96e6, -3.38e6), rel=0.01)


def test_a_person_is_told_what_was_inferred_and_warned(run):
    status, output = run(HALF_BOX.replace("Deck,10,10,0", "Deck,10,10,4"), "--half", "--shear-kn", "1000")
    assert status == 0
    assert "0.8400 m2" in output
    assert "deck at side is taken at 10 m" in output
    assert "Warning (row 4): There is a free edge on “Deck”" in output


@pytest.mark.parametrize(
    ("text", "options", "places", "words"),
    [
        (None, [], [], "cannot be opened"),
        ("", [], [], "empty"),
        (HALF_BOX, [], [], "add --half"),
        (HALF_BOX.replace("Side,10,0,10,10", "Side,10,0,10,10000"), ["--half"], ["E3"], "millimetres"),
        (HALF_BOX + "Doubler,2,0,4,0,10,315,4,2", ["--half"], ["row 2", "row 5"], "overlap"),
        (HALF_BOX, ["--half", "--deck-m", "21"], [], "cannot be at 21 m"),
        (HALF_BOX, ["--half", "--ultimate"], [], "span_mm"),
        (STIFFENED_BOX, ["--state", "net"], [], "corrosion_mm"),
    ],
)
def test_a_refusal_is_one_object_with_the_cause(run, text, options, places, words):
    status, result = run(text, *options, "--json")
    first = result["problems"][0]
    assert (status, result["status"], first["level"], first["places"]) == (1, "rejected", "error", places)
    assert words in first["message"]
    assert words in run(text, *options)[1]


@pytest.mark.parametrize("options", [["--deck-m", "nan"], ["--shear-kn", "much"], ["--state", "gauged"]])
def test_wrong_usage(run, options):
    with pytest.raises(SystemExit) as stopped:
        run(HALF_BOX, *options)
    assert stopped.value.code == 2


def test_django_is_not_loaded(tmp_path):
    (tmp_path / "box.csv").write_text(STIFFENED_BOX)
    script = "import sys; from hullbook.cli import main; sys.exit(main(sys.argv[1:]) or 'django' in sys.modules)"
    done = subprocess.run([sys.executable, "-c", script, "section", tmp_path / "box.csv"], capture_output=True)
    assert done.returncode == 0

import ast
from pathlib import Path

import pytest

from fleet.history.subjects import SUBJECTS

ROOT = Path(__file__).resolve().parents[3]


def actions_in_the_source():
    """What is given as the action to `record` or construction's `made`, directly or in a dict."""
    for path in (path for package in ("fleet", "surveys") for path in (ROOT / package).rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("record", "made"):
                yield from (*node.args[2:3], *(each.value for each in node.keywords if each.arg == "action"))
            elif isinstance(node, ast.Dict):
                pairs = zip(node.keys, node.values, strict=True)
                yield from (value for key, value in pairs if getattr(key, "value", "") == "action")


def test_the_list_of_subjects_is_what_the_code_records():
    texts = [
        node.value
        for action in actions_in_the_source()
        for node in ast.walk(action)
        if isinstance(node, ast.Constant) and isinstance(node.value, str)
    ]
    put_together = {"flag", "modification", "instrument_test"}
    assert {text.partition(".")[0] for text in texts if "." in text[1:]} | put_together == set(SUBJECTS)


@pytest.mark.parametrize("actions", ["", "flag", "flag.", "gauging", "ship summary.issued", "flag,ship.upd"])
def test_a_filter_that_can_match_is_taken(api_for, owner, actions):
    response = api_for(owner).post("/api/v1/webhooks/", {"url": "https://example.org/", "actions": actions})
    assert response.status_code == 201


@pytest.mark.parametrize("word", ["flags", "flags.raised", "Flag", "*", "gauging.committed"])
def test_a_filter_that_could_never_match_is_refused(api_for, owner, word):
    response = api_for(owner).post("/api/v1/webhooks/", {"url": "https://example.org/", "actions": f"ship {word}"})
    assert response.status_code == 400
    assert f"No event begins with “{word}”" in str(response.json())
    assert not owner.webhooks.exists()

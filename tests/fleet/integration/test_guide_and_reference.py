import re
import shutil
import subprocess
from pathlib import Path

import pytest
import yaml
from playwright.sync_api import expect

from fleet.accounts.tokens import token_create

DOCS = Path(__file__).parents[3] / "docs"
GUIDE = (DOCS / "api.md").read_text()


@pytest.fixture(scope="module")
def operations():
    paths = yaml.safe_load((DOCS / "openapi.yaml").read_text())["paths"]
    return {f"{method} {path}": each for path, methods in paths.items() for method, each in methods.items()}


@pytest.mark.skipif(not (shutil.which("curl") and shutil.which("jq")), reason="The guide needs curl and jq.")
def test_the_guide_runs_as_it_is_printed(live_server, surveyor, tmp_path):
    script, printed = (re.search(rf"```{kind}\n(.*?)```", GUIDE, re.DOTALL)[1] for kind in ("sh", "text"))
    env = {"API": f"{live_server.url}/api/v1", "TOKEN": token_create(actor=surveyor, name="Guide", scope="write")[1]}
    env["PATH"] = ":".join(str(Path(shutil.which(each)).parent) for each in ("curl", "jq", "cat", "sh"))
    done = subprocess.run(["sh", "-ec", script], env=env, cwd=tmp_path, capture_output=True, text=True, timeout=300)
    assert (done.stdout, done.stderr) == (printed, "")


def test_every_operation_says_what_it_does(operations):
    said = {name: each.get("description", "") for name, each in operations.items()}
    assert [name for name, text in said.items() if not text or "<int:" in text or "queryset" in text] == []


def test_a_ships_routes_are_listed_by_subject(operations):
    assert operations["post /api/v1/ships/{ship_id}/gauging-reports/"]["tags"] == ["gauging-reports"]
    assert operations["get /api/v1/gauging-reports/{id}/"]["tags"] == ["gauging-reports"]
    assert operations["get /api/v1/ships/{ship_id}/"]["tags"] == ["ships"]


def test_the_reference_works_with_no_network(page, sign_in, owner, ship):
    sign_in(owner)
    page.goto("/reference/")
    page.get_by_role("button", name="Authorize").click(timeout=120_000)
    page.locator("#auth-bearer-value").fill(token_create(actor=owner, name="Try", scope="read")[1])
    page.get_by_role("button", name="Apply credentials").click()
    page.get_by_role("button", name="Close").last.click()
    page.locator("#operations-tag-fleet").click()
    page.locator(".opblock-summary-control").first.click()
    page.get_by_role("button", name="Try it out").click()
    page.get_by_role("button", name="Execute").click()
    expect(page.locator(".live-responses-table")).to_contain_text(ship.name)

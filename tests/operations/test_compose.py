"""The compose file without Docker: its commands and environment, as plain processes."""

import json
import re
import secrets
import sys
from pathlib import Path

import yaml

from tests.operations.office import Office
from tests.servers import Site, in_the_servers_run, own_database_and_queue, wait_until

DOCKER = Path(__file__).resolve().parents[2] / "docker"
SERVICES = yaml.safe_load((DOCKER / "compose.yaml").read_text())["services"]
IMAGE = (DOCKER / "Dockerfile").read_text()
OWN = {name: service for name, service in SERVICES.items() if "build" in service}


def instructions(name):
    return re.findall(rf"^{name} (.+)$", IMAGE, re.MULTILINE)


def interpolated(value, given):
    """As Compose reads `${NAME:?complaint}` and `${NAME:-default}`."""
    return re.sub(r"\$\{(\w+):([?-])(.*?)\}", lambda m: given[m[1]] if m[2] == "?" else given.get(m[1], m[3]), value)


def test_the_image_is_unprivileged_and_no_secret_has_a_default():
    assert instructions("USER") == ["10001:10001"]
    assert all(service["cap_drop"] == ["ALL"] and "user" not in service for service in OWN.values())
    for name, service in SERVICES.items():
        assert all(port.startswith("127.0.0.1:") and name == "web" for port in service.get("ports", []))
        for variable, value in service.get("environment", {}).items():
            assert re.fullmatch(r"\$\{\w+:\?.*\}", value) or not re.search("PASSWORD|SECRET", variable)


def test_the_image_is_given_every_package():
    root = DOCKER.parent
    packages = {path.parent.name for path in root.glob("*/__init__.py")} - {"tests"}
    assert {f"!{name}" for name in packages} <= set((DOCKER / "Dockerfile.dockerignore").read_text().split())


@in_the_servers_run
def test_the_services_start_together_on_an_empty_database_and_share_the_work(tmp_path):
    given = {"POSTGRES_PASSWORD": secrets.token_hex(), "HULLBOOK_SECRET_KEY": secrets.token_hex(32)}
    assert all(service["environment"] == OWN["web"]["environment"] for service in OWN.values())
    env = dict(line.split("=") for line in instructions("ENV") if not line.startswith("PATH="))
    env |= {name: interpolated(value, given) for name, value in OWN["web"]["environment"].items()}
    # What Docker would provide: the volume, the other services by name, and a network of its own.
    assert OWN["web"]["volumes"] == [f"files:{env.pop('HULLBOOK_DATA_DIR')}"]
    assert {re.search(r"[@/](\w+)[:/]", env[name])[1] for name in ("DATABASE_URL", "REDIS_URL")} <= set(SERVICES)
    del env["PGPASSWORD"]
    here = {"0.0.0.0": "127.0.0.1", "8000": "0"}
    commands = [
        [here.get(word, word) for word in service["command"]]
        for service in OWN.values()
        for _ in range(service.get("deploy", {}).get("replicas", 1))
    ]
    assert [command[0] for command in commands] == ["serve", "serve", "worker", "worker", "scheduler"]
    [entry_point] = json.loads(instructions("ENTRYPOINT")[0])

    with (
        own_database_and_queue() as servers,
        Site(tmp_path, env | servers, (sys.executable, "-m", entry_point)) as site,
    ):
        processes = site.start_together(*commands)
        first, second = map(site.address, processes[:2])
        site.url = first
        _, _, *check = (word.replace("http://127.0.0.1:8000", first) for word in OWN["web"]["healthcheck"]["test"])
        assert site.run(*check, program=[sys.executable]).returncode == 0

        office = Office(site)
        ships = [office.add_ship() for _ in range(4)]
        reports = [office.upload(ship, url=second) for ship in ships]
        for ship, report in zip(ships, reports, strict=True):
            office.finish(report)
            office.assert_imported_once(ship)
        assert office.call("GET", f"gauging-reports/{reports[0]}/file/") == office.sheet().read_bytes()
        wait_until(lambda: office.count("jobs_job", "kind = 'flags.sweep' AND status = 'done'"), "the daily job")
        healthy = dict.fromkeys(("status", "database", "broker", "worker"), "ok")
        assert [site.request("GET", "/healthz", url=url) for url in (first, second)] == [(200, healthy)] * 2

        for process in processes:
            process.terminate()
        assert [process.wait() for process in processes] == [0] * 5
        assert not [log.name for log in site.logs.values() if "Traceback" in log.read_text()]

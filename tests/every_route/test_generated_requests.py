"""Schemathesis makes requests from the OpenAPI file, within its schemas and outside them. EXAMPLES=100 runs longer."""

import os
import re
import socket
from collections import Counter
from pathlib import Path

import hypothesis
import schemathesis
from django.core import signals
from django.core.wsgi import get_wsgi_application
from django.db import close_old_connections, transaction
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi.checks import response_schema_conformance

from fleet.accounts.tokens import token_create
from tests.every_route.conftest import never_hanging
from tests.every_route.test_access import RULES

EXAMPLES = int(os.environ.get("EXAMPLES", "2"))
SCHEMA = Path(__file__).parents[2] / "docs" / "openapi.yaml"


def no_network(*_, **__):
    raise socket.gaierror("No host is looked up in this test.")


def test_no_request_is_a_server_error(ids, request, monkeypatch):
    """Each is sent by someone who is let in, about rows that exist, and is then rolled back before any job starts."""
    monkeypatch.setattr(socket, "getaddrinfo", no_network)
    for signal in (signals.request_started, signals.request_finished):
        signal.disconnect(close_old_connections)
        request.addfinalizer(lambda signal=signal: signal.connect(close_old_connections))
    tokens = {
        role: token_create(actor=request.getfixturevalue(role), name="Generated", scope="write")[1]
        for role in ("surveyor", "owner", "endorser")
    }
    application, statuses = get_wsgi_application(), Counter()
    schema = schemathesis.openapi.from_path(SCHEMA)
    schema.config.generation.update(with_security_parameters=False)
    operations = [each.ok() for each in schema.get_all_operations()]

    def try_out(operation, mode):
        people = RULES[re.sub(r"{\w+}", "{}", operation.path[1:]), operation.method]
        token = next((tokens[role] for role in tokens if role in people), tokens["surveyor"])
        rows = {name: ids[part] for part, name in re.findall(r"([\w-]+)/{(\w+)}", operation.path)}

        @hypothesis.settings(
            max_examples=EXAMPLES,
            derandomize=True,
            database=None,
            deadline=None,
            phases=[hypothesis.Phase.generate],
            suppress_health_check=list(hypothesis.HealthCheck),
        )
        @hypothesis.given(operation.as_strategy(generation_mode=mode))
        def send(case):
            case.path_parameters = rows
            if mode.is_positive:
                case.headers.pop("If-Match", None)  # A made-up one would turn every write away.
            with never_hanging(), transaction.atomic():
                response = case.call(app=application, headers={"Authorization": f"Bearer {token}", "Host": "localhost"})
                transaction.set_rollback(True)
            statuses[response.status_code] += 1
            case.validate_response(response, checks=[not_a_server_error, response_schema_conformance])

        try:
            send()
        except (hypothesis.errors.Unsatisfiable, schemathesis.core.control.SkipTest):
            assert mode.is_negative  # It takes nothing that could be wrong.
        except BaseExceptionGroup as group:
            yield f"{operation.label}: {group.exceptions[0]}"
        except Exception as error:
            yield f"{operation.label}: {error!r}"

    faults = [fault for each in operations for mode in schemathesis.GenerationMode for fault in try_out(each, mode)]
    print(f"{len(operations)} operations, {statuses.total()} requests: {dict(sorted(statuses.items()))}")
    assert not faults, "\n".join(faults)
    assert statuses[200] > len(operations) / 2
    assert not statuses[401]

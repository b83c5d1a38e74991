"""Writing a ship's record into an archive."""

import tempfile
from collections.abc import Iterator
from typing import IO, Any

from django.db import models
from django.http import FileResponse
from django.utils import timezone
from django.utils.text import slugify

from fleet.accounts.models import User
from fleet.backups import container, rows, schema
from fleet.backups.rows import Model, Row
from fleet.backups.stored_files import open_stored
from fleet.errors import Conflict
from fleet.ships.access import Role, require_role
from fleet.ships.models import Ship
from surveys.archive.freshness import freshness_of
from surveys.archive.tables import SHARED, TABLES, Scope, Table
from surveys.archive.verifying import expected_files
from surveys.summaries.models import Summary

EXPORTERS = (Role.OWNER, Role.SURVEYOR)


def ship_export(*, actor: User | None, ship: Ship, file: IO[bytes]) -> None:
    """What the actor may see of the ship, at one moment. The operator, who is no actor, gets all of it."""
    if actor:
        require_role(actor, ship, *EXPORTERS)
    with container.writing(file, container.SHIP) as archive:
        with rows.snapshot():
            scope = Scope(ship := Ship.objects.get(pk=ship.pk), actor)
            if scope.rows(Summary).filter(status=Summary.Status.ISSUING).exists():
                raise Conflict("A summary is being issued. Try once more in a moment.")
            used: dict[Model, set[int | None]] = {model: set() for model in SHARED}
            for table in TABLES.values():
                rows.write_table(archive, table.model, table.fields, _rows(scope, table, used))
            for model in SHARED:
                _write_shared(archive, model, used[model])
            files = [
                each for table in TABLES.values() for each in expected_files(scope.rows(table.model), table.fields)
            ]
            apps = {model._meta.app_label for model in (*TABLES, *SHARED)}
            archive.manifest |= {
                "ship": {"name": ship.name, "imo": ship.imo, "hull_number": ship.hull_number},
                "migrations": sorted(each for each in schema.applied() if each[0] in apps),
                "freshness": freshness_of(scope),
            }
        for expected in {each.name: each for each in files}.values():
            if (stored := open_stored(expected.name)) is None:
                raise Conflict(f"The file of {expected.what} is missing. Ask the operator to run `hullbook verify`.")
            with stored:
                if expected.sha256 not in (None, archive.add_file(expected.name, stored)):
                    raise Conflict(
                        f"The file of {expected.what} is altered. Ask the operator to run `hullbook verify`."
                    )


def archive_download(actor: User, ship: Ship) -> FileResponse:
    file = tempfile.TemporaryFile()  # noqa: SIM115
    try:
        ship_export(actor=actor, ship=ship, file=file)
    except BaseException:
        file.close()
        raise
    file.seek(0)
    name = f"{slugify(ship.name) or 'ship'}-{timezone.localdate()}.hullbook.zip"
    return FileResponse(file, as_attachment=True, filename=name, content_type="application/zip")


def _rows(scope: Scope, table: Table, used: dict[Model, set[int | None]]) -> Iterator[Row]:
    """Notes in `used` the shared rows that they refer to."""
    keys = [
        (at, each.target_field.model) for at, each in enumerate(table.fields) if isinstance(each, models.ForeignKey)
    ]
    noted = [(at, used[model]) for at, model in keys if model in used]
    for row in rows.select(scope.rows(table.model), table.fields):
        for at, found in noted:
            found.add(row[at])
        yield row


def _write_shared(archive: container.Writer, model: Model, used: set[int | None]) -> None:
    fields = [each for each in rows.fields_of(model) if each.name in SHARED[model]]
    found: dict[int, Any] = model._base_manager.in_bulk(used - {None})
    for each in found.values():
        if isinstance(each, User):
            each.name = str(each)
    values = ([getattr(found[pk], each.attname) for each in fields] for pk in sorted(found))
    rows.write_table(archive, model, fields, values)

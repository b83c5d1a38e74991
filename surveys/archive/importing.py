"""Adding the ship of an archive to this installation, whole or not at all."""

import logging
from collections.abc import Sequence
from typing import IO, Any

from django.core.exceptions import ValidationError
from django.db import DataError, IntegrityError, models, transaction
from django.db.models import Q

from fleet.accounts.models import Organisation, User
from fleet.backups import rows, sequences
from fleet.backups.container import MALFORMED, Limits, damaged
from fleet.backups.stored_files import NewFiles, new_files
from fleet.errors import Conflict, Forbidden, validate
from fleet.history.feed import announce
from fleet.history.services import record
from fleet.ships.models import Access, Ship
from surveys.archive import parties
from surveys.archive.freshness import freshness_restore
from surveys.archive.ids import Ids
from surveys.archive.reading import UPLOAD_LIMITS, ShipArchive, default_of
from surveys.archive.tables import TABLES, Scope, Table
from surveys.archive.verifying import expected_files, issue_faults
from surveys.gauging.judging import Source
from surveys.gauging.limits import source_ids
from surveys.gauging.models import LimitSource, Report
from surveys.summaries.models import Summary

log = logging.getLogger(__name__)


def require_importer(user: User) -> None:
    if not user.is_site_administrator:
        raise Forbidden("Only a site administrator can import a ship, since its class verdicts are taken on trust.")


def ship_import(
    *,
    actor: User | None,
    file: IO[bytes],
    holders: Sequence[Organisation],
    take_over: bool = False,
    limits: Limits = UPLOAD_LIMITS,
) -> Ship:
    """`holders` get access. With `take_over`, each is the archive's holder of its kind, and has what was private to it.

    The operator is no actor.
    """
    if actor:
        require_importer(actor)
    parties.check_holders(holders)
    try:
        archive = ShipArchive(file, limits)
        archive.check()
        _refuse_if_here(archive)
        with new_files(archive) as files, transaction.atomic():
            loading = _Loading(archive, files)
            ship = loading.load(holders, take_over)
            announce(ship.history.order_by("pk").values_list("pk", flat=True))
            parties.access_hand_over(ship, holders, actor)
            record(
                actor=actor,
                action="ship.imported",
                ship=ship,
                subject=ship,
                summary=f"Imported {ship} from an archive. The entries before this one are as the archive gave them",
                after={
                    "made_at": str(archive.manifest["made_at"])[:40],
                    "holders": [each.name for each in holders],
                    "take_over": take_over,
                },
            )
            freshness_restore(ship, loading.ids, archive.manifest["freshness"], actor)
    except (*MALFORMED, ValidationError, DataError) as error:
        log.info("An archive was refused", exc_info=True)
        raise damaged("a value in it is not of the kind that belongs there.") from error
    except IntegrityError as error:
        _refuse_if_here(archive)  # Imported meanwhile by somebody else.
        raise damaged("its rows contradict each other.") from error
    return ship


def _refuse_if_here(archive: ShipArchive) -> None:
    if archive.tables[rows.label_of(Ship)]["rows"] != 1:
        raise damaged("it does not hold exactly one ship.")
    ship = next(archive.rows(Ship))
    same = Q(imo=ship["imo"] or "")
    if ship["hull_number"]:
        hull = Q(hull_number__iexact=ship["hull_number"], builder__iexact=ship["builder"])
        same |= hull & Q(imo=None) if ship["imo"] else hull
    codes = [row["code"] for row in archive.rows(Summary) if row["code"]]
    if Ship.objects.filter(same).exists() or Summary.objects.filter(code__in=codes).exists():
        raise Conflict(f"{ship['name']} is on this installation already. An import never changes a ship that is here.")


class _Loading:
    def __init__(self, archive: ShipArchive, files: NewFiles) -> None:
        self.archive, self.files, self.ids = archive, files, Ids()
        # For each entry that has been unpacked, its name in the storage; and for each such name, its digest.
        self.stored: dict[str, str] = {}
        self.digests: dict[str, str] = {}

    def load(self, holders: Sequence[Organisation], take_over: bool) -> Ship:
        self._meet_parties(holders, take_over)
        self._give_ids()
        for table in TABLES.values():
            self._load_table(table)
        ship = Ship.objects.get(pk=self.ship_id)
        validate(ship)
        self._check_files(ship)
        return ship

    @property
    def ship_id(self) -> int:
        return next(iter(self.ids.of(Ship).values()))

    def _meet_parties(self, holders: Sequence[Organisation], take_over: bool) -> None:
        named = list(self.archive.rows(Organisation))
        holding = {row["organisation"] for row in self.archive.rows(Access) if row["ended_at"] is None}
        places = parties.places_taken(holders, [row for row in named if row["id"] in holding]) if take_over else {}
        for row in named:
            taken = [*self.ids.of(Organisation).values(), *(each.pk for each in holders)]
            self.ids.assign(Organisation, row["id"], (places.get(row["id"]) or parties.stand_in_for(row, taken)).pk)
        for row in self.archive.rows(User):
            self.ids.assign(User, row["id"], parties.person_for(row).pk)

    def _give_ids(self) -> None:
        for batch in self.archive.batches(LimitSource):
            here = source_ids([Source(**{name: row[name] for name in Source._fields}) for row in batch])
            for row, new in zip(batch, here.tolist(), strict=True):
                self.ids.assign(LimitSource, row["id"], new)
        for table in TABLES.values():
            if sequences.is_counted(table.model) and not table.numerous:
                self.ids.reserve(table.model, [row["id"] for row in self.archive.rows(table.model)])
        self.ids.report_names = {row["id"]: row["file_name"] for row in self.archive.rows(Report)}

    def _load_table(self, table: Table) -> None:
        left = [each for each in rows.fields_of(table.model) if each.name in table.without]
        count = 0
        for batch in self.archive.batches(table.model):
            if table.model is Summary:
                self._free_serials(batch)
            columns = [self._column(table, field, batch) for field in table.fields]
            columns += [[default_of(field)] * len(batch) for field in left]
            rows.insert(table.model, [*table.fields, *left], list(map(list, zip(*columns, strict=True))))
            count += len(batch)
        if count >= 1000:
            rows.analyze(table.model)

    def _column(self, table: Table, field: rows.Field, batch: list[dict[str, Any]]) -> list[Any]:
        name = field.name
        values = [row[name] for row in batch]
        if remap := table.holds.get(name):
            return [None if row[name] is None else remap(row[name], self.ids, row) for row in batch]
        if isinstance(field, models.FileField):
            return [value and self._file(value) for value in values]
        if isinstance(field, models.ForeignKey) or field.primary_key:
            model = field.target_field.model if isinstance(field, models.ForeignKey) else table.model
            if name == table.through and None in values:
                raise damaged(f"a row of {rows.label_of(table.model)} belongs to no ship.")
            new = {old: self.ids.row(model, old) for old in set(values) - {None}}
            return list(map(new.get, values))
        return values

    def _file(self, former_name: str) -> str:
        """Named after its digest, so the archive has no say in where it goes."""
        entry = self.archive.files[former_name]
        if entry not in self.stored:
            sha256 = self.archive.digests[entry]
            self.stored[entry] = self.files.unpack(entry, f"ships/{self.ship_id}/{sha256}")
            self.digests[self.stored[entry]] = sha256
        return self.stored[entry]

    def _free_serials(self, summaries: list[dict[str, Any]]) -> None:
        """A society here may have used the same serial. The summary keeps its printed number all the same."""
        for row in summaries:
            society = self.ids.row(Organisation, row["society"])
            if Summary.objects.filter(society=society, serial=row["serial"] or 0).exclude(ship=self.ship_id).exists():
                row["serial"] = None

    def _check_files(self, ship: Ship) -> None:
        scope = Scope(ship, None)
        for table in TABLES.values():
            for expected in expected_files(scope.rows(table.model), table.fields):
                if expected.sha256 not in (None, self.digests[expected.name]):
                    raise damaged(f"the file of {expected.what} does not match its digest.")
        for fault in issue_faults(ship.summaries.all()):
            raise damaged(f"{fault.what}: {fault.detail}")

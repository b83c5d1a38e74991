"""Reads an upload into a preview: readings and verdicts that are stored, but do not count until they are committed."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from django.db.models import Exists, Max, OuterRef

from fleet import bulk
from fleet.accounts.models import Organisation
from fleet.ships.access import organisations_on
from fleet.structure.models import NAME_FIELDS, Alias, Member
from rulecore.diminution import Ints
from surveys.criteria.suggesting import suggest
from surveys.gauging import assessing
from surveys.gauging.judging import sheet_facts
from surveys.gauging.limits import Basis, basis_for, stored_labels
from surveys.gauging.matching import Known, match
from surveys.gauging.models import Amendment, Assessment, Reading, RememberedMapping, Report
from surveys.gauging.reading import report as reader
from surveys.gauging.reading.naming import fold
from surveys.gauging.reading.problems import place_text
from surveys.gauging.reading.report import GaugingReport
from surveys.gauging.reading.results import MemberName
from surveys.gauging.record_checks import check_against_record
from surveys.gauging.standing import Standing, standing_of
from workbooks import address, parse_address

Mappings = dict[str, Any]


def standing_amendments(amendments: Iterable[Amendment]) -> list[Amendment]:
    """The latest word on each place. A confirmation leaves a correction standing, since it may be of that figure."""
    by_place: dict[tuple[str, str], list[Amendment]] = {}
    for amendment in amendments:
        place = (amendment.sheet, amendment.cell)
        kept = [a for a in by_place.get(place, []) if (a.action, amendment.action) == ("correct", "confirm")]
        by_place[place] = [] if amendment.action == Amendment.Action.RESTORE else [*kept, amendment]
    return [amendment for standing in by_place.values() for amendment in standing]


def read_file(report: Report) -> GaugingReport:
    """The slow part, which needs no lock. Sets the report's firm and mappings, without saving them."""
    with report.file.open("rb") as file:
        data = file.read()
    amendments = [
        reader.Amendment(a.action, a.sheet or None, a.cell, a.value)
        for a in standing_amendments(report.amendments.order_by("id"))
    ]
    mappings = _mappings(report)
    read = reader.read_report(data, amendments=amendments, mappings=mappings)
    if report.firm is None and not report.voluntary:
        named = fold(read.particulars.values.get("firm", ""))
        firms = organisations_on(report.ship, Organisation.Kind.GAUGING_FIRM)
        report.firm = next((firm for firm in firms if named and fold(firm.name) == named), None)
        if report.firm and (wider := _mappings(report)) != mappings:
            read = reader.read_report(data, amendments=amendments, mappings=(mappings := wider))
    # The report keeps its own copy of what it was read with, so that later changes to a mapping leave it alone.
    used = {layout["signature"] for layout in read.layouts if layout["mapped"]}
    report.mappings = report.mappings | {signature: mappings[signature] for signature in used}
    return read


def _mappings(report: Report) -> Mappings:
    found: Mappings = {}
    for organisation in (report.organisation_id, report.firm_id):
        found |= dict(RememberedMapping.objects.filter(organisation=organisation).values_list("signature", "columns"))
    return {signature: columns for signature, columns in (found | report.mappings).items() if columns is not None}


def stage(report: Report, read: GaugingReport) -> None:
    """Replace the report's preview. Call it under the ship's lock, and save the report afterwards."""
    report.particulars = read.particulars.as_dict()
    first, last = read.particulars.date("measured_from"), read.particulars.date("measured_to")
    reopened = Report.objects.filter(file=report.file.name, ship=report.ship, pk__lt=report.pk).exists()
    if not (report.committed_by or reopened):  # Otherwise a person has given the dates.
        report.measured_from, report.measured_to = (first, last) if first and last and first <= last else (None, None)
    standing = standing_of(report)
    report.campaign_id, report.basis = standing.campaign_id, standing.digest
    clear_preview(report)
    member_ids = _find_members(report, read)[read.readings.member]
    basis = _store(report, read, member_ids, standing)
    drop_unused_members(report)

    for amendment in report.amendments.filter(original=""):
        if original := read.originals.get((amendment.sheet or None, amendment.cell)):
            Amendment.objects.filter(pk=amendment.pk).update(original=original)
    report.problems, report.stale = check_against_record(report, read, member_ids, basis, standing), False
    report.sheets, report.layouts, report.notes = read.sheets, read.layouts, read.notes
    report.status = Report.Status.PREVIEWED if read.is_sound else Report.Status.REJECTED


def clear_preview(report: Report) -> None:
    report.readings.all().delete()
    report.assessments.all().delete()
    report.counts, report.member_counts = {}, {}


def drop_unused_members(report: Report) -> None:
    """Members that were made for a preview, and that no report mentions any longer."""
    if report.version > 1 or report.committed_by or not report.is_open:
        mentioned = Assessment.objects.filter(member=OuterRef("pk"))
        named = Alias.objects.filter(member=OuterRef("pk"))
        report.ship.members.filter(~Exists(mentioned), ~Exists(named), registered=False).delete()


def _find_members(report: Report, read: GaugingReport) -> Ints:
    """The id of each of the report's members. New ones are created, but not yet registered."""
    members = report.ship.members.order_by("id")
    rows = bulk.tuples(members, "id", "registered", *NAME_FIELDS)
    aliases = Alias.objects.filter(member__ship=report.ship, member__registered=True).order_by("id")
    known = Known(
        {row[0]: MemberName(*row[2:]) for row in rows},
        frozenset(row[0] for row in rows if row[1]),
        [(row[0], MemberName(*row[1:])) for row in bulk.tuples(aliases, "member", *NAME_FIELDS)],
    )
    found = match(read.members, read.member_keys, known, report.matches)
    report.doubts = found.doubts
    offered = {doubt["id"]: [None, *(each["member"] for each in doubt["candidates"])] for doubt in found.doubts}
    report.matches = {doubt: answer for doubt, answer in report.matches.items() if answer in offered.get(doubt, ())}

    ids = np.array([member or 0 for member in found.ids], np.int64)
    new = np.flatnonzero(ids == 0).tolist()
    if new:
        names, forms = [found.names[at] for at in new], np.array(read.member_forms(), object)[new].tolist()
        last = members.aggregate(last=Max("id"))["last"] or 0
        columns = dict(zip(NAME_FIELDS, zip(*names, strict=True), strict=True)) | suggest(report.ship, names, forms)
        bulk.insert(Member, {"ship": report.ship_id, "registered": False, "form": forms, **columns})
        ids[new] = bulk.integers(members.filter(id__gt=last), "id")["id"]
    return ids


def _store(report: Report, read: GaugingReport, member_ids: Ints, standing: Standing) -> Basis:
    """Judge and store the readings and members. The basis starts with the report's own readings."""
    readings, size = read.readings, len(member_ids)
    confirmed = np.zeros(size, bool)
    for amendment in standing_amendments(report.amendments.order_by("id")):
        if amendment.action == Amendment.Action.CONFIRM:
            row, column = parse_address(amendment.cell)
            for at in np.flatnonzero((readings.row == row) & (readings.column == column)).tolist():
                confirmed[at] |= (read.place(at)[0] or "") == amendment.sheet
    own = {"report": np.full(size, report.pk), "member": member_ids, "confirmed": confirmed, **sheet_facts(read)}
    instalments = bulk.integers(Reading.objects.filter(report__in=standing.instalments), *assessing.FACTS)
    facts = {
        name: np.concatenate([own.get(name, np.zeros(size, np.int64)), instalments[name]]) for name in assessing.FACTS
    }

    def labels(positions: list[int]) -> list[tuple[str, str]]:
        places = [(at, *read.place(at)) for at in positions if at < size]
        fresh = [
            (read.points[readings.point[at]], place_text(sheet, address(row, column)))
            for at, sheet, row, column in places
        ]
        return [*fresh, *stored_labels(facts)(positions[len(fresh) :])]

    basis = basis_for(
        report.ship, facts, {each.pk: each.cleared_from for each in (report, *standing.instalments)}, labels
    )
    figures = {name: values[:size] for name, values in assessing.reading_figures(facts, basis).items()}
    members = assessing.member_figures(report, facts, basis, np.ones(len(facts["member"]), bool))
    assessing.tally(report, figures["verdict"], members["verdict"])

    where = {
        "sheet": np.array([table.sheet.name or "" for table in read.tables], object)[readings.table],
        "row": readings.row,
        "column": readings.column,
        "point": np.array(read.points, object)[readings.point],
        "sheet_limit_row": readings.limit_row,
        "sheet_limit_column": readings.limit_column,
    }
    bulk.insert(Reading, own | where | figures)
    bulk.insert(Assessment, {"ship": report.ship_id, "report": report.pk, **assessing.as_columns(members)})
    return basis

"""Reads an upload into a preview: readings and verdicts that are stored, but do not count until they are committed."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from django.db.models import Exists, Max, OuterRef

from fleet import bulk
from fleet.accounts.models import Organisation
from fleet.ships.access import organisations_on
from fleet.structure.models import NAME_FIELDS, Alias, Member
from rulecore.diminution import Ints, Verdict
from surveys.gauging import assessing
from surveys.gauging.comparing import EarlierReadings
from surveys.gauging.limits import limits_for
from surveys.gauging.matching import Known, match
from surveys.gauging.models import Amendment, Assessment, Reading, RememberedMapping, Report
from surveys.gauging.reading import report as reader
from surveys.gauging.reading.naming import fold
from surveys.gauging.reading.particulars import check_certificate, check_imo
from surveys.gauging.reading.report import GaugingReport
from surveys.gauging.reading.results import MemberName
from surveys.gauging.standing import Standing, standing_of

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
    reopened = report.revised and report.revised.sha256 == report.sha256
    if not (report.committed_by or reopened):  # Otherwise a person has given the dates.
        first, last = read.particulars.date("measured_from"), read.particulars.date("measured_to")
        in_order = first and last and first <= last
        report.measured_from, report.measured_to = (first, last) if in_order else (None, None)
    standing = standing_of(report)
    clear_preview(report)
    member_ids = _find_members(report, read)[read.readings.member]

    check_imo(read.particulars, report.ship.imo, read.problems)
    check_certificate(read.particulars, report.measured_from, report.measured_to, read.problems)
    earlier = EarlierReadings(standing.others)
    earlier.check_copies(read)
    earlier.check_members(read, member_ids, standing.earlier)
    _store(report, read, member_ids, standing)
    _check_against_ship(report, read)
    drop_unused_members(report)

    for amendment in report.amendments.filter(original=""):
        if original := read.originals.get((amendment.sheet or None, amendment.cell)):
            Amendment.objects.filter(pk=amendment.pk).update(original=original)
    report.campaign_id, report.basis = standing.campaign_id, standing.digest
    report.sheets, report.layouts, report.notes = read.sheets, read.layouts, read.notes
    report.problems, report.stale = read.problem_list(), False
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
        forms, last = read.member_forms(), members.aggregate(last=Max("id"))["last"] or 0
        names = dict(zip(NAME_FIELDS, zip(*[found.names[at] for at in new], strict=True), strict=True))
        bulk.insert(Member, {"ship": report.ship_id, "registered": False, "form": [forms[at] for at in new], **names})
        ids[new] = bulk.integers(members.filter(id__gt=last), "id")["id"]
    return ids


def _store(report: Report, read: GaugingReport, member_ids: Ints, standing: Standing) -> None:
    readings, size = read.readings, len(member_ids)
    own = {
        "report": np.full(size, report.pk),
        "member": member_ids,
        "gauged_um": readings.gauged_um,
        "held": read.held,
        "sheet_as_built_um": readings.as_built_um,
        "sheet_voluntary_um": readings.voluntary_um,
        "sheet_coat_um": readings.coat_um,
        "sheet_limit_um": readings.limit_um,
        "sheet_limit_kind": readings.limit_kind,
    }
    instalments = bulk.integers(Reading.objects.filter(report__in=standing.instalments), *assessing.FACTS)
    facts = {name: np.concatenate([own[name], instalments[name]]) for name in assessing.FACTS}
    limits = limits_for(report.ship, facts)
    figures = {name: values[:size] for name, values in assessing.reading_figures(facts, limits).items()}
    members = assessing.member_figures(report, facts, limits, np.ones(len(facts["member"]), bool))
    assessing.tally(report, figures["verdict"], members["verdict"])

    where = {
        "sheet": np.array([table.sheet.name or "" for table in read.tables], object)[readings.table],
        "row": readings.row,
        "column": readings.column,
        "point": np.array(read.points, object)[readings.point],
        "sheet_limit_stated": readings.limit_stated,
        "sheet_limit_column": readings.limit_column,
    }
    bulk.insert(Reading, own | where | figures)
    bulk.insert(Assessment, {"ship": report.ship_id, "report": report.pk, **assessing.as_columns(members)})


def _check_against_ship(report: Report, read: GaugingReport) -> None:
    if not report.ship.is_csr and read.on_csr_form().any():
        read.problems.warning(
            "csr_form",
            None,
            "The report is on CSR forms, but the ship is not registered as a CSR ship, so substantial corrosion is "
            "taken as the last quarter of the margin. If it is a CSR ship, say so in its particulars.",
        )
    if report.revised:
        findings = report.revised.assessments.filter(verdict__gte=Verdict.SUSPECT)
        if dropped := findings.exclude(member__in=report.assessments.values("member")).count():
            read.problems.warning(
                "findings_dropped",
                None,
                f"This revision has no readings for {dropped:,} of the members that {report.revised} found suspect, "
                "substantial or to be renewed, and would remove those findings. "
                "If it only adds readings, it is a supplement.",
            )

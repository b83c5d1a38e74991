"""The warnings that come from setting a staged report beside the ship's record."""

import datetime

import numpy as np

from rulecore.diminution import Band, Ints, Verdict, judge
from surveys.gauging.comparing import EarlierReadings, check_verdicts
from surveys.gauging.disagreements import disagreements, merged
from surveys.gauging.judging import band_of_ship, sheet_criteria, sheet_facts
from surveys.gauging.limits import Basis
from surveys.gauging.models import Report
from surveys.gauging.reading.cells import mm_text
from surveys.gauging.reading.particulars import check_certificate, check_imo
from surveys.gauging.reading.problems import Problem
from surveys.gauging.reading.report import GaugingReport
from surveys.gauging.reading.results import LimitKind
from surveys.gauging.reading.vocabulary import meaning, role_of
from surveys.gauging.standing import Standing
from workbooks import address


def check_against_record(
    report: Report, read: GaugingReport, member_ids: Ints, basis: Basis, standing: Standing
) -> list[Problem]:
    """All the report's problems, in the order in which to show them."""
    fitted_on, held = basis.fitted_on[: len(member_ids)], basis.held[: len(member_ids)]
    check_imo(read.particulars, report.ship.imo, read.problems)
    check_certificate(read.particulars, report.measured_from, report.measured_to, read.problems)
    earlier = EarlierReadings(standing.others)
    earlier.check_copies(read)
    earlier.check_members(read, member_ids, fitted_on, standing.earlier)
    earlier.check_resent(read, member_ids, standing.campaign_id)
    check_verdicts(report, read, member_ids, fitted_on)
    _check_repairs(report, read, basis)
    _check_band(report, read)
    _check_dropped_findings(report, read)
    _check_mappings(read)
    _check_register(report, read)

    # The record may know better than the sheet what the steel measured when new.
    for at in np.flatnonzero(held & ~read.held).tolist():
        read.problems.warning(
            "over_as_built",
            read.place(at),
            f"The reading {mm_text(read.readings.gauged_um[at])} mm is over the "
            f"{mm_text(basis.limits.criteria.as_built_um[at])} mm "
            "on record by more than 1 mm and 5 %. It is not assessed or averaged until it is confirmed or corrected.",
        )
    explained = {
        ("over_as_built", sheet, address(*cell))
        for sheet, *cell in map(read.place, np.flatnonzero(read.held & ~held).tolist())
    }
    problems = [p for p in read.problem_list() if (p["code"], p["sheet"], p["cell"]) not in explained]
    return merged(problems, disagreements(read, basis.limits, band_of_ship(report.ship.is_csr)))


def _check_repairs(report: Report, read: GaugingReport, basis: Basis) -> None:
    """A thin reading is taken to be of steel that a repair of the same days has cut out. It may not be."""
    size = len(read.readings)
    thin = judge(read.readings.gauged_um, basis.limits.criteria.take(np.arange(size))) >= Verdict.SUBSTANTIAL
    during = basis.replaced_on[:size] <= (report.measured_to or datetime.date.min).toordinal()
    for at in np.flatnonzero(thin & during).tolist():
        day = datetime.date.fromordinal(basis.replaced_on[at])
        message = (
            f"This reading is taken to be from before the repair of {day}, which clears it. If it is from after, "
            "correct the dates."
        )
        read.problems.warning("cleared_by_repair", read.place(at), message)


def _check_band(report: Report, read: GaugingReport) -> None:
    """Whether the sheet was made for the other kind of ship, CSR or not."""
    if report.ship.is_csr:
        kinds = read.readings.limit_kind
        if ((kinds == LimitKind.ALLOWANCE_MM) | (kinds == LimitKind.ALLOWANCE_PERCENT)).any():
            message = (
                "The sheet gives allowable diminutions, but a CSR ship's limits are the renewal thicknesses on "
                "its plans. Check the sheet against them, or enter them in the register."
            )
            read.problems.warning("allowance_on_csr", None, message)
        return
    facts = sheet_facts(read)
    as_csr, as_is = (
        judge(facts["gauged_um"], sheet_criteria(facts, band)) for band in (Band.HALF_MILLIMETRE, Band.LAST_QUARTER)
    )
    if (
        read.on_csr_form().any()
        or ((facts["sheet_limit_kind"] == LimitKind.RENEWAL_THICKNESS) & (as_csr > as_is)).any()
    ):
        read.problems.warning(
            "csr_form",
            None,
            "The report is laid out as for a CSR ship, but this ship is not registered as one, so substantial "
            "corrosion is taken as the last quarter of the margin. If it is a CSR ship, say so in its particulars.",
        )


def _check_dropped_findings(report: Report, read: GaugingReport) -> None:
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


def _check_mappings(read: GaugingReport) -> None:
    """A mapping may have been made by someone else, for another file."""
    for layout in (layout for layout in read.layouts if layout["mapped"]):
        where = "!".join(filter(None, (layout["sheet"], layout["cell"])))
        read.notes.append(
            f"The table at {where} is read by a column mapping, not by its headings. See it under Sheets."
        )
        for column in layout["columns"]:
            if (
                column["role"] != "gauged"
                and any(column["samples"])
                and role_of(meaning(column["heading"]).concepts) == "gauged"
            ):
                read.problems.warning(
                    "mapping_skips_readings",
                    layout["sheet"],
                    f"Column {column['letters']} of the table at {where} is headed “{column['heading'][:60]}”, "
                    "but the column mapping does not read it as gauged thickness. Check the mapping.",
                )


def _check_register(report: Report, read: GaugingReport) -> None:
    """A plan's limit does no good if the report's name for the member has missed it."""
    if report.ship.members.filter(listed=True, renewal_um__gt=0).exists():  # noqa: SIM102
        if new := report.assessments.filter(member__registered=False).count():
            read.notes.append(
                f"{new:,} of this report's members are not in the register, so no plan's limit applies to them."
            )

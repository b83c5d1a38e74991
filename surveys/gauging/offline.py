"""A report judged with no ship, server or database, as `hullbook gauge` prints it."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from rulecore.diminution import Band, Ints, Verdict, margin_used_permille
from surveys.gauging.judging import BAND_TEXT, Judgement, count_verdicts, judge_without_ship
from surveys.gauging.reading.particulars import check_certificate, check_imo
from surveys.gauging.reading.problems import place_text
from surveys.gauging.reading.report import GaugingReport, check_copies, read_report
from surveys.gauging.reading.results import LimitKind, MemberName, Readings
from workbooks import column_letters
from workbooks.limits import MAX_FILE_BYTES

_MAX_PRINTED_MEMBERS = 200


def gauge_file(path: Path) -> dict[str, Any]:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        report = GaugingReport()
        name = os.fsencode(path).decode(errors="replace")
        report.problems.error("unreadable", None, f"{name} cannot be opened: {error.strerror}.")
        return _result(report)
    return gauge(data)


def gauge(data: bytes) -> dict[str, Any]:
    """Read and judge a file. A report with an error is refused whole: it has no readings and no members.

    "readings" and "members" are iterators, so that a large report is printed without being held twice.
    """
    return _result(read_report(data))


def _result(report: GaugingReport) -> dict[str, Any]:
    check_copies(report)
    check_imo(report.particulars, None, report.problems)
    check_certificate(report.particulars, None, None, report.problems)
    if not report.is_sound:
        report.readings, report.members, report.held = Readings.join([]), [], report.held[:0]
    judged = judge_without_ship(report)
    return {
        "status": "read" if report.is_sound else "rejected",
        "particulars": report.particulars.as_dict(),
        "counts": count_verdicts(judged.verdict),
        "member_counts": count_verdicts(judged.members.verdict, of_members=True),
        "notes": report.notes + list(_band_notes(judged)),
        "problems": report.problem_list(),
        "sheets": report.sheets,
        "readings": _readings(report, judged),
        "members": _members(report, judged),
    }


def _band_notes(judged: Judgement) -> Iterator[str]:
    bands = judged.criteria.band[judged.criteria.limit_um > 0]
    reasons = {
        Band.HALF_MILLIMETRE: "on a CSR form or under a renewal-thickness heading",
        Band.LAST_QUARTER: "with neither a CSR form nor a renewal-thickness heading",
    }
    for band, reason in reasons.items():
        if count := int((bands == band).sum()):
            yield f"No ship was given. For the {count:,} readings {reason}, substantial means {BAND_TEXT[band]}."
    if count := int((judged.criteria.limit_um == 0).sum()):
        yield f"{count:,} of the readings are not assessed, because the sheet gives them no limit."


def _named(values: Ints, names: dict[int, Any]) -> list[Any]:
    table = np.empty(max(names, default=0) + 1, object)
    table[list(names)] = list(names.values())
    return table[values].tolist()  # type: ignore[no-any-return]


def _mm(micrometres: Ints) -> list[float | None]:
    return _where(micrometres > 0, micrometres / 1000)


def _where(known: Any, values: Any) -> list[Any]:
    return (values if known.all() else np.where(known, values, np.array(None))).tolist()  # type: ignore[no-any-return]


def _loss(as_built_um: Ints, gauged_um: Any) -> tuple[list[float | None], list[float | None]]:
    known, loss_um = (as_built_um > 0) & (gauged_um > 0), as_built_um - gauged_um
    percent = np.round(100 * loss_um / np.maximum(as_built_um, 1), 1)
    return _where(known, np.round(loss_um / 1000, 3)), _where(known, percent)


def _readings(report: GaugingReport, judged: Judgement) -> Iterator[dict[str, Any]]:
    readings = report.readings
    letters = {index: column_letters(index) for index in np.unique(readings.column).tolist()}
    columns = zip(
        _named(readings.table, dict(enumerate(table.sheet.name for table in report.tables))),
        _named(readings.column, letters),
        (readings.row + 1).tolist(),
        readings.member.tolist(),
        _named(readings.member, dict(enumerate(name.side or None for name in report.members))),
        _named(readings.point, dict(enumerate(point or None for point in report.points))),
        _mm(readings.as_built_um),
        _mm(readings.gauged_um),
        *_loss(readings.as_built_um, readings.gauged_um),
        _mm(readings.limit_um),
        _named(readings.limit_kind, {kind: kind.code if kind else None for kind in LimitKind}),
        _named(judged.criteria.band, {band: band.code for band in Band}),
        _named(judged.verdict, {verdict: verdict.code for verdict in Verdict}),
        strict=True,
    )
    return (
        {
            "sheet": sheet,
            "cell": f"{column}{row}",
            "member": member,
            "side": side,
            "point": point,
            "as_built_mm": as_built,
            "gauged_mm": gauged,
            "diminution_mm": loss,
            "diminution_pct": percent,
            "limit_mm": limit,
            "limit_kind": kind,
            "band": band,
            "verdict": verdict,
        }
        for sheet, column, row, member, side, point, as_built, gauged, loss, percent, limit, kind, band, verdict in columns
    )


def _members(report: GaugingReport, judged: Judgement) -> Iterator[dict[str, Any]]:
    members = judged.members
    limits = judged.criteria.take(members.governing)
    columns = zip(
        report.members,
        members.count.tolist(),
        _mm(limits.as_built_um),
        _mm(members.mean_um),
        _mm(members.least_um),
        *_loss(limits.as_built_um, members.mean_um),
        _mm(limits.limit_um),
        _named(members.verdict, {verdict: verdict.code for verdict in Verdict}),
        strict=True,
    )
    return (
        {
            "space": space,
            "location": location,
            "frame": frame,
            "name": name,
            "item": item,
            "part": part,
            "side": side or None,
            "readings": count,
            "as_built_mm": as_built,
            "mean_mm": mean,
            "least_mm": least,
            "diminution_mm": loss,
            "diminution_pct": percent,
            "limit_mm": limit,
            "verdict": verdict,
        }
        for (
            space,
            location,
            frame,
            name,
            item,
            part,
            side,
        ), count, as_built, mean, least, loss, percent, limit, verdict in columns
    )


def describe(result: dict[str, Any]) -> Iterator[str]:
    """The result of `gauge` as lines for a person."""
    particulars = result["particulars"]
    labels = {"ship_name": "", "imo": "IMO ", "report_number": "report ", "firm": ""}
    if heading := ", ".join(label + particulars[name] for name, label in labels.items() if name in particulars):
        yield from (heading, "")
    for sheet in result["sheets"]:
        name = (sheet["name"] or "Text file") + (" (hidden)" if sheet["hidden"] else "")
        what = f"{sheet['readings']:,} readings" if sheet["readings"] else sheet["status"].replace("_", " ")
        yield f"  {name:<32} {what}"
    if result["problems"]:
        yield ""
    for problem in result["problems"]:
        place = place_text(problem["sheet"], problem["cell"])
        yield f"{problem['level'].capitalize()}{f' at {place}' if place else ''}: {problem['message']}"
    if result["status"] == "rejected":
        yield from ("", "The report is refused, and nothing was judged.")
        return
    yield ""
    yield from _members_to_attend(result)
    for label, counts in (("Readings", result["counts"]), ("Members", result["member_counts"])):
        yield f"{label + ':':<10}" + ", ".join(f"{count:,} {name.replace('_', ' ')}" for name, count in counts.items())
    yield from result["notes"]


def _members_to_attend(result: dict[str, Any]) -> Iterator[str]:
    members = list(result["members"])
    thinnest: dict[int, dict[str, Any]] = {}
    for reading in sorted(result["readings"], key=lambda reading: reading["gauged_mm"]):
        thinnest.setdefault(reading["member"], reading)
    figures = [
        np.array([round(1000 * (m[key] or 0)) for m in members]) for key in ("as_built_mm", "limit_mm", "mean_mm")
    ]
    used = margin_used_permille(*figures)
    listed = [at for at, member in enumerate(members) if member["verdict"] != "acceptable"]
    listed.sort(key=lambda at: (-Verdict[members[at]["verdict"].upper()], -used[at]))
    if listed:
        yield f"{'Verdict':<13}{'As built':>9}{'Mean':>8}{'Least':>8}{'Limit':>8}{'Loss %':>8}  Member, and its thinnest reading"
    for at in listed[:_MAX_PRINTED_MEMBERS]:
        member, reading = members[at], thinnest[at]
        shown = ("mean_mm", "least_mm", "limit_mm", "diminution_pct")
        numbers = "".join(f"{'-' if member[key] is None else member[key]:>8}" for key in shown)
        name = MemberName(*(member[field] or "" for field in MemberName._fields))
        where = place_text(reading["sheet"], reading["cell"])
        yield f"{member['verdict'].replace('_', ' '):<13}{member['as_built_mm'] or '-':>9}{numbers}  {name}; {where}"
    if len(listed) > _MAX_PRINTED_MEMBERS:
        yield f"... and {len(listed) - _MAX_PRINTED_MEMBERS:,} more. --json lists them all."
    if listed:
        yield ""

"""Where a sheet's limits differ from those of the plan, the rules or the table. No Django."""

import numpy as np

from rulecore.diminution import Band, Ints, Verdict, judge
from surveys.gauging.judging import Limits, sheet_criteria, sheet_facts
from surveys.gauging.reading.cells import mm_text
from surveys.gauging.reading.problems import Problem
from surveys.gauging.reading.report import GaugingReport
from workbooks import address

# A sheet gives its limits to 0.1 mm.
_ROUNDING_UM = 50
_MAX_LISTED = 2000


def disagreements(report: GaugingReport, limits: Limits, band: Ints | Band) -> list[Problem]:
    """Warnings, the most serious first: a lenient sheet that hides a worse verdict, then any lenient sheet.

    Rows that differ in the same way, and whose verdicts stand, share a warning.
    """
    facts, size = sheet_facts(report), len(report.readings)
    criteria, rule_um = limits.criteria.take(np.arange(size)), limits.rule_limit_um[:size]
    sheet_um, sheet_built_um = facts["sheet_limit_um"], facts["sheet_as_built_um"]
    ours, theirs = judge(facts["gauged_um"], criteria), judge(facts["gauged_um"], sheet_criteria(facts, band))
    both = (rule_um > 0) & (sheet_um > 0)
    moved = both & (ours != theirs) & (criteria.limit_um != sheet_um) & ~report.held
    gap_um = np.where(both, rule_um - sheet_um, 0)
    ranks = [
        ("sheet_lenient", moved & (gap_um > 0), True),
        ("sheet_lenient", ~moved & (gap_um > _ROUNDING_UM), False),
        ("as_built_differs", (sheet_built_um > 0) & (sheet_built_um != criteria.as_built_um), False),
        ("sheet_stricter", moved & (gap_um < 0), True),
        ("sheet_stricter", ~moved & (gap_um < -_ROUNDING_UM), False),
    ]
    found: list[Problem] = []
    for code, wanted, singly in ranks:
        rows = np.flatnonzero(wanted)
        if singly:
            firsts = rows[np.argsort(-ours[rows], kind="stable")]
            counts = np.ones(len(rows), np.int64)
        else:
            alike = np.column_stack(
                [values[rows] for values in (limits.source, sheet_built_um, sheet_um, rule_um, criteria.as_built_um)]
            )
            _, first, counts = np.unique(alike, axis=0, return_index=True, return_counts=True)
            firsts, counts = rows[np.sort(first)], counts[np.argsort(first)]
        for at, count in zip(firsts[:_MAX_LISTED].tolist(), counts.tolist(), strict=False):
            source = limits.sources[limits.source[at]]
            if code == "as_built_differs":
                message = (
                    f"The sheet's as-built thickness is {mm_text(sheet_built_um[at])} mm, but the ship's record has "
                    f"{mm_text(criteria.as_built_um[at])} mm, which is used."
                )
            else:
                message = (
                    f"The sheet's limit of {mm_text(sheet_um[at])} mm is "
                    f"{'more lenient' if gap_um[at] > 0 else 'stricter'} "
                    f"than {mm_text(rule_um[at])} mm. What governs: {source.limit.rstrip('.')}."
                )
            if singly:
                was, now = (Verdict(verdicts[at]).code.replace("_", " ") for verdicts in (theirs, ours))
                message += (
                    f" The reading {mm_text(facts['gauged_um'][at])} mm is “{was}” by the sheet, and is judged “{now}”."
                )
            elif count > 1:
                message += f" The same holds for {count - 1:,} more readings."
            sheet, row, column = report.place(at)
            found.append(Problem(level="warning", code=code, sheet=sheet, cell=address(row, column), message=message))
        if len(firsts) > _MAX_LISTED:
            message = f"There are {len(firsts) - _MAX_LISTED:,} more such warnings."
            found.append(Problem(level="warning", code=code, sheet=None, cell=None, message=message))
    return found


def merged(problems: list[Problem], disagreeing: list[Problem]) -> list[Problem]:
    """Errors, then where the sheet is too lenient, then the other warnings."""
    return sorted(problems + disagreeing, key=lambda p: (p["level"] != "error", p["code"] != "sheet_lenient"))

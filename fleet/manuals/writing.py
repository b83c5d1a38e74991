"""The spreadsheets that `reading` takes: blank, or filled in with a manual's figures."""

import io
from collections.abc import Sequence
from dataclasses import asdict, replace
from typing import Any

from fleet.manuals.columns import DETAILS, HEADINGS, LIMIT_FIGURES, LOAD_FIGURES
from rulecore.loading.values import Case, Condition, ConditionKind, Limit, Load, Stage
from workbooks.writing import HEADING_STYLE, add_sheet, new_workbook

_CHOICES = {
    "case": [case.value for case in Case],
    "stage": [stage.value for stage in Stage],
    "kind": [kind.value for kind in ConditionKind],
}
_HELP = {
    "x_m": "Metres from the aft end of the rule length.",
    "hog_knm": "Positive. For tonne-metres, change the heading's unit to tm.",
    "sag_knm": "Negative.",
    "least_hog_knm": "Only where the ship must always hog, in place of a sagging moment.",
    "shear_positive_kn": "For tonnes, change the heading's unit to t.",
    "shear_negative_kn": "Negative.",
    "moment_knm": "Hogging is positive. For tonne-metres, change the heading's unit to tm.",
    "propeller_immersion_pct": "For CSR tankers: the share of the diameter under water. 100 is fully immersed.",
    **dict.fromkeys(("cargo_tanks_empty", "ballast_tanks_empty", "fore_peak_full"), "For CSR tankers: yes or no."),
}
Sheets = dict[str, tuple[Sequence[str], list[dict[str, Any]]]]


def manual_workbook(limits: Sequence[Limit] = (), conditions: Sequence[Condition] = ()) -> io.BytesIO:
    rows = [asdict(limit) for limit in limits]
    for row in rows:
        if (row["sag_knm"] or 0) > 0:
            row["least_hog_knm"] = row.pop("sag_knm")
    return _workbook({"Limits": (("case", "x_m", *LIMIT_FIGURES), rows), **_condition_sheets(conditions)})


def recalculation_workbook(conditions: Sequence[Condition]) -> io.BytesIO:
    """The manual's conditions and positions with no figures, so that none is sent back unchanged by oversight."""
    return _workbook(_condition_sheets(_blank(conditions)))


def read_out_workbook(conditions: Sequence[Condition]) -> io.BytesIO:
    return _workbook({"Read-outs": _condition_sheets(_blank(conditions))["Loads"]})


def _blank(conditions: Sequence[Condition]) -> list[Condition]:
    return [
        replace(each, draught_aft_m=None, draught_forward_m=None, loads=[Load(load.x_m) for load in each.loads])
        for each in conditions
    ]


def _condition_sheets(conditions: Sequence[Condition]) -> Sheets:
    loads = [{"name": condition.name, **vars(load)} for condition in conditions for load in condition.loads]
    return {
        "Conditions": (("name", *DETAILS), [vars(condition) for condition in conditions]),
        "Loads": (("name", "x_m", *LOAD_FIGURES), loads),
    }


def _workbook(sheets: Sheets) -> io.BytesIO:
    file = io.BytesIO()
    with new_workbook(file) as book:
        heading_style = book.add_format(HEADING_STYLE)
        for title, (columns, rows) in sheets.items():
            sheet = add_sheet(book, title)
            sheet.set_row(0, 32)
            sheet.freeze_panes(1, 0)
            for at, name in enumerate(columns):
                sheet.set_column(at, at, 36 if name == "name" else 19)
                sheet.write(0, at, HEADINGS[name].wordings[0], heading_style)
                if name in _CHOICES:
                    sheet.data_validation(1, at, 2000, at, {"validate": "list", "source": _CHOICES[name]})
                elif name in _HELP:
                    sheet.data_validation(0, at, 1, at, {"validate": "any", "input_message": _HELP[name]})
            for at, row in enumerate(rows, start=1):
                cells = [row.get(name) for name in columns]
                sheet.write_row(at, 0, [("yes" if c else "no") if isinstance(c, bool) else c for c in cells])
    file.seek(0)
    return file

"""An allowance table as users give it: each kind of member's allowance in words. No Django."""

from collections.abc import Mapping
from typing import Any

from rulecore.allowances import Allowance, AllowanceTable
from rulecore.citations import Clause
from rulecore.members import MemberKind
from workbooks import Cell
from workbooks.plain_tables import Heading, PlainTable, one_of, read_plain_table
from workbooks.values import as_text

LOCAL = "local"
ROW_CHOICES = [*MemberKind.choices(), (LOCAL, "Pitting and other local corrosion")]


def _allowance(cell: Cell) -> str:
    # A cell formatted as 20 % holds 0.2.
    return str(Allowance.parse(f"{100 * cell:g} %" if isinstance(cell, float) and 0 < cell < 1 else as_text(cell)))


TABLE_HEADINGS = {
    "kind": Heading(["Kind of member", "Member", "Member kind", "Structural member"], one_of(ROW_CHOICES)),
    "allowance": Heading(["Allowance", "Allowable diminution", "Wastage allowance", "Limit"], _allowance),
}


def read_rows(data: bytes) -> tuple[dict[str, str], PlainTable]:
    """A file's rows, and the table that has its errors and notes."""
    table = read_plain_table(data, TABLE_HEADINGS, needs_one_of=["allowance"])
    rows: dict[str, str] = {}
    for row in (row for row in table.records if "allowance" in row.values):
        if "kind" not in row.values:
            table.error(row.place("kind"), "Give the kind of member.")
        elif rows.setdefault(row.values["kind"], row.values["allowance"]) != row.values["allowance"]:
            table.error(row.place("allowance"), "An earlier row gives this kind another allowance.")
    return rows, table


def rows_of(table: AllowanceTable) -> dict[str, str]:
    rows = {kind.value: str(allowance) for kind, allowance in table.rows.items()}
    return rows | ({LOCAL: str(table.local)} if table.local else {})


def as_table(rows: Mapping[str, str], *, clause: Clause, **details: Any) -> AllowanceTable:
    return AllowanceTable(
        society=clause.document,
        edition=clause.edition,
        clause=clause,
        rows={MemberKind(kind): Allowance.parse(text) for kind, text in rows.items() if kind != LOCAL},
        local=Allowance.parse(rows[LOCAL]) if LOCAL in rows else None,
        **details,
    )

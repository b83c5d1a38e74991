"""The Ship Construction File as one download."""

from collections.abc import Iterator

from django.http import FileResponse

from fleet.construction.coatings import coating_rows
from fleet.construction.critical_areas import critical_areas_of
from fleet.construction.models import CoatingRecord
from fleet.construction.plans import LISTS, DocumentRow, document_rows
from fleet.construction.points import cells_of
from fleet.construction.punch_list import items_of
from fleet.construction.tanks import TankRow, TestBook
from fleet.documents.archives import Content, write_archive
from fleet.documents.blocks import Block, document, section, table, text, words
from fleet.files.models import KeptFile
from fleet.manuals.selectors import revision_in_force
from fleet.ships.models import Ship
from rulecore.construction import Judgement, Verdict
from rulecore.sections import Plate
from surveys.strength.templates_xlsx import section_workbook

_FOLDERS = {"plans": "1 Plans", "construction_file": "2 Documents", "coating_file": "3 Coating Technical File"}


def construction_file(ship: Ship) -> FileResponse:
    rows = document_rows(ship)

    def held(name: str) -> Block:
        lines = [
            (row.document.title, row.status.replace("_", " ").capitalize(), row.latest and row.latest.label)
            for row in rows
            if name in row.lists
        ]
        return section(
            f"{LISTS[name]}: required against held",
            table("Document:5|State:1.4|Revision:1.8", lines, empty="None is required."),
        )

    file = write_archive(
        ship,
        LISTS["construction_file"],
        _contents(ship, rows),
        preface=list(map(held, ("construction_file", "plans", "coating_file"))),
    )
    name = f"{ship.name} construction file.zip".replace("/", "-")
    return FileResponse(file, as_attachment=True, filename=name, content_type="application/zip")


def _said(judgement: Judgement | None) -> str:
    """The verdict, and then a line for each check."""
    if judgement is None:
        return ""
    lines = [f"{judgement.verdict.label}{' (unconfirmed rule)' * (not judgement.confirmed)}."]
    for check in judgement.checks:
        verdict = f" ({check.verdict.label.lower()})" * (check.verdict != Verdict.ACCEPTABLE)
        lines.append(f"{check.subject}{verdict}: {check.working}")
    return "\n".join(lines)


def _on_record(row: TankRow) -> str:
    tests = [
        f"{each.get_method_display()}, {words(each.date)}"
        + ", not witnessed" * (not each.witnessed)
        + ", leaked" * bool(each.leaks)
        + ", deformed" * bool(each.deformed)
        for each in row.tests
    ]
    return "\n".join([*tests, f"Waiver: {row.waiver.reason}"] if row.waiver else tests)


def _contents(ship: Ship, rows: list[DocumentRow]) -> Iterator[Content]:
    sharing: dict[KeptFile, list[DocumentRow]] = {}
    for row in rows:
        if row.in_force:
            sharing.setdefault(row.in_force.file, []).append(row)
    for file, covered in sharing.items():
        yield _FOLDERS[covered[0].lists[0]], file.name, "; ".join(str(row.in_force) for row in covered), file.read()
    for file in KeptFile.objects.filter(
        pk__in=ship.coating_records.filter(withdrawn_because="").values("file")
    ).order_by("id"):
        yield _FOLDERS["coating_file"], file.name, "Coating records, as they came", file.read()
    if manual := revision_in_force(ship):
        yield "2 Documents", manual.file.name, f"Loading manual {manual}", manual.file.read()
    for baseline in ship.baselines.order_by("number"):
        yield (
            "4 Baselines",
            baseline.register.name,
            f"{baseline}: the register on {words(baseline.date)}",
            baseline.register.read(),
        )
        for frame, drawn in baseline.sections.items():
            workbook = section_workbook([Plate(**plate) for plate in drawn["plates"]])
            yield (
                "4 Baselines",
                f"Baseline {baseline.number} frame {frame}.xlsx",
                f"Its {'half ' * drawn['half']}section at frame {frame}",
                workbook,
            )
    for title, blocks in _records(ship).items():
        yield "5 Records", f"{title}.pdf", title, document(title, ship, [section("", *blocks)])


def _records(ship: Ship) -> dict[str, list[Block]]:
    areas = [(each.space, each.location, each.reason, each.means_of_access) for each in critical_areas_of(ship)]
    transits = [
        (each.date, each.transit or "All", each.get_kind_display(), f"{each.location} {each.description}")
        for each in ship.transit_events.order_by("date", "id")
    ]
    tests = [(row.tank, _on_record(row), _said(row.judgement)) for row in TestBook(ship).rows]
    coated = [row for row in coating_rows(ship) if row.is_pspc or row.records]
    systems = [
        (row.space, row.standard and row.standard.label, row.system.product, _said(row.film) * row.is_pspc)
        for row in coated
    ]
    log = [
        (each.date, row.space, each.get_kind_display(), f"{each.area} {_said(row.judge(each))} {each.note}")
        for row in coated
        for each in row.records
        if each.kind != CoatingRecord.Kind.FILM
    ]
    points = [
        (cell, cell.status.replace("_", " ").capitalize(), cell.call and cell.call.decided_on)
        for cell in cells_of(ship)
    ]
    items = [
        (
            each,
            f"{each.about}\n{each.text}".strip(),
            f"{each.answer}\n{each.closing_note}".strip(),
            each.closed_on or "Open",
        )
        for each in items_of(ship)
    ]
    notes = [
        text(f"{each}, {words(each.date)}. {each.note} Reservations: {' '.join(each.reservations) or 'none.'}")
        for each in ship.baselines.order_by("number")
    ]
    return {
        "Critical areas and their access": [table("Space:2|Location:2.5|Why:3|Means of access:2.5", areas)],
        "Register of cable transits": [table("Date:1.2|Transit:1|Event:1.5|Place and description:5", transits)],
        "Tank and tightness tests": [table("Space:2|Tests:2|Result:6", tests)],
        "Coating records": [
            table("Space:2|Standard:2|Product:1.5|Dry film:4", systems, caption="Systems"),
            table("Date:1.2|Space:2|Record:1.3|Result:5", log, caption="Log"),
        ],
        "Inspections during construction": [
            *notes,
            table("Point:6|State:1.4|Date:1.3", points, caption="Points"),
            table("Item:1.6|Raised:4|Dealt with:3|Closed:1.3", items, caption="Punch list"),
        ],
    }

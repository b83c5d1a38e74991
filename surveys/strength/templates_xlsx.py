"""Two made-up half midship sections to start from, and any section as a workbook."""

import io
import math
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, fields, replace
from typing import Any

from rulecore.sections import Plate
from workbooks.writing import HEADING_STYLE, add_sheet, new_workbook

TEMPLATES = {"double_hull_tanker": "Double-hull tanker", "bulk_carrier": "Bulk carrier"}

_GUIDE = (
    "A row for each strake, by the two ends of its mid-thickness line. Only the first six columns are needed.",
    "y runs from the centreline, positive to port, and z from the baseline, both in metres.",
    "A half section is mirrored. Give plates on the centreline their full thickness.",
    "Name each member as the gauging firm will, so that its readings find it.",
    "Write stiffeners as T 300x10+100x15, L 250x90x10/15, HP 200x10 or FB 150x12.",
    "They are evenly spaced and face inward, unless the spacing, the offset from the first end or the facing is given.",
    "span_mm is the distance between frames or web frames. radius_m makes the plate an arc.",
    "opening_m is the breadth of large openings, and effectiveness the share of the member that counts, from 0 to 1.",
    "Zone (deck, neutral_axis, bottom), flange (deck, bottom, none) and group are inferred when left empty.",
    "trunk is yes for a continuous trunk or coaming. carries is bending or shear for a member that takes only one.",
    "The figures in Hullbook's templates are made up, and are those of no real ship.",
)

Point = tuple[float, float]
# Name, breadth in metres (0 for what remains), thickness, grade and stiffener.
Strake = tuple[str, float, float, str, str]


@dataclass(frozen=True)
class _Run:
    """Strakes laid along a line. Stiffeners stand every `spacing_mm` from `first_mm`, but not on the `girders_mm`."""

    start: Point
    end: Point
    strakes: Sequence[Strake]
    series: str
    facing: str
    first_mm: int
    spacing_mm: int
    span_mm: int
    corrosion_mm: tuple[float, float]
    girders_mm: Sequence[int] = ()
    radius_m: float | None = None

    def plates(self) -> Iterator[Plate]:
        whole = Plate("", *self.start, *self.end, 10, radius_m=self.radius_m)
        length_mm, low = round(whole.breadth_m * 1000), 0
        stations = [at for at in range(self.first_mm, length_mm - 200, self.spacing_mm) if at not in self.girders_mm]
        for name, breadth_m, thickness_mm, grade, profile in self.strakes:
            high = low + round(breadth_m * 1000) if breadth_m else length_mm
            own = [at for at in stations if low <= at < high] if profile else []
            stiffening: dict[str, Any] = {
                "stiffener": profile,
                "stiffener_count": len(own),
                "stiffener_spacing_mm": float(own[1] - own[0]) if len(own) > 1 else None,
                "stiffener_offset_mm": float(own[0] - low) if own else None,
                "stiffener_facing": self.facing,
                "stiffener_name": self.series,
                "stiffener_corrosion_mm": self.corrosion_mm[1],
            }
            yield Plate(
                name,
                *self._point(low / length_mm),
                *self._point(high / length_mm),
                float(thickness_mm),
                grade=grade,
                span_mm=float(self.span_mm),
                radius_m=self.radius_m,
                corrosion_mm=self.corrosion_mm[0],
                **(stiffening if own else {}),
            )
            low = high

    def _point(self, along: float) -> Point:
        y, z = (round(one + (other - one) * along, 3) for one, other in zip(self.start, self.end, strict=True))
        return float(y), float(z)


def _nth(number: int) -> str:
    return f"{number}{'th' if 10 < number < 14 else {1: 'st', 2: 'nd', 3: 'rd'}.get(number % 10, 'th')}"


def _named(name: Callable[[int], str], first: int, *strakes: tuple[float, float, str, str]) -> list[Strake]:
    return [(name(number), *strake) for number, strake in enumerate(strakes, first)]


def _inboard(number: int) -> str:
    return f"{_nth(number)} strake inboard" if number else "Stringer plate"


def _shell(number: int) -> str:
    return f"{_nth(number)} below sheer strake" if number else "Sheer strake"


def _strakes(member: str, *strakes: tuple[float, float, str, str]) -> list[Strake]:
    return _named(lambda number: f"{member} strake {number}", 1, *strakes)


def _web(
    name: str, start: Point, end: Point, thickness_mm: float, grade: str, profile: str, count: int, span_mm: int
) -> _Run:
    """A girder or stringer in a ballast tank, with evenly spaced stiffeners."""
    spacing = round(math.dist(start, end) * 1000 / (count + 1))
    facing = "down" if start[1] == end[1] else "outboard"
    strakes = [(name, 0, thickness_mm, grade, profile)]
    return _Run(start, end, strakes, f"{name} longitudinal", facing, spacing, spacing, span_mm, (3.0, 3.0))


def _tanker() -> Iterator[_Run]:
    """42 by 21 m, with a centreline bulkhead and web frames 3.78 m apart."""
    span, deck, bottom, tank_top = 3780, "T 220x10+100x12", "T 380x11+150x16", "T 400x11+150x16"
    upper, middle, lower = "L 250x90x10/15", "L 300x90x11/16", "L 350x100x12/17"
    strakes = _named(_inboard, 0, (2.8, 16.5, "DH32", deck), *[(3.2, 16.5, "AH32", deck)] * 5)
    strakes.append(("Centre strake", 0, 16.5, "AH32", deck))
    yield _Run((21, 21), (0, 21.8), strakes, "Deck longitudinal", "down", 360, 680, span, (4.0, 4.0), [2400])
    strakes = _named(
        _shell,
        0,
        (2.8, 17, "DH32", upper),
        (3.2, 15, "AH32", upper),
        (3.2, 16, "A", middle),
        (3.2, 16, "A", middle),
        (3.2, 16.5, "A", lower),
        (0, 16.5, "A", lower),
    )
    stringers = [5600, 9600, 15200]
    yield _Run((21, 21), (21, 2), strakes, "Side longitudinal", "inboard", 800, 800, span, (3.5, 3.0), stringers)
    strakes = [(_shell(6), 0, 18.5, "D", lower)]
    yield _Run((21, 2), (19, 0), strakes, "Bilge longitudinal", "inward", 200, 685, span, (3.0, 3.0), radius_m=2.0)
    strakes = _named(_shell, 7, (3.4, 17, "A", bottom), *[(3.2, 17, "A", bottom)] * 4, (1.8, 17, "A", bottom))
    strakes.append(("Keel strake", 0, 19, "A", bottom))
    yield _Run((19, 0), (0, 0), strakes, "Bottom longitudinal", "up", 600, 800, span, (3.0, 3.0), [3800])
    strakes = _strakes(
        "Inner bottom", (2.8, 15, "A", tank_top), *[(3.2, 15, "A", tank_top)] * 3, (0, 15, "A", tank_top)
    )
    yield _Run((0, 2.3), (15.2, 2.3), strakes, "Inner bottom longitudinal", "down", 800, 800, span, (4.0, 3.0))
    strakes = _strakes("Hopper plating", (2.8, 16.5, "A", lower), (0, 15.5, "A", lower))
    yield _Run((15.2, 2.3), (18.6, 5.8), strakes, "Hopper longitudinal", "down", 800, 800, span, (3.0, 3.0))
    strakes = _strakes(
        "Inner side",
        (2.8, 15, "A", lower),
        (3.2, 14.5, "A", middle),
        (3.2, 13.5, "A", middle),
        (3.2, 14, "AH32", upper),
        (0, 18, "AH32", upper),
    )
    top = (18.6, 21.091)
    yield _Run(
        (18.6, 5.8), top, strakes, "Inner side longitudinal", "outboard", 800, 800, span, (3.0, 3.0), [5600, 9600]
    )
    strakes = _strakes(
        "Centreline bulkhead",
        (3.6, 15, "A", lower),
        (3.2, 14, "A", lower),
        (3.2, 13.5, "A", middle),
        (3.2, 13, "A", middle),
        (3.2, 14, "AH32", upper),
        (0, 17, "AH32", upper),
    )
    yield _Run((0, 2.3), (0, 21.8), strakes, "Centreline bulkhead longitudinal", "port", 800, 780, span, (2.5, 2.5))
    yield _web("Centre girder", (0, 0), (0, 2.3), 16, "A", "FB 200x14", 2, span)
    yield _web("Side girder", (15.2, 0), (15.2, 2.3), 14.5, "A", "FB 200x14", 2, span)
    for number, height_m in enumerate((15.4, 11.4, 5.8), 1):
        yield _web(f"Side stringer {number}", (18.6, height_m), (21, height_m), 12.5, "A", "FB 150x12", 2, span)


def _bulk_carrier() -> Iterator[_Run]:
    """32.26 by 20.05 m, through a hatchway. The single side is framed transversely, and the coaming does not count."""
    span, deck, bottom, tank_top = 2580, "HP 280x12", "HP 280x11", "HP 320x12"
    wing, hopper, side = "HP 260x11", "HP 300x11", 16.13
    strakes = _named(_inboard, 0, (2.8, 22, "EH36", deck), (3.2, 21.5, "DH36", deck), (0, 21.5, "DH36", deck))
    yield _Run((side, 20.05), (7.5, 20.55), strakes, "Deck longitudinal", "down", 800, 790, 2 * span, (4.0, 4.0))
    strakes = _named(_shell, 0, (2.8, 18, "EH36", wing), (0, 16, "AH36", wing))
    yield _Run((side, 20.05), (side, 14.6), strakes, "Side longitudinal", "inboard", 780, 780, 2 * span, (3.5, 3.5))
    strakes = _named(_shell, 2, (2.9, 19, "AH36", ""), (2.9, 18.5, "AH36", ""), (0, 18.5, "AH36", ""))
    yield _Run((side, 14.6), (side, 6), strakes, "", "", 0, 860, 860, (4.0, 4.0))
    strakes = _named(_shell, 5, (2, 16, "AH32", hopper), (0, 16, "AH32", hopper))
    yield _Run((side, 6), (side, 1.8), strakes, "Side longitudinal", "inboard", 700, 700, span, (3.0, 3.0))
    strakes = [(_shell(7), 0, 17.5, "DH32", bottom)]
    yield _Run(
        (side, 1.8), (14.33, 0), strakes, "Bilge longitudinal", "inward", 200, 800, span, (3.0, 3.0), radius_m=1.8
    )
    strakes = _named(_shell, 8, (2.73, 16, "AH32", bottom), *[(3.2, 16, "AH32", bottom)] * 2, (2.4, 16, "AH32", bottom))
    strakes += [(_shell(12), 1.6, 16, "AH32", bottom), ("Keel strake", 0, 17.5, "AH32", bottom)]
    girders_m = (2.4, 5.6, 8.8, 12.0)
    from_bilge = [14330 - round(1000 * offset) for offset in girders_m]
    yield _Run((14.33, 0), (0, 0), strakes, "Bottom longitudinal", "up", 730, 800, span, (3.0, 3.0), from_bilge)
    strakes = _strakes(
        "Inner bottom", (2.8, 20, "AH32", tank_top), *[(3.2, 20, "AH32", tank_top)] * 2, (0, 20, "AH32", tank_top)
    )
    from_centre = [round(1000 * offset) for offset in girders_m]
    yield _Run(
        (0, 1.75), (12, 1.75), strakes, "Inner bottom longitudinal", "down", 800, 800, span, (5.5, 3.0), from_centre
    )
    strakes = _strakes("Hopper plating", (2.9, 19, "AH32", hopper), (0, 17, "AH32", hopper))
    yield _Run((12, 1.75), (side, 6), strakes, "Hopper longitudinal", "down", 750, 740, span, (5.5, 3.0))
    strakes = _strakes(
        "Topside sloping plating", (3.5, 14, "AH36", wing), (3.2, 15, "AH36", wing), (0, 16, "AH36", wing)
    )
    yield _Run((side, 14.6), (7.5, 19.65), strakes, "Topside longitudinal", "up", 770, 770, 2 * span, (3.5, 3.5))
    yield _web("Hatch side girder", (7.5, 19.65), (7.5, 20.55), 21.5, "DH36", "", 0, 2 * span)
    yield _web("Centre girder", (0, 0), (0, 1.75), 15, "AH32", "FB 150x13", 2, span)
    for number, offset_m in enumerate(girders_m, 1):
        yield _web(f"Side girder {number}", (offset_m, 0), (offset_m, 1.75), 12.5, "AH32", "FB 150x12", 2, span)


def template_plates(name: str) -> list[Plate]:
    """The port half of one of TEMPLATES."""
    plates, numbered = [], Counter[str]()
    for run in {"double_hull_tanker": _tanker, "bulk_carrier": _bulk_carrier}[name]():
        for plate in run.plates():
            first = numbered[plate.stiffener_name] + 1 if plate.stiffener_count else None
            numbered[plate.stiffener_name] += plate.stiffener_count
            plates.append(replace(plate, stiffener_first=first))
    return plates


def section_workbook(plates: Sequence[Plate]) -> bytes:
    """An xlsx file that `read_section_file` reads back as the same plates."""
    file = io.BytesIO()
    with new_workbook(file) as book:
        sheet, heading = add_sheet(book, "Section"), book.add_format(HEADING_STYLE)
        for column, field in enumerate(fields(Plate)):
            values = [getattr(plate, field.name) for plate in plates]
            widest = max(len(str(value)) for value in [field.name, *values])
            sheet.set_column(column, column, min(widest, 40) + 2)
            sheet.write(0, column, field.name, heading)
            for row, (plate, value) in enumerate(zip(plates, values, strict=True), 1):
                if value != field.default or (field.name == "stiffener_count" and plate.stiffener):
                    sheet.write(row, column, ("yes" if value else "no") if isinstance(value, bool) else value)
        sheet.freeze_panes(1, 1)
        guide = add_sheet(book, "Guide")
        guide.set_column(0, 0, 115)
        for row, line in enumerate(_GUIDE):
            guide.write(row, 0, line)
    return file.getvalue()

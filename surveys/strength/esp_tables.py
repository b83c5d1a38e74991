"""Tables 1 to 3 of an oil tanker's longitudinal strength evaluation (UR Z10.4, Table IX)."""

from collections.abc import Iterable
from dataclasses import dataclass

from surveys.strength.models import Section

_TITLES = {
    1: "Transverse sectional area of the hull girder flanges",
    2: "Section modulus, for a ship constructed on or after 1 July 2002",
    3: "Section modulus, for a ship constructed before 1 July 2002",
}


@dataclass(frozen=True)
class EspRow:
    """In Table 1, `against` is the as-built area. In the others it is Z_req or Z_mc."""

    section: Section
    place: str
    actual: float
    against: float | None
    passed: bool | None

    @property
    def diminution(self) -> float | None:
        return self.against and self.against - self.actual

    @property
    def diminution_pct(self) -> float | None:
        return self.against and 100 * (self.against - self.actual) / self.against


@dataclass(frozen=True)
class EspTable:
    number: int
    title: str
    rows: list[EspRow]


def esp_tables(sections: Iterable[Section]) -> list[EspTable]:
    """Every section is in Table 1. One whose flange has lost more than 10 % is in Table 2 or 3 as well."""
    tables = {number: EspTable(number, title, []) for number, title in _TITLES.items()}
    for section in sections:
        judged = section.result.get("girder")
        if not judged or not judged["esp_table"]:
            continue
        checks = {check["code"]: check for check in judged["checks"]}
        for number in {1, judged["esp_table"]}:
            quantity, against = ("flange", "as_built") if number == 1 else ("modulus", "limit")
            for place in ("deck", "bottom"):
                check = checks[f"{quantity}_{place}"]
                tables[number].rows.append(EspRow(section, place, check["value"], check[against], check["passed"]))
    return [table for table in tables.values() if table.rows]

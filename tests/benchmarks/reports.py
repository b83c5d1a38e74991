"""Large made-up reports in the TM forms."""

import random

from surveys.gauging.tm_forms import FormTable, Steel, plate_positions, write_report


def large_report(readings, *, tables_per_sheet=20, seed=1):
    """Forms of 25 rows: of every 1,000 readings, 400 are on TM1, 450 on TM2 and TM3, and 150 on TM4 to TM6."""
    rng = random.Random(seed)

    def steel(item, count):
        as_built = rng.randrange(22, 45) / 2
        gauged = [round(as_built * (1 - rng.betavariate(1.6, 5) * 0.3), 1) for _ in range(count)]
        return Steel(item, as_built, round(as_built * 0.8, 1), gauged)

    tables = {form: [] for form in ("TM1", "TM2", "TM3", "TM4", "TM5", "TM6")}
    for n in range(readings // 1000):
        for strake in range(4 * n, 4 * n + 4):
            rows = [(position, [steel(f"S{strake}-{at}", 4)]) for at, position in enumerate(plate_positions())]
            tables["TM1"].append(FormTable("TM1", "deck plating", {"STRAKE POSITION": f"Strake {strake}"}, rows))
        frames = [str(3 * n + at) for at in range(3)]
        for form, name in (("TM2", "Strake {}"), ("TM3", "Longitudinal {} web"), ("TM3", "Longitudinal {} face plate")):
            rows = [(name.format(at), [steel(str(at), 2) for _ in frames]) for at in range(25)]
            tables[form].append(FormTable(form, "members at sections", {}, rows, frames))
        for form, name in (("TM4", "Web {}"), ("TM5", "Plating strake {}"), ("TM6", "Bracket {}")):
            where = {"TANK DESCRIPTION": f"No.{n % 9 + 1} WBT", "LOCATION OF STRUCTURE": f"Frame {n}"}
            rows = [(name.format(at), [steel(str(at), 2)]) for at in range(25)]
            tables[form].append(FormTable(form, "members", where, rows))
    sheets = {
        f"{form} {start // tables_per_sheet + 1}": group[start : start + tables_per_sheet]
        for form, group in tables.items()
        for start in range(0, len(group), tables_per_sheet)
    }
    particulars = {
        "Ship's name": "BENCHMARK",
        "First date of measurement": "2026-03-02",
        "Last date of measurement": "2026-03-11",
    }
    return write_report(particulars, sheets, csr=False)

"""Sound reports that differ in how their tables lie on the sheet, and in what stands around them."""

import datetime

from tests.surveys.gauging.reading.layouts import FORMS, HOUSE_STYLES, columns
from tests.surveys.gauging.reading.typist import NAMES, Habits, Page

TM1, TM3, TM4, TM6 = (FORMS[name] for name in ("TM1-T", "TM3-BC", "TM4-T", "TM6-BC"))
PLAIN = columns("Member = name; Side = side; Original = built; Min. thickness = least; Gauged = gauged")
NO_LIMIT = columns("Member = name; Original thickness = built;  = stated; Gauged P = gauged P; Gauged S = gauged S")
OTHERS = [f"Side longitudinal {number}" for number in range(1, 6)]
LIKE_HEADINGS = [
    *("Top plate", "Frame", "Web", "Bottom", "Side", "Aft wall", "TM1", "Deck", "Port", "Tank", "Strake", "Hold"),
    *("Original plate", "Face plate", "Mid part", "Structure", "Ship side", "Frame 62", "Section 2", "Gauge pipe"),
    *("No.2 hold", "Lower", "Sheet", "Report", "Location", "Total station bracket", "Area", "Sump"),
]
POSITIONS = ["3rd forward", "2nd", "1st", "Amidships", "1st aft", "2nd", "3rd"]

ARRANGEMENTS = {}


def arrangement(build):
    ARRANGEMENTS[build.__name__] = build
    return build


@arrangement
def offset():
    return [Page().table(TM1, POSITIONS, top=17, left=9)]


@arrangement
def stacked_with_no_gap():
    return [Page().table(TM4).table(TM6, OTHERS).table(PLAIN).table(TM3, OTHERS).table(TM3, NAMES)]


@arrangement
def stacked_and_shifted():
    return [Page().table(PLAIN).table(PLAIN, OTHERS, left=2, gap=1).table(TM4, left=1, gap=3)]


@arrangement
def stacked_with_columns_swapped():
    return [Page().table(PLAIN).table([PLAIN[at] for at in (0, 1, 4, 2, 3)], OTHERS)]


@arrangement
def stacked_under_titles():
    page = Page()
    for tank in ("No.1 WBT (P)", "No.2 WBT (P)"):
        page.write(["TM4-T", "Report on thickness measurement of transverse members"], gap=2)
        page.write(["TANK DESCRIPTION:", tank], ["LOCATION OF STRUCTURE:", "Frame 71"]).table(TM4)
        page.write(["Operator's signature", None, None, "Surveyor's signature"], ["Page", 1, "of", 2], gap=1)
    return [page]


@arrangement
def side_by_side():
    return [Page().table(PLAIN).table(PLAIN, OTHERS, top=0, left=6)]


@arrangement
def side_by_side_touching():
    return [Page().table(TM6).table(TM6, OTHERS, top=0, left=9)]


@arrangement
def side_by_side_and_unlike():
    return [Page().table(TM4).table(HOUSE_STYLES["utm"], OTHERS, top=0, left=12)]


@arrangement
def side_by_side_with_fewer_heading_rows():
    return [Page().table(TM4).table(PLAIN, OTHERS, top=0, left=12)]


@arrangement
def side_by_side_and_staggered():
    return [Page().table(PLAIN).table(TM6, OTHERS, top=3, left=7)]


@arrangement
def names_like_headings():
    return [Page().table(TM6, LIKE_HEADINGS), Page("Plain").table(PLAIN, LIKE_HEADINGS)]


@arrangement
def names_like_headings_with_gaps():
    habits = [Habits(not_gauged="-"), Habits(not_gauged=""), Habits(not_gauged="N/A", numbers="commas")]
    layouts = [TM6, PLAIN, HOUSE_STYLES["readings first"], HOUSE_STYLES["no limit"]]
    return [
        Page(f"Sheet{at}{n}").table(layout, LIKE_HEADINGS, habit)
        for at, habit in enumerate(habits)
        for n, layout in enumerate(layouts)
    ]


@arrangement
def each_name_first():
    return [Page(f"Sheet{at}").table(TM6, [name, "Bracket"]) for at, name in enumerate(LIKE_HEADINGS)]


@arrangement
def ungauged_rows_named_like_headings():
    page = Page().table(TM6)
    for at, name in enumerate(LIKE_HEADINGS):
        page.write([name], [name, 12, 2.4], [name, "-", "-", "-", "-"], [name, 12, 2.4, "-", "-"])
        row = page.next_row
        page.write([f"Bracket {at}", 12, 2.4, 11.5])
        page.expected[f"D{row + 1}"] = ("P", 12, 11.5, "acceptable")
        page.members[f"D{row + 1}"] = (f"Bracket {at}", at)
    return [page]


@arrangement
def frames_as_numbers():
    return [
        Page(form).write(["CARGO HOLD NO.", 2]).table(FORMS[form], range(1, 6)) for form in ("TM7-BC", "TM7-BC S31")
    ]


@arrangement
def total_rows():
    labels = [
        "TOPSIDE TOTAL",
        "Total:",
        "Sub-total",
        "Average",
        "Mean value",
        "TOTAL (mm)",
        "Average thickness",
        "Grand total",
    ]
    return [Page(f"Sheet{at}").table(TM3, habits=Habits(total_row=label)) for at, label in enumerate(labels)]


@arrangement
def one_allowance_above():
    lines = [
        ["Allowable diminution: 20%"],
        ["Max. allowable diminution (%)", 20],
        ["Permissible wastage:", "20 %"],
        ["Tank:", "No.1 WBT", None, "Max. diminution %:", 20],
        ["Maximum allowable diminution = 20 % of original thickness"],
    ]
    return [Page(f"Sheet{at}").write(line).table(NO_LIMIT, gap=at % 2) for at, line in enumerate(lines)]


@arrangement
def one_allowance_in_the_heading():
    start = columns("Member = name; Original = built;  = stated; Gauged = gauged")
    headings = ["Min. thickness (80%) = least", "Max. diminution (20%) = allowed", "Max. diminution (20%) = allowed%"]
    return [Page(f"Sheet{at}").table([*start, heading]) for at, heading in enumerate(headings)]


@arrangement
def letterhead_and_footnotes():
    page = Page().write(
        ["MADE-UP ULTRASONICS LTD"],
        ["Tel.", 5550100, "Fax", 5550101],
        ["ULTRASONIC THICKNESS MEASUREMENT REPORT"],
        ["All thicknesses in mm; original thickness as per approved drawings"],
        ["Vessel", "MADE UP", "Job", 26031, "Date", datetime.date(2026, 3, 2)],
        ["Length", 182.5, "Breadth", 32.2],
    )
    page.table(TM4, gap=1).write(
        ["Notes:"],
        [1, "Gauged thickness is the mean of three readings"],
        [2, "Original thickness from drawing 4-101"],
        ["Legend", "S", "Substantial corrosion", "R", "Renewal"],
        ["Number of readings", None, None, None, 12],
        ["Checked by", None, None, None, "Approved by"],
        [datetime.date(2026, 3, 2), None, None, None, datetime.date(2026, 3, 3)],
        gap=1,
    )
    return [page]


@arrangement
def sheets_of_other_kinds():
    return [
        Page("Contents").write(["Sheet", "Title", "Pages"], [1, "TM1 deck plating", 4], [2, "TM4 web frames", 2]),
        Page("Readings").table(TM4),
        Page("Calibration").write(
            ["Calibration record"],
            ["Test block", "Nominal thickness (mm)", "Measured (mm)", "Deviation"],
            *([f"Step {step}", 5.0 * step, 5.0 * step + 0.1, 0.1] for step in (1, 2, 3)),
        ),
        Page("Summary").write(
            ["Summary of thickness measurements"],
            ["Form", "Readings", "Substantial", "Renewals", "Max. diminution %", "Mean diminution %"],
            ["TM1", 120, 3, 1, 21.5, 8.2],
            ["TM4", 12, 2, 0, 18.1, 9.4],
        ),
        Page("Allowances").write(["Member", "Max. diminution %"], ["Deck plating", 20], ["Stiffeners", 25]),
        Page("Tanks").write(["Tank", "Length m", "Breadth m"], ["No.1", 22.4, 16.1], ["No.2", 21.6, 16.1]),
        Page("Scantlings").write(
            ["Member", "Original thickness", "Min. thickness"], ["Deck", 14.5, 11.6], ["Keel", 18.0, 14.4]
        ),
        Page("Lists", hidden=True).write(["P", 20], ["S", 25], ["C", 30]),
        Page("Notes").write(
            ["Readings taken through the coating."], ["Original thickness", "from the midship section"]
        ),
        Page("Empty"),
    ]


@arrangement
def sub_headings_between_rows():
    page = Page().table(TM6)
    for at, caption in enumerate(["Web frame 62", "Upper part", "PORT SIDE", "Deck plating (measured from inside)"]):
        row = page.write([caption]).next_row
        page.write([f"Bracket {at}", 12, 2.4, 11.5])
        page.expected[f"D{row + 1}"] = ("P", 12, 11.5, "acceptable")
        page.members[f"D{row + 1}"] = (f"Bracket {at}", at)
    return [page]


@arrangement
def as_built_merged_or_dittoed():
    page = Page().write(
        ["Member", "Org. thk", "Max. dim. mm", "Gauged P"],
        ["A", 16, 3.2, 15],
        ["B", None, None, 13],
        ["C", '"', "do", 12.7],
    )
    page.merges += [(1, 1, 2, 1), (1, 2, 2, 2)]
    page.expected = {
        "D2": ("P", 16, 15, "acceptable"),
        "D3": ("P", 16, 13, "substantial"),
        "D4": ("P", 16, 12.7, "renew"),
    }
    page.members = {cell: (name, name) for cell, name in zip(page.expected, "ABC", strict=True)}
    return [page]


@arrangement
def whole_millimetres():
    page = Page().write(
        ["Member", "Original", "Max. loss mm", "Gauged"], ["Frame", 16, 4, 15], ["Side", 16, 4, 12], ["TM1", 16, 4, 11]
    )
    page.expected = {
        "D2": (None, 16, 15, "acceptable"),
        "D3": (None, 16, 12, "substantial"),
        "D4": (None, 16, 11, "renew"),
    }
    page.members = {"D2": ("Frame", 1), "D3": ("Side", 2), "D4": ("TM1", 3)}
    return [page]


@arrangement
def nearly_new():
    return [Page(f"Sheet{at}").table(TM1, POSITIONS * 4, Habits(most_loss_pct=2)) for at in range(30)]


def converted_report():
    """What fixtures/made-up-report.* hold."""
    return [
        Page("Deck").table(TM1, POSITIONS, Habits(not_gauged="-"), top=2, left=1),
        Page("Frames").write(["TM7-BC(CSR)"]).table(FORMS["TM7-BC(CSR)"], range(201, 205)),
        Page("Percent").table(HOUSE_STYLES["percent formats"]).table(HOUSE_STYLES["previous survey"], OTHERS, gap=1),
        Page("Lists", hidden=True).write(["P"], ["S"]),
        *as_built_merged_or_dittoed(),
    ]

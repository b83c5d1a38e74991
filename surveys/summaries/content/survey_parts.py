"""The parts on how the ship was surveyed, and on its spaces."""

from collections import Counter, defaultdict

from fleet.documents.blocks import Block, facts, note, table, text, words
from rulecore.survey.coatings import Coating, Need, annual_examination
from surveys.cycle.checklist.items import DEFERRED, REDUCED, Item
from surveys.cycle.records import SpaceRow
from surveys.summaries.content.sources import Sources


def outcome(item: Item) -> str:
    said = {REDUCED: "Reduced extent", DEFERRED: "Deferred"}.get(item.status, "Done")
    return ". ".join(filter(None, (said, item.progress, item.note.rstrip(".")))) + "."


def items_table(items: list[Item], head: str, empty: str) -> Block:
    return table(f"{head}:3|Result:2", ((each.text, outcome(each)) for each in items), empty=empty)


def review(sources: Sources) -> list[Block]:
    survey, inspections = sources.survey, sources.inspections
    last = {test.space_id: test for test in survey.tank_tests.order_by("tested_on", "id")}.values()
    tests = Counter(
        "not tight" if not test.passed else "by the crew" if test.by_crew else "before the surveyor" for test in last
    )
    docking = next((each.progress for each in sources.items("hull") if each.key == "hull.docking"), "")
    remote = {each.space_id for each in inspections if each.remote}
    exceptions = [each for each in sources.checklist.items if each.status in (REDUCED, DEFERRED)]
    return [
        facts(
            [
                ("Survey", sources.checklist.title),
                ("Place", survey.place),
                ("Commenced and completed", f"{words(sources.commenced_on)} to {words(sources.day)}"),
                ("Bottom", docking),
                (
                    "Spaces examined",
                    words(len({each.space_id for each in inspections}))
                    + f", {len(remote)} by remote inspection" * bool(remote),
                ),
                ("Tanks tested", ", ".join(f"{count} {how}" for how, count in tests.items())),
                ("Credited by", survey.credited_by),
            ]
        ),
        text(sources.checklist.basis),
        table(
            "Item:3|Result:2", ((each.text, outcome(each)) for each in exceptions), caption="Items reduced or deferred"
        ),
    ]


def close_up(sources: Sources) -> list[Block]:
    sides: dict[str, list[str]] = defaultdict(list)
    for space in sources.ship.spaces.filter(pk__in={each.space_id for each in sources.inspections if each.close_up}):
        sides[space.name] += filter(None, [space.side])
    names = "; ".join(name + f" ({', '.join(each)})" * bool(each) for name, each in sides.items())
    return [
        items_table(sources.items("close_up"), "Extent", "None was required."),
        *[text(f"Spaces surveyed close up: {names}.")] * bool(names),
    ]


def piping(sources: Sources) -> list[Block]:
    return [items_table(sources.items("piping"), "System", "None was required.")]


def is_rated(row: SpaceRow, sources: Sources) -> bool:
    """At this survey. A coating that is not hard has no rating to give."""
    return bool(row.by_class and row.by_class.date >= sources.counts_from and row.state.coating)


def yearly_spaces(sources: Sources) -> list[tuple[SpaceRow, Need, str]]:
    """Under the edition of the survey."""
    found = (
        (
            row,
            annual_examination(
                sources.record.rules,
                row.space,
                row.state,
                sources.commenced_on if not sources.new_edition else sources.day,
            ),
        )
        for row in sources.record.coatings
    )
    return [(row, each.need, each.reason) for row, each in found if each.need in (Need.SHALL, Need.MAY)]


def protection_table(sources: Sources) -> list[Block]:
    yearly = {row.space.id: need for row, need, _ in yearly_spaces(sources)}

    def cells(row: SpaceRow) -> tuple[str, ...]:
        found, coating = row.by_class, row.state.coating
        if not (found and coating and is_rated(row, sources)):
            return row.space.name, "", "Not rated", ""
        remarks = [
            f"{coating.label} coating." * (coating in (Coating.SOFT, Coating.SEMI_HARD)),
            f"Found {found.get_rating_display() or found.get_coating_display().lower()}, and renewed." * found.renewed,
            f"Anodes: {found.get_anodes_display().lower()}." * bool(found.anodes),
            f"{yearly[row.space.id].label} at annual surveys: see Memoranda." if row.space.id in yearly else "",
        ]
        rating = row.state.rating.label if row.state.rating else "–"
        return row.space.name, "NP" if coating == Coating.NONE else "C", rating, " ".join(filter(None, remarks))

    return [
        table("Space:2.8|Protection:1.1|Coating condition:1.1|Remarks:4.6", map(cells, sources.protected_spaces)),
        note(
            "C: coating. NP: no protection. GOOD: no more than minor spot rust. FAIR: local breakdown at edges "
            "and welds, "
            "or light rust on 20 % or more. POOR: general breakdown on 20 % or more, or hard scale on 10 % or more."
        ),
    ]


def protection(sources: Sources, annex: str) -> list[Block]:
    rows = sources.protected_spaces
    states = Counter(
        "not rated"
        if not is_rated(row, sources)
        else row.state.rating.label
        if row.state.coating == Coating.HARD and row.state.rating
        else "with no hard coating"
        for row in rows
    )
    counted = ", ".join(f"{count} {state}" for state, count in sorted(states.items(), key=lambda pair: -pair[1]))
    return [text(f"Spaces listed in {annex}: {counted}." if rows else "The ship has no ballast tanks or holds.")]

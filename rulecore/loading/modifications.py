"""Whether a modification or a change of trade calls for a newly approved manual."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from rulecore.loading import clauses
from rulecore.loading.conditions import check_within_limits
from rulecore.loading.curves import exceeds, peak, value_at
from rulecore.loading.findings import Check, Topic, Validity, listed
from rulecore.loading.values import EFFECTS, Condition, Effect, Lightship, LoadingShip, Manual
from rulecore.members import Coded

WAIVER_PCT = 2.0
# Beyond the first figure the stability information is amended, and beyond the second the ship is inclined again.
LIGHTSHIP_PCT = {"weight_t": (1.0, 2.0), "lcg_m": (0.5, 1.0), "vcg_m": (0.5, 1.0)}
_LIGHTSHIP_NAMES = {"weight_t": "lightship weight", "lcg_m": "lightship LCG", "vcg_m": "lightship VCG"}


class ChangeKind(Coded):
    MODIFICATION = "modification", "Modification"
    TRADE = "trade", "Change of trade"
    CONVERSION = "conversion", "Major conversion"
    CORRECTION = "correction", "Correction of particulars"


@dataclass(frozen=True)
class Change:
    """The lightship and the conditions are those of the ship as it is after this change and all earlier ones."""

    name: str
    kind: str
    lightship: Lightship = field(default_factory=Lightship)
    conditions: list[Condition] = field(default_factory=list)


def check_changes(
    ship: LoadingShip, manual: Manual, changes: Sequence[Change], unexplained: Sequence[str] = ()
) -> Check:
    """Compare each change, oldest first, with the manual as approved, so that small changes add up.

    A difference of exactly 2 %, or exactly on a lightship threshold, passes. Figures that one change lacks can come
    with a later one. `unexplained` describes main data that differ from those on record.
    """
    check = Check(Topic.MODIFICATIONS)
    physical = [change for change in changes if change.kind != ChangeKind.CORRECTION]
    for at, change in enumerate(physical):
        later, before = physical[at + 1 :], len(check.findings)
        if change.kind == ChangeKind.CONVERSION:
            check.find(Validity.NEEDS_REAPPROVAL, f"{change.name} changes the main data.", clauses.S1_MODIFICATIONS)
            continue
        if change.lightship != Lightship() or (
            change.kind == ChangeKind.MODIFICATION and all(other.lightship == Lightship() for other in later)
        ):
            _check_lightship(check, ship, manual.lightship, change)
        if change.conditions:
            _check_recalculated(check, manual, change)
        elif not any(other.conditions for other in later):
            message = f"{change.name} has no recalculated conditions, so the 2 % test cannot be made."
            check.find(Validity.NOT_ASSESSED, message, clauses.NK_WAIVER)
        if ship.society == "abs":
            message = f"{change.name}: ABS asks for a revised manual. Its 2 % spares only the permissible values."
            check.find(Validity.NEEDS_REAPPROVAL, message, clauses.ABS_MODIFICATIONS)
        if change.conditions and len(check.findings) == before:
            message = (
                f"{change.name} leaves draughts, moments and shear forces within 2 % of the approved data. "
                "The manual must be updated on board, but need not be submitted again."
            )
            if ship.society != "nk":
                message += " This waiver is ClassNK's: confirm that the ship's society grants it."
            check.find(Validity.VALID, message, clauses.NK_WAIVER)
    if unexplained:
        check.find(
            Validity.NOT_ASSESSED,
            f"The main data have changed since approval: {'; '.join(unexplained)}. "
            "Record the modification, or a correction of particulars.",
            clauses.S1_MODIFICATIONS,
        )
    if not check.findings:
        check.find(Validity.VALID, "No modification or change of trade is recorded since approval.")
    return check


def _check_lightship(check: Check, ship: LoadingShip, approved: Lightship, change: Change) -> None:
    for name, (amend_pct, incline_pct) in LIGHTSHIP_PCT.items():
        was, now, what = getattr(approved, name), getattr(change.lightship, name), _LIGHTSHIP_NAMES[name]
        base, of = (ship.load_line_length_m, " of the load line length") if name == "lcg_m" else (was, "")
        if was is None or now is None or not base:
            lacking = "the approved manual" if was is None else "its record" if now is None else "the particulars"
            figure = "load line length" if lacking == "the particulars" else what
            message = f"{change.name} cannot be tested on the {what}: there is no {figure} in {lacking}."
            check.find(Validity.NOT_ASSESSED, message, clauses.AMEND_STABILITY)
            continue
        moved_pct, formula = 100 * abs(now - was) / base, f"100 × |{now:g} − {was:g}| / {base:g}"
        moved = f"{change.name} alters the {what} by {moved_pct:.2f} %{of}"
        if check.at_most(change.name, f"Change in {what}", formula, moved_pct, "%", amend_pct, clauses.AMEND_STABILITY):
            continue
        if exceeds(moved_pct, incline_pct):
            message = f"{moved}, more than {incline_pct:g} %: the ship must be inclined again."
            check.find(Validity.NEEDS_REAPPROVAL, message, clauses.INCLINE_AGAIN)
        else:
            message = f"{moved}, more than {amend_pct:g} %: the stability information must be amended."
            check.find(Validity.NEEDS_REAPPROVAL, message, clauses.AMEND_STABILITY)


def _check_recalculated(check: Check, manual: Manual, change: Change) -> None:
    approved = {condition.key: condition for condition in manual.conditions}
    given = {condition.key for condition in change.conditions}
    if new := [condition.name for condition in change.conditions if condition.key not in approved]:
        message = f"{change.name} brings conditions that the manual does not have: {listed(new)}."
        check.find(Validity.NEEDS_REAPPROVAL, message, clauses.S1_MODIFICATIONS)
    if left_out := [condition.name for key, condition in approved.items() if key not in given]:
        check.find(Validity.NOT_ASSESSED, f"{change.name} does not recalculate {listed(left_out)}.", clauses.NK_WAIVER)
    over: list[tuple[float, str]] = []
    untested = []
    for now in change.conditions:
        subject = f"{change.name}: “{now.name}”"
        if was := approved.get(now.key):
            differences = [*_draught_differences(was, now), *(_load_difference(was, now, each) for each in EFFECTS)]
            for what, formula, pct in filter(None, differences):
                if not check.at_most(subject, f"Change in {what}", formula, pct, "%", WAIVER_PCT, clauses.NK_WAIVER):
                    over.append((pct, f"the {what} in “{now.name}”"))
            untested += [now.name] * (None in differences)
        check_within_limits(check, now, manual, subject)
    if over:
        pct, what = max(over)
        others = f" {len(over) - 1} more of its figures differ by over 2 %." if len(over) > 1 else ""
        message = f"{change.name} alters {what} by {pct:.2f} % from the approved data, more than 2 %.{others}"
        check.find(Validity.NEEDS_REAPPROVAL, message, clauses.NK_WAIVER)
    if untested:
        check.find(
            Validity.NOT_ASSESSED,
            f"{change.name} cannot be fully tested on {listed(untested)}. The approved and the new figures both need "
            "draughts, and the new loads must span the approved positions.",
            clauses.NK_WAIVER,
        )


def _draught_differences(was: Condition, now: Condition) -> list[tuple[str, str, float] | None]:
    pairs = {"aft": (was.draught_aft_m, now.draught_aft_m), "forward": (was.draught_forward_m, now.draught_forward_m)}
    return [
        (f"{end} draught", f"100 × |{new:g} − {old:g}| / {old:g}", 100 * abs(new - old) / old) if old and new else None
        for end, (old, new) in pairs.items()
    ]


def _load_difference(was: Condition, now: Condition, effect: Effect) -> tuple[str, str, float] | None:
    """As a share of the condition's greatest approved value: near a zero, any change is a large share of its own."""
    old, new = was.curve(effect), now.curve(effect)
    pairs = [
        (abs(after - before), x_m, before, after) for x_m, before in old if (after := value_at(new, x_m)) is not None
    ]
    if len(pairs) < len(old) or not (greatest := peak(old)):
        return None
    difference, x_m, before, after = max(pairs)
    formula = f"100 × |{after:,.0f} − ({before:,.0f})| / {greatest:,.0f}"
    return f"{effect.name} at {x_m:g} m", formula, 100 * difference / greatest

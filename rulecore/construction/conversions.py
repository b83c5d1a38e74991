"""What counts as a major conversion, and the date that picks its rules (UI SC226.1).

The interpretation was written for single hull tankers. We use it for every type of ship.
"""

from collections.abc import Collection
from datetime import date

from rulecore.construction import clauses
from rulecore.construction.editions import ContractDate
from rulecore.errors import NeedsInput
from rulecore.loading.requirements import Need
from rulecore.members import Coded
from rulecore.survey.dates import add_months, in_words


class Alteration(Coded):
    DIMENSIONS = "dimensions", "A substantial change of dimensions, such as a new midbody"
    SHIP_TYPE = "ship_type", "A change of ship type"
    DOUBLE_HULL = "double_hull", "A single hull tanker made double hull"
    OTHER = "other", "Another alteration"


def is_major_conversion(alterations: Collection[Alteration]) -> Need:
    """Never False: the rule gives examples, and leaves the rest to the flag."""
    major = [kind.label for kind in Alteration if kind in alterations and kind != Alteration.OTHER]
    if major:
        return Need(True, f"{major[0]}: that is a major conversion.", clauses.CONVERSION)
    return Need(None, "It is not among the rule's examples, so the flag or the society decides.", clauses.CONVERSION)


def conversion_date(
    *, contracted_on: date | None = None, begun_on: date | None = None, completed_on: date | None = None
) -> ContractDate:
    """The contract, or else the start of work; but completion, if over 36 or 30 months after that.

    Raises NeedsInput with neither a contract nor a start, and ValueError if completion comes before it.
    """
    start = contracted_on or begun_on
    if start is None:
        raise NeedsInput("Enter the date of the conversion contract or, if there is none, the day work began.")
    if completed_on and completed_on < start:
        raise ValueError("A conversion cannot be completed before it is contracted or begun.")
    months, what = (36, "the contract was placed") if contracted_on else (30, "work began")
    last_day = add_months(start, months)
    if completed_on and completed_on > last_day:
        return ContractDate(completed_on, f"It was completed over {months} months after {what}.", clauses.CONVERSION)
    proviso = "" if completed_on else f", provided it is completed by {in_words(last_day)}"
    return ContractDate(start, f"The day {what}{proviso}.", clauses.CONVERSION)

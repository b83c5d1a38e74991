"""Whether joints were proved tight before paint could hide a leak. Shop primer does not count as paint."""

from datetime import date

from rulecore.construction.results import Judgement, decided, judged, stated, undecided
from rulecore.construction.ship import CHOOSE_RULES, Newbuilding, RuleSet
from rulecore.construction.tank_heads import NO_APPENDIX
from rulecore.construction.tank_tables import TABLES
from rulecore.construction.tanks import Method
from rulecore.members import Coded
from rulecore.survey.dates import in_words


class Joint(Coded):
    FILLET = "fillet", "Fillet weld on a boundary, or a penetration"
    MANUAL_BUTT = "manual_butt", "Manual or semi-automatic butt weld"
    AUTOMATIC_BUTT = "automatic_butt", "Automatic butt weld"


def judge_coating_order(
    ship: Newbuilding,
    joint: Joint,
    *,
    method: Method,
    tested_on: date | None,
    coated_on: date | None,
    tested_first: bool | None = None,
    welds_accepted: bool | None = None,
) -> Judgement:
    """`tested_on` and `method` are of the first test that the joint passed, and `coated_on` is when coating began.

    So a structural test may follow the coating if a leak test came before it. `tested_first` settles a test and a
    coat on the same day. `welds_accepted` is the surveyor's acceptance, before coating, of automatic butts.
    """
    subject = "Order of testing and coating"
    if ship.rules is None:
        return judged(undecided(subject, CHOOSE_RULES, None, "rules"))
    if ship.rules not in TABLES:
        return judged(undecided(subject, NO_APPENDIX, None))
    table = TABLES[ship.rules]
    clause = table.methods
    if tested_on is None or coated_on is None:
        missing = [name for name, day in (("tested_on", tested_on), ("coated_on", coated_on)) if day is None]
        return judged(undecided(subject, "Enter the dates of the first test and of the coating.", clause, *missing))
    dates = f"Tested on {in_words(tested_on)} and coated on {in_words(coated_on)}."
    in_order = tested_first if tested_on == coated_on else tested_on < coated_on
    if in_order:
        return judged(decided(subject, True, f"{dates} The test came first.", clause))
    hose_comes_first = method == Method.HOSE and ship.rules in (RuleSet.ABS_2007, RuleSet.CSR_OT)
    may_be_coated_first = joint == Joint.AUTOMATIC_BUTT and not hose_comes_first
    if in_order is None and not (may_be_coated_first and welds_accepted):
        return judged(undecided(subject, f"{dates} State which came first.", clause, "tested_first"))
    if may_be_coated_first:
        return judged(stated("Automatic butts accepted before coating", "welds_accepted", welds_accepted, clause))
    if ship.rules == RuleSet.CSR_BC and method == Method.HYDROSTATIC and welds_accepted is not False:
        why = f"{dates} These rules both allow this after a visual inspection and advise against it: ask the society."
        return judged(undecided(subject, why, clause))
    return judged(decided(subject, False, f"{dates} This joint must be tested before it is coated.", clause))

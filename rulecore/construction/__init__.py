"""The rules for a ship under construction: editions, steel, tank tests, coatings and the files handed over.

No check raises for want of input. It answers "not assessed", and names the fields that it lacks.
"""

from rulecore.construction.conversions import Alteration, conversion_date, is_major_conversion
from rulecore.construction.editions import ContractDate, Edition, contract_date, propose_edition
from rulecore.construction.results import Check, Judgement, Verdict
from rulecore.construction.ship import Newbuilding, RuleSet, Solas

__all__ = [
    "Alteration",
    "Check",
    "ContractDate",
    "Edition",
    "Judgement",
    "Newbuilding",
    "RuleSet",
    "Solas",
    "Verdict",
    "contract_date",
    "conversion_date",
    "is_major_conversion",
    "propose_edition",
]

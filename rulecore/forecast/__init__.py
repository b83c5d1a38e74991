"""How thin each member will be, and when, judged from its gaugings and those of like members.

    outlook = fit(histories)
    outlook.thickness_mm(2031.5).low
    outlook.year_reaching(renewal_mm).likely

Years are decimal calendar years. A forecast is an estimate, not a rule: it cites no clause and gives no verdict.
"""

from rulecore.forecast.fitting import fit
from rulecore.forecast.outlook import Outlook
from rulecore.forecast.values import Basis, Histories, Range

__all__ = ["Basis", "Histories", "Outlook", "Range", "fit"]

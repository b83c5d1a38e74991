"""The clauses on loading manuals and instruments."""

from dataclasses import replace

from rulecore.citations import Clause

S1_SCOPE = Clause("IACS UR S1", "Rev.7", "S1.1.1-2")
S1_SURVEY = replace(S1_SCOPE, number="S1.1.3")
S1_REQUIRED = replace(S1_SCOPE, number="S1.2.1")
S1_MODIFICATIONS = replace(S1_SCOPE, number="S1.2.2")
S1_CONDITIONS = replace(S1_SCOPE, number="Annex 1")

S1A_REQUIRED = Clause("IACS UR S1A", "Rev.6", "S1A.1")
S1A_FLOODED = replace(S1A_REQUIRED, number="S1A.2.1 c)")
S1A_CONDITIONS = replace(S1A_REQUIRED, number="S1A.3")

NK_REQUIRED = Clause("ClassNK Rules Part C", "December 2024", "3.8.1.1")
NK_HARBOUR = replace(NK_REQUIRED, number="3.8.2.1-3(1)")
NK_WAIVER = replace(NK_REQUIRED, number="3.8.2.2-2")
NK_ACCURACY = replace(NK_REQUIRED, number="3.8.3.2-2 and -3")
NK_CONDITIONS = replace(NK_REQUIRED, number="Annex 3.8, An1.3.1")

ABS_REQUIRED = Clause("ABS Steel Vessel Rules Part 3", "2007", "3-2-A2/1 to 5.3")
ABS_MODIFICATIONS = replace(ABS_REQUIRED, number="3-2-A2/5.5")
ABS_CONDITIONS = replace(ABS_REQUIRED, number="3-2-A2/Table 1")

RS_REQUIRED = Clause("The Register's Rules Part II", "undated", "1.4.8.2 and 1.4.8.5")

CSR_TANKER_CONDITIONS = Clause("IACS CSR for Double Hull Oil Tankers", "July 2008, Rule Change Notice 2", "8/1.1.2.2")

INCLINE_AGAIN = Clause("IMO Resolution MSC.429(98)", "Rev.2", "Regulation 5.4, note 1")
AMEND_STABILITY = replace(INCLINE_AGAIN, number="Regulation 5.4, note 2", confirmed=False)

IMPLEMENTED = [
    ("Ships covered, and their categories", S1_SCOPE),
    ("A witnessed instrument test at each special survey", S1_SURVEY),
    ("Who needs a loading manual and an instrument", S1_REQUIRED),
    ("A new manual when the main data change", S1_MODIFICATIONS),
    ("Conditions in a loading manual", S1_CONDITIONS),
    ("Manuals and instruments of bulk, ore and combination carriers", S1A_REQUIRED),
    ("Limits and results for a flooded hold", S1A_FLOODED),
    ("Further conditions in a loading manual", S1A_CONDITIONS),
    ("Who needs a loading manual and an instrument", NK_REQUIRED),
    ("Harbour limits in a loading manual", NK_HARBOUR),
    ("The 2 % test after a modification", NK_WAIVER),
    ("The accuracy of a loading instrument", NK_ACCURACY),
    ("Conditions in a loading manual", NK_CONDITIONS),
    ("Who needs a loading manual and an instrument", ABS_REQUIRED),
    ("A revised manual after a modification or change of trade", ABS_MODIFICATIONS),
    ("Conditions in a loading manual", ABS_CONDITIONS),
    ("Who needs a loading manual and an instrument", RS_REQUIRED),
    ("Conditions in a loading manual, and the ballast checks", CSR_TANKER_CONDITIONS),
    ("Lightship changes that call for a new inclining test", INCLINE_AGAIN),
    ("Lightship changes that call for amended stability information", AMEND_STABILITY),
]

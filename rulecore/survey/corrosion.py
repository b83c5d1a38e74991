"""What substantial corrosion calls for: extended readings now, and gauging again later."""

from rulecore.members import STIFFENERS, MemberKind
from rulecore.survey.calendar import SurveyKind
from rulecore.survey.ships import BULK, TANKERS, SurveyShip

_FLANGE_WORDS = ("flange", "face")


def least_readings(ship: SurveyShip, kind: str, name: str) -> int:
    """How many readings the extended pattern puts on the member itself. Its neighbours are for the surveyor.

    Five on plating and primary members, and three on a stiffener's web or flange. A tanker's deck longitudinal takes
    two on the flange, and its side and bulkhead longitudinals one. A bulk carrier's hold frame takes five.
    """
    if kind not in STIFFENERS or (kind == MemberKind.HOLD_FRAME and ship.is_any(BULK)):
        return 5
    if ship.regime in TANKERS and any(word in name.casefold() for word in _FLANGE_WORDS):
        fewer = {MemberKind.DECK_LONGITUDINAL: 2, MemberKind.SIDE_LONGITUDINAL: 1, MemberKind.BULKHEAD_LONGITUDINAL: 1}
        return fewer.get(MemberKind(kind), 3)
    return 3


def may_coat_instead(ship: SurveyShip) -> bool:
    return ship.csr and set(ship.regimes) <= BULK


def is_gauged_again(ship: SurveyShip, survey: SurveyKind, *, in_cargo_tank: bool, coated: bool) -> bool:
    """Whether an area of substantial corrosion from an earlier survey is gauged at this one.

    `coated`: the rules let it be coated instead, and it has been. That spares only the annual gauging. So does lying
    within the cargo tanks of a tanker that is not a CSR ship (UR Z7, 3.2.4).
    """
    if survey in (SurveyKind.SPECIAL, SurveyKind.INTERMEDIATE):
        return True
    spared = coated or (in_cargo_tank and ship.regime in TANKERS and not ship.csr)
    return survey != SurveyKind.BOTTOM and not spared

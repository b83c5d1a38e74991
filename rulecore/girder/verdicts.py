"""Whether the hull girder holds at a gauged section."""

from rulecore.girder.csr import assess_csr_ship
from rulecore.girder.esp import assess_esp_tanker, is_esp_tanker
from rulecore.girder.ship import GirderShip
from rulecore.girder.society import assess_by_society
from rulecore.girder.values import GirderCase, GirderResult


def assess_girder(ship: GirderShip, case: GirderCase) -> GirderResult:
    """By the CSR, the ESP criteria for oil tankers or the society's own, whichever covers the ship.

    It does not raise: what is lacking or out of scope gives "not_assessed", with the reasons.
    """
    if ship.csr:
        return assess_csr_ship(ship.csr, case)
    if is_esp_tanker(ship) is False:
        return assess_by_society(ship, case)
    return assess_esp_tanker(ship, case)

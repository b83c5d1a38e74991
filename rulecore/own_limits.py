"""Renewal limits that a rule gives to a member itself."""

from dataclasses import dataclass

from rulecore.citations import Clause
from rulecore.errors import NeedsInput
from rulecore.members import Scantling, Vessel


@dataclass(frozen=True)
class OwnLimit:
    limit_um: int
    coat_um: int
    renews_on_limit: bool
    clause: Clause
    working: str
    band_action: str


def own_limit(scantling: Scantling, vessel: Vessel) -> OwnLimit | None:
    if scantling.own_rule:
        raise NeedsInput("Enter the renewal thickness from the plans.")
    return None


def own_band(scantling: Scantling, vessel: Vessel, limit_um: int) -> OwnLimit | None:
    return None

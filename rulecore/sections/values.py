"""What a transverse section comes to, in plain values that survive JSON."""

from dataclasses import dataclass

from rulecore.members import Coded


class GirderZone(Coded):
    """The zones whose areas the Common Structural Rules limit in service."""

    DECK = "deck", "Deck zone"
    NEUTRAL_AXIS = "neutral_axis", "Neutral axis zone"
    BOTTOM = "bottom", "Bottom zone"


class Flange(Coded):
    """The flanges whose areas the ESP Code limits: plating with its longitudinals."""

    DECK = "deck", "Deck flange"
    BOTTOM = "bottom", "Bottom flange"


@dataclass(frozen=True)
class SectionProperties:
    """Of the whole section in one thickness state. The areas are keyed by the codes of `GirderZone` and `Flange`.

    `deck_lever_m` runs from the neutral axis to the deck at side, or is that of a trunk or coaming if greater.
    `shear_area_m2` is the plating's area projected on the vertical.
    """

    area_m2: float
    neutral_axis_m: float
    inertia_m4: float
    inertia_horizontal_m4: float
    modulus_deck_m3: float
    modulus_bottom_m3: float
    modulus_side_m3: float
    shear_area_m2: float
    deck_lever_m: float
    zone_area_m2: dict[str, float]
    flange_area_m2: dict[str, float]

"""The properties of a section for which a limit can be set, and that a midship section plan can state."""

from dataclasses import dataclass

from rulecore.sections.values import SectionProperties


@dataclass(frozen=True)
class PlanMinimum:
    key: str
    label: str
    unit: str


@dataclass(frozen=True)
class Quantity:
    """`field` names a field of `SectionProperties`, and `part` a zone or flange within it."""

    code: str
    name: str
    symbol: str
    unit: str
    field: str
    part: str = ""

    @property
    def key(self) -> str:
        return f"{self.code}_{self.unit.replace('²', '2').replace('³', '3').replace('⁴', '4')}"

    def of(self, properties: SectionProperties) -> float:
        found = getattr(properties, self.field)
        return float(found.get(self.part, 0.0) if self.part else found)


INERTIA = Quantity("inertia", "Vertical moment of inertia", "I", "m⁴", "inertia_m4")
MODULUS_DECK = Quantity("modulus_deck", "Section modulus at deck", "Z_deck", "m³", "modulus_deck_m3")
MODULUS_BOTTOM = Quantity("modulus_bottom", "Section modulus at bottom", "Z_bottom", "m³", "modulus_bottom_m3")
MODULUS_SIDE = Quantity("modulus_side", "Horizontal section modulus at side", "Z_side", "m³", "modulus_side_m3")
SHEAR_AREA = Quantity("shear_area", "Vertical shear area", "A_shear", "m²", "shear_area_m2")
ZONE_DECK = Quantity("zone_deck", "Deck zone area", "A_deck_zone", "m²", "zone_area_m2", "deck")
ZONE_AXIS = Quantity("zone_neutral_axis", "Neutral axis zone area", "A_axis_zone", "m²", "zone_area_m2", "neutral_axis")
ZONE_BOTTOM = Quantity("zone_bottom", "Bottom zone area", "A_bottom_zone", "m²", "zone_area_m2", "bottom")
FLANGE_DECK = Quantity("flange_deck", "Deck flange area", "A_deck", "m²", "flange_area_m2", "deck")
FLANGE_BOTTOM = Quantity("flange_bottom", "Bottom flange area", "A_bottom", "m²", "flange_area_m2", "bottom")

MODULI = (MODULUS_DECK, MODULUS_BOTTOM)
FLANGES = (FLANGE_DECK, FLANGE_BOTTOM)
WITH_MINIMA = (INERTIA, *MODULI, MODULUS_SIDE, SHEAR_AREA, ZONE_DECK, ZONE_AXIS, ZONE_BOTTOM)


def rule_area_key(flange: Quantity) -> str:
    return f"rule_{flange.key}"


# The last two are not minima but baselines, for a criterion that sets flange areas against the rule.
PLAN_MINIMA: list[PlanMinimum] = [
    *(PlanMinimum(each.key, f"Least {each.name.lower()}", each.unit) for each in WITH_MINIMA),
    *(PlanMinimum(rule_area_key(each), f"{each.name} at rule scantlings", each.unit) for each in FLANGES),
]

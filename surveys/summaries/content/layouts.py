"""Which parts each form has, and how it letters or numbers them."""

from dataclasses import dataclass
from string import ascii_uppercase

from rulecore.survey.ships import BULK, ESP, OIL, TANKERS, SurveyShip
from surveys.summaries.models import Summary

Form = Summary.Form
TITLES = {
    "particulars": "General particulars",
    "review": "Report review",
    "close_up": "Close-up survey",
    "piping": "Cargo and ballast piping system",
    "gauging": "Thickness measurements",
    "protection": "Tank protection",
    "repairs": "Repairs",
    "conditions": "Conditions of class",
    "memoranda": "Memoranda",
    "strength": "Evaluation of longitudinal strength",
    "conclusion": "Conclusion",
}
_IN_THE_CODE = {
    "protection": "Tank corrosion prevention system",
    "conditions": "Conditions of class and flag State requirements",
}


@dataclass(frozen=True)
class Layout:
    """`labels` holds every part, in order. The strength of a bulk carrier has no letter."""

    labels: dict[str, str]
    titles: dict[str, str]
    subtitle: str


def forms_for(ship: SurveyShip) -> list[str]:
    """The usual one first. The ESP Code does not cover chemical tankers."""
    if not (ship.esp and ship.is_any(ESP)):
        return [Form.CONDITION_REPORT]
    return [Form.IACS, Form.ESP_CODE] if ship.is_any(OIL | BULK) else [Form.IACS]


def layout_of(form: str, ship: SurveyShip, *, new_edition: bool, has_strength: bool) -> Layout:
    titles, parts = dict(TITLES), list(TITLES)
    if ship.regime not in TANKERS and form != Form.CONDITION_REPORT:
        parts.remove("piping")
    lettered = [part for part in parts if part != "strength" or ship.regime in OIL or form == Form.CONDITION_REPORT]
    if form == Form.IACS:
        marks = [f"{letter})" for letter in ascii_uppercase]
    else:
        marks = [f"Part {number}" if form == Form.ESP_CODE else f"{number}." for number in range(1, len(parts) + 1)]
    labels = dict(zip(lettered, marks, strict=False))
    if form == Form.ESP_CODE:
        titles |= _IN_THE_CODE
    if ship.regime not in TANKERS:
        titles["piping"] = "Piping"
        if new_edition and ship.regime in BULK:
            titles["protection"] = "Tank, hold and double-side skin void space protection"
    subtitles: dict[str, str] = {
        Form.IACS: "Enhanced Survey Programme · issued on completion of the special survey",
        Form.ESP_CODE: "2011 ESP Code · issued on completion of the renewal survey",
        Form.CONDITION_REPORT: "On completion of the special survey. This is not an ESP document.",
    }
    shown = {part: labels.get(part, "") for part in parts if part in labels or has_strength}
    return Layout(shown, titles, subtitles[form])

"""What belongs to the survey, and what is told as having come after it."""

from tests.surveys.cycle.test_crediting import WASTED
from tests.surveys.summaries.conftest import credited


def test_a_condition_imposed_before_the_crediting_is_the_surveys(worked, endorser):
    worked.on("2025-06-04").impose(text="Repair the cracked deck.", due_on="2025-12-01")
    paper = credited(worked, endorser, completed_on="2025-06-01")
    worked.impose(text="Renew the air pipe.", due_on="2026-02-01")
    assert paper.said("conditions") == "1 Repair the cracked deck. 4 Jun 2025 1 Dec 2025"
    conclusion = paper.said("conclusion")
    assert "subject to the condition of class above" in conclusion and "cracked" not in conclusion
    assert "4 Jun 2025 Condition of class 2 imposed, due 1 Feb 2026. Renew the air pipe." in conclusion


def test_later_entries_say_what_was_found(paper):
    ship = paper.ship.on("2025-06-20")
    ship.gauge(WASTED, whole=False)
    ship.inspect("Wing", rating="poor", defects="A fracture.")
    pit = {"kind": "pitting", "found_on": ship.today, "least_mm": 5, "average_mm": 19.5, "intensity_pct": 25}
    ship.desk.post(f"{ship.route}local-corrosion/", member=ship.desk.id_of("Bottom plating 1 (P)"), **pit)
    conclusion = paper.said("conclusion")
    assert "To be renewed: 1. Wing, Floor (S)." in conclusion
    assert "Found in Wing: Coating POOR. Defects: A fracture." in conclusion
    assert "Pitting on Bottom plating 1 (P): 5.0 mm left. Renew." in conclusion


def test_a_tank_entered_years_later_does_not_block_a_correction(paper):
    paper.issue()
    paper.ship.on("2027-01-01").desk.post(f"{paper.ship.route}spaces/", name="New tank", kind="ballast_tank")
    paper.do("revise", reason="A slip.")
    assert "New tank" not in paper.said("Annex 2") + paper.said("memoranda")
    assert "1 Jan 2027 Space entered, which this survey did not cover: New tank" in paper.text()

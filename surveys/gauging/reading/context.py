"""What stands above a table and applies to it: its title, its place in the ship, and any one allowance."""

from dataclasses import dataclass, field, replace

from surveys.gauging.reading.fields import PLACE_FIELDS, Allowance, Field
from surveys.gauging.reading.lines import Title


@dataclass(frozen=True)
class Context:
    title: Title
    # Side-by-side tables each have their own value for a field.
    fields: dict[str, list[Field]] = field(default_factory=dict)
    field_rows: dict[str, int] = field(default_factory=dict)
    # Each statement of an allowance, with its row.
    allowances: tuple[tuple[int, Allowance], ...] = ()
    # A line above, or the sheet's name, speaks of calibration.
    about_instrument: bool = False

    def with_fields(self, row: int, entries: list[Field]) -> "Context":
        """Itself, if none of the fields says where the steel is."""
        place: dict[str, list[Field]] = {}
        for entry in entries:
            if entry.name in PLACE_FIELDS:
                place.setdefault(entry.name, []).append(entry)
        if not place:
            return self
        return replace(self, fields=self.fields | place, field_rows=self.field_rows | dict.fromkeys(place, row))

    @property
    def allowance(self) -> tuple[int, Allowance] | None:
        """The allowance for every row, if all that is said of it agrees."""
        figures = {(entry.thousandths, entry.in_percent) for _, entry in self.allowances}
        return self.allowances[0] if len(figures) == 1 and self.allowances[0][1].thousandths else None

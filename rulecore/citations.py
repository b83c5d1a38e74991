"""Where a rule figure comes from."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Clause:
    """A place in a rule book. `confirmed` is false when no clean copy of the text has been seen."""

    document: str
    edition: str
    number: str
    confirmed: bool = True

    def __str__(self) -> str:
        return f"{self.document} {self.edition}, {self.number}" + ("" if self.confirmed else " (unconfirmed)")

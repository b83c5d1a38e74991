"""What is implemented from each rule book."""

from dataclasses import dataclass

from rulecore.citations import Clause


@dataclass(frozen=True)
class RuleBook:
    title: str
    edition: str
    implemented: list[tuple[str, Clause]]
    to_enter: list[str]


RULE_BOOKS: list[RuleBook] = []

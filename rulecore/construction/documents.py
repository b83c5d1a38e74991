"""A document that a ship may have to hold, and what is still owed of a list of them."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass

from rulecore.citations import Clause


@dataclass(frozen=True)
class Document:
    """`code` is stored, and never changes.

    `required` is None if the fields in `missing` would settle it or, where there are none, a surveyor must.
    """

    code: str
    title: str
    required: bool | None
    reason: str
    clause: Clause | None
    missing: tuple[str, ...] = ()


def outstanding(
    documents: Iterable[Document], held: Collection[str], not_applicable: Collection[str] = ()
) -> list[Document]:
    """One that may be required is owed until it is held or ruled not applicable. A required one cannot be ruled so."""
    return [
        document
        for document in documents
        if document.required is not False
        and document.code not in held
        and (document.required or document.code not in not_applicable)
    ]

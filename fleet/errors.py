"""How a service says no. Pages and the API turn these into a message and a status."""

from collections.abc import Mapping, Sequence

from django.core.exceptions import NON_FIELD_ERRORS, ValidationError
from django.db import models


class Refusal(Exception):
    """A message for the user, and optionally messages for the fields at fault."""

    status: int
    code: str

    def __init__(self, message: str = "", fields: Mapping[str, str | Sequence[str]] | None = None) -> None:
        self.message = message
        self.fields = {name: [said] if isinstance(said, str) else list(said) for name, said in (fields or {}).items()}
        super().__init__(message or " ".join(f"{name}: {' '.join(said)}" for name, said in self.fields.items()))


class Invalid(Refusal):
    """The input is wrong."""

    status = 400
    code = "invalid"


class Forbidden(Refusal):
    """The actor can see the thing but lacks the role."""

    status = 403
    code = "forbidden"


class Conflict(Refusal):
    """The input is sound, but the state of the record does not allow it."""

    status = 409
    code = "conflict"


def require_text(**texts: str) -> None:
    """Refuse those that are blank, each under its own name."""
    if blank := [name for name, text in texts.items() if not text.strip()]:
        raise Invalid(fields={name: f"Give the {name.replace('_', ' ')}." for name in blank})


def validate(instance: models.Model, exclude: Sequence[str] = ()) -> None:
    """Run the model's own checks, raising `Invalid`."""
    try:
        instance.full_clean(exclude=exclude)
    except ValidationError as error:
        fields = error.message_dict
        raise Invalid(" ".join(fields.pop(NON_FIELD_ERRORS, [])), fields) from None

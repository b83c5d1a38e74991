import re

from django.core.exceptions import ValidationError

_CONTROL_CHARACTERS = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]")


def single_line(value: str) -> None:
    """Names end up in mail subjects, file names and tables, where control characters do harm."""
    if _CONTROL_CHARACTERS.search(value):
        raise ValidationError("Enter one line of text, without control characters.", code="control_characters")

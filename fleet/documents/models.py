from dataclasses import dataclass

from django.db import models

from fleet.accounts.models import Organisation


@dataclass(frozen=True)
class Issuer:
    """`logo` is a JPEG, or empty."""

    name: str
    address: str = ""
    logo: bytes = b""


class Letterhead(models.Model):
    society = models.OneToOneField(Organisation, on_delete=models.PROTECT, related_name="+")
    address = models.TextField(max_length=300, blank=True)
    logo = models.BinaryField(default=b"", help_text="A small JPEG, made from the picture that was sent.")

    def __str__(self) -> str:
        return f"Letterhead of {self.society}"

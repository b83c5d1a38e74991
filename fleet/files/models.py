from django.db import models
from django.urls import reverse
from django.utils import timezone

from fleet.accounts.models import User
from fleet.ships.models import Ship


class KeptFile(models.Model):
    """A file exactly as it was sent."""

    ship = models.ForeignKey(Ship, on_delete=models.PROTECT, related_name="files")
    purpose = models.CharField(max_length=40)
    file = models.FileField(max_length=200)
    name = models.CharField(max_length=200)
    sha256 = models.CharField(max_length=64)
    uploaded_by = models.ForeignKey(User, on_delete=models.PROTECT, related_name="+")
    uploaded_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("kept_file", args=[self.pk])

    def read(self) -> bytes:
        with self.file.open("rb") as file:
            return bytes(file.read())

from django.db import models

from fleet.construction.models.fields import Recorded, amount, answer, line, of_ship
from fleet.files.models import KeptFile
from fleet.ships.models import Space
from rulecore.construction import Standard


class CoatingSystem(models.Model):
    FIELDS = ("standard", "product", "epoxy", "nominal_um", "maximum_um", "flat_area_m2", "further_points")

    ship = of_ship("coating_systems")
    space = models.OneToOneField(Space, on_delete=models.CASCADE, related_name="+")
    standard = models.CharField(
        max_length=20,
        choices=Standard.choices(),
        blank=True,
        help_text="Only where the rules leave it open or allow an alternative, or to go beyond them.",
    )
    product = line("maker and product", 200, blank=True)
    epoxy = answer("it is an epoxy system", "Taken to be so unless you say not.")
    nominal_um = amount("nominal dry film thickness (µm)", 5000, "320 unless you give another.")
    maximum_um = amount("maker's maximum (µm)", 20_000)
    flat_area_m2 = amount("flat area (m²)", 1_000_000, "One reading is due for each 5 m².")
    further_points = models.PositiveIntegerField(
        "further check points",
        null=True,
        blank=True,
        help_text="On edges, stiffeners and openings, from the inspection plan.",
    )

    def __str__(self) -> str:
        return f"Coating of {self.space}"


class CoatingRecord(Recorded):
    """One entry in the Coating Technical File. Its verdict is worked out whenever it is read."""

    class Kind(models.TextChoices):
        FILM = "film", "Dry film readings"
        SURFACE = "surface", "Surface preparation"
        CLIMATE = "climate"
        ANODE = "anode", "Anode check"
        MAINTENANCE = "maintenance"

    ship = of_ship("coating_records")
    space = models.ForeignKey(Space, on_delete=models.PROTECT, related_name="+")
    kind = models.CharField(max_length=12, choices=Kind.choices)
    date = models.DateField()
    area = line(None, 100, blank=True, help_text="The block, or the part of the space.")
    figures = models.JSONField(
        default=dict, blank=True, help_text="By the names of the rules' fields. Numbers are text."
    )
    file = models.ForeignKey(KeptFile, on_delete=models.PROTECT, null=True, blank=True, related_name="+")
    note = models.TextField(max_length=2000, blank=True)

    class Meta:
        ordering = ["date", "id"]

    def __str__(self) -> str:
        return f"{self.get_kind_display()} of {self.space}{f', {self.area}' * bool(self.area)}, {self.date}"

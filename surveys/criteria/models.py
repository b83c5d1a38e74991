from django.db import models
from django.urls import reverse

from fleet.accounts.models import Organisation
from fleet.ships.models import Ship
from fleet.validators import single_line
from rulecore.allowances import AllowanceTable
from rulecore.citations import Clause
from rulecore.members import DesignRules
from surveys.criteria.table_rows import as_table


class OwnTable(models.Model):
    """An allowance table that an organisation has entered."""

    organisation = models.ForeignKey(Organisation, on_delete=models.PROTECT, related_name="allowance_tables")
    society = models.CharField(max_length=100, validators=[single_line], help_text="Whose rules these are.")
    edition = models.CharField(max_length=60, validators=[single_line])
    clause = models.CharField(
        max_length=100, validators=[single_line], help_text="Where in the rules the table stands."
    )
    scope = models.CharField(max_length=300, blank=True, validators=[single_line], help_text="Which ships it is for.")
    rows = models.JSONField(default=dict, help_text="Each kind of member's allowance, in words such as “20 % + 1 mm”.")
    on_rule_thickness = models.BooleanField(
        "percentages are of the rule thickness, where the register has one", default=False
    )
    confirmed = models.BooleanField("a surveyor has checked these figures against the rule book", default=False)

    def __str__(self) -> str:
        return f"{self.society} {self.edition}, {self.clause}"

    def get_absolute_url(self) -> str:
        return reverse("allowance_table", args=[self.name])

    @property
    def name(self) -> str:
        return f"own-{self.pk}"

    def as_table(self) -> AllowanceTable:
        return as_table(
            self.rows,
            name=self.name,
            title=f"{self}, as entered by {self.organisation}",
            clause=Clause(self.society, self.edition, self.clause, self.confirmed),
            on_rule_thickness=self.on_rule_thickness,
            scope=self.scope,
        )


class ShipRules(models.Model):
    """The rules that a ship is under. A ship with no row has the defaults."""

    ship = models.OneToOneField(Ship, on_delete=models.PROTECT, related_name="+")
    allowance_table = models.CharField(max_length=60, blank=True, db_index=True, help_text="A table's name.")
    design_rules = models.CharField(
        max_length=20, choices=DesignRules.choices, blank=True, help_text="A CSR ship's are its CSR edition."
    )
    trades = models.JSONField(default=list, blank=True)
    service_life_years = models.PositiveSmallIntegerField("planned life (years)", default=25)
    fresh_water_pct = models.PositiveSmallIntegerField("share of life in fresh water (%)", default=0)

    class Meta:
        verbose_name_plural = "ship rules"

    def __str__(self) -> str:
        return f"Rules of {self.ship}"

from django.db import models

from fleet.construction.models.fields import Recorded, amount, answer, line, of_ship
from fleet.ships.models import Space
from rulecore.construction import Boundary, Ground, Method


class Tank(models.Model):
    """A space, or another boundary, as it is tested. A space gets its row when it is first dealt with."""

    HEIGHTS = (
        "top_m",
        "overflow_m",
        "bulkhead_deck_m",
        "coaming_m",
        "chain_pipe_m",
        "damage_waterline_m",
        "plan_head_m",
    )
    DESIGN = ("boundary", *HEIGHTS, "relief_kpa", "pump_kpa", "cargo_density_t_m3", "sea_water")

    ship = of_ship("tanks")
    space = models.OneToOneField(Space, on_delete=models.CASCADE, null=True, blank=True, related_name="+")
    name = line(None, 100, blank=True)
    boundary = models.CharField("tested as", max_length=30, choices=Boundary.choices(), blank=True)
    top_m = amount("top of the tank (m)", 100)
    overflow_m = amount("top of the overflow (m)", 100)
    bulkhead_deck_m = amount("bulkhead deck (m)", 100)
    coaming_m = amount("top of the hatch coaming (m)", 100)
    chain_pipe_m = amount("top of the chain pipe (m)", 100)
    damage_waterline_m = amount("damage waterline (m)", 100)
    plan_head_m = amount("head on the approved testing plan (m)", 200, "It can raise the head, and never lowers it.")
    relief_kpa = amount("relief valve setting (kPa)", 2000, "0 if there is none.")
    pump_kpa = amount("ballast pump pressure (kPa)", 2000)
    cargo_density_t_m3 = amount("cargo density (t/m³)", 4)
    sea_water = answer("filled with sea water")
    coated_on = models.DateField("coating of its joints began", null=True, blank=True)
    tested_first = answer("tested before it was coated", "Only needed if both were on one day.")

    def __str__(self) -> str:
        return str(self.space or self.name)

    @property
    def key(self) -> str:
        return f"space-{self.space_id}" if self.space_id else f"boundary-{self.pk}"


class TightnessTest(Recorded):
    FIGURES = (
        "method",
        "head_m",
        "pressure_kpa",
        "nozzle_mm",
        "distance_m",
        "leaks",
        "deformed",
        "method_approved",
        "stern_tube_fitted",
    )

    ship = of_ship("tightness_tests")
    tank = models.ForeignKey(Tank, on_delete=models.PROTECT, related_name="tests")
    date = models.DateField()
    witnessed = models.BooleanField(help_text="A surveyor recorded it.")
    method = models.CharField(max_length=20, choices=Method.choices())
    head_m = amount("water level above the baseline (m)", 200)
    pressure_kpa = amount("air, vacuum or hose pressure (kPa)", 2000)
    nozzle_mm = amount("nozzle bore (mm)", 100)
    distance_m = amount("nozzle's distance from the joint (m)", 20)
    leaks = answer("leaks found")
    deformed = answer("deformation found", "For a test by water.")
    method_approved = answer("the society approved this method", "Only for one that the rules allow case by case.")
    stern_tube_fitted = answer("the stern tube was fitted", "Only for the aft peak.")
    note = models.CharField(max_length=1000, blank=True)

    def __str__(self) -> str:
        return f"{self.get_method_display()} of {self.tank} on {self.date}"


class Waiver(Recorded):
    """A surveyor's. With no `ground` it settles a space for which the rules held here give no test."""

    FACTS = ("segregates_cargo", "sister_passed", "last_sister_delivered_on", "workmanship_accepted", "volume_m3")

    ship = of_ship("waivers")
    tank = models.ForeignKey(Tank, on_delete=models.PROTECT, related_name="waivers")
    ground = models.CharField(max_length=30, choices=Ground.choices(), blank=True)
    reason = models.CharField(max_length=1000)
    similar = models.ForeignKey(
        Tank, on_delete=models.PROTECT, null=True, blank=True, related_name="+", verbose_name="the similar tank"
    )
    segregates_cargo = answer("it bounds cargo or a pollutant")
    sister_passed = answer("the sister passed her structural test", "Only if her test is not on record here.")
    last_sister_delivered_on = models.DateField("the last sister was delivered", null=True, blank=True)
    workmanship_accepted = answer("the yard's workmanship is accepted", "After a break of two years in the series.")
    volume_m3 = amount("volume (m³)", 1_000_000)

    def __str__(self) -> str:
        return f"Waiver for {self.tank}"

"""Back-test the corrosion forecast on simulated ships: python -m tests.benchmarks.forecast [--seed N]

None of the generators is the forecast's model, and none takes a figure from it.
"""

import argparse
import time
from dataclasses import dataclass

import numpy as np

from rulecore.forecast import Histories, fit

REPORTED_SEED = 2000  # the forecast's constants were chosen on seeds below 100
SHIPS = 24
BUILT_YEAR = 2000.0
AHEAD_YEARS = 5.0
RENEWAL_LOSS = 0.2


@dataclass(frozen=True)
class Scenario:
    name: str
    curve: str
    life_years: float  # Weibull scale
    rate_shape: float  # Weibull shape within a group; the smaller, the wider
    quickening: float  # share of members whose loss speeds up late
    reading_mm: float
    bias_mm: float  # of a whole campaign
    group_members: int
    first_age: float


SCENARIOS = (
    Scenario("Power law", "power", 7.0, 2.5, 0.0, 0.15, 0.05, 30, 10.0),
    Scenario("Melchers", "melchers", 5.0, 2.0, 0.0, 0.15, 0.05, 30, 10.0),
    Scenario("Late quickening", "straight", 9.0, 2.0, 0.2, 0.15, 0.05, 30, 12.5),
    Scenario("Sparse, noisy", "power", 8.0, 1.5, 0.1, 0.25, 0.1, 4, 10.0),
)


class Ship:
    def __init__(self, scenario, random, groups=40):
        self.scenario = scenario
        self.group = np.repeat(np.arange(groups), random.integers(1, 2 * scenario.group_members, groups))
        self.family = self.group // 5
        size = len(self.group)
        self.new_mm = random.integers(18, 41, size) / 2
        self.rolled_mm = self.new_mm + random.triangular(-0.3, 0.0, 0.4, size)
        self.fallback = random.choice([0.1, 0.12, 0.15, 0.2], groups)[self.family]
        severity = random.uniform(0.3, 1.4, groups)[self.family] * random.gamma(8, 1 / 8, groups)[self.group]
        self.rate = self.fallback * severity * random.weibull(scenario.rate_shape, size)
        self.life = scenario.life_years * random.uniform(0.6, 1.4, groups)[self.group] * random.weibull(3.5, size)
        self.power = random.uniform(0.6, 1.3, groups)[self.group]
        self.turn_years = random.uniform(4, 12, size)
        self.quickens_age = np.where(random.random(size) < scenario.quickening, random.uniform(12, 25, size), np.inf)
        self.quickens_by = random.uniform(1, 2.5, size)

        self.ages = scenario.first_age + np.array([0, 5, 10]) + random.uniform(-0.5, 0.5, 3)
        self.counts = random.integers(1, 7, (3, size))
        true_mm = np.array([self.true_mm(age) for age in self.ages])
        scatter_mm = np.hypot(scenario.reading_mm, 0.15 * (self.rolled_mm - true_mm))
        biased_mm = true_mm + random.normal(0, scenario.bias_mm, (3, 1))
        readings_mm = np.round(biased_mm + scatter_mm * random.standard_normal((6, 3, size)), 1)
        self.gauged_mm = (readings_mm * (np.arange(6)[:, None, None] < self.counts)).sum(axis=0) / self.counts
        # A space is called GOOD at a five-yearly survey while nine tenths of its members are still protected.
        good_age = np.array([np.quantile(self.life[self.group == each], 0.1) // 5 * 5 for each in range(groups)])
        self.good_age = good_age[self.group]

    def true_mm(self, age):
        years = np.maximum(age - self.life, 0)
        if self.scenario.curve == "power":
            years = 10 * (years / 10) ** self.power
        elif self.scenario.curve == "melchers":
            # Rust chokes the first phase; anaerobic corrosion then starts briskly and settles to a steady rate.
            later = np.maximum(years - self.turn_years, 0)
            years = 5 * (1 - np.exp(-years / 3.5)) + 2 * (1 - np.exp(-later / 2)) + 0.8 * later
        extra = self.quickens_by * np.maximum(age - np.maximum(self.quickens_age, self.life), 0)
        return np.maximum(self.rolled_mm - self.rate * (years + extra), 0)

    def true_age_reaching(self, limit_mm):
        early, late = np.zeros_like(limit_mm), np.full_like(limit_mm, 256.0)
        for _ in range(16):
            middle = (early + late) / 2
            reached = self.true_mm(middle) <= limit_mm
            early, late = np.where(reached, early, middle), np.where(reached, middle, late)
        return late

    def histories(self, campaigns):
        size = len(self.group)
        return Histories(
            new_mm=self.new_mm,
            new_year=np.full(size, BUILT_YEAR),
            group=self.group,
            family=self.family,
            fallback_mm_per_year=self.fallback,
            sound_year=np.where(self.good_age > 0, BUILT_YEAR + np.minimum(self.good_age, self.ages[0]), np.nan),
            member=np.tile(np.arange(size), campaigns),
            year=np.repeat(BUILT_YEAR + self.ages[:campaigns], size),
            mean_mm=self.gauged_mm[:campaigns].ravel(),
            count=self.counts[:campaigns].ravel(),
        )


def trial(ship, campaigns):
    """Errors in mm and whether each range held, by name."""
    outlook = fit(ship.histories(campaigns))
    age, gauged_mm = ship.ages[campaigns - 1], ship.gauged_mm[campaigns - 1]
    year = BUILT_YEAR + age + AHEAD_YEARS
    true_mm, forecast = ship.true_mm(age + AHEAD_YEARS), outlook.thickness_mm(year)

    def line_error_mm(from_age, from_mm):
        # The lines are not allowed to rise either, as nobody would use one that did.
        rate = np.maximum(from_mm - gauged_mm, 0) / (age - from_age)
        return np.clip(gauged_mm - rate * AHEAD_YEARS, 0, ship.new_mm) - true_mm

    limit_mm = ship.new_mm * (1 - RENEWAL_LOSS)
    renewal, true_year = outlook.year_reaching(limit_mm), BUILT_YEAR + ship.true_age_reaching(limit_mm)
    held = (renewal.low <= true_year) & (true_year <= renewal.high)
    standing = gauged_mm > limit_mm
    sums_mm = outlook.sample_thickness_mm(np.arange(len(true_mm)), [year], draws=100).sum(axis=2)
    return {
        "forecast": forecast.likely - true_mm,
        "from new": line_error_mm(0, ship.new_mm),
        "last two": line_error_mm(ship.ages[campaigns - 2], ship.gauged_mm[campaigns - 2]) if campaigns > 1 else [],
        "thickness": (forecast.low <= true_mm) & (true_mm <= forecast.high),
        "thinner": true_mm < forecast.low,
        "year said": held[standing & (renewal.likely <= year + 10)],
        "year true": held[standing & (true_year <= year + 10)],
        "sum": [np.quantile(sums_mm, 0.1) <= true_mm.sum() <= np.quantile(sums_mm, 0.9)],
    }


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=REPORTED_SEED)
    seed = parser.parse_args().seed
    print(f"Simulated: {SHIPS} ships a scenario, seed {seed}. RMS error in mm, {AHEAD_YEARS:.0f} years ahead.\n")
    print(
        "| Scenario | Campaigns | Forecast | Line from new | Line, last two | Bias "
        "| Thickness held | Thinner | Year held, said due | Year held, truly due | Sum held |"
    )
    print("|---" * 11 + "|")
    for number, scenario in enumerate(SCENARIOS):
        ships = [Ship(scenario, np.random.default_rng([seed, number, each])) for each in range(SHIPS)]
        for campaigns in (1, 2, 3):
            trials = [trial(ship, campaigns) for ship in ships]
            found = {name: np.concatenate([each[name] for each in trials]) for name in trials[0]}
            errors = [found[name] for name in ("forecast", "from new", "last two")]
            cells = [f"{np.sqrt(np.mean(error**2)):.2f}" if len(error) else "-" for error in errors]
            cells.append(f"{found['forecast'].mean():+.2f}")
            cells += [f"{found[name].mean():.0%}" for name in ("thickness", "thinner", "year said", "year true", "sum")]
            print(f"| {scenario.name} | {campaigns} | {' | '.join(cells)} |")

    histories = Ship(SCENARIOS[0], np.random.default_rng(seed), groups=2700).histories(3)
    started = time.perf_counter()
    outlook = fit(histories)
    fitted = time.perf_counter()
    outlook.year_reaching(histories.new_mm * (1 - RENEWAL_LOSS))
    print(
        f"\n{len(histories.new_mm):,} members, 3 gaugings each: "
        f"fit {fitted - started:.2f} s, one range {time.perf_counter() - fitted:.2f} s."
    )


if __name__ == "__main__":
    main()

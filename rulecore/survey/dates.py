"""Calendar arithmetic. A day that the month does not have becomes the month's last."""

from datetime import date
from functools import lru_cache

from dateutil.relativedelta import relativedelta


@lru_cache(maxsize=1 << 14)
def add_months(day: date, months: int) -> date:
    return day + relativedelta(months=months)


def add_years(day: date, years: int) -> date:
    return add_months(day, 12 * years)


def in_words(day: date) -> str:
    return f"{day.day} {day:%b %Y}"

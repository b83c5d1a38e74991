from typing import Any

from django.http import HttpResponse
from django.shortcuts import render

from fleet.pages import SignedInRequest, paginate
from fleet.ships.views import readable_ship
from rulecore.diminution import Verdict
from surveys.forecast.listing import positions, rows_at
from surveys.forecast.outlook import LABEL, Years, outlook_of

_BAR_HEIGHT = 170


def forecast_page(request: SignedInRequest, ship_id: int) -> HttpResponse:
    ship = readable_ship(request, ship_id)
    outlook, words = outlook_of(ship), request.GET.get("q", "")
    to_renew, years = int((outlook.steel.verdict == Verdict.RENEW).sum()), outlook.by_year
    page = paginate(request, positions(outlook, words) if words.strip() else outlook.soonest_first[to_renew:])
    context = {
        "ship": ship,
        "label": LABEL,
        "outlook": outlook,
        "girders": [(each.section, Years.of(each.years)) for each in outlook.girders],
        "bars": _bars(years),
        "page": page,
        "rows": rows_at(ship, outlook, list(page)),
        "q": words,
        "to_renew": to_renew,
    }
    return render(request, "forecast/forecast.html", context)


def _bars(years: list[dict[str, int]]) -> list[dict[str, Any]]:
    scale = _BAR_HEIGHT / max(years[-1]["at_most"], 1)
    return [
        each
        | {"x": 28 + 44 * at, "height": round(scale * each["likely"])}
        | {f"{name}_y": 20 + _BAR_HEIGHT - round(scale * each[name]) for name in ("likely", "at_least", "at_most")}
        for at, each in enumerate(years)
    ]

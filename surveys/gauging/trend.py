"""The geometry of a member's thickness chart. The template draws it as SVG."""

import datetime
import math
from collections.abc import Sequence
from typing import Any

from surveys.gauging.models import Assessment

WIDTH, HEIGHT = 720, 280
_LEFT, _RIGHT, _TOP, _BOTTOM = 48, 590, 14, 250


def _year(day: datetime.date) -> float:
    return day.year + (day.timetuple().tm_yday - 1) / 366


def trend_chart(
    history: Sequence[Assessment], delivered: datetime.date | None, ahead: Sequence[Sequence[float]] = ()
) -> dict[str, Any] | None:
    """Mean and least thickness by date, against the as-built thickness and limits of the latest class report.

    `ahead` is the forecast: a year with its low, likely and high thickness in millimetres.
    """
    dated = [
        (_year(entry.day), entry) for entry in history if entry.mean_um and entry.day and not entry.local_corrosion
    ]
    if not dated:
        return None
    latest = next((entry for _, entry in reversed(dated) if not entry.unwitnessed), dated[-1][1])
    levels = {"As built": latest.as_built_um, "Substantial": latest.acceptable_from_um, "Limit": latest.limit_um}
    levels = {name: um for name, um in levels.items() if um}
    thicknesses = [
        *levels.values(),
        *(round(1000 * mm) for _, *range_mm in ahead for mm in range_mm),
        *(um for _, entry in dated for um in (entry.mean_um, entry.least_um, entry.as_built_um) if um),
    ]
    step_um = 1000 * math.ceil((max(thicknesses) - min(thicknesses) + 1) / 7000)
    low, high = (min(thicknesses) - 300) // step_um * step_um, -(-(max(thicknesses) + 300) // step_um) * step_um
    born = _year(delivered) if delivered and dated[0][1].as_built_um and _year(delivered) < dated[0][0] else None
    first, last = math.floor(born or dated[0][0] - 1), math.ceil(max(dated[-1][0] + 0.5, ahead[-1][0] if ahead else 0))

    def x(year: float) -> str:
        return f"{_LEFT + (_RIGHT - _LEFT) * (year - first) / (last - first):.1f}"

    def y(thickness_um: float) -> float:
        return round(_BOTTOM - (_BOTTOM - _TOP) * (thickness_um - low) / (high - low), 1)

    lines, label_y = [], -99.0
    for name, um in levels.items():
        label_y = max(y(um), label_y + 14)
        lines.append({"name": name, "um": um, "y": y(um), "label_y": label_y})
    # New steel starts a line of its own.
    paths = [[(born, dated[0][1].as_built_um)] if born else []]
    for year, entry in dated:
        paths += [[]] * bool(entry.repair)
        paths[-1] += [] if entry.unwitnessed else [(year, entry.mean_um)]
    bands = [("substantial", latest.acceptable_from_um, latest.limit_um), ("renew", latest.limit_um, low)]
    low_line, likely_line, high_line = ([f"{x(each[0])},{y(1000 * each[at])}" for each in ahead] for at in (1, 2, 3))
    return {
        "forecast": ahead and {"range": " ".join(low_line + high_line[::-1]), "likely": " ".join(likely_line)},
        "frame": {
            "width": WIDTH,
            "height": HEIGHT,
            "left": _LEFT,
            "right": _RIGHT,
            "bottom": _BOTTOM,
            "span": _RIGHT - _LEFT,
        },
        "years": [{"x": x(year), "label": str(year)} for year in range(first, last + 1, math.ceil((last - first) / 8))],
        "ticks": [{"y": y(um), "label": um // 1000} for um in range(low, high + 1, step_um)],
        "bands": [
            {"name": name, "y": y(top), "height": round(y(bottom) - y(top), 1)} for name, top, bottom in bands if top
        ],
        "lines": lines,
        "paths": [" ".join(f"{x(year)},{y(um)}" for year, um in path) for path in paths],
        "points": [
            {"x": x(year), "y": y(entry.mean_um), "least_y": y(entry.least_um), "entry": entry} for year, entry in dated
        ],
    }

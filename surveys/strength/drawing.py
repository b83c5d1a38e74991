"""The geometry of a section's pictures. The templates draw them as SVG."""

import math
from collections.abc import Sequence
from typing import Any

from rulecore.sections import Section

_WIDTH, _MARGIN, _LABEL_ROOM = 900, 22, 26
# The upper bound of each class, its style and its words. The line grows thicker with the class too.
LOSS_SCALE = [
    (5, "level-1", "under 5 %"),
    (10, "level-2", "5 to 10 %"),
    (15, "level-3", "10 to 15 %"),
    (20, "level-4", "15 to 20 %"),
    (math.inf, "level-5", "20 % and over"),
]
USAGE_SCALE = [
    (50, "level-1", "under 50 %"),
    (75, "level-2", "50 to 75 %"),
    (90, "level-3", "75 to 90 %"),
    (100, "level-4", "90 to 100 %"),
    (math.inf, "level-5", "100 % and over"),
]


def level(scale: Sequence[tuple[float, str, str]], percent: float | None) -> str:
    return "level-0" if percent is None else next(style for bound, style, _ in scale if percent < bound)


def section_picture(
    section: Section, styles: Sequence[str], titles: Sequence[str], neutral_axis_m: float | None
) -> dict[str, Any] | None:
    """To scale and looking forward, so that port is on the left."""
    points: list[tuple[float, float]] = [point for part in section.parts for point in part.points]
    if not points:
        return None
    across, up = [y_m for y_m, _ in points], [z_m for _, z_m in points]
    starboard, port, low, high = min(across), max(across), min(up), max(up)
    scale: float = min((_WIDTH - 2 * _MARGIN) / max(port - starboard, 1e-3), 620 / max(high - low, 1e-3))
    height = round((high - low) * scale + 2 * _MARGIN + _LABEL_ROOM)

    def x(y_m: float) -> float:
        return round(_WIDTH / 2 - (y_m - (port + starboard) / 2) * scale, 1)

    def y(z_m: float) -> float:
        return round(_MARGIN + (high - z_m) * scale, 1)

    bar_m = next(length for length in (10, 5, 2, 1, 0.1, 1e-9) if length * scale <= _WIDTH / 4)
    lines = [
        {"part": part, "points": " ".join(f"{x(a)},{y(b)}" for a, b in part.points), "style": style, "title": title}
        for part, style, title in zip(section.parts, styles, titles, strict=True)
    ]
    return {
        "width": _WIDTH,
        "height": height,
        "lines": lines,
        "centre_x": x(0),
        "base_y": y(low),
        "foot_y": height - 8,
        "axis": neutral_axis_m is not None and {"y": y(neutral_axis_m), "z_m": neutral_axis_m},
        "bar": {"from": _WIDTH / 2 + 30, "to": round(_WIDTH / 2 + 30 + bar_m * scale, 1), "length_m": bar_m},
    }


def sketch(section: Section, losses_pct: Sequence[float | None], estimated: Sequence[bool]) -> dict[str, Any]:
    """A small picture of the plating alone, with one path for each style."""
    styles = [level(LOSS_SCALE, loss) + " estimated" * guess for loss, guess in zip(losses_pct, estimated, strict=True)]
    picture = section_picture(section, styles, styles, None)
    if not picture:
        return {}
    paths: dict[str, str] = {}
    for line in picture["lines"]:
        if line["part"].kind == "plate":
            paths[line["style"]] = paths.get(line["style"], "") + f"M{line['points']}"
    return {"width": _WIDTH, "height": picture["height"] - _LABEL_ROOM, "paths": sorted(paths.items())}


def curve_picture(curves: dict[str, dict[str, list[float]]]) -> dict[str, Any] | None:
    """Moment against curvature, sagging to the left and below."""
    if not curves:
        return None
    reach = max(abs(value) for curve in curves.values() for value in curve["curvature_per_m"])
    peak_mnm = max(abs(value) for curve in curves.values() for value in curve["moment_knm"]) / 1000
    step_mnm = _round_step(peak_mnm / 3)
    top_mnm = step_mnm * math.ceil(peak_mnm / step_mnm)

    def x(curvature: float) -> float:
        return round(390 + 310 * curvature / reach, 1)

    def y(moment_mnm: float) -> float:
        return round(165 - 145 * moment_mnm / top_mnm, 1)

    step = _round_step(reach / 3)
    return {
        "paths": {
            name: " ".join(f"{x(k)},{y(m / 1000)}" for k, m in zip(c["curvature_per_m"], c["moment_knm"], strict=True))
            for name, c in curves.items()
        },
        "moments": [
            {"y": y(n * step_mnm), "label": f"{n * step_mnm:,g}"}
            for n in range(-round(top_mnm / step_mnm), round(top_mnm / step_mnm) + 1)
        ],
        "curvatures": [
            {"x": x(n * step), "label": f"{1000 * n * step:.3g}"}
            for n in range(-int(reach / step), int(reach / step) + 1)
        ],
    }


def _round_step(least: float) -> float:
    power = 10.0 ** math.floor(math.log10(least))
    return next(power * factor for factor in (1, 2, 5, 10) if power * factor >= least)

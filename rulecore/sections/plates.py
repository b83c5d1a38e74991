"""One row of a section file, and what can be wrong with it on its own."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from rulecore.grades import parse_grade
from rulecore.sections.profiles import parse_profile
from rulecore.sections.values import Flange, GirderZone

MAX_PLATES = 600
MAX_STIFFENERS = 3000
MAX_SEGMENTS = 4000
# Points closer than this are one point.
JOIN_M = 0.01
LEAST_SPACING_MM = 100

FACINGS = ("inward", "outward", "up", "down", "inboard", "outboard", "port", "starboard")
CHOICES = {
    "stiffener_facing": FACINGS,
    "zone": tuple(zone.value for zone in GirderZone),
    "flange": (*(flange.value for flange in Flange), "none"),
    "carries": ("both", "bending", "shear"),
}
BOUNDS = {
    **dict.fromkeys(("y1_m", "y2_m"), (-100, 100, " m")),
    **dict.fromkeys(("z1_m", "z2_m"), (-5, 100, " m")),
    "thickness_mm": (2, 300, " mm"),
    "effectiveness": (0, 1, ""),
    **dict.fromkeys(("yield_mpa", "stiffener_yield_mpa"), (150, 1000, " N/mm²")),
    "stiffener_count": (0, 500, ""),
    "stiffener_first": (0, 9999, ""),
    "stiffener_spacing_mm": (LEAST_SPACING_MM, 20_000, " mm"),
    "stiffener_offset_mm": (0, 200_000, " mm"),
    "span_mm": (100, 50_000, " mm"),
    "radius_m": (0.05, 50, " m"),
    "opening_m": (0, 100, " m"),
    **dict.fromkeys(
        ("corrosion_mm", "voluntary_mm", "stiffener_corrosion_mm", "stiffener_voluntary_mm"), (0, 15, " mm")
    ),
}


@dataclass(frozen=True)
class Plate:
    """A strake, by the ends of its mid-thickness line: y from the centreline, positive to port, z from the baseline.

    Thicknesses are as built. None or "" is "not given". docs/section-files.md describes each field.
    """

    member: str
    y1_m: float
    z1_m: float
    y2_m: float
    z2_m: float
    thickness_mm: float
    effectiveness: float = 1.0
    yield_mpa: float | None = None
    grade: str = ""
    stiffener: str = ""
    stiffener_count: int = 0
    stiffener_spacing_mm: float | None = None
    stiffener_offset_mm: float | None = None
    stiffener_facing: str = ""
    stiffener_name: str = ""
    stiffener_first: int | None = None
    stiffener_yield_mpa: float | None = None
    stiffener_grade: str = ""
    span_mm: float | None = None
    radius_m: float | None = None
    opening_m: float = 0.0
    corrosion_mm: float | None = None
    voluntary_mm: float = 0.0
    stiffener_corrosion_mm: float | None = None
    stiffener_voluntary_mm: float = 0.0
    zone: str = ""
    flange: str = ""
    group: str = ""
    trunk: bool | None = None
    carries: str = ""

    @cached_property
    def chord_m(self) -> float:
        return math.hypot(self.y2_m - self.y1_m, self.z2_m - self.z1_m)

    @property
    def arc_rad(self) -> float:
        return 2 * math.asin(min(1.0, self.chord_m / (2 * self.radius_m))) if self.radius_m else 0.0

    @cached_property
    def breadth_m(self) -> float:
        """Round the girth, for an arc."""
        return self.radius_m * self.arc_rad if self.radius_m else self.chord_m

    @cached_property
    def slope_deg(self) -> float:
        return math.degrees(math.atan2(abs(self.z2_m - self.z1_m), abs(self.y2_m - self.y1_m)))

    @property
    def intact_share(self) -> float:
        return 1 - self.opening_m / self.breadth_m

    @property
    def bending_share(self) -> float:
        """Of the stiffeners' area, and of the plating's once openings are taken out."""
        return 0.0 if self.carries == "shear" else self.effectiveness

    @property
    def shear_share(self) -> float:
        return 0.0 if self.carries == "bending" else self.effectiveness * self.intact_share

    @property
    def plate_yield_mpa(self) -> float | None:
        return self.yield_mpa or (parse_grade(self.grade).yield_mpa if self.grade else None)

    @property
    def profile_yield_mpa(self) -> float | None:
        own = self.stiffener_yield_mpa or (self.stiffener_grade and parse_grade(self.stiffener_grade).yield_mpa)
        return own or self.plate_yield_mpa

    @property
    def spacing_m(self) -> float:
        """As given, or else the stiffeners share evenly the breadth that lies beyond the offset."""
        if self.stiffener_spacing_mm:
            return self.stiffener_spacing_mm / 1000
        if self.stiffener_offset_mm is None:
            return self.breadth_m / (self.stiffener_count + 1)
        return (self.breadth_m - self.stiffener_offset_mm / 1000) / max(self.stiffener_count, 1)

    def stiffener_stations_m(self) -> list[float]:
        """From the first end. With no offset the stiffeners are centred on the plate."""
        spacing = self.spacing_m
        centred = (self.breadth_m - (self.stiffener_count - 1) * spacing) / 2
        first = centred if self.stiffener_offset_mm is None else self.stiffener_offset_mm / 1000
        return [first + at * spacing for at in range(self.stiffener_count)]


def plate_faults(plate: Plate) -> dict[str, str]:
    """Why the row cannot be used, by the field at fault."""
    return dict(_field_faults(plate)) or dict(_faults_between_fields(plate))


def _field_faults(plate: Plate) -> Iterator[tuple[str, str]]:
    for name, (lowest, highest, unit) in BOUNDS.items():
        value = getattr(plate, name)
        if value is not None and not lowest <= value <= highest:
            hint = "Check the figure and its unit."
            if unit == " m" and lowest <= value / 1000 <= highest and abs(value) > 100:
                hint = "It looks like millimetres: give it in metres."
            elif unit == " mm" and lowest <= value * 1000 <= highest:
                hint = "It looks like metres: give it in millimetres."
            elif name == "effectiveness":
                hint = "Give it as a share, such as 0.8."
            yield name, f"{name} is {value:g}, outside {lowest:g} to {highest:g}{unit}. {hint}"
    for name, choices in CHOICES.items():
        if getattr(plate, name) not in ("", *choices):
            yield name, f"{name} must be one of: {', '.join(choices)}."
    for name, parse in (("grade", parse_grade), ("stiffener_grade", parse_grade), ("stiffener", parse_profile)):
        try:
            if getattr(plate, name):
                parse(getattr(plate, name))
        except ValueError as error:
            yield name, str(error)
    for name in ("member", "stiffener_name", "group"):
        if len(getattr(plate, name)) > 120:
            yield name, f"{name} is longer than 120 characters."


def _faults_between_fields(plate: Plate) -> Iterator[tuple[str, str]]:
    if plate.chord_m < 1e-4:
        yield "y2_m", "The plate's two ends are the same point."
        return
    if plate.radius_m and plate.chord_m > 2 * plate.radius_m + JOIN_M:
        yield "radius_m", f"An arc of radius {plate.radius_m:g} m cannot join ends {plate.chord_m:.3f} m apart."
    if plate.opening_m >= plate.breadth_m:
        yield "opening_m", f"The openings take the whole of the plate, which is {plate.breadth_m:.3f} m broad."
    if (plate.corrosion_mm or 0) + plate.voluntary_mm >= plate.thickness_mm:
        yield "corrosion_mm", "The corrosion and voluntary additions leave no plate."
    for prefix in ("", "stiffener_"):
        stress, grade = getattr(plate, f"{prefix}yield_mpa"), getattr(plate, f"{prefix}grade")
        if stress and grade and abs(stress - (named := parse_grade(grade)).yield_mpa) > 5:
            yield f"{prefix}yield_mpa", f"Grade {named.name} yields at {named.yield_mpa} N/mm², not {stress:g}."
    if plate.stiffener_count:
        yield from _stiffener_faults(plate)


def _stiffener_faults(plate: Plate) -> Iterator[tuple[str, str]]:
    if not plate.stiffener:
        yield "stiffener", "Stiffeners are counted, but their profile is not given."
        return
    profile, stations = parse_profile(plate.stiffener), plate.stiffener_stations_m()
    if (
        stations[0] < -JOIN_M
        or stations[-1] > plate.breadth_m + JOIN_M
        or (plate.stiffener_count > 1 and plate.spacing_m * 1000 < LEAST_SPACING_MM - 1e-6)
    ):
        yield (
            "stiffener_count",
            f"{plate.stiffener_count} stiffeners {plate.spacing_m * 1000:.0f} mm apart "
            f"do not fit on a plate {plate.breadth_m:.3f} m broad.",
        )
    if plate.stiffener_offset_mm and plate.stiffener_offset_mm < JOIN_M * 1000:
        yield "stiffener_offset_mm", "The offset looks like metres: give it in millimetres."
    thinnest = min(profile.web_mm, profile.face_mm) if profile.has_face_plate else profile.web_mm
    if (plate.stiffener_corrosion_mm or 0) + plate.stiffener_voluntary_mm >= thinnest:
        yield "stiffener_corrosion_mm", "The corrosion and voluntary additions leave no stiffener."
    in_plane = (plate.slope_deg > 89 and plate.stiffener_facing in ("up", "down")) or (
        plate.slope_deg < 1 and plate.stiffener_facing in ("inboard", "outboard", "port", "starboard")
    )
    if in_plane:
        yield "stiffener_facing", f"Stiffeners on this plate cannot face {plate.stiffener_facing}: that is along it."

"""Names and measures every separately gauged piece of a section."""

import hashlib
import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal

from rulecore.grades import NORMAL_YIELD_MPA
from rulecore.sections.layout import Foot, Layout, Point
from rulecore.sections.plates import Plate
from rulecore.sections.profiles import Profile, parse_profile
from rulecore.sections.roles import Role
from rulecore.sections.section import Longitudinal, Part

# A straight piece of a part: its ends, and its breadth in metres of the part's own thickness.
Bar = tuple[Point, Point, float]


@dataclass
class Inventory:
    parts: list[Part] = field(default_factory=list)
    means: list[list[float]] = field(default_factory=list)
    longitudinals: list[Longitudinal] = field(default_factory=list)


def take_inventory(plates: Sequence[Plate], roles: list[Role], layout: Layout, foot_nodes: list[int]) -> Inventory:
    inventory, keys, firsts = Inventory(), _row_keys(plates), _first_numbers(plates)

    def add(
        row: int,
        side: str,
        kind: Literal["plate", "web", "face"],
        tag: str,
        words: tuple[str, str],
        thickness_mm: float,
        bars: list[Bar],
    ) -> int:
        plate, role, plating = plates[row], roles[row], kind == "plate"
        share = plate.bending_share * (plate.intact_share if plating else 1)
        inventory.means.append(_means(bars))
        inventory.parts.append(
            Part(
                key=f"{keys[row]}-{side}{tag}",
                plate=row,
                name=words[0],
                side=side,
                kind=kind,
                zone=role.zone,
                flange=role.flange,
                group=words[1],
                as_built_um=_um(thickness_mm),
                voluntary_um=_um(plate.voluntary_mm if plating else plate.stiffener_voluntary_mm),
                addition_um=_um(plate.corrosion_mm if plating else plate.stiffener_corrosion_mm),
                yield_mpa=float((plate.plate_yield_mpa if plating else plate.profile_yield_mpa) or NORMAL_YIELD_MPA),
                area_per_mm_m2=share * sum(breadth for *_, breadth in bars) / 1000,
                points=(bars[0][0], *(end for _, end, _ in bars)),
            )
        )
        return len(inventory.parts) - 1

    for strip in layout.strips:
        plate, bars = plates[strip.plate], [(a, b, math.dist(a, b)) for a, b in pairwise(strip.points)]
        words = plate.member, plate.group or f"{roles[strip.plate].group} plating"
        add(strip.plate, strip.side, "plate", "", words, plate.thickness_mm, bars)
    for foot, node in zip(layout.feet, foot_nodes, strict=True):
        row = layout.strips[foot.strip].plate
        plate, profile = plates[row], parse_profile(plates[row].stiffener)
        name, group = f"{_series(plate)} {firsts[row] + foot.order}", f"{roles[row].group} longitudinal"
        bars, tag = list(_bars(profile, foot, plate.thickness_mm)), f"-{foot.order + 1}"
        if profile.has_face_plate:
            web = add(row, foot.side, "web", f"{tag}w", (f"{name} web", f"{group} webs"), profile.web_mm, bars[:1])
            words = f"{name} face plate", f"{group} face plates"
            face = add(row, foot.side, "face", f"{tag}f", words, profile.face_mm, bars[1:])
        else:
            web = face = add(row, foot.side, "web", f"{tag}w", (name, f"{group} webs"), profile.web_mm, bars)
        inventory.longitudinals.append(Longitudinal(profile, foot.strip, web, face, node))
    return inventory


def _um(millimetres: float | None) -> int:
    return round((millimetres or 0) * 1000)


def _series(plate: Plate) -> str:
    return plate.stiffener_name or f"{plate.member} longitudinal"


def _row_keys(plates: Sequence[Plate]) -> list[str]:
    keys, seen = [], Counter[str]()
    for plate in plates:
        ends = [round(figure * 1000) for figure in (plate.y1_m, plate.z1_m, plate.y2_m, plate.z2_m)]
        key = hashlib.sha256(f"{plate.member}{ends}".encode(errors="replace")).hexdigest()[:10]
        keys.append(f"{key}{seen[key] or ''}")
        seen[key] += 1
    return keys


def _first_numbers(plates: Sequence[Plate]) -> list[int]:
    """A row with no first number carries on from the last row of its series on the same side."""
    firsts: list[int] = []
    following: dict[tuple[str, bool], int] = {}
    for plate in plates:
        series = _series(plate), plate.y1_m + plate.y2_m < 0
        firsts.append(following.get(series, 1) if plate.stiffener_first is None else plate.stiffener_first)
        following[series] = firsts[-1] + plate.stiffener_count
    return firsts


def _bars(profile: Profile, foot: Foot, plating_mm: float) -> Iterator[Bar]:
    def at(up_mm: float, across_mm: float = 0.0) -> Point:
        up, across = (plating_mm / 2 + up_mm) / 1000, across_mm / 1000
        (y, z), (ny, nz), (ty, tz) = foot.point, foot.normal, foot.tangent
        return y + up * ny + across * ty, z + up * nz + across * tz

    yield at(0), at(profile.web_height_mm), profile.web_height_mm / 1000
    if profile.shape != "flat":
        height, breadth = profile.web_height_mm + profile.face_mm / 2, profile.face_breadth_mm
        heel = -(breadth if profile.shape == "tee" else profile.web_mm) / 2
        # A bulb wastes in proportion to its web.
        scale = profile.face_mm / profile.web_mm if profile.shape == "bulb" else 1
        yield at(height, heel), at(height, heel + breadth), scale * breadth / 1000


def _means(bars: list[Bar]) -> list[float]:
    total = y = z = yy = zz = yz = 0.0
    for (y1, z1), (y2, z2), breadth in bars:
        total += breadth
        y += breadth * (y1 + y2) / 2
        z += breadth * (z1 + z2) / 2
        yy += breadth * (y1 * y1 + y1 * y2 + y2 * y2) / 3
        zz += breadth * (z1 * z1 + z1 * z2 + z2 * z2) / 3
        yz += breadth * (2 * y1 * z1 + y1 * z2 + y2 * z1 + 2 * y2 * z2) / 6
    return [1.0, y / total, z / total, yy / total, zz / total, yz / total]

"""Longitudinals as drawings name them, each reduced to a web and a face."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from rulecore.citations import Clause

BULB_AS_ANGLE = Clause("ClassNK Rules Part C", "December 2024", "3.6.5.1")

Shape = Literal["tee", "angle", "bulb", "flat"]

_WORDS: dict[Shape, str] = {
    "tee": "t tee tb tbar",
    "angle": "l a angle anglebar ia ua ea la invertedangle",
    "bulb": "hp bp bf b bulb bulbflat bulbplate",
    "flat": "fb f fl flat flatbar",
}
_SHAPES = {word: shape for shape, words in _WORDS.items() for word in words.split()}
_PROFILE = re.compile(r"([a-z]*)((?:\d+(?:\.\d+)?[x+/]){1,3}\d+(?:\.\d+)?)([a-z]*)")
_EXAMPLES = "Write it in millimetres as T 300x10+100x15, L 250x90x10/15, HP 200x10 or FB 150x12."


@dataclass(frozen=True)
class Profile:
    """`web_height_mm` stops under the face. A flat bar has no face, and a bulb has that of its equivalent angle."""

    shape: Shape
    web_height_mm: float
    web_mm: float
    face_breadth_mm: float = 0.0
    face_mm: float = 0.0

    @property
    def area_mm2(self) -> float:
        return self.web_height_mm * self.web_mm + self.face_breadth_mm * self.face_mm

    @property
    def has_face_plate(self) -> bool:
        return self.shape in ("tee", "angle")


@lru_cache(maxsize=1024)
def parse_profile(text: str) -> Profile:
    """Raises ValueError, with a sentence for the user.

    With a plus sign the figures are web + face. Without one they are overall height, breadth and thicknesses.
    """
    named = f"“{text.strip()[:40]}”"
    tidy = unicodedata.normalize("NFKC", text[:80]).casefold()
    if re.search(r"\d\s+\d", tidy):
        raise ValueError(f"{named} has figures with no x between them. {_EXAMPLES}")
    tidy = re.sub(r"[×*х]", "x", tidy).replace(",", ".")
    tidy = re.sub(r"mm|[\s()_-]|(?<!\d)\.|\.(?!\d)", "", tidy)
    found = _PROFILE.fullmatch(tidy)
    if not found or (found[1] and found[3]) or (shape := _SHAPES.get(found[1] or found[3])) is None:
        raise ValueError(f"{named} is not a profile that we know. {_EXAMPLES}")
    figures = [float(figure) for figure in re.split("[x+/]", found[2])]
    profile = _profile(shape, re.sub(r"[\d.]", "", found[2]), figures)
    if profile is None:
        raise ValueError(f"{named} has the wrong figures for its shape. {_EXAMPLES}")
    plates = [(profile.web_height_mm, profile.web_mm)]
    plates += [(profile.face_breadth_mm, profile.face_mm)] * profile.has_face_plate
    if not all(2 <= thick <= 100 and 1.5 * thick <= wide and 20 <= wide <= 3000 for wide, thick in plates):
        raise ValueError(f"{named} cannot be built: check the order of its figures, and their unit. {_EXAMPLES}")
    return profile


def _profile(shape: Shape, signs: str, figures: list[float]) -> Profile | None:
    if shape == "flat":
        return Profile(shape, max(figures), min(figures)) if signs == "x" else None
    if shape == "bulb":
        return _bulb(*figures) if signs == "x" and 60 <= figures[0] <= 500 else None
    if signs in ("x+x", "x/x"):
        return Profile(shape, max(figures[:2]), min(figures[:2]), max(figures[2:]), min(figures[2:]))
    if signs in ("xx", "xx/", "xxx"):
        height, breadth, web, face = *figures[:3], figures[-1]
        return Profile(shape, height - face, web, breadth, face)
    return None


def _bulb(height_mm: float, web_mm: float) -> Profile:
    face_mm = height_mm / 9.2 - 2
    widening = 1.1 + (120 - height_mm) ** 2 / 3000 if height_mm <= 120 else 1.0
    return Profile("bulb", height_mm - face_mm, web_mm, widening * (web_mm + height_mm / 6.7 - 2), face_mm)

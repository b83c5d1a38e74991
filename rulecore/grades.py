"""Hull steel grades (IACS UR W11), and whether one may stand in for another."""

import re
import unicodedata
from dataclasses import dataclass

# In rising order: the Charpy test is made at +20, 0, -20 and -40 °C for normal strength A, B, D and E, and at
# 0, -20, -40 and -60 °C for higher strength A, D, E and F. A higher strength A therefore ranks with B.
TOUGHNESS = "ABDEF"
NORMAL_YIELD_MPA = 235
YIELD_MPA = {"27": 265, "32": 315, "36": 355, "40": 390, "47": 460}

# The societies' marks. ClassNK writes KA36 and KR writes RA36, with no space.
_GRADE = re.compile(
    r"(?:(?:ABS|AB|BV|CCS|DNV|GL|IRS|KR|LR|NK|NV|RINA|RS|VL)[ /-]*|K|R)?(?:GRADE|GR\.?)? ?"
    r"(?P<letter>[ABDEF])(?:[ -]?H?[ -]?(?P<strength>27(?=S)|32|36|40|47)(?:(?<=27)S)?)?"
    r"(?:[ /+-]*(?P<through>Z[ -]?[23]5))?(?:[ /+-]+(?:TMCP|TM|N|NR|AR)|(?<=\d)(?:TMCP|TM))?"
)


@dataclass(frozen=True)
class Grade:
    """`toughness` is the grade's letter, which sorts from least to most tough. `name` is its IACS spelling."""

    toughness: str
    yield_mpa: int
    name: str


def parse_grade(text: str) -> Grade:
    """Read a grade such as A, Grade D, AH32, KA36 or NV E40. A society's mark and the delivery condition are dropped."""
    found = _GRADE.fullmatch(_tidy(text))
    if not found or found["letter"] == ("B" if found["strength"] else "F"):
        raise ValueError(f"“{text.strip()[:40]}” is not a hull steel grade that we know. Write it as A, D or AH36.")
    letter, strength = found["letter"], found["strength"]
    name = letter if not strength else f"{letter}27S" if strength == "27" else f"{letter}H{strength}"
    if found["through"]:
        name += f" Z{found['through'][-2:]}"
    return Grade(letter, YIELD_MPA[strength] if strength else NORMAL_YIELD_MPA, name)


def grade_shortfall(new: str, original: str) -> str:
    """Say how new steel falls short of the original, or "" if it is at least as strong and as tough.

    Steel that cannot be compared falls short, unless both are given by the same words or the original is not recorded.
    """
    if not _tidy(original) or _tidy(new).replace(" ", "") == _tidy(original).replace(" ", ""):
        return ""
    if not _tidy(new):
        return f"The grade of the new steel is not given; the original is {original.strip()}."
    try:
        fitted, built = parse_grade(new), parse_grade(original)
    except ValueError:
        return f"{new.strip()} cannot be compared with the original {original.strip()}: a surveyor must judge it."
    faults = []
    if fitted.yield_mpa < built.yield_mpa:
        faults.append(f"is weaker (yield {fitted.yield_mpa} against {built.yield_mpa} N/mm²)")
    if fitted.toughness < built.toughness:
        faults.append(f"is less tough (grade {fitted.toughness} against {built.toughness})")
    if _through_thickness(fitted) < _through_thickness(built):
        faults.append(f"lacks the through-thickness quality Z{_through_thickness(built)}")
    return f"Compared with the original {built.name}, {fitted.name} {' and '.join(faults)}." if faults else ""


def _through_thickness(grade: Grade) -> int:
    return int(grade.name.partition(" Z")[2] or 0)


def _tidy(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text).upper().split())

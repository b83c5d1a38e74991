"""Turns the text of a cell into words and meanings, by the lists in vocabulary.toml."""

import re
import tomllib
import unicodedata
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path

from workbooks.values import as_text

_DATA = tomllib.loads(Path(__file__).with_name("vocabulary.toml").read_text(encoding="utf-8"))
_SPELLINGS = {other: word for word, others in _DATA["spellings"].items() for other in others}
_LABEL_FILLERS = frozenset(_DATA["fillers"])
_FILLERS = _LABEL_FILLERS | frozenset(_DATA["heading_fillers"])

# A number keeps a leading sign and a prime: frame -2 is not frame 2. An ordinal is its number.
_WORD = re.compile(r"((?:(?<![^\s.])-|\+)?[0-9]+'?|n°|[^\W\d_]+|[%#])(?:(?<=[0-9])(?:st|nd|rd|th)\b)?")
_POSSESSIVE = re.compile(r"(?<=[a-z])['’`]s\b")
_IDEOGRAPHS = re.compile("[\u3040-\u9fff\uac00-\ud7af]+")
# The CSR forms letter their columns: "Gauged Thk. (b1)", "(c1)=(b1)-(a)".
_COLUMN_LETTERS = re.compile(r"\[.*\]\s*/\s*2|\([abc][12]?\)(?=\s*=)|\((?:[ab][12]?|c[12])\)", re.IGNORECASE)
# "Min. thickness (80%)" is in millimetres: a percentage that has its figure is no unit.
_PERCENTAGE = re.compile(r"([0-9]+(?:[.,][0-9]+)?) ?%")
_CAMEL_CASE = re.compile(r"(?<=[a-z]{2})(?=[A-Z])")
_MINUS = re.compile(r"[-−–]")
_INCHES = re.compile(r'[(\[]\s*(?:in\.?|")\s*[)\]]|^in\.?$|_in$', re.IGNORECASE)


@lru_cache(maxsize=1 << 17)
def words(text: str) -> tuple[str, ...]:
    """Lower-case words and numbers, without accents or punctuation, each in its standard spelling."""
    text = text.lower()
    if not text.isascii():
        bare = (letter for letter in unicodedata.normalize("NFKD", text) if not unicodedata.combining(letter))
        text = _IDEOGRAPHS.sub(r" \g<0> ", unicodedata.normalize("NFC", "".join(bare)).casefold().replace("ı", "i"))
        text = text.replace("’", "'")
    if "'" in text or "`" in text:
        text = _POSSESSIVE.sub("", text)
    return tuple([_SPELLINGS.get(word, word) for word in _WORD.findall(text)])


def _phrases(section: str) -> dict[str, frozenset[tuple[str, ...]]]:
    return {name: frozenset(map(words, texts)) for name, texts in _DATA[section].items()}


_CELLS = _phrases("cells")
_TITLES = _phrases("titles")
_CONCEPTS = {phrase: concept for concept, phrases in _phrases("concepts").items() for phrase in phrases}
_IDEOGRAPH_TERMS = re.compile(
    "|".join(sorted((phrase[0] for phrase in _CONCEPTS if _IDEOGRAPHS.match(phrase[0])), key=len, reverse=True))
)
_FIELDS = {
    frozenset(phrase) - _LABEL_FILLERS: name for name, phrases in _phrases("fields").items() for phrase in phrases
}
_RULES = [
    (role, {c for c in rule.split() if c[0] != "-"}, {c[1:] for c in rule.split() if c[0] == "-"})
    for role, rule in _DATA["roles"]["rules"]
]
TOTAL_WORDS = frozenset(phrase[0] for phrase in _CELLS["total"])
STATISTIC_WORDS = frozenset(p[0] for p, concept in _CONCEPTS.items() if concept in ("mean", "minimum", "maximum"))
PLAIN_SHEET_WORDS = frozenset(phrase[0] for phrase in _TITLES["plain_sheet"])
SIDES = {"port": "P", "starboard": "S", "centre": "C"}


@dataclass(frozen=True, eq=False)
class Meaning:
    """What the words of one heading cell say."""

    text: str
    concepts: frozenset[str]
    numbers: tuple[str, ...]
    unknown: tuple[str, ...]

    @property
    def side(self) -> str:
        """P, S or C, if the cell names exactly one side."""
        sides = [letter for concept, letter in SIDES.items() if concept in self.concepts]
        return sides[0] if len(sides) == 1 else ""

    @cached_property
    def is_section(self) -> bool:
        """Whether it heads the columns of one transverse section, as "FIRST SECTION AT FRAME 62" does."""
        named = {"section", "frame"} & self.concepts
        return len(named) == 2 or (bool(named) and bool(self.numbers) and not self.unknown)

    @cached_property
    def is_plain(self) -> bool:
        """Whether it is wholly understood, in at least one of its languages."""
        return any(part.concepts and not part.unknown for part in map(meaning, languages(self.text)))


@lru_cache(maxsize=1 << 14)
def meaning(text: str) -> Meaning:
    bare = _COLUMN_LETTERS.sub(" ", text) if len(text) > 3 or text.islower() else text
    found: list[str] = []
    for word in words(_CAMEL_CASE.sub(" ", _PERCENTAGE.sub(" ", bare))):
        found += (_IDEOGRAPH_TERMS.findall(word) or [word]) if _IDEOGRAPHS.match(word) else _unglued(word)
    concepts, numbers, unknown = set(), [], []
    at = 0
    while at < len(found):
        size = next((size for size in (3, 2, 1) if tuple(found[at : at + size]) in _CONCEPTS), 0)
        word = found[at]
        if size:
            concepts.add(_CONCEPTS[tuple(found[at : at + size])])
        elif word[-1].isdigit() and len(word) < 4:
            numbers.append(word)
        elif word not in _FILLERS:
            unknown.append(word)
        at += size or 1
    if _INCHES.search(text):
        concepts.add("other_unit")
    if numbers:
        concepts.add("numbered")
    if "75" in _PERCENTAGE.findall(text) and concepts & {"allowed", "loss"} and not concepts & {"minimum", "thickness"}:
        concepts.add("substantial")
    return Meaning(text, _as_difference(text, frozenset(concepts)), tuple(numbers), tuple(unknown))


def _unglued(word: str) -> list[str]:
    """The two known words in "ORIGINALTHK", if one of them is a quantity or a name; else the word itself."""
    for at in range(3, len(word) - 2) if (word,) not in _CONCEPTS and len(word) < 30 else ():
        concepts = {_CONCEPTS.get((word[:at],)), _CONCEPTS.get((word[at:],))}
        if None not in concepts and concepts & {"thickness", "loss", "member"}:
            return [word[:at], word[at:]]
    return [word]


def _as_difference(text: str, concepts: frozenset[str]) -> frozenset[str]:
    """ "Original - Gauged" is a diminution, and "t_m - t_ren" a remaining addition."""
    terms = _MINUS.split(text) if "gauged" in concepts else []
    roles = [role_of(meaning(term).concepts) for term in terms] if len(terms) == 2 else []
    if roles == ["as_built", "gauged"]:
        return concepts - {"original", "gauged"} | {"loss"}
    if roles in (["gauged", "renewal_thickness"], ["gauged", "minimum_thickness"]):
        return concepts - {"gauged", "renewal", "minimum"} | {"remaining", "addition"}
    return concepts


def languages(text: str) -> list[str]:
    """The text itself, and the pieces in which it may say the same thing twice."""
    pieces = re.split(r"[/\\|\n()]| - ", _IDEOGRAPHS.sub(r"/\g<0>/", text))
    return [text] + [piece for piece in pieces if len(piece.strip()) > 1 and len(pieces) > 1]


@lru_cache(maxsize=1 << 12)
def role_of(concepts: frozenset[str]) -> str:
    """The role of a column whose heading has these concepts, or "" if they do not settle it."""
    return next((role for role, needed, barred in _RULES if needed <= concepts and not barred & concepts), "")


@lru_cache(maxsize=1 << 14)
def field_of(label: str) -> str:
    """The field that a label such as "Ship's name:" introduces, or ""."""
    if len(label) < 160:
        for piece in languages(label):
            found = words(piece)
            if name := _FIELDS.get(frozenset(found) - _LABEL_FILLERS):
                return name
    return ""


@lru_cache(maxsize=1 << 14)
def cell_says(text: str, kind: str) -> bool:
    """Whether a cell's whole text is one of the phrases listed under [cells]."""
    return words(as_text(text)) in _CELLS[kind]


@lru_cache(maxsize=1 << 14)
def mentions(text: str, kind: str) -> bool:
    """Whether the text contains one of the phrases listed under [titles]."""
    found = [word for word in words(text) if word not in _FILLERS]
    return any(tuple(found[at : at + size]) in _TITLES[kind] for at in range(len(found)) for size in (1, 2)) or any(
        _IDEOGRAPHS.match(phrase[0]) and phrase[0] in text for phrase in _TITLES[kind]
    )


@lru_cache(maxsize=1 << 10)
def side_of(text: str) -> str | None:
    """P, S or C for a cell that names a side, "" for one that names none or both, and None for one not understood."""
    if not words(text) or cell_says(text, "not_gauged"):
        return ""
    said = meaning(text)
    if {"port", "starboard"} <= said.concepts or cell_says(text, "both_sides"):
        return ""
    return said.side if said.side and said.is_plain else None

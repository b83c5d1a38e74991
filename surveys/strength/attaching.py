"""Which gauged members are which parts of a section. No Django."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from rulecore.sections import Part
from surveys.gauging.reading.naming import fold

# In place of a part's key, for members that are no part of the hull girder.
NO_PART = "none"
_SAYS_NOTHING = frozenset({"of", "the", "plate", "plating", "strake"})
_SAME_WORD = {"flange": "face", "sheerstrake": "sheer"}


@dataclass(frozen=True)
class Candidate:
    """A member that was gauged at the section's frame."""

    id: int
    name: str
    side: str

    @property
    def label(self) -> list[str]:
        """How a user's choice is stored. It names no id, so that it holds at another frame and on a sister ship."""
        return [self.name, self.side]


def same_frame(first: str, second: str) -> bool:
    """A section between frames, "80-81", is also the one at either."""
    numbers = [re.findall(r"(?<![\d])-?\d+(?:\.\d+)?", frame) for frame in (first, second)]
    if all(numbers) and not re.search(r"[^\W\d]", first + second):
        return numbers[0] == numbers[1] or any(
            len(one) == 1 and len(two) == 2 and one[0] in two for one, two in (numbers, numbers[::-1])
        )
    return fold(first) == fold(second)


def _words(name: str) -> tuple[str, ...]:
    """In any order, unless there are two numbers: stringer 1's second stiffener is not stringer 2's first."""
    words = [_SAME_WORD.get(word, word) for word in fold(name).split() if word not in _SAYS_NOTHING]
    return tuple(words if sum(any(map(str.isdigit, word)) for word in words) > 1 else sorted(words))


def attach(
    parts: Sequence[Part], candidates: Sequence[Candidate], settled: Mapping[str, list[list[str]]]
) -> list[list[int]]:
    """Each part's members: those that a user has settled, or else those of the same name and side.

    A part on the centreline takes the readings from both sides, and a member on it serves the parts on both.
    """
    by_label: dict[tuple[str, str], list[int]] = defaultdict(list)
    by_words: dict[tuple[str, ...], list[Candidate]] = defaultdict(list)
    keys = {NO_PART, *(part.key for part in parts)}
    taken = {(fold(name), side) for key, labels in settled.items() if key in keys for name, side in labels}
    for candidate in candidates:
        by_label[fold(candidate.name), candidate.side].append(candidate.id)
        if (fold(candidate.name), candidate.side) not in taken:
            by_words[_words(candidate.name)].append(candidate)
    namesakes: dict[tuple[object, ...], int] = defaultdict(int)
    for part in parts:
        namesakes[_words(part.name), part.side] += 1

    def members(part: Part) -> list[int]:
        if part.key in settled:
            return [member for name, side in settled[part.key] for member in by_label.get((fold(name), side), ())]
        if namesakes[_words(part.name), part.side] > 1:  # One reading cannot be shared out between them.
            return []
        named = by_words.get(_words(part.name), [])
        own = [candidate.id for candidate in named if part.side in ("C", candidate.side)]
        return own or [candidate.id for candidate in named if candidate.side == "C"]

    return [members(part) for part in parts]

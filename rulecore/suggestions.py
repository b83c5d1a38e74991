"""Suggests what a member from a gauging report is."""

from rulecore.members import Exposure, MemberKind


def suggest_kind(
    *, form: str, item: str, name: str, location: str, part: str, ship_type: str = "", double_hull: bool | None = None
) -> MemberKind | None:
    return None


def suggest_faces(kind: MemberKind | None, inside: Exposure | None) -> tuple[Exposure | None, Exposure | None]:
    return None, None

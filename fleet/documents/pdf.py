"""Setting a document as PDF/A-2b, with typst. It takes a second or more, so it is for workers."""

import base64
import io
import json
import unicodedata
from functools import cache
from pathlib import Path
from typing import Any

from PIL import Image

from fleet.documents.blocks import Document
from fleet.documents.models import Issuer

_TEMPLATE = Path(__file__).with_name("document.typ")
_PROBE = (
    b'#set text(font: ("Libertinus Serif", "Noto Sans CJK JP"))\n#set document(title: "Probe")\n#sys.inputs.document'
)


def as_pdf(document: Document, issuer: Issuer, *, reference: str = "", watermark: str = "", link: str = "") -> bytes:
    """`reference` goes at the foot of each page, and `link` into a QR code on the first.

    A letter that no font has is written as its code, such as [U+0E01], since PDF/A allows no missing glyph.
    """
    import segno
    import typst

    words = {**document, "issuer": {"name": issuer.name, "address": issuer.address}, "reference": reference}
    drawn = {"watermark": watermark, "link": link, "logo": _as_svg(issuer.logo) if issuer.logo else None, "qr": None}
    if link:
        segno.make(link, error="m").save(code := io.BytesIO(), "svg", border=2)
        drawn["qr"] = code.getvalue().decode()
    letters = set(json.dumps(words, ensure_ascii=False)) | set(map(chr, range(32)))
    unseen = {
        ord(letter): " " * letter.isspace() for letter in letters if unicodedata.category(letter) in ("Cc", "Cf", "Cs")
    }
    del unseen[ord("\n")]
    try:
        return _compile(_TEMPLATE, json.dumps(_translated(words, unseen | {ord("\r"): ""}) | drawn))
    except typst.TypstError:
        missing = {ord(each): f"[U+{ord(each):04X}]" for each in letters if ord(each) > 0xFF and not _has_glyph(each)}
        return _compile(_TEMPLATE, json.dumps(_translated(words, missing | unseen) | drawn))


def _translated(value: Any, letters: dict[int, str]) -> Any:
    if isinstance(value, dict):
        return {key: _translated(each, letters) for key, each in value.items()}
    if isinstance(value, list):
        return [_translated(each, letters) for each in value]
    return value.translate(letters) if isinstance(value, str) else value


@cache
def _fonts() -> Any:
    import typst
    from noto_cjk_sans_jp_regular import FONT_PATH

    return typst.Fonts(font_paths=[str(Path(str(FONT_PATH)).parent)])


def _compile(source: Path | bytes, data: str) -> bytes:
    import typst

    made = typst.compile(source, font_paths=_fonts(), sys_inputs={"document": data}, pdf_standards="a-2b")
    assert isinstance(made, bytes)
    return made


@cache
def _has_glyph(letter: str) -> bool:
    import typst

    try:
        return bool(_compile(_PROBE, letter))
    except (typst.TypstError, UnicodeError):
        return False


def _as_svg(jpeg: bytes) -> str:
    """Only text can be passed to the template."""
    width, height = Image.open(io.BytesIO(jpeg)).size
    size = f'width="{width}" height="{height}"'
    picture = f'<image {size} href="data:image/jpeg;base64,{base64.b64encode(jpeg).decode()}"/>'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{picture}</svg>'

"""Making a picture that is safe to show, from one that a user sent."""

import io
import warnings

from django.core.files.base import File
from PIL import Image, ImageOps

from fleet.errors import Invalid
from fleet.files.services import name_of

MAX_PIXELS = 80_000_000
_FORMATS = ("JPEG", "PNG", "WEBP")


def as_jpeg(file: File, longest_px: int, *, field: str) -> bytes:
    """Upright, on white, no larger than asked, and with nothing of the original file but its pixels."""
    file.seek(0)
    try:
        with warnings.catch_warnings(action="ignore"), Image.open(file, formats=_FORMATS) as opened:
            if opened.width * opened.height > MAX_PIXELS:
                raise Image.DecompressionBombError
            opened.thumbnail((longest_px, longest_px))
            picture = ImageOps.exif_transpose(opened).convert("RGBA")
    except Image.DecompressionBombError:
        raise Invalid(fields={field: f"{name_of(file)} has more than {MAX_PIXELS // 10**6} megapixels."}) from None
    except (OSError, ValueError, SyntaxError):
        raise Invalid(fields={field: f"{name_of(file)} is not a whole JPEG, PNG or WebP picture."}) from None
    made = io.BytesIO()
    flat = Image.alpha_composite(Image.new("RGBA", picture.size, "white"), picture)
    flat.convert("RGB").save(made, "JPEG", quality=88)
    return made.getvalue()

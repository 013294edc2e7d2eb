"""Pictures for a text position."""

import io
import warnings

from PIL import Image, ImageOps

from fugenwerk.text import TextError, _

LARGEST_PICTURE = 50 * 2**20
_MOST_PIXELS, _LONGEST_SIDE = 80_000_000, 2800
"""The second gives 400 dots per inch across the page."""
_UNREADABLE = _("It is no picture that can be read, or has more than 80 million pixels.")


def pixels_of(file: bytes) -> tuple[int, int]:
    """Of a PNG or JPEG file that is whole."""

    try:
        with warnings.catch_warnings(action="ignore"), Image.open(io.BytesIO(file), formats=("PNG", "JPEG")) as image:
            if image.width * image.height <= _MOST_PIXELS:
                image.load()
                return image.size
    except Exception:  # the image library's errors have no common base
        pass
    raise TextError(_UNREADABLE)


def for_a_sheet(file: bytes) -> bytes:
    """Upright, on white, no larger than print needs, and without the camera's notes. A photograph stays a JPEG."""

    try:
        formats = ("PNG", "JPEG", "BMP", "GIF", "TIFF", "WEBP")
        with warnings.catch_warnings(action="ignore"), Image.open(io.BytesIO(file), formats=formats) as opened:
            if opened.width * opened.height > _MOST_PIXELS:
                raise ValueError
            kind, image = opened.format, ImageOps.exif_transpose(opened).convert("RGBA")
    except Exception:
        raise TextError(_UNREADABLE) from None
    image.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
    flat, written = Image.new("RGB", image.size, "white"), io.BytesIO()
    flat.paste(image, mask=image)
    flat.save(written, "JPEG" if kind in ("JPEG", "MPO") else "PNG", quality=90)
    return written.getvalue()

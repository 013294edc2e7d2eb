"""Pictures for a text position."""

import io
import warnings

from PIL import Image, ImageOps

from fugenwerk.text import TextError, _

LARGEST_PICTURE = 50 * 2**20
_MOST_PIXELS, _LONGEST_SIDE = 80_000_000, 2800
"""The longest side gives 400 dots per inch across the page."""
_UNREADABLE = _("It is no picture that can be read, or has more than 80 million pixels.")


def pixels_of(file: bytes) -> tuple[int, int]:
    """Returns the width and height of a PNG or JPEG file, and refuses a damaged one."""

    try:
        with warnings.catch_warnings(action="ignore"), Image.open(io.BytesIO(file), formats=("PNG", "JPEG")) as image:
            if image.width * image.height <= _MOST_PIXELS:
                image.load()
                return image.size
    except Exception:  # the image library's errors have no common base
        pass
    raise TextError(_UNREADABLE)


def prepare_picture(file: bytes) -> bytes:
    """Turns a picture upright, puts it on white, and shrinks it to what print needs.

    The camera's metadata is dropped. A JPEG stays a JPEG, and everything else becomes a PNG.
    """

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

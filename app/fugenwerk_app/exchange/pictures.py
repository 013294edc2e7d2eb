"""Pictures for a text position, and the logo."""

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import NamedTuple

from PIL import ExifTags, Image, ImageCms, ImageOps

from fugenwerk.text import TextError, _

LARGEST_PICTURE = 50 * 2**20
_MOST_PIXELS_OF_A_FILE, _MOST_PIXELS_IN_A_PROJECT = 80_000_000, 25_000_000
_LONGEST_SIDE = 2800
"""This gives 400 dots per inch across the page."""
_PROJECT_FORMATS = ("PNG", "JPEG")
_FILE_FORMATS = (*_PROJECT_FORMATS, "BMP", "GIF", "TIFF", "WEBP")


class PrintablePicture(NamedTuple):
    file: bytes
    """An upright PNG or JPEG with eight bits for each of its grey or sRGB channels."""
    pixels: tuple[int, int]


def prepare_picture(file: bytes) -> bytes:
    """Returns a picture of any usual format as the project stores it, without the camera's metadata."""
    with _opened(file, _FILE_FORMATS, _MOST_PIXELS_OF_A_FILE) as image:
        return _converted(image).file


def has_several_pages(file: bytes) -> bool:
    """Whether `prepare_picture` takes only the first of several pictures. A camera's preview does not count."""
    with _opened(file, _FILE_FORMATS, _MOST_PIXELS_OF_A_FILE) as image:
        return image.format != "MPO" and bool(getattr(image, "is_animated", False))


def printable_picture(file: bytes) -> PrintablePicture:
    """Checks a picture that a project holds. One that a script has put there may still have to be converted."""
    with _opened(file, _PROJECT_FORMATS, _MOST_PIXELS_IN_A_PROJECT) as image:
        image.load()
        is_plain = (
            image.mode in ("L", "RGB", "RGBA")
            and max(image.size) <= _LONGEST_SIDE
            and image.getexif().get(ExifTags.Base.Orientation, 1) == 1
            and not image.info.keys() & {"icc_profile", "transparency"}
        )
        return PrintablePicture(file, image.size) if is_plain else _converted(image)


@contextmanager
def _opened(file: bytes, formats: tuple[str, ...], most_pixels: int) -> Iterator[Image.Image]:
    """Refuses a picture that is too large before it is unpacked."""
    try:
        with warnings.catch_warnings(action="ignore"), Image.open(io.BytesIO(file), formats=formats) as image:
            if image.width * image.height > most_pixels:
                raise Image.DecompressionBombError
            yield image
    except (Image.DecompressionBombError, MemoryError):
        raise TextError(
            _("The picture is too large. It may have {count} million pixels.", count=most_pixels // 10**6)
        ) from None
    except Exception:  # the image library's errors have no common base
        raise TextError(_("It is no picture that can be read.")) from None


def _converted(opened: Image.Image) -> PrintablePicture:
    """Shrinks a picture to what print needs, turns it upright and puts it on white. Only a JPEG becomes a JPEG."""
    kind = "JPEG" if opened.format in ("JPEG", "MPO") else "PNG"
    ImageOps.exif_transpose(opened, in_place=True)
    image = _with_eight_bits(opened)
    if image.mode not in ("L", "RGB", "CMYK") or "transparency" in image.info:
        image = image.convert("LA" if image.mode in ("1", "L", "LA") else "RGBA")
    image = image.resize(_printed_size(opened), Image.Resampling.LANCZOS, reducing_gap=2)
    flat = Image.new("RGB", image.size, "white")
    alpha = image.getchannel("A") if image.mode.endswith("A") else None
    flat.paste(_in_srgb(image, opened.info.get("icc_profile")), mask=alpha)
    flat.save(written := io.BytesIO(), kind, quality=90)
    return PrintablePicture(written.getvalue(), flat.size)


def _with_eight_bits(image: Image.Image) -> Image.Image:
    """Pillow would cut off every grey value above 255, which makes such a picture white."""
    if not image.mode.startswith(("I", "F")):
        return image
    values = image.convert("F")
    brightest = float(values.getextrema()[1])  # type: ignore[arg-type]
    white = max(brightest, 1 if image.mode == "F" else 65535)
    grey = values.point(lambda value: value * (255 / white) + 0.5).convert("L")
    if isinstance(transparent := grey.info.pop("transparency", None), int):
        grey.putalpha(image.convert("I").point([255 * (value != transparent) for value in range(65536)], "L"))
    return grey


def _printed_size(image: Image.Image) -> tuple[int, int]:
    """The pixels of a fax are twice as high as wide. They are made square."""
    across, down = map(float, image.info.get("dpi", (1, 1)))
    stretch = across / down if image.format == "TIFF" and across > 0 and down > 0 else 1
    width, height = image.width, image.height * stretch
    scale = min(_LONGEST_SIDE / max(width, height), 1)
    return max(round(scale * width), 1), max(round(scale * height), 1)


def _in_srgb(image: Image.Image, profile: bytes | None) -> Image.Image:
    colours = image.convert(image.mode.removesuffix("A"))
    if profile:
        with suppress(ImageCms.PyCMSError):  # viewers, too, pass over a profile that is damaged
            srgb = ImageCms.createProfile("sRGB")
            colours = ImageCms.profileToProfile(colours, io.BytesIO(profile), srgb, outputMode="RGB") or colours
    return colours.convert("RGB")

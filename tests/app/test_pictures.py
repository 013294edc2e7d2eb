"""A picture prints as a viewer shows it, whether the window or a script has put it into the project."""

import base64
import io
import struct
import zipfile
import zlib

import pytest
from PIL import ExifTags, Image, ImageCms

from fugenwerk.project import Position, Project
from fugenwerk.text import TextError
from fugenwerk_app.exchange.pictures import has_several_pages, prepare_picture
from fugenwerk_app.report import render
from fugenwerk_app.report.word import render_word
from tests.support.foreign import by_poppler

RED, BLUE, WHITE, BLACK = (255, 0, 0), (0, 0, 255), (255, 255, 255), (0, 0, 0)


def halves(mode, left, right, kind="PNG", palette=None, turn=None, **options):
    image = Image.new(mode, (200, 100), left)
    image.paste(Image.new(mode, (100, 100), right), (100, 0))
    if palette:
        image.putpalette(palette)
    (image if turn is None else image.transpose(turn)).save(file := io.BytesIO(), kind, **options)
    return file.getvalue()


def from_camera(orientation, turn, kind="JPEG"):
    exif = Image.Exif()
    exif[ExifTags.Base.Orientation] = orientation
    return halves("RGB", RED, BLUE, kind, turn=turn, exif=exif)


def png(width, height, depth, colour_type, rows):
    def chunk(name, data):
        return struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))

    head = struct.pack(">IIBBBBB", width, height, depth, colour_type, 0, 0, 0)
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", head) + chunk(b"IDAT", zlib.compress(rows)) + chunk(b"IEND", b"")


def profile_with_red_and_blue_exchanged():
    profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    return profile.replace(b"rXYZ", b"????").replace(b"bXYZ", b"rXYZ").replace(b"????", b"bXYZ")


def text_with(file):
    return Position("T", "text", {"text": "![](1)", "pictures": {"1": base64.b64encode(file).decode()}})


DARK, LIGHT = (64, 64, 64), (192, 192, 192)
PICTURES = {
    "16-bit grey": (halves("I;16", 0x4040, 0xC0C0), DARK, LIGHT),
    "16-bit grey, partly transparent": (halves("I;16", 0x4040, 0x1000, transparency=0x1000), DARK, WHITE),
    "16-bit colour": (png(200, 100, 16, 2, (b"\0" + b"\xff\xff\0\0\0\0" * 100 + b"\x40" * 600) * 100), RED, DARK),
    "CMYK": (halves("CMYK", (0, 255, 255, 0), (0, 0, 0, 255), "JPEG"), RED, BLACK),
    "palette": (halves("P", 0, 1, palette=[*RED, *BLUE]), RED, BLUE),
    "palette, partly transparent": (halves("P", 0, 1, palette=[*RED, *BLUE], transparency=1), RED, WHITE),
    "one transparent colour": (halves("RGB", RED, BLUE, transparency=BLUE), RED, WHITE),
    "alpha": (halves("RGBA", (*BLUE, 255), (*BLACK, 63)), BLUE, LIGHT),
    "grey with alpha": (halves("LA", (64, 255), (0, 0)), DARK, WHITE),
    "black and white": (halves("1", 0, 1), BLACK, WHITE),
    "colour profile": (halves("RGB", RED, BLUE, icc_profile=profile_with_red_and_blue_exchanged()), BLUE, RED),
    "damaged profile": (halves("RGB", RED, BLUE, icc_profile=b"nonsense"), RED, BLUE),
    "camera held upright": (from_camera(6, Image.Transpose.ROTATE_90), RED, BLUE),
    "camera held the other way": (from_camera(8, Image.Transpose.ROTATE_270), RED, BLUE),
    "mirrored": (from_camera(2, Image.Transpose.FLIP_LEFT_RIGHT, "PNG"), RED, BLUE),
}
TIFFS = {
    "16-bit": (halves("I;16", 0x4040, 0xC0C0, "TIFF"), DARK, LIGHT),
    "16-bit, high byte first": (halves("I;16B", 0x4040, 0xC0C0, "TIFF"), DARK, LIGHT),
    "floating point": (halves("F", 0.25, 0.75, "TIFF"), DARK, LIGHT),
    "CMYK": (halves("CMYK", (0, 255, 255, 0), (0, 0, 0, 255), "TIFF"), RED, BLACK),
    "turned": (from_camera(6, Image.Transpose.ROTATE_90, "TIFF"), RED, BLUE),
}


def assert_shows(image, left, right):
    assert image.size == (200, 100)
    on_white = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA")).convert("RGB")
    assert [*on_white.getpixel((50, 50)), *on_white.getpixel((150, 50))] == pytest.approx([*left, *right], abs=6)


@pytest.mark.parametrize("prepare", [prepare_picture, bytes], ids=["window", "script"])
@pytest.mark.parametrize("name", PICTURES)
def test_a_picture_keeps_its_colours_and_stands_upright(name, prepare):
    file, left, right = PICTURES[name]
    positions = [text_with(prepare(file))]
    with zipfile.ZipFile(io.BytesIO(render_word(Project(), positions, "en"))) as archive:
        (media,) = (each for each in archive.namelist() if "/media/" in each)
        assert_shows(Image.open(io.BytesIO(archive.read(media))), left, right)

    # A black picture of the same size shows where on the page the picture stands.
    black = by_poppler(render(Project(), [text_with(halves("RGB", BLACK, BLACK))], "en"), 0, 96)
    is_black = black.convert("L").reduce(10).point(lambda value: 255 * (value == 0))
    page = by_poppler(render(Project(), positions, "en"), 0, 96)
    assert_shows(page.crop([10 * each for each in is_black.getbbox()]).resize((200, 100)), left, right)


@pytest.mark.parametrize("name", TIFFS)
def test_a_tiff_keeps_its_colours_and_stands_upright(name):
    file, left, right = TIFFS[name]
    assert_shows(Image.open(io.BytesIO(prepare_picture(file))), left, right)


def test_a_fax_is_not_squashed():
    assert Image.open(io.BytesIO(prepare_picture(halves("1", 0, 1, "TIFF", dpi=(200, 100))))).size == (200, 200)


def test_further_pages_of_a_scan_are_noticed():
    scan = halves("L", 0, 255, "TIFF", save_all=True, append_images=[Image.new("L", (9, 9))])
    assert (has_several_pages(scan), has_several_pages(halves("L", 0, 255, "TIFF"))) == (True, False)


def test_a_huge_picture_in_a_project_is_refused_before_it_is_unpacked():
    huge = png(10_000, 7_900, 8, 6, b"")  # it has no pixels, so unpacking it would give another message
    with pytest.raises(TextError, match=r"Picture “1”: The picture is too large.*25 million"):
        render(Project(), [text_with(huge)], "en")
    with pytest.raises(TextError, match="logo: The picture is too large"):
        render_word(Project(logo=huge), [Position("T", "text", {"text": ""})], "en")

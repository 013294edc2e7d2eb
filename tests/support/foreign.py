"""PDFs as other programs write them, built object by object, and pictures of pages from two renderers."""

import io
import random
import shutil
import subprocess
import zlib

import pikepdf
import pypdfium2
import pytest
from pikepdf import Dictionary, Name
from PIL import Image, ImageChops, ImageFilter

DPI = 144
HELVETICA = "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>"
DRAWING = """q 1 0 0 rg 20 20 60 30 re f 0 0 1 rg 330 250 50 40 re f 0 .6 0 rg 70 200 30 30 re f Q
BT /F 20 Tf 110 150 Td (V = 620 kN) Tj ET """
"""It fills a page of 400 by 300 points, and looks different from every side."""


def stream(content, entries=""):
    return f"<< {entries} /Length {len(content)} >>\nstream\n{content}\nendstream"


def form(content, entries=""):
    return stream(content, f"/Subtype /Form /BBox [0 0 100 40] {entries}")


def handmade(page="", *, content=DRAWING, resources="", tree="", catalog="", objects=()):
    """Two pages. The second has the entries `page`, and inherits the rest from `tree`. `objects` count from 7."""
    bodies = [
        f"<< /Type /Catalog /Pages 2 0 R {catalog} >>",
        f"<< /Type /Pages /Count 2 /Kids [3 0 R 4 0 R] /MediaBox [0 0 400 300] {tree} "
        f"/Resources << /Font << /F 6 0 R >> {resources} >> >>",
        "<< /Type /Page /Parent 2 0 R >>",
        f"<< /Type /Page /Parent 2 0 R {'' if '/Contents [' in page else '/Contents 5 0 R'} {page} >>",
        stream(content),
        HELVETICA,
        *objects,
    ]
    text, table = "%PDF-1.7\n", f"xref\n0 {len(bodies) + 1}\n0000000000 65535 f \n"
    for number, body in enumerate(bodies, 1):
        table += f"{len(text):010} 00000 n \n"
        text += f"{number} 0 obj\n{body}\nendobj\n"
    trailer = f"trailer\n<< /Root 1 0 R /Size {len(bodies) + 1} >>\nstartxref\n{len(text)}\n%%EOF\n"
    return (text + table + trailer).encode("latin-1")


def with_one_logo(count):
    """So many pages that all show one picture of 300 kB, which cannot be compressed."""
    pdf = pikepdf.new()
    logo = pdf.make_stream(
        zlib.compress(random.Random(1).randbytes(3 * 400 * 250)),
        pikepdf.Object.parse(
            b"<< /Subtype /Image /Width 400 /Height 250 /ColorSpace /DeviceRGB /BitsPerComponent 8 "
            b"/Filter /FlateDecode >>"
        ),
    )
    font = pdf.make_indirect(pikepdf.Object.parse(HELVETICA.encode()))
    for number in range(count):
        page = pdf.add_blank_page(page_size=(595, 842))
        page.Resources = Dictionary(XObject=Dictionary(Logo=logo), Font=Dictionary(F=font))
        rows = "".join(f"(Node {40 * number + row}: {(number * row * 7919) % 1000} kN)' " for row in range(40))
        content = f"q 80 0 0 50 480 770 cm /Logo Do Q BT /F 10 Tf 14 TL 60 740 Td {rows} ET"
        page.Contents = pdf.make_stream(content.encode())
    pdf.save(file := io.BytesIO())
    return file.getvalue()


def carrying(packed, filters=(Name.FlateDecode,)):
    """A PDF whose attached project is this packed stream."""
    pdf = pikepdf.new()
    pdf.add_blank_page()
    pdf.attachments["fugenwerk.fwk"] = b""
    pdf.attachments["fugenwerk.fwk"].get_file().obj.write(packed, filter=list(filters))
    pdf.save(file := io.BytesIO(), compress_streams=False, stream_decode_level=pikepdf.StreamDecodeLevel.none)
    return file.getvalue()


def packed_spaces(megabytes):
    packer = zlib.compressobj(1)
    return b"".join(packer.compress(b" " * 2**20) for _each in range(megabytes)) + packer.flush()


def by_poppler(pdf, index, dpi=DPI):
    if shutil.which("pdftoppm") is None:
        pytest.skip("poppler's pdftoppm is not installed")
    command = ["pdftoppm", "-cropbox", "-png", "-r", str(dpi), "-f", str(index + 1), "-l", str(index + 1), "-"]
    png = subprocess.run(command, input=pdf, capture_output=True, check=True).stdout
    return Image.open(io.BytesIO(png)).convert("RGB")


def by_pdfium(pdf, index, dpi=DPI):
    document = pypdfium2.PdfDocument(pdf)
    image = document[index].render(dpi / 72).to_pil().convert("RGB")
    document.close()
    return image


def difference(first, second, blur=4):
    """The greatest difference of a colour, from 0 to 255. The blur forgives a shift by a fraction of a point."""
    assert first.size == pytest.approx(second.size, rel=0.01, abs=2)
    first, second = (each.resize(first.size).filter(ImageFilter.GaussianBlur(blur)) for each in (first, second))
    return max(high for _low, high in ImageChops.difference(first, second).getextrema())

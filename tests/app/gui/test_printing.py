"""What Qt's printer writes into a file, against the PDF."""

import io
from dataclasses import replace

import pypdf
import pypdfium2
import pytest
from PIL import Image, ImageChops, ImageFilter
from PySide6.QtGui import QPageSize
from PySide6.QtPrintSupport import QPrinter

from fugenwerk import modules
from fugenwerk.project import Project
from fugenwerk.project.model import Printing
from fugenwerk.project.new_positions import example_position
from fugenwerk_app.gui.document.printer import print_pdf
from fugenwerk_app.report import render
from tests.support.enclosures import TEXT, foreign_pdf, pages, picture
from tests.support.pdf import page_texts


@pytest.fixture
def printed(qapp, tmp_path):
    def print_to_file(pdf, first=0, last=0):
        printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        printer.setOutputFileName(str(tmp_path / "printed.pdf"))
        printer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
        printer.setFromTo(first, last)
        print_pdf(printer, pdf, lambda _done, _total: None)
        return (tmp_path / "printed.pdf").read_bytes()

    return print_to_file


def assert_look_alike(first, second):
    """Each spot of ink has its like within a pixel on the other page."""
    for pair in zip(pypdfium2.PdfDocument(first), pypdfium2.PdfDocument(second), strict=True):
        one, other = (page.render(1.5).to_pil().convert("L").crop((0, 0, 890, 1260)) for page in pair)
        for page, reference in ((one, other), (other, one)):
            excess = ImageChops.subtract(reference.filter(ImageFilter.MinFilter(3)), page)
            assert excess.filter(ImageFilter.BoxBlur(1)).getextrema()[1] < 70


def image_counts(pdf):
    return [len(page.images) for page in pypdf.PdfReader(io.BytesIO(pdf)).pages]


@pytest.mark.parametrize("name", modules.NAMES)
def test_sheets_stay_text_and_vectors(name, printed):
    pdf = render(Project(), [example_position("1", name, "de")], "de")
    paper = printed(pdf)
    assert not any(image_counts(paper))
    assert len(paper) < 2 * len(pdf)
    for ours, theirs in zip(page_texts(pdf), page_texts(paper), strict=True):
        assert list(filter(str.isdecimal, theirs)) == list(filter(str.isdecimal, ours))
    assert_look_alike(pdf, paper)


@pytest.mark.parametrize("kind", ["PNG", "JPEG", "transparent"])
def test_logo_pictures_and_foreign_pages_are_printed(kind, printed):
    clear = Image.new("RGBA", (90, 30))
    clear.paste("red", (0, 0, 45, 15))
    clear.save(file := io.BytesIO(), "PNG")
    logo = file.getvalue() if kind == "transparent" else picture(kind)
    positions = (replace(TEXT, title="ﬁ 𝐀 梁"), pages(foreign_pdf(1)))
    pdf = render(Project(positions=positions, logo=logo, printing=Printing(cover=True)), positions, "en", is_whole=True)
    paper = printed(pdf)
    assert "Finishes" in " ".join(page_texts(paper))
    assert len(paper) < 400_000
    assert_look_alike(pdf, paper)


def test_a_range_of_pages(printed):
    pdf = render(Project(), [TEXT] * 4, "en")
    assert ["Page 2 of 4" in each for each in page_texts(printed(pdf, 2, 3))] == [True, False]

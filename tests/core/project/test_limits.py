"""A project inside a PDF, and files that are small but would fill the memory."""

import zlib
from pathlib import Path

import pytest
from pikepdf import Name

import fugenwerk
from fugenwerk.project import FileError, Position, Project, read_project
from fugenwerk.project.file import to_bytes
from tests.support.enclosures import foreign_pdf
from tests.support.foreign import carrying, packed_spaces

SAVED = Path(__file__).parent / "saved"


def test_a_script_checks_the_project_that_a_pdf_carries(tmp_path):
    (tmp_path / "a.pdf").write_bytes(carrying(zlib.compress((SAVED / "version-3.fwk").read_bytes())))
    assert fugenwerk.check_file(tmp_path / "a.pdf") == fugenwerk.check_file(SAVED / "version-3.fwk")


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: carrying(packed_spaces(110)), "larger than 100 MB"),
        (lambda: carrying(zlib.compress(packed_spaces(110)), [Name.FlateDecode] * 2), "larger than 100 MB"),
        (lambda: carrying(b"no such data"), "damaged"),
        (lambda: b"%PDF-1.4 nothing", "damaged"),
        (lambda: foreign_pdf(encrypt="secret"), "password"),
        (foreign_pdf, "carries no Fugenwerk project"),
    ],
    ids=["large", "packed twice", "damaged attachment", "damaged", "password", "foreign"],
)
def test_a_pdf_without_a_usable_project_names_the_cause(tmp_path, make, cause):
    (tmp_path / "a.pdf").write_bytes(make())
    with pytest.raises(FileError, match=cause):
        fugenwerk.check_file(tmp_path / "a.pdf")


@pytest.mark.parametrize(("value", "count"), [("[],", 2_000_001), ("{},", 2_000_001), ("0,", 8_000_001)])
def test_millions_of_values_are_refused_before_they_are_read(tmp_path, value, count):
    (tmp_path / "a.fwk").write_text('{"format": "fugenwerk", "version": 3, "positions": [], "x": [' + value * count)
    with pytest.raises(FileError, match="more than a project can"):  # the parser would call the file cut off
        read_project(tmp_path / "a.fwk")


def test_no_file_is_written_that_would_be_refused():
    with pytest.raises(FileError, match="too large to be opened again"):
        to_bytes(Project(positions=(Position("T", "text", {"text": "[" * 2_000_001}),)))

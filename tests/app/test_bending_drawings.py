"""The drawings that bars are placed from, as they are printed."""

import re

import pytest
from pypdf import PdfReader

from fugenwerk.project import Project
from fugenwerk.project.file import write_project
from fugenwerk.project.new_positions import example_position
from fugenwerk_app.cli import main


@pytest.mark.parametrize("variant", [0, 1])
def test_a_half_joints_elevation_is_not_shrunk_to_save_a_page(tmp_path, variant):
    """At 1:25, stirrups that stand 5 cm apart are 2 mm apart on paper."""
    positions = example_position("1", "half_joint", "de", variant), example_position("2", "bearing", "de")
    write_project(tmp_path / "a.fwk", Project(positions=positions))
    assert main(["report", str(tmp_path / "a.fwk"), "-o", str(tmp_path / "a.pdf"), "--lang", "de"]) == 0
    text = "".join(page.extract_text() for page in PdfReader(tmp_path / "a.pdf").pages)
    assert int(re.search(r"Ansicht\s\[cm\],\sM\s1:(\d+)", text)[1]) <= 25

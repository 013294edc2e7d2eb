"""A checkout whose folder has letters beyond ASCII."""

import site
import sys

import pytest

from installer import start


@pytest.mark.parametrize("packages", ["Lib/site-packages", "lib/python3.11/site-packages"])
@pytest.mark.parametrize("name", ["Statik Müller", "Łódź's 橋"])
def test_the_sources_are_found_in_any_code_page(packages, name, tmp_path, monkeypatch):
    folders = [str(tmp_path / name / each) for each in ("app", "core")]
    file = tmp_path / packages / "_fugenwerk.pth"
    file.parent.mkdir(parents=True)
    file.write_text("\n".join(folders), encoding="utf-8")
    start.escape_source_folders(tmp_path)
    start.escape_source_folders(tmp_path)
    assert file.read_bytes().isascii()
    monkeypatch.setattr(sys, "path", list(sys.path))
    site.addsitedir(str(file.parent))
    assert sys.path[-2:] == folders

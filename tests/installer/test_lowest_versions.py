import pytest

from installer.start import ROOT
from tools.lowest_versions import lowest_versions

PYPROJECT = """
build-system.requires = ["hatchling>=1.25"]
project.dependencies = ["PySide6-Essentials<7,>=6.8", "{other}"]
"""


def test_each_lower_bound_becomes_a_pin():
    pins = lowest_versions(PYPROJECT.format(other="xlrd >= 2"))
    assert pins == ["PySide6-Essentials==6.8", "xlrd==2", "hatchling==1.25"]
    with pytest.raises(SystemExit, match="names no lowest version"):
        lowest_versions(PYPROJECT.format(other="xlrd"))


def test_every_library_of_the_program_has_a_lower_bound():
    assert lowest_versions((ROOT / "pyproject.toml").read_text(encoding="utf-8"))

"""Data that ships with Fugenwerk: shared translations, tables, the icon and the example project."""

from pathlib import Path

ROOT = Path(__file__).parent
DOCS = ROOT / "docs" if (ROOT / "docs").is_dir() else ROOT.parents[1] / "docs"
"""The manual, which is the program's help. A wheel holds a copy of the checkout's."""

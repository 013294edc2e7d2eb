"""Data that ships with Fugenwerk: translations, tables, the icon and the example project."""

from pathlib import Path

ROOT = Path(__file__).parent

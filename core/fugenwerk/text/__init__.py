"""Translatable text with engineering symbols, and numbers as people read and type them."""

from fugenwerk.text.catalogue import LANGUAGES, Language
from fugenwerk.text.message import Run, Style, Text, TextError, _, joined, neutral, symbol_runs, translator, verbatim

__all__ = [
    "LANGUAGES",
    "Language",
    "Run",
    "Style",
    "Text",
    "TextError",
    "_",
    "joined",
    "neutral",
    "symbol_runs",
    "translator",
    "verbatim",
]

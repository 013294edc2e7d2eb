"""Writes a document as a Word file. Word is strict about the order of elements, so each follows its schema."""

from fugenwerk_app.report.word.document import render_word

__all__ = ["render_word"]

"""The document, as a PDF or a Word file. It needs no display and no Qt."""

from fugenwerk_app.report.pdf.document import render

__all__ = ["render"]

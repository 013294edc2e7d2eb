"""The calculation sheet as a PDF. It needs no display and no Qt."""

from fugenwerk_app.report.document import render

__all__ = ["render"]

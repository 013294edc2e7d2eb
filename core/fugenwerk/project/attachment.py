"""Takes the project file out of the PDF that carries it.

pikepdf is imported on first use, because loading it would delay the start of the window.
"""

import io
from typing import TYPE_CHECKING

from fugenwerk.project.storage import LARGEST_FILE
from fugenwerk.text import TextError, _

if TYPE_CHECKING:
    import pikepdf

ATTACHMENT = "fugenwerk.fwk"
PDF_SIGNATURE = b"%PDF-"
_DAMAGED = _("The PDF is damaged or protected by a password.")


def open_limited(pdf: bytes) -> "pikepdf.Pdf":
    """Opens a PDF so that reading a stream fails as soon as it has unpacked to more than the largest project file."""
    import pikepdf

    most = LARGEST_FILE
    pikepdf.settings.set_qpdf_limits(
        flate_max_memory=most, run_length_max_memory=most, png_max_memory=most, tiff_max_memory=most
    )
    return pikepdf.open(io.BytesIO(pdf))


def is_beyond_limit(error: Exception) -> bool:
    """pikepdf tells a stream that is too large from a damaged one only in its message."""
    return "memory limit" in str(error)


def attached_project(pdf: bytes) -> bytes:
    import pikepdf

    try:
        with open_limited(pdf) as document:
            for name, file in document.attachments.items():
                if ATTACHMENT in (name, file.filename):
                    return _unpacked(file.get_file().obj)
    except (pikepdf.PikepdfError, RuntimeError, AttributeError, LookupError, TypeError, ValueError) as error:
        if is_beyond_limit(error):
            raise TextError(
                _("The project in this PDF is larger than {size} MB.", size=LARGEST_FILE // 2**20)
            ) from None
        raise TextError(_DAMAGED) from None
    raise TextError(_("This PDF carries no Fugenwerk project."))


def _unpacked(stream: "pikepdf.Object") -> bytes:
    if "LZW" in repr(stream.get("/Filter")):  # no limit holds for this obsolete method, and Fugenwerk never uses it
        raise TextError(_DAMAGED)
    return stream.read_bytes()

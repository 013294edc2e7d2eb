"""Turns the program's icon into a Windows icon file."""

import io
import sys
from pathlib import Path

from PIL import Image
from PySide6.QtCore import QBuffer, QSize
from PySide6.QtGui import QImageReader

from fugenwerk_resources import ROOT


def write_icon(path: Path) -> None:
    reader, png = QImageReader(str(ROOT / "icons" / "fugenwerk.svg")), QBuffer()
    reader.setScaledSize(QSize(256, 256))
    reader.read().save(png, "PNG")  # type: ignore[call-overload]
    path.parent.mkdir(parents=True, exist_ok=True)
    Image.open(io.BytesIO(png.data().data())).save(path)


if __name__ == "__main__":
    write_icon(Path(sys.argv[1]))

"""Texts and foreign pages, made without the program."""

import base64
import io

from PIL import Image
from reportlab.pdfgen.canvas import Canvas

from fugenwerk.project import Position


def foreign_pdf(count=3, size=(595, 842), **options):
    file = io.BytesIO()
    canvas = Canvas(file, size, **options)
    for number in range(1, count + 1):
        canvas.rect(1, 1, size[0] - 2, size[1] - 2)
        canvas.drawString(50, 50, f"Analysis sheet {number}")
        canvas.showPage()
    canvas.save()
    return file.getvalue()


def picture(kind="PNG"):
    file = io.BytesIO()
    Image.new("RGB", (300, 100), "navy").save(file, kind)
    return file.getvalue()


def pages(pdf, name="P"):
    return Position(name, "pdf", {"file": "fe.pdf", "pdf": base64.b64encode(pdf).decode()}, "Analysis")


PROSE = """# Loads
h<d/2 & x>3, *not* <b>bold</b>
- snow
-- drift
3. floor
-5 kN

Load\tValue
Finishes\t1.5
![Site plan](1)"""
TEXT = Position("T", "text", {"text": PROSE, "pictures": {"1": base64.b64encode(picture()).decode()}}, "Remarks")

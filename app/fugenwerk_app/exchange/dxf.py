"""Sketches as DXF: in millimetres at true scale, with a layer for each kind of line.

ezdxf is imported on first use, because loading it would delay the start of the window.
"""

import io
import re
from collections.abc import Iterable
from typing import TYPE_CHECKING

from fugenwerk.calculation.content import Views
from fugenwerk.drawing import Pen
from fugenwerk.drawing.layout import at_true_scale
from fugenwerk.drawing.paper import Stroke
from fugenwerk.drawing.styles import PENS, Ink
from fugenwerk.project import Position
from fugenwerk.text import Language, TextError, _
from fugenwerk.text.message import unstyled

if TYPE_CHECKING:
    from ezdxf.document import Drawing

_COLOURS = {
    "CONCRETE": 7,
    "HATCH": 9,
    "AUXILIARY": 8,
    "DIMENSIONS": 7,
    "JOINT": 1,
    "REINFORCEMENT": 5,
    "OTHER_STEEL": 8,
    "LOADS": 3,
    "PERIMETERS": 1,
    "STRUTS_AND_TIES": 1,
    "BROKEN_RULES": 30,
    "TEXT": 7,
}
_BY_PEN = {
    Pen.OUTLINE: "CONCRETE",
    Pen.HATCH: "HATCH",
    Pen.DIMENSION: "DIMENSIONS",
    Pen.JOINT: "JOINT",
    Pen.OTHER_BAR: "OTHER_STEEL",
    Pen.LOAD: "LOADS",
    Pen.FAULT: "BROKEN_RULES",
    **dict.fromkeys((Pen.BAR, Pen.FINE_BAR, Pen.HIDDEN_BAR), "REINFORCEMENT"),
    **dict.fromkeys((Pen.STRUT, Pen.TIE), "STRUTS_AND_TIES"),
    **dict.fromkeys((Pen.LIMIT, Pen.DOTTED), "PERIMETERS"),
}
_BY_FILL = {Ink.BAR: "REINFORCEMENT", Ink.MUTED: "OTHER_STEEL", Ink.LINE: "OTHER_STEEL", Ink.LOAD: "LOADS"}
CAPITALS = 0.7
"""A DXF text's height is that of its capitals."""
_LONGEST_TEXT = 250


def literal(text: str) -> str:
    r"""Writes a text so that CAD programs show it as it is. They read %%c, ^J, \U+00D8 and \M+18140 as codes."""
    if len(text) > _LONGEST_TEXT:
        text = text[:_LONGEST_TEXT] + "…"
    text = re.sub("[\x00-\x1f\x7f-\x9f\u2028\u2029]", " ", text)
    text = re.sub("[\ud800-\udfff\ufffe\uffff]", lambda found: f"[U+{ord(found[0]):04X}]", text)
    text = re.sub(r"\\(?=[UuMm]\+)", r"\\U+005C", text)
    text = re.sub("%{2,}", lambda found: "%%%" * len(found[0]), text)
    return text.replace("^", "^ ")


def _layer(stroke: Stroke) -> str | None:
    if stroke.pen is not None:
        return _BY_PEN.get(stroke.pen, "AUXILIARY")
    return _BY_FILL.get(stroke.fill) if stroke.fill else None


def dxf(positions: Iterable[Position], language: Language) -> bytes:
    """Returns one DXF file in which the positions' sketches stand beneath each other."""
    from ezdxf import units
    from ezdxf.enums import TextEntityAlignment
    from ezdxf.filemanagement import new

    document = new("R2010", units=units.MM)
    document.linetypes.add("DASHED", [30, 20, -10])
    for name, colour in _COLOURS.items():
        document.layers.add(name, color=colour)
    space, top = document.modelspace(), 0.0
    aligned = {
        0: TextEntityAlignment.MIDDLE_LEFT,
        0.5: TextEntityAlignment.MIDDLE_CENTER,
        1: TextEntityAlignment.MIDDLE_RIGHT,
    }

    def write(text: str, x: float, y: float, height: float, align: float = 0, rotation: float = 0) -> None:
        plain = literal(text)
        space.add_text(plain, height=height, rotation=rotation, dxfattribs={"layer": "TEXT"}).set_placement(
            (x, y), align=aligned[align]
        )

    for position in positions:
        calculation = position.calculate()
        details = [view for each in calculation.record.details if isinstance(each, Views) for view in each.views]
        paper = at_true_scale(calculation.drawing(), language, details)
        if not paper.strokes:
            continue
        write(position.name, 0, top, 1.5 * CAPITALS * paper.em)
        base = top - 3 * paper.em - max(caption.box.top for caption in paper.captions)
        for stroke in paper.strokes:
            if layer := _layer(stroke):
                style = {"layer": layer, "linetype": "DASHED" if stroke.pen and PENS[stroke.pen].dashes else "BYLAYER"}
                for line in stroke.lines:
                    space.add_lwpolyline([(x, base + y) for x, y in line], close=stroke.closed, dxfattribs=style)
        for caption in paper.captions:
            text = unstyled(caption.runs)
            rotation = 90 if caption.upright else 0
            write(text, caption.at[0], base + caption.at[1], CAPITALS * paper.em, caption.align, rotation)
        top = base - 6 * paper.em
    if not len(space):
        raise TextError(_("None of these positions has a sketch to scale."))
    return as_bytes(document)


def as_bytes(document: "Drawing") -> bytes:
    file = io.StringIO()
    document.write(file)
    return document.encode(file.getvalue())

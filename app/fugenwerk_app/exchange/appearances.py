"""Draws an annotation or form field that brings no picture of its own, from the entries of ISO 32000-1, 12.5 and 12.7.

Viewers draw these themselves. PDFium and pikepdf leave out lines, polygons and text boxes, so neither can do it for us.
"""

import html
import io
import math
import re
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import pikepdf
from pikepdf import Array, Dictionary, Matrix, Name, Object, Rectangle
from reportlab.lib.colors import CMYKColor, Color, black, yellow
from reportlab.lib.utils import simpleSplit
from reportlab.pdfbase.pdfmetrics import getFont, stringWidth
from reportlab.pdfgen.canvas import Canvas

Point = tuple[float, float]

_FONT, _PADDING, _LINE_HEIGHT = "Helvetica", 2, 1.15
_MULTILINE, _PASSWORD, _PUSH_BUTTON, _COMBO_BOX = 1 << 12, 1 << 13, 1 << 16, 1 << 17
_DEEPEST_FIELD = 32
_NOT_DRAWN = {"/BE", "/Cap", "/LL", "/RC"}
"""These keys ask for a cloudy border, a caption on a line, leader lines, and formatted text."""


class Appearance(NamedTuple):
    form: Object
    is_simplified: bool
    """Whether a viewer shows more than this form does."""


def inherited(field: Object, key: str) -> Any:
    """A form field takes the entries that it lacks from its parents."""
    for _level in range(_DEEPEST_FIELD):
        if key in field or not isinstance(field.get("/Parent"), Dictionary):
            break
        field = field.Parent
    return field.get(key)


def text_of(annotation: Object) -> str:
    """Returns an annotation's text, or the value that a form field shows."""
    if annotation.get("/Subtype") != "/Widget":
        formatted = re.sub(r"</p>|<br\b[^>]*>", "\n", _as_text(annotation.get("/RC")))
        return (_as_text(annotation.get("/Contents")) or html.unescape(re.sub(r"<[^<>]*>", "", formatted))).strip()
    value, options, flags = (inherited(annotation, key) for key in ("/V", "/Opt", "/Ff"))
    pairs = [each for each in options if isinstance(each, Array)] if isinstance(options, Array) else []
    labels = {_as_text(pair[0]): _as_text(pair[1]) for pair in pairs if len(pair) == 2}
    chosen = [_as_text(each) for each in (list(value) if isinstance(value, Array) else [value])]
    text = "\n".join(labels.get(each, each) for each in chosen)
    return "*" * len(text) if isinstance(flags, int) and flags & _PASSWORD else text


def _as_text(found: Any) -> str:
    if isinstance(found, pikepdf.Stream):
        found = pikepdf.String(found.read_bytes())
    return str(found) if isinstance(found, pikepdf.String) else ""


def draw_appearance(document: pikepdf.Pdf, annotation: Object, acro_form: Object) -> Appearance | None:
    """Returns None if there is nothing to see. Raises NotImplementedError for a kind that is not drawn."""
    drawing = _Drawing(annotation, acro_form)
    drawing.draw()
    if drawing.is_empty:
        return None
    drawing.canvas.save()
    with pikepdf.open(drawing.file) as drawn:
        page = drawn.pages[0]
        form = document.make_stream(
            page.Contents.read_bytes(),
            Subtype=Name.Form,
            BBox=drawing.box.as_array(),
            Resources=document.copy_foreign(drawn.make_indirect(page.Resources)),
        )
    return Appearance(form, drawing.is_simplified)


def _numbers(found: Any) -> list[float]:
    return [] if found is None else [float(each) for each in found]


def _points(found: Any) -> list[Point]:
    numbers = _numbers(found)
    return list(zip(numbers[::2], numbers[1::2], strict=True))


def _colour(components: Sequence[float]) -> Color | None:
    """No components mean transparent."""
    match components:
        case [grey]:
            return Color(grey, grey, grey)
        case [red, green, blue]:
            return Color(red, green, blue)
        case [cyan, magenta, yellow_ink, key]:
            return CMYKColor(cyan, magenta, yellow_ink, key)
    return None


def _can_be_set(letter: str) -> bool:
    fonts = getFont(_FONT), *getFont(_FONT).substitutionFonts
    return letter.isspace() or any(letter.encode(font.encName, "ignore") for font in fonts)


class _Drawing:
    """One annotation on a canvas, in the coordinates of its page."""

    def __init__(self, annotation: Object, acro_form: Object) -> None:
        self.annotation, self.acro_form, self.kind = annotation, acro_form, str(annotation.Subtype)
        self.box = Matrix().transform(Rectangle(*_numbers(annotation.Rect)))  # orders the corners
        self.file = io.BytesIO()
        self.canvas = Canvas(self.file, pageCompression=0)
        self.is_empty, self.is_simplified = True, not _NOT_DRAWN.isdisjoint(annotation.keys())
        self.opacity = float(annotation.get("/CA", 1))
        self.colour = _colour(_numbers(annotation.get("/C", [0])))
        self.interior = _colour(_numbers(annotation.get("/IC")))
        style = annotation.get("/BS", Dictionary())
        border: list[Any] = list(annotation.get("/Border", [0, 0, 0 if self.kind == "/Link" else 1]))
        self.width = float(style.get("/W", 1) if "/BS" in annotation else border[2])
        if style.get("/S") == "/D":
            self.canvas.setDash(_numbers(style.get("/D", [3])))
        elif len(border) > 3:
            self.canvas.setDash(_numbers(border[3]))

    def draw(self) -> None:
        methods: dict[str, Callable[[], None]] = {
            **dict.fromkeys(("/Line", "/PolyLine"), self._line),
            **dict.fromkeys(("/Highlight", "/Underline", "/Squiggly", "/StrikeOut"), self._text_markup),
            "/Polygon": lambda: self._path(_points(self.annotation.Vertices), self.colour, self.interior, closed=True),
            "/Square": lambda: self._frame(self.colour, self.interior),
            "/Link": lambda: self._frame(self.colour, None),
            "/Circle": self._circle,
            "/Ink": self._ink,
            "/Text": self._note_symbol,
            "/FreeText": self._text_box,
            "/Widget": self._field,
        }
        if self.kind not in methods:
            raise NotImplementedError(self.kind)
        methods[self.kind]()

    def _paint(self, path: Any, stroke: Color | None, fill: Color | None) -> None:
        if stroke is not None and self.width > 0:
            self.canvas.setLineWidth(self.width)
            self.canvas.setStrokeColor(stroke, self.opacity)
        else:
            stroke = None
        if fill is not None:
            self.canvas.setFillColor(fill, self.opacity)
        if stroke is not None or fill is not None:
            self.canvas.drawPath(path, stroke=int(stroke is not None), fill=int(fill is not None))
            self.is_empty = False

    def _path(
        self, points: Sequence[Point], stroke: Color | None, fill: Color | None = None, *, closed: bool = False
    ) -> None:
        path = self.canvas.beginPath()
        path.moveTo(*points[0])
        for point in points[1:]:
            path.lineTo(*point)
        if closed:
            path.close()
        self._paint(path, stroke, fill)

    def _inner_box(self, margin: float) -> tuple[float, float, float, float]:
        """Returns left, bottom, width and height of the shape within the annotation's rectangle."""
        left, bottom, right, top = (each + margin for each in _numbers(self.annotation.get("/RD", [0, 0, 0, 0])))
        return self.box.llx + left, self.box.lly + bottom, self.box.width - left - right, self.box.height - bottom - top

    def _frame(self, stroke: Color | None, fill: Color | None) -> None:
        path = self.canvas.beginPath()
        path.rect(*self._inner_box(self.width / 2))
        self._paint(path, stroke, fill)

    def _circle(self) -> None:
        path = self.canvas.beginPath()
        path.ellipse(*self._inner_box(self.width / 2))
        self._paint(path, self.colour, self.interior)

    def _ink(self) -> None:
        for stroke in self.annotation.InkList:
            self._path(_points(stroke), self.colour)

    def _line(self) -> None:
        points = _points(self.annotation.L if self.kind == "/Line" else self.annotation.Vertices)
        self._path(points, self.colour)
        first, last = self.annotation.get("/LE", ["/None", "/None"])
        self._line_end(str(first), points[0], points[1], self.colour)
        self._line_end(str(last), points[-1], points[-2], self.colour)

    def _line_end(self, style: str, tip: Point, previous: Point, colour: Color | None) -> None:
        if style not in ("/OpenArrow", "/ClosedArrow"):
            self.is_simplified |= style != "/None"
            return
        back, length = math.atan2(previous[1] - tip[1], previous[0] - tip[0]), 7 * self.width
        left, right = (
            (tip[0] + length * math.cos(angle), tip[1] + length * math.sin(angle))
            for angle in (back - math.pi / 6, back + math.pi / 6)
        )
        is_closed = style == "/ClosedArrow"
        self._path([left, tip, right], colour, self.interior if is_closed else None, closed=is_closed)

    def _text_markup(self) -> None:
        """Each marked line of text has four corners: upper left, upper right, lower left and lower right."""
        box = self.box
        whole = [(box.llx, box.ury), (box.urx, box.ury), box.lower_left, box.lower_right]
        corners = _points(self.annotation.get("/QuadPoints")) or whole
        self.is_simplified |= self.kind == "/Squiggly"
        for start in range(0, len(corners), 4):
            upper_left, upper_right, lower_left, lower_right = corners[start : start + 4]
            if self.kind == "/Highlight":
                self.canvas.setBlendMode("Multiply")
                self._path([upper_left, upper_right, lower_right, lower_left], None, self.colour, closed=True)
                continue
            share = 0.5 if self.kind == "/StrikeOut" else 0.05
            ends = [
                (low[0] + share * (high[0] - low[0]), low[1] + share * (high[1] - low[1]))
                for low, high in ((lower_left, upper_left), (lower_right, upper_right))
            ]
            self.width = self.width or 1
            self._path(ends, self.colour)

    def _note_symbol(self) -> None:
        """Every viewer has its own symbol for a sticky note. The note's text is given in a remark."""
        left, top = self.box.llx, self.box.ury
        self.box, self.width = Rectangle(left, top - 16, left + 16, top), 0.7
        self.annotation.Rect = self.box.as_array()
        self._frame(black, self.colour if "/C" in self.annotation else yellow)
        for drop in (5, 8, 11):
            self._path([(left + 3, top - drop), (left + 13, top - drop)], black)

    def _text_box(self) -> None:
        size, colour = self._text_style()
        self._frame(colour, self.colour if "/C" in self.annotation else None)
        if callout := _points(self.annotation.get("/CL")):
            self._path(callout, colour)
            self._line_end(str(self.annotation.get("/LE", "/None")), callout[0], callout[1], colour)
        turn = int(self.annotation.get("/Rotate", 0))
        self._write(text_of(self.annotation), size or 10, colour, turn, is_multiline=True)

    def _field(self) -> None:
        look = self.annotation.get("/MK", Dictionary())
        kind, flags = inherited(self.annotation, "/FT"), int(inherited(self.annotation, "/Ff") or 0)
        self._frame(_colour(_numbers(look.get("/BC"))), _colour(_numbers(look.get("/BG"))))
        text = text_of(self.annotation)
        if kind == "/Btn" and flags & _PUSH_BUTTON:
            text = _as_text(look.get("/CA"))
        elif kind == "/Btn":
            state = self.annotation.get("/AS", inherited(self.annotation, "/V"))
            text = "" if state in (None, "/Off") else "✔"
        is_list = kind == "/Ch" and not flags & _COMBO_BOX
        self.is_simplified |= is_list  # a viewer also shows the entries that are not chosen
        size, colour = self._text_style()
        self._write(text, size, colour, int(look.get("/R", 0)), is_multiline=is_list or bool(flags & _MULTILINE))

    def _text_style(self) -> tuple[float, Color]:
        """Returns the size and colour of the text. A size of zero asks for the largest that fits."""
        size, colour = 0.0, None
        commands = (_as_text(inherited(self.annotation, "/DA")) or _as_text(self.acro_form.get("/DA"))).split()
        for index, command in enumerate(commands):
            if command == "Tf":
                size = abs(float(commands[index - 1]))
            elif count := {"g": 1, "rg": 3, "k": 4}.get(command):
                colour = _colour(_numbers(commands[index - count : index]))
        return size, black if colour is None else colour

    def _write(self, text: str, size: float, colour: Color, turn: int, *, is_multiline: bool) -> None:
        """Text that does not fit is set smaller, so that no digit is cut off."""
        if not text:
            return
        left, bottom, width, height = self._inner_box(0)
        self.canvas.translate(left + width / 2, bottom + height / 2)
        self.canvas.rotate(turn)
        if turn % 180 == 90:
            width, height = height, width
        width -= 2 * _PADDING
        size, lines = _fitted(text, size or (12 if is_multiline else height), width, height, is_multiline)
        self.is_simplified |= size < 4 or not all(map(_can_be_set, text))
        self.canvas.setFont(_FONT, size)
        self.canvas.setFillColor(colour, self.opacity)
        alignment = int(inherited(self.annotation, "/Q") or self.acro_form.get("/Q", 0))  # left, centred or right
        baseline = height / 2 - _PADDING - 0.9 * size if is_multiline else -0.35 * size
        for line in lines:
            spare = width - stringWidth(line, _FONT, size)
            self.canvas.drawString(-width / 2 + spare * alignment / 2, baseline, line)
            baseline -= _LINE_HEIGHT * size
        self.is_empty = False


def _fitted(text: str, size: float, width: float, height: float, is_multiline: bool) -> tuple[float, list[str]]:
    """Returns the largest size up to the given one at which the text fits, and its lines."""
    while True:
        lines = simpleSplit("\n".join(text.splitlines()), _FONT, size, width) if is_multiline else [text]
        widest = max((stringWidth(line, _FONT, size) for line in lines), default=0)
        if size < 2 or (widest <= width and _LINE_HEIGHT * size * len(lines) <= height):
            return size, lines
        size *= 0.9

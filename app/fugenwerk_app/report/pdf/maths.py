"""Sets formulas as a textbook does: italic symbols, fraction bars, roots, and brackets that grow."""

from collections.abc import Iterator
from itertools import pairwise

from fugenwerk.formula.notation import Call, Digits, Fraction, Line, Piece, Power, Sign, Symbol, on_one_line
from fugenwerk.text import Style, symbol_runs
from fugenwerk_app.report.content.equations import FENCES, NAMES, SIGNS, WITHOUT_BRACKETS, Equation
from fugenwerk_app.report.pdf.boxes import PdfBox, gap, row, rule, stack
from fugenwerk_app.report.pdf.fonts import Face
from fugenwerk_app.report.pdf.typesetter import Typesetter

SIZE = 8.6
_AXIS = 0.26
"""Height of fraction bars and signs above the baseline, in text heights."""
_SPACES = {"+": " ", "-": " ", "*": "\u2009"}
_SIGNS = {name: f"{_SPACES.get(name, '')}{sign}{_SPACES.get(name, '')}" for name, sign in SIGNS.items()}


class EquationSetter:
    _equation: Equation

    def __init__(self, typesetter: Typesetter) -> None:
        self.word, self.language = typesetter.word, typesetter.language
        self._symbols: dict[tuple[str, float], PdfBox] = {}

    def equation(self, equation: Equation, width: float) -> PdfBox:
        """An equation that is too wide is broken before "=", and also before other signs if that is not enough."""
        self._equation, forms = equation, equation.forms
        name, equals = self._symbol(equation.symbol, SIZE), self._upright(" = ", SIZE)
        room = width - name.width
        amount = self._upright(equation.amount, SIZE)
        lines, used = [[name]], 0.0
        for parts in (*(list(self._parts(form, room - 2 * equals.width)) for form in forms), [amount]):
            for index, part in enumerate([row([equals, parts[0]]), *parts[1:]]):
                if used and (used + part.width > room or (index == 0 and len(parts) > 1)):
                    indent = equals.width if index else 0.0
                    lines.append([gap(name.width + indent)])
                    used = indent
                lines[-1].append(part)
                used += part.width
        return stack([row(line) for line in lines], 1.5)

    def _parts(self, line: Line, room: float) -> Iterator[PdfBox]:
        """Yields the whole line if it fits, and otherwise parts that do. A sum is broken between its terms first."""
        whole = self._line(line, SIZE)
        if whole.width <= room:
            yield whole
            return
        starts = [index for index, piece in enumerate(line) if index and piece in (Sign("+"), Sign("-"))]
        if starts:
            for start, end in pairwise([0, *starts, len(line)]):
                yield from self._parts(line[start:end], room)
            return
        sign: list[PdfBox] = []
        for piece in line:
            box = self._piece(piece, SIZE)
            if isinstance(piece, Sign):
                sign.append(box)
                continue
            parts = [box] if box.width <= room - 2 * SIZE else self._split(piece, room - SIZE)
            yield row([*sign, parts[0]])
            yield from parts[1:]
            sign = []

    def _split(self, piece: Piece, room: float) -> list[PdfBox]:
        if isinstance(piece, Fraction):
            return list(self._parts(on_one_line([piece]), room))
        if isinstance(piece, Power):
            *parts, last = self._parts(piece.base, room - 3 * SIZE)
            return [*parts, self._raised(last, piece.exponent, SIZE)]
        if not isinstance(piece, Call):
            return [self._piece(piece, SIZE)]
        left, right = FENCES.get(piece.name) or ("√(" if piece.name == "sqrt" else piece.name + "(", ")")
        parts = []
        for argument in piece.arguments:
            *first, last = self._parts(argument, room - 2 * SIZE)
            parts += [*first, row([last, self._upright(right if argument is piece.arguments[-1] else "; ", SIZE)])]
        return [row([self._upright(left, SIZE), parts[0]]), *parts[1:]]

    def _upright(self, text: str, size: float) -> PdfBox:
        return self.word(text, Face.MATH, size)

    def _symbol(self, name: str, size: float) -> PdfBox:
        if (name, size) not in self._symbols:
            self._symbols[name, size] = self._set_symbol(name, size)
        return self._symbols[name, size]

    def _set_symbol(self, name: str, size: float) -> PdfBox:
        return row(
            [
                self.word(text, Face.MATH, 0.74 * size, -0.17 * size)
                if style is Style.SUBSCRIPT
                else self.word(text, Face.ITALIC if style is Style.SYMBOL else Face.MATH, size)
                for text, style in symbol_runs(name, self.language)
            ]
        )

    def _line(self, line: Line, size: float) -> PdfBox:
        return row([self._piece(piece, size) for piece in line])

    def _piece(self, piece: Piece, size: float) -> PdfBox:
        if isinstance(piece, Digits):
            return self._upright(self._equation.number(piece), size)
        if isinstance(piece, Symbol):
            return self._upright("π", size) if piece.name == "pi" else self._symbol(piece.name, size)
        if isinstance(piece, Sign):
            return self._upright(_SIGNS[piece.name], size)
        if isinstance(piece, Power):
            return self._raised(self._line(piece.base, size), piece.exponent, size)
        if isinstance(piece, Fraction):
            return self._fraction(piece, size)
        return self._call(piece, size)

    def _raised(self, base: PdfBox, exponent: Line, size: float) -> PdfBox:
        small = self._line(on_one_line(exponent), 0.7 * size)
        rise = max(0.38 * size, base.up - 0.45 * size)
        return row([base, PdfBox(small.width + 0.04 * size, rise + small.up, 0, small.at(0.04 * size, rise))])

    def _fraction(self, fraction: Fraction, size: float) -> PdfBox:
        # A fraction within a fraction gets a slash, so that there is no doubt which bar is the main one.
        above, below = (self._line(on_one_line(part), size) for part in (fraction.numerator, fraction.denominator))
        width, axis, clear = max(above.width, below.width) + 0.4 * size, _AXIS * size, 0.12 * size
        high, low = axis + clear + above.down, axis - clear - below.up
        operators = (
            above.at((width - above.width) / 2, high)
            + below.at((width - below.width) / 2, low)
            + rule(0.1 * size, width - 0.1 * size, axis, 0.045 * size)
        )
        return PdfBox(width, high + above.up, below.down - low, operators)

    def _call(self, call: Call, size: float) -> PdfBox:
        parts = []
        for argument in call.arguments:
            parts += [self._line(argument, size), self._upright("; ", size)]
        inside, first = row(parts[:-1]), call.arguments[0]
        if call.name == "sqrt":
            return _root(inside, size)
        if call.name in WITHOUT_BRACKETS and len(first) == 1 and isinstance(first[0], Digits | Symbol):
            return row([self._upright(call.name + "\u2009", size), inside])
        left, right = (self._fence(sign, inside, size) for sign in FENCES.get(call.name, ("(", ")")))
        name = "" if call.name in FENCES else NAMES.get(call.name, call.name)
        return row([self._upright(name, size), left, inside, right])

    def _fence(self, sign: str, inside: PdfBox, size: float) -> PdfBox:
        glyph = self._upright(sign, size)
        if inside.height < 1.45 * size:
            return glyph
        stretch = inside.height / (0.88 * size)
        operators = f"1.1 0 0 {stretch:.2f} 0 {0.19 * size * stretch - inside.down:.2f} cm {glyph.at(0, 0)}"
        return PdfBox(1.1 * glyph.width, inside.up, inside.down, operators)


def _root(inside: PdfBox, size: float) -> PdfBox:
    top, bottom, hook = inside.up + 0.1 * size, -0.7 * inside.down, 0.6 * size
    knee, width = bottom + 0.42 * size, hook + inside.width + 0.2 * size
    points = [(0.06 * size, knee - 0.08 * size), (0.16 * size, knee), (0.34 * size, bottom), (hook, top), (width, top)]
    path = " ".join(f"{x:.2f} {y:.2f} {'l' if index else 'm'}" for index, (x, y) in enumerate(points))
    return PdfBox(
        width, top + 0.05 * size, inside.down, f"{0.05 * size:.2f} w {path} S\n{inside.at(hook + 0.08 * size, 0)}"
    )

"""Equations in Office Math, from the pieces that the PDF sets."""

from collections.abc import Iterator
from typing import NamedTuple

from fugenwerk.formula.notation import Call, Digits, Fraction, Line, Piece, Power, Sign, Symbol, on_one_line
from fugenwerk.text import Style, symbol_runs
from fugenwerk_app.report.content.equations import FENCES, NAMES, SIGNS, WITHOUT_BRACKETS, Equation
from fugenwerk_app.report.word.markup import escaped, paragraph

_LETTER = 5.8
"""The mean width of a character, in points. LibreOffice sets equations at 12 points, and clips what does not fit."""
_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'


class MathMarkup(NamedTuple):
    markup: str
    width: float
    """The estimated width, in points."""


def _joined(*parts: MathMarkup) -> MathMarkup:
    return MathMarkup("".join(each.markup for each in parts), sum(each.width for each in parts))


def _letters(text: str, *, is_upright: bool = True) -> MathMarkup:
    """Upright text keeps its commas and spaces as they are."""
    look = "<m:rPr><m:nor/></m:rPr>" if is_upright else ""
    return MathMarkup(f'<m:r>{look}{_FONT}<m:t xml:space="preserve">{escaped(text)}</m:t></m:r>', _LETTER * len(text))


def _fenced(inside: MathMarkup, left: str, right: str) -> MathMarkup:
    signs = f'<m:dPr><m:begChr m:val="{left}"/><m:endChr m:val="{right}"/></m:dPr>'
    return MathMarkup(f"<m:d>{signs}<m:e>{inside.markup}</m:e></m:d>", inside.width + 2 * _LETTER)


class EquationWriter:
    def __init__(self, equation: Equation) -> None:
        self.equation = equation

    def paragraphs(self, width: float) -> str:
        """Returns a paragraph for each line. Lines break before "=", and before other signs if that is not enough."""
        name, equals = self._symbol(self.equation.symbol), _letters(" = ")
        forms = [list(self._parts(form, width - name.width - equals.width)) for form in self.equation.forms]
        lines = [name]
        for parts in (*forms, [_letters(self.equation.amount)]):
            for index, part in enumerate([_joined(equals, parts[0]), *parts[1:]]):
                if lines[-1] is not name and (lines[-1].width + part.width > width or (not index and len(parts) > 1)):
                    lines.append(_letters("\u2003" * (3 if index else 2)))
                lines[-1] = _joined(lines[-1], part)
        flush = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
        return "".join(
            paragraph(f"<m:oMathPara>{flush}<m:oMath>{each.markup}</m:oMath></m:oMathPara>") for each in lines
        )

    def _parts(self, line: Line, room: float) -> Iterator[MathMarkup]:
        if (whole := self._line(line)).width <= room:
            yield whole
            return
        sign = MathMarkup("", 0)
        for piece in line:
            if isinstance(piece, Sign):
                sign = _joined(sign, self._piece(piece))
                continue
            first, *others = (
                [one] if (one := self._piece(piece)).width <= room else self._split(piece, room - 4 * _LETTER)
            )
            yield from (_joined(sign, first), *others)
            sign = MathMarkup("", 0)

    def _split(self, piece: Piece, room: float) -> list[MathMarkup]:
        if isinstance(piece, Fraction):
            return list(self._parts(on_one_line([piece]), room))
        if isinstance(piece, Power):
            *others, end = self._parts(piece.base, room)
            return [*others, self._raised(end, piece.exponent)]
        if not isinstance(piece, Call):
            return [self._piece(piece)]
        left, right = FENCES.get(piece.name) or ((NAMES | {"sqrt": "√"}).get(piece.name, piece.name) + "(", ")")
        parts = []
        for argument in piece.arguments:
            *first, last = self._parts(argument, room)
            parts += [*first, _joined(last, _letters(right if argument is piece.arguments[-1] else "; "))]
        return [_joined(_letters(left), parts[0]), *parts[1:]]

    def _symbol(self, name: str) -> MathMarkup:
        parts: list[MathMarkup] = []
        for text, style in symbol_runs(name, self.equation.language):
            letters = _letters(text, is_upright=style is not Style.SYMBOL or not text.isalpha())
            if style is Style.SUBSCRIPT:
                base = parts.pop()
                markup = f"<m:sSub><m:e>{base.markup}</m:e><m:sub>{letters.markup}</m:sub></m:sSub>"
                letters = MathMarkup(markup, base.width + 0.7 * letters.width)
            parts.append(letters)
        return _joined(*parts)

    def _line(self, line: Line) -> MathMarkup:
        return _joined(*map(self._piece, line))

    def _piece(self, piece: Piece) -> MathMarkup:
        match piece:
            case Digits():
                return _letters(self.equation.number(piece))
            case Symbol():
                return _letters("π") if piece.name == "pi" else self._symbol(piece.name)
            case Sign():
                space = {"neg": "", "/": "", "*": "\u2009"}.get(piece.name, " ")
                return _letters(space + SIGNS[piece.name] + space)
            case Power():
                return self._raised(self._line(piece.base), piece.exponent)
            case Fraction():
                above, below = (self._line(on_one_line(part)) for part in (piece.numerator, piece.denominator))
                markup = f"<m:f><m:num>{above.markup}</m:num><m:den>{below.markup}</m:den></m:f>"
                return MathMarkup(markup, max(above.width, below.width) + _LETTER)
            case Call():
                return self._call(piece)

    def _raised(self, base: MathMarkup, exponent: Line) -> MathMarkup:
        raised = self._line(on_one_line(exponent))
        markup = f"<m:sSup><m:e>{base.markup}</m:e><m:sup>{raised.markup}</m:sup></m:sSup>"
        return MathMarkup(markup, base.width + 0.7 * raised.width)

    def _call(self, call: Call) -> MathMarkup:
        inside = _joined(*[part for each in call.arguments for part in (self._line(each), _letters("; "))][:-1])
        first = call.arguments[0]
        if call.name == "sqrt":
            markup = f'<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{inside.markup}</m:e></m:rad>'
            return MathMarkup(markup, inside.width + 2 * _LETTER)
        if call.name in WITHOUT_BRACKETS and len(first) == 1 and isinstance(first[0], Digits | Symbol):
            return _joined(_letters(call.name + "\u2009"), inside)
        if call.name in FENCES or not call.name:
            return _fenced(inside, *FENCES.get(call.name, ("(", ")")))
        return _joined(_letters(NAMES.get(call.name, call.name)), _fenced(inside, "(", ")"))

"""Bold and subscripts in a line that a user has typed.

The rules are narrow, so that arithmetic such as `2**3**4` and names such as `Plan_EG_v2.dxf` stay as they are.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple, Self

from fugenwerk.text.catalogue import Language
from fugenwerk.text.message import Run, Style, Text, neutral

_BOLD = re.compile(r"(?<![\w*)\]\\])(?P<escape>\\?)\*\*(?P<words>(?![\s*)])(?:(?!\*\*)[^\t])+(?<![\s*]))\*\*(?![\w*])")
_LETTER = r"(?<![\w\\])Δ?[A-Za-zΑ-Ωα-ωϑϕ]"
_SHORT_SUBSCRIPT = r"(?:[a-z]{4}|[^\W_]{1,3})(?:[,;][^\W_]{1,4})*(?!\w)"
_SUBSCRIPT = re.compile(
    rf"(?:(?P<letter>{_LETTER})|(?<=[^\s\\_]))(?P<escape>\\?)_"
    rf"(?:\{{(?P<braced>[^{{}}\t]+)\}}|(?(letter)(?P<short>{_SHORT_SUBSCRIPT})|(?!)))"
)
_WORD = re.compile(r"\S+")
_SIGN_OF_A_FILE_OR_ADDRESS = re.compile(r"\.[A-Za-z][A-Za-z\d]|\\[^_]|:[/\\]|@|^[(\"„“]?[.~]*/\w")


class Span(NamedTuple):
    """A part of a line. One without a style is a mark, such as `**`, which is not printed."""

    start: int
    end: int
    style: Style | None


def spans_of(line: str) -> list[Span]:
    """Splits the whole line into its parts, in their order."""
    spans: list[Span] = []
    done = 0
    for found in _BOLD.finditer(line):
        spans += _with_subscripts(line, done, found.start(), is_bold=False)
        if found["escape"]:
            spans.append(Span(*found.span("escape"), None))
            done = found.end("escape")
        else:
            start, end = found.span("words")
            spans.append(Span(found.start(), start, None))
            spans += _with_subscripts(line, start, end, is_bold=True)
            spans.append(Span(end, found.end(), None))
            done = found.end()
    spans += _with_subscripts(line, done, len(line), is_bold=False)
    return [span for span in spans if span.start < span.end]


def _with_subscripts(line: str, start: int, end: int, *, is_bold: bool) -> Iterator[Span]:
    plain, symbol, subscript = Style.PLAIN, Style.SYMBOL, Style.SUBSCRIPT
    if is_bold:
        plain, symbol, subscript = Style.BOLD, Style.BOLD, Style.BOLD_SUBSCRIPT
    in_names = {
        place
        for word in _WORD.finditer(line, start, end)
        if _SIGN_OF_A_FILE_OR_ADDRESS.search(word[0])
        for place in range(*word.span())
    }
    done = start
    for found in _SUBSCRIPT.finditer(line, start, end):
        if found["short"] and found.start() in in_names:
            continue
        if found["escape"]:
            yield Span(done, found.start("escape"), plain)
            yield Span(*found.span("escape"), None)
            done = found.end("escape")
            continue
        lowered = Span(*found.span("short" if found["short"] else "braced"), subscript)
        yield Span(done, found.start(), plain)
        yield Span(found.start(), found.start("escape"), symbol)
        yield Span(found.start("escape"), lowered.start, None)
        yield lowered
        yield Span(lowered.end, found.end(), None)
        done = found.end()
    yield Span(done, end, plain)


@dataclass(frozen=True)
class _FormattedLine:
    line: str

    def runs(self, language: Language, form: str = "") -> tuple[Run, ...]:
        runs = tuple(Run(self.line[start:end], style) for start, end, style in spans_of(self.line) if style is not None)
        return runs or (Run(""),)

    def for_form(self) -> Self:
        return self


def formatted(line: str) -> Text:
    """Makes a Text of a user's line with its bold and its subscripts. No word or number in it is translated."""
    return neutral("{line}", line=_FormattedLine(line))

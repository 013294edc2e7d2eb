"""Standard output and standard error, which may lack signs, be closed by their reader, or lead to a full disk."""

import codecs
import contextlib
import io
import os
import sys
import unicodedata
from collections.abc import Iterator
from functools import partial

from fugenwerk.text import Language, _

_MARKS = {"✓": _("[OK]"), "✗": _("[NOT OK]"), "○": _("[INCOMPLETE]")}
_SIGNS = {
    **dict.fromkeys("−–—‑", "-"),
    **dict.fromkeys("“”„«»", '"'),
    **dict.fromkeys("‘’‚′", "'"),
    **dict.fromkeys("\u00a0\u2009\u202f", " "),
    **dict.fromkeys("Ø⌀", "dia."),
    "Ä": "Ae", "Ö": "Oe", "Ü": "Ue", "ä": "ae", "ö": "oe", "ü": "ue", "ß": "ss",
    "≤": "<=", "≥": ">=", "≠": "!=", "≈": "~", "±": "+/-", "·": "*", "×": "x", "√": "sqrt", "∞": "infinity",
    "→": "->", "›": ">", "…": "...", "°": " deg", "‰": " per mille", "§": "para.", "†": "+",
    "λ": "lambda", "µ": "mu", "ℓ": "l",
}  # fmt: skip
_RAISED = dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-", strict=True))


def _spelt_out(sign: str, before: str, language: Language) -> str:
    if sign in _MARKS:
        return _MARKS[sign].plain(language)
    if sign in _SIGNS:
        return _SIGNS[sign]
    if sign in _RAISED:
        return _RAISED[sign] if before in _RAISED else f"^{_RAISED[sign]}"
    match unicodedata.name(sign, "").split():
        case ["GREEK", "SMALL", "LETTER", name]:
            return name.lower()
        case ["GREEK", "CAPITAL", "LETTER", name]:
            return name.capitalize()
    return f"[U+{ord(sign):04X}]"


def _replace(language: Language, error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    text, index = error.object, error.start
    return _spelt_out(text[index], text[index - 1] if index else "", language), index + 1


def spell_out_lacking_signs(language: Language) -> None:
    """A sign that a stream's encoding lacks is printed in ASCII: as a word if it has one, and else as its code."""
    handler = f"fugenwerk-{language}"
    codecs.register_error(handler, partial(_replace, language))
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=handler)


@contextlib.contextmanager
def flushed() -> Iterator[None]:
    """Raises OSError at the end if a stream does not take what was printed. Python would notice that too late."""
    try:
        yield
    finally:
        for stream in filter(None, (sys.stdout, sys.stderr)):
            try:
                stream.flush()
            except OSError:
                os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())  # Python flushes once more as it exits
                raise


def print_error(message: str) -> None:
    """If even this cannot be written, the exit status still tells of the error."""
    with contextlib.suppress(OSError), flushed():
        print(message, file=sys.stderr)

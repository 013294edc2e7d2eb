"""Text that is translated when it is shown, so that one result serves a German sheet and an English window.

In our own templates a word such as `v_Rdi,max` is a symbol and gets a real subscript. A string argument is the
user's text: it is never translated and never searched for symbols or markup.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from enum import IntEnum
from functools import lru_cache
from pathlib import Path
from string import Formatter
from typing import NamedTuple, Protocol, Self

from fugenwerk.text.catalogue import SHARED_FOLDER, SUBSCRIPTS, Language, Translations, catalogue, folder_for
from fugenwerk.text.digits import exact, fixed, localised

SYMBOL = re.compile(r"((?<!\w)Δ?[^\W\d_]_[^\W_]+(?:[,.;][^\W_]+)*)")


class Style(IntEnum):
    PLAIN = 0
    SYMBOL = 1
    SUBSCRIPT = 2
    BOLD = 3
    BOLD_SUBSCRIPT = 4

    @property
    def is_bold(self) -> bool:
        return self in (Style.BOLD, Style.BOLD_SUBSCRIPT)

    @property
    def is_subscript(self) -> bool:
        return self in (Style.SUBSCRIPT, Style.BOLD_SUBSCRIPT)


class Run(NamedTuple):
    """A piece of text in one style."""

    text: str
    style: Style = Style.PLAIN


def unstyled(runs: Iterable[Run]) -> str:
    """Returns the runs as plain text, with an underscore before each subscript."""
    return "".join("_" + text if style.is_subscript else text for text, style in runs)


class Printable(Protocol):
    """Anything that can be an argument of a Text, such as a Quantity or another Text."""

    def runs(self, language: Language, form: str = "") -> tuple[Run, ...]: ...

    def for_form(self) -> Self:
        """Returns the same with its sizes in the units of the form."""


Argument = str | float | Printable


@lru_cache(maxsize=4096)
def symbol_runs(symbol: str, language: Language) -> tuple[Run, ...]:
    """Splits a symbol such as `v_Rdi,max` into its letter and its subscript."""
    if joint := re.search("[/·]", symbol):  # A_s,req/A_s,prov
        left, right = symbol_runs(symbol[: joint.start()], language), symbol_runs(symbol[joint.end() :], language)
        return *left, Run(joint[0]), *right
    function, space, argument = symbol.partition(" ")
    if space:
        return Run(function + "\u00a0"), *symbol_runs(argument, language)
    base, _separator, subscript = symbol.partition("_")
    upright = base.startswith("Ø") or (len(base) > 2 and base.isascii())
    first = Run(base, Style.PLAIN if upright else Style.SYMBOL)
    if not subscript:
        return (first,)
    words = SUBSCRIPTS[language]
    subscript = ",".join(words.get(word, word) for word in subscript.split(","))
    return first, Run(localised(subscript, language), Style.SUBSCRIPT)


@lru_cache(maxsize=8192)
def _parsed(template: str, language: Language) -> tuple[tuple[tuple[Run, ...], str | None, str], ...]:
    """Splits a template into parts of (literal runs, name of the argument that follows, its format)."""
    parts = []
    for literal, name, form, _conversion in Formatter().parse(template):
        runs: list[Run] = []
        for index, piece in enumerate(SYMBOL.split(literal)):
            if piece:
                runs += symbol_runs(piece, language) if index % 2 else [Run(piece)]
        parts.append((tuple(runs), name, form or ""))
    return tuple(parts)


@dataclass(frozen=True, slots=True)
class Text:
    """A template and its arguments. `{x:2}` prints a number with two decimals; see Quantity for its formats."""

    template: str
    arguments: tuple[tuple[str, Argument], ...] = ()
    translations: Translations = ()

    def runs(self, language: Language, form: str = "") -> tuple[Run, ...]:
        arguments = dict(self.arguments)
        runs: list[Run] = []
        template = dict(self.translations).get(language, self.template)
        for literal, name, argument_form in _parsed(template, language):
            runs += literal
            if name is None:
                continue
            argument = arguments[name]
            if isinstance(argument, str):
                runs.append(Run(argument))
            elif isinstance(argument, int | float):
                digits = fixed(argument, int(argument_form)) if argument_form else exact(argument)
                runs.append(Run(localised(digits, language)))
            else:
                runs += argument.runs(language, argument_form)
        return tuple(runs)

    def plain(self, language: Language) -> str:
        return unstyled(self.runs(language))

    def for_form(self) -> "Text":
        arguments = tuple(
            (name, value if isinstance(value, str | int | float) else value.for_form())
            for name, value in self.arguments
        )
        return Text(self.template, arguments, self.translations)


class TextError(ValueError):
    """An error whose cause can be told to the user in either language."""

    def __init__(self, text: Text) -> None:
        super().__init__(text)
        self.text = text

    def __str__(self) -> str:
        return self.text.plain("en")


class Translator:
    """Makes texts with the translations of one folder."""

    def __init__(self, folder: Path) -> None:
        self._catalogue = catalogue(folder)

    def __call__(self, template: str, /, **arguments: Argument) -> Text:
        """The template must be a literal, so that a test can find it."""
        return Text(template, tuple(arguments.items()), self._catalogue.get(template, ()))


_ = Translator(SHARED_FOLDER)


def translator(source_file: str) -> Translator:
    """For a module's files, which begin with `_ = translator(__file__)`. They see only that module's translations."""
    return Translator(folder_for(Path(source_file)))


def neutral(template: str, /, **arguments: Argument) -> Text:
    """Makes a Text that has no words, and so needs no translation."""
    return Text(template, tuple(arguments.items()))


def verbatim(text: str) -> Text:
    """Makes a Text of a user's words or a name, which is printed exactly as it is."""
    return neutral("{text}", text=text)


def joined(parts: Iterable[Argument], separator: str = ", ") -> Text:
    arguments = {f"p{index}": part for index, part in enumerate(parts)}
    return neutral(separator.join(f"{{{name}}}" for name in arguments), **arguments)

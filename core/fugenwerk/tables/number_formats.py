"""What a spreadsheet's number format adds to a number: a unit, leading zeros, a prefix."""

import datetime
import operator
import re
from functools import lru_cache
from typing import NamedTuple

from fugenwerk.text.digits import exact

GENERAL = "General"
_TOKEN = re.compile(
    r'"(?P<quoted>[^"]*)"|\\(?P<escaped>.)|\[\$(?P<symbol>[^\]]*?)(?:-(?:[0-9A-F]+|[a-z]{1,3}-[\w-]+))?\]'
    r"|\[(?P<condition>[<>=]+\s*-?[\d.]+(?:E[-+]?\d+)?)\]|\[[^\]]*\]|[_*].|(?P<plain>General|Standard|E[-+]0+|.)",
    re.IGNORECASE | re.DOTALL,
)
_DATE = re.compile(r"y+|m+|d+|h+|s+", re.IGNORECASE)
_PLACES = ("0", "#", "?")
_COMPARISONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "<>": operator.ne}


class NumberFormat(NamedTuple):
    """One section of a number format, taken apart. `before` and `after` are the literal text around the number."""

    before: str = ""
    digits: tuple[str, ...] = ()
    """The places before the decimal point, with any text between them. Empty for the general format."""
    decimals: tuple[int, int] = (0, 0)
    """The least and the greatest number of decimals."""
    after: str = ""
    exponent: int = 0
    """The number is shown times this power of ten."""
    text: str = ""
    """The whole cell as it is shown, if the file stores that."""
    other_texts: tuple[str, ...] = ()
    """The literal texts between the digits and in the format's other sections. Any of them may be a unit."""

    @property
    def unit(self) -> str:
        """The text that follows the number, which is taken as its unit."""
        return self.after.strip().strip(" ()[]-")

    def show(self, number: float) -> str:
        """Returns the number as the spreadsheet shows it."""
        if self.text:
            return self.text
        number *= 10.0**self.exponent
        if not self.digits:
            return f"{self.before}{exact(abs(number) if '-' in self.before else number)}{self.after}".strip()
        whole, _point, fraction = f"{abs(number):.{self.decimals[1]}f}".partition(".")
        unplaced, placed = list(whole.lstrip("0")), ""
        for place in reversed(self.digits):
            if place not in _PLACES:
                placed = place[1:] + placed
            elif unplaced or place == "0":
                placed = (unplaced.pop() if unplaced else "0") + placed
        fraction = fraction.rstrip("0").ljust(self.decimals[0], "0")
        sign = "-" if number < 0 and "-" not in self.before else ""
        point = "." if fraction else ""
        return f"{sign}{self.before}{''.join(unplaced)}{placed}{point}{fraction}{self.after}".strip()


class _Section(NamedTuple):
    """One of the parts of a pattern that semicolons separate."""

    tokens: list[str]
    """A token is one of `0#?.,%@`, or `G` for the general format or an exponent, or text after an apostrophe."""
    condition: str

    def applies_to(self, number: float) -> bool:
        limit = self.condition.lstrip("<>=")
        return not limit or bool(
            _COMPARISONS.get(self.condition.removesuffix(limit), operator.eq)(number, float(limit))
        )


def number_format(pattern: str, number: float) -> NumberFormat | None:
    """Reads a pattern such as `0.0 "kN"`, and returns the section that shows this number.

    Returns None if the pattern adds nothing to the number.
    """
    for section, found in _number_sections(pattern):
        if section.applies_to(number):
            return None if found == NumberFormat() else found
    return None


@lru_cache(1024)
def _number_sections(pattern: str) -> list[tuple[_Section, NumberFormat]]:
    """Without conditions of their own, the sections are for positive numbers, for negative ones, and for zero."""
    every = _sections(pattern)
    sections = [each for each in every if "@" not in each.tokens]
    usual = {2: [">=0"], 3: [">0", "<0"]}.get(len(sections), [])
    texts = [_literal_text([token if token[0] == "'" else " " for token in each.tokens]).strip() for each in every]
    found = []
    for index, section in enumerate([*sections, _Section(["G"], "")]):  # the last is for numbers that meet no condition
        condition = section.condition or (usual[index] if index < len(usual) else "")
        own = _taken_apart(section.tokens)
        others = (text for each, text in zip(every, texts, strict=True) if each is not section)
        other_texts = tuple(filter(None, (*own.other_texts, *others)))
        found.append((_Section(section.tokens, condition), own._replace(other_texts=other_texts)))
    return found


def _taken_apart(tokens: list[str]) -> NumberFormat:
    places = [index for index, token in enumerate(tokens) if token in (*_PLACES, "G")]
    if not places:
        return NumberFormat(other_texts=(_literal_text(tokens),))
    before, body, after = tokens[: places[0]], tokens[places[0] : places[-1] + 1], tokens[places[-1] + 1 :]
    point = body.index(".") if "." in body else len(body)
    decimals = [each for each in body[point:] if each in _PLACES]
    return NumberFormat(
        before=_literal_text(before),
        digits=() if "G" in body else tuple(each for each in body[:point] if each != ","),
        decimals=(decimals.count("0"), len(decimals)),
        after=_literal_text([each for each in after if each != "."]),
        exponent=2 * tokens.count("%") - 3 * after.count(","),  # each comma after the digits divides by 1000
        other_texts=(_literal_text([each for each in body if each[0] == "'"]),),
    )


@lru_cache(1024)
def _sections(pattern: str) -> list[_Section]:
    sections = [_Section([], "")]
    for match in _TOKEN.finditer(pattern):
        plain, tokens = match["plain"], sections[-1].tokens
        if plain == ";":
            sections.append(_Section([], ""))
        elif match["condition"]:
            sections[-1] = _Section(tokens, match["condition"])
        elif plain and len(plain) > 1:
            tokens.append("G")
        elif plain in (*_PLACES, ".", ",", "%", "@"):
            tokens.append(plain)
        elif text := match["quoted"] or match["escaped"] or match["symbol"] or plain:
            tokens.append(f"'{text}")
    return sections


def text_shown(text: str, pattern: str) -> str:
    """Returns a text with what the pattern's section for texts adds to it, as in `@ "MN"`."""
    for section in _sections(pattern):
        if "@" in section.tokens:
            return "".join(text if token == "@" else token.removeprefix("'") for token in section.tokens)
    return text


def _literal_text(tokens: list[str]) -> str:
    return "".join(token.removeprefix("'") for token in tokens if token != ",")


def date_shown(moment: datetime.date | datetime.time, pattern: str) -> str:
    """Returns the date or time as the pattern shows it, except that months and days are always numbers."""
    is_time = False

    def written(match: re.Match[str]) -> str:
        nonlocal is_time
        letter, width = match[0][0].lower(), min(len(match[0]), 2)
        is_time |= letter == "h"
        if letter == "y":
            return str(getattr(moment, "year", 1900))[0 if len(match[0]) > 2 else 2 :]
        name = {"d": "day", "m": "minute" if is_time else "month", "h": "hour", "s": "second"}[letter]
        number = getattr(moment, name, 0)
        return f"{number:0{width}}"

    return _DATE.sub(written, re.sub(r'\[[^\]]*\]|["\\]', "", pattern.partition(";")[0]))

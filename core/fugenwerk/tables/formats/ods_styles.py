"""Translates the number styles of an OpenDocument spreadsheet into Excel's patterns."""

import math
from collections.abc import Iterable
from xml.etree.ElementTree import Element

from fugenwerk.tables.formats.archive import local_name
from fugenwerk.tables.number_formats import GENERAL

_NUMBER_STYLES = ("number-style", "currency-style", "percentage-style", "text-style")


def attributes(element: Element) -> dict[str, str]:
    return {local_name(name): value for name, value in element.items()}


class Styles:
    def __init__(self, elements: Iterable[Element]) -> None:
        self.hidden_tables: set[str] = set()
        self._numbers: dict[str, Element] = {}
        self._cells: dict[str, dict[str, str]] = {}
        self._patterns: dict[str, str] = {}
        for element in elements:
            tag, own = local_name(element.tag), attributes(element)
            if tag in _NUMBER_STYLES:
                self._numbers[own.get("name", "")] = element
            elif tag == "style" and own.get("family") == "table-cell":
                self._cells[own.get("name", "")] = own
            elif tag == "style" and any(attributes(each).get("display") == "false" for each in element):
                self.hidden_tables.add(own.get("name", ""))

    def pattern(self, cell_style: str) -> str:
        """Returns a pattern that has the style's texts, conditions and scale."""
        if cell_style not in self._patterns:
            self._patterns[cell_style] = GENERAL  # this ends a circle of parents
            style = self._cells.get(cell_style, {})
            if (number := self._numbers.get(style.get("data-style-name", ""))) is not None:
                self._patterns[cell_style] = ";".join([*self._conditional_sections(number), _section(number)])
            elif "parent-style-name" in style:
                self._patterns[cell_style] = self.pattern(style["parent-style-name"])
        return self._patterns[cell_style]

    def _conditional_sections(self, number: Element) -> list[str]:
        return [
            f"[{each.get('condition', '').removeprefix('value()').replace('!=', '<>')}]{_section(applied)}"
            for each in map(attributes, number.iterfind("{*}map"))
            if (applied := self._numbers.get(each.get("apply-style-name", ""))) is not None
        ]


def _section(style: Element) -> str:
    parts = []
    for element in style:
        tag, own = local_name(element.tag), attributes(element)
        if tag in ("text", "currency-symbol"):
            parts.append("".join(f"\\{letter}" for letter in element.text or ""))
        elif tag == "text-content":
            parts.append("@")
        elif tag in ("number", "scientific-number", "fraction"):
            digits, decimals = (min(int(own.get(each, 0)), 20) for each in ("min-integer-digits", "decimal-places"))
            thousands = round(math.log10(float(own.get("display-factor", 1))) / 3)
            places = f"#{'0' * digits}.{'0' * decimals}" if "decimal-places" in own else GENERAL
            parts.append(places + "," * thousands)
    section = "".join(parts)
    return section.replace("\\%", "%") if local_name(style.tag) == "percentage-style" else section

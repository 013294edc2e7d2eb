"""Turns the cells of one column into entries.

A text such as `85.250` may mean 85.25 or 85250. A column has one number format, so its other cells decide.
"""

import re
from collections.abc import Iterable
from functools import cached_property
from typing import Any

from fugenwerk.formula.units import SIZE, shifted
from fugenwerk.inputs import Choice, Field, Flag, Number, NumberList
from fugenwerk.tables.cells import CellValue, Faulty, Formatted, display_text
from fugenwerk.text import Text, TextError, _, joined
from fugenwerk.text.typed import has_two_readings, read_number
from fugenwerk.text.unit_names import is_unit, shift_between

_UNIT_IN_CELL = re.compile(r"(.*[\d.,])\s*([^\d\s.,+−-][^\s]*)")
_DECIMAL = re.compile(r"([.,])\d*(?:[eE][-+]?\d+)?$")
_MOST_OFFERED = 14


class ColumnError(TextError):
    """The unit of the whole column is wrong or missing, so the error is not reported for each cell."""


class ColumnReader:
    """Reads the cells of one column. What cannot be read, or can be read in two ways, is refused."""

    def __init__(
        self, key: str, declared: Field | None, unit: str | None, sign: int, cells: Iterable[CellValue]
    ) -> None:
        """`unit` is None if neither table nor user gives one. `cells` are read only to settle an ambiguous number."""
        self.key, self.declared, self.unit, self.sign, self._cells = key, declared, unit, sign, cells
        self._choices: dict[CellValue, Any] = {}

    def entry(self, cell: CellValue) -> Any:
        """Returns the value of a filled cell as the project file holds it. Raises TextError."""
        declared = self.declared
        if isinstance(cell, Faulty):
            # A title or remark may be a date or a formula. An id or the name of a load case may be a date.
            if cell.kind == "error" or (self.key not in ("title", "remarks") and (declared or cell.kind != "date")):
                raise TextError(_describe_fault(cell))
            return cell.text
        if isinstance(declared, NumberList):
            parts = re.split(r"[;/\s]+", cell) if isinstance(cell, str) else [cell]
            return [self._number(declared, part) for part in parts]
        if isinstance(declared, Number):
            return self._number(declared, cell)
        if not isinstance(declared, Choice | Flag):
            return display_text(cell)
        if cell not in self._choices:
            self._choices[cell] = self._choice(declared, cell)
        return self._choices[cell]

    def _choice(self, declared: Choice | Flag, cell: CellValue) -> Any:
        number = cell.number if isinstance(cell, Formatted) else cell
        raw = declared.canonical(int(number) if isinstance(number, float) and number.is_integer() else number)
        if isinstance(declared, Choice) and declared.option(raw) is None:
            offered = joined(each.label for each in declared.options[:_MOST_OFFERED])
            raise TextError(_("“{typed}” is none of: {options}.", typed=display_text(cell)[:40], options=offered))
        return declared.parse(raw, self.key)

    @cached_property
    def _shift(self) -> int:
        """The power of ten that converts the column's unit into the field's."""
        assert isinstance(self.declared, Number)
        if self.unit is None and self.declared.unit is SIZE:
            raise ColumnError(_("Millimetres or centimetres? Give the column a unit, such as [cm]."))
        return 0 if self.unit is None else self._shift_from(self.unit, ColumnError)

    def _shift_from(self, unit: str, error: type[TextError] = TextError) -> int:
        assert isinstance(self.declared, Number)
        shift = shift_between(unit, self.declared.unit.name)
        if shift is None:
            raise error(_("The unit “{unit}” does not suit {field}.", unit=unit, field=self.declared.label))
        return shift

    def _number(self, declared: Number, cell: CellValue) -> float:
        if isinstance(cell, Formatted) and (unit := cell.format.unit):
            shift, number = self._shift_from(unit), shifted(cell.number, cell.format.exponent)
            if self.unit is not None and shift != self._shift:
                raise TextError(_("The cell shows {own}, but its column is in {unit}.", own=unit, unit=self.unit))
        elif isinstance(cell, Formatted) and cell.format.exponent:
            raise TextError(_("Its format shows another number than it holds."))
        elif isinstance(cell, str):
            match = _UNIT_IN_CELL.fullmatch(cell)
            text, shift = (match[1], self._shift_from(match[2])) if match and is_unit(match[2]) else (cell, self._shift)
            number = self._read_text(declared, text, shift)
        else:
            shift, number = self._shift, cell.number if isinstance(cell, Formatted) else cell  # type: ignore[assignment]
        if not -1e15 < number < 1e15:
            raise TextError(_("“{typed}” is not a number.", typed=display_text(cell)[:40]))
        number = float(f"{self.sign * (shifted(number, shift) if shift else number):.12g}")
        return int(number) if number.is_integer() else number

    def _read_text(self, declared: Number, text: str, shift: int) -> float:
        if has_two_readings(text) and (decimal := self._decimal_separator):
            text = text.replace("." if decimal == "," else ",", "")
            return read_number(text, 0, 0)
        return read_number(text, shifted(declared.low, -shift), shifted(declared.high, -shift))

    @cached_property
    def _decimal_separator(self) -> str | None:
        """The decimal separator that the column's cells agree on, or None.

        Cells with only one reading decide. If there are none, those decide whose other reading is out of range.
        """
        assert isinstance(self.declared, Number)
        certain, by_range, shift = set(), set(), self._shift if self.unit else 0
        for cell in self._cells:
            if not isinstance(cell, str) or not (last := _DECIMAL.search(cell)):
                continue
            try:
                number = read_number(cell, 0, 0)
            except TextError:
                continue
            if not has_two_readings(cell):
                # A sign that occurs twice, as in 1.250.000, groups thousands, so the other one is the separator.
                certain.add(last[1] if cell.count(last[1]) == 1 else ".,".replace(last[1], ""))
            elif not self.declared.low <= shifted(1000 * number, shift) <= self.declared.high:
                by_range.add(last[1])
        found = certain or by_range
        return found.pop() if len(found) == 1 else None


def _describe_fault(cell: Faulty) -> Text:
    if cell.kind == "uncalculated":
        return _("The formula was never calculated. Open the file in the spreadsheet, and save it again.")
    if cell.kind == "date":
        return _("The cell holds a date, {typed}.", typed=cell.text[:40])
    return _("The cell holds the error {typed}.", typed=cell.text[:40])

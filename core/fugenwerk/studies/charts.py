"""The charts of a variation: utilisation and need over the varied input."""

import itertools
import math
from collections.abc import Callable

from fugenwerk.calculation.givens import column_title
from fugenwerk.drawing import Axis, Chart, Drawing, Pen
from fugenwerk.formula import Quantity
from fugenwerk.inputs.as_typed import form_unit
from fugenwerk.project.position import Position, Verdict
from fugenwerk.studies.variation import Variation, current_value, variable_fields
from fugenwerk.text import Text, _, neutral

_HIGHEST_UTILISATION = 3


def _utilisation(verdict: Verdict) -> float | None:
    return None if verdict.utilisation is None else min(verdict.utilisation, _HIGHEST_UTILISATION)


def _need(verdict: Verdict) -> float | None:
    return verdict.need.for_form().number if verdict.need and math.isfinite(verdict.need.number) else None


def charts(position: Position, key: str, variation: Variation) -> Drawing:
    declared, present = variable_fields(position)[key], current_value(position, key)
    axis = Axis(column_title(declared.symbol, form_unit(declared)), from_zero=False)
    first, last = variation.points[0][0], variation.points[-1][0]

    def x(value: float) -> float:
        return Quantity("", value, declared.unit).for_form().number

    def chart(title: Text, name: Text, y: Callable[[Verdict], float | None]) -> Chart:
        found = Chart(None, axis, Axis(title))
        for is_valid, run in itertools.groupby(variation.points, lambda point: y(point[1]) is not None):
            if is_valid:  # the curve has a gap where the input is invalid
                found.curve([(x(value), y(verdict) or 0) for value, verdict in run], name)
        if present is not None and first <= present <= last and y(position.verdict) is not None:
            found.mark([(x(present), y(position.verdict) or 0)], _("as entered"))
        if variation.limit is not None and found.curves:
            top = max(height for curve in found.curves for _x, height in curve.points)
            found.curve([(x(variation.limit), 0), (x(variation.limit), top)], _("limit"), Pen.DOTTED)
        return found

    drawing = [chart(neutral("η"), _("Utilisation"), _utilisation)]
    if drawing[0].curves:
        drawing[0].curve([(x(first), 1), (x(last), 1)], neutral("η = 1"), Pen.LIMIT)
    if need := next((verdict.need.for_form() for _value, verdict in variation.points if verdict.need), None):
        drawing.append(chart(column_title(need.symbol, need.unit), neutral("{need:s}", need=need), _need))
    return [each for each in drawing if each.curves]

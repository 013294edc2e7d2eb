"""The sketch, measured by its coordinates."""

import pytest

from fugenwerk.drawing import Fill, Pen, Side
from fugenwerk.drawing.view import Area, Lines
from tests.support.sampling import valid_samples


def extent(points):
    return min(x for x, _y in points), max(x for x, _y in points)


def test_every_dimension_is_as_long_as_its_number():
    for entries, calculation in valid_samples("bearing"):
        for view in calculation.drawing():
            for span in (span for side in Side for chain in view.chains[side] for span in chain):
                printed = float(span.text.plain("en").rpartition("=")[2])
                assert (span.end - span.start) / 10 == pytest.approx(printed, abs=0.0501), entries


def test_a_bearing_that_holds_is_drawn_clear_of_both_edges_and_beneath_the_bars():
    holding = [each for each in valid_samples("bearing") if each[1].status == "ok"]
    assert holding
    for entries, calculation in holding:
        found, shapes = calculation.record.values, calculation.drawing()[0].shapes
        areas = {each.fill: each.points for each in shapes if isinstance(each, Area)}
        lines = {each.pen: each.lines[0] for each in shapes if isinstance(each, Lines)}
        back, front = extent(areas.get(Fill.MARK) or lines[Pen.JOINT])
        end, edge = extent(areas[Fill.FIRST_FACE])[0], extent(areas.get(Fill.SECOND_FACE) or areas[Fill.OTHER_STEEL])[1]
        assert edge - end == pytest.approx(entries.get("length_mm") or found["a_req_mm"]), entries
        assert front - back == pytest.approx(found["a_1_mm"]), entries
        assert back - end >= found["a_3_mm"] and edge - front >= found["a_2_mm"], entries
        assert extent(lines[Pen.BAR])[0] <= back, entries

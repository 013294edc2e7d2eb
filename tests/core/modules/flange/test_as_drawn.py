"""The flange's sketch, measured against its chosen bars."""

import pytest

from fugenwerk import modules
from fugenwerk.drawing import Pen
from tests.support.drawn import are_apart, gaps, level, lines, upright

FLANGE = {"concrete": "C25/30", "chord": "compression", "delta_x_mm": 1500, "delta_F_kN": 50}


@pytest.mark.parametrize(
    ("h", "plank", "size", "levels"),
    [(70, 50, 10, [15, 45]), (180, 0, 25, [37.5, 142.5]), (60, 0, 8, [30]), (40, 50, 8, [16])],
)
def test_the_bars_are_drawn_with_their_cover(h, plank, size, levels):
    calculation = modules.run("flange", FLANGE | {"h_f_mm": h, "plank_mm": plank, "bar_mm": size, "spacing_mm": 200})
    drawn = level(lines(calculation.drawing()[0], Pen.BAR))
    assert (calculation.status, drawn) == ("ok", levels)
    assert are_apart(drawn, size)


@pytest.mark.parametrize(("length", "spacing", "number"), [(1500, 225, 7), (1500, 250, 6), (9000, 100, 90)])
def test_the_bars_are_drawn_at_their_spacing(length, spacing, number):
    entries = FLANGE | {"h_f_mm": 180, "delta_x_mm": length, "bar_mm": 10, "spacing_mm": spacing}
    places = upright(lines(modules.run("flange", entries).drawing()[1], Pen.FINE_BAR))
    assert gaps(places) == pytest.approx([spacing] * (number - 1))
    assert 0 < places[0] < places[-1] < length

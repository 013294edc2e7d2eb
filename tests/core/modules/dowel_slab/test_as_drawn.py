"""The edge's section and the detail at a dowel, measured against what the check counts."""

import pytest

import fugenwerk
from fugenwerk import modules
from fugenwerk.drawing import Pen
from tests.support.dowels import parts, slab
from tests.support.drawn import are_apart, dots, level, lines, upright
from tests.support.verdicts import says

JOINTS = [
    slab((0, 100), (6, 100), dowel="CRET-128", h_mm=300, cover_mm=35, rho_percent=0.8),
    slab((0, 130), (6, 130), dowel="CRET-128", h_mm=240, cover_mm=30, rho_percent=0.8),
    slab((0, 140), (6, 140), dowel="CRET-124", h_mm=500, rows=2),
    slab((0, 40), (6, 40), h_mm=180, l_c_mm=260),
]


@pytest.mark.parametrize("entries", JOINTS)
def test_as_many_edge_stirrups_are_drawn_and_listed_as_are_counted(entries):
    calculation = modules.run("dowel_slab", entries)
    _dowels, (hanger, *_), (size, spacing, _leg, amount), *_others = parts(calculation.record)
    detail = calculation.drawing()[2]
    stirrups, hangers = upright(lines(detail, Pen.FINE_BAR)), upright(lines(detail, Pen.BAR))
    assert stirrups[-1] - stirrups[0] == pytest.approx((len(stirrups) - 1) * 10 * spacing)
    assert are_apart(stirrups + hangers, max(size, hanger))
    assert amount / 2 >= 600 / spacing
    assert says(fugenwerk.check("dowel_slab", **entries), "moved beside the hangers. None is left out")


@pytest.mark.parametrize("entries", JOINTS)
def test_the_surface_of_the_bars_keeps_the_cover(entries):
    calculation, c, h = modules.run("dowel_slab", entries), entries["cover_mm"], entries["h_mm"]
    _dowels, (hanger, *_), (stirrup, *_), (number, size, _metres), *_links = parts(calculation.record)
    _plan, section, detail, _shapes = calculation.drawing()
    outer = max(hanger, stirrup)
    xs, ys = zip(*lines(section, Pen.BAR)[0], strict=True)
    assert (min(xs), min(ys), h - max(ys)) == pytest.approx([c + outer / 2] * 3)
    assert {line[0][1] for line in lines(detail, Pen.FINE_BAR)} == {-c - stirrup / 2}
    along = sorted({x for x, _y, _size in dots(section) if x > 0})
    assert (len(along), along[0], min(y for _x, y, _size in dots(section))) == (number, *[c + outer + size / 2] * 2)
    assert are_apart(along, size)
    assert level(lines(detail, Pen.OTHER_BAR)) == [-x for x in reversed(along)]

"""The least sizes of the member and the widest opening for each dowel."""

import pytest

import fugenwerk
from fugenwerk import modules
from tests.support.dowels import BEAM, WALL, parts, slab


@pytest.mark.parametrize(
    ("model", "size", "height", "spacing", "width", "wall", "hanger"),
    [
        (122, 22, 180, 270, 180, 200, 12),
        (124, 24, 200, 300, 200, 220, 14),
        (128, 28, 240, 360, 250, 250, 16),
        (134, 34, 300, 450, 300, 280, 20),
        (140, 40, 350, 525, 350, 300, 25),
    ],
)
def test_the_sizes_of_each_dowel(model, size, height, spacing, width, wall, hanger):
    dowel, short = {"dowel": f"CRET-{model}"}, slab((0, 10), (1.2, 10), h_mm=height, positions_m=[0.3, 0.9])
    for module, entries, key, least in (
        ("dowel_beam", BEAM, "h_o_mm", height),
        ("dowel_beam", BEAM, "b_o_mm", width),
        ("dowel_wall", WALL, "t_mm", wall),
    ):
        statuses = [modules.run(module, entries | dowel | {key: each}).status for each in (least - 1, least)]
        assert statuses == ["invalid", "ok"], key
    result, sheet = fugenwerk.check("dowel_slab", **short | dowel), modules.run("dowel_slab", short | dowel).record
    shown = {step["symbol"]: float(step["shown"]) for step in result.steps}
    assert shown["M_pl"] == round(690 * size**3 / 6e6, 2)
    assert shown["d"] == height - 20 - max(hanger, 16)
    assert next(each["demand"] for each in result.checks if "Least spacing" in each["name"]) == spacing
    size, for_each, _legs, number = parts(sheet)[1]
    assert (size, for_each, number) == (hanger, 4, 16)
    assert any("hangers carry twice" in key for key in sheet.parameters) == (model >= 134)


@pytest.mark.parametrize(("opening", "status"), [(60, "ok"), (60.1, "invalid")])
def test_the_widest_opening(opening, status):
    assert fugenwerk.check("dowel_beam", **BEAM | {"opening_mm": opening}).status == status

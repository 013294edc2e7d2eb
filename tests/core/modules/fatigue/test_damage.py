import pytest

import fugenwerk
from fugenwerk import modules
from fugenwerk.project.editing import edited


def block(high, low, cycles):
    return {"sigma_max_MPa": high, "sigma_min_MPa": low, "cycles": cycles}


@pytest.mark.parametrize(
    ("entries", "damage"),
    [
        ({"spectrum": [block(160 / 1.15, 0, 1e6)]}, 1),
        ({"spectrum": [block(200, 0, 1e4)]}, 0.01 * 1.4375**7.5),
        ({"spectrum": [block(100, 20, 2e6)] * 1 + [block(50, 50, 1e6)]}, 2 * 0.575**2.5),
        ({"spectrum": [block(100, 20, 2e5)] * 10}, 2 * 0.575**2.5),
        (
            {"spectrum": [{"F_max_kN": 11.3097, "F_min_kN": 2.26195, "cycles": 2e6}], "plate": {"stirrups": 2}},
            2 * 0.575**2.5,
        ),
    ],
)
def test_damage_by_hand(entries, damage):
    assert fugenwerk.check("fatigue", **entries).values["damage"] == pytest.approx(damage, rel=1e-4)


@pytest.mark.parametrize(
    ("entries", "status", "words"),
    [
        ({"spectrum": [block(265, 260, 100)]}, "ok", ""),
        ({"spectrum": [block(100, 90, 100), block(266, 260, 100)]}, "fails", "Upper stress"),
        ({"spectrum": [block(140, 0, 1e6)]}, "fails", "damage"),
        ({"spectrum": [block(10, 0, 7e6)] * 2}, "invalid", "12000000"),
        ({"spectrum": [block(10, 0, 1), block(10, 20, 1)]}, "invalid", "row 2"),
        ({"spectrum": [block(10, 0, 1)], "plate": {"t_mm": 3, "stirrups": 2}}, "invalid", "5 mm plate"),
        ({"spectrum": []}, "invalid", "1 to 500 rows"),
    ],
)
def test_verdicts(entries, status, words):
    result = fugenwerk.check("fatigue", **entries)
    assert result.status == status
    assert words in " ".join(result.messages)


def test_the_form_converts_between_stress_and_force():
    entries = edited(modules.module_named("fatigue"), {"spectrum": [block(200, 100, 5)]}, {"load_by": "force"}, {})
    assert entries["spectrum"] == [{"F_max_kN": 11.31, "F_min_kN": 5.65, "cycles": 5}]

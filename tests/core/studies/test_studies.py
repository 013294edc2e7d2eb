import pytest

import fugenwerk
from fugenwerk import modules
from fugenwerk.drawing.layout import arrange
from fugenwerk.project import Position, Project
from fugenwerk.project.changes import with_changes
from fugenwerk.project.new_positions import example_position
from fugenwerk.studies.charts import charts
from fugenwerk.studies.variation import current_value, under_each_code, usual_range, variable_fields, vary

BEAM = Position("1", "interface", fugenwerk.example("interface"))


def test_each_code_gives_its_own_cohesion():
    found = {each.changes["code"]: each.calculation.record.values["v_Rdi_c_MPa"] for each in under_each_code(BEAM)}
    f_ctk = 0.7 * 0.3 * 25 ** (2 / 3)
    assert found == pytest.approx(
        {"DIN": 0.4 * 0.85 * f_ctk / 1.5, "OENORM": 0.4 * f_ctk / 1.5, "EN": 0.4 * f_ctk / 1.5, "EN2023": 0.5}
    )


def test_the_limit_is_where_the_check_just_holds():
    # 0.5 · 0.5 · 14.167 N/mm² · 495 mm · 320 mm = 561.0 kN
    assert vary(BEAM, "V_Ed_kN", *usual_range(BEAM, "V_Ed_kN")).limit == pytest.approx(561, abs=0.11)
    assert vary(BEAM, "V_Ed_kN", 100, 200).limit is None


@pytest.mark.parametrize("name", modules.NAMES)
def test_any_module_can_be_varied(name):
    position = example_position("1", name, "en")
    keys = [key for key in variable_fields(position) if current_value(position, key)]
    for key in keys[: 1 if position.is_slow else 3]:
        variation = vary(position, key, *usual_range(position, key))
        assert variation.limit is None or with_changes(position, {key: variation.limit}).verdict.status == "ok"
        assert arrange(charts(position, key, variation), 800, 500, 11, "de").captions


def test_an_override_applies_under_its_code_alone():
    austrian = with_changes(BEAM, {"code": "OENORM"})
    project = Project(positions=(BEAM, austrian), overrides={"DIN": {"alpha_cc": 1}})
    assert project.positions[0].calculate().record.values["v_Rdi_max_MPa"] == pytest.approx(0.25 * 25 / 1.5)
    assert project.positions[1].verdict.utilisation == austrian.verdict.utilisation

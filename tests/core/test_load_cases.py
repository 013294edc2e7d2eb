import random
from dataclasses import replace

import pytest

import fugenwerk
from fugenwerk import modules
from fugenwerk.project import Position
from fugenwerk.project.load_case_tables import load_columns
from fugenwerk.project.position import new_position
from fugenwerk.project.studies import current_value, with_changes

BEAM = Position("1", "interface", fugenwerk.example("interface"))


@pytest.mark.parametrize("name", [name for name in modules.NAMES if modules.module_named(name).load_keys])
def test_each_case_fares_as_a_position_of_its_own(name):
    position, rng = new_position("1", name, "en"), random.Random(1)
    key = next(key for key in load_columns(position) if current_value(position, key))
    cases = [{key: round(current_value(position, key) * rng.uniform(0.5, 0.99), 2)} for _ in range(4)]
    calculation = replace(position, load_cases=tuple(cases)).calculate()
    alone = [position.verdict, *(with_changes(position, case).verdict for case in cases)]
    assert [each.need and each.need.value for each in calculation.cases] == [
        each.need and each.need.value for each in alone
    ]
    assert calculation.status == "ok"


def test_the_governing_case_is_printed_and_the_others_listed():
    cases = ({"name": "snow", "V_Ed_kN": 300}, {"name": "wind", "V_Ed_kN": 100}, {"beta": 0.5})
    calculation = replace(BEAM, load_cases=cases).calculate()
    assert calculation.sheet.values["v_Edi_MPa"] == pytest.approx((300 - 80 * 0.42) / (0.495 * 320))
    assert [row[0].plain("en") for row in calculation.sheet.appendix[0].rows] == ["form", "snow", "wind", "3"]
    assert "governing one is snow" in calculation.sheet.summary[0].plain("en")


def test_one_failing_case_fails_the_position():
    cases = [{"V_Ed_kN": 100 + index % 50} for index in range(500)]
    cases[321] = {"V_Ed_kN": 600}
    verdict = replace(BEAM, load_cases=tuple(cases)).verdict
    assert (verdict.status, verdict.utilisation) == ("fails", pytest.approx(600 / (0.495 * 320) / 3.5417, rel=1e-4))


def test_the_case_with_most_need_is_printed_and_that_with_most_utilisation_checked():
    calculation = replace(BEAM, load_cases=({"V_Ed_kN": 500, "sigma_n_MPa": 5}, {"V_Ed_kN": 300})).calculate()
    assert calculation.input.V_Ed_kN.number == 300
    assert calculation.utilisation == pytest.approx(500 / (0.495 * 320) / 3.5417, rel=1e-4)


@pytest.mark.parametrize(
    ("case", "words"), [({"V_Ed_kN": "much"}, "not a number"), ({"V_Ed": 1}, "V_Ed_kN"), ({"beta": 7}, "within")]
)
def test_a_bad_case_is_named_by_its_row(case, words):
    (error,) = replace(BEAM, load_cases=({"V_Ed_kN": 1}, case)).calculate().errors()
    assert "row 2" in error.plain("en")
    assert words in error.plain("en")

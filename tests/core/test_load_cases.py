import random
from dataclasses import replace

import pytest

import fugenwerk
from fugenwerk import modules
from fugenwerk.project import Position
from fugenwerk.project.changes import with_changes
from fugenwerk.studies.variation import current_value
from fugenwerk.tables.load_cases import load_columns
from tests.support.sampling import valid_samples

BEAM = Position("1", "interface", fugenwerk.example("interface"))


WITH_LOADS = [name for name in modules.NAMES if modules.module_named(name).load_keys]


@pytest.mark.parametrize("name", WITH_LOADS)
def test_lighter_cases_never_take_reinforcement_off_the_sheet(name):
    module = modules.module_named(name)
    for entries, calculation in valid_samples(name)[: 6 if module.is_slow else 60]:
        key, position = module.load_keys[0], with_changes(Position("1", name, entries), calculation.proposal or {})
        if position.verdict.status == "ok" and key in load_columns(position) and (load := current_value(position, key)):
            lighter = tuple({key: round(load * share, 3)} for share in (0.6, 0.7, 0.8, 0.9, 0.95))
            verdict = replace(position, load_cases=lighter).verdict
            assert verdict.status == "invalid" or (verdict.status, repr(verdict.need)) == (
                "ok",
                repr(position.verdict.need),
            ), entries


def test_in_a_slab_the_largest_factor_governs():
    slab = Position(
        "1", "dowel_slab", fugenwerk.example("dowel_slab"), load_cases=({"load_factor": 1.2}, {"load_factor": 1.1})
    )
    assert slab.calculate().record.values == fugenwerk.check("dowel_slab", **slab.input | {"load_factor": 1.2}).values


@pytest.mark.parametrize("name", [name for name in WITH_LOADS if name != "dowel_slab"])
def test_each_case_fares_as_a_position_of_its_own(name):
    rng, compared = random.Random(1), 0
    for entries, _calculation in valid_samples(name)[: 12 if modules.module_named(name).is_slow else 40]:
        position = Position("1", name, entries)
        loads = {key: value for key in load_columns(position) if (value := current_value(position, key))}
        cases = [
            {key: round(value * rng.uniform(0.8, 1.2), 2) for key, value in loads.items() if rng.random() < 0.7}
            for _ in range(3)
        ]
        together = replace(position, load_cases=tuple(cases)).calculate()
        for case, outcome in zip(cases, together.cases[1:], strict=False):
            calculation = with_changes(position, {**(together.proposal or {}), **case}).calculate()
            if calculation.proposal:
                continue  # nothing was found for all cases, but something for this one
            alone = calculation.record
            assert outcome.utilisation == (alone.utilisation or 0), (entries, case)
            assert (outcome.need and outcome.need.value) == (alone.need and alone.need.value), (entries, case)
            compared += 1
    assert compared > 3


def test_the_governing_case_is_printed_and_the_others_listed():
    cases = ({"name": "snow", "V_Ed_kN": 300}, {"name": "wind", "V_Ed_kN": 100}, {"q_Ed_kN_m": 90})
    calculation = replace(BEAM, load_cases=cases).calculate()
    assert calculation.record.values["v_Edi_MPa"] == pytest.approx((300 - 80 * 0.42) / (0.495 * 320))
    assert [row[0].plain("en") for row in calculation.record.appendix[0].rows] == ["form", "snow", "wind", "3"]
    assert "governing one is snow" in calculation.record.summary[0].plain("en")


def test_one_failing_case_fails_the_position():
    cases = [{"V_Ed_kN": 100 + index % 50} for index in range(500)]
    cases[321] = {"V_Ed_kN": 600}
    verdict = replace(BEAM, load_cases=tuple(cases)).verdict
    assert (verdict.status, verdict.utilisation) == ("fails", pytest.approx(600 / (0.495 * 320) / 3.5417, rel=1e-4))


def test_the_case_with_most_need_is_printed_and_that_with_most_utilisation_checked():
    ample = with_changes(BEAM, {"bars_by": "area", "a_s_prov_cm2_m": 20})
    calculation = replace(ample, load_cases=({"V_Ed_kN": 500, "sigma_n_MPa": 5}, {"V_Ed_kN": 300})).calculate()
    assert calculation.input.V_Ed_kN.number == 300
    (limit,) = [each for each in calculation.record.checks if "load case" in each.description.plain("en")]
    assert limit.utilisation == calculation.utilisation == pytest.approx(500 / (0.495 * 320) / 3.5417, rel=1e-4)


@pytest.mark.parametrize(
    ("case", "words"), [({"V_Ed_kN": "much"}, "not a number"), ({"V_Ed": 1}, "V_Ed_kN"), ({"beta": 7}, "within")]
)
def test_a_bad_case_is_named_by_its_row(case, words):
    (error,) = replace(BEAM, load_cases=({"V_Ed_kN": 1}, case)).calculate().errors()
    assert "row 2" in error.plain("en")
    assert words in error.plain("en")

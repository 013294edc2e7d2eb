"""Each module's verification cases: published ones, and ones calculated apart from this program."""

import pytest

import fugenwerk
from fugenwerk import modules
from fugenwerk.api import result_of
from fugenwerk.calculation.run import Context
from fugenwerk_app.verification import cases_of
from tests.support.calculator import wrong_lines

CASES = [
    pytest.param(name, case, id=f"{name}: {case['name']['en']}")
    for name in fugenwerk.module_names()
    for case in cases_of(name)
]


@pytest.mark.parametrize(("name", "case"), CASES)
def test_case(name, case):
    result = result_of(modules.run(name, case["input"], Context(overrides=case.get("parameters"))), "", name, "en")
    assert result.status == case.get("status", result.status)
    assert {key: result.values[key] for key in case["expect"]} == pytest.approx(
        case["expect"], rel=case["tolerance"], abs=1e-6
    )
    assert not wrong_lines(result.steps)
    assert all(case[key][language] for key in ("name", "source") for language in ("en", "de"))


@pytest.mark.parametrize("name", fugenwerk.module_names())
def test_every_module_has_cases(name):
    assert cases_of(name)

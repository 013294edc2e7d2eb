"""The worked examples among the resources: published ones, and ones calculated apart from this program."""

import json

import pytest

import fugenwerk
from fugenwerk_resources import ROOT
from tests.support.calculator import wrong_lines

CASES = [
    json.loads(line)
    for path in sorted(ROOT.glob("verification/*.jsonl"))
    for line in path.read_text("utf-8").splitlines()
]


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case['module']}: {case['name']}")
def test_case(case):
    result = fugenwerk.check(case["module"], **case["input"])
    assert result.status == case.get("status", result.status)
    assert {key: result.values[key] for key in case["expect"]} == pytest.approx(
        case["expect"], rel=case["tolerance"], abs=1e-6
    )
    assert not wrong_lines(result.steps)


def test_every_module_has_cases():
    assert {case["module"] for case in CASES} == set(fugenwerk.module_names())

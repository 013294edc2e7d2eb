"""Positions whose main formula is satisfied, and which a second rule fails, corrects or puts a condition on.

Each module's cases stand in the file verdicts.jsonl in its folder here.
"""

import json
from pathlib import Path

import pytest

from fugenwerk import modules
from fugenwerk.api import result_of
from fugenwerk.calculation.run import Context
from tests.support.calculator import wrong_lines

CASES = [
    (path.parent.name, json.loads(line))
    for path in sorted(Path(__file__).parent.glob("*/verdicts.jsonl"))
    for line in path.read_text("utf-8").splitlines()
]


@pytest.mark.parametrize(("name", "case"), CASES, ids=[f"{name}: {case['name']}" for name, case in CASES])
def test_case(name, case):
    calculation = modules.run(name, case["input"], Context(load_cases=case.get("load_cases", ())))
    result = result_of(calculation, "", name, "en")
    assert result.status == case.get("status", result.status)
    assert {key: result.values[key] for key in case["expect"]} == pytest.approx(case["expect"], rel=0.005, abs=1e-6)
    assert all(result.values[key] >= least for key, least in case.get("at_least", {}).items())
    assert "utilisation" not in case or result.utilisation == pytest.approx(case["utilisation"], rel=0.005)
    assert all(getattr(result, name) for name in case.get("says", ()))
    assert not wrong_lines(result.steps)

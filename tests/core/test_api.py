"""The public interface. A released line changes only with a corrected result: programs out there rely on it."""

import subprocess
import sys

import pytest

import fugenwerk
from fugenwerk_resources import ROOT


def test_the_public_names():
    assert {"FileError", "Result", "__version__", "check", "check_file", "example", "module_names"} <= set(
        fugenwerk.__all__
    )
    assert "interface" in fugenwerk.module_names()


def test_a_check_in_three_lines_loads_none_of_the_big_libraries():
    script = (
        "import fugenwerk, sys\n"
        "result = fugenwerk.check('interface', **fugenwerk.example('interface'))\n"
        "print(result.status, {'PySide6', 'matplotlib', 'reportlab', 'numpy'} & set(sys.modules))"
    )
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout == "ok set()\n"


def test_the_fields_of_a_result():
    result = fugenwerk.check_file(str(ROOT / "examples" / "example-en.fwk"))[0]
    assert (result.id, result.module, result.status, result.messages) == ("1.1", "interface", "ok", [])
    assert result.checks[0]["utilisation"] == pytest.approx(240_000 / (495 * 320) / (0.25 * 0.85 * 25 / 1.5))
    assert result.utilisation == max(each["utilisation"] for each in result.checks[:2])
    assert result.values["b_i_mm"] == 320
    assert {"name", "holds", "utilisation", "demand", "limit", "unit", "clause"} <= set(result.checks[0])
    assert {"symbol", "arithmetic", "shown", "unit", "clause"} <= set(result.steps[0])


def test_a_result_says_what_to_build_and_on_which_conditions():
    entries = fugenwerk.example("interface")
    proposed = fugenwerk.check("interface", **entries)
    entered = fugenwerk.check("interface", **entries | proposed.proposal)
    assert proposed.reinforcement.startswith(f"Ø{proposed.proposal['bar_mm']}/")
    assert (entered.reinforcement, entered.proposal) == (proposed.reinforcement, None)
    assert entered.conditions == proposed.conditions != []


def test_an_unknown_key_or_module_names_the_nearest():
    assert "“V_Ed_kN”" in fugenwerk.check("interface", **fugenwerk.example("interface"), V_ed=1).messages[0]
    assert "“interface”" in fugenwerk.check("interfase").messages[0]
    with pytest.raises(ValueError, match="interface"):
        fugenwerk.example("interfase")


def test_a_missing_file_raises_file_error(tmp_path):
    with pytest.raises(fugenwerk.FileError, match="does not exist"):
        fugenwerk.check_file(tmp_path / "none.fwk")


@pytest.mark.parametrize("first", [{"module": "interface"}, None, 3, ["interface"]])
def test_a_first_argument_that_is_no_name_gets_a_clear_answer(first):
    result = fugenwerk.check(first)
    assert (result.status, result.module) == ("invalid", "")
    assert f"name of a module, not a value of type {type(first).__name__}" in result.messages[0]

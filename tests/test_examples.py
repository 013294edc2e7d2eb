"""Runs the scripts in examples/ as a user would. The expected values are calculated by hand."""

import json
import os
import subprocess
import sys
from pathlib import Path

EXAMPLES = Path(__file__).parents[1] / "examples"


def run(script, *arguments):
    return subprocess.run(
        [sys.executable, EXAMPLES / script, *arguments],
        capture_output=True,
        encoding="cp1252",
        env=os.environ | {"PYTHONIOENCODING": "cp1252"},  # as in a pipe on Windows
    )


def test_check_one_position():
    # v_Edi = 350000/(585 · 320) = 1.870 and v_Rdi,c = 0.4 · 1.149 = 0.460 N/mm²
    # a_s,req = (1.870 − 0.460) · 320/(434.8 · 1.2 · 0.7) = 1.236 mm²/mm
    # v_Rdi = 0.460 + 1.257/320 · 434.8 · 1.2 · 0.7 = 1.894 and v_Rdi,max = 0.5 · 0.5 · 17 = 4.25 N/mm²
    done = run("check_one_position.py")
    lines = done.stdout.splitlines()
    assert done.returncode == 0, done.stderr
    assert lines[:3] == ["Status: ok", "Required: 12.36 cm²/m", "Chosen: Ø10/12.5 cm, 2 legs"]
    assert {"Shear in the joint: 0.99", "Upper limit of the joint: 0.44"} <= set(lines)
    assert any(line.startswith("Condition: ") for line in lines)


def test_vary_slab_thickness():
    # V_Rd,c = 0.12 · (1 + √(200/d)) · 30^(1/3) · (1400 + 4 π d) · d, against β V_Ed = 1.1 · 700 = 770 kN
    assert run("vary_slab_thickness.py").stdout.splitlines() == [
        "h = 240 mm: V_Rd,c = 584 kN, utilisation 1.32, fails",
        "h = 260 mm: V_Rd,c = 667 kN, utilisation 1.15, fails",
        "h = 280 mm: V_Rd,c = 756 kN, utilisation 1.02, fails",
        "h = 300 mm: V_Rd,c = 849 kN, utilisation 0.91, ok",
        "h = 320 mm: V_Rd,c = 948 kN, utilisation 0.81, ok",
    ]


def test_list_failures(tmp_path):
    # The slab of 280 mm above, which carries 756/1.1 = 687 kN.
    slab = {"concrete": "C30/37", "h_mm": 280, "d_mm": 240, "c1_mm": 350, "c2_mm": 350, "reinforcement": "none"}
    slab |= {"rho_x_percent": 1, "rho_y_percent": 1}
    positions = [
        {"id": "S1", "module": "punching", "input": slab | {"V_Ed_kN": 600}},
        {"id": "Ł2", "module": "punching", "input": slab | {"V_Ed_kN": 700}},
        {"id": "S3", "module": "punching", "input": slab},
        {"id": "S4", "module": "punching", "input": slab | {"V_Ed_kN": 600}, "unconfirmed": {"h_mm": "sample"}},
    ]
    file = tmp_path / "slab.fwk"
    file.write_text(json.dumps({"format": "fugenwerk", "version": 3, "positions": positions}), encoding="utf-8")
    done = run("list_failures.py", file)
    headings = [line for line in done.stdout.splitlines() if not line.startswith(" ")]
    assert headings == ["\\u01412: fails", "S3: invalid", "S4: provisional", "3 of 4 positions need attention."]
    assert "not satisfied" in done.stdout
    assert done.returncode == 1


def test_list_failures_names_a_file_that_is_missing(tmp_path):
    done = run("list_failures.py", tmp_path / "missing.fwk")
    assert "missing.fwk” cannot be opened" in done.stderr
    assert "Traceback" not in done.stderr

"""Follows the recipe in docs/development.md: builds examples/tie into a copy of the project, and runs its tests."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[1]
COPIED = ("app", "core", "docs", "examples", "installer", "resources", "tests", "tools")


def test_the_example_module_passes_the_common_suites(tmp_path):
    for name in COPIED:
        shutil.copytree(ROOT / name, tmp_path / name, ignore=shutil.ignore_patterns("__pycache__"))
    for file in (*ROOT.glob("*.md"), ROOT / "pyproject.toml"):
        shutil.copy(file, tmp_path)
    path = os.pathsep.join(str(tmp_path / name) for name in ("core", "app", "resources"))

    def python(*arguments):
        done = subprocess.run(
            [sys.executable, "-X", "utf8", *arguments],
            cwd=tmp_path,
            env=os.environ | {"PYTHONPATH": path},
            capture_output=True,
            encoding="utf-8",
        )
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    shutil.copytree(tmp_path / "examples/tie", tmp_path / "core/fugenwerk/modules/tie")
    registry = tmp_path / "core/fugenwerk/modules/__init__.py"
    registry.write_text(registry.read_text("utf-8").replace('",\n)', '",\n    "tie",\n)', 1), "utf-8")
    (tmp_path / "core/fugenwerk/modules/tie/manual/method.png").unlink()
    python("-m", "tools.method_figures", "tie")
    python("-m", "tools.generate_docs")
    python("-m", "tools.generate_examples")

    (tmp_path / "tests/core/modules/tie").mkdir()
    (tmp_path / "tests/core/modules/tie/national_values.py").write_text('NATIONAL = {"tie_thinnest_bar": (12, 8, 8)}')

    report = python("-m", "pytest", "-v", "--module", "tie")
    for suite in ("test_every_module", "test_every_verdict", "test_method_pages", "test_translations", "test_cases"):
        assert f"{suite}.py" in report
    assert "test_parameters.py" in report
    label = "from fugenwerk.modules.tie.input import _; print(_('Force').plain('de'))"
    assert python("-c", label).strip() == "Zugkraft"  # in hollow_core the same word is "Anschlusskraft"

"""Runs the tests on the lowest version of each library that pyproject.toml allows.

python -m tools.lowest_versions [--environment FOLDER] [arguments of pytest]
"""

import argparse
import os
import re
import subprocess
import sys
import tempfile
import tomllib
import venv
from pathlib import Path

from installer import qt_libraries
from installer.start import ROOT, SYSTEM, escape_source_folders


def lowest_versions(pyproject: str) -> list[str]:
    """Turns each requirement of the program and of its wheel, such as `pillow>=10`, into `pillow==10`."""
    settings = tomllib.loads(pyproject)
    pins = []
    project = settings["project"]
    for_ifc = project.get("optional-dependencies", {}).get("ifc", ())
    for requirement in (*project["dependencies"], *for_ifc, *settings["build-system"]["requires"]):
        bound = re.match(r"([\w.-]+)[^;]*?>=\s*([\w.]+)", requirement)
        if bound is None:
            sys.exit(f"“{requirement}” in pyproject.toml names no lowest version.")
        pins.append(f"{bound[1]}=={bound[2]}")
    return pins


def run_tests(environment: Path, arguments: list[str]) -> int:
    python = str(environment / ("Scripts/python.exe" if os.name == "nt" else "bin/python"))
    if not Path(python).exists():
        venv.create(environment, symlinks=os.name != "nt", with_pip=True)
    pins = lowest_versions((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    print("Installing", *pins, file=sys.stderr, flush=True)
    install = [python, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", ".[test]", *pins]
    if subprocess.run(install, cwd=ROOT).returncode:
        sys.exit("The lowest versions cannot be installed together; the reason stands above.")
    escape_source_folders(environment)
    return subprocess.run([python, "-m", "pytest", *arguments], cwd=ROOT, env=qt_libraries.variables(SYSTEM)).returncode


def main() -> int:
    parser = argparse.ArgumentParser(description="Runs the tests on the lowest declared versions.", allow_abbrev=False)
    parser.add_argument("--environment", type=Path, metavar="FOLDER", help="keep the installed libraries here")
    options, arguments = parser.parse_known_args()
    if options.environment:
        return run_tests(options.environment.absolute(), arguments)
    with tempfile.TemporaryDirectory() as folder:
        return run_tests(Path(folder), arguments)


if __name__ == "__main__":
    sys.exit(main())

"""Sets Fugenwerk up in this checkout's .venv and starts it. Needs nothing but Python 3.11 or newer.

python installer/start.py [arguments of fugenwerk]
python installer/start.py --test [arguments of pytest]
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
PINNED = ROOT / "installer" / "constraints.txt"
OLDEST_PYTHON = (3, 11)


def _works(*arguments: str) -> bool:
    return PYTHON.exists() and subprocess.run([PYTHON, *arguments], capture_output=True).returncode == 0


def set_up(extra: str = "") -> None:
    """Installs once, and again when the checkout has moved or its dependencies have changed."""
    wanted = hashlib.sha256(bytes(ROOT) + (ROOT / "pyproject.toml").read_bytes() + PINNED.read_bytes()).hexdigest()
    stamp = ENVIRONMENT / f"installed-{extra or 'program'}"
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == wanted:
        return
    print(f"Setting up {ENVIRONMENT}; this takes a few minutes, once.", file=sys.stderr, flush=True)
    if not _works("-m", "pip", "--version"):
        try:
            venv.create(ENVIRONMENT, clear=True, symlinks=os.name != "nt", with_pip=True)
        except (OSError, subprocess.CalledProcessError, SystemExit) as error:
            sys.exit(f"{ENVIRONMENT} cannot be created ({error}).\nOn Debian and Ubuntu: sudo apt install python3-venv")
    project = f".[{extra}]" if extra else "."
    install = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", project]
    if subprocess.run([*install, "--constraint", str(PINNED)], cwd=ROOT, stdout=sys.stderr).returncode:
        print("The tested versions cannot be installed here. Trying others.", file=sys.stderr, flush=True)
        if subprocess.run(install, cwd=ROOT, stdout=sys.stderr).returncode:
            sys.exit("The set-up failed; the reason stands above. It needs access to a Python package index.")
    stamp.write_text(wanted)


def test(arguments: list[str]) -> int:
    set_up("test")
    if not _works("-c", "import PySide6.QtWidgets"):
        print("Qt lacks a system library, so the window's tests are left out. Start the program to see which.")
        arguments = ["-p", "no:pytest-qt", "--ignore", "tests/app/gui", *arguments]
    return subprocess.run(
        [PYTHON, "-m", "pytest", "--numprocesses", "auto", "--maxprocesses", "4", *arguments], cwd=ROOT
    ).returncode


def main(arguments: list[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("Fugenwerk needs Python 3.11 or newer.")
    if arguments[:1] == ["--test"]:
        return test(arguments[1:])
    set_up()
    return subprocess.run([PYTHON, "-P", "-m", "fugenwerk_app", *arguments]).returncode


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))

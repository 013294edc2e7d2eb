"""Sets Fugenwerk up in this checkout's .venv and starts it. Needs nothing but Python 3.11 or newer.

python installer/start.py [arguments of fugenwerk]
python installer/start.py --test [arguments of pytest]
"""

import hashlib
import os
import re
import subprocess
import sys
import traceback
import venv
from importlib.util import find_spec
from pathlib import Path
from typing import NoReturn

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))


def _stop(reason: str) -> NoReturn:
    """Exits with 2, because 1 would mean that a check fails."""
    print(reason, file=sys.stderr)
    sys.exit(2)


OLDEST_PYTHON = (3, 11)
if sys.version_info < OLDEST_PYTHON:
    _stop("Fugenwerk needs Python 3.11 or newer.")

from installer import debian, qt_libraries  # noqa: E402

ROOT = Path(__file__).resolve().parents[1]
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
SYSTEM = ENVIRONMENT / "system"
"""What the system lacks is unpacked here."""
PINNED = ROOT / "installer" / "constraints.txt"
_CERTIFICATES = Path("/etc/ssl/certs/ca-certificates.crt")


def _works(*arguments: str) -> bool:
    try:
        return subprocess.run([PYTHON, *arguments], capture_output=True).returncode == 0
    except OSError:
        return False


def _suits_this_python() -> bool:
    """Whether the environment was made by this version of Python, and the Python that made it is still there.

    Libraries that are installed for 3.11 serve every 3.11.x, and no other version.
    """
    try:
        settings = (ENVIRONMENT / "pyvenv.cfg").read_text(encoding="utf-8", errors="replace")
    except OSError:
        return False
    version = re.search(r"^version(?:_info)? *= *(\d+)\.(\d+)", settings, re.MULTILINE)
    return version is not None and tuple(map(int, version.groups())) == sys.version_info[:2] and _works("-SI", "-c", "")


def _create() -> None:
    """Debian's and Ubuntu's Python comes without pip."""
    has_pip = find_spec("ensurepip") is not None
    advice = "On Debian and Ubuntu this provides it:\n  sudo apt update && sudo apt install python3-venv"
    try:
        venv.create(ENVIRONMENT, clear=True, symlinks=os.name != "nt", with_pip=has_pip)
    except (OSError, subprocess.CalledProcessError, SystemExit) as error:
        _stop(f"{ENVIRONMENT} cannot be created ({error}).\nIt needs a folder that can be written, and pip. {advice}")
    if has_pip:
        return
    print(f"Python lacks pip. Unpacking it into {SYSTEM}.", file=sys.stderr, flush=True)
    debian.unpack(SYSTEM, [], ["python3-pip-whl", *["ca-certificates"] * (not _CERTIFICATES.exists())])
    if certificates := sorted(SYSTEM.glob("usr/share/ca-certificates/*/*.crt")):
        (SYSTEM / "certificates.crt").write_bytes(b"\n".join(each.read_bytes() for each in certificates))
    wheel = next(SYSTEM.glob("usr/share/python-wheels/pip-*.whl"), None)
    if wheel is None or not _works(str(wheel / "pip"), "install", "--no-index", str(wheel)):
        _stop(f"Python still lacks pip. {advice}")


def escape_source_folders(environment: Path) -> None:
    """Rewrites in ASCII the file that tells Python where the checkout's sources are.

    It is written in UTF-8, but Python 3.11 reads it in the system's code page. On Windows, Python then does not find
    a folder with an “ü” in its name, and with an “Ł” it does not even start.
    """
    for packages in ("Lib/site-packages", "lib/python*/site-packages"):
        for file in environment.glob(f"{packages}/*fugenwerk*.pth"):
            content = file.read_bytes()
            if not content.isascii():
                folders = content.decode("utf-8").splitlines()
                file.write_text(f"import sys; sys.path.extend({folders!a})\n", encoding="ascii")


def _install(extras: list[str]) -> None:
    """IfcOpenShell is not built for every system, and the program runs without it."""
    variables = dict(os.environ)
    if (SYSTEM / "certificates.crt").exists():
        variables.setdefault("PIP_CERT", str(SYSTEM / "certificates.crt"))

    def installs(wanted: list[str], options: list[str]) -> bool:
        project = f".[{','.join(wanted)}]" if wanted else "."
        command = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", project]
        run = subprocess.run([*command, *options], cwd=ROOT, stdout=sys.stderr, env=variables)
        escape_source_folders(ENVIRONMENT)
        return run.returncode == 0

    for options in (["--constraint", str(PINNED)], []):
        if installs([*extras, "ifc"], options):
            return
        if installs(extras, options):
            print("IfcOpenShell cannot be installed here. All works but reading IFC files.", file=sys.stderr)
            return
        if options:
            print("The tested versions cannot be installed here. Trying others.", file=sys.stderr, flush=True)
    _stop("The set-up failed; the reason stands above. It needs access to a Python package index.")


def set_up(extra: str = "") -> None:
    """Installs once, and again when the checkout has moved, or Python or the dependencies have changed."""
    wanted = hashlib.sha256(bytes(ROOT) + (ROOT / "pyproject.toml").read_bytes() + PINNED.read_bytes()).hexdigest()
    stamp = ENVIRONMENT / f"installed-{extra or 'program'}"
    escape_source_folders(ENVIRONMENT)  # pip may have been run by hand
    is_usable = _suits_this_python()
    if is_usable and stamp.exists() and stamp.read_text(encoding="ascii") == wanted:
        return
    print(f"Setting up {ENVIRONMENT}; this takes a few minutes, once.", file=sys.stderr, flush=True)
    if not (is_usable and _works("-m", "pip", "--version")):
        _create()
    _install([extra] if extra else [])
    stamp.write_text(wanted, encoding="ascii")


def with_qt() -> dict[str, str]:
    """The environment in which Qt finds its libraries."""
    if advice := qt_libraries.provide(ENVIRONMENT, SYSTEM):
        _stop(advice)
    return qt_libraries.variables(SYSTEM)


def test(arguments: list[str]) -> int:
    set_up("test")
    command = [
        str(PYTHON),
        "-m",
        "pytest",
        "--numprocesses",
        "auto",
        "--maxprocesses",
        "4",
        "--dist",
        "loadgroup",
        *arguments,
    ]
    return subprocess.run(command, cwd=ROOT, env=with_qt()).returncode


def main(arguments: list[str]) -> int:
    if arguments[:1] == ["--test"]:
        return test(arguments[1:])
    set_up()
    opens_the_window = len(arguments) < 2 and all(Path(each).suffix or Path(each).is_file() for each in arguments)
    variables = with_qt() if opens_the_window else qt_libraries.variables(SYSTEM)
    return subprocess.run([PYTHON, "-P", "-m", "fugenwerk_app", *arguments], env=variables).returncode


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except Exception:
        traceback.print_exc()
        sys.exit(3)  # as the program does for an error of its own
